package aggregate_test

import (
	"math"
	"strings"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/aggregate"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
)

const (
	exact    = 1e-9
	integral = 1e-3
)

// site is a footing with a net pressure of 200 kPa. Along its piers the soil's stiffness is 1 / (3/6000 + 2/20000) kPa/m.
const site = `package design
project: {code: "asd", waterUnitWeight: "10 kN/m3"}
soils: clay: {type: "clay", unitWeight: "18 kN/m3", cu: "50 kPa", E: "6 MPa", nu: 0.3, Eu: "15 MPa"}
soils: sand: {type: "sand", unitWeight: "20 kN/m3", phi: "30 deg", E: "20 MPa"}
profiles: site: layers: [{soil: "clay", to: "4 m"}, {soil: "sand", to: "12 m"}]
profiles: site: water: table: "4 m"
structures: f: {
	kind: "aggregatePiers", width: "3 m", length: "3 m", depth: "1 m"
	loads: dead: {action: "permanent", pressure: "218 kPa"}
	pier: {diameter: "0.8 m", length: "5 m", count: 5, stiffness: "50 MPa/m", phi: "50 deg"}
	checks: settlement: {limit: "5 cm", stress: "2:1"}
	// more
}`

const more = "// more"

// The site by hand.
var (
	area     = math.Pi * 0.16
	ra       = 5 * area / 9
	head     = 200 * 30 / (30*ra - ra + 1)
	friction = 50*3 + 3*82*tan(30)*2
)

func tan(degrees float64) float64 { return math.Tan(model.Radians(degrees)) }

// changed loads the site with each old text replaced by the new one after it.
func changed(t *testing.T, pairs ...string) *model.Design {
	t.Helper()
	return checktest.Source(t, strings.NewReplacer(pairs...).Replace(site))
}

func run(t *testing.T, pairs ...string) checktest.Outcome {
	t.Helper()
	return checktest.Run(t, changed(t, pairs...), aggregate.Checks)
}

func TestFootingByHand(t *testing.T) {
	out := run(t)
	lower := 1800 * (1.0/8 - 1.0/14) / 20000
	out.One("f", "settlement").Is(checks.Passed).Near("headStress", head, exact).Near("demand", head/50000+lower, integral).
		Near("unimproved", 1800*((1.0/3-1.0/6)/6000+(1.0/6-1.0/8)/20000)+lower, integral)
	out.One("f", "pier-shaft").Near("demand", head*area, exact).Near("capacity", math.Pi*0.8*friction, exact)
	out.One("f", "pier-tip").Near("safetyFactor", (4*friction/0.8+92*40)/head, exact)
	out.One("f", "bulging").Near("safetyFactor", (18*(1+0.4*tan(70))+50*(1+math.Log(100)))*tan(70)*tan(70)/head, exact)
	// Vesić's table: at 30°, Nq is 18.40 and Nγ 22.40.
	out.One("f", "group-bearing").Near("safetyFactor", (10*8*22.40/2+92*17.40)/(1800.0/64), integral)
	// tan φ is 0.4 × 0.2793 × 2.8 × tan 50°, or 20.44°, where Nc is 15.26, Nq 6.688 and Nγ 5.731.
	out.One("f", "composite-bearing").Near("safetyFactor", (50*(1-1.12*ra)*15.26+18*3*5.731/2+18*5.688)/200, integral)
	checktest.Says(t, out.Diagnostics, model.Note, 0, "arching", "no platform")
}

func TestPatterns(t *testing.T) {
	out := run(t, "count: 5", `spacing: "1.5 m", pattern: "triangular"`, more, `platform: {thickness: "0.3 m", unitWeight: "20 kN/m3", archingAngle: "45 deg"}`)
	out.One("f", "settlement").Near("areaRatio", 0.9069*math.Pow(0.8/1.5, 2), integral).Near("q", 206, exact)
	out.One("f", "arching").Is(checks.Failed).Near("demand", 0.35, exact)
}

func TestMoments(t *testing.T) {
	const weight = 218 * 9
	out := run(t, more, `loads: quake: {action: "accidental", moment: across: "490.5 kN*m"}
		loads: gale: {action: "accidental", moment: along: "1962 kN*m"}
		loads: blast: {action: "accidental", moment: along: "3000 kN*m"}`)
	out.One("f", "bulging", "quake").Near("headStress", head*(218*1.5-18)/200, exact)
	out.One("f", "composite-bearing", "quake").Near("driving", weight/(2.5*3)-18, exact)
	out.One("f", "bulging", "gale").Near("qMax", 2*weight/(3*3*0.5)-18, exact)
	out.One("f", "pier-shaft", "blast").Is(checks.Failed, "outside the base")
}

func TestBulgingInSandAndWithoutEu(t *testing.T) {
	middle := 1 + 0.4*tan(70)
	run(t, `{soil: "clay"`, `{soil: "sand"`, `table: "4 m"`, `table: "0 m"`).One("f", "bulging").Near("sigmaLimit", 3*10*middle+10*middle, exact)
	run(t, `, Eu: "15 MPa"`, "").One("f", "bulging").Near("sigmaLimit", 18*middle+50*(1+math.Log(6000/130.0)), exact)
}

func TestRigidInclusions(t *testing.T) {
	out := run(t, `phi: "50 deg"`, `material: "soil-cement", strength: "1.5 MPa"`)
	out.One("f", "pier-strength").Is(checks.Failed).Near("safetyFactor", 1500/head, exact)
	out.One("f", "pier-shaft").Near("capacity", math.Pi*0.8*(150+0.5*82*tan(30)*2), exact)
	out.One("f", "composite-bearing").Near("ultimate", (1-ra)*50*(math.Pi+2)+ra*1500, exact)
	if found := out.All("f", "bulging"); len(found) != 0 {
		t.Errorf("an inclusion was checked for bulging: %v", found)
	}
}

func TestModulusTestCanFail(t *testing.T) {
	run(t, more, `modulusTest: [{stress: "800 kPa", deflection: "20 mm"}]`).One("f", "modulus-test").Is(checks.Failed).Near("capacity", 40000, exact)
	run(t, more, `modulusTest: [{stress: "500 kPa", deflection: "1 mm"}]`).One("f", "modulus-test").Is(checks.Failed, "short of the design stress")
}

func TestNoNetLoad(t *testing.T) {
	if out := run(t, `"218 kPa"`, `"18 kPa"`); out.Status != checks.Passed {
		t.Errorf("%s\n%s", out.Status, checktest.List(out.Diagnostics))
	}
}

func TestAMissingParameterIsAnError(t *testing.T) {
	out := run(t, `cu: "50 kPa", `, "")
	for _, check := range []string{"pier-shaft", "bulging", "pier-tip", "composite-bearing"} {
		out.One("f", check).Is(checks.Error, "soils.clay.cu")
	}
	run(t, `phi: "30 deg", `, "").One("f", "group-bearing").Is(checks.Error, "soils.sand.phi")
	run(t, `E: "6 MPa", `, "").One("f", "settlement").Is(checks.Error, "compressibility")
	run(t, `limit: "5 cm", `, "").One("f", "settlement").Is(checks.Error, "limit")
	run(t, `, phi: "50 deg"`, "").One("f", "bulging").Is(checks.Error, "pier.phi")
	run(t, `phi: "50 deg"`, `material: "grout"`).One("f", "pier-strength").Is(checks.Error, "pier.strength")
}

func TestBadInputIsRefusedAtItsLine(t *testing.T) {
	for says, change := range map[string][]string{
		"must be above the bottom": {`length: "5 m"`, `length: "11 m"`},
		"less than the diameter":   {"count: 5", `spacing: "0.7 m"`},
		"overlap under":            {"count: 5", "count: 17"},
		"not both":                 {"count: 5", `count: 5, spacing: "2 m"`},
		"a spacing or a count":     {"count: 5, ", ""},
		"outside the base":         {`"0.8 m"`, `"3.5 m"`},
		"only a rigid inclusion":   {"count: 5", `count: 5, strength: "5 MPa"`},
	} {
		checktest.Says(t, changed(t, change...).Diagnostics, model.Error, 10, says)
	}
	unordered := changed(t, more, `modulusTest: [{stress: "9 kPa", deflection: "2 mm"}, {stress: "8 kPa", deflection: "1 mm"}]`)
	checktest.Says(t, unordered.Diagnostics, model.Error, 12, "the stress before it")
	checktest.Says(t, unordered.Diagnostics, model.Error, 12, "the deflection before it")
}

func TestTheBaseSlidesAndOverturnsAsAFooting(t *testing.T) {
	out := run(t, more, `loads: gale: {action: "accidental", horizontal: across: "400 kN"}
		loads: crane: {action: "accidental", moment: along: "2100 kN*m"}`)
	out.One("f", "sliding").Is(checks.Failed).Near("safetyFactor", 50.0*9/400, exact)
	out.One("f", "overturning").Is(checks.Failed).Near("safetyFactor", 218*9*1.5/2100, exact)
}

func TestAggregateOnRockNeedsNoStrengthOfIt(t *testing.T) {
	out := run(t, `type: "sand", unitWeight: "20 kN/m3", phi: "30 deg", E: "20 MPa"`, `type: "rock", unitWeight: "24 kN/m3"`, `"5 m"`, `"3 m"`)
	if found := out.All("f", "pier-tip"); len(found) != 0 || out.Status == checks.Error {
		t.Errorf("%s, with %v\n%s", out.Status, found, checktest.List(out.Diagnostics))
	}
}

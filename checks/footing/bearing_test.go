package footing

import (
	"fmt"
	"math"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
)

// exact is the tolerance against a hand calculation carried to six figures.
const exact = 1e-5

const (
	asd = `project: code: "asd"`
	ntc = `project: {code: "ntc-2017", zone: "III", group: "B"}`

	// site has two soils, a profile of each with a water table that a test may set, and a 2 by 3 m footing by default.
	site = `
soils: clay: {type: "clay", unitWeight: "18 kN/m3", cu: "50 kPa", Eu: "20 MPa", mv: "0.2 m2/MN"}
soils: sand: {type: "sand", unitWeight: "18 kN/m3", c: "10 kPa", phi: "30 deg", E: "30 MPa", nu: 0.3}
profiles: [_]: water: *"none" | _
profiles: clay: layers: [{soil: "clay", to: "30 m"}]
profiles: sand: layers: [{soil: "sand", to: "30 m"}]
structures: [_]: {
	kind: "footing", width: *"2 m" | string, depth: *"1 m" | string, shape: *"rectangle" | string
	if shape == "rectangle" {length: *"3 m" | string}
	loads: [_]: action: *"permanent" | string
	checks: settlement: limit: *"1 m" | string
}
`
)

func run(t *testing.T, parts ...any) checktest.Outcome {
	t.Helper()
	return checktest.Run(t, checktest.Source(t, fmt.Sprintln(parts...)), Checks)
}

// The expected capacities come from a separate script of the textbook formulas.
func TestTextbookMethods(t *testing.T) {
	out := run(t, asd, site, `
structures: [_]: checks: bearing: method: ["terzaghi", "meyerhof", "hansen", "vesic"]
structures: plain: {profile: "sand", loads: a: vertical: "1000 kN"}
structures: slanted: {profile: "sand", loads: a: {vertical: "1000 kN", horizontal: across: "150 kN", moment: across: "200 kN*m"}}
structures: undrained: {profile: "clay", loads: a: vertical: "500 kN"}
structures: round: {profile: "clay", shape: "circle", loads: a: vertical: "300 kN"}
structures: wall: {profile: "clay", shape: "strip", depth: "0 m", loads: a: vertical: "100 kN/m"}`)
	for method, want := range map[string][2]float64{"vesic": {1329.513, 954.776}, "hansen": {1213.176, 788.669}, "meyerhof": {1294.664, 894.037}} {
		out.One("plain", "bearing", method).Near("ultimate", want[0], exact).Near("safetyFactor", want[0]/(1000.0/6), exact)
		out.One("slanted", "bearing", method).Near("ultimate", want[1], exact).Near("demand", 1000/4.8, exact)
		out.One("wall", "bearing", method).Near("ultimate", 50*(2+math.Pi), exact).Near("demand", 50, exact)
	}
	out.One("plain", "bearing", "terzaghi").Near("Nc", 37.2, 0.002).Near("Nq", 22.5, 0.002) // Terzaghi's table at 30°
	out.One("round", "bearing", "terzaghi").Near("ultimate", 1.3*5.7*50+18, exact).Near("demand", 300/math.Pi, exact)
	out.One("undrained", "bearing", "hansen").Near("ultimate", (2+math.Pi)*50*(1+0.2*2/3+0.4*0.5)+18, exact)
	out.One("undrained", "bearing", "meyerhof").Near("ultimate", (2+math.Pi)*50*(1+0.2*2/3)*1.1+18, exact)
}

// FHWA GEC-6 example B-1, and Salgado (2008).
func TestPublishedBearingFactors(t *testing.T) {
	out := run(t, ntc, site, `
soils: [=~"gec|salgado"]: {type: "sand", unitWeight: "19.6 kN/m3", E: "30 MPa", nu: 0.3}
soils: {gec: phi: "35 deg", salgado: phi: "36.1 deg"}
for name in ["gec", "salgado"] {
	profiles: (name): layers: [{soil: name, to: "30 m"}]
	structures: (name): {profile: name, width: "3 m", depth: "2.3 m", loads: a: vertical: "2000 kN", checks: bearing: compare: "vesic"}
}`)
	for _, method := range []string{"ntc", "vesic"} {
		out.One("gec", "bearing", method).Near("Nq", 33.3, 0.001).Near("Ngamma", 48.0, 0.001)
		out.One("salgado", "bearing", method).Near("Nq", 38.3, 0.002)
	}
}

func TestDrainedBearingFollowsTheWaterTable(t *testing.T) {
	out := run(t, ntc, site, `for table in ["0", "1", "2", "3"] {
	profiles: "t\(table)": {layers: [{soil: "sand", to: "30 m"}], water: "table": "\(table) m"}
	structures: "t\(table)": {profile: "t\(table)", loads: a: vertical: "1000 kN"}
}`)
	for name, want := range map[string]float64{"t0": 235.8852, "t1": 391.9523, "t2": 444.3126, "t3": 496.6728} {
		out.One(name, "bearing").Near("capacity", want, exact).Near("demand", 1300.0/6, exact)
	}
}

func TestEccentricity(t *testing.T) {
	out := run(t, ntc, site, `
structures: [_]: profile: "clay"
structures: swapped: loads: a: {vertical: "400 kN", moment: along: "300 kN*m"}
structures: outside: loads: a: {vertical: "400 kN", moment: across: "-400 kN*m"}
structures: lifted: loads: {a: vertical: "100 kN", wind: {action: "accidental", vertical: "-150 kN"}}
structures: round: {shape: "circle", loads: a: {vertical: "100 kN", moment: {across: "30 kN*m", along: "40 kN*m"}}}
structures: empty: loads: {a: {vertical: "200 kN", moment: across: "180 kN*m"}, grain: {action: "variable", vertical: "300 kN"}}
structures: relieved: loads: {a: {vertical: "400 kN", moment: across: "200 kN*m"}, b: {action: "variable", moment: across: "-170 kN*m"}}`)
	out.One("swapped", "bearing").Near("B", 1.5, exact).Near("L", 2, exact).Near("Nc", 5.14*(1+0.25/1.5+0.25*0.75), exact)
	out.One("outside", "bearing").Is(checks.Failed, "outside the base")
	out.One("outside", "overturning").Is(checks.Failed)
	out.One("lifted", "bearing", "wind").Is(checks.Failed, "do not press")
	out.One("lifted", "flotation", "wind").Is(checks.Failed).Near("demand", 165, exact).Near("capacity", 90, exact)
	out.One("round", "bearing").Near("Aeff", 2*math.Pi/3-math.Sqrt(3)/2, exact) // the lens of two unit circles a radius apart
	out.One("empty", "bearing").Is(checks.Failed, "absent").Near("demand", 260/(0.2*3), exact)
	out.One("relieved", "bearing").Near("B", 1, exact)
}

func TestCodeFactors(t *testing.T) {
	const loads = `structures: f: {profile: "clay", loads: {a: vertical: "300 kN", b: {action: "variable", vertical: "120 kN"}, quake: {action: "accidental", vertical: "60 kN"}}}`
	const nc = 5.14 * (1 + 0.25*0.5 + 0.25*2/3)
	for project, want := range map[string][3]float64{ // static and accidental loads, and the capacity
		ntc: {570, 528, 50*nc*0.65 + 18},
		`project: {code: "ntc-2017", zone: "I", group: "A"}`:  {654, 528, 50*nc*0.35 + 18},
		`project: {code: "ntc-2004", zone: "II", group: "B"}`: {588, 528, 50*nc*0.7 + 18},
		ntc + "\nstructures: f: propertyLine: true":           {570, 528, 50*nc*0.35 + 18},
		`project: code: "aashto"`:                             {585, 555, 0.5 * (50*5*1.1*(1+0.4/3) + 18)},
	} {
		out := run(t, project, site, loads)
		out.One("f", "bearing", "static").Near("demand", want[0]/6, exact).Near("capacity", want[2], exact)
		out.One("f", "bearing", "quake").Near("demand", want[1]/6, exact)
	}
	run(t, `project: code: "ntc-2017"`, site, loads).One("f", "bearing", "static").Is(checks.Error, "project.zone").Noted(checks.Warning, "group B")
}

func TestAMethodOutOfRangeNeedsAnotherToCoverIt(t *testing.T) {
	out := run(t, ntc, site, `
structures: [_]: {profile: "clay", loads: a: pressure: "15 kPa"}
structures: alone: checks: bearing: method: "zeevaert"
structures: covered: checks: bearing: method: ["ntc", "zeevaert"]
structures: deep: {depth: "6 m", checks: bearing: method: "aashto"}`)
	out.One("alone", "bearing").Is(checks.Error, "net pressure is zero or less")
	out.One("covered", "bearing").Is(checks.Passed)
	out.One("deep", "bearing").Is(checks.Error, "D/B up to 2.5")
	checktest.Says(t, out.Diagnostics, model.Note, 0, "structures.covered", "zeevaert", "left out")
}

func TestLooseSand(t *testing.T) {
	out := run(t, ntc, site, `soils: sand: relativeDensity: "30 %"
structures: f: {profile: "sand", loads: a: vertical: "500 kN"}`)
	out.One("f", "bearing").Near("phi", 21.1477, exact).Noted(checks.Unconfirmed, "loose sand") // atan(0.67 tan 30°)
}

func TestAWeakLayerBelowGoverns(t *testing.T) {
	const layers = `
soils: mud: {type: "clay", unitWeight: "14 kN/m3", cu: "8 kPa", Eu: "2 MPa", mv: "1 m2/MN"}
soils: unknown: {type: "silt", unitWeight: "14 kN/m3", Eu: "2 MPa", mv: "1 m2/MN"}
profiles: p: layers: [{soil: "sand", to: "2 m"}, {soil: "mud", to: "5 m"}, {soil: "unknown", to: "20 m"}]
structures: f: {profile: "p", loads: a: vertical: "900 kN"}`
	const nc = 5.14 * (1 + 0.25*2/3 + 0.25*3/4)
	out := run(t, ntc, site, layers)
	out.One("f", "bearing").Is(checks.Passed).Noted(checks.Remark, "mud", "left out")
	out.One("f", "bearing-below", "mud").Is(checks.Failed).Near("demand", (1170-18*6)/12.0+36, exact).Near("capacity", 8*nc*0.65+36, exact)
	out.One("f", "bearing-below", "unknown").Is(checks.Error, "soils.unknown.cu", "bearing-below")
	run(t, asd, site, layers).One("f", "bearing-below", "mud").Near("safetyFactor", 8*nc/66, exact)
}

func TestSlidingOverturningAndFlotation(t *testing.T) {
	const structures = `
profiles: wet: {layers: [{soil: "sand", to: "30 m"}], water: table: "0 m"}
_loads: {dead: vertical: "600 kN", crowd: {action: "variable", vertical: "200 kN"}, wind: {action: "variable", horizontal: across: "100 kN", moment: across: "160 kN*m"}}
structures: onClay: {profile: "clay", loads: _loads}
structures: onSand: {profile: "wet", loads: _loads}
structures: keyed: {profile: "sand", loads: _loads, checks: sliding: {delta: "25 deg", passive: true}}
structures: staged: {profile: "wet", depth: "3 m", loads: {slab: pressure: "20 kPa", tower: pressure: "60 kPa"}, stages: [{name: "slab"}, {name: "tower", load: "tower"}]}`
	const uplift = 6 * 9.80665
	tan := func(degrees float64) float64 { return math.Tan(model.Radians(degrees)) }
	out := run(t, asd, site, structures)
	out.One("onClay", "sliding").Near("safetyFactor", 50*1.6*3/100, exact)
	out.One("onSand", "sliding").Near("safetyFactor", (600-uplift)*tan(20)/100, exact)
	out.One("keyed", "sliding").Near("safetyFactor", (600*tan(25)+(3-1.0/3)*9*3)/100, exact)
	out.One("onSand", "overturning").Near("safetyFactor", (600-uplift)/160, exact).Near("utilization", 1.5*160/(600-uplift), exact)
	out.One("onSand", "flotation").Near("safetyFactor", 600/uplift, exact)
	out.One("staged", "flotation", "slab").Is(checks.Failed).Near("safetyFactor", 20/(3*9.80665), exact)
	if found := out.All("onClay", "flotation"); len(found) > 0 {
		t.Errorf("flotation runs in dry ground: %v", found)
	}
	out = run(t, ntc, site, structures)
	out.One("onSand", "sliding").Near("demand", 150, exact).Near("capacity", 0.65*(540-uplift)*tan(20), exact).Is(checks.Failed)
	out.One("onSand", "overturning").Near("demand", 240, exact).Near("capacity", 540-uplift, exact)
}

package slope

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
)

const ground = `package design
project: code: "asd"
soils: {
	stiff: {type: "clay", unitWeight: "18.84 kN/m3", c: "28.5 kPa", phi: "20 deg"}
	seam: {type: "clay", unitWeight: "18.84 kN/m3", phi: "10 deg"}
	soft: {type: "clay", unitWeight: "15 kN/m3", cu: "20 kPa"}
	sand: {type: "sand", unitWeight: "20 kN/m3", c: "0 kPa", phi: "36 deg"}
	krahn: {type: "clay", unitWeight: "120 pcf", c: "600 psf", phi: "20 deg"}
	rock: {type: "rock", unitWeight: "24 kN/m3"}
}
structures: [_]: kind: "slope"
`

// firstLine is where the text after ground starts.
var firstLine = strings.Count(ground, "\n") + 1

func run(t *testing.T, text string) checktest.Outcome {
	t.Helper()
	return checktest.Run(t, checktest.Source(t, ground+text), Checks)
}

const id = "slope-stability"

func TestExample(t *testing.T) {
	o := checktest.Run(t, checktest.Example(t, "slope"), Checks)
	spencer := o.One("cutting", id, "spencer").Is(checks.Passed)
	o.One("earthquake", id).Is(checks.Passed)
	if bishop := o.One("cutting", id, "bishop"); *bishop.SafetyFactor < 1.1**spencer.SafetyFactor {
		t.Errorf("circles give %g, and should read well above %g", *bishop.SafetyFactor, *spencer.SafetyFactor)
	}
	area := 0.0
	for _, shape := range spencer.Figures[0].Shapes {
		for i, p := range shape.Points {
			if q := shape.Points[(i+1)%len(shape.Points)]; shape.Role == checks.Soil {
				area += (q[0] - p[0]) * (p[1] + q[1]) / 2
			}
		}
	}
	checktest.Near(t, "the area of the drawn layers", area, 85*8+14*3+4*6+14*9+33*12, 1e-6)
}

// Fredlund and Krahn (1977), in feet and facing the other way.
func TestGivenCircle(t *testing.T) {
	o := run(t, `structures: [_]: {
		drainage: "drained"
		section: {unit: "ft", surface: [[0, 60], [-60, 60], [-140, 20], [-180, 20]], base: 0, layers: [{soil: "krahn"}]}
		checks: "slope-stability": {method: ["bishop", "spencer"], circle: {centre: [-120, 90], radius: 80}}
	}
	structures: {wet: section: water: [[0, 40], [-140, 20]], ru: section: {water: "none", ru: 0.25}}`)
	o.One("wet", id, "bishop").Near("safetyFactor", 1.834, 0.01).Near("radius", 80*0.3048, 1e-9).Noted(checks.Default, "water line goes on level")
	o.One("ru", id, "spencer").Near("safetyFactor", 1.761, 0.01).Noted(checks.Remark, "only the given surface")
}

// ACADS 3(a), where the best circle would pass.
func TestCirclesDoNotPassAWeakSeam(t *testing.T) {
	o := run(t, `structures: [_]: {
		drainage: "drained"
		section: {
			unit: "m", surface: [[20, 27.75], [43, 27.75], [67.5, 40], [84, 40]], base: 20, water: 26.5
			layers: [{soil: "stiff"}, {soil: "seam", top: 27}, {soil: "stiff", top: 26.5}]
		}
		checks: "slope-stability": safetyFactor: 1.35
	}
	structures: usual: {}
	structures: spencer: checks: "slope-stability": method: "spencer"
	structures: circles: checks: "slope-stability": search: "circular"
	structures: wedge: checks: "slope-stability": {polyline: [[41.85, 27.75], [44, 26.5], [63.5, 27], [73.31, 40]], compare: "bishop"}
	structures: noCentre: checks: "slope-stability": {polyline: [[43, 27.75], [75, 40]], method: "bishop"}`)
	o.One("usual", id).Is(checks.Failed, "non-circular").Near("nonCircular", 1.26, 0.03)
	o.One("spencer", id).Is(checks.Failed).Near("safetyFactor", 1.26, 0.03)
	o.One("circles", id).Is(checks.Passed).Noted(checks.Remark, "circles only")
	o.One("wedge", id).Is(checks.Failed).Near("safetyFactor", 1.26, 0.03)
	o.One("noCentre", id).Is(checks.Error, "needs a circle")
}

func TestCutInAProfile(t *testing.T) {
	o := run(t, `profiles: {
		clay: {layers: [{soil: "soft", to: "7 m"}, {soil: "rock", to: "9 m"}], water: table: "0 m"}
		dry: {layers: [{soil: "sand", to: "12 m"}], water: "none"}
		wet: {layers: [{soil: "sand", to: "12 m"}], water: table: "0 m"}
		lake: {layers: [{soil: "sand", to: "12 m"}], water: table: "-2 m"}
	}
	structures: {
		upright: {profile: "clay", height: "5 m", angle: "90 deg"}
		block: {profile: "clay", height: "5 m", angle: "45 deg", checks: translation: depth: "7 m"}
		for name in ["dry", "wet", "lake"] {(name): {profile: name, height: "5 m", angle: "20 deg"}}
	}`)
	o.One("upright", id).Is(checks.Failed).Near("safetyFactor", 3.83*20/(15*5), 0.005) // Taylor

	// Behind the block the water's thrust is the greater at every depth.
	o.One("block", "translation").Is(checks.Failed).Near("S", 20*5, 1e-6).Near("Ep", (3.57*20+15)*2, 1e-6).Near("Ea", 9.80665*49/2, 1e-3)

	tanSlope := math.Tan(model.Radians(20))
	infinite := math.Tan(model.Radians(36)) / tanSlope
	o.One("dry", id).Is(checks.Passed).Near("safetyFactor", infinite, 0.005)
	o.One("lake", id).Near("safetyFactor", infinite, 0.01)
	o.One("wet", id).Is(checks.Failed).Near("safetyFactor", infinite*(1-9.80665/20*(1+tanSlope*tanSlope)), 0.005)
}

func TestWarningsAndErrors(t *testing.T) {
	o := run(t, `structures: [_]: section: {unit: "m", surface: *[[0, 0], [2, 0], [12, 5], [14, 5]] | _, base: -1}
	structures: cramped: section: layers: [{soil: "soft"}]
	structures: noCu: section: layers: [{soil: "stiff"}]
	structures: noPhi: {drainage: "drained", section: layers: [{soil: "soft"}]}
	structures: solid: section: layers: [{soil: "rock"}]
	structures: deep: {section: layers: [{soil: "soft"}], checks: translation: elevation: -3}
	structures: through: {section: layers: [{soil: "soft"}], checks: "slope-stability": circle: {centre: [6, 5], radius: 7}}`)
	o.One("cramped", id).Noted(checks.Warning, "edge of the section").Noted(checks.Warning, "touches the base")
	o.One("noCu", id).Is(checks.Error, "soils.stiff.cu", "drained")
	o.One("noPhi", id).Is(checks.Error, "soils.soft.phi")
	o.One("solid", id).Is(checks.Error, "no slip surface")
	o.One("deep", "translation").Is(checks.Error, "no block")
	o.One("through", id).Is(checks.Error, "below the base")
}

func TestSteepCohesiveFace(t *testing.T) {
	o := run(t, `soils: cemented: {type: "sand", unitWeight: "19 kN/m3", c: "15 kPa", phi: "30 deg"}
	for name in ["soft", "cemented"] {profiles: (name): {layers: [{soil: name, to: "9 m"}], water: "none"}}
	structures: [_]: {height: "5 m", angle: "60 deg"}
	structures: spencer: {profile: "soft", checks: "slope-stability": method: "spencer"}
	structures: janbu: {profile: "soft", checks: "slope-stability": method: "janbu"}
	structures: doubtful: {profile: "cemented", checks: "slope-stability": {method: "spencer", safetyFactor: 1.61}}
	structures: safe: {profile: "cemented", checks: "slope-stability": {method: "spencer", safetyFactor: 1.3}}`)
	taylor := 5.24 * 20 / (15 * 5)
	o.One("spencer", id).Is(checks.Failed).Near("safetyFactor", taylor, 0.005)
	o.One("janbu", id).Is(checks.Failed, "by bishop").Near("circular", taylor, 0.005)
	o.One("doubtful", id).Is(checks.Error, "did not converge")
	o.One("safe", id).Is(checks.Passed).Noted(checks.Warning, "could hide a lower minimum")
}

func TestBadInputIsRefusedAtItsLine(t *testing.T) {
	const surface, layers = `section: surface: [[0, 0], [10, 0], [20, 5], [30, 5]]`, `section: layers: [{soil: "soft"}]`
	cases := []struct{ good, bad, says string }{
		{layers, `section: surface: [[0, 0], [10, 0], [8, 5], [30, 5]]`, "doubles back"},
		{layers, `section: surface: [[0, 0]]`, "two points"},
		{surface, `section: layers: [{soil: "soft"}, {soil: "sand", top: -1}, {soil: "soft", top: [[0, -3], [30, 1]]}]`, "crosses"},
		{surface, `section: layers: [{soil: "soft"}, {soil: "sand"}]`, "needs its top"},
		{surface, `section: layers: [{soil: "soft", top: 3}]`, "must reach the surface"},
		{surface, `section: layers: [{soil: "sofft"}]`, `did you mean "soft"`},
		{surface + ", " + layers, `checks: "slope-stability": circle: {centre: [10, 30], radius: 5}`, "misses the slope"},
		{surface + ", " + layers, `checks: "slope-stability": polyline: [[10, 0], [18, -1], [16, 2], [25, 5]]`, "doubles back"},
		{surface + ", " + layers, `section: {water: 0, ru: 0.2}`, "not both"},
		{surface + ", " + layers, `section: surcharges: [{from: 40, to: 50, pressure: "5 kPa"}]`, "no part of the surface"},
		{surface + ", " + layers, `kh: 0.1`, "inside the section"},
	}
	text := ground
	for i, c := range cases {
		text += fmt.Sprintf("structures: s%d: {section: {unit: \"m\", base: -5}, %s\n%s}\n", i, c.good, c.bad)
	}
	design := checktest.Source(t, text)
	for i, c := range cases {
		checktest.Says(t, design.Diagnostics, model.Error, firstLine+2*i+1, c.says)
	}
	if len(design.Diagnostics) != len(cases) {
		t.Errorf("want one message a mistake:\n%s", checktest.List(design.Diagnostics))
	}
}

func TestLayersMayTouch(t *testing.T) {
	o := run(t, `structures: [_]: section: {unit: "m", surface: [[0, 0], [10, 0], [20, 5], [30, 5]], base: -5}
	structures: one: section: layers: [{soil: "soft"}]
	structures: lens: section: layers: [{soil: "soft"}, {soil: "soft", top: [[0, -1], [15, -1], [30, 2]]}, {soil: "soft", top: -1}]
	structures: outcrop: section: layers: [{soil: "soft"}, {soil: "soft", top: [[10, 0], [16, 3]]}, {soil: "soft", top: 2}]`)
	want := o.One("one", id).Number("safetyFactor")
	o.One("lens", id).Near("safetyFactor", want, 0.002)
	o.One("outcrop", id).Near("safetyFactor", want, 0.002)
}

func TestDrawingALineThroughOneClayDoesNotFailIt(t *testing.T) {
	o := run(t, `structures: [_]: {
		section: {unit: "m", surface: [[0, 4], [12, 4], [16, 0], [28, 0]], base: -4}
		checks: "slope-stability": safetyFactor: 1.75
	}
	structures: one: section: layers: [{soil: "soft"}]
	structures: two: section: layers: [{soil: "soft"}, {soil: "soft", top: 1}]`)
	whole := o.One("one", id).Is(checks.Passed).Number("safetyFactor")
	o.One("two", id).Is(checks.Passed).Near("safetyFactor", whole, 0.002).Noted(checks.Warning, "reads high")
}

// A vertical cut has γH/cu = 3.83 at failure, and far less once it cracks.
func TestAPassThatRestsOnTensionIsAWarning(t *testing.T) {
	o := run(t, `profiles: clay: {layers: [{soil: "soft", to: "12 m"}], water: "none"}
	structures: cut: {height: "3.2 m", angle: "90 deg"}`)
	o.One("cut", id).Is(checks.Passed).Near("safetyFactor", 3.83*20/(15*3.2), 0.005).Noted(checks.Warning, "takes tension")
}

package excavation_test

import (
	"math"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/excavation"
	"github.com/geocue/geocue/internal/checktest"
)

const house = `neighbours: house: {distance: "4 m", width: "8 m"}` + "\n"

func TestTroughsInSoftClay(t *testing.T) {
	out := run(t, dryClay, propped+house+`checks: "ground-movement": {deflection: "40 mm", method: ["clough-orourke", "ou-hsieh", "bowles", "peck", "romo"]
		romo: {base: "0.5 %", depth: 1.2, strength: 0.5, stiffness: 2, profile: [[0, 1], [3, 0]]}}`)
	const bowles = 4 * (2.0 / 3 * 0.04 * 12) / 18
	for method, want := range map[string]struct{ settlement, distortion float64 }{
		"clough-orourke": {0.03, 0.03 / 10},
		"ou-hsieh":       {0.03, 0.015 / (16.0 / 3)},
		"bowles":         {bowles * 14 * 14 / (18 * 18), 2 * bowles * 14 / (18 * 18)},
		"peck":           {0.16 * 28 / 32, 0.16 / 32},
		"romo":           {0.048 * 20 / 24, 0.048 / 24},
	} {
		const chord = 4e-3 // Bowles's parabola is drawn in straight pieces
		out.One("x", "ground-movement", method, "end", "house").Near("settlement", want.settlement, exact).Near("demand", want.distortion, chord)
	}
	out.One("x", "ground-movement", "clough-orourke", "end", "house").Is(checks.Failed)
	out.One("x", "ground-movement", "clough-orourke", "two", "house").Near("deflection", 0.025, exact)
}

func TestDistortionOverASpanNearACorner(t *testing.T) {
	out := run(t, dryClay, propped+house+`neighbours: house: span: "8 m", checks: "ground-movement": {deflection: "40 mm", planeStrainRatio: 0.5}`)
	out.One("x", "ground-movement", "end", "house").Near("demand", 0.015*0.6/8, exact).Is(checks.Passed)
}

func TestEstimatedDeflection(t *testing.T) {
	stiffness, factor := 2e5/(10*math.Pow(3.5, 4)), (5.14*30+48)/128
	plane := 0.0217 * math.Pow(stiffness, -0.143) * math.Pow(factor, -1.55) * 8
	run(t, dryClay, propped+house).One("x", "ground-movement", "end", "house").Near("deflection", plane, exact)

	ratio := 1 - math.Exp(-(1-1e-4*stiffness)*(1-0.5*(1.8-factor))*20/8) + 0.05
	out := run(t, dryClay, propped+house+`checks: "ground-movement": planeStrainRatio: "finno"`)
	out.One("x", "ground-movement", "end", "house").Near("deflection", ratio*plane, exact)

	run(t, drySand, propped+house).One("x", "ground-movement", "end", "house").Near("demand", 0.75*0.002/2, exact)
}

func TestMovementWithNoBoundNeverPasses(t *testing.T) {
	const mud = `layers: [{soil: "mud", to: "40 m"}], water: "none"`
	far := `neighbours: house: {distance: "100 m", width: "8 m"}` + "\n"
	run(t, mud, propped+far).One("x", "ground-movement", "end", "house").Is(checks.Failed, "heaves")
	run(t, mud, propped+far+`checks: "ground-movement": method: "peck"`).One("x", "ground-movement", "end", "house").Is(checks.Error, "zone III")
	run(t, dryClay, propped+far+`checks: "ground-movement": method: "romo"`).One("x", "ground-movement", "end", "house").Is(checks.Error, "charts")
	run(t, dryClay, propped+far+`checks: "ground-movement": analysis: "none"`).One("x", "ground-movement", "end", "house").Is(checks.Error, "unknown analysis")
}

func TestDeflectionFromFiniteElementsIsSlow(t *testing.T) {
	d := checktest.Source(t, design(dryClay, propped+house+`checks: "ground-movement": analysis: "quick"
		wall: {EA: "1e7 kN/m", thickness: "0.5 m", unitWeight: "16 kN/m3"}, struts: [_]: EA: "1e6 kN"
		fem: quick: {model: "elastic", drainage: "undrained-c", mesh: "coarse"}`)+`soils: clay: {Eu: "15 MPa", K0: 0.7}`)
	if out := checks.Run(t.Context(), d, excavation.Checks, checks.Settings{SkipSlow: true}); out.Pending != 1 {
		t.Errorf("%d checks are pending, want ground-movement alone\n%s", out.Pending, checktest.List(out.Diagnostics))
	}
	out := checktest.Run(t, d, excavation.Checks)
	early, late := out.One("x", "ground-movement", "two", "house"), out.One("x", "ground-movement", "end", "house")
	late.Near("dv", 0.75*late.Number("analysed"), exact)
	if early.Number("deflection") <= 0 || late.Number("deflection") <= early.Number("deflection") {
		t.Errorf("the wall moves %g m and then %g m", early.Number("deflection"), late.Number("deflection"))
	}
}

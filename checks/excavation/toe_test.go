package excavation_test

import (
	"math"
	"strings"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/internal/checktest"
)

// lever returns the moment of the pressure a + b z, between two depths, about the strut at 5 m.
func lever(a, b, top, bottom float64) float64 {
	integral := func(z float64) float64 { return b*z*z*z/3 + (a-5*b)*z*z/2 - 5*a*z }
	return integral(bottom) - integral(top)
}

func TestToeInUniformClay(t *testing.T) {
	out := run(t, dryClay, propped+`checks: toe: compare: ["covitur", "zeevaert", "tamez", "tamez-3d"]`)
	// The soil inside the arc is half a circular segment, whose first moment about the wall is (r − y)²(2r + y)/6.
	resisting := 30*49*math.Acos(3.0/7) + 16*4*4*17/6.0 + 100
	turning, mean := lever(-60, 16, 5, 12), 16*8.5-60
	for method, want := range map[string]float64{
		"moment":   resisting / turning,
		"covitur":  resisting / (mean * 49 / 2),
		"zeevaert": (60*4 + 16*8) / ((turning - 100) / 5),
		"tamez":    (3.57*30 + 32 + 200.0/49) / mean,
		"tamez-3d": (3.57*30*(1+0.2*1.41*4/20) + 32 + 200.0/49) / mean,
	} {
		out.One("x", "toe", method, "end").Near("safetyFactor", want, exact)
	}
	// The active pressure starts at 2cu/γ = 3.75 m.
	out.One("x", "toe", "cantilever", "one").Near("safetyFactor", (60*100/2+16*1000/6.0)/(16*math.Pow(8.25, 3)/6), exact)
}

func TestToeInSand(t *testing.T) {
	out := run(t, drySand, propped)
	out.One("x", "toe", "cantilever").Near("safetyFactor", 9*math.Pow(10.0/12, 3), exact)
	out.One("x", "toe", "end").Near("safetyFactor", (lever(-480, 60, 8, 12)+100)/lever(0, 20.0/3, 5, 12), exact)

	// Under water the toe has 80 kPa inside, which is all of the weight there: only the water pushes back.
	out = run(t, wetSand, propped)
	out.One("x", "toe", "end").Near("safetyFactor", (lever(-160, 20, 8, 12)+100)/lever(0, 10+10.0/3, 5, 12), exact).Is(checks.Failed)

	run(t, drySand, propped+`checks: toe: method: "covitur"`).One("x", "toe", "end").Is(checks.Error, "in sand, use moment")
}

func TestOpenWaterPushesOnACantilever(t *testing.T) {
	out := run(t, `layers: [{soil: "clay", to: "40 m"}], water: table: "-3 m"`, propped)
	// Rankine's 16 z − 30 overtakes the water's 10 z + 30 at 10 m.
	out.One("x", "toe", "cantilever").Near("driving", 10*math.Pow(15, 3)/6+6*8/6.0, exact)
	out.One("x", "strut-load", "end", "a").Near("U", 10*6*6/2, exact)
}

func TestSoldierPilesBearOnPartOfTheWall(t *testing.T) {
	piles := strings.Replace(propped, `"diaphragm"`, `"soldierPile"`, 1)
	factor := func(share float64) float64 {
		return (share*lever(-480, 60, 8, 12) + 100) / (lever(0, 20.0/3, 5, 8) + share*lever(0, 20.0/3, 8, 12))
	}
	run(t, drySand, piles).One("x", "toe", "end").Near("safetyFactor", factor(0.25), exact).Noted(checks.Warning, "pileWidth")
	run(t, drySand, piles+`wall: {spacing: "3 m", pileWidth: "0.5 m"}`).One("x", "toe", "end").Near("safetyFactor", factor(0.5), exact)
}

func TestABermAddsItsMomentAndIsChecked(t *testing.T) {
	bare := run(t, dryClay, propped).One("x", "toe", "end").Number("resisting")
	out := run(t, dryClay, strings.Replace(propped, `install: "b"`, `install: ["b", "bank"]`, 1)+`berms: bank: {top: "6 m", width: "1 m", angle: "45 deg"}`)
	// A rectangle of 1 by 2 m, and a triangle of 2 by 2 m beyond it.
	out.One("x", "toe", "end").Near("resisting", bare+16*(2*0.5+2*(1+2.0/3)), exact)
	// Taylor's stability number for a deep slip in uniform clay is 5.52.
	out.One("x", "slope-stability", "bank").Near("safetyFactor", 5.52*30/32, 0.02)
}

func TestRemovingStrutsAfterFill(t *testing.T) {
	stages := strings.Replace(propped, `excavate: "8 m"}]`, `excavate: "8 m"},
		{name: "same", fill: {to: "5 m", soil: "clay"}, remove: "b"}, {name: "bare", remove: "a"}]`, 1)
	out := run(t, dryClay, stages)
	out.One("x", "toe", "same").Near("safetyFactor", out.One("x", "toe", "two").Number("safetyFactor"), exact)
	out.One("x", "toe", "bare", "cantilever").Near("resisting", 60*49/2.0+16*343/6.0, exact)
}

func TestToeWithNoEmbedmentOrNoStrength(t *testing.T) {
	flush := strings.Replace(propped, `toe: "12 m"`, `toe: "8 m"`, 1)
	run(t, dryClay, flush).One("x", "toe", "end").Near("resisting", 100, exact).Is(checks.Failed)

	layers := func(soil, to string) string {
		return `layers: [{soil: "clay", to: "9 m"}, {soil: "` + soil + `", to: "` + to + `"}, {soil: "clay", to: "40 m"}], water: "none"`
	}
	run(t, layers("untested", "9.2 m"), propped).One("x", "toe", "end").Is(checks.Error, "untested.cu")
	run(t, layers("seam", "11 m"), propped).One("x", "toe", "end").Is(checks.Error, "seam.phi")
	thin := run(t, layers("seam", "9.2 m"), propped).One("x", "toe", "end").Noted(checks.Default, "no strength")
	checktest.Near(t, "the moment of a seam with no strength", thin.Number("Mp"), lever(-128, 16, 9, 9.2), exact)
}

package excavation_test

import (
	"math"
	"strings"
	"testing"

	"github.com/geocue/geocue/checks"
)

// At the last stage strut a takes the envelope from 0 to 3 m, and b from 3 to 6.5 m, or to 8 m with no floor.
func TestEnvelopesInClay(t *testing.T) {
	out := run(t, dryClay, propped+`checks: "strut-load": {m: 0.4, crustDepth: "2 m", floorReaction: false,
		compare: ["peck-stiff", "peck-1948", "tamez", "tschebotarioff", "alberro", "zeevaert", "covitur", "jimenez", "rankine", "coulomb", "at-rest"]}`)
	const pv, rankine = 128.0, 16 * 4.25 * 4.25 / 2
	const spread = 1.14 * 1.1 * rankine / 8
	const crossing = (60 + spread) / 16
	for method, want := range map[string][2]float64{
		"peck":           {80 * 2, 80 * 5}, // N is 4.27, so the clay is soft
		"peck-stiff":     {0.4 * pv * 2, 0.4 * pv * 4},
		"peck-1948":      {8 * 1.8, 8 * 4.4},
		"tamez":          {8 * 1.8, 8 * 4.4},
		"tschebotarioff": {8 * 4.5, 8 * 27.5},
		"alberro":        {6.4 * 4.5, 6.4 * 27.5},
		"zeevaert":       {spread * 2, spread*5 + 16*(8-crossing)*(8-crossing)/2},
		"covitur":        {15 * 3, 15 * 5},
		"jimenez":        {0.4 * pv * 3, 0.4*pv*5 + 8*1.6*1.6/2},
		"rankine":        {0, rankine},
		"coulomb":        {0, rankine},
		"at-rest":        {8 * 4.5, 8 * 27.5},
	} {
		out.One("x", "strut-load", method, "end", "a").Near("lineLoad", want[0], exact)
		out.One("x", "strut-load", method, "end", "b").Near("lineLoad", want[1], exact)
	}
}

func TestHenkelsTerm(t *testing.T) {
	out := run(t, `layers: [{soil: "mud", to: "40 m"}], firmDepth: "14 m", water: "none"`, propped)
	out.One("x", "strut-load", "end", "a").Near("peak", 128-60+2*math.Sqrt2*6/8*(128-5.14*15), exact)
	out.One("x", "strut-load", "end", "b").Near("bottom", 8, exact).Noted(checks.Remark, "floor takes no share")
}

func TestEnvelopesInSand(t *testing.T) {
	const compare = `surcharge: "9 kPa", checks: "strut-load": compare: ["peck-1948", "rankine", "coulomb"]`
	out := run(t, drySand, propped+compare)
	out.One("x", "strut-load", "peck", "end", "b").Near("lineLoad", (0.65*160/3+3)*3.5, exact)
	out.One("x", "strut-load", "peck-1948", "end", "a").Near("lineLoad", 0.8*160/3*2.2+9, exact)
	out.One("x", "strut-load", "rankine", "end", "a").Near("lineLoad", 30+9, exact)
	// Tables of Coulomb's Ka give 0.297 for φ 30° and δ 20°.
	out.One("x", "strut-load", "coulomb", "end", "a").Near("lineLoad", 0.297*math.Cos(math.Pi/9)*(90+27), 2e-3)

	run(t, wetSand, propped).One("x", "strut-load", "end", "a").Near("lineLoad", 0.65*80/3*3+45, exact)
	run(t, drySand, propped+`checks: "strut-load": method: "alberro"`).One("x", "strut-load", "end", "a").Is(checks.Error, "for clay")
}

func TestEarthPressure(t *testing.T) {
	out := run(t, wetSand, propped+`checks: "earth-pressure": method: ["rankine", "at-rest"]`)
	out.One("x", "earth-pressure", "rankine", "end").Near("thrust", (10+10.0/3)*32, exact).Near("height", 8.0/3, exact).Is(checks.Info)
	out.One("x", "earth-pressure", "at-rest", "end").Near("thrust", 15*32, exact)
}

// Jarquio (1981) gives the thrust of a strip as 2 q H (θ2 − θ1)/π, with the angles to its edges from the foot of the wall.
func TestAStripPushesOnTheWall(t *testing.T) {
	out := run(t, drySand, propped+`checks: "earth-pressure": {}, surcharges: s: {pressure: "50 kPa", distance: "2 m", width: "4 m"}`)
	out.One("x", "earth-pressure", "end").Near("thrust", 20*32/3.0+2*50*8*(math.Atan(6.0/8)-math.Atan(2.0/8))/math.Pi, exact)
}

func TestCapacityPreloadAndSlabs(t *testing.T) {
	fields := strings.Replace(propped, `install: "b"`, `install: ["b", "deck"]`, 1) + `slabs: deck: {depth: "5 m", capacity: "100 kN/m"}
		struts: {a: {preload: "500 kN", capacity: "400 kN"}, b: {preload: "390 kN", capacity: "400 kN"}}`
	out := run(t, drySand, fields)
	const load = 0.65 * 160 / 3 * 3.5
	out.One("x", "strut-load", "end", "a").Near("demand", 500, exact).Is(checks.Failed)
	out.One("x", "strut-load", "end", "b").Near("demand", 3*load, exact).Is(checks.Passed).Noted(checks.Remark, "carries its preload")
	out.One("x", "strut-load", "end", "deck").Near("demand", load, exact).Is(checks.Failed)
}

func TestPeckWarnsOfClayInASandyCut(t *testing.T) {
	out := run(t, `layers: [{soil: "sand", to: "5 m"}, {soil: "mud", to: "40 m"}], water: "none"`, propped)
	out.One("x", "strut-load", "end", "b").Noted(checks.Warning, "can push harder")
}

func TestANamedEnvelopeHoldsBeforeTheCutReachesItsSoil(t *testing.T) {
	out := run(t, `layers: [{soil: "sand", to: "5 m"}, {soil: "mud", to: "40 m"}], water: "none"`,
		propped+`checks: "strut-load": {method: ["tschebotarioff", "peck-soft"], floorReaction: false}`)
	out.One("x", "strut-load", "tschebotarioff", "two").Near("lineLoad", 0.5*20*5*5/2, exact).Noted(checks.Warning, "not meant for")
	out.One("x", "strut-load", "peck-soft", "two").Near("peak", 0.65*100/3, exact).Noted(checks.Remark, "peck-sand")
	out.One("x", "strut-load", "peck-soft", "end", "a").Near("Nb", 148/15.0, exact)
}

func TestTheEnvelopeForSandIsLeftOutOfClay(t *testing.T) {
	out := run(t, `layers: [{soil: "mud", to: "40 m"}], water: "none"`, propped+`checks: "strut-load": compare: "peck-sand"`)
	if out.Status == checks.Error || len(out.All("x", "strut-load", "peck-sand")) > 0 {
		t.Errorf("it is %s, with %d results by peck-sand", out.Status, len(out.All("x", "strut-load", "peck-sand")))
	}
}

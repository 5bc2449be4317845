package bridge

import (
	"fmt"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
)

// Unless a source is named, the expected values were worked out apart from this code, from the same formulas.

const (
	speed = `velocity: "3 m/s"`
	flood = speed + `, discharge: "900 m3/s", width: "90 m", meanDepth: "4 m", span: "40 m"`
)

func TestFlowFromACatchment(t *testing.T) {
	basin := `span: "40 m", catchment: {area: "20 km2", length: "6 km", slope: "2 %", runoff: 0.4, intensity: "60 mm/h", sediment: 0.1}`
	run(t, speed, basin).One("pier", "flow").Near("concentrationTime", 4280.2, printed).Near("velocity", 1.4018, printed).
		Near("discharge", 148.27, 0.001) // the published form rounds 1/3.6 to 0.278
	run(t, speed, basin+`, width: "10 m"`, "20 km2", "40 km2").One("pier", "flow").Near("velocity", 296.296/52, printed).Noted(checks.Warning, "25 km2")
}

func TestScoursAddUp(t *testing.T) {
	outcome := run(t, speed, flood+`, opening: "70 m"`, `depth: "12 m"`, `depth: "8 m"`)
	outcome.One("pier", "general-scour").Near("depth", 3.27522, printed).Is(checks.Passed)
	outcome.One("pier", "contraction-scour").Near("depth", 0.75740, printed).Is(checks.Passed, "live-bed")
	outcome.One("pier", "local-scour").Near("depth", 4.6573, printed).Near("demand", 8.6899, printed).Is(checks.Failed)
}

func TestGeneralScourByLayer(t *testing.T) {
	gravel := `soils: gravel: {type: "gravel", unitWeight: "20 kN/m3", d84: "20 mm"}, soils: rock: {type: "rock", unitWeight: "24 kN/m3"}, profiles:`
	for layers, want := range map[string]float64{
		`{soil: "gravel", to: "9 m"}, `:                            0.60857,
		`{soil: "clay", to: "9 m"}, `:                              3.92835,
		`{soil: "gravel", to: "0.5 m"}, `:                          3.27522,
		`{soil: "sand", to: "2 m"}, {soil: "gravel", to: "9 m"}, `: 2,
		`{soil: "sand", to: "1 m"}, {soil: "rock", to: "9 m"}, `:   1,
	} {
		run(t, speed, flood, "profiles:", gravel, "layers: [", "layers: ["+layers).One("pier", "general-scour").Near("depth", want, printed)
	}
}

// The exponents are 1/(1 + x) from table 2.1 of Fernández Zenteno (2019).
func TestPublishedExponents(t *testing.T) {
	design := variant(t, speed, flood)
	for mm, x := range map[float64]float64{0.05: 0.43, 0.5: 0.41, 2.5: 0.38, 4: 0.37, 20: 0.32, 140: 0.27, 190: 0.26, 450: 0.22, 1000: 0.19} {
		design.Soils[0].D84.Value = mm / 1000
		checktest.Run(t, design, Checks[:2]).One("pier", "general-scour").Near("e", 1/(1+x), 0.008)
	}
}

// The sample of San Diego State University's online calculator, which rounds the exponents and prints 0.263 m.
func TestPublishedClearWaterScour(t *testing.T) {
	run(t, `depth: "5.2 m", `+speed, `depth: "0.8 m", discharge: "10 m3/s", opening: "8 m", width: "20 m", span: "8 m"`, `d50: "1 mm"`, `d50: "5 mm"`).
		One("pier", "contraction-scour").Is(checks.Passed, "clear-water").Near("depth", 0.263, 0.004)
}

func TestLocalScour(t *testing.T) {
	outcome := run(t, "checks: {}", `checks: "local-scour": {compare: ["laursen-toch", "yaroslavtsev", "maza-sanchez"], chartReading: 4.5}`)
	for method, want := range map[string]float64{"hec-18": 4.6573, "laursen-toch": 3.99589, "yaroslavtsev": 5.68991, "maza-sanchez": 3.8} {
		outcome.One("pier", "local-scour", method).Near("depth", want, printed)
	}
	for speed, widths := range map[string]float64{"5.5 m/s": 2.4, "9 m/s": 3} {
		run(t, `"square"`, `"round"`, "3 m/s", speed).One("pier", "local-scour").Near("depth", 2*widths, printed)
	}
	skewed := run(t, speed, speed+`, angle: "30 deg"`)
	skewed.One("pier", "local-scour").Near("K1", 1, 0).Near("K2", 1.98258, printed)
	skewed.One("pier", "stream-force", "first").Near("lateralForce", 0.514*9*(8*5.2+9.2), printed)
}

func TestMissingInputNeverPasses(t *testing.T) {
	outcome := run(t, speed, flood, `, d84: "2 mm"`, "")
	outcome.One("pier", "general-scour").Is(checks.Error, "d84")
	outcome.One("pier", "local-scour").Is(checks.Error, "general-scour")
	outcome.One("pier", "critical-scour").Is(checks.Error)
	run(t, "checks: {}", `checks: "local-scour": method: "maza-sanchez"`).One("pier", "local-scour").Is(checks.Error, "chartReading", "H/b1 = 2.6")
	run(t, speed, speed+`, opening: "70 m"`).One("pier", "contraction-scour").Is(checks.Error, "discharge")
}

func TestRangesAreNamed(t *testing.T) {
	outcome := run(t, speed, flood+`, opening: "70 m"`, `d50: "1 mm", d84: "2 mm"`, `d50: "0.1 mm", d84: "0.2 mm"`, `{depth: "5.2 m"`, `{depth: "6 m"`)
	checktest.Says(t, outcome.Diagnostics, model.Warning, 3, "0.5 mm to 1 m")
	checktest.Says(t, outcome.Diagnostics, model.Warning, 3, "0.2 mm or more")
	checktest.Says(t, outcome.Diagnostics, model.Warning, 11, "below the deck", "5.2 m")
}

func TestBadInput(t *testing.T) {
	for _, bad := range []struct {
		old, new string
		line     int
		words    []string
	}{
		{`scour: "2 m"`, `scour: "50 cm"`, 14, []string{"50 cm", "1 m (design.cue:13)"}},
		{`scour: "2 m"`, `undermine: "1 m"`, 14, []string{"still embedded", "12 m (design.cue:8)", "1 m (design.cue:13)"}},
		{`scour: "1 m"`, `undermine: "1 m"`, 13, []string{"still embedded", "no scour"}},
		{`scour: "2 m"`, `scour: "12 m", undermine: "9.3 m"`, 14, []string{"9.3 m", "length", "9.2 m"}},
		{`scour: "2 m"}`, `scour: "12 m", undermine: "2 m"}, {name: "third", undermine: "1 m"}`, 14, []string{"undermining already reached"}},
		{`scour: "2 m"`, `scour: "41 m"`, 14, []string{"bottom of the profile"}},
		{`shaft: {width: "2 m"`, `shaft: {width: "3 m"`, 9, []string{"footing's width"}},
		{", " + speed, "", 11, []string{"needs a velocity"}},
		{speed, flood + `, opening: "95 m"`, 11, []string{"channel's width"}},
		{`windArea: "150 m2"`, `windPressure: "1 kPa"`, 10, []string{"windArea"}},
		{"checks: {}", `loads: stream: {action: "variable", vertical: "1 kN"}`, 16, []string{"another name"}},
	} {
		t.Run(fmt.Sprint(bad.words), func(t *testing.T) {
			design := variant(t, bad.old, bad.new)
			checktest.Says(t, design.Diagnostics, model.Error, bad.line, bad.words...)
			if len(design.Diagnostics) != 1 {
				t.Errorf("want one diagnostic:\n%s", checktest.List(design.Diagnostics))
			}
		})
	}
}

func TestAFootingMayBeWiderThanItIsLong(t *testing.T) {
	long := run(t, `width: "2 m", length: "9.2 m"`, `width: "9.2 m", length: "11 m"`).One("pier", "springs", "first")
	run(t, `width: "2 m", length: "9.2 m"`, `width: "11 m", length: "9.2 m"`).One("pier", "springs", "first").
		Near("rockAcross", long.Number("rockAlong"), printed).Near("slideAlong", long.Number("slideAcross"), printed)
}

func TestAFurtherLoadMayBeCalledWind(t *testing.T) {
	const deckWind = 0.98 * 150
	run(t, "checks: {}", `loads: wind: {action: "variable", horizontal: along: "100 kN"}`).One("pier", "sliding", "first").
		Near("driving", deckWind+100+0.514*1.4*9*2*6.2, printed)
}

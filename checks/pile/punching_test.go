package pile_test

import (
	"math"
	"testing"

	"github.com/geocue/geocue/checks"
)

// The tips stand in sand at 19.5 m, one width above a soft clay. There p'v is 195 kPa and pv is 370 kPa.
func TestTipsPunchIntoASoftLayer(t *testing.T) {
	pairs := []string{`"14 m"`, `"18.5 m"`, `"2000 kN"`, `"4500 kN"`, `"100 kPa"`, `"20 kPa"`}
	out := run(t, pairs...)
	out.One("g", "pile-capacity").Is(checks.Passed).Noted(checks.Warning, "weaker layer stiff")
	shaft := 0.65 * (inClay + perimeter*(1.5-0.24*math.Sqrt(14.75))*147.5*9.5)
	tip, weak := (195*73*0.35+370)*area, (20*7*0.65+370)*area
	out.One("g", "pile-punching").Is(checks.Failed, "one pile, into stiff").Near("capacity", shaft+weak+(tip-weak)/10, exact)

	dense := append(pairs, grid, `{across: {count: 3, spacing: "1 m"}, along: {count: 3, spacing: "1 m"}}`)
	run(t, dense...).One("g", "pile-punching").Is(checks.Failed, "the block").Near("capacity", 10*0.65*40*18.5+20*7*0.65*9+9*370*area, exact)
}

func TestPunchingRunsOnlyOverAWeakerLayer(t *testing.T) {
	for _, length := range []string{`"8 m"`, `"12 m"`, `"19 m"`} {
		if found := run(t, `"14 m"`, length).All("g", "pile-punching"); len(found) != 0 {
			t.Errorf("it ran for piles of %s: %v", length, found)
		}
	}
}

func TestLeavingOutCuDoesNotHideAWeakLayer(t *testing.T) {
	run(t, `"14 m"`, `"18.5 m"`, `cu: "100 kPa", `, "").One("g", "pile-punching").Is(checks.Error, "soils.stiff.cu")
	run(t, `"14 m"`, `"17 m"`, `"0.5 m"`, `"0.15 m"`, `cu: "100 kPa", `, "").One("g", "pile-block").Noted(checks.Warning, "not checked against punching")
}

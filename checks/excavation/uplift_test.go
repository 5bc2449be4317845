package excavation_test

import (
	"strings"
	"testing"

	"github.com/geocue/geocue/checks"
)

func TestUpliftOfEachOpenLayer(t *testing.T) {
	const profile = `layers: [{soil: "clay", to: "10 m"}, {soil: "seam", to: "12 m"}, {soil: "clay", to: "15 m"}, {soil: "sand", to: "40 m"}], water: table: "2 m"`
	out := run(t, profile, propped)
	out.One("x", "uplift", "end").Near("safetyFactor", 7*16/130.0, exact).Is(checks.Failed)

	// Soldier piles cut nothing off, and nor does a wall that ends in the layer.
	for _, change := range [][2]string{{"diaphragm", "soldierPile"}, {`toe: "12 m"`, `toe: "11.9 m"`}} {
		run(t, profile, strings.Replace(propped, change[0], change[1], 1)).One("x", "uplift", "end", "seam").Near("safetyFactor", 32/80.0, exact)
	}
	for wells, pressure := range map[string]float64{`"6 m"`: 90, `true`: 70, `"1 m"`: 130, `false`: 130, `{to: "6 m", soils: ["seam"]}`: 130, `{to: "6 m", soils: ["sand"]}`: 90} {
		pumped := strings.Replace(propped, `install: "a"`, `install: "a", dewater: `+wells, 1)
		run(t, profile, pumped).One("x", "uplift", "end").Near("driving", pressure, exact)
	}
}

func TestAWallInTwoSandsCutsOffNeither(t *testing.T) {
	out := run(t, `layers: [{soil: "clay", to: "9 m"}, {soil: "seam", to: "11 m"}, {soil: "sand", to: "40 m"}], water: table: "0 m"`, propped)
	out.One("x", "uplift", "end", "seam").Near("safetyFactor", 16/90.0, exact)
}

func TestAFloorInWetSand(t *testing.T) {
	// Terzaghi's 2 γ' Hp / (γw h).
	out := run(t, wetSand, propped)
	out.One("x", "uplift", "two").Near("safetyFactor", 2*7/5.0, exact).Is(checks.Passed)
	out.One("x", "uplift", "end").Near("safetyFactor", 2*4/8.0, exact).Is(checks.Failed)

	run(t, wetSand, `angle: "25 deg", stages: [{name: "dig", excavate: "2 m"}]`).One("x", "uplift").Is(checks.Failed, "dewater")
}

func TestAFloorOnTopOfWetSand(t *testing.T) {
	out := run(t, `layers: [{soil: "clay", to: "3 m"}, {soil: "sand", to: "40 m"}], water: table: "1 m"`, `stages: [{name: "dig", excavate: "3 m"}]`)
	out.One("x", "uplift").Is(checks.Failed)
}

// The seepage under this wall is mild, but the clay bursts on the way down from 5 m.
func TestOneStageCannotJumpThroughTheCoverOfAnAquifer(t *testing.T) {
	deep := strings.Replace(propped, `toe: "12 m"`, `toe: "20 m"`, 1)
	for _, cover := range []string{"7.9 m", "8 m", "8.1 m"} {
		profile := `layers: [{soil: "clay", to: "` + cover + `"}, {soil: "sand", to: "40 m"}], water: table: "4 m"`
		out := run(t, profile, deep)
		out.One("x", "uplift", "two").Is(checks.Passed)
		out.One("x", "uplift", "end").Is(checks.Failed)
		run(t, profile, strings.Replace(deep, `install: "b"`, `install: "b", dewater: "9 m"`, 1)).One("x", "uplift", "end").Is(checks.Passed)
	}
}

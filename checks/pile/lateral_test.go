package pile_test

import (
	"math"
	"testing"

	"github.com/geocue/geocue/checks"
)

const (
	pushed = `"2000 kN", horizontal: {across: "240 kN", along: "320 kN"}`
	// The limiting force on a metre of pile in the clay, alone and at four widths from others.
	alone, sheltered = 9 * 40 * 0.5, 9 * 40 * 0.5 * 4 / 6.0
)

// Broms' long pile with a fixed head in clay: 2 My = H (1.5 d + f / 2), with f = H / (9 cu d).
func TestBendingOfALongPile(t *testing.T) {
	const shear = 1.3 * 400 / 4
	const moment = shear * (0.75 + shear/sheltered/2) / 2
	run(t, `"2000 kN"`, pushed).One("g", "pile-lateral").Is(checks.Info).Near("demand", moment, exact).Noted(checks.Warning, "not checked")
	run(t, `"2000 kN"`, pushed, `"14 m"`, `"14 m", momentCapacity: "90 kN*m"`).One("g", "pile-lateral").Is(checks.Passed, "bending").Near("demand", moment, exact)
	run(t, `"2000 kN"`, pushed, `"14 m"`, `"14 m", momentCapacity: "80 kN*m"`).One("g", "pile-lateral").Is(checks.Failed, "bending")
	if found := run(t).All("g", "pile-lateral"); len(found) != 0 {
		t.Errorf("it ran with no horizontal load: %v", found)
	}
}

// Broms' short pile with a fixed head holds 9 cu d (L − 1.5 d) in clay and 1.5 γ L² d Kp in sand.
func TestAShortPilePloughs(t *testing.T) {
	run(t, `"2000 kN"`, pushed, `"14 m"`, `"2 m"`).One("g", "pile-lateral").Is(checks.Failed, "soil").Near("capacity", 0.65*sheltered*1.25, exact)
	run(t, `"2000 kN"`, pushed, `"14 m"`, `"2 m"`, `{soil: "clay"`, `{soil: "sand"`, `table: "2 m"`, `table: "0 m"`).
		One("g", "pile-lateral").Is(checks.Failed).Near("Pu", 1.5*10*4*0.5*math.Pow(tan(62.5), 2)*4/6, exact)
}

// Broms' pile of middling length turns whole about a hinge at the head: My = H (1.5 d + f / 2) − 2.25 cu d g².
func TestAPileThatTurnsWhole(t *testing.T) {
	const shear, f = 130, 130 / sheltered
	const g = 2.5 - 0.75 - f
	run(t, `"2000 kN"`, pushed, `"14 m"`, `"2.5 m"`).One("g", "pile-lateral").Near("bendingMoment", shear*(0.75+f/2)-sheltered/4*g*g, integral)
}

// Broms' short pile with a free head fails when M + H (1.5 d + f / 2) = 2.25 cu d g². Here f is 0.5 m and g is 2.75 m.
func TestAMomentOnOnePile(t *testing.T) {
	const loads = `"50 kN", horizontal: across: "90 kN", moment: across: "250.3125 kN*m"`
	out := run(t, "layout: "+grid, "", `"2000 kN"`, loads, `"14 m"`, `"4 m"`, "ntc-2017", "asd")
	out.One("g", "pile-lateral").Is(checks.Failed, "soil").Near("safetyFactor", 1, integral).Near("bendingMoment", alone/4*2.75*2.75, exact)
	out.One("g", "pile-capacity").Is(checks.Passed).Noted(checks.Default, "one pile")
	out.One("g", "pile-subgroup").Is(checks.Passed)
}

func TestALineOfPilesBendsUnderAMomentAcrossIt(t *testing.T) {
	line := `along: {count: 2, spacing: "2 m"}`
	along := run(t, grid, line, `"2000 kN"`, `"200 kN", moment: along: "50 kN*m"`)
	along.One("g", "pile-capacity").Is(checks.Passed).Near("demand", 1.3*(125+weight), exact)
	if found := along.All("g", "pile-lateral"); len(found) != 0 {
		t.Errorf("axial forces carry this moment, yet: %v", found)
	}
	run(t, grid, line, `"2000 kN"`, `"200 kN", moment: across: "50 kN*m"`).One("g", "pile-lateral").Near("bendingMoment", 1.3*25, exact)
	run(t, grid, `positions: [{across: "1 m", along: "0 m"}]`, `"2000 kN"`, `"200 kN"`).One("g", "pile-lateral").Near("bendingMoment", 1.3*200, exact)
}

func TestLateralNeedsTheStrengthOfEachLayer(t *testing.T) {
	run(t, `"2000 kN"`, pushed, `"14 m"`, `"24 m"`, `phi: "35 deg", `, "").One("g", "pile-lateral").Is(checks.Error, "soils.sand.phi")
}

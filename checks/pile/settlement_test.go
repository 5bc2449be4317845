package pile_test

import (
	"math"
	"slices"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/internal/checktest"
)

// Under a square raft spread 2:1, the integral of P / (B + z)² is P [1/(B + z1) − 1/(B + z2)].
func TestEquivalentRaft(t *testing.T) {
	const load, raft = 2000 - 18*16, 1 + 14*2.0/3
	between := func(top, bottom float64) float64 { return load * (1/(2.5+top-raft) - 1/(2.5+bottom-raft)) }
	run(t).One("g", "settlement", "equivalent-raft").Is(checks.Passed).
		Near("consolidation", 0.0001*between(20, 40), integral).Near("demand", 0.0001*between(20, 40)+between(raft, 20)/50000, integral)
	run(t, more, `checks: settlement: {raftDepth: "15 m", sublayers: 1}`).One("g", "settlement").Near("consolidation", 0.0001*20*load/(17.5*17.5), exact)
	run(t, `"2000 kN"`, `"100 kN"`).One("g", "settlement").Is(checks.Passed, "rises")
}

// Far below a group, its load acts as Boussinesq's on the surface: the integral of 3P / (2π z²).
func TestMindlinFarBelowIsBoussinesq(t *testing.T) {
	out := run(t, `"14 m"`, `"2 m"`, `to: "10 m"`, `to: "2 m"`, `to: "20 m"`, `to: "1500 m"`, `to: "40 m"`, `to: "2000 m"`, more, `checks: settlement: method: "mindlin"`)
	out.One("g", "settlement").Near("consolidation", 0.0001*3*(2000-18*16)/(2*math.Pi)*(1.0/1500-1.0/2000), 0.01)
}

// A wide, dense group puts its whole pressure on a thin layer just below its tips.
func TestMindlinUnderAWideGroupIsOneDimensional(t *testing.T) {
	out := run(t, `width: "4 m", length: "4 m"`, `width: "400 m", length: "400 m"`, `vertical: "2000 kN"`, `pressure: "118 kPa"`,
		grid, `{across: {count: 100, spacing: "4 m"}, along: {count: 100, spacing: "4 m"}}`, more, `checks: settlement: {method: "mindlin", sublayers: 2}`)
	out.One("g", "settlement").Near("consolidation", 0.0001*100*20, 0.01)
}

func TestListedPositionsSettleAsTheirGrid(t *testing.T) {
	const both = `checks: settlement: method: ["mindlin", "equivalent-raft"]`
	listed := run(t, more, both, grid, `positions: [for x in [-1, 1] for y in [1, -1] {across: "\(x) m", along: "\(y) m"}]`)
	for i, want := range run(t, more, both).Results {
		checktest.Near(t, want.Check, *listed.Results[i].Utilization, *want.Utilization, exact)
	}
}

// floating is a pile in clay alone, with a uniform friction of 40 kPa and a tip of 9 cu.
func floating(t *testing.T, subsidence string, pairs ...string) checktest.Result {
	t.Helper()
	base := []string{`{soil: "sand"`, `{soil: "clay"`, `{soil: "stiff"`, `{soil: "clay"`, `"2000 kN"`, `"1200 kN"`,
		more, `checks: "pile-capacity": method: "tamez", subsidence: ` + subsidence}
	return run(t, slices.Concat(pairs, base)...).One("g", "downdrag")
}

func TestNeutralLevelOfAFloatingPile(t *testing.T) {
	friction := 40 * perimeter
	drag := (friction*14 + 360*area - 300 - weight) / 2
	neutral := 1 + drag/friction
	fill := floating(t, `fill: {thickness: "1 m", unitWeight: "20 kN/m3"}`).Is(checks.Failed, "settlement governs").
		Near("neutralLevel", neutral, exact).Near("largestForce", 300+drag+weight*(neutral-1)/14, exact).
		Near("emergence", 0.01*neutral, integral).Near("dragSettlement", 0.01*(40-neutral), integral).Noted(checks.Warning, "not checked")
	force := column(t, fill, "axialForce", 1)
	checktest.Near(t, "the largest force", slices.Max(force), fill.Number("largestForce"), exact)
	checktest.Near(t, "the force at the tip", force[len(force)-1], 360*area, exact)

	floating(t, `rate: "5 cm/yr"`).Is(checks.Failed, "emergence governs").Near("demand", 2.5*neutral/40, exact).Noted(checks.Default, "period")
	// The table falls from 2 to 3 m: the added stress rises to 10 kPa over that metre, and stays there.
	floating(t, `water: table: "3 m"`).Near("emergence", 0.0005*10*(neutral-2.5), integral)
	floating(t, `rate: "1 mm/yr"`, `"14 m"`, `"14 m", capacity: "700 kN"`).Is(checks.Failed, "force").Near("demand", 1.5*fill.Number("largestForce"), exact)
	floating(t, `rate: "1 mm/yr"`, `"2000 kN"`, `"4000 kN"`).Is(checks.Failed, "no neutral level")
}

func TestAnEndBearingPileTakesAllTheDragAndEmerges(t *testing.T) {
	run(t, `water: table: "2 m"`, `{firmDepth: "20 m", water: table: "2 m"}`, more, `subsidence: {rate: "2 cm/yr", period: "10 yr"}`).
		One("g", "downdrag").Is(checks.Passed).Near("neutralLevel", 10, exact).Near("dragLoad", inClay, exact).Near("emergence", 0.2, exact)
}

package pile_test

import (
	"math/rand/v2"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/pile"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
)

func TestBadInputIsRefusedAtItsLine(t *testing.T) {
	for _, bad := range []struct {
		old, new string
		line     int
		says     string
	}{
		{`"14 m"`, `"39 m"`, 11, "must be above the bottom"},
		{`"14 m"`, `"0.2 m"`, 11, "as a footing"},
		{`diameter: "0.5 m", `, ``, 11, "needs a width"},
		{`"circle"`, `"square"`, 11, "not a diameter"},
		{grid, `across: {count: 2, spacing: "0.4 m"}`, 12, "overlap"},
		{grid, `across: {count: 3, spacing: "1.8 m"}`, 12, "outside the cap"},
		{grid, `across: count: 2`, 12, "needs a spacing"},
		{grid, `positions: [{across: "1.8 m", along: "0 m"}]`, 12, "outside the cap"},
		{grid, `positions: [{across: "0 m", along: "0 m"}, {across: "0.3 m", along: "0.3 m"}]`, 12, "overlaps"},
		{more, `layout: positions: [{across: "0 m", along: "0 m"}]`, 0, "not both"},
		{more, `subsidence: {}`, 13, "needs a rate"},
		{more, `subsidence: water: {table: "2 m", piezometers: [{depth: "1 m", pressure: "0 kPa"}]}`, 13, "deeper"},
		{more, `checks: settlement: raftDepth: "16 m"`, 13, "between"},
		{more, `stages: [{name: "a", load: "deed"}]`, 13, `"dead"`},
	} {
		checktest.Says(t, changed(t, bad.old, bad.new).Diagnostics, model.Error, bad.line, bad.says)
	}
}

func TestAMissingParameterIsAnError(t *testing.T) {
	out := run(t, `cu: "40 kPa", `, "")
	for _, check := range []string{"pile-capacity", "pile-block", "pile-subgroup"} {
		out.One("g", check).Is(checks.Error, "soils.clay.cu")
	}
	checktest.Says(t, out.Diagnostics, model.Error, 3, "soils.clay.cu")
	run(t, `phi: "35 deg", `, "").One("g", "pile-capacity").Is(checks.Error, "soils.sand.phi")
	run(t, more, `checks: "pile-capacity": method: "tamez"`).One("g", "pile-capacity").Is(checks.Error, "criticalDepth")
	out = run(t, `, E: "50 MPa"`, "", more, `subsidence: rate: "1 cm/yr"`)
	out.One("g", "settlement").Is(checks.Error, "soils.sand.E")
	out.One("g", "downdrag").Is(checks.Error, "settlement")
	run(t, more, "checks: downdrag: {}").One("g", "downdrag").Is(checks.Error, "nothing to check")
}

const everything = `checks: "pile-capacity": {method: ["ntc", "alpha", "tamez"], criticalDepth: "12 m"}, checks: bearing: {}`

func TestUnitsChangeNothing(t *testing.T) {
	other := run(t, more, everything, `"0.5 m"`, `"500 mm"`, `"2000 kN"`, `"2 MN"`, `"40 kPa"`, `"0.04 MPa"`, `zone:`, `units: "us", zone:`)
	for i, want := range run(t, more, everything).Results {
		checktest.Near(t, want.Check, *other.Results[i].Utilization, *want.Utilization, exact)
	}
}

func TestWeakerSoilAndHigherWaterNeverHelp(t *testing.T) {
	design, random := changed(t, more, everything), rand.New(rand.NewPCG(4, 4))
	g := design.Structures[0].(*model.PileGroup)
	for range 60 {
		g.Pile.Length.Value = 3 + 30*random.Float64()
		clay, sand, stiff, table := &design.Soils[0].Cu.Value, &design.Soils[1].Phi.Value, &design.Soils[2].Cu.Value, &g.Profile.Water.Table.Value
		*clay, *sand, *stiff, *table = 5+200*random.Float64(), 30+14*random.Float64(), 5+200*random.Float64(), 10
		before := checktest.Run(t, design, pile.Checks).Results
		*clay, *sand, *stiff, *table = *clay*random.Float64(), *sand-5*random.Float64(), *stiff*random.Float64(), float64(10*random.IntN(2))
		for i, after := range checktest.Run(t, design, pile.Checks).Results {
			if *after.Utilization < *before[i].Utilization*(1-exact) {
				t.Fatalf("%s %v fell from %g to %g", after.Check, after.Case, *before[i].Utilization, *after.Utilization)
			}
		}
	}
}

package aggregate_test

import (
	"math/rand/v2"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/aggregate"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
)

const (
	tf = 9.80665
	// published covers what the thesis leaves out of the soil's stiffness: the stiff layers along the pier.
	published = 0.01
)

// Martínez Hernández (2013), section 5.4 and table 5.6.
func TestZumpango(t *testing.T) {
	design := checktest.Example(t, "zumpango", "design.cue", "modulus-test.cue")
	out := checktest.Run(t, design, aggregate.Checks)
	out.One("warehouse", "settlement").Is(checks.Passed).Near("q", 16.2*tf, exact).Near("areaRatio", 0.140, integral).
		Near("matrix[3]", 0.3402, exact).Near("headStress", 106.68*tf, published).Near("upperZone", 0.0308, published).Near("lowerZone", 0.0483, published)
	out.One("warehouse", "pier-shaft").Is(checks.Passed).Near("demand", 48.43*tf, published).Near("capacity", 51.17*tf, integral)
	out.One("warehouse", "arching").Is(checks.Passed).Near("demand", 0.90, integral)
	out.One("warehouse", "modulus-test").Is(checks.Passed).Near("measuredStiffness", 8335*tf, published)
	out.One("warehouse", "bulging").Is(checks.Waived, "lakeClay")
	out.One("warehouse", "pier-tip").Is(checks.Failed)
	out.One("warehouse", "composite-bearing").Is(checks.Passed).Noted(checks.Warning, "twice as wide")
	out.One("warehouse", "group-bearing").Is(checks.Failed, "hardClay")

	design.Structures[0].(*model.AggregatePiers).Pier.Spacing.Value = 2.5
	checktest.Run(t, design, aggregate.Checks).One("warehouse", "settlement").Is(checks.Failed).
		Near("headStress", 189.81*tf, published).Near("upperZone", 0.0549, published)
}

func TestWeakerSoilAndWiderSpacingNeverHelp(t *testing.T) {
	design, random := checktest.Example(t, "zumpango", "design.cue"), rand.New(rand.NewPCG(5, 5))
	pier := &design.Structures[0].(*model.AggregatePiers).Pier
	before := checktest.Run(t, design, aggregate.Checks).Results
	for range 40 {
		design.Soils[1+random.IntN(5)].Cu.Value *= 1 - 0.3*random.Float64()
		pier.Spacing.Value += 0.05 * random.Float64()
		after := checktest.Run(t, design, aggregate.Checks).Results
		for i, result := range after {
			if *result.Utilization < *before[i].Utilization*(1-exact) {
				t.Fatalf("%s fell from %g to %g", result.Check, *before[i].Utilization, *result.Utilization)
			}
		}
		before = after
	}
}

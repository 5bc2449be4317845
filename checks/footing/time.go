package footing

import (
	"math"
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
	"github.com/geocue/geocue/internal/loading"
)

const year = 365.25 * 86400

// designLife records the time over which the design asks for secondary compression.
func designLife(c *checks.Calc, f *model.Footing) (life float64, asked bool) {
	secondary := &f.Checks.Settlement.Secondary
	if !secondary.Asked.Value && !secondary.Life.Given {
		return 0, false
	}
	return c.InputOr("t", secondary.Life, 50*year, ""), true
}

func (s settling) hasRates() bool {
	return !slices.ContainsFunc(s.laws, func(law ground.Law) bool { return !law.Soil.Cv.Given })
}

// timeScales returns, for each layer, the time at which its time factor is 1.
func (s settling) timeScales() []float64 {
	scales := make([]float64, len(s.laws))
	for i, law := range s.laws {
		scales[i] = ground.TimeScale(s.Profile, s.Depth.Value, law.Layer)
	}
	return scales
}

func (s settling) recordRates(c *checks.Calc) {
	for _, law := range s.laws {
		c.Input(ground.Of("cv", law.Soil), law.Soil.Cv)
	}
	c.Assumed("clay and silt drain at the base of the footing and into sand and gravel, but not into rock or the bottom of the profile")
}

// creep returns a layer's secondary compression at a time factor: Zeevaert's viscous term
// β log10(1 + ξ Tv) on its primary compression, or else Cα for each tenfold of time after U is 95 %.
func creep(law ground.Law, primary, timeFactor float64) float64 {
	const endOfPrimary = 1.129
	soil := law.Soil
	if soil.Viscosity.Beta.Given {
		return primary * soil.Viscosity.Beta.Value * math.Log10(1+soil.Viscosity.Xi.Value*timeFactor)
	}
	if primary <= 0 {
		return 0
	}
	return law.Thickness() * soil.Calpha.Value / (1 + soil.E0.Value) * math.Log10(max(1, timeFactor/endOfPrimary))
}

func recordCreep(c *checks.Calc, soil *model.Soil) {
	if soil.Viscosity.Beta.Given {
		c.Input(ground.Of("beta", soil), soil.Viscosity.Beta)
		c.Input(ground.Of("xi", soil), soil.Viscosity.Xi)
	} else {
		c.Input(ground.Of("Calpha", soil), soil.Calpha)
		c.Input(ground.Of("e0", soil), soil.E0)
	}
}

const creepFormula = "the sum over the layers of consolidation beta log10(1 + xi Tv), or of H Calpha log10(Tv / 1.129) / (1 + e0)"

// secondary records the secondary compression at the end of the design life.
func (s settling) secondary(c *checks.Calc, shares []float64, life float64) float64 {
	s.recordRates(c)
	table := checks.Table{Name: "secondary", Columns: []checks.Column{{Name: "Tv"}, {Name: "compression", Unit: model.Length}}}
	total := 0.0
	for i, scale := range s.timeScales() {
		recordCreep(c, s.laws[i].Soil)
		share := creep(s.laws[i], shares[i], life/scale)
		table.Add(s.laws[i].Soil.Name, life/scale, share)
		total += share
	}
	c.Table(table)
	return c.Found("secondary", creepFormula, total, model.Length)
}

// An increment is what one stage's loads add to each layer's final consolidation, and how long ago they came.
type increment struct {
	shares []float64
	age    float64
}

// history returns the increments up to the end of a stage, and the ground as then loaded. It is nil if the ground lifts.
func (s settling) history(c *checks.Calc, last int) (increments []increment, centre patches) {
	before := make([]float64, len(s.laws))
	for i, stage := range s.Stages[:last+1] {
		if !stage.Wait.Given {
			continue // its loads come with the next stage's
		}
		centre = patches{[]patch{patchOf(s.Footing, loadsAt(s.Footing, i))}, s.around.others}.at(0, 0)
		after := s.consolidation(centre)
		if s.floats(c, after) {
			return nil, centre
		}
		added := slices.Clone(after)
		for layer := range added {
			added[layer] -= before[layer]
		}
		increments, before = append(increments, increment{shares: added}), after
		wait := c.Input("wait["+stage.Name.Value+"]", stage.Wait)
		for k := range increments {
			increments[k].age += wait
		}
	}
	return increments, centre
}

// settleByStage gives the settlement at the end of a stage. Each stage's loads consolidate from that stage's start.
func settleByStage(c *checks.Calc, f *model.Footing, last int) {
	c.At(f.Stages[last])
	built := *f
	built.Loads = loadsAt(f, last)
	netPressure(c, &built)
	limit := loading.SettlementLimit(c, f.Adjoining.Value)
	s, ready := newSettling(c, f, c.Case().Method)
	if s.recordRates(c); !ready || c.Stopped() {
		return
	}
	increments, centre := s.history(c, last)
	if increments == nil {
		return
	}
	elapsed := c.Found("time", "since the first stage", increments[0].age, model.Time)
	immediate := s.immediate.record(c, centre)
	consolidation, secondary := s.progress(c, increments, elapsed)
	total := immediate + c.Found("consolidation", "the sum over the layers and the stages of the final compression times U(Tv)", consolidation, model.Length)
	formula := "immediate + consolidation"
	if secondary != 0 {
		formula, total = formula+" + secondary", total+c.Found("secondary", creepFormula, secondary, model.Length)
	}
	if f.Checks.Settlement.Recompression.Value {
		c.Assumed("the recompression is complete at every stage")
		formula, total = formula+" + recompression", total+s.recompression(c)
	}
	compareMovement(c, c.Step("settlement", formula, total, model.Length), limit)
}

// progress sums how far each layer has come. The viscous term counts wherever a soil has one, and Cα when asked for.
func (s settling) progress(c *checks.Calc, increments []increment, elapsed float64) (consolidation, secondary float64) {
	asked := s.Checks.Settlement.Secondary.Asked.Value || s.Checks.Settlement.Secondary.Life.Given
	table := checks.Table{Name: "consolidation", Columns: []checks.Column{
		{Name: "final", Unit: model.Length}, {Name: "Tv"}, {Name: "U"}, {Name: "compression", Unit: model.Length},
	}}
	for i, scale := range s.timeScales() {
		law, viscous := s.laws[i], s.laws[i].Soil.Viscosity.Beta.Given
		final, reached := 0.0, 0.0
		for _, step := range increments {
			final, reached = final+step.shares[i], reached+step.shares[i]*ground.Degree(step.age/scale)
			if viscous {
				secondary += creep(law, step.shares[i], step.age/scale)
			}
		}
		if viscous || asked {
			recordCreep(c, law.Soil)
		}
		if asked && !viscous {
			secondary += creep(law, final, elapsed/scale)
		}
		table.Add(law.Soil.Name, final, elapsed/scale, ground.Degree(elapsed/scale), reached)
		consolidation += reached
	}
	c.Table(table)
	return consolidation, secondary
}

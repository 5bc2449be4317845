package numeric

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/fem"
)

var equilibrium = &checks.Check{
	ID: "fem-equilibrium", Kinds: everyKind, Slow: true, When: analysed, WhenDoc: "with `fem`",
	Doc:    "Whether each stage of an analysis reaches equilibrium under service loads. A collapse fails, with the share of the stage that was carried. A stage that merely does not converge is an error.",
	Source: "Jiménez Ramírez (2018), chapter 4",
	Run: func(p *checks.Pass) {
		eachPhase(p, func(*plan) bool { return true }, func(r reading) { r.result("", r.equilibrium) })
	},
}

// largeMovement is the share of the model's height over which small-strain theory is doubtful.
const largeMovement = 0.05

func (r reading) equilibrium(c *checks.Calc) {
	if r.first == 0 {
		c.AdoptSteps(r.draft)
	}
	if r.state == nil {
		if stop := r.stopIn(r.phase); stop != nil && stop.Mechanism != nil {
			c.Draw(func() checks.Figure { return r.mechanism("Mechanism of collapse", stop.Mechanism) })
		}
		r.unreached(c)
		return
	}
	field := r.state.Field
	largest, low, high := 0.0, math.Inf(1), math.Inf(-1)
	for i, u := range field.Displacement {
		largest, low, high = max(largest, size(u)), min(low, field.Nodes[i].Y), max(high, field.Nodes[i].Y)
	}
	c.Found("displacement", "the largest in the ground", largest, model.Length)
	c.Found("elements", "in the mesh", float64(r.Elements), model.Dimensionless)
	c.Found("residual", "the force out of balance, over the stage's change in force", r.Stages[r.last].Residual, model.Dimensionless)
	if r.has(fem.Undrained) {
		c.Found("excessPorePressure", "the largest mean of an element, in magnitude", largestExcess(field), model.Stress)
	}
	if largest > largeMovement*(high-low) {
		c.Warnf(r.options, "the ground moves by over a twentieth of the model's height, beyond the small strains that the analysis assumes")
	}
	if !r.canFail() {
		c.Notef("elastic soil cannot fail, so equilibrium says nothing of strength")
	}
	c.Draw(func() checks.Figure { return r.contours("Displacement", field, "Displacement", model.Length) })
	c.Holds("")
}

func largestExcess(field *fem.Field) (excess float64) {
	for _, e := range field.Elements {
		excess = max(excess, math.Abs(e.Excess))
	}
	return excess
}

func size(p fem.Point) float64 { return math.Hypot(p.X, p.Y) }

package aggregate

import (
	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/shallow"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/loading"
)

var sliding = &checks.Check{
	ID:      "sliding",
	Kinds:   kinds,
	Doc:     "The horizontal load against the soil under the base, as for a footing, with no help from the piers or the platform's weight.",
	Source:  "statics",
	When:    func(p *checks.Pass) bool { return len(loading.Holding(combinations(p), loading.Pushes)) > 0 },
	WhenDoc: "with a horizontal load",
	Run: func(p *checks.Pass) {
		asFooting(p, loading.Pushes, func(c *checks.Calc, base shallow.Base, loads shallow.Loads) {
			shallow.Sliding(c, base, loads, &piersOf(p).Checks.Sliding)
		})
	},
}

var overturning = &checks.Check{
	ID:      "overturning",
	Kinds:   kinds,
	Doc:     "The moment against that of the weight, as for a footing, with no help from the platform's weight.",
	Source:  "statics",
	When:    func(p *checks.Pass) bool { return len(loading.Holding(combinations(p), loading.Turns)) > 0 },
	WhenDoc: "with a moment",
	Run:     func(p *checks.Pass) { asFooting(p, loading.Turns, shallow.Overturning) },
}

// asFooting checks the base as a rigid body, in each combination that holds a load of some sort.
func asFooting(p *checks.Pass, sort func(*model.Load) bool, work func(*checks.Calc, shallow.Base, shallow.Loads)) {
	a := piersOf(p)
	shallow.Each(p, checks.Case{}, loading.Holding(combinations(p), sort), func(c *checks.Calc, loads shallow.Loads) {
		work(c, shallow.Base{
			Profile: a.Profile, Shape: model.Rectangle, Width: c.Input("width", a.Width), Length: c.Input("length", a.Length), Depth: c.Input("D", a.Depth),
		}, loads)
	})
}

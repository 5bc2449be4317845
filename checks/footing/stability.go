package footing

import (
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/shallow"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/loading"
)

var (
	pushed = holding(func(l *model.Load) bool { return l.Horizontal.Across.Value != 0 || l.Horizontal.Along.Value != 0 })
	turned = holding(func(l *model.Load) bool { return l.Moment.Across.Value != 0 || l.Moment.Along.Value != 0 })
	lifted = holding(func(l *model.Load) bool { return l.Vertical.Value < 0 || l.Pressure.Value < 0 })
)

func inAnyCombination(test func(loading.Combination) bool) func(*checks.Pass) bool {
	return func(p *checks.Pass) bool { return slices.ContainsFunc(combinations(p), test) }
}

// orStatic widens a test to the static combination if none passes it, so that a named check still has a result.
func orStatic(p *checks.Pass, test func(loading.Combination) bool) func(loading.Combination) bool {
	if inAnyCombination(test)(p) {
		return test
	}
	return func(k loading.Combination) bool { return !k.Accidental }
}

var sliding = &checks.Check{
	ID:    "sliding",
	Kinds: kinds,
	Doc: "The horizontal load against cu B L on clay and silt, or the effective vertical load times tan δ on sand. " +
		"A variable load's weight counts only if that load itself pushes or turns the base.",
	Source:  "statics",
	When:    inAnyCombination(pushed),
	WhenDoc: "with a horizontal load",
	Run: func(p *checks.Pass) {
		eachCombination(p, checks.Case{}, orStatic(p, pushed), func(c *checks.Calc, base shallow.Base, loads shallow.Loads) {
			shallow.Sliding(c, base, loads, &footingOf(p).Checks.Sliding)
		})
	},
}

var overturning = &checks.Check{
	ID:      "overturning",
	Kinds:   kinds,
	Doc:     "The moment against that of the weight, less the water's uplift, about the worse edge.",
	Source:  "statics",
	When:    inAnyCombination(turned),
	WhenDoc: "with a moment",
	Run: func(p *checks.Pass) {
		eachCombination(p, checks.Case{}, orStatic(p, turned), shallow.Overturning)
	},
}

var flotation = &checks.Check{
	ID:     "flotation",
	Kinds:  kinds,
	Doc:    "The water's uplift on the base, and any upward load, against the permanent loads.",
	Source: "statics",
	When: func(p *checks.Pass) bool {
		f := footingOf(p)
		return f.Profile.PorePressure(f.Depth.Value) > 0 || inAnyCombination(lifted)(p)
	},
	WhenDoc: "with the base under water, or an upward load",
	Run: func(p *checks.Pass) {
		eachCombination(p, checks.Case{}, func(k loading.Combination) bool { return !k.Accidental || lifted(k) }, shallow.Flotation)
	},
}

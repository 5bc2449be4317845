package footing

import (
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/shallow"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/loading"
)

func lifts(load *model.Load) bool { return load.Vertical.Value < 0 || load.Pressure.Value < 0 }

func hasLoad(sort func(*model.Load) bool) func(*checks.Pass) bool {
	return func(p *checks.Pass) bool { return len(loading.Holding(combinations(p), sort)) > 0 }
}

// holdingOrStatic chooses the combinations with a load of some sort, or else static, so that a named check still has a result.
func holdingOrStatic(p *checks.Pass, sort func(*model.Load) bool) choice {
	if hasLoad(sort)(p) {
		return func(all []loading.Combination) []loading.Combination { return loading.Holding(all, sort) }
	}
	return static
}

func static(all []loading.Combination) []loading.Combination {
	return slices.DeleteFunc(slices.Clone(all), func(k loading.Combination) bool { return k.Accidental })
}

func staticAndLifted(all []loading.Combination) []loading.Combination {
	return append(static(all), slices.DeleteFunc(loading.Holding(all, lifts), func(k loading.Combination) bool { return !k.Accidental })...)
}

var sliding = &checks.Check{
	ID:    "sliding",
	Kinds: kinds,
	Doc: "The horizontal load against cu B L on clay and silt, or the effective vertical load times tan δ on sand. " +
		"A variable load's weight counts only if that load itself pushes or turns the base.",
	Source:  "statics",
	When:    hasLoad(loading.Pushes),
	WhenDoc: "with a horizontal load",
	Run: func(p *checks.Pass) {
		eachCombination(p, checks.Case{}, holdingOrStatic(p, loading.Pushes), func(c *checks.Calc, base shallow.Base, loads shallow.Loads) {
			shallow.Sliding(c, base, loads, &footingOf(p).Checks.Sliding)
		})
	},
}

var overturning = &checks.Check{
	ID:      "overturning",
	Kinds:   kinds,
	Doc:     "The moment against that of the weight, less the water's uplift, about the worse edge.",
	Source:  "statics",
	When:    hasLoad(loading.Turns),
	WhenDoc: "with a moment",
	Run: func(p *checks.Pass) {
		eachCombination(p, checks.Case{}, holdingOrStatic(p, loading.Turns), shallow.Overturning)
	},
}

var flotation = &checks.Check{
	ID:     "flotation",
	Kinds:  kinds,
	Doc:    "The water's uplift on the base, and any upward load, against the permanent loads.",
	Source: "statics",
	When: func(p *checks.Pass) bool {
		f := footingOf(p)
		return f.Profile.PorePressure(f.Depth.Value) > 0 || hasLoad(lifts)(p)
	},
	WhenDoc: "with the base under water, or an upward load",
	Run: func(p *checks.Pass) {
		eachCombination(p, checks.Case{}, staticAndLifted, shallow.Flotation)
	},
}

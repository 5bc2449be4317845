package loading

import (
	"slices"

	"github.com/geocue/geocue/eval/model"
)

// Pushes reports whether a load has a horizontal force.
func Pushes(load *model.Load) bool {
	return load.Horizontal.Across.Value != 0 || load.Horizontal.Along.Value != 0
}

// Turns reports whether a load has a moment.
func Turns(load *model.Load) bool {
	return load.Moment.Across.Value != 0 || load.Moment.Along.Value != 0
}

// Holding returns the combinations that hold a load of some sort.
func Holding(combinations []Combination, sort func(*model.Load) bool) []Combination {
	return slices.DeleteFunc(slices.Clone(combinations), func(k Combination) bool {
		return !slices.ContainsFunc(k.Alternatives, func(loads []*model.Load) bool { return slices.ContainsFunc(loads, sort) })
	})
}

package diff

import (
	"math"
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

// A State says how the two sides of a design stand to each other.
type State string

// The states.
const (
	Unchanged   State = "unchanged"
	Changed     State = "changed"
	New         State = "new"
	Deleted     State = "deleted"
	InvalidBase State = "invalid-base"
	Invalid     State = "invalid" // now, so that it has no results
)

// A Design is what changed in one design.
type Design struct {
	Path          string
	State         State
	Before, After *checks.Outcome // nil where it does not exist
	Results       []Pair          // every case of either side, those of the working tree first
	Loosened      []Loosening
	Inputs        []InputChange
}

// A Pair is one case before and after. One of the two may be nil.
type Pair struct{ Before, After *checks.Result }

// An InputChange is a resolved input that differs. One of the two may be nil.
type InputChange struct{ Before, After *model.Input }

func fails(r *checks.Result) bool { return r != nil && r.Status.Gravity() >= checks.Failed.Gravity() }

// NewFailure reports whether the case fails, or cannot run, and did not do the same before.
// So does one that now needs a waiver, or an old waiver would hide it.
func (p Pair) NewFailure() bool {
	if p.After != nil && p.After.Status == checks.Waived {
		return p.Before == nil || p.Before.Status.Gravity() < checks.Waived.Gravity()
	}
	return fails(p.After) && (p.Before == nil || p.Before.Status != p.After.Status)
}

// Changed passes over differences that rounding alone could make.
func (p Pair) Changed() bool {
	if p.Before == nil || p.After == nil {
		return true
	}
	near := func(a, b float64) bool { return math.Abs(a-b) <= 1e-9*max(math.Abs(a), math.Abs(b)) }
	return p.Before.Status != p.After.Status || !slices.EqualFunc(numbers(p.Before), numbers(p.After), near)
}

// numbers returns what a result shows: its verdict's numbers, or else its values.
func numbers(r *checks.Result) []float64 {
	var list []float64
	for _, number := range []*float64{r.Utilization, r.SafetyFactor, r.RequiredSafetyFactor} {
		if number != nil {
			list = append(list, *number)
		}
	}
	for _, measure := range []*checks.Measure{r.Demand, r.Capacity} {
		if measure != nil {
			list = append(list, measure.Value)
		}
	}
	if len(list) == 0 {
		for _, value := range r.Values {
			list = append(list, value.Value)
		}
	}
	return list
}

func (p Pair) either() *checks.Result {
	if p.After != nil {
		return p.After
	}
	return p.Before
}

func (c InputChange) either() *model.Input {
	if c.After != nil {
		return c.After
	}
	return c.Before
}

func compare(path string, before, after *checks.Outcome) Design {
	d := Design{Path: path, Before: before, After: after}
	var was, now []checks.Result
	if before != nil {
		was = before.Results
	}
	switch {
	case after == nil:
		d.State = Deleted
	case !after.Design.Valid():
		d.State = Invalid
		return d
	case before == nil:
		d.State, now = New, after.Results
	case !before.Design.Valid():
		d.State, now = InvalidBase, after.Results
	default:
		d.State, now = Unchanged, after.Results
		d.Inputs = changedInputs(before.Design.Inputs, after.Design.Inputs)
	}
	type identity struct {
		structure, check string
		checks.Case
	}
	join(was, now, func(r *checks.Result) identity { return identity{r.Structure, r.Check, r.Case} }, func(before, after *checks.Result) {
		d.Results = append(d.Results, Pair{before, after})
	})
	if d.State == Unchanged && (len(d.Inputs) > 0 || slices.ContainsFunc(d.Results, Pair.Changed)) {
		d.State = Changed
	}
	d.Loosened = loosenings(&d)
	return d
}

func changedInputs(was, now []model.Input) []InputChange {
	var changes []InputChange
	join(was, now, func(input *model.Input) string { return input.Path }, func(before, after *model.Input) {
		if before == nil || after == nil || before.Text != after.Text {
			changes = append(changes, InputChange{before, after})
		}
	})
	return changes
}

// join visits each item of now with the one of was that has its key, or nil, and then those that only was has.
func join[T any, K comparable](was, now []T, key func(*T) K, visit func(before, after *T)) {
	left := make(map[K][]*T, len(was))
	for i := range was {
		left[key(&was[i])] = append(left[key(&was[i])], &was[i])
	}
	for i := range now {
		var before *T
		if k := key(&now[i]); len(left[k]) > 0 {
			before, left[k] = left[k][0], left[k][1:]
		}
		visit(before, &now[i])
	}
	for i := range was {
		if slices.Contains(left[key(&was[i])], &was[i]) {
			visit(&was[i], nil)
		}
	}
}

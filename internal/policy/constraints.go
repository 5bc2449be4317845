package policy

import (
	"context"
	"reflect"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/criteria"
)

// constraints applies what the policy says of the design's own fields.
func (a *audit) constraints(ctx context.Context) {
	breaches, err := a.policy.Breaches(ctx, a.outcome.Design, a.taken())
	if err != nil {
		a.breaches.Errorf(model.Origin{}, "the policy could not be applied: %v", err)
	}
	for _, b := range breaches {
		switch {
		case b.Reason != "":
			a.breach(b.Field, b.Rule, "a rule cannot be decided here (%s)", b.Reason)
		case b.Missing:
			a.missing(b)
		case len(b.Values) > 0 && b.Values[0].Form != model.EmptyInput:
			a.breach(b.Field, b.Rule, "%s", a.describe(b))
		default:
			a.breach(b.Field, b.Rule, "it conflicts with a rule")
		}
	}
}

func (a *audit) describe(b eval.Breach) string {
	design := a.outcome.Design
	var shown []string
	for _, value := range b.Values {
		shown = append(shown, criteria.Show(value, design))
	}
	gives := func(input model.Input) bool {
		return input.Path == b.Field.Path || strings.HasPrefix(input.Path, b.Field.Path+"[")
	}
	if !slices.ContainsFunc(design.Inputs, gives) {
		return "its default is " + strings.Join(shown, " and ")
	}
	return "it is " + strings.Join(shown, " and ")
}

// missing reports a field that is neither given nor taken. A rule on a check's options asks nothing of a check that
// the structure does not call for, unless it is one that runs only by name: leaving that out would dodge the rule.
func (a *audit) missing(b eval.Breach) {
	i := slices.IndexFunc(a.subjects, func(s subject) bool {
		return len(b.Path) >= 4 && slices.Equal(b.Path[:4], []string{"structures", s.structure.Name, "checks", s.check.ID})
	})
	if i < 0 {
		a.breach(b.Field, b.Rule, notTaken)
		return
	}
	s := a.subjects[i]
	onlyByName := reflect.ValueOf(s.check.When).Pointer() == reflect.ValueOf(checks.WhenNamed).Pointer()
	switch {
	case s.unsettled, s.ran() && b.Path[len(b.Path)-1] == "method": // it had no choice of method, as a cantilever has none
	case !s.ran() && (len(b.Path) == 4 || onlyByName):
		a.breach(s.options, b.Rule, "the check does not run until it is named or given its input")
	case len(s.governing) > 0:
		a.breach(model.Origin{Path: b.Field.Path, Pos: s.options.Pos}, b.Rule, notTaken)
	}
}

// taken lists what the design amounts to beyond its own words: the checks that ran, their methods and their defaults.
func (a *audit) taken() []model.Input {
	var taken []model.Input
	for _, s := range a.subjects {
		if s.ran() {
			taken = append(taken, model.Input{Path: s.options.Path, Form: model.EmptyInput, Text: "{}", Pos: s.options.Pos})
		}
		for _, method := range s.methods() {
			at := s.methodField()
			taken = append(taken, model.Input{Path: at.Path, Form: model.TextInput, Text: method, Pos: at.Pos})
		}
	}
	return append(taken, extremes(criteria.Taken(a.outcome))...)
}

// extremes keeps the least and the greatest number of each field, which is all that a bound needs.
func extremes(values []model.Input) []model.Input {
	var kept []model.Input
	first := map[string]int{}
	for _, value := range values {
		i, known := first[value.Path]
		switch {
		case value.Form != model.NumberInput:
			kept = append(kept, value)
		case !known:
			first[value.Path] = len(kept)
			kept = append(kept, value, value)
		case value.Value < kept[i].Value:
			kept[i] = value
		case value.Value > kept[i+1].Value:
			kept[i+1] = value
		}
	}
	return kept
}

// Package policy holds outcomes to a firm's rules. It changes no result: a breach is an error at the design's line.
package policy

import (
	"cmp"
	"context"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/shape"
)

// Breaches returns an error for each rule that an outcome breaks. The outcome must come from a run of all the checks
// in list; the rules on slow checks that it has still to run are passed over.
func Breaches(ctx context.Context, policy *eval.Policy, outcome checks.Outcome, list []*checks.Check) model.Diagnostics {
	if !outcome.Design.Valid() || ctx.Err() != nil {
		return nil
	}
	a := audit{policy: policy, outcome: outcome, subjects: subjectsOf(outcome, list)}
	a.rules()
	a.constraints(ctx)
	return a.breaches.Sorted()
}

type audit struct {
	policy   *eval.Policy
	outcome  checks.Outcome
	subjects []subject
	breaches model.Diagnostics
}

// breach adds an error at a field of the design that names the rule's line too.
func (a *audit) breach(at model.Located, rule model.Pos, format string, args ...any) {
	source := a.policy.Source
	line, _ := source.SourceLine(rule)
	if rule.File == "" {
		for name := range source.Sources {
			rule.File = max(rule.File, name)
		}
	}
	rule.File = path.Join(source.Path, rule.File)
	text := fmt.Sprintf(format, args...) + ", which breaks the policy at " + rule.String()
	// A longer line holds several rules, and would hide the one that is meant.
	if line = strings.Join(strings.Fields(line), " "); line != "" && len(line) <= 100 {
		text += " (" + line + ")"
	}
	a.breaches.Errorf(at, "%s", text)
}

// A subject is one check that a structure's kind has, whether it ran or not.
type subject struct {
	structure *model.Common
	check     *checks.Check
	options   *model.CheckOptions
	governing []checks.Result // those not only compared
	unsettled bool            // it is still to run, or could not run, so its defaults are unknown
}

func subjectsOf(outcome checks.Outcome, list []*checks.Check) []subject {
	type key struct{ structure, check string }
	results := map[key][]checks.Result{}
	for _, r := range outcome.Results {
		if !r.Compared {
			results[key{r.Structure, r.Check}] = append(results[key{r.Structure, r.Check}], r)
		}
	}
	var subjects []subject
	for _, structure := range outcome.Design.Structures {
		base := structure.Base()
		for _, check := range list {
			if !slices.Contains(check.Kinds, base.Kind.Value) {
				continue
			}
			s := subject{structure: base, check: check, options: base.Options(check.ID), governing: results[key{base.Name, check.ID}]}
			s.unsettled = outcome.Pending > 0 && len(s.governing) == 0 && (check.Slow || check.SlowWhen != nil) ||
				slices.ContainsFunc(s.governing, func(r checks.Result) bool { return r.Status == checks.Error })
			subjects = append(subjects, s)
		}
	}
	return subjects
}

// ran is also true of a check that found nothing to test, such as uplift with no permeable layer.
func (s subject) ran() bool { return len(s.governing) > 0 || s.options.Given || s.check.When == nil }

// methods returns the methods that had to pass, among those that a design can choose.
func (s subject) methods() []string {
	var names []string
	offered := s.option("method").Words()
	for _, r := range s.governing {
		if slices.Contains(offered, r.Method) && !slices.Contains(names, r.Method) {
			names = append(names, r.Method)
		}
	}
	return names
}

// option is empty if the check has no such option for this kind of structure.
func (s subject) option(name string) shape.Scope {
	return shape.ChecksOf(s.structure.Kind.Value).Enter(s.check.ID, "").Enter(name, "")
}

// methodField is where the design chooses the check's methods, or would.
func (s subject) methodField() model.Origin {
	at := model.Origin{Path: s.options.Path + ".method", Pos: s.options.Pos}
	if len(s.options.Method) > 0 {
		at.Pos = cmp.Or(s.options.Method[0].Pos, at.Pos)
	}
	return at
}

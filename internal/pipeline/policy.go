package pipeline

import (
	"context"
	"errors"
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/all"
	"github.com/geocue/geocue/eval"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/policy"
)

type policyKey struct{}

// WithPolicy puts a policy's files in force for every [Targets], [Find] and [Run] under the context,
// so that no command can take the flag and then forget it. With no files there is no policy.
func WithPolicy(ctx context.Context, files []string) context.Context {
	return context.WithValue(ctx, policyKey{}, files)
}

// PolicyFiles returns the files of the policy in force.
func PolicyFiles(ctx context.Context) []string {
	files, _ := ctx.Value(policyKey{}).([]string)
	return files
}

// Targets is [eval.Find] without the policy's files, which may lie among the designs.
func Targets(ctx context.Context, args []string) ([]eval.Target, error) {
	targets, err := eval.Find(args...)
	if files := PolicyFiles(ctx); err == nil && len(files) > 0 {
		if targets = eval.Apart(targets, files...); len(targets) == 0 {
			err = errors.New("there is no design here, only the policy")
		}
	}
	return targets, err
}

// A Checker checks one design under the policy in force, if there is one.
type Checker struct{ policy *eval.Policy }

// NewChecker reads the policy in force. If that is invalid, it returns the outcome that says why.
func NewChecker(ctx context.Context) (Checker, []checks.Outcome) {
	files := PolicyFiles(ctx)
	if len(files) == 0 {
		return Checker{}, nil
	}
	rules := eval.LoadPolicy(ctx, files...)
	if !rules.Source.Valid() {
		return Checker{}, []checks.Outcome{{Design: rules.Source, Status: checks.Error, Diagnostics: rules.Source.Diagnostics}}
	}
	return Checker{rules}, nil
}

// Check is [checks.Run] with every check. Under a policy, settings.Only hides no failure and no breach.
func (c Checker) Check(ctx context.Context, design *model.Design, settings checks.Settings) checks.Outcome {
	if c.policy == nil {
		return checks.Run(ctx, design, all.Checks(), settings)
	}
	everything := settings
	everything.Only = nil
	outcome := checks.Run(ctx, design, all.Checks(), everything)
	if breaches := policy.Breaches(ctx, c.policy, outcome, all.Checks()); len(breaches) > 0 {
		outcome.Status, outcome.Diagnostics = checks.Error, slices.Concat(outcome.Diagnostics, breaches).Sorted()
	}
	if len(settings.Only) > 0 {
		outcome.Results = slices.DeleteFunc(outcome.Results, func(r checks.Result) bool {
			return !settings.Selects(r.Structure, r.Check) && r.Status.Gravity() < checks.Failed.Gravity()
		})
	}
	return outcome
}

// Breaches returns what the policy can tell of a design from its hand checks alone.
func (c Checker) Breaches(ctx context.Context, design *model.Design) model.Diagnostics {
	if c.policy == nil {
		return nil
	}
	return policy.Breaches(ctx, c.policy, checks.Run(ctx, design, all.Checks(), checks.Settings{SkipSlow: true}), all.Checks())
}

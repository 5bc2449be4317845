// Package pipeline loads designs and runs every check on them.
package pipeline

import (
	"context"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval"
	"github.com/geocue/geocue/eval/model"
)

// Load loads designs in parallel, in the order of their targets.
func Load(ctx context.Context, targets []eval.Target) []*model.Design {
	return inParallel(targets, func(target eval.Target) *model.Design { return eval.Load(ctx, target) })
}

// Run checks designs in parallel. Where settings.Only matches something, it drops the designs in which it matches nothing.
func Run(ctx context.Context, designs []*model.Design, settings checks.Settings) []checks.Outcome {
	checker, refused := NewChecker(ctx)
	if refused != nil {
		return refused
	}
	outcomes := inParallel(designs, func(design *model.Design) checks.Outcome {
		own := settings
		if len(designs) > 1 && settings.Export != nil { // two designs may name their structures alike
			prefix := strings.Trim(strings.NewReplacer("/", "-", ":", "", ".", "").Replace(design.Path), "-")
			own.Export = func(name string, content []byte) error {
				return settings.Export(strings.TrimPrefix(prefix+"-"+name, "-"), content)
			}
		}
		return checker.Check(ctx, design, own)
	})
	matched := func(o checks.Outcome) bool { return len(o.Results) > 0 || o.Pending > 0 }
	if len(settings.Only) > 0 && ctx.Err() == nil && slices.ContainsFunc(outcomes, matched) {
		return slices.DeleteFunc(outcomes, func(o checks.Outcome) bool {
			return o.Design.Valid() && !matched(o) && (checker.policy == nil || o.Status == checks.Passed)
		})
	}
	for i, outcome := range outcomes {
		if !matched(outcome) && outcome.Status == checks.Passed { // under a policy, which runs everything
			outcomes[i] = checks.Run(ctx, outcome.Design, nil, settings)
		}
	}
	return outcomes
}

// Find is [Targets] and [Load]. Arguments that name no design give one invalid design that says why.
func Find(ctx context.Context, args []string) []*model.Design {
	targets, err := Targets(ctx, args)
	if err != nil {
		return Unfound(err)
	}
	return Load(ctx, targets)
}

// Unfound returns one invalid design that says why there are no others.
func Unfound(err error) []*model.Design {
	design := &model.Design{Path: "."}
	design.Diagnostics.Errorf(model.Origin{}, "%v", err)
	return []*model.Design{design}
}

func inParallel[In, Out any](inputs []In, work func(In) Out) []Out {
	outputs := make([]Out, len(inputs))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, input := range inputs {
		group.Go(func() error {
			outputs[i] = work(input)
			return nil
		})
	}
	_ = group.Wait()
	return outputs
}

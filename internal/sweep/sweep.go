// Package sweep checks a design over a grid of values of some of its inputs, and finds where it passes.
package sweep

import (
	"context"
	"fmt"
	"runtime"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/pipeline"
	"github.com/geocue/geocue/internal/report"
)

// A Plan says what to vary and what to check.
type Plan struct {
	Axes     []Axis
	Settings checks.Settings
	Stage    string                // the last stage that counts; empty for all
	Progress func(done, total int) // may be nil; called from one goroutine at a time
}

// A Sweep is what a plan found.
type Sweep struct {
	Plan
	Design *model.Design // as written; if it is invalid there are no points
	Points []Point       // the last axis runs fastest
}

// A Point is the design at one value of each axis.
type Point struct {
	At          []int           // the index of each axis's value
	Status      checks.Status   // info if nothing had a limit to meet
	Results     []checks.Result // each check's governing one, without its worked calculation
	Diagnostics model.Diagnostics
}

// Run checks a design at every point. A point that cannot be checked has the status error; it does not end the run.
func Run(ctx context.Context, target eval.Target, plan Plan) (*Sweep, error) {
	count, paths := 1, []string{}
	for _, axis := range plan.Axes {
		if count *= len(axis.Values); count > MaxPoints {
			return nil, fmt.Errorf("the ranges together are over the limit of %d points; take longer steps", MaxPoints)
		}
		paths = append(paths, axis.Path)
	}
	study, err := eval.NewStudy(ctx, target, paths...)
	if err != nil {
		return nil, err
	}
	s := &Sweep{Plan: plan, Design: study.Design}
	if !s.Design.Valid() {
		return s, nil
	}
	checker, refused := pipeline.NewChecker(ctx)
	if refused != nil {
		s.Design = refused[0].Design
		return s, nil
	}
	if err := s.requireStage(); err != nil {
		return nil, err
	}
	s.Axes, s.Points = slices.Clone(s.Axes), make([]Point, count)
	for i := range s.Axes {
		s.Axes[i].Path = study.Paths[i]
	}
	for i := range s.Points {
		s.Points[i].At = s.indices(i)
	}
	s.checkAll(ctx, study, checker)
	if ctx.Err() != nil {
		return nil, fmt.Errorf("the sweep was stopped before it finished: %w", ctx.Err())
	}
	return s, nil
}

func (s *Sweep) requireStage() error {
	var known []string
	for _, structure := range s.Design.Structures {
		for _, name := range structure.Base().StageNames {
			known = append(known, name.Value)
		}
	}
	if s.Stage != "" && !slices.Contains(known, s.Stage) {
		return fmt.Errorf("unknown stage %q; %s", s.Stage, model.Suggest(s.Stage, known))
	}
	return nil
}

func (s *Sweep) indices(point int) []int {
	at := make([]int, len(s.Axes))
	for i, axis := range slices.Backward(s.Axes) {
		point, at[i] = point/len(axis.Values), point%len(axis.Values)
	}
	return at
}

// Values writes the value of each axis at a point.
func (s *Sweep) Values(p Point) []string {
	values := make([]string, len(s.Axes))
	for i, axis := range s.Axes {
		values[i] = axis.Text(p.At[i])
	}
	return values
}

// checkAll works in batches: large enough to repay starting CUE, small enough to keep every core busy.
func (s *Sweep) checkAll(ctx context.Context, study *eval.Study, checker pipeline.Checker) {
	const largestBatch = 125
	var group errgroup.Group
	var progress sync.Mutex
	workers, done := runtime.GOMAXPROCS(0), 0
	group.SetLimit(workers)
	for batch := range slices.Chunk(s.Points, min(largestBatch, 1+len(s.Points)/(4*workers))) {
		group.Go(func() error {
			var values [][]string
			for _, point := range batch {
				values = append(values, s.Values(point))
			}
			for design := range study.Variants(ctx, values) {
				if ctx.Err() != nil {
					break
				}
				batch[0].record(checker.Check(ctx, design, s.Settings), s.Stage)
				batch = batch[1:]
				progress.Lock()
				if done++; s.Progress != nil {
					s.Progress(done, len(s.Points))
				}
				progress.Unlock()
			}
			return nil
		})
	}
	_ = group.Wait()
}

func (p *Point) record(outcome checks.Outcome, stage string) {
	if stage != "" && len(outcome.Results) > 0 {
		stopAt(&outcome, stage)
	}
	p.Status = outcome.Status
	if p.Status == checks.Passed && !slices.ContainsFunc(outcome.Results, func(r checks.Result) bool { return r.Status != checks.Info }) {
		p.Status = checks.Info
	}
	p.Diagnostics = slices.DeleteFunc(outcome.Diagnostics, func(d model.Diagnostic) bool { return d.Severity == model.Note })
	p.Results = report.Governing(outcome.Results)
	for i := range p.Results {
		result := &p.Results[i]
		result.Steps, result.Tables, result.Figures = nil, nil, nil
	}
}

// stopAt drops the results of the stages after one. Earlier stages must still stand, and so does an error anywhere.
func stopAt(outcome *checks.Outcome, stage string) {
	for _, structure := range outcome.Design.Structures {
		base := structure.Base()
		index := func(name string) int {
			return slices.IndexFunc(base.StageNames, func(t model.Text) bool { return t.Value == name })
		}
		if last := index(stage); last >= 0 {
			outcome.Results = slices.DeleteFunc(outcome.Results, func(r checks.Result) bool { return r.Structure == base.Name && index(r.Stage) > last })
		}
	}
	switch {
	case len(outcome.Results) == 0:
		outcome.Diagnostics.Errorf(model.Origin{}, "nothing was checked by the stage %q", stage)
		outcome.Status = checks.Error
	case outcome.Status == checks.Failed && !slices.ContainsFunc(outcome.Results, func(r checks.Result) bool { return r.Status == checks.Failed }):
		outcome.Status = checks.Passed
	}
}

// Governing returns the result that decides a point, or nil if none has anything to meet.
func (p Point) Governing() *checks.Result {
	var worst *checks.Result
	for i, result := range p.Results {
		if result.Status != checks.Info && result.Status != checks.Waived && (worst == nil || result.Worse(*worst)) {
			worst = &p.Results[i]
		}
	}
	return worst
}

// Fault returns a point's first error, if it has one.
func (p Point) Fault() string {
	if i := slices.IndexFunc(p.Diagnostics, func(d model.Diagnostic) bool { return d.Severity == model.Error }); i >= 0 {
		return p.Diagnostics[i].Message
	}
	return ""
}

// Count returns the number of points with a status.
func (s *Sweep) Count(status checks.Status) (count int) {
	for _, point := range s.Points {
		if point.Status == status {
			count++
		}
	}
	return count
}

// ExitStatus is 2 if a point could not be checked, else 1 if points fail and none passes, else 0.
func (s *Sweep) ExitStatus() int {
	switch {
	case len(s.Points) == 0 || s.Count(checks.Error) > 0:
		return 2
	case s.Count(checks.Passed) == 0 && s.Count(checks.Failed) > 0:
		return 1
	}
	return 0
}

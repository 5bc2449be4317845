package checks

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/geocue/geocue/eval/model"
)

// Settings steers a run. The zero value runs everything. Its functions are called from several goroutines.
type Settings struct {
	Only     []string // STRUCTURE, STRUCTURE/CHECK or CHECK, where * is any; empty for all
	Units    string   // for messages: si, mks or us; empty for the design's
	SkipSlow bool
	Figures  bool // attach the data of drawings

	Cache Cache // may be nil
	// Progress, if not nil, hears how far each slow check has come, and last of all an empty work.
	Progress func(structure, work string, share float64)
	// Finished, if not nil, hears each result of a slow check as soon as it is known.
	Finished func(*model.Design, Result)
	// Export, if not nil, takes the files that checks can write: finite element stages, spring constants.
	// The name is a plain file name, and its ending tells the format.
	Export func(name string, content []byte) error
}

// A Cache keeps the outcomes of slow analyses. The key is the whole content of the model.
type Cache interface {
	Get(key []byte) (value []byte, ok bool)
	Put(key, value []byte)
}

// Selects reports whether Only admits a check of a structure.
func (s *Settings) Selects(structure, check string) bool {
	return len(s.Only) == 0 || slices.ContainsFunc(s.Only, func(pattern string) bool {
		return slices.Contains([]string{structure, check, structure + "/" + check, structure + "/*", "*/" + check}, pattern)
	})
}

// An Outcome is what a run found for one design.
type Outcome struct {
	Design      *model.Design
	Status      Status
	Diagnostics model.Diagnostics // the design's and the checks'
	Results     []Result          // by structure, then in the order of the checks
	Pending     int               // the slow checks that SkipSlow left out
}

// Run runs the checks that apply to each structure of a design, structures in parallel.
// An invalid design, a cancelled run and a run that checks nothing end in [Error].
func Run(ctx context.Context, design *model.Design, list []*Check, settings Settings) Outcome {
	outcome := Outcome{Design: design, Status: Error, Diagnostics: slices.Clone(design.Diagnostics)}
	if !design.Valid() {
		return outcome
	}
	settings.Units = cmp.Or(settings.Units, design.Project.Units.Or("si"))
	runs := make([]structureRun, len(design.Structures))
	var designWide sync.Map
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, structure := range design.Structures {
		group.Go(func() error {
			runs[i].check(Pass{Context: ctx, Design: design, Structure: structure, Settings: &settings, designWide: &designWide}, list)
			return nil
		})
	}
	_ = group.Wait()
	if settings.Progress != nil {
		settings.Progress("", "", 1)
	}
	for _, run := range runs {
		outcome.Results = append(outcome.Results, run.results...)
		outcome.Diagnostics = append(outcome.Diagnostics, run.diagnostics...)
		outcome.Pending += run.pending
	}
	switch {
	case ctx.Err() != nil:
		outcome.Diagnostics.Errorf(model.Origin{}, "the run was stopped before it finished")
	case len(outcome.Results) == 0 && outcome.Pending == 0 && len(settings.Only) > 0:
		outcome.Diagnostics.Errorf(model.Origin{}, "nothing was checked: no result matches %s", strings.Join(settings.Only, ", "))
	case len(outcome.Results) == 0 && outcome.Pending == 0:
		outcome.Diagnostics.Errorf(design.Project, "nothing was checked: the design needs a structure, under structures")
	}
	outcome.Diagnostics = outcome.Diagnostics.Sorted()
	outcome.Status = outcome.verdict()
	return outcome
}

func (o *Outcome) verdict() Status {
	switch {
	case o.Diagnostics.HasErrors():
		return Error
	case slices.ContainsFunc(o.Results, func(r Result) bool { return r.Status == Failed }):
		return Failed
	}
	return Passed
}

// Overall returns the gravest status of several outcomes, and [Error] for none.
func Overall(outcomes []Outcome) Status {
	if len(outcomes) == 0 {
		return Error
	}
	return slices.MaxFunc(outcomes, func(a, b Outcome) int { return a.Status.Gravity() - b.Status.Gravity() }).Status
}

// A structureRun gathers what the checks of one structure find.
type structureRun struct {
	results     []Result
	diagnostics model.Diagnostics
	shared      map[any]any
	pending     int
}

func (r *structureRun) add(p *Pass, result Result) {
	r.results = append(r.results, result)
	if p.slow && p.Settings.Finished != nil && p.Context.Err() == nil {
		p.Settings.Finished(p.Design, result)
	}
}

func (r *structureRun) note(p *Pass, at Case, reason string) {
	what := p.check.ID
	if at.Method != "" {
		what += " by " + at.Method
	}
	r.diagnostics = append(r.diagnostics, model.Diagnostic{
		Severity: model.Note, Pos: p.Options.Pos, Message: fmt.Sprintf("%s: %s is left out: %s", p.Structure.Where().Path, what, reason),
	})
}

// check runs every quick check even if it is not selected, since a later one may read its results.
func (r *structureRun) check(template Pass, list []*Check) {
	base, settings := template.Structure.Base(), template.Settings
	list = slices.DeleteFunc(slices.Clone(list), func(c *Check) bool { return !slices.Contains(c.Kinds, base.Kind.Value) })
	if !slices.ContainsFunc(list, func(c *Check) bool { return settings.Selects(base.Name, c.ID) }) {
		return
	}
	r.shared = map[any]any{}
	for _, check := range list {
		pass := template
		pass.check, pass.run, pass.Options = check, r, base.Options(check.ID)
		selected := settings.Selects(base.Name, check.ID)
		pass.slow = check.Slow || check.SlowWhen != nil && check.SlowWhen(&pass)
		switch {
		case pass.Context.Err() != nil, pass.slow && !selected:
		case !pass.Options.Given && check.When != nil && !check.When(&pass):
		case pass.slow && settings.SkipSlow:
			r.pending++
		default:
			before := len(r.diagnostics)
			r.runOne(&pass)
			if !selected {
				r.diagnostics = r.diagnostics[:before]
			}
		}
	}
	r.results = slices.DeleteFunc(r.results, func(result Result) bool { return !settings.Selects(base.Name, result.Check) })
	r.shared = nil
}

func (r *structureRun) runOne(pass *Pass) {
	first := len(r.results)
	defer func() {
		if cause := recover(); cause != nil {
			pass.Result(Case{}, func(*Calc) { panic(cause) })
		}
	}()
	pass.check.Run(pass)
	pass.closeGaps(r.results[first:])
}

// Package live re-checks designs whenever their files change.
package live

import (
	"context"
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/eval/watch"
	"github.com/geocue/geocue/internal/pipeline"
)

// A Phase says how far a run has come.
type Phase int

// The phases of a run that holds slow analyses. Any other run has only the last.
const (
	Quick   Phase = iota // the hand checks are done
	Partial              // some analyses have finished
	Final
)

// A Watch is a loop of runs.
type Watch struct {
	Args  []string // as for [eval.Find]
	Check func(context.Context, []*model.Design, checks.Settings) []checks.Outcome
	// Settings is that of every run.
	Settings checks.Settings
	// Show is called for one phase at a time, and never for a run that a newer save has outdated.
	Show func([]checks.Outcome, Phase) error

	watcher *watch.Watcher
	loaded  map[string]*model.Design // by folder, while their files stand unchanged
}

// Run checks the designs now and after each save, until the context ends.
func (w *Watch) Run(ctx context.Context) error {
	var err error
	if w.watcher, err = watch.New(w.watched(ctx)...); err != nil {
		return err
	}
	defer w.watcher.Close()
	w.loaded = map[string]*model.Design{}
	life, end := context.WithCancelCause(ctx)
	defer end(nil)
	for {
		current, outdate := context.WithCancel(life)
		var running sync.WaitGroup
		running.Go(func() {
			if err := w.once(current); err != nil && current.Err() == nil {
				end(err)
			}
		})
		changed, err := w.watcher.Wait(life, outdate)
		outdate()
		running.Wait()
		switch {
		case ctx.Err() != nil:
			return nil
		case errors.Is(err, context.Canceled):
			return context.Cause(life)
		case err != nil:
			return err
		}
		w.forget(changed)
	}
}

func (w *Watch) watched(ctx context.Context) []string {
	args := w.Args
	if len(args) == 0 {
		args = []string{"."}
	}
	return slices.Concat(args, pipeline.PolicyFiles(ctx))
}

// forget drops each design that a change may touch. An invalid one may be waiting for any file.
func (w *Watch) forget(changed []string) {
	for dir, design := range w.loaded {
		touches := func(path string) bool {
			return slices.ContainsFunc(design.Files, func(file string) bool {
				return filepath.Dir(file) == filepath.Dir(path) || strings.HasPrefix(file, path+string(filepath.Separator))
			})
		}
		if changed == nil || !design.Valid() || slices.ContainsFunc(changed, touches) {
			delete(w.loaded, dir)
		}
	}
}

// load reads the designs that changed, and follows their files.
func (w *Watch) load(ctx context.Context) ([]*model.Design, error) {
	targets, err := pipeline.Targets(ctx, w.Args)
	if err != nil {
		return pipeline.Unfound(err), nil
	}
	stale := slices.DeleteFunc(slices.Clone(targets), func(t eval.Target) bool { return w.loaded[t.Dir] != nil })
	fresh := pipeline.Load(ctx, stale)
	var files []string
	for _, design := range fresh {
		files = append(files, design.Files...)
	}
	widened, err := w.watcher.Follow(files)
	if widened { // a file in a folder that was not yet watched may have changed since it was read
		fresh = pipeline.Load(ctx, stale)
	}
	if err = errors.Join(err, ctx.Err()); err != nil {
		return nil, err
	}
	for i, target := range stale {
		w.loaded[target.Dir] = fresh[i]
	}
	designs := make([]*model.Design, len(targets))
	for i, target := range targets {
		designs[i] = w.loaded[target.Dir]
	}
	return designs, nil
}

func (w *Watch) once(ctx context.Context) error {
	designs, err := w.load(ctx)
	if err != nil {
		return err
	}
	show := func(outcomes []checks.Outcome, phase Phase) error {
		if ctx.Err() != nil {
			return ctx.Err()
		}
		return w.Show(outcomes, phase)
	}
	settings := w.Settings
	settings.SkipSlow = true
	outcomes := w.Check(ctx, designs, settings)
	if !slices.ContainsFunc(outcomes, func(o checks.Outcome) bool { return o.Pending > 0 }) {
		return show(outcomes, Final)
	}
	if err := show(outcomes, Quick); err != nil {
		return err
	}
	partial := newPartial(outcomes, func(outcomes []checks.Outcome) { _ = show(outcomes, Partial) })
	settings.SkipSlow, settings.Finished = false, partial.add
	outcomes = w.Check(ctx, designs, settings)
	partial.stop()
	return show(outcomes, Final)
}

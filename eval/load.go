// Package eval turns design files into validated models.
//
// It evaluates CUE in a child process, which is the importing program started again:
// the child does its work and exits before main runs.
package eval

import (
	"context"
	"path/filepath"
	"regexp"
	"slices"

	"github.com/geocue/geocue/eval/internal/cuetree"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/derive"
	"github.com/geocue/geocue/internal/shape"
)

// Load reads, evaluates and validates a design. Every fault, cancellation included,
// is among the design's diagnostics; see [model.Design.Valid].
func Load(ctx context.Context, target Target) *model.Design {
	return load(ctx, target, func(*gatherer, cuetree.Response) {})
}

// load shows keep the evaluated design before it builds the model.
func load(ctx context.Context, target Target, keep func(*gatherer, cuetree.Response)) *model.Design {
	go shape.Design() // read while the child evaluates
	design := &model.Design{Path: filepath.ToSlash(target.Dir), Sources: map[string][]byte{}}
	sources := gatherer{design: design, box: newSandbox(target.Dir)}
	if sources.gather(target); design.Valid() {
		if response, err := cuetree.Evaluate(ctx, sources.request); err != nil {
			design.Diagnostics.Errorf(model.Origin{Pos: model.Pos{File: sources.request.Files[0].Name}}, "%v", err)
		} else {
			keep(&sources, response)
			build(design, response, sources.box)
		}
	}
	design.Files = slices.Compact(slices.Sorted(slices.Values(sources.box.seen)))
	design.Diagnostics = design.Diagnostics.Sorted()
	return design
}

// build fills in the model from an evaluated design.
func build(design *model.Design, response cuetree.Response, box *sandbox) {
	if root := response.Root; root != nil {
		units := root.Field("project").Field("units")
		validator{faults: &design.Diagnostics, refuseTon: units != nil && units.Text == "us"}.validate(root, shape.Design(), "")
		decodeDesign(design, response)
		readSoundings(design, box)
		derive.Apply(design)
		design.Resolve()
	}
	design.Diagnostics = append(design.Diagnostics, withoutEchoes(response.Diagnostics, design.Diagnostics)...)
	if design.Valid() {
		design.Diagnostics = append(design.Diagnostics, response.Refusals...)
	}
}

// withoutEchoes drops CUE's complaints about values computed from a quantity that is already refused.
func withoutEchoes(faults, refused model.Diagnostics) model.Diagnostics {
	if !refused.HasErrors() {
		return faults
	}
	return slices.DeleteFunc(faults, func(fault model.Diagnostic) bool { return echo.MatchString(fault.Message) })
}

var echo = regexp.MustCompile(`expected an? [a-z ]+, such as |invalid interpolation`)

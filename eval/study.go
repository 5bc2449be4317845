package eval

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"

	"github.com/geocue/geocue/eval/internal/cuetree"
	"github.com/geocue/geocue/eval/model"
)

// A Study loads a design many times over, with other values at some of its paths.
// A value replaces the design's own, and whatever the design computes from that field follows it.
type Study struct {
	Design *model.Design // as written
	Paths  []string      // as diagnostics spell them

	box       sandbox
	request   cuetree.Request
	variation cuetree.Variation
	written   cuetree.Response
}

// NewStudy prepares to vary numbers or quantities, at paths such as profiles.site.layers[2].to. A path may name
// an optional field that the design leaves out, or a helper such as _clay.phi. The error is that of a path;
// without one, the study's Design may still be invalid, and then so is every variant.
func NewStudy(ctx context.Context, target Target, paths ...string) (*Study, error) {
	s := new(Study)
	s.Design = load(ctx, target, func(sources *gatherer, response cuetree.Response) {
		s.box, s.request, s.written = sandbox{root: sources.box.root}, sources.request, response
		if response.Root != nil {
			s.written.Root = response.Root.Clone() // validation changes a tree
		}
	})
	if !s.Design.Valid() {
		return s, nil
	}
	for _, text := range paths {
		path, err := findPath(text, s.written.Root)
		if err != nil {
			return nil, fmt.Errorf("cannot vary %s: %w", text, err)
		}
		if slices.Contains(s.Paths, path.String()) {
			return nil, fmt.Errorf("%s is varied twice", path)
		}
		s.Paths, s.variation.Paths = append(s.Paths, path.String()), append(s.variation.Paths, path)
	}
	response, err := s.evaluate(ctx, nil)
	if err == nil && response.Survey.Fault != "" {
		err = errors.New(response.Survey.Fault)
	}
	if err != nil {
		return nil, err
	}
	s.written.Survey, s.variation.Yield = response.Survey, response.Survey.Yield
	return s, nil
}

// Variants returns the design at each point, in order. A point has a value for each path: a plain number, or a quantity.
// The points of one call share a child process, if they need one. Calls may run side by side.
func (s *Study) Variants(ctx context.Context, points [][]string) iter.Seq[*model.Design] {
	return func(yield func(*model.Design) bool) {
		evaluated, err := s.evaluatePoints(ctx, points)
		for i, values := range points {
			design := &model.Design{Path: s.Design.Path, Sources: s.Design.Sources, Files: s.Design.Files}
			if err != nil {
				design.Diagnostics.Errorf(model.Origin{}, "%v", err)
			} else {
				s.build(design, values, evaluated[i])
			}
			if !yield(design) {
				return
			}
		}
	}
}

func (s *Study) evaluatePoints(ctx context.Context, points [][]string) ([]cuetree.Point, error) {
	switch {
	case !s.Design.Valid():
		return nil, errors.New("the design as written is invalid")
	case slices.ContainsFunc(points, func(values []string) bool { return len(values) != len(s.Paths) }):
		return nil, errors.New("a point needs one value for each path")
	case s.written.Survey.Isolated:
		return make([]cuetree.Point, len(points)), nil
	}
	response, err := s.evaluate(ctx, points)
	return response.Points, err
}

func (s *Study) evaluate(ctx context.Context, points [][]string) (cuetree.Response, error) {
	request, variation := s.request, s.variation
	request.Variation, variation.Points = &variation, points
	return cuetree.Evaluate(ctx, request)
}

func (s *Study) build(design *model.Design, values []string, point cuetree.Point) {
	response := s.written
	if point.Whole != nil {
		response = *point.Whole
	} else {
		response.Root = response.Root.Clone()
		response.Root.Set(s.variation.Settings(values))
		response.Root.Set(point.Follow)
	}
	for _, path := range s.variation.Paths {
		dropDerivation(response.Root, path)
	}
	box := s.box
	build(design, response, &box)
	design.Diagnostics = design.Diagnostics.Sorted()
}

// dropDerivation lets a varied soil parameter replace the rule that derives it.
func dropDerivation(root *cuetree.Node, path cuetree.Path) {
	if len(path) != 3 || path[0].Name != "soils" {
		return
	}
	if rules := root.Field("soils").Field(path[1].Name).Field("derive"); rules != nil {
		rules.Children = slices.DeleteFunc(rules.Children, func(rule *cuetree.Node) bool { return rule.Name == path[2].Name })
	}
}

package numeric

import (
	"bytes"
	"fmt"
	"reflect"
	"slices"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/fem"
	"github.com/geocue/geocue/internal/material"
	"github.com/geocue/geocue/internal/mesh"
)

// A scene is all that decides the outcome of an analysis, as plain data, so
// that it can key the cache. It holds no place in the design's files.
type scene struct {
	geometry mesh.Geometry
	// problem lacks its mesh and its functions, and its vertices index geometry.Points.
	problem  fem.Problem
	gradings map[int]grading // of the soils that vary with depth
	waters   []water         // of the initial state, then of each stage
	shafts   []steps         // the limit of friction on each pile row, by elevation
	lateral  steps           // the limit of reaction across every pile row, if there is one
	drawn    []int           // the regions that the design draws itself, none of which may vanish
	// searchesBelowOne asks for the safety factor even of ground that cannot stand.
	searchesBelowOne bool
}

// A grading is a material that varies linearly with the depth below a line.
type grading struct {
	top     model.Trace
	samples [2]material.Material // at depths of 0 and 1 m, which determine at
	at      func(depth float64) material.Material
}

// steps is a value that is constant between elevations, listed from the top.
type steps []step

type step struct{ bottom, value float64 }

func (s steps) at(p fem.Point) float64 {
	for _, step := range s {
		if p.Y >= step.bottom {
			return step.value
		}
	}
	return s[len(s)-1].value
}

func point(x, y float64) fem.Point { return fem.Point{X: x, Y: y} }

func rectangle(left, right, bottom, top float64) mesh.Polygon {
	return mesh.Polygon{point(left, bottom), point(right, bottom), point(right, top), point(left, top)}
}

// add appends an item to a list and returns its index.
func add[T any](list *[]T, item T) int {
	*list = append(*list, item)
	return len(*list) - 1
}

func (s *scene) region(outline mesh.Polygon, soil int) int {
	s.problem.SoilOf = append(s.problem.SoilOf, soil)
	return add(&s.geometry.Regions, outline)
}

func (s *scene) line(points ...fem.Point) int { return add(&s.geometry.Lines, points) }

func (s *scene) vertex(at fem.Point) int { return add(&s.geometry.Points, at) }

// refine asks for a size at the default fineness, along a segment or at a point.
func (s *scene) refine(from, to fem.Point, size float64) {
	s.geometry.Refinements = append(s.geometry.Refinements, mesh.Refinement{From: from, To: to, Size: size})
}

// assemble meshes the scene and returns the engine's problem.
func (s *scene) assemble() (*fem.Problem, error) {
	m, err := mesh.Generate(s.geometry)
	if err != nil {
		return nil, err
	}
	for _, region := range s.drawn {
		if !slices.Contains(m.Region, region) {
			return nil, &mesh.PolygonError{Region: region, Reason: "is wholly covered by later ones"}
		}
	}
	p := s.problem
	p.Mesh = m
	p.Soils, p.Piles, p.Stages = slices.Clone(p.Soils), slices.Clone(p.Piles), slices.Clone(p.Stages)
	p.Anchors, p.Loads = slices.Clone(p.Anchors), slices.Clone(p.Loads)
	for i, g := range s.gradings {
		p.Soils[i].ModelAt = func(at fem.Point) material.Material { return g.at(g.top.At(at.X) - at.Y) }
	}
	for i := range p.Piles {
		if p.Piles[i].Shaft = s.shafts[i].at; s.lateral != nil {
			p.Piles[i].Lateral = s.lateral.at
		}
	}
	for i := range p.Anchors {
		a := &p.Anchors[i]
		a.Vertex, a.FarVertex = m.Points[a.Vertex], m.Points[a.FarVertex]
	}
	for i := range p.Loads {
		if l := &p.Loads[i]; l.Concentrated {
			l.Vertex = m.Points[l.Vertex]
		}
	}
	p.Initial.Water = s.waters[0].at
	for i := range p.Stages {
		p.Stages[i].Water = s.waters[i+1].at
	}
	return &p, nil
}

// key writes out the whole scene.
func (s *scene) key() []byte {
	var out bytes.Buffer
	describe(&out, reflect.ValueOf(s))
	return out.Bytes()
}

// describe writes every value that v holds, through pointers and unexported fields.
// It leaves out functions: each stands beside the data that determine it.
func describe(out *bytes.Buffer, v reflect.Value) {
	out.WriteByte('(')
	switch v.Kind() {
	case reflect.Func:
	case reflect.Pointer, reflect.Interface:
		if !v.IsNil() {
			out.WriteString(v.Elem().Type().String())
			describe(out, v.Elem())
		}
	case reflect.Struct:
		for i := range v.NumField() {
			describe(out, v.Field(i))
		}
	case reflect.Slice, reflect.Array:
		for i := range v.Len() {
			describe(out, v.Index(i))
		}
	case reflect.Map:
		for _, k := range slices.SortedFunc(v.Seq(), func(a, b reflect.Value) int { return int(a.Int() - b.Int()) }) {
			describe(out, k)
			describe(out, v.MapIndex(k))
		}
	default:
		fmt.Fprintf(out, "%#v", v)
	}
	out.WriteByte(')')
}

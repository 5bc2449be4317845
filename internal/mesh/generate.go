package mesh

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
)

const (
	// maxInputPoints bounds the work of finding crossings, which is quadratic.
	maxInputPoints  = 5000
	smoothingRounds = 3
)

// Generate meshes g. The error is a *PolygonError, a *TooLargeError or a plain
// one. A mesh whose estimated size is over the limit is refused before it is built.
func Generate(g Geometry) (*Mesh, error) {
	r, figure, err := prepare(g)
	if err != nil {
		return nil, err
	}
	for _, e := range figure.edges() {
		if !r.divideEdge(e[0]+corners, e[1]+corners) {
			return nil, &TooLargeError{2 * r.limit, r.limit}
		}
	}
	r.refine()
	for range smoothingRounds {
		r.smooth()
	}
	m := r.extract(figure)
	if len(m.Triangles) > r.limit || r.full() {
		return nil, &TooLargeError{max(len(m.Triangles), len(r.points)), r.limit}
	}
	return m, nil
}

// Check gives the error that Generate would find before it starts to refine.
func Check(g Geometry) error {
	_, _, err := prepare(g)
	return err
}

func prepare(g Geometry) (*refiner, *graph, error) {
	if err := g.validate(); err != nil {
		return nil, nil, err
	}
	figure, err := newGraph(g)
	if err != nil {
		return nil, nil, err
	}
	t, err := triangulate(figure)
	if err != nil {
		return nil, nil, err
	}
	r := &refiner{
		triangulation: t,
		size:          sizeField{g.Size, cmp.Or(g.Growth, defaultGrowth), slices.Clone(g.Refinements)},
		limit:         cmp.Or(g.MaxTriangles, DefaultMaxTriangles),
		tolerance:     figure.tolerance,
	}
	for i := range r.size.refinements {
		size := &r.size.refinements[i].Size
		*size = max(*size, 10*figure.tolerance)
	}
	if count := r.size.estimate(t, r.limit); count > r.limit {
		return nil, nil, &TooLargeError{count, r.limit}
	}
	return r, figure, nil
}

func (g Geometry) validate() error {
	positive := func(v float64) bool { return v > 0 && !math.IsInf(v, 0) }
	if len(g.Regions) == 0 {
		return errors.New("there is no region to mesh")
	}
	if !positive(g.Size) || g.Growth != 0 && !positive(g.Growth) {
		return errors.New("the mesh size and its growth must be positive")
	}
	points := slices.Concat(slices.Concat(g.Regions...), Polygon(slices.Concat(g.Lines...)), g.Points)
	if len(points) > maxInputPoints {
		return fmt.Errorf("the geometry has %d points, over the limit of %d", len(points), maxInputPoints)
	}
	for i, region := range g.Regions {
		if fault := region.Fault(); fault != "" {
			return &PolygonError{i, fault}
		}
	}
	if slices.ContainsFunc(g.Lines, func(line Polyline) bool { return len(line) < 2 }) {
		return errors.New("a line needs two points")
	}
	for _, r := range g.Refinements {
		if !positive(r.Size) {
			return errors.New("the size of a mesh refinement must be positive")
		}
		points = append(points, r.From, r.To)
	}
	if slices.ContainsFunc(points, func(p Point) bool { return !p.finite() }) {
		return errors.New("a coordinate is not a usable number")
	}
	return nil
}

// extract keeps the triangles inside the regions and numbers their vertices.
func (t *triangulation) extract(figure *graph) *Mesh {
	m := &Mesh{}
	number := slices.Repeat([]int{none}, len(t.points))
	for _, tri := range t.triangles {
		if tri.region == none {
			continue
		}
		for i, v := range tri.vertex {
			if number[v] == none {
				number[v] = len(m.Vertices)
				m.Vertices = append(m.Vertices, t.points[v])
			}
			tri.vertex[i] = number[v]
		}
		m.Triangles, m.Region = append(m.Triangles, tri.vertex), append(m.Region, tri.region)
	}
	for _, chain := range figure.lines {
		var edges []Edge
		for i := 1; i < len(chain); i++ {
			edges = t.appendPieces(edges, chain[i-1]+corners, chain[i]+corners)
		}
		for i, e := range edges {
			edges[i] = Edge{number[e[0]], number[e[1]]}
		}
		m.Lines = append(m.Lines, edges)
	}
	for _, v := range figure.points {
		m.Points = append(m.Points, number[v+corners])
	}
	return m
}

// appendPieces adds the edges that ab was divided into, where they touch a region.
func (t *triangulation) appendPieces(edges []Edge, a, b int) []Edge {
	if middle, split := t.splits[undirected(a, b)]; split {
		return t.appendPieces(t.appendPieces(edges, a, middle), middle, b)
	}
	if c, _ := t.facing(a, b); t.inside(c) || t.inside(t.opposite(c)) {
		return append(edges, Edge{a, b})
	}
	return edges
}

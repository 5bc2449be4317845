package fem

import (
	"context"
	"math"
	"testing"

	"github.com/geocue/geocue/internal/material"
	"github.com/geocue/geocue/internal/mesh"
)

const degree = math.Pi / 180

func pt(x, y float64) Point { return Point{X: x, Y: y} }

func box(x0, y0, x1, y1 float64) mesh.Polygon {
	return mesh.Polygon{pt(x0, y0), pt(x1, y0), pt(x1, y1), pt(x0, y1)}
}

func segment(x0, y0, x1, y1 float64) mesh.Polyline { return mesh.Polyline{pt(x0, y0), pt(x1, y1)} }

func around(x, y, size float64) mesh.Refinement {
	return mesh.Refinement{From: pt(x, y), To: pt(x, y), Size: size}
}

func meshOf(t testing.TB, g mesh.Geometry) *mesh.Mesh {
	t.Helper()
	m, err := mesh.Generate(g)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func coulomb(young, poisson, cohesion, friction, dilatancy float64) material.Material {
	return material.NewMohrCoulomb(material.NewElastic(young, poisson),
		material.Strength{Cohesion: cohesion, Friction: friction * degree, Dilatancy: dilatancy * degree})
}

// tresca has no tension cut-off, as the closed forms assume.
func tresca(young, poisson, cohesion float64) material.Material {
	return material.NewMohrCoulomb(material.NewElastic(young, poisson), material.Strength{Cohesion: cohesion, Tensile: math.Inf(1)})
}

func run(t testing.TB, p *Problem) *Result {
	t.Helper()
	return runWith(t, p, Options{})
}

func runWith(t testing.TB, p *Problem, options Options) *Result {
	t.Helper()
	r, err := Run(context.Background(), p, options)
	if err != nil {
		t.Fatal(err)
	}
	if _, isTest := t.(*testing.T); isTest {
		t.Logf("%d elements, %d unknowns, %+v", r.Elements, r.Unknowns, r.Work)
	}
	return r
}

// standing returns the state after a stage that must be in equilibrium.
func standing(t testing.TB, r *Result, stage int) *State {
	t.Helper()
	if s := r.Stages[stage]; s.Outcome != Equilibrium {
		t.Fatalf("stage %d %s at %.4f (initial state: %s)", stage, s.Outcome, s.Reached, r.Initial.Outcome)
	}
	return r.Stages[stage].State
}

// factorOf returns the factor of a search that must have found a mechanism.
func factorOf(t testing.TB, l *Limit) float64 {
	t.Helper()
	if l == nil {
		t.Fatal("the search for failure did not run")
	}
	if l.Outcome != Collapsed {
		t.Fatalf("%s at %.4f", l.Outcome, l.Factor)
	}
	return l.Factor
}

func near(t testing.TB, what string, got, want, share float64) {
	t.Helper()
	report := t.Logf
	if !(math.Abs(got-want) <= share*math.Abs(want)) {
		report = t.Errorf
	}
	report("%s: %.5g against %.5g (%+.2f %%)", what, got, want, 100*(got/want-1))
}

func loading(loads ...int) Stage { return Stage{Name: "load", Add: Parts{Loads: loads}} }

// forEachOrder runs a test with 6-node and with 15-node triangles.
func forEachOrder(t *testing.T, test func(t *testing.T, nodes int)) {
	t.Run("6 nodes", func(t *testing.T) { test(t, 6) })
	t.Run("15 nodes", func(t *testing.T) { test(t, 15) })
}

// oneSoil is a problem whose regions are all of one soil.
func oneSoil(t testing.TB, g mesh.Geometry, soil Soil) *Problem {
	t.Helper()
	return &Problem{Mesh: meshOf(t, g), Soils: []Soil{soil}, SoilOf: make([]int, len(g.Regions))}
}

// column is a soil 1 m wide under a pressure on its top, line 0, at y = 0. Line 1 is its right side and line 2 its base.
func column(t testing.TB, height, size, pressure float64, soil Soil) *Problem {
	t.Helper()
	p := oneSoil(t, mesh.Geometry{
		Regions: []mesh.Polygon{box(0, -height, 1, 0)}, Size: size, Points: []Point{pt(0, 0), pt(0, -height)},
		Lines: []mesh.Polyline{segment(0, 0, 1, 0), segment(1, -height, 1, 0), segment(0, -height, 1, -height), segment(0, -height, 0, 0)},
	}, soil)
	p.Loads, p.Stages = []Load{{Traction: pt(0, -pressure)}}, []Stage{loading(0)}
	return p
}

// unconfine frees the right side of a column, and lets it slide on its base.
func unconfine(p *Problem) {
	p.Unboxed, p.Supports = true, []Support{{Line: 2, Y: true}, {Line: 3, X: true}}
	p.Initial.Present.Supports = []int{0, 1}
}

func settlement(s *State) float64 { return -s.Lines[0][0].Displacement.Y }

func largestMoment(points []BeamPoint) (largest float64) {
	for _, p := range points {
		largest = max(largest, math.Abs(p.Moment))
	}
	return largest
}

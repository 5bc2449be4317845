package fem

import (
	"math"
	"testing"

	"github.com/geocue/geocue/internal/material"
	"github.com/geocue/geocue/internal/mesh"
)

// span is a plate from x = 0 to 4 with no soil, under 10 kPa, on supports 0 and 1 at its ends.
func span(t *testing.T, nodes int, plate Plate, first, last Support) *Problem {
	p := oneSoil(t, mesh.Geometry{
		Regions: []mesh.Polygon{box(0, -1, 4, 0)}, Size: 0.25,
		Lines: []mesh.Polyline{segment(0, 0, 4, 0)}, Points: []Point{pt(0, 0), pt(4, 0)},
	}, elasticSoil(1, 0))
	first.Concentrated, first.Vertex, last.Concentrated, last.Vertex = true, p.Mesh.Points[0], true, p.Mesh.Points[1]
	p.Nodes, p.Unboxed, p.Plates, p.Supports = nodes, true, []Plate{plate}, []Support{first, last}
	p.Initial = Initial{Absent: []int{0}, Present: Parts{Plates: []int{0}, Supports: []int{0, 1}}}
	p.Loads, p.Stages = []Load{{Traction: pt(0, -10)}}, []Stage{loading(0)}
	return p
}

var clamp = Support{X: true, Y: true, Rotation: true}

func TestCantileverBendsAndShears(t *testing.T) {
	forEachOrder(t, func(t *testing.T, nodes int) {
		state := standing(t, run(t, span(t, nodes, Plate{EA: 1e5, EI: 1e4}, clamp, Support{})), 0)
		points := state.Plates[0]
		near(t, "tip", -points[len(points)-1].Displacement.Y, 10*256/8/1e4+10*16/2/(5./12*1e5), 1e-6)
		near(t, "moment", points[0].Moment, -80, 1e-6)
		near(t, "shear", points[0].Shear, 40, 1e-6)
		near(t, "reaction", state.Reactions[0].Y, 40, 1e-6)
	})
}

// Timoshenko and Woinowsky-Krieger: w = q a⁴/(64 D), and moments q a² (1 + ν)/16 and −q a²/8.
func TestClampedCircularPlate(t *testing.T) {
	forEachOrder(t, func(t *testing.T, nodes int) {
		p := span(t, nodes, Plate{EA: 1e9, EI: 1e4, Poisson: 0.2}, Support{}, clamp)
		p.Axisymmetric = true
		points := standing(t, run(t, p), 0).Plates[0]
		near(t, "deflection", -points[0].Displacement.Y, 10*256./64/1e4, 0.002)
		near(t, "centre", points[0].Moment, 12, 0.01)
		near(t, "edge", points[len(points)-1].Moment, -20, 0.01)
	})
}

// Three hinges form at q = 16 Mp/L².
func TestClampedBeamCollapsesAtThreeHinges(t *testing.T) {
	forEachOrder(t, func(t *testing.T, nodes int) {
		p := span(t, nodes, Plate{EA: 1e6, EI: 1e4, PlasticMoment: 7}, clamp, clamp)
		s := run(t, p).Stages[0]
		if s.Outcome != Collapsed || s.State != nil {
			t.Fatal(s.Outcome)
		}
		near(t, "share", s.Reached, 0.7, 0.01)
	})
}

func TestAnchorPreloadLockOffAndLimits(t *testing.T) {
	const stiffness = 1 / (64/3e4 + 4/(5./12*1e9)) // of the cantilever's tip
	p := span(t, 6, Plate{EA: 1e9, EI: 1e4}, clamp, Support{})
	tip := p.Mesh.Points[1]
	p.Anchors = []Anchor{{Vertex: tip, Fixed: &Point{X: 4, Y: -2}, EA: 2 * stiffness, Preload: -6, NoTension: true, MaxCompression: 20}}
	for _, force := range []float64{-10, -90, 200} {
		p.Loads = append(p.Loads, Load{Concentrated: true, Vertex: tip, Force: pt(0, force)})
	}
	p.Stages = []Stage{{Add: Parts{Anchors: []int{0}}}, loading(1), loading(2), loading(3)}
	r := run(t, p)
	for stage, want := range []float64{-6, -11, -20, 0} {
		if got := standing(t, r, stage).Anchors[0]; math.Abs(got.Force-want) > 1e-3 || got.Yielded != (stage == 2) {
			t.Errorf("stage %d: %+v, want %g", stage, got, want)
		}
	}
	near(t, "moment from the preload", standing(t, r, 0).Plates[0][0].Moment, 24, 1e-4)
}

// The block weighs 100 kN/m, so it slides at 4 × 2.5 + 100 tan 26.6°.
func TestSlidingBlock(t *testing.T) {
	forEachOrder(t, func(t *testing.T, nodes int) {
		p := oneSoil(t, mesh.Geometry{
			Regions: []mesh.Polygon{box(-1, -1, 5, 0), box(0, 0, 4, 1)}, Size: 0.5,
			Lines: []mesh.Polyline{segment(0, 0, 4, 0), segment(0, 0, 0, 1)},
		}, Soil{Model: material.NewElastic(3e7, 0), UnitWeight: 25})
		p.Nodes, p.Initial = nodes, Initial{Gravity: true, Present: Parts{Interfaces: []int{0}}}
		p.Interfaces = []Interface{{Contact: Contact{Factor: 1, Model: coulomb(3e6, 0.45, 2.5, 26.6, 0)}}}
		p.Loads = []Load{{Line: 1, Traction: pt(30, 0)}}
		p.Stages = []Stage{{Add: Parts{Loads: []int{0}}, Collapse: []int{0}, Safety: true}}
		s := run(t, p).Stages[0]
		near(t, "force", 30*factorOf(t, s.Collapse), 60, 0.01)
		near(t, "safety factor", factorOf(t, s.Safety), 2, 0.01)
	})
}

// A wall installed in ground at rest changes nothing, wherever the water stands.
func TestWeightlessWallLeavesGroundAtRest(t *testing.T) {
	forEachOrder(t, func(t *testing.T, nodes int) {
		g := mesh.Geometry{Regions: []mesh.Polygon{box(0, -8, 8, 0)}, Size: 2, Lines: []mesh.Polyline{segment(3, 0, 4, -5)}}
		p := oneSoil(t, g, Soil{Model: coulomb(1e4, 0.3, 1, 30, 0), UnitWeight: 20, K0: 0.6})
		p.Nodes, p.Initial.Water = nodes, func(_ int, at Point) float64 { return 10 * (2 - at.Y) }
		p.Plates, p.Stages = []Plate{{EA: 1e6, EI: 1e4, Contact: &Contact{Factor: 0.7}}}, []Stage{{Add: Parts{Plates: []int{0}}}}
		state := standing(t, run(t, p), 0)
		for _, u := range state.Field.Displacement {
			if length(u) > 1e-10 {
				t.Fatalf("moved by %v", u)
			}
		}
		e := state.Field.Elements[0]
		near(t, "effective stress", e.Stress[material.XX], 0.6*10*e.Centre.Y, rounding)
	})
}

// A smooth rigid wall pushed into sand, and drawn away from it, meets Rankine's pressures.
func TestRankinePressures(t *testing.T) {
	for move, coefficient := range map[float64]float64{0.1: 3, -0.02: 1. / 3} {
		p := oneSoil(t, mesh.Geometry{
			Regions: []mesh.Polygon{box(0, -2, 6, 0)}, Size: 0.5,
			Lines: []mesh.Polyline{segment(0, 0, 0, -2), segment(0, -2, 6, -2), segment(6, -2, 6, 0)},
		}, Soil{Model: coulomb(3e4, 0.3, 0, 30, 30), UnitWeight: 20, K0: 0.5})
		p.Plates = []Plate{{EA: 1e7, EI: 1e6, Contact: &Contact{Factor: 1e-4}}}
		p.Unboxed, p.Supports = true, []Support{clamp, {Line: 1, Y: true}, {Line: 2, X: true}}
		p.Initial.Present = Parts{Plates: []int{0}, Supports: []int{0, 1, 2}}
		p.Stages = []Stage{{Moves: []Move{{0, pt(move, 0)}}}}
		near(t, "thrust", standing(t, run(t, p), 0).Reactions[0].X, coefficient*40, 0.01)
	}
}

func TestPileRowCarriesItsShaftAndTip(t *testing.T) {
	forEachOrder(t, func(t *testing.T, nodes int) {
		p := oneSoil(t, mesh.Geometry{
			Regions: []mesh.Polygon{box(-8, -15, 8, 0)}, Size: 2, Lines: []mesh.Polyline{segment(0, 0, 0, -10)}, Points: []Point{pt(0, 0)},
		}, elasticSoil(2e4, 0.3))
		p.Nodes = nodes
		p.Piles = []PileRow{{Spacing: 3, Diameter: 0.5, EA: 5e6, EI: 8e4, Tip: 150, Shaft: func(at Point) float64 { return 10 - 4*at.Y }}}
		p.Loads = []Load{{Concentrated: true, Vertex: p.Mesh.Points[0], Force: pt(0, -100)}}
		p.Stages = []Stage{{Add: Parts{Piles: []int{0}, Loads: []int{0}}, Collapse: []int{0}, Safety: true}}
		r := run(t, p)
		pile := standing(t, r, 0).Piles[0]
		near(t, "head", pile.Points[0].Axial, -300, 0.005)
		near(t, "shaft and tip", pile.Shaft+pile.Tip, 300, 1e-3)
		near(t, "capacity", 300*factorOf(t, r.Stages[0].Collapse), 450, 0.005)
		near(t, "safety factor", factorOf(t, r.Stages[0].Safety), 1.5, 0.005)
	})
}

// A solid pile with a soft toe pulls out at its adhesion times its shaft.
func TestAxisymmetricPilePullsOut(t *testing.T) {
	p := oneSoil(t, mesh.Geometry{
		Regions: []mesh.Polygon{box(0, -9, 5, 0), box(0, -6, 0.25, 0)}, Size: 1.5,
		Refinements: []mesh.Refinement{{From: pt(0.25, 0), To: pt(0.25, -6), Size: 0.3}},
		Lines:       []mesh.Polyline{{pt(0.25, 0), pt(0.25, -6), pt(0, -6)}, segment(0, 0, 0.25, 0), segment(0.25, 0, 5, 0)},
	}, Soil{Model: coulomb(2e4, 0.495, 30, 0, 0), Drainage: TotalStress})
	p.Axisymmetric, p.Soils = true, append(p.Soils, Soil{Model: material.NewElastic(2e7, 0.2), Drainage: TotalStress})
	p.Interfaces = []Interface{{Contact: Contact{Factor: 0.5}}}
	p.Loads = []Load{{Line: 1, Traction: pt(0, 100)}, {Line: 1, Traction: pt(0, -50)}, {Line: 2, Traction: pt(0, -50)}}
	p.Stages = []Stage{loading(1, 2), {Replace: []Replacement{{1, 1}}, Add: Parts{Interfaces: []int{0}}, Collapse: []int{0}}}
	near(t, "pull", 100*factorOf(t, run(t, p).Stages[1].Collapse), 50+15*6*2/0.25, 0.01)
}

package fem

import (
	"testing"

	"github.com/geocue/geocue/internal/material"
	"github.com/geocue/geocue/internal/mesh"
)

// footing is half of a rigid footing of half-width 1 on one soil, under a pressure.
type footing struct {
	soil                Soil
	width, depth        float64 // of the ground
	edge                float64 // size of the elements at the footing's edge
	pressure            float64
	nodes               int
	rough, axisymmetric bool
}

func (f footing) problem(t testing.TB) *Problem {
	return &Problem{
		Mesh: meshOf(t, mesh.Geometry{
			Regions: []mesh.Polygon{box(0, -f.depth, f.width, 0)}, Lines: []mesh.Polyline{segment(0, 0, 1, 0)},
			Size: f.depth / 3, Refinements: []mesh.Refinement{around(1, 0, f.edge), {From: pt(0, 0), To: pt(2, 0), Size: 10 * f.edge}},
		}),
		Nodes: f.nodes, Axisymmetric: f.axisymmetric, Soils: []Soil{f.soil}, SoilOf: []int{0},
		Rigids: []Rigid{{Rough: f.rough}}, Loads: []Load{{Traction: pt(0, -f.pressure)}},
		Stages: []Stage{{Name: "collapse", Add: Parts{Rigids: []int{0}}, Collapse: []int{0}}},
	}
}

func (f footing) capacity(t testing.TB) float64 {
	t.Helper()
	return f.pressure * factorOf(t, run(t, f.problem(t)).Stages[0].Collapse)
}

func prandtl(nodes int) footing {
	clay := Soil{Model: coulomb(100e3, 0.495, 100, 0, 0), UnitWeight: 18, K0: 1, Drainage: TotalStress}
	return footing{soil: clay, width: 10, depth: 10, edge: map[int]float64{6: 0.02, 15: 0.15}[nodes], pressure: 100, nodes: nodes}
}

// griffithsLane is example 1 of Griffiths and Lane (1999): 2 to 1, φ 20°, c/γH 0.05.
func griffithsLane(t testing.TB, size float64, soil material.Material) *Problem {
	return &Problem{
		Mesh:  meshOf(t, mesh.Geometry{Regions: []mesh.Polygon{{pt(0, 0), pt(32, 0), pt(12, 10), pt(0, 10)}}, Size: size}),
		Soils: []Soil{{Model: soil, UnitWeight: 20}}, SoilOf: []int{0},
		Initial: Initial{Gravity: true}, Stages: []Stage{{Name: "safety", Safety: true}},
	}
}

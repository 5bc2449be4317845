package fem

import (
	"math"
	"testing"

	"github.com/geocue/geocue/internal/material"
	"github.com/geocue/geocue/internal/mesh"
)

const rounding = 1e-8

func elasticSoil(young, poisson float64) Soil {
	return Soil{Model: material.NewElastic(young, poisson)}
}

func TestPatchOfUniformStress(t *testing.T) {
	forEachOrder(t, func(t *testing.T, nodes int) {
		for _, axisymmetric := range []bool{false, true} {
			p := column(t, 2, 0.45, 30, elasticSoil(1000, 0.3))
			unconfine(p)
			p.Nodes, p.Axisymmetric = nodes, axisymmetric
			p.Loads, p.Stages = append(p.Loads, Load{Line: 1, Traction: pt(-10, 0)}), []Stage{loading(0, 1)}
			want := [4]float64{-10, -30, -0.3 * 40, 0}
			if axisymmetric {
				want[material.ZZ] = -10
			}
			state := standing(t, run(t, p), 0)
			for _, e := range state.Field.Elements {
				for i := range want {
					if math.Abs(e.Stress[i]-want[i]) > rounding {
						t.Fatalf("stress %v, want %v", e.Stress, want)
					}
				}
			}
			near(t, "settlement", settlement(state), 2*(30+0.3*(want[0]+want[2]))/1000, rounding)
		}
	})
}

// thickCylinder returns the error in the work of the pressure inside a cylinder of radii 1 and 2, against Lamé.
func thickCylinder(t *testing.T, nodes, divisions int, poisson float64) float64 {
	m := &mesh.Mesh{Lines: [][]mesh.Edge{{{0, 1}}, nil}}
	for i := range divisions + 1 {
		x := 1 + float64(i)/float64(divisions)
		m.Vertices = append(m.Vertices, pt(x, 0), pt(x, 1/float64(divisions)))
		if a := 2 * i; i < divisions {
			m.Triangles, m.Region = append(m.Triangles, [3]int{a, a + 2, a + 3}, [3]int{a, a + 3, a + 1}), append(m.Region, 0, 0)
			m.Lines[1] = append(m.Lines[1], mesh.Edge{a, a + 2}, mesh.Edge{a + 1, a + 3})
		}
	}
	p := &Problem{
		Mesh: m, Nodes: nodes, Axisymmetric: true, Unboxed: true, Soils: []Soil{elasticSoil(1, poisson)}, SoilOf: []int{0},
		Supports: []Support{{Line: 1, Y: true}}, Initial: Initial{Present: Parts{Supports: []int{0}}},
		Loads: []Load{{Traction: pt(1, 0)}}, Stages: []Stage{loading(0)},
	}
	var mean float64
	for i, point := range standing(t, run(t, p), 0).Lines[0] {
		mean += newReference(p.order()).lineWeights[i] * point.Displacement.X
	}
	return math.Abs(mean/((1+poisson)*(5-2*poisson)/3) - 1)
}

// The error in energy falls as h⁴ with 6 nodes and h⁸ with 15.
func TestConvergenceRates(t *testing.T) {
	for nodes, want := range map[int]float64{6: 4, 15: 8} {
		divisions := 60 / nodes
		near(t, "rate", math.Log2(thickCylinder(t, nodes, divisions, 0.3)/thickCylinder(t, nodes, 2*divisions, 0.3)), want, 0.1)
	}
}

func TestNoLockingNearIncompressibility(t *testing.T) {
	forEachOrder(t, func(t *testing.T, nodes int) {
		if miss := thickCylinder(t, nodes, 4, 0.495); miss > 0.005 {
			t.Errorf("four elements across miss by %.2g", miss)
		}
	})
}

// The published figure is from 15-node triangles. It cannot be met exactly: with ν under 0.5 and no
// stiffness at the surface, settlement grows with the logarithm of the fineness of the mesh.
func TestGibsonSoil(t *testing.T) {
	soil := Soil{ModelAt: func(p Point) material.Material { return material.NewElastic(-299*p.Y, 0.495) }}
	p := footing{soil: soil, width: 7, depth: 4, edge: 0.02, pressure: 10, nodes: 15}.problem(t)
	p.Stages = []Stage{loading(0)}
	near(t, "settlement", settlement(standing(t, run(t, p), 0)), 0.047, 0.04)
}

func TestElasticExcavationInOneStepOrFive(t *testing.T) {
	g := mesh.Geometry{Regions: []mesh.Polygon{box(0, -12, 20, 0)}, Size: 1.5, Lines: []mesh.Polyline{segment(5, 0, 5, -8)}}
	var stages []Stage
	for i := 1; i <= 5; i++ {
		g.Regions = append(g.Regions, box(0, float64(-i), 5, float64(1-i)))
		stages = append(stages, Stage{Remove: Parts{Regions: []int{i}}})
	}
	p := oneSoil(t, g, Soil{Model: material.NewElastic(1e4, 0.3), UnitWeight: 18, K0: 0.6})
	p.Plates, p.Initial.Present.Plates = []Plate{{EA: 1e6, EI: 1e4}}, []int{0}
	p.Stages = stages
	five := standing(t, run(t, p), 4).Field
	p.Stages = []Stage{{Remove: Parts{Regions: []int{1, 2, 3, 4, 5}}}}
	for i, u := range standing(t, run(t, p), 0).Field.Displacement {
		if length(minus(u, five.Displacement[i])) > 1e-11 {
			t.Fatalf("node %d: %v in one step, %v in five", i, u, five.Displacement[i])
		}
	}
}

func TestPrescribedDisplacementGivesItsReaction(t *testing.T) {
	p := column(t, 2, 0.5, 0, Soil{Model: coulomb(1e4, 0, 20, 30, 0)})
	unconfine(p)
	p.Supports = append(p.Supports, Support{Y: true})
	p.Stages = []Stage{
		{Add: Parts{Supports: []int{2}}, Moves: []Move{{2, pt(0, -0.002)}}},
		{Moves: []Move{{2, pt(0, -0.1)}}},
	}
	r := run(t, p)
	near(t, "elastic", standing(t, r, 0).Reactions[2].Y, -10, 1e-4)
	near(t, "unconfined strength", standing(t, r, 1).Reactions[2].Y, -40*math.Sqrt(3), 1e-3)
	near(t, "settlement", settlement(standing(t, r, 1)), 0.102, rounding)
}

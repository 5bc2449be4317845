package fem

import (
	"github.com/geocue/geocue/internal/material"
	"github.com/geocue/geocue/internal/mesh"
	"math"
	"testing"
)

// stratum is a layer of the Sevilla excavation in Mexico City (Jiménez Ramírez, 2018).
type stratum struct {
	bottom, unitWeight                 float64
	cu, phiU, eu                       float64
	c, phi, k0                         float64
	sand                               bool
	cc, cr, e0                         float64
	e50, eoed, eur, power, g0, gamma07 float64
}

var sevillaStrata = []stratum{
	{5.7, 13, 65, 8, 7000, 20, 40, 0.389, false, 0, 0, 0, 6020, 6020, 18060, 0.7, 26730, 0.0003},
	{12.1, 12, 38, 0, 5000, 1, 40, 0.357, false, 6.44, 0.3, 6.66, 2100, 1850, 5600, 1, 4970, 0.0085},
	{12.6, 15, 20, 28, 17300, 20, 28, 0.425, true, 0, 0, 0, 15050, 15050, 45150, 0.7, 28520, 0.0002},
	{17, 12, 40, 0, 5000, 1, 40, 0.357, false, 4.04, 0.2, 3.9, 2100, 1850, 5600, 1, 5770, 0.0068},
	{17.5, 15, 20, 28, 20000, 20, 28, 0.425, true, 0, 0, 0, 15050, 15050, 45150, 0.7, 28520, 0.0002},
	{21.3, 12, 40, 0, 5000, 1, 40, 0.357, false, 4.04, 0.2, 3.9, 2100, 1850, 5600, 1, 9260, 0.003},
	{24.5, 16, 100, 30, 25000, 50, 35, 0.479, true, 0, 0, 0, 15050, 15050, 45150, 0.7, 28520, 0.0001},
	{32, 13, 70, 0, 6000, 1, 40, 0.357, false, 2.41, 0.15, 2.9, 2520, 2230, 6700, 1, 14670, 0.0013},
}

func sevillaPore(depth float64) float64 {
	readings := []Point{pt(2, 0), pt(6, 40), pt(11.5, 71), pt(23, 62), pt(35, 102)}
	for i := 1; i < len(readings); i++ {
		if a, b := readings[i-1], readings[i]; depth > a.X && depth <= b.X {
			return mix(a.Y, b.Y, (depth-a.X)/(b.X-a.X))
		}
	}
	return 0
}

// sevilla is half of the pit, with its wall at x = 18, on a mesh of the given size along the wall.
func sevilla(t testing.TB, size float64, soil func(layer int) Soil) *Problem {
	const wall, far, toe = 18.0, 100.0, 13.5
	floors := []float64{1, 4.5, 7.5, 10, 13}
	g := mesh.Geometry{
		Lines:  []mesh.Polyline{segment(wall, 0, wall, -toe), segment(wall, 0, far, 0)},
		Points: []Point{pt(wall, -0.2), pt(wall, -3.95), pt(wall, -6.95)},
		Size:   8 * size, Refinements: []mesh.Refinement{{From: pt(wall, 0), To: pt(wall, -toe), Size: size}},
	}
	p := &Problem{
		Plates: []Plate{{EA: 7.23e6, EI: 54225, Weight: 3.6, Contact: &Contact{Factor: 0.67}}},
		Loads:  []Load{{Line: 1, Traction: pt(0, -5)}},
		Stages: make([]Stage, len(floors)),
	}
	top := 0.0
	for i, s := range sevillaStrata {
		p.Soils = append(p.Soils, soil(i))
		g.Regions, p.SoilOf = append(g.Regions, box(wall, -s.bottom, far, -top), box(0, -s.bottom, wall, -top)), append(p.SoilOf, i, i)
		for k, floor := range floors {
			upper := top
			if k > 0 {
				upper = max(top, floors[k-1])
			}
			if lower := min(floor, s.bottom); lower > upper {
				p.Stages[k].Remove.Regions = append(p.Stages[k].Remove.Regions, len(g.Regions))
				g.Regions, p.SoilOf = append(g.Regions, box(0, -lower, wall, -upper)), append(p.SoilOf, i)
			}
		}
		top = s.bottom
	}
	p.Mesh = meshOf(t, g)
	p.Initial.Water = func(_ int, at Point) float64 { return sevillaPore(-at.Y) }
	p.Stages[0].Add = Parts{Plates: []int{0}, Loads: []int{0}}
	for i, at := range g.Points {
		p.Anchors = append(p.Anchors, Anchor{Vertex: p.Mesh.Points[i], Fixed: &Point{X: wall - 17.5, Y: at.Y}, EA: 3.92e6 / 8, NoTension: true})
		p.Stages[i+1].Add.Anchors = []int{i}
	}
	for k, floor := range floors {
		// The pit is pumped to its floor.
		p.Stages[k].Water = func(region int, at Point) float64 {
			if region != Outside && g.Regions[region][0].X < wall {
				return min(sevillaPore(-at.Y), max(0, 9.81*(-at.Y-floor)))
			}
			return sevillaPore(-at.Y)
		}
	}
	return p
}

func sevillaTotal(i int) Soil {
	s := sevillaStrata[i]
	return Soil{Model: coulomb(s.eu, 0.495, s.cu, s.phiU, 0), Drainage: TotalStress, UnitWeight: s.unitWeight, K0: s.k0}
}

func sevillaEffective(i int, model material.Material) Soil {
	s := sevillaStrata[i]
	soil := Soil{Model: model, Drainage: Undrained, UnitWeight: s.unitWeight, K0: s.k0}
	if s.sand {
		soil.Drainage = Drained
	}
	return soil
}

func (s stratum) strength() material.Strength {
	return material.Strength{Cohesion: s.c, Friction: s.phi * degree}
}

func (s stratum) hardening() material.HardeningSoil {
	return material.HardeningSoil{
		Strength: s.strength(), E50: s.e50, Eoed: s.eoed, Eur: s.eur, Power: s.power,
		Reference: 100, Poisson: 0.2, FailureRatio: 0.9, K0nc: 1 - math.Sin(s.phi*degree),
	}
}

func must(model material.Material, err error) material.Material {
	if err != nil {
		panic(err)
	}
	return model
}

func sevillaSoft(i int) Soil {
	s := sevillaStrata[i]
	if s.cc == 0 {
		return sevillaEffective(i, coulomb(0.887*s.eu, 0.33, s.c, s.phi, 0))
	}
	return sevillaEffective(i, must(material.NewSoftSoil(material.SoftSoil{
		Strength: s.strength(), Lambda: s.cc / 2.3 / (1 + s.e0), Kappa: 2 * s.cr / 2.3 / (1 + s.e0), Poisson: 0.15, K0nc: s.k0,
	})))
}

func sevillaHardening(i int) Soil {
	return sevillaEffective(i, must(material.NewHardeningSoil(sevillaStrata[i].hardening())))
}

func sevillaSmallStrain(i int) Soil {
	s := sevillaStrata[i]
	return sevillaEffective(i, must(material.NewSmallStrain(s.hardening(), s.g0, s.gamma07)))
}

// The hardening models depend on the path, so the default steps must be small enough.
func TestSevillaDoesNotDependOnTheStep(t *testing.T) {
	p := sevilla(t, 1.5, sevillaSmallStrain)
	p.Stages = p.Stages[:4]
	usual, fine := standing(t, run(t, p), 3), standing(t, runWith(t, p, Options{MaxStep: 0.05}), 3)
	near(t, "second strut", usual.Anchors[1].Force, fine.Anchors[1].Force, 0.02)
	near(t, "moment", largestMoment(usual.Plates[0]), largestMoment(fine.Plates[0]), 0.02)
}

func BenchmarkSevilla(b *testing.B) {
	names := []string{"mohr-coulomb", "soft-soil", "hardening-soil", "hs-small"}
	for i, soil := range []func(int) Soil{sevillaTotal, sevillaSoft, sevillaHardening, sevillaSmallStrain} {
		b.Run(names[i], func(b *testing.B) {
			for p := sevilla(b, 0.5, soil); b.Loop(); {
				standing(b, run(b, p), 4)
			}
		})
	}
}

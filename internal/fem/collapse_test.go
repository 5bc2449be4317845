package fem

import (
	"math"
	"testing"

	"github.com/geocue/geocue/internal/material"
)

func TestPrandtlStrip(t *testing.T) {
	forEachOrder(t, func(t *testing.T, nodes int) { near(t, "Nc", prandtl(nodes).capacity(t)/100, 2+math.Pi, 0.02) })
}

// Shield (1955) gives 5.69 for the smooth circle.
func TestSmoothCircle(t *testing.T) {
	forEachOrder(t, func(t *testing.T, nodes int) {
		f := prandtl(nodes)
		f.axisymmetric = true
		near(t, "Nc", f.capacity(t)/100, 5.69, 0.02)
	})
}

func TestCoxCircle(t *testing.T) {
	sand := Soil{Model: coulomb(2400, 0.2, 1.6, 30, 30), UnitWeight: 16, K0: 0.5}
	f := footing{soil: sand, width: 5, depth: 4, edge: 0.01, pressure: 100, axisymmetric: true}
	near(t, "capacity", f.capacity(t), 225.6, 0.04)
}

func TestDavisBookerStrip(t *testing.T) {
	clay := Soil{Drainage: TotalStress, ModelAt: func(p Point) material.Material {
		cohesion := 1 - 2*p.Y
		return tresca(299*cohesion, 0.495, cohesion)
	}}
	f := footing{soil: clay, width: 5, depth: 4, edge: 0.01, pressure: 1}
	near(t, "capacity", f.capacity(t), 7.80, 0.02)
}

func TestGriffithsLaneSlope(t *testing.T) {
	r := run(t, griffithsLane(t, 0.8, coulomb(1e5, 0.3, 10, 20, 0)))
	factor := factorOf(t, r.Stages[0].Safety)
	if t.Logf("safety factor %.4f", factor); factor < 1.35 || factor > 1.40 {
		t.Error("outside 1.35 to 1.40")
	}
}

// Without dilatancy the capacity lies between Prandtl's for the soil and his for Davis's reduced strength.
func TestNonAssociatedStrip(t *testing.T) {
	prandtl := func(s material.Strength) float64 {
		tan := math.Tan(s.Friction)
		return s.Cohesion * (math.Exp(math.Pi*tan)*math.Pow(math.Tan(math.Pi/4+s.Friction/2), 2) - 1) / tan
	}
	for _, friction := range []float64{20, 35} {
		soil := coulomb(30e3, 0.3, 10, friction, 0)
		got := footing{soil: Soil{Model: soil}, width: 16, depth: 8, edge: 0.05, pressure: 100}.capacity(t)
		low, high := prandtl(soil.Strength().Davis()), prandtl(soil.Strength())
		if t.Logf("φ %g°: %.0f between %.0f and %.0f", friction, got, low, high); got < low || got > 1.02*high {
			t.Error("outside the bounds")
		}
	}
}

// A cohesionless slope at β under a horizontal acceleration kh is one at β + atan kh.
func TestPseudoStaticSlope(t *testing.T) {
	p := griffithsLane(t, 1.5, coulomb(1e5, 0.3, 0, 40, 40))
	p.Stages[0].Acceleration = &Point{X: 0.1}
	near(t, "safety factor", factorOf(t, run(t, p).Stages[0].Safety), math.Tan(40*degree)/math.Tan(math.Atan(0.5)+math.Atan(0.1)), 0.03)
}

func TestFailureAtAGivenMovement(t *testing.T) {
	p := column(t, 2, 1, 10, elasticSoil(1000, 0))
	p.Stages = []Stage{{Collapse: []int{0}, CollapseWithin: 0.05}}
	near(t, "pressure", 10*factorOf(t, run(t, p).Stages[0].Collapse), 25, rounding)
}

// Martin (2005) gives Nγ = 14.75 for a rough strip at φ = 30°. The stress is singular at the
// edge, so that finite elements approach it slowly, from above.
func TestStripOnCohesionlessSand(t *testing.T) {
	sand := Soil{Model: coulomb(5e4, 0.3, 0, 30, 30), UnitWeight: 20, K0: 0.5}
	near(t, "Nγ", footing{soil: sand, width: 10, depth: 5, edge: 0.008, pressure: 100, rough: true}.capacity(t)/20, 14.75, 0.08)
}

// Strength reduction sees only strength, so the model of stiffness must hardly matter.
func TestHardeningSlopeUnderGravity(t *testing.T) {
	layer := stratum{c: 10, phi: 20, e50: 3e4, eoed: 3e4, eur: 9e4, power: 0.5}
	r := run(t, griffithsLane(t, 1.2, must(material.NewHardeningSoil(layer.hardening()))))
	near(t, "safety factor", factorOf(t, r.Stages[0].Safety), 1.375, 0.02)
}

func BenchmarkPrandtl(b *testing.B) {
	for b.Loop() {
		prandtl(6).capacity(b)
	}
}

func BenchmarkGriffithsLane(b *testing.B) {
	for b.Loop() {
		factorOf(b, run(b, griffithsLane(b, 0.8, coulomb(1e5, 0.3, 10, 20, 0))).Stages[0].Safety)
	}
}

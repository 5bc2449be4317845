package fem

import (
	"fmt"
	"math"
	"testing"

	"github.com/geocue/geocue/internal/material"
)

func TestPrandtlStrip(t *testing.T) {
	for _, nodes := range []int{6, 15} {
		f := prandtl()
		f.nodes = nodes
		near(t, fmt.Sprint("Nc, nodes ", nodes), f.capacity(t)/100, 2+math.Pi, 0.02)
	}
}

// Shield (1955) gives 5.69 for the smooth circle.
func TestSmoothCircle(t *testing.T) {
	for _, nodes := range []int{6, 15} {
		f := prandtl()
		f.nodes, f.axisymmetric = nodes, true
		near(t, fmt.Sprint("Nc, nodes ", nodes), f.capacity(t)/100, 5.69, 0.02)
	}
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

// Without dilatancy the capacity lies between Prandtl's for the soil and for Davis's reduced strength.
func TestNonAssociatedStrip(t *testing.T) {
	for _, friction := range []float64{25, 40} {
		f := footing{soil: Soil{Model: coulomb(30e3, 0.3, 5, friction, 0), UnitWeight: 18, K0: 0.5}, width: 15, depth: 8, edge: 0.05, pressure: 100, rough: true}
		t.Log(f.capacity(t))
	}
}

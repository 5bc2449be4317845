package fem

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/geocue/geocue/internal/material"
)

// checkTangent compares an element's stiffness with central differences of its force, at random increments.
func checkTangent(t *testing.T, e element, c conditions, amplitude float64) {
	t.Helper()
	n, random := len(e.dofs()), rand.New(rand.NewPCG(1, 2))
	force := func(u []float64) []float64 {
		f := make([]float64, n)
		if !e.update(u, &c, f) {
			t.Fatal("the update failed")
		}
		return f
	}
	for range 40 {
		u, k, elastic := make([]float64, n), make([]float64, n*n), make([]float64, n*n)
		for i := range u {
			u[i] = amplitude * random.NormFloat64()
		}
		force(u)
		e.stiffness(&c, 0, k)
		e.stiffness(&c, 1, elastic)
		for j, h := 0, 1e-7*amplitude; j < n; j++ {
			u[j] += h
			above := force(u)
			u[j] -= 2 * h
			below := force(u)
			u[j] += h
			for i := range n {
				if want := (above[i] - below[i]) / (2 * h); math.Abs(k[i*n+j]-want) > 1e-6*norm(elastic) {
					t.Fatalf("%T: k[%d][%d] = %g, by differences %g", e, i, j, k[i*n+j], want)
				}
			}
		}
	}
}

func testSolid(ref *reference, drainage Drainage, axisymmetric bool) *solid {
	e := newSolid(ref, make([]int32, ref.triangle.Nodes()), [3]Point{pt(1, 0), pt(2.2, 0.3), pt(1.4, 1)}, 0, axisymmetric)
	e.setSoil(&Soil{Model: coulomb(1e4, 0.3, 5, 30, 5), Drainage: drainage, Permeability: pt(1e-4, 3e-4)}, 0.495)
	for g := range e.points {
		e.setStress(&e.points[g], material.Vector{-20, -40, -22, 3}, material.Past{})
	}
	return &e
}

func TestTangentsMatchFiniteDifferences(t *testing.T) {
	forEachOrder(t, func(t *testing.T, nodes int) {
		ref, plain := newReference((&Problem{Nodes: nodes}).order()), conditions{reduction: 1}
		for _, axisymmetric := range []bool{false, true} {
			checkTangent(t, testSolid(ref, Undrained, axisymmetric), plain, 1e-3)
			wet := testSolid(ref, Undrained, axisymmetric)
			wet.couple(10, 1e4)
			checkTangent(t, wet, conditions{coupled: true, interval: 20, memory: 0.3}, 1e-3)
			s := section{ea: 1e4, ei: 2e3, poisson: 0.2, plasticMoment: 4}
			checkTangent(t, newBeam(ref.beam, s, make([]int32, ref.order+1), pt(1, 0), pt(1.6, 0.8), axisymmetric), plain, 1e-3)
		}
	})
	axis := pt(0.6, 0.8)
	for _, drainage := range []Drainage{Drained, Undrained} {
		j := &joint{link: newLink(0, 1, axis, 0.7), contact: &Contact{Factor: 0.7}, at: pt(1.5, 0.2), thickness: 0.1}
		j.attach(testSolid(newReference(2), drainage, false))
		j.inherit()
		checkTangent(t, j, conditions{reduction: 1.3}, 1e-4)
		checkTangent(t, j, conditions{reduction: 1.3}, 1e-3)
	}
	checkTangent(t, newTie(&Anchor{EA: 1e4, NoTension: true, MaxCompression: 8}, 0, 1, Point{}, axis, 1), conditions{}, 1e-3)
}

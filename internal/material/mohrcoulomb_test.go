package material

import (
	"math"
	"math/rand/v2"
	"testing"
)

func randomMohrCoulomb(r *rand.Rand) *MohrCoulomb {
	friction := []float64{0, 20, 45}[r.IntN(3)] * degree
	s := Strength{Cohesion: 10, Friction: friction, Dilatancy: friction * float64(r.IntN(3)) / 2, Tensile: []float64{0, 3, math.Inf(1)}[r.IntN(3)]}
	if friction > 0 && r.IntN(3) == 0 {
		s.Cohesion = 0
	}
	return NewMohrCoulomb(NewElastic(1e4, []float64{0, 0.3, 0.495}[r.IntN(3)]), s)
}

func TestMohrCoulombReturnsAreAdmissibleAndHaveTheirTangent(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 20000 {
		m := randomMohrCoulomb(r)
		from, strain := m.Initial(Vector{-10, -10, -10, 0}, Past{}), randomVector(r, 0.003)
		next := mustUpdate(t, m, from, strain)
		s, _ := principal(next.Stress.tensor())
		k := m.Strength()
		if f := (s.major-s.minor)/2 + (s.major+s.minor)/2*math.Sin(k.Friction) - k.Cohesion*math.Cos(k.Friction); f > 1e-8 || s.major > k.Tensile+1e-8 {
			t.Fatalf("%+v: %v is outside the envelope", k, s)
		}
		if e := tangentError(t, m, from, strain); e > 1e-4 {
			t.Fatalf("%+v by %v: the tangent is off by %g", k, strain, e)
		}
	}
}

// A wrong choice of face, edge or corner shows as a jump in stress along a line of strains.
func TestMohrCoulombIsContinuous(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for range 600 {
		m := randomMohrCoulomb(r)
		from, strain, step := m.Initial(Vector{-10, -10, -10, 0}, Past{}), randomVector(r, 0.003), randomVector(r, 1e-5)
		last := mustUpdate(t, m, from, strain)
		for range 500 {
			for i := range strain {
				strain[i] += step[i]
			}
			next := mustUpdate(t, m, from, strain)
			if jump := distance(next.Stress, last.Stress); jump > 12*m.elastic.Oedometric()*distance(step, Vector{}) {
				t.Fatalf("%+v: jump of %g at %v", m.Strength(), jump, strain)
			}
			last = next
		}
	}
}

func TestMohrCoulombDilatesAtItsAngle(t *testing.T) {
	m := NewMohrCoulomb(NewElastic(1e4, 0.3), Strength{Cohesion: 5, Friction: 30 * degree, Dilatancy: 10 * degree})
	failed := Vector{-100, -300 - 10*math.Sqrt(3), -150, 0}
	sin := math.Sin(10 * degree)
	next := mustUpdate(t, m, m.Initial(failed, Past{}), Vector{0.01 * (1 + sin), -0.01 * (1 - sin), 0, 0})
	if distance(next.Stress, failed) > 1e-9 || next.Yield != Failure {
		t.Errorf("flow at ψ moved the stress to %+v", next)
	}
}

func TestWeakenedDividesCohesionAndFriction(t *testing.T) {
	m := NewMohrCoulomb(NewElastic(1e4, 0.3), Strength{Cohesion: 10, Friction: 45 * degree, Dilatancy: 40 * degree})
	s := m.Weakened(&State{}, 2).Strength()
	within(t, "c", s.Cohesion, 5, 1e-12)
	within(t, "tan φ", math.Tan(s.Friction), 0.5, 1e-12)
	within(t, "ψ", s.Dilatancy, s.Friction, 0)
}

package material

import (
	"math"
	"math/rand/v2"
	"testing"
)

const degree = math.Pi / 180

func within(t *testing.T, what string, got, want, share float64) {
	t.Helper()
	if !(math.Abs(got-want) <= share*math.Abs(want)) {
		t.Errorf("%s = %.6g, want %.6g within %g %%", what, got, want, 100*share)
	}
}

func randomVector(r *rand.Rand, size float64) (v Vector) {
	for i := range v {
		v[i] = size * r.NormFloat64()
	}
	return v
}

func distance(a, b Vector) (d float64) {
	for i := range a {
		d = math.Hypot(d, a[i]-b[i])
	}
	return d
}

func mustUpdate(t testing.TB, m Material, from State, strain Vector) (next State) {
	t.Helper()
	if !m.Update(&from, strain, &next, nil) {
		t.Fatalf("update failed from %+v by %#v", from, strain)
	}
	return next
}

// tangentError compares the tangent with one-sided differences, as a share of the elastic stiffness.
// Each column takes the nearer side, since the increment may lie on a kink.
func tangentError(t *testing.T, m Material, from State, strain Vector) (worst float64) {
	t.Helper()
	var next State
	var tangent Matrix
	if !m.Update(&from, strain, &next, &tangent) {
		t.Fatalf("update failed from %+v by %#v", from, strain)
	}
	h := 1e-6 * distance(strain, Vector{})
	for j := range strain {
		nearest := math.Inf(1)
		for _, step := range []float64{h, -h} {
			moved, predicted := strain, next.Stress
			moved[j] += step
			for i := range predicted {
				predicted[i] += step * tangent[i][j]
			}
			nearest = min(nearest, distance(mustUpdate(t, m, from, moved).Stress, predicted)/h)
		}
		worst = max(worst, nearest)
	}
	return worst / max(m.Elasticity(&from).Oedometric(), m.Elasticity(&next).Oedometric())
}

// plus returns v + scale w.
func (v Vector) plus(scale float64, w Vector) Vector {
	v.set(v.tensor().plus(scale, w.tensor()))
	return v
}

package slices

import "math"

const (
	// LeastMAlpha is the mα below which the normal force on a rising base is
	// no longer credible (Whitman and Bailey 1967).
	LeastMAlpha = 0.2

	greatestLambda = 6
	leastLambda    = -0.6
)

// rigorous satisfies both force and moment equilibrium, with the shear between
// slices X = λ f(x) E. Spencer (1967) takes f = 1; for Morgenstern and Price
// (1965) f is a half sine. Each slice passes on the thrust
//
//	E' = [E (a + λ f b) + F T − R] / (a + λ f' b)
//	a = F cos α + sin α tan φ    T = W sin α + H cos α
//	b = F sin α − cos α tan φ    R = c l + (W cos α − H sin α − u l) tan φ
//
// For each λ, F leaves no thrust beyond the last slice; λ then cancels the moment.
func (m *mass) rigorous(halfSine bool) (factor, lambda float64, err error) {
	start, err := m.janbu()
	if err != nil || start < LeastFactor {
		return start, 0, err
	}
	scale := m.prepareThrusts(halfSine)
	origin, ok := m.balanceForces(0, start)
	if !ok {
		return 0, 0, ErrNoConvergence
	}
	// In a mass in compression the moment grows with λ, which tells where the root lies.
	direction := 1.0
	if origin.moment > 0 && origin.compression > 0 {
		direction = -1
	}
	for _, d := range [2]float64{direction, -direction} {
		if root, ok := m.balanceMoments(origin, d, 1e-7*scale); ok && m.credible(root, origin) {
			return root.factor, root.lambda, nil
		}
	}
	if m.planar() {
		return origin.factor, 0, nil
	}
	if m.circle.Radius > 0 && m.frictionless() { // moments alone fix F, whatever the forces between slices
		factor, err = m.bishop()
		return factor, 0, err
	}
	return 0, 0, ErrNoConvergence
}

func (m *mass) frictionless() bool {
	for i := range m.slices {
		if m.slices[i].TanPhi > 0 {
			return false
		}
	}
	return true
}

// planar reports whether the base is one plane with one friction angle. Forces alone then fix F, whatever λ.
func (m *mass) planar() bool {
	for i := range m.slices {
		if math.Abs(m.slices[i].Sin-m.slices[0].Sin) > contact || m.slices[i].TanPhi != m.slices[0].TanPhi {
			return false
		}
	}
	return true
}

// credible tells a root from the false ones that the equations also have. Those
// have a vanishing mα or, on a polyline, shear that acts the wrong way
// (λ < 0) and brings F below that with no shear at all.
func (m *mass) credible(root, withoutShear trial) bool {
	if root.lambda < 0 && m.circle.Radius == 0 && root.factor < 0.98*withoutShear.factor {
		return false
	}
	return m.leastMAlpha(root.factor, root.lambda) >= LeastMAlpha
}

// prepareThrusts sets each term's R, T and f at the slice's right side, and returns the scale of the moments.
func (m *mass) prepareThrusts(halfSine bool) float64 {
	left, span := m.base[0].X, m.base[len(m.base)-1].X-m.base[0].X
	scale := 0.0
	for i := range m.slices {
		s, t := &m.slices[i], &m.terms[i]
		t.driving = s.Weight*s.Sin + s.Push*s.Cos
		t.resisting = s.Cohesion*s.Length + (s.Weight*s.Cos-s.Push*s.Sin-s.PorePressure*s.Length)*s.TanPhi
		t.shape = 1
		if halfSine {
			t.shape = math.Sin(math.Pi * (s.X + s.Width/2 - left) / span)
		}
		scale += math.Abs(t.driving) * span
	}
	return scale
}

// A trial is force equilibrium at one λ, with the moment that it leaves over.
type trial struct {
	lambda, factor, moment float64
	compression            float64 // Σ f E Δx
}

// balanceMoments walks from λ = 0 in one direction until the moment changes
// sign, and closes in on the root by the Illinois method.
func (m *mass) balanceMoments(from trial, direction, tolerance float64) (trial, bool) {
	if math.Abs(from.moment) < tolerance {
		return from, true
	}
	const stride = 0.2
	step, to := stride, from
	for tries, halvings := 0, 0; to.moment*from.moment > 0; tries++ {
		lambda := to.lambda + direction*step
		if tries == 30 || halvings == 5 || lambda > greatestLambda || lambda < leastLambda {
			return trial{}, false
		}
		next, ok := m.balanceForces(lambda, to.factor)
		if !ok {
			step, halvings = step/2, halvings+1
			continue
		}
		from, to = to, next
		if halvings == 0 {
			step = stride * (1 + lambda*lambda)
		}
	}
	for range 40 {
		share := from.moment / (from.moment - to.moment)
		next, ok := m.balanceForces(from.lambda+share*(to.lambda-from.lambda), from.factor+share*(to.factor-from.factor))
		if !ok || math.Abs(next.moment) < tolerance {
			return next, ok
		}
		if next.moment*to.moment < 0 {
			from = to
		} else {
			from.moment /= 2
		}
		to = next
	}
	return trial{}, false
}

// balanceForces finds F for one λ by Newton's method, carrying ∂E/∂F along with E.
// It fails if a slice's divisor is not positive.
func (m *mass) balanceForces(lambda, factor float64) (trial, bool) {
	for range 20 {
		var thrust, thrustRate, moment, momentRate, compression float64
		before := lambda * m.terms[0].shape
		for i := range m.slices {
			s, t := &m.slices[i], &m.terms[i]
			if i > 0 {
				dx := s.X - m.slices[i-1].X
				arm := before*dx + s.Y - m.slices[i-1].Y
				moment += thrust * arm
				momentRate += thrustRate * arm
				compression += thrust * dx * m.terms[i-1].shape
			}
			moment -= s.pushMoment
			a, b, after := factor*s.Cos+t.sinTan, factor*s.Sin-s.Cos*s.TanPhi, lambda*t.shape
			divisor := a + after*b
			if !(divisor > 0) {
				return trial{}, false
			}
			inverse, carried := 1/divisor, a+before*b
			next := (thrust*carried + factor*t.driving - t.resisting) * inverse
			thrustRate = (thrustRate*carried + thrust*(s.Cos+before*s.Sin) + t.driving - next*(s.Cos+after*s.Sin)) * inverse
			thrust, before = next, after
		}
		if !(thrustRate > 0) {
			return trial{}, false
		}
		// The thrust is nearly linear in 1/F, so the step is taken in that.
		change := -thrust / thrustRate
		next := factor / min(max(1-change/factor, 0.5), 2)
		if math.Abs(change) < 1e-4*factor {
			return trial{lambda, next, moment + momentRate*change, compression}, true
		}
		factor = next
	}
	return trial{}, false
}

// leastMAlpha returns the least cos(α − θ) + sin(α − θ) tan φ / F among the
// frictional slices whose base rises against the forces between them, inclined at θ.
// With λ ≠ 0 it reads f from the terms.
func (m *mass) leastMAlpha(factor, lambda float64) float64 {
	least := 1.0
	for i := range m.slices {
		s, tan := &m.slices[i], 0.0
		if lambda != 0 {
			tan = lambda * m.terms[i].shape
		}
		if sin := s.Sin - tan*s.Cos; sin < 0 && s.TanPhi > 0 {
			least = min(least, (s.Cos+tan*s.Sin+sin*s.TanPhi/factor)/math.Sqrt(1+tan*tan))
		}
	}
	return least
}

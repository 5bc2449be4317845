package material

import "math"

const (
	returnTolerance   = 1e-11 // on a yield function, as a share of the trial stress
	newtonIterations  = 12
	bracketIterations = 200
)

// mechanisms is a set of byTension, byShear and byCap.
type mechanisms uint8

func (s mechanisms) has(k int) bool { return s&(1<<k) != 0 }

// solve finds multipliers, none negative, that leave no yield function above zero and those of the
// flowing surfaces at zero. It starts Newton's method from the present ones, and falls back on bracketing.
func (r *cappedReturn) solve() bool {
	tolerance := returnTolerance * (math.Abs(r.trial.mean) + r.trial.upper + r.trial.lower + 1)
	for range newtonIterations {
		r.evaluate()
		if r.settled(tolerance) {
			return true
		}
		if !r.newtonStep() {
			break
		}
	}
	r.multiplier = byMechanism{}
	return r.bracket(byCap, 10*tolerance)
}

func (r *cappedReturn) settled(tolerance float64) bool {
	for k := range r.excess {
		if f := r.excess[k]; !(f <= tolerance) || f < -tolerance && r.multiplier[k] > 0 {
			return false
		}
	}
	return true
}

func (r *cappedReturn) flowing() (set mechanisms) {
	for k := range r.multiplier {
		if r.multiplier[k] > 0 {
			set |= 1 << k
		}
	}
	return set
}

var (
	fixedTrial       trial
	fixedMultipliers byMechanism
	unitMultipliers  = [3]byMechanism{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}
)

// differentiate fills the columns of the given mechanisms.
func (r *cappedReturn) differentiate(set mechanisms) {
	for k := range r.column {
		if set.has(k) {
			r.linearise(&fixedTrial, &unitMultipliers[k], &r.column[k])
		}
	}
}

// newtonStep solves the linearised problem, changing one mechanism at a time until none is in conflict.
func (r *cappedReturn) newtonStep() bool {
	known := r.flowing()
	for k := range r.excess {
		if r.excess[k] > 0 {
			known |= 1 << k
		}
	}
	r.differentiate(known)
	base := r.excess // what the yield functions would be with no flow
	for k := range r.column {
		if known.has(k) {
			for i := range base {
				base[i] -= r.multiplier[k] * r.column[k].excess[i]
			}
		}
	}
	for active, tries := known, 0; tries < 8; tries++ {
		var inverse [3]byMechanism
		if !r.invert(active, &inverse) {
			active &= active - 1
			continue
		}
		next := byMechanism{-inverse[0].dot(&base), -inverse[1].dot(&base), -inverse[2].dot(&base)}
		conflict := r.conflict(known, active, &base, &next)
		if conflict == 0 {
			r.multiplier = next
			return true
		}
		active ^= conflict
	}
	return false
}

// conflict returns the first mechanism that flows backward, or is left out though it yields.
func (r *cappedReturn) conflict(known, active mechanisms, base, multiplier *byMechanism) mechanisms {
	for k := range multiplier {
		if active.has(k) && multiplier[k] < 0 {
			return 1 << k
		}
		if (known &^ active).has(k) {
			c := &r.column
			if base[k]+multiplier[0]*c[0].excess[k]+multiplier[1]*c[1].excess[k]+multiplier[2]*c[2].excess[k] > 0 {
				return 1 << k
			}
		}
	}
	return 0
}

// invert inverts the derivative of the active yield functions by their multipliers; other entries
// stay zero. It fails unless more flow lowers them.
func (r *cappedReturn) invert(active mechanisms, inverse *[3]byMechanism) bool {
	c := &r.column
	switch active {
	case 0:
		return true
	case 1, 2, 4:
		k := active / 2
		inverse[k][k] = 1 / c[k].excess[k]
		return c[k].excess[k] < 0
	case 3, 5, 6:
		i, j := 1-active&1, min(active/2, 2)
		determinant := c[i].excess[i]*c[j].excess[j] - c[j].excess[i]*c[i].excess[j]
		k := 1 / determinant
		inverse[i][i], inverse[i][j] = k*c[j].excess[j], -k*c[j].excess[i]
		inverse[j][i], inverse[j][j] = -k*c[i].excess[j], k*c[i].excess[i]
		return determinant > 0
	}
	for k := range inverse {
		a, b := &c[(k+1)%3].excess, &c[(k+2)%3].excess
		inverse[k] = byMechanism{a[1]*b[2] - a[2]*b[1], a[2]*b[0] - a[0]*b[2], a[0]*b[1] - a[1]*b[0]}
	}
	determinant := c[0].excess.dot(&inverse[0])
	for k := range 9 {
		inverse[k/3][k%3] /= determinant
	}
	return determinant < 0
}

// bracket solves for the multipliers up to k, each within the next. Enough flow brings any yield
// function below zero, so a root is always bracketed; the Illinois rule then closes on it.
func (r *cappedReturn) bracket(k int, tolerance float64) bool {
	if k < 0 {
		r.evaluate()
		return true
	}
	excessAt := func(multiplier float64) float64 {
		r.multiplier[k] = multiplier
		if !r.bracket(k-1, tolerance/8) {
			return math.NaN()
		}
		return r.excess[k]
	}
	low, fLow := 0.0, excessAt(0)
	if !(fLow > tolerance) {
		return !math.IsNaN(fLow)
	}
	high := fLow / r.twoG
	if k == byCap {
		high /= r.capRadius
	}
	fHigh := excessAt(high)
	for i := 0; fHigh > tolerance && i < bracketIterations; i++ {
		low, fLow, high = high, fHigh, 3*high
		fHigh = excessAt(high)
	}
	for range bracketIterations {
		if !(math.Abs(fHigh) > tolerance) || math.Abs(high-low) <= 1e-15*high {
			return math.Abs(fHigh) <= 1e4*tolerance
		}
		next := (low*fHigh - high*fLow) / (fHigh - fLow)
		f := excessAt(next)
		if (f > 0) == (fHigh > 0) {
			fLow /= 2
		} else {
			low, fLow = high, fHigh
		}
		high, fHigh = next, f
	}
	return false
}

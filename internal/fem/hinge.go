package fem

import "math"

// hinges are the stations of a beam that turn plastically. Limiting the moment
// at the ends of an element, not at its Gauss points, lets a hinge form under a
// strut at the true capacity.
type hinges struct {
	count   int
	station [maxOrder]int
	// inverse is that of the moment lost at each hinge a unit of turn at each.
	inverse [maxOrder][maxOrder]float64
}

// limitMoments returns the trial moments to the nearest, in energy, that are
// nowhere above the plastic moment. It tries each state of the few stations.
func (e *beam) limitMoments() {
	n := len(e.ref.rule)
	var moment [maxOrder]float64
	states := 1
	for s, weights := range e.ref.toHinges {
		for g, w := range weights {
			moment[s] += w * e.trial[g][bending]
		}
		states *= 3
	}
	for state := range states {
		var sign [maxOrder]float64
		e.hinges.count = 0
		for s, digits := 0, state; s < n; s, digits = s+1, digits/3 {
			if digits%3 != 0 {
				e.hinges.station[e.hinges.count], sign[e.hinges.count] = s, float64(2*(digits%3)-3)
				e.hinges.count++
			}
		}
		if e.tryHinges(&moment, &sign) {
			return
		}
	}
}

// tryHinges applies the present hinges if each turns with its moment and no other station is overloaded.
func (e *beam) tryHinges(moment, sign *[maxOrder]float64) bool {
	h := &e.hinges
	for i := range h.count {
		for j := range h.count {
			h.inverse[i][j] = e.influence(h.station[i], h.station[j])
		}
	}
	invert(&h.inverse, h.count)
	var turn [maxOrder]float64
	for i := range h.count {
		for j := range h.count {
			turn[i] += h.inverse[i][j] * (moment[h.station[j]] - sign[j]*e.plasticMoment)
		}
		if turn[i]*sign[i] < 0 {
			return false
		}
	}
	for s := range e.ref.toHinges {
		left := moment[s]
		for i := range h.count {
			left -= e.influence(s, h.station[i]) * turn[i]
		}
		if math.Abs(left) > e.plasticMoment+1e-9*math.Abs(moment[s]) {
			return false
		}
	}
	for i := range h.count {
		for g, w := range e.ref.toHinges[h.station[i]] {
			e.trial[g][bending] -= turn[i] * w / e.volume[g]
		}
	}
	return true
}

func (e *beam) influence(s, t int) (sum float64) {
	for g, w := range e.ref.toHinges[s] {
		sum += w * e.ref.toHinges[t][g] / e.volume[g]
	}
	return sum
}

// relief is the moment that the hinges take from Gauss point g, a unit of trial moment at point p.
func (e *beam) relief(g, p int) (sum float64) {
	h := &e.hinges
	for i := range h.count {
		for j := range h.count {
			sum += e.ref.toHinges[h.station[i]][g] * h.inverse[i][j] * e.ref.toHinges[h.station[j]][p]
		}
	}
	return sum / e.volume[g]
}

// invert inverts the leading n by n block of a positive definite matrix in place.
func invert(a *[maxOrder][maxOrder]float64, n int) {
	for k := range n {
		pivot := a[k][k]
		a[k][k] = 1
		for j := range n {
			a[k][j] /= pivot
		}
		for i := range n {
			if i != k {
				factor := a[i][k]
				a[i][k] = 0
				addScaled(a[i][:n], -factor, a[k][:n])
			}
		}
	}
}

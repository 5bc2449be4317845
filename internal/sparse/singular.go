package sparse

import (
	"math"
	"math/rand/v2"
)

// Rounding can leave a singular matrix with no pivot under the tolerance: a body that is free to
// turn has a larger last pivot the nearer that unknown lies to the centre of turning. So a small
// pivot is followed by a direct look for a null vector.
const (
	suspectPivot       = 1e-5  // as a share of its diagonal entry
	smallestEigenvalue = 1e-15 // of the matrix scaled to a unit diagonal
)

// checkRank reports the weakest pivot if the finished factor is singular to working precision.
func (f *Factor) checkRank(m *Matrix) error {
	p := f.pattern
	weakest, share := none, suspectPivot
	for i, pivot := range f.pivots {
		if size, diagonal := math.Abs(pivot), math.Abs(m.values[0][p.columnStart[i]]); size < share*diagonal {
			weakest, share = i, size/diagonal
		}
	}
	if weakest == none || f.Tolerance == 0 || f.inverseNorm(m) < 1/smallestEigenvalue {
		return nil
	}
	return &PivotError{Unknown: int(p.unknown[weakest]), Pivot: f.pivots[weakest], Singular: true}
}

// inverseNorm bounds from below the norm of the inverse of the scaled matrix, by two steps of
// inverse iteration from a fixed random vector.
func (f *Factor) inverseNorm(m *Matrix) float64 {
	p := f.pattern
	x := f.vector[:p.n]
	scale := func() (squares float64) {
		for i, pivot := range f.pivots {
			x[i] *= math.Sqrt(max(math.Abs(m.values[0][p.columnStart[i]]), math.Abs(pivot)))
			squares += x[i] * x[i]
		}
		return squares
	}
	var random rand.PCG
	for i := range x {
		x[i] = float64(int64(random.Uint64())) / math.MaxInt64
	}
	step := func() float64 {
		scale()
		f.substitute()
		return scale()
	}
	before := step()
	return math.Sqrt(step() / before)
}

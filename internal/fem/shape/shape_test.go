package shape

import (
	"math"
	"testing"
)

func TestTriangleInterpolatesItsPolynomials(t *testing.T) {
	for order := 1; order <= 4; order++ {
		triangle, n := NewTriangle(order), float64(order)
		const r, s = 0.21, 0.47
		v := triangle.At(r, s)
		var value, dr, ds float64
		for i := range triangle.Nodes() {
			x, y := triangle.Node(i)
			f := math.Pow(1+2*x-y, n)
			value, dr, ds = value+v.N[i]*f, dr+v.DR[i]*f, ds+v.DS[i]*f
		}
		slope := n * math.Pow(1+2*r-s, n-1)
		if miss := math.Abs(value-math.Pow(1+2*r-s, n)) + math.Abs(dr-2*slope) + math.Abs(ds+slope); miss > 1e-11 {
			t.Errorf("order %d misses by %g", order, miss)
		}
	}
}

// The mean of rᵃ sᵇ over the triangle is 2 a! b!/(a + b + 2)!.
func TestTriangleRulesReachTheirDegree(t *testing.T) {
	for order, degree := range map[int]float64{2: 2, 4: 6} {
		for a := 0.0; a <= degree; a++ {
			for b := 0.0; a+b <= degree; b++ {
				var sum float64
				for _, p := range NewTriangle(order).Rule() {
					sum += p.Weight * math.Pow(p.R, a) * math.Pow(p.S, b)
				}
				if want := 2 * math.Gamma(a+1) * math.Gamma(b+1) / math.Gamma(a+b+3); math.Abs(sum-want) > 1e-14 {
					t.Errorf("order %d, r^%g s^%g: %g, want %g", order, a, b, sum, want)
				}
			}
		}
	}
}

func TestGaussReachesItsDegree(t *testing.T) {
	for n := 1; n <= 5; n++ {
		var sum float64
		for _, p := range Gauss(n) {
			sum += p.Weight * math.Pow(p.R, float64(2*n-1))
		}
		if math.Abs(sum-1/float64(2*n)) > 1e-14 {
			t.Errorf("%d points: %g", n, sum)
		}
	}
}

func TestLineWeightsAreBooles(t *testing.T) {
	for i, w := range NewLine(4).Weights() {
		if want := []float64{7, 32, 12, 32, 7}[i] / 90; math.Abs(w-want) > 1e-14 {
			t.Errorf("weight %d: %g, want %g", i, w, want)
		}
	}
}

package ground

import "math"

// Integrate returns the integral of f to well within 0.1 %, by halving three-point Gauss panels.
// It never asks for f at the ends, where the logarithm of a zero stress may stand.
// The first panels crowd toward from, since a small footing stresses only the top of a thick layer.
func Integrate(from, to float64, f func(float64) float64) float64 {
	edges := [...]float64{0, 1.0 / 256, 1.0 / 64, 1.0 / 16, 0.25, 0.5, 0.75, 1}
	var coarse [len(edges) - 1]float64
	size := 0.0
	at := func(i int) float64 { return from + edges[i]*(to-from) }
	for i := range coarse {
		coarse[i] = panel(at(i), at(i+1), f)
		size += math.Abs(coarse[i])
	}
	total := 0.0
	for i, estimate := range coarse {
		total += refine(at(i), at(i+1), f, estimate, 5e-6*size, 24)
	}
	return total
}

func refine(from, to float64, f func(float64) float64, coarse, tolerance float64, levels int) float64 {
	middle := (from + to) / 2
	left, right := panel(from, middle, f), panel(middle, to, f)
	if levels > 0 && math.Abs(left+right-coarse) > tolerance {
		return refine(from, middle, f, left, tolerance, levels-1) + refine(middle, to, f, right, tolerance, levels-1)
	}
	return left + right
}

func panel(from, to float64, f func(float64) float64) float64 {
	middle, offset := (from+to)/2, math.Sqrt(0.6)*(to-from)/2
	return (5*f(middle-offset) + 8*f(middle) + 5*f(middle+offset)) * (to - from) / 18
}

// Sum adds that many equal sublayers at their middles, as by hand; with none it is [Integrate].
func Sum(from, to float64, sublayers int, f func(float64) float64) float64 {
	if sublayers == 0 {
		return Integrate(from, to, f)
	}
	total, height := 0.0, (to-from)/float64(sublayers)
	for i := range sublayers {
		total += height * f(from+(float64(i)+0.5)*height)
	}
	return total
}

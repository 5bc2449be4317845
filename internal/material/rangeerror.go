package material

import (
	"fmt"
	"math"
)

// RangeError is a parameter that a model cannot honour, given the others.
type RangeError struct {
	Parameter string // by its usual symbol, such as Eur or K0nc
	Value     float64
	Min, Max  float64 // the range that would work; Max may be infinite
	Reason    string
}

func (e *RangeError) Error() string {
	if math.IsInf(e.Max, 1) {
		return fmt.Sprintf("%s is %g but must be over %g: %s", e.Parameter, e.Value, e.Min, e.Reason)
	}
	return fmt.Sprintf("%s is %g but must be between %g and %g: %s", e.Parameter, e.Value, e.Min, e.Max, e.Reason)
}

// firstOutside returns the first of the ranges that does not hold its value strictly within it.
func firstOutside(ranges ...RangeError) error {
	for i, r := range ranges {
		if !(r.Value > r.Min && r.Value < r.Max) {
			return &ranges[i]
		}
	}
	return nil
}

// boundary returns the last value that works on the way from good to bad.
func boundary(good, bad float64, works func(float64) bool) float64 {
	for range 50 {
		if middle := (good + bad) / 2; works(middle) {
			good = middle
		} else {
			bad = middle
		}
	}
	return good
}

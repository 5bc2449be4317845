package oedometer

import (
	"errors"
	"fmt"
	"math"

	"gonum.org/v1/gonum/interp"
	"gonum.org/v1/gonum/stat"
)

// A Reading is the dial at a time after the load was applied. The dial may count up or down from any zero.
type Reading struct{ Time, Dial float64 }

// A Fit places Terzaghi's curve on the readings of one load step.
type Fit struct {
	TimeFactor float64 // Tv at the degree of consolidation that the construction finds
	Time       float64 // when that degree was reached
}

// Cv is the coefficient of consolidation, Tv H² / t, for a drainage path H.
func (f Fit) Cv(drainagePath float64) float64 {
	return f.TimeFactor * drainagePath * drainagePath / f.Time
}

// A record is compression against a function of time, with a smooth curve through it.
type record struct {
	x, y  []float64
	curve interp.FritschButland
}

func newRecord(readings []Reading, scale func(float64) float64) (*record, error) {
	const fewest = 6
	r := &record{}
	for i, p := range readings {
		if p.Time <= 0 && i == 0 {
			continue
		}
		x := scale(p.Time)
		if n := len(r.x); p.Time <= 0 || n > 0 && x <= r.x[n-1] {
			return nil, fmt.Errorf("the time does not increase at %g s; give each load step its stress", p.Time)
		}
		sign := math.Copysign(1, readings[len(readings)-1].Dial-readings[0].Dial)
		r.x, r.y = append(r.x, x), append(r.y, sign*(p.Dial-readings[0].Dial))
	}
	if len(r.x) < fewest {
		return nil, fmt.Errorf("there are fewer than %d readings after the load was applied", fewest)
	}
	if r.y[len(r.y)-1] <= r.y[0] {
		return nil, errors.New("the dial does not move")
	}
	return r, r.curve.Fit(r.x, r.y)
}

// crossing returns where the curve last passes from above the line a + bx to below it, or the
// reverse if rising.
func (r *record) crossing(a, b float64, rising bool) (float64, bool) {
	past := func(x float64) bool { return (r.curve.Predict(x) > a+b*x) == rising }
	for i := len(r.x) - 1; i > 0 && past(r.x[i]); i-- {
		if lo, hi := r.x[i-1], r.x[i]; !past(lo) {
			for range 50 {
				if mid := (lo + hi) / 2; past(mid) {
					hi = mid
				} else {
					lo = mid
				}
			}
			return hi, true
		}
	}
	return 0, false
}

var (
	errUnfinished = errors.New("the readings stop before primary consolidation ends")
	errLateStart  = errors.New("too few readings fall in the first half of consolidation")
)

// RootTime finds t90 (Taylor 1948): a line with 1.15 times the abscissas of the straight early part
// of the dial against √t meets the readings at 90 % consolidation, where Tv = 0.848.
func RootTime(readings []Reading) (Fit, error) {
	r, err := newRecord(readings, math.Sqrt)
	if err != nil {
		return Fit{}, err
	}
	// The straight part ends near 60 % of primary consolidation, which is known only once the
	// construction is done. The first guess takes all the compression as primary.
	start, end, root90 := r.y[0], r.y[len(r.y)-1], 0.0
	for range 8 {
		n := 0
		for n < len(r.y) && r.y[n] <= start+0.55*(end-start) {
			n++
		}
		if n < 3 {
			return Fit{}, errLateStart
		}
		zero, slope := stat.LinearRegression(r.x[:n], r.y[:n], nil, false)
		var ok bool
		if root90, ok = r.crossing(zero, slope/1.15, false); !ok || slope <= 0 || root90 <= r.x[n-1] {
			return Fit{}, errUnfinished
		}
		start, end = zero, zero+slope/1.15*root90/0.9
	}
	return Fit{TimeFactor: 0.848, Time: root90 * root90}, nil
}

// LogTime finds t50 (Casagrande and Fadum 1940). On a plot against log t, 100 % is where the steepest
// tangent meets the final line, and 0 % follows from two early times in the ratio 1:4. Tv = 0.197 at 50 %.
func LogTime(readings []Reading) (Fit, error) {
	r, err := newRecord(readings, math.Log10)
	if err != nil {
		return Fit{}, err
	}
	const span = 0.25 // of a log cycle: a slope is taken over no less
	first, last := r.x[0], r.x[len(r.x)-1]
	slopeFrom := func(x float64) float64 { return (r.curve.Predict(x+span) - r.curve.Predict(x)) / span }
	steepX := first
	for x := first; x+span <= last; x += span / 10 {
		if slopeFrom(x) > slopeFrom(steepX) {
			steepX = x
		}
	}
	steep, tail := slopeFrom(steepX), slopeFrom(last-span)
	if last-first < 1 || tail > steep/2 {
		return Fit{}, errUnfinished
	}
	steepZero, tailZero := r.curve.Predict(steepX)-steep*steepX, r.curve.Predict(last)-tail*last
	end := steepZero + steep*(tailZero-steepZero)/(steep-tail)
	fourTimes := r.curve.Predict(first + math.Log10(4))
	start := 2*r.y[0] - fourTimes
	log50, ok := r.crossing((start+end)/2, 0, true)
	if !ok || fourTimes > start+0.6*(end-start) {
		return Fit{}, errLateStart
	}
	return Fit{TimeFactor: 0.197, Time: math.Pow(10, log50)}, nil
}

// Package oedometer carries out the graphical constructions of the one-dimensional consolidation test.
//
// Stresses are in kPa, lengths in m and times in s.
package oedometer

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/interp"
)

// A Point is the void ratio at the end of a load step.
type Point struct{ Stress, VoidRatio float64 }

// A Curve lists the steps of one specimen in the order they were applied.
type Curve []Point

// A Chord joins two points of a curve.
type Chord struct{ From, To Point }

// Index is the chord's slope, −Δe / Δlog σ.
func (c Chord) Index() float64 {
	return (c.From.VoidRatio - c.To.VoidRatio) / math.Log10(c.To.Stress/c.From.Stress)
}

// Mv is the coefficient of volume compressibility over the chord, −Δe / ((1 + e) Δσ), with e at its start.
func (c Chord) Mv() float64 {
	return (c.From.VoidRatio - c.To.VoidRatio) / ((1 + c.From.VoidRatio) * (c.To.Stress - c.From.Stress))
}

// leastStep is the smallest ratio of stresses over which a slope is taken, so that the scatter
// of closely spaced readings does not pass for a steep part.
const leastStep = 1.2

// loading returns the points at which the stress passes its earlier maximum.
func (c Curve) loading(ratio float64) Curve {
	var out Curve
	last := 0.0
	for _, p := range c {
		if p.Stress > last*ratio {
			out, last = append(out, p), p.Stress
		}
	}
	return out
}

func (c Curve) steepest() (int, error) {
	if len(c) < 2 {
		return 0, errors.New("the curve has fewer than two loading steps")
	}
	best := 0
	for i := range len(c) - 1 {
		// Rounding must not move a straight virgin line's start to a later step.
		if c.chord(i).Index() > c.chord(best).Index()*(1+1e-9) {
			best = i
		}
	}
	if c.chord(best).Index() <= 0 {
		return 0, errors.New("the void ratio does not fall under load")
	}
	return best, nil
}

func (c Curve) chord(i int) Chord { return Chord{c[i], c[i+1]} }

// Steps returns each step of first loading.
func (c Curve) Steps() []Chord {
	var steps []Chord
	for loading, i := c.loading(leastStep), 1; i < len(loading); i++ {
		steps = append(steps, loading.chord(i-1))
	}
	return steps
}

// Virgin returns the steepest step of first loading, whose index is Cc.
func (c Curve) Virgin() (Chord, error) {
	loading := c.loading(leastStep)
	i, err := loading.steepest()
	if err != nil {
		return Chord{}, err
	}
	return loading.chord(i), nil
}

// Between returns the chord of first loading between two stresses, reading the curve as straight in log σ between steps.
func (c Curve) Between(from, to float64) (Chord, error) {
	loading := c.loading(1)
	if len(loading) < 2 {
		return Chord{}, errors.New("the curve has fewer than two loading steps")
	}
	const slack = 1.001 // a stress typed in other units rounds differently
	first, last := loading[0].Stress, loading[len(loading)-1].Stress
	if from >= to || from*slack < first || to > last*slack {
		return Chord{}, fmt.Errorf("%.4g to %.4g kPa is not a range within the test's %.4g to %.4g kPa", from, to, first, last)
	}
	at := func(stress float64) Point {
		i := 0
		for i < len(loading)-2 && loading[i+1].Stress < stress {
			i++
		}
		return Point{stress, loading[i].VoidRatio - loading.chord(i).Index()*math.Log10(stress/loading[i].Stress)}
	}
	return Chord{at(from), at(to)}, nil
}

// Swelling returns the steepest unloading branch, from end to end, whose index is Cr.
func (c Curve) Swelling() (Chord, error) {
	var best Chord
	found := false
	for i := 0; i < len(c); i++ {
		top := i
		for i+1 < len(c) && c[i+1].Stress <= c[i].Stress && c[i+1].Stress > 0 {
			i++
		}
		if branch := (Chord{c[i], c[top]}); c[i].Stress < c[top].Stress && (!found || branch.Index() > best.Index()) {
			best, found = branch, true
		}
	}
	switch {
	case !found:
		return Chord{}, errors.New("the curve has no unloading branch")
	case best.Index() <= 0:
		return Chord{}, errors.New("the void ratio does not rise on unloading")
	}
	return best, nil
}

// A Construction records Casagrande's construction.
type Construction struct {
	Knee             Point   // where the curvature is greatest
	Tangent          float64 // −de/dlog σ at the knee
	Virgin           Chord
	Preconsolidation float64
}

// Casagrande finds the preconsolidation stress (Casagrande 1936): at the point of greatest curvature
// of e against log σ, the bisector of the tangent and the horizontal is carried to the virgin line.
//
// Angles depend on the scales of the plot. Here the virgin line is drawn at 45°, which makes the
// result independent of the size of the void ratio.
func (c Curve) Casagrande() (Construction, error) {
	loading := c.loading(leastStep)
	steep, err := loading.steepest()
	if err != nil {
		return Construction{}, err
	}
	virgin := loading.chord(steep)
	cc := virgin.Index()
	if loading.chord(0).Index() > 0.7*cc {
		return Construction{}, errors.New("the curve has no flat part before the virgin line, so it shows no preconsolidation stress")
	}
	x, y := make([]float64, len(loading)), make([]float64, len(loading))
	for i, p := range loading {
		x[i], y[i] = math.Log10(p.Stress), -p.VoidRatio/cc
	}
	var smooth interp.FritschButland
	if err := smooth.Fit(x, y); err != nil {
		return Construction{}, err
	}
	kneeX := knee(x, y, steep)
	kneeY, tangent := smooth.Predict(kneeX), max(smooth.PredictDerivative(kneeX), 0)
	bisector := math.Tan(math.Atan(tangent) / 2)
	// The virgin line is y = y[steep] + (x − x[steep]).
	meet := kneeX + (kneeY-(y[steep]+kneeX-x[steep]))/(1-bisector)
	return Construction{
		Knee:    Point{math.Pow(10, kneeX), -kneeY * cc},
		Tangent: tangent * cc, Virgin: virgin, Preconsolidation: math.Pow(10, meet),
	}, nil
}

// A Corner is where the straight parts of a curve meet, within one load step.
type Corner struct {
	Step   Chord
	Stress float64
}

// HiddenCorner reports whether the curve turns from flat to steep within the one step that holds a constructed
// preconsolidation stress, and the lines on either side meet over 5 % below it. The readings cannot then tell
// a rounded knee from a sharp corner, on which the construction reads high.
func (c Curve) HiddenCorner(found Construction) (Corner, bool) {
	loading, cc := c.loading(leastStep), found.Virgin.Index()
	i := slices.IndexFunc(loading, func(p Point) bool { return p.Stress*(1+1e-6) >= found.Preconsolidation }) - 1
	if i < 1 || i+2 >= len(loading) {
		return Corner{}, false
	}
	before, step, after := loading.chord(i-1).Index(), loading.chord(i), loading.chord(i+1).Index()
	if before > 0.3*cc || after < 0.8*cc {
		return Corner{}, false
	}
	flatShare := max(0, (after-step.Index())/(after-before))
	stress := step.From.Stress * math.Pow(step.To.Stress/step.From.Stress, flatShare)
	return Corner{step, stress}, found.Preconsolidation > 1.05*stress
}

// knee locates the greatest curvature up to point last. Loads double from step to step, so the knee
// usually lies between two of them: it is put at the centroid of the curvature around the peak.
func knee(x, y []float64, last int) float64 {
	angle := func(i int) float64 { return math.Atan2(y[i+1]-y[i], x[i+1]-x[i]) }
	curvature := make([]float64, last+2)
	peak := 1
	for i := 1; i <= last; i++ {
		curvature[i] = max(angle(i)-angle(i-1), 0) / math.Hypot(x[i+1]-x[i-1], y[i+1]-y[i-1])
		if curvature[i] > curvature[peak] {
			peak = i
		}
	}
	var moment, sum float64
	for i := peak - 1; i <= peak+1; i++ {
		moment += curvature[i] * x[i]
		sum += curvature[i]
	}
	return moment / sum
}

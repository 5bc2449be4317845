package slices

import (
	"errors"
	"math"
)

// DefaultSlices is the number of slices before those added at corners and boundaries.
const DefaultSlices = 50

// reach is how near the ground, in metres, a given surface must come to end there.
const reach = 0.02

// A Circle is a circular slip surface.
type Circle struct {
	Centre Point
	Radius float64
}

func (c Circle) lowerAt(x float64) float64 {
	dx := x - c.Centre.X
	return c.Centre.Y - math.Sqrt(max((c.Radius-dx)*(c.Radius+dx), 0))
}

// A Solution is the safety factor of one slip surface.
type Solution struct {
	Factor  float64
	Circle  Circle  // zero for a polyline
	Surface Line    // from the head, at the top of any crack, to the toe
	Slices  []Slice // in the same order

	Weight      float64 // of the mass and its vertical loads
	Depth       float64 // greatest below the ground
	Driving     float64 // the sum in the method's divisor; for those with λ, Σ(W sin α + H cos α)
	Lambda      float64 // Spencer and Morgenstern-Price
	Correction  float64 // Janbu's f0, already in Factor; otherwise 1
	MAlpha      float64 // least on a rising, frictional base; see LeastMAlpha
	CrackDepth  float64
	CrackThrust float64
}

// solution copies the mass's present state, in the section's own coordinates.
func (m *mass) solution(method Method, e equilibrium) Solution {
	s := Solution{
		Factor: e.factor, Circle: m.circle, Slices: append([]Slice(nil), m.slices...), Depth: m.depth,
		Lambda: e.lambda, Correction: e.correction, MAlpha: 1, CrackThrust: m.crackThrust,
	}
	for _, slice := range m.slices {
		s.Weight += slice.Weight
		s.Driving += slice.Weight*slice.Sin + slice.Push*slice.Cos
	}
	if method.NeedsCircle() {
		s.Driving, _ = m.drivingMoment()
	} else if method == Janbu {
		s.Driving, _ = m.drivingForce()
	}
	if method != Fellenius && e.factor > LeastFactor {
		s.MAlpha = m.leastMAlpha(e.factor/e.correction, e.lambda)
	}
	head := m.base[0]
	if ground := m.Surface.At(head.X); ground-head.Y > reach {
		s.CrackDepth, s.Surface = ground-head.Y, Line{{head.X, ground}}
	}
	for _, p := range m.base {
		s.Surface = s.Surface.extended(p)
	}
	if m.mirror {
		s.Circle.Centre.X = 0 - s.Circle.Centre.X
		for i := range s.Surface {
			s.Surface[i].X = 0 - s.Surface[i].X
		}
		for i := range s.Slices {
			s.Slices[i].X = 0 - s.Slices[i].X
		}
	}
	return s
}

// OnCircle returns the safety factor of a given circle. If it cuts off several
// masses, or one that could slide either way, the least is returned. Where its
// head lies above its centre, a vertical crack replaces the overhang.
func (s *Slope) OnCircle(method Method, c Circle) (Solution, error) {
	if !finite(c.Centre.X) || !finite(c.Centre.Y) || !nonNegative(c.Radius) {
		return Solution{}, ErrMisses
	}
	best := lowest{err: ErrMisses}
	for _, v := range s.views {
		m, circle := &mass{view: v, count: DefaultSlices}, c
		if v.mirror {
			circle.Centre.X = -c.Centre.X
		}
		left, right := circle.Centre.X-c.Radius, circle.Centre.X+c.Radius
		for _, span := range v.buried(left, right, v.circleCrossings(circle), circle.lowerAt) {
			head, toe := Point{span[0], circle.lowerAt(span[0])}, Point{span[1], circle.lowerAt(span[1])}
			m.traceArc(circle, head, toe)
			best.offer(m, method, head.X == left)
		}
	}
	return best.result()
}

// OnPolyline returns the safety factor of a given surface, listed from either
// end. The parts above the ground are ignored, and a vertical head is a crack.
func (s *Slope) OnPolyline(method Method, points Line) (Solution, error) {
	line := append(Line(nil), points...)
	if len(line) < 2 {
		return Solution{}, ErrMisses
	}
	if line[0].X > line[len(line)-1].X {
		for i, p := range points {
			line[len(line)-1-i] = p
		}
	}
	if err := line.validate("the slip surface"); err != nil {
		return Solution{}, err
	}
	for i := 2; i < len(line)-1; i++ {
		if line[i].X == line[i-1].X && line[i].Y != line[i-1].Y {
			return Solution{}, errors.New("the slip surface can be vertical only at its head")
		}
	}
	best := lowest{err: ErrMisses}
	for _, v := range s.views {
		if v.mirror {
			line = line.mirrored()
		}
		v.solvePolyline(&best, method, line)
	}
	return best.result()
}

func (v *view) solvePolyline(best *lowest, method Method, line Line) {
	cracked := line[0].X == line[1].X
	if n := len(line); line[n-1].X == line[n-2].X {
		line = line[:n-1]
	}
	var crossings []float64
	for i := 1; i < len(line); i++ {
		crossings = append(crossings, line[i].X)
		for _, c := range v.columns {
			if x := c.ground.crossing(through(line[i-1], line[i])); x > max(c.left, line[i-1].X) && x < min(c.right, line[i].X) {
				crossings = append(crossings, x)
			}
		}
	}
	m := &mass{view: v, count: DefaultSlices}
	for _, span := range v.buried(line[0].X, line[len(line)-1].X, crossings, line.At) {
		part := Line{{span[0], line.At(span[0])}}
		for _, p := range line {
			if p.X > span[0] && p.X < span[1] {
				part = append(part, p)
			}
		}
		m.tracePolyline(append(part, Point{span[1], line.At(span[1])}))
		best.offer(m, method, cracked && span[0] == line[0].X)
	}
}

func (v *view) circleCrossings(c Circle) []float64 {
	var crossings []float64
	for _, col := range v.columns {
		slope, height := col.ground.slope, col.ground.at(c.Centre.X)-c.Centre.Y
		root := math.Sqrt((1+slope*slope)*c.Radius*c.Radius - height*height)
		for _, r := range [2]float64{-root, root} {
			if x := c.Centre.X + (r-slope*height)/(1+slope*slope); x > col.left && x < col.right {
				crossings = append(crossings, x)
			}
		}
	}
	return crossings
}

// buried returns the spans of x over which a curve runs below the ground. One
// that only touches the ground, as at the toe, may end there or go on.
func (v *view) buried(left, right float64, breaks []float64, curve func(float64) float64) [][2]float64 {
	left, right = max(left, v.Surface[0].X), min(right, v.Surface[len(v.Surface)-1].X)
	xs := []float64{left, right}
	for _, p := range v.Surface {
		breaks = append(breaks, p.X)
	}
	for _, x := range breaks {
		if x > left+contact && x < right-contact {
			xs = append(xs, x)
		}
	}
	if left >= right {
		return nil
	}
	xs = distinct(xs, contact)
	below := func(i int) bool {
		if i < 1 || i == len(xs) {
			return false
		}
		x := (xs[i-1] + xs[i]) / 2
		return curve(x) < v.Surface.At(x)-contact
	}
	var spans [][2]float64
	var starts []float64
	for i, x := range xs {
		if below(i) && below(i+1) && !v.reaches(Point{x, curve(x)}) {
			continue
		}
		for _, start := range starts {
			spans = append(spans, [2]float64{start, x})
		}
		if starts = append(starts, x); !below(i + 1) {
			starts = nil
		}
	}
	return spans
}

// reaches reports whether a point is at the ground or above it, on either side of a vertical face.
func (v *view) reaches(p Point) bool {
	return p.Y > min(v.Surface.At(p.X-contact), v.Surface.At(p.X+contact))-reach
}

// lowest keeps the least of the solutions of a given surface.
type lowest struct {
	Solution
	err    error
	failed bool // a mass that may be the critical one had no answer

	// The greatest fall of the ground across a mass that was solved, and across one that was refused.
	solvedFall, refusedFall float64
	refusal                 error
}

// result does not let a sliver stand in for a main mass that was refused.
func (l *lowest) result() (Solution, error) {
	if l.err == nil && l.refusedFall > 1.5*l.solvedFall+reach {
		return Solution{}, l.refusal
	}
	return l.Solution, l.err
}

func (l *lowest) offer(m *mass, method Method, crackedHead bool) {
	if l.failed {
		return
	}
	head, toe := m.path[0], m.path[len(m.path)-1]
	cracked := crackedHead || m.Crack.Depth > 0 && m.Surface.At(head.X)-head.Y < m.Crack.Depth+reach
	var e equilibrium
	err := ErrOpenEnd
	if m.reaches(toe) && (cracked || m.reaches(head)) {
		if err = m.cut(); err == nil {
			e, err = m.solve(method)
		}
	}
	fall := math.Abs(m.Surface.At(head.X-contact) - m.Surface.At(toe.X+contact))
	if (err == ErrRigid || err == ErrOpenEnd) && fall > l.refusedFall {
		l.refusedFall, l.refusal = fall, err
	}
	switch {
	case err == nil:
		l.solvedFall = max(l.solvedFall, fall)
		if l.err != nil || e.factor < l.Factor {
			l.Solution, l.err = m.solution(method, e), nil
		}
	case err == ErrNoConvergence && m.estimate() < hopeless:
		*l = lowest{err: err, failed: true}
	case l.err == ErrMisses || l.err == ErrNotDriven || l.err == ErrOpenEnd && err != ErrNotDriven:
		l.err = err
	}
}

// hopeless is a safety factor so high that a mass with it cannot matter.
const hopeless = 20

// estimate returns the factor by a method that always has an answer: Bishop's on a circle, otherwise Janbu's.
func (m *mass) estimate() float64 {
	method := Janbu
	if m.circle.Radius > 0 {
		method = Bishop
	}
	e, err := m.solve(method)
	if err != nil {
		return math.Inf(1)
	}
	return e.factor
}

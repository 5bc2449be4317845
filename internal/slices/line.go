package slices

import (
	"math"
	"sort"
)

// contact is the gap, in metres, under which two lines count as touching.
const contact = 1e-6

// A Point is a position in a section: x and elevation, in metres.
type Point struct{ X, Y float64 }

func (p Point) towards(q Point, share float64) Point {
	return Point{p.X + share*(q.X-p.X), p.Y + share*(q.Y-p.Y)}
}

func (p Point) distance(q Point) float64 {
	dx, dy := q.X-p.X, q.Y-p.Y
	return math.Sqrt(dx*dx + dy*dy)
}

// A Line runs from left to right and continues level beyond its ends.
// Two points with the same x make a vertical step.
type Line []Point

// Level returns a horizontal line.
func Level(elevation float64) Line { return Line{{0, elevation}} }

// At returns the line's elevation at x; on a step, the elevation to its right.
func (l Line) At(x float64) float64 { return l.around(x).at(x) }

// around returns the straight piece that holds x.
func (l Line) around(x float64) straight {
	i := sort.Search(len(l), func(i int) bool { return l[i].X > x })
	switch i {
	case 0:
		return straight{x, l[0].Y, 0}
	case len(l):
		return straight{x, l[i-1].Y, 0}
	}
	return through(l[i-1], l[i])
}

// Range returns the line's lowest and highest elevations.
func (l Line) Range() (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for _, p := range l {
		low, high = min(low, p.Y), max(high, p.Y)
	}
	return low, high
}

// mirrored reflects the line about x = 0.
func (l Line) mirrored() Line {
	var out Line
	for i := len(l) - 1; i >= 0; i-- {
		out = append(out, Point{-l[i].X, l[i].Y})
	}
	return out
}

// extended appends p, dropping repeated points and those that lie in line.
func (l Line) extended(p Point) Line {
	n := len(l)
	if n > 0 && l[n-1].distance(p) < contact {
		return l
	}
	if n > 1 && math.Abs(offset(l[n-2], p, l[n-1])) < contact/100 {
		l = l[:n-1]
	}
	return append(l, p)
}

// offset returns the distance of p above the line from a to b.
func offset(a, b, p Point) float64 {
	return ((b.X-a.X)*(p.Y-a.Y) - (b.Y-a.Y)*(p.X-a.X)) / a.distance(b)
}

// A straight is a linear function of x.
type straight struct{ x, y, slope float64 }

func through(p, q Point) straight { return straight{p.X, p.Y, (q.Y - p.Y) / (q.X - p.X)} }

func (s straight) at(x float64) float64 { return s.y + s.slope*(x-s.x) }

// crossing returns the x at which s meets t; it is not finite if they are parallel.
func (s straight) crossing(t straight) float64 { return s.x + (t.at(s.x)-s.y)/(s.slope-t.slope) }

// distinct sorts values and drops those within gap of the last one kept.
func distinct(values []float64, gap float64) []float64 {
	sort.Float64s(values)
	out := values[:0]
	for _, v := range values {
		if len(out) == 0 || v-out[len(out)-1] > gap {
			out = append(out, v)
		}
	}
	return out
}

func radians(degrees float64) float64 { return degrees * math.Pi / 180 }

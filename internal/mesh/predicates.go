package mesh

import (
	"math"
	"math/big"
)

// Forward error bounds of the two determinants (Shewchuk 1997).
const (
	epsilon       = 0x1p-53
	orientBound   = (3 + 16*epsilon) * epsilon
	inCircleBound = (10 + 96*epsilon) * epsilon
)

// orient is +1 if a, b, c turn left, -1 if they turn right and 0 if they are
// in line. It is exact: rational arithmetic decides what rounding cannot.
func orient(a, b, c Point) int {
	left := float64((a.X - c.X) * (b.Y - c.Y))
	right := float64((a.Y - c.Y) * (b.X - c.X))
	det, bound := left-right, orientBound*(math.Abs(left)+math.Abs(right))
	switch {
	case det > bound:
		return 1
	case det < -bound:
		return -1
	case bound == 0:
		return 0
	}
	exactLeft := new(big.Rat).Mul(exactDifference(a.X, c.X), exactDifference(b.Y, c.Y))
	exactRight := new(big.Rat).Mul(exactDifference(a.Y, c.Y), exactDifference(b.X, c.X))
	return exactLeft.Cmp(exactRight)
}

func exactDifference(a, b float64) *big.Rat {
	return new(big.Rat).Sub(new(big.Rat).SetFloat64(a), new(big.Rat).SetFloat64(b))
}

// inCircle reports whether d is certainly inside the circle through the
// anticlockwise a, b, c. A tie within rounding counts as outside, so every
// flip it asks for is a true improvement and flipping always ends.
func inCircle(a, b, c, d Point) bool {
	a, b, c = a.sub(d), b.sub(d), c.sub(d)
	det := a.dot(a)*b.cross(c) + b.dot(b)*c.cross(a) + c.dot(c)*a.cross(b)
	magnitude := func(p, q Point) float64 { return math.Abs(p.X*q.Y) + math.Abs(p.Y*q.X) }
	return det > inCircleBound*(a.dot(a)*magnitude(b, c)+b.dot(b)*magnitude(c, a)+c.dot(c)*magnitude(a, b))
}

// crosses reports whether the segments ab and cd cross at a point inside both.
func crosses(a, b, c, d Point) bool {
	return orient(a, b, c)*orient(a, b, d) < 0 && orient(c, d, a)*orient(c, d, b) < 0
}

func (p Point) sub(q Point) Point     { return Point{p.X - q.X, p.Y - q.Y} }
func (p Point) dot(q Point) float64   { return p.X*q.X + p.Y*q.Y }
func (p Point) cross(q Point) float64 { return p.X*q.Y - p.Y*q.X }
func (p Point) finite() bool          { return math.Abs(p.X) < 1e15 && math.Abs(p.Y) < 1e15 }

func distance(p, q Point) float64 {
	d := p.sub(q)
	return math.Sqrt(d.dot(d))
}

// between is the point a share t of the way from a to b.
func between(a, b Point, t float64) Point { return Point{a.X + t*(b.X-a.X), a.Y + t*(b.Y-a.Y)} }

// projection is the share of the way from a to b at which p is nearest.
func projection(p, a, b Point) float64 {
	ab := b.sub(a)
	if ab == (Point{}) {
		return 0
	}
	return min(1, max(0, p.sub(a).dot(ab)/ab.dot(ab)))
}

func distanceToSegment(p, a, b Point) float64 {
	return distance(p, between(a, b, projection(p, a, b)))
}

// cosineAt is the cosine of the angle under which ab is seen from p.
func cosineAt(p, a, b Point) float64 {
	return a.sub(p).dot(b.sub(p)) / (distance(p, a) * distance(p, b))
}

func centroid(a, b, c Point) Point { return Point{(a.X + b.X + c.X) / 3, (a.Y + b.Y + c.Y) / 3} }

func area(a, b, c Point) float64 { return b.sub(a).cross(c.sub(a)) / 2 }

func circumcentre(a, b, c Point) Point {
	u, v := b.sub(a), c.sub(a)
	d := 2 * u.cross(v)
	return Point{a.X + (v.Y*u.dot(u)-u.Y*v.dot(v))/d, a.Y + (u.X*v.dot(v)-v.X*u.dot(u))/d}
}

// shape is 1 for an equilateral triangle, 0 for a flat one and negative for an inverted one.
func shape(a, b, c Point) float64 {
	u, v, w := b.sub(a), c.sub(b), a.sub(c)
	return 4 * math.Sqrt(3) * area(a, b, c) / (u.dot(u) + v.dot(v) + w.dot(w))
}

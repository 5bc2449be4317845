package mesh

import (
	"fmt"
	"math"
)

// Area is the area inside the polygon.
func (p Polygon) Area() float64 { return math.Abs(p.signedArea()) }

// Contains reports whether q is inside the polygon. On the outline it may say either.
func (p Polygon) Contains(q Point) bool { return p.winding(q) != 0 }

// Fault says why the polygon cannot be meshed, as words that follow "the
// polygon", or is empty. An outline may touch itself, as a pinched layer does.
func (p Polygon) Fault() string {
	if len(p) < 3 {
		return "has fewer than three points"
	}
	for _, q := range p {
		if !q.finite() {
			return "has a coordinate that is not a usable number"
		}
	}
	tolerance := mergeShare * boundsOf(p).extent()
	for i := range p {
		a, b := p.side(i)
		for j := range i {
			if c, d := p.side(j); crosses(a, b, c, d) && clearance(a, b, c, d) > tolerance {
				at := intersection(a, b, c, d)
				return fmt.Sprintf("crosses itself at (%.4g, %.4g)", at.X, at.Y)
			}
		}
	}
	if p.windsBothWays(tolerance) {
		return "crosses itself at one of its points"
	}
	if p.Area() <= tolerance*boundsOf(p).extent() {
		return "encloses no area"
	}
	return ""
}

// clearance is the least distance from an end of either segment to the other.
func clearance(a, b, c, d Point) float64 {
	return min(distanceToSegment(a, c, d), distanceToSegment(b, c, d), distanceToSegment(c, a, b), distanceToSegment(d, a, b))
}

// windsBothWays finds a crossing that passes exactly through a point of the
// outline: the ground beside some side is then circled twice, or backwards.
func (p Polygon) windsBothWays(offset float64) bool {
	lowest, highest := 0, 0
	for i := range p {
		a, b := p.side(i)
		if a == b {
			continue
		}
		for _, share := range [...]float64{0.13, 0.51, 0.89} {
			on, scale := between(a, b, share), offset/distance(a, b)
			for _, s := range [...]float64{scale, -scale} {
				w := p.winding(Point{on.X - s*(b.Y-a.Y), on.Y + s*(b.X-a.X)})
				lowest, highest = min(lowest, w), max(highest, w)
			}
		}
	}
	return highest-lowest > 1
}

func (p Polygon) side(i int) (from, to Point) { return p[i], p[(i+1)%len(p)] }

func (p Polygon) signedArea() float64 {
	sum := 0.0
	for i := range p {
		a, b := p.side(i)
		sum += area(p[0], a, b)
	}
	return sum
}

// winding is the number of anticlockwise turns that the outline makes around q.
func (p Polygon) winding(q Point) int {
	turns := 0
	for i := range p {
		switch a, b := p.side(i); {
		case a.Y <= q.Y && b.Y > q.Y && orient(a, b, q) > 0:
			turns++
		case a.Y > q.Y && b.Y <= q.Y && orient(a, b, q) < 0:
			turns--
		}
	}
	return turns
}

// intersection is where two crossing segments meet. A level or plumb segment
// keeps its coordinate exactly.
func intersection(a, b, c, d Point) Point {
	cd := d.sub(c)
	t := c.sub(a).cross(cd) / b.sub(a).cross(cd)
	if math.IsNaN(t) {
		t = 0.5
	}
	at := between(a, b, min(1, max(0, t)))
	if cd.X == 0 {
		at.X = c.X
	}
	if cd.Y == 0 {
		at.Y = c.Y
	}
	return at
}

type bounds struct{ low, high Point }

func boundsOf(points []Point) bounds {
	b := bounds{points[0], points[0]}
	for _, p := range points {
		b.low = Point{min(b.low.X, p.X), min(b.low.Y, p.Y)}
		b.high = Point{max(b.high.X, p.X), max(b.high.Y, p.Y)}
	}
	return b
}

func (b bounds) extent() float64 { return max(b.high.X-b.low.X, b.high.Y-b.low.Y) }

// Touches reports whether q is inside the polygon or within a distance of its outline.
func (p Polygon) Touches(q Point, within float64) bool {
	for i := range p {
		if a, b := p.side(i); distanceToSegment(q, a, b) <= within {
			return true
		}
	}
	return p.Contains(q)
}

// Bounds returns the corners of the box around the polygon.
func (p Polygon) Bounds() (low, high Point) {
	b := boundsOf(p)
	return b.low, b.high
}

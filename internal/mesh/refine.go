package mesh

import (
	"cmp"
	"slices"
)

const (
	// largestRadius is the circumradius allowed, over the wanted size.
	largestRadius = 0.72
	// worstRatio is the circumradius allowed over the shortest edge: a least angle of 27°.
	worstRatio = 1.1
	// Shape alone never divides an edge, or a triangle's circumradius, below
	// these shares of the wanted size. A thin lens or a sharp wedge then gets
	// a few slender triangles instead of countless small ones.
	smallestEdge   = 1.0 / 3
	smallestRadius = 1.0 / 8
	// A vertex that sees a fixed edge under more than 120° has it divided at its
	// foot, so slender triangles are right-angled, which interpolate well.
	flatCosine = -0.5
	// A new vertex may not see a fixed edge under more than 100°.
	encroachCosine = -0.17
)

// refiner adds vertices until the triangles have the wanted size and shape.
type refiner struct {
	*triangulation
	size      sizeField
	limit     int
	tolerance float64
	cavity    []int
}

// full reports whether the limit is certainly passed: a mesh has more triangles than vertices.
func (r *refiner) full() bool { return len(r.points)-corners > r.limit+2 }

// divideEdge cuts a fixed edge of the figure into pieces of the wanted size.
func (r *refiner) divideEdge(a, b int) bool {
	if c, _ := r.facing(a, b); !r.inside(c) && !r.inside(r.opposite(c)) {
		return true
	}
	from, to := r.points[a], r.points[b]
	shares, ok := r.size.divisions(from, to, r.limit)
	var divide func(a, b int, shares []float64)
	divide = func(a, b int, shares []float64) {
		half := len(shares) / 2
		if c, _ := r.facing(a, b); len(shares) > 0 && r.splitSide(c, between(from, to, shares[half]), true) {
			middle := len(r.points) - 1
			divide(a, middle, shares[:half])
			divide(middle, b, shares[half+1:])
		}
	}
	divide(a, b, shares)
	return ok && !r.full()
}

// refine works in rounds, the largest triangles first, until none changes.
func (r *refiner) refine() {
	type candidate struct {
		triangle int
		area     float64
	}
	var round []candidate
	for {
		round = round[:0]
		for k, tri := range r.triangles {
			if tri.region != none && !tri.settled {
				round = append(round, candidate{k, area(r.positions(corner{k, 0}))})
			}
		}
		if len(round) == 0 || r.full() {
			return
		}
		slices.SortStableFunc(round, func(a, b candidate) int { return cmp.Compare(b.area, a.area) })
		for _, c := range round {
			if !r.full() && !r.squareUp(c.triangle) && !r.improve(c.triangle) {
				r.triangles[c.triangle].settled = true
			}
		}
	}
}

// squareUp divides a fixed side of triangle k that faces a flat angle.
func (r *refiner) squareUp(k int) bool {
	for i := range 3 {
		c := corner{k, i}
		apex, a, b := r.positions(c)
		if !r.side(c).fixed || cosineAt(apex, a, b) > flatCosine {
			continue
		}
		foot := between(a, b, projection(apex, a, b))
		return min(distance(foot, a), distance(foot, b)) > r.tolerance && r.splitSide(c, foot, true)
	}
	return false
}

// improve puts a vertex at the circumcentre of triangle k if it is too large
// or too slender, or divides the fixed edge that stands in the way.
func (r *refiner) improve(k int) bool {
	a, b, c := r.positions(corner{k, 0})
	centre := circumcentre(a, b, c)
	radius, size := distance(centre, a), r.size.at(centroid(a, b, c))
	slender := radius > worstRatio*min(distance(a, b), distance(b, c), distance(c, a)) && radius > smallestRadius*size
	if !centre.finite() || radius <= largestRadius*size && !slender {
		return false
	}
	at, blocked := r.walk(k, centre)
	if !blocked {
		var encroached corner
		if encroached, blocked = r.encroachedBy(at.triangle, centre); !blocked {
			return r.insert(at.triangle, centre, false)
		}
		at = encroached
	}
	_, from, to := r.positions(at)
	middle := between(from, to, 0.5)
	return r.side(at).fixed && distance(from, to) > smallestEdge*r.size.at(middle) && r.splitSide(at, middle, true)
}

// encroachedBy finds a fixed side that a new vertex at p, in triangle k, would come too close to.
func (r *refiner) encroachedBy(k int, p Point) (corner, bool) {
	r.cavity = append(r.cavity[:0], k)
	for n := 0; n < len(r.cavity); n++ {
		for i := range 3 {
			c := corner{r.cavity[n], i}
			s := r.side(c)
			if s.fixed {
				if _, a, b := r.positions(c); cosineAt(p, a, b) < encroachCosine {
					return c, true
				}
			} else if s.neighbour != none && !slices.Contains(r.cavity, s.neighbour) {
				if a, b, d := r.positions(corner{s.neighbour, 0}); inCircle(a, b, d, p) {
					r.cavity = append(r.cavity, s.neighbour)
				}
			}
		}
	}
	return corner{}, false
}

// smooth moves each free vertex to the mean of its neighbours where that
// improves the worst triangle around it.
func (t *triangulation) smooth() {
	for v, here := range t.points {
		if t.pinned[v] {
			continue
		}
		var sum Point
		count := 0.0
		for c := range t.fan(v) {
			_, a, _ := t.positions(c)
			sum, count = Point{sum.X + a.X, sum.Y + a.Y}, count+1
		}
		mean := Point{sum.X / count, sum.Y / count}
		before, after := 1.0, 1.0
		for c := range t.fan(v) {
			_, a, b := t.positions(c)
			before, after = min(before, shape(here, a, b)), min(after, shape(mean, a, b))
		}
		if after > before {
			t.points[v] = mean
		}
	}
	t.restoreDelaunayEverywhere()
}

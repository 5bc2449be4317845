package mesh

const (
	none    = -1 // no neighbour, or no region
	corners = 4  // vertices of the enclosing box, which come first
)

// side is one side of a triangle as seen from inside it.
type side struct {
	neighbour int
	fixed     bool // part of an outline or a line
}

// triangle is anticlockwise; side i faces vertex i.
type triangle struct {
	vertex  [3]int
	side    [3]side
	region  int
	settled bool // refinement has looked at it since it last changed
}

// corner names vertex i of a triangle, and with it the side that faces it.
type corner struct{ triangle, i int }

// triangulation is a constrained Delaunay triangulation of a box around the
// figure, so that every vertex of the figure has a full fan of triangles.
type triangulation struct {
	points    []Point
	pinned    []bool // the vertex is on an outline or a line, or was asked for
	touching  []int  // a triangle at each vertex
	triangles []triangle
	splits    map[Edge]int // the vertex at which a fixed edge was divided
	suspects  []corner     // sides that may not be Delaunay
}

func newTriangulation(b bounds) *triangulation {
	m := b.extent()
	x0, y0, x1, y1 := b.low.X-m, b.low.Y-m, b.high.X+m, b.high.Y+m
	t := &triangulation{triangles: make([]triangle, 2), splits: map[Edge]int{}}
	for _, p := range [corners]Point{{x0, y0}, {x1, y0}, {x1, y1}, {x0, y1}} {
		t.addVertex(p, true)
	}
	open := side{neighbour: none}
	t.set(0, none, [3]int{0, 1, 2}, [3]side{open, {neighbour: 1}, open})
	t.set(1, none, [3]int{0, 2, 3}, [3]side{open, open, {neighbour: 0}})
	return t
}

func (t *triangulation) addVertex(p Point, pinned bool) int {
	t.points, t.pinned, t.touching = append(t.points, p), append(t.pinned, pinned), append(t.touching, none)
	return len(t.points) - 1
}

func (t *triangulation) addTriangle() int {
	t.triangles = append(t.triangles, triangle{})
	return len(t.triangles) - 1
}

// set rewrites a triangle and points its neighbours back at it.
func (t *triangulation) set(k, region int, vertex [3]int, sides [3]side) {
	t.triangles[k] = triangle{vertex: vertex, side: sides, region: region}
	for i, s := range sides {
		t.touching[vertex[i]] = k
		if s.neighbour == none {
			continue
		}
		n := &t.triangles[s.neighbour]
		for j := range 3 {
			if n.vertex[(j+1)%3] == vertex[(i+2)%3] && n.vertex[(j+2)%3] == vertex[(i+1)%3] {
				n.side[j].neighbour = k
			}
		}
	}
}

// vertices gives the vertex of c, then the two ends of the side facing it.
func (t *triangulation) vertices(c corner) (apex, from, to int) {
	v := &t.triangles[c.triangle].vertex
	return v[c.i], v[(c.i+1)%3], v[(c.i+2)%3]
}

func (t *triangulation) positions(c corner) (apex, from, to Point) {
	a, b, d := t.vertices(c)
	return t.points[a], t.points[b], t.points[d]
}

func (t *triangulation) side(c corner) side   { return t.triangles[c.triangle].side[c.i] }
func (t *triangulation) inside(c corner) bool { return t.triangles[c.triangle].region != none }
func (c corner) next() corner                 { return corner{c.triangle, (c.i + 1) % 3} }
func (c corner) previous() corner             { return corner{c.triangle, (c.i + 2) % 3} }

func (t *triangulation) cornerAt(k, vertex int) corner {
	c := corner{triangle: k}
	for t.triangles[k].vertex[c.i] != vertex {
		c.i++
	}
	return c
}

// opposite is the corner that faces the same side from the neighbouring triangle.
func (t *triangulation) opposite(c corner) corner {
	_, from, _ := t.vertices(c)
	return t.cornerAt(t.side(c).neighbour, from).next()
}

// fan yields the corners at a vertex of the figure, anticlockwise.
func (t *triangulation) fan(vertex int) func(yield func(corner) bool) {
	return func(yield func(corner) bool) {
		first := t.touching[vertex]
		for k := first; ; {
			c := t.cornerAt(k, vertex)
			if k = t.side(c.next()).neighbour; !yield(c) || k == first {
				return
			}
		}
	}
}

// facing finds the corner to the left of the edge from a to b.
func (t *triangulation) facing(a, b int) (corner, bool) {
	for c := range t.fan(a) {
		if _, next, _ := t.vertices(c); next == b {
			return c.previous(), true
		}
	}
	return corner{}, false
}

// flip swaps the side facing c for the other diagonal of the two triangles on it.
// Both new triangles have c's vertex first.
func (t *triangulation) flip(c corner) (k, l int) {
	o := t.opposite(c)
	p, a, b := t.vertices(c)
	q, _, _ := t.vertices(o)
	bp, pa, aq, qb := t.side(c.next()), t.side(c.previous()), t.side(o.next()), t.side(o.previous())
	k, l = c.triangle, o.triangle
	region := t.triangles[k].region
	t.set(k, region, [3]int{p, a, q}, [3]side{aq, {neighbour: l}, pa})
	t.set(l, region, [3]int{p, q, b}, [3]side{qb, bp, {neighbour: k}})
	return k, l
}

// restoreDelaunay flips the suspect sides, and those they disturb (Lawson 1977).
func (t *triangulation) restoreDelaunay() {
	for len(t.suspects) > 0 {
		c := t.suspects[len(t.suspects)-1]
		t.suspects = t.suspects[:len(t.suspects)-1]
		if s := t.side(c); s.fixed || s.neighbour == none {
			continue
		}
		p, a, b := t.positions(c)
		if q, _, _ := t.positions(t.opposite(c)); inCircle(p, a, b, q) {
			k, l := t.flip(c)
			t.suspects = append(t.suspects, corner{k, 0}, corner{k, 2}, corner{l, 0}, corner{l, 1})
		}
	}
}

func (t *triangulation) restoreDelaunayEverywhere() {
	for k := range t.triangles {
		t.suspects = append(t.suspects, corner{k, 0}, corner{k, 1}, corner{k, 2})
	}
	t.restoreDelaunay()
}

// insert adds p, which lies in triangle k or on one of its sides.
func (t *triangulation) insert(k int, p Point, pinned bool) bool {
	for i := range 3 {
		if _, a, b := t.positions(corner{k, i}); orient(a, b, p) == 0 {
			return t.splitSide(corner{k, i}, p, pinned)
		}
	}
	old, v := t.triangles[k], t.addVertex(p, pinned)
	parts := [3]int{k, t.addTriangle(), t.addTriangle()}
	for i, part := range parts {
		t.set(part, old.region, [3]int{v, old.vertex[(i+1)%3], old.vertex[(i+2)%3]},
			[3]side{old.side[i], {neighbour: parts[(i+1)%3]}, {neighbour: parts[(i+2)%3]}})
		t.suspects = append(t.suspects, corner{part, 0})
	}
	t.restoreDelaunay()
	return true
}

// splitSide adds p on the side facing c, unless rounding would invert a triangle.
func (t *triangulation) splitSide(c corner, p Point, pinned bool) bool {
	o := t.opposite(c)
	for _, half := range [...]corner{c, o} {
		if apex, a, b := t.positions(half); orient(p, apex, a) <= 0 || orient(p, b, apex) <= 0 {
			return false
		}
	}
	left, a, b := t.vertices(c)
	right, _, _ := t.vertices(o)
	fixed := t.side(c).fixed
	v := t.addVertex(p, pinned || fixed)
	if fixed {
		t.splits[undirected(a, b)] = v
	}
	ring := [4]int{b, left, a, right}
	outer := [4]side{t.side(c.next()), t.side(c.previous()), t.side(o.next()), t.side(o.previous())}
	regions := [2]int{t.triangles[c.triangle].region, t.triangles[o.triangle].region}
	parts := [4]int{c.triangle, t.addTriangle(), o.triangle, t.addTriangle()}
	for i, part := range parts {
		t.set(part, regions[i/2], [3]int{v, ring[i], ring[(i+1)%4]},
			[3]side{outer[i], {parts[(i+1)%4], fixed && i%2 == 1}, {parts[(i+3)%4], fixed && i%2 == 0}})
		t.suspects = append(t.suspects, corner{part, 0}, corner{part, 1})
	}
	t.restoreDelaunay()
	return true
}

// walk goes in a straight line from inside triangle k to p. It stops in the
// triangle that holds p, or at the first fixed side in the way.
func (t *triangulation) walk(k int, p Point) (at corner, blocked bool) {
	start := centroid(t.positions(corner{k, 0}))
	for range t.triangles {
		exit := none
		for i := range 3 {
			_, a, b := t.positions(corner{k, i})
			if orient(a, b, p) < 0 && (exit == none || orient(start, p, a) <= 0 && orient(start, p, b) >= 0) {
				exit = i
			}
		}
		if exit == none {
			return corner{k, 0}, false
		}
		at = corner{k, exit}
		if s := t.side(at); s.fixed || s.neighbour == none {
			break
		}
		k = t.side(at).neighbour
	}
	return at, true
}

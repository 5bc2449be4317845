package mesh

import "slices"

// triangulate gives the constrained Delaunay triangulation of the graph, with
// each triangle in its region. Graph vertex v becomes vertex v + corners.
func triangulate(g *graph) (*triangulation, error) {
	t := newTriangulation(boundsOf(g.vertices))
	for _, p := range g.vertices {
		at, blocked := t.walk(t.touching[len(t.points)-1], p)
		if blocked || !t.insert(at.triangle, p, true) {
			return nil, errTangled
		}
	}
	for _, e := range g.edges() {
		if !t.force(e[0]+corners, e[1]+corners) {
			return nil, errTangled
		}
	}
	t.restoreDelaunayEverywhere()
	regions := g.regions()
	for k := range t.triangles {
		middle := centroid(t.positions(corner{k, 0}))
		for r, region := range slices.Backward(regions) {
			if region.Contains(middle) {
				t.triangles[k].region = r
				break
			}
		}
	}
	return t, nil
}

// force makes ab a fixed edge by flipping away the edges that cross it (Sloan 1993).
func (t *triangulation) force(a, b int) bool {
	queue := t.edgesAcross(a, b)
	for idle := 0; len(queue) > 0; queue = queue[1:] {
		e := queue[0]
		c, _ := t.facing(max(e[0], e[1]), min(e[0], e[1])) // the lower may be a corner of the box
		if t.side(c).fixed || idle > len(queue) {
			return false
		}
		p, _, _ := t.vertices(c)
		q, _, _ := t.vertices(t.opposite(c))
		if !crosses(t.points[p], t.points[q], t.points[e[0]], t.points[e[1]]) {
			queue, idle = append(queue, e), idle+1
			continue
		}
		t.flip(c)
		idle = 0
		if crosses(t.points[p], t.points[q], t.points[a], t.points[b]) {
			queue = append(queue, Edge{p, q})
		}
	}
	c, found := t.facing(a, b)
	if found {
		o := t.opposite(c)
		t.triangles[c.triangle].side[c.i].fixed = true
		t.triangles[o.triangle].side[o.i].fixed = true
	}
	return found
}

// edgesAcross lists the edges that the segment from a to b crosses.
func (t *triangulation) edgesAcross(a, b int) []Edge {
	crossed := func(c corner) bool {
		_, from, to := t.positions(c)
		return crosses(t.points[a], t.points[b], from, to)
	}
	var edges []Edge
	for c := range t.fan(a) {
		for crossed(c) {
			_, from, to := t.vertices(c)
			edges = append(edges, Edge{from, to})
			if c = t.opposite(c).next(); !crossed(c) {
				c = c.next()
			}
		}
	}
	return edges
}

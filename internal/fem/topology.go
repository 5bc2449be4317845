package fem

import (
	"slices"

	"github.com/geocue/geocue/internal/mesh"
)

// disjoint is a union-find forest. The root of a set is its lowest member.
type disjoint []int32

func newDisjoint(n int) disjoint {
	d := make(disjoint, n)
	for i := range d {
		d[i] = int32(i)
	}
	return d
}

func (d disjoint) find(i int32) int32 {
	for d[i] != i {
		d[i] = d[d[i]]
		i = d[i]
	}
	return i
}

func (d disjoint) join(a, b int32) {
	a, b = d.find(a), d.find(b)
	d[max(a, b)] = min(a, b)
}

// The sides of an edge, looking from its first vertex to its second.
const (
	left = iota
	right
)

// edge is a side of one or two triangles.
type edge struct {
	vertices mesh.Edge
	solids   [2]*solid // nil beyond the mesh
	// nodes run from the first vertex to the second. The two sides have their
	// own where the edge is cut, that is, where a plate or an interface lies.
	nodes [2][]int32
	cut   bool

	plateNodes []int32
	plates     []int // those that lie on it
	interfaces []int
	// joints hold each side to the plate. Those of an interface are kept on the left.
	joints [2][]*joint
}

// course is an edge as a line passes along it.
type course struct {
	*edge
	reversed bool
}

// inOrder returns nodes of the edge in the direction of the line.
func (c course) inOrder(nodes []int32) []int32 {
	if c.reversed {
		nodes = slices.Clone(nodes)
		slices.Reverse(nodes)
	}
	return nodes
}

// topology is the mesh with its nodes, parted along plates and interfaces.
type topology struct {
	ref       *reference
	positions []Point
	solids    []solid
	edges     []edge
	lines     [][]course
	// soilAt lists the solids around each vertex, with their node there.
	soilAt    [][]corner
	plateNode map[int]int32 // by vertex
	low, high Point
}

type corner struct {
	solid *solid
	node  int32
}

// face is side k of a triangle, from its corner k to the next.
type face struct{ triangle, k int }

var noFace = face{triangle: -1}

func newTopology(p *Problem) *topology {
	m := p.Mesh
	t := &topology{ref: newReference(p.order()), plateNode: map[int]int32{}, low: m.Vertices[0], high: m.Vertices[0]}
	for _, v := range m.Vertices {
		t.low = Point{X: min(t.low.X, v.X), Y: min(t.low.Y, v.Y)}
		t.high = Point{X: max(t.high.X, v.X), Y: max(t.high.Y, v.Y)}
	}
	faces := t.findEdges(m)
	for i, plate := range p.Plates {
		for _, c := range t.lines[plate.Line] {
			c.cut, c.plates = true, append(c.plates, i)
		}
	}
	for i, joint := range p.Interfaces {
		for _, c := range t.lines[joint.Line] {
			c.cut, c.interfaces = true, append(c.interfaces, i)
		}
	}
	nodes := t.cornerNodes(m, faces)
	t.solids = make([]solid, len(m.Triangles))
	for i := range t.edges {
		t.edgeNodes(&t.edges[i], faces[i], m, nodes)
	}
	t.makeSolids(p, nodes)
	return t
}

// findEdges fills edges and lines, and returns the faces on the two sides of each edge.
func (t *topology) findEdges(m *mesh.Mesh) (faces [][2]face) {
	index := make(map[mesh.Edge]int, 2*len(m.Triangles))
	for i, triangle := range m.Triangles {
		for k, from := range triangle {
			to := triangle[(k+1)%3]
			if e, seen := index[mesh.Edge{to, from}]; seen {
				faces[e][right] = face{i, k}
				continue
			}
			index[mesh.Edge{from, to}] = len(faces)
			faces = append(faces, [2]face{{i, k}, noFace})
		}
	}
	t.edges = make([]edge, len(faces))
	for vertices, e := range index {
		t.edges[e].vertices = vertices
	}
	t.lines = make([][]course, len(m.Lines))
	for i, line := range m.Lines {
		for _, piece := range line {
			if e, found := index[piece]; found {
				t.lines[i] = append(t.lines[i], course{&t.edges[e], false})
			} else if e, found := index[mesh.Edge{piece[1], piece[0]}]; found {
				t.lines[i] = append(t.lines[i], course{&t.edges[e], true})
			}
		}
	}
	return faces
}

func (t *topology) addNode(at Point) int32 {
	t.positions = append(t.positions, at)
	return int32(len(t.positions) - 1)
}

// cornerNodes gives a node to each fan of triangles that no cut divides, and
// returns the triangles' node lists with their corners filled in.
func (t *topology) cornerNodes(m *mesh.Mesh, faces [][2]face) [][]int32 {
	fans := newDisjoint(3 * len(m.Triangles))
	for i, f := range faces {
		if l, r := f[left], f[right]; r != noFace && !t.edges[i].cut {
			fans.join(int32(3*l.triangle+l.k), int32(3*r.triangle+(r.k+1)%3))
			fans.join(int32(3*l.triangle+(l.k+1)%3), int32(3*r.triangle+r.k))
		}
	}
	nodes := make([][]int32, len(m.Triangles))
	for i, triangle := range m.Triangles {
		nodes[i] = make([]int32, t.ref.triangle.Nodes())
		for k, vertex := range triangle {
			if root := int(fans.find(int32(3*i + k))); root != 3*i+k {
				nodes[i][k] = nodes[root/3][root%3]
			} else {
				nodes[i][k] = t.addNode(m.Vertices[vertex])
			}
		}
	}
	return nodes
}

// chain returns first, new nodes evenly spaced, and last.
func (t *topology) chain(first, last int32) []int32 {
	nodes := append(make([]int32, 0, t.ref.order+1), first)
	for _, station := range t.ref.line[1:t.ref.order] {
		nodes = append(nodes, t.addNode(between(t.positions[first], t.positions[last], station)))
	}
	return append(nodes, last)
}

func (t *topology) edgeNodes(e *edge, faces [2]face, m *mesh.Mesh, nodes [][]int32) {
	inner := t.ref.order - 1
	for side, f := range faces {
		if f == noFace {
			continue
		}
		own := nodes[f.triangle]
		e.solids[side] = &t.solids[f.triangle]
		switch {
		case side == left:
			e.nodes[side] = t.chain(own[f.k], own[(f.k+1)%3])
		case e.cut:
			e.nodes[side] = t.chain(own[(f.k+1)%3], own[f.k])
		default:
			e.nodes[side] = e.nodes[left]
		}
		onSide := own[3+f.k*inner:][:inner]
		copy(onSide, e.nodes[side][1:])
		if side == right {
			slices.Reverse(onSide)
		}
	}
	if len(e.plates) > 0 {
		for _, v := range e.vertices {
			if _, made := t.plateNode[v]; !made {
				t.plateNode[v] = t.addNode(m.Vertices[v])
			}
		}
		e.plateNodes = t.chain(t.plateNode[e.vertices[0]], t.plateNode[e.vertices[1]])
	}
}

func (t *topology) makeSolids(p *Problem, nodes [][]int32) {
	m := p.Mesh
	t.soilAt = make([][]corner, len(m.Vertices))
	for i, triangle := range m.Triangles {
		var corners [3]Point
		for k, vertex := range triangle {
			corners[k] = m.Vertices[vertex]
			t.soilAt[vertex] = append(t.soilAt[vertex], corner{&t.solids[i], nodes[i][k]})
		}
		for k := 3 * t.ref.order; k < len(nodes[i]); k++ {
			r, s := t.ref.triangle.Node(k)
			nodes[i][k] = t.addNode(plus(between(corners[0], corners[1], r), s, minus(corners[2], corners[0])))
		}
		t.solids[i] = newSolid(t.ref, nodes[i], corners, m.Region[i], p.Axisymmetric)
	}
}

func (t *topology) ends(nodes []int32) (from, to Point) {
	return t.positions[nodes[0]], t.positions[nodes[len(nodes)-1]]
}

func (t *topology) size() float64 { return length(minus(t.high, t.low)) }

func (t *topology) onSide(p Point) bool {
	return min(p.X-t.low.X, t.high.X-p.X) < 1e-9*t.size()
}

func (t *topology) onBase(p Point) bool { return p.Y-t.low.Y < 1e-9*t.size() }

func (e *edge) has(side int) bool { return e.solids[side] != nil && e.solids[side].present }

// soilSide returns a side that has soil, or false.
func (e *edge) soilSide() (int, bool) {
	if e.has(left) {
		return left, true
	}
	return right, e.has(right)
}

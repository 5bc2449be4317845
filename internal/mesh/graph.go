package mesh

import (
	"cmp"
	"errors"
	"slices"
)

// mergeShare is the share of the figure's extent under which two features are one.
const mergeShare = 1e-6

var errTangled = errors.New("lines of the geometry run too close together to be meshed; move them apart or make them coincide")

// graph is the input as chains of shared vertices in which no two edges cross
// and no vertex lies on an edge.
type graph struct {
	tolerance float64
	vertices  []Point
	outlines  [][]int // closed: the first vertex is repeated
	lines     [][]int
	points    []int
}

func newGraph(g Geometry) (*graph, error) {
	p := &graph{tolerance: mergeShare * boundsOf(slices.Concat(g.Regions...)).extent()}
	for _, region := range g.Regions {
		p.outlines = append(p.outlines, p.chain(append(slices.Clone(region), region[0])))
	}
	for _, line := range g.Lines {
		p.lines = append(p.lines, p.chain(line))
	}
	for _, point := range g.Points {
		p.points = append(p.points, p.vertex(point))
	}
	// Bending an edge through a vertex can make new contacts, so repeat.
	for range 20 {
		if !p.bendThroughVertices() && !p.addCrossings() {
			return p, nil
		}
	}
	return nil, errTangled
}

func (p *graph) vertex(at Point) int {
	if i := slices.IndexFunc(p.vertices, func(v Point) bool { return distance(v, at) <= p.tolerance }); i >= 0 {
		return i
	}
	p.vertices = append(p.vertices, at)
	return len(p.vertices) - 1
}

func (p *graph) chain(points []Point) []int {
	chain := make([]int, len(points))
	for i, at := range points {
		chain[i] = p.vertex(at)
	}
	return slices.Compact(chain)
}

// edges lists each edge of the chains once.
func (p *graph) edges() []Edge {
	var edges []Edge
	seen := map[Edge]bool{}
	for _, chain := range slices.Concat(p.outlines, p.lines) {
		for i := 1; i < len(chain); i++ {
			if e := undirected(chain[i-1], chain[i]); !seen[e] {
				seen[e] = true
				edges = append(edges, e)
			}
		}
	}
	return edges
}

func undirected(a, b int) Edge { return Edge{min(a, b), max(a, b)} }

// bendThroughVertices splits every edge at the vertices that lie on it.
func (p *graph) bendThroughVertices() (changed bool) {
	for _, chains := range [][][]int{p.outlines, p.lines} {
		for c, chain := range chains {
			bent := chain[:1:1]
			for i := 1; i < len(chain); i++ {
				bent = append(append(bent, p.verticesOn(chain[i-1], chain[i])...), chain[i])
			}
			changed = changed || len(bent) > len(chain)
			chains[c] = bent
		}
	}
	return changed
}

func (p *graph) verticesOn(from, to int) []int {
	a, b := p.vertices[from], p.vertices[to]
	var on []int
	for v, at := range p.vertices {
		if v != from && v != to && distanceToSegment(at, a, b) <= p.tolerance {
			on = append(on, v)
		}
	}
	slices.SortStableFunc(on, func(v, w int) int {
		return cmp.Compare(projection(p.vertices[v], a, b), projection(p.vertices[w], a, b))
	})
	return on
}

func (p *graph) addCrossings() (found bool) {
	edges := p.edges()
	for i, e := range edges {
		a, b := p.vertices[e[0]], p.vertices[e[1]]
		for _, f := range edges[:i] {
			if c, d := p.vertices[f[0]], p.vertices[f[1]]; boxesMeet(a, b, c, d) && crosses(a, b, c, d) {
				p.vertex(intersection(a, b, c, d))
				found = true
			}
		}
	}
	return found
}

func boxesMeet(a, b, c, d Point) bool {
	return min(a.X, b.X) <= max(c.X, d.X) && min(c.X, d.X) <= max(a.X, b.X) &&
		min(a.Y, b.Y) <= max(c.Y, d.Y) && min(c.Y, d.Y) <= max(a.Y, b.Y)
}

// regions gives the outlines as they stand after merging.
func (p *graph) regions() []Polygon {
	regions := make([]Polygon, len(p.outlines))
	for i, chain := range p.outlines {
		for _, v := range chain {
			regions[i] = append(regions[i], p.vertices[v])
		}
	}
	return regions
}

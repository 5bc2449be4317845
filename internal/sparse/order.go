package sparse

import (
	"math"
	"slices"
)

// quotientGraph simulates elimination to find a fill-reducing order. The matrix is a union of
// cliques, at first the finite elements; eliminating a variable merges its cliques into one.
// Unknowns in the same cliques, such as those of one node, act as one weighted variable.
//
// Degrees are bounded as by Amestoy, Davis and Duff, and the pivot is the variable of least
// approximate mean fill, after Rothberg and Eisenstat.
type quotientGraph struct {
	variables []variable
	cliques   []clique
	cliquesOf []int32 // the variables' lists; elimination never lengthens one
	members   []int32 // the cliques' lists
	queue     pivotQueue
	bucket    []int32 // hash table of variables, empty between uses
	stamp     int     // a mark equal to it was set in the current pass
	inputs    int32   // cliques from here on are fronts of the tree
	tree      *assemblyTree
}

type variable struct {
	start, count int32 // its cliques
	weight       int32 // unknowns it stands for; 0 once merged or eliminated
	degree       int32 // bound on the unknowns adjacent to it
	hash         uint32
	sameHash     int32 // next variable in its bucket
	mark         int
}

type clique struct {
	start, count int32 // its variables, dead ones included; count is 0 once absorbed
	weight       int32
	outside      int32 // weight outside the newest clique
	mark         int
}

// eliminate orders the unknowns and returns the fronts that the order gives.
func eliminate(members, incident lists) *assemblyTree {
	g := newQuotientGraph(members, incident)
	for !g.queue.empty() {
		pivot := g.queue.pop()
		c, reached := g.mergeCliques(pivot)
		g.measureOverlaps(reached)
		g.updateVariables(c, reached)
		g.mergeTwins(reached)
		g.finishClique(c, reached)
	}
	return g.tree
}

func newQuotientGraph(members, incident lists) *quotientGraph {
	n := incident.len()
	g := &quotientGraph{
		variables: make([]variable, n),
		cliques:   make([]clique, members.len(), members.len()+n/3),
		cliquesOf: append([]int32(nil), incident.items...),
		members:   make([]int32, 0, 2*len(members.items)),
		queue:     pivotQueue{place: filled(n, none)},
		bucket:    filled(n, none),
		inputs:    int32(members.len()),
		tree:      newAssemblyTree(n),
	}
	all := make([]int32, n)
	for i := range all {
		all[i] = int32(i)
		v := variable{start: incident.start[i], count: int32(len(incident.at(i))), weight: 1}
		for _, c := range incident.at(i) {
			v.hash += uint32(c)
		}
		g.variables[i] = v
	}
	g.mergeTwins(all)
	for c := range g.cliques {
		start := int32(len(g.members))
		for _, i := range members.at(c) {
			if g.variables[i].weight > 0 {
				g.members = append(g.members, i)
			}
		}
		g.cliques[c] = clique{start: start, count: int32(len(g.members)) - start, weight: int32(len(members.at(c)))}
	}
	for _, i := range all {
		if v := &g.variables[i]; v.weight > 0 {
			var largest int32
			v.degree, largest = g.exactDegree(v)
			g.queue.set(i, meanFill(v, largest))
		}
	}
	return g
}

func (g *quotientGraph) cliquesAt(v *variable) []int32 { return g.cliquesOf[v.start : v.start+v.count] }
func (g *quotientGraph) membersOf(c *clique) []int32   { return g.members[c.start : c.start+c.count] }

// exactDegree counts the unknowns adjacent to v, and those in its largest clique.
func (g *quotientGraph) exactDegree(v *variable) (degree, largest int32) {
	g.stamp++
	v.mark = g.stamp
	for _, c := range g.cliquesAt(v) {
		largest = max(largest, g.cliques[c].weight)
		for _, i := range g.membersOf(&g.cliques[c]) {
			if w := &g.variables[i]; w.mark != g.stamp {
				w.mark = g.stamp
				degree += w.weight
			}
		}
	}
	return degree, largest
}

// meanFill scores the elimination of v as (d² − c²)/√w, for its w unknowns and d neighbours,
// of which c already share a clique with it.
func meanFill(v *variable, cliqueWeight int32) float32 {
	d, c := int64(v.degree), int64(max(cliqueWeight-v.weight, 0))
	return float32(float64(d*d-c*c) / math.Sqrt(float64(v.weight)))
}

// mergeCliques eliminates the pivot. It returns the clique that replaces the pivot's own, and
// the variables in it.
func (g *quotientGraph) mergeCliques(pivot int32) (int32, []int32) {
	p := &g.variables[pivot]
	c := g.inputs + g.tree.addFront()
	g.tree.assign(pivot, c-g.inputs, p.weight)
	p.weight = 0
	start := len(g.members)
	g.stamp++
	for _, old := range g.cliquesAt(p) {
		for _, i := range g.membersOf(&g.cliques[old]) {
			if v := &g.variables[i]; v.weight > 0 && v.mark != g.stamp {
				v.mark = g.stamp
				g.members = append(g.members, i)
			}
		}
		g.absorb(old, c)
	}
	g.cliques = append(g.cliques, clique{start: int32(start)})
	return c, g.members[start:]
}

func (g *quotientGraph) absorb(old, c int32) {
	if old >= g.inputs && g.cliques[old].count > 0 {
		g.tree.nodes[old-g.inputs].parent = c - g.inputs
	}
	g.cliques[old].count = 0
}

// measureOverlaps finds, for each clique that touches the reached variables, its weight beyond them.
func (g *quotientGraph) measureOverlaps(reached []int32) {
	for _, i := range reached {
		v := &g.variables[i]
		for _, e := range g.cliquesAt(v) {
			c := &g.cliques[e]
			if c.mark != g.stamp {
				c.mark, c.outside = g.stamp, c.weight
			}
			c.outside -= v.weight
		}
	}
}

// updateVariables moves the reached variables into clique c and leaves in each one's degree the
// part outside c. A variable with nothing outside is eliminated along with the pivot.
func (g *quotientGraph) updateVariables(c int32, reached []int32) {
	for _, i := range reached {
		v := &g.variables[i]
		list := g.cliquesAt(v)
		kept, outside, hash := 0, 0, uint32(c)
		for _, e := range list {
			switch other := &g.cliques[e]; {
			case other.count == 0:
			case other.outside == 0:
				g.absorb(e, c)
			default:
				list[kept] = e
				kept++
				outside += int(other.outside)
				hash += uint32(e)
			}
		}
		if kept == 0 {
			g.tree.assign(i, c-g.inputs, v.weight)
			v.weight = 0
			g.queue.remove(i)
			continue
		}
		list[kept] = c
		v.count, v.hash, v.degree = int32(kept+1), hash, int32(min(int(v.degree), outside))
	}
}

// mergeTwins merges those of the candidates that lie in exactly the same cliques.
func (g *quotientGraph) mergeTwins(candidates []int32) {
	bucket := g.bucket[:min(len(g.bucket), 4*len(candidates))]
	for _, i := range candidates {
		v := &g.variables[i]
		if v.weight == 0 || v.count == 0 {
			continue
		}
		head := &bucket[uint64(v.hash*0x9e3779b1)*uint64(len(bucket))>>32]
		twin := *head
		for twin != none && !g.sameCliques(v, &g.variables[twin]) {
			twin = g.variables[twin].sameHash
		}
		if twin == none {
			v.sameHash, *head = *head, i
			continue
		}
		g.variables[twin].weight += v.weight
		v.weight = 0
		g.tree.join(twin, i)
		g.queue.remove(i)
	}
	for i := range bucket {
		bucket[i] = none
	}
}

// sameCliques relies on every variable's list being ascending.
func (g *quotientGraph) sameCliques(v, w *variable) bool {
	return v.hash == w.hash && slices.Equal(g.cliquesAt(v), g.cliquesAt(w))
}

// finishClique drops the dead variables from the new clique c and requeues the others.
func (g *quotientGraph) finishClique(c int32, reached []int32) {
	alive, weight := reached[:0], int32(0)
	for _, i := range reached {
		if w := g.variables[i].weight; w > 0 {
			alive = append(alive, i)
			weight += w
		}
	}
	made := &g.cliques[c]
	made.count, made.weight = int32(len(alive)), weight
	g.members = g.members[:made.start+made.count]
	g.tree.nodes[c-g.inputs].rows = weight
	for _, i := range alive {
		v := &g.variables[i]
		v.degree = min(v.degree+weight-v.weight, int32(len(g.variables)))
		g.queue.set(i, meanFill(v, weight))
	}
}

package fem

import (
	"math"
	"slices"
)

// Values of numbering.equation other than an unknown.
const (
	unused = -1
	held   = -2
)

// numbering maps degrees of freedom to unknowns. Those that move as one share an unknown.
type numbering struct {
	*model
	groups   disjoint
	equation []int32
	count    int
	// holder is, for the root of a group, what holds it: a support, standard or free.
	holder []int32
}

const (
	free     = -1
	standard = -2
)

// number numbers the unknowns of the given elements. flowing is nil unless pore pressure is among them.
func (m *model) number(elements []element, flowing *Stage) *numbering {
	n := &numbering{
		model: m, groups: newDisjoint(len(m.total)),
		equation: slices.Repeat([]int32{unused}, len(m.total)), holder: slices.Repeat([]int32{free}, len(m.total)),
	}
	used := make([]bool, len(m.total))
	for _, e := range elements {
		for _, d := range e.dofs() {
			used[d] = true
		}
	}
	n.closeCuts()
	n.joinRigids()
	n.joinPileHeads()
	n.holdStandard()
	n.holdRigids()
	n.holdSupports()
	if flowing != nil {
		n.holdDrains(flowing)
	}
	ofGroup := slices.Clone(n.equation)
	for d := range n.equation {
		root := n.groups.find(int32(d))
		switch {
		case !used[d]:
		case n.holder[root] != free:
			n.equation[d] = held
		case ofGroup[root] == unused:
			ofGroup[root] = int32(n.count)
			n.count++
			fallthrough
		default:
			n.equation[d] = ofGroup[root]
		}
	}
	return n
}

func (n *numbering) join(a, b []int32, which ...int) {
	for k := range min(len(a), len(b)) {
		for _, slot := range which {
			n.groups.join(dof(a[k], slot), dof(b[k], slot))
		}
	}
}

func (n *numbering) hold(nodes []int32, slot int, by int32) {
	for _, node := range nodes {
		n.holder[n.groups.find(dof(node, slot))] = by
	}
}

// closeCuts bonds the two sides of a cut wherever no joint stands in it.
func (n *numbering) closeCuts() {
	var jointed []*edge
	for i := range n.edges {
		e := &n.edges[i]
		if !e.cut {
			continue
		}
		switch plate := n.plateOn(e); {
		case plate == nil && n.interfaceOn(e) != nil:
			n.join(e.nodes[left], e.nodes[right], slotThird)
		case plate == nil:
			n.join(e.nodes[left], e.nodes[right], slotX, slotY, slotThird)
		case plate.Contact == nil:
			n.join(e.plateNodes, e.nodes[left], slotX, slotY)
			n.join(e.plateNodes, e.nodes[right], slotX, slotY)
		case e.has(left) && e.has(right):
			jointed = append(jointed, e)
		}
	}
	// The soil closes around the buried end of a plate, which bears on it.
	for _, e := range jointed {
		for _, k := range [2]int{0, n.ref.order} {
			if n.groups.find(dof(e.nodes[left][k], slotY)) == n.groups.find(dof(e.nodes[right][k], slotY)) {
				n.join(e.plateNodes[k:k+1], e.nodes[left][k:k+1], slotX, slotY)
			}
		}
	}
}

// nodesOn lists the nodes that a force along a line acts on, and those of them that belong to plates.
func (m *model) nodesOn(line int) (all, ofPlates []int32) {
	for _, c := range m.lines[line] {
		all = append(all, m.holdOn(c.edge)...)
		if m.plateOn(c.edge) != nil {
			ofPlates = append(ofPlates, c.plateNodes...)
		}
	}
	return all, ofPlates
}

func (n *numbering) joinRigids() {
	for i, r := range n.problem.Rigids {
		if nodes, _ := n.nodesOn(r.Line); n.present.rigids[i] && len(nodes) > 0 {
			n.join(nodes, nodes[1:], slotY)
			if r.Rough {
				n.join(nodes, nodes[1:], slotX)
			}
		}
	}
}

func (n *numbering) holdRigids() {
	for i, r := range n.problem.Rigids {
		if nodes, ofPlates := n.nodesOn(r.Line); n.present.rigids[i] {
			n.hold(ofPlates, slotThird, standard)
			if r.Rough && n.problem.Axisymmetric {
				n.hold(nodes, slotX, standard)
			}
		}
	}
	for i, row := range n.piles {
		if n.present.piles[i] && !n.problem.Piles[i].Hinged && n.onRigid(row.head) {
			n.hold(row.nodes[0][:1], slotThird, standard)
		}
	}
}

func (m *model) onRigid(vertex int) bool {
	for i, r := range m.problem.Rigids {
		if m.present.rigids[i] && slices.ContainsFunc(m.lines[r.Line], func(c course) bool { return slices.Contains(c.vertices[:], vertex) }) {
			return true
		}
	}
	return false
}

func (n *numbering) joinPileHeads() {
	for i, row := range n.piles {
		if !n.present.piles[i] {
			continue
		}
		head := row.nodes[0][:1]
		if node, found := n.plateAt(row.head); found {
			n.join(head, []int32{node}, slotX, slotY)
			if !n.problem.Piles[i].Hinged {
				n.join(head, []int32{node}, slotThird)
			}
		} else if node, found := n.soilNodeAt(row.head); found && n.onRigid(row.head) {
			n.join(head, []int32{node}, slotX, slotY)
		}
	}
}

// holdStandard holds the sides, which are planes of symmetry for a beam that meets them, and the base.
func (n *numbering) holdStandard() {
	boxed := !n.problem.Unboxed
	side := func(at Point) bool {
		return boxed && n.onSide(at) || n.problem.Axisymmetric && at.X < 1e-9*n.size()
	}
	for node, at := range n.positions {
		if side(at) || boxed && n.onBase(at) {
			n.hold([]int32{int32(node)}, slotX, standard)
		}
		if boxed && n.onBase(at) {
			n.hold([]int32{int32(node)}, slotY, standard)
		}
	}
	for _, b := range n.beams() {
		for k, node := range b.nodes {
			if side(n.positions[node]) {
				n.hold(b.nodes[k:k+1], slotThird, standard)
			}
		}
	}
}

func (n *numbering) holdSupports() {
	for i, s := range n.problem.Supports {
		if !n.present.supports[i] {
			continue
		}
		var nodes, turning []int32
		if !s.Concentrated {
			nodes, turning = n.nodesOn(s.Line)
		} else if node, found := n.beamAt(s.Vertex); found {
			nodes, turning = []int32{node}, []int32{node}
		} else if node, found := n.soilNodeAt(s.Vertex); found {
			nodes = []int32{node}
		}
		if s.X {
			n.hold(nodes, slotX, int32(i))
		}
		if s.Y {
			n.hold(nodes, slotY, int32(i))
		}
		if s.Rotation {
			n.hold(turning, slotThird, int32(i))
		}
	}
}

// holdDrains keeps the excess pore pressure at zero wherever water can leave.
func (n *numbering) holdDrains(s *Stage) {
	sealed := map[*edge]bool{}
	for _, line := range s.Sealed {
		for _, c := range n.lines[line] {
			sealed[c.edge] = true
		}
	}
	for i := range n.edges {
		e := &n.edges[i]
		for side := range e.solids {
			if e.has(side) && !sealed[e] && n.plateOn(e) == nil && n.drainsInto(e, 1-side, s.OpenBase) {
				n.hold(e.nodes[side], slotThird, standard)
			}
		}
	}
	for i, d := range n.problem.Drains {
		for _, c := range n.lines[d.Line] {
			if n.present.drains[i] {
				n.hold(slices.Concat(c.nodes[left], c.nodes[right]), slotThird, standard)
			}
		}
	}
}

func (m *model) drainsInto(e *edge, side int, openBase bool) bool {
	middle := m.positions[e.nodes[left][m.ref.order/2]]
	switch {
	case e.has(side):
		return e.solids[side].soil.Drainage == Drained
	case m.onBase(middle):
		return openBase
	}
	return !m.onSide(middle)
}

// supportOf returns the support that holds a degree of freedom, or a negative number.
func (n *numbering) supportOf(d int) int32 {
	if n.equation[d] != held {
		return free
	}
	return n.holder[n.groups.find(int32(d))]
}

// reduce sums forces on degrees of freedom into forces on unknowns.
func (n *numbering) reduce(full []float64) []float64 {
	reduced := make([]float64, n.count)
	for d, i := range n.equation {
		if i >= 0 {
			reduced[i] += full[d]
		}
	}
	return reduced
}

// spread returns the norm of a force as if it were shared among the degrees of freedom of each
// unknown. The whole load of a rigid footing would otherwise excuse a large residual in the soil.
func (n *numbering) spread(force []float64) float64 {
	sharing := make([]float64, n.count)
	for _, i := range n.equation {
		if i >= 0 {
			sharing[i]++
		}
	}
	var sum float64
	for i, f := range force {
		sum += f * f / sharing[i]
	}
	return math.Sqrt(sum)
}

package fem

import "slices"

// restraint is the Gram matrix of what holds a body against sliding in x, sliding in y and turning.
type restraint [3][3]float64

func (r *restraint) add(row [3]float64) {
	for i := range r {
		addScaled(r[i][:], row[i], row[:])
	}
}

func (r *restraint) complete() bool {
	det := r[0][0]*(r[1][1]*r[2][2]-r[1][2]*r[2][1]) - r[0][1]*(r[1][0]*r[2][2]-r[1][2]*r[2][0]) +
		r[0][2]*(r[1][0]*r[2][1]-r[1][1]*r[2][0])
	return det > 1e-12*r[0][0]*r[1][1]*r[2][2]
}

// checkFloating refuses a body that nothing holds in place.
func (n *numbering) checkFloating(elements []element) error {
	bodies := newDisjoint(len(n.positions))
	for _, e := range elements {
		if _, isTie := e.(*tie); !isTie {
			for _, d := range e.dofs() {
				bodies.join(e.dofs()[0]/slots, d/slots)
			}
		}
	}
	for d := int32(0); int(d) < len(n.equation); d++ {
		if d%slots != slotThird {
			bodies.join(d/slots, n.groups.find(d)/slots)
		}
	}
	restraints := n.restraints(bodies)
	for _, e := range n.bodies() {
		node := e.dofs()[0] / slots
		r := restraints[bodies.find(node)]
		if r == nil || r[1][1] == 0 || !n.problem.Axisymmetric && !r.complete() {
			return n.floating(node)
		}
	}
	return nil
}

func (n *numbering) restraints(bodies disjoint) map[int32]*restraint {
	restraints := map[int32]*restraint{}
	add := func(node int32, force Point, moment float64) {
		body := bodies.find(node)
		if restraints[body] == nil {
			restraints[body] = &restraint{}
		}
		arm := minus(n.positions[node], n.positions[body])
		restraints[body].add([3]float64{force.X, force.Y, moment + arm.X*force.Y - arm.Y*force.X})
	}
	for d, equation := range n.equation {
		if equation == held {
			var unit [slots]float64
			unit[d%slots] = 1
			add(int32(d/slots), Point{X: unit[slotX], Y: unit[slotY]}, unit[slotThird])
		}
	}
	for i, t := range n.ties {
		if n.present.anchors[i] && !t.jacking {
			near, far := t.freedoms[0]/slots, t.freedoms[len(t.freedoms)-1]/slots
			if near == far || bodies.find(near) != bodies.find(far) {
				add(near, t.axis, 0)
				add(far, t.axis, 0)
			}
		}
	}
	for i, r := range n.problem.Rigids {
		if nodes, _ := n.nodesOn(r.Line); n.present.rigids[i] && len(nodes) > 0 {
			add(nodes[0], Point{}, 1)
		}
	}
	return restraints
}

// floating names the part that a node belongs to.
func (m *model) floating(node int32) error {
	const why = " floats: nothing holds it in place"
	has := func(b *beam) bool { return slices.Contains(b.nodes, node) }
	for i, beams := range m.plates {
		if m.present.plates[i] && slices.ContainsFunc(beams, has) {
			return m.fault(KindPlate, i, "plate %q"+why, m.problem.Plates[i].Name)
		}
	}
	for i := range m.piles {
		if slices.ContainsFunc(m.piles[i].beams, has) {
			return m.fault(KindPile, i, "pile row %q"+why, m.problem.Piles[i].Name)
		}
	}
	at := m.positions[node]
	for i := range m.solids {
		if e := &m.solids[i]; e.present && slices.Contains(e.nodes, node) {
			return m.fault(KindRegion, e.region, "the soil %q at (%.4g, %.4g)"+why, e.soil.Name, at.X, at.Y)
		}
	}
	for i, t := range m.ties {
		if m.present.anchors[i] && slices.Contains(t.freedoms, dof(node, slotX)) {
			return m.fault(KindAnchor, i, "an end of anchor %q"+why, m.problem.Anchors[i].Name)
		}
	}
	return m.fault(KindProblem, 0, "the point (%.4g, %.4g)"+why, at.X, at.Y)
}

package fem

import (
	"slices"

	"github.com/geocue/geocue/internal/fem/shape"
)

// externalLoad returns, for every degree of freedom, the force of weight, steady water and the loads present.
func (m *model) externalLoad() []float64 {
	load := make([]float64, len(m.total))
	for i := range m.solids {
		if m.solids[i].present {
			m.solids[i].addBodyLoad(m.water, m.gravity, load)
		}
	}
	for _, b := range m.beams() {
		b.addWeight(m.gravity, load)
	}
	for _, j := range m.joints() {
		var force [4]float64
		j.addForce([2]float64{across: j.steady}, force[:])
		for i, d := range j.freedoms {
			load[d] += force[i]
		}
	}
	for i := range m.edges {
		m.addFreeWater(&m.edges[i], load)
	}
	for i, present := range m.present.loads {
		if present {
			m.addLoad(&m.problem.Loads[i], load)
		}
	}
	return load
}

func addAt(load []float64, node int32, force Point) {
	load[dof(node, slotX)] += force.X
	load[dof(node, slotY)] += force.Y
}

// addFreeWater presses on each face of an edge that has no soil.
func (m *model) addFreeWater(e *edge, load []float64) {
	nodes := m.holdOn(e)
	for side, push := range [2]float64{left: -1, right: 1} {
		if nodes == nil || e.has(side) {
			continue
		}
		region := Outside
		if e.solids[side] != nil {
			region = e.solids[side].region
		}
		axis, _ := direction(m.ends(nodes))
		m.addTraction(nodes, load, func(_ float64, at Point) Point {
			return scaled(leftOf(axis), push*max(0, m.water(region, at)))
		})
	}
}

// addTraction integrates along a chain of nodes a traction given by the share of the way and the position.
func (m *model) addTraction(nodes []int32, load []float64, traction func(float64, Point) Point) {
	from, to := m.ends(nodes)
	for _, q := range shape.Gauss(len(nodes)) {
		at := between(from, to, q.R)
		force := scaled(traction(q.R, at), q.Weight*length(minus(to, from))*m.breadth(at))
		for i, n := range m.ref.line.At(q.R).N {
			addAt(load, nodes[i], scaled(force, n))
		}
	}
}

// addLoad leaves out any part of the load whose ground has been dug away.
func (m *model) addLoad(l *Load, load []float64) {
	if l.Concentrated {
		if node, held := m.holdAt(l.Vertex); held {
			addAt(load, node, l.Force)
		}
		if node, held := m.beamAt(l.Vertex); held {
			load[dof(node, slotThird)] += l.Moment
		}
		return
	}
	last := l.Traction
	if l.End != nil {
		last = *l.End
	}
	var whole, done float64
	for _, c := range m.lines[l.Line] {
		whole += m.span(c.edge)
	}
	for _, c := range m.lines[l.Line] {
		if nodes := m.holdOn(c.edge); nodes != nil {
			m.addTraction(c.inOrder(nodes), load, func(share float64, _ Point) Point {
				return between(l.Traction, last, (done+share*m.span(c.edge))/whole)
			})
		}
		done += m.span(c.edge)
	}
}

func (t *topology) span(e *edge) float64 {
	_, span := direction(t.ends(e.nodes[left]))
	return span
}

// checkLoads refuses a new load that would be lost.
func (m *model) checkLoads(added []int) error {
	for _, i := range added {
		l := &m.problem.Loads[i]
		var held bool
		if l.Concentrated {
			_, held = m.holdAt(l.Vertex)
			if _, turns := m.beamAt(l.Vertex); l.Moment != 0 && !turns {
				return m.fault(KindLoad, i, "the moment of load %q acts on no plate or pile", l.Name)
			}
		} else {
			held = !slices.ContainsFunc(m.lines[l.Line], func(c course) bool { return m.holdOn(c.edge) == nil })
		}
		if !held {
			return m.fault(KindLoad, i, "load %q acts where there is no soil or structure", l.Name)
		}
	}
	return nil
}

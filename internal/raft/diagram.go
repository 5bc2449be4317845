package raft

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// A Diagram is the forces along one beam. Where they jump, two sections share a place.
type Diagram struct {
	Sections []Section
	Torsion  float64 // the greatest
}

// A Section holds the forces at a distance from the middle of a beam. A positive moment stretches the bottom.
type Section struct{ At, Shear, Moment float64 }

// Extremes returns the sizes of the greatest moments that stretch the bottom and the top, and of the greatest shear.
func (d Diagram) Extremes() (sagging, hogging, shear float64) {
	for _, s := range d.Sections {
		sagging, hogging, shear = max(sagging, s.Moment), max(hogging, -s.Moment), max(shear, math.Abs(s.Shear))
	}
	return sagging, hogging, shear
}

// An action is a force and a couple at a place on a beam.
type action struct{ at, force, couple float64 }

// A freeBody is one beam with everything that acts on it.
type freeBody struct {
	*line
	spread  []float64 // the force over each cell's length
	actions []action
	nodal   []float64 // the same loads, as they work on line.unknowns
}

func (b *freeBody) add(part share, force float64) {
	part.each(func(local int, work float64) { b.nodal[local] += force * work })
	if part.length == 0 {
		b.actions = append(b.actions, action{at: part.s, force: force * part.weight})
	} else {
		b.spread[b.cellAt(part.s)] += force * part.weight
	}
}

func (l *line) cellAt(s float64) int { return min(max(int((s+l.half())/l.step), 0), l.cells-1) }

// Diagrams returns the forces in each beam, in the order given, under loads and the reactions that balance them.
func (g *Grillage) Diagrams(loads Loads, reactions []float64) []Diagram {
	net := Loads{floats.SubTo(make([]float64, len(reactions)), loads.Cells, reactions), loads.Points}
	bodies := make([]freeBody, len(g.across)+len(g.along))
	for _, l := range g.lines() {
		bodies[l.index] = freeBody{line: l, spread: make([]float64, l.cells), nodal: make([]float64, len(l.unknowns))}
	}
	carry := func(shares []share, force float64) {
		for _, part := range shares {
			bodies[part.line.index].add(part, force)
		}
	}
	for i, cell := range g.grid.Cells {
		carry(g.cellShares(cell), net.Cells[i])
	}
	for _, point := range net.Points {
		carry(g.shares(point.X, point.Y, 0, 0), point.Force)
	}
	movements, diagrams := g.move(net), make([]Diagram, len(bodies))
	for i := range bodies {
		diagrams[i].Torsion = bodies[i].addCrossings(movements)
		diagrams[i].Sections = bodies[i].sections()
	}
	return diagrams
}

// addCrossings adds what the crossing beams apply, which is what this beam's own loads leave unbalanced. It returns the greatest torsion.
func (b *freeBody) addCrossings(movements []float64) (torsion float64) {
	const size = 2 * perStation
	own, ends := make([]float64, len(b.unknowns)), make([]float64, len(b.unknowns))
	for local, unknown := range b.unknowns {
		if unknown >= 0 {
			own[local] = movements[unknown]
		}
	}
	for element := range len(b.stations) - 1 {
		first, stiffness := perStation*element, b.stiffness(element)
		for row := range size {
			force := floats.Dot(stiffness[size*row:size*(row+1)], own[first:first+size])
			if ends[first+row] += force; row == twist {
				torsion = max(torsion, math.Abs(force))
			}
		}
	}
	floats.Sub(ends, b.nodal)
	for _, station := range b.crossings {
		b.actions = append(b.actions, action{b.stations[station], ends[perStation*station+deflection], ends[perStation*station+slope]})
	}
	return torsion
}

// sections follows the beam from one end by statics, stopping at each half cell and on both sides of each action.
func (b *freeBody) sections() []Section {
	const samePlace = 1e-6
	stops := slices.Clone(b.actions)
	for k := range 2*b.cells + 1 {
		stops = append(stops, action{at: float64(k)*b.step/2 - b.half()})
	}
	slices.SortStableFunc(stops, func(p, q action) int { return cmp.Compare(p.at, q.at) })
	var sections []Section
	now := Section{At: stops[0].at}
	for len(stops) > 0 {
		run := stops[0].at - now.At
		force := b.spread[b.cellAt(now.At+run/2)] * run / b.step
		now = Section{stops[0].at, now.Shear - force, now.Moment + (now.Shear-force/2)*run}
		sections = append(sections, now)
		for ; len(stops) > 0 && stops[0].at-now.At < samePlace; stops = stops[1:] {
			now.Shear, now.Moment = now.Shear-stops[0].force, now.Moment+stops[0].couple
		}
		if now != sections[len(sections)-1] {
			sections = append(sections, now)
		}
	}
	return sections
}

package fem

import (
	"fmt"
	"math"
	"slices"

	"github.com/geocue/geocue/internal/material"
)

// model is the problem as it stands between stages: which parts are present, and in what state.
type model struct {
	*topology
	problem *Problem
	present presence
	water   Water
	gravity Point // force a unit of weight
	stage   int   // for errors

	plates  [][]*beam
	piles   []pileRow
	ties    []*tie
	poisson float64

	// total is the displacement of every degree of freedom.
	total []float64
}

// presence has a flag for each part that Parts can name.
type presence struct {
	regions, plates, anchors, piles, interfaces, rigids, loads, supports, drains []bool
}

// partList pairs the flags of one kind of part with the indices that a Parts gives for it.
type partList struct {
	kind    PartKind
	flags   []bool
	indices []int
}

func (f *presence) lists(p *Parts) []partList {
	return []partList{
		{KindRegion, f.regions, p.Regions}, {KindPlate, f.plates, p.Plates}, {KindAnchor, f.anchors, p.Anchors},
		{KindPile, f.piles, p.Piles}, {KindInterface, f.interfaces, p.Interfaces}, {KindRigid, f.rigids, p.Rigids},
		{KindLoad, f.loads, p.Loads}, {KindSupport, f.supports, p.Supports}, {KindDrain, f.drains, p.Drains},
	}
}

func newPresence(p *Problem) presence {
	flags := func(n int) []bool { return make([]bool, n) }
	return presence{
		flags(len(p.SoilOf)), flags(len(p.Plates)), flags(len(p.Anchors)), flags(len(p.Piles)), flags(len(p.Interfaces)),
		flags(len(p.Rigids)), flags(len(p.Loads)), flags(len(p.Supports)), flags(len(p.Drains)),
	}
}

// set returns the parts whose flag it changed.
func (f *presence) set(parts Parts, to bool) (changed Parts) {
	into := []*[]int{
		&changed.Regions, &changed.Plates, &changed.Anchors, &changed.Piles, &changed.Interfaces,
		&changed.Rigids, &changed.Loads, &changed.Supports, &changed.Drains,
	}
	for k, list := range f.lists(&parts) {
		for _, i := range list.indices {
			if list.flags[i] != to {
				list.flags[i], *into[k] = to, append(*into[k], i)
			}
		}
	}
	return changed
}

var down = Point{Y: -1}

func dry(int, Point) float64 { return 0 }

func newModel(p *Problem) *model {
	m := &model{
		topology: newTopology(p), problem: p, present: newPresence(p), water: dry, gravity: down, stage: -1, poisson: 0.495,
		plates: make([][]*beam, len(p.Plates)), ties: make([]*tie, len(p.Anchors)),
	}
	if slices.ContainsFunc(p.Stages, func(s Stage) bool { return s.Duration > 0 }) {
		// What the water yields at once is settlement that should have taken time.
		m.poisson = 0.4995
	}
	for i := range m.solids {
		m.solids[i].setSoil(&p.Soils[p.SoilOf[m.solids[i].region]], m.poisson)
	}
	for i := range p.Piles {
		m.piles = append(m.piles, m.newPileRow(&p.Piles[i]))
	}
	m.total = make([]float64, slots*len(m.positions))
	return m
}

func (m *model) fault(kind PartKind, index int, format string, args ...any) error {
	return &InputError{Kind: kind, Index: index, Stage: m.stage, Message: fmt.Sprintf(format, args...)}
}

// begin sets up the initial state, with stress from K0 if it is to be at rest.
func (m *model) begin(atRest bool) error {
	initial := &m.problem.Initial
	var ground Parts
	for region := range m.problem.SoilOf {
		if !slices.Contains(initial.Absent, region) {
			ground.Regions = append(ground.Regions, region)
		}
	}
	if err := m.change(&Stage{Add: ground, Water: initial.Water}); err != nil {
		return err
	}
	if atRest {
		m.stressAtRest()
	}
	structures := initial.Present
	structures.Regions = nil
	return m.change(&Stage{Add: structures})
}

// change makes a stage's changes to the parts. Equilibrium is still to be found.
func (m *model) change(s *Stage) error {
	for _, t := range m.ties {
		if t != nil {
			t.jacking = false
		}
	}
	if s.ResetDisplacements {
		clear(m.total)
	}
	m.present.set(s.Remove, false)
	m.forgetAbsent()
	added := m.present.set(s.Add, true)
	for _, r := range s.Replace {
		m.replace(r)
	}
	if s.Water != nil {
		m.water = s.Water
	}
	if s.Acceleration != nil {
		m.gravity = plus(down, 1, *s.Acceleration)
	}
	m.changeSoil(added.Regions)
	for _, i := range added.Plates {
		m.addPlate(i)
	}
	for _, i := range added.Piles {
		m.addPileRow(i)
	}
	for _, i := range added.Anchors {
		if err := m.addAnchor(i); err != nil {
			return err
		}
	}
	for i := range m.edges {
		if m.edges[i].cut {
			m.changeJoints(&m.edges[i])
		}
	}
	return m.checkLoads(slices.Concat(added.Loads, s.Collapse))
}

// forgetAbsent clears the displacement of nodes that belong to nothing, so that they start afresh.
func (m *model) forgetAbsent() {
	for i := range m.solids {
		m.solids[i].present = m.present.regions[m.solids[i].region]
	}
	used := make([]bool, len(m.total))
	for _, e := range m.bodies() {
		for _, d := range e.dofs() {
			used[d] = true
		}
	}
	for d := range m.total {
		if !used[d] {
			m.total[d] = 0
		}
	}
}

func (m *model) changeSoil(added []int) {
	fresh := make([]bool, len(m.present.regions))
	for _, region := range added {
		fresh[region] = true
	}
	for i := range m.solids {
		e := &m.solids[i]
		if e.present = m.present.regions[e.region]; !e.present {
			continue
		}
		for g := range e.points {
			p := &e.points[g]
			p.steady = e.steadyAt(m.water, p.at)
			if fresh[e.region] {
				p.excess = 0
				e.setStress(p, material.Vector{}, e.soil.Past)
			}
		}
	}
}

func (m *model) replace(r Replacement) {
	for i := range m.solids {
		e := &m.solids[i]
		if e.region != r.Region {
			continue
		}
		before := slices.Clone(e.points)
		e.setSoil(&m.problem.Soils[r.Soil], m.poisson)
		for g := range e.points {
			p := &e.points[g]
			gain := e.steadyAt(m.water, p.at) - before[g].steady - before[g].excess
			e.setStress(p, withMean(before[g].state.Stress, gain), e.soil.Past)
		}
	}
	for i := range m.edges {
		for _, e := range m.edges[i].solids {
			if e != nil && e.region == r.Region {
				m.edges[i].joints = [2][]*joint{}
			}
		}
	}
}

func withMean(stress material.Vector, gain float64) material.Vector {
	return material.Vector{stress[0] + gain, stress[1] + gain, stress[2] + gain, stress[3]}
}

// bodies lists the solids and beams that are present, solids first.
func (m *model) bodies() []element {
	list := make([]element, 0, len(m.solids))
	for i := range m.solids {
		if m.solids[i].present {
			list = append(list, &m.solids[i])
		}
	}
	for _, b := range m.beams() {
		list = append(list, b)
	}
	return list
}

func (m *model) beams() (list []*beam) {
	for i, beams := range m.plates {
		if m.present.plates[i] {
			list = append(list, beams...)
		}
	}
	for i := range m.piles {
		if m.present.piles[i] {
			list = append(list, m.piles[i].beams...)
		}
	}
	return list
}

func (m *model) joints() (list []*joint) {
	for i := range m.edges {
		list = append(append(list, m.edges[i].joints[left]...), m.edges[i].joints[right]...)
	}
	return list
}

// elements lists all that is present, solids first.
func (m *model) elements() []element {
	list := m.bodies()
	for _, j := range m.joints() {
		list = append(list, j)
	}
	for i := range m.piles {
		for _, s := range m.pileSprings(i) {
			list = append(list, s)
		}
	}
	for i, t := range m.ties {
		if m.present.anchors[i] {
			list = append(list, t)
		}
	}
	return list
}

// save returns a function that undoes whatever a side branch does.
func (m *model) save() func() {
	total := slices.Clone(m.total)
	var restorers []func()
	for _, e := range m.elements() {
		restorers = append(restorers, e.save())
	}
	return func() {
		copy(m.total, total)
		for _, restore := range restorers {
			restore()
		}
	}
}

// breadth is the length out of the plane at a point: a metre, or a radian.
func (m *model) breadth(at Point) float64 {
	if m.problem.Axisymmetric {
		return math.Abs(at.X)
	}
	return 1
}

// stressPoints calls visit for every point of the soil that is present.
func (m *model) stressPoints(visit func(*solid, *stressPoint)) {
	for i := range m.solids {
		if e := &m.solids[i]; e.present {
			for g := range e.points {
				visit(e, &e.points[g])
			}
		}
	}
}

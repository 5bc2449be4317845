package model

import (
	"cmp"
	"slices"
)

func (x *Excavation) resolve(d *Design) {
	x.resolveProfile(d)
	for _, slab := range x.Slabs {
		slab.Slab = true
	}
	x.resolveWall(d)
	x.resolveOptions(d)
	work := newSequence(d, x)
	for _, stage := range x.Stages {
		work.do(stage)
	}
	work.finish()
}

func (x *Excavation) resolveWall(d *Design) {
	wall := &x.Wall
	if !wall.Given {
		for _, support := range slices.Concat(x.Struts, x.Slabs) {
			d.Diagnostics.Errorf(support, "it has nothing to prop: add a wall")
		}
		for _, berm := range x.Berms {
			d.Diagnostics.Errorf(berm, "it has nothing to lean on: add a wall")
		}
		return
	}
	if wall.Toe.Given {
		x.Profile.requireAbove(d, wall.Toe, "the toe", wall.Toe.Value)
	}
	if wall.PileWidth.Given && wall.Spacing.Given && wall.PileWidth.Value > wall.Spacing.Value {
		d.Diagnostics.Errorf(wall.PileWidth, "%s must be at most the spacing, %s", wall.PileWidth.Text, wall.Spacing.Cite())
	}
	ofOpenCut := []Located{x.Angle, x.Checks.Translation}
	if len(x.Berms) == 0 {
		ofOpenCut = append(ofOpenCut, x.Drainage, x.TensionCrack, x.Checks.SlopeStability)
	}
	for _, open := range ofOpenCut {
		if open.Where().Given {
			d.Diagnostics.Errorf(open, "it is for an open cut, but there is a wall (%s)", wall.Pos)
		}
	}
}

func (x *Excavation) resolveOptions(d *Design) {
	movement := &x.Checks.GroundMovement
	if movement.Deflection.Given && movement.Analysis.Given {
		d.Diagnostics.Errorf(movement.Analysis, "give analysis or deflection, not both; deflection is %s", movement.Deflection.Cite())
	}
	points := movement.Romo.Profile
	for i := 1; i < len(points); i++ {
		if before, here := points[i-1][0], points[i][0]; before.Given && here.Given && here.Value <= before.Value {
			d.Diagnostics.Errorf(here, "%s must be farther from the wall than the point before it, %s", here.Text, before.Cite())
		}
	}
	if len(points) > 0 && (points[0][0].Value != 0 || points[len(points)-1][1].Value != 0 || len(points) < 2) {
		d.Diagnostics.Errorf(points[0][0], "the trough must start at the wall, at distance 0, and end with no settlement")
	}
	for _, neighbour := range x.Neighbours {
		if span, width := neighbour.Span, neighbour.Width; span.Given && width.Given && span.Value > width.Value {
			d.Diagnostics.Errorf(span, "%s must be at most the width, %s", span.Text, width.Cite())
		}
	}
}

// A piece is something that stages place and take away. One of its pointers is set.
type piece struct {
	Origin
	name, what string
	support    *Support
	berm       *Berm
	strip      *EdgeSurcharge

	inPlace         bool
	placed, removed Text // where a stage last did so
}

// A sequence follows the stages, and refuses what cannot be built.
type sequence struct {
	d      *Design
	x      *Excavation
	pieces []*piece
	state  ExcavationState
	floor  Quantity // the field that set the floor
	unsure bool     // a depth was refused, so the floor is not known
}

func newSequence(d *Design, x *Excavation) *sequence {
	s := &sequence{d: d, x: x}
	for _, strut := range x.Struts {
		s.add(&piece{Origin: strut.Origin, name: strut.Name, what: "strut", support: strut})
	}
	for _, slab := range x.Slabs {
		s.add(&piece{Origin: slab.Origin, name: slab.Name, what: "slab", support: slab})
	}
	for _, berm := range x.Berms {
		s.add(&piece{Origin: berm.Origin, name: berm.Name, what: "berm", berm: berm})
	}
	for _, strip := range x.Surcharges {
		staged := slices.ContainsFunc(x.Stages, func(stage *ExcavationStage) bool {
			return slices.ContainsFunc(stage.Load, func(name Text) bool { return name.Value == strip.Name })
		})
		s.add(&piece{Origin: strip.Origin, name: strip.Name, what: "surcharge", strip: strip, inPlace: !staged})
	}
	return s
}

func (s *sequence) add(next *piece) {
	if i := slices.IndexFunc(s.pieces, func(p *piece) bool { return p.name == next.name }); i >= 0 {
		s.d.Diagnostics.Errorf(next, "a %s has the same name (%s), so a stage could not tell them apart", s.pieces[i].what, s.pieces[i].Pos)
		return
	}
	s.pieces = append(s.pieces, next)
}

func (s *sequence) find(what string, name Text, admits func(*piece) bool) *piece {
	among := slices.DeleteFunc(slices.Clone(s.pieces), func(p *piece) bool { return !admits(p) })
	return lookUp(s.d, what, name, among, func(p *piece) string { return p.name })
}

func (s *sequence) do(stage *ExcavationStage) {
	for _, name := range stage.Install {
		s.place(name, s.find("strut, slab or berm", name, func(p *piece) bool { return p.strip == nil }))
	}
	for _, name := range stage.Remove {
		s.remove(name, s.find("strut, slab, berm or surcharge", name, func(*piece) bool { return true }))
	}
	for _, name := range stage.Load {
		s.place(name, s.find("surcharge", name, func(p *piece) bool { return p.strip != nil }))
	}
	if stage.Dewater.Given {
		s.dewater(stage.Dewater)
	}
	// A refused value is not Given, but has a place of its own.
	s.unsure = s.unsure || !stage.Given || !stage.Excavate.Given && stage.Excavate.Pos != stage.Pos
	switch {
	case stage.Excavate.Given && stage.Fill.Given:
		s.d.Diagnostics.Errorf(stage.Fill, "a stage can excavate or fill, not both; it excavates to %s", stage.Excavate.Cite())
	case stage.Excavate.Given:
		s.excavate(stage.Excavate)
	case stage.Fill.To.Given:
		s.fill(stage.Fill.To, stage.Fill.Soil)
	}
	s.state.Open += stage.Wait.Value
	s.gather(stage)
	stage.After = s.state
}

// floorText says where the floor is, for a message.
func (s *sequence) floorText() string {
	if !s.floor.Given {
		return "still at the surface"
	}
	return "at " + s.floor.Cite()
}

func (s *sequence) place(name Text, p *piece) {
	switch {
	case p == nil:
		return
	case p.inPlace:
		s.d.Diagnostics.Errorf(name, "the %s %q is installed twice; it is in place since %s", p.what, p.name, p.placed.Pos)
		return
	case s.unsure:
	case p.support != nil && p.support.Depth.Value > s.state.Floor+depthTolerance:
		s.d.Diagnostics.Errorf(name, "the %s %q, at %s, is below the floor, which is %s when it is installed; within a stage, install comes before excavate",
			p.what, p.name, p.support.Depth.Cite(), s.floorText())
	case p.berm != nil && p.berm.Top.Given && p.berm.Top.Value < s.state.Dug-depthTolerance && !s.cutsBack(p.berm):
		s.d.Diagnostics.Errorf(name, "the top of the berm %q, at %s, is already dug away: the floor is %s", p.name, p.berm.Top.Cite(), s.floorText())
	}
	p.inPlace, p.placed = true, name
}

// cutsBack reports whether a berm lies within the one in place.
func (s *sequence) cutsBack(next *Berm) bool {
	old := s.state.Berm
	return old != nil && next.Top.Value >= old.Top.Value &&
		next.Width.Value <= old.Foot(next.Top.Value)+depthTolerance && next.Foot(s.state.Floor) <= old.Foot(s.state.Floor)+depthTolerance
}

func (s *sequence) remove(name Text, p *piece) {
	switch {
	case p == nil:
	case p.inPlace:
		p.inPlace, p.removed = false, name
	case p.removed.Given:
		s.d.Diagnostics.Errorf(name, "the %s %q is already removed, at %s", p.what, p.name, p.removed.Pos)
	default:
		s.d.Diagnostics.Errorf(name, "the %s %q is not in place, so it cannot be removed", p.what, p.name)
	}
}

func (s *sequence) dewater(wells Dewatering) {
	for _, name := range wells.Soils {
		soil := s.d.SoilNamed(name)
		if soil != nil && s.x.Profile.Complete() && !slices.ContainsFunc(s.x.Profile.Layers, func(l *Layer) bool { return l.Soil == soil }) {
			s.d.Diagnostics.Errorf(name, "the soil %q is not in the profile %s", name.Value, s.x.Profile.Name)
		}
	}
	if s.state.Wells = wells; wells.On.Given && !wells.On.Value {
		s.state.Wells = Dewatering{}
	}
}

func (s *sequence) excavate(to Quantity) {
	toe := s.x.Wall.Toe
	switch {
	case to.Value < s.state.Floor-depthTolerance:
		s.d.Diagnostics.Errorf(to, "%s digs upward: the floor is already %s; excavate gives the total depth, and fill raises the floor", to.Text, s.floorText())
		return
	case toe.Given && to.Value > toe.Value+depthTolerance:
		s.d.Diagnostics.Errorf(to, "the floor, at %s, is below the wall's toe, %s", to.Text, toe.Cite())
	case !toe.Given:
		s.x.Profile.requireAbove(s.d, to, "the floor", to.Value)
	}
	var kept []*Layer
	for _, fill := range s.state.Fills {
		if cut := *fill; cut.To.Value > to.Value+depthTolerance {
			cut.Top = max(cut.Top, to.Value)
			kept = append(kept, &cut)
		}
	}
	s.state.Fills, s.state.Dug, s.unsure = kept, max(s.state.Dug, to.Value), false
	s.moveFloor(to)
}

func (s *sequence) fill(to Quantity, soil Text) {
	layer := &Layer{Origin: to.Origin, SoilName: soil, Soil: s.d.SoilNamed(soil), Top: to.Value, To: s.floor}
	if to.Value >= s.state.Floor-depthTolerance {
		if !s.unsure {
			s.d.Diagnostics.Errorf(to, "%s must be above the floor, which is %s", to.Text, s.floorText())
		}
		return
	}
	s.state.Fills = append([]*Layer{layer}, s.state.Fills...)
	for _, p := range s.pieces {
		switch {
		case p.inPlace && p.support != nil && p.support.Depth.Value > to.Value+depthTolerance:
			s.d.Diagnostics.Errorf(to, "filling to %s buries the %s %q, at %s: remove it first", to.Text, p.what, p.name, p.support.Depth.Cite())
		case p.inPlace && p.berm != nil:
			s.d.Diagnostics.Errorf(to, "the berm %q is still in place: remove it before filling", p.name)
		}
	}
	s.moveFloor(to)
}

func (s *sequence) moveFloor(to Quantity) {
	if to.Value != s.state.Floor {
		s.state.Open = 0
	}
	s.state.Floor, s.floor = to.Value, to
}

// gather lists in the state what is now in place.
func (s *sequence) gather(stage *ExcavationStage) {
	state := &s.state
	state.Supports, state.Strips, state.Berm = nil, nil, nil
	for _, p := range s.pieces {
		switch {
		case !p.inPlace:
		case p.support != nil:
			state.Supports = append(state.Supports, p.support)
		case p.strip != nil:
			state.Strips = append(state.Strips, p.strip)
		case state.Berm != nil:
			s.d.Diagnostics.Errorf(p.placed, "the berms %q and %q are both in place: remove one", state.Berm.Name, p.name)
		default:
			state.Berm = p.berm
		}
	}
	slices.SortStableFunc(state.Supports, func(a, b *Support) int { return cmp.Compare(a.Depth.Value, b.Depth.Value) })
	for _, neighbour := range s.x.Neighbours {
		if neighbour.Pressure.Value > 0 {
			state.Strips = append(state.Strips, &neighbour.EdgeSurcharge)
		}
	}
	if berm := state.Berm; berm != nil && berm.Angle.Given && s.x.Width.Given {
		if shorter, _ := s.x.Sides(); 2*berm.Foot(state.Floor) > shorter+depthTolerance {
			s.d.Diagnostics.Errorf(stage, "the berm %q (%s) reaches %.4g m from the wall, past the middle of a floor %.4g m wide", berm.Name, berm.Pos, berm.Foot(state.Floor), shorter)
		}
	}
}

func (s *sequence) finish() {
	if s.state.Dug == 0 && len(s.x.Stages) > 0 && s.d.Valid() {
		s.d.Diagnostics.Errorf(s.x.Stages[0], "no stage excavates: give one a depth, as in excavate: \"3 m\"")
	}
	for _, p := range s.pieces {
		if p.strip == nil && !p.placed.Given && s.d.Valid() {
			s.d.Diagnostics.Warnf(p, "no stage installs this %s, so it does nothing", p.what)
		}
	}
}

package model

import "slices"

// A Section is free geometry for finite elements, as written, in its own unit.
type Section struct {
	Common
	Unit, Geometry Text
	Polygons       []*SectionPolygon
	Water          struct {
		SectionLine
		None Text `cue:",text"`
	}
	Plates  []*SectionPlate
	Anchors []*SectionAnchor
	Piles   []*SectionPile
	Loads   []*SectionLoad
	Drains  []*SectionDrain
	Stages  []SectionStage
	Checks  FemChecks
}

// A SectionPolygon is a body of one soil.
type SectionPolygon struct {
	Origin
	Name     string
	SoilName Text `cue:"soil"`
	Points   Polyline

	Soil *Soil `cue:"-"`
}

// A SectionPlate is a wall or slab.
type SectionPlate struct {
	Origin
	Name                              string
	Points                            Polyline
	Thickness, E, EA, EI              Quantity
	Weight, MomentCapacity, Interface Quantity
}

// A SectionAnchor is a strut or tie.
type SectionAnchor struct {
	Origin
	Name                           string
	Type                           Text
	From, To                       [2]Quantity
	Fixed                          Flag
	EA, Spacing, Preload, Capacity Quantity
}

// A SectionPile is a row of embedded piles.
type SectionPile struct {
	Origin
	Name                                       string
	Points                                     Polyline
	Diameter, Spacing, E, Shaft, Tip, Capacity Quantity
}

// A SectionLoad is a pressure on a line, or forces at a point.
type SectionLoad struct {
	Origin
	Name                                   string
	Points                                 Polyline
	Rigid                                  Text
	Pressure, Vertical, Horizontal, Moment Quantity
}

// A SectionDrain is a line free of excess pore pressure.
type SectionDrain struct {
	Origin
	Name   string
	Points Polyline
}

// A SectionStage is one step in building a section.
type SectionStage struct {
	Origin
	Name                                  Text
	Install, Remove, Excavate, Fill, Load []Text
	Dewater                               SectionLine
	Wait                                  Quantity
}

// Metres returns the length of the section's unit.
func (s *Section) Metres() float64 { return (&SlopeSection{Unit: s.Unit}).Metres() }

func (s *Section) resolve(d *Design) {
	if s.ProfileName.Given {
		d.Diagnostics.Errorf(s.ProfileName, "a section stands on no profile: its polygons are its ground")
	}
	if d.Valid() && (len(s.Polygons) == 0 || len(s.Analyses) == 0) {
		d.Diagnostics.Errorf(s, "a section needs at least one polygon, and one analysis under fem")
	}
	var polygons, members, loads []Text
	for _, p := range s.Polygons {
		p.Soil, polygons = d.SoilNamed(p.SoilName), append(polygons, Text{p.Origin, p.Name})
	}
	for _, p := range s.Plates {
		members = append(members, Text{p.Origin, p.Name})
		solid, stiffnesses := p.Thickness.Given && p.E.Given, p.EA.Given && p.EI.Given
		if d.Valid() && solid == stiffnesses {
			d.Diagnostics.Errorf(p, "give its stiffness one way: thickness and E, or EA and EI")
		}
	}
	for _, a := range s.Anchors {
		members = append(members, Text{a.Origin, a.Name})
	}
	for _, p := range s.Piles {
		members = append(members, Text{p.Origin, p.Name})
	}
	for _, drain := range s.Drains {
		members = append(members, Text{drain.Origin, drain.Name})
	}
	for _, l := range s.Loads {
		loads = append(loads, Text{l.Origin, l.Name})
		l.resolve(d)
	}
	requireDistinct(d, "name", slices.Concat(polygons, members, loads))
	Polyline{s.Water.Origin, s.Water.Points}.resolveIfAny(d)
	s.resolveStages(d, polygons, members, loads)
}

func (p Polyline) resolveIfAny(d *Design) {
	if p.Points != nil {
		p.resolve(d, 1)
	}
}

func (l *SectionLoad) resolve(d *Design) {
	forces := l.Vertical.Given || l.Horizontal.Given || l.Moment.Given
	switch {
	case !d.Valid():
	case len(l.Points.Points) == 1 && (!forces || l.Pressure.Given || l.Rigid.Given):
		d.Diagnostics.Errorf(l, "a load at one point takes a vertical, horizontal or moment; a pressure needs a line")
	case len(l.Points.Points) > 1 && (forces || !l.Pressure.Given):
		d.Diagnostics.Errorf(l, "a load on a line takes a pressure; forces act at one point")
	}
}

// resolveStages follows each part through the stages, and refuses one that comes twice or goes while absent.
func (s *Section) resolveStages(d *Design, polygons, members, loads []Text) {
	type change struct {
		by      Text
		present bool
	}
	last := map[string]change{}
	apply := func(names []Text, what string, known []Text, present bool) {
		for _, name := range names {
			var all []string
			for _, part := range known {
				all = append(all, part.Value)
			}
			switch before, changed := last[name.Value]; {
			case !name.Given:
			case !slices.Contains(all, name.Value):
				d.Diagnostics.Errorf(name, "unknown %s %q; %s", what, name.Value, Suggest(name.Value, all))
			case changed && before.present == present:
				d.Diagnostics.Errorf(name, "this was already done to %q, at %s", name.Value, before.by.Pos)
			}
			last[name.Value] = change{name, present}
		}
	}
	for _, stage := range s.Stages {
		apply(stage.Install, "plate, anchor, pile or drain", members, true)
		apply(stage.Remove, "plate, anchor, pile, drain or load", slices.Concat(members, loads), false)
		apply(stage.Excavate, "polygon", polygons, false)
		apply(stage.Fill, "polygon", polygons, true)
		apply(stage.Load, "load", loads, true)
		Polyline{stage.Dewater.Origin, stage.Dewater.Points}.resolveIfAny(d)
	}
}

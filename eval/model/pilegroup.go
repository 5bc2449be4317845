package model

import (
	"math"
	"slices"
)

// A PileGroup is equal vertical piles under a rigid rectangular cap.
type PileGroup struct {
	Common
	Width, Length, Depth Quantity // of the cap
	Loads                []*Load
	Box, Adjoining       Flag
	Pile                 Pile
	Layout               PileLayout
	Subsidence           Subsidence
	Stages               []FootingStage
	Checks               PileChecks
}

// A Pile is the section and length of each pile of a group.
type Pile struct {
	Origin
	Shape, Installation      Text
	Width                    Quantity // the side or the diameter, whichever field gave it
	Diameter, Length         Quantity
	UnitWeight, E            Quantity
	Capacity, MomentCapacity Quantity
}

// A PileLayout is a grid centred on the cap, or a list of positions.
type PileLayout struct {
	Origin
	Across, Along PileRow
	Positions     []Plan
}

// A PileRow is one direction of a grid.
type PileRow struct {
	Origin
	Count, Spacing Quantity
}

// A PlanPoint is a place in plan, from the centre of a base.
type PlanPoint struct{ Across, Along float64 }

// Subsidence holds what makes the ground settle around piles.
type Subsidence struct {
	Origin
	Rate, Period Quantity
	Water        Water
	Fill         struct {
		Origin
		Thickness, UnitWeight Quantity
	}
}

// PileChecks holds the options of each check of a pile group.
type PileChecks struct {
	SeismicChecks
	FemChecks
	PileCapacity                      PileCapacityOptions
	PileBlock, PileSubgroup, Downdrag CheckOptions
	PilePunching, PileLateral         CheckOptions
	Bearing                           BearingOptions
	Settlement                        PileSettlementOptions
}

// PileCapacityOptions holds the options of the check pile-capacity.
type PileCapacityOptions struct {
	CheckOptions
	AlphaMax, Alpha, Nq, CriticalDepth, K Quantity
}

// PileSettlementOptions holds the options of a pile group's settlement.
type PileSettlementOptions struct {
	CheckOptions
	Sublayers, RaftDepth, Nu Quantity
}

// Area returns the area of the cross-section.
func (p *Pile) Area() float64 { return p.Perimeter() * p.Width.Value / 4 }

// Perimeter returns the length around the cross-section.
func (p *Pile) Perimeter() float64 {
	if p.Shape.Value == Circle {
		return math.Pi * p.Width.Value
	}
	return 4 * p.Width.Value
}

// Area returns the area of the cap.
func (g *PileGroup) Area() float64 { return g.Width.Value * g.Length.Value }

// Tip returns the depth of the piles' tips.
func (g *PileGroup) Tip() float64 { return g.Depth.Value + g.Pile.Length.Value }

// Centres returns the centre of each pile: the listed ones, or the grid's, row by row along the length.
func (l *PileLayout) Centres() []PlanPoint {
	var centres []PlanPoint
	for _, position := range l.Positions {
		centres = append(centres, PlanPoint{position.Across.Value, position.Along.Value})
	}
	if centres != nil {
		return centres
	}
	offsets := l.Across.offsets()
	for _, along := range l.Along.offsets() {
		for _, across := range offsets {
			centres = append(centres, PlanPoint{across, along})
		}
	}
	return centres
}

func (r *PileRow) offsets() []float64 {
	offsets := make([]float64, int(r.Count.Or(1)))
	for i := range offsets {
		offsets[i] = (float64(i) - float64(len(offsets)-1)/2) * r.Spacing.Value
	}
	return offsets
}

func (g *PileGroup) resolve(d *Design) {
	g.resolveProfile(d)
	resolveLoads(d, g, g.Loads)
	g.Seismic.resolve(d, g.Loads, false)
	resolveStagedLoads(d, g.Stages, g.Loads)
	g.Pile.resolve(d)
	if g.Depth.Given && g.Pile.Length.Given {
		g.Profile.requireAbove(d, g.Pile.Length, "the tip", g.Tip())
		if raft := g.Checks.Settlement.RaftDepth; raft.Given && (raft.Value < g.Depth.Value || raft.Value > g.Tip()+depthTolerance) {
			d.Diagnostics.Errorf(raft, "%s must lie between the cap's base, %s, and the tips, at %.6g m", raft.Text, g.Depth.Cite(), g.Tip())
		}
	}
	switch layout := &g.Layout; {
	case len(layout.Positions) > 0 && (layout.Across.Given || layout.Along.Given):
		d.Diagnostics.Errorf(layout, "give a grid (across, along) or positions, not both")
	case !g.Pile.Width.Given || !g.Width.Given || !g.Length.Given:
	case len(layout.Positions) > 0:
		g.requirePositionsFit(d)
	default:
		g.requireRowFits(d, &layout.Across, g.Width)
		g.requireRowFits(d, &layout.Along, g.Length)
	}
	g.Subsidence.resolve(d, g.Profile)
}

// resolveStagedLoads refuses a stage that names an unknown load, or one that has already started.
func resolveStagedLoads(d *Design, stages []FootingStage, loads []*Load) {
	var staged []Text
	for _, stage := range stages {
		for _, name := range stage.Load {
			lookUp(d, "load", name, loads, func(l *Load) string { return l.Name })
		}
		staged = append(staged, stage.Load...)
	}
	requireDistinct(d, "load", staged)
}

func (p *Pile) resolve(d *Design) {
	switch {
	case p.Diameter.Given && p.Width.Given:
		d.Diagnostics.Errorf(p.Diameter, "give diameter or width, not both; width is %s", p.Width.Cite())
	case p.Diameter.Given && p.Shape.Value == "square":
		d.Diagnostics.Errorf(p.Diameter, "a square pile has a width, not a diameter")
	case p.Diameter.Given:
		p.Width = p.Diameter
	case !p.Width.Given && d.Valid():
		d.Diagnostics.Errorf(p, "it needs a width, or for a circle a diameter")
	}
	if p.Width.Given && p.Length.Given && p.Length.Value < p.Width.Value {
		d.Diagnostics.Errorf(p.Length, "%s is less than the pile's width, %s; describe so short a pile as a footing", p.Length.Text, p.Width.Cite())
	}
}

func (g *PileGroup) requireRowFits(d *Design, row *PileRow, side Quantity) {
	count, size := row.Count.Or(1), g.Pile.Width
	switch extent := (count-1)*row.Spacing.Value + size.Value; {
	case count == 1 && extent > side.Value+depthTolerance:
		d.Diagnostics.Errorf(size, "the pile, %s wide, stands outside the cap, whose side is %s", size.Text, side.Cite())
	case count == 1:
	case !row.Spacing.Given:
		if d.Valid() {
			d.Diagnostics.Errorf(row, "it needs a spacing for its %g piles", count)
		}
	case row.Spacing.Value < size.Value-depthTolerance:
		d.Diagnostics.Errorf(row.Spacing, "%s is less than the pile's width, %s, so the piles overlap", row.Spacing.Text, size.Cite())
	case extent > side.Value+depthTolerance:
		d.Diagnostics.Errorf(row.Spacing, "%g piles at %s take %.6g m, so they stand outside the cap, whose side is %s", count, row.Spacing.Text, extent, side.Cite())
	}
}

func (g *PileGroup) requirePositionsFit(d *Design) {
	size := g.Pile.Width
	placed := slices.DeleteFunc(slices.Clone(g.Layout.Positions), func(p Plan) bool { return !p.Across.Given || !p.Along.Given })
	requireInside := func(offset, side Quantity) {
		if math.Abs(offset.Value)+size.Value/2 > side.Value/2+depthTolerance {
			d.Diagnostics.Errorf(offset, "a pile at %s from the centre stands outside the cap, whose side is %s", offset.Text, side.Cite())
		}
	}
	for i, pile := range placed {
		requireInside(pile.Across, g.Width)
		requireInside(pile.Along, g.Length)
		if j := slices.IndexFunc(placed[:i], func(other Plan) bool { return g.Pile.overlaps(&pile, &other) }); j >= 0 {
			d.Diagnostics.Errorf(pile, "the pile overlaps the one at %s; each is %s wide", placed[j].Pos, size.Cite())
		}
	}
}

func (p *Pile) overlaps(a, b *Plan) bool {
	across, along := math.Abs(a.Across.Value-b.Across.Value), math.Abs(a.Along.Value-b.Along.Value)
	clear := p.Width.Value - depthTolerance
	return max(across, along) < clear && (p.Shape.Value != Circle || math.Hypot(across, along) < clear)
}

func (s *Subsidence) resolve(d *Design, profile *Profile) {
	switch {
	case !s.Given:
	case !s.Rate.Given && !s.Water.Given && !s.Fill.Given:
		if d.Valid() {
			d.Diagnostics.Errorf(s, "it needs a rate, water or fill")
		}
	case s.Period.Given && !s.Rate.Given && d.Valid():
		d.Diagnostics.Errorf(s.Period, "it has no effect without a rate")
	case s.Water.Given && s.Water.inOrder(d) && profile.Complete():
		later := *profile
		later.Water = s.Water
		later.requireEffectiveStress(d)
	}
}

package model

import (
	"math"
	"slices"
)

// The shapes of a footing.
const (
	Rectangle = "rectangle"
	Strip     = "strip"
	Circle    = "circle"
)

// A Footing is a spread footing, raft or box.
type Footing struct {
	Common
	Shape                   Text
	Width, Length, Depth    Quantity
	Loads                   []*Load
	Adjoining, PropertyLine Flag
	Height                  Quantity
	Contact                 Text `cue:"base"`
	Position                Plan
	Stages                  []FootingStage
	Interaction             Interaction
	Checks                  FootingChecks
}

// A FootingStage adds loads, then waits.
type FootingStage struct {
	Origin
	Name Text
	Load []Text
	Wait Quantity
}

// FootingChecks holds the options of each check of a footing.
type FootingChecks struct {
	SeismicChecks
	FemChecks
	Bearing                                    BearingOptions
	Sliding                                    SlidingOptions
	Settlement                                 FootingSettlementOptions
	Rocking                                    RockingOptions
	Interaction                                CheckOptions
	Springs                                    SpringsOptions
	Heave, CriticalStress                      SpreadOptions
	BearingBelow, Overturning, Flotation       CheckOptions
	Compensation, DifferentialSettlement, Tilt CheckOptions
}

// BearingOptions holds the options of the check bearing.
type BearingOptions struct {
	CheckOptions
	InfluenceDepth Quantity
	Drainage       Text
}

// SlidingOptions holds the options of the check sliding.
type SlidingOptions struct {
	CheckOptions
	Delta   Quantity
	Passive Flag
}

// SpreadOptions holds the options of a check that spreads a load through the ground.
type SpreadOptions struct {
	CheckOptions
	StressOptions
}

// FootingSettlementOptions holds the options of a footing's settlement.
type FootingSettlementOptions struct {
	SpreadOptions
	Sublayers, ShapeFactor Quantity
	Secondary              struct {
		Asked Flag     `cue:",flag"`
		Life  Quantity `cue:",quantity"`
	}
	Recompression Flag
}

// Area returns the area of the base; for a strip, of one metre of it.
func (f *Footing) Area() float64 {
	switch f.Shape.Value {
	case Strip:
		return f.Width.Value
	case Circle:
		return math.Pi * f.Width.Value * f.Width.Value / 4
	}
	return f.Width.Value * f.Length.Value
}

func (f *Footing) resolve(d *Design) {
	f.Shape.Value = f.Shape.Or(Rectangle)
	f.resolveProfile(d)
	if f.Depth.Given {
		f.Profile.requireAbove(d, f.Depth, "the base", f.Depth.Value)
	}
	resolveLoads(d, f, f.Loads)
	resolveStagedLoads(d, f.Stages, f.Loads)
	f.Seismic.resolve(d, f.Loads, false)
	f.resolveInteraction(d)
	if f.Position.Given {
		f.requireClearOfNeighbours(d)
	}
}

// requireClearOfNeighbours refuses a footing that overlaps an earlier one.
func (f *Footing) requireClearOfNeighbours(d *Design) {
	for _, structure := range d.Structures[:slices.Index(d.Structures, Structure(f))] {
		if other, ok := structure.(*Footing); ok && other.Position.Given && other.Profile == f.Profile && f.overlaps(other) {
			d.Diagnostics.Errorf(f.Position, "the footing overlaps %s, whose position stands at %s", other.Name, other.Position.Pos)
			return
		}
	}
}

// overlaps treats each base as a rectangle, which may have no size, rounded by a radius.
func (f *Footing) overlaps(other *Footing) bool {
	across, along, radius := f.halfSides()
	otherAcross, otherAlong, otherRadius := other.halfSides()
	gapAcross := math.Abs(f.Position.Across.Value-other.Position.Across.Value) - across - otherAcross
	gapAlong := math.Abs(f.Position.Along.Value-other.Position.Along.Value) - along - otherAlong
	distance := math.Hypot(max(0, gapAcross), max(0, gapAlong)) + min(0, max(gapAcross, gapAlong))
	return distance < radius+otherRadius-depthTolerance
}

func (f *Footing) halfSides() (across, along, radius float64) {
	switch f.Shape.Value {
	case Strip:
		return f.Width.Value / 2, math.Inf(1), 0
	case Circle:
		return 0, 0, f.Width.Value / 2
	}
	return f.Width.Value / 2, f.Length.Value / 2, 0
}

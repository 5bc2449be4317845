package model

import "math"

// AggregatePiers is a rectangular slab or footing on ground improved with piers or rigid inclusions.
type AggregatePiers struct {
	Common
	Width, Length, Depth Quantity
	Loads                []*Load
	Adjoining            Flag
	Platform             Platform
	Pier                 AggregatePier
	ModulusTest          []ModulusReading
	Stages               []FootingStage
	Checks               AggregateChecks
}

// A Platform is the fill between a slab and the piers' heads.
type Platform struct {
	Origin
	Thickness, UnitWeight, ArchingAngle Quantity
}

// An AggregatePier is each pier or inclusion, and their layout.
type AggregatePier struct {
	Origin
	Material, Pattern               Text
	Diameter, ShaftDiameter, Length Quantity
	Spacing, Count                  Quantity
	Stiffness, Phi, Strength        Quantity
	E, Nu, UnitWeight               Quantity
}

// A ModulusReading is one step of a load test on a pier.
type ModulusReading struct {
	Origin
	Stress, Deflection Quantity
}

// AggregateChecks holds the options of each check of improved ground.
type AggregateChecks struct {
	SeismicChecks
	FemChecks
	Settlement struct {
		SpreadOptions
		Sublayers Quantity
	}
	PierTip struct {
		CheckOptions
		Nq Quantity
	}
	CompositeBearing struct {
		CheckOptions
		StressRatio, AreaFactor Quantity
	}
	Sliding                                                              SlidingOptions
	Overturning                                                          CheckOptions
	PierShaft, Arching, Bulging, PierStrength, GroupBearing, ModulusTest CheckOptions
}

// Rigid reports whether the pier is a cemented inclusion.
func (p *AggregatePier) Rigid() bool { return p.Material.Or("aggregate") != "aggregate" }

// Area returns the nominal area of the cross-section.
func (p *AggregatePier) Area() float64 { return math.Pi * p.Diameter.Value * p.Diameter.Value / 4 }

// Area returns the area of the slab or footing.
func (a *AggregatePiers) Area() float64 { return a.Width.Value * a.Length.Value }

// Tip returns the depth of the piers' tips.
func (a *AggregatePiers) Tip() float64 { return a.Depth.Value + a.Pier.Length.Value }

// Cell returns the area in plan that each pier serves.
func (a *AggregatePiers) Cell() float64 {
	spacing := a.Pier.Spacing.Value
	switch {
	case a.Pier.Count.Given:
		return a.Area() / a.Pier.Count.Value
	case a.Pier.Pattern.Value == "triangular":
		return spacing * spacing * math.Sqrt(3) / 2
	}
	return spacing * spacing
}

func (a *AggregatePiers) resolve(d *Design) {
	a.resolveProfile(d)
	resolveLoads(d, a, a.Loads)
	a.Seismic.resolve(d, a.Loads, false)
	resolveStagedLoads(d, a.Stages, a.Loads)
	pier := &a.Pier
	if a.Depth.Given && pier.Length.Given {
		a.Profile.requireAbove(d, pier.Length, "the tip", a.Tip())
	}
	if pier.Strength.Given && !pier.Rigid() && d.Valid() {
		d.Diagnostics.Errorf(pier.Strength, `only a rigid inclusion has one: add material: "grout" or "soil-cement"`)
	}
	a.requirePiersFit(d)
	for i := 1; i < len(a.ModulusTest); i++ {
		before, reading := a.ModulusTest[i-1], a.ModulusTest[i]
		if before.Stress.Given && reading.Stress.Given && reading.Stress.Value <= before.Stress.Value {
			d.Diagnostics.Errorf(reading.Stress, "%s must be more than the stress before it, %s", reading.Stress.Text, before.Stress.Cite())
		}
		if before.Deflection.Given && reading.Deflection.Given && reading.Deflection.Value < before.Deflection.Value {
			d.Diagnostics.Errorf(reading.Deflection, "%s must be at least the deflection before it, %s", reading.Deflection.Text, before.Deflection.Cite())
		}
	}
}

func (a *AggregatePiers) requirePiersFit(d *Design) {
	pier := &a.Pier
	diameter := pier.Diameter
	switch {
	case pier.Spacing.Given && pier.Count.Given:
		d.Diagnostics.Errorf(pier.Count, "give count or spacing, not both; spacing is %s", pier.Spacing.Cite())
	case !pier.Spacing.Given && !pier.Count.Given:
		if d.Valid() {
			d.Diagnostics.Errorf(pier, "it needs a spacing or a count")
		}
	case !diameter.Given || !a.Width.Given || !a.Length.Given:
	case diameter.Value > a.Width.Value+depthTolerance:
		d.Diagnostics.Errorf(diameter, "a pier of %s stands outside the base, whose width is %s", diameter.Text, a.Width.Cite())
	case pier.Spacing.Given && pier.Spacing.Value < diameter.Value-depthTolerance:
		d.Diagnostics.Errorf(pier.Spacing, "%s is less than the diameter, %s, so the piers overlap", pier.Spacing.Text, diameter.Cite())
	case pier.Count.Given && a.Cell() < diameter.Value*diameter.Value*math.Sqrt(3)/2:
		d.Diagnostics.Errorf(pier.Count, "%s piers of %s overlap under a base of %.6g m2", pier.Count.Text, diameter.Cite(), a.Area())
	}
}

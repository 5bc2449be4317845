package model

import "strings"

// A Code is the table of one building code.
type Code struct {
	Name     string `cue:"-"`
	Factored Flag   // loads and resistances take factors; otherwise global safety factors hold
	Loads    struct {
		Permanent, Variable, PermanentGroupA, VariableGroupA, Accidental, Favourable Provision
	}
	Resistance struct {
		Bearing, BearingDrained, BearingReduced, Sliding   Provision
		PileShaft, PileShaftPrebored, PileTip, PileTension Provision
		AashtoBearing, AashtoBearingDrained                Provision
		Heave                                              Provision
	}
	Safety struct {
		Bearing, Sliding, Overturning, Flotation, Heave, Toe, Slope, CriticalStress Provision
		Uplift, Piping                                                              Provision
		Pile, AggregatePier, Inclusion                                              Provision
	}
	Concrete struct{ Flexure, Shear, BalancedShare, Load, Accidental, Favourable Provision }
	Spectra  []*ZoneSpectrum
	Limits   struct {
		SettlementZoneI, SettlementZoneIAdjoining, SettlementLake, SettlementLakeAdjoining Provision
		StreetSurcharge                                                                    Provision
	}
}

// NTC reports whether this is an edition of Mexico City's code.
func (c *Code) NTC() bool { return strings.HasPrefix(c.Name, "ntc") }

// A Provision is a number from a code. It is not Given where the code has none.
type Provision struct {
	Origin
	Value    Quantity
	Clause   Text
	Standing Text // quoted, secondary, unconfirmed or practice
}

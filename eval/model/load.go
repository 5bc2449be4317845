package model

// The actions of a load.
const (
	Permanent  = "permanent"
	Variable   = "variable"
	Accidental = "accidental"
)

// A Load is unfactored. On a strip it acts on each metre.
type Load struct {
	Origin
	Name               string
	Action             Text
	Vertical, Pressure Quantity
	Horizontal, Moment Plan
}

// A Plan is a pair of values in the directions of the width and the length.
type Plan struct {
	Origin
	Across, Along Quantity
}

// resolveLoads refuses loads that would make a check pass for want of a load, or two combinations share a name.
func resolveLoads(d *Design, structure Located, loads []*Load) {
	if len(loads) == 0 && d.Valid() {
		d.Diagnostics.Errorf(structure, "it has no loads")
	}
	for _, load := range loads {
		if load.Action.Value == Accidental && load.Name == "static" {
			d.Diagnostics.Errorf(load, `an accidental load names its combination, and "static" is taken`)
		}
		if !load.Vertical.Given && !load.Pressure.Given && !load.Horizontal.Given && !load.Moment.Given && d.Valid() {
			d.Diagnostics.Errorf(load, "it needs a vertical, pressure, horizontal or moment")
		}
	}
}

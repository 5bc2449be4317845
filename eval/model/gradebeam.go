package model

import "slices"

// A GradeBeam is a rectangular section of reinforced concrete.
type GradeBeam struct {
	Common
	Width, Height, EffectiveDepth Quantity
	Fc, Fy, E                     Quantity
	Bars, TopBars                 Bars
	Stirrups                      Stirrups
	Forces                        []*BeamForces
	Checks                        GradeBeamChecks
}

// Bars is a layer of equal bars.
type Bars struct {
	Origin
	Count, Area Quantity
}

// Stirrups is the vertical steel of a beam.
type Stirrups struct {
	Origin
	Legs, Area, Spacing, Fy Quantity
}

// BeamForces is what one action does to a section, unfactored. A positive moment stretches the bottom.
type BeamForces struct {
	Origin
	Name          string
	Action        Text
	Moment, Shear Quantity
}

// GradeBeamChecks holds the options of each check of a grade beam.
type GradeBeamChecks struct {
	Flexure struct {
		CheckOptions
		BalancedShare Quantity
	}
	Shear CheckOptions
}

// Rafts returns the footings that have a beam of this section.
func (b *GradeBeam) Rafts(d *Design) []*Footing {
	var rafts []*Footing
	named := func(line *RaftBeam) bool { return line.SectionName.Given && line.SectionName.Value == b.Name }
	for _, structure := range d.Structures {
		if f, ok := structure.(*Footing); ok && slices.ContainsFunc(f.Interaction.Beams, named) {
			rafts = append(rafts, f)
		}
	}
	return rafts
}

func (b *GradeBeam) resolve(d *Design) {
	valid, rafts := d.Valid(), b.Rafts(d)
	if b.ProfileName.Given {
		b.resolveProfile(d)
	}
	if depth := b.EffectiveDepth; depth.Given && b.Height.Given && depth.Value >= b.Height.Value {
		d.Diagnostics.Errorf(depth, "%s must be less than the height, %s", depth.Text, b.Height.Cite())
	}
	for _, forces := range b.Forces {
		if forces.Action.Value == Accidental && forces.Name == "static" {
			d.Diagnostics.Errorf(forces, `accidental forces name their combination, and "static" is taken`)
		}
		if valid && !forces.Moment.Given && !forces.Shear.Given {
			d.Diagnostics.Errorf(forces, "it needs a moment or a shear")
		}
	}
	switch {
	case !valid:
	case len(b.Forces) == 0 && len(rafts) == 0:
		d.Diagnostics.Errorf(b, "it has no forces: give them, or name it as the section of a beam in a footing's interaction")
	case len(rafts) > 0 && !b.TopBars.Given:
		d.Diagnostics.Errorf(b, "it needs topBars, since the beams of %s can bend both ways", rafts[0].Name)
	}
}

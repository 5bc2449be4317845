package model

import (
	"math"
	"slices"
)

// MostCells bounds a raft's dense matrices, whose memory grows with the square of the cells.
const MostCells = 2500

// An Interaction is a footing as a raft that deforms with the ground. With no beams it is rigid.
type Interaction struct {
	Origin
	StressOptions
	Cells                    Plan
	Beams                    []*RaftBeam
	Columns                  []*RaftColumn
	Torsion, SubgradeModulus Quantity
	Recompression            Flag
}

// A RaftBeam runs from edge to edge. Where it has a Section, its Width, Height and E are that section's.
type RaftBeam struct {
	Origin
	Name                      string
	Runs                      Text
	At                        Quantity
	SectionName               Text `cue:"section"`
	Width, Height, E, Inertia Quantity

	Section *GradeBeam `cue:"-"`
}

// Along reports whether the beam runs in the direction of the length.
func (b *RaftBeam) Along() bool { return b.Runs.Value == "along" }

// A RaftColumn brings down parts of a footing's loads, at a point measured from the centre of the base.
type RaftColumn struct {
	Origin
	Name          string
	Across, Along Quantity
	Loads         []ColumnLoad
}

// A ColumnLoad is a column's part of the footing's load of that name.
type ColumnLoad struct {
	Origin
	Name  string
	Force Quantity `cue:",quantity"`
}

// Carries returns the column's part of a load.
func (c *RaftColumn) Carries(load *Load) float64 {
	if i := slices.IndexFunc(c.Loads, func(part ColumnLoad) bool { return part.Name == load.Name }); i >= 0 {
		return c.Loads[i].Force.Value
	}
	return 0
}

func (f *Footing) resolveInteraction(d *Design) {
	raft, valid := &f.Interaction, d.Valid()
	if count := raft.Cells.Across.Value * raft.Cells.Along.Value; count > MostCells {
		d.Diagnostics.Errorf(raft.Cells, "%.0f cells are more than the %d that can be solved", count, MostCells)
	}
	for _, idle := range []Origin{raft.Stress.Origin, raft.Concentration.Origin, raft.Nu.Origin, raft.Recompression.Origin} {
		if idle.Given && raft.SubgradeModulus.Given {
			d.Diagnostics.Errorf(idle, "it has no effect beside subgradeModulus, %s", raft.SubgradeModulus.Cite())
		}
	}
	for _, beam := range raft.Beams {
		beam.resolveSection(d, valid)
	}
	for _, column := range raft.Columns {
		for _, part := range column.Loads {
			lookUp(d, "load", Text{part.Origin, part.Name}, f.Loads, func(l *Load) string { return l.Name })
		}
		if valid && len(column.Loads) == 0 {
			d.Diagnostics.Errorf(column, "it has no loads")
		}
	}
	if !f.Width.Given || f.Shape.Value == Rectangle && !f.Length.Given {
		return
	}
	f.requireBeamsFit(d, valid)
	for _, column := range raft.Columns {
		f.requireOnBase(d, column)
	}
	if d.Valid() {
		for _, load := range f.Loads {
			f.requireColumnsAgree(d, load)
		}
	}
}

func (b *RaftBeam) resolveSection(d *Design, valid bool) {
	for _, field := range []Quantity{b.Width, b.Height, b.E} {
		switch {
		case field.Given && b.SectionName.Given:
			d.Diagnostics.Errorf(field, "the section %q (%s) gives it; remove one of the two", b.SectionName.Value, b.SectionName.Pos)
		case !field.Given && !b.SectionName.Given && valid:
			d.Diagnostics.Errorf(field, "it is missing: a beam needs width, height and E, or a gradeBeam as its section")
		}
	}
	if !b.SectionName.Given {
		return
	}
	var sections []*GradeBeam
	for _, structure := range d.Structures {
		if section, ok := structure.(*GradeBeam); ok {
			sections = append(sections, section)
		}
	}
	if b.Section = lookUp(d, "gradeBeam", b.SectionName, sections, func(s *GradeBeam) string { return s.Name }); b.Section != nil {
		b.Width, b.Height, b.E = b.Section.Width, b.Section.Height, b.Section.E
	}
}

func (f *Footing) requireBeamsFit(d *Design, valid bool) {
	beams := f.Interaction.Beams
	if len(beams) > 0 && f.Shape.Value != Rectangle {
		d.Diagnostics.Errorf(beams[0], "only a rectangular raft can have beams")
		return
	}
	for i, beam := range beams {
		if !beam.Runs.Given || !beam.At.Given {
			continue
		}
		side := f.Length
		if beam.Along() {
			side = f.Width
		}
		requireWithin(d, beam.At, "beam", side)
		for _, other := range beams[:i] {
			gap := math.Abs(beam.At.Value-other.At.Value) - (beam.Width.Value+other.Width.Value)/2
			if other.At.Given && other.Runs.Value == beam.Runs.Value && gap < -depthTolerance {
				d.Diagnostics.Errorf(beam.At, "at %s the beam overlaps %s, which is at %s", beam.At.Text, other.Name, other.At.Cite())
			}
		}
	}
	if valid && len(beams) > 1 && !slices.ContainsFunc(beams, func(b *RaftBeam) bool { return b.Along() != beams[0].Along() }) {
		d.Diagnostics.Errorf(beams[1], "all the beams run %s: add one that crosses them and ties them together", beams[0].Runs.Value)
	}
}

func (f *Footing) requireOnBase(d *Design, column *RaftColumn) {
	if f.Shape.Value == Rectangle {
		requireWithin(d, column.Across, "column", f.Width)
		requireWithin(d, column.Along, "column", f.Length)
	} else if reach := math.Hypot(column.Across.Value, column.Along.Value); reach > f.Width.Value/2+depthTolerance {
		d.Diagnostics.Errorf(column, "the column is off the raft: it stands %.4g m from the centre, and the diameter is %s", reach, f.Width.Cite())
	}
}

func requireWithin(d *Design, offset Quantity, what string, side Quantity) {
	if math.Abs(offset.Value) > side.Value/2+depthTolerance {
		d.Diagnostics.Errorf(offset, "the %s is off the raft: %s from the centre is more than half the side of %s", what, offset.Text, side.Cite())
	}
}

// requireColumnsAgree refuses columns that carry a force or a moment which the other checks, reading only the load, would miss.
func (f *Footing) requireColumnsAgree(d *Design, load *Load) {
	const slack = 0.005 // of the load, and of the side
	var force, size, across, along float64
	for _, column := range f.Interaction.Columns {
		part := column.Carries(load)
		force, size, across, along = force+part, size+math.Abs(part), across+part*column.Across.Value, along+part*column.Along.Value
	}
	whole := load.Vertical.Value + load.Pressure.Value*f.Area()
	if size = max(size, math.Abs(whole)); force > max(whole, 0)+slack*size || force < min(whole, 0)-slack*size {
		d.Diagnostics.Errorf(load, "its columns (%s) carry %.6g kN of it, but it is %.6g kN in all", f.Interaction.Columns[0].Pos, force, whole)
	}
	agree := func(direction string, given Quantity, moment, side float64) {
		if tolerance := slack * size * side; math.Abs(moment) > tolerance && given.Value*math.Copysign(1, moment) < math.Abs(moment)-tolerance {
			d.Diagnostics.Errorf(load, `its columns (%s) stand off centre, and every check must know: give it moment: %s: "%.6g kN*m"`, f.Interaction.Columns[0].Pos, direction, moment)
		}
	}
	agree("across", load.Moment.Across, across, f.Width.Value)
	agree("along", load.Moment.Along, along, f.Length.Or(f.Width.Value))
}

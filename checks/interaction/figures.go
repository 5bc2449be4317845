package interaction

import (
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/ssi"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/raft"
)

func drawState(c *checks.Calc, r *ssi.Raft, state ssi.State) {
	c.Draw(func() checks.Figure { return plan(r, "Contact pressure", model.Stress, pressures(r, state)) })
	if len(r.Interaction.Beams) == 0 {
		return
	}
	c.Draw(func() checks.Figure { return plan(r, "Settlement", model.Length, state.Settlements) })
	for _, runs := range []string{"across", "along"} {
		if !slices.ContainsFunc(r.Interaction.Beams, func(b *model.RaftBeam) bool { return b.Runs.Value == runs }) {
			continue
		}
		diagrams := func(force ssi.Force, title string) checks.Figure {
			figure := force.Figure(title + " in the beams that run " + runs)
			for i, beam := range r.Interaction.Beams {
				if beam.Runs.Value == runs {
					figure.Shapes = append(figure.Shapes, force.Curve(beam.Name, state.Diagrams[i], 1))
				}
			}
			return figure
		}
		c.Draw(func() checks.Figure { return diagrams(ssi.Moment, "Service moments") })
		c.Draw(func() checks.Figure { return diagrams(ssi.Shear, "Service shears") })
	}
}

// plan draws a value of each cell, with the length lying flat, and the beams and columns over it.
func plan(r *ssi.Raft, title string, unit model.Unit, values []float64) checks.Figure {
	figure := checks.Figure{
		Title: title, X: checks.Axis{Label: "Along", Unit: model.Length}, Y: checks.Axis{Label: "Across", Unit: model.Length}, ToScale: true,
		Field: field(r.Grid, values),
	}
	figure.Field.Label, figure.Field.Unit = title, unit
	for _, beam := range r.Interaction.Beams {
		at, ends := beam.At.Value, []checks.Point(nil)
		if beam.Along() {
			ends = []checks.Point{{-r.Length.Value / 2, at}, {r.Length.Value / 2, at}}
		} else {
			ends = []checks.Point{{at, -r.Width.Value / 2}, {at, r.Width.Value / 2}}
		}
		figure.Shapes = append(figure.Shapes, checks.Shape{Role: checks.Member, Points: ends})
	}
	columns := checks.Shape{Role: checks.Marker}
	for _, column := range r.Interaction.Columns {
		columns.Points = append(columns.Points, checks.Point{column.Along.Value, column.Across.Value})
	}
	if len(columns.Points) > 0 {
		figure.Shapes = append(figure.Shapes, columns)
	}
	return figure
}

// field covers each cell with two triangles, whose corners take the mean of the cells that meet there.
func field(grid raft.Grid, values []float64) *checks.Field {
	f, index, counts := new(checks.Field), map[[2]int]int{}, []float64{}
	for k, cell := range grid.Cells {
		var corners [4]int
		for n, step := range [4][2]int{{0, 0}, {0, 1}, {1, 1}, {1, 0}} {
			key := [2]int{cell.I + step[0], cell.J + step[1]}
			at, known := index[key]
			if !known {
				at, index[key] = len(f.Points), len(f.Points)
				f.Points = append(f.Points, checks.Point{cell.Y + (float64(step[1])-0.5)*grid.DY, cell.X + (float64(step[0])-0.5)*grid.DX})
				f.Values, counts = append(f.Values, 0), append(counts, 0)
			}
			counts[at]++
			f.Values[at] += (values[k] - f.Values[at]) / counts[at]
			corners[n] = at
		}
		f.Triangles = append(f.Triangles, [3]int{corners[0], corners[1], corners[2]}, [3]int{corners[0], corners[2], corners[3]})
	}
	return f
}

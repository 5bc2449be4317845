package interaction

import (
	"bytes"
	"encoding/csv"
	"strconv"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/ssi"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/textfile"
	"github.com/geocue/geocue/internal/units"
)

// exportSprings writes one row for each cell, in the design's units, with every length in the same one.
func exportSprings(c *checks.Calc, r *ssi.Raft, analysis *ssi.Analysis) {
	if analysis.Rises {
		c.Warnf(r.Interaction, "part of the base rises, so the springs are those of the gross pressure alone, and will not give these reactions")
	}
	if c.Settings.Export == nil || c.Stopped() {
		return
	}
	columns := []checks.Column{
		{Name: "across", Unit: model.Length}, {Name: "along", Unit: model.Length}, {Name: "area", Unit: model.Area},
		{Name: "spring", Unit: model.LineLoad}, {Name: "modulus", Unit: "kPa/m"},
		{Name: "pressure", Unit: model.Stress}, {Name: "settlement", Unit: model.Length},
	}
	header, factors := []string{"cell"}, []float64{}
	for _, column := range columns {
		display := units.System(c.Settings.Units).Display(string(column.Unit), 1)
		header, factors = append(header, column.Name+" ("+display.Symbol+")"), append(factors, display.Factor)
	}
	state, area := analysis.Cases[0].States[0], r.Grid.CellArea()
	rows, pressure := [][]string{header}, pressures(r, state)
	for i, cell := range r.Grid.Cells {
		row := []string{strconv.Itoa(i + 1)}
		for k, value := range []float64{cell.X, cell.Y, area, analysis.Springs[i], analysis.Springs[i] / area, pressure[i], state.Settlements[i]} {
			row = append(row, strconv.FormatFloat(value/factors[k], 'g', 7, 64))
		}
		rows = append(rows, row)
	}
	var content bytes.Buffer
	err := csv.NewWriter(&content).WriteAll(rows)
	if err == nil {
		err = c.Settings.Export(textfile.Name(r.Name)+"-springs.csv", content.Bytes())
	}
	if err != nil {
		c.Errorf(r.Interaction, "the springs cannot be written: %v", err)
	}
}

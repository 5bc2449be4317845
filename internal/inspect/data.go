// Package inspect shows a site data file as it was read, and how correlations compare with it.
package inspect

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"github.com/geocue/geocue/internal/derive"
	"github.com/geocue/geocue/internal/report"
	"github.com/geocue/geocue/internal/sounding"
	"github.com/geocue/geocue/internal/textfile"
	"github.com/geocue/geocue/internal/units"
)

// A page gathers lines and aligned tables. No text from a file can break its layout or steer a terminal.
type page struct {
	strings.Builder
	err error
}

func (p *page) line(format string, args ...any) {
	p.WriteString(textfile.OneLine(fmt.Sprintf(format, args...)) + "\n")
}

// table draws rows under the first, with the given columns of numbers aligned right.
func (p *page) table(rows [][]string, numbers ...int) {
	grid := report.Grid{Header: rows[0], Right: numbers}
	for _, row := range rows[1:] {
		grid.Add("", row...)
	}
	p.err = errors.Join(p.err, grid.Write(p))
}

func (p *page) writeTo(w io.Writer) error {
	_, err := io.WriteString(w, p.String())
	return errors.Join(p.err, err)
}

// exact writes a reading in full, without the noise of a unit conversion. A void is empty.
func exact(v float64) string {
	if math.IsNaN(v) {
		return ""
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'e', 11, 64), 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

var kindNames = map[sounding.Kind]string{
	sounding.Cone: "cone test", sounding.SPT: "SPT log", sounding.Index: "index tests",
	sounding.Oedometer: "oedometer curves", sounding.Consolidation: "time readings",
}

// A Specimen is an oedometer specimen with what the constructions make of it.
type Specimen struct {
	sounding.Specimen
	Outcomes []derive.Outcome
}

// Text describes what was read from a file, and every row that was not.
func Text(w io.Writer, d *sounding.Data, specimens []Specimen) error {
	var p page
	title := fmt.Sprintf("%s, from %s", kindNames[d.Kind], d.Format)
	if d.Sheet != "" {
		title += ", sheet " + d.Sheet
	}
	if d.Hole != "" {
		title += ", hole " + d.Hole
	}
	p.line("%s", title)
	p.line("Rows: %d read, %d left out", len(d.Lines), len(d.LeftOut))
	p.line("")
	rows := [][]string{{"Column", "Heading", "Unit in file", "Values", "Voids", "Least", "Greatest", "Unit"}}
	for _, c := range d.Columns {
		count, least, most := c.Span()
		if count == 0 {
			least, most = math.NaN(), math.NaN()
		}
		rows = append(rows, []string{
			string(c.Field), c.Heading, c.Unit, strconv.Itoa(count), strconv.Itoa(len(c.Values) - count), exact(least), exact(most), c.Field.Unit(),
		})
	}
	p.table(rows, 3, 4, 5, 6)
	if len(d.Unused) > 0 {
		p.line("")
		p.line("Columns not read: %s", strings.Join(d.Unused, ", "))
	}
	for _, s := range specimens {
		p.specimen(s)
	}
	if len(d.Notes)+len(d.Warnings)+len(d.LeftOut) > 0 {
		p.line("")
	}
	p.remarks(d)
	return p.writeTo(w)
}

func (p *page) specimen(s Specimen) {
	p.line("")
	p.line("%s", s.Name())
	rows := [][]string{{"Parameter", "Value", "Method", "From"}}
	for _, o := range s.Outcomes {
		if o.Err != nil {
			rows = append(rows, []string{string(o.Parameter), "none", o.Method, o.Err.Error()})
		} else {
			rows = append(rows, []string{string(o.Parameter), o.Parameter.Format(o.Value), o.Method, o.Basis})
		}
	}
	for _, step := range s.Curve.Steps() {
		basis := fmt.Sprintf("%s to %s kPa", units.Number(step.From.Stress), units.Number(step.To.Stress))
		rows = append(rows, []string{"mv", units.Number(step.Mv()) + " m2/kN", "oedometer", basis})
	}
	p.table(rows)
}

// Remarks writes how a file was understood, and every row left out with its reason.
func Remarks(w io.Writer, d *sounding.Data) error {
	var p page
	p.remarks(d)
	return p.writeTo(w)
}

func (p *page) remarks(d *sounding.Data) {
	for _, note := range d.Notes {
		p.line("note: %s", note)
	}
	for _, warning := range d.Warnings {
		p.line("warning: %s", warning)
	}
	for i := 0; i < len(d.LeftOut); i++ {
		first := d.LeftOut[i]
		for i+1 < len(d.LeftOut) && d.LeftOut[i+1].Reason == first.Reason && d.LeftOut[i+1].Line == d.LeftOut[i].Line+1 {
			i++
		}
		if last := d.LeftOut[i].Line; last > first.Line {
			p.line("left out, lines %d to %d: %s", first.Line, last, first.Reason)
		} else {
			p.line("left out, line %d: %s", first.Line, first.Reason)
		}
	}
}

// CSV writes the rows read, in m, kN, kPa, s and per cent. A cone test always has the columns depth, qc, fs and u2.
func CSV(w io.Writer, d *sounding.Data) error {
	var header []string
	var cells []func(row int) string
	add := func(f sounding.Field, cell func(int) string) {
		header, cells = append(header, string(f)), append(cells, cell)
	}
	fields := []sounding.Field{sounding.Depth, sounding.Qc, sounding.Fs, sounding.U2}
	if d.Kind != sounding.Cone {
		if fields = nil; d.Samples != nil {
			add(sounding.Sample, func(row int) string { return textfile.Cell(textfile.OneLine(d.Samples[row])) })
		}
		for _, c := range d.Columns {
			fields = append(fields, c.Field)
		}
	}
	for _, f := range fields {
		add(f, func(row int) string { return exact(d.Value(f, row)) })
	}
	if d.Refusal != nil {
		add("refusal", func(row int) string { return strconv.FormatBool(d.Refusal[row]) })
	}
	out := csv.NewWriter(w)
	out.Write(header)
	for row := range d.Lines {
		for i, cell := range cells {
			header[i] = cell(row)
		}
		out.Write(header)
	}
	out.Flush()
	return out.Error()
}

package sweep

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/report"
	"github.com/geocue/geocue/internal/textfile"
	"github.com/geocue/geocue/internal/units"
)

// WriteTable writes a row for each point, with as many checks as fit a terminal, and then the summary.
func (v *View) WriteTable(w io.Writer, colour report.Colour) error {
	shown, left := v.fit()
	grid := report.Grid{Header: v.labels(), Colour: colour}
	for _, one := range shown {
		grid.Header = append(grid.Header, withUnit(one.name, one.unit))
	}
	for i := range grid.Header {
		grid.Right = append(grid.Right, i)
	}
	grid.Header = append(grid.Header, "Governs", "Status")
	for i, point := range v.Points {
		row := v.Values(point)
		for _, one := range shown {
			row = append(row, v.cell(one, i))
		}
		status := string(point.Status)
		if point.Status == checks.Failed || point.Status == checks.Error {
			status = strings.ToUpper(status) + " <"
		}
		grid.Add(point.Status, append(row, v.governs(point), status)...)
	}
	paragraph(w, v.Design.Path+": "+v.title())
	if err := grid.Write(w); err != nil {
		return err
	}
	fmt.Fprintln(w)
	if len(left) > 0 {
		paragraph(w, "Checked but not shown: "+strings.Join(left, ", ")+". --format csv has them all.")
	}
	for _, waiver := range v.waivers() {
		paragraph(w, waiver)
	}
	return v.WriteSummary(w)
}

// WriteSummary writes where the design passes.
func (s *Sweep) WriteSummary(w io.Writer) (err error) {
	for _, sentence := range s.Summary() {
		err = paragraph(w, sentence)
	}
	return err
}

func paragraph(w io.Writer, text string) error {
	_, err := fmt.Fprintln(w, report.Wrap(text))
	return err
}

func (v *View) title() string {
	paths := make([]string, len(v.Axes))
	for i, axis := range v.Axes {
		paths[i] = axis.Path
	}
	return v.figure + " against " + strings.Join(paths, " and ")
}

func (v *View) governs(p Point) string {
	if result := p.Governing(); result != nil {
		return v.checkName(*result)
	}
	return ""
}

func (v *View) cell(one *series, point int) string {
	value, status := one.values[point], one.statuses[point]
	switch {
	case math.IsNaN(value):
		return string(status)
	case v.figure == Utilization:
		return report.Utilization(checks.Result{Utilization: &value})
	}
	return units.Number(value)
}

// fit chooses the series that the table has room for, in the order of the checks, and names the rest.
func (v *View) fit() (shown []*series, left []string) {
	const gutter = 2
	width := func(text string) int { return utf8.RuneCountInString(text) + gutter }
	room, governs := report.Width-len("ERROR <"), width("Governs")
	for i, label := range v.labels() {
		widest := width(label)
		for j := range v.Axes[i].Values {
			widest = max(widest, width(v.Axes[i].Text(j)))
		}
		room -= widest
	}
	for _, point := range v.Points {
		governs = max(governs, width(v.governs(point)))
	}
	room -= governs
	var chosen []*series
	for _, one := range v.byInterest() {
		if room -= max(width(withUnit(one.name, one.unit)), width("0.0000")); room >= 0 || chosen == nil {
			chosen = append(chosen, one)
		}
	}
	for _, one := range v.series {
		if slices.Contains(chosen, one) {
			shown = append(shown, one)
		} else {
			left = append(left, one.name)
		}
	}
	return shown, left
}

func (s *Sweep) waivers() (lines []string) {
	for _, point := range s.Points {
		for _, result := range point.Results {
			if result.Status != checks.Waived {
				continue
			}
			if line := s.checkName(result) + " is waived where it fails: " + result.Waiver; !slices.Contains(lines, line) {
				lines = append(lines, line)
			}
		}
	}
	return lines
}

// WriteDiagnostics writes the errors and warnings of the points. Each place is named once, at the first point that has it.
func (s *Sweep) WriteDiagnostics(w io.Writer) {
	type place struct {
		model.Pos
		severity model.Severity
		subject  string
	}
	var order []place
	first, count := map[place]model.Diagnostic{}, map[place]int{}
	for _, point := range s.Points {
		here := map[place]bool{}
		for _, d := range point.Diagnostics {
			subject, _, _ := strings.Cut(d.Message, ": ")
			key := place{d.Pos, d.Severity, subject}
			if here[key] {
				continue
			}
			if here[key], count[key] = true, count[key]+1; count[key] == 1 {
				d.Message += " (at " + textfile.OneLine(strings.Join(s.Values(point), ", "))
				order, first[key] = append(order, key), d
			}
		}
	}
	for _, key := range order {
		d := first[key]
		if count[key] > 1 {
			d.Message += " and " + report.Plural(count[key]-1, "more point")
		}
		d.Message += ")"
		report.WriteDiagnostic(w, s.Design, d, report.ColourFor(w))
	}
}

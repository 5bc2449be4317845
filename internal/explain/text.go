package explain

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/formula"
	"github.com/geocue/geocue/internal/report"
	"github.com/geocue/geocue/internal/units"
)

// Text is the [report.Format] that writes worked calculations.
type Text struct {
	Checks []*checks.Check
	Case   checks.Case // the words that a result must have; with none, the governing results are shown
	All    bool        // every result
	Units  string      // empty for the design's
	Colour report.Colour
}

// Write implements [report.Format]. A Case that no result has is an error.
func (t Text) Write(w io.Writer, outcomes []checks.Outcome) error {
	page := &report.Page{Colour: t.Colour}
	var every []checks.Result
	for _, outcome := range outcomes {
		every = append(every, outcome.Results...)
		sheet := sheet{page, outcome.Design, outcome.Diagnostics, report.System(t.Units, outcome.Design), Written(outcome.Design)}
		for _, group := range ByCheck(outcome.Results) {
			chosen := Governing(group)
			if t.All || t.Case != (checks.Case{}) {
				chosen = slices.DeleteFunc(slices.Clone(group), func(r checks.Result) bool { return !within(r.Case, t.Case) })
			}
			for _, r := range chosen {
				sheet.result(t.Checks, r)
			}
			if len(chosen) > 0 && len(chosen) < len(group) {
				sheet.others(group, chosen)
			}
		}
	}
	if page.Len() == 0 && len(every) > 0 {
		return noMatch(every, t.Case)
	}
	_, err := io.WriteString(w, strings.TrimSuffix(page.String(), "\n"))
	return err
}

// A sheet writes the results of one design.
type sheet struct {
	*report.Page
	design      *model.Design
	diagnostics model.Diagnostics
	system      units.System
	written     map[string]string
}

// Written returns each input of a design as it is written, by its path.
func Written(design *model.Design) map[string]string {
	written := make(map[string]string, len(design.Inputs))
	for _, input := range design.Inputs {
		written[input.Path] = input.Text
	}
	return written
}

func (s sheet) place(at model.Pos) string {
	at.File = report.FilePath(s.design, at)
	return at.String()
}

func (s sheet) result(list []*checks.Check, r checks.Result) {
	check, method := Lookup(list, s.design, r)
	s.Heading("", strings.TrimSuffix(r.Structure+"/"+r.Check+": "+describe(r.Case), ": "))
	s.Line("", check.Doc)
	if method.Doc != "" {
		s.Line("Method: ", method.Name+". "+method.Doc)
	}
	if method.Source != "" {
		s.Line("Source: ", method.Source)
	}
	s.Line("Design: ", s.place(r.Source))
	inputs, calculation := Split(Work(r, s.system))
	s.inputs(inputs)
	if len(calculation) > 0 {
		s.section("Calculation")
	}
	for _, line := range calculation {
		s.step(line)
	}
	for _, table := range r.Tables {
		s.table(table)
	}
	s.notes(Notes(r, s.diagnostics))
	s.verdict(r)
}

func (s sheet) section(title string) {
	s.Gap()
	s.Heading("", title)
}

func (s sheet) inputs(lines []Line) {
	if len(lines) > 0 {
		s.section("Inputs")
	}
	const widest = 29
	width := 0
	for _, line := range lines {
		width = min(max(width, len(line.Symbol+" = "+line.Shown)), widest)
	}
	for _, line := range lines {
		origin := line.Source.String() + "  " + line.Input
		if text := s.written[line.Input]; line.Converts(text) {
			origin += ": " + text
		}
		s.Line(fmt.Sprintf("  %-*s  ", width, line.Symbol+" = "+line.Shown), origin)
	}
}

func (s sheet) step(line Line) {
	head := "  " + line.Symbol + " = "
	if line.Formula == nil {
		if how := line.Words + line.Input; how != "" {
			line.Shown += "  (" + how + ")"
		}
		s.Line(head, line.Shown)
		return
	}
	parts := []string{formula.Text(line.Formula), formula.Text(line.Numbers), line.Shown}
	parts = slices.DeleteFunc(parts, func(part string) bool { return part == "" })
	if whole := strings.Join(parts, " = "); len(head+whole) <= report.Width {
		parts = []string{whole}
	}
	for _, part := range parts {
		s.Line(head, part)
		head = strings.Repeat(" ", len(head)-2) + "= "
	}
}

func (s sheet) table(table checks.Table) {
	s.section("Table: " + table.Name)
	grid := report.Grid{Header: []string{""}, Colour: s.Colour}
	displays := make([]units.Display, len(table.Columns))
	for i, column := range table.Columns {
		displays[i] = ColumnDisplay(table, i, s.system)
		grid.Header = append(grid.Header, strings.TrimSuffix(column.Name+", "+displays[i].Symbol, ", "))
		grid.Right = append(grid.Right, i+1)
	}
	for _, row := range table.Rows {
		cells := []string{row.Label}
		for i, value := range row.Values {
			cells = append(cells, units.Number(value/displays[i].Factor))
		}
		grid.Add("", cells...)
	}
	_ = grid.Write(s) // a page takes every write
}

func (s sheet) notes(notes []checks.Note) {
	if len(notes) > 0 {
		s.section("Rests on")
	}
	for _, note := range notes {
		s.Line("  "+string(note.Kind)+": ", note.Text)
	}
}

func (s sheet) verdict(r checks.Result) {
	var parts []string
	switch demand, capacity := report.Sides(r, s.system); {
	case r.RequiredSafetyFactor != nil:
		parts = append(parts, "found "+capacity+", required "+demand)
	case capacity != "":
		parts = append(parts, "demand "+demand+", capacity "+capacity)
	case demand != "":
		parts = append(parts, "demand "+demand)
	}
	if r.Utilization != nil {
		parts = append(parts, "utilization "+report.Utilization(r))
	}
	if r.Message != "" {
		parts = append(parts, r.Message)
	}
	if r.Compared {
		parts = append(parts, "this method is only compared")
	}
	if r.Status == checks.Waived {
		parts = append(parts, "waived: "+r.Waiver)
	}
	s.Gap()
	s.Status(r.Status, strings.ToUpper(string(r.Status))+"  ", strings.Join(parts, "; "))
	s.Gap()
}

// others says how to see the results of a check that were not shown, and names a graver one among them.
func (s sheet) others(group, shown []checks.Result) {
	s.Line("", fmt.Sprintf("%s/%s has %s; choose with", group[0].Structure, group[0].Check, report.Plural(len(group)-len(shown), "other result")))
	for i, field := range caseFields {
		if names := namesOf(group, i); len(names) > 1 || len(names) == 1 && slices.ContainsFunc(group, func(r checks.Result) bool { return caseWords(r.Case)[i] == "" }) {
			s.Line("  --"+field+" ", strings.Join(names, ", "))
		}
	}
	if worst := report.Governing(group)[0]; worst.Status.Gravity() > max(report.Governing(shown)[0].Status.Gravity(), checks.Passed.Gravity()) {
		s.Status(worst.Status, "", fmt.Sprintf("The check's status is %s, by %s.", worst.Status, describe(worst.Case)))
	}
	s.Gap()
}

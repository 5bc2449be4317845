package report

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/textfile"
	"github.com/geocue/geocue/internal/units"
)

// Table writes a table for each design, and a count.
type Table struct {
	All    bool      // every result and note, not only each check's governing case
	Units  string    // empty for the design's
	Colour Colour    // of the table
	Errors io.Writer // takes the errors; nil for the table's writer

	// Changed, if not nil, says whether to mark a row.
	Changed func(design *model.Design, r checks.Result) bool
}

// Write implements [Format].
func (t Table) Write(w io.Writer, outcomes []checks.Outcome) error {
	for _, outcome := range outcomes {
		var text bytes.Buffer
		if err := t.design(&text, outcome); err != nil {
			return err
		}
		errorsTo, colour := io.Writer(&text), t.Colour
		if t.Errors != nil {
			if _, err := text.WriteTo(w); err != nil {
				return err
			}
			errorsTo, colour = t.Errors, ColourFor(t.Errors)
		}
		for _, d := range outcome.Diagnostics {
			if d.Severity == model.Error {
				WriteDiagnostic(errorsTo, outcome.Design, d, colour)
			}
		}
		if _, err := fmt.Fprintln(w, &text); err != nil {
			return err
		}
	}
	status := checks.Overall(outcomes)
	verdict := t.Colour.paint(statusStyles[status], strings.ToUpper(string(status)))
	if status == checks.Passed && slices.ContainsFunc(outcomes, func(o checks.Outcome) bool { return o.Pending > 0 }) {
		verdict = t.Colour.paint(yellow, "RUNNING")
	}
	_, err := fmt.Fprintf(w, "%s  %s\n", verdict, Count(outcomes))
	return err
}

var statusStyles = map[checks.Status]style{checks.Passed: green, checks.Failed: red, checks.Error: red, checks.Waived: yellow, checks.Info: faint}

func title(design *model.Design) string {
	text := design.Path
	if design.Project.Name.Given {
		text = strings.TrimPrefix(text+": ", ".: ") + design.Project.Name.Value
	}
	if design.Project.Code.Given {
		text += " (" + design.Project.Code.Value + ")"
	}
	return text
}

func (t Table) design(out *bytes.Buffer, outcome checks.Outcome) error {
	design := outcome.Design
	fmt.Fprintln(out, t.Colour.paint(bold, wrap(textfile.OneLine(title(design)), Width, "  ")))
	shown := outcome.Results
	if !t.All {
		shown = Governing(shown)
	}
	if len(shown) > 0 {
		if err := t.grid(out, design, shown); err != nil {
			return err
		}
		t.remarks(out, outcome, shown)
	}
	for _, d := range outcome.Diagnostics {
		if d.Severity != model.Error {
			WriteDiagnostic(out, design, d, t.Colour)
		}
	}
	return nil
}

func (t Table) grid(out io.Writer, design *model.Design, shown []checks.Result) error {
	grid := Grid{
		Header: []string{"Structure", "Check", "Case", "Demand", "Capacity", "Use", "Status"},
		Right:  []int{3, 4, 5}, Colour: t.Colour,
	}
	for _, r := range shown {
		demand, capacity := Sides(r, System(t.Units, design))
		status := string(r.Status)
		if r.Status == checks.Failed || r.Status == checks.Error {
			status = strings.ToUpper(status) + " <"
		}
		if t.Changed != nil && t.Changed(design, r) {
			status += " *"
		}
		grid.Add(r.Status, r.Structure, r.Check, CaseLabel(r.Case), demand, capacity, Utilization(r), status)
	}
	return grid.Write(out)
}

// remarks writes what the rows have no room for: stages, findings, waivers, and what the results rest on.
func (t Table) remarks(out io.Writer, outcome checks.Outcome, shown []checks.Result) {
	system := System(t.Units, outcome.Design)
	line := func(s style, text string) {
		fmt.Fprintln(out, t.Colour.paint(s, wrap(textfile.OneLine(text), Width, "    ")))
	}
	fmt.Fprintln(out)
	for _, story := range StageStories(outcome) {
		line(red, story)
	}
	for _, r := range shown {
		if text := t.finding(r, system); text != "" {
			line(plain, text)
		}
	}
	seen := map[checks.Note]bool{}
	unlisted := map[checks.NoteKind]int{}
	for _, r := range outcome.Results {
		for _, note := range r.Notes {
			switch {
			case seen[note], note.Kind == checks.Warning:
			case t.All, note.Kind == checks.Departure, note.Kind == checks.Derived:
				line(faint, fmt.Sprintf("%s/%s: %s: %s", r.Structure, r.Check, note.Kind, note.Text))
			default:
				unlisted[note.Kind]++
			}
			seen[note] = true
		}
	}
	var counts []string
	if count := unlisted[checks.Default]; count > 0 {
		counts = append(counts, Plural(count, "default"))
	}
	if count := unlisted[checks.Unconfirmed]; count > 0 {
		counts = append(counts, Plural(count, "unconfirmed rule"))
	}
	if counts != nil {
		line(faint, "These results rest on "+strings.Join(counts, " and ")+", which --all lists.")
	}
}

func (t Table) finding(r checks.Result, system units.System) string {
	text := Finding(r, system)
	if r.Status == checks.Waived {
		text = strings.TrimPrefix(text+"; waived: "+r.Waiver, "; ")
	}
	if text == "" || r.Status == checks.Error { // an error stands among the diagnostics
		return ""
	}
	name := r.Structure + "/" + r.Check
	if label := CaseLabel(r.Case); t.All && label != "" {
		name += " (" + label + ")"
	}
	return name + ": " + text
}

package diff

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/report"
)

// Options says how much a table shows.
type Options struct {
	All   bool   // every case that changed and every input, not one row a check and the first inputs
	Units string // empty for the design's
}

// A section is a titled table or list, which the terminal and Markdown both show.
type section struct {
	title string
	grid  *report.Grid
	count int
	lines []string
}

func (s *section) add(status checks.Status, cells ...string) {
	s.grid.Add(status, cells...)
	s.count++
}

// sections returns what a reviewer reads, gravest first.
func (o Options) sections(r Report) []*section {
	results := func(title string) *section {
		return &section{title: title, grid: &report.Grid{Header: []string{"Structure", "Check", "Case", "Before", "After", "Status"}, Right: []int{3, 4}}}
	}
	failures, changed, standing := results("New failures"), results("Changed results"), results("Failing as before")
	loosened, inputs, designs := &section{title: "Removed, loosened or waived"}, &section{title: "Changed inputs"}, &section{title: "Designs"}
	inputs.grid = &report.Grid{Header: []string{"Input", "Before", "After", "Line"}}
	for _, d := range r.Designs {
		prefix := ""
		if len(r.Designs) > 1 {
			prefix = d.Path + ": "
		}
		for _, row := range o.rows(d) {
			into := changed
			if row.failure {
				into = failures
			} else if !row.changed {
				into = standing
			}
			o.addResult(into, prefix, d, row.Pair)
		}
		for _, l := range d.Loosened {
			line := fmt.Sprintf("%s: %s%s: %s", l.Kind, prefix, l.Subject, l.Detail)
			if l.Source.File != "" {
				line += " (" + report.Locate(d.After.Design, l.Source).String() + ")"
			}
			loosened.lines = append(loosened.lines, line)
		}
		o.addInputs(inputs, prefix, d)
		designs.lines = append(designs.lines, d.remarks()...)
	}
	return slices.DeleteFunc([]*section{failures, loosened, designs, changed, standing, inputs}, func(s *section) bool { return s.count+len(s.lines) == 0 })
}

// remarks says why a design has nothing to compare.
func (d Design) remarks() []string {
	switch d.State {
	case New:
		return []string{d.Path + " is new: it does not exist at the base"}
	case Deleted:
		return []string{d.Path + " is deleted"}
	case Invalid:
		return []string{d.Path + " cannot be checked now, so nothing is compared"}
	case InvalidBase:
		first := d.Before.Diagnostics[slices.IndexFunc(d.Before.Diagnostics, func(one model.Diagnostic) bool { return one.Severity == model.Error })]
		return []string{d.Path + " is invalid at the base, so every result is new: " + strings.TrimPrefix(first.Pos.String()+": ", ": ") + first.Message}
	}
	return nil
}

type row struct {
	Pair
	failure, changed bool
}

func (o Options) rows(d Design) []row {
	var rows []row
	for _, group := range byCheck(d.Results) {
		if !o.All {
			rows = append(rows, rowOf(group))
			continue
		}
		for _, pair := range group {
			rows = append(rows, row{pair, pair.NewFailure(), pair.Changed()})
		}
	}
	return slices.DeleteFunc(rows, func(r row) bool { return !r.changed && !fails(r.After) || r.After == nil && !o.All })
}

// rowOf picks what stands for a check: its worst new failure, or else its governing case, or else its worst case that changed.
func rowOf(group []Pair) row {
	var whole Pair
	whole.Before, whole.After = governing(group)
	worstOf := func(keep func(Pair) bool) (Pair, bool) {
		_, worst := governing(slices.DeleteFunc(slices.Clone(group), func(p Pair) bool { return !keep(p) }))
		if worst == nil {
			return Pair{}, false
		}
		return group[slices.IndexFunc(group, func(p Pair) bool { return p.After != nil && p.After.Case == worst.Case })], true
	}
	if failure, ok := worstOf(Pair.NewFailure); ok {
		if whole.Before != nil && whole.Before.Status.Gravity() < checks.Waived.Gravity() {
			failure.Before = whole.Before
		}
		return row{failure, true, true}
	}
	if other, ok := worstOf(Pair.Changed); ok && !whole.Changed() && !fails(whole.After) {
		return row{other, false, true}
	}
	return row{whole, false, whole.Changed()}
}

func (o Options) addResult(s *section, prefix string, d Design, pair Pair) {
	r, system := pair.either(), report.System(o.Units, cmp.Or(d.After, d.Before).Design)
	figure := func(r *checks.Result) string {
		if r == nil {
			return "-"
		}
		demand, _ := report.Sides(*r, system)
		if r.Status == checks.Error {
			return "error"
		}
		if pair.Before == nil || pair.After == nil { // a finding is long, and worth its room only beside another
			return cmp.Or(report.Utilization(*r), demand)
		}
		return cmp.Or(report.Utilization(*r), demand, report.Finding(*r, system))
	}
	status, shown := report.StatusWord(r.Status), r.Status
	switch {
	case pair.After == nil:
		status, shown = "removed, was "+string(r.Status), checks.Waived
	case pair.Before == nil:
		status += ", new"
	case pair.Before.Status != r.Status:
		status += ", was " + string(pair.Before.Status)
	}
	s.add(shown, prefix+r.Structure, r.Check, report.CaseLabel(r.Case), figure(pair.Before), figure(pair.After), status)
}

func (o Options) addInputs(s *section, prefix string, d Design) {
	const most = 30
	text := func(input *model.Input) string {
		if input == nil {
			return "-"
		}
		return input.Text
	}
	for i, change := range d.Inputs {
		if i == most && !o.All {
			s.lines = append(s.lines, fmt.Sprintf("%s%d more; --all lists them", prefix, len(d.Inputs)-most))
			return
		}
		line := ""
		if change.After != nil {
			line = change.After.Pos.String()
		}
		s.add("", prefix+change.either().Path, text(change.Before), text(change.After), line)
	}
}

// summary counts what changed, as in "against main (1a2b3c4): 2 new failures, 2 changed inputs".
func (r Report) summary() string {
	failures, loosened, results, inputs := 0, 0, 0, 0
	for _, d := range r.Designs {
		for _, group := range byCheck(d.Results) {
			if slices.ContainsFunc(group, Pair.NewFailure) {
				failures++
			} else if slices.ContainsFunc(group, Pair.Changed) {
				results++
			}
		}
		loosened, inputs = loosened+len(d.Loosened), inputs+len(d.Inputs)
	}
	var parts []string
	for i, count := range []int{failures, loosened, results, inputs} {
		if count > 0 {
			parts = append(parts, report.Plural(count, []string{"new failure", "loosening", "changed check", "changed input"}[i]))
		}
	}
	nothing := "no result or input changed"
	if checks.Overall(r.Outcomes) == checks.Error {
		nothing = "see the errors"
	}
	return fmt.Sprintf("Against %s (%.7s): %s", r.Base, r.Commit, cmp.Or(strings.Join(parts, ", "), nothing))
}

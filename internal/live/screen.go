package live

import (
	"bytes"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/report"
	"github.com/geocue/geocue/internal/textfile"
)

// A Screen shows each run as a table, and marks the rows that differ from the last run's.
// On a terminal it redraws; otherwise it appends.
type Screen struct {
	Out      io.Writer
	Terminal bool
	Table    report.Table

	// By the design's path: the rows before this run, and the latest shown. An invalid run leaves them as they were.
	before, latest map[string]rows
	running, shown bool
}

type row struct {
	structure, check string
	checks.Case
}

// rows holds what each row says.
type rows map[row]string

func (s *Screen) describe(design *model.Design, r checks.Result) (row, string) {
	key, system := row{structure: r.Structure, check: r.Check}, report.System(s.Table.Units, design)
	if s.Table.All {
		key.Case = r.Case
	}
	demand, capacity := report.Sides(r, system)
	return key, fmt.Sprint(r.Case, demand, capacity, report.Utilization(r), r.Status, report.Finding(r, system))
}

func (s *Screen) rowsOf(outcome checks.Outcome) rows {
	results := outcome.Results
	if !s.Table.All {
		results = report.Governing(results)
	}
	found := rows{}
	for _, result := range results {
		key, text := s.describe(outcome.Design, result)
		found[key] = text
	}
	return found
}

// Show draws one phase of a run.
func (s *Screen) Show(outcomes []checks.Outcome, phase Phase) error {
	if phase == Partial && !s.Terminal {
		return nil
	}
	if phase == Quick || !s.running {
		s.before = maps.Clone(s.latest)
	}
	s.running = phase != Final
	var out bytes.Buffer
	if s.Terminal {
		out.WriteString("\x1b[H\x1b[2J\x1b[3J")
	} else if s.shown {
		out.WriteString("\n")
	}
	table, marked := s.Table, false
	table.Changed = func(design *model.Design, r checks.Result) bool {
		key, text := s.describe(design, r)
		before, seen := s.before[design.Path]
		marked = marked || seen && before[key] != text
		return seen && before[key] != text
	}
	if err := table.Write(&out, outcomes); err != nil {
		return err
	}
	if marked {
		out.WriteString("* changed since the last run\n")
	}
	s.remember(&out, outcomes)
	if s.shown = true; s.Terminal {
		fmt.Fprintf(&out, "Checked at %s. Watching for saves; Ctrl-C stops.\n", time.Now().Format(time.TimeOnly))
	}
	_, err := out.WriteTo(s.Out)
	return err
}

// remember keeps the rows shown. Those of analyses still running stand until the run ends, which names the checks it lost.
func (s *Screen) remember(out io.Writer, outcomes []checks.Outcome) {
	if s.latest == nil {
		s.latest = map[string]rows{}
	}
	for _, outcome := range outcomes {
		if len(outcome.Results) == 0 {
			continue
		}
		now, gone := s.rowsOf(outcome), map[string]bool{}
		for key, text := range s.before[outcome.Design.Path] {
			if _, kept := now[key]; !kept && s.running {
				now[key] = text
			}
			gone[key.structure+"/"+key.check] = true
		}
		for key := range now {
			delete(gone, key.structure+"/"+key.check)
		}
		if len(gone) > 0 {
			fmt.Fprintln(out, "No longer checked:", textfile.OneLine(strings.Join(slices.Sorted(maps.Keys(gone)), ", ")))
		}
		s.latest[outcome.Design.Path] = now
	}
}

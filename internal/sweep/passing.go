package sweep

import (
	"fmt"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/internal/report"
)

// A Line is the points along the last axis, at one value of each of the others.
type Line []Point

// Lines splits the points into lines.
func (s *Sweep) Lines() []Line {
	var lines []Line
	for points := range slices.Chunk(s.Points, len(s.last().Values)) {
		lines = append(lines, points)
	}
	return lines
}

func (s *Sweep) last() Axis { return s.Axes[len(s.Axes)-1] }

// A Span is a run of neighbouring points of a line that all pass, by their indices.
type Span struct{ First, Last int }

// Passing returns each span of a line. More than one means that safety does not change steadily.
func (l Line) Passing() []Span {
	var spans []Span
	for i, point := range l {
		switch last := len(spans) - 1; {
		case point.Status != checks.Passed:
		case last >= 0 && spans[last].Last == i-1:
			spans[last].Last = i
		default:
			spans = append(spans, Span{i, i})
		}
	}
	return spans
}

// verdict says in a sentence where a line passes. It names only values that were checked.
func (s *Sweep) verdict(line Line) string {
	axis, spans := s.last(), line.Passing()
	name := s.labels()[len(s.Axes)-1]
	whole := fmt.Sprintf("%s from %s to %s", name, axis.Text(0), axis.Text(len(line)-1))
	switch {
	case !slices.ContainsFunc(line, func(p Point) bool { return p.Status != checks.Info }):
		return "has no limit to meet in these checks"
	case len(spans) == 0:
		return "passes at no " + whole
	case spans[0] == Span{0, len(line) - 1}:
		return "passes at every " + whole
	}
	var clauses []string
	for _, span := range spans {
		first, last := axis.Text(span.First), axis.Text(span.Last)
		var beside []string
		for _, i := range []int{span.First - 1, span.Last + 1} {
			if i >= 0 && i < len(line) {
				beside = append(beside, "at "+axis.Text(i)+" "+s.reason(line[i]))
			}
		}
		clause := fmt.Sprintf("passes with %s from %s to %s", name, first, last)
		if span.First == span.Last {
			clause = fmt.Sprintf("passes with %s %s", name, first)
		} else if span.Last == len(line)-1 {
			clause = fmt.Sprintf("starts to pass at %s %s, and passes through %s", name, first, last)
		}
		clauses = append(clauses, clause+" ("+strings.Join(beside, "; ")+")")
	}
	return strings.Join(clauses, ", and ")
}

func (s *Sweep) reason(p Point) string {
	if p.Status == checks.Error {
		return "it cannot be checked"
	}
	if p.Status == checks.Info {
		return "it has no limit to meet"
	}
	var failing []string
	for _, result := range p.Results {
		if result.Status == checks.Failed {
			failing = append(failing, s.checkName(result))
		}
	}
	return "it fails " + strings.Join(failing, ", ")
}

// checkName leaves out the structure where the design has only one.
func (s *Sweep) checkName(r checks.Result) string {
	if len(s.Design.Structures) == 1 {
		return r.Check
	}
	return r.Structure + "/" + r.Check
}

// labels names each axis by the shortest end of its path that tells it from the others.
func (s *Sweep) labels() []string {
	labels := make([]string, len(s.Axes))
	for i, axis := range s.Axes {
		labels[i] = axis.Path
		for start := len(axis.Path) - 1; start > 0 && !strings.Contains(axis.Path[start:], `"`); start-- {
			end := axis.Path[start:]
			shared := func(other Axis) bool { return other.Path != axis.Path && strings.HasSuffix("."+other.Path, end) }
			if end[0] == '.' && end != ".to" && !slices.ContainsFunc(s.Axes, shared) {
				labels[i] = end[1:]
				break
			}
		}
	}
	return labels
}

// fixed names the values that a line shares, as in "width 2 m, depth 1 m".
func (s *Sweep) fixed(line Line) string {
	var parts []string
	for i, label := range s.labels()[:len(s.Axes)-1] {
		parts = append(parts, label+" "+s.Axes[i].Text(line[0].At[i]))
	}
	return strings.Join(parts, ", ")
}

// Summary says where each line passes, and what was left unchecked.
func (s *Sweep) Summary() []string {
	var sentences []string
	for _, line := range s.Lines() {
		subject := "The design "
		if len(s.Axes) > 1 {
			subject = "With " + s.fixed(line) + ", it "
		}
		sentences = append(sentences, subject+s.verdict(line)+".")
	}
	if scope := s.scope(); scope != "" {
		sentences = append(sentences, "This counts "+scope+".")
	}
	var tally []string
	for _, status := range []checks.Status{checks.Passed, checks.Failed, checks.Error, checks.Info} {
		if count := s.Count(status); count > 0 {
			tally = append(tally, fmt.Sprint(count, " ", status))
		}
	}
	return append(sentences, report.Plural(len(s.Points), "point")+": "+strings.Join(tally, ", "))
}

func (s *Sweep) scope() string {
	var parts []string
	if len(s.Settings.Only) > 0 {
		parts = append(parts, "only "+strings.Join(s.Settings.Only, ", "))
	}
	if s.Stage != "" {
		parts = append(parts, "only the stages through "+s.Stage)
	}
	return strings.Join(parts, ", and ")
}

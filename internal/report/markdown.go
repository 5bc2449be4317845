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
)

// Markdown writes the verdict and then a table for each design, for a comment or a job's summary.
type Markdown struct {
	All   bool   // every result, not only each check's governing case
	Units string // empty for the design's
}

// Write implements [Format].
func (m Markdown) Write(w io.Writer, outcomes []checks.Outcome) error {
	var out bytes.Buffer
	fmt.Fprintf(&out, "## geocue: %s\n\n%s\n", Verdict(outcomes), Count(outcomes))
	// A service may cut a long comment short, so what passes comes last.
	gravestFirst := func(a, b checks.Outcome) int { return b.Status.Gravity() - a.Status.Gravity() }
	for _, outcome := range slices.SortedStableFunc(slices.Values(outcomes), gravestFirst) {
		m.design(&out, outcome)
	}
	_, err := out.WriteTo(w)
	return err
}

func (m Markdown) design(out *bytes.Buffer, outcome checks.Outcome) {
	design, system := outcome.Design, System(m.Units, outcome.Design)
	fmt.Fprintf(out, "\n### %s: %s\n", strings.ToUpper(string(outcome.Status)), EscapeMarkdown(title(design)))
	WriteMarkdownList(out, DiagnosticLines(outcome, model.Error))
	shown := outcome.Results
	if !m.All {
		shown = Governing(shown)
	}
	grid := Grid{Header: []string{"Structure", "Check", "Case", "Demand", "Capacity", "Use", "Line", "Status"}, Right: []int{3, 4, 5}}
	remarks := StageStories(outcome)
	for _, r := range shown {
		demand, capacity := Sides(r, system)
		grid.Add(r.Status, r.Structure, r.Check, CaseLabel(r.Case), demand, capacity, Utilization(r), Locate(design, r.Source).String(), StatusWord(r.Status))
		if text := (Table{All: m.All}).finding(r, system); text != "" {
			remarks = append(remarks, text)
		}
	}
	grid.WriteMarkdown(out)
	WriteMarkdownList(out, remarks)
	if notes := slices.Concat(DiagnosticLines(outcome, model.Warning), DiagnosticLines(outcome, model.Note), restsOn(outcome)); len(notes) > 0 {
		fmt.Fprintf(out, "\n<details><summary>Warnings, defaults and notes: %d</summary>\n", len(notes))
		WriteMarkdownList(out, notes)
		out.WriteString("\n</details>\n")
	}
}

// restsOn lists the notes of the results, each once.
func restsOn(outcome checks.Outcome) []string {
	var lines []string
	seen := map[checks.Note]bool{}
	for _, r := range outcome.Results {
		for _, note := range r.Notes {
			if !seen[note] && note.Kind != checks.Warning && note.Kind != checks.Remark {
				lines = append(lines, fmt.Sprintf("%s/%s: %s: %s", r.Structure, r.Check, note.Kind, note.Text))
			}
			seen[note] = true
		}
	}
	return lines
}

// DiagnosticLines returns an outcome's diagnostics of one severity, each after its file and line.
func DiagnosticLines(outcome checks.Outcome, severity model.Severity) []string {
	var lines []string
	for _, d := range outcome.Diagnostics {
		if d.Severity == severity {
			lines = append(lines, strings.TrimPrefix(fmt.Sprintf("%s: %s: %s", Locate(outcome.Design, d.Pos), d.Severity, d.Message), ": "))
		}
	}
	return lines
}

// StatusWord writes a status, in capitals if it fails the run.
func StatusWord(status checks.Status) string {
	if status.Gravity() >= checks.Failed.Gravity() {
		return strings.ToUpper(string(status))
	}
	return string(status)
}

// WriteMarkdown writes the grid as a Markdown table after a blank line, or nothing if it has no rows.
func (g *Grid) WriteMarkdown(out *bytes.Buffer) {
	if len(g.rows) == 0 {
		return
	}
	line := func(cells []string) { out.WriteString("| " + strings.Join(cells, " | ") + " |\n") }
	rule := slices.Repeat([]string{"---"}, len(g.Header))
	for _, column := range g.Right {
		rule[column] = "---:"
	}
	out.WriteString("\n")
	line(g.Header)
	line(rule)
	for i, row := range g.rows {
		cells := make([]string, len(row))
		for j, cell := range row {
			cells[j] = EscapeMarkdown(cell)
		}
		if last := len(cells) - 1; statusStyles[g.statuses[i]] == red {
			cells[last] = "**" + cells[last] + "**"
		}
		line(cells)
	}
}

// WriteMarkdownList writes plain texts as a list after a blank line, or nothing if there are none.
func WriteMarkdownList(out *bytes.Buffer, items []string) {
	for i, item := range items {
		if i == 0 {
			out.WriteString("\n")
		}
		text := EscapeMarkdown(strings.TrimSpace(item))
		// What would start a list or a rule within the item.
		if rest := strings.TrimLeft(text, "0123456789"); rest != "" && strings.ContainsRune("-+.)", rune(rest[0])) {
			text = text[:len(text)-len(rest)] + `\` + rest
		}
		out.WriteString("- " + text + "\n")
	}
}

// A mention or a bare address is found after escapes are read, so it takes a word joiner.
var markdownText = strings.NewReplacer(
	"&", "&amp;", "<", "&lt;", ">", "&gt;", "@", "@&#8288;", "://", ":&#8288;//", "www.", "www&#8288;.",
	`\`, `\\`, "|", `\|`, "`", "\\`", "*", `\*`, "_", `\_`, "~", `\~`, "[", `\[`, "]", `\]`, "#", `\#`, "$", `\$`)

// EscapeMarkdown returns one line that Markdown shows as the text itself.
func EscapeMarkdown(text string) string { return markdownText.Replace(textfile.OneLine(text)) }

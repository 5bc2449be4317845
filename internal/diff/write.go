package diff

import (
	"bytes"
	"fmt"
	"io"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/report"
	"github.com/geocue/geocue/internal/textfile"
)

// WriteTable writes a report for a terminal, and the errors of the working tree to errorsTo.
func (o Options) WriteTable(w, errorsTo io.Writer, r Report) error {
	var out bytes.Buffer
	for _, s := range o.sections(r) {
		fmt.Fprintln(&out, s.title)
		if s.count > 0 {
			s.grid.Colour = report.ColourFor(w)
			if err := s.grid.Write(&out); err != nil {
				return err
			}
		}
		for _, line := range s.lines {
			fmt.Fprintln(&out, report.Bullet(line))
		}
		fmt.Fprintln(&out)
	}
	if _, err := out.WriteTo(w); err != nil {
		return err
	}
	for _, outcome := range r.Outcomes {
		for _, d := range outcome.Diagnostics {
			if d.Severity == model.Error {
				report.WriteDiagnostic(errorsTo, outcome.Design, d, report.ColourFor(errorsTo))
			}
		}
	}
	_, err := fmt.Fprintf(w, "%s\n%s  %s\n", textfile.OneLine(r.summary()), report.Verdict(r.Outcomes), report.Count(r.Outcomes))
	return err
}

// WriteMarkdown writes a report as a comment for a pull request.
func (o Options) WriteMarkdown(w io.Writer, r Report) error {
	var out bytes.Buffer
	fmt.Fprintf(&out, "## geocue: %s\n\n%s. Now %s.\n", report.Verdict(r.Outcomes), report.EscapeMarkdown(r.summary()), report.Count(r.Outcomes))
	errors := &section{title: "Errors"}
	for _, outcome := range r.Outcomes {
		errors.lines = append(errors.lines, report.DiagnosticLines(outcome, model.Error)...)
	}
	for _, s := range append([]*section{errors}, o.sections(r)...) {
		if s.count+len(s.lines) > 0 {
			fmt.Fprintf(&out, "\n### %s\n", s.title)
		}
		if s.count > 0 {
			s.grid.WriteMarkdown(&out)
		}
		report.WriteMarkdownList(&out, s.lines)
	}
	_, err := out.WriteTo(w)
	return err
}

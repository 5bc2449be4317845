package report

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/textfile"
)

// GitHub writes workflow commands, which GitHub Actions shows beside the lines of a pull request.
type GitHub struct {
	Units string // empty for the design's
}

var (
	commandData     = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
	commandProperty = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
	commandNames    = map[model.Severity]string{model.Error: "error", model.Warning: "warning", model.Note: "notice"}
)

// Write implements [Format]. A design's text only ever stands inside a command, where it cannot start another.
func (g GitHub) Write(w io.Writer, outcomes []checks.Outcome) error {
	if inert, ok := w.(*Inert); ok {
		w = inert.Raw
	}
	out := bufio.NewWriter(w)
	for _, outcome := range outcomes {
		for _, a := range annotations(outcome, g.Units) {
			fmt.Fprintf(out, "::%s ", commandNames[a.severity])
			if a.at.File != "" {
				fmt.Fprintf(out, "file=%s,line=%d,", commandProperty.Replace(a.at.File), a.at.Line)
			}
			if a.at.Column > 0 {
				fmt.Fprintf(out, "col=%d,", a.at.Column)
			}
			fmt.Fprintf(out, "title=%s::%s\n", textfile.OneLine(commandProperty.Replace(a.title)), textfile.OneLine(commandData.Replace(a.text)))
		}
	}
	fmt.Fprintf(out, "%s  %s\n", Verdict(outcomes), Count(outcomes))
	return out.Flush()
}

package report

import (
	"fmt"
	"io"
	"strings"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/textfile"
)

// WriteDiagnostic writes a diagnostic as file:line:column, and under an error its source line.
func WriteDiagnostic(w io.Writer, design *model.Design, d model.Diagnostic, colour Colour) {
	place := FilePath(design, d.Pos)
	if d.Line > 0 {
		place += fmt.Sprintf(":%d:%d", d.Line, max(1, d.Column))
	}
	style := map[model.Severity]style{model.Error: red, model.Warning: yellow, model.Note: faint}[d.Severity]
	if d.Severity != model.Error {
		head := textfile.OneLine(place) + ": "
		text := wrap(head+string(d.Severity)+": "+textfile.OneLine(d.Message), Width, "    ")
		fmt.Fprintln(w, strings.Replace(text, ": "+string(d.Severity)+":", ": "+colour.paint(style, string(d.Severity))+":", 1))
		return
	}
	// An error stays on one line, where editors and grep find it whole.
	fmt.Fprintf(w, "%s: %s: %s\n", textfile.OneLine(place), colour.paint(style, "error"), textfile.OneLine(d.Message))
	if line, ok := design.SourceLine(d.Pos); ok {
		excerpt, offset := around(line, d.Column)
		fmt.Fprintf(w, "    %s\n    %s%s\n", excerpt, strings.Repeat(" ", offset), colour.paint(style, "^"))
	}
}

// around returns the part of a line about a column, which counts bytes, and the width of what comes before the column.
func around(line string, column int) (excerpt string, offset int) {
	const reach = 60
	split := min(max(0, column-1), len(line))
	before := []rune(strings.TrimLeft(textfile.OneLine(line[:split]), " "))
	after := []rune(textfile.OneLine(line[split:]))
	if len(before) > reach {
		before = append([]rune("…"), before[len(before)-reach:]...)
	}
	if room := Width - 5 - len(before); len(after) > room {
		after = append(after[:room], '…')
	}
	return string(before) + string(after), displayWidth(string(before))
}

// WriteDiagnostics writes all that loading a design found.
func WriteDiagnostics(w io.Writer, design *model.Design) {
	for _, d := range design.Diagnostics {
		WriteDiagnostic(w, design, d, ColourFor(w))
	}
}

package report

import (
	"io"
	"os"
	"strings"

	"github.com/olekukonko/tablewriter/pkg/twwidth"
	"golang.org/x/term"

	"github.com/geocue/geocue/internal/textfile"
)

// Width is the number of columns that text for a terminal fits.
const Width = 100

// IsTerminal reports whether w is a terminal that understands escape codes.
func IsTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb"
}

// Colour says whether text is coloured.
type Colour bool

// ColourFor turns colour on for a terminal, unless NO_COLOR is set.
func ColourFor(w io.Writer) Colour { return Colour(IsTerminal(w) && os.Getenv("NO_COLOR") == "") }

type style string

const (
	plain  style = ""
	bold   style = "1"
	faint  style = "2"
	red    style = "1;31"
	green  style = "32"
	yellow style = "33"
)

func (c Colour) paint(s style, text string) string {
	if !c || s == plain || text == "" {
		return text
	}
	start := "\x1b[" + string(s) + "m"
	return start + strings.ReplaceAll(text, "\n", "\x1b[0m\n"+start) + "\x1b[0m"
}

func displayWidth(text string) int {
	for i := range len(text) {
		if text[i] >= 0x80 {
			return twwidth.Width(text)
		}
	}
	return len(text)
}

// Bullet writes a text as an item of a list that fits [Width].
func Bullet(text string) string { return wrap("- "+textfile.OneLine(text), Width, "  ") }

// wrap breaks text at spaces, and within a word too long for a line. Later lines start with indent.
func wrap(text string, width int, indent string) string {
	var out strings.Builder
	for displayWidth(text) > width {
		end, used := 0, 0
		for i, r := range text {
			if used += displayWidth(string(r)); used > width {
				end = i
				break
			}
		}
		next := end
		if space := strings.LastIndex(text[:end+1], " "); space > len(indent) {
			end, next = space, space+1
		}
		out.WriteString(text[:end] + "\n")
		text = indent + text[next:]
	}
	return out.String() + text
}

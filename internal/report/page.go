package report

import (
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/internal/textfile"
)

// A Page gathers lines of text for a terminal, wrapped to [Width].
type Page struct {
	strings.Builder
	Colour Colour
}

// Line writes text after a head, and indents its later lines as far as the head reaches.
func (p *Page) Line(head, text string) { p.line(plain, head, text) }

// Heading is Line in bold.
func (p *Page) Heading(head, text string) { p.line(bold, head, text) }

// Status is Line in the colour of a status.
func (p *Page) Status(status checks.Status, head, text string) {
	p.line(statusStyles[status], head, text)
}

// Gap writes an empty line.
func (p *Page) Gap() { p.WriteString("\n") }

func (p *Page) line(s style, head, text string) {
	indent := strings.Repeat(" ", min(displayWidth(head), Width/3))
	p.WriteString(p.Colour.paint(s, wrap(strings.TrimRight(textfile.OneLine(head+text), " "), Width, indent)) + "\n")
}

package report

import (
	"bytes"
	"io"
	"slices"
	"strings"

	"github.com/olekukonko/tablewriter"
	"github.com/olekukonko/tablewriter/renderer"
	"github.com/olekukonko/tablewriter/tw"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/internal/textfile"
)

// A Grid is a table for a terminal. It fits [Width] by wrapping its widest columns of text.
type Grid struct {
	Header []string
	Right  []int // the columns of numbers
	Colour Colour

	rows     [][]string
	statuses []checks.Status
}

// Add appends a row. A failure or an error colours all of it; any other status, its last cell.
func (g *Grid) Add(status checks.Status, cells ...string) {
	row := make([]string, len(cells))
	for i, cell := range cells {
		row[i] = textfile.OneLine(cell)
	}
	g.rows, g.statuses = append(g.rows, row), append(g.statuses, status)
}

const gutter = 2

func (g *Grid) widths() []int {
	widths := make([]int, len(g.Header))
	for _, row := range append([][]string{g.Header}, g.rows...) {
		for i, cell := range row {
			widths[i] = max(widths[i], displayWidth(cell))
		}
	}
	total := gutter * (len(widths) - 1)
	for _, width := range widths {
		total += width
	}
	const narrowest = 4
	for ; total > Width; total-- {
		widest := slices.Index(widths, slices.Max(widths))
		if widths[widest] <= narrowest {
			break
		}
		widths[widest]--
	}
	return widths
}

// Write draws the table.
func (g *Grid) Write(w io.Writer) error {
	widths := g.widths()
	alignment := tw.MakeAlign(len(widths), tw.AlignLeft)
	for _, column := range g.Right {
		alignment[column] = tw.AlignRight
	}
	var drawn bytes.Buffer
	table := tablewriter.NewTable(&drawn,
		tablewriter.WithRenderer(renderer.NewBlueprint(tw.Rendition{
			Borders: tw.BorderNone, Symbols: tw.NewSymbols(tw.StyleASCII),
			Settings: tw.Settings{Separators: tw.Separators{BetweenColumns: tw.Off}, Lines: tw.Lines{ShowHeaderLine: tw.On}},
		})),
		tablewriter.WithPadding(tw.Padding{Right: strings.Repeat(" ", gutter), Overwrite: true}),
		tablewriter.WithHeaderAutoFormat(tw.Off), tablewriter.WithRowAutoWrap(tw.WrapNone), tablewriter.WithAlignment(alignment))
	table.Header(g.cells(g.Header, widths, bold, bold))
	for i, row := range g.rows {
		last := statusStyles[g.statuses[i]]
		rest := plain
		if last == red {
			rest = red
		}
		if err := table.Append(g.cells(row, widths, rest, last)); err != nil {
			return err
		}
	}
	if err := table.Render(); err != nil {
		return err
	}
	var trimmed bytes.Buffer
	for line := range strings.Lines(drawn.String()) {
		if line = strings.TrimRight(line, " \n"); strings.Trim(line, "-") == "" {
			line = line[:max(0, len(line)-gutter)]
		}
		trimmed.WriteString(line + "\n")
	}
	_, err := trimmed.WriteTo(w)
	return err
}

func (g *Grid) cells(row []string, widths []int, rest, last style) []string {
	cells := make([]string, len(row))
	for i, cell := range row {
		if i == len(row)-1 {
			rest = last
		}
		cells[i] = g.Colour.paint(rest, wrap(cell, widths[i], ""))
	}
	return cells
}

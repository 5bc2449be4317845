// Package sounding reads site data as engineers receive it: cone tests, SPT logs, index tests and
// oedometer tests, from GEF, AGS4, CSV and xlsx files.
//
// Every format becomes a table of text, and one builder turns that into numbers in m, kN, kPa and s,
// with water content and Atterberg limits in per cent. Whatever it leaves out or assumes, it records.
package sounding

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/geocue/geocue/internal/textfile"
)

// Limits on what is read.
const (
	MaxFileSize     = 32 << 20
	MaxUnpackedSize = 64 << 20 // of a workbook
	maxRows         = 1 << 20
	maxColumns      = 256
)

// A Kind is a sort of test.
type Kind string

// The kinds of test.
const (
	Cone          Kind = "cone"
	SPT           Kind = "spt"
	Index         Kind = "index"
	Oedometer     Kind = "oedometer"     // void ratio against stress
	Consolidation Kind = "consolidation" // dial against time
)

// Kinds lists every kind, in the order in which a header is tried against them.
var Kinds = []Kind{Cone, Consolidation, Oedometer, SPT, Index}

// Options settle what a file leaves open.
type Options struct {
	Kind     Kind
	Hole     string
	AllHoles bool // read every hole when none is chosen
	Sheet    string
	Decimal  string // "point" or "comma"
	Columns  map[Field]string
	Units    map[Field]string
	Voids    map[Field]float64
}

// Data is a file as read: columns of equal length, with one entry for each row kept.
type Data struct {
	Format  string
	Kind    Kind
	Hole    string
	Sheet   string
	Columns []Column
	Lines   []int    // of each row in the file
	Samples []string // the name of each row's sample; nil if the file has none
	Holes   []string // of each row; nil unless several holes were read
	Refusal []bool   // N is a lower bound; nil without blow counts
	Unused  []string // headings that were not read
	LeftOut []Omission

	Notes    []string // how the file was understood
	Warnings []string // what may make it unfit for use
}

// A Column is one field of every row.
type Column struct {
	Field   Field
	Heading string
	Unit    string    // in the file
	Values  []float64 // in the unit of Field; NaN is a void
}

// An Omission is a row that was not kept.
type Omission struct {
	Line   int
	Reason string
	// Lost is set when the row may have held a reading, unlike a title or an empty row.
	Lost bool
}

// Lost returns the rows left out that may have held a reading.
func (d *Data) Lost() []Omission {
	return slices.DeleteFunc(slices.Clone(d.LeftOut), func(o Omission) bool { return !o.Lost })
}

// Values returns a column, or nil if the file lacks it.
func (d *Data) Values(f Field) []float64 {
	for _, c := range d.Columns {
		if c.Field == f {
			return c.Values
		}
	}
	return nil
}

// Value returns one cell, or NaN if it is void or the file lacks the column.
func (d *Data) Value(f Field, row int) float64 {
	if values := d.Values(f); values != nil {
		return values[row]
	}
	return math.NaN()
}

// Span returns how many values a column has, and their extremes.
func (c Column) Span() (count int, least, most float64) {
	least, most = math.Inf(1), math.Inf(-1)
	for _, v := range c.Values {
		if !math.IsNaN(v) {
			count, least, most = count+1, min(least, v), max(most, v)
		}
	}
	return count, least, most
}

// An Error says why a file cannot be read, and which option would settle it.
type Error struct {
	Line    int // zero for the file as a whole
	Message string
	Fix     Fix
}

// A Fix is an option with a sample value. Commands and designs spell it differently.
type Fix struct {
	Option string // kind, hole, sheet, decimal, columns, units or void; empty if no option helps
	Field  Field  // for the options that are set by column
	Value  string
}

func (e *Error) Error() string {
	if e.Line > 0 {
		return fmt.Sprintf("line %d: %s", e.Line, e.Message)
	}
	return e.Message
}

func fail(line int, format string, args ...any) *Error {
	return &Error{Line: line, Message: textfile.OneLine(fmt.Sprintf(format, args...))}
}

func (e *Error) with(option string, field Field, value string) *Error {
	e.Fix = Fix{option, field, clip(value)}
	return e
}

// ErrTooLarge refuses a file over [MaxFileSize].
var ErrTooLarge = fail(0, "the file is too large: the limit is %d MB", MaxFileSize>>20)

// Read reads a file, telling its format from its content. Every error is an [*Error].
func Read(content []byte, o Options) (*Data, error) {
	if err := o.validate(); err != nil {
		return nil, err
	}
	t, err := parse(content, o)
	if err != nil {
		return nil, err
	}
	switch {
	case o.Kind != "" && t.kind != o.Kind:
		return nil, fail(0, "the file holds %s data, not %s", t.kind, o.Kind).with("kind", "", string(t.kind))
	case o.Sheet != "" && t.sheet == "":
		return nil, fail(0, "a sheet is chosen, but this is a %s file and not a workbook", t.format)
	}
	return build(t, o)
}

func parse(content []byte, o Options) (*table, error) {
	switch {
	case len(content) > MaxFileSize:
		return nil, ErrTooLarge
	case bytes.HasPrefix(content, []byte("PK\x03\x04")):
		return readWorkbook(content, o)
	case bytes.HasPrefix(content, []byte("\xd0\xcf\x11\xe0")):
		return nil, fail(0, "this is an old .xls workbook, or one with a password; save it as a plain .xlsx")
	}
	decoded, err := textfile.Decode(content)
	if err != nil {
		return nil, fail(0, "%v", err)
	}
	text := strings.TrimRight(string(decoded), "\x1a") // DOS ends a file so
	if strings.Count(text, "\n") > maxRows {
		return nil, errTooLong
	}
	head := "\n" + strings.ToUpper(strings.TrimSpace(text[:min(len(text), 4096)]))
	switch {
	case strings.TrimSpace(text) == "":
		return nil, fail(0, "the file is empty")
	case strings.Contains(head, "#GEFID"), strings.Contains(head, "\n#COLUMNINFO"):
		return readGEF(text, o)
	case strings.Contains(head, "\n\"**"), strings.Contains(head, "\n**PROJ"):
		return nil, fail(0, "this is an AGS3 file, which is not read; export or convert it to AGS4")
	case agsGroupLine.MatchString(head):
		return readAGS(text, o)
	}
	return readCSV(text, o)
}

var errTooLong = fail(0, "the file is too large: the limit is %d rows", maxRows)

func (o Options) validate() error {
	if _, known := kindFields[o.Kind]; o.Kind != "" && !known {
		return fail(0, "unknown kind %q; the kinds are %s", o.Kind, list(Kinds))
	}
	if o.Decimal != "" && o.Decimal != "point" && o.Decimal != "comma" {
		return fail(0, "the decimal mark is \"point\" or \"comma\", not %q", o.Decimal)
	}
	return nil
}

// clip shortens a file's text for a message.
func clip(text string) string {
	const most = 60
	if len(text) > most {
		text = strings.ToValidUTF8(text[:most], "") + "…"
	}
	return textfile.OneLine(text)
}

func list[S ~string](names []S) string {
	const most = 24
	var parts []string
	for _, name := range names[:min(len(names), most)] {
		parts = append(parts, clip(string(name)))
	}
	if len(names) > most {
		parts = append(parts, fmt.Sprintf("and %d more", len(names)-most))
	}
	return strings.Join(parts, ", ")
}

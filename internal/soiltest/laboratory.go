package soiltest

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/geocue/geocue/internal/textfile"
	"github.com/geocue/geocue/internal/units"
)

// Laboratory is a measured curve. What was not measured is NaN.
type Laboratory struct {
	Readings []Measured
	Unused   []string // the headings that were not understood
}

// Measured is one row of a laboratory file.
type Measured struct {
	Reading
	VerticalStress float64
}

// MaxLaboratorySize is the largest laboratory file that is read, in bytes.
const MaxLaboratorySize = 8 << 20

// headings are in the order of Measured's fields; the first strainColumns are strains.
var headings = [...]string{"axialStrain", "volumetricStrain", "p", "q", "u", "verticalStress"}

const strainColumns = 2

var grouped = regexp.MustCompile(`^-?[1-9]\d{0,2}\.\d{3}$`)

// column says which of the headings a column of the file holds, and the factor to its base unit.
type column struct {
	index, heading int
	factor         float64
}

// ReadLaboratory reads a table with the headings of CSV, or verticalStress for an oedometer.
// A heading may end with its unit in brackets, as in "axialStrain (%)" or "q [kgf/cm2]".
// Cells are parted by commas, tabs or semicolons; with semicolons a comma is the decimal mark.
func ReadLaboratory(content []byte) (*Laboratory, error) {
	if len(content) > MaxLaboratorySize {
		return nil, fmt.Errorf("the file is over %d MB", MaxLaboratorySize>>20)
	}
	content, err := textfile.Decode(content)
	if err != nil {
		return nil, err
	}
	reader, header := findHeader(content)
	lab := new(Laboratory)
	columns, err := lab.readHeader(header)
	if err != nil {
		return nil, err
	}
	for {
		row, err := reader.Read()
		switch {
		case err == io.EOF && len(lab.Readings) == 0:
			return nil, errors.New("the file has no readings")
		case err == io.EOF:
			return lab, nil
		case err != nil:
			return nil, err
		}
		if strings.TrimSpace(strings.Join(row, "")) == "" {
			continue
		}
		if len(row) != len(header) {
			err = fmt.Errorf("there are %d cells under %d headings", len(row), len(header))
		} else {
			err = lab.readRow(row, columns, reader.Comma == ';')
		}
		if err != nil {
			line, _ := reader.FieldPos(0)
			return nil, fmt.Errorf("line %d: %w", line, err)
		}
	}
}

// findHeader returns the first row that has an axialStrain heading beside others, and a reader of what follows.
func findHeader(content []byte) (*csv.Reader, []string) {
	for _, separator := range ";\t," {
		reader := csv.NewReader(bytes.NewReader(content))
		reader.Comma, reader.FieldsPerRecord = separator, -1
		for row, err := reader.Read(); err == nil; row, err = reader.Read() {
			if len(row) > 1 && slices.ContainsFunc(row, func(cell string) bool { heading, _ := splitHeading(cell); return heading == 0 }) {
				return reader, row
			}
		}
	}
	return nil, nil
}

// splitHeading returns the index in headings, or -1, and the unit.
func splitHeading(text string) (heading int, unit string) {
	if i := strings.IndexAny(text, "(["); i >= 0 {
		text, unit = text[:i], strings.Trim(text[i:], "()[] ")
	}
	name := strings.Join(strings.Fields(strings.ReplaceAll(text, "_", " ")), "")
	return slices.IndexFunc(headings[:], func(h string) bool { return strings.EqualFold(h, name) }), unit
}

func (l *Laboratory) readHeader(header []string) (columns []column, err error) {
	has := func(heading int) bool {
		return slices.ContainsFunc(columns, func(c column) bool { return c.heading == heading })
	}
	for index, text := range header {
		heading, unit := splitHeading(text)
		c := column{index: index, heading: heading}
		if c.heading < 0 {
			l.Unused = append(l.Unused, text)
			continue
		}
		if has(c.heading) {
			return nil, fmt.Errorf("there are two columns of %s", headings[c.heading])
		}
		if c.factor, err = unitFactor(unit, c.heading < strainColumns); err != nil {
			return nil, fmt.Errorf("%q: %w", text, err)
		}
		columns = append(columns, c)
	}
	if !has(0) || len(columns) < 2 {
		return nil, fmt.Errorf("the headings must include axialStrain and one or more of %s", strings.Join(headings[1:], ", "))
	}
	return columns, nil
}

func unitFactor(unit string, strain bool) (float64, error) {
	switch {
	case unit == "" || strain && unit == "-":
		return 1, nil
	case strain && unit == "%":
		return 0.01, nil
	case strain:
		return 0, errors.New("a strain is a fraction, or in %")
	}
	return ParseStress("1 " + unit)
}

// ParseStress reads a stress such as "1.5 kgf/cm2", in kPa.
func ParseStress(text string) (float64, error) {
	q, err := units.Parse(text)
	if err != nil {
		return 0, err
	}
	if kPa, _ := units.ParseUnit("kPa"); q.Dimension != kPa.Dimension {
		return 0, errors.New("its unit is not one of stress, such as kPa")
	}
	return q.Value, nil
}

func (l *Laboratory) readRow(row []string, columns []column, decimalComma bool) error {
	var values [len(headings)]float64
	for i := range values {
		values[i] = math.NaN()
	}
	for _, c := range columns {
		cell := strings.TrimSpace(row[c.index])
		if cell == "" {
			continue
		}
		number := cell
		if decimalComma {
			if grouped.MatchString(cell) {
				return fmt.Errorf("%q is ambiguous between semicolons; use a decimal comma and no thousands separator", cell)
			}
			number = strings.Replace(cell, ",", ".", 1)
		}
		value, err := strconv.ParseFloat(number, 64)
		if value *= c.factor; err != nil || !(math.Abs(value) <= 1e9) {
			return fmt.Errorf("%s is %.40q, which is not a usable number", headings[c.heading], cell)
		}
		if c.heading < strainColumns && math.Abs(value) > 1 {
			return fmt.Errorf("a strain of %s is impossible; for per cent, head the column \"%s (%%)\"", cell, headings[c.heading])
		}
		values[c.heading] = value
	}
	l.Readings = append(l.Readings, Measured{Reading{values[0], values[1], values[2], values[3], values[4]}, values[5]})
	return nil
}

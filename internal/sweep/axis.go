package sweep

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/geocue/geocue/internal/units"
)

// MaxPoints is the most points that one sweep may have.
const MaxPoints = 100_000

// An Axis is one varied input.
type Axis struct {
	Path   string
	Unit   string    // as typed; empty for a plain number
	Values []float64 // in that unit
}

// Number writes the i-th value without its unit.
func (a Axis) Number(i int) string { return strconv.FormatFloat(a.Values[i], 'f', -1, 64) }

// Text writes the i-th value as a design would.
func (a Axis) Text(i int) string { return strings.TrimSpace(a.Number(i) + " " + a.Unit) }

var (
	axisSyntax     = regexp.MustCompile(`^(.*\S)\s*=([^=:]*?[^.=:])\.\.([^.=:][^=:]*):([^=:]+)$`)
	quantitySyntax = regexp.MustCompile(units.QuantityPattern)
)

// ParseAxis reads PATH=FROM..TO:STEP. The values take the first unit written, which also serves the numbers that have none.
// They run from FROM, upward or downward, to the last step that does not pass TO.
func ParseAxis(text string) (Axis, error) {
	parts := axisSyntax.FindStringSubmatch(text)
	if parts == nil {
		return Axis{}, errors.New("write PATH=FROM..TO:STEP, such as soils.clay.cu=20kPa..60kPa:5kPa")
	}
	axis := Axis{Path: parts[1]}
	var numbers [3]float64
	for i, part := range parts[2:] {
		var err error
		if numbers[i], err = axis.read(part); err != nil {
			return Axis{}, fmt.Errorf("%q: %w", strings.TrimSpace(part), err)
		}
	}
	from, to, step := numbers[0], numbers[1], numbers[2]
	switch {
	case step == 0:
		return Axis{}, errors.New("the step cannot be zero")
	case step < 0 && to > from:
		return Axis{}, errors.New("the step leads away from the end of the range")
	case to < from:
		step = -math.Abs(step)
	}
	steps := math.Floor((to-from)/step + 1e-9)
	if !(steps < MaxPoints) {
		return Axis{}, fmt.Errorf("that is over the limit of %d points; take a longer step", MaxPoints)
	}
	// Rounding to twelve figures of the range keeps 0.1 + 0.2 from reading 0.30000000000000004.
	decimals := max(0, 11-int(math.Floor(math.Log10(max(math.Abs(from), math.Abs(to), 1e-30)))))
	for i := range int(steps) + 1 {
		value, _ := strconv.ParseFloat(strconv.FormatFloat(from+float64(i)*step, 'f', decimals, 64), 64)
		if value == 0 {
			value = 0 // not -0
		}
		axis.Values = append(axis.Values, value)
	}
	return axis, nil
}

// read returns a number or a quantity in the axis's unit, which it sets if there is none yet.
func (a *Axis) read(text string) (float64, error) {
	quantity, err := units.Parse(text)
	if errors.Is(err, units.ErrNoUnit) {
		if quantity.Number, err = strconv.ParseFloat(strings.TrimSpace(text), 64); err != nil {
			return 0, units.ErrTooLarge
		}
		return quantity.Number, nil
	}
	if err != nil {
		return 0, err
	}
	written := quantitySyntax.FindStringSubmatch(text)[2]
	if a.Unit = cmp.Or(a.Unit, written); written == a.Unit {
		return quantity.Number, nil
	}
	unit, _ := units.ParseUnit(a.Unit)
	if unit.Dimension != quantity.Dimension {
		return 0, fmt.Errorf("it cannot be converted to %s", a.Unit)
	}
	return quantity.Value / unit.Factor, nil
}

package units

import (
	"math"
	"strconv"
	"strings"
	"sync"
)

// A System is a set of display units.
type System string

// The display systems.
const (
	SI  System = "si"
	MKS System = "mks"
	US  System = "us"
)

// A Display converts values from a base unit to the unit that they are shown in.
type Display struct {
	Symbol string
	Factor float64 // base units in one display unit
}

// Display picks the unit for values of about the given size in the base unit:
// a movement under a metre reads in mm, cm or in, and a long time in days or years.
func (s System) Display(base string, size float64) Display {
	symbol := s.symbol(base, math.Abs(size))
	if symbol == base {
		return Display{base, 1}
	}
	return Display{symbol, displayFactors()[symbol]}
}

// displayFactors holds the factor of every unit that values are shown in.
var displayFactors = sync.OnceValue(func() map[string]float64 {
	symbols := []string{"mm", "cm", "in", "cm2", "in2", "yr", "day"}
	for _, kind := range Kinds {
		symbols = append(symbols, kind.MKS, kind.US)
	}
	factors := map[string]float64{}
	for _, symbol := range symbols {
		unit, _ := ParseUnit(symbol)
		factors[symbol] = unit.Factor
	}
	return factors
})

func (s System) symbol(base string, size float64) string {
	switch {
	case base == "m" && size > 0 && size < 1:
		return s.pick("mm", "cm", "in")
	case base == "m2" && size > 0 && size < 0.05:
		return s.pick("cm2", "cm2", "in2")
	case base == "s" && size >= year:
		return "yr"
	case base == "s" && size >= day:
		return "day"
	}
	for i := range Kinds {
		if k := &Kinds[i]; k.Base == base {
			return s.pick(base, k.MKS, k.US)
		}
	}
	return base
}

func (s System) pick(si, mks, us string) string {
	switch s {
	case MKS:
		return mks
	case US:
		return us
	}
	return si
}

// Format writes a value in the base unit as a number and unit of this system.
func (s System) Format(value float64, base string) string {
	return s.Display(base, value).Format(value)
}

// Format writes a value in the base unit as a number and this unit.
func (d Display) Format(value float64) string {
	return strings.TrimSpace(Number(value/d.Factor) + " " + d.Symbol)
}

// Number writes a value to four significant figures, with an exponent only at the extremes.
func Number(value float64) string {
	size := math.Abs(value)
	switch {
	case size == 0:
		return "0"
	case !(size >= 1e-4 && size < 1e9):
		return strconv.FormatFloat(value, 'g', 4, 64)
	}
	decimals := max(0, 3-int(math.Floor(math.Log10(size))))
	text := strconv.FormatFloat(value, 'f', decimals, 64)
	if decimals > 0 {
		text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	return text
}

package units

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
)

// The grammar of a quantity. The CUE schema is generated with the same expressions.
const (
	// QuantityPattern splits a quantity into its number and its unit.
	QuantityPattern = `^\s*([-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)[\s\x{a0}]*(.*?)\s*$`
	// TermPattern finds each division sign, atom and exponent of a unit.
	TermPattern = `(/?)\s*(` + atomPattern + `)\^?(` + exponentPattern + `)?`
	// UnitPattern matches a whole unit.
	UnitPattern = `^(?:1?\s*/\s*)?` + powerPattern + `(?:(?:\s*[*/·⋅×]\s*|[-. ])` + powerPattern + `)*$`

	atomPattern     = `[A-Za-z°º%]+`
	exponentPattern = `-?[1-4]|[²³⁴]`
	powerPattern    = atomPattern + `(?:\^?(?:` + exponentPattern + `))?`
)

// Exponents gives the power that each spelling of an exponent stands for.
var Exponents = map[string]int{"": 1, "1": 1, "2": 2, "3": 3, "4": 4, "-1": -1, "-2": -2, "-3": -3, "-4": -4, "²": 2, "³": 3, "⁴": 4}

var (
	quantityRegexp = regexp.MustCompile(QuantityPattern)
	termRegexp     = regexp.MustCompile(TermPattern)
	unitRegexp     = regexp.MustCompile(UnitPattern)
	atomByName     = indexAtoms()
)

func indexAtoms() map[string]Atom {
	index := map[string]Atom{}
	for _, atom := range Atoms {
		for _, name := range atom.Names {
			index[name] = atom
		}
	}
	return index
}

// The ways in which a text fails to be a quantity, apart from an [UnknownUnitError].
var (
	ErrComma    = errors.New("a comma could be a decimal mark or a thousands separator")
	ErrNoNumber = errors.New("it does not start with a number")
	ErrNoUnit   = errors.New("it has no unit")
	ErrTooLarge = errors.New("the number is too large")
)

// An UnknownUnitError holds the part of a unit that could not be read.
type UnknownUnitError struct{ Unit string }

func (e UnknownUnitError) Error() string { return fmt.Sprintf("unknown unit %q", e.Unit) }

// A Unit is a parsed unit.
type Unit struct {
	Dimension Dimension
	Factor    float64 // base units in one of these
	HasTon    bool    // it holds "ton", which is a different weight in US practice
}

// ParseUnit reads a unit such as "kgf/cm2". Operators apply from left to right.
func ParseUnit(text string) (Unit, error) {
	if !unitRegexp.MatchString(text) {
		return Unit{}, UnknownUnitError{text}
	}
	unit := Unit{Factor: 1}
	for _, term := range termRegexp.FindAllStringSubmatch(text, -1) {
		atom, known := atomByName[term[2]]
		if !known {
			return Unit{}, UnknownUnitError{term[2]}
		}
		power := Exponents[term[3]]
		if term[1] == "/" {
			power = -power
		}
		unit.Dimension += atom.Dimension * Dimension(power)
		unit.Factor *= math.Pow(atom.Factor, float64(power))
		unit.HasTon = unit.HasTon || term[2] == "ton"
	}
	return unit, nil
}

// A Quantity is a parsed number and unit.
type Quantity struct {
	Unit
	Number float64 // as written
	Value  float64 // in base units
}

// Parse reads a quantity such as "38 kPa".
func Parse(text string) (Quantity, error) {
	if strings.Contains(text, ",") {
		return Quantity{}, ErrComma
	}
	parts := quantityRegexp.FindStringSubmatch(text)
	if parts == nil {
		return Quantity{}, ErrNoNumber
	}
	if parts[2] == "" {
		return Quantity{}, ErrNoUnit
	}
	unit, err := ParseUnit(parts[2])
	if err != nil {
		return Quantity{}, err
	}
	number, err := strconv.ParseFloat(parts[1], 64)
	if err != nil || math.IsInf(number*unit.Factor, 0) {
		return Quantity{}, ErrTooLarge
	}
	return Quantity{Unit: unit, Number: number, Value: tidy(number * unit.Factor)}, nil
}

// tidy drops the last bits of a conversion, so that "280 cm" and "2.8 m" are the same depth.
func tidy(value float64) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'e', 13, 64), 64)
	return rounded
}

package main

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"cuelang.org/go/cue/format"

	"github.com/geocue/geocue/internal/units"
)

const unitsHead = `// Code generated from internal/units. DO NOT EDIT.

package schema

import (
	"list"
	"math"
	"regexp"
	"strconv"
	"strings"
)

// _#Read parses any quantity. It is slow, so each kind looks its usual spellings up first.
// A unit of the wrong dimension must be a hard error: an incomplete one would pass inside a definition.
_#Read: {
	text:      string
	dimension: int
	expected:  string
	let parts = regexp.FindSubmatch(%q, text)
	let terms = [for term in regexp.FindAllSubmatch(%q, parts[2], -1) {
		atom:  _atoms[term[2]]
		power: _exponents[term[3]] * {"": 1, "/": -1}[term[1]]
	}]
	let number = strconv.ParseFloat(parts[1], 64) * list.Product([for term in terms {math.Pow(term.atom.factor, term.power)}])
	let found = list.Sum([for term in terms {term.atom.dimension * term.power}])
	if text =~ "" { // waits until there is a text
		value: [
			if parts != _|_ if parts[2] =~ %q if found != _|_ if found == dimension {number},
			error("expected \(expected)"),
		][0]
	}
}
`

const kindTemplate = `
// %[1]s, such as %[2]q. #%[3]s is its number.
#%[4]s: X={
	string
	#%[3]s: {
		if X =~ %[5]q {strconv.ParseFloat(strings.Split(X, " ")[0], 64) * _usual%[4]s[strings.Split(X, " ")[1]]}
		if X !~ %[5]q {(_#Read & {text: X, dimension: %[6]d, expected: %[7]q}).value}
	}
}
_usual%[4]s: {%[8]s}
`

// unitsSchema writes the table of units as CUE.
func unitsSchema() ([]byte, error) {
	var out strings.Builder
	fmt.Fprintf(&out, unitsHead, units.QuantityPattern, units.TermPattern, units.UnitPattern)
	for _, kind := range units.Kinds {
		var spellings, factors []string
		for _, symbol := range slices.Compact(slices.Sorted(slices.Values(append([]string{kind.Base, kind.MKS, kind.US}, kind.Common...)))) {
			if unit, err := units.ParseUnit(symbol); err == nil {
				spellings = append(spellings, regexp.QuoteMeta(symbol))
				factors = append(factors, fmt.Sprintf("%q: %s", symbol, decimal(unit.Factor)))
			}
		}
		fmt.Fprintf(&out, kindTemplate, strings.ToUpper(kind.Noun[:1])+kind.Noun[1:], kind.Example, kind.Accessor, kind.Name,
			`^-?[0-9]+(\.[0-9]+)? (`+strings.Join(spellings, "|")+`)$`, kind.Dimension(),
			kind.Noun+", such as "+kind.Example, strings.Join(factors, ", "))
	}
	out.WriteString("\n_atoms: {\n")
	for _, atom := range units.Atoms {
		for _, name := range atom.Names {
			fmt.Fprintf(&out, "%q: {dimension: %d, factor: %s}\n", name, atom.Dimension, decimal(atom.Factor))
		}
	}
	out.WriteString("}\n\n_exponents: {\n")
	for _, spelling := range slices.Sorted(maps.Keys(units.Exponents)) {
		fmt.Fprintf(&out, "%q: %d\n", spelling, units.Exponents[spelling])
	}
	out.WriteString("}\n")
	return format.Source([]byte(out.String()))
}

func decimal(factor float64) string { return strconv.FormatFloat(factor, 'g', 15, 64) }

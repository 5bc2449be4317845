// Package correlation estimates soil parameters from test readings and from other parameters.
//
// Values are in m, kN, kPa, s and deg; water content and Atterberg limits are in per cent.
package correlation

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// A Correlation is one published rule for one quantity.
type Correlation struct {
	Name     string // unique among the rules that give the same quantity
	Gives    Quantity
	Formula  string
	Inputs   []Quantity
	Options  []Option
	Source   string
	FittedTo string   // the soils behind it, in words
	Soils    []string // the soil types it suits; empty means any
	Ranges   []Range
	// AtReference marks a modulus that holds only at [ReferencePressure].
	AtReference bool

	eval func(Values) float64
}

// An Option is a constant of a formula that the engineer may choose.
type Option struct {
	Quantity Quantity
	Default  float64 // zero when the option must be given
}

// A Range is the span of an input or option within which a correlation is trusted.
type Range struct {
	Quantity Quantity
	Min, Max float64
	// Published is false for a span that geocue sets because the source gives none.
	Published bool
}

func (r Range) String() string {
	s := fmt.Sprintf("%s %g to %s", r.Quantity, r.Min, r.Quantity.Format(r.Max))
	if !r.Published {
		s += " (unconfirmed)"
	}
	return s
}

// Values holds the inputs and options of a formula.
type Values map[Quantity]float64

// All returns every correlation, grouped by the quantity it gives.
func All() []Correlation {
	return slices.Concat(strength, voidRatio, compression, recompression, stiffness, hardening, smallStrain)
}

// For returns the correlations that give q.
func For(q Quantity) []Correlation {
	return slices.DeleteFunc(All(), func(c Correlation) bool { return c.Gives != q })
}

// Find returns the correlation of that name for q.
func Find(q Quantity, name string) (Correlation, bool) {
	for _, c := range For(q) {
		if c.Name == name {
			return c, true
		}
	}
	return Correlation{}, false
}

// Eval applies the formula. Options that v lacks take their defaults; a missing input is an error.
// The result may be negative or otherwise impossible: judging it is the caller's part.
func (c Correlation) Eval(v Values) (float64, error) {
	full := make(Values, len(c.Inputs)+len(c.Options))
	for _, q := range c.Inputs {
		x, ok := v[q]
		if !ok {
			return 0, fmt.Errorf("%s needs %s", c.Name, q)
		}
		full[q] = x
	}
	for _, o := range c.Options {
		x, ok := v[o.Quantity]
		if !ok {
			if o.Default == 0 {
				return 0, fmt.Errorf("%s needs the option %s", c.Name, o.Quantity)
			}
			x = o.Default
		}
		full[o.Quantity] = x
	}
	y := c.eval(full)
	if math.IsNaN(y) || math.IsInf(y, 0) {
		return 0, fmt.Errorf("%s has no value for %s", c.Formula, c.describe(full))
	}
	return y, nil
}

func (c Correlation) describe(v Values) string {
	parts := make([]string, len(c.Inputs))
	for i, q := range c.Inputs {
		parts[i] = fmt.Sprintf("%s = %s", q, q.Format(v[q]))
	}
	return strings.Join(parts, ", ")
}

// Outside returns the ranges that v does not respect.
func (c Correlation) Outside(v Values) []Range {
	var out []Range
	for _, r := range c.Ranges {
		if x, ok := v[r.Quantity]; ok && (x < r.Min || x > r.Max) {
			out = append(out, r)
		}
	}
	return out
}

// Suits reports whether the correlation was fitted to soils of this type.
func (c Correlation) Suits(soilType string) bool {
	return len(c.Soils) == 0 || slices.Contains(c.Soils, soilType)
}

var (
	fine   = []string{"clay", "silt"}
	coarse = []string{"sand", "gravel"}
)

// The works in which the correlations were read.
const (
	inTexcoco  = ", in Balbuena Ponce (2019)"
	inSevilla  = ", in Jiménez Ramírez (2018)"
	inZumpango = ", in Martínez Hernández (2013)"
	inJaltepec = ", in Fernández Zenteno (2019)"
)

// Package model holds a design as plain Go values, in m, kN, kPa, s and deg, each with its place in the source.
//
// A field that the design leaves out has Given false, and an [Origin] that says where it would go.
package model

import (
	"fmt"
	"math"
)

// A Pos is a place in a source file. File is relative to the design's folder, with forward slashes.
type Pos struct {
	File   string `json:"file,omitempty"`
	Line   int    `json:"line,omitempty"`
	Column int    `json:"column,omitempty"`
}

func (p Pos) String() string {
	if p.Line == 0 {
		return p.File
	}
	return fmt.Sprintf("%s:%d", p.File, p.Line)
}

// An Origin says which field of the design a value is, and where it stands.
type Origin struct {
	Path  string // as in soils.clay.cu
	Pos   Pos
	Given bool
}

// Where returns the origin, so that whatever embeds one is a [Located].
func (o Origin) Where() Origin { return o }

// Located is anything with a place in the design.
type Located interface{ Where() Origin }

// A Unit is the symbol of a base unit.
type Unit string

// The base units. Any product of them, such as "kN*m/rad", is a Unit too.
const (
	Dimensionless   Unit = ""
	Length          Unit = "m"
	Area            Unit = "m2"
	Volume          Unit = "m3"
	Force           Unit = "kN"
	LineLoad        Unit = "kN/m"
	Stress          Unit = "kPa"
	UnitWeight      Unit = "kN/m3"
	Moment          Unit = "kN*m"
	LineMoment      Unit = "kN*m/m"
	Compressibility Unit = "m2/kN"
	Angle           Unit = "deg"
	Time            Unit = "s"
	Velocity        Unit = "m/s"
	Diffusivity     Unit = "m2/s"
	Discharge       Unit = "m3/s"
)

// A Quantity is a number of the design, with or without a unit. A percentage is held as a fraction.
type Quantity struct {
	Origin
	Value   float64
	Unit    Unit
	Text    string // as written
	Derived string // the method and inputs behind a value that was not typed
}

// Or returns the value, or fallback if it was not given.
func (q Quantity) Or(fallback float64) float64 {
	if q.Given {
		return q.Value
	}
	return fallback
}

// Cite names the value and its place for a message, as in `1.5 m (design.cue:12)`.
func (q Quantity) Cite() string { return fmt.Sprintf("%s (%s)", q.Text, q.Pos) }

// Radians converts an angle of the model, which is in degrees.
func Radians(degrees float64) float64 { return degrees * math.Pi / 180 }

// Degrees converts an angle in radians to the model's unit.
func Degrees(radians float64) float64 { return radians * 180 / math.Pi }

// A Text is a word or sentence of the design.
type Text struct {
	Origin
	Value string
}

// Or returns the text, or fallback if it was not given.
func (t Text) Or(fallback string) string {
	if t.Given {
		return t.Value
	}
	return fallback
}

// A Flag is a true or false of the design.
type Flag struct {
	Origin
	Value bool
}

// Or returns the flag, or fallback if it was not given.
func (f Flag) Or(fallback bool) bool {
	if f.Given {
		return f.Value
	}
	return fallback
}

// An Input is one value as the design's files resolve it.
type Input struct {
	Path  string
	Text  string // as written; empty for a number that nobody wrote
	Pos   Pos
	Form  InputForm
	Value float64 // of a number or a quantity, in Unit
	Unit  Unit
}

// An InputForm is the sort of an input.
type InputForm int

// The forms of an input.
const (
	TextInput   InputForm = iota
	NumberInput           // or a quantity
	FlagInput
	EmptyInput // {} or [], which can still name a check or an analysis
)

// Package shape reads the schema's CUE source into a plain description of every field.
// Diagnostics and the language reference both come from it, so neither can drift from the schema.
//
// It understands definitions, &, |, bounds, lists, `[string]: T`, and `if` on a sibling field
// (`== "text"`, `!= "text"`, `!= _|_`). It passes over any other constraint, which CUE still enforces.
package shape

import "github.com/geocue/geocue/internal/units"

// A Form is the sort of value that a field takes.
type Form int

// The forms.
const (
	Any Form = iota
	Text
	Flag
	Number
	Integer
	Quantity
	Struct
	Map
	List
	Choice // one of Variants
)

// A Shape describes the values that a field takes.
type Shape struct {
	Form Form
	Name string // the definition of a struct, without #
	File string // the schema file of that definition
	Doc  string

	Words    []string // Text: the only texts allowed, if any
	Patterns []string // Text: expressions to match
	Kind     units.Kind
	Bounds   []Bound

	Fields []Field // Struct

	Elem     *Shape   // Map, and List after Leading
	Leading  []*Shape // List: the items that must be there
	Variants []*Shape // Choice
}

// A Bound limits a number, or a quantity in base units.
type Bound struct {
	Op      string // <, <=, > or >=
	Limit   float64
	Sibling string // the field beside it whose value is the limit, if not Limit
}

// Admits reports whether value stands on the right side of limit.
func (b Bound) Admits(value, limit float64) bool {
	switch b.Op {
	case "<":
		return value < limit
	case "<=":
		return value <= limit
	case ">":
		return value > limit
	}
	return value >= limit
}

// A Field is one declaration in a struct. A name can be declared again under other conditions.
type Field struct {
	Name     string
	Doc      string
	Required bool
	Default  string
	Shape    *Shape
	When     []Condition // all must hold
}

// A Condition is a test on a field of the same struct.
type Condition struct {
	Field  string
	Word   string // empty for "the field is given"
	Negate bool
}

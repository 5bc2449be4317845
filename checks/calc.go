package checks

import (
	"fmt"
	"math"
	"slices"
	"sync"

	"github.com/geocue/geocue/eval/model"
)

// A Calc records one calculation as it is made. Once it has met a missing input or a NaN,
// its result is an error whatever verdict follows.
type Calc struct {
	*Pass
	result      Result
	diagnostics model.Diagnostics
	errors      []string
	leftOut     string // why there is no result
	covered     bool   // and whether that is safe
}

func (p *Pass) newCalc(at Case) *Calc {
	source := p.Options.Pos
	source.Column = 0
	return &Calc{Pass: p, result: Result{Structure: p.Structure.Base().Name, Check: p.check.ID, Case: at, Source: source}}
}

// spareSteps holds room to record steps in. Growing each result's own list would take a third of a quick check's time.
var spareSteps = sync.Pool{New: func() any { return new([]Step) }}

// record does the work in spare room, and leaves the result a copy of its steps.
func (c *Calc) record(work func(*Calc)) {
	room := spareSteps.Get().(*[]Step)
	defer spareSteps.Put(room)
	c.result.Steps = (*room)[:0]
	c.protect(work)
	*room, c.result.Steps = c.result.Steps, append([]Step(nil), c.result.Steps...)
}

// Case returns the case being worked.
func (c *Calc) Case() Case { return c.result.Case }

// Input records a value of the design under a symbol, and returns it.
// If the design lacks it, the result is an error that names it, and the value is NaN.
func (c *Calc) Input(symbol string, q model.Quantity) float64 {
	if !q.Given {
		c.Errorf(q, "it is missing, and the check %s needs it", c.check.ID)
		return math.NaN()
	}
	if q.Derived != "" {
		c.note(Derived, q.Path+" is "+c.Show(q.Value, q.Unit)+", "+q.Derived)
	}
	step := Step{Symbol: symbol, Expression: q.Derived, Measure: Measure{q.Value, q.Unit}, Input: q.Path, Source: q.Pos}
	if last := c.lastStep(symbol); last == nil || *last != step {
		c.result.Steps = append(c.result.Steps, step)
	}
	return q.Value
}

func (c *Calc) lastStep(symbol string) *Step {
	for i := len(c.result.Steps) - 1; i >= 0; i-- {
		if c.result.Steps[i].Symbol == symbol {
			return &c.result.Steps[i]
		}
	}
	return nil
}

// InputOr is Input with a default, which it notes. why says what the default is, as in "0.7 * B"; it may be empty.
func (c *Calc) InputOr(symbol string, q model.Quantity, fallback float64, why string) float64 {
	c.fallback(q, fallback)
	if q.Given {
		return c.Input(symbol, q)
	}
	if !c.Stopped() {
		text := q.Path + " is " + c.Show(fallback, q.Unit)
		if why != "" {
			text += " (" + why + ")"
		}
		c.note(Default, text)
	}
	return c.Step(symbol, why, fallback, q.Unit)
}

func (c *Calc) fallback(field model.Quantity, value float64) {
	usual := model.Input{Path: field.Path, Form: model.NumberInput, Value: value, Unit: field.Unit}
	if !math.IsNaN(value) && !math.IsInf(value, 0) && !slices.Contains(c.result.Defaults, usual) {
		c.result.Defaults = append(c.result.Defaults, usual)
	}
}

// Choice returns a word of the design, or notes and returns its default.
func (c *Calc) Choice(word model.Text, fallback string) string {
	c.result.Defaults = append(c.result.Defaults, model.Input{Path: word.Path, Text: fallback})
	if !word.Given {
		c.note(Default, word.Path+" is "+fallback)
	}
	return word.Or(fallback)
}

// Provision records a number from the code, or the design's replacement for it, and returns it.
func (c *Calc) Provision(symbol string, code model.Provision, replacement model.Quantity) float64 {
	if !code.Given {
		return c.Input(symbol, replacement)
	}
	value, clause := code.Value.Value, code.Clause.Value
	c.fallback(replacement, value)
	if replacement.Given {
		if replacement.Value != value {
			c.note(Departure, fmt.Sprintf("%s is %s in place of %s (%s)", replacement.Path, replacement.Text, c.Show(value, replacement.Unit), clause))
		}
		return c.Input(symbol, replacement)
	}
	switch standing := code.Standing.Value; standing {
	case "unconfirmed":
		c.Unconfirmed("%s = %s (%s)", symbol, c.Show(value, replacement.Unit), clause)
	case "secondary":
		clause += ", from secondary sources"
	case "practice":
		if value != 1 { // a factor of 1 changes nothing
			c.note(Default, fmt.Sprintf("%s is %s (%s)", symbol, c.Show(value, replacement.Unit), clause))
		}
	}
	return c.Step(symbol, clause, value, replacement.Unit)
}

// Step records a formula's value under a symbol, and returns it. A value that is not finite makes the result an error.
func (c *Calc) Step(symbol, expression string, value float64, unit model.Unit) float64 {
	if c.finite(symbol, value) {
		c.result.Steps = append(c.result.Steps, Step{Symbol: symbol, Expression: expression, Measure: Measure{value, unit}})
	}
	return value
}

// Value names a finding among the result's values, and returns it.
func (c *Calc) Value(name string, value float64, unit model.Unit) float64 {
	if c.finite(name, value) {
		c.result.Values = slices.DeleteFunc(c.result.Values, func(old Value) bool { return old.Name == name })
		c.result.Values = append(c.result.Values, Value{name, Measure{value, unit}})
	}
	return value
}

// Found is a Step that is also a Value.
func (c *Calc) Found(name, expression string, value float64, unit model.Unit) float64 {
	return c.Value(name, c.Step(name, expression, value, unit), unit)
}

// Table attaches a table.
func (c *Calc) Table(table Table) {
	for _, row := range table.Rows {
		for _, value := range row.Values {
			if !c.finite(table.Name, value) {
				return
			}
		}
	}
	if len(table.Rows) > 0 {
		c.result.Tables = append(c.result.Tables, table)
	}
}

// Draw attaches a figure, if figures are wanted.
func (c *Calc) Draw(figure func() Figure) {
	if c.Settings.Figures && !c.Stopped() {
		c.result.Figures = append(c.result.Figures, figure())
	}
}

func (c *Calc) finite(name string, value float64) bool {
	if !math.IsNaN(value) && !math.IsInf(value, 0) {
		return true
	}
	if !c.Stopped() {
		c.Errorf(c.Options, "%s is not a finite number", name)
	}
	return false
}

func (c *Calc) note(kind NoteKind, text string) {
	if note := (Note{kind, text}); !slices.Contains(c.result.Notes, note) {
		c.result.Notes = append(c.result.Notes, note)
	}
}

// Notef adds a remark to the result.
func (c *Calc) Notef(format string, args ...any) { c.note(Remark, fmt.Sprintf(format, args...)) }

// Assumed notes a default that is no single field of the design.
func (c *Calc) Assumed(format string, args ...any) { c.note(Default, fmt.Sprintf(format, args...)) }

// Derivedf notes a value that was worked out from other parameters.
func (c *Calc) Derivedf(format string, args ...any) { c.note(Derived, fmt.Sprintf(format, args...)) }

// Departuref notes that the design replaces a rule of the code.
func (c *Calc) Departuref(format string, args ...any) {
	c.note(Departure, fmt.Sprintf(format, args...))
}

// Unconfirmed notes a rule that was not read in the code's or its author's own text.
func (c *Calc) Unconfirmed(format string, args ...any) {
	c.note(Unconfirmed, fmt.Sprintf(format, args...))
}

// Warnf adds a warning to the result, and to the design's diagnostics at a field.
// The same words at the same field show once, however many results hold them.
func (c *Calc) Warnf(at model.Located, format string, args ...any) {
	c.note(Warning, fmt.Sprintf(format, args...))
	c.diagnostics.Warnf(at, format, args...)
}

// Errorf makes the result an error, which the design's diagnostics show at a field.
func (c *Calc) Errorf(at model.Located, format string, args ...any) {
	c.diagnostics.Errorf(at, format, args...)
	if text := c.diagnostics[len(c.diagnostics)-1].Message; !slices.Contains(c.errors, text) {
		c.errors = append(c.errors, text)
	}
}

// Stopped reports whether the result is already an error. Ask before any loop that a NaN could keep from ending.
func (c *Calc) Stopped() bool { return len(c.errors) > 0 }

// At points the result at a field, such as a stage or a strut, in place of the check's own entry.
func (c *Calc) At(field model.Located) {
	c.result.Source = field.Where().Pos
	c.result.Source.Column = 0
}

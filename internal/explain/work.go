// Package explain lays out the worked calculation of a result, and prints it for a terminal.
package explain

import (
	"math"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/formula"
	"github.com/geocue/geocue/internal/units"
)

// A Line is one step, ready to print.
type Line struct {
	checks.Step
	Formula []formula.Token // in symbols; nil for an input or for words
	Numbers []formula.Token // the formula with its numbers put in; nil if that adds nothing
	Words   string          // how the value was found, where there is no formula
	Shown   string          // the value in display units
}

// Converts reports whether an input is shown in another unit than it is written in.
func (l Line) Converts(written string) bool {
	unit := strings.TrimLeft(written, "0123456789.+- ")
	return unit != "" && !strings.Contains(l.Shown+" ", " "+unit+" ")
}

// A scope holds the latest value of each symbol.
type scope map[string]checks.Measure

// Work returns a result's steps with their numbers put in.
func Work(r checks.Result, system units.System) []Line {
	steps := allSteps(r)
	lines := make([]Line, len(steps))
	known := scope{}
	for i, step := range steps {
		line := Line{Step: step, Shown: Show(step.Measure, system)}
		if f, ok := known.read(step); !ok {
			line.Words = step.Expression
		} else if len(f.Tokens) > 1 || f.Tokens[0].Kind == formula.Symbol {
			within := system
			if system != units.SI && !known.holdsInAnyUnits(f, step.Unit) {
				within = units.SI
			}
			line.Formula, line.Numbers = known.write(f, within)
			if direct := coherent(step.Measure, within); direct != coherent(step.Measure, system) {
				line.Shown = direct.Format(step.Value) + " = " + line.Shown
			}
		}
		lines[i], known[step.Symbol] = line, step.Measure
	}
	return lines
}

// read returns a step's expression, if it is a formula in known symbols.
func (s scope) read(step checks.Step) (formula.Formula, bool) {
	f, ok := formula.Parse(step.Expression)
	for _, symbol := range f.Symbols() {
		if _, known := s[symbol]; !known {
			return f, false
		}
	}
	return f, ok && step.Input == ""
}

// measure returns the value of a symbol or of a quantity.
func (s scope) measure(token formula.Token) checks.Measure {
	if token.Kind == formula.Symbol {
		return s[token.Text]
	}
	dimension := dimensionOf(model.Unit(token.Unit))
	for _, base := range []model.Unit{model.Length, model.Stress, model.Force, model.Area} {
		if dimensionOf(base) == dimension {
			return checks.Measure{Value: token.Value, Unit: base}
		}
	}
	return checks.Measure{Value: token.Value, Unit: model.Unit(token.Unit)}
}

func (s scope) write(f formula.Formula, system units.System) (symbols, numbers []formula.Token) {
	show := func(token formula.Token) formula.Token {
		m := s.measure(token)
		if token.Kind == formula.Quantity && m.Unit == model.Unit(token.Unit) && !convertible(m.Unit) {
			return token
		}
		display := coherent(m, system)
		token = formula.Token{Kind: formula.Quantity, Text: display.Format(m.Value), Value: m.Value, Unit: display.Symbol}
		if display.Symbol == "" {
			token.Kind = formula.Number
		}
		return token
	}
	symbols = f.Substitute(func(token formula.Token) formula.Token {
		if token.Kind == formula.Symbol {
			return token
		}
		return show(token)
	})
	if len(f.Tokens) > 1 && len(f.Symbols()) > 0 {
		numbers = f.Substitute(show)
	}
	return symbols, numbers
}

func convertible(unit model.Unit) bool {
	return unit == model.Length || unit == model.Stress || unit == model.Force || unit == model.Area
}

// holdsInAnyUnits reports whether a formula gives the same answer with other units of length and force.
// An empirical one does not, and its numbers must stay in metres and kilonewtons.
func (s scope) holdsInAnyUnits(f formula.Formula, unit model.Unit) bool {
	plain := f.Evaluate(func(token formula.Token) float64 { return s.measure(token).Value })
	scaled := f.Evaluate(func(token formula.Token) float64 {
		m := s.measure(token)
		return m.Value * dimensionOf(m.Unit).Scale(2, 3)
	})
	return math.Abs(scaled-plain*dimensionOf(unit).Scale(2, 3)) <= 1e-9*math.Abs(scaled)
}

func dimensionOf(unit model.Unit) units.Dimension {
	parsed, _ := units.ParseUnit(string(unit))
	return parsed.Dimension
}

// coherent picks the unit of a number in a formula: lengths all in metres or feet, so that they multiply out by hand.
func coherent(m checks.Measure, system units.System) units.Display {
	if m.Unit == model.Time {
		return system.Display(string(m.Unit), m.Value)
	}
	return system.Display(string(m.Unit), 1)
}

// Show writes a step's value as formulas show it, and a small movement or area also in its usual unit.
func Show(m checks.Measure, system units.System) string {
	text := coherent(m, system).Format(m.Value)
	if size := math.Abs(m.Value); size > 0 && (m.Unit == model.Length && size < 0.1 || m.Unit == model.Area && size < 0.05) {
		text += " = " + system.Format(m.Value, string(m.Unit))
	}
	return text
}

// ColumnDisplay picks one unit for a column of a table.
func ColumnDisplay(table checks.Table, column int, system units.System) units.Display {
	largest := 0.0
	for _, row := range table.Rows {
		largest = max(largest, math.Abs(row.Values[column]))
	}
	return system.Display(string(table.Columns[column].Unit), largest)
}

// allSteps returns a result's steps, and as further steps the values that none of them shows:
// each before the first formula that needs it, or else at the end.
func allSteps(r checks.Result) []checks.Step {
	values := slices.DeleteFunc(slices.Clone(r.Values), func(value checks.Value) bool {
		return slices.ContainsFunc(r.Steps, func(step checks.Step) bool { return step.Symbol == value.Name && step.Measure == value.Measure })
	})
	var steps []checks.Step
	place := func(wanted func(name string) bool) {
		values = slices.DeleteFunc(values, func(value checks.Value) bool {
			if !wanted(value.Name) {
				return false
			}
			steps = append(steps, checks.Step{Symbol: value.Name, Measure: value.Measure})
			return true
		})
	}
	for _, step := range r.Steps {
		if f, ok := formula.Parse(step.Expression); ok {
			place(func(name string) bool {
				return slices.Contains(f.Symbols(), name) && !slices.ContainsFunc(steps, func(s checks.Step) bool { return s.Symbol == name })
			})
		}
		steps = append(steps, step)
	}
	place(func(string) bool { return true })
	return steps
}

// Split parts lines into the inputs, each once, and the calculation.
// An input stands in the calculation too where it gives its symbol a new value.
func Split(lines []Line) (inputs, calculation []Line) {
	latest := scope{}
	for _, line := range lines {
		if line.Input != "" && !slices.ContainsFunc(inputs, func(other Line) bool { return other.Step == line.Step }) {
			inputs = append(inputs, line)
		}
		before, seen := latest[line.Symbol]
		repeated := seen && before == line.Measure && slices.ContainsFunc(calculation, func(other Line) bool { return other.Step == line.Step })
		if line.Input == "" && !repeated || seen && before != line.Measure {
			calculation = append(calculation, line)
		}
		latest[line.Symbol] = line.Measure
	}
	return inputs, calculation
}

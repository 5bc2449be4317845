// Package loading turns a structure's loads into combinations, and factors them by the design's code.
package loading

import (
	"math"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

// Static is the name of the combination of permanent and variable loads.
const Static = "static"

// A Combination is loads that act together. A check keeps the worst of its alternatives.
type Combination struct {
	Name         string
	Accidental   bool
	Alternatives [][]*model.Load // several if a load may be absent or act in another direction
}

// Combinations returns static, and one combination for each accidental load.
func Combinations(loads []*model.Load) []Combination {
	lasting := Lasting(loads)
	combinations := []Combination{{Name: Static, Alternatives: WithAndWithoutRelief(lasting)}}
	for _, load := range loads {
		if load.Action.Value == model.Accidental {
			combinations = append(combinations, Combination{load.Name, true, WithAndWithoutRelief(append(slices.Clip(lasting), load))})
		}
	}
	return combinations
}

// WithAndWithoutRelief returns the loads as they are and, since a variable load may be absent,
// without each variable load that lifts the base or opposes another's push or moment.
func WithAndWithoutRelief(loads []*model.Load) [][]*model.Load {
	var relieving []*model.Load
	for _, load := range loads {
		opposed := func(other *model.Load) bool {
			return load.Horizontal.Across.Value*other.Horizontal.Across.Value < 0 || load.Horizontal.Along.Value*other.Horizontal.Along.Value < 0 ||
				load.Moment.Across.Value*other.Moment.Across.Value < 0 || load.Moment.Along.Value*other.Moment.Along.Value < 0
		}
		if load.Action.Value == model.Variable && (load.Vertical.Value < 0 || load.Pressure.Value < 0 || slices.ContainsFunc(loads, opposed)) {
			relieving = append(relieving, load)
		}
	}
	return withAndWithout(loads, relieving)
}

// WithAndWithoutWeight returns the loads as they are, and without each variable load that both weighs
// on the base and pushes or turns it: its weight may hold the base against the other loads.
func WithAndWithoutWeight(loads []*model.Load) [][]*model.Load {
	return withAndWithout(loads, slices.DeleteFunc(slices.Clone(loads), func(load *model.Load) bool {
		weighs := load.Vertical.Value > 0 || load.Pressure.Value > 0
		return load.Action.Value != model.Variable || !weighs || !Pushes(load) && !Turns(load)
	}))
}

// WithAndWithoutSteadying returns the loads as they are and, if any pushes or turns the base,
// without all the variable loads that only weigh on it.
func WithAndWithoutSteadying(loads []*model.Load) [][]*model.Load {
	unsettles := func(load *model.Load) bool { return Pushes(load) || Turns(load) }
	rest := slices.DeleteFunc(slices.Clone(loads), func(load *model.Load) bool {
		return load.Action.Value == model.Variable && !unsettles(load) && load.Vertical.Value >= 0 && load.Pressure.Value >= 0
	})
	weighs := func(load *model.Load) bool { return load.Vertical.Value > 0 || load.Pressure.Value > 0 }
	if len(rest) == len(loads) || !slices.ContainsFunc(rest, unsettles) || !slices.ContainsFunc(rest, weighs) {
		return [][]*model.Load{loads}
	}
	return [][]*model.Load{loads, rest}
}

func withAndWithout(loads, optional []*model.Load) [][]*model.Load {
	alternatives := [][]*model.Load{loads}
	// Every subset of the first few is tried; any more go together with the last of those.
	const mostSeparate = 8
	for subset := 1; subset < 1<<min(len(optional), mostSeparate); subset++ {
		rest := slices.DeleteFunc(slices.Clone(loads), func(load *model.Load) bool {
			i := slices.Index(optional, load)
			return i >= 0 && subset>>min(i, mostSeparate-1)&1 == 1
		})
		if len(rest) > 0 {
			alternatives = append(alternatives, rest)
		}
	}
	return alternatives
}

// Lasting returns the permanent and variable loads.
func Lasting(loads []*model.Load) []*model.Load {
	return slices.DeleteFunc(slices.Clone(loads), func(l *model.Load) bool { return l.Action.Value == model.Accidental })
}

// Factors multiplies the loads of each action.
type Factors struct{ Permanent, Variable, Accidental float64 }

// Service leaves every load as it is.
var Service = Factors{1, 1, 1}

// Of returns the factor on a load.
func (f Factors) Of(load *model.Load) float64 {
	switch load.Action.Value {
	case model.Permanent:
		return f.Permanent
	case model.Variable:
		return f.Variable
	}
	return f.Accidental
}

// Unfavourable records and returns the code's factors on loads that drive a failure.
func Unfavourable(c *checks.Calc, accidental bool) Factors {
	code, project := &c.Design.Code, &c.Design.Project
	if accidental {
		factor := c.Provision("Fc", code.Loads.Accidental, project.LoadFactors.Accidental)
		if code.Name == "aashto" { // its extreme events keep the factor on dead load
			return Factors{c.Provision("FcPermanent", code.Loads.Permanent, project.LoadFactors.Permanent), factor, factor}
		}
		return Factors{factor, factor, factor}
	}
	permanent, variable := code.Loads.Permanent, code.Loads.Variable
	if code.NTC() && project.GroupA() {
		permanent, variable = code.Loads.PermanentGroupA, code.Loads.VariableGroupA
	}
	if code.NTC() && !project.Group.Given {
		c.Warnf(project.Group, "it is not given, so the load factors are those of group B; group A's are higher")
	}
	return Factors{
		Permanent: c.Provision("FcPermanent", permanent, project.LoadFactors.Permanent),
		Variable:  c.Provision("FcVariable", variable, project.LoadFactors.Variable),
	}
}

// Favourable records and returns the code's factor on a permanent load that helps.
func Favourable(c *checks.Calc) float64 {
	return c.Provision("FcFavourable", c.Design.Code.Loads.Favourable, c.Design.Project.LoadFactors.Favourable)
}

// A Resultant is a sum of loads at the centre of a base. On a strip it acts on each metre.
type Resultant struct {
	Vertical                  float64
	Across, Along             float64 // horizontal forces
	MomentAcross, MomentAlong float64
}

// Horizontal returns the size of the horizontal force.
func (r Resultant) Horizontal() float64 { return math.Hypot(r.Across, r.Along) }

// Units returns the units of a force, a moment and an area: on each metre, for a strip.
func Units(strip bool) (force, moment, area model.Unit) {
	if strip {
		return model.LineLoad, model.LineMoment, model.Length
	}
	return model.Force, model.Moment, model.Area
}

// A Base is what the loads act on.
type Base struct {
	Area  float64 // recorded by the caller as A; for a strip, its width
	Strip bool
}

// Sum records the loads and returns their factored resultant, as V, Hacross, Halong, Macross and Malong.
func Sum(c *checks.Calc, base Base, loads []*model.Load, factor func(*model.Load) float64) Resultant {
	force, moment, _ := Units(base.Strip)
	var total Resultant
	total.Vertical = Vertical(c, "V", base, loads, factor)
	component := func(symbol string, unit model.Unit, pick func(*model.Load) model.Quantity) float64 {
		var sum terms
		for _, load := range loads {
			sum.add(c, symbol, load, pick(load), factor(load), 1, "")
		}
		if sum.parts == nil {
			return 0
		}
		return sum.record(c, symbol, unit)
	}
	total.Across = component("Hacross", force, func(l *model.Load) model.Quantity { return l.Horizontal.Across })
	total.Along = component("Halong", force, func(l *model.Load) model.Quantity { return l.Horizontal.Along })
	total.MomentAcross = component("Macross", moment, func(l *model.Load) model.Quantity { return l.Moment.Across })
	total.MomentAlong = component("Malong", moment, func(l *model.Load) model.Quantity { return l.Moment.Along })
	return total
}

// Vertical records the vertical loads and pressures, and returns their factored sum.
func Vertical(c *checks.Calc, symbol string, base Base, loads []*model.Load, factor func(*model.Load) float64) float64 {
	var sum terms
	for _, load := range loads {
		sum.add(c, "V", load, load.Vertical, factor(load), 1, "")
		sum.add(c, "p", load, load.Pressure, factor(load), base.Area, " * A")
	}
	force, _, _ := Units(base.Strip)
	return sum.record(c, symbol, force)
}

// Weight returns a load's unfactored vertical force, without recording it.
func Weight(base Base, load *model.Load) float64 {
	return load.Vertical.Value + load.Pressure.Value*base.Area
}

// Total returns the unfactored resultant, without recording it.
func Total(base Base, loads []*model.Load) Resultant {
	var total Resultant
	for _, load := range loads {
		total.Vertical += Weight(base, load)
		total.Across += load.Horizontal.Across.Value
		total.Along += load.Horizontal.Along.Value
		total.MomentAcross += load.Moment.Across.Value
		total.MomentAlong += load.Moment.Along.Value
	}
	return total
}

type terms struct {
	total float64
	parts []string
}

func (t *terms) add(c *checks.Calc, symbol string, load *model.Load, given model.Quantity, factor, scale float64, suffix string) {
	if !given.Given || factor == 0 {
		return
	}
	symbol += "[" + load.Name + "]"
	t.total += factor * scale * c.Input(symbol, given)
	if factor != 1 {
		symbol = c.Show(factor, model.Dimensionless) + " * " + symbol
	}
	t.parts = append(t.parts, symbol+suffix)
}

func (t *terms) record(c *checks.Calc, symbol string, unit model.Unit) float64 {
	if t.parts == nil {
		return c.Step(symbol, "0", 0, unit)
	}
	return c.Step(symbol, strings.Join(t.parts, " + "), t.total, unit)
}

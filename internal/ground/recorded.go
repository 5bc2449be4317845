// Package ground works out what the checks need of a profile: stresses, mean parameters,
// the spread of a load and the compression under it. What takes a Calc records its steps there.
package ground

import (
	"math"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

// Of returns the symbol of one soil's parameter, as in cu[crust].
func Of(symbol string, soil *model.Soil) string { return symbol + "[" + soil.Name + "]" }

// Total records and returns the total vertical stress at a depth.
func Total(c *checks.Calc, p *model.Profile, symbol string, depth float64) float64 {
	terms := []string{}
	if p.Water.Table.Value < 0 {
		c.Step("openWater", "the water above the ground", p.TotalStress(0), model.Stress)
		terms = append(terms, "openWater")
	}
	for _, part := range p.Between(0, depth) {
		gamma := Of("gamma", part.Soil)
		c.Input(gamma, part.Soil.UnitWeight)
		terms = append(terms, gamma+" * "+thickness(c, part))
	}
	return c.Step(symbol, sum(terms), p.TotalStress(depth), model.Stress)
}

// Pore records and returns the pore pressure at a depth.
func Pore(c *checks.Calc, p *model.Profile, symbol string, depth float64) float64 {
	if !p.Water.Table.Given {
		return c.Step(symbol, "the ground is dry", 0, model.Stress)
	}
	c.Input("table", p.Water.Table)
	how := "hydrostatic below the table"
	if len(p.Water.Piezometers) > 0 {
		how = "linear through the piezometers"
	}
	return c.Step(symbol, how, p.PorePressure(depth), model.Stress)
}

// thickness writes a slice's thickness for a formula, in the display units.
func thickness(c *checks.Calc, part model.Slice) string {
	return "(" + c.Show(part.Thickness(), model.Length) + ")"
}

func sum(terms []string) string {
	if len(terms) == 0 {
		return "0"
	}
	return strings.Join(terms, " + ")
}

// A Parameter picks one parameter of a soil, for a mean.
type Parameter struct {
	Symbol   string
	Of       func(*model.Soil) model.Quantity
	Gradient func(*model.Soil) model.Quantity // may be nil
	// Optional reports whether a soil that lacks the parameter is left out of the mean. Nil means never.
	Optional func(*model.Soil) bool
	// Fallback, if not nil, stands in for a missing parameter.
	Fallback *float64
}

// The parameters that several checks average.
var (
	Cu = Parameter{
		Symbol:   "cu",
		Of:       func(s *model.Soil) model.Quantity { return s.Cu },
		Gradient: func(s *model.Soil) model.Quantity { return s.Gradient.Cu },
		Optional: func(s *model.Soil) bool { return !s.Cohesive() },
	}
	PhiU       = Parameter{Symbol: "phiU", Of: func(s *model.Soil) model.Quantity { return s.PhiU }, Fallback: new(0.0)}
	Phi        = Parameter{Symbol: "phi", Of: func(s *model.Soil) model.Quantity { return s.Phi }, Optional: (*model.Soil).Rock}
	UnitWeight = Parameter{Symbol: "gamma", Of: func(s *model.Soil) model.Quantity { return s.UnitWeight }}
	Cohesion   = Parameter{
		Symbol:   "c",
		Of:       func(s *model.Soil) model.Quantity { return s.C },
		Gradient: func(s *model.Soil) model.Quantity { return s.Gradient.C },
		Fallback: new(0.0),
	}
)

// At records a layer's parameter and returns it at a depth, with its gradient.
func (k Parameter) At(c *checks.Calc, layer *model.Layer, depth float64) float64 {
	symbol, given := Of(k.Symbol, layer.Soil), k.Of(layer.Soil)
	var value float64
	if k.Fallback != nil {
		value = c.InputOr(symbol, given, *k.Fallback, "")
	} else {
		value = c.Input(symbol, given)
	}
	if k.Gradient != nil && k.Gradient(layer.Soil).Given {
		rate := Of("gradient", layer.Soil)
		value += c.Input(rate, k.Gradient(layer.Soil)) * (depth - layer.Top)
		c.Step(symbol, symbol+" + "+rate+" * ("+c.Show(depth-layer.Top, model.Length)+")", value, given.Unit)
	}
	return value
}

// Omits reports whether a mean leaves a soil out.
func (k Parameter) Omits(soil *model.Soil) bool {
	return !k.Of(soil).Given && k.Optional != nil && k.Optional(soil)
}

// Within returns the slices between two depths. It warns if the range passes the bottom of the profile, and cuts it there.
// A range of no thickness gives one slice of the layer at that depth.
func Within(c *checks.Calc, p *model.Profile, top, bottom float64) []model.Slice {
	last := p.Layers[len(p.Layers)-1]
	if bottom > p.Bottom()+1e-9 {
		c.Warnf(last.To, "a range of depths that a check averages over passes the bottom of the profile, and is cut there")
	}
	if parts := p.Between(top, bottom); len(parts) > 0 {
		return parts
	}
	if layer := p.LayerAt(top); layer != nil {
		last = layer
	}
	return []model.Slice{{Layer: last, Soil: last.Soil, Top: top, Bottom: top}}
}

// Mean records and returns a parameter's mean between two depths, weighted by thickness.
// If every layer there is left out, the result is an error and the mean is NaN.
func Mean(c *checks.Calc, p *model.Profile, symbol string, k Parameter, top, bottom float64) float64 {
	if c.Stopped() && math.IsNaN(top+bottom) {
		return math.NaN()
	}
	var terms []string
	var weighted, total, last float64
	parts := Within(c, p, top, bottom)
	for _, part := range parts {
		if k.Omits(part.Soil) {
			c.Notef("%s has no %s, and is left out of its mean", part.Soil.Name, k.Symbol)
			continue
		}
		last = k.At(c, part.Layer, part.Middle())
		weighted, total = weighted+last*part.Thickness(), total+part.Thickness()
		terms = append(terms, Of(k.Symbol, part.Soil)+" * "+thickness(c, part))
	}
	unit := k.Of(parts[0].Soil).Unit
	switch len(terms) {
	case 0:
		return c.Input(symbol, k.Of(parts[0].Soil))
	case 1:
		only, _, _ := strings.Cut(terms[0], "] * (")
		return c.Step(symbol, only+"]", last, unit)
	}
	return c.Step(symbol, "("+sum(terms)+") / ("+c.Show(total, model.Length)+")", weighted/total, unit)
}

package soilmodel

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/correlation"
	"github.com/geocue/geocue/internal/material"
)

// builder gathers the parameters of a Soil, and every complaint about them.
type builder struct {
	*Soil
	diagnostics model.Diagnostics
	k0IsK0nc    bool
}

func (b *builder) record(p Parameter) float64 {
	if !slices.Contains(b.Parameters, p) {
		b.Parameters = append(b.Parameters, p)
	}
	return p.Value
}

// need takes a field that must be given, and returns NaN if it is not. alternative may say what else would do.
func (b *builder) need(symbol string, q model.Quantity, alternative string) float64 {
	if !q.Given {
		if alternative != "" {
			alternative = "; " + alternative
		}
		b.diagnostics.Errorf(q, "it is missing, and the model %s (%s) needs it%s", b.Model, b.Drainage, alternative)
		return math.NaN()
	}
	return b.record(Parameter{Symbol: symbol, Quantity: q})
}

// or takes a field, or a default for it.
func (b *builder) or(symbol string, q model.Quantity, fallback float64, unit model.Unit, why string) float64 {
	if q.Given {
		return b.need(symbol, q, "")
	}
	q.Value, q.Unit, q.Derived = fallback, unit, why
	return b.record(Parameter{Symbol: symbol, Quantity: q, Default: true})
}

// derive fills a field that was not given. It takes the place in the file of from, its main input.
func (b *builder) derive(symbol string, q, from model.Quantity, value float64, unit model.Unit, formula string) float64 {
	q.Given, q.Pos, q.Value, q.Unit, q.Derived = true, from.Pos, value, unit, "derived as "+formula
	return b.need(symbol, q, "")
}

// correlate derives a field from the compression or recompression index by the named correlation.
func (b *builder) correlate(symbol string, q, index model.Quantity, gives correlation.Quantity, name string, inputs correlation.Values) float64 {
	soil := b.source
	if !soil.E0.Given {
		b.diagnostics.Errorf(soil.E0, "it is missing, and the model %s needs it to derive its stiffness from Cc and Cr", b.Model)
		return math.NaN()
	}
	rule, _ := correlation.Find(gives, name)
	slope := rule.Inputs[0] // Cc or Cr
	inputs[slope], inputs[correlation.E0] = b.need(string(slope), index, ""), b.need("e0", soil.E0, "")
	value, err := rule.Eval(inputs)
	if err != nil {
		if !b.diagnostics.HasErrors() {
			b.diagnostics.Errorf(index, "%v", err)
		}
		return math.NaN()
	}
	return b.derive(symbol, q, index, value, model.Unit(gives.Unit()), rule.Formula)
}

// fixed sets the one material of a soil that does not vary, or reports why there is none.
func (b *builder) fixed(m material.Material, err error) {
	b.at = func(float64) material.Material { return m }
	if err == nil {
		return
	}
	var refusal *material.RangeError
	i := -1
	if errors.As(err, &refusal) {
		i = slices.IndexFunc(b.Parameters, func(p Parameter) bool { return p.Symbol == refusal.Parameter })
	}
	if i < 0 {
		b.diagnostics.Errorf(b.source, "%v", err)
		return
	}
	p := b.Parameters[i]
	subject := p.Text
	switch {
	case p.Default:
		subject = fmt.Sprintf("the default, %s,", p.Show())
	case p.Derived != "":
		subject = fmt.Sprintf("%s, %s,", p.Show(), p.Derived)
	}
	b.diagnostics.Errorf(p, "%s must be %s for %s: %s", subject, workingRange(refusal, p.Unit), b.Model, refusal.Reason)
}

// Show returns the value to four figures, with its unit.
func (p Parameter) Show() string { return show(p.Value, p.Unit, math.Round) }

func show(value float64, unit model.Unit, round func(float64) float64) string {
	if value != 0 {
		scale := math.Pow(10, 3-math.Floor(math.Log10(math.Abs(value))))
		value, _ = strconv.ParseFloat(strconv.FormatFloat(round(float64(float32(value*scale)))/scale, 'g', 4, 64), 64)
	}
	text := strconv.FormatFloat(value, 'f', -1, 64)
	if unit == model.Dimensionless {
		return text
	}
	return text + " " + string(unit)
}

// workingRange rounds inward, so that the range holds as printed.
func workingRange(r *material.RangeError, unit model.Unit) string {
	low, high := r.Min, r.Max
	if unit == model.Angle {
		low, high = model.Degrees(low), model.Degrees(high)
	}
	switch {
	case math.IsInf(high, 1):
		return "over " + show(low, unit, math.Ceil)
	case low == 0 && r.Value > 0:
		return "under " + show(high, unit, math.Floor)
	}
	return "between " + show(low, unit, math.Ceil) + " and " + show(high, unit, math.Floor)
}

package derive

import (
	"fmt"
	"slices"
	"strings"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/correlation"
	"github.com/geocue/geocue/internal/shape"
	"github.com/geocue/geocue/internal/sounding"
	"github.com/geocue/geocue/internal/textfile"
)

// A side is the direction in which a parameter's values are cautious.
type side int

const (
	either side = iota
	low
	high
)

// A parameter is a soil's field for a quantity.
type parameter struct {
	value    *model.Quantity // nil if a soil has no such field
	cautious side
	gradient *model.Quantity
	block    *model.Origin // the struct that holds it, if not the soil itself
}

func parameterOf(s *model.Soil, q correlation.Quantity) parameter {
	hardening, smallStrain, softSoil := &s.Hardening, &s.SmallStrain, &s.SoftSoil
	return map[correlation.Quantity]parameter{
		correlation.Cu:               {value: &s.Cu, cautious: low, gradient: &s.Gradient.Cu},
		correlation.Eu:               {value: &s.Eu, cautious: low, gradient: &s.Gradient.Eu},
		correlation.E:                {value: &s.E, cautious: low, gradient: &s.Gradient.E},
		correlation.N:                {value: &s.N, cautious: low},
		correlation.Preconsolidation: {value: &s.Preconsolidation, cautious: low},
		correlation.Cc:               {value: &s.Cc, cautious: high},
		correlation.Cr:               {value: &s.Cr, cautious: high},
		correlation.Mv:               {value: &s.Mv, cautious: high},
		correlation.UnitWeight:       {value: &s.UnitWeight},
		correlation.C:                {value: &s.C},
		correlation.Phi:              {value: &s.Phi},
		correlation.Psi:              {value: &s.Psi},
		correlation.K0:               {value: &s.K0},
		correlation.Nu:               {value: &s.Nu},
		correlation.G:                {value: &s.G},
		correlation.Vs:               {value: &s.Vs},
		correlation.E0:               {value: &s.E0},
		correlation.Cv:               {value: &s.Cv},
		correlation.W:                {value: &s.W},
		correlation.LL:               {value: &s.LL},
		correlation.PL:               {value: &s.PL},
		correlation.PI:               {value: &s.PI},
		correlation.RelativeDensity:  {value: &s.RelativeDensity},
		correlation.E50:              {value: &hardening.E50, cautious: low, block: &hardening.Origin},
		correlation.Eoed:             {value: &hardening.Eoed, cautious: low, block: &hardening.Origin},
		correlation.Eur:              {value: &hardening.Eur, cautious: low, block: &hardening.Origin},
		correlation.G0:               {value: &smallStrain.G0, block: &smallStrain.Origin},
		correlation.Gamma07:          {value: &smallStrain.Gamma07, block: &smallStrain.Origin},
		correlation.LambdaStar:       {value: &softSoil.LambdaStar, cautious: high, block: &softSoil.Origin},
		correlation.KappaStar:        {value: &softSoil.KappaStar, cautious: high, block: &softSoil.Origin},
		correlation.Pref:             {value: &hardening.Pref},
		correlation.NuUr:             {value: &hardening.NuUr},
	}[q]
}

// scaleOf converts from the model, which holds a percentage as a fraction.
func scaleOf(q correlation.Quantity) float64 {
	if q.Unit() == "%" {
		return 100
	}
	return 1
}

// measured is the method that takes a sounding's own column.
const measured = "measured"

// Methods lists the ways to derive a parameter.
func Methods(q correlation.Quantity) []string {
	var names []string
	if q == correlation.N || slices.Contains(sounding.IndexFields, sounding.Field(q)) {
		names = append(names, measured)
	}
	for _, c := range constructions {
		if c.gives == q {
			names = append(names, c.name)
		}
	}
	for _, c := range correlation.For(q) {
		names = append(names, c.Name)
	}
	return names
}

func soilShape() *shape.Shape { return shape.Design().Field("soils").Elem }

// shapeOf returns the schema's description of a parameter, whose range a derived value obeys.
func shapeOf(q correlation.Quantity) *shape.Shape {
	soil := soilShape()
	for _, holder := range []*shape.Shape{soil, soil.Field("hardening"), soil.Field("smallStrain"), soil.Field("softSoil")} {
		if field := holder.Field(string(q)); field != nil {
			return field
		}
	}
	return nil
}

// store puts a derived value in the soil, as if it had been typed at the rule.
func (j *job) store(value float64) error {
	p, want := parameterOf(j.soil, j.gives), shapeOf(j.gives)
	text, account := j.gives.Format(value), textfile.OneLine(strings.Join(j.account, "; "))
	if value /= scaleOf(j.gives); !want.InRange(value) {
		return fmt.Errorf("the derived value, %s, is outside the possible range, which is %s (%s)", text, want.Range(), account)
	}
	if p.gradient != nil && p.gradient.Given {
		return fmt.Errorf("a derived %s stands for the whole layer, and its gradient, %s, would be added to it; split the layer instead", j.gives, p.gradient.Cite())
	}
	for _, warning := range j.warnings {
		account += "; warning: " + textfile.OneLine(warning)
	}
	at := model.Origin{Path: j.soil.Path + "." + j.rule.Name, Pos: j.rule.Pos, Given: true}
	if p.block != nil {
		at.Path, p.block.Given = p.block.Path+"."+j.rule.Name, true
	}
	*p.value = model.Quantity{Origin: at, Value: value, Unit: model.Unit(want.Kind.Base), Text: text, Derived: account}
	j.design.Inputs = append(j.design.Inputs, model.Input{Path: at.Path, Text: text + ", " + account, Pos: at.Pos, Form: model.NumberInput, Value: value, Unit: p.value.Unit})
	return nil
}

// checkSiblings applies the schema's bounds between parameters, such as Cr at most Cc, where one is derived.
func (d *deriver) checkSiblings() {
	for _, field := range soilShape().Fields {
		for _, bound := range field.Shape.Bounds {
			if bound.Sibling == "" {
				continue
			}
			one, other := parameterOf(d.soil, correlation.Quantity(field.Name)).value, parameterOf(d.soil, correlation.Quantity(bound.Sibling)).value
			if one != nil && other != nil && one.Given && other.Given && !bound.Admits(one.Value, other.Value) {
				d.design.Diagnostics.Errorf(one, "%s must be %s %s, which is %s", one.Text, bound.Relation(), bound.Sibling, other.Cite())
			}
		}
	}
}

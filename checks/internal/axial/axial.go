// Package axial works out the unfactored resistance of one pile: the friction on its shaft and the bearing of its tip.
package axial

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
)

// The hand methods.
const (
	NTC   = "ntc"
	Alpha = "alpha"
	Tamez = "tamez"
)

// A Segment is the part of a shaft in one layer.
type Segment struct {
	model.Slice
	Symbol   string  // of the step that holds its force
	Friction float64 // on each metre of the pile
}

// Force returns the friction on the whole segment.
func (s Segment) Force() float64 { return s.Friction * s.Thickness() }

// A Resistance is what one pile carries at failure.
type Resistance struct {
	Shaft  []Segment // top down
	Tip    float64   // the soil's strength and the overburden together
	NetTip float64   // the soil's strength alone
}

// ShaftAbove returns the friction between the head and a depth.
func (r Resistance) ShaftAbove(depth float64) float64 {
	total := 0.0
	for _, segment := range r.Shaft {
		total += segment.Friction * max(0, min(depth, segment.Bottom)-segment.Top)
	}
	return total
}

// ShaftTotal returns the friction on the whole shaft.
func (r Resistance) ShaftTotal() float64 { return r.ShaftAbove(math.Inf(1)) }

// DefaultMethod returns the method of a code.
func DefaultMethod(code *model.Code) string {
	if code.NTC() {
		return NTC
	}
	return Alpha
}

// Ultimate records and returns a pile's resistance by the group's own method: the first that its pile-capacity must pass.
func Ultimate(c *checks.Calc, g *model.PileGroup) Resistance { return Own(c, g).Resistance(c) }

// A Pile is one pile of a group, under one method.
type Pile struct {
	*model.PileGroup
	Method string
	// Added, if not nil, is effective stress that the ground gains later, by depth.
	Added func(depth float64) float64
}

// Own notes and returns the group's own method.
func Own(c *checks.Calc, g *model.PileGroup) Pile {
	method := DefaultMethod(&c.Design.Code)
	if chosen := g.Checks.PileCapacity.Method; len(chosen) > 0 {
		method = chosen[0].Value
	}
	c.Notef("the friction and the tip resistance are those of the method %s", method)
	return Pile{PileGroup: g, Method: method}
}

// Resistance records the section, the shaft and the tip.
func (p Pile) Resistance(c *checks.Calc) Resistance {
	Section(c, p.PileGroup)
	var r Resistance
	for _, part := range p.Profile.Between(p.Depth.Value, p.Tip()) {
		unit := ground.LayerSymbol("f", p.Profile, part.Layer)
		segment := Segment{Slice: part, Symbol: ground.LayerSymbol("Qs", p.Profile, part.Layer), Friction: p.Pile.Perimeter() * p.Friction(c, part)}
		c.Step(segment.Symbol, "perimeter * "+unit+" * "+Thickness(c, part), segment.Force(), model.Force)
		r.Shaft = append(r.Shaft, segment)
	}
	r.NetTip, r.Tip = p.TipResistance(c)
	return r
}

// Section records a pile's width d, length Lp, perimeter and area Ap, and the depth D of its head.
func Section(c *checks.Calc, g *model.PileGroup) {
	c.Input("D", g.Depth)
	c.Input("Lp", g.Pile.Length)
	c.Input("d", g.Pile.Width)
	perimeter, area := "4 * d", "d^2"
	if g.Pile.Shape.Value == model.Circle {
		perimeter, area = "pi * d", "pi * d^2 / 4"
	}
	c.Step("perimeter", perimeter, g.Pile.Perimeter(), model.Length)
	c.Step("Ap", area, g.Pile.Area(), model.Area)
}

// Drained reports whether a soil resists by friction: sand, gravel, and rock that has phi but no cu.
func Drained(soil *model.Soil) bool {
	return soil.Granular() || soil.Rock() && soil.Phi.Given && !soil.Cu.Given
}

// Thickness writes a slice's thickness for a formula.
func Thickness(c *checks.Calc, part model.Slice) string {
	return "(" + c.Show(part.Thickness(), model.Length) + ")"
}

// Tan is the tangent of an angle in degrees.
func Tan(degrees float64) float64 { return math.Tan(model.Radians(degrees)) }

// effective returns the vertical effective stress beside the pile.
func (p Pile) effective(depth float64) float64 {
	stress := p.Profile.EffectiveStress(depth)
	if p.Added != nil {
		stress += p.Added(depth)
	}
	return max(0, stress)
}

// compacts reports whether putting the pile in densifies a sand.
func (p Pile) compacts(c *checks.Calc) bool {
	return c.Choice(p.Pile.Installation, "driven") == "driven"
}

// Package springs finds the static stiffness of a rigid footing in elastic ground, and records the steps.
package springs

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
	"github.com/geocue/geocue/internal/units"
)

// The names of the methods.
const (
	PaisKausel = "pais-kausel"
	Gazetas    = "gazetas"
	NTC        = "ntc"
)

// Methods describes the methods, for a check that offers them.
var Methods = []checks.Method{
	{Name: PaisKausel, Doc: "Fitted formulas for an embedded rectangle or cylinder in a half-space.", Source: "Pais and Kausel (1988), in Fernández Zenteno (2019)"},
	{Name: Gazetas, Doc: "Formulas for a rectangle in a half-space, with its walls in full contact.", Source: "Gazetas (1991) and Mylonakis (2006), in Fernández Zenteno (2019)"},
	{Name: NTC, Doc: "Discs of equal area or inertia in a layer over firm ground. It has no torsion.", Source: "NTC Seismic Design (2004), in Fernández Zenteno (2019)"},
}

// A Base is the contact of a footing with the ground.
type Base struct {
	Profile       *model.Profile
	Across, Along float64 // its whole sides, of which either may be the longer
	Circle        bool    // then both sides are the diameter
	Depth         float64 // below the original ground
	Embedment     float64 // below the ground that is left
}

// A Set is the springs at the centre of a base: forces for each metre and moments for each radian.
// RockAcross resists a moment that moves the resultant across the width.
type Set struct {
	Vertical, SlideAcross, SlideAlong, RockAcross, RockAlong float64
	Torsion                                                  float64 // 0 if the method has none
}

// Report names the springs among a result's values.
func (s Set) Report(c *checks.Calc) {
	c.Value("vertical", s.Vertical, model.LineLoad)
	c.Value("slideAcross", s.SlideAcross, model.LineLoad)
	c.Value("slideAlong", s.SlideAlong, model.LineLoad)
	c.Value("rockAcross", s.RockAcross, model.Moment)
	c.Value("rockAlong", s.RockAlong, model.Moment)
	if c.Case().Method != NTC {
		c.Value("torsion", s.Torsion, model.Moment)
	}
}

// Find records and returns the springs by the method of the calculation's case. It returns false, having
// ended the result, if an input is missing or the method does not apply.
// The caller has recorded the sides as width and length, and the embedment as D.
func Find(c *checks.Calc, base Base, options *model.SpringsOptions) (Set, bool) {
	f := formulas{Calc: c, base: base, options: options}
	f.g, f.nu = moduli(c, base, options)
	if c.Stopped() {
		return Set{}, false
	}
	switch method := c.Case().Method; {
	case method == NTC:
		return f.ntc()
	case method == Gazetas:
		return f.gazetas(), true
	case base.Circle:
		return f.paisKauselCylinder(), true
	}
	return f.paisKausel(), true
}

// formulas holds what every method starts from.
type formulas struct {
	*checks.Calc
	base    Base
	options *model.SpringsOptions
	g, nu   float64
}

// halfSides records the shorter and the longer half-side, as B and L.
func (f formulas) halfSides() (b, l float64) {
	if f.base.Circle {
		f.Assumed("the circle is taken as a square of the same area")
		b = f.Step("B", "sqrt(pi) * width / 4", math.SqrtPi*f.base.Across/4, model.Length)
		return b, f.Step("L", "B", b, model.Length)
	}
	b = f.Step("B", "min(width, length) / 2", min(f.base.Across, f.base.Along)/2, model.Length)
	return b, f.Step("L", "max(width, length) / 2", max(f.base.Across, f.base.Along)/2, model.Length)
}

// A term is a formula and its value.
type term struct {
	text  string
	value float64
}

// spring records a stiffness at the surface, its factor for embedment, and their product.
func (f formulas) spring(name string, unit model.Unit, surface, factor term) float64 {
	bare, gain := "K0["+name+"]", "eta["+name+"]"
	f.Step(bare, surface.text, surface.value, unit)
	f.Step(gain, factor.text, factor.value, model.Dimensionless)
	return f.Step(name, bare+" * "+gain, surface.value*factor.value, unit)
}

// A mode is a spring's stiffness at the surface and its factor for embedment.
type mode struct{ surface, factor term }

// rectangle holds the modes in the directions of a rectangle's shorter and longer sides.
type rectangle struct{ vertical, slideShort, slideLong, rockShort, rockLong, torsion mode }

// orient records the springs in the footing's directions. Undermining can leave the length as the shorter side.
func (f formulas) orient(r rectangle) Set {
	if f.base.Along < f.base.Across {
		f.Notef("the support is shorter than it is wide, so the formulas' axes are swapped")
		r.slideShort, r.slideLong, r.rockShort, r.rockLong = r.slideLong, r.slideShort, r.rockLong, r.rockShort
	}
	return Set{
		Vertical:    f.spring("vertical", model.LineLoad, r.vertical.surface, r.vertical.factor),
		SlideAcross: f.spring("slideAcross", model.LineLoad, r.slideShort.surface, r.slideShort.factor),
		SlideAlong:  f.spring("slideAlong", model.LineLoad, r.slideLong.surface, r.slideLong.factor),
		RockAcross:  f.spring("rockAcross", model.Moment, r.rockShort.surface, r.rockShort.factor),
		RockAlong:   f.spring("rockAlong", model.Moment, r.rockLong.surface, r.rockLong.factor),
		Torsion:     f.spring("torsion", model.Moment, r.torsion.surface, r.torsion.factor),
	}
}

var (
	// ShearModulus is a soil's G, which may come from its Vs.
	ShearModulus = ground.Parameter{Symbol: "G", Of: shearModulusOf}
	poisson      = ground.Parameter{Symbol: "nu", Of: poissonOf}
)

func shearModulusOf(soil *model.Soil) model.Quantity {
	g := soil.G
	if !g.Given && soil.Vs.Given {
		g.Given, g.Value = true, soil.UnitWeight.Value/units.Gravity*soil.Vs.Value*soil.Vs.Value
		g.Derived = "from the density and Vs"
	}
	return g
}

func poissonOf(soil *model.Soil) model.Quantity {
	nu := soil.Nu
	switch {
	case soil.Cohesive() && soil.NuU.Given:
		return soil.NuU
	case soil.Cohesive() && !nu.Given:
		nu.Given, nu.Value, nu.Derived = true, 0.5, "as the soil acts undrained"
	}
	return nu
}

// moduli records the mean shear modulus and Poisson's ratio under the base, above any firm ground.
func moduli(c *checks.Calc, base Base, options *model.SpringsOptions) (g, nu float64) {
	bottom := base.Depth + c.InputOr("influenceDepth", options.InfluenceDepth, base.Across, "width")
	if firm := base.Profile.Firm(); firm > base.Depth && firm < base.Profile.Bottom() {
		bottom = min(bottom, firm)
	}
	g = ground.Mean(c, base.Profile, "G", ShearModulus, base.Depth, bottom)
	nu = ground.Mean(c, base.Profile, "nu", poisson, base.Depth, bottom)
	for _, part := range base.Profile.Between(base.Depth-base.Embedment, bottom) {
		if own := shearModulusOf(part.Soil); !own.Given && part.Top < base.Depth {
			c.Assumed("%s, beside the footing, has no G and is taken to be as stiff as the ground below", part.Soil.Name)
		} else if own.Given && own.Value < g/2 {
			c.Warnf(own, "it is under half the mean below the base; the spring formulas hold for uniform ground, and are too stiff here")
		}
	}
	return g, nu
}

package bridge

import (
	"cmp"
	"math"
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/units"
)

var localScour = &checks.Check{
	ID: localID, Kinds: piers,
	Doc: "The hole that the flow digs at the pier. With the general and contraction scour, against the footing's depth.",
	Methods: []checks.Method{
		{Name: hec18, Doc: "2 K1 K2 K3 a^0.65 y^0.35 Fr^0.43.", Source: "FHWA HEC-18"},
		{Name: "laursen-toch", Doc: "K1 K2 a, or K1 K3 a on a skew, with K1 = 1.5 (y/a)^0.3.", Source: "Laursen and Toch (1956), in Fernández Zenteno (2019)"},
		{Name: "yaroslavtsev", Doc: "Kf Kv (e + KH) V²/g − 30 d.", Source: "Yaroslavtsev (1960), in Fernández Zenteno (2019)"},
		{Name: "maza-sanchez", Doc: "The scoured depth over the projected width, read from the authors' chart.", Source: "Maza and Sánchez, in Fernández Zenteno (2019)"},
	},
	Run: func(p *checks.Pass) {
		for _, method := range p.Methods(hec18) {
			p.Result(checks.Case{Method: method}, func(c *checks.Calc) {
				before := lowered(c, generalID, contractionID)
				if len(before.symbols) == 0 {
					c.Assumed("there is no general or contraction scour, as the river has no discharge")
				}
				before.againstFooting(c, localMethods[method](newObstacle(c)))
			})
		}
	},
}

var localMethods = map[string]func(obstacle) float64{
	hec18: obstacle.hec18, "laursen-toch": obstacle.laursenToch, "yaroslavtsev": obstacle.yaroslavtsev, "maza-sanchez": obstacle.mazaSanchez,
}

// An obstacle is the pier as the flow meets it. Its methods record and return the depth of local scour.
type obstacle struct {
	*checks.Calc
	pier                             *model.BridgePier
	options                          *model.LocalScourOptions
	nose                             string
	width, length, angle, depth, vel float64
}

func newObstacle(c *checks.Calc) obstacle {
	pier := pierOf(c.Pass)
	o := obstacle{Calc: c, pier: pier, options: &pier.Checks.LocalScour, nose: pier.Shaft.Nose.Value}
	width := o.options.Width
	if !width.Given {
		width = pier.Shaft.Width
		if pier.Footing.Width.Value > width.Value+tolerance || pier.River.Debris.Value {
			c.Warnf(o.options.Width, "it is not given, so the scour is that of the bare shaft; a wider footing or debris deepens it")
		}
	}
	o.width, o.length = c.Input("a", width), c.Input("Ls", pier.Shaft.Length)
	o.angle = c.InputOr("theta", pier.River.Angle, 0, "")
	o.depth, o.vel = c.Input("H", pier.River.Depth), velocity(c, &pier.River)
	c.Step("g", "gravity", units.Gravity, "m/s2")
	warnIfDrowned(c, pier)
	if slices.ContainsFunc(pier.Profile.Between(0, pier.Footing.Depth.Value), func(s model.Slice) bool { return !s.Soil.Granular() }) {
		c.Notef("the formulas are for sand and gravel: no credit is taken for clay or rock in the bed")
	}
	return o
}

func (o obstacle) froude() float64 {
	return o.Found("Fr", "U / sqrt(g * H)", o.vel/math.Sqrt(units.Gravity*o.depth), model.Dimensionless)
}

// cylinder reports whether the pier looks the same from every angle.
func (o obstacle) cylinder() bool { return o.nose == "round" && o.length <= o.width+tolerance }

// aligned reports whether the flow meets the nose alone.
func (o obstacle) aligned() bool { return o.angle == 0 || o.cylinder() }

const skewFormula = "max(1, cos(theta) + min(Ls / a, 12) * sin(theta))^0.65"

// skew is HEC-18's factor for the angle of attack, for lengths up to 12 widths.
func (o obstacle) skew() float64 {
	if o.length > 12*o.width {
		o.Warnf(o.pier.Shaft.Length, "the angle factor of hec-18 holds for a length of up to 12 widths, and takes 12 here")
	}
	sin, cos := math.Sincos(model.Radians(o.angle))
	return math.Pow(max(1, cos+min(o.length/o.width, 12)*sin), 0.65)
}

// projected records b1, the pier's width as seen by the flow.
func (o obstacle) projected() float64 {
	sin, cos := math.Sincos(model.Radians(o.angle))
	if o.nose == "round" {
		return o.Step("b1", "max(0, Ls - a) * sin(theta) + a", max(0, o.length-o.width)*sin+o.width, model.Length)
	}
	return o.Step("b1", "Ls * sin(theta) + a * cos(theta)", o.length*sin+o.width*cos, model.Length)
}

var noseFactors = map[string]float64{"square": 1.1, "round": 1, "wedge": 0.9}

// hec18 is the Colorado State University equation. A round nose in line with the flow digs at most 2.4 a, or 3 a over Fr 0.8.
func (o obstacle) hec18() float64 {
	k1, why := noseFactors[o.nose], "for a "+o.nose+" nose"
	if o.angle > 5 {
		k1, why = 1, "for any nose at an angle over 5 deg"
	}
	o.Step("K1", why, k1, model.Dimensionless)
	k2 := 1.0
	if o.aligned() {
		o.Step("K2", "in line with the flow", k2, model.Dimensionless)
	} else {
		k2 = o.Step("K2", skewFormula, o.skew(), model.Dimensionless)
	}
	k3 := o.InputOr("K3", o.options.BedFactor, 1.1, "")
	formula, froude := "2 * K1 * K2 * K3 * a^0.65 * H^0.35 * Fr^0.43", o.froude()
	depth := 2 * k1 * k2 * k3 * math.Pow(o.width, 0.65) * math.Pow(o.depth, 0.35) * math.Pow(froude, 0.43)
	if o.nose == "round" && o.aligned() {
		most := 2.4
		if froude > 0.8 {
			most = 3
		}
		o.Step("cap", "the most widths for a round nose in line with the flow", most, model.Dimensionless)
		formula, depth = "min("+formula+", cap * a)", min(depth, most*o.width)
	}
	return o.Found("depth", formula, depth, model.Length)
}

// laursenToch takes no account of the velocity: it is the deepest hole in a bed that moves.
func (o obstacle) laursenToch() float64 {
	o.Unconfirmed("K1 = 1.5 (H/a)^0.3, which stands in for Laursen and Toch's chart")
	k1 := o.Step("K1", "1.5 * (H / a)^0.3", 1.5*math.Pow(o.depth/o.width, 0.3), model.Dimensionless)
	if o.aligned() {
		return o.Found("depth", "K1 * K2 * a", k1*o.InputOr("K2", o.options.NoseFactor, 1, "that of a square nose")*o.width, model.Length)
	}
	return o.Found("depth", "K1 * K3 * a", k1*o.InputOr("K3", o.options.AngleFactor, o.skew(), skewFormula)*o.width, model.Length)
}

// yaroslavtsev has log Kv = −0.28 (V²/g b1)^n. Sources differ between n = 1/2 and 1/3, so it takes the worse.
func (o obstacle) yaroslavtsev() float64 {
	o.Unconfirmed("the exponent in Yaroslavtsev's Kv, taken as the worse of 1/2 and 1/3")
	width := o.projected()
	head := o.Step("head", "U^2 / g", o.vel*o.vel/units.Gravity, model.Length)
	kv := o.Step("Kv", "10^(-0.28 * min(sqrt(head / b1), (head / b1)^(1 / 3)))", math.Pow(10, -0.28*min(math.Sqrt(head/width), math.Cbrt(head/width))), model.Dimensionless)
	kh := o.Step("KH", "10^(0.17 - 0.35 * H / b1)", math.Pow(10, 0.17-0.35*o.depth/width), model.Dimensionless)
	kf := o.InputOr("Kf", o.options.ShapeFactor, 12.4, "the greatest in the tables")
	e, where := 0.6, "in the main channel"
	if o.options.Floodplain.Value {
		e, where = 1, "on the flood plain"
	} else if !o.options.Floodplain.Given {
		o.Assumed("the pier stands in the main channel")
	}
	o.Step("e", where, e, model.Dimensionless)
	return o.Found("depth", "max(0, Kf * Kv * (e + KH) * head - 30 * d)", max(0, kf*kv*(e+kh)*head-30*o.armour()), model.Length)
}

// armour records d, the size of the coarse grains in the finest layer above the base.
func (o obstacle) armour() float64 {
	finest := slices.MinFunc(o.pier.Profile.Between(0, max(o.pier.Footing.Depth.Value, 2*tolerance)), func(a, b model.Slice) int {
		return cmp.Compare(a.Soil.D84.Value, b.Soil.D84.Value)
	})
	return o.InputOr("d", finest.Soil.D84, 0, "no credit for coarse grains")
}

// mazaSanchez takes ST/b1 from the chart, where ST runs from the water's surface to the bottom of the hole.
func (o obstacle) mazaSanchez() float64 {
	width, froude, reading := o.projected(), o.froude(), o.options.ChartReading
	ratio := o.Step("slenderness", "H / b1", o.depth/width, model.Dimensionless)
	o.Unconfirmed("the chart of maza-sanchez is taken to give ST/b1, with ST measured from the water's surface")
	switch {
	case !reading.Given:
		o.Errorf(reading, "it is missing, and maza-sanchez needs it: read ST/b1 from the chart at H/b1 = %.3g and Fr² = %.3g", ratio, froude*froude)
	case reading.Value < ratio:
		o.Errorf(reading, "%s is under H/b1 = %.3g, but ST is measured from the water's surface", reading.Text, ratio)
	}
	if o.Stopped() {
		return math.NaN()
	}
	return o.Found("depth", "reading * b1 - H", o.Input("reading", reading)*width-o.depth, model.Length)
}

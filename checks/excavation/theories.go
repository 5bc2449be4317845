package excavation

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
)

var (
	rankineMethod = checks.Method{Name: "rankine", Doc: "Ka σv − 2c √Ka with no tension: in total stress in clay, and with the water added in sand.", Source: "Rankine 1857"}
	coulombMethod = checks.Method{Name: "coulomb", Doc: "The same with the horizontal part of Coulomb's Ka, for a wall friction δ.", Source: "Coulomb 1776"}
	atRestMethod  = checks.Method{Name: "at-rest", Doc: "K0 σ'v + u.", Source: "Jáky 1944; Mayne and Kulhawy 1982"}
)

var earthPressure = &checks.Check{
	ID:      "earth-pressure",
	Kinds:   kinds,
	Doc:     "The thrust of the ground, its water and the surcharges down to the floor, and its height above the floor. It has no limit to meet.",
	Methods: []checks.Method{rankineMethod, coulombMethod, atRestMethod},
	When:    checks.WhenNamed,
	WhenDoc: "when named",
	Run: func(p *checks.Pass) {
		methods := p.Methods("rankine")
		for _, s := range pits(p) {
			for _, method := range methods {
				s.result(p, method, "", func(c *checks.Calc) { s.showThrust(c, method) })
			}
		}
	},
}

func (s pit) showThrust(c *checks.Calc, method string) {
	top, h := s.wallTop(), s.depth(c, "H", s.Dug)
	pressure, _ := s.envelope(c, method, s.Checks.EarthPressure.Delta)
	water := s.water(h)
	thrust := c.Found("thrust", "the pressure summed down to H", pressure.thrust(top, h), model.LineLoad)
	if thrust > 0 {
		c.Found("height", "of the thrust above the floor", pressure.moment(top, h, h)/thrust, model.Length)
	}
	c.Found("peak", "the greatest pressure", pressure.peak(), model.Stress)
	if c.Found("waterThrust", "the pore pressure summed down to H", water.thrust(top, h), model.LineLoad) > thrust {
		c.Warnf(c.Options, "%s gives less than the water alone; design for the water's thrust at least", method)
	}
	c.Inform()
	c.Draw(func() checks.Figure { return s.envelopeFigure(method, pressure, water) })
}

// onSurcharge returns the coefficient that a surcharge takes: the soil's own, but 1 in clay and silt.
func (t stratum) onSurcharge(k float64) float64 {
	if t.Soil.Cohesive() {
		return max(1, k)
	}
	return k
}

// byTheory returns the pressure of rankine, coulomb or at-rest, layer by layer.
func (s pit) byTheory(c *checks.Calc, theory string, q float64, delta model.Quantity) diagram {
	profile, d := s.Profile, s.openWater()
	s.overburden(c)
	c.Notef("the surcharge adds Ka q, with Ka 1 in clay")
	add := func(t stratum, k float64) {
		d = d.trace(t.Top, t.Bottom, profile.Breaks(t.Top, t.Bottom), func(z float64) float64 {
			total, pore := profile.TotalStress(z), profile.PorePressure(z)
			return t.active(k, z, total, pore) + t.onSurcharge(k)*q + s.stripPressure(z)
		})
	}
	if theory == "at-rest" {
		for _, part := range profile.Between(0, s.Dug) {
			add(stratum{Slice: part, drained: true}, atRest(c, profile, part))
		}
		return d
	}
	for _, t := range strata(c, profile.Between(0, s.Dug), s.inSand()) {
		if theory == "coulomb" && t.phi > 0 {
			add(t, t.coulomb(c, delta))
		} else {
			add(t, t.ka(c))
		}
	}
	return d
}

// coulomb records and returns the horizontal part of Coulomb's active coefficient.
func (t stratum) coulomb(c *checks.Calc, given model.Quantity) float64 {
	phi, symbol, formula, delta := t.phiSymbol, ground.Of("delta", t.Soil), "2 / 3 * "+t.phiSymbol, 2*t.phi/3
	if given.Given {
		formula, delta = "min(delta, "+phi+")", min(model.Radians(c.Input("delta", given)), t.phi)
	} else {
		c.Assumed("the wall friction is two thirds of each layer's friction angle")
	}
	c.Step(symbol, formula, model.Degrees(delta), model.Angle)
	formula = "(cos(" + phi + ") / (1 + sqrt(sin(" + phi + " + " + symbol + ") * sin(" + phi + ") / cos(" + symbol + "))))^2"
	return c.Step(ground.Of("Ka", t.Soil), formula, coulombActive(t.phi, delta), model.Dimensionless)
}

// atRest records a soil's K0, or else (1 − sin φ) OCR^sin φ (Jáky 1944; Mayne and Kulhawy 1982).
func atRest(c *checks.Calc, profile *model.Profile, part model.Slice) float64 {
	soil := part.Soil
	if soil.K0.Given || !soil.Phi.Given {
		return c.Input(ground.Of("K0", soil), soil.K0)
	}
	phi, ocr := ground.Of("phi", soil), ground.Of("OCR", soil)
	sine, ratio := math.Sin(model.Radians(c.Input(phi, soil.Phi))), 1.0
	if stress := profile.EffectiveStress(part.Middle()); soil.Preconsolidation.Given && stress > 0 {
		ratio = c.Step(ocr, "at the middle of the layer", max(1, soil.Preconsolidation.Value/stress), model.Dimensionless)
	} else {
		ratio = c.InputOr(ocr, soil.OCR, ratio, "")
	}
	return c.InputOr(ground.Of("K0", soil), soil.K0, (1-sine)*math.Pow(ratio, sine), "(1 - sin("+phi+")) * "+ocr+"^sin("+phi+")")
}

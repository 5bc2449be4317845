package excavation

import (
	"math"
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
)

// envelope records a method's pressure from the top of the wall to the depth dug, surcharges included.
func (s pit) envelope(c *checks.Calc, method string, delta model.Quantity) (d diagram, applies bool) {
	if method == "water" {
		return s.water(s.Dug), true
	}
	if !s.suits(c, method) {
		return nil, false
	}
	if method == "peck" || s.lacksSoilFor(method) {
		method = s.peckFor(c)
		c.Notef("the soil and the depth call for %s", method)
	}
	q := s.surcharge(c, "q")
	s.noteStrips(c)
	switch method {
	case "rankine", "coulomb", "at-rest":
		return s.byTheory(c, method, q, delta), true
	case "zeevaert":
		return s.zeevaertEnvelope(c, q), true
	}
	shape := apparent[method](c, s)
	c.Notef("the surcharge adds Ka q, with Ka 1 in clay")
	return s.openWater().trace(0, s.Dug, append(s.Profile.Breaks(0, s.Dug), shape.kinks...), func(z float64) float64 {
		return shape.pressure(z) + shape.ka*q + s.stripPressure(z)
	}), true
}

// suits leaves out a rule for a soil that the finished cut does not meet, and warns if that soil is the lesser part.
func (s pit) suits(c *checks.Calc, method string) bool {
	whole, forSand := finished(s.Excavation), method == "peck-sand"
	forClay := slices.Contains([]string{"peck-soft", "tschebotarioff", "alberro", "covitur", "jimenez"}, method)
	switch {
	case forClay && !whole.meets((*model.Soil).Cohesive):
		c.NotApplicable("it is for clay, and the cut has none")
		return false
	case forSand && whole.lacksSoilFor(method):
		c.NotApplicable("it is for sand, and the cut has none")
		return false
	case (forSand || forClay || method == "peck-stiff") && whole.inSand() != forSand && !c.Compared(c.Case().Method):
		c.Warnf(c.Options, "%s is not meant for the soil that most of the cut is in; peck picks the envelope by the soil", method)
	}
	return true
}

// lacksSoilFor reports whether the cut has yet to reach the soil from which a method takes its strength.
func (s pit) lacksSoilFor(method string) bool {
	switch method {
	case "peck-sand":
		return !s.meets(func(soil *model.Soil) bool { return soil.Granular() || soil.Phi.Given })
	case "peck-soft", "covitur":
		return !s.meets((*model.Soil).Cohesive)
	}
	return false
}

// A shape is an apparent pressure without the surcharge, and the coefficient that the surcharge takes.
type shape struct {
	pressure func(depth float64) float64
	kinks    []float64
	ka       float64
}

var apparent = map[string]func(*checks.Calc, pit) shape{
	"peck-sand":      func(c *checks.Calc, s pit) shape { return s.sandEnvelope(c, "0.65", 0.65, 0) },
	"peck-soft":      peckSoft,
	"peck-stiff":     peckStiff,
	"peck-1948":      peck1948,
	"tamez":          peck1948,
	"tschebotarioff": func(c *checks.Calc, s pit) shape { return s.elastic(c, "0.5", 0.5) },
	"alberro":        alberro,
	"covitur":        coviturEnvelope,
	"jimenez":        jimenez,
}

// trapezoid rises to a peak over one share of the depth dug, and falls to zero over another.
func (s pit) trapezoid(peak, rising, falling float64) shape {
	h := s.Dug
	return shape{ka: 1, kinks: []float64{rising * h, (1 - falling) * h}, pressure: func(z float64) float64 {
		switch {
		case z < rising*h:
			return peak * z / (rising * h)
		case falling > 0 && z > (1-falling)*h:
			return peak * (h - z) / (falling * h)
		}
		return peak
	}}
}

func (s pit) overburden(c *checks.Calc) float64 { return ground.Total(c, s.Profile, "pv", s.Dug) }

// stabilityNumber records N = γH/cu, with cu as c1, for the soil beside the cut (Peck 1969; eq. 3.30).
func (s pit) stabilityNumber(c *checks.Calc) float64 {
	pv, cu := s.overburden(c), ground.Mean(c, s.Profile, "c1", ground.Cu, 0, s.Dug)
	return c.Found("N", "pv / c1", pv/cu, model.Dimensionless)
}

// baseNumber records Nb = (γH + q)/cb for the soil under the floor, and the depth d that fails there.
// It is zero where there is no clay to fail.
func (s pit) baseNumber(c *checks.Calc) (number, cb, d float64) {
	if !s.canHeave(s.Dug) {
		return 0, 0, 0
	}
	shorter, _ := s.Sides()
	d = c.Step("d", "the depth that can fail under the floor", min(shorter/math.Sqrt2, s.firmBelow(s.Dug)-s.Dug), model.Length)
	cb = ground.Mean(c, s.Profile, "cb", ground.Cu, s.Dug, s.Dug+s.Checks.BasalHeave.InfluenceDepth.Or(d))
	return c.Found("Nb", "(pv + q) / cb", (s.overburden(c)+s.surcharge(c, "q"))/cb, model.Dimensionless), cb, d
}

// peckFor picks Peck's diagram. A stiff crust over a floor near failure takes that for soft clay, if it is the greater.
func (s pit) peckFor(c *checks.Calc) string {
	if s.inSand() {
		if thicknessOf(s.Profile.Between(0, s.Dug), (*model.Soil).Cohesive) > s.Dug/4 && len(c.Options.Method) < 2 {
			c.Warnf(c.Options, "peck takes the cut as sand, but over a quarter of it is clay or silt, which can push harder; add the method rankine")
		}
		return "peck-sand"
	}
	if s.stabilityNumber(c) > 4 {
		return "peck-soft"
	}
	stiff := s.Checks.StrutLoad.Coefficient.Or(0.4) * s.Profile.TotalStress(s.Dug)
	if number, _, _ := s.baseNumber(c); number > prandtl && s.softPeak(c) > stiff {
		return "peck-soft"
	}
	return "peck-stiff"
}

// sandEnvelope is a share of Ka σ'v at the floor, with the pore pressure on top (eqs. 3.21, 3.29).
func (s pit) sandEnvelope(c *checks.Calc, symbol string, share, ramps float64) shape {
	ka := c.Found("Ka", "tan((45 deg) - phi / 2)^2", rankineActive(s.sandFriction(c)), model.Dimensionless)
	effective := s.overburden(c) - ground.Pore(c, s.Profile, "u", s.Dug)
	soil := s.trapezoid(c.Found("peak", symbol+" * Ka * (pv - u)", share*ka*effective, model.Stress), ramps, ramps)
	return shape{ka: ka, kinks: soil.kinks, pressure: func(z float64) float64 { return soil.pressure(z) + s.Profile.PorePressure(z) }}
}

// softPeak is γH − 4 m cu, at least 0.3 γH. Over Nb 5.14 it gains ΔK γH,
// with ΔK = 2√2 (d/H)(1 − 5.14 cb/γH) (Peck 1969; Henkel 1971; eqs. 3.31 to 3.34).
func (s pit) softPeak(c *checks.Calc) float64 {
	m := c.InputOr("m", s.Checks.StrutLoad.M, 1, "")
	pv, cu := s.overburden(c), ground.Mean(c, s.Profile, "c1", ground.Cu, 0, s.Dug)
	number, cb, d := s.baseNumber(c)
	if number <= prandtl {
		return c.Step("peak", "max(pv - 4 * m * c1, 0.3 * pv)", max(pv-4*m*cu, 0.3*pv), model.Stress)
	}
	extra := c.Step("dK", "2 * sqrt(2) * d / H * max(1 - 5.14 * cb / pv, 0)", 2*math.Sqrt2*d/s.Dug*max(0, 1-prandtl*cb/pv), model.Dimensionless)
	return c.Step("peak", "max(pv - 4 * m * c1 + dK * pv, 0.3 * pv)", max(pv-4*m*cu+extra*pv, 0.3*pv), model.Stress)
}

func peckSoft(c *checks.Calc, s pit) shape {
	return s.trapezoid(c.Value("peak", s.softPeak(c), model.Stress), 0.25, 0)
}

// peckStiff is 0.2 to 0.4 γH, for γH/cu under 4 (Terzaghi and Peck 1967; eq. 3.35).
func peckStiff(c *checks.Calc, s pit) shape {
	peak := c.InputOr("k", s.Checks.StrutLoad.Coefficient, 0.4, "") * s.overburden(c)
	return s.trapezoid(c.Found("peak", "k * pv", peak, model.Stress), 0.25, 0.25)
}

// peck1948 is 0.8 Ka γH in sand and γH − 4 cu in clay (Terzaghi and Peck 1948; eqs. 3.21, 3.22).
func peck1948(c *checks.Calc, s pit) shape {
	c.Unconfirmed("the 1948 trapezoid rises and falls over 0.2 H in sand, and over 0.3 H and 0.15 H in clay")
	if s.inSand() {
		return s.sandEnvelope(c, "0.8", 0.8, 0.2)
	}
	pv, cu := s.overburden(c), ground.Mean(c, s.Profile, "c1", ground.Cu, 0, s.Dug)
	if pv-4*cu < 0.2*pv && !c.Compared(c.Case().Method) {
		c.Warnf(c.Options, "in a shallow cut or a stiff clay the 1948 envelope gives less than struts are measured to carry; use peck")
	}
	return s.trapezoid(c.Found("peak", "max(pv - 4 * c1, (0 kPa))", max(0, pv-4*cu), model.Stress), 0.3, 0.15)
}

// elastic is K σ'v + u, for a clay that is far from failure (Tschebotarioff 1951; eq. 3.38).
func (s pit) elastic(c *checks.Calc, symbol string, k float64) shape {
	pressure := func(z float64) float64 { return k*s.Profile.EffectiveStress(z) + s.Profile.PorePressure(z) }
	s.overburden(c)
	ground.Pore(c, s.Profile, "u", s.Dug)
	c.Found("peak", symbol+" * (pv - u) + u", pressure(s.Dug), model.Stress)
	return shape{pressure: pressure, ka: 1}
}

// alberro is 0.4 σ'v + u, for γH/cb up to 4 (Alberro 1970; eqs. 3.37, 3.38).
func alberro(c *checks.Calc, s pit) shape {
	if _, cb, _ := s.baseNumber(c); cb > 0 && s.Profile.TotalStress(s.Dug) > 4*cb {
		const beyond = "alberro is meant for γH/cu up to 4 under the floor, and the deeper stages pass that"
		if c.Compared(c.Case().Method) {
			c.Notef(beyond)
		} else {
			c.Warnf(c.Options, beyond)
		}
	}
	return s.elastic(c, "0.4", 0.4)
}

// jimenez is the greater of Tschebotarioff's pressure and an even 0.4 γH (Jiménez Ramírez 2018, 5.4.8.4).
func jimenez(c *checks.Calc, s pit) shape {
	deep := s.elastic(c, "0.5", 0.5)
	even := c.Step("even", "0.4 * pv", 0.4*s.Profile.TotalStress(s.Dug), model.Stress)
	return shape{ka: 1, pressure: func(z float64) float64 { return max(even, deep.pressure(z)) }}
}

// coviturEnvelope is the mean, by thickness, of P1 = 0.65 (Ka γ1 z1 − 2 c1) in the crust and
// P2 = γ1 z1 + 0.5 γ2 z2 − 2 c2 in the clay under it (Tamez and others 1987; eqs. 3.42 to 3.44).
func coviturEnvelope(c *checks.Calc, s pit) shape {
	firstClay := s.Dug
	for _, part := range s.Profile.Between(0, s.Dug) {
		if part.Soil.Type.Value == "clay" {
			firstClay = min(firstClay, part.Top)
		}
	}
	crust := c.InputOr("crust", s.Checks.StrutLoad.CrustDepth, firstClay, "down to the first clay")
	z1 := c.Step("z1", "min(crust, H)", min(crust, s.Dug), model.Length)
	p1, pv1, pv := 0.0, ground.Total(c, s.Profile, "pv1", z1), s.overburden(c)
	if z1 > tolerance {
		var cohesion, phi float64
		for _, t := range strata(c, s.Profile.Between(0, z1), false) {
			cohesion, phi = cohesion+t.cohesion*t.Thickness()/z1, phi+t.phi*t.Thickness()/z1
		}
		c.Step("c1", "the crust's mean", cohesion, model.Stress)
		c.Step("phi1", "the crust's mean", model.Degrees(phi), model.Angle)
		p1 = max(0, 0.65*(c.Step("Ka", "tan((45 deg) - phi1 / 2)^2", rankineActive(phi), model.Dimensionless)*pv1-2*cohesion))
		c.Step("P1", "max(0.65 * (Ka * pv1 - 2 * c1), (0 kPa))", p1, model.Stress)
	} else {
		c.Step("P1", "there is no crust", 0, model.Stress)
	}
	if s.Dug-z1 <= tolerance {
		return s.trapezoid(c.Found("peak", "P1", p1, model.Stress), 0, 0)
	}
	c2 := ground.Mean(c, s.Profile, "c2", ground.Cu, z1, s.Dug)
	p2 := c.Step("P2", "max((pv1 + pv) / 2 - 2 * c2, (0 kPa))", max(0, (pv1+pv)/2-2*c2), model.Stress)
	return s.trapezoid(c.Found("peak", "(P1 * z1 + P2 * (H - z1)) / H", (p1*z1+p2*(s.Dug-z1))/s.Dug, model.Stress), 0, 0)
}

// zeevaertEnvelope is the greater of Rankine's pressure in effective stress and Pd = 1.14 × 1.1 Ea / H,
// with the water and the surcharge on top (Zeevaert 1983; eqs. 3.39 to 3.41).
func (s pit) zeevaertEnvelope(c *checks.Calc, q float64) diagram {
	c.Unconfirmed("Zeevaert's redistributed pressure rises over the top quarter of the depth")
	profile, kinks := s.Profile, append(s.Profile.Breaks(0, s.Dug), s.Dug/4)
	list := strata(c, profile.Between(0, s.Dug), s.inSand())
	effective := func(t stratum, z float64) float64 {
		return t.active(rankineActive(t.phi), z, profile.EffectiveStress(z), 0)
	}
	var rankine diagram
	for _, t := range list {
		t.ka(c)
		rankine = rankine.trace(t.Top, t.Bottom, kinks, func(z float64) float64 { return effective(t, z) })
	}
	thrust := c.Step("Ea", "Rankine's pressure in effective stress, summed down to H", rankine.thrust(0, s.Dug), model.LineLoad)
	spread := s.trapezoid(c.Found("Pd", "1.14 * 1.1 * Ea / H", 1.14*1.1*thrust/s.Dug, model.Stress), 0.25, 0)
	d := s.openWater()
	for _, t := range list {
		d = d.trace(t.Top, t.Bottom, kinks, func(z float64) float64 {
			return max(effective(t, z), spread.pressure(z)) + profile.PorePressure(z) + t.onSurcharge(rankineActive(t.phi))*q + s.stripPressure(z)
		})
	}
	return d
}

package shallow

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
	"github.com/geocue/geocue/internal/loading"
)

// BearingMethods lists the methods of [Bearing].
var BearingMethods = []checks.Method{
	{Name: "ntc", Source: "NTC Foundations, as quoted by Balbuena Ponce (2019)",
		Doc: "Undrained, cu Nc FR + pv with Nc = 5.14 (1 + 0.25 D/B + 0.25 B/L). Drained, [p'v (Nq sq − 1) + γ B Nγ sγ / 2] FR + pv."},
	{Name: "aashto", Source: "AASHTO LRFD, as quoted by Balbuena Ponce (2019)",
		Doc: "FR (cu Nc + pv) with Nc = 5 (1 + 0.2 D/B)(1 + 0.2 B/L)(1 − 1.3 H/V), for D/B up to 2.5 and H/V up to 0.4. Drained, Vesić's form without depth factors (unconfirmed)."},
	{Name: "zeevaert", Source: "Zeevaert, as used by Meneses de Anda (2017)",
		Doc: "The safety factor 5.7 cu over the net service pressure. Undrained, and for a net pressure above zero."},
	{Name: "terzaghi", Source: "Terzaghi (1943)", Doc: "The general equation with his shape factors, and Meyerhof's for inclination."},
	{Name: "meyerhof", Source: "Meyerhof (1963)", Doc: "The general equation with his shape, depth and inclination factors."},
	{Name: "hansen", Source: "Brinch Hansen (1970)", Doc: "The general equation with his shape, depth and inclination factors."},
	{Name: "vesic", Source: "Vesić (1975)", Doc: "The general equation with his shape, depth and inclination factors."},
}

// DefaultBearingMethod returns the code's own method.
func DefaultBearingMethod(code *model.Code) string {
	switch {
	case code.NTC():
		return "ntc"
	case code.Name == "aashto":
		return "aashto"
	}
	return "vesic"
}

// A bearingCase is what every method of bearing starts from.
type bearingCase struct {
	Base
	contact
	load      loading.Resultant
	undrained bool

	cohesion, friction float64 // cu and φu, or c and φ; degrees
	total, pore        float64 // at the base
	unitWeight         float64 // below the base: buoyant where drained and under water
}

// Bearing gives the verdict on the soil under a base, by the method of the calculation's case.
// A variable weight brings the resultant nearer the centre and the vertical, so the base is tried without it too.
func Bearing(c *checks.Calc, base Base, loads Loads, options *model.BearingOptions) {
	alternatives := loading.WithAndWithoutSteadying(loads.List)
	c.Worst(len(alternatives), func(i int, c *checks.Calc) {
		if i > 0 {
			c.Say("with the variable weights absent")
		}
		bear(c, base, Loads{alternatives[i], loads.Accidental}, options, i > 0)
	})
}

func bear(c *checks.Calc, base Base, loads Loads, options *model.BearingOptions, lightened bool) {
	method := c.Case().Method
	bySafety := method == "zeevaert" || !c.Design.Code.Factored.Value
	if method != "ntc" && method != "aashto" && method != "zeevaert" {
		bySafety = bySafetyFactor(c)
	} else if !bySafety && options.SafetyFactor.Given {
		c.Warnf(options.SafetyFactor, "it does not apply to the method %s, which takes the code's factors", method)
	}
	k := bearingCase{Base: base, undrained: base.undrained(options.Drainage)}
	whole := base.Whole(c)
	k.load = loading.Sum(c, whole, loads.List, loadFactors(c, bySafety, loads.Accidental).Of)
	var pressed bool
	if k.contact, pressed = base.reduce(c, k.load); !pressed {
		return
	}
	pressure := c.Step("q", "V / Aeff", k.load.Vertical/k.area, model.Stress)
	k.total = ground.Total(c, base.Profile, "pv", base.Depth)
	if !k.applies(c, method, pressure, whole, loads) {
		if lightened && method == "zeevaert" {
			c.NotNeeded("the lighter loads add no net pressure")
		}
		return
	}
	if k.strength(c, method, options.InfluenceDepth); c.Stopped() {
		return
	}
	if method == "zeevaert" {
		resisting := c.Step("resisting", "5.7 * cu", 5.7*k.cohesion, model.Stress)
		driving := c.Step("driving", "q - pv", pressure-k.total, model.Stress)
		c.Ratio(resisting, driving, c.Provision("FSrequired", c.Design.Code.Safety.Bearing, options.SafetyFactor), model.Stress)
		return
	}
	k.verdict(c, method, bySafety, pressure, c.Value("ultimate", k.ultimate(c, method), model.Stress))
}

// applies tests a method's range. For aashto it leaves the service loads' H/V in the case, as that method asks.
func (k *bearingCase) applies(c *checks.Calc, method string, pressure float64, whole loading.Base, loads Loads) bool {
	switch {
	case method == "zeevaert" && !k.undrained:
		c.NotApplicable("it is for undrained soil")
	case method == "zeevaert" && pressure <= k.total:
		c.NotApplicable("the net pressure is zero or less")
	case method == "aashto" && k.undrained && k.Depth/k.short > 2.5:
		c.NotApplicable("it holds for D/B up to 2.5")
	case method == "aashto" && k.undrained:
		service := loading.Total(whole, loads.List)
		if service.Vertical <= 0 || service.Horizontal() > 0.4*service.Vertical {
			c.NotApplicable("it holds for H/V up to 0.4")
			return false
		}
		k.load = service
		return true
	default:
		return true
	}
	return false
}

// drainedFriction leaves a clay with no drained strength out of a sand's mean: the check of the layers below covers it.
func (k *bearingCase) drainedFriction() ground.Parameter {
	friction := ground.Phi
	friction.Optional = func(soil *model.Soil) bool { return soil.Rock() || soil.Cohesive() && !k.soil().Cohesive() }
	return friction
}

// strength records the mean strength and weight of the ground that the failure would pass through.
func (k *bearingCase) strength(c *checks.Calc, method string, influenceDepth model.Quantity) {
	top := k.Depth
	bottom := top + c.InputOr("influenceDepth", influenceDepth, 0.7*k.short, "0.7 * B")
	textbook := method != "ntc" && method != "aashto" && method != "zeevaert"
	if k.undrained {
		if !k.soil().Cu.Given {
			c.Input("cu", k.soil().Cu)
		}
		if k.cohesion = ground.Mean(c, k.Profile, "cu", ground.Cu, top, bottom); textbook {
			k.friction = ground.Mean(c, k.Profile, "phi", ground.PhiU, top, bottom)
			k.unitWeight = ground.Mean(c, k.Profile, "gamma", ground.UnitWeight, top, bottom)
		}
		return
	}
	if !k.soil().Phi.Given {
		c.Input("phi", k.soil().Phi)
	}
	if k.friction = ground.Mean(c, k.Profile, "phi", k.drainedFriction(), top, bottom); method != "ntc" {
		k.cohesion = ground.Mean(c, k.Profile, "c", ground.Cohesion, top, bottom)
	}
	if density := k.soil().RelativeDensity; density.Given && c.Design.Code.NTC() {
		k.friction = looseFriction(c, k.friction, c.Input("Dr", density))
	}
	k.pore = ground.Pore(c, k.Profile, "u", top)
	k.unitWeight = ground.Mean(c, k.Profile, "gamma", ground.UnitWeight, top, bottom)
	if table := k.Profile.Water.Table; table.Given && table.Value < top+k.short {
		water := c.Step("gammaW", "the unit weight of water", k.Profile.WaterUnitWeight, model.UnitWeight)
		submerged := min(1, 1-(table.Value-top)/k.short)
		k.unitWeight = c.Step("gamma", "max(0, gamma - gammaW * min(1, 1 - (table - D) / B))", max(0, k.unitWeight-water*submerged), model.UnitWeight)
	}
}

// looseFriction is the NTC's reduction of tan φ for a sand that fails by local shear.
func looseFriction(c *checks.Calc, friction, density float64) float64 {
	formula, share := "min(1, max(0.67, 0.67 + 1.65 * (Dr - 0.5)))", min(1, max(0.67, 0.67+1.65*(density-0.5)))
	if c.Design.Code.Name == "ntc-2004" {
		capped := min(density, 2.0/3)
		formula, share = "min(1, 0.67 + min(Dr, 2/3) - 0.75 * min(Dr, 2/3)^2)", min(1, 0.67+capped-0.75*capped*capped)
	}
	c.Unconfirmed("the reduction of tan(phi) for a loose sand")
	c.Step("alpha", formula, share, model.Dimensionless)
	return c.Step("phi", "atan(alpha * tan(phi))", model.Degrees(math.Atan(share*math.Tan(model.Radians(friction)))), model.Angle)
}

// ultimate records the gross pressure at which the soil fails, as ultimate.
func (k *bearingCase) ultimate(c *checks.Calc, method string) float64 {
	switch {
	case method == "ntc" && k.undrained:
		nc := c.Found("Nc", "5.14 * (1 + 0.25 * min(D / B, 2) + 0.25 * aspect)", skempton(k.Depth/k.short, k.aspect()), model.Dimensionless)
		return c.Step("ultimate", "cu * Nc + pv", k.cohesion*nc+k.total, model.Stress)
	case method == "ntc":
		c.Unconfirmed("the shape factors sq and sgamma of the NTC's drained bearing")
		tan := math.Tan(model.Radians(k.friction))
		nq := prandtlNq(c, k.friction)
		ngamma := c.Found("Ngamma", "2 * (Nq + 1) * tan(phi)", 2*(nq+1)*tan, model.Dimensionless)
		sq := c.Step("sq", "1 + aspect * tan(phi)", 1+k.aspect()*tan, model.Dimensionless)
		sgamma := c.Step("sgamma", "1 - 0.4 * aspect", 1-0.4*k.aspect(), model.Dimensionless)
		return c.Step("ultimate", "(pv - u) * (Nq * sq - 1) + gamma * B * Ngamma * sgamma / 2 + pv",
			(k.total-k.pore)*(nq*sq-1)+k.unitWeight*k.short*ngamma*sgamma/2+k.total, model.Stress)
	case method == "aashto" && k.undrained:
		slant := c.Step("slant", "the unfactored horizontal load over the vertical", k.load.Horizontal()/k.load.Vertical, model.Dimensionless)
		nc := c.Found("Nc", "5 * (1 + 0.2 * D / B) * (1 + 0.2 * aspect) * (1 - 1.3 * slant)",
			5*(1+0.2*k.Depth/k.short)*(1+0.2*k.aspect())*(1-1.3*slant), model.Dimensionless)
		return c.Step("ultimate", "cu * Nc + pv", k.cohesion*nc+k.total, model.Stress)
	}
	return k.general(c, method)
}

// skempton is the NTC's undrained bearing factor, from D/B and B/L.
func skempton(embedment, aspect float64) float64 {
	return 5.14 * (1 + 0.25*min(embedment, 2) + 0.25*aspect)
}

func (k *bearingCase) verdict(c *checks.Calc, method string, bySafety bool, pressure, ultimate float64) {
	code := &c.Design.Code
	if bySafety {
		required := c.Provision("FSrequired", code.Safety.Bearing, c.Options.SafetyFactor)
		c.Compare(pressure, c.Step("allowable", "ultimate / FSrequired", ultimate/required, model.Stress), model.Stress)
		c.Safety(c.Step("FS", "ultimate / q", ultimate/pressure, model.Dimensionless), required)
		return
	}
	usual, aashto := code.Resistance.Bearing, code.Resistance.AashtoBearing
	if !k.undrained {
		usual, aashto = code.Resistance.BearingDrained, code.Resistance.AashtoBearingDrained
	}
	if method == "aashto" || code.Name == "aashto" {
		factor := k.resistanceFactor(c, aashto)
		c.Compare(pressure, c.Step("capacity", "FR * ultimate", factor*ultimate, model.Stress), model.Stress)
		return
	}
	factor := k.resistanceFactor(c, usual)
	// A steep inclination can leave less than pv, which the factor must not raise.
	capacity := min(ultimate, (ultimate-k.total)*factor+k.total)
	c.Compare(pressure, c.Step("capacity", "min(ultimate, (ultimate - pv) * FR + pv)", capacity, model.Stress), model.Stress)
}

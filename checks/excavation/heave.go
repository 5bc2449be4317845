package excavation

import (
	"math"
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
)

var basalHeave = &checks.Check{
	ID:    "basal-heave",
	Kinds: kinds,
	Doc:   "The weight of the ground around against the undrained bearing capacity of the clay under the floor.",
	Methods: []checks.Method{
		{Name: "ntc", Doc: "pv + q against 0.7 cb × 5.14 (1 + 0.25 H/W + 0.25 W/L). Under asd, the ratio without the 0.7 is a safety factor.", Source: "NTC Foundations 2017"},
		{Name: "terzaghi", Doc: "(5.14 cb + 2 c1 H/B) / (pv + q).", Source: "Terzaghi, in Tamez 2001"},
		{Name: "zeevaert", Doc: "5.7 cb / (pv + q).", Source: "Zeevaert 1983"},
		{Name: "skempton", Doc: "5.14 (1 + 0.2 H/B)(1 + 0.2 B/L) cb / (pv + q).", Source: "Skempton 1951"},
		{Name: "tamez", Doc: "[5.14 (1 + 0.2 H/B) cb + 2 cp Hp/B + 2 Mr/hm²] / (pv + q), from the wall's toe.", Source: "Tamez 2001"},
		{Name: "tamez-3d", Doc: "The same, with (1 + 0.2 B/L) on the first term.", Source: "Tamez 2001"},
		{Name: "demeneghi", Doc: "[5.14 cb + c1 (H + α Hp)/B] / (pv + q), from the wall's toe.", Source: "Deméneghi 2015"},
		{Name: "demeneghi-3d", Doc: "The same, with (1 + 0.24 B/L) on the first term and 2 c1 H/L added.", Source: "Deméneghi 2015"},
	},
	Run: func(p *checks.Pass) {
		methods := p.Methods("ntc")
		for _, s := range pits(p) {
			for _, method := range methods {
				s.result(p, method, "", func(c *checks.Calc) { s.checkHeave(c, method) })
			}
		}
	},
}

// A mechanism is the block of ground that sinks beside the pit, and the clay that it squeezes into it.
type mechanism struct {
	pit
	start, reach        float64 // the depths between which the strength is averaged
	h, b, width, length float64
	cb, load            float64
}

func (s pit) checkHeave(c *checks.Calc, name string) {
	method := heaveMethods[name]
	start := s.Dug
	if method.fromToe && s.Wall.Continuous() {
		start = s.Wall.Toe.Value
	}
	switch {
	case method.needsSupport && !s.Wall.Continuous():
		c.NotApplicable("it needs a continuous wall")
		return
	case method.needsSupport && s.lowest() == nil:
		c.NotApplicable("it needs a strut or slab in place")
		return
	case !s.canHeave(start):
		c.NotNeeded("there is no clay or silt that could be squeezed in under the floor")
		return
	}
	s.warnOfBareSides(c)
	m := s.mechanism(c, start, &s.Checks.BasalHeave)
	found := method.balance(c, m)
	allowed := m.judge(c, name, found)
	m.warnOfWeakTop(c, found, allowed)
	c.Draw(m.figure)
}

// firmBelow returns the depth of the firm ground that bounds a mechanism. Once that is passed, only rock bounds it.
func (s pit) firmBelow(start float64) float64 {
	if firm := s.Profile.Firm(); firm > start+tolerance {
		return firm
	}
	parts := s.Profile.Between(start, s.Profile.Bottom())
	if i := slices.IndexFunc(parts, func(part model.Slice) bool { return part.Soil.Rock() }); i >= 0 {
		return parts[i].Top
	}
	return s.Profile.Bottom()
}

func (s pit) canHeave(start float64) bool {
	shorter, _ := s.Sides()
	firm := s.firmBelow(start)
	reach := s.Checks.BasalHeave.InfluenceDepth.Or(min(shorter/math.Sqrt2, firm-start))
	return firm > start+tolerance && thicknessOf(s.Profile.Between(start, start+reach), (*model.Soil).Cohesive) > 0
}

// mechanism records the size of the mechanism that starts at a depth, the strength along it and its load.
func (s pit) mechanism(c *checks.Calc, start float64, options *model.BasalHeaveOptions) mechanism {
	m := mechanism{pit: s, start: start, h: s.depth(c, "H", s.Dug)}
	m.width, m.length = s.sides(c)
	from := "H"
	if start != s.Dug {
		from = "toe"
		c.Input(from, s.Wall.Toe)
	}
	firm := s.firmBelow(start)
	if firm == s.Profile.Firm() {
		c.InputOr("firm", s.Profile.FirmDepth, firm, "the top of rock, or the bottom of the profile")
	} else {
		c.Notef("the mechanism starts below the firm depth, so it reaches down to rock or to the bottom of the profile")
		c.Step("firm", "the top of rock, or the bottom of the profile", firm, model.Length)
	}
	m.b = c.Found("B", "min(W, sqrt(2) * (firm - "+from+"))", min(m.width, math.Sqrt2*(firm-start)), model.Length)
	if options.InfluenceDepth.Given {
		m.reach = start + c.Input("D", options.InfluenceDepth)
	} else {
		m.reach = start + c.Step("D", "B / sqrt(2)", m.b/math.Sqrt2, model.Length)
	}
	m.cb = c.Value("cb", ground.Mean(c, s.Profile, "cb", ground.Cu, start, m.reach), model.Stress)
	m.load = m.recordLoad(c)
	return m
}

// recordLoad records as p the pressure that the ground around puts on the level of the floor.
func (m mechanism) recordLoad(c *checks.Calc) float64 {
	load, terms := ground.Total(c, m.Profile, "pv", m.h)+m.surcharge(c, "q"), "pv + q"
	if len(m.Strips) > 0 {
		m.recordStrips(c)
		c.Assumed("strips of load count as their greatest mean over the top of the sinking block")
		load += c.Step("qs", "the strips' greatest mean over the block", m.stripMean(min(m.h, m.b/math.Sqrt2), m.b), model.Stress)
		terms += " + qs"
	}
	if len(m.Fills) > 0 {
		load -= c.Step("pf", "the weight of the fill", m.insideStress(m.Dug), model.Stress)
		terms += " - pf"
	}
	if m.Berm != nil {
		c.Notef("the berm's weight is not counted against heave")
	}
	return c.Step("p", terms, load, model.Stress)
}

// judge gives the verdict, and returns the least ratio of resistance to load that passes.
func (m mechanism) judge(c *checks.Calc, method string, found balance) float64 {
	code, options := &c.Design.Code, &m.Checks.BasalHeave
	resisting := c.Step("resisting", found.formula, found.nc*m.cb+found.extra, model.Stress)
	if method != "ntc" || !code.Resistance.Heave.Given && !options.ResistanceFactor.Given {
		required := m.requiredFactor(c)
		c.Step("driving", found.drivingFormula, found.driving, model.Stress)
		c.Ratio(resisting, found.driving, required, model.Stress)
		return required
	}
	factor := c.Provision("FR", code.Resistance.Heave, options.ResistanceFactor)
	if code.Name == "ntc-2004" && len(m.Neighbours) > 0 && !options.ResistanceFactor.Given {
		c.Warnf(options.ResistanceFactor, "the 2004 code may ask for 0.6 beside buildings that settlement could damage (unconfirmed)")
	}
	capacity, allowed := c.Step("capacity", "FR * resisting", factor*resisting, model.Stress), 1/factor
	if options.SafetyFactor.Given || options.OpenFor.Given { // the design asks for more than the code
		required := m.requiredFactor(c)
		allowed = max(allowed, required)
		capacity = c.Step("capacity", "min(capacity, resisting / FSreq)", min(capacity, resisting/required), model.Stress)
	}
	c.Compare(found.driving, capacity, model.Stress)
	return allowed
}

// requiredFactor records the least safety factor as FSreq. Waiting stages can raise it, but only openFor can lower it.
func (m mechanism) requiredFactor(c *checks.Calc) float64 {
	options, usual := &m.Checks.BasalHeave, c.Design.Code.Safety.Heave
	open := max(m.Open, options.OpenFor.Value)
	if options.SafetyFactor.Given || !options.OpenFor.Given && factorForTime(open) <= usual.Value.Value {
		return c.Provision("FSreq", usual, options.SafetyFactor)
	}
	c.Step("t", "how long the floor stays open", open, model.Time)
	return c.Step("FSreq", "by that time, from Tamez (2001)", factorForTime(open), model.Dimensionless)
}

// factorForTime is Tamez's (2001) least safety factor for a floor that stays open so many seconds (table 3.1).
func factorForTime(seconds float64) float64 {
	switch days := seconds / 86400; {
	case days < 1:
		return 1.4
	case days < 15:
		return 1.5
	case days < 45:
		return 1.6
	case days < 90:
		return 1.7
	case days <= 180:
		return 1.8
	}
	return 2
}

// warnOfWeakTop warns when the floor passes only because the mean takes in stronger soil deeper down.
func (m mechanism) warnOfWeakTop(c *checks.Calc, found balance, allowed float64) {
	holds := func(cb float64) bool { return found.nc*cb+found.extra >= allowed*found.driving }
	if c.Stopped() || c.Compared(c.Case().Method) || !holds(m.cb) {
		return
	}
	var sum, thickness float64
	for _, part := range m.Profile.Between(m.start, m.reach) {
		if !part.Soil.Cu.Given {
			continue
		}
		sum += (part.Soil.Cu.Value + part.Soil.Gradient.Cu.Value*(part.Middle()-part.Layer.Top)) * part.Thickness()
		thickness += part.Thickness()
		if part.Soil.Cohesive() && !holds(sum/thickness) {
			c.Warnf(part.Layer, "basal-heave passes on a mean strength that hides this weak layer: with an influenceDepth that ends at its bottom, it fails")
			return
		}
	}
}

package excavation

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
)

// prandtl is π + 2, rounded as the methods print it.
const prandtl = 5.14

// A balance is a resistance, nc cb + extra, and the pressure that it must hold.
type balance struct {
	nc, extra, driving      float64
	formula, drivingFormula string
}

type heaveMethod struct {
	fromToe, needsSupport bool
	balance               func(*checks.Calc, mechanism) balance
}

var heaveMethods = map[string]heaveMethod{
	"ntc":          {balance: ntcHeave},
	"terzaghi":     {balance: terzaghiHeave},
	"zeevaert":     {balance: zeevaertHeave},
	"skempton":     {balance: skemptonHeave},
	"tamez":        {true, true, func(c *checks.Calc, m mechanism) balance { return tamezHeave(c, m, false) }},
	"tamez-3d":     {true, true, func(c *checks.Calc, m mechanism) balance { return tamezHeave(c, m, true) }},
	"demeneghi":    {true, false, func(c *checks.Calc, m mechanism) balance { return demeneghiHeave(c, m, false) }},
	"demeneghi-3d": {true, false, func(c *checks.Calc, m mechanism) balance { return demeneghiHeave(c, m, true) }},
}

// resists records Nc, and returns the balance of Nc cb and a further resistance against the whole load.
func (m mechanism) resists(c *checks.Calc, ncFormula string, nc float64, extraFormula string, extra float64) balance {
	return balance{c.Found("Nc", ncFormula, nc, model.Dimensionless), extra, m.load, "Nc * cb" + extraFormula, "p"}
}

// sideStrength records as c1 the mean strength above the floor. Sand and rock alone count for none.
func (m mechanism) sideStrength(c *checks.Calc) float64 {
	return m.meanStrength(c, "c1", 0, m.h)
}

func (s pit) meanStrength(c *checks.Calc, symbol string, top, bottom float64) float64 {
	counts := func(soil *model.Soil) bool { return !ground.Cu.Omits(soil) }
	if thicknessOf(s.Profile.Between(top, bottom), counts) == 0 {
		return c.Step(symbol, "no soil there has an undrained strength", 0, model.Stress)
	}
	return ground.Mean(c, s.Profile, symbol, ground.Cu, top, bottom)
}

// ntcHeave is Nc = 5.14 (1 + 0.25 H/W + 0.25 W/L), with H/W at most 2 (NTC Foundations; eq. 3.82).
func ntcHeave(c *checks.Calc, m mechanism) balance {
	formula := "5.14 * (1 + 0.25 * min(H / W, 2) + 0.25 * W / L)"
	if math.IsInf(m.length, 1) {
		formula = "5.14 * (1 + 0.25 * min(H / W, 2))"
	}
	return m.resists(c, formula, prandtl*(1+0.25*min(m.h/m.width, 2)+0.25*m.width/m.length), "", 0)
}

// terzaghiHeave is 5.14 cb + 2 c1 H/B, in plane strain (Terzaghi, as Tamez 2001 gives it; eq. 3.45).
func terzaghiHeave(c *checks.Calc, m mechanism) balance {
	return m.resists(c, "5.14", prandtl, " + 2 * c1 * H / B", 2*m.sideStrength(c)*m.h/m.b)
}

// zeevaertHeave is 5.7 cb, against the load less any shear on the side of the block (Zeevaert 1983; eqs. 3.49, 3.50).
func zeevaertHeave(c *checks.Calc, m mechanism) balance {
	found := m.resists(c, "5.7", 5.7, "", 0)
	if m.Checks.BasalHeave.SideShear.Value {
		found.driving -= m.sideStrength(c) * m.h / m.b
		found.drivingFormula = "p - c1 * H / B"
	}
	return found
}

// skemptonHeave is Nc = 5.14 (1 + 0.2 H/B)(1 + 0.2 B/L) (Skempton 1951; eq. 3.48).
func skemptonHeave(c *checks.Calc, m mechanism) balance {
	formula, nc := m.skemptonFactor(c, true)
	return m.resists(c, formula, nc, "", 0)
}

// skemptonFactor holds H/B to 2.5, and takes no account of the ends of a pit longer than 4 B.
func (m mechanism) skemptonFactor(c *checks.Calc, ends bool) (string, float64) {
	formula, nc := "5.14 * (1 + 0.2 * min(H / B, 2.5))", prandtl*(1+0.2*min(m.h/m.b, 2.5))
	switch {
	case !ends:
	case m.b/m.length < 0.25:
		c.Notef("the pit is over four times as long as the mechanism is wide, so its ends do not help")
	default:
		formula, nc = formula+" * (1 + 0.2 * B / L)", nc*(1+0.2*m.b/m.length)
	}
	return formula, nc
}

// tamezHeave adds to Skempton's the adhesion on the embedded wall and its bending, 2 cp Hp/B + 2 Mr/hm² (Tamez 2001; eqs. 3.55, 3.57).
func tamezHeave(c *checks.Calc, m mechanism, ends bool) balance {
	toe := c.Input("toe", m.Wall.Toe)
	embedment := c.Step("Hp", "toe - H", toe-m.h, model.Length)
	cp := m.meanStrength(c, "cp", m.h, toe)
	hm := c.Step("hm", "toe - zs", toe-c.Input("zs", m.lowest().Depth), model.Length)
	extra := 2*cp*embedment/m.b + 2*m.momentCapacity(c)/(hm*hm)
	formula, nc := m.skemptonFactor(c, ends)
	return m.resists(c, formula, nc, " + 2 * cp * Hp / B + 2 * Mr / hm^2", extra)
}

// demeneghiHeave is 5.14 cb + c1 (H + α Hp)/B. The ends add 0.24 B/L to the first term, and 2 c1 H/L
// (Deméneghi 2015; eqs. 3.65, 3.81).
func demeneghiHeave(c *checks.Calc, m mechanism, ends bool) balance {
	embedment := c.Step("Hp", "the continuous wall below the floor", m.start-m.h, model.Length)
	c1, alpha := m.sideStrength(c), c.InputOr("alpha", m.Checks.BasalHeave.Alpha, 1, "")
	formula, extra := " + c1 * (H + alpha * Hp) / B", c1*(m.h+alpha*embedment)/m.b
	if !ends || math.IsInf(m.length, 1) {
		return m.resists(c, "5.14", prandtl, formula, extra)
	}
	return m.resists(c, "5.14 * (1 + 0.24 * B / L)", prandtl*(1+0.24*m.b/m.length), formula+" + 2 * c1 * H / L", extra+2*c1*m.h/m.length)
}

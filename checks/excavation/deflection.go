package excavation

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/numeric"
	"github.com/geocue/geocue/eval/model"
)

// deflection records the wall's largest movement: given, from finite elements, or estimated.
// Only finite elements give the area that it sweeps; otherwise that is zero.
func (s pit) deflection(c *checks.Calc, soil setting) (largest, area float64) {
	var formula string
	switch options := &s.Checks.GroundMovement; {
	case options.Analysis.Given:
		var found bool
		if largest, area, found = numeric.WallDeflection(c, options.Analysis, s.stage.Name.Value); !found {
			return math.NaN(), math.NaN()
		}
		formula = "analysed"
		c.Step(formula, "the wall's largest deflection, by finite elements", largest, model.Length)
	case options.Deflection.Given:
		c.Assumed("the given deflection is that of the deepest stage, and grows in proportion to the depth")
		deepest := c.Step("Hmax", "the deepest stage", finished(s.Excavation).Dug, model.Length)
		formula, largest = "given * H / Hmax", c.Input("given", options.Deflection)*s.Dug/deepest
	default:
		formula, largest = s.estimate(c, soil)
	}
	here := c.Value("deflection", s.nearCorner(c, "deflection", formula, largest), model.Length)
	if area > 0 {
		area = c.Step("area", "swept by the wall in the analysis, times any PSR", area*here/largest, model.Area)
	}
	return here, area
}

// estimate is δ/H = 2.17 S^−0.143 FS^−1.55 %, a fit to Clough and O'Rourke's (1990) chart for a propped wall over clay,
// for FS from 0.9 to 3. Elsewhere it is the 0.2 % of sand or the 0.5 % of clay (Ou 2006; eq. 3.100).
func (s pit) estimate(c *checks.Calc, soil setting) (formula string, deflection float64) {
	if s.lowest() == nil {
		c.Warnf(s.Wall, "the estimate of its deflection comes from propped walls, and a cantilever can move more; give a deflection or an analysis")
	}
	switch {
	case soil == sand:
		formula, deflection = "0.002 * H", 0.002*s.Dug
	case s.lowest() == nil || !s.canHeave(s.Dug):
		formula, deflection = "0.005 * H", 0.005*s.Dug
	default:
		c.Unconfirmed("the deflection is 2.17 S^-0.143 FS^-1.55 %% of the depth, a fit to Clough and O'Rourke's chart")
		stiffness, factor := s.systemStiffness(c), s.heaveFactor(c)
		if factor < 0.9 {
			c.Fail("the floor heaves, so the ground's movement has no bound")
		}
		formula = "0.0217 * S^(-0.143) * min(FSheave, 3)^(-1.55) * H"
		deflection = 0.0217 * math.Pow(stiffness, -0.143) * math.Pow(min(factor, 3), -1.55) * s.Dug
	}
	return formula, deflection
}

// systemStiffness records S = EI / (γw h⁴), with h the mean distance between supports, the floor included (eq. 3.101).
func (s pit) systemStiffness(c *checks.Calc) float64 {
	wall := &s.Wall
	var rigidity float64
	if wall.EI.Given || !wall.Thickness.Given && !wall.E.Given {
		rigidity = c.Input("EI", wall.EI)
	} else {
		rigidity = c.Step("EI", "E * t^3 / 12", c.Input("E", wall.E)*math.Pow(c.Input("t", wall.Thickness), 3)/12, wall.EI.Unit)
	}
	spans, above := 0, s.Supports[0].Depth.Value
	for _, support := range s.Supports {
		if support.Depth.Value > above+tolerance {
			spans, above = spans+1, support.Depth.Value
		}
	}
	if s.Floor > above+tolerance {
		spans++
	}
	top := s.Supports[0].Depth.Value
	spacing := (s.Floor - top) / float64(max(1, spans))
	c.Step("h", "the mean distance between the supports and the floor, at least the length above them", max(spacing, top), model.Length)
	water := c.Step("gammaW", "of water", s.Profile.WaterUnitWeight, model.UnitWeight)
	return c.Found("S", "EI / (gammaW * h^4)", rigidity/(water*math.Pow(max(spacing, top), 4)), model.Dimensionless)
}

// heaveFactor records Terzaghi's safety factor against basal heave, on which the charts are drawn.
// Fill does not undo a movement, so it is left out.
func (s pit) heaveFactor(c *checks.Calc) float64 {
	unfilled := *s.ExcavationState
	unfilled.Fills, s.ExcavationState = nil, &unfilled
	m := s.mechanism(c, s.Dug, &s.Checks.BasalHeave)
	found := terzaghiHeave(c, m)
	return c.Found("FSheave", "("+found.formula+") / p", (found.nc*m.cb+found.extra)/found.driving, model.Dimensionless)
}

// sweptArea records the area of a deflected wall: a parabola if it is propped, and a triangle if not.
func (s pit) sweptArea(c *checks.Calc, deflection float64) float64 {
	height := c.Step("Hw", "the height that deflects", s.Wall.Toe.Or(s.Dug), model.Length)
	c.Assumed("a propped wall deflects as a parabola, and a cantilever as a triangle")
	if s.lowest() == nil {
		return c.Step("area", "deflection * Hw / 2", deflection*height/2, model.Area)
	}
	return c.Step("area", "2 / 3 * deflection * Hw", 2*deflection*height/3, model.Area)
}

// nearCorner records a movement in plane strain, times any plane-strain ratio (eq. 3.102).
func (s pit) nearCorner(c *checks.Calc, symbol, formula string, movement float64) float64 {
	switch option := &s.Checks.GroundMovement.PlaneStrainRatio; {
	case option.Number.Given:
		formula, movement = "PSR * "+formula, movement*c.Value("PSR", c.Input("PSR", option.Number), model.Dimensionless)
	case option.Method.Given:
		formula, movement = "PSR * "+formula, movement*s.finno(c)
	default:
		c.Assumed("the corners are not counted on to lessen the movement")
	}
	return c.Step(symbol, formula, movement, model.Length)
}

// finno is PSR = 1 − exp(−k C L/H) + 0.05 (L/W − 1) at the middle of the longer side, with k = 1 − 0.0001 S
// and C = 1 − 0.5 (1.8 − FS), for a propped wall in clay (Finno, Blackburn and Roboski 2007).
func (s pit) finno(c *checks.Calc) float64 {
	const outside = "Finno's equation is for a propped wall of usual stiffness in a pit with ends, over clay"
	if s.lowest() == nil || !s.Length.Given || !s.canHeave(s.Dug) {
		return c.Found("PSR", outside, 1, model.Dimensionless)
	}
	c.Unconfirmed("the plane-strain ratio is by Finno's (2007) equation")
	k := c.Step("k", "1 - 0.0001 * S", 1-0.0001*s.systemStiffness(c), model.Dimensionless)
	shape := c.Step("C", "1 - 0.5 * (1.8 - FSheave)", 1-0.5*(1.8-s.heaveFactor(c)), model.Dimensionless)
	if k < 0.5 { // the ratio would fall to zero for a very stiff system
		return c.Found("PSR", outside, 1, model.Dimensionless)
	}
	width, length := s.sides(c)
	ratio := 1 - math.Exp(-k*shape*length/s.Dug) + 0.05*(length/width-1)
	return c.Found("PSR", "min(1 - exp(-k * C * L / H) + 0.05 * (L / W - 1), 1)", min(ratio, 1), model.Dimensionless)
}

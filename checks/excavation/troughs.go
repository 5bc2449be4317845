package excavation

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

// trough records a method's settlement behind the wall. It is nil if the method does not apply, or meets an error.
func (s pit) trough(c *checks.Calc, method string) trough {
	options := &s.Checks.GroundMovement
	if method != "peck" && method != "romo" && !s.Wall.Given && !options.Deflection.Given && !options.Analysis.Given {
		c.NotApplicable("it starts from the wall's deflection; with no wall, give a deflection or use peck")
		return nil
	}
	s.depth(c, "H", s.Dug)
	if s.Wells.Given {
		c.Warnf(s.Wells, "ground-movement leaves out the consolidation that dewatering causes outside the pit")
	}
	t := troughs[method](s, c)
	if c.Stopped() {
		return nil
	}
	return t
}

var troughs = map[string]func(pit, *checks.Calc) trough{
	"clough-orourke": pit.cloughORourke, "ou-hsieh": pit.ouHsieh, "bowles": pit.bowles, "peck": pit.peckTrough, "romo": pit.romo,
}

// A setting is the sort of ground that the empirical charts tell apart.
type setting int

const (
	sand setting = iota
	stiffClay
	softClay
)

// setting calls a clay soft if γH/cu is over 4 beside the cut or under it, or if cu is under 50 kPa in either place.
func (s pit) setting(c *checks.Calc) setting {
	const stiff = 50 // kPa
	number, cb, _ := s.baseNumber(c)
	soft := number > 4
	if s.inSand() && !soft {
		c.Notef("the ground counts as sand")
		return sand
	}
	if !s.inSand() {
		beside := s.stabilityNumber(c)
		soft = soft || cb > 0 && cb < stiff || beside > 4 || s.Profile.TotalStress(s.Dug)/beside < stiff
	}
	c.Unconfirmed("a clay counts as soft if its cu is under 50 kPa, or γH/cu over 4, beside the cut or under it")
	if soft {
		c.Notef("the ground counts as soft clay")
		return softClay
	}
	c.Notef("the ground counts as stiff clay")
	return stiffClay
}

// cloughShapes holds Clough and O'Rourke's (1990) envelopes, as distance over H and settlement over the largest.
var cloughShapes = [...]trough{sand: {{0, 1}, {2, 0}}, stiffClay: {{0, 1}, {3, 0}}, softClay: {{0, 1}, {0.75, 1}, {2, 0}}}

func (s pit) cloughORourke(c *checks.Calc) trough {
	soil := s.setting(c)
	return cloughShapes[soil].scaled(s.Dug, s.settlementFromWall(c, soil))
}

// settlementFromWall is a share of the wall's largest deflection (Ou 2006; eq. 3.99).
func (s pit) settlementFromWall(c *checks.Calc, soil setting) float64 {
	deflection, _ := s.deflection(c, soil)
	given := s.Checks.GroundMovement.SettlementRatio
	if soil == softClay && !given.Given {
		c.Notef("in very soft clay the settlement can pass the deflection; settlementRatio sets their ratio")
	}
	return c.Step("dv", "ratio * deflection", c.InputOr("ratio", given, 0.75, "")*deflection, model.Length)
}

// ouHsieh spreads the trough over twice PIZ = max(min(2H, firm), min(firm, W)) (Ou and Hsieh 2000; eqs. 3.96 to 3.98).
// The second term is the reach of basal heave, so it counts only over clay.
func (s pit) ouHsieh(c *checks.Calc) trough {
	soil := s.setting(c)
	largest := s.settlementFromWall(c, soil)
	firm := c.InputOr("firm", s.Profile.FirmDepth, s.Profile.Firm(), "the top of rock, or the bottom of the profile")
	formula, zone := "min(2 * H, firm)", min(2*s.Dug, firm)
	if s.canHeave(s.Dug) {
		width, _ := s.sides(c)
		formula, zone = "max(min(2 * H, firm), min(firm, W))", max(zone, min(firm, width))
	}
	c.Found("PIZ", formula, zone, model.Length)
	c.Unconfirmed("Ou and Hsieh's trough has a sixth of its depth at PIZ, and if concave half of it at the wall")
	usual := "spandrel"
	if soil != sand && s.lowest() != nil {
		usual = "concave"
	}
	if c.Choice(s.Checks.GroundMovement.Shape, usual) == "concave" {
		return trough{{0, 0.5}, {1.0 / 3, 1}, {1, 1.0 / 6}, {2, 0}}.scaled(zone, largest)
	}
	return trough{{0, 1}, {1, 1.0 / 6}, {2, 0}}.scaled(zone, largest)
}

// bowles is a parabola that starts at 4 ad / D and ends level at D = (H + Hd) tan(45° − φ/2), where Hd is W in clay
// and 0.5 W tan(45° + φ/2) in sand (Bowles 1996, after Caspe; eqs. 3.92 to 3.94).
func (s pit) bowles(c *checks.Calc) trough {
	deflection, area := s.deflection(c, s.setting(c))
	if area == 0 {
		area = s.sweptArea(c, deflection)
	}
	width, _ := s.sides(c)
	var extent float64
	if s.inSand() {
		root := math.Sqrt(rankineActive(s.sandFriction(c)))
		below := c.Step("Hd", "0.5 * W * tan((45 deg) + phi / 2)", 0.5*width/root, model.Length)
		extent = c.Step("D", "(H + Hd) * tan((45 deg) - phi / 2)", (s.Dug+below)*root, model.Length)
	} else {
		extent = c.Step("D", "H + W", s.Dug+width, model.Length)
	}
	const pieces = 200
	parabola := make(trough, pieces+1)
	for i := range parabola {
		x := float64(i) / pieces
		parabola[i] = checks.Point{x, (1 - x) * (1 - x)}
	}
	return parabola.scaled(extent, c.Step("dv", "4 * area / D", 4*area/extent, model.Length))
}

// peckTrough is the outer boundary of a zone of Peck's (1969) chart. Zone III has none, so there the method gives no bound.
func (s pit) peckTrough(c *checks.Calc) trough {
	c.Unconfirmed("Peck's zone I ends at 1 %% of H and 2H, and zone II at 2 %% and 4H")
	given, usual := s.Checks.GroundMovement.Zone, "I"
	if !given.Given && s.setting(c) == softClay {
		usual = "II"
		if number, _, _ := s.baseNumber(c); number > prandtl {
			usual = "III"
		}
	}
	switch c.Choice(given, usual) {
	case "I":
		return trough{{0, 1}, {2, 0}}.scaled(s.Dug, s.nearCorner(c, "dv", "0.01 * H", 0.01*s.Dug))
	case "II":
		return trough{{0, 1}, {4, 0}}.scaled(s.Dug, s.nearCorner(c, "dv", "0.02 * H", 0.02*s.Dug))
	}
	c.NotApplicable("in zone III, with the floor near failure, the settlement is over 2 %% of the depth and the chart gives no bound")
	return nil
}

// romo is H (δv/H) αHe αSu αrsa, for a diaphragm wall in clay (Romo, Rodríguez and Magaña 1994; eq. 3.91).
func (s pit) romo(c *checks.Calc) trough {
	if s.inSand() {
		c.NotApplicable("it is for clay, and the cut is mostly in sand")
		return nil
	}
	charts := &s.Checks.GroundMovement.Romo
	if !charts.Given {
		c.Errorf(charts, "it is missing: the method romo needs the readings of its charts")
		return nil
	}
	share := c.Input("base", charts.Base) * c.Input("aHe", charts.Depth) * c.Input("aSu", charts.Strength) * c.Input("arsa", charts.Stiffness)
	largest := s.nearCorner(c, "dv", "H * base * aHe * aSu * arsa", s.Dug*share)
	if len(charts.Profile) == 0 {
		c.Assumed("with no profile from its chart, romo takes the trough of clough-orourke")
		return cloughShapes[s.setting(c)].scaled(s.Dug, largest)
	}
	var given trough
	for _, point := range charts.Profile {
		given = append(given, checks.Point{point[0].Value, point[1].Value})
	}
	return given.scaled(s.Dug, largest)
}

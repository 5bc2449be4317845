package excavation

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
)

// An embedment is the soil in front of the wall, from the floor down to the toe.
type embedment struct {
	pit
	pivot, toe float64
	sandy      bool
	strata     []stratum
	share      float64 // of the wall's length that bears on the soil
	berm       float64 // as a pressure on the floor
}

func (s pit) embeddedInSand() bool {
	parts := s.inside(max(s.Wall.Toe.Value, s.Floor+1e-3))
	return thicknessOf(parts, (*model.Soil).Cohesive) == 0 && thicknessOf(parts, (*model.Soil).Granular) > 0
}

// embedment records the soil that holds a wall from turning about a depth.
func (s pit) embedment(c *checks.Calc, pivot float64) embedment {
	if len(s.Analyses) == 0 {
		c.Warnf(s.Wall, "the hand checks leave out the wall's bending; an analysis under fem checks it")
	}
	e := embedment{pit: s, pivot: pivot, toe: c.Input("toe", s.Wall.Toe), sandy: s.embeddedInSand(), share: 1}
	c.Found("Hp", "toe - H", e.toe-s.depth(c, "H", s.Floor), model.Length)
	e.strata = strata(c, s.inside(e.toe), e.sandy)
	for _, t := range e.strata {
		c.Input(ground.Of("gamma", t.Soil), t.Soil.UnitWeight)
	}
	if !s.Wall.Continuous() {
		e.share = s.pileShare(c)
	}
	if s.Berm != nil && s.Berm.Top.Value < s.Floor && len(e.strata) > 0 {
		e.berm = e.bermPressure(c)
	}
	return e
}

// pileShare records the share of a soldier pile wall that bears on the soil. Piles that are not yet sized
// count as the narrowest and the farthest apart of usual practice.
func (s pit) pileShare(c *checks.Calc) float64 {
	const narrowest, farthest = 0.25, 3.0 // m
	c.Unconfirmed("below the floor, a soldier pile bears on three times its width (Broms 1964)")
	if !s.Wall.PileWidth.Given || !s.Wall.Spacing.Given {
		c.Warnf(s.Wall, "give the pileWidth and the spacing of the soldier piles; toe takes them as narrow and far apart")
	}
	width := c.InputOr("b", s.Wall.PileWidth, narrowest, "the narrowest usual pile")
	spacing := c.InputOr("s", s.Wall.Spacing, farthest, "the widest usual spacing")
	return c.Step("share", "min(3 * b / s, 1)", min(3*width/spacing, 1), model.Dimensionless)
}

// behind returns the pressure on the back of the wall, from a depth down.
func (e embedment) behind(c *checks.Calc, top float64) diagram {
	return e.driving(c, top, e.sandy).scaledBelow(e.Floor, e.share)
}

// bermPressure records the even pressure on the soil that fails which has the same moment about the wall as the berm.
// The berm's own strength is not counted.
func (e embedment) bermPressure(c *checks.Calc) float64 {
	c.Assumed("the berm holds the wall by its weight alone")
	top, width := c.Input("bermTop", e.Berm.Top), c.Input("bermWidth", e.Berm.Width)
	rise := math.Tan(model.Radians(c.Input("bermAngle", e.Berm.Angle)))
	reach := 0.0
	for _, t := range e.strata {
		reach += t.Thickness() / math.Sqrt(rankineActive(t.phi))
	}
	if e.pivot < e.toe && !e.sandy {
		reach = max(reach, math.Sqrt(math.Pow(e.toe-e.pivot, 2)-math.Pow(e.Floor-e.pivot, 2)))
	}
	if c.Step("reach", "of the soil that fails, along the floor", reach, model.Length); c.Stopped() {
		return math.NaN()
	}
	weight := diagram{}.trace(0, reach, []float64{width, e.Berm.Foot(e.Floor)}, func(x float64) float64 {
		return e.Profile.TotalStress(e.Floor) - e.Profile.TotalStress(min(e.Floor, top+rise*max(0, x-width)))
	})
	moment := c.Step("Mberm", "the moment about the wall of the berm within that reach", weight.moment(0, reach, 0), model.LineMoment)
	return c.Found("qBerm", "2 * Mberm / reach^2", 2*moment/(reach*reach), model.Stress)
}

// passive returns Rankine's passive pressure in one stratum.
func (e embedment) passive(c *checks.Calc, t stratum) diagram {
	if t.phi > 0 {
		c.Step(ground.Of("Kp", t.Soil), "tan((45 deg) + "+t.phiSymbol+" / 2)^2", 1/rankineActive(t.phi), model.Dimensionless)
	}
	if t.drained && e.insidePore(t.Slice, t.Bottom) > 0 {
		c.Assumed("in front of the wall the water stands no higher than the floor, and seeps up where the wall does not cut it off")
	}
	return diagram{}.trace(t.Top, t.Bottom, nil, func(z float64) float64 {
		return e.share * t.passive(z, e.insideStress(z)+e.berm, e.insidePore(t.Slice, z))
	})
}

// rankinePassive returns Rankine's passive pressure from the floor to the toe.
func (e embedment) rankinePassive(c *checks.Calc) diagram {
	table := checks.Table{Name: "Passive pressure", Columns: []checks.Column{{Name: "depth", Unit: model.Length}, {Name: "p", Unit: model.Stress}}}
	var whole diagram
	for _, t := range e.strata {
		d := e.passive(c, t)
		table.Add(t.Soil.Name, t.Top, d[0].above)
		table.Add(t.Soil.Name, t.Bottom, d[len(d)-1].below)
		whole = append(whole, d...)
	}
	c.Table(table)
	return whole
}

// arcMoment records as Msoil the resistance to a turn of radius r about the pivot. An undrained stratum gives its
// strength along the arc, and its part of the moment of the weight inside the arc, which equals that of the vertical
// stress put on the wall. A drained one gives its passive pressure.
func (e embedment) arcMoment(c *checks.Calc, r float64) float64 {
	table := checks.Table{Name: "Resistance in front of the wall", Columns: []checks.Column{
		{Name: "top", Unit: model.Length}, {Name: "bottom", Unit: model.Length},
		{Name: "strength", Unit: model.LineMoment}, {Name: "weight", Unit: model.LineMoment}, {Name: "passive", Unit: model.LineMoment},
	}}
	angle := func(depth float64) float64 { return math.Acos(max(-1, min((depth-e.pivot)/r, 1))) }
	var strength, weight, passive float64
	for _, t := range e.strata {
		var shear, load, push float64
		if t.drained {
			push = e.passive(c, t).moment(t.Top, t.Bottom, e.pivot)
		} else {
			upper, lower := angle(t.Top), angle(t.Bottom)
			shear = e.share * r * r * (t.cohesionAt(e.pivot)*(upper-lower) + t.rate*r*(math.Sin(upper)-math.Sin(lower)))
			stress := diagram{{t.Top, t.Bottom, e.insideStress(t.Top) + e.berm, e.insideStress(t.Bottom) + e.berm}}
			load = e.share * stress.moment(t.Top, t.Bottom, e.pivot)
		}
		table.Add(t.Soil.Name, t.Top, t.Bottom, shear, load, push)
		strength, weight, passive = strength+shear, weight+load, passive+push
	}
	c.Table(table)
	c.Step("Mc", "cu summed along the arc, times r", strength, model.LineMoment)
	c.Step("Mw", "the moment of the soil inside the arc", weight, model.LineMoment)
	if passive == 0 {
		return c.Step("Msoil", "Mc + Mw", strength+weight, model.LineMoment)
	}
	c.Step("Mp", "the moment of the passive pressure in drained soil", passive, model.LineMoment)
	return c.Step("Msoil", "Mc + Mw + Mp", strength+weight+passive, model.LineMoment)
}

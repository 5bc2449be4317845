package bridge

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

var flow = &checks.Check{
	ID: "flow", Kinds: piers,
	Doc:     "The flood's discharge, by the rational method with a factor for sediment, and its velocity.",
	Source:  "Fernández Zenteno (2019), 2.7; Kirpich's time of concentration",
	When:    hasDischarge,
	WhenDoc: "with a discharge or a catchment",
	Run: func(p *checks.Pass) {
		river := &pierOf(p).River
		p.Result(checks.Case{}, func(c *checks.Calc) {
			q := c.Value("discharge", discharge(c, river), model.Discharge)
			v := c.Value("velocity", velocity(c, river), model.Velocity)
			c.Found("area", "Q / U", q/v, model.Area)
			if river.Catchment.Given {
				c.Value("concentrationTime", concentrationTime(c, &river.Catchment), model.Time)
			}
			c.Inform()
		})
	},
}

func hasDischarge(p *checks.Pass) bool {
	river := &pierOf(p).River
	return river.Discharge.Given || river.Catchment.Given
}

// discharge records Q: as given, or C i A / (1 − Cs) by the rational method, which suits basins up to about 25 km2.
func discharge(c *checks.Calc, river *model.River) float64 {
	basin := &river.Catchment
	if !basin.Given {
		return c.Input("Q", river.Discharge)
	}
	if basin.Area.Value > 25e6 {
		c.Warnf(basin.Area, "the rational method is used outside its customary range, a basin of up to 25 km2")
	}
	water := c.Input("runoff", basin.Runoff) * c.Input("intensity", basin.Intensity) * c.Input("basin", basin.Area)
	return c.Step("Q", "runoff * intensity * basin / (1 - Cs)", water/(1-c.InputOr("Cs", basin.Sediment, 0, "")), model.Discharge)
}

// concentrationTime records Kirpich's tc = 0.000325 L^0.77 S^−0.385 hours, with L in m.
func concentrationTime(c *checks.Calc, basin *model.Catchment) float64 {
	hours := 0.000325 * math.Pow(c.Input("Lc", basin.Length), 0.77) / math.Pow(c.Input("S", basin.Slope), 0.385)
	return c.Step("tc", "3600 * 0.000325 * Lc^0.77 / S^0.385", 3600*hours, model.Time)
}

// velocity records U: as given, or else the greater of the estimates that the design allows.
func velocity(c *checks.Calc, river *model.River) float64 {
	if river.Velocity.Given {
		return c.Input("U", river.Velocity)
	}
	var formula string
	var speed float64
	if river.Catchment.Given {
		formula, speed = "Lc / tc", river.Catchment.Length.Value/concentrationTime(c, &river.Catchment)
	}
	width := river.Opening
	if !width.Given {
		width = river.Width
	}
	if width.Given {
		through := discharge(c, river) / (c.Input("waterway", width) * meanDepth(c, river))
		if through > speed {
			formula, speed = "Q / (waterway * Hm)", through
		}
	}
	return c.InputOr("U", river.Velocity, speed, formula)
}

// meanDepth records H, the depth at the pier, and returns Hm.
func meanDepth(c *checks.Calc, river *model.River) float64 {
	return c.InputOr("Hm", river.MeanDepth, c.Input("H", river.Depth), "H")
}

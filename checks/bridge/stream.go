package bridge

import (
	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

var streamForce = &checks.Check{
	ID: "stream-force", Kinds: piers,
	Doc:    "The push of the stream, 0.514 Cd V² kPa, on the shaft and the exposed footing.",
	Source: "AASHTO LRFD (2012), in Fernández Zenteno (2019)",
	Run: func(p *checks.Pass) {
		for _, s := range stagesOf(pierOf(p)) {
			s.result(p, checks.Case{}, func(c *checks.Calc) {
				front, side := s.stream(c)
				c.Value("force", front.force, model.Force)
				c.Value("moment", front.moment, model.Moment)
				if side.force > 0 {
					c.Value("lateralForce", side.force, model.Force)
					c.Value("lateralMoment", side.moment, model.Moment)
				}
				c.Inform()
			})
		}
	},
}

// A push is a horizontal force and its moment about the base.
type push struct{ force, moment float64 }

var dragCoefficients = map[string]float64{"square": 1.4, "round": 0.7, "wedge": 0.8}

// stream records the stream's push on the front of the pier and, if the flow is skewed, on its side.
func (s stage) stream(c *checks.Calc) (front, side push) {
	pier, options := s.pier, &s.pier.Checks.StreamForce
	warnIfDrowned(c, pier)
	v, depth := velocity(c, &pier.River), c.Input("H", pier.River.Depth)
	exposed := c.Step("exposed", "Df - D", s.exposed(), model.Length)
	face := func(name, coefficient, shaft, footing string, pressure, shaftSide, footingSide float64) push {
		c.Step("p"+name, "0.514 * "+coefficient+" * U^2", pressure, model.Stress)
		upper, lower := pressure*shaftSide*depth, pressure*footingSide*exposed
		base := pier.Footing.Depth.Value
		return push{
			c.Step("F"+name, "p"+name+" * ("+shaft+" * H + "+footing+" * exposed)", upper+lower, model.Force),
			c.Step("M"+name, "p"+name+" * ("+shaft+" * H * (Df + H / 2) + "+footing+" * exposed * (Df - exposed / 2))",
				upper*(base+depth/2)+lower*(base-exposed/2), model.Moment),
		}
	}
	drag, why := dragCoefficients[pier.Shaft.Nose.Value], "for a "+pier.Shaft.Nose.Value+" nose"
	if pier.River.Debris.Value {
		drag, why = 1.4, "with debris"
	}
	drag = c.InputOr("Cd", options.Drag, drag, why)
	front = face("stream", "Cd", "a", "width", 0.514*drag*v*v, c.Input("a", pier.Shaft.Width), pier.Footing.Width.Value)
	if s.skewed() {
		if !options.Lateral.Given {
			c.Unconfirmed("the coefficient of the stream's pressure on the pier's side (AASHTO LRFD, table 3.7.3.2-1)")
		}
		lateral := c.InputOr("CL", options.Lateral, lateralCoefficient(pier.River.Angle.Value), "for the angle of the flow")
		side = face("lateral", "CL", "Ls", "Lf", 0.514*lateral*v*v, c.Input("Ls", pier.Shaft.Length), pier.Footing.Length.Value)
	}
	return front, side
}

func (s stage) skewed() bool {
	return s.pier.River.Angle.Value > 0 || s.pier.Checks.StreamForce.Lateral.Value > 0
}

// lateralCoefficient is linear through 0, 0.5, 0.7, 0.9 and 1 at 0°, 5°, 10°, 20° and 30° (AASHTO LRFD).
func lateralCoefficient(angle float64) float64 {
	return min(angle/10, 0.3+0.04*angle, 0.5+0.02*angle, 0.7+0.01*angle, 1)
}

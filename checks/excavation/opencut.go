package excavation

import (
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/slip"
	"github.com/geocue/geocue/eval/model"
)

var slopeStability = &checks.Check{
	ID:      "slope-stability",
	Kinds:   kinds,
	Doc:     "The least safety factor of the sides of an open cut, or of a berm, against sliding, by a method of slices.",
	Methods: slip.Methods,
	When:    func(p *checks.Pass) bool { return hasSlopes(p) || len(excavationOf(p).Berms) > 0 },
	WhenDoc: "in an open cut that has an angle or is dug in sand, and with a berm",
	Run: func(p *checks.Pass) {
		for _, s := range pits(p) {
			if s.Wall.Given {
				s.checkBerm(p)
				continue
			}
			side := s.side()
			slip.Search(p, checks.Case{Stage: s.stage.Name.Value}, &side, &s.Checks.SlopeStability, func(c *checks.Calc) {
				c.At(s.stage)
				s.recordSide(c)
			})
		}
	},
}

var translation = &checks.Check{
	ID:      "translation",
	Kinds:   kinds,
	Doc:     "The side of an open cut as a block that slides on a level plane in a soft layer.",
	Source:  "Tamez 2001, in Jiménez Ramírez 2018, eq. 3.4",
	When:    func(p *checks.Pass) bool { return excavationOf(p).Angle.Given },
	WhenDoc: "in an open cut that has an angle",
	Run: func(p *checks.Pass) {
		for _, s := range pits(p) {
			s.result(p, "", "", func(c *checks.Calc) {
				if thicknessOf(s.Profile.Between(0, 2*s.Dug), (*model.Soil).Cohesive) == 0 && !c.Options.Given {
					c.NotNeeded("there is no clay or silt for a block to slide on")
					return
				}
				side := s.side()
				s.recordSide(c)
				slip.Translation(c, &side)
			})
		}
	},
}

// hasSlopes reports whether the sides of an open cut are checked unasked.
// A vertical face that is mostly clean sand cannot stand, so it must not pass with a mere warning.
func hasSlopes(p *checks.Pass) bool {
	s := finished(excavationOf(p))
	return !s.Wall.Given && (s.Angle.Given || thicknessOf(s.Profile.Between(0, s.Dug), cleanSand) > s.Dug/2)
}

func cleanSand(soil *model.Soil) bool {
	return soil.Granular() && soil.C.Value == 0 && soil.Cu.Value == 0
}

// warnOfBareSides says what no check of a vertical open cut looks at.
func (s pit) warnOfBareSides(c *checks.Calc) {
	if s.Wall.Given || s.Checks.SlopeStability.Given || hasSlopes(c.Pass) {
		return
	}
	c.Warnf(s.Excavation, "the sides of a vertical cut with no wall are not checked; give their angle to check them as slopes")
	for _, part := range s.Profile.Between(0, s.Dug) {
		if cleanSand(part.Soil) && part.Thickness() > lensThickness {
			c.Warnf(part.Layer, "%s has no cohesion, and cannot stand in a vertical face: slope it back or retain it", part.Soil.Name)
		}
	}
}

func (s pit) recordSide(c *checks.Calc) {
	s.depth(c, "H", s.Dug)
	c.InputOr("angle", s.Angle, 90, "")
	s.surcharge(c, "q")
	if len(s.Fills) > 0 {
		c.Notef("the fill is not counted on to hold the sides")
	}
	if s.lowersWater() {
		c.Assumed("the wells lower the water under the sides as far as under the floor")
	}
}

// side returns the section through one side of the cut, with its crest at x = 0.
func (s pit) side() model.SlopeGround {
	side := s.drawnDown().Cut(s.Dug, s.Angle.Or(90))
	side.Drainage, side.Crack = s.Drainage, s.TensionCrack
	back := side.Surface[0][0]
	if s.Surcharge.Value > 0 {
		side.Surcharges = append(side.Surcharges, model.StripSurcharge{From: back, To: 0, Pressure: s.Surcharge})
	}
	for _, strip := range s.Strips {
		if near := -strip.Distance.Value; near > back {
			side.Surcharges = append(side.Surcharges, model.StripSurcharge{From: max(back, near-strip.Width.Value), To: near, Pressure: strip.Pressure})
		}
	}
	return side
}

// lowersWater reports whether wells drain the sides: they must draw from all of them, and these must all be permeable.
func (s pit) lowersWater() bool {
	table := s.Profile.Water.Table
	if !s.Wells.Given || !table.Given {
		return false
	}
	level, _ := s.PumpedLevel(s.Profile.Layers[0].Soil)
	return level > table.Value && !slices.ContainsFunc(s.Profile.Between(table.Value, min(level, s.Dug)), func(part model.Slice) bool {
		_, reached := s.PumpedLevel(part.Soil)
		return !reached || !part.Soil.Granular()
	})
}

// drawnDown returns the profile with its water as the wells leave it.
func (s pit) drawnDown() *model.Profile {
	if !s.lowersWater() {
		return s.Profile
	}
	lowered := *s.Profile
	level, _ := s.PumpedLevel(s.Profile.Layers[0].Soil)
	lowered.Water.Table.Value, lowered.Water.Piezometers = level, nil
	for _, depth := range s.Profile.Breaks(level, max(level, s.Profile.Bottom()))[1:] {
		pressure := s.Profile.PorePressure(depth)
		if above := s.Profile.LayerAt(depth - 1e-6); above != nil && above.Soil.Granular() {
			pressure = s.pumped(above.Soil, depth)
		}
		lowered.Water.Piezometers = append(lowered.Water.Piezometers, model.Piezometer{
			Depth: model.Quantity{Value: depth, Unit: model.Length}, Pressure: model.Quantity{Value: pressure, Unit: model.Stress},
		})
	}
	return &lowered
}

// checkBerm checks the face of any berm as a cut whose top is level and unloaded, and reaches far back.
func (s pit) checkBerm(p *checks.Pass) {
	berm := s.Berm
	if berm == nil || berm.Top.Value >= s.Floor-tolerance {
		return
	}
	face := s.groundBelow(berm.Top.Value).Cut(s.Floor-berm.Top.Value, berm.Angle.Value)
	face.Drainage, face.Crack = s.Drainage, s.TensionCrack
	slip.Search(p, checks.Case{Stage: s.stage.Name.Value, Part: berm.Name}, &face, &s.Checks.SlopeStability, func(c *checks.Calc) {
		c.At(berm)
		s.depth(c, "H", s.Floor)
		c.Input("top", berm.Top)
		c.Input("angle", berm.Angle)
		c.Assumed("the berm is checked as a plain cut below its top, without the wall behind it")
	})
}

// groundBelow returns the ground within the pit from a depth down, with its depths measured from there.
func (s pit) groundBelow(top float64) *model.Profile {
	whole := s.drawnDown()
	lower := *whole
	lower.Layers, lower.Water.Piezometers = nil, nil
	for _, part := range whole.Between(top, whole.Bottom()) {
		layer, soil := *part.Layer, *part.Soil
		soil.Cu.Value += soil.Gradient.Cu.Value * (part.Top - layer.Top)
		layer.Soil, layer.Top, layer.To.Value = &soil, part.Top-top, part.Bottom-top
		lower.Layers = append(lower.Layers, &layer)
	}
	lower.FirmDepth.Value, lower.FirmDepth.Given = s.firmBelow(s.Floor)-top, true
	lower.Water.Table.Value = max(0, whole.Water.Table.Value-top)
	return &lower
}

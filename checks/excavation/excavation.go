// Package excavation checks an excavation at each of its stages.
//
// Equation numbers are those of Jiménez Ramírez (2018), who gathers the methods used in Mexico City.
package excavation

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
)

// Checks lists the checks of an excavation. The struts read the toe's results, so they follow it.
var Checks = []*checks.Check{basalHeave, toe, uplift, strutLoad, earthPressure, slopeStability, translation, groundMovement}

var kinds = []string{"excavation"}

// tolerance is the least difference between two depths, in m.
const tolerance = 1e-9

// A pit is an excavation at the end of one stage.
type pit struct {
	*model.Excavation
	*model.ExcavationState
	stage *model.ExcavationStage
}

func excavationOf(p *checks.Pass) *model.Excavation { return p.Structure.(*model.Excavation) }

// pits returns the excavation at each stage that leaves it open.
func pits(p *checks.Pass) []pit {
	x := excavationOf(p)
	var open []pit
	for _, stage := range x.Stages {
		if stage.After.Floor > 0 {
			open = append(open, pit{x, &stage.After, stage})
		}
	}
	return open
}

// result works one case of this stage, and points it at the stage's line.
func (s pit) result(p *checks.Pass, method, part string, work func(*checks.Calc)) {
	p.Result(checks.Case{Method: method, Stage: s.stage.Name.Value, Part: part}, func(c *checks.Calc) {
		c.At(s.stage)
		work(c)
	})
}

// leaveOut notes that a check has nothing to look at in any stage.
func leaveOut(p *checks.Pass, reason string) {
	p.Result(checks.Case{}, func(c *checks.Calc) { c.NotNeeded("%s", reason) })
}

// depth records a depth that the stages have reached.
func (s pit) depth(c *checks.Calc, symbol string, value float64) float64 {
	if dug := s.stage.Excavate; dug.Given && dug.Value == value {
		return c.Input(symbol, dug)
	}
	return c.Step(symbol, "reached by the stages so far", value, model.Length)
}

// sides records the shorter side as W and, unless the pit is a trench, the longer as L.
func (s pit) sides(c *checks.Calc) (shorter, longer float64) {
	if !s.Length.Given {
		c.Assumed("with no length, the excavation is a trench with no ends")
		return c.Input("W", s.Width), math.Inf(1)
	}
	if s.Length.Value < s.Width.Value {
		return c.Input("W", s.Length), c.Input("L", s.Width)
	}
	return c.Input("W", s.Width), c.Input("L", s.Length)
}

// surcharge records the pressure on all the ground around.
func (s pit) surcharge(c *checks.Calc, symbol string) float64 {
	const rounding = 0.98 // the code gives its 15 kPa as 1.5 tf/m2 too
	least := c.Design.Code.Limits.StreetSurcharge
	if least.Given && s.Street.Or(true) && s.Surcharge.Value < rounding*least.Value.Value {
		c.Warnf(s.Surcharge, "beside a street the code asks for at least %s; if there is none, say street: false", c.Show(least.Value.Value, model.Stress))
	}
	return c.InputOr(symbol, s.Surcharge, 0, "")
}

// momentCapacity records the wall's as Mr.
func (s pit) momentCapacity(c *checks.Calc) float64 {
	return c.InputOr("Mr", s.Wall.MomentCapacity, 0, "")
}

// lowest returns the deepest support in place, or nil.
func (s pit) lowest() *model.Support {
	if len(s.Supports) == 0 {
		return nil
	}
	return s.Supports[len(s.Supports)-1]
}

// inside returns the fill and the soil within the pit, from its floor down to a depth.
func (s pit) inside(bottom float64) []model.Slice {
	var parts []model.Slice
	for _, fill := range s.Fills {
		if part := (model.Slice{Layer: fill, Soil: fill.Soil, Top: fill.Top, Bottom: min(bottom, fill.To.Value)}); part.Thickness() > tolerance {
			parts = append(parts, part)
		}
	}
	return append(parts, s.Profile.Between(s.Dug, bottom)...)
}

// insideStress returns the total vertical stress at a depth within the pit.
func (s pit) insideStress(depth float64) float64 {
	stress := max(0, s.Profile.TotalStress(depth)-s.Profile.TotalStress(s.Dug))
	for _, fill := range s.Fills {
		stress += fill.Soil.UnitWeight.Value * max(0, min(depth, fill.To.Value)-fill.Top)
	}
	return stress
}

// thicknessOf sums the slices whose soil is of a sort.
func thicknessOf(parts []model.Slice, sort func(*model.Soil) bool) float64 {
	total := 0.0
	for _, part := range parts {
		if sort(part.Soil) {
			total += part.Thickness()
		}
	}
	return total
}

// inSand reports whether the cut is more in sand and gravel than in clay and silt.
func (s pit) inSand() bool {
	parts := s.Profile.Between(0, s.Dug)
	return thicknessOf(parts, (*model.Soil).Granular) > thicknessOf(parts, (*model.Soil).Cohesive)
}

// meets reports whether the cut passes through a sort of soil.
func (s pit) meets(sort func(*model.Soil) bool) bool {
	return thicknessOf(s.Profile.Between(0, s.Dug), sort) > 0
}

// finished returns the pit after its last stage, by when it has been dug deepest.
func finished(x *model.Excavation) pit {
	last := x.Stages[len(x.Stages)-1]
	return pit{x, &last.After, last}
}

// sandFriction records as phi, and returns in radians, the mean friction angle beside the cut.
func (s pit) sandFriction(c *checks.Calc) float64 {
	friction := ground.Phi
	friction.Optional = func(soil *model.Soil) bool { return !soil.Granular() }
	return model.Radians(ground.Mean(c, s.Profile, "phi", friction, 0, s.Dug))
}

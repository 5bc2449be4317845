package bridge

import (
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

// A stage is the pier with the totals of scour and undermining reached.
type stage struct {
	pier *model.BridgePier
	model.ScourStage
}

// stagesOf returns the design's stages, or one without a name on the original bed.
func stagesOf(pier *model.BridgePier) []stage {
	reached := stage{pier: pier}
	if len(pier.Stages) == 0 {
		return []stage{reached}
	}
	stages := make([]stage, len(pier.Stages))
	for i, next := range pier.Stages {
		reached.Origin, reached.Name = next.Origin, next.Name
		if next.Scour.Given {
			reached.Scour = next.Scour
		}
		if next.Undermine.Given {
			reached.Undermine = next.Undermine
		}
		stages[i] = reached
	}
	return stages
}

// result works through one case at this stage, having recorded what is left of the footing's support.
func (s stage) result(p *checks.Pass, at checks.Case, work func(*checks.Calc)) checks.Result {
	at.Stage = s.Name.Value
	return p.Result(at, func(c *checks.Calc) {
		if s.Given {
			c.At(s.Origin)
		}
		footing := &s.pier.Footing
		c.Input("width", footing.Width)
		c.Input("Lf", footing.Length)
		c.Input("Df", footing.Depth)
		lost(c, "scour", s.Scour)
		lost(c, "undermine", s.Undermine)
		c.Step("length", "Lf - undermine", s.support(), model.Length)
		c.Step("D", "max(0, Df - scour)", s.embedment(), model.Length)
		work(c)
	})
}

func lost(c *checks.Calc, symbol string, total model.Quantity) {
	if total.Given {
		c.Input(symbol, total)
	} else {
		c.Step(symbol, "none so far", 0, model.Length)
	}
}

// remainder returns what is left of a length, and exactly zero if that is only rounding.
func remainder(whole, lost float64) float64 {
	if whole-lost <= tolerance {
		return 0
	}
	return whole - lost
}

func (s stage) embedment() float64 { return remainder(s.pier.Footing.Depth.Value, s.Scour.Value) }

// exposed returns the height of the footing that stands in the water.
func (s stage) exposed() float64 { return s.pier.Footing.Depth.Value - s.embedment() }

// support returns the length of the base that still bears.
func (s stage) support() float64 { return remainder(s.pier.Footing.Length.Value, s.Undermine.Value) }

// belowBase reports whether the bed has gone down past the base.
func (s stage) belowBase() bool { return s.Scour.Value > s.pier.Footing.Depth.Value+tolerance }

// supported fails the result, and returns false, if nothing reliable is left under the footing.
func (s stage) supported(c *checks.Calc) bool {
	switch {
	case s.support() == 0:
		c.Fail("no support is left")
	case s.belowBase():
		c.Fail("the bed is below the base, so the footing has no support to rely on")
	default:
		return true
	}
	return false
}

// ground returns the profile under the scoured bed, with depths from that bed and the water's surface at a level.
// Water above the bed is left out, since the loads carry it as buoyancy.
func (s stage) ground(level model.Quantity) *model.Profile {
	original, cut := s.pier.Profile, s.exposed()
	left := *original
	left.Layers, left.Water.Piezometers = nil, nil
	left.FirmDepth.Value -= cut
	for _, part := range original.Between(cut, original.Bottom()) {
		layer := *part.Layer
		layer.Soil = scouredSoil(part.Soil, part.Top-layer.Top)
		layer.Top, layer.To.Value = part.Top-cut, part.Bottom-cut
		left.Layers = append(left.Layers, &layer)
	}
	left.Water.Table = level
	if !level.Given {
		return &left
	}
	left.Water.Table = worked(max(0, level.Value-cut), model.Length)
	rise := original.Water.Table.Value - level.Value - max(0, cut-level.Value)
	for _, piezometer := range original.Water.Piezometers {
		piezometer.Depth.Value -= cut
		piezometer.Pressure.Value += original.WaterUnitWeight * rise
		left.Water.Piezometers = append(left.Water.Piezometers, piezometer)
	}
	left.Water.Piezometers = slices.DeleteFunc(left.Water.Piezometers, func(z model.Piezometer) bool { return z.Depth.Value <= left.Water.Table.Value })
	return &left
}

// scouredSoil returns a soil whose strength, if it grows with depth, starts from what it was under the thickness removed.
func scouredSoil(soil *model.Soil, removed float64) *model.Soil {
	if removed <= 0 || !soil.Gradient.Cu.Given && !soil.Gradient.C.Given {
		return soil
	}
	left := *soil
	grow := func(strength *model.Quantity, gradient model.Quantity) {
		if strength.Given && gradient.Given {
			strength.Value += gradient.Value * removed
			strength.Derived = "at the scoured bed, from its gradient"
		}
	}
	grow(&left.Cu, soil.Gradient.Cu)
	grow(&left.C, soil.Gradient.C)
	return &left
}

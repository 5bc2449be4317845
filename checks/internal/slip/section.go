// Package slip works the limit-equilibrium checks that slopes and open cuts share.
package slip

import (
	"fmt"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/slices"
)

// A section is the ground of one calculation, ready to solve.
type section struct {
	*slices.Slope
	ground *model.SlopeGround
	input  slices.Section
}

// prepare records the ground's parameters in a calculation and builds its section.
// If it cannot, the calculation has stopped.
func prepare(c *checks.Calc, g *model.SlopeGround) (section, bool) {
	s := slices.Section{Surface: line(g.Surface), Base: g.Base, Water: line(g.Water), WaterUnitWeight: c.Design.Project.Water()}
	underSeal := false
	for _, stratum := range g.Strata {
		layer := material(c, g, stratum)
		if g.Profile != nil {
			// A permeable layer does not drain into the cut if a seal lies between it and the floor.
			floor, _ := s.Surface.Range()
			top := layer.Top[0].Y
			underSeal = top < floor && (underSeal || len(s.Layers) > 0 && !g.Strata[len(s.Layers)-1].Soil.Granular())
			layer.Confined = underSeal && stratum.Soil.Granular()
		}
		s.Layers = append(s.Layers, layer)
	}
	if p := g.Profile; p != nil && len(g.Water) > 0 {
		s.PorePressure = func(elevation float64) float64 { return p.PorePressure(-elevation) }
	}
	for i, q := range g.Surcharges {
		s.Surcharges = append(s.Surcharges, slices.Surcharge{From: q.From, To: q.To, Pressure: c.Input(fmt.Sprintf("q%d", i+1), q.Pressure)})
	}
	if g.Kh.Given {
		s.Kh = c.Input("kh", g.Kh)
	}
	if g.Crack.Given {
		s.Crack = slices.Crack{Depth: c.Input("zc", g.Crack.Depth), Filled: g.Crack.Filled()}
		if !g.Crack.Water.Given {
			c.Assumed("the tension crack is full of water")
		}
	}
	noteAssumptions(c, g, s)
	if c.Stopped() {
		return section{}, false
	}
	slope, err := slices.New(s)
	if err != nil {
		c.Errorf(g, "%v", err)
	}
	return section{slope, g, s}, err == nil
}

func material(c *checks.Calc, g *model.SlopeGround, stratum model.Stratum) slices.Layer {
	soil := stratum.Soil
	of := func(symbol string) string { return symbol + "[" + soil.Name + "]" }
	layer := slices.Layer{Top: line(stratum.Top), UnitWeight: c.Input(of("gamma"), soil.UnitWeight), Granular: soil.Granular()}
	gradient := soil.Gradient.C
	switch {
	case soil.Rock():
		c.Notef("%s is rock, so no slip surface passes through it", soil.Name)
		layer.Rigid = true
		return layer
	case g.Drained(stratum):
		layer.Cohesion, layer.Friction = c.InputOr(of("c"), soil.C, 0, ""), c.Input(of("phi"), soil.Phi)
		if stratum.Ru.Given {
			layer.Ru = c.Input(of("ru"), stratum.Ru)
		}
	case !soil.Cu.Given && soil.Phi.Given:
		c.Errorf(soil.Cu, `it is missing, and the check %s needs it; to use c and phi, say drainage: "drained"`, c.Options.ID)
	default:
		layer.Undrained, layer.Cohesion, gradient = true, c.Input(of("cu"), soil.Cu), soil.Gradient.Cu
		if soil.PhiU.Given {
			layer.Friction = c.Input(of("phiU"), soil.PhiU)
		}
		if !g.Drainage.Given && !stratum.Drainage.Given {
			c.Assumed("clay and silt act undrained, which holds only in the short term")
		}
		if stratum.Ru.Given {
			c.Warnf(stratum.Ru, "it has no effect in %s, which acts undrained", soil.Name)
		}
	}
	if gradient.Given {
		layer.Gradient = c.Input(of("gradient"), gradient)
	}
	return layer
}

func noteAssumptions(c *checks.Calc, g *model.SlopeGround, s slices.Section) {
	left, right := g.Surface[0][0], g.Surface[len(g.Surface)-1][0]
	short := func(t model.Trace) bool { return len(t) > 0 && (t[0][0] > left || t[len(t)-1][0] < right) }
	wet := len(g.Water) > 0
	for _, stratum := range g.Strata {
		wet = wet || stratum.Ru.Given
		if short(stratum.Top) {
			c.Assumed("the top of %s goes on level beyond its ends", stratum.Soil.Name)
		}
	}
	if short(g.Water) {
		c.Assumed("the water line goes on level beyond its ends")
	}
	if g.Profile == nil {
		if !wet {
			c.Assumed("the section is dry: it has no water line and no ru")
		}
		return
	}
	c.Assumed("nothing slides below the firm ground at %s", c.Show(-g.Base, model.Length))
	if low, high := s.Water.Range(); high > low {
		c.Assumed("the cut is pumped dry, and the water table follows its face and floor")
	}
}

func line(t model.Trace) slices.Line {
	var out slices.Line
	for _, p := range t {
		out = append(out, slices.Point{X: p[0], Y: p[1]})
	}
	return out
}

func requiredFactor(c *checks.Calc) float64 {
	return c.Provision("FSreq", c.Design.Code.Safety.Slope, c.Options.SafetyFactor)
}

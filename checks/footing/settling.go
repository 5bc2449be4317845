package footing

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
)

// A settling is the ground under one footing, ready to give the settlement at any point.
type settling struct {
	*model.Footing
	immediate immediate
	spread    ground.Spread
	laws      []ground.Law // of the clay and silt below the base
	sublayers int
	around    patches
}

// newSettling records the ground's parameters. It returns false if the calculation cannot go on.
func newSettling(c *checks.Calc, f *model.Footing, method string) (settling, bool) {
	options := &f.Checks.Settlement
	s := settling{Footing: f, around: loadedGround(c, f, f.Loads), sublayers: int(options.Sublayers.Value)}
	var applies bool
	if s.immediate, applies = newImmediate(c, f, method); !applies {
		return s, false
	}
	for _, part := range ground.Cohesive(f.Profile, f.Depth.Value, f.Profile.Bottom()) {
		s.laws = append(s.laws, ground.LawOf(c, f.Profile, part))
	}
	if len(s.laws) > 0 {
		s.spread = ground.SpreadOf(c, options.StressOptions, "boussinesq")
	}
	if options.Sublayers.Given {
		c.Input("sublayers", options.Sublayers)
	}
	return s, !c.Stopped()
}

// consolidation returns each clay or silt layer's final compression under a point.
func (s settling) consolidation(point patches) []float64 {
	added := point.stress(s.spread)
	shares := make([]float64, len(s.laws))
	for i, law := range s.laws {
		shares[i] = law.Shortening(added, s.sublayers)
	}
	return shares
}

// floats fails the result if an unloading leaves a layer with no effective stress, which makes its share NaN.
func (s settling) floats(c *checks.Calc, shares []float64) bool {
	for i, share := range shares {
		if math.IsNaN(share) || math.IsInf(share, 0) {
			c.Fail("the effective stress falls below zero in %s, under %s: the ground lifts", s.laws[i].Soil.Name, c.Show(s.laws[i].Top, model.Length))
			return true
		}
	}
	return false
}

// at returns the immediate and consolidation settlement at (x, y), under the loads and their moments.
// A moment's negative half may not take the ground into tension, which the contact cannot.
func (s settling) at(x, y float64) float64 {
	point := s.around.turned(s.Footing).at(x, y)
	added := point.stress(s.spread)
	total := s.immediate.under(point)
	for _, law := range s.laws {
		total += law.Shortening(func(depth float64) float64 { return max(added(depth), -0.99*s.Profile.EffectiveStress(depth)) }, s.sublayers)
	}
	return total
}

// corner returns the settlement at the corner that the moments press down, or at the edge of a strip or circle.
func (s settling) corner() float64 {
	load := serviceLoad(s.Footing, s.Loads)
	x, y := math.Copysign(s.Width.Value/2, load.MomentAcross), math.Copysign(s.Length.Value/2, load.MomentAlong)
	if s.Shape.Value == model.Circle {
		y, x = math.Sincos(math.Atan2(load.MomentAlong, load.MomentAcross))
		x, y = x*s.Width.Value/2, y*s.Width.Value/2
	}
	return s.at(x, y)
}

// tilt records the slope of the base, from the settlements 0.4 of each side from the centre.
// There, the two-part pressure of a moment gives a little more than a rigid base's rotation.
func (s settling) tilt(c *checks.Calc) float64 {
	load, alone := serviceLoad(s.Footing, s.Loads), len(s.around.others) == 0
	width, length := sides(s.Footing)
	slope := func(symbol string, level bool, x, y float64) float64 {
		if level {
			return c.Step(symbol, "0", 0, model.Dimensionless)
		}
		return c.Step(symbol, "the slope between two points 0.4 of the side from the centre", (s.at(x, y)-s.at(-x, -y))/(2*(x+y)), model.Dimensionless)
	}
	across := slope("tiltAcross", alone && load.MomentAcross == 0, 0.4*width, 0)
	along := slope("tiltAlong", alone && load.MomentAlong == 0 || s.Shape.Value == model.Strip, 0, 0.4*length)
	return c.Found("tilt", "sqrt(tiltAcross^2 + tiltAlong^2)", math.Hypot(across, along), model.Dimensionless)
}

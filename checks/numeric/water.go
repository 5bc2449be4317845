package numeric

import (
	"slices"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/fem"
)

// A water is a field of steady pore pressure, as plain data. See [fem.Water].
type water interface {
	at(region int, p fem.Point) float64
}

// A curve is a pressure against depth: linear between its knots and constant beyond them.
// As a water it is that of level ground, whose surface is at y = 0.
type curve model.Trace

func (c curve) pressure(depth float64) float64 { return max(0, model.Trace(c).At(depth)) }

func (c curve) at(_ int, p fem.Point) float64 { return c.pressure(-p.Y) }

func curveOf(profile *model.Profile) curve {
	var c curve
	for _, depth := range profile.Breaks(min(0, profile.Water.Table.Value), profile.Bottom()) {
		c = append(c, [2]float64{depth, profile.PorePressure(depth)})
	}
	return c
}

// combine returns the curve of f over the knots of two others.
func combine(a, b curve, f func(a, b float64) float64) curve {
	var depths []float64
	for _, knot := range slices.Concat(a, b) {
		depths = append(depths, knot[0])
	}
	slices.Sort(depths)
	var c curve
	for _, depth := range slices.Compact(depths) {
		c = append(c, [2]float64{depth, f(model.Trace(a).At(depth), model.Trace(b).At(depth))})
	}
	return c
}

func mix(from, to, share float64) float64 { return from + share*(to-from) }

// lineWater is hydrostatic below a piezometric line, and dry if the line is empty.
type lineWater struct {
	line       model.Trace
	unitWeight float64
}

func (w lineWater) at(_ int, p fem.Point) float64 {
	if len(w.line) == 0 {
		return 0
	}
	return w.unitWeight * max(0, w.line.At(p.X)-p.Y)
}

// dried is a water kept out of some regions, and off the ground between two values of x.
type dried struct {
	water
	regions     []int
	left, right float64
}

func (w dried) at(region int, p fem.Point) float64 {
	if slices.Contains(w.regions, region) || region == fem.Outside && p.Y >= 0 && w.left < p.X && p.X < w.right {
		return 0
	}
	return w.water.at(region, p)
}

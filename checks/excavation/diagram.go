package excavation

import (
	"math"
	"slices"

	"github.com/geocue/geocue/checks"
)

// A diagram is a pressure on the wall, in straight pieces from the top down. It may jump between them.
type diagram []piece

type piece struct{ top, bottom, above, below float64 }

func (p piece) at(depth float64) float64 {
	return p.above + (p.below-p.above)*(depth-p.top)/(p.bottom-p.top)
}

// trace extends the diagram by a pressure that has no jump between two depths. It breaks it at each of the kinks.
func (d diagram) trace(top, bottom float64, kinks []float64, pressure func(depth float64) float64) diagram {
	for _, depth := range append(slices.Sorted(slices.Values(kinks)), bottom) {
		if depth > top+tolerance && depth <= bottom {
			d = d.refine(piece{top, depth, pressure(top), pressure(depth)}, pressure, 12)
			top = depth
		}
	}
	return d
}

// refine halves a piece until it follows the pressure to within a pascal.
func (d diagram) refine(p piece, pressure func(float64) float64, levels int) diagram {
	const pascal = 1e-3
	middle, quarter := (p.top+p.bottom)/2, (3*p.top+p.bottom)/4
	between := pressure(middle)
	if bent := math.Abs(between-p.at(middle)) > pascal || math.Abs(pressure(quarter)-p.at(quarter)) > pascal; !bent || levels == 0 {
		return append(d, p)
	}
	d = d.refine(piece{p.top, middle, p.above, between}, pressure, levels-1)
	return d.refine(piece{middle, p.bottom, between, p.below}, pressure, levels-1)
}

// integrate returns the integral of the pressure times a straight weight, between two depths.
func (d diagram) integrate(top, bottom float64, weight func(depth float64) float64) float64 {
	sum := 0.0
	for _, p := range d {
		if from, to := max(top, p.top), min(bottom, p.bottom); to > from {
			middle := (from + to) / 2
			sum += (p.at(from)*weight(from) + 4*p.at(middle)*weight(middle) + p.at(to)*weight(to)) * (to - from) / 6
		}
	}
	return sum
}

// thrust returns the force between two depths.
func (d diagram) thrust(top, bottom float64) float64 {
	return d.integrate(top, bottom, func(float64) float64 { return 1 })
}

// moment returns the moment, about a pivot above or below them, of the pressure between two depths.
func (d diagram) moment(top, bottom, pivot float64) float64 {
	return d.integrate(top, bottom, func(depth float64) float64 { return math.Abs(depth - pivot) })
}

func (d diagram) peak() float64 {
	peak := 0.0
	for _, p := range d {
		peak = max(peak, p.above, p.below)
	}
	return peak
}

// scaledBelow returns the diagram with its pieces below a depth multiplied by a share.
func (d diagram) scaledBelow(depth, share float64) diagram {
	d = slices.Clone(d)
	for i := range d {
		if d[i].top >= depth-tolerance {
			d[i].above *= share
			d[i].below *= share
		}
	}
	return d
}

// outline returns the polygon of pressure against depth, on the side of the axis that sign gives.
func (d diagram) outline(sign float64) []checks.Point {
	if len(d) == 0 {
		return nil
	}
	points := []checks.Point{{0, d[0].top}}
	for _, p := range d {
		points = append(points, checks.Point{sign * p.above, p.top}, checks.Point{sign * p.below, p.bottom})
	}
	return slices.Compact(append(points, checks.Point{0, d[len(d)-1].bottom}))
}

package footing

import (
	"math"
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
)

// depths returns points down a slice, close enough to draw a curve.
func depths(part model.Slice) []float64 {
	const intervals = 12
	points := make([]float64, intervals+1)
	for i := range points {
		points[i] = part.Top + part.Thickness()*math.Pow(float64(i)/intervals, 1.5)
	}
	return points
}

// stressFigure draws the effective stress under the centre before and after loading, beside the preconsolidation stress.
func (s settling) stressFigure(added func(float64) float64) checks.Figure {
	before, after := checks.Shape{Role: checks.Curve, Label: "Initial"}, checks.Shape{Role: checks.Curve, Label: "Final"}
	var critical []checks.Shape
	for _, part := range s.Profile.Between(s.Depth.Value, s.Profile.Bottom()) {
		limit := checks.Shape{Role: checks.Limit, Label: "Preconsolidation"}
		for _, depth := range depths(part) {
			effective := s.Profile.EffectiveStress(depth)
			before.Points = append(before.Points, checks.Point{effective, depth})
			after.Points = append(after.Points, checks.Point{effective + added(depth), depth})
			limit.Points = append(limit.Points, checks.Point{ground.Preconsolidation(part.Soil, effective), depth})
		}
		if part.Soil.Preconsolidation.Given || part.Soil.OCR.Given {
			critical = append(critical, limit)
		}
	}
	return checks.Figure{
		Title: "Effective stress under the centre", X: checks.Axis{Label: "Effective stress", Unit: model.Stress}, Y: ground.DepthAxis,
		Shapes: append([]checks.Shape{before, after}, critical...),
	}
}

// depthFigure draws how far each depth under the centre moves down.
func (s settling) depthFigure(centre patches) checks.Figure {
	added := centre.stress(s.spread)
	curve := checks.Shape{Role: checks.Curve, Label: "Consolidation", Points: []checks.Point{{0, s.Profile.Bottom()}}}
	elastic := checks.Shape{Role: checks.Curve, Label: "Immediate, by layers", Points: []checks.Point{{0, s.Profile.Bottom()}}}
	climb := func(shape *checks.Shape, part model.Slice, shortening func(model.Slice) float64) {
		points, below := depths(part), shape.Points[len(shape.Points)-1][0]
		for _, depth := range slices.Backward(points) {
			part.Top = depth
			shape.Points = append(shape.Points, checks.Point{below + shortening(part), depth})
		}
	}
	for _, law := range slices.Backward(s.laws) {
		climb(&curve, law.Slice, func(part model.Slice) float64 {
			if law.Slice = part; part.Thickness() < 1e-9 {
				return 0
			}
			return law.Shortening(added, s.sublayers)
		})
	}
	for _, slice := range slices.Backward(s.immediate.slices) {
		climb(&elastic, slice.Slice, func(part model.Slice) float64 {
			slice.Slice = part
			return slice.steinbrenner(slices.Concat(centre.own, centre.others))
		})
	}
	return checks.Figure{
		Title: "Settlement in depth", X: checks.Axis{Label: "Settlement", Unit: model.Length}, Y: ground.DepthAxis,
		Shapes: slices.DeleteFunc([]checks.Shape{elastic, curve}, func(shape checks.Shape) bool { return len(shape.Points) < 2 }),
	}
}

// timeFigure draws the primary settlement as if all the load came at once.
func (s settling) timeFigure(immediate float64, shares []float64) checks.Figure {
	const intervals = 60
	scales := s.timeScales()
	first, last := slices.Min(scales)/1000, 3*slices.Max(scales)
	curve := checks.Shape{Role: checks.Curve, Label: "Immediate and consolidation"}
	for i := range intervals + 1 {
		time, total := first*math.Pow(last/first, float64(i)/intervals), immediate
		for layer, scale := range scales {
			total += shares[layer] * ground.Degree(time/scale)
		}
		curve.Points = append(curve.Points, checks.Point{time, total})
	}
	return checks.Figure{
		Title: "Settlement in time", X: checks.Axis{Label: "Time", Unit: model.Time, Log: true},
		Y: checks.Axis{Label: "Settlement", Unit: model.Length, Reversed: true}, Shapes: []checks.Shape{curve},
	}
}

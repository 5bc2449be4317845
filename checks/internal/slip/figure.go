package slip

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/slices"
)

func (s section) slipFigure(title string, found slices.Solution) checks.Figure {
	return s.figure(title, found.Surface)
}

func (s section) blockFigure(b slices.Block) checks.Figure {
	const beside = 1e-6 // reads the ground outside the block, at a vertical face
	outward := math.Copysign(beside, b.Toe.X-b.Head.X)
	top := max(s.ground.Surface.At(b.Head.X-outward), s.ground.Surface.At(b.Head.X+outward))
	return s.figure("Sliding block", slices.Line{{X: b.Head.X, Y: top}, b.Head, b.Toe, {X: b.Toe.X, Y: b.Toe.Y + b.ToeDepth}})
}

// figure draws the section with a slip surface on it.
func (s section) figure(title string, slip slices.Line) checks.Figure {
	g := s.ground
	f := checks.Figure{
		Title: title, ToScale: true,
		X: checks.Axis{Label: "x", Unit: model.Length}, Y: checks.Axis{Label: "Elevation", Unit: model.Length},
	}
	left, right := s.window(slip)
	for i, stratum := range g.Strata {
		top, bottom := s.Outline(i)
		if outline := band(within(top, left, right), within(bottom, left, right)); outline != nil {
			f.Shapes = append(f.Shapes, checks.Shape{Role: checks.Soil, Label: stratum.Soil.Name, Points: outline})
		}
	}
	if len(g.Water) > 0 {
		f.Shapes = append(f.Shapes, checks.Shape{Role: checks.Water, Label: "water", Points: points(within(line(g.Water), left, right))})
	}
	for _, q := range g.Surcharges {
		from, to := max(q.From, left), min(q.To, right)
		const arrows = 4
		for i := 0.5; i < arrows && from < to && q.Pressure.Value > 0; i++ {
			x := from + (to-from)*i/arrows
			arrow := checks.Shape{Role: checks.Load, Points: []checks.Point{{x, g.Surface.At(x) + (right-left)/30}, {x, g.Surface.At(x)}}}
			if i < 1 {
				arrow.Label = q.Pressure.Text
			}
			f.Shapes = append(f.Shapes, arrow)
		}
	}
	f.Shapes = append(f.Shapes, checks.Shape{Role: checks.Slip, Label: "slip surface", Points: points(slip)})
	return f
}

// window returns the range of x to draw: all of a section, and of a cut the part around its face and the slip.
func (s section) window(slip slices.Line) (left, right float64) {
	surface := s.ground.Surface
	left, right = surface[0][0], surface[len(surface)-1][0]
	if s.ground.Profile == nil {
		return left, right
	}
	from := min(slip[0].X, slip[len(slip)-1].X, surface[1][0])
	to := max(slip[0].X, slip[len(slip)-1].X, surface[len(surface)-2][0])
	margin := max((to-from)/3, -s.ground.Base/2)
	return max(left, from-margin), min(right, to+margin)
}

func within(l slices.Line, left, right float64) slices.Line {
	out := slices.Line{{X: left, Y: l.At(left)}}
	for _, p := range l {
		if p.X > left && p.X < right {
			out = append(out, p)
		}
	}
	return append(out, slices.Point{X: right, Y: l.At(right)})
}

// band returns the polygon between two lines, without the ends where they run together; nil if they do throughout.
func band(top, bottom slices.Line) []checks.Point {
	const gap = 1e-6
	left, right := math.Inf(1), math.Inf(-1)
	corners := append(append(slices.Line(nil), top...), bottom...)
	for _, p := range corners {
		next := math.Inf(1)
		for _, q := range corners {
			if q.X > p.X+gap {
				next = min(next, q.X)
			}
		}
		if x := (p.X + next) / 2; !math.IsInf(x, 1) && top.At(x)-bottom.At(x) > gap {
			left, right = min(left, p.X), max(right, next)
		}
	}
	if left > right {
		return nil
	}
	outline := points(within(top, left+gap, right-gap))
	under := points(within(bottom, left+gap, right-gap))
	for i := len(under) - 1; i >= 0; i-- {
		outline = append(outline, under[i])
	}
	return outline
}

func points(l slices.Line) []checks.Point {
	out := make([]checks.Point, len(l))
	for i, p := range l {
		out[i] = checks.Point{p.X, p.Y}
	}
	return out
}

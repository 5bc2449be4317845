package pile

import (
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/axial"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
)

// fraction returns how far down the pile a depth lies, from 0 to 1.
func (g *group) fraction(depth float64) float64 { return (depth - g.Depth.Value) / g.Pile.Length.Value }

// showAxialForce tabulates and draws a force that is linear in each layer. neutral, if not nil, is one more break in it.
func (g *group) showAxialForce(c *checks.Calc, shaft axial.Resistance, neutral *float64, force func(depth float64) float64) {
	depths := []float64{g.Depth.Value}
	for _, segment := range shaft.Shaft {
		depths = append(depths, segment.Bottom)
	}
	if neutral != nil {
		depths = slices.Compact(slices.Sorted(slices.Values(append(depths, *neutral))))
	}
	table := checks.Table{Name: "axialForce", Columns: []checks.Column{{Name: "depth", Unit: model.Length}, {Name: "force", Unit: model.Force}}}
	var curve []checks.Point
	for _, depth := range depths {
		table.Add("", depth, force(depth))
		curve = append(curve, checks.Point{force(depth), depth})
	}
	c.Table(table)
	c.Draw(func() checks.Figure {
		shapes := []checks.Shape{{Role: checks.Curve, Label: "Axial force", Points: curve}}
		if neutral != nil {
			shapes = append(shapes, checks.Shape{Role: checks.Limit, Label: "Neutral level", Points: []checks.Point{{0, *neutral}, {force(*neutral), *neutral}}})
		}
		return checks.Figure{Title: "Axial force down the pile", X: checks.Axis{Label: "Compression", Unit: model.Force}, Y: ground.DepthAxis, Shapes: shapes}
	})
}

// section draws the cap and the piles, across the width.
func (g *group) section() checks.Figure {
	half, size, depth := g.Width.Value/2, g.Pile.Width.Value, g.Depth.Value
	reach := half + max(half/2, g.Pile.Length.Value/4)
	figure := ground.Section(g.Profile, "Section across the group", -reach, reach, min(g.Profile.Bottom(), 1.3*g.Tip()))
	for _, row := range rows(g.centres, size, func(at point) float64 { return at.Across }) {
		figure.Shapes = append(figure.Shapes, checks.Shape{Role: checks.Solid, Points: checks.Box(row[0].Across-size/2, depth, row[0].Across+size/2, g.Tip())})
	}
	figure.Shapes = append(figure.Shapes, checks.Shape{Role: checks.Solid, Label: "Cap", Points: checks.Box(-half, min(0, depth-size), half, depth)})
	return figure
}

// planView draws the cap and the centres of the piles, and marks the one that governs.
func (g *group) planView(governing point) checks.Figure {
	across, along := g.Width.Value/2, g.Length.Value/2
	outline := checks.Box(-across, -along, across, along)
	var others []checks.Point
	for _, at := range g.centres {
		if at != governing {
			others = append(others, checks.Point{at.Across, at.Along})
		}
	}
	shapes := []checks.Shape{
		{Role: checks.Member, Label: "Cap", Points: append(outline, outline[0])},
		{Role: checks.Marker, Label: "Pile checked", Points: []checks.Point{{governing.Across, governing.Along}}},
	}
	if others != nil {
		shapes = append(shapes, checks.Shape{Role: checks.Marker, Points: others})
	}
	return checks.Figure{
		Title: "Plan of the piles", ToScale: true, Shapes: shapes,
		X: checks.Axis{Label: "Across", Unit: model.Length}, Y: checks.Axis{Label: "Along", Unit: model.Length},
	}
}

// stressChart draws the added stress between two depths, with the points crowded toward the top.
func stressChart(top, bottom float64, added func(float64) float64) checks.Figure {
	const steps = 40
	curve := make([]checks.Point, steps+1)
	for i := range curve {
		depth := top + (bottom-top)*float64(i*i)/(steps*steps)
		curve[i] = checks.Point{added(depth), depth}
	}
	return checks.Figure{
		Title: "Stress that the group adds", X: checks.Axis{Label: "Added stress", Unit: model.Stress}, Y: ground.DepthAxis,
		Shapes: []checks.Shape{{Role: checks.Curve, Label: "Added stress", Points: curve}},
	}
}

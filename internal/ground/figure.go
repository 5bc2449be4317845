package ground

import (
	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

// DepthAxis is the vertical axis of a figure of the ground.
var DepthAxis = checks.Axis{Label: "Depth", Unit: model.Length, Reversed: true}

// Section starts a drawing to scale of the layers and the water table, from left to right and down to a depth.
func Section(p *model.Profile, title string, left, right, depth float64) checks.Figure {
	figure := checks.Figure{Title: title, X: checks.Axis{Label: "Distance", Unit: model.Length}, Y: DepthAxis, ToScale: true}
	for _, part := range p.Between(0, depth) {
		figure.Shapes = append(figure.Shapes, checks.Shape{Role: checks.Soil, Label: part.Soil.Name, Points: checks.Box(left, part.Top, right, part.Bottom)})
	}
	if table := p.Water.Table; table.Given && table.Value < depth {
		figure.Shapes = append(figure.Shapes, checks.Shape{Role: checks.Water, Points: []checks.Point{{left, table.Value}, {right, table.Value}}})
	}
	return figure
}

package numeric

import (
	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/fem"
)

// contours draws the size of a field's displacements over the corners of its elements, with the structures on it.
func (r reading) contours(title string, field *fem.Field, label string, unit model.Unit) checks.Figure {
	drawn := &checks.Field{Label: label, Unit: unit}
	index := map[int32]int{}
	for _, e := range field.Elements {
		var triangle [3]int
		for k, node := range e.Nodes[:3] {
			if _, seen := index[node]; !seen {
				index[node] = add(&drawn.Points, checks.Point{field.Nodes[node].X, field.Nodes[node].Y})
				drawn.Values = append(drawn.Values, size(field.Displacement[node]))
			}
			triangle[k] = index[node]
		}
		drawn.Triangles = append(drawn.Triangles, triangle)
	}
	return checks.Figure{
		Title: title, ToScale: true, Field: drawn, Shapes: r.members(),
		X: checks.Axis{Label: "x", Unit: model.Length}, Y: checks.Axis{Label: "Elevation", Unit: model.Length},
	}
}

func (r reading) mechanism(title string, field *fem.Field) checks.Figure {
	return r.contours(title, field, "Share of the largest movement", model.Dimensionless)
}

// members returns the plates, piles and anchors that stand at the end of the phase.
func (r reading) members() (shapes []checks.Shape) {
	if r.state == nil {
		return nil
	}
	draw := func(points ...fem.Point) {
		shape := checks.Shape{Role: checks.Member}
		for _, p := range points {
			shape.Points = append(shape.Points, checks.Point{p.X, p.Y})
		}
		shapes = append(shapes, shape)
	}
	for i, plate := range r.problem.Plates {
		if len(r.state.Plates[i]) > 0 {
			draw(r.geometry.Lines[plate.Line]...)
		}
	}
	for i, row := range r.problem.Piles {
		if len(r.state.Piles[i].Points) > 0 {
			draw(r.geometry.Lines[row.Line]...)
		}
	}
	for i, anchor := range r.problem.Anchors {
		far := anchor.Fixed
		if far == nil {
			far = &r.geometry.Points[anchor.FarVertex]
		}
		if r.state.Anchors[i].Present {
			draw(r.geometry.Points[anchor.Vertex], *far)
		}
	}
	return shapes
}

// beamFigure draws diagrams of distance and value with the distance running down the page.
func beamFigure(title, label string, unit model.Unit, diagrams ...checks.Shape) checks.Figure {
	figure := checks.Figure{
		Title: title, X: checks.Axis{Label: label, Unit: unit}, Y: checks.Axis{Label: "Distance from the top", Unit: model.Length, Reversed: true},
	}
	for _, d := range diagrams {
		curve := checks.Shape{Role: checks.Curve, Label: d.Label}
		for _, p := range d.Points {
			curve.Points = append(curve.Points, checks.Point{p[1], p[0]})
		}
		figure.Shapes = append(figure.Shapes, curve)
	}
	return figure
}

func profileFigure(title string, points []checks.Point) checks.Figure {
	return checks.Figure{
		Title: title, Shapes: []checks.Shape{{Role: checks.Curve, Points: points}},
		X: checks.Axis{Label: "x", Unit: model.Length}, Y: checks.Axis{Label: "Settlement", Unit: model.Length, Reversed: true},
	}
}

// pathFigure draws a search for failure, which levels off where a mechanism forms.
func pathFigure(title, factor string, history []fem.Step) checks.Figure {
	curve := checks.Shape{Role: checks.Curve}
	for _, step := range history {
		curve.Points = append(curve.Points, checks.Point{step.Displacement, step.Value})
	}
	return checks.Figure{
		Title: title, Shapes: []checks.Shape{curve},
		X: checks.Axis{Label: "Largest movement", Unit: model.Length}, Y: checks.Axis{Label: factor},
	}
}

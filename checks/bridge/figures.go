package bridge

import (
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/springs"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
)

// figure draws the section along the river, which flows from the left.
func (s stage) figure() checks.Figure {
	pier := s.pier
	half, base, shaft := pier.Footing.Length.Value/2, pier.Footing.Depth.Value, pier.Shaft.Length.Value/2
	edge, underside, surface := half+max(half, base), -pier.Shaft.Height.Value, -pier.River.Depth.Value
	deck := underside - pier.Deck.Height.Value
	title := "The pier along the river"
	if s.Name.Given {
		title += " at " + s.Name.Value
	}
	figure := checks.Figure{Title: title, X: checks.Axis{Label: "Distance", Unit: model.Length}, Y: ground.DepthAxis, ToScale: true}
	add := func(role checks.Role, label string, points ...checks.Point) {
		figure.Shapes = append(figure.Shapes, checks.Shape{Role: role, Label: label, Points: points})
	}
	// The hole under the footing has no depth in the design, so it is drawn to one that shows.
	hole, brink := s.Scour.Value, s.Undermine.Value-half
	if s.Undermine.Value > 0 {
		hole += half / 5
	}
	for _, part := range pier.Profile.Between(s.Scour.Value, max(base, hole)+max(half, pier.Footing.Width.Value)) {
		switch {
		case part.Top >= hole:
			add(checks.Soil, part.Soil.Name, checks.Box(-edge, part.Top, edge, part.Bottom)...)
		case part.Bottom <= hole:
			add(checks.Soil, part.Soil.Name, checks.Box(brink, part.Top, edge, part.Bottom)...)
		default:
			add(checks.Soil, part.Soil.Name, []checks.Point{{-edge, hole}, {brink, hole}, {brink, part.Top}, {edge, part.Top}, {edge, part.Bottom}, {-edge, part.Bottom}}...)
		}
	}
	add(checks.Water, "", checks.Point{-edge, surface}, checks.Point{edge, surface})
	if s.Scour.Value > 0 {
		add(checks.Limit, "original bed", checks.Point{-edge, 0}, checks.Point{edge, 0})
	}
	add(checks.Solid, "footing", checks.Box(-half, 0, half, base)...)
	add(checks.Solid, "shaft", checks.Box(-shaft, underside, shaft, 0)...)
	add(checks.Solid, "deck", checks.Box(-half, deck, half, underside)...)
	add(checks.Load, "stream", checks.Point{-edge + half/4, surface / 2}, checks.Point{-shaft, surface / 2})
	if pier.Deck.WindArea.Given {
		add(checks.Load, "wind", checks.Point{-edge + half/4, (deck + underside) / 2}, checks.Point{-half, (deck + underside) / 2})
	}
	return figure
}

// A springHistory is the springs by one method, stage after stage.
type springHistory []springsAt

type springsAt struct {
	lost float64 // the scour plus the undermining
	set  springs.Set
}

func (h springHistory) forces(method string) checks.Figure {
	return chart("Springs against scour, "+method, model.LineLoad,
		h.curve("vertical", func(s springs.Set) float64 { return s.Vertical }),
		h.curve("slideAcross", func(s springs.Set) float64 { return s.SlideAcross }),
		h.curve("slideAlong", func(s springs.Set) float64 { return s.SlideAlong }))
}

func (h springHistory) moments(method string) checks.Figure {
	return chart("Rotational springs against scour, "+method, model.Moment,
		h.curve("rockAcross", func(s springs.Set) float64 { return s.RockAcross }),
		h.curve("rockAlong", func(s springs.Set) float64 { return s.RockAlong }),
		h.curve("torsion", func(s springs.Set) float64 { return s.Torsion }))
}

func (h springHistory) curve(label string, of func(springs.Set) float64) checks.Shape {
	curve := checks.Shape{Role: checks.Curve, Label: label}
	for _, at := range h {
		curve.Points = append(curve.Points, checks.Point{at.lost, of(at.set)})
	}
	return curve
}

// chart leaves out a spring that the method does not give.
func chart(title string, unit model.Unit, curves ...checks.Shape) checks.Figure {
	return checks.Figure{
		Title: title, X: checks.Axis{Label: "Scour, then undermining", Unit: model.Length}, Y: checks.Axis{Label: "Stiffness", Unit: unit},
		Shapes: slices.DeleteFunc(curves, func(curve checks.Shape) bool { return curve.Points[0][1] == 0 }),
	}
}

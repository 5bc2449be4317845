package excavation

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
)

// A frame is the extent of a section. The wall, or the foot of a side, is at x = 0, and the pit lies to its right.
type frame struct{ left, right, depth, run float64 }

// frame is the same at every stage, so that the sections can be compared.
func (s pit) frame() frame {
	deepest := s.Stages[len(s.Stages)-1].After.Dug
	shorter, _ := s.Sides()
	depth := min(s.Profile.Bottom(), max(1.2*s.Wall.Toe.Value, 2*deepest))
	run := 1 / math.Tan(model.Radians(s.Angle.Or(90)))
	return frame{left: -depth - run*deepest, right: min(shorter/2, depth), depth: depth, run: run}
}

// section draws one side of the pit as the stage leaves it.
func (s pit) section(title string) checks.Figure { return s.sectionIn(s.frame(), title) }

func (s pit) sectionIn(f frame, title string) checks.Figure {
	figure := checks.Figure{Title: title + ", " + s.stage.Name.Value, X: checks.Axis{Label: "Distance", Unit: model.Length}, Y: ground.DepthAxis, ToScale: true}
	add := func(role checks.Role, label string, points ...checks.Point) {
		figure.Shapes = append(figure.Shapes, checks.Shape{Role: role, Label: label, Points: points})
	}
	face := func(depth float64) float64 { return -f.run * max(0, s.Dug-depth) }
	for _, part := range s.Profile.Between(0, f.depth) {
		add(checks.Soil, part.Soil.Name, s.outline(f, part, face)...)
	}
	for _, fill := range s.Fills {
		top, bottom := fill.Top, fill.To.Value
		add(checks.Soil, fill.Soil.Name, checks.Point{face(top), top}, checks.Point{f.right, top}, checks.Point{f.right, bottom}, checks.Point{face(bottom), bottom})
	}
	if table := s.Profile.Water.Table; table.Given && table.Value < f.depth {
		add(checks.Water, "", checks.Point{f.left, table.Value}, checks.Point{face(max(0, table.Value)), table.Value})
	}
	if level, _ := s.PumpedLevel(s.Profile.Layers[0].Soil); s.Wells.Given && level < f.depth {
		add(checks.Water, "head under the pit", checks.Point{0, level}, checks.Point{f.right, level})
	}
	if s.Wall.Given {
		add(checks.Member, "", checks.Point{0, s.wallTop()}, checks.Point{0, s.Wall.Toe.Value})
	}
	for _, support := range s.Supports {
		add(checks.Member, support.Name, checks.Point{0, support.Depth.Value}, checks.Point{f.right, support.Depth.Value})
	}
	arrow := func(label string, x float64) {
		add(checks.Load, label, checks.Point{x, -f.depth / 14}, checks.Point{x, 0})
	}
	if s.Surcharge.Value > 0 {
		for i, label := range []string{"", "surcharge", ""} {
			arrow(label, face(0)+(f.left-face(0))*(float64(i)+0.5)/3)
		}
	}
	for _, strip := range s.Strips {
		if near := face(0) - strip.Distance.Value; near > f.left {
			add(checks.Solid, strip.Name, checks.Box(max(f.left, near-strip.Width.Value), -f.depth/30, near, 0)...)
		}
	}
	return figure
}

// outline returns what is left of a layer: behind the face, in any berm, and under the floor.
func (s pit) outline(f frame, part model.Slice, face func(float64) float64) []checks.Point {
	if part.Top >= s.Dug {
		return checks.Box(f.left, part.Top, f.right, part.Bottom)
	}
	cut := min(part.Bottom, s.Dug)
	points := []checks.Point{{f.left, part.Top}, {face(part.Top), part.Top}}
	if berm := s.Berm; berm != nil && berm.Top.Value < cut {
		top := max(part.Top, berm.Top.Value)
		points = append(points, checks.Point{0, top}, checks.Point{min(f.right, berm.Foot(top)), top}, checks.Point{min(f.right, berm.Foot(cut)), cut})
	} else {
		points = append(points, checks.Point{face(cut), cut})
	}
	if part.Bottom > cut {
		points = append(points, checks.Point{f.right, cut}, checks.Point{f.right, part.Bottom})
	}
	return append(points, checks.Point{f.left, part.Bottom})
}

// arc returns points on a circle, between two angles from straight down toward the pit.
func arc(centre checks.Point, radius, from, to float64) []checks.Point {
	const pieces = 24
	points := make([]checks.Point, pieces+1)
	for i := range points {
		sine, cosine := math.Sincos(from + (to-from)*float64(i)/pieces)
		points[i] = checks.Point{centre[0] + radius*sine, centre[1] + radius*cosine}
	}
	return points
}

// figure draws Prandtl's mechanism under the block that sinks.
func (m mechanism) figure() checks.Figure {
	f, radius := m.frame(), m.b/math.Sqrt2
	f.left, f.right, f.depth = min(f.left, -1.1*m.b), max(f.right, min(m.width, 1.05*m.b)), min(m.Profile.Bottom(), max(f.depth, m.start+1.1*radius))
	figure := m.sectionIn(f, "Basal heave")
	points := append([]checks.Point{{-m.b, 0}, {-m.b, m.start}}, arc(checks.Point{0, m.start}, radius, -math.Pi/4, math.Pi/4)...)
	points = append(points, checks.Point{m.b, m.start}, checks.Point{m.b, m.Floor})
	figure.Shapes = append(figure.Shapes, checks.Shape{Role: checks.Slip, Points: points})
	return figure
}

func (e embedment) figure(withArc bool) checks.Figure {
	figure := e.section("The wall's toe")
	if r := e.toe - e.pivot; withArc && !e.sandy && r > 0 {
		figure.Shapes = append(figure.Shapes, checks.Shape{Role: checks.Slip, Points: arc(checks.Point{0, e.pivot}, r, 0, math.Acos(min(1, (e.Floor-e.pivot)/r)))})
	}
	figure.Shapes = append(figure.Shapes, checks.Shape{Role: checks.Marker, Points: []checks.Point{{0, e.pivot}}})
	return figure
}

func (s pit) upliftFigure(depth float64) checks.Figure {
	f := s.frame()
	f.depth = min(s.Profile.Bottom(), max(f.depth, 1.15*depth))
	figure := s.sectionIn(f, "Uplift")
	for i, label := range []string{"", "water pressure", ""} {
		x := f.right * float64(i+1) / 4
		figure.Shapes = append(figure.Shapes, checks.Shape{Role: checks.Load, Label: label, Points: []checks.Point{{x, depth + f.depth/14}, {x, depth}}})
	}
	return figure
}

func (s pit) chart(title string) checks.Figure {
	return checks.Figure{Title: title + ", " + s.stage.Name.Value, X: checks.Axis{Label: "Pressure", Unit: model.Stress}, Y: ground.DepthAxis}
}

// pressureFigure draws the pressure behind the wall, and to the other side any in front of it.
func (s pit) pressureFigure(behind, front diagram) checks.Figure {
	figure := s.chart("Pressure on the wall")
	if len(behind) > 0 {
		figure.Shapes = append(figure.Shapes, checks.Shape{Role: checks.Pressure, Label: "behind", Points: behind.outline(1)})
	}
	if len(front) > 0 {
		figure.Shapes = append(figure.Shapes, checks.Shape{Role: checks.Pressure, Label: "in front", Points: front.outline(-1)})
	}
	floor := []checks.Point{{-front.peak(), s.Floor}, {behind.peak(), s.Floor}}
	figure.Shapes = append(figure.Shapes, checks.Shape{Role: checks.Limit, Label: "floor", Points: floor})
	return figure
}

func (s pit) envelopeFigure(method string, envelope, water diagram) checks.Figure {
	figure := s.chart("Pressure by " + method)
	figure.Shapes = append(figure.Shapes, checks.Shape{Role: checks.Pressure, Label: method, Points: envelope.outline(1)})
	if line := water.outline(1); method != "water" && water.peak() > 0 {
		figure.Shapes = append(figure.Shapes, checks.Shape{Role: checks.Water, Label: "water", Points: line[:len(line)-1]})
	}
	length := max(envelope.peak(), water.peak(), 1) / 4
	for _, support := range s.Supports {
		z := support.Depth.Value
		figure.Shapes = append(figure.Shapes, checks.Shape{Role: checks.Load, Label: support.Name, Points: []checks.Point{{-length, z}, {0, z}}})
	}
	return figure
}

func (s pit) troughFigure(method string, t trough) checks.Figure {
	figure := checks.Figure{
		Title: "Settlement behind the wall, " + s.stage.Name.Value,
		X:     checks.Axis{Label: "Distance from the wall", Unit: model.Length},
		Y:     checks.Axis{Label: "Settlement", Unit: model.Length, Reversed: true},
	}
	figure.Shapes = append(figure.Shapes, checks.Shape{Role: checks.Curve, Label: method, Points: t})
	for _, neighbour := range s.Neighbours {
		near := neighbour.Distance.Value
		figure.Shapes = append(figure.Shapes, checks.Shape{Role: checks.Member, Label: neighbour.Name, Points: []checks.Point{{near, 0}, {near + neighbour.Width.Value, 0}}})
	}
	return figure
}

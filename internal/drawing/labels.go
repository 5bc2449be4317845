package drawing

import (
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/internal/textfile"
)

const letterHeight = 7

// label writes a shape's label in or beside it. It reports false if the label belongs in the key, or finds no room.
func (s *sketch) label(shape checks.Shape) bool {
	style := text.Style{Color: ink, Font: typeface(letterHeight), XAlign: draw.XCenter, Handler: plot.DefaultTextHandler}
	words, points := textfile.OneLine(shape.Label), s.place(shape.Points)
	half := vg.Point{X: style.Width(words)/2 + 1, Y: letterHeight / 2.0}
	boxAt := func(centre vg.Point) vg.Rectangle { return vg.Rectangle{Min: centre.Sub(half), Max: centre.Add(half)} }
	var spots []vg.Point
	switch shape.Role {
	case checks.Soil:
		spots = slices.DeleteFunc(within(points, half), func(at vg.Point) bool { return !encloses(points, boxAt(at)) })
	case checks.Solid:
		if box := around(points); encloses(points, boxAt(centre(box))) {
			s.write(style, centre(box), words)
			return true
		}
		spots = beside(around(points), half)
	case checks.Member, checks.Load:
		spots = beside(around(points), half)
	}
	for _, at := range spots {
		box := boxAt(at)
		if s.canvas.Contains(box.Min) && s.canvas.Contains(box.Max) && !slices.ContainsFunc(s.taken, func(other vg.Rectangle) bool { return overlap(box, other) }) {
			if shape.Role != checks.Soil {
				s.canvas.SetColor(faded(paper, 0xb0))
				s.canvas.Fill(box.Path())
			}
			s.write(style, at, words)
			s.taken = append(s.taken, box)
			return true
		}
	}
	return false
}

func (s *sketch) write(style text.Style, centre vg.Point, words string) {
	s.canvas.SetColor(style.Color)
	face := style.Handler.Cache().Lookup(style.Font, style.Font.Size)
	s.canvas.FillString(face, vg.Point{X: centre.X - style.Width(words)/2, Y: centre.Y - 0.32*letterHeight}, words)
}

// occupy keeps labels off a solid, or off a line.
func (s *sketch) occupy(points []vg.Point, solid bool) {
	if solid {
		s.taken = append(s.taken, around(points))
		return
	}
	for i := 1; i < len(points); i++ {
		pieces := min(100, math.Ceil(float64(distance(points[i-1], points[i]))/6))
		step := points[i].Sub(points[i-1]).Scale(vg.Length(1 / pieces))
		for k := range int(pieces) {
			from := points[i-1].Add(step.Scale(vg.Length(k)))
			s.taken = append(s.taken, around([]vg.Point{from, from.Add(step)}))
		}
	}
}

func around(points []vg.Point) vg.Rectangle {
	box := vg.Rectangle{Min: points[0], Max: points[0]}
	for _, p := range points {
		box = vg.Rectangle{Min: vg.Point{X: min(box.Min.X, p.X), Y: min(box.Min.Y, p.Y)}, Max: vg.Point{X: max(box.Max.X, p.X), Y: max(box.Max.Y, p.Y)}}
	}
	return box
}

func centre(box vg.Rectangle) vg.Point { return box.Min.Add(box.Max).Scale(0.5) }

func overlap(a, b vg.Rectangle) bool {
	return a.Min.X < b.Max.X && b.Min.X < a.Max.X && a.Min.Y < b.Max.Y && b.Min.Y < a.Max.Y
}

// beside returns the centres for a label next to a box: above, below, right and left.
func beside(box vg.Rectangle, half vg.Point) []vg.Point {
	const gap = 2
	mid, over, under := centre(box), box.Max.Y+half.Y+gap, box.Min.Y-half.Y-gap
	return []vg.Point{
		{X: mid.X, Y: over}, {X: box.Min.X + half.X, Y: over}, {X: box.Max.X - half.X - gap, Y: over}, {X: mid.X, Y: under},
		{X: box.Max.X + half.X + 2*gap, Y: mid.Y}, {X: box.Min.X - half.X - 2*gap, Y: mid.Y},
	}
}

// within returns the centres to try for a label inside a polygon, from the left and from mid-height.
func within(polygon []vg.Point, half vg.Point) (spots []vg.Point) {
	box := around(polygon)
	for x := box.Min.X + half.X + 3; x < box.Max.X-half.X; x += 12 {
		for _, share := range []vg.Length{0.5, 0.3, 0.7, 0.15, 0.85} {
			spots = append(spots, vg.Point{X: x, Y: box.Min.Y + share*box.Size().Y})
		}
	}
	return spots
}

// encloses reports whether the corners of a box are all inside a polygon.
func encloses(polygon []vg.Point, box vg.Rectangle) bool {
	for _, p := range []vg.Point{box.Min, box.Max, {X: box.Min.X, Y: box.Max.Y}, {X: box.Max.X, Y: box.Min.Y}} {
		inside := false
		for i, a := range polygon {
			if b := polygon[(i+1)%len(polygon)]; (a.Y > p.Y) != (b.Y > p.Y) && p.X < a.X+(p.Y-a.Y)*(b.X-a.X)/(b.Y-a.Y) {
				inside = !inside
			}
		}
		if !inside {
			return false
		}
	}
	return true
}

package drawing

import (
	"fmt"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/geocue/geocue/checks"
)

// A sketch is the [plot.Plotter] that draws a figure's shapes, and gathers their key.
type sketch struct {
	Style
	figure checks.Figure
	x, y   axis

	canvas   draw.Canvas
	toX, toY func(float64) vg.Length
	coloured []string       // the labels that have taken a colour of the series
	limits   []string       // and those of limits, which have colours of their own
	taken    []vg.Rectangle // where a label may not go
	keys     []Key
	scale    *Scale
}

// A pen draws a line, and fills within it if it has a fill.
type pen struct {
	colour, fill color.NRGBA
	width        vg.Length
	dashes       []vg.Length
}

// Plot implements [plot.Plotter].
func (s *sketch) Plot(canvas draw.Canvas, chart *plot.Plot) {
	s.canvas = canvas
	s.toX, s.toY = chart.Transforms(&canvas)
	if s.figure.Field != nil {
		s.contours(s.figure.Field)
	}
	for _, shape := range s.figure.Shapes {
		s.shape(shape)
	}
	// Soils come last, since their names can go anywhere in them.
	for _, soils := range []bool{false, true} {
		for _, shape := range s.figure.Shapes {
			if shape.Label != "" && (shape.Role == checks.Soil) == soils && !s.label(shape) {
				s.addKey(shape)
			}
		}
	}
}

func (s *sketch) place(points []checks.Point) []vg.Point {
	placed := make([]vg.Point, len(points))
	tenths := func(length vg.Length) vg.Length { return vg.Length(math.Round(float64(length)*10) / 10) }
	for i, p := range points {
		placed[i] = vg.Point{X: tenths(s.toX(p[0] / s.x.display.Factor)), Y: tenths(s.toY(p[1] / s.y.display.Factor))}
	}
	return placed
}

func (s *sketch) pen(shape checks.Shape) pen {
	switch shape.Role {
	case checks.Soil:
		return pen{colour: seam, fill: s.soilColour(shape.Label), width: 0.3}
	case checks.Solid:
		return pen{colour: ink, fill: concrete, width: 0.6}
	case checks.Member:
		return pen{colour: ink, width: 1.8}
	case checks.Load:
		return pen{colour: ink, width: 0.9}
	case checks.Water:
		return pen{colour: water, width: 1, dashes: []vg.Length{5, 2}}
	case checks.Marker:
		if shape.Label == "" {
			return pen{colour: rgb(0x70777f)}
		}
	case checks.Slip:
		return pen{colour: alarm, width: 1.5}
	case checks.Limit:
		return pen{colour: s.turn(shape, []uint32{0x9c2b2b, 0x555b63, 0x8a3fa0}), width: 0.9, dashes: []vg.Length{3, 2}}
	case checks.Pressure:
		colour := s.turn(shape, series[:])
		return pen{colour: colour, fill: faded(colour, 0x40), width: 1}
	}
	return pen{colour: s.turn(shape, series[:]), width: 1.3}
}

// turn gives shapes with one label one colour.
func (s *sketch) turn(shape checks.Shape, colours []uint32) color.NRGBA {
	labels := &s.coloured
	if shape.Role == checks.Limit {
		labels = &s.limits
	}
	if !slices.Contains(*labels, shape.Label) {
		*labels = append(*labels, shape.Label)
	}
	return rgb(colours[slices.Index(*labels, shape.Label)%len(colours)])
}

func (s *sketch) shape(shape checks.Shape) {
	points, pen := s.place(shape.Points), s.pen(shape)
	switch {
	case shape.Role == checks.Marker, shape.Role == checks.Curve && len(points) == 1:
		for _, at := range points {
			s.canvas.DrawGlyphNoClip(draw.GlyphStyle{Color: pen.colour, Radius: 2.2, Shape: draw.CircleGlyph{}}, at)
		}
	case pen.fill.A > 0:
		s.fill(points, pen.fill)
		s.stroke(closed(points), pen)
	case s.figure.Field != nil:
		for _, visible := range s.canvas.ClipLinesXY(points) {
			s.stroke(open(visible), pen)
		}
	default:
		s.stroke(open(points), pen)
	}
	switch last := points[len(points)-1]; {
	case shape.Role == checks.Load:
		s.arrowhead(points[0], last, pen.colour)
	case shape.Role == checks.Water && s.figure.ToScale && len(points) > 1:
		s.waterMark(points[0], points[1])
	}
	if shape.Role != checks.Soil && (shape.Role == checks.Solid || s.figure.ToScale || shape.Role == checks.Load) {
		s.occupy(points, shape.Role == checks.Solid)
	}
}

func open(points []vg.Point) (path vg.Path) {
	path.Move(points[0])
	for _, at := range slices.Compact(slices.Clone(points))[1:] {
		path.Line(at)
	}
	return path
}

func closed(points []vg.Point) vg.Path {
	path := open(points)
	path.Close()
	return path
}

func (s *sketch) stroke(path vg.Path, with pen) {
	s.canvas.SetLineStyle(draw.LineStyle{Color: with.colour, Width: with.width, Dashes: with.dashes})
	s.canvas.Stroke(path)
}

func (s *sketch) fill(points []vg.Point, colour color.NRGBA) {
	s.canvas.SetColor(colour)
	s.canvas.Fill(closed(points))
}

func distance(a, b vg.Point) vg.Length {
	return vg.Length(math.Hypot(float64(b.X-a.X), float64(b.Y-a.Y)))
}

func (s *sketch) arrowhead(from, tip vg.Point, colour color.NRGBA) {
	if from == tip {
		return
	}
	back := from.Sub(tip).Scale(5 / distance(from, tip))
	side := vg.Point{X: -back.Y, Y: back.X}.Scale(0.4)
	s.fill([]vg.Point{tip, tip.Add(back).Add(side), tip.Add(back).Sub(side)}, colour)
}

// waterMark draws the usual triangle on a water level.
func (s *sketch) waterMark(from, to vg.Point) {
	if from == to {
		return
	}
	at := from.Add(to.Sub(from).Scale(min(0.5, max(0.15, 10/distance(from, to)))))
	mark := []vg.Point{at, at.Add(vg.Point{X: -3, Y: 5}), at.Add(vg.Point{X: 3, Y: 5})}
	s.fill(mark, water)
	s.occupy(mark, true)
}

func (s *sketch) addKey(shape checks.Shape) {
	pen := s.pen(shape)
	sample := fmt.Sprintf(`<path d="M0,5H18" stroke="%s" stroke-width="%g"/>`, hex(pen.colour), 1.3*pen.width)
	switch {
	case shape.Role == checks.Marker:
		sample = fmt.Sprintf(`<circle cx="9" cy="5" r="3" fill="%s"/>`, hex(pen.colour))
	case pen.fill.A > 0:
		sample = fmt.Sprintf(`<rect x="1" y="1" width="16" height="8" fill="%s%02x" stroke="%s" stroke-width="0.7"/>`, hex(pen.fill), pen.fill.A, hex(pen.colour))
	case pen.dashes != nil:
		sample = `<g stroke-dasharray="4,2">` + sample + `</g>`
	}
	if key := (Key{shape.Label, `<svg width="18" height="10" aria-hidden="true">` + sample + `</svg>`}); !slices.Contains(s.keys, key) {
		s.keys = append(s.keys, key)
	}
}

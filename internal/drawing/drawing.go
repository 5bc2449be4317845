// Package drawing turns the figures that checks attach to their results into SVG.
package drawing

import (
	"bytes"
	"fmt"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgsvg"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/units"
)

// A Drawing is a figure as an svg element, with the key that goes under it.
type Drawing struct {
	SVG   string
	Width float64 // in points
	Keys  []Key
	Scale *Scale // of its contours, if it has any
}

// A Key says what a colour or a line stands for.
type Key struct {
	Label  string
	Sample string // an svg element
}

// A Style holds what the drawings of one design share.
type Style struct {
	System units.System
	Soils  []*model.Soil
	Room   Room
}

// Room is the width that a section may take on an A4 or letter page. One that is not wide takes at most half.
type Room vg.Length

// The widths, in points.
const (
	Page  Room = 500
	Half  Room = 244
	Third Room = 162
)

const (
	halfWidth = vg.Length(Half)
	chartTall = 235
	chartFlat = 170
	tallest   = 270
)

// Draw renders a figure. It reports false if the figure holds nothing that can be drawn.
func (s Style) Draw(figure checks.Figure) (Drawing, bool) {
	figure = drawable(figure)
	xs, ys := extent(figure)
	if xs.low > xs.high {
		return Drawing{}, false
	}
	if figure.Field != nil {
		xs, ys = zoomed(figure.Field, xs, ys)
	}
	if figure.ToScale {
		xs, ys = framed(figure, xs, ys)
	}
	chart := plot.New()
	chart.BackgroundColor = nil
	x, y := newAxis(figure.X, xs, s.System, figure.ToScale), newAxis(figure.Y, ys, s.System, figure.ToScale)
	x.column = !figure.ToScale && holdsSoil(figure)
	y.exact = y.exact || x.column
	width, height := s.size(chart, figure, x, y)
	if !figure.ToScale {
		grid := plotter.NewGrid()
		grid.Vertical.Color, grid.Horizontal.Color = color.Gray{Y: 0xe2}, color.Gray{Y: 0xe2}
		chart.Add(grid)
	}
	sketch := &sketch{Style: s, figure: figure, x: x, y: y}
	chart.Add(sketch)
	image := vgsvg.New(width, height)
	chart.Draw(inset(draw.New(image)))
	return Drawing{SVG: element(image), Width: width.Points(), Keys: sketch.keys, Scale: sketch.scale}, true
}

func holdsSoil(figure checks.Figure) bool {
	return slices.ContainsFunc(figure.Shapes, func(s checks.Shape) bool { return s.Role == checks.Soil })
}

func inset(c draw.Canvas) draw.Canvas { return draw.Crop(c, 2, -4, 2, -3) }

// size sets the axes and returns the size of the image, such that a section has one scale both ways.
func (s Style) size(chart *plot.Plot, figure checks.Figure, x, y axis) (width, height vg.Length) {
	if !figure.ToScale {
		if height = chartFlat; figure.Y.Reversed && figure.Y.Unit == model.Length && figure.X.Unit != model.Time && x.span() > 0 && upright(figure) {
			height = chartTall
		}
		x.apply(&chart.X, halfWidth-50, 42)
		y.apply(&chart.Y, height-35, 26)
		return halfWidth, height
	}
	aspect, room := vg.Length(x.span()/y.span()), vg.Length(s.Room)
	if aspect < 1.6 {
		room = min(room, halfWidth)
	}
	const sides, foot = 48, 36 // about what the axes take
	across := min(room-sides, (tallest-foot)*aspect)
	x.apply(&chart.X, across, 36)
	y.apply(&chart.Y, across/aspect, 24)
	width, height = across+sides, across/aspect+foot
	for range 3 {
		data := chart.DataCanvas(inset(draw.Canvas{Rectangle: vg.Rectangle{Max: vg.Point{X: width, Y: height}}})).Size()
		width, height = width+across-data.X, height+across/aspect-data.Y
	}
	return max(width, 1), max(height, 1)
}

// upright reports whether a chart's curves run down the page, as those against depth do, rather than across it.
func upright(figure checks.Figure) bool {
	return !slices.ContainsFunc(figure.Shapes, func(shape checks.Shape) bool {
		return shape.Role == checks.Curve && figure.X.Unit == model.Length &&
			math.Abs(shape.Points[0][0]-shape.Points[len(shape.Points)-1][0]) > math.Abs(shape.Points[0][1]-shape.Points[len(shape.Points)-1][1])
	})
}

// element returns an image without the prologue of an SVG file.
func element(image *vgsvg.Canvas) string {
	var file bytes.Buffer
	_, _ = image.WriteTo(&file) // a buffer takes every write
	_, body, _ := bytes.Cut(file.Bytes(), []byte("<g "))
	body = bytes.ReplaceAll(body, []byte("font-family:Liberation Sans;font-variant:none;font-weight:normal;font-style:normal;"), nil)
	width, height := image.Size()
	return fmt.Sprintf(`<svg width="%.4gpt" height="%.4gpt" viewBox="0 0 %.4[1]g %.4[2]g"><g %s`, width.Points(), height.Points(), bytes.TrimSpace(body))
}

// drawable returns the figure without the points that have no place on its axes, or the shapes that are left empty.
func drawable(figure checks.Figure) checks.Figure {
	lost := func(p checks.Point) bool {
		return !(math.Abs(p[0])+math.Abs(p[1]) < 1e100) || figure.X.Log && p[0] <= 0 || figure.Y.Log && p[1] <= 0
	}
	var shapes []checks.Shape
	for _, shape := range figure.Shapes {
		if shape.Points = slices.DeleteFunc(slices.Clone(shape.Points), lost); len(shape.Points) > 0 {
			shapes = append(shapes, shape)
		}
	}
	if figure.Shapes = shapes; figure.Field != nil && (len(figure.Field.Triangles) == 0 || slices.ContainsFunc(figure.Field.Points, lost) || atRest(figure.Field)) {
		figure.Field, figure.Shapes = nil, nil
	}
	return figure
}

// An interval is the range of one coordinate. It is empty while low is above high.
type interval struct{ low, high float64 }

func (i interval) with(value float64) interval {
	return interval{min(i.low, value), max(i.high, value)}
}
func (i interval) span() float64 { return i.high - i.low }

func bounds(points []checks.Point) (xs, ys interval) {
	xs, ys = interval{math.Inf(1), math.Inf(-1)}, interval{math.Inf(1), math.Inf(-1)}
	for _, p := range points {
		xs, ys = xs.with(p[0]), ys.with(p[1])
	}
	return xs, ys
}

func extent(figure checks.Figure) (xs, ys interval) {
	var points []checks.Point
	for _, shape := range figure.Shapes {
		points = append(points, shape.Points...)
	}
	if figure.Field != nil {
		points = append(points, figure.Field.Points...)
	}
	return bounds(points)
}

// Area returns the area of the rectangle around a figure.
func Area(figure checks.Figure) float64 {
	xs, ys := extent(figure)
	return xs.span() * ys.span()
}

// framed leaves room for labels above a section, and all around a plan. It keeps a drawing from being a sliver.
func framed(figure checks.Figure, xs, ys interval) (interval, interval) {
	size := max(xs.span(), ys.span(), 1e-3)
	widen := func(i interval, least float64) interval {
		spare := max(0, least-i.span()) / 2
		return interval{i.low - spare, i.high + spare}
	}
	switch margin := size / 16; {
	case figure.Field == nil && !holdsSoil(figure):
		xs, ys = widen(xs, xs.span()+2*margin), widen(ys, ys.span()+2*margin)
	case figure.Y.Reversed:
		ys.low -= min(margin, ys.span()/8)
	default:
		ys.high += min(margin, ys.span()/8)
	}
	return widen(xs, size/2.5), widen(ys, size/8)
}

package sweep

import (
	"errors"
	"fmt"
	"image/color"
	"io"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgsvg"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/internal/textfile"
)

const (
	chartWidth, chartHeight = 520, 360 // points
	margin                  = 12
	mostCurves              = 16
	highestUtilization      = 3 // a curve that goes beyond leaves the plot, and does not flatten the others
)

var (
	typeface = font.Font{Typeface: "Liberation", Variant: "Sans"}
	passing  = color.RGBA{R: 0xe2, G: 0xf2, B: 0xe2, A: 0xff}
	// Okabe and Ito's colours, which stay apart for the colour-blind.
	palette = []color.RGBA{
		{0x00, 0x72, 0xb2, 0xff}, {0xd5, 0x5e, 0x00, 0xff}, {0x00, 0x9e, 0x73, 0xff}, {0xcc, 0x79, 0xa7, 0xff},
		{0xe6, 0x9f, 0x00, 0xff}, {0x56, 0xb4, 0xe9, 0xff}, {0x55, 0x55, 0x55, 0xff}, {0x7b, 0x32, 0x94, 0xff},
	}
)

// A curve is a figure along one line.
type curve struct {
	name   string
	values []float64
}

// curves gives each check a curve. With several axes, each line has one for its governing utilization instead.
func (v *View) curves() (curves []curve, unit string, err error) {
	drawn := slices.DeleteFunc(v.byInterest(), func(s *series) bool { low, high := s.extent(); return low > high })
	if len(drawn) == 0 {
		return nil, "", fmt.Errorf("no check has a %s to plot; --show names another figure", v.figure)
	}
	if i := slices.IndexFunc(drawn, func(s *series) bool { return s.unit != drawn[0].unit }); i >= 0 {
		return nil, "", fmt.Errorf("%s and %s are in different units; choose with --only", drawn[0].name, drawn[i].name)
	}
	if len(v.Axes) == 1 {
		drawn = drawn[:min(len(drawn), mostCurves)]
	}
	for i, line := range v.Lines() {
		if len(v.Axes) > 1 && v.figure == Utilization {
			curves = append(curves, curve{name: v.fixed(line)})
			for _, point := range line {
				curves[i].values = append(curves[i].values, point.utilization())
			}
			continue
		}
		for _, one := range drawn {
			name := one.name
			if slices.Contains(one.statuses, checks.Waived) {
				name += " (waived)"
			}
			curves = append(curves, curve{strings.TrimSuffix(name+", "+v.fixed(line), ", "), one.values[i*len(line):][:len(line)]})
		}
	}
	if len(curves) > mostCurves {
		return nil, "", fmt.Errorf("a plot holds %d curves, not %d; give the input with the most values last, since it is the x axis", mostCurves, len(curves))
	}
	return curves, drawn[0].unit, nil
}

// WriteSVG plots the figure against the last axis.
func (v *View) WriteSVG(w io.Writer) error {
	curves, unit, err := v.curves()
	if err != nil {
		return err
	}
	chart, legend := v.frame(unit), plot.NewLegend()
	legend.TextStyle.Font, legend.Top, legend.Left, legend.Padding = font.From(typeface, 9), true, true, 4
	var legendWidth vg.Length
	for i, one := range curves {
		thumbnail, err := v.addCurve(chart, one, i)
		if err != nil {
			return err
		}
		name := textfile.OneLine(one.name)
		legend.Add(name, thumbnail)
		legendWidth = max(legendWidth, legend.TextStyle.Width(name))
	}
	if len(v.Axes) == 1 && v.Count(checks.Passed) > 0 {
		legend.Add("the design passes", &plotter.Polygon{Color: passing})
	}
	v.scale(chart)
	legendWidth = max(legendWidth, 80) + legend.ThumbnailWidth + 2*margin
	image := vgsvg.New(chartWidth+legendWidth, chartHeight)
	page := draw.New(image)
	page.SetColor(color.White)
	page.Fill(page.Rectangle.Path())
	chart.Draw(draw.Crop(page, margin, -legendWidth-margin, margin, -margin))
	legend.Draw(draw.Crop(page, chartWidth, 0, 0, -3*margin))
	_, err = image.WriteTo(w)
	return err
}

func (v *View) frame(unit string) *plot.Plot {
	chart, axis := plot.New(), v.last()
	chart.Title.Text = textfile.OneLine(v.Design.Project.Name.Or(v.Design.Path))
	if scope := v.scope(); scope != "" {
		chart.Title.Text += "\n" + textfile.OneLine(scope)
	}
	chart.Title.TextStyle.Font, chart.Title.Padding = font.From(typeface, 12), 8
	chart.X.Label.Text, chart.Y.Label.Text = textfile.OneLine(withUnit(axis.Path, axis.Unit)), withUnit(v.figure, unit)
	for _, on := range []*plot.Axis{&chart.X, &chart.Y} {
		on.Label.TextStyle.Font, on.Tick.Label.Font, on.Padding = font.From(typeface, 10), font.From(typeface, 9), 0
	}
	if len(v.Axes) == 1 {
		chart.Add(bands{axis, Line(v.Points).Passing()})
	}
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = color.Gray{Y: 0xd8}, color.Gray{Y: 0xd8}
	chart.Add(grid)
	if v.figure == Utilization {
		limit := plotter.NewFunction(func(float64) float64 { return 1 })
		limit.Samples, limit.Width, limit.Dashes = 2, 1, []vg.Length{5, 3}
		chart.Add(limit)
	}
	return chart
}

// addCurve draws a curve, with a gap wherever it has no value.
func (v *View) addCurve(chart *plot.Plot, one curve, index int) (plot.Thumbnailer, error) {
	const mostMarks = 40
	style := draw.LineStyle{Color: palette[index%len(palette)], Width: 1.5}
	if index >= len(palette) {
		style.Dashes = []vg.Length{3, 2}
	}
	var piece plotter.XYs
	for i, value := range append(slices.Clip(one.values), math.NaN()) {
		if !math.IsNaN(value) {
			piece = append(piece, plotter.XY{X: v.last().Values[i], Y: value})
			continue
		}
		if len(piece) == 0 {
			continue
		}
		line, marks, err := plotter.NewLinePoints(piece)
		if err != nil {
			return nil, errors.Join(errors.New("cannot plot "+one.name), err)
		}
		line.LineStyle, marks.GlyphStyle = style, draw.GlyphStyle{Color: style.Color, Radius: 2, Shape: draw.CircleGlyph{}}
		if chart.Add(line); len(one.values) <= mostMarks || len(piece) == 1 {
			chart.Add(marks)
		}
		piece = nil
	}
	return &plotter.Line{LineStyle: style}, nil
}

func (v *View) scale(chart *plot.Plot) {
	chart.X.Min, chart.X.Max = slices.Min(v.last().Values), slices.Max(v.last().Values)
	low, high := chart.Y.Min, chart.Y.Max
	if v.figure == Utilization {
		high = max(1.1, min(high, max(highestUtilization, 2*low)))
	}
	chart.Y.Min, chart.Y.Max = min(0, low), max(0, 1.05*high)
}

// bands shades the values at which the design passes.
type bands struct {
	axis  Axis
	spans []Span
}

// Plot implements [plot.Plotter].
func (b bands) Plot(canvas draw.Canvas, chart *plot.Plot) {
	x, _ := chart.Transforms(&canvas)
	for _, span := range b.spans {
		from, to := x(b.axis.Values[span.First]), x(b.axis.Values[span.Last])
		left, right := min(from, to)-2, max(from, to)+2 // so that a single value shows
		canvas.FillPolygon(passing, canvas.ClipPolygonX([]vg.Point{
			{X: left, Y: canvas.Min.Y}, {X: right, Y: canvas.Min.Y}, {X: right, Y: canvas.Max.Y}, {X: left, Y: canvas.Max.Y},
		}))
	}
}

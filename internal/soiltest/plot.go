package soiltest

import (
	"bytes"
	"errors"
	"image/color"
	"math"
	"strconv"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgsvg"

	"github.com/geocue/geocue/internal/textfile"
	"github.com/geocue/geocue/internal/units"
)

// axis is a quantity to plot.
type axis struct {
	label       string
	of          func(Measured) float64
	logarithmic bool
	downward    bool
}

var (
	axialStrain      = axis{label: "Axial strain, %", of: func(m Measured) float64 { return 100 * m.AxialStrain }}
	volumetricStrain = axis{label: "Volumetric strain, % (compression down)", of: func(m Measured) float64 { return 100 * m.VolumetricStrain }, downward: true}
	meanStress       = axis{label: "Mean effective stress p, kPa", of: func(m Measured) float64 { return m.P }}
	deviator         = axis{label: "Deviator stress q, kPa", of: func(m Measured) float64 { return m.Q }}
	porePressure     = axis{label: "Excess pore pressure u, kPa", of: func(m Measured) float64 { return m.U }}
	radialStress     = axis{label: "Radial effective stress, kPa", of: Measured.Radial}
	verticalStress   = axis{label: "Vertical effective stress, kPa", of: func(m Measured) float64 {
		if math.IsNaN(m.VerticalStress) {
			return m.Axial()
		}
		return m.VerticalStress
	}}
)

type panel struct{ x, y axis }

func (t Test) panels() []panel {
	switch {
	case t.Kind == Oedometer:
		stress, strain := verticalStress, axialStrain
		stress.logarithmic, strain.downward = true, true
		return []panel{{stress, strain}, {verticalStress, radialStress}}
	case t.Kind == TriaxialDrained:
		return []panel{{axialStrain, deviator}, {axialStrain, volumetricStrain}}
	case t.TotalStress:
		return []panel{{axialStrain, deviator}}
	}
	return []panel{{axialStrain, deviator}, {axialStrain, porePressure}, {meanStress, deviator}}
}

func (p panel) points(readings []Measured) (points plotter.XYs) {
	for _, r := range readings {
		x, y := p.x.of(r), p.y.of(r)
		if !math.IsNaN(x+y) && (x > 1e-3 || !p.x.logarithmic) {
			points = append(points, plotter.XY{X: x, Y: y})
		}
	}
	return points
}

const (
	panelSize   = 300 // points
	titleHeight = 28
)

var (
	typeface        = font.Font{Typeface: "Liberation", Variant: "Sans"}
	modelColour     = color.RGBA{R: 0x1f, G: 0x5f, B: 0xa8, A: 0xff}
	measuredColour  = color.RGBA{R: 0xc8, G: 0x50, B: 0x14, A: 0xff}
	errNothingToLay = errors.New("the laboratory file has no column that this test plots")
)

// SVG plots the readings of the test, over a laboratory curve unless that is nil.
func (t Test) SVG(title string, readings []Reading, lab *Laboratory) ([]byte, error) {
	var computed, measured []Measured
	for _, r := range readings {
		computed = append(computed, Measured{r, r.Axial()})
	}
	if lab != nil {
		measured = lab.Readings
	}
	panels := t.panels()
	plots, laid := make([]*plot.Plot, len(panels)), false
	for i, p := range panels {
		points := p.points(measured)
		var err error
		if plots[i], err = p.plot(p.points(computed), points, !laid); err != nil {
			return nil, err
		}
		laid = laid || len(points) > 0
	}
	if lab != nil && !laid {
		return nil, errNothingToLay
	}
	image := vgsvg.New(vg.Length(max(len(panels), 2))*panelSize, panelSize+titleHeight)
	page := draw.New(image)
	page.SetColor(color.White)
	page.Fill(page.Rectangle.Path())
	heading := plots[0].Title.TextStyle
	heading.Font = font.From(typeface, 12)
	page.FillText(heading, vg.Point{X: page.Center().X, Y: page.Max.Y - 8}, textfile.OneLine(title))
	tiles := draw.Tiles{Rows: 1, Cols: len(panels), PadX: 20, PadTop: titleHeight + 4, PadLeft: 8, PadRight: 14, PadBottom: 8}
	for i, canvas := range plot.Align([][]*plot.Plot{plots}, tiles, page)[0] {
		plots[i].Draw(canvas)
	}
	var svg bytes.Buffer
	_, err := image.WriteTo(&svg)
	return svg.Bytes(), err
}

func (p panel) plot(computed, measured plotter.XYs, legend bool) (*plot.Plot, error) {
	chart := plot.New()
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = color.Gray{Y: 0xe0}, color.Gray{Y: 0xe0}
	line, err := plotter.NewLine(computed)
	if err != nil {
		return nil, err
	}
	marks, err := plotter.NewScatter(measured)
	if err != nil {
		return nil, err
	}
	line.Color, line.Width = modelColour, 1.5
	marks.Color, marks.Radius = measuredColour, 2
	chart.Add(grid, marks, line)
	if legend && len(measured) > 0 {
		chart.Legend.TextStyle.Font = font.From(typeface, 10)
		chart.Legend.Top, chart.Legend.Padding, chart.Legend.XOffs = p.y.downward, 3, -6
		chart.Legend.Add("model", line)
		chart.Legend.Add("laboratory", marks)
	}
	p.x.style(&chart.X)
	p.y.style(&chart.Y)
	return chart, nil
}

// style labels an axis whose data are known, and rounds its range out to whole ticks.
func (a axis) style(on *plot.Axis) {
	on.Label.Text, on.Padding = a.label, 0
	on.Label.TextStyle.Font, on.Tick.Label.Font = font.From(typeface, 10), font.From(typeface, 9)
	if on.Min > on.Max {
		on.Min, on.Max = 1, 1
	}
	var ticks plot.ConstantTicks
	mark := func(value float64) plot.Tick {
		return plot.Tick{Value: value, Label: strconv.FormatFloat(value, 'g', 6, 64)}
	}
	if a.logarithmic {
		low := int(math.Floor(math.Log10(on.Min) + 1e-9))
		high := max(int(math.Ceil(math.Log10(on.Max))), low+1)
		for power := low; power <= high; power++ {
			ticks = append(ticks, mark(math.Pow10(power)))
			for k := 2.0; k < 10 && power < high; k++ {
				ticks = append(ticks, plot.Tick{Value: k * math.Pow10(power)})
			}
		}
		on.Scale = plot.LogScale{}
	} else {
		low, high := min(on.Min, 0), max(on.Max, 0)
		step := units.RoundStep(max(high-low, 1e-6) / 6)
		first := math.Floor(low/step + 1e-6)
		for k := first; k <= max(math.Ceil(high/step-1e-6), first+1); k++ {
			ticks = append(ticks, mark(k*step))
		}
	}
	on.Tick.Marker, on.Min, on.Max = ticks, ticks[0].Value, ticks[len(ticks)-1].Value
	if a.downward {
		on.Scale = plot.InvertedScale{Normalizer: on.Scale}
	}
}

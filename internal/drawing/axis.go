package drawing

import (
	"image/color"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/units"
)

// An axis is one direction of a drawing, in display units.
type axis struct {
	checks.Axis
	interval
	display units.Display
	exact   bool // its range is not rounded out to whole ticks
	column  bool // what lies below zero is a column of soil, and not to be measured
}

func newAxis(a checks.Axis, values interval, system units.System, toScale bool) axis {
	size := max(-values.low, values.high)
	if toScale {
		size = 1
	}
	display := system.Display(string(a.Unit), size)
	if a.Unit == model.Dimensionless {
		display = units.Display{Factor: 1}
	}
	if shown := size / display.Factor; !a.Log && shown >= 2e4 {
		thousands := min(3, int(math.Log10(shown)/3))
		display.Symbol = strings.TrimSpace([]string{"10³", "10⁶", "10⁹"}[thousands-1] + " " + display.Symbol)
		display.Factor *= math.Pow10(3 * thousands)
	}
	values = interval{values.low / display.Factor, values.high / display.Factor}
	if !toScale && !a.Log {
		values = values.with(0)
	}
	return axis{Axis: a, interval: values, display: display, exact: toScale}
}

func typeface(size vg.Length) font.Font {
	return font.Font{Typeface: "Liberation", Variant: "Sans", Size: size}
}

// apply sets a plot's axis, whose ticks will be at least gap apart along its length.
func (a axis) apply(on *plot.Axis, length, gap vg.Length) {
	on.Label.Text = a.Label
	if a.display.Symbol != "" {
		on.Label.Text += " (" + units.Typeset(a.display.Symbol) + ")"
	}
	on.Label.TextStyle.Font, on.Tick.Label.Font = typeface(8.5), typeface(7.5)
	on.Padding, on.Label.Padding, on.Tick.Length = 0, 3, 3
	on.Color, on.Tick.Color = color.Gray{Y: 0x55}, color.Gray{Y: 0x55}
	var ticks plot.ConstantTicks
	if a.Log {
		ticks, on.Scale = a.decades(), plot.LogScale{}
	} else {
		ticks = a.steps(max(2, float64(length/gap)))
	}
	on.Tick.Marker, on.Min, on.Max = ticks, a.low, a.high
	if !a.exact {
		on.Min, on.Max = ticks[0].Value, ticks[len(ticks)-1].Value
	}
	if a.column {
		on.Min, on.Tick.Marker = a.low, slices.DeleteFunc(ticks, func(t plot.Tick) bool { return t.Value < 0 })
	}
	if a.Reversed {
		on.Scale = plot.InvertedScale{Normalizer: on.Scale}
	}
}

func tick(value float64) plot.Tick { return plot.Tick{Value: value, Label: units.Number(value)} }

func (a axis) steps(most float64) (ticks []plot.Tick) {
	step := 1.0
	if a.span() > 1e-12 {
		step = units.RoundStep(a.span() / (1.25 * most))
	}
	first := math.Floor(a.low/step + 1e-6)
	for k := range max(1, int(math.Ceil(a.high/step-1e-6)-first)) + 1 {
		ticks = append(ticks, tick((first+float64(k))*step))
	}
	return ticks
}

func (a axis) decades() (ticks []plot.Tick) {
	low := int(math.Floor(math.Log10(a.low) + 1e-9))
	high := max(int(math.Ceil(math.Log10(a.high))), low+1)
	every := 1 + (high-low)/8
	for power := low; power <= high; power++ {
		if ticks = append(ticks, tick(math.Pow10(power))); (power-low)%every != 0 {
			ticks[len(ticks)-1].Label = ""
		}
	}
	return ticks
}

package drawing

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/units"
)

// A Scale is the key to contours.
type Scale struct {
	Label string
	Bands []Band
	Top   string // the level at which the last band ends
}

// A Band is one colour of the contours, and the level at which it starts.
type Band struct{ Colour, From string }

// atRest reports whether a field of movements is only rounding error.
func atRest(field *checks.Field) bool {
	const micron = 1e-6
	return field.Unit == model.Length && max(-slices.Min(field.Values), slices.Max(field.Values)) < micron
}

// zoomed narrows the view of a mechanism, which has no unit, to the ground around it.
func zoomed(field *checks.Field, xs, ys interval) (interval, interval) {
	var moving []checks.Point
	least := slices.Max(field.Values) / 20
	for i, value := range field.Values {
		if value >= least {
			moving = append(moving, field.Points[i])
		}
	}
	across, down := bounds(moving)
	margin := max(across.span(), down.span())
	if field.Unit != model.Dimensionless || !(margin > 0) {
		return xs, ys
	}
	return interval{max(xs.low, across.low-margin), min(xs.high, across.high+margin)}, interval{max(ys.low, down.low-margin), min(ys.high, down.high+margin)}
}

// contours fills each band over the one below it.
func (s *sketch) contours(field *checks.Field) {
	low, high := slices.Min(field.Values), slices.Max(field.Values)
	display := s.System.Display(string(field.Unit), max(-low, high))
	low, high = low/display.Factor, high/display.Factor
	step := 1.0
	if high-low > 1e-12 {
		step = units.RoundStep((high - low) / 11)
	}
	first := math.Floor(low/step + 1e-9)
	count := max(1, int(math.Ceil(high/step-1e-9)-first))
	s.scale = &Scale{Label: field.Label, Top: units.Number((first + float64(count)) * step)}
	if display.Symbol != "" {
		s.scale.Label += " (" + units.Typeset(display.Symbol) + ")"
	}
	for band := range count {
		level, shade := (first+float64(band))*step, heat((float64(band)+0.5)/float64(count))
		s.scale.Bands = append(s.scale.Bands, Band{hex(shade), units.Number(level)})
		if band == 0 {
			level = math.Inf(-1)
		}
		var path vg.Path
		for _, loop := range above(field, level*display.Factor) {
			if visible := s.canvas.ClipPolygonXY(s.place(loop)); len(visible) > 2 {
				path = append(path, closed(visible)...)
			}
		}
		s.canvas.SetColor(shade)
		s.canvas.Fill(path)
		if band == 0 {
			defer s.stroke(path, pen{colour: ink, width: 0.4})
		}
	}
}

// heat runs from pale to dark, so that it also reads in grey.
func heat(share float64) color.NRGBA {
	stops := []color.NRGBA{rgb(0xf4f7fb), rgb(0xbfe0d6), rgb(0xf5dc78), rgb(0xf09a45), rgb(0xd1483a), rgb(0x751c4b)}
	at := share * float64(len(stops)-1)
	i := min(int(at), len(stops)-2)
	return blend(stops[i], stops[i+1], at-float64(i))
}

// A corner of an outline is a point of the field, named twice, or the crossing of the level between two.
type corner [2]int

// above returns the outlines of the region where a field is at or above a level.
// Each triangle gives the sides of its part of the region, and the sides that two parts share cancel.
func above(field *checks.Field, level float64) (loops [][]checks.Point) {
	next := map[corner][]corner{}
	var starts []corner
	for _, triangle := range field.Triangles {
		part := clip(field, triangle, level)
		for i, from := range part {
			to := part[(i+1)%len(part)]
			if back := slices.Index(next[to], from); back >= 0 {
				next[to] = slices.Delete(next[to], back, back+1)
			} else {
				next[from], starts = append(next[from], to), append(starts, from)
			}
		}
	}
	for _, at := range starts {
		var loop []checks.Point
		for len(next[at]) > 0 {
			a, b := field.Points[at[0]], field.Points[at[1]]
			if at[0] != at[1] {
				t := (level - field.Values[at[0]]) / (field.Values[at[1]] - field.Values[at[0]])
				a = checks.Point{a[0] + t*(b[0]-a[0]), a[1] + t*(b[1]-a[1])}
			}
			loop = append(loop, a)
			at, next[at] = next[at][0], next[at][1:]
		}
		if len(loop) > 2 {
			loops = append(loops, loop)
		}
	}
	return loops
}

// clip returns the corners, anticlockwise, of the part of a triangle at or above a level.
func clip(field *checks.Field, triangle [3]int, level float64) (part []corner) {
	if signedArea([]checks.Point{field.Points[triangle[0]], field.Points[triangle[1]], field.Points[triangle[2]]}) < 0 {
		slices.Reverse(triangle[:])
	}
	for i, from := range triangle {
		to, inside := triangle[(i+1)%3], field.Values[from] >= level
		if inside {
			part = append(part, corner{from, from})
		}
		if inside != (field.Values[to] >= level) {
			part = append(part, corner{min(from, to), max(from, to)})
		}
	}
	return part
}

func signedArea(polygon []checks.Point) (area float64) {
	for i, a := range polygon {
		b := polygon[(i+1)%len(polygon)]
		area += (a[0]*b[1] - a[1]*b[0]) / 2
	}
	return area
}

package htmlreport

import (
	"reflect"
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/internal/drawing"
)

// A figure is a drawing and its caption.
type figure struct {
	drawing.Drawing
	Title string
}

// figures draws what results attach, leaving out those that this structure already shows.
func (w *writer) figures(list []checks.Result) (drawn []figure) {
	var chosen []checks.Figure
	for _, r := range list {
		for _, f := range r.Figures {
			if slices.ContainsFunc(w.drawn, func(other checks.Figure) bool { return reflect.DeepEqual(f, other) }) {
				continue
			}
			w.drawn = append(w.drawn, f)
			if i := slices.IndexFunc(chosen, func(other checks.Figure) bool { return overlays(f, other) }); i >= 0 {
				chosen[i].Shapes = slices.Concat(chosen[i].Shapes, curvesOf(f))
			} else {
				chosen = append(chosen, f)
			}
		}
	}
	for _, f := range chosen {
		drawn = w.draw(drawn, f, f.Title, false)
	}
	return drawn
}

func curvesOf(f checks.Figure) []checks.Shape {
	return slices.DeleteFunc(slices.Clone(f.Shapes), func(s checks.Shape) bool { return s.Role != checks.Curve })
}

// overlays reports whether a chart is another with different curves, such as those of a second method.
func overlays(f, other checks.Figure) bool {
	curves := curvesOf(f)
	return !f.ToScale && f.Title == other.Title && f.X == other.X && f.Y == other.Y && len(curves) > 0 &&
		!slices.ContainsFunc(curves, func(curve checks.Shape) bool {
			return slices.ContainsFunc(other.Shapes, func(s checks.Shape) bool { return s.Label == curve.Label })
		})
}

// stageFigures draws each stage: its section, and the contours of an analysis.
func (w *writer) stageFigures(stages []string, list []checks.Result) (drawn []figure) {
	if len(stages) < 2 {
		return nil
	}
	for _, contours := range []bool{false, true} {
		for _, stage := range stages {
			var candidates []checks.Figure
			for _, r := range atStage(list, stage) {
				candidates = append(candidates, r.Figures...)
			}
			candidates = slices.DeleteFunc(candidates, func(f checks.Figure) bool { return !f.ToScale || contours != (f.Field != nil) })
			if len(candidates) == 0 {
				continue
			}
			if contours {
				drawn = w.draw(drawn, candidates[0], stage, true)
			} else {
				drawn = w.draw(drawn, bare(candidates[0]), stage, true)
			}
		}
	}
	return drawn
}

// bare returns a section without the mechanism of the check that drew it.
func bare(f checks.Figure) checks.Figure {
	f.Shapes = slices.DeleteFunc(slices.Clone(f.Shapes), func(s checks.Shape) bool { return s.Role == checks.Slip || s.Role == checks.Marker })
	return f
}

// draw translates a figure and appends its drawing.
func (w *writer) draw(drawn []figure, f checks.Figure, title string, narrow bool) []figure {
	f.X.Label, f.Y.Label = w.words.Text(f.X.Label), w.words.Text(f.Y.Label)
	f.Shapes = slices.Clone(f.Shapes)
	for i, shape := range f.Shapes {
		if shape.Role != checks.Soil {
			f.Shapes[i].Label = w.words.Label(shape.Label)
		}
	}
	if f.Field != nil {
		f.Field = new(*f.Field)
		f.Field.Label = w.words.Text(f.Field.Label)
	}
	if image, ok := (drawing.Style{System: w.system, Soils: w.Design.Soils, Narrow: narrow}).Draw(f); ok {
		drawn = append(drawn, figure{image, w.words.Label(title)})
	}
	return drawn
}

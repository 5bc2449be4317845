package htmlreport

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/internal/drawing"
)

// A figure is a drawing and its caption.
type figure struct {
	drawing.Drawing
	Title string
}

// figures draws what the governing results attach, and the other charts of compared methods.
// It leaves out what this structure already shows.
func (w *writer) figures(governing, compared []checks.Result) (drawn []figure) {
	var chosen []checks.Figure
	var cases []checks.Case
	for n, r := range slices.Concat(governing, compared) {
		for _, f := range r.Figures {
			titled := func(other checks.Figure) bool { return other.Title == f.Title }
			switch i := slices.IndexFunc(chosen, func(other checks.Figure) bool { return overlays(f, other) }); {
			case slices.ContainsFunc(w.drawn, func(other checks.Figure) bool { return reflect.DeepEqual(f, other) }):
			case i >= 0:
				chosen[i].Shapes = slices.Concat(chosen[i].Shapes, curvesOf(f))
			case n < len(governing) || !f.ToScale && !slices.ContainsFunc(chosen, titled):
				chosen, cases, w.drawn = append(chosen, f), append(cases, r.Case), append(w.drawn, f)
			}
		}
	}
	for i, f := range chosen {
		title := w.words.Text(f.Title)
		if !strings.Contains(f.Title, cases[i].Stage) && len(curvesOf(f)) < 2 {
			title += ", " + cases[i].Stage
		}
		if slices.ContainsFunc(slices.Concat(chosen[:i], chosen[i+1:]), func(other checks.Figure) bool { return other.Title == f.Title }) {
			title += " (" + cmp.Or(cases[i].Method, w.caseLabel(cases[i])) + ")"
		}
		drawn = w.draw(drawn, f, title, drawing.Page)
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
		room := drawing.Half
		if len(stages) > 6 && !contours {
			room = drawing.Third
		}
		for _, stage := range stages {
			var candidates []checks.Figure
			for _, r := range atStage(list, stage) {
				candidates = append(candidates, r.Figures...)
			}
			candidates = slices.DeleteFunc(candidates, func(f checks.Figure) bool { return !f.ToScale || contours != (f.Field != nil) })
			if len(candidates) == 0 {
				continue
			}
			for i, f := range candidates {
				candidates[i] = bare(f)
			}
			// A check widens the section, or adds arrows, to show its own mechanism.
			drawn = w.draw(drawn, slices.MinFunc(candidates, func(a, b checks.Figure) int {
				return cmp.Or(members(b)-members(a), len(a.Shapes)-len(b.Shapes), cmp.Compare(drawing.Area(a), drawing.Area(b)))
			}), stage, room)
		}
	}
	return drawn
}

func members(f checks.Figure) (count int) {
	for _, shape := range f.Shapes {
		if shape.Role == checks.Member {
			count++
		}
	}
	return count
}

// bare returns a section without the mechanism of the check that drew it.
func bare(f checks.Figure) checks.Figure {
	f.Shapes = slices.DeleteFunc(slices.Clone(f.Shapes), func(s checks.Shape) bool { return s.Role == checks.Slip || s.Role == checks.Marker })
	return f
}

// draw translates a figure and appends its drawing.
func (w *writer) draw(drawn []figure, f checks.Figure, title string, room drawing.Room) []figure {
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
	if image, ok := (drawing.Style{System: w.system, Soils: w.Design.Soils, Room: room}).Draw(f); ok {
		drawn = append(drawn, figure{image, title})
	}
	return drawn
}

package htmlreport

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/drawing"
	"github.com/geocue/geocue/internal/explain"
)

// A figure is a drawing and its caption.
type figure struct {
	drawing.Drawing
	Title string
}

// An exhibit is a figure, and the case that it shows.
type exhibit struct {
	checks.Figure
	checks.Case
}

// exhibits chooses a check's figures: those of its governing results, the other charts of compared methods,
// and the displacements of every stage. It leaves out what this structure already shows.
func (w *writer) exhibits(group, governing []checks.Result) (chosen []exhibit) {
	holds := func(list []checks.Result, at checks.Case) bool {
		return slices.ContainsFunc(list, func(r checks.Result) bool { return r.Case == at })
	}
	byMethod := explain.ByMethod(group)
	for _, r := range byMethodThenStage(group, byMethod) {
		for _, f := range r.Figures {
			titled := slices.ContainsFunc(chosen, func(other exhibit) bool { return other.Title == f.Title })
			under := slices.IndexFunc(chosen, func(other exhibit) bool { return other.Stage == r.Stage && overlays(f, other.Figure) })
			switch {
			case !holds(byMethod, r.Case) && (f.Field == nil || f.Field.Unit == model.Dimensionless):
			case slices.ContainsFunc(w.drawn, func(other checks.Figure) bool { return reflect.DeepEqual(f, other) }):
			case under >= 0:
				chosen[under].Shapes = slices.Concat(chosen[under].Shapes, curvesOf(f))
			case holds(governing, r.Case), f.Field != nil, !f.ToScale && !titled:
				chosen, w.drawn = append(chosen, exhibit{f, r.Case}), append(w.drawn, f)
			}
		}
	}
	return chosen
}

func byMethodThenStage(group, byMethod []checks.Result) []checks.Result {
	rank := func(r checks.Result) int {
		return slices.IndexFunc(byMethod, func(other checks.Result) bool { return other.Method == r.Method })
	}
	return slices.SortedStableFunc(slices.Values(group), func(a, b checks.Result) int { return rank(a) - rank(b) })
}

// figures draws exhibits, under titles that tell them apart.
func (w *writer) figures(exhibits []exhibit) (drawn []figure) {
	room := drawing.Page
	if len(exhibits) > 4 {
		room = drawing.Half
	}
	for _, e := range exhibits {
		title := w.words.Text(e.Title)
		if history := len(curvesOf(e.Figure)) > 1 && !e.Y.Reversed; !history && !strings.Contains(e.Title, e.Stage) {
			title += ", " + e.Stage
		}
		var differences []string
		for _, other := range exhibits {
			if other.Title == e.Title && other.Method != e.Method {
				differences = append(differences, e.Method)
			} else if other.Title == e.Title && other.Combination != e.Combination {
				differences = append(differences, w.words.Label(e.Combination))
			}
		}
		if slices.Sort(differences); differences != nil {
			title += " (" + strings.Join(slices.Compact(differences), ", ") + ")"
		}
		drawn = w.draw(drawn, e.Figure, title, room)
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

// stageFigures draws the section at each stage.
func (w *writer) stageFigures(stages []string, list []checks.Result) (drawn []figure) {
	room := drawing.Half
	if len(stages) > 6 {
		room = drawing.Third
	}
	var previous checks.Figure
	for _, stage := range stages {
		var sections []checks.Figure
		for _, r := range atStage(list, stage) {
			for _, f := range r.Figures {
				if f.ToScale && f.Field == nil {
					sections = append(sections, bare(f))
				}
			}
		}
		if len(sections) == 0 {
			continue
		}
		// A check widens the section, or adds arrows, to show its own mechanism.
		plainest := slices.MinFunc(sections, func(a, b checks.Figure) int {
			return cmp.Or(members(b)-members(a), len(a.Shapes)-len(b.Shapes), cmp.Compare(drawing.Area(a), drawing.Area(b)))
		})
		if !reflect.DeepEqual(plainest, previous) {
			drawn, previous = w.draw(drawn, plainest, stage, room), plainest
		}
	}
	if len(drawn) < 2 {
		return nil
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
		if shape.Role == checks.Water {
			f.Shapes[i].Label = w.words.Text(shape.Label)
		} else {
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

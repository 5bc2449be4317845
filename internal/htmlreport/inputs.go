package htmlreport

import (
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
)

// inputs is the design as its files resolve it.
type inputs struct {
	Project  []entry
	Soils    []grid
	Profiles []profile
	Sheets   []sheet // the soundings and the structures
}

type entry struct{ Field, Value, Place string }

type sheet struct {
	Title   string
	Entries []entry
}

type profile struct {
	sheet
	Figures  []figure
	Stresses grid
}

func (w *writer) inputs() *inputs {
	in := &inputs{Project: w.entries("project"), Soils: w.soils()}
	for _, p := range w.Design.Profiles {
		entries := w.entries(p.Path)
		entries = slices.DeleteFunc(entries, func(e entry) bool { return strings.HasPrefix(e.Field, w.words.Field("layers")) })
		in.Profiles = append(in.Profiles, profile{
			sheet{w.words.Fill("Profile {}", p.Name), entries}, w.draw(nil, stressFigure(p), "The layers and their stresses", false), w.grid(stressTable(p)),
		})
	}
	for _, s := range w.Design.Soundings {
		in.Sheets = append(in.Sheets, sheet{w.words.Fill("Sounding {}", s.Name), w.entries(s.Path)})
	}
	for _, s := range w.Design.Structures {
		in.Sheets = append(in.Sheets, sheet{w.words.Fill("Structure {}", s.Base().Name), w.entries(s.Where().Path)})
	}
	return in
}

// entries lists the inputs under a path, as they are written. The items of a list of values share one entry.
func (w *writer) entries(under string) []entry {
	var list []entry
	lastList := ""
	for _, input := range w.Design.Inputs {
		if !strings.HasPrefix(input.Path, under+".") {
			continue
		}
		field, value := input.Path, w.value(input)
		for strings.HasSuffix(field, "]") {
			field = field[:max(0, strings.LastIndex(field, "["))]
		}
		switch joint := ", "; {
		case field == lastList:
			if strings.HasSuffix(input.Path, "][0]") {
				joint = "; "
			}
			list[len(list)-1].Value += joint + value
		default:
			list = append(list, entry{w.path(field, under+"."), value, input.Pos.String()})
		}
		lastList = field
	}
	return list
}

// value translates an input that is a word of the language. Names, methods and sentences stay as they are.
func (w *writer) value(input model.Input) string {
	if isFree(input.Path) || w.words.Named(input.Text) || strings.ContainsAny(input.Text, " 0123456789") {
		return input.Text
	}
	return w.words.Field(input.Text)
}

// soils tabulates the parameters of the soils, a few soils to a table so that it fits the page.
func (w *writer) soils() (tables []grid) {
	const most = 6
	count := len(w.Design.Soils)
	if count == 0 {
		return nil
	}
	pages := (count + most - 1) / most
	for soils := range slices.Chunk(w.Design.Soils, (count+pages-1)/pages) {
		var table grid
		places := []string{w.words.Text("Line")}
		for column, soil := range soils {
			table.Heads, places = append(table.Heads, soil.Name), append(places, soil.Pos.String())
			for _, e := range w.entries(soil.Path) {
				i := slices.IndexFunc(table.Rows, func(row []string) bool { return row[0] == e.Field })
				if i < 0 {
					i, table.Rows = len(table.Rows), append(table.Rows, append([]string{e.Field}, make([]string, len(soils))...))
				}
				table.Rows[i][column+1] = e.Value
			}
		}
		table.Rows = append(table.Rows, places)
		tables = append(tables, table)
	}
	return tables
}

func stressTable(p *model.Profile) checks.Table {
	table := checks.Table{Name: "stresses at the bottom of each layer", Columns: []checks.Column{
		{Name: "top", Unit: model.Length}, {Name: "bottom", Unit: model.Length},
		{Name: "σv", Unit: model.Stress}, {Name: "u", Unit: model.Stress}, {Name: "σ′v", Unit: model.Stress},
	}}
	for _, layer := range p.Layers {
		z := layer.To.Value
		table.Add(layer.Soil.Name, layer.Top, z, p.TotalStress(z), p.PorePressure(z), p.EffectiveStress(z))
	}
	return table
}

// stressFigure draws the layers as a column beside the stresses in them.
func stressFigure(p *model.Profile) checks.Figure {
	bottom := p.Bottom()
	f := ground.Section(p, "", -0.42*p.TotalStress(bottom), 0, bottom)
	f.ToScale, f.X = false, checks.Axis{Label: "Vertical stress", Unit: model.Stress}
	curve := func(label string, stress func(depth float64) float64) {
		shape := checks.Shape{Role: checks.Curve, Label: label}
		for _, depth := range p.Breaks(0, bottom) {
			shape.Points = append(shape.Points, checks.Point{stress(depth), depth})
		}
		f.Shapes = append(f.Shapes, shape)
	}
	if p.Water.Table.Given {
		curve("Pore pressure", p.PorePressure)
		curve("Total stress", p.TotalStress)
	}
	curve("Effective stress", p.EffectiveStress)
	for _, part := range p.Between(0, bottom) {
		if part.Soil.Preconsolidation.Given || part.Soil.OCR.Given {
			at := func(z float64) checks.Point {
				return checks.Point{ground.Preconsolidation(part.Soil, p.EffectiveStress(z)), z}
			}
			f.Shapes = append(f.Shapes, checks.Shape{Role: checks.Limit, Label: "Preconsolidation", Points: []checks.Point{at(part.Top), at(part.Bottom)}})
		}
	}
	return f
}

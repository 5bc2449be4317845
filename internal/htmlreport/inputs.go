package htmlreport

import (
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/drawing"
	"github.com/geocue/geocue/internal/ground"
)

// inputs is the design as its files resolve it.
type inputs struct {
	Project  sheet
	Soils    []grid
	Profiles []profile
	Sheets   []sheet // the soundings and the structures
}

type entry struct {
	Field, Value string
	Place        model.Pos
	path         string
}

// An item is the fields of one thing, such as a stage.
type item struct {
	Name, Place string
	Entries     []entry
}

type sheet struct {
	Title   string
	Entries []entry
	Items   []item
}

type profile struct {
	sheet
	Figures  []figure
	Stresses grid
}

func (w *writer) inputs() *inputs {
	in := &inputs{Project: w.sheet(w.words.Text("Project"), w.entries("project")), Soils: w.soils()}
	for _, p := range w.Design.Profiles {
		entries := slices.DeleteFunc(w.entries(p.Path), func(e entry) bool { return strings.HasPrefix(e.path, "layers[") })
		in.Profiles = append(in.Profiles, profile{
			w.sheet(w.words.Fill("Profile {}", p.Name), entries), w.draw(nil, stressFigure(p), w.words.Text("The layers and their stresses"), drawing.Half), w.grid(stressTable(p)),
		})
	}
	for _, s := range w.Design.Soundings {
		in.Sheets = append(in.Sheets, w.sheet(w.words.Fill("Sounding {}", s.Name), w.entries(s.Path)))
	}
	for _, s := range w.Design.Structures {
		in.Sheets = append(in.Sheets, w.sheet(w.words.Fill("Structure {}", s.Base().Name), w.entries(s.Where().Path)))
	}
	return in
}

// entries lists the inputs under a path, as they are written. The items of a list of values share one entry.
func (w *writer) entries(under string) []entry {
	var list []entry
	for _, input := range w.Design.Inputs {
		field, inside := strings.CutPrefix(input.Path, under+".")
		if !inside {
			continue
		}
		for strings.HasSuffix(field, "]") {
			field = field[:max(0, strings.LastIndex(field, "["))]
		}
		switch last := len(list) - 1; {
		case last < 0 || list[last].path != field:
			list = append(list, entry{w.words.Path(field), w.value(input), input.Pos, field})
		case strings.HasSuffix(input.Path, "][0]"):
			list[last].Value += "; " + w.value(input)
		default:
			list[last].Value += ", " + w.value(input)
		}
	}
	return list
}

// sheet sets out entries: each plain field on its own, and the fields of a wall, a load or a stage in one line.
func (w *writer) sheet(title string, entries []entry) sheet {
	s := sheet{Title: title}
	for _, e := range entries {
		fields := strings.Split(e.path, ".")
		if len(fields) == 1 {
			s.Entries = append(s.Entries, e)
			continue
		}
		depth := w.itemDepth(fields)
		name := w.words.Path(strings.Join(fields[:depth], "."))
		i := slices.IndexFunc(s.Items, func(other item) bool { return other.Name == name })
		if i < 0 {
			i, s.Items = len(s.Items), append(s.Items, item{Name: name, Place: e.Place.String()})
		}
		e.Field = w.words.Path(strings.Join(fields[depth:], "."))
		one := &s.Items[i]
		if !slices.ContainsFunc(one.Entries, func(other entry) bool { return other.Place.String() == e.Place.String() }) && one.Entries != nil {
			one.Place += ", " + strings.TrimPrefix(e.Place.String(), one.Entries[len(one.Entries)-1].Place.File+":")
		}
		one.Entries = append(one.Entries, e)
	}
	return s
}

// itemDepth returns how many fields of a path name an item: up to the first that is in a list or that the design names.
func (w *writer) itemDepth(fields []string) int {
	for i, field := range fields[:len(fields)-1] {
		if strings.HasSuffix(field, "]") || i > 0 && w.words.NamesItem(fields[i-1], field) {
			return i + 1
		}
	}
	return min(2, len(fields)-1)
}

// value translates an input that is a word of the language. Names, methods and sentences stay as they are.
func (w *writer) value(input model.Input) string {
	if input.Form == model.NumberInput && input.Text == "" {
		return w.system.Format(input.Value, string(input.Unit))
	}
	if isFree(input.Path) || w.words.Named(input.Text) && !strings.HasSuffix(input.Path, ".type") || strings.ContainsAny(input.Text, " 0123456789") {
		return input.Text
	}
	return w.words.Field(input.Text)
}

// soils tabulates the parameters of the soils, a few soils to a table so that it fits the page.
func (w *writer) soils() (tables []grid) {
	const most = 8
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
		if part.Soil.Preconsolidation.Given || part.Soil.OCR.Value > 1 {
			at := func(z float64) checks.Point {
				return checks.Point{ground.Preconsolidation(part.Soil, p.EffectiveStress(z)), z}
			}
			f.Shapes = append(f.Shapes, checks.Shape{Role: checks.Limit, Label: "Preconsolidation", Points: []checks.Point{at(part.Top), at(part.Bottom)}})
		}
	}
	return f
}

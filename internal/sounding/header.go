package sounding

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// A record is one row of a file, as text.
type record struct {
	line  int
	cells []string
}

func (r record) cell(i int) string {
	if i < len(r.cells) {
		return strings.TrimSpace(r.cells[i])
	}
	return ""
}

// width counts the cells up to the last one that holds something.
func (r record) width() int {
	n := len(r.cells)
	for n > 0 && r.cell(n-1) == "" {
		n--
	}
	return n
}

func (r record) firstFilled() int {
	i := 0
	for i < len(r.cells) && r.cell(i) == "" {
		i++
	}
	return i
}

// A source says where a field stands in a table.
type source struct {
	field   Field
	index   int
	heading string
	unit    string
	void    *float64 // as the file declares it
}

// A table is a file of any format, split into cells, with its columns identified.
type table struct {
	format      string
	kind        Kind
	sheet       string
	hole        string // when the file names it outside the rows
	headerLine  int
	header      []record // for the formats in which it may be repeated
	sources     []source
	unused      []string
	records     []record
	width       int  // a longer row is an error; zero for no limit
	pointLikely bool // the format suggests a decimal point where the numbers leave it open
	leftOut     []Omission
	notes       []string
	warnings    []string
}

func (t *table) source(f Field) *source {
	for i := range t.sources {
		if t.sources[i].field == f {
			return &t.sources[i]
		}
	}
	return nil
}

// nameField reads a heading with no unit, such as "qc" or "Cone resistance, qc".
func nameField(name string) Field {
	name = fold(name)
	if f, ok := fieldByName[name]; ok {
		return f
	}
	for i := 1; i < len(name); i++ {
		if f, ok := fieldByName[name[:i]]; ok && len(name) > 6 && f == fieldByName[name[i:]] {
			return f
		}
	}
	return ""
}

// splitHeading reads a heading such as "qc (MPa)", "depth_m" or "w%". The field is empty if the name is unknown.
func splitHeading(heading string) (Field, string) {
	const longest = 100
	if heading == "" || len(heading) > longest {
		return "", ""
	}
	heading = strings.TrimSpace(norm.NFKC.String(heading))
	if name, ok := strings.CutSuffix(heading, "%"); ok {
		return nameField(name), "%"
	}
	if open := strings.LastIndexAny(heading, "(["); open >= 0 {
		f, inside := nameField(heading[:open]), strings.Trim(heading[open+1:], " )]")
		if _, err := parseUnit(inside); err != nil && f != "" && nameField(inside) == f {
			inside = ""
		}
		return f, inside
	}
	if f := nameField(heading); f != "" {
		return f, ""
	}
	for i := len(heading) - 1; i > 0; i-- {
		if !strings.ContainsRune(" _,/-:\n", rune(heading[i])) {
			continue
		}
		name := strings.TrimSuffix(strings.TrimSuffix(heading[:i], " in"), " en")
		if f, unit := nameField(name), heading[i+1:]; f != "" {
			if _, ok := f.factor(unit); ok {
				return f, unit
			}
		}
	}
	return "", ""
}

// identify finds the fields that a row names, with the units in it or in the row under it.
func identify(header, under record, o Options) []source {
	var found []source
	for i := range header.cells {
		heading := header.cell(i)
		f, unit := splitHeading(heading)
		if f = o.fieldFor(heading, f); f == "" {
			continue
		}
		unit = cmp.Or(unit, strings.Trim(norm.NFKC.String(under.cell(i)), "()[] "))
		// "E (MPa)" is no void ratio, "n (%)" no blow count and "T (°C)" no time.
		if _, fits := f.factor(unit); !fits && !isNoUnit(unit) && o.Columns[f] == "" && slices.Contains(looseNames, nameOf(heading)) {
			continue
		}
		found = append(found, source{field: f, index: i, heading: heading, unit: unit})
	}
	return found
}

// fieldFor applies the columns option to a heading that would otherwise be read as the usual field.
func (o Options) fieldFor(heading string, usual Field) Field {
	if len(o.Columns) == 0 || heading == "" {
		return usual
	}
	for _, s := range specs {
		if name := o.Columns[s.field]; name != "" && isHeading(heading, name) {
			return s.field
		}
	}
	if o.Columns[usual] != "" {
		return ""
	}
	return usual
}

var looseNames = []string{"e", "e0", "n", "t", "a", "p", "u"}

// nameOf folds a heading without its unit in brackets.
func nameOf(heading string) string {
	if open := strings.LastIndexAny(heading, "(["); open > 0 {
		heading = heading[:open]
	}
	return fold(heading)
}

func isHeading(heading, name string) bool {
	return fold(heading) == fold(name) || nameOf(heading) == fold(name)
}

// kindOf returns the first kind whose fields are there, or nothing.
func kindOf(found []source, wanted Kind) Kind {
	has := func(f Field) bool { return slices.ContainsFunc(found, func(s source) bool { return s.field == f }) }
	for _, k := range Kinds {
		switch {
		case wanted != "" && k != wanted:
		case !k.isLaboratory() && !has(Depth) && !has(Top) && (k != Index || !has(Sample)):
		case k == Index && !slices.ContainsFunc(IndexFields, has) && !has(VoidRatio):
		case !slices.ContainsFunc(requiredFields[k], func(f Field) bool { return !has(f) }):
			return k
		}
	}
	return ""
}

// isUnitRow tells a row of units from a row of readings.
func isUnitRow(r record) bool {
	found := false
	for i := range r.cells {
		cell := strings.Trim(norm.NFKC.String(r.cell(i)), "()[] ")
		if _, err := parseUnit(cell); err == nil {
			found = true
		} else if _, ok := parseNumber(cell, point); ok {
			return false
		}
	}
	return found
}

// headerSearch is how many rows may stand above a header.
const headerSearch = 200

// findTable looks for the header among the first records of a CSV file or a sheet. It returns nil if there is none.
func findTable(records []record, o Options) *table {
	for i, r := range records[:min(len(records), headerSearch)] {
		if r.width() < 2 || len(identify(r, record{}, o)) < 2 {
			continue
		}
		t := &table{headerLine: r.line, header: []record{r}, records: records[i+1:]}
		var unitRow record
		if next := slices.IndexFunc(t.records, func(r record) bool { return r.width() > 0 }); next >= 0 && isUnitRow(t.records[next]) {
			unitRow, t.records = t.records[next], t.records[next+1:]
			t.header = append(t.header, unitRow)
		}
		found := identify(r, unitRow, o)
		if t.kind = kindOf(found, o.Kind); t.kind == "" {
			continue
		}
		t.keep(found, r)
		for _, above := range records[:i] {
			if above.width() > 0 {
				t.leftOut = append(t.leftOut, Omission{Line: above.line, Reason: "above the header"})
			}
		}
		return t
	}
	return nil
}

// keep takes the columns that the table's kind reads, and lists the rest as unused.
func (t *table) keep(found []source, header record) {
	has := func(f Field) bool { return slices.ContainsFunc(found, func(s source) bool { return s.field == f }) }
	for _, s := range found {
		if s.field == VoidRatio && !t.kind.isLaboratory() && !has(E0) {
			s.field = E0
		}
		superseded := (s.field == Top || s.field == Bottom) && has(Depth) || s.field == Bottom && !has(Top)
		if !superseded && (slices.Contains(placeFields, s.field) || slices.Contains(kindFields[t.kind], s.field)) {
			t.sources = append(t.sources, s)
		}
	}
	for i := range header.cells {
		if header.cell(i) != "" && !slices.ContainsFunc(t.sources, func(s source) bool { return s.index == i }) {
			t.unused = append(t.unused, header.cell(i))
		}
	}
}

// noHeader explains that no row names the columns, quoting the row that comes nearest.
func noHeader(records []record, o Options) error {
	var best record
	most := -1
	for _, r := range records {
		if n := maxColumns*len(identify(r, record{}, o)) + r.width(); n > most {
			best, most = r, n
		}
	}
	needs := map[Kind]string{
		Cone: "depth and qc", SPT: "depth and N", Index: "depth and a laboratory value", Oedometer: "stress and e", Consolidation: "time and dial",
		"": "depth with qc, N or a laboratory value; stress with e; or time with dial",
	}
	missing := Depth
	if slices.ContainsFunc(identify(best, record{}, o), func(s source) bool { return s.field == Depth }) {
		missing = Qc
	}
	if required := requiredFields[o.Kind]; o.Kind.isLaboratory() || missing == Qc && required != nil {
		missing = required[0]
	}
	return fail(best.line, "no header names the columns needed (%s); the nearest row has: %s",
		needs[o.Kind], list(best.cells[:best.width()])).with("columns", missing, "HEADING")
}

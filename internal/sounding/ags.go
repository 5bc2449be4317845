package sounding

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
)

var agsGroupLine = regexp.MustCompile(`\n"?GROUP"? *[,;\t] *"?[A-Z0-9]{4}"?[ ,;\t]*\n`)

// An agsGroup is one table of an AGS4 file. The first cell of each row is its descriptor.
type agsGroup struct {
	headings, units record
	rows            []record
}

func (g *agsGroup) column(heading string) int {
	return slices.IndexFunc(g.headings.cells, func(h string) bool { return strings.EqualFold(strings.TrimSpace(h), heading) })
}

func (g *agsGroup) cell(r record, heading string) string {
	if i := g.column(heading); i >= 0 {
		return r.cell(i)
	}
	return ""
}

var agsFields = map[string]Field{
	"LOCA_ID":   Hole,
	"SCPT_DPTH": Depth, "SCPT_RES": Qc, "SCPT_FRES": Fs, "SCPT_PWP2": U2,
	"ISPT_TOP": Depth, "ISPT_NVAL": N,
	"LNMC_MC": W, "LLPL_LL": LL, "LLPL_PL": PL, "LLPL_PI": PI, "LDEN_BDEN": UnitWeight, "CONG_IVR": E0, "TRIT_CU": Cu,
	"CONS_INCF": Stress, "CONS_INCE": VoidRatio,
}

var agsGroups = map[Kind][]string{
	Cone: {"SCPT"}, SPT: {"ISPT"}, Oedometer: {"CONS"}, Index: {"LNMC", "LLPL", "LDEN", "TRIT", "CONG"},
}

// readAGS reads one kind of test from a file in the format of the Association of Geotechnical and Geoenvironmental Specialists.
func readAGS(text string, o Options) (*table, error) {
	groups, err := splitGroups(text)
	if err != nil {
		return nil, err
	}
	var present []Kind
	for _, k := range Kinds {
		filled := func(name string) bool {
			// CONG only describes the specimens of CONS, and makes no index table by itself.
			return groups[name] != nil && len(groups[name].rows) > 0 && (name != "CONG" || o.Kind == Index)
		}
		if slices.ContainsFunc(agsGroups[k], filled) {
			present = append(present, k)
		}
	}
	switch {
	case len(present) == 0:
		return nil, fail(0, "the AGS4 file has no rows in the groups that are read: SCPT, ISPT, CONS, %s", list(agsGroups[Index]))
	case o.Kind == "" && len(present) > 1:
		return nil, fail(0, "the file has several kinds of test (%s) and none is chosen", list(present)).with("kind", "", string(present[0]))
	case o.Kind != "" && !slices.Contains(present, o.Kind):
		return nil, fail(0, "the file has no %s data, only %s", o.Kind, list(present)).with("kind", "", string(present[0]))
	}
	t := &table{format: "AGS4", kind: cmp.Or(o.Kind, present[0]), pointLikely: true}
	if t.kind == Index {
		joinSamples(t, groups, o)
	} else {
		t.takeGroup(groups[agsGroups[t.kind][0]], groups["CONG"], o)
	}
	if kindOf(t.sources, t.kind) == "" {
		return nil, fail(t.headerLine, "the group %s lacks a heading that %s data needs", agsGroups[t.kind][0], t.kind)
	}
	return t, nil
}

func splitGroups(text string) (map[string]*agsGroup, error) {
	separator := byte(',')
	if first := agsGroupLine.FindString("\n" + strings.ToUpper(text[:min(len(text), 4096)])); first != "" {
		separator = first[strings.IndexAny(first, ",;\t")]
	}
	records, err := splitLines(text, separator, maxRows+1)
	if err != nil {
		return nil, err
	}
	groups := map[string]*agsGroup{}
	g, read := &agsGroup{}, false
	for i, r := range records {
		switch descriptor := strings.ToUpper(r.cell(0)); {
		case r.width() == 0:
		case descriptor == "GROUP":
			name := strings.ToUpper(r.cell(1))
			read = slices.ContainsFunc(Kinds, func(k Kind) bool { return slices.Contains(agsGroups[k], name) })
			if read && groups[name] != nil {
				return nil, fail(r.line, "the group %s appears twice", name)
			}
			g = &agsGroup{}
			groups[name] = g
		case !read, descriptor == "TYPE":
		case descriptor == "HEADING" && g.rows == nil:
			g.headings = r
		case descriptor == "UNIT" && g.rows == nil:
			g.units = r
		case descriptor != "DATA":
			return nil, fail(r.line, "a row starts with %q, where AGS4 has DATA", clip(r.cell(0)))
		case len(r.cells) < g.headings.width() || r.width() > g.headings.width():
			return nil, fail(r.line, "the row has %d cells and its HEADING row %d", len(r.cells), g.headings.width())
		case g.rows == nil:
			g.rows = records[i : i+1] // the group's rows are gathered in place
		default:
			g.rows = append(g.rows, r)
		}
	}
	return groups, nil
}

// sources returns the group's columns that a kind reads.
func (g *agsGroup) sources(kind Kind, o Options) (read []source, unused []string) {
	for i := 1; i < g.headings.width(); i++ {
		heading := g.headings.cell(i)
		f := o.fieldFor(heading, agsFields[strings.ToUpper(heading)])
		if f == Hole || f == Depth || slices.Contains(kindFields[kind], f) {
			read = append(read, source{field: f, index: i, heading: heading, unit: g.units.cell(i)})
		} else {
			unused = append(unused, heading)
		}
	}
	return read, unused
}

// specimenDepth returns the depth of a laboratory row, in the unit of SAMP_TOP.
func (g *agsGroup) specimenDepth(r record) string {
	if g.cell(g.units, "SPEC_DPTH") != g.cell(g.units, "SAMP_TOP") {
		return g.cell(r, "SAMP_TOP")
	}
	return cmp.Or(g.cell(r, "SPEC_DPTH"), g.cell(r, "SAMP_TOP"))
}

func (g *agsGroup) sampleKey(r record) [4]string {
	return [4]string{g.cell(r, "LOCA_ID"), g.cell(r, "SAMP_TOP"), g.cell(r, "SAMP_REF"), g.cell(r, "SAMP_ID")}
}

func (g *agsGroup) sampleName(r record) string {
	return cmp.Or(g.cell(r, "SAMP_ID"), g.cell(r, "SAMP_REF"))
}

func (t *table) takeGroup(g, specimens *agsGroup, o Options) {
	t.headerLine, t.records = g.headings.line, g.rows
	t.sources, t.unused = g.sources(t.kind, o)
	switch blows := t.source(N); {
	case blows != nil:
		// A refusal has no N value, only the blows of its main drive.
		for _, r := range t.records {
			if main := g.cell(r, "ISPT_MAIN"); r.cell(blows.index) == "" && main != "" {
				r.cells[blows.index] = ">" + main
			} else if r.cell(blows.index) == "" {
				r.cells[blows.index] = g.cell(r, "ISPT_REP")
			}
		}
	case t.kind == Oedometer:
		t.describeSpecimens(g, specimens)
	}
}

// describeSpecimens adds the name, depth and initial void ratio of its specimen to each load step.
func (t *table) describeSpecimens(g, specimens *agsGroup) {
	type key struct {
		sample   [4]string
		specimen string
	}
	initial := map[key]string{}
	if specimens != nil {
		for _, r := range specimens.rows {
			initial[key{specimens.sampleKey(r), specimens.cell(r, "SPEC_REF")}] = specimens.cell(r, "CONG_IVR")
		}
	}
	step := func(r record) float64 { n, _ := parseNumber(g.cell(r, "CONS_INCN"), point); return n }
	slices.SortStableFunc(t.records, func(a, b record) int { return cmp.Compare(step(a), step(b)) })
	width := g.headings.width()
	for i, r := range t.records {
		k := key{g.sampleKey(r), g.cell(r, "SPEC_REF")}
		initial[k] = cmp.Or(initial[k], g.cell(r, "CONS_IVR"), "-")
		name := cmp.Or(strings.Trim(g.sampleName(r)+"/"+k.specimen, "/"), "at "+g.specimenDepth(r))
		t.records[i].cells = append(r.cells[:width:width], name, g.specimenDepth(r), initial[k])
	}
	t.sources = append(t.sources,
		source{field: Sample, index: width, heading: "SAMP_ID"},
		source{field: Depth, index: width + 1, heading: "SPEC_DPTH", unit: g.cell(g.units, "SAMP_TOP")},
		source{field: E0, index: width + 2, heading: "CONG_IVR"})
}

// joinSamples makes one row of the tests that several groups report on a sample.
// A second result of the same test starts another row.
func joinSamples(t *table, groups map[string]*agsGroup, o Options) {
	t.sources = []source{{field: Hole, heading: "LOCA_ID"}, {field: Sample, index: 1, heading: "SAMP_ID"}, {field: Depth, index: 2, heading: "SPEC_DPTH"}}
	rowOf := map[[4]string]int{}
	for _, name := range agsGroups[Index] {
		g := groups[name]
		if g == nil {
			continue
		}
		t.headerLine = cmp.Or(t.headerLine, g.headings.line)
		t.sources[2].unit = cmp.Or(t.sources[2].unit, g.cell(g.units, "SAMP_TOP"))
		read, _ := g.sources(Index, o)
		read = slices.DeleteFunc(read, func(s source) bool { return s.field == Hole || s.field == Depth })
		first := len(t.sources)
		for _, r := range g.rows {
			key := g.sampleKey(r)
			row, seen := rowOf[key]
			if !seen || len(t.records[row].cells) > first {
				row, rowOf[key] = len(t.records), len(t.records)
				t.records = append(t.records, record{r.line, []string{key[0], g.sampleName(r), g.specimenDepth(r)}})
			}
			cells := t.records[row].cells
			cells = append(cells, make([]string, first-len(cells))...)
			for _, s := range read {
				cells = append(cells, r.cell(s.index))
			}
			t.records[row].cells = cells
		}
		for i, s := range read {
			s.index = first + i
			t.sources = append(t.sources, s)
		}
	}
}

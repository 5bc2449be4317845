package sounding

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
)

// A builder turns a table's text into Data.
type builder struct {
	*table
	options Options
	data    *Data
	columns []*column
	mark    mark
}

// A column is a numeric source while it is read.
type column struct {
	source
	spec     fieldSpec
	factor   float64
	required bool // a row without it is left out
	carried  bool // a blank stands for the value above, as under a merged cell
	values   []float64
	value    float64 // in the row being read
	refusal  bool
	nines    map[float64]int
	suspect  int // line of a possible value that looks like a void
}

func build(t *table, o Options) (*Data, error) {
	b := &builder{table: t, options: o, data: &Data{
		Format: t.format, Kind: t.kind, Sheet: t.sheet, Hole: t.hole,
		Unused: t.unused, LeftOut: t.leftOut, Notes: t.notes, Warnings: t.warnings,
	}}
	for _, step := range []func() error{b.prepareColumns, b.chooseHole, b.chooseMark, b.readRows, b.finishColumns, b.finishDepths} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	b.completePlasticity()
	slices.SortStableFunc(b.data.LeftOut, func(a, b Omission) int { return a.Line - b.Line })
	return b.data, nil
}

func (b *builder) note(format string, args ...any) {
	b.data.Notes = append(b.data.Notes, fmt.Sprintf(format, args...))
}

func (b *builder) warn(format string, args ...any) {
	b.data.Warnings = append(b.data.Warnings, fmt.Sprintf(format, args...))
}

func (b *builder) prepareColumns() error {
	for _, spec := range specs {
		f := spec.field
		s := b.source(f)
		if s == nil {
			if name := b.options.Columns[f]; name != "" {
				return fail(b.headerLine, "no column %q can be read as %s in %s data", name, f, b.kind)
			}
			continue
		}
		for _, other := range b.sources {
			if other.field == f && other.index != s.index {
				return fail(b.headerLine, "both %q and %q could be %s", s.heading, other.heading, f).with("columns", f, s.heading)
			}
		}
		if f.isText() {
			continue
		}
		c := &column{source: *s, spec: spec, nines: map[float64]int{}, values: make([]float64, 0, len(b.records))}
		if err := b.settleUnit(c); err != nil {
			return err
		}
		if void, ok := b.options.Voids[f]; ok {
			c.nines[void] = 0
		}
		if s.void != nil {
			c.nines[*s.void] = 0
		}
		if needed := slices.Contains(requiredFields[b.kind], f); b.kind.isLaboratory() {
			c.required, c.carried = needed, !needed
		} else {
			c.required = f == Depth || f == Top
		}
		b.columns = append(b.columns, c)
	}
	return nil
}

func (b *builder) settleUnit(c *column) error {
	given, base := b.options.Units[c.field], c.spec.unit
	stated, statedFits := c.field.factor(c.unit)
	if given != "" {
		factor, ok := c.field.factor(given)
		switch {
		case !ok:
			return fail(0, "%q is not a unit of %s", given, c.field).with("units", c.field, base)
		case statedFits && math.Abs(factor/stated-1) > 1e-9:
			return fail(b.headerLine, "the file gives %s in %s, but the units option says %s", c.field, c.unit, given)
		}
		c.unit, c.factor = given, factor
		return nil
	}
	switch {
	case statedFits:
		c.factor = stated
	case isNoUnit(c.unit) && base == "%":
		c.unit, c.factor = "", 1 // judged once the values are known
	case isNoUnit(c.unit):
		return fail(b.headerLine, "the column %q has no unit", c.heading).with("units", c.field, b.unitExample(c.field))
	default:
		return fail(b.headerLine, "the column %q has the unit %q, which is not a known unit of %s", c.heading, clip(c.unit), c.field).
			with("units", c.field, b.unitExample(c.field))
	}
	return nil
}

func (b *builder) unitExample(f Field) string {
	usual := map[Field]string{Qc: "MPa", Time: "min", Dial: "mm", Height: "mm"}
	return cmp.Or(usual[f], f.Unit(), "-")
}

func (b *builder) readRows() error {
	d := b.data
	sample, hole := b.source(Sample), b.source(Hole)
	sampleName := ""
	for _, r := range b.records {
		if sample != nil && (r.cell(sample.index) != "" || !b.kind.isLaboratory()) && r.cell(sample.index) != sampleName {
			sampleName = r.cell(sample.index)
			b.forgetCarried()
		}
		omission, err := b.readRow(r)
		if err != nil {
			return err
		}
		if omission.Reason != "" {
			omission.Line = r.line
			d.LeftOut = append(d.LeftOut, omission)
			continue
		}
		d.Lines = append(d.Lines, r.line)
		for _, c := range b.columns {
			c.values = append(c.values, c.value)
			if c.field == N {
				d.Refusal = append(d.Refusal, c.refusal)
			}
		}
		if sample != nil {
			d.Samples = append(d.Samples, sampleName)
		}
		if hole != nil && d.Hole == "" {
			d.Holes = append(d.Holes, r.cell(hole.index))
		}
	}
	if len(d.Lines) > 0 {
		return nil
	}
	if lost := d.Lost(); len(lost) > 0 {
		return fail(lost[0].Line, "no row can be read: %s", lost[0].Reason)
	}
	return fail(b.headerLine, "the file has a header but no readings")
}

func (b *builder) forgetCarried() {
	for _, c := range b.columns {
		c.value = math.NaN()
	}
}

// readRow sets each column's value, or says why the row is left out.
func (b *builder) readRow(r record) (Omission, error) {
	width := r.width()
	if width == 0 {
		return Omission{Reason: "empty"}, nil
	}
	if b.width > 0 && width > b.width && b.hasNumber(r) {
		return Omission{}, fail(r.line, "the row has %d cells and the header %d; decimal commas need quotes, or semicolons between the cells", width, b.width)
	}
	if label := r.cell(r.firstFilled()); b.header != nil && isSummary(label) {
		return Omission{Reason: fmt.Sprintf("%q marks a summary, not a reading", label)}, nil
	}
	measured := false
	for _, c := range b.columns {
		above, text := c.value, r.cell(c.index)
		readable, err := c.read(text, b.mark, r.line)
		switch {
		case err != nil:
			return Omission{}, err
		case !readable:
			return b.unreadable(r, c)
		case c.carried && text == "" && len(c.values) > 0:
			c.value = above
		}
		measured = measured || !math.IsNaN(c.value) && c.field != Depth && c.field != Top && c.field != Bottom && !c.carried
	}
	if !measured {
		return Omission{Reason: "every reading is void"}, nil
	}
	for _, c := range b.columns {
		if c.required && math.IsNaN(c.value) {
			return Omission{Reason: "it has no " + string(c.field), Lost: true}, nil
		}
	}
	return Omission{}, nil
}

// unreadable judges a row with text where a number should be.
func (b *builder) unreadable(r record, c *column) (Omission, error) {
	for _, h := range b.header {
		if slices.Equal(h.cells[:h.width()], r.cells[:r.width()]) {
			return Omission{Reason: "the header again"}, nil
		}
	}
	numbers := b.hasNumber(r)
	if b.header != nil && !numbers && len(b.data.Lines) > 0 && b.looksLikeHeader(r) {
		return Omission{}, fail(r.line, "a second table starts here, with other columns or units; give it a file or a sheet of its own")
	}
	return Omission{Reason: fmt.Sprintf("%s %q is not a number", c.field, clip(r.cell(c.index))), Lost: numbers}, nil
}

func (b *builder) looksLikeHeader(r record) bool {
	named := 0
	for _, c := range b.columns {
		text := strings.Trim(r.cell(c.index), "()[]")
		if text == "" {
			continue
		}
		if f, _ := splitHeading(text); f != "" {
			named++
		} else if _, isUnit := c.field.factor(text); isUnit && !isNoUnit(text) {
			named++
		}
	}
	return named >= 2
}

// read sets the column's value from one cell, and reports whether the cell could be read.
func (c *column) read(text string, m mark, line int) (bool, error) {
	c.value, c.refusal = math.NaN(), false
	if text == "" {
		return true, nil
	}
	v, ok := parseNumber(text, m)
	if !ok && c.field == N {
		v, c.refusal, ok = parseBlows(text)
	}
	if number, hasUnit := strings.CutSuffix(text, cmp.Or(c.unit, c.spec.unit)); !ok && hasUnit {
		v, ok = parseNumber(strings.TrimSpace(number), m)
	}
	if !ok {
		return isBlank(text), nil
	}
	value := tidy(v * c.factor)
	possible := value >= c.spec.least && value <= c.spec.most
	nines := isNines(v)
	if _, declared := c.nines[v]; declared || nines && (!possible || v < 0) {
		c.nines[v]++
		return true, nil
	}
	if !possible {
		return false, fail(line, "%s is not a possible %s; check the column's unit, or name the value as a void",
			strings.TrimSpace(clip(text)+" "+c.unit), c.field).with("void", c.field, strconv.FormatFloat(v, 'g', -1, 64))
	}
	if c.suspect == 0 && c.void == nil && (nines && math.Abs(v) >= 9999 || v == -99) {
		c.suspect = line
	}
	if c.value = value; value == 0 {
		c.value = 0 // never negative zero
	}
	return true, nil
}

func (b *builder) finishColumns() error {
	for _, c := range b.columns {
		out := Column{c.field, c.heading, c.unit, c.values}
		count, _, most := out.Span()
		if c.spec.unit == "%" && c.unit == "" && count > 0 {
			if most <= 10 {
				return fail(b.headerLine, "the column %q has no unit, and its values could be per cent or a fraction", c.heading).with("units", c.field, "fraction")
			}
			b.note("%s has no unit and is taken as per cent", c.field)
		}
		for _, void := range slices.Sorted(maps.Keys(c.nines)) {
			if n := c.nines[void]; n > 0 {
				b.note("%s: %s is taken as a void in %s", c.field, strconv.FormatFloat(void, 'f', -1, 64), rows(n))
			}
		}
		if c.suspect > 0 && len(c.nines) == 0 {
			b.warn("%s on line %d is read as a value but looks like a void; if it is one, name it with the void option", c.field, c.suspect)
		}
		b.data.Columns = append(b.data.Columns, out)
	}
	if n := len(slices.DeleteFunc(slices.Clone(b.data.Refusal), func(r bool) bool { return !r })); n > 0 {
		b.note("refusal in %s: N is the blows given, not extrapolated", rows(n))
	}
	return nil
}

func rows(n int) string {
	if n == 1 {
		return "1 row"
	}
	return fmt.Sprintf("%d rows", n)
}

// completePlasticity fills PI from the two limits.
func (b *builder) completePlasticity() {
	d := b.data
	liquid, plastic := d.Values(LL), d.Values(PL)
	if liquid == nil || plastic == nil {
		return
	}
	if d.Values(PI) == nil {
		d.Columns = append(d.Columns, Column{PI, "LL − PL", "%", slices.Repeat([]float64{math.NaN()}, len(d.Lines))})
	}
	filled := 0
	for i, index := 0, d.Values(PI); i < len(index); i++ {
		if math.IsNaN(index[i]) && liquid[i] >= plastic[i] {
			index[i] = tidy(liquid[i] - plastic[i])
			filled++
		}
	}
	if filled > 0 {
		b.note("PI is LL − PL in %s", rows(filled))
	}
}

package sounding

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Quantity numbers of a GEF cone report.
const (
	gefLength         = 1
	gefCorrectedDepth = 11
)

var gefFields = map[int]Field{gefLength: Depth, 2: Qc, 3: Fs, 6: U2}

type gefColumn struct {
	source
	quantity int
}

type gefHeader struct {
	columns         []gefColumn
	voids           map[int]float64
	columnSeparator string
	recordSeparator string
	test            string
	scans           int
	predrilled      float64
}

// readGEF reads a cone test in the Geotechnical Exchange Format.
func readGEF(text string, o Options) (*table, error) {
	h := gefHeader{voids: map[int]float64{}}
	t := &table{format: "GEF", kind: Cone, pointLikely: true}
	line := 0
	for ended := false; !ended; {
		if text == "" {
			return nil, fail(line, "the GEF header has no end (#EOH)")
		}
		var entry string
		entry, text, _ = strings.Cut(text, "\n")
		line++
		key, value, _ := strings.Cut(entry, "=")
		key = strings.ToUpper(strings.TrimSpace(key))
		ended = key == "#EOH"
		if !h.set(key, strings.TrimSpace(value)) {
			return nil, fail(line, "cannot read %q", clip(entry))
		}
	}
	t.hole = h.test
	if err := h.readRecords(t, text, line); err != nil {
		return nil, err
	}
	h.chooseColumns(t, o)
	if t.source(Depth) == nil || t.source(Qc) == nil {
		return nil, fail(0, "this GEF file is not a cone test: no #COLUMNINFO gives depth (quantity 1 or 11) and cone resistance (quantity 2)")
	}
	if h.predrilled > 0 {
		t.notes = append(t.notes, fmt.Sprintf("the hole was predrilled to %g m; readings above that are kept", h.predrilled))
	}
	return t, nil
}

// set takes one line of the header, and reports whether it could be read.
func (h *gefHeader) set(key, value string) bool {
	parts := record{cells: strings.Split(value, ",")}
	first, err := strconv.Atoi(parts.cell(0))
	switch key {
	case "#COLUMNINFO":
		last := parts.width() - 1
		if err != nil || first < 1 || first > maxColumns || last < 3 || len(h.columns) >= maxColumns {
			return false
		}
		quantity, err := strconv.Atoi(parts.cell(last))
		h.columns = append(h.columns, gefColumn{source{index: first - 1, unit: parts.cell(1), heading: parts.cell(2)}, quantity})
		return err == nil
	case "#COLUMNVOID":
		_, number, _ := strings.Cut(value, ",")
		void, ok := parseNumber(strings.TrimSpace(number), point)
		h.voids[first-1] = void
		return ok && err == nil
	case "#COLUMNSEPARATOR":
		h.columnSeparator = value
	case "#RECORDSEPARATOR":
		h.recordSeparator = value
	case "#TESTID":
		h.test = value
	case "#LASTSCAN":
		h.scans = first
	case "#MEASUREMENTVAR":
		if first == 13 {
			h.predrilled, _ = parseNumber(parts.cell(1), point)
		}
	}
	return true
}

func (h *gefHeader) readRecords(t *table, text string, line int) error {
	width := 0
	for _, c := range h.columns {
		width = max(width, c.index+1)
	}
	t.records = make([]record, 0, strings.Count(text, "\n")+1)
	scans, cells := 0, 0
	for entry := range strings.Lines(text) {
		line++
		for scan := range strings.SplitSeq(entry, cmp.Or(h.recordSeparator, "\n")) {
			r := record{line: line}
			if scan = strings.TrimSpace(scan); scan == "" {
				continue
			} else if len(scan) > 64*maxColumns {
				return fail(line, "the row has more than %d columns", maxColumns)
			} else if h.columnSeparator == "" {
				r.cells = strings.Fields(scan)
			} else {
				r.cells = strings.Split(scan, h.columnSeparator)
			}
			if scans, cells = scans+1, cells+len(r.cells); scans > maxRows || cells > maxCells {
				return errTooManyCells
			}
			if len(r.cells) < width {
				reason := fmt.Sprintf("it has %d of the %d columns", len(r.cells), width)
				t.leftOut = append(t.leftOut, Omission{line, reason, true})
				continue
			}
			t.records = append(t.records, r)
		}
	}
	if h.columnSeparator == "," {
		t.width = width + 1 // a report may end each scan with a remark
	}
	if h.scans > 0 && h.scans != scans {
		t.warnings = append(t.warnings, fmt.Sprintf("the header announces %d rows (#LASTSCAN) and the file has %d", h.scans, scans))
	}
	return nil
}

// chooseColumns prefers the depth corrected for inclination to the length of the rods, where it is complete.
func (h *gefHeader) chooseColumns(t *table, o Options) {
	for i, c := range h.columns {
		if void, ok := h.voids[c.index]; ok {
			h.columns[i].void = &void
		}
	}
	has := func(quantity int) func(gefColumn) bool {
		return func(c gefColumn) bool { return c.quantity == quantity }
	}
	depth := gefLength
	if i := slices.IndexFunc(h.columns, has(gefCorrectedDepth)); i >= 0 && o.Columns[Depth] == "" {
		if !slices.ContainsFunc(h.columns, has(gefLength)) || h.columns[i].isComplete(t.records) {
			depth = gefCorrectedDepth
			t.notes = append(t.notes, "depth is the one corrected for inclination, not the penetration length")
		} else {
			t.notes = append(t.notes, "depth is the penetration length, since the corrected depth has voids")
		}
	}
	for _, c := range h.columns {
		if c.field = gefFields[c.quantity]; c.quantity == depth {
			c.field = Depth
		} else if c.field == Depth {
			c.field = ""
		}
		if c.field = o.fieldFor(c.heading, c.field); slices.Contains(kindFields[Cone], c.field) || c.field == Depth {
			t.sources = append(t.sources, c.source)
		} else {
			t.unused = append(t.unused, c.heading)
		}
	}
}

func (s source) isComplete(records []record) bool {
	return !slices.ContainsFunc(records, func(r record) bool {
		v, ok := parseNumber(r.cell(s.index), point)
		return !ok || s.void != nil && v == *s.void || isNines(v)
	})
}

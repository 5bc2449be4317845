package sounding

import (
	"slices"
	"strings"
)

// splitLines cuts delimited text into at most limit records. Unlike encoding/csv it keeps empty lines,
// which are reported, and lets spaces stand around a quoted cell. A separator of ' ' is any run of blanks.
func splitLines(text string, separator byte, limit int) ([]record, error) {
	records := make([]record, 0, min(strings.Count(text, "\n")+1, limit))
	var pool []string // rows share blocks of cells
	for line, total := 1, 0; text != "" && len(records) < limit; line++ {
		if cap(pool)-len(pool) < maxColumns {
			pool = make([]string, 0, 16*maxColumns)
		}
		r, start := record{line: line}, len(pool)
		for more := true; more; {
			var cell string
			var ok bool
			if cell, text, more, ok = nextCell(text, separator); !ok {
				return records, fail(line, "a quotation mark is opened and not closed")
			}
			if strings.IndexByte(cell, '\n') >= 0 {
				line += strings.Count(cell, "\n")
			}
			if len(pool)-start < maxColumns {
				pool = append(pool, cell)
			} else if strings.TrimSpace(cell) != "" {
				return records, fail(line, "the row has more than %d columns", maxColumns)
			}
		}
		r.cells = pool[start:len(pool):len(pool)]
		if total += len(r.cells); total > maxCells {
			return records, errTooManyCells
		}
		records = append(records, r)
	}
	return records, nil
}

const maxCells = 8 << 20

var errTooManyCells = fail(0, "the file is too large: the limit is %d cells", maxCells)

// nextCell cuts one cell off the text, and reports whether its row goes on.
func nextCell(text string, separator byte) (cell, rest string, more, ok bool) {
	ends := func(c byte) bool { return c == separator || c == '\n' || separator == ' ' && c == '\t' }
	for text != "" && (text[0] == ' ' || separator == ' ' && text[0] == '\t') {
		text = text[1:]
	}
	if strings.HasPrefix(text, `"`) {
		end, doubled := 1, false
		for {
			i := strings.IndexByte(text[end:], '"')
			if i < 0 {
				return "", "", false, false
			}
			end += i + 1
			if strings.HasPrefix(text[end:], `"`) {
				end, doubled = end+1, true
			} else if after := strings.TrimLeft(text[end:], " "); after == "" || ends(after[0]) || ends(text[end]) {
				break
			} else if strings.Contains(text[:end], "\n") {
				// A stray mark would swallow the rows down to the next one.
				return "", "", false, false
			}
		}
		if cell, text = text[1:end-1], text[end:]; doubled {
			cell = strings.ReplaceAll(cell, `""`, `"`)
		}
	}
	end := 0
	for end < len(text) && !ends(text[end]) {
		end++
	}
	if cell == "" {
		cell = text[:end]
	}
	if end == len(text) {
		return cell, "", false, true
	}
	return cell, text[end+1:], text[end] != '\n', true
}

var separatorNames = map[byte]string{';': "semicolons", '\t': "tabs", ',': "commas", '|': "bars", ' ': "spaces"}

// readCSV takes as separator the one under which a header names the most columns.
func readCSV(text string, o Options) (*table, error) {
	var separator byte
	var tried []record
	most := 0
	for _, candidate := range []byte(";\t,| ") {
		head, _ := splitLines(text, candidate, headerSearch) // a fault shows when the whole file is split
		if t := findTable(head, o); t != nil && len(t.sources) > most && (candidate != ' ' || most == 0) {
			separator, most = candidate, len(t.sources)
		}
		if candidate != ' ' {
			tried = append(tried, head...)
		}
	}
	if separator == 0 {
		return nil, noHeader(tried, o)
	}
	records, err := splitLines(text, separator, maxRows+1)
	if err != nil {
		return nil, err
	}
	t := findTable(records, o)
	if t == nil {
		return nil, noHeader(records, o)
	}
	t.format = "CSV with " + separatorNames[separator]
	t.pointLikely = separator == ','
	if separator == ',' {
		t.width = len(t.header[0].cells)
	}
	if separator == ' ' {
		// Blanks cannot mark an empty cell, so a short row would shift its columns.
		uneven := func(r record) bool { return r.width() > 0 && r.width() != t.header[0].width() }
		if i := slices.IndexFunc(t.records, uneven); i >= 0 {
			return nil, fail(t.records[i].line, "the row does not have the header's %d cells; separate them with commas, semicolons or tabs", t.header[0].width())
		}
	}
	return t, nil
}

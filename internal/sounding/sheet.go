package sounding

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
)

// A sheetReader gathers the cells of a worksheet, as stored. The row at index i is row i+1.
type sheetReader struct {
	*markup
	shared  []string
	records []record
	pool    []string
	cells   int
}

// read stops after limit rows, or else goes on to the end of the sheet, so that no damage passes.
func (s *sheetReader) read(limit int) {
	for part, ok := s.child(); ok; part, ok = s.child() {
		if part.name != "sheetData" {
			s.skip()
			continue
		}
		for row, ok := s.child(); ok; row, ok = s.child() {
			number := len(s.records) + 1
			if given := row.attribute("r"); given != "" {
				number, _ = strconv.Atoi(given)
			}
			if row.name != "row" || number <= len(s.records) || number > maxRows {
				s.stop(errGarbled)
				return
			}
			if number > limit {
				return
			}
			for len(s.records) < number-1 {
				s.records = append(s.records, record{line: len(s.records) + 1})
			}
			s.records = append(s.records, record{number, s.row()})
		}
	}
}

func (s *sheetReader) row() []string {
	if cap(s.pool)-len(s.pool) < maxColumns {
		s.pool = make([]string, 0, 16*maxColumns)
	}
	start, column := len(s.pool), 0
	for cell, ok := s.child(); ok; cell, ok = s.child() {
		if cell.name == "extLst" {
			s.skip()
			continue
		}
		previous, kind := column, ""
		column++
		for name, value := range cell.each {
			switch name {
			case "r":
				column = columnNumber(value)
			case "t":
				kind = value
			}
		}
		if cell.name != "c" || column <= previous {
			s.stop(errGarbled)
		}
		if text := s.cell(kind); text != "" && column <= maxColumns && s.err == nil {
			s.pool = s.pool[:start+column]
			s.pool[start+column-1] = text
		}
	}
	if s.cells += len(s.pool) - start; s.cells > maxCells {
		s.stop(errTooManyCells)
	}
	return s.pool[start:len(s.pool):len(s.pool)]
}

// columnNumber gives 28 for AB7.
func columnNumber(reference string) int {
	number := 0
	for i := 0; i < min(len(reference), 3) && reference[i]|0x20 >= 'a' && reference[i]|0x20 <= 'z'; i++ {
		number = 26*number + int(reference[i]|0x20-'a') + 1
	}
	return number
}

// cell returns a cell's text. A formula that was never calculated gives itself, so as not to pass for a void.
func (s *sheetReader) cell(kind string) string {
	var value, formula string
	for part, ok := s.child(); ok; part, ok = s.child() {
		switch part.name {
		case "v":
			if value = s.text(); kind == "str" {
				formula = "" // its result may be an empty text
			}
		case "f":
			formula = "=" + s.text()
		case "is":
			value = richText(s.markup)
		case "extLst":
			s.skip()
		default:
			s.stop(errGarbled)
		}
	}
	switch {
	case kind == "s" && value != "":
		if i, err := strconv.Atoi(strings.TrimSpace(value)); err == nil && i >= 0 && i < len(s.shared) {
			return s.shared[i]
		}
		s.stop(errGarbled)
	case kind == "b" && value == "0":
		return "FALSE"
	case kind == "b" && value == "1":
		return "TRUE"
	}
	return cmp.Or(value, formula)
}

// richText joins the runs of a string, without its phonetic guide.
func richText(m *markup) string {
	var runs []string
	for part, ok := m.child(); ok; part, ok = m.child() {
		switch part.name {
		case "t":
			runs = append(runs, unescapeControls(m.text()))
		case "r":
			runs = append(runs, richText(m))
		default:
			m.skip()
		}
	}
	return strings.Join(runs, "")
}

var escapedControl = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

// unescapeControls reads Excel's way of writing a character that XML cannot hold, as _x000D_.
func unescapeControls(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return escapedControl.ReplaceAllStringFunc(text, func(escape string) string {
		code, _ := strconv.ParseUint(escape[2:6], 16, 16)
		return string(rune(code))
	})
}

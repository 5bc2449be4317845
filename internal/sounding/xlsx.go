package sounding

import (
	"bytes"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// readWorkbook reads the chosen sheet, or the only one that holds a table.
func readWorkbook(content []byte, o Options) (*table, error) {
	book, err := openArchive(content)
	if err != nil {
		return nil, err
	}
	sheet, err := chooseSheet(book, o)
	if err != nil {
		return nil, err
	}
	records, err := book.records(sheet, maxRows)
	if err != nil {
		return nil, err
	}
	t := findTable(records, o)
	if t == nil {
		return nil, noHeader(records[:min(len(records), headerSearch)], o)
	}
	t.format, t.sheet, t.pointLikely = "xlsx", sheet, true
	if others := slices.DeleteFunc(book.sheets, func(s string) bool { return s == sheet }); len(others) > 0 {
		t.notes = append(t.notes, "the other sheets ("+list(others)+") are not read")
	}
	return t, restorePercents(content, t)
}

func chooseSheet(book *archive, o Options) (string, error) {
	sheets := book.sheets
	if o.Sheet != "" {
		i := slices.IndexFunc(sheets, func(s string) bool { return strings.EqualFold(s, o.Sheet) })
		if i < 0 {
			return "", fail(0, "the sheet %q is not in the workbook, which has %s", o.Sheet, list(sheets))
		}
		return sheets[i], nil
	}
	if len(sheets) == 0 {
		return "", fail(0, "the file is not an xlsx workbook, or has no sheets")
	}
	if len(sheets) == 1 {
		return sheets[0], nil
	}
	var withTable []string
	for _, sheet := range sheets {
		head, err := book.records(sheet, headerSearch)
		if err != nil {
			return "", err
		}
		if findTable(head, o) != nil {
			withTable = append(withTable, sheet)
		}
	}
	switch len(withTable) {
	case 0:
		return "", fail(0, "none of the sheets (%s) has a header that names the columns needed", list(sheets)).with("sheet", "", sheets[0])
	case 1:
		return withTable[0], nil
	}
	return "", fail(0, "%d sheets hold data (%s) and none is chosen", len(withTable), list(withTable)).with("sheet", "", withTable[0])
}

// shownRecords returns a sheet's rows as displayed, through their number formats.
func shownRecords(content []byte, sheet string) (records []record, err error) {
	defer func() {
		// excelize indexes by what the file says, and a damaged file can say anything.
		if recover() != nil {
			records, err = nil, fail(0, "the workbook is damaged")
		}
	}()
	// With the two limits equal, excelize writes no temporary files.
	book, err := excelize.OpenReader(bytes.NewReader(content), excelize.Options{UnzipSizeLimit: MaxUnpackedSize, UnzipXMLSizeLimit: MaxUnpackedSize})
	if err != nil {
		return nil, damaged(err)
	}
	defer book.Close()
	sheetRows, err := book.Rows(sheet)
	if err != nil {
		return nil, damaged(err)
	}
	defer sheetRows.Close()
	filled, total := 0, 0
	for len(records) < maxRows && sheetRows.Next() {
		cells, err := sheetRows.Columns()
		if err != nil {
			return nil, damaged(err)
		}
		if total += len(cells); total > maxCells {
			return nil, errTooManyCells
		}
		r := record{len(records) + 1, cells[:min(len(cells), maxColumns)]}
		if records = append(records, r); r.width() > 0 {
			filled = len(records)
		}
	}
	if err := sheetRows.Error(); err != nil {
		return nil, damaged(err)
	}
	return records[:filled], nil
}

// restorePercents reads a cell that shows 356 % as 356, though the workbook stores 3.56.
func restorePercents(content []byte, t *table) error {
	percents := slices.DeleteFunc(slices.Clone(t.sources), func(s source) bool { return s.field.Unit() != "%" })
	if len(percents) == 0 {
		return nil
	}
	shown, err := shownRecords(content, t.sheet)
	if err != nil {
		return err
	}
	for _, s := range percents {
		for _, r := range t.records {
			v, err := strconv.ParseFloat(r.cell(s.index), 64)
			if err != nil || r.line > len(shown) || !strings.HasSuffix(shown[r.line-1].cell(s.index), "%") {
				continue
			}
			// A format may also just append the sign, as 0"%" does.
			number, _ := parseNumber(strings.TrimRight(shown[r.line-1].cell(s.index), " %"), point)
			if number > 10*v {
				r.cells[s.index] = strconv.FormatFloat(tidy(100*v), 'e', -1, 64)
			}
			t.source(s.field).unit = "%"
		}
	}
	return nil
}

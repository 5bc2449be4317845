package sounding

import (
	"archive/zip"
	"bytes"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// readWorkbook reads the chosen sheet, or the only one that holds a table.
func readWorkbook(content []byte, o Options) (t *table, err error) {
	if err := checkUnpackedSize(content); err != nil {
		return nil, err
	}
	defer func() {
		// excelize indexes by what the file says, and a damaged file can say anything.
		if recover() != nil {
			t, err = nil, fail(0, "the workbook is damaged")
		}
	}()
	// With the two limits equal, excelize writes no temporary files.
	book, err := excelize.OpenReader(bytes.NewReader(content), excelize.Options{UnzipSizeLimit: MaxUnpackedSize, UnzipXMLSizeLimit: MaxUnpackedSize})
	if err != nil {
		return nil, damaged(err)
	}
	defer book.Close()
	if err := checkSheetsAreWhole(book); err != nil {
		return nil, err
	}
	sheet, err := chooseSheet(book, o)
	if err != nil {
		return nil, err
	}
	records, err := sheetRecords(book, sheet, maxRows, true)
	if err != nil {
		return nil, err
	}
	if t = findTable(records, o); t == nil {
		return nil, noHeader(records[:min(len(records), headerSearch)], o)
	}
	t.format, t.sheet, t.pointLikely = "xlsx", sheet, true
	if others := slices.DeleteFunc(book.GetSheetList(), func(s string) bool { return s == sheet }); len(others) > 0 {
		t.notes = append(t.notes, "the other sheets ("+list(others)+") are not read")
	}
	return t, restorePercents(book, t)
}

func damaged(err error) error { return fail(0, "the file is not a readable xlsx workbook: %v", err) }

// checkUnpackedSize trusts the sizes in the archive's directory: archive/zip fails on a part that outgrows its own.
func checkUnpackedSize(content []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		return damaged(err)
	}
	left := uint64(MaxUnpackedSize)
	for _, part := range archive.File {
		if part.UncompressedSize64 > left {
			return fail(0, "the workbook is too large: it unpacks past the limit of %d MB", MaxUnpackedSize>>20)
		}
		left -= part.UncompressedSize64
	}
	return nil
}

// checkSheetsAreWhole refuses a sheet that is cut short, which excelize would read as far as it goes.
func checkSheetsAreWhole(book *excelize.File) error {
	for key, value := range book.Pkg.Range {
		name, _ := key.(string)
		part, _ := value.([]byte)
		if isSheet, _ := path.Match("xl/worksheets/*.xml", name); isSheet && !bytes.Contains(part[max(0, len(part)-256):], []byte("worksheet>")) {
			return fail(0, "the workbook is damaged: %s is cut short", clip(name))
		}
	}
	return nil
}

func chooseSheet(book *excelize.File, o Options) (string, error) {
	sheets := book.GetSheetList()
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
		head, err := sheetRecords(book, sheet, headerSearch, true)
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

// sheetRecords returns a sheet's first rows: as stored if raw, or else as displayed.
func sheetRecords(book *excelize.File, sheet string, limit int, raw bool) ([]record, error) {
	sheetRows, err := book.Rows(sheet)
	if err != nil {
		return nil, damaged(err)
	}
	defer sheetRows.Close()
	var records []record
	filled, total := 0, 0
	for len(records) < limit && sheetRows.Next() {
		cells, err := sheetRows.Columns(excelize.Options{RawCellValue: raw})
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
func restorePercents(book *excelize.File, t *table) error {
	percents := slices.DeleteFunc(slices.Clone(t.sources), func(s source) bool { return s.field.Unit() != "%" })
	if len(percents) == 0 {
		return nil
	}
	shown, err := sheetRecords(book, t.sheet, maxRows, false)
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

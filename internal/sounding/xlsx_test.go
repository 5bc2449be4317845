package sounding

import (
	"strings"
	"testing"
)

func TestDamageWithinASheetIsRefused(t *testing.T) {
	for _, edit := range [][2]string{
		{`<row r="6"`, `<row r="6" <`},
		{`<row r="6"`, `row r="6"`},
		{`<row r="6"`, `<row r="6`},
		{`<row r="6"`, `<row r="4"`},
		{`<row r="6"`, `</sheetData><row r="6"`},
		{`<row r="6"`, `<!--<row r="6"`},
		{`<row r="6"`, "\x00\x00\x00\x00" + `<row r="6"`},
		{`<c r="C7"`, `<c r="B7"`},
		{`<v>12.345</v>`, `<v>12.345</c>`},
		{`<v>12.345</v>`, `<w>12.345</w>`},
		{`<c r="C7">`, `<c r="C7" t="s">`},
	} {
		content := rewritten(t, strings.NewReplacer(edit[:]...).Replace)
		if _, err := Read([]byte(content), Options{}); err == nil || !strings.Contains(err.Error(), "the workbook is damaged: xl/worksheets/sheet1.xml") {
			t.Errorf("%q: got %v", edit[1], err)
		}
	}
}

func TestSheetsAsOtherProgramsWriteThem(t *testing.T) {
	for _, edit := range [][]string{
		{"<row", "\n  <x:row", "</row>", "\n</x:row >", "<v>", "<x:v>", "</v>", "</x:v>"},
		{`<c r="C7"><v>12.345</v>`, `<c t = 'inlineStr' r='C7'><is><r><rPr><b/></rPr><t>12&#46;</t></r><r><t><![CDATA[345]]></t></r><rPh><t>x</t></rPh></is>`},
		{`<c r="C7">`, `<!-- > --><c><f>IF(A1>0,"a",1)</f>`, `<row r="7"`, `<row`},
		{`<v>31</v></c>`, `<v>31</v></c><c r="E7" t="str"><f>""</f><v/></c><c r="XFD7" s="0"/>`},
		{`<t>qc</t>`, `<t>qc_x000D_</t>`},
	} {
		content := rewritten(t, strings.NewReplacer(edit...).Replace)
		if got := dump(mustRead(t, content, Options{}), Depth, Qc, Fs, U2); got != cleanCone {
			t.Errorf("%q: got %s", edit[1], got)
		}
	}
}

func TestAFormulaWithNoResultIsNoVoid(t *testing.T) {
	content := rewritten(t, strings.NewReplacer(`<v>31</v>`, `<f>30+1</f><v/>`).Replace)
	d, err := Read([]byte(content), Options{})
	if err == nil && !strings.Contains(strings.Join(d.Warnings, " "), "=30+1") && len(d.LeftOut) == 0 {
		t.Errorf("it read as %s, in silence", dump(d, Depth, Fs))
	}
}

func FuzzSheet(f *testing.F) {
	f.Add(`<?xml?><worksheet><a/><sheetData><row r="2"><c r="B2" t="s"><v>0</v></c><c><is><r><t>a&amp;</t></r></is></c></row></sheetData></worksheet>`)
	f.Fuzz(func(t *testing.T, text string) {
		reader := sheetReader{markup: &markup{rest: text}, shared: []string{"qc"}}
		if _, ok := reader.child(); ok {
			reader.read(headerSearch)
		}
		for i, r := range reader.records {
			if r.line != i+1 || len(r.cells) > maxColumns {
				t.Fatalf("row %d has the number %d and %d cells", i+1, r.line, len(r.cells))
			}
		}
	})
}

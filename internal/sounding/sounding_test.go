package sounding

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"
)

// dump writes the rows as text, a void as _.
func dump(d *Data, fields ...Field) string {
	var rows []string
	for row := range d.Lines {
		var cells []string
		for _, f := range fields {
			cells = append(cells, strings.Replace(fmt.Sprintf("%.8g", d.Value(f, row)), "NaN", "_", 1))
		}
		rows = append(rows, strings.Join(cells, " "))
	}
	return strings.Join(rows, "; ")
}

func mustRead(t testing.TB, content string, o Options) *Data {
	t.Helper()
	d, err := Read([]byte(content), o)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func littleEndian(text string) string {
	out := []byte{0xff, 0xfe}
	for _, u := range utf16.Encode([]rune(text)) {
		out = append(out, byte(u), byte(u>>8))
	}
	return string(out)
}

type sheet struct {
	name string
	rows [][]any
}

func workbook(t testing.TB, edit func(*excelize.File), sheets ...sheet) string {
	t.Helper()
	book := excelize.NewFile()
	err := book.SetSheetName("Sheet1", sheets[0].name)
	for _, s := range sheets {
		_, made := book.NewSheet(s.name)
		err = errors.Join(err, made)
		for i, row := range s.rows {
			err = errors.Join(err, book.SetSheetRow(s.name, fmt.Sprint("B", i+2), &row))
		}
	}
	if edit != nil {
		edit(book)
	}
	out, written := book.WriteToBuffer()
	if err = errors.Join(err, written); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

const (
	cleanCSV = "depth (m),qc (MPa),fs (kPa),u2 (kPa)\n0.5,1.25,20,5\n1,0.8,,12.5\n1.5,12.345,31,\n"
	cleanGEF = "#GEFID= 1, 1, 0\n#TESTID= C1\n#COLUMNINFO= 1, m, lengte, 1\n#COLUMNINFO= 2, MPa, conus, 2\n#COLUMNINFO= 3, MPa, kleef, 3\n" +
		"#COLUMNINFO= 4, kPa, u, 6\n#COLUMNVOID= 3, 9.999\n#COLUMNVOID= 4, -1\n#EOH=\n-5.0E-01 1.25 0.020 5\n-1.0 0.8 9.999 12.5\n-1.5 12.345 0.031 -1\n"
	cleanAGS = `"GROUP","SCPT"
"HEADING","LOCA_ID","SCPG_TESN","SCPT_DPTH","SCPT_RES","SCPT_FRES","SCPT_PWP2"
"UNIT","","","m","MN/m2","kN/m2","kN/m2"
"TYPE","ID","X","2DP","3DP","3DP","1DP"
"DATA","C1","1","0.50","1.250","20","5"
"DATA","C1","1","1.00","0.800","","12.5"
"DATA","C1","2","1.50","12.345","31",""
`
	cleanCone = "0.5 1250 20 5; 1 800 _ 12.5; 1.5 12345 31 _"
)

var coneSheet = sheet{"CPT", [][]any{{"Site A"}, {"depth", "qc", "fs", "u2"}, {"m", "MPa", "kPa", "kPa"}, {0.5, 1.25, 20, 5}, {1, "0.8", nil, 12.5}, {1.5, 12.345, 31}}}

func coneFiles(t testing.TB) map[string]string {
	return map[string]string{
		"clean": cleanCSV, "gef": cleanGEF, "ags": cleanAGS,
		"mark":         "\ufeff" + cleanCSV,
		"utf-16 tabs":  littleEndian(strings.NewReplacer(",", "\t", "\n", "\r\n").Replace(cleanCSV)),
		"utf-16 ags":   littleEndian(cleanAGS),
		"windows-1252": "Sondeo el\xe9ctrico, obra 7\n\nPresi\xf3n de poro;Fricci\xf3n;RESISTENCIA DE PUNTA;Profundidad\n[kPa];[kN/m\xb2];[MPA];[m]\n5;20;1,25;0,5\n12,5;;0,8;1\n;31;12,345;1,5\n",
		"thousands":    "z_cm;qc_kPa;fs_kPa;u2_kPa\n50;1.250;20;5\n100;800;-;12,5\n150;12.345,0;31;n/a\n",
		"quoted":       "\"Depth, m\", \"Cone resistance, qc (kPa)\", fs kPa, U2 KPA\n0.5, \"1,250\", 20, 5\n1, 800, , 12.5\n1.5, \"12,345\", 31\n",
		"voids":        "depth (m),qc (MPa),fs (kPa),u2 (kPa)\n-0.5,1.25,20,5\n\n,,,\n−1,0.8,-999,12.5\n-1.5,12.345,31,-99999\n",
		"upside down":  "depth (m),qc (MPa),fs (kPa),u2 (kPa)\n1.5,12.345,31,\n1,0.8,,12.5\n0.5,1.25,20,5\n",
		"spaces":       "depth  qc  fs  u2\n m MPa kPa kPa\n0.5 1.25 20 5\n1 0.8 - 12.5\n1.5 12.345 31 -\n",
		"gef records": "#GEFID= 1,1,0\n#COLUMNSEPARATOR= ;\n#RECORDSEPARATOR= !\n#COLUMNINFO= 1, m, l, 1\n#COLUMNINFO= 2, kPa, qc, 2\n#COLUMNINFO= 3, kPa, fs, 3\n" +
			"#COLUMNINFO= 4, kPa, u, 6\n#COLUMNINFO= 5, m, diepte, 11\n#EOH=\n0.51;1250;20;5;0.5;!1.02;800;;12.5;1;!\n1.53;12345;31;;1.5;!",
		"xlsx": workbook(t, nil, sheet{"Notes", [][]any{{"Exported on Monday"}}}, coneSheet),
	}
}

func TestEveryFormOfAConeFileReadsAlike(t *testing.T) {
	for name, content := range coneFiles(t) {
		t.Run(name, func(t *testing.T) {
			d := mustRead(t, content, Options{})
			if got := dump(d, Depth, Qc, Fs, U2); got != cleanCone || d.Kind != Cone || len(d.Warnings) > 0 {
				t.Errorf("got %s: %s, warnings %q", d.Kind, got, d.Warnings)
			}
		})
	}
}

func TestAmbiguityNamesTheOptionThatSettlesIt(t *testing.T) {
	spt := "\"GROUP\",\"ISPT\"\n\"HEADING\",\"LOCA_ID\",\"ISPT_TOP\",\"ISPT_NVAL\"\n\"UNIT\",\"\",\"m\",\"\"\n\"DATA\",\"B\",\"1\",\"7\"\n"
	for _, c := range []struct {
		option, content string
		settled         Options
		want            string
	}{
		{"units", "depth (m),qc\n1,2\n", Options{Units: map[Field]string{Qc: "kgf/cm2"}}, "1 196.133"},
		{"units", "depth (m),qc (ton/ft2)\n1,1\n", Options{Units: map[Field]string{Qc: "tsf"}}, "1 95.760518"},
		{"hole", "sondeo,depth (m),qc (kPa)\nA,1,2\nB,1,3\n,2,4\n", Options{Hole: "b"}, "1 3; 2 4"},
		{"hole", cleanAGS + `"DATA","C2","1","3","1","",""`, Options{Hole: "C2"}, "3 1000"},
		{"kind", cleanAGS + spt, Options{Kind: Cone}, "0.5 1250; 1 800; 1.5 12345"},
		{"sheet", workbook(t, nil, coneSheet, sheet{"Two", [][]any{{"z (m)", "qc (bar)"}, {1, 2}}}), Options{Sheet: "two"}, "1 200"},
		{"decimal", "depth (m);qc (kPa)\n1;1.250\n", Options{Decimal: "comma"}, "1 1250"},
		{"decimal", "depth (m);qc (kPa)\n1;1,250\n", Options{Decimal: "comma"}, "1 1.25"},
		{"columns", "depth (m),qt (MPa)\n1,2\n", Options{Columns: map[Field]string{Qc: "qt"}}, "1 2000"},
		{"columns", "depth (m),qc (MPa),tip (kPa)\n1,2,3\n", Options{Columns: map[Field]string{Qc: "tip"}}, "1 3"},
		{"void", "depth (m),qc (MPa)\n1,2\n2,-77\n", Options{Voids: map[Field]float64{Qc: -77}}, "1 2000"},
	} {
		var e *Error
		if _, err := Read([]byte(c.content), Options{}); !errors.As(err, &e) || e.Fix.Option != c.option {
			t.Errorf("%.40q: got %v, want a fix by %s", c.content, err, c.option)
		}
		if got := dump(mustRead(t, c.content, c.settled), Depth, Qc); got != c.want {
			t.Errorf("%.40q: got %s, want %s", c.content, got, c.want)
		}
	}
}

func bomb(t *testing.T) string {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	if _, err := archive.CreateRaw(&zip.FileHeader{Name: "xl/sharedStrings.xml", Method: zip.Deflate, UncompressedSize64: 1 << 40}); err != nil {
		t.Fatal(err)
	}
	archive.Close()
	return out.String()
}

func cutShort(t *testing.T) string {
	return rewritten(t, func(part string) string {
		before, _, _ := strings.Cut(part, `<row r="7"`)
		return before
	})
}

// rewritten returns the workbook of coneSheet with the text of each part edited.
func rewritten(t *testing.T, edit func(string) string) string {
	whole := workbook(t, nil, coneSheet)
	parts, err := zip.NewReader(strings.NewReader(whole), int64(len(whole)))
	if err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, part := range parts.File {
		content, _ := fs.ReadFile(parts, part.Name)
		w, _ := archive.Create(part.Name)
		w.Write([]byte(edit(string(content))))
	}
	archive.Close()
	return out.String()
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct{ content, want string }{
		{"", "empty"},
		{"\"**PROJ\"\n\"*PROJ_ID\"\n", "AGS3"},
		{"\xd0\xcf\x11\xe0", ".xls"},
		{"PK\x03\x04 cut short", "not a readable xlsx"},
		{bomb(t), "unpacks past"},
		{cutShort(t), "sheet1.xml is cut short"},
		{strings.Repeat(" ", MaxFileSize+1), "32 MB"},
		{"depth (m),qc (MPa)\n", "no readings"},
		{"depth (m),qc (MPa)\n0,5,1,25\n", "line 2: the row has 4 cells"},
		{"depth (m),qc (MPa)\n1,2\n-1,2\n", "line 3: the depths change sign"},
		{"depth (m),qc (MPa)\n1,1250\n", "line 2: 1250 MPa is not a possible qc"},
		{"depth (m),qc (m)\n1,2\n", "not a known unit of qc"},
		{"depth (m),qc (MPa),note\n1,2,\"soft\n2,3,\n3,4,\"hard\"\n", "line 2: a quotation mark"},
		{"depth (m),qc (MPa)\n1,2\ndepth (m),qc (kPa)\n2,30\n", "line 3: a second table"},
		{"depth (m),w\n1,3.56\n", "per cent or a fraction"},
		{"#GEFID= 1,1,0\n1 2\n", "#EOH"},
		{"#GEFID= 1,1,0\n#COLUMNINFO= 0, m, z, 1\n#EOH=\n", "line 2: cannot read"},
		{cleanAGS + `"DATA","C1","2"`, "line 8: the row has 3 cells"},
	} {
		if _, err := Read([]byte(c.content), Options{}); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.40q: got %v, want %q", c.content, err, c.want)
		}
	}
	if _, err := Read([]byte(cleanCSV), Options{Units: map[Field]string{Qc: "kPa"}}); err == nil {
		t.Error("an option overrode the file's own unit")
	}
}

func TestEveryRowLeftOutHasAReason(t *testing.T) {
	d := mustRead(t, "Title\ndepth (m),qc (MPa)\n1,2\n\n2,2.x\n,3\n4,\n5,inf\ndepth (m),qc (MPa)\n0.5,1\n6,1\nEnd of test\n", Options{})
	want := `[{1 above the header false} {4 empty false} {5 qc "2.x" is not a number true} {6 it has no depth true} {7 every reading is void false}` +
		` {8 qc "inf" is not a number true} {9 the header again false} {12 depth "End of test" is not a number false}]`
	if got := fmt.Sprint(d.LeftOut); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	if len(d.Warnings) != 1 || fmt.Sprint(d.Lines) != "[10 3 11]" {
		t.Errorf("lines %v, warnings %q", d.Lines, d.Warnings)
	}
	cut := mustRead(t, strings.Replace(cleanGEF, "#EOH", "#LASTSCAN= 9\n#EOH", 1)+"-2.0 1.", Options{})
	if len(cut.Warnings) != 1 || len(cut.LeftOut) != 1 {
		t.Errorf("a GEF file cut short gives %q and %v", cut.Warnings, cut.LeftOut)
	}
}

func TestASummaryRowIsNoSample(t *testing.T) {
	d := mustRead(t, "sample,depth (m),cu (K Pa)\nA,1,20\nB,2,30\nPromedio:,1.5,25\n", Options{})
	if got := dump(d, Depth, Cu); got != "1 20; 2 30" || len(d.LeftOut) != 1 {
		t.Error(got, d.LeftOut)
	}
}

func TestBlowCounts(t *testing.T) {
	d := mustRead(t, "De (m);A (m);No. de golpes;w%\n0;0,6;12;30\n1;1,6;50/10\n2;2,6;>50\n3;3,6;PH\n4;4,6;1/60\n5;5,6;4-6-7\n6;6,6;50/75\n7;7,6;R\n", Options{})
	if got, want := dump(d, Depth, N), "0.3 12; 1.3 50; 2.3 50; 3.3 0; 4.3 0.5; 5.3 13; 6.3 50"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if got := fmt.Sprint(d.Refusal, d.Value(W, 0), d.LeftOut[0].Lost); got != "[false true true false false false true] 30 true" {
		t.Error(got)
	}
}

const laboratoryAGS = `"GROUP","LNMC"
"HEADING","LOCA_ID","SAMP_TOP","SAMP_REF","LNMC_MC"
"UNIT","","m","","%"
"DATA","B1","2.00","U1","300"
"DATA","B1","2.00","U1","310"

"GROUP","LLPL"
"HEADING","LOCA_ID","SAMP_TOP","SAMP_REF","LLPL_LL","LLPL_PL"
"UNIT","","m","","%","%"
"DATA","B1","2.00","U1","330","80"
"DATA","B1","1.00","U0","40","NP"

"GROUP","ISPT"
"HEADING","LOCA_ID","ISPT_TOP","ISPT_MAIN","ISPT_NVAL"
"UNIT","","m","",""
"DATA","B1","3.00","8","8"
"DATA","B1","4.00","50",""

"GROUP","CONS"
"HEADING","LOCA_ID","SAMP_TOP","SAMP_REF","CONS_INCN","CONS_IVR","CONS_INCF","CONS_INCE"
"UNIT","","m","","","","kPa",""
"DATA","B1","2.00","U1","10","6.9","100","6.0"
"DATA","B1","2.00","U1","9","7.0","50","6.9"
`

func TestLaboratoryGroups(t *testing.T) {
	if got := dump(mustRead(t, laboratoryAGS, Options{Kind: Index}), Depth, W, LL, PI); got != "1 _ 40 _; 2 300 _ _; 2 310 330 250" {
		t.Error(got)
	}
	if d := mustRead(t, laboratoryAGS, Options{Kind: SPT}); dump(d, Depth, N) != "3 8; 4 50" || !d.Refusal[1] {
		t.Error(dump(d, Depth, N), d.Refusal)
	}
	s := mustRead(t, laboratoryAGS, Options{Kind: Oedometer}).Specimens()
	if got := fmt.Sprintln(len(s), s[0].Name(), s[0].VoidRatio, s[0].Curve); got != "1 U1 at 2 m 7 [{50 6.9} {100 6}]\n" {
		t.Error(got)
	}
}

func TestSpecimensUnderMergedCells(t *testing.T) {
	s := mustRead(t, "Muestra,Prof. (m),Presión (kg/cm²),Relación de vacíos\nM-1,2,0,8\n,,0.5,7.94\nM-2,,1,5\n,,2,4\n", Options{}).Specimens()
	if len(s) != 2 || s[0].Depth != 2 || s[0].VoidRatio != 8 || s[0].Curve[1].Stress != 49.03325 || !math.IsNaN(s[1].Depth) || len(s[1].Curve) != 2 {
		t.Errorf("%+v", s)
	}
	s = mustRead(t, "stress (kPa),time (min),dial (mm)\n50,0,1\n,1,1.2\n100,0,2\n", Options{}).Specimens()
	if len(s) != 2 || s[0].Readings[1].Time != 60 || s[0].Readings[1].Dial != 0.0012 || s[1].Stress != 100 {
		t.Errorf("%+v", s)
	}
}

func TestPercentCells(t *testing.T) {
	content := workbook(t, func(book *excelize.File) {
		style, _ := book.NewStyle(&excelize.Style{NumFmt: 9})
		book.SetCellStyle("Lab", "C3", "C3", style)
	}, sheet{"Lab", [][]any{{"depth (m)", "w (%)", "LL (%)", "E (MPa)"}, {1, 3.564, 336, 5}}})
	if got := dump(mustRead(t, content, Options{}), W, LL, E0); got != "356.4 336 _" {
		t.Error(got)
	}
}

func TestHeadingsOfABlowCount(t *testing.T) {
	for _, heading := range []string{"N° de golpes", "Nº de golpes", "Núm. de golpes", "SPT blow count", "N (blows/ft)"} {
		if got := dump(mustRead(t, "Prof. (m);"+heading+"\n1,5;12\n", Options{}), Depth, N); got != "1.5 12" {
			t.Errorf("%s: got %s", heading, got)
		}
	}
}

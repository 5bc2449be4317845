package eval_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/geocue/geocue/eval"
	"github.com/geocue/geocue/eval/model"
)

// siteFiles holds a cone that reads 660 kPa in the clay, from 2 to 6 m, but for 264 kPa over 0.4 m.
func siteFiles() map[string]string {
	cone, dial := "depth (m),qc (kPa)\n", "time (s),dial (mm)\n"
	for i := 1; i <= 80; i++ {
		qc := 660
		if i < 20 || i >= 60 {
			qc = 9000
		} else if i >= 30 && i < 34 {
			qc = 264
		}
		cone += fmt.Sprintf("%.1f,%d\n", float64(i)/10, qc)
	}
	// Terzaghi's degrees of consolidation, for cv = 1e-7 m2/s over 10 mm: t = 1000 s × Tv.
	for i, tv := range []float64{0.00785, 0.0314, 0.0707, 0.126, 0.197, 0.286, 0.403, 0.567, 0.848} {
		dial += fmt.Sprintf("%g,%g\n", 1000*tv, float64(i+1)/10)
	}
	return map[string]string{
		"cone.csv":  cone,
		"dial.csv":  dial + "1781,0.99\n5000,1\n20000,1\n",
		"spt.csv":   "depth (m),N\n2,4\n3,16\n4,50/10\n6,1\n",
		"lab.csv":   "sample,depth (m),w (%),LL (%)\nA,3,300,\nB,5,412,336\nC,7,20,30\n",
		"oed.csv":   "stress (kPa),e\n0,8\n5,7.9\n50,7.6\n500,3.6\n5,4.4\n",
		"knee.csv":  "stress (kPa),e\n12.5,7.9\n25,7.78\n50,7.66\n100,7.09\n200,5.885\n400,4.68\n",
		"bare.csv":  "depth,qc\n1,2\n",
		"short.csv": "depth (m),qc (kPa)\n2,500\n2.1,5x0\n2.2,500\n",
	}
}

// loadSite loads a design whose clay, from 2 to 6 m, has the given fields, and whose sounding s is the given one.
func loadSite(t *testing.T, sounding, clay string) *model.Design {
	t.Helper()
	files := siteFiles()
	files["design.cue"] = fmt.Sprintf(`package design
project: code: "asd"
soundings: s: {%s}
soils: sand: {type: "sand", unitWeight: "20 kN/m3"}
soils: clay: {type: "clay", unitWeight: "12 kN/m3", %s}
profiles: site: {layers: [{soil: "sand", to: "2 m"}, {soil: "clay", to: "6 m"}, {soil: "sand", to: "8 m"}], water: "none"}
`, sounding, clay)
	dir := t.TempDir()
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return eval.Load(t.Context(), eval.Target{Dir: dir, Folder: true})
}

func TestDerivedValues(t *testing.T) {
	const cone, oed = `file: "cone.csv"`, `file: "oed.csv"`
	for _, c := range []struct {
		sounding, clay  string
		of              func(*model.Soil) model.Quantity
		want, tolerance float64
		tells           string
	}{
		{cone, `derive: cu: {method: "cone", sounding: "s"}`, cuOf, 0.9*50 + 0.1*20, 1e-9, "Nk = 13.2 (default); mean of 40 readings"},
		{cone, `derive: cu: {method: "cone", sounding: "s", fractile: "10 %", Nk: 12}`, cuOf, 22, 1e-9, "10 % fractile"},
		{cone + `, offset: "-1 m"`, `derive: cu: {method: "cone", sounding: ["s"], depths: {from: "2 m", to: "2.4 m"}}`, cuOf, 20, 1e-9, "offset -1 m"},
		// The mean depth of the readings is 3.95 m, under 40 + 1.95 × 12 kPa.
		{cone, `derive: cu: {method: "cone-net", sounding: "s", Nk: 10}`, cuOf, (620.4 - 63.4) / 10, 1e-9, "σv"},
		{cone, `derive: cu: {method: "cone", sounding: "s", depths: {from: "2 m", to: "7 m"}}`, cuOf, (40*47 + 10*9000/13.2) / 50, 1e-9, "warning: cone is used outside its range"},
		{`file: "spt.csv"`, `derive: cu: {method: "spt", sounding: "s", K: "6 kPa"}`, cuOf, 140, 1e-9, "counted at the blows given: 1"},
		{`file: "lab.csv"`, `derive: {Cc: "acevedo-w", w: sounding: "s"}`, ccOf, 6.86, 1e-3, "w = 356 % [measured; mean of 2 tests"},
		{`file: "lab.csv"`, `derive: Cc: {method: "bowles", sounding: "s", fractile: "100 %"}`, ccOf, 4.738, 1e-9, "100 % fractile"},
		{`file: "lab.csv"`, `derive: Cc: {method: "terzaghi-peck", sounding: "s"}`, ccOf, 2.934, 1e-9, "with a void, not counted: 1"},
		{oed, `derive: Cc: sounding: "s"`, ccOf, 4, 1e-9, "steepest step"},
		{oed, `derive: Cr: sounding: "s"`, func(s *model.Soil) model.Quantity { return s.Cr }, 0.4, 1e-9, "unloading"},
		{oed, `derive: preconsolidation: sounding: "s"`, func(s *model.Soil) model.Quantity { return s.Preconsolidation }, 50, 1e-9, "Casagrande"},
		{oed, `derive: mv: {sounding: "s", stresses: {from: "50 kPa", to: "500 kPa"}}`, func(s *model.Soil) model.Quantity { return s.Mv }, 4 / 8.6 / 450, 1e-9, "at 500 kPa"},
		{`file: "dial.csv", height: "20 mm"`, `derive: cv: sounding: "s"`, func(s *model.Soil) model.Quantity { return s.Cv }, 1e-7, 0.02, "both faces"},
		{cone, `Cc: 6.44, e0: 6.66, derive: {E50: "oedometric-modulus", Eoed: "compression-index"}`, func(s *model.Soil) model.Quantity { return s.Hardening.E50 }, 342, 1e-3, "Eoed = 273.6 kPa"},
		{cone, `Cc: 6.44, e0: 6.66, hardening: pref: "50 kPa", derive: Eoed: "compression-index"`, func(s *model.Soil) model.Quantity { return s.Hardening.Eoed }, 136.8, 1e-3, "pref = 50 kPa"},
		{cone, `Cr: 0.3, e0: 6.66, derive: kappaStar: "recompression-index"`, func(s *model.Soil) model.Quantity { return s.SoftSoil.KappaStar }, 0.034, 2e-3, "Cr = 0.3"},
	} {
		design := loadSite(t, c.sounding, c.clay)
		if !design.Valid() {
			t.Errorf("%s: %v", c.clay, said(design))
			continue
		}
		if got := c.of(design.Soils[1]); !got.Given || math.Abs(got.Value/c.want-1) > c.tolerance || !strings.Contains(got.Derived, c.tells) {
			t.Errorf("%s: got %g, %q; want %g, %q", c.clay, got.Value, got.Derived, c.want, c.tells)
		}
	}
}

func said(design *model.Design) (text string) {
	for _, d := range design.Diagnostics {
		text += fmt.Sprintln(d.Severity, d.Message)
	}
	return text
}

func cuOf(s *model.Soil) model.Quantity { return s.Cu }
func ccOf(s *model.Soil) model.Quantity { return s.Cc }

func TestDeriveDiagnostics(t *testing.T) {
	const cone, fromCone = `file: "cone.csv"`, `derive: cu: {method: "cone", sounding: "s"}`
	for _, c := range []struct{ sounding, clay, want string }{
		{cone, `cu: "30 kPa", ` + fromCone, "error soils.clay.derive.cu: cu is both derived and typed"},
		{cone, `gradient: cu: "1 kPa/m", ` + fromCone, "error soils.clay.derive.cu: a derived cu stands for the whole layer"},
		{cone, `derive: cu: {method: "cono", sounding: "s"}`, `did you mean "cone"?`},
		{cone, `derive: cu: {method: "cone", sounding: "t"}`, `unknown sounding "t"`},
		{cone, `derive: cu: sounding: "s"`, "name a method: cone"},
		{cone, `derive: cu: "cone"`, "qc comes only from a sounding"},
		{cone, `derive: cu: {method: "cone", sounding: "s", K: "4 kPa"}`, "has no option K"},
		{cone, `derive: cu: {method: "cone", sounding: "s", fractile: "95 %"}`, "favourable side"},
		{cone, `derive: cu: {method: "spt", sounding: "s"}`, "has no column that spt takes"},
		{cone, `derive: Cc: "bowles"`, "needs w, which the soil neither gives nor derives"},
		{cone, `w: "20 %", derive: Cc: "acevedo-w"`, "error soils.clay.derive.Cc: the derived value, -0.3928, is outside the possible range"},
		{cone, `w: "356 %", derive: Cc: "koppula-w"`, "warning soils.clay.derive.Cc: koppula-w is used outside its range"},
		{cone, `N: 9, derive: E: "denver"`, "warning soils.clay.derive.E: denver was fitted to sands"},
		{cone, `e0: 2, Cc: 0.3, derive: Cr: "peck-reed"`, "error soils.clay.Cr: 0.4243 must be at most Cc"},
		{cone, `derive: {E50: "oedometric-modulus", Eoed: "schanz"}`, "circle"},
		{cone, `LL: "60 %", hardening: pref: "50 kPa", derive: Eoed: "vermeer"`, "vermeer holds at 100 kPa"},
		{`file: "oed.csv"`, `OCR: 1, derive: preconsolidation: sounding: "s"`, "not both"},
		{`file: "oed.csv"`, `derive: mv: sounding: "s"`, "give stresses"},
		{`file: "short.csv"`, fromCone, `error soils.clay.derive.cu: the sounding "s" covers 10 %`},
		{`file: "short.csv"`, ``, "warning soundings.s.file: short.csv:3: a row is left out"},
		{`file: "bare.csv"`, fromCone, `bare.csv:1: the column "depth" has no unit; settle it in the sounding, as with units: depth: "m"`},
		{`file: "bare.csv", units: {depth: "m", qc: "MPa"}, void: qc: -1`, fromCone, `gives no cu for 2 to 6 m`},
		{`file: "bare.csv", units: dept: "m"`, fromCone, `unknown column "dept"`},
		{`file: "../../.."`, fromCone, "nothing outside its own repository or folder"},
	} {
		design := loadSite(t, c.sounding, c.clay)
		if got := said(design); !strings.Contains(got, c.want) {
			t.Errorf("%s, %s:\n got %s\nwant %s", c.sounding, c.clay, got, c.want)
		}
	}
}

func TestMissingSoundingIsStillWatched(t *testing.T) {
	design := loadSite(t, `file: "later.gef"`, "")
	if design.Valid() || !slices.ContainsFunc(design.Files, func(path string) bool { return filepath.Base(path) == "later.gef" }) {
		t.Errorf("valid %v, files %v", design.Valid(), design.Files)
	}
}

func TestACornerBetweenLoadStepsWarns(t *testing.T) {
	design := loadSite(t, `file: "knee.csv"`, `derive: preconsolidation: sounding: "s"`)
	if said := messages(design); !design.Valid() || !strings.Contains(said, "between the steps at 50 and 100 kPa") {
		t.Errorf("got %s", said)
	}
}

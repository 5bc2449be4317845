package eval_test

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/geocue/geocue/eval"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
)

// clean is five lines long, so a line added to it is the sixth.
const clean = `package design
project: {name: "Peñón 35°", code: "asd"}
soils: clay: {type: "clay", unitWeight: "1.8 t/m³"}
profiles: site: {layers: [{soil: "clay", to: "10 m"}], water: "none"}
_pad: {kind: "footing", width: *"2 m" | string, length: *"3 m" | string, depth: *"1 m" | string, loads: a: {action: "permanent", vertical: "9 kN"}}
`

func TestEachMistakeIsNamedAtItsLine(t *testing.T) {
	for mistake, words := range map[string][]string{
		`soils: clay: cu: "38 m"`:                                          {"soils.clay.cu", `a stress, such as "38 kPa"`, "a length"},
		`soils: clay: cu: 38`:                                              {`a stress, such as "38 kPa"`},
		`soils: clay: cu: "38"`:                                            {"no unit"},
		`soils: clay: cu: "38 kpa"`:                                        {"did you mean kPa"},
		`soils: clay: cu: "1,500 kPa"`:                                     {"comma"},
		`soils: clay: cu: null`:                                            {"a stress", "null"},
		`soils: clay: e0: "1.2"`:                                           {"a plain number"},
		`soils: clay: nu: 0.6`:                                             {"at least 0 and at most 0.5"},
		`soils: mud: {type: "clay", unitWeight: "1.4 kN/m3"}`:              {"outside the possible range", "did you mean tf/m3?"},
		`soils: mud: {type: "clay"}`:                                       {"unitWeight is missing"},
		`soils: clay: cohesion: "5 kPa"`:                                   {`"cohesion"`, `did you mean "c"?`},
		`soils: clay: {Cc: 0.5, Cr: 0.7}`:                                  {"0.7", "0.5", "design.cue:6"},
		`soils: clay: {OCR: 2, preconsolidation: "90 kPa"}`:                {"not both"},
		`soils: clay: type: "sand"`:                                        {"conflicting"},
		`soils: clay: cu: string`:                                          {"no definite value"},
		`soils: clay: cu: strength`:                                        {`"strength" not found`},
		`soils: clay: cu: "3 kPa" }`:                                       {"syntax"},
		`structure: pad: _pad`:                                             {`did you mean "structures"?`},
		`margin: 3`:                                                        {"_margin"},
		`structures: pad: kind: "foting"`:                                  {`did you mean "footing"?`},
		`structures: pad: _pad & {width: "4 m", length: "3.5 m"}`:          {"3.5 m", "width, which is 4 m"},
		`structures: pad: _pad & {depth: "10 m"}`:                          {"above the bottom of the profile", "design.cue:4"},
		`structures: pad: _pad & {profile: "sit"}`:                         {`did you mean "site"?`},
		`structures: pad: _pad & {checks: bering: {}}`:                     {`did you mean "bearing"?`},
		`structures: pad: _pad & {checks: bearing: waive: " "}`:            {"blank"},
		`structures: pad: _pad & {checks: bearing: method: []}`:            {"at least 1"},
		`structures: pad: _pad & {stages: [{name: "a", load: "b"}]}`:       {`unknown load "b"`},
		`structures: pad: _pad & {stages: [{name: "a"}, {name: "a"}]}`:     {"repeated"},
		`structures: pad: _pad & {loads: b: action: "variable"}`:           {"needs a vertical"},
		`soils: clay: {cu: "2.5 kPa", cu: {_, #kPa: >=2.8}}`:               {"out of bound"},
		`project: units: "us", soils: clay: cu: "2 ton/m2"`:                {`"ton" is ambiguous`},
		`profiles: b: {water: "none", layers: [{soil: "cly", to: "1 m"}]}`: {`did you mean "clay"?`},
		`profiles: b: {layers: [{soil: "clay", to: "1 m"}]}`:               {"water is missing"},
		`profiles: b: {water: "none", layers: [{soil: "clay", to: "5 m"}, {soil: "clay", to: "3 m"}]}`:                                 {"3 m", "5 m (design.cue:6)"},
		`profiles: b: {layers: [{soil: "clay", to: "9 m"}], water: {table: "1 m", piezometers: [{depth: "4 m", pressure: "90 kPa"}]}}`: {"below zero at 4 m"},
		`profiles: b: {layers: [{soil: "clay", to: "9 m"}], water: {table: "5 m", piezometers: [{depth: "4 m", pressure: "10 kPa"}]}}`: {"deeper than the water table"},
		`structures: {a: _pad, b: _pad, [_]: position: along: "0 m", a: position: across: "0 m", b: position: across: "190 cm"}`:       {"overlaps a"},
	} {
		t.Run(words[0], func(t *testing.T) {
			t.Parallel()
			design := checktest.Source(t, clean+mistake)
			line := 6
			if words[0] == "conflicting" { // it stands at the first of the two
				line, words = 3, append(words, "design.cue:6")
			}
			if checktest.Says(t, design.Diagnostics, model.Error, line, words...); len(design.Diagnostics) != 1 {
				t.Errorf("%s gives more than its one error:\n%s", mistake, checktest.List(design.Diagnostics))
			}
		})
	}
}

func TestRangesAdmitLakeClay(t *testing.T) {
	design := checktest.Source(t, clean+`soils: lake: {type: "clay", unitWeight: "11 kN/m3", w: "500 %", e0: 12, Cc: 10, Cr: 1}`)
	if !design.Valid() || design.Soils[1].W.Value != 5 {
		t.Error(checktest.List(design.Diagnostics))
	}
}

func TestFieldsComputeFromQuantities(t *testing.T) {
	design := checktest.Source(t, clean+`
#Soil: {type: "sand", ...} // a user's own definition, apart from the schema's
_span: #Length & "10 ft"
structures: pad: {kind: "footing", width: "150 cm", length: "\(2*width.#m + _span.#m) m", depth: "1 m", loads: _pad.loads}`)
	if !design.Valid() {
		t.Fatal(checktest.List(design.Diagnostics))
	}
	length := design.Structures[0].(*model.Footing).Length
	if length.Value != 6.048 || length.Pos.Line != 9 || length.Path != "structures.pad.length" {
		t.Errorf("the length is %+v", length)
	}
}

func write(t testing.TB, dir string, files map[string]string) {
	t.Helper()
	for name, text := range files {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

func load(t testing.TB, args ...string) *model.Design {
	t.Helper()
	targets, err := eval.Find(args...)
	if err != nil || len(targets) != 1 {
		t.Fatalf("%v gives %v, %v", args, targets, err)
	}
	return eval.Load(t.Context(), targets[0])
}

func TestEncodingsReadAlike(t *testing.T) {
	windows := strings.ReplaceAll(clean, "\n", "\r\n")
	legacy, _ := charmap.Windows1252.NewEncoder().String(windows)
	little, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(windows)
	big, _ := unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewEncoder().String(clean)
	want := fmt.Sprint(checktest.Source(t, clean).Inputs)
	for _, text := range []string{"\ufeff" + clean, windows, legacy, little, big} {
		if design := checktest.Source(t, text); !design.Valid() || fmt.Sprint(design.Inputs) != want {
			t.Errorf("%q reads as %v\n%s", text[:12], design.Inputs, checktest.List(design.Diagnostics))
		}
	}
}

func TestDataFilesJoinADesign(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, map[string]string{
		"design.cue": clean + `soils: clay: Eu: "\(200*soils.clay.cu.#kPa) kPa"`,
		"lab.json":   `{"soils": {"clay": {"cu": "40 kPa"}}}`,
		"more.yaml":  "soils:\n  clay:\n    e0: 1.5\n    Cc: 0.4 m\n",
		"list.json":  `[1]`,
	})
	design := load(t, dir, dir+"/lab.json")
	if soil := design.Soils[0]; !design.Valid() || soil.Eu.Value != 8000 || soil.Cu.Pos.File != "lab.json" {
		t.Errorf("Eu is %+v\n%s", soil.Eu, checktest.List(design.Diagnostics))
	}
	checktest.Says(t, load(t, dir+"/design.cue", dir+"/lab.json", dir+"/more.yaml").Diagnostics, model.Error, 4, "soils.clay.Cc", "plain number")
	checktest.Says(t, load(t, dir, dir+"/list.json").Diagnostics, model.Error, 1, "one object")
}

func TestEveryFileOfAFolderCounts(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, map[string]string{"design.cue": clean, "bare.cue": `soils: clay: cu: "5 kPa"`, "_draft.cue": "}", ".#design.cue": "}"})
	if design := load(t, dir); !design.Valid() || design.Soils[0].Cu.Value != 5 {
		t.Errorf("a file with no package clause is lost\n%s", checktest.List(design.Diagnostics))
	}
	write(t, dir, map[string]string{"other.cue": "package other"})
	checktest.Says(t, load(t, dir).Diagnostics, model.Error, 1, "share one package")
}

func TestFindWalksToDesignsOnly(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, map[string]string{
		"b/design.cue": clean, "a/deep/design.cue": clean, "library/soils.cue": "// for each project: its soils\nsoils: {}",
		"_old/design.cue": clean, ".git/design.cue": clean, "cue.mod/pkg/x/design.cue": clean,
	})
	targets, err := eval.Find(dir+"/...", dir+"/b")
	if err != nil || len(targets) != 2 || targets[0].Dir != filepath.Join(dir, "a", "deep") || targets[1].Dir != filepath.Join(dir, "b") {
		t.Errorf("found %v, %v", targets, err)
	}
}

func TestADesignReachesNothingOutside(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, map[string]string{
		"outside.cue": "private text }", "repo/.git/config": "private text }", "repo/common.cue": `soils: clay: cu: "5 kPa"`, "repo/job/design.cue": clean,
	})
	job := filepath.Join(dir, "repo", "job")
	for target, allowed := range map[string]bool{"../common.cue": true, "../../outside.cue": false, "../.git/config": false} {
		link := filepath.Join(job, "link.cue")
		_ = os.Remove(link)
		if err := os.Symlink(target, link); err != nil {
			t.Skip("no symbolic links here")
		}
		for _, design := range []*model.Design{load(t, job), load(t, job+"/design.cue", link)} {
			if design.Valid() != allowed || strings.Contains(fmt.Sprintf("%s", design.Sources), "private") {
				t.Errorf("a link to %s:\n%s", target, checktest.List(design.Diagnostics))
			}
		}
	}
	for head, words := range map[string]string{
		"package design\nimport \"tool/file\"":           "reaches outside",
		"package design\nimport \"example.com/soils\"":   "nothing is downloaded",
		"package design\nimport \"example.com/../../x\"": "import",
		"\n@extern(embed)\npackage design":               "@extern",
	} {
		design := checktest.Source(t, strings.Replace(clean, "package design", head, 1))
		if checktest.Says(t, design.Diagnostics, model.Error, 2); words != "import" {
			checktest.Says(t, design.Diagnostics, model.Error, 2, words)
		}
	}
}

func TestLimitsAreNamed(t *testing.T) {
	checktest.Says(t, checktest.Source(t, clean+strings.Repeat("// padding\n", 1<<20)).Diagnostics, model.Error, 0, "limit of 10 MB")

	runaway := "import \"list\"\n_n: list.Range(0, 3000, 1)\n_all: [for a in _n for b in _n for c in _n {x: a}]"
	t.Setenv("GEOCUE_LOAD_MB", "40")
	checktest.Says(t, checktest.Source(t, runaway).Diagnostics, model.Error, 0, "memory limit of 40 MB")
	t.Setenv("GEOCUE_LOAD_MB", "")
	t.Setenv("GEOCUE_LOAD_SECONDS", "0.2")
	checktest.Says(t, checktest.Source(t, runaway).Diagnostics, model.Error, 0, "time limit of 0.2 s")
}

func TestACancelledLoadIsInvalid(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, map[string]string{"design.cue": clean})
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if eval.Load(ctx, eval.Target{Dir: dir, Folder: true}).Valid() {
		t.Error("it is valid")
	}
}

package eval

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/geocue/geocue/eval/model"
)

const studied = `package design

import "list"

project: code: "asd"
_share: 0.5
_clay: {type: "clay", unitWeight: "15 kN/m3", phi: "25 deg", Eu: "\(3*G.#kPa) kPa", G: _, Cc: 2 & <5, Cr: 0.3}
soils: {
	upper: _clay & {G: "1000 kPa", cu: "30 kPa"}
	"lower clay": _clay & {G: "2000 kPa", cu: "40 kPa", psi: "5 deg"}
}
profiles: site: {layers: [{soil: "upper", to: "4 m"}, {soil: "lower clay", to: "30 m"}], water: table: "2 m"}
_loads: dead: {action: "permanent", pressure: "\(_share*100) kPa"}
structures: {
	box: {kind: "footing", width: "10 m", length: "20 m", depth: "2 m", loads: _loads}
	twin: {kind: "footing", width: "3 m", length: width, depth: "1 m", loads: _loads}
	pit: {
		kind:  "excavation"
		width: box.width
		wall: {type: "diaphragm", toe: "9 m"}
		struts: [_]: spacing: "4 m"
		struts: {a: depth: "0.5 m", b: depth: "1 m"}
		stages: list.Concat([[for i in [1, 2] {name: "dig-\(i)", excavate: "\(i*0.7) m"}], [{name: "last", excavate: box.depth}]])
	}
	slope: {kind: "slope", section: {unit: "m", surface: [[0, 0], [10, 0], [20, 5], [30, 5]], base: -5, layers: [{soil: "upper"}]}}
}
`

func studyOf(t *testing.T, source string, paths ...string) (*Study, error) {
	t.Helper()
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "design.cue"), []byte(source), 0o644); err != nil {
		t.Fatal(err)
	}
	study, err := NewStudy(t.Context(), Target{Dir: dir, Folder: true}, paths...)
	if err == nil && !study.Design.Valid() {
		t.Fatal(study.Design.Diagnostics)
	}
	return study, err
}

func variantOf(t *testing.T, study *Study, values ...string) *model.Design {
	return slices.Collect(study.Variants(t.Context(), [][]string{values}))[0]
}

// changedInputs lists the inputs of a variant that the design as written lacks.
func changedInputs(written, variant *model.Design) []string {
	var changed []string
	for _, input := range variant.Inputs {
		if !slices.ContainsFunc(written.Inputs, func(old model.Input) bool { return old.Path == input.Path && old.Text == input.Text }) {
			changed = append(changed, strings.TrimPrefix(input.Path, "structures.")+"="+input.Text)
		}
	}
	slices.Sort(changed)
	return changed
}

// Each case runs as the study chooses, then through CUE without the schema, then through CUE with it.
func TestAVariedValueReplacesAndFlows(t *testing.T) {
	for _, c := range []struct {
		path, value string
		isolated    bool
		want        string // the changed inputs, or else a part of the error
	}{
		{"structures.box.width", "12 m", false, "box.width=12 m, pit.width=12 m"},
		{"structures.box.depth", "250 cm", false, "box.depth=250 cm, pit.stages[2].excavate=250 cm"},
		{"structures.twin.width", "4 m", false, "twin.length=4 m, twin.width=4 m"},
		{"structures.twin.length", "4 m", true, "twin.length=4 m"},
		{"structures.pit.width", "7 m", false, "pit.width=7 m"},
		{"soils.upper.G", "1.5 MPa", false, "soils.upper.Eu=4500.0 kPa, soils.upper.G=1.5 MPa"},
		{"soils.upper.Eu", "9 MPa", true, "soils.upper.Eu=9 MPa"},
		{`soils."lower clay".phi`, "20 deg", true, `soils."lower clay".phi=20 deg`},
		{"_clay.phi", "20 deg", false, `soils."lower clay".phi=20 deg, soils.upper.phi=20 deg`},
		{"_share", "2", false, "box.loads.dead.pressure=200 kPa, twin.loads.dead.pressure=200 kPa"},
		{"structures.twin.loads.dead.pressure", "80 kPa", true, "twin.loads.dead.pressure=80 kPa"},
		{"structures.pit.struts.b.spacing", "3 m", true, "pit.struts.b.spacing=3 m"},
		{"structures.pit.stages.dig-2.excavate", "1.5 m", true, "pit.stages[1].excavate=1.5 m"},
		{"structures.slope.section.surface[2][0]", "22.5", true, "slope.section.surface[2][0]=22.5"},
		{"structures.slope.section.base", "-7", true, "slope.section.base=-7"},
		{"structures.pit.checks.basal-heave.safetyFactor", "2", true, "pit.checks.basal-heave.safetyFactor=2"},
		{"soils.upper.Cc", "3", false, "soils.upper.Cc=3"},
		{"soils.upper.Cc", "6", false, "out of bound <5"},
		{"soils.upper.Cr", "2.5", true, "must be at most Cc"},
		{`soils["lower clay"].psi`, "30 deg", true, "must be at most phi"},
		{"profiles.site.layers[0].to", "31 m", true, "31 m"},
		{"structures.box.width", "21 m", false, "must be at least width"},
		{"soils.upper.cu", "-1 kPa", true, "outside the possible range"},
		{"soils.upper.G", "2 m", false, "expected a stress"},
	} {
		t.Run(c.path+"="+c.value, func(t *testing.T) {
			t.Parallel()
			study, err := studyOf(t, studied, c.path)
			if err != nil {
				t.Fatal(err)
			}
			if study.written.Survey.Isolated != c.isolated {
				t.Errorf("isolated is %v", !c.isolated)
			}
			for _, way := range []string{"chosen", "without the schema", "with the schema"} {
				variant := variantOf(t, study, c.value)
				if got := strings.Join(changedInputs(study.Design, variant), ", "); variant.Valid() && got != c.want {
					t.Errorf("%s: the changes are %s, want %s", way, got, c.want)
				} else if !variant.Valid() && !strings.Contains(messages(variant), c.want) {
					t.Errorf("%s: %v, want %s", way, messages(variant), c.want)
				}
				study.variation.Strict, study.written.Survey.Isolated = way != "chosen", false
			}
		})
	}
}

const pad = `
project: code: "asd"
soils: clay: {type: "clay", unitWeight: "18 kN/m3", cu: "50 kPa", OCR: 2}
profiles: site: {layers: [{soil: "clay", to: "10 m"}], water: "none"}
structures: pad: {kind: "footing", width: "2 m", length: "4 m", depth: "1 m", loads: dead: {action: "permanent", vertical: "1 kN"}}
`

// However a design reads a field, the tree must not be edited behind its back.
func TestEveryWayOfReadingAFieldFollowsIt(t *testing.T) {
	for _, reader := range []string{
		`soils: other: soils.clay`,
		`soils: clay: {OCR: 2, Gs: OCR}` + "\n" + `soils: other: {type: "clay", unitWeight: "18 kN/m3", OCR: soils.clay.Gs}`,
		`soils: clay: {N=OCR: 2, Gs: N}` + "\n" + `soils: other: {type: "clay", unitWeight: "18 kN/m3", OCR: soils.clay.Gs}`,
		`soils: other: {type: "clay", unitWeight: "18 kN/m3", OCR: soils["clay"]["OCR"]}`,
		`soils: other: {type: "clay", unitWeight: "18 kN/m3", OCR: soils.clay["O"+"CR"]}`,
		`let s = soils.clay` + "\n" + `soils: other: s`,
		`soils: {C=clay: _, other: C}`,
		`soils: S={other: S["cl"+"ay"]}`,
		`_copies: [for name, value in soils.clay if name == "OCR" {value}]` + "\n" + `soils: other: {type: "clay", unitWeight: "18 kN/m3", OCR: _copies[0]}`,
		`if soils.clay.OCR > 2.5 {soils: other: {type: "clay", unitWeight: "18 kN/m3", OCR: 3}}`,
	} {
		t.Run(reader, func(t *testing.T) {
			t.Parallel()
			study, err := studyOf(t, pad+reader, "soils.clay.OCR")
			if err != nil {
				t.Fatal(err)
			}
			variant := variantOf(t, study, "3")
			if changed := changedInputs(study.Design, variant); !variant.Valid() || !slices.Contains(changed, "soils.other.OCR=3") {
				t.Errorf("the changes are %v; %v", changed, messages(variant))
			}
		})
	}
}

func TestAVariedParameterReplacesItsDerivation(t *testing.T) {
	study, err := NewStudy(t.Context(), Target{Dir: "../examples/cone", Folder: true})
	if err != nil {
		t.Fatal(err)
	}
	i := slices.IndexFunc(study.Design.Soils, func(s *model.Soil) bool { return s.Cu.Derived != "" })
	if study, err = NewStudy(t.Context(), Target{Dir: "../examples/cone", Folder: true}, "soils."+study.Design.Soils[i].Name+".cu"); err != nil {
		t.Fatal(err)
	}
	variant := variantOf(t, study, "33 kPa")
	if cu := variant.Soils[i].Cu; !variant.Valid() || cu.Value != 33 || cu.Derived != "" {
		t.Errorf("cu is %+v; %v", cu, messages(variant))
	}
}

func TestBadPaths(t *testing.T) {
	study, _ := studyOf(t, studied)
	for path, want := range map[string]string{
		"":                                     "write a path",
		"soils..cu":                            "write a path",
		"profiles.site.layers[-1].to":          "write a path",
		"soil.upper.cu":                        `did you mean "soils"`,
		"soils.uper.cu":                        `soils has no "uper"; did you mean "upper"`,
		"soils.upper.cohesion":                 `did you mean "c"`,
		"soils.upper.type":                     "only a number or a quantity",
		"soils.upper.cu.value":                 "is the single value",
		"soils[0].cu":                          "is not a list",
		"profiles.site.layers[2].to":           "is a list of 2",
		"profiles.site.water":                  "as in profiles.site.water.table",
		"profiles.site.water.piezometers[0].x": "is not in the design",
		"structures.box.wall.toe":              `has no "wall"`,
		"structures.pit.stages.dig-3.excavate": `did you mean "dig-1"`,
	} {
		if _, err := findPath(path, study.written.Root); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %s", path, err, want)
		}
	}
	if _, err := studyOf(t, studied, "_shar"); err == nil || !strings.Contains(err.Error(), "no helper _shar") {
		t.Errorf("an unknown helper: %v", err)
	}
	if _, err := studyOf(t, studied, "soils.upper.cu", `soils["upper"].cu`); err == nil || !strings.Contains(err.Error(), "twice") {
		t.Errorf("a repeated path: %v", err)
	}
}

func messages(design *model.Design) (text string) {
	for _, d := range design.Diagnostics {
		text += d.Pos.String() + ": " + d.Message + "\n"
	}
	return text
}

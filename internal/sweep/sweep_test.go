package sweep

import (
	"bytes"
	"encoding/csv"
	"encoding/xml"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/all"
	"github.com/geocue/geocue/eval"
	"github.com/geocue/geocue/internal/checktest"
	"github.com/geocue/geocue/internal/report"
)

func example(t testing.TB, name string) eval.Target {
	return eval.Target{Dir: filepath.Join(checktest.Root(t), "examples", name), Folder: true}
}

func only(names ...string) Plan { return Plan{Settings: checks.Settings{Only: names}} }

func run(t testing.TB, target eval.Target, plan Plan, ranges ...string) *Sweep {
	t.Helper()
	for _, text := range ranges {
		axis, err := ParseAxis(text)
		if err != nil {
			t.Fatal(err)
		}
		plan.Axes = append(plan.Axes, axis)
	}
	s, err := Run(t.Context(), target, plan)
	if err != nil || !s.Design.Valid() {
		t.Fatal(err, s)
	}
	return s
}

// figures returns the first check's figure at each point, in base units.
func figures(s *Sweep, name string) (values []float64) {
	for _, point := range s.Points {
		measure, _ := figureOf(point.Results[0], name)
		values = append(values, measure.Value)
	}
	return values
}

func requirePassing(t *testing.T, s *Sweep, want ...Span) {
	t.Helper()
	if got := Line(s.Points).Passing(); !slices.Equal(got, want) {
		t.Errorf("the passing spans are %v, want %v: %s", got, want, s.Summary())
	}
}

// Martínez Hernández (2013), 5.4: 1.8 m just meets the limit of 8 cm, and 2.5 m does not.
func TestPierSpacingAtZumpango(t *testing.T) {
	s := run(t, example(t, "zumpango"), only("settlement"), "structures.warehouse.pier.spacing=1.5m..2.5m:0.1m")
	requirePassing(t, s, Span{0, 3})
	const tonne = 9.80665
	checktest.Near(t, "the head stress at 1.8 m", figures(s, "headStress")[3]/tonne, 106.68, 0.01)
	checktest.Near(t, "the head stress at 2.5 m", figures(s, "headStress")[10]/tonne, 189.81, 0.01)
	checktest.Near(t, "the upper zone at 2.5 m", figures(s, "upperZone")[10], 0.0549, 0.01)
}

// Fernández Zenteno (2019), tables 4.5 to 4.7, has the bare pier's stream force with a coefficient of 0.54 and g = 10.
// The depth of scour is HEC-18's, worked apart from the check.
func TestVelocityAtJaltepec(t *testing.T) {
	const velocities = "structures.pier.river.velocity=1..5:1 m/s"
	plan := only("stream-force")
	plan.Stage = "scour-400"
	forces := run(t, example(t, "jaltepec"), plan, velocities)
	checktest.Near(t, "the force at 1 m/s", figures(forces, "force")[0], 13.910*0.514/0.54, 0.001)
	checktest.Near(t, "the force at 3 m/s", figures(forces, "force")[2], 125.194*0.514/0.54, 0.001)
	if forces.Count(checks.Info) != 5 {
		t.Errorf("a force with no limit is no pass: %s", forces.Summary())
	}
	scour := run(t, example(t, "jaltepec"), only("local-scour"), velocities)
	for i, depth := range figures(scour, "depth") {
		froude := float64(i+1) / math.Sqrt(9.80665*5.2)
		checktest.Near(t, "the scour", depth, 2*1.1*1.1*math.Pow(2, 0.65)*math.Pow(5.2, 0.35)*math.Pow(froude, 0.43), 0.001)
	}
	requirePassing(t, scour, Span{0, 1})
}

// Jiménez Ramírez (2018), table 5.9: the toe stands with 3.5 m of embedment and fails with 0.5 m.
func TestEmbedmentAtSevilla(t *testing.T) {
	const toes = "structures.basement.wall.toe=13.5..22:0.5 m"
	plan := only("toe")
	deep := run(t, example(t, "sevilla"), plan, toes)
	requirePassing(t, deep, Span{16, 17})
	plan.Stage = "dig-10"
	shallow := run(t, example(t, "sevilla"), plan, toes)
	requirePassing(t, shallow, Span{0, 17})
	if at10, at13 := figures(shallow, "safetyFactor")[0], figures(deep, "safetyFactor")[0]; !(at10 > 1.5 && at13 < 1) {
		t.Errorf("the safety factors as built are %g at 10 m and %g at 13 m", at10, at13)
	}
}

// Jiménez Ramírez (2018), 5.4.8.2: jacking each strut to a share of its own load holds the wall back.
func TestPreloadAtSevilla(t *testing.T) {
	if testing.Short() {
		t.Skip("two finite element analyses")
	}
	target, plan := example(t, "_slow/sevilla-fem"), only("fem-wall-deflection")
	target.Folder, target.Files = false, []string{filepath.Join(target.Dir, "design.cue"), filepath.Join(target.Dir, "_preload.cue")}
	plan.Stage = "dig-10"
	if moved := figures(run(t, target, plan, "_share=0..1:1"), "demand"); !(moved[1] < 0.98*moved[0]) {
		t.Errorf("the deflections are %v", moved)
	}
}

// The reference is the design's text, edited as an engineer would, and loaded afresh.
func TestAPointIsTheEditedDesign(t *testing.T) {
	source, target := "", eval.Target{Dir: example(t, "portales").Dir}
	for _, name := range []string{"design.cue", "pit.cue"} {
		target.Files = append(target.Files, filepath.Join(target.Dir, name))
		text, err := os.ReadFile(filepath.Join(target.Dir, name))
		if err != nil {
			t.Fatal(err)
		}
		source += strings.Replace(string(text), "package design", "", 1)
	}
	s := run(t, target, Plan{}, "soils.clay2.G=200..600:400 tf/m2", "structures.box.width=8..32:24 m")
	for _, point := range s.Points {
		values := s.Values(point)
		edited := strings.NewReplacer(`G: "400 tf/m2", cu`, `G: "`+values[0]+`", cu`, `"15 m"`, `"`+values[1]+`"`).Replace(source)
		want := checks.Run(t.Context(), checktest.Source(t, edited), all.Checks(), checks.Settings{})
		same := func(a, b checks.Result) bool {
			return a.Structure == b.Structure && a.Check == b.Check && !a.Worse(b) && !b.Worse(a)
		}
		if point.Status != want.Status || !slices.EqualFunc(point.Results, report.Governing(want.Results), same) {
			t.Errorf("at %s the point is %s and differs from the edited design, which is %s", values, point.Status, want.Status)
		}
	}
	if s.Count(checks.Error) != 2 || s.ExitStatus() != 2 {
		t.Errorf("a box wider than it is long must be an error: %s", s.Summary())
	}
}

func TestAFailureAtAnEarlierStageCounts(t *testing.T) {
	plan := only("strut-load")
	plan.Stage = "dig-10"
	s := run(t, example(t, "sevilla"), plan, "structures.basement.struts.s1.capacity=1..9001:9000 kN")
	requirePassing(t, s, Span{1, 1})
	outcome := checks.Outcome{Design: s.Design, Status: checks.Failed, Results: []checks.Result{
		{Structure: "basement", Case: checks.Case{Stage: "dig-4.5"}, Status: checks.Failed},
		{Structure: "basement", Case: checks.Case{Stage: "dig-10"}, Status: checks.Passed},
	}}
	if stopAt(&outcome, "dig-10"); outcome.Status != checks.Failed {
		t.Errorf("the outcome is %s", outcome.Status)
	}
}

func TestNamesStayText(t *testing.T) {
	dir := t.TempDir()
	source := `project: {name: "<b>&\n", code: "asd"}
soils: clay: {type: "clay", unitWeight: "18 kN/m3", cu: "90 kPa"}
profiles: site: {layers: [{soil: "clay", to: "12 m"}], water: "none"}
structures: "=1+<a>": {kind: "footing", shape: "strip", width: "2 m", depth: "1 m", loads: wall: {action: "permanent", pressure: "100 kPa"}}`
	if err := os.WriteFile(filepath.Join(dir, "design.cue"), []byte(source), 0o644); err != nil {
		t.Fatal(err)
	}
	view, _ := run(t, eval.Target{Dir: dir, Folder: true}, only("bearing"), `structures."=1+<a>".width=-1..2:1 m`).View(Utilization)
	var table, drawing bytes.Buffer
	if view.WriteCSV(&table) != nil || view.WriteSVG(&drawing) != nil {
		t.Fatal("cannot write")
	}
	rows, err := csv.NewReader(&table).ReadAll()
	if err != nil || rows[0][4] != "'=1+<a>/bearing" || rows[1][0] != "-1" || rows[1][1] != "error" || rows[4][3] != rows[0][4] {
		t.Errorf("%v: %q", err, rows)
	}
	for decoder := xml.NewDecoder(&drawing); err == nil; {
		_, err = decoder.Token()
	}
	if err != io.EOF {
		t.Errorf("the plot is not XML: %v", err)
	}
}

func BenchmarkThousandPoints(b *testing.B) {
	for _, c := range [][2]string{
		{"zumpango", "structures.warehouse.pier.spacing=1.5..2.499:0.001 m"},
		{"sevilla", "structures.basement.wall.toe=13.5..23.49:0.01 m"},
		{"jaltepec", "structures.pier.river.velocity=1..4.996:0.004 m/s"},
		{"portales", "structures.box.width=10..19.99:0.01 m"}, // the pit takes its width, so CUE evaluates each point
	} {
		b.Run(c[0], func(b *testing.B) {
			target := example(b, c[0])
			if c[0] == "portales" { // its grid of columns fits only one width
				target.Folder, target.Files = false, []string{filepath.Join(target.Dir, "design.cue"), filepath.Join(target.Dir, "pit.cue")}
			}
			for b.Loop() {
				if s := run(b, target, Plan{}, c[1]); len(s.Points) != 1000 || s.Count(checks.Error) > 0 {
					b.Fatal(s.Summary())
				}
			}
		})
	}
}

package numeric_test

import (
	"context"
	"maps"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/numeric"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
)

// block is a layer 10 wide and 4 deep. What is added to it starts at line 6.
const block = `package design
project: code: "asd"
soils: s: {type: "sand", unitWeight: "20 kN/m3", E: *"10 MPa" | string, nu: 0.25}
structures: d: {kind: "section", unit: *"m" | string, water: *"none" | number, fem: a: {model: "elastic", mesh: "coarse"}}
structures: d: polygons: ground: {soil: "s", points: [[0, -4], [10, -4], [10, 0], [0, 0]]}
`

const (
	oedometric = 12000 // kPa, of the block
	blanket    = `structures: d: loads: q: {points: [[0, 0], [10, 0]], pressure: "30 kPa"}` + "\n"
)

func TestSectionCompressesAsInAnOedometer(t *testing.T) {
	for more, want := range map[string]float64{
		``:                          30 * 4.0 / oedometric,
		`structures: d: unit: "ft"`: 30 * 4 * 0.3048 / oedometric,
		`structures: d: geometry: "axisymmetric"`:                       30 * 4.0 / oedometric,
		`structures: d: fem: a: {element: 15, initial: "gravity"}`:      30 * 4.0 / oedometric,
		`structures: d: {water: 0, stages: [{name: "p", dewater: -4}]}`: (30 + 9.80665*2) * 4 / oedometric,
	} {
		run(t, block+blanket+more).One("d", "fem-settlement").Near("demand", want, 1e-4)
	}
}

func TestSectionFillsAndDigs(t *testing.T) {
	o := run(t, block+`structures: d: {
		polygons: top: {soil: "s", points: [[0, 0], [10, 0], [10, 1], [0, 1]]}
		stages: [{name: "on", fill: "top"}, {name: "off", excavate: "top"}]
	}`)
	o.One("d", "fem-settlement", "on").Near("demand", (20*4+20*0.5)/oedometric, 1e-4)
	if left := o.One("d", "fem-settlement", "off").Number("demand"); math.Abs(left) > 1e-8 {
		t.Errorf("%g m of settlement is left", left)
	}
}

// A wall that stands 2 m out of the ground is a cantilever under a force at its top.
func TestSectionPlateAndAnchor(t *testing.T) {
	const wall = `structures: d: {
		polygons: air: {soil: "s", points: [[0, 0], [10, 0], [10, 2], [0, 2]]}
		plates: w: {points: [[5, 2], [5, -3.5]], thickness: "0.5 m", E: "25 GPa", momentCapacity: "10 kN*m/m"}
		loads: h: {points: [[5, 2]], horizontal: "10 kN/m"}
		`
	free := run(t, block+wall+`stages: [{name: "dig", excavate: "air"}, {name: "push", load: "h"}]}`).One("d", "fem-wall-moment", "push")
	if moment := free.Is(checks.Failed).Number("demand"); moment < 20 || moment > 30 {
		t.Errorf("the moment is %g, want a little over the 20 at ground level", moment)
	}
	propped := run(t, block+wall+`anchors: s: {type: "strut", from: [5, 2], to: [9, 2], fixed: true, EA: "1e9 kN", spacing: "3 m"}
		stages: [{name: "dig", excavate: "air"}, {name: "push", install: "s", load: "h"}]}`)
	propped.One("d", "fem-strut-load", "push").Near("demand", 30, 0.01)
}

func TestBadSectionsAreRefusedAtTheirLine(t *testing.T) {
	for more, words := range map[string]string{
		`polygons: bow: {soil: "s", points: [[0, 0], [2, -2], [2, 0], [0, -2]]}`:             "crosses itself at (1, -1)",
		`polygons: loose: {soil: "s", points: [[4, 2], [6, 2], [6, 3]]}`:                     "polygons.loose",
		`plates: w: {points: [[5, 3], [5, -2]], thickness: "1 m", E: "1 GPa"}`:               "leaves the polygons",
		`plates: w: {points: [[5, 0], [5, -2]], thickness: "1 m"}`:                           "give its stiffness",
		`loads: q: {points: [[5, 0]], pressure: "1 kPa"}`:                                    "a pressure needs a line",
		`loads: q: {points: [[5, 3]], vertical: "1 kN/m"}`:                                   "outside the mesh",
		`stages: [{name: "a", excavate: "grund"}]`:                                           `did you mean "ground"`,
		`stages: [{name: "a", excavate: "ground"}]`:                                          "nothing is present",
		`anchors: s: {type: "tie", from: [5, 0], to: [20, 0], EA: "1e5 kN", spacing: "1 m"}`: "outside the mesh",
	} {
		checktest.Says(t, numeric.Vet(t.Context(), checktest.Source(t, block+"structures: d: "+more)), model.Error, 6, words)
	}
	covered := block + `structures: d: polygons: over: {soil: "s", points: [[0, -4], [10, -4], [10, 0], [0, 0]]}`
	checktest.Says(t, numeric.Vet(t.Context(), checktest.Source(t, covered)), model.Error, 5, "wholly covered")
}

type memory struct {
	entries map[string][]byte
	puts    int
}

func (m *memory) Get(key []byte) ([]byte, bool) {
	value, found := m.entries[string(key)]
	return value, found
}

func (m *memory) Put(key, value []byte) { m.entries[string(key)], m.puts = value, m.puts+1 }

func TestCacheIsKeyedByTheModelAlone(t *testing.T) {
	cache := &memory{entries: map[string][]byte{}}
	solved := func(more string) (bool, []checks.Result) {
		before := cache.puts
		o := checks.Run(t.Context(), checktest.Source(t, block+blanket+more), numeric.Checks, checks.Settings{Cache: cache, Figures: true})
		return cache.puts > before, o.Results
	}
	_, first := solved("")
	if again, second := solved(""); again || !reflect.DeepEqual(first, second) {
		t.Error("the second run was solved again, or differs")
	}
	for more, want := range map[string]bool{
		`structures: d: checks: "fem-settlement": limit: "1 mm"`: false,
		`soils: s: Cc: 0.2`:                 false,
		`soils: s: E: "11 MPa"`:             true,
		`soils: s: K0: 0.7`:                 true,
		`soils: s: gradient: E: "1 kPa/m"`:  true,
		`soils: s: gradient: E: "20 kPa/m"`: true,
		`structures: d: water: -1`:          true,
		`structures: d: water: -2`:          true,
	} {
		if got, _ := solved(more); got != want {
			t.Errorf("%s: solved is %v", more, got)
		}
	}
	for key := range cache.entries {
		cache.entries[key] = cache.entries[key][:100]
	}
	if again, third := solved(""); !again || !reflect.DeepEqual(first, third) {
		t.Error("a damaged entry was not solved again")
	}
}

func TestStagesAreExportedUnderSafeNames(t *testing.T) {
	files := map[string]string{}
	settings := checks.Settings{Export: func(name string, content []byte) error {
		files[name] = string(content)
		return nil
	}}
	checks.Run(t.Context(), checktest.Source(t, block+blanket+`structures: d: stages: [{name: "../up", load: "q"}]`), numeric.Checks, settings)
	if names := slices.Sorted(maps.Keys(files)); !slices.Equal(names, []string{"d-a-00-initial.vtk", "d-a-01-.._up.vtk"}) || !strings.HasPrefix(files[names[1]], "# vtk") {
		t.Errorf("wrote %q", names)
	}
}

func TestCancelledRunIsAnErrorAndIsNotCached(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	cache := &memory{entries: map[string][]byte{}}
	o := checks.Run(ctx, checktest.Source(t, block+blanket), numeric.Checks, checks.Settings{Cache: cache, Progress: func(string, string, float64) { cancel() }})
	if o.Status != checks.Error || cache.puts > 0 {
		t.Errorf("the run is %s, with %d entries cached", o.Status, cache.puts)
	}
}

func TestSlowExamplesAreSound(t *testing.T) {
	for _, name := range []string{"sevilla-fem", "texcoco-fem", "zumpango-fem", "embankment", "tied-wall"} {
		if diagnostics := numeric.Vet(t.Context(), checktest.Example(t, "_slow/"+name)); diagnostics.HasErrors() {
			t.Errorf("%s:\n%s", name, checktest.List(diagnostics))
		}
	}
}

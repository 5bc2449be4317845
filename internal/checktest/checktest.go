// Package checktest helps tests to load a design from text and to look into its results.
package checktest

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval"
	"github.com/geocue/geocue/eval/model"
)

// Source loads a design from CUE text, as design.cue. It may be invalid.
// Loading costs tens of milliseconds, so a property test loads once and varies the model.
func Source(t testing.TB, text string) *model.Design {
	t.Helper()
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "design.cue"), []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	return eval.Load(t.Context(), eval.Target{Dir: dir, Folder: true})
}

// Example loads a folder under examples/, or just the named files in it.
func Example(t testing.TB, name string, files ...string) *model.Design {
	t.Helper()
	target := eval.Target{Dir: filepath.Join(Root(t), "examples", name), Folder: len(files) == 0}
	for _, file := range files {
		target.Files = append(target.Files, filepath.Join(target.Dir, file))
	}
	return eval.Load(t.Context(), target)
}

// Root returns the folder that holds go.mod.
func Root(t testing.TB) string {
	t.Helper()
	dir, err := os.Getwd()
	for ; err == nil && dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir
		}
	}
	t.Fatal("no go.mod above the test's folder")
	return ""
}

// An Outcome is a run's outcome, with a test to fail.
type Outcome struct {
	checks.Outcome
	t testing.TB
}

// Run runs checks, with figures, on a design that must be valid.
func Run(t testing.TB, design *model.Design, list []*checks.Check) Outcome {
	t.Helper()
	if !design.Valid() {
		t.Fatalf("the design is invalid:\n%s", List(design.Diagnostics))
	}
	return Outcome{checks.Run(t.Context(), design, list, checks.Settings{Figures: true}), t}
}

// All returns the results of a structure's check that hold each word as their method, stage, combination or part.
func (o Outcome) All(structure, check string, words ...string) []checks.Result {
	return slices.DeleteFunc(slices.Clone(o.Results), func(r checks.Result) bool {
		lacks := func(word string) bool {
			return !slices.Contains([]string{r.Method, r.Stage, r.Combination, r.Part}, word)
		}
		return r.Structure != structure || r.Check != check || slices.ContainsFunc(words, lacks)
	})
}

// One is All for exactly one result.
func (o Outcome) One(structure, check string, words ...string) Result {
	o.t.Helper()
	found := o.All(structure, check, words...)
	if len(found) != 1 {
		o.t.Fatalf("%s/%s %v: %d results, want 1\n%s", structure, check, words, len(found), List(o.Diagnostics))
	}
	return Result{found[0], o.t}
}

// A Result is a result, with a test to fail.
type Result struct {
	checks.Result
	t testing.TB
}

// Number returns demand, capacity, safetyFactor, utilization, a value, or the last step with that symbol.
func (r Result) Number(name string) float64 {
	r.t.Helper()
	switch value, named := r.Values.Get(name); {
	case name == "demand" && r.Demand != nil:
		return r.Demand.Value
	case name == "capacity" && r.Capacity != nil:
		return r.Capacity.Value
	case name == "safetyFactor" && r.SafetyFactor != nil:
		return *r.SafetyFactor
	case name == "utilization" && r.Utilization != nil:
		return *r.Utilization
	case named:
		return value
	}
	for _, step := range slices.Backward(r.Steps) {
		if step.Symbol == name {
			return step.Value
		}
	}
	r.t.Fatalf("%s has no %s; it is %s: %s", r.name(), name, r.Status, r.Message)
	return 0
}

// Near requires a number to be within a relative tolerance of want.
func (r Result) Near(name string, want, tolerance float64) Result {
	r.t.Helper()
	Near(r.t, r.name()+" "+name, r.Number(name), want, tolerance)
	return r
}

// Is requires a status, and a message that holds each of the words.
func (r Result) Is(status checks.Status, words ...string) Result {
	r.t.Helper()
	if r.Status != status || !holdsAll(r.Message, words) {
		r.t.Errorf("%s is %s (%s), want %s %q", r.name(), r.Status, r.Message, status, words)
	}
	return r
}

// Noted requires a note of a kind that holds each of the words.
func (r Result) Noted(kind checks.NoteKind, words ...string) Result {
	r.t.Helper()
	if !slices.ContainsFunc(r.Notes, func(n checks.Note) bool { return n.Kind == kind && holdsAll(n.Text, words) }) {
		r.t.Errorf("%s has no %s with %q among %v", r.name(), kind, words, r.Notes)
	}
	return r
}

func (r Result) name() string { return fmt.Sprintf("%s/%s %v", r.Structure, r.Check, r.Case) }

// Near requires got to be within a relative tolerance of want.
func Near(t testing.TB, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance*math.Abs(want)) {
		t.Errorf("%s is %.6g, want %.6g within %g %%", what, got, want, 100*tolerance)
	}
}

// Says requires a diagnostic of a severity, at a line unless that is 0, that holds each of the words.
func Says(t testing.TB, diagnostics model.Diagnostics, severity model.Severity, line int, words ...string) {
	t.Helper()
	if !slices.ContainsFunc(diagnostics, func(d model.Diagnostic) bool {
		return d.Severity == severity && (line == 0 || d.Line == line) && holdsAll(d.Message, words)
	}) {
		t.Errorf("no %s at line %d with %q among:\n%s", severity, line, words, List(diagnostics))
	}
}

// List writes diagnostics one to a line.
func List(diagnostics model.Diagnostics) string {
	var out strings.Builder
	for _, d := range diagnostics {
		fmt.Fprintf(&out, "%s: %s: %s\n", d.Pos, d.Severity, d.Message)
	}
	return out.String()
}

func holdsAll(text string, words []string) bool {
	return !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(text, word) })
}

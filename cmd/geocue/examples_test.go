package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/internal/checktest"
	"github.com/geocue/geocue/internal/pipeline"
	"github.com/geocue/geocue/internal/report"
)

// failures lists what each example fails on. The analyses under examples/_slow are pinned in checks/numeric.
var failures = map[string][]string{
	"collapse": nil, "cone": nil, "first": nil, "sevilla-mended": nil, "slope": nil, "texcoco-revised": nil, "top-down": nil,

	"jaltepec": {"pier/local-scour", "pier/drift", "pier/overturning", "pier/bearing", "pier/embedment", "pier/critical-scour"},
	"portales": {"box/critical-stress", "axis5/flexure"},
	"sevilla":  {"basement/toe", "basement/uplift"},
	"texcoco":  {"box/settlement", "piled/pile-capacity", "piled/pile-block", "piled/pile-subgroup"},
	"zumpango": {"warehouse/pier-tip", "warehouse/group-bearing"},
}

func TestEachExampleKeepsItsVerdict(t *testing.T) {
	designs := pipeline.Find(t.Context(), []string{filepath.Join(checktest.Root(t), "examples", "...")})
	if len(designs) != len(failures) {
		t.Errorf("there are %d examples, and %d verdicts", len(designs), len(failures))
	}
	for _, outcome := range pipeline.Run(t.Context(), designs, checks.Settings{}) {
		name := filepath.Base(outcome.Design.Path)
		var failed []string
		for _, result := range report.Governing(outcome.Results) {
			if result.Status == checks.Failed {
				failed = append(failed, result.Structure+"/"+result.Check)
			}
		}
		if want, listed := failures[name]; !listed || outcome.Status == checks.Error || !slices.Equal(failed, want) {
			t.Errorf("%q: %#v, is a %s\n%s", name, failed, outcome.Status, checktest.List(outcome.Diagnostics))
		}
		var table strings.Builder
		if err := (report.Table{All: true}).Write(&table, []checks.Outcome{outcome}); err != nil {
			t.Fatal(err)
		}
		for line := range strings.Lines(table.String()) {
			if len([]rune(line)) > report.Width+1 {
				t.Errorf("%s has a line over %d columns:\n%s", name, report.Width, line)
			}
		}
	}
}

// benchmarkProcess times the built program as a whole, and reports its CPU time, which a busy machine blurs less.
func benchmarkProcess(b *testing.B, args ...string) {
	program := filepath.Join(b.TempDir(), "geocue")
	if output, err := exec.Command("go", "build", "-o", program, ".").CombinedOutput(); err != nil {
		b.Fatalf("%v: %s", err, output)
	}
	seconds := 0.0
	for b.Loop() {
		run := exec.Command(program, args...)
		if _ = run.Run(); run.ProcessState.ExitCode() > 1 {
			b.Fatal(run.ProcessState)
		}
		seconds += (run.ProcessState.UserTime() + run.ProcessState.SystemTime()).Seconds()
	}
	b.ReportMetric(1000*seconds/float64(b.N), "cpu-ms/op")
}

func BenchmarkCheckPortales(b *testing.B) {
	benchmarkProcess(b, "check", filepath.Join(checktest.Root(b), "examples", "portales", "design.cue"))
}

func BenchmarkCheckFootings(b *testing.B) {
	for _, count := range []int{200, 2000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			source, err := os.ReadFile(filepath.Join(checktest.Root(b), "examples", "texcoco", "design.cue"))
			for i := 1; i < count; i++ {
				source = fmt.Appendf(source, `structures: f%d: {kind: "footing", width: "%d cm", length: "5 m", depth: "1 m", loads: {
					dead: {action: "permanent", vertical: "%d kN"}, live: {action: "variable", pressure: "5 kPa"}}}`+"\n", i, 200+i%300, 200+i%97)
			}
			dir := b.TempDir()
			if err = errors.Join(err, os.WriteFile(filepath.Join(dir, "design.cue"), source, 0o644)); err != nil {
				b.Fatal(err)
			}
			benchmarkProcess(b, "check", dir)
		})
	}
}

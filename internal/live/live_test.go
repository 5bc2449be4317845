package live

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
	"github.com/geocue/geocue/internal/pipeline"
)

func footing(load string) string {
	return `package design
project: code: "asd"
soils: clay: {type: "clay", unitWeight: "18 kN/m3", cu: "80 kPa", Eu: "40 MPa", E: "30 MPa"}
profiles: site: {layers: [{soil: "clay", to: "20 m"}], water: "none"}
structures: pad: {kind: "footing", width: "2 m", length: "2 m", depth: "1 m", checks: settlement: limit: "1 m"}
structures: pad: loads: column: {action: "permanent", vertical: "` + load + `"}
`
}

// A session is a watcher at work on a folder, with what it prints.
type session struct {
	testing.TB
	dir    string
	tables chan string
}

func (s *session) Write(table []byte) (int, error) {
	s.tables <- string(table)
	return len(table), nil
}

func newSession(t testing.TB) *session {
	return &session{TB: t, dir: t.TempDir(), tables: make(chan string, 100)}
}

func (s *session) start(arg string, check func(context.Context, []*model.Design, checks.Settings) []checks.Outcome) {
	watch := Watch{Args: []string{s.dir + "/" + arg}, Check: check, Show: (&Screen{Out: s}).Show}
	ended := make(chan error)
	go func() { ended <- watch.Run(s.Context()) }()
	s.Cleanup(func() {
		if err := <-ended; err != nil {
			s.Error(err)
		}
	})
}

func (s *session) must(err error) {
	s.Helper()
	if err != nil {
		s.Fatal(err)
	}
}

func (s *session) save(name, text string) {
	path := filepath.Join(s.dir, name)
	s.must(os.MkdirAll(filepath.Dir(path), 0o755))
	s.must(os.WriteFile(path, []byte(text), 0o644))
}

// await returns the next table that holds the words. Its limit is only there to end a hang.
func (s *session) await(words string) string {
	s.Helper()
	for last := ""; ; {
		select {
		case last = <-s.tables:
			if strings.Contains(last, words) {
				return last
			}
		case <-time.After(time.Minute):
			s.Fatalf("no table with %q; the last was:\n%s", words, last)
		}
	}
}

func TestWatchFollowsEachWayOfSaving(t *testing.T) {
	s := newSession(t)
	s.save("design.cue", footing("300 kN"))
	s.start("", pipeline.Run)
	if first := s.await("PASS"); strings.ContainsAny(first, "*\x1b") {
		t.Errorf("the first table is marked or coloured:\n%s", first)
	}

	s.save(".design.cue.swp", footing("3000 kN"))
	s.must(os.Rename(filepath.Join(s.dir, ".design.cue.swp"), filepath.Join(s.dir, "design.cue")))
	s.await("FAIL < *")

	s.save("design.cue", footing("300 kN")[:150])
	s.await("syntax")

	s.save("design.cue", footing("3000 kN"))
	if same := s.await("FAIL"); strings.Contains(same, "*") {
		t.Errorf("rows are marked although they are as before the syntax error:\n%s", same)
	}

	s.save("waiver.cue", `structures: pad: checks: bearing: waive: "load tested"`+"\n"+`structures: pad: checks: heave: limit: "1 m"`)
	s.await("waived *")
	s.must(os.Remove(filepath.Join(s.dir, "waiver.cue")))
	s.await("No longer checked: pad/heave")

	s.must(os.RemoveAll(s.dir))
	s.await("ERROR")
	s.save("design.cue", footing("300 kN"))
	s.await("PASS")
}

func TestWatchFindsNewDesignsAndFollowsImports(t *testing.T) {
	s := newSession(t)
	s.save("cue.mod/module.cue", `module: "example.com/firm"`)
	s.save("weights/weights.cue", "package weights\ncolumn: \"300 kN\"")
	importing := strings.Replace(footing(`\(weights.column)`), "\n", "\nimport \"example.com/firm/weights\"\n", 1)
	s.save("jobs/one/design.cue", importing)
	s.start("jobs/...", pipeline.Run)
	s.await("PASS  3 checks")
	s.save("jobs/deep/two/design.cue", footing("300 kN"))
	s.await("PASS  6 checks")
	s.save("weights/weights.cue", "package weights\ncolumn: \"3000 kN\"")
	s.await("FAIL  6 checks")
}

func TestWatchFollowsDataFiles(t *testing.T) {
	s := newSession(t)
	s.must(os.CopyFS(s.dir, os.DirFS(filepath.Join(checktest.Root(t), "examples", "cone"))))
	s.start("", pipeline.Run)
	s.await("PASS")
	files, _ := filepath.Glob(filepath.Join(s.dir, "*.csv"))
	s.must(os.Remove(files[0]))
	s.await("no such file")
}

func TestANewerSaveCancelsASlowRun(t *testing.T) {
	started, cancelled := make(chan bool, 10), make(chan bool, 10)
	slow := &checks.Check{ID: "slow", Kinds: []string{"footing"}, Slow: true, Run: func(p *checks.Pass) {
		load := p.Structure.(*model.Footing).Loads[0].Vertical.Text
		if load == "300 kN" {
			started <- true
			<-p.Context.Done()
			cancelled <- true
		}
		p.Result(checks.Case{}, func(c *checks.Calc) { c.Holds("under %s", load) })
	}}
	s := newSession(t)
	s.save("design.cue", footing("300 kN"))
	s.start("", func(ctx context.Context, designs []*model.Design, settings checks.Settings) []checks.Outcome {
		return []checks.Outcome{checks.Run(ctx, designs[0], []*checks.Check{slow}, settings)}
	})
	s.await("RUNNING")
	<-started
	s.save("design.cue", footing("400 kN"))
	<-cancelled
	if table := s.await("under "); !strings.Contains(table, "under 400 kN") {
		t.Errorf("an outdated run was shown:\n%s", table)
	}
}

func TestRowsAreMarkedAgainstARunThatNeverFinished(t *testing.T) {
	s := newSession(t)
	screen := &Screen{Out: s}
	for _, load := range []string{"300 kN", "3000 kN"} {
		s.must(screen.Show(pipeline.Run(t.Context(), []*model.Design{withPath(checktest.Source(t, footing(load)))}, checks.Settings{}), Quick))
	}
	s.await("FAIL < *")
}

func withPath(design *model.Design) *model.Design {
	design.Path = "job"
	return design
}

func BenchmarkSaveToTable(b *testing.B) {
	s := newSession(b)
	text, err := os.ReadFile(filepath.Join(checktest.Root(b), "examples", "portales", "design.cue"))
	s.must(err)
	s.save("design.cue", string(text))
	s.start("", pipeline.Run)
	s.await("FAIL")
	for i := 0; b.Loop(); i++ {
		s.save("design.cue", fmt.Sprintf("%s\n// save %d\n", text, i))
		s.await("FAIL")
	}
}

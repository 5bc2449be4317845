package checktest

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval"
)

// RunExamples runs checks, with figures, on every example that holds a structure.
// Those under examples/_slow take minutes, and run only if GEOCUE_SLOW is set.
func RunExamples(t testing.TB, list []*checks.Check) []checks.Outcome {
	t.Helper()
	folders := []string{filepath.Join(Root(t), "examples", "...")}
	if os.Getenv("GEOCUE_SLOW") != "" {
		folders = append(folders, filepath.Join(Root(t), "examples", "_slow", "..."))
	}
	targets, err := eval.Find(folders...)
	if err != nil {
		t.Fatal(err)
	}
	var outcomes []checks.Outcome
	for _, target := range targets {
		if design := eval.Load(t.Context(), target); !design.Valid() || len(design.Structures) > 0 {
			outcomes = append(outcomes, Run(t, design, list).Outcome)
		}
	}
	return outcomes
}

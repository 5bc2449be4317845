package cuetree

import (
	"os"
	"testing"
)

// BenchmarkEvaluate is the child's work alone, for profiling.
func BenchmarkEvaluate(b *testing.B) {
	text, err := os.ReadFile("../../../examples/portales/design.cue")
	if err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		if response := evaluate(Request{Files: []File{{"design.cue", text}}}); len(response.Diagnostics)+len(response.Refusals) > 0 {
			b.Fatal(response)
		}
	}
}

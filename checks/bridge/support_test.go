package bridge

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
	"github.com/geocue/geocue/internal/units"
)

const (
	tf = units.Gravity
	// printed is the tolerance on a value that is known to five figures or more.
	printed = 1e-4
)

// sound is a pier that passes every check. Tests of bad input count on its line numbers.
const sound = `package design
project: code: "asd"
soils: sand: {type: "sand", unitWeight: "20 kN/m3", phi: "36 deg", G: "60 MPa", nu: 0.3, d50: "1 mm", d84: "2 mm"}
soils: clay: {type: "clay", unitWeight: "18 kN/m3", cu: "200 kPa", G: "40 MPa", dryUnitWeight: "1200 kgf/m3"}
profiles: bed: {layers: [{soil: "sand", to: "40 m"}], water: table: "-5.2 m"}
structures: pier: {
	kind: "bridgePier"
	footing: {width: "2 m", length: "9.2 m", depth: "12 m"}
	shaft: {width: "2 m", length: "8 m", height: "5.2 m", nose: "square", E: "22 GPa", unitWeight: "24 kN/m3"}
	deck: {weight: "4000 kN", height: "2 m", windArea: "150 m2"}
	river: {depth: "5.2 m", velocity: "3 m/s"}
	stages: [
		{name: "first", scour: "1 m"},
		{name: "second", scour: "2 m"},
	]
	checks: {}
}
`

// edit replaces each old text, which must be there, by the new one that follows it.
func edit(t testing.TB, text string, pairs ...string) string {
	t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		if !strings.Contains(text, pairs[i]) {
			t.Fatalf("the design has no %q", pairs[i])
		}
		text = strings.Replace(text, pairs[i], pairs[i+1], 1)
	}
	return text
}

func variant(t testing.TB, pairs ...string) *model.Design {
	t.Helper()
	return checktest.Source(t, edit(t, sound, pairs...))
}

func run(t testing.TB, pairs ...string) checktest.Outcome {
	t.Helper()
	return checktest.Run(t, variant(t, pairs...), Checks)
}

func jaltepec(t testing.TB, pairs ...string) checktest.Outcome {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(checktest.Root(t), "examples", "jaltepec", "design.cue"))
	if err != nil {
		t.Fatal(err)
	}
	return checktest.Run(t, checktest.Source(t, edit(t, string(text), pairs...)), Checks)
}

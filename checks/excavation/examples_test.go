package excavation_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/excavation"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
	"github.com/geocue/geocue/internal/report"
)

func TestSevillaStandsAt10mAndFailsAt13m(t *testing.T) {
	out := checktest.Run(t, checktest.Example(t, "sevilla", "design.cue"), excavation.Checks)
	want := []string{"basement: passes through dig-10; first fails at dig-13, on toe and uplift"}
	if got := report.StageStories(out.Outcome); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	// The figures are from a separate calculation of the same design.
	const byHand = 1e-3
	out.One("basement", "basal-heave", "ntc", "dig-10").Near("demand", 130.7, byHand).Near("capacity", 178.99, byHand)
	for method, factor := range map[string]float64{"terzaghi": 2.0001, "zeevaert": 1.6511, "tamez": 2.0267, "demeneghi": 2.0226} {
		out.One("basement", "basal-heave", method, "dig-10").Near("safetyFactor", factor, byHand)
	}
	out.One("basement", "toe", "covitur", "dig-10").Near("safetyFactor", 1.6264, byHand)
	out.One("basement", "toe", "moment", "dig-10").Near("safetyFactor", 1.4652, byHand)
	out.One("basement", "toe", "covitur", "dig-13").Near("safetyFactor", 0.59838, byHand).Is(checks.Failed)
	out.One("basement", "uplift", "lens2", "dig-13").Near("safetyFactor", 4*12/(71-9*5.5/11.5), exact).Is(checks.Failed)
	out.One("basement", "strut-load", "peck-stiff", "dig-10", "s3").Near("lineLoad", 157.66, byHand).Near("demand", 8*157.66, byHand)
	out.One("basement", "strut-load", "peck-stiff", "dig-13", "s3").Near("lineLoad", 431.36, byHand).Noted(checks.Remark, "water's thrust")
	checktest.Says(t, out.Diagnostics, model.Warning, 0, "surcharge", "15 kPa")
	checktest.Says(t, out.Diagnostics, model.Warning, 0, "wall's bending")
	checktest.Says(t, out.Diagnostics, model.Note, 0, "tamez is left out")
}

// The thesis leaves the surcharge of 5 kPa out of Peck's envelope, and its sums for Alberro and Tschebotarioff
// agree with K q where geocue adds q. So the envelopes are compared with none, and K q is added here.
func TestSevillaStrutsAgainstTheThesis(t *testing.T) {
	const published = 0.02
	d := checktest.Example(t, "sevilla", "design.cue")
	pitOf(d).Surcharge.Value = 0
	pitOf(d).Checks.StrutLoad.Compare = methods("alberro", "tschebotarioff", "water", "jimenez")
	out := checktest.Run(t, d, excavation.Checks)
	for _, row := range []struct {
		method, stage string
		k, sum        float64
	}{
		{"peck-stiff", "dig-10", 0, 356.45}, {"alberro", "dig-10", 0.4, 323.9}, {"tschebotarioff", "dig-10", 0.5, 355.7},
		{"water", "dig-10", 0, 196.1}, {"jimenez", "dig-10", 0, 486.35}, {"peck-stiff", "dig-13", 0, 690.1}, {"alberro", "dig-13", 0.4, 761.2},
	} {
		sum := row.k * 5 * out.One("basement", "strut-load", row.method, row.stage, "s3").Number("bottom")
		for _, strut := range []string{"s1", "s2", "s3"} {
			sum += out.One("basement", "strut-load", row.method, row.stage, strut).Number("lineLoad")
		}
		checktest.Near(t, fmt.Sprint(row.method, " at ", row.stage), sum, row.sum, published)
	}
}

func TestTamezPassesTheWallThatFailedAndWarns(t *testing.T) {
	d := checktest.Example(t, "sevilla", "design.cue")
	pitOf(d).Checks.Toe.Method = methods("tamez")
	checktest.Run(t, d, excavation.Checks).One("basement", "toe", "tamez", "dig-13").Is(checks.Passed).Noted(checks.Warning, "lost embedment")
}

func TestPortalesPit(t *testing.T) {
	const tonne = 9.80665
	out := checktest.Run(t, checktest.Example(t, "portales", "design.cue", "pit.cue"), excavation.Checks)
	cb, load := (0.5*2.41+2.8*1.83)/3.3, 1.6*1.5+0.9*1.4+1.5
	out.One("pit", "basal-heave", "ntc").Near("demand", load*tonne, exact).Near("capacity", 0.7*cb*tonne*5.14*(1+0.25*2.5/15+0.25*0.5), exact).Is(checks.Passed)
	out.One("pit", "basal-heave", "zeevaert").Near("safetyFactor", 5.7*cb/load, exact)
	checktest.Says(t, out.Diagnostics, model.Warning, 0, "sides of a vertical cut")
}

func TestTheOtherExamplesPassAndAreDrawn(t *testing.T) {
	for _, name := range []string{"sevilla-mended", "top-down"} {
		out := checktest.Run(t, checktest.Example(t, name), excavation.Checks)
		if out.Status != checks.Passed {
			t.Errorf("%s is %s: %v", name, out.Status, report.StageStories(out.Outcome))
		}
		for _, r := range out.Results {
			if len(r.Figures) == 0 {
				t.Errorf("%s: %s %v has no drawing", name, r.Check, r.Case)
			}
		}
	}
}

func BenchmarkSevilla(b *testing.B) {
	d := checktest.Example(b, "sevilla", "design.cue")
	b.ReportAllocs()
	for b.Loop() {
		checks.Run(b.Context(), d, excavation.Checks, checks.Settings{})
	}
}

package excavation_test

import (
	"math"
	"testing"

	"github.com/geocue/geocue/checks"
)

// Taylor's (1937) stability number for a slope of 60° in uniform clay is 0.191.
func TestAnOpenCutIsASlopeAtEachStage(t *testing.T) {
	out := run(t, dryClay, `angle: "60 deg", stages: [{name: "half", excavate: "4 m"}, {name: "full", excavate: "8 m"}]`)
	out.One("x", "slope-stability", "half").Near("safetyFactor", 30/(0.191*64), 0.01).Is(checks.Passed)
	out.One("x", "slope-stability", "full").Near("safetyFactor", 30/(0.191*128), 0.01).Is(checks.Failed)
	if got := len(out.All("x", "translation")); got != 2 {
		t.Errorf("%d results of translation, want one a stage", got)
	}
}

func TestWellsDryASandySlope(t *testing.T) {
	out := run(t, wetSand, `angle: "20 deg", stages: [{name: "wet", excavate: "2 m"}, {name: "dry", dewater: "6 m"}]`)
	out.One("x", "slope-stability", "wet").Is(checks.Failed)
	out.One("x", "slope-stability", "dry").Near("safetyFactor", math.Tan(math.Pi/6)/math.Tan(math.Pi/9), 0.01)
	out.One("x", "uplift", "dry").Is(checks.Passed)
}

func TestAVerticalFaceInSandDoesNotPass(t *testing.T) {
	if out := run(t, `layers: [{soil: "sand", to: "3 m"}, {soil: "clay", to: "20 m"}], water: "none"`, `stages: [{name: "dig", excavate: "3 m"}]`); out.Status != checks.Failed {
		t.Errorf("it is %s", out.Status)
	}
}

func TestASandyFillOverAVerticalCutInClayIsAWarning(t *testing.T) {
	out := run(t, `layers: [{soil: "sand", to: "1 m"}, {soil: "clay", to: "20 m"}], water: "none"`, `stages: [{name: "dig", excavate: "3 m"}]`)
	out.One("x", "basal-heave").Noted(checks.Warning, "not checked").Noted(checks.Warning, "sand has no cohesion")
	if out.Status != checks.Passed {
		t.Errorf("it is %s", out.Status)
	}
}

func TestABlockSlidesOnTheClayAndNotInTheSkinOfTheSand(t *testing.T) {
	out := run(t, `layers: [{soil: "sand", to: "1.5 m"}, {soil: "clay", to: "20 m"}], water: "none"`,
		`angle: "18 deg", surcharge: "15 kPa", stages: [{name: "dig", excavate: "2 m"}]`)
	out.One("x", "translation").Is(checks.Passed).Noted(checks.Remark, "slides in clay")
}

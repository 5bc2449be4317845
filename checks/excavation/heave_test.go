package excavation_test

import (
	"strings"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/excavation"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
)

func TestHeaveInUniformClay(t *testing.T) {
	out := run(t, dryClay, propped+`surcharge: "12 kPa"
		checks: "basal-heave": {sideShear: true, alpha: 0.5, compare: ["terzaghi", "zeevaert", "skempton", "tamez", "tamez-3d", "demeneghi", "demeneghi-3d"]}`)
	const cu, load, wall = 30.0, 140.0, 2*30*0.4 + 200.0/49 // H 8, B 10, L 20, Hp 4, hm 7
	for method, want := range map[string]float64{
		"ntc":          5.14 * 1.325 * cu / load,
		"terzaghi":     (5.14*cu + 48) / load,
		"zeevaert":     5.7 * cu / (load - 24),
		"skempton":     5.14 * 1.16 * 1.1 * cu / load,
		"tamez":        (5.14*1.16*cu + wall) / load,
		"tamez-3d":     (5.14*1.16*1.1*cu + wall) / load,
		"demeneghi":    (5.14*cu + cu*1.0) / load,
		"demeneghi-3d": (5.14*1.12*cu + cu*(1.0+0.8)) / load,
	} {
		out.One("x", "basal-heave", method, "end").Near("safetyFactor", want, exact)
	}
}

func TestWaitingRaisesTheSafetyFactorOfHeave(t *testing.T) {
	out := run(t, dryClay, `stages: [{name: "dig", excavate: "3 m", wait: "2 h"}, {name: "idle", wait: "50 day"}, {name: "on", excavate: "4 m"}]`)
	for stage, want := range map[string]float64{"dig": 1.5, "idle": 1.7, "on": 1.5} {
		out.One("x", "basal-heave", stage).Near("FSreq", want, exact)
	}
}

func TestHeaveTakesStripsAndFill(t *testing.T) {
	out := run(t, dryClay, `surcharges: crane: {pressure: "40 kPa", distance: "2 m", width: "3 m"}
		neighbours: far: {pressure: "100 kPa", distance: "30 m", width: "10 m"}
		stages: [{name: "dig", excavate: "4 m"}, {name: "lift", load: "crane"}, {name: "back", remove: "crane", fill: {to: "3 m", soil: "sand"}}]`)
	for stage, want := range map[string]float64{"dig": 64, "lift": 64 + 40*3.0/5, "back": 64 - 20} {
		out.One("x", "basal-heave", stage).Near("driving", want, exact)
	}
}

func TestHeaveNeverPassesInSilence(t *testing.T) {
	const dig = `stages: [{name: "dig", excavate: "6 m"}]` + "\n"
	out := run(t, `layers: [{soil: "clay", to: "7 m"}, {soil: "untested", to: "40 m"}], water: "none"`, dig)
	out.One("x", "basal-heave").Is(checks.Error, "untested.cu")

	out = run(t, `layers: [{soil: "clay", to: "6 m"}, {soil: "mud", to: "7 m"}, {soil: "clay", to: "40 m"}], water: "none"`, dig)
	out.One("x", "basal-heave").Is(checks.Passed).Noted(checks.Warning, "hides this weak layer")

	out = run(t, `layers: [{soil: "mud", to: "40 m"}], firmDepth: "5 m", water: "none"`, dig)
	out.One("x", "basal-heave").Is(checks.Failed)

	out = run(t, dryClay, propped+`checks: "basal-heave": method: "tamez"`)
	out.One("x", "basal-heave", "one").Is(checks.Error, "no chosen method")

	out = run(t, drySand, propped)
	checktest.Says(t, out.Diagnostics, model.Note, 0, "basal-heave by ntc is left out")
	if out.Status == checks.Error {
		t.Errorf("a pit in sand is an error:\n%s", checktest.List(out.Diagnostics))
	}
}

func TestTheResistanceFactorHoldsUnderEveryFactoredCode(t *testing.T) {
	for _, code := range []string{`"ntc-2004", zone: "III", group: "B"`, `"ntc-2017", zone: "III", group: "B"`, `"aashto"`} {
		source := strings.Replace(design(dryClay, propped), `"asd"`, code, 1)
		checktest.Run(t, checktest.Source(t, source), excavation.Checks).One("x", "basal-heave", "end").
			Near("demand", 128, exact).Near("capacity", 0.7*30*5.14*(1+0.25*0.8+0.25*0.5), exact)
	}
}

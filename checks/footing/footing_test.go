package footing

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
)

// The expected values come from a separate calculation, to five figures, on the theses' inputs.
func TestTheTwoBoxes(t *testing.T) {
	const figures, integrated = 1e-4, 1e-3
	out := checktest.Run(t, checktest.Example(t, "portales", "design.cue"), Checks)
	out.One("box", "bearing", "ntc").Near("demand", 72.765, figures).Near("capacity", 114.84, figures).Is(checks.Passed)
	out.One("box", "bearing", "zeevaert").Near("safetyFactor", 6.6658, figures)
	out.One("box", "compensation").Near("overburden", 35.892, figures).Near("netPressure", 16.083, figures)
	out.One("box", "settlement").Near("immediate", 0.0090069, figures).Near("consolidation", 0.046817, integrated).Is(checks.Passed)
	out.One("box", "critical-stress").Near("safetyFactor", 0.54502, figures).Is(checks.Failed, "clay1")

	out = checktest.Run(t, checktest.Example(t, "texcoco", "design.cue"), Checks)
	out.One("box", "bearing", "ntc").Near("demand", 74.607, figures).Near("capacity", 75.944, figures).Noted(checks.Departure, "loadFactors")
	out.One("box", "bearing", "aashto").Near("Nc", 5.9863, figures).Is(checks.Info)
	out.One("box", "settlement").Near("immediate", 0.035168, figures).Near("consolidation", 0.28287, integrated).Is(checks.Failed)
}

const everyCheck = `
soils: crust: {type: "%[1]s", unitWeight: "%[2]s", cu: "%[3]s", c: "0 kPa", phi: "32 deg", Eu: "30 MPa", E: "20 MPa", nu: 0.3, OCR: 3}
soils: soft: {type: "clay", unitWeight: "%[2]s", cu: "30 kPa", Eu: "9 MPa", Cc: 0.8, Cr: 0.1, e0: 2, OCR: 1.3}
profiles: p: {layers: [{soil: "crust", to: "%[4]s"}, {soil: "soft", to: "20 m"}], water: table: "0.5 m"}
structures: f: {
	kind: "footing", width: "%[4]s", length: "4 m", depth: "1 m", height: "9 m"
	loads: a: {action: "permanent", vertical: "%[5]s", horizontal: along: "40 kN", moment: across: "%[6]s"}
	checks: bearing: method: ["ntc", "aashto", "terzaghi", "meyerhof", "hansen", "vesic"]
	checks: settlement: {method: ["steinbrenner", "hooke", "schleicher", "egorov", "aashto"], limit: "5 cm"}
	checks: {"critical-stress": {}, heave: {}}
}`

func metric(soil string) string {
	return fmt.Sprintf(everyCheck, soil, "17.65197 kN/m3", "68.64655 kPa", "3.048 m", "889.6443 kN", "98.0665 kN*m")
}

func TestUnitsDoNotChangeAResult(t *testing.T) {
	for _, soil := range []string{"clay", "sand"} {
		want := run(t, ntc, metric(soil)).Results
		got := run(t, ntc, "\nproject: units: \"us\"", fmt.Sprintf(everyCheck, soil, "1.8 t/m³", "0.7 kg/cm2", "10ft", "200 kip", "10 tf·m")).Results
		for i, result := range want {
			if result.Utilization != nil {
				checktest.Near(t, result.Check+" "+result.Method, *got[i].Utilization, *result.Utilization, 1e-6)
			}
		}
	}
}

func TestWeakerSoilNeverHelps(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, text := range []string{ntc + metric("clay"), asd + metric("sand") + "\nstructures: f: checks: heave: limit: \"1 m\""} {
		design := checktest.Source(t, text)
		before := checktest.Run(t, design, Checks).Results
		for range 40 {
			soil, share := design.Soils[random.IntN(2)], 0.8+0.2*random.Float64()
			[]*model.Quantity{&soil.Cu, &soil.Phi, &soil.Eu, &soil.E}[random.IntN(4)].Value *= share
			soil.Cc.Value /= share
			after := checktest.Run(t, design, Checks).Results
			for _, old := range before {
				i := slices.IndexFunc(after, func(r checks.Result) bool { return r.Check == old.Check && r.Case == old.Case })
				// A layer drops out of bearing-below once the one above is the weaker.
				if i >= 0 && old.Utilization != nil && after[i].Utilization != nil && *after[i].Utilization < *old.Utilization*(1-1e-4) {
					t.Fatalf("%s %v went from %g to %g on weaker soil", old.Check, old.Case, *old.Utilization, *after[i].Utilization)
				}
			}
			before = after
		}
	}
}

func TestNoParameterCanGoMissingUnnoticed(t *testing.T) {
	design := checktest.Source(t, ntc+metric("sand"))
	crust, soft := design.Soils[0], design.Soils[1]
	for _, parameter := range []*model.Quantity{&crust.Phi, &crust.E, &crust.Nu, &soft.Cu, &soft.Eu, &soft.Cc, &soft.Cr, &soft.E0, &soft.OCR} {
		kept := *parameter
		parameter.Given, parameter.Value = false, 0
		if out := checktest.Run(t, design, Checks); out.Status != checks.Error {
			t.Errorf("without %s the design is a %s", kept.Path, out.Status)
		}
		*parameter = kept
	}
}

func TestALiveLoadDoesNotHoldTheBaseAgainstTheWind(t *testing.T) {
	for _, moment := range []string{"0 kN*m", "1 kN*m"} {
		out := run(t, ntc, fmt.Sprintf(`
soils: sand: {type: "sand", unitWeight: "19 kN/m3", phi: "36 deg", E: "50 MPa", nu: 0.3}
profiles: p: {layers: [{soil: "sand", to: "20 m"}], water: "none"}
structures: f: {kind: "footing", width: "3 m", length: "3 m", depth: "1 m", loads: {
	dead: {action: "permanent", vertical: "300 kN"}
	live: {action: "variable", vertical: "900 kN", moment: across: %q}
	wind: {action: "accidental", horizontal: across: "150 kN", moment: across: "600 kN*m"}
}}`, moment))
		out.One("f", "overturning", "wind").Is(checks.Failed).Near("demand", 1.1*600, 1e-9).Near("capacity", 0.9*300*1.5, 1e-9)
		out.One("f", "sliding", "wind").Is(checks.Failed)
	}
}

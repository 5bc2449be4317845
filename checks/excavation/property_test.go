package excavation_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/excavation"
	"github.com/geocue/geocue/internal/checktest"
)

const everyMethod = `checks: {
	"basal-heave": method: ["ntc", "terzaghi", "zeevaert", "skempton", "tamez", "tamez-3d", "demeneghi", "demeneghi-3d"]
	toe: method: ["moment", "covitur", "zeevaert", "tamez", "tamez-3d"]
	"strut-load": method: ["peck", "peck-soft", "peck-stiff", "peck-1948", "tschebotarioff", "alberro", "zeevaert", "covitur", "jimenez", "rankine", "coulomb", "water"]
}`

const layered = `layers: [{soil: "clay", to: "6 m"}, {soil: "sand", to: "7 m"}, {soil: "mud", to: "11 m"}, {soil: "clay", to: "40 m"}], water: table: "2 m"`

func TestWeakerSoilAndMoreLoadNeverHelp(t *testing.T) {
	d := checktest.Source(t, design(layered, propped+`surcharge: "0 kPa", `+everyMethod))
	random := rand.New(rand.NewPCG(3, 13))
	x, clay, mud := pitOf(d), d.Soils[0], d.Soils[1]
	for range 40 {
		clay.Cu.Value, mud.Cu.Value, x.Surcharge.Value = 10+90*random.Float64(), 5+60*random.Float64(), 30*random.Float64()
		x.Profile.Water.Table.Value = []float64{-2, 0, 2, 6, 8, 12}[random.IntN(6)]
		before := checktest.Run(t, d, excavation.Checks)
		if before.Status == checks.Error {
			t.Fatal(checktest.List(before.Diagnostics))
		}
		clay.Cu.Value *= 1 - random.Float64()/2
		mud.Cu.Value *= 1 - random.Float64()/2
		x.Surcharge.Value += 10 * random.Float64()
		for i, after := range checktest.Run(t, d, excavation.Checks).Results {
			was := before.Results[i]
			if was.SafetyFactor != nil && (after.SafetyFactor == nil || *after.SafetyFactor > *was.SafetyFactor*(1+exact)) {
				t.Fatalf("%s %v is safer than its %g in weaker soil", was.Check, was.Case, *was.SafetyFactor)
			}
			// Peck's diagram for soft clay starts at 0.3 γH, below the 0.4 γH of stiff clay.
			if was.Demand != nil && was.Method != "peck" && after.Demand.Value < was.Demand.Value*(1-exact) {
				t.Fatalf("%s %v falls from %g to %g in weaker soil", was.Check, was.Case, was.Demand.Value, after.Demand.Value)
			}
			if was.Check == "strut-load" && after.Demand.Value < before.One("x", was.Check, "water", was.Stage, was.Part).Demand.Value*(1-exact) {
				t.Fatalf("%v is below the water's thrust", was.Case)
			}
		}
	}
}

func TestUnitsAndTheOrderOfTheSidesChangeNothing(t *testing.T) {
	text := design(layered, propped+house+everyMethod)
	other := strings.NewReplacer(`"12 m"`, `"1200 cm"`, `"30 kPa"`, `"0.03 MPa"`, `"16 kN/m3"`, `"16000 N/m3"`,
		`width: "10 m", length: "20 m"`, `width: "20 m", length: "10000 mm"`, `code: "asd"`, `code: "asd", units: "us"`).Replace(text)
	want := checktest.Run(t, checktest.Source(t, text), excavation.Checks).Results
	for i, got := range checktest.Run(t, checktest.Source(t, other), excavation.Checks).Results {
		if got.Status != want[i].Status || got.Case != want[i].Case {
			t.Fatalf("%s %v is %s, want %v %s", got.Check, got.Case, got.Status, want[i].Case, want[i].Status)
		}
		for k, value := range got.Values {
			checktest.Near(t, got.Check+" "+value.Name, value.Value, want[i].Values[k].Value, 1e-9)
		}
	}
}

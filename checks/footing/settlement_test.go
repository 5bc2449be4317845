package footing

import (
	"math"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
	"github.com/geocue/geocue/internal/ground"
)

// Balbuena Ponce (2019), annex C, printed to 0.1 mm.
func TestImmediateMethodsOnTexcoco(t *testing.T) {
	out := run(t, asd, site, `
soils: lake: {type: "clay", unitWeight: "12 kN/m3", cu: "20 kPa", Eu: "718.75 tf/m2", mv: "1e-9 m2/MN"}
profiles: p: layers: [{soil: "lake", to: "24.8 m"}]
structures: [_]: {profile: "p", width: "18 m", length: "22 m", depth: "0 m", loads: a: pressure: "4.526 tf/m2"}
structures: theory: checks: settlement: method: ["steinbrenner", "hooke", "schleicher", "egorov", "aashto"]
structures: chart: checks: settlement: {method: "egorov", shapeFactor: 0.85}
structures: table: checks: settlement: {method: "aashto", shapeFactor: 1.04}`)
	const printed = 0.001
	out.One("theory", "settlement", "schleicher").Near("immediate", 0.1051, printed).Near("corner", 0.0526, printed).Near("differential", 0.0526, printed)
	out.One("chart", "settlement").Near("immediate", 0.0722, printed)
	out.One("table", "settlement").Near("immediate", 0.0903, printed)
	out.One("theory", "settlement", "aashto").Near("betaZ", 1.06+0.03*4/18, exact)
	for _, method := range []string{"steinbrenner", "hooke", "egorov"} {
		out.One("theory", "settlement", method).Near("immediate", 0.0722*0.725/0.85, 2*printed)
	}
}

// oedometer is 4 m of clay between sands under a wide load, at an effective stress of 60 kPa in its middle.
const oedometer = `
soils: soft: {type: "clay", unitWeight: "20 kN/m3", cu: "50 kPa", Eu: "1000 GPa", cv: "2 m2/yr"}
soils: drain: {type: "sand", unitWeight: "20 kN/m3", phi: "35 deg", E: "1000 GPa", nu: 0.3}
profiles: p: layers: [{soil: "drain", to: "1 m"}, {soil: "soft", to: "5 m"}, {soil: "drain", to: "6 m"}]
structures: f: {profile: "p", width: "100 m", length: "100 m", depth: "0 m", loads: a: pressure: *"60 kPa" | string}
structures: f: checks: settlement: stress: "uniform"
`

func TestConsolidationLaws(t *testing.T) {
	const indices = `Cc: 0.6, Cr: 0.1, e0: 1, `
	for soil, want := range map[string]float64{
		indices + `OCR: 1`:                     2 * 0.6 * math.Log10(2),
		indices + `OCR: 1.5, mv: "1 m2/MN"`:    2 * (0.1*math.Log10(1.5) + 0.6*math.Log10(120.0/90)),
		indices + `preconsolidation: "10 kPa"`: 2 * 0.6 * math.Log10(2),
		indices + `preconsolidation: "1 MPa"`:  2 * 0.1 * math.Log10(2),
		`mv: "1 m2/MN", E: "5 MPa"`:            0.24,
		`E: "5 MPa"`:                           0.048,
	} {
		run(t, asd, site, oedometer, "soils: soft: {", soil, "}\nstructures: f: checks: settlement: sublayers: 1").One("f", "settlement").Near("consolidation", want, exact)
	}
	// Integrated: ∫ log10((σ + 60)/σ) dσ / 20 from 20 to 100 kPa.
	xlnx := func(x float64) float64 { return x * math.Log(x) }
	integral := (xlnx(160) - xlnx(80) - xlnx(100) + xlnx(20)) / 20 / math.Ln10
	out := run(t, asd, site, oedometer, "soils: soft: {", indices, "OCR: 1}")
	out.One("f", "settlement").Near("consolidation", 0.3*integral, 0.001).Noted(checks.Warning, "bottom of the profile")

	run(t, asd, site, oedometer).One("f", "settlement").Is(checks.Error, "soils.soft", "mv")
	run(t, asd, site, oedometer, "soils: soft: {Cc: 0.6, e0: 1, OCR: 1}").One("f", "settlement").Is(checks.Error, "soils.soft.Cr")
	run(t, asd, site, oedometer, `soils: soft: {Cc: 0.6, E: "5 MPa"}`).One("f", "settlement").Noted(checks.Warning, "not used")
}

// On the axis of a disc of radius R, Westergaard's stress sums to q (H + R/K − √(H² + R²/K²)) over a depth H.
func TestWestergaardTakesTheSoilsPoissonRatio(t *testing.T) {
	out := run(t, asd, site, `soils: clay: nu: 0.35
structures: f: {profile: "clay", shape: "circle", depth: "0 m", loads: a: pressure: "100 kPa", checks: settlement: stress: "westergaard"}`)
	reach := 1 / math.Sqrt(0.3/1.3)
	out.One("f", "settlement").Near("consolidation", 0.0002*100*(30+reach-math.Hypot(30, reach)), 1e-3)
}

func TestSettlementInTime(t *testing.T) {
	// Tv is t / 2 yr.
	const stages = `structures: f: stages: [{name: "half", wait: "0.394 yr"}, {name: "most", wait: "1.302 yr"}]`
	const table = 0.002 // Tv is tabulated to three figures
	out := run(t, asd, site, oedometer, `soils: soft: mv: "1 m2/MN"`, "\n", stages)
	out.One("f", "settlement", "half").Near("consolidation", 0.12, table)
	out.One("f", "settlement", "most").Near("consolidation", 0.216, table)

	out = run(t, asd, site, oedometer, `soils: soft: {mv: "1 m2/MN", viscosity: {beta: 0.3, xi: 5}}`, "\n", stages)
	out.One("f", "settlement", "most").Near("demand", 0.24*(0.9+0.3*math.Log10(1+5*0.848)), table)

	out = run(t, asd, site, oedometer, `soils: soft: {mv: "1 m2/MN", Calpha: 0.02, e0: 1}
structures: f: checks: settlement: secondary: "22.58 yr"
structures: f: loads: b: pressure: "30 kPa"
structures: f: stages: [{name: "first", wait: "1.302 yr"}, {name: "second", load: "b", wait: "0.394 yr"}]`)
	out.One("f", "settlement", "second").Near("consolidation", 0.24*0.9+0.12*0.5, table)
	final := out.All("f", "settlement")[2]
	secondary, _ := final.Values.Get("secondary")
	checktest.Near(t, "one tenfold of secondary compression", secondary, 0.04, exact)
	checktest.Near(t, "the final demand", final.Demand.Value, 0.36+0.04, 1e-4)

	run(t, asd, site, `structures: f: {profile: "clay", loads: a: pressure: "50 kPa"}`, "\n", stages).One("f", "settlement", "half").Is(checks.Error, "soils.clay.cv")
}

func TestHeaveAndRecompression(t *testing.T) {
	const box = `
soils: soft: {type: "clay", unitWeight: "20 kN/m3", cu: "50 kPa", Eu: "1000 GPa"}
profiles: p: layers: [{soil: "soft", to: "6 m"}]
structures: f: {profile: "p", width: "50 m", length: "50 m", depth: "2 m", checks: {settlement: stress: "uniform", heave: {stress: "uniform", limit: "5 cm"}}}
`
	out := run(t, asd, site, box, `soils: soft: {mv: "1 m2/MN", expansion: {modulus: "0.5 m2/MN", exponent: 2}}
structures: f: {loads: a: pressure: "50 kPa", checks: settlement: recompression: true}`)
	out.One("f", "heave").Near("demand", 0.0005*40*2*math.Log(3), 1e-4).Is(checks.Passed) // ∫ Me 40 (40 / 20z) dz
	out.One("f", "settlement").Near("recompression", 0.001*40*4*(1.0/2-1.0/6), 1e-3).Near("consolidation", 0.04, exact)
	out.One("f", "compensation").Is(checks.Info, "partly").Near("netPressure", 10, exact)

	out = run(t, asd, site, box, `soils: soft: mv: "1 m2/MN"
structures: f: {loads: a: pressure: "15 kPa", checks: settlement: limit: "5 cm"}`)
	out.One("f", "settlement").Is(checks.Failed, "heaves").Near("demand", 0.1, 1e-4)
	out.One("f", "compensation").Is(checks.Info, "over-compensated")

	out = run(t, asd, site, box, `soils: soft: {Cc: 1, Cr: 0.1, e0: 2, OCR: 1}
profiles: p: water: table: "0 m"
structures: f: loads: a: pressure: "5 kPa"`)
	out.One("f", "settlement").Is(checks.Failed, "effective stress falls below zero")
}

func TestNeighboursSuperpose(t *testing.T) {
	out := run(t, asd, site, `structures: [_]: {profile: "clay", loads: a: pressure: "100 kPa"}
structures: whole: {width: "6 m", length: "6 m"}
structures: [=~"left|middle|right"]: {length: "6 m", position: along: "0 m"}
structures: {left: position: across: "-2 m", middle: position: across: "0 m", right: position: across: "2 m"}
structures: left: checks: "differential-settlement": limit: "0.1 %"`)
	middle, left := out.One("middle", "settlement"), out.One("left", "settlement")
	middle.Near("demand", out.One("whole", "settlement").Number("demand"), 1e-4)
	left.Near("tilt", out.One("right", "settlement").Number("tilt"), 1e-6)
	out.One("left", "differential-settlement").Is(checks.Failed).Near("demand", (middle.Number("demand")-left.Number("demand"))/2, 1e-4)
	out.One("right", "differential-settlement").Is(checks.Info).Noted(checks.Warning, "not checked")
}

func TestDistantNeighboursLumpWithinOnePerCent(t *testing.T) {
	var list []patch
	for i := range 400 {
		list = append(list, patch{area: ground.Area{Shape: model.Rectangle, Width: 2, Length: 3}, x: float64(i%20*5 - 43), y: float64(i/20*6 - 20), depth: 1, pressure: 100})
	}
	few := lumped(list)
	if len(few) > 40 {
		t.Errorf("%d patches are left", len(few))
	}
	for _, depth := range []float64{3, 10, 30} {
		checktest.Near(t, "the stress", patches{others: few}.stress(ground.Spread{})(depth), patches{others: list}.stress(ground.Spread{})(depth), 0.01)
	}
}

// A rigid strip turns by 16 (1 − ν²) M / (π E B²), and a rigid square by 4 (1 − ν²) M / (E B³) (Pais and Kausel 1988).
func TestTiltIsALittleOverARigidBases(t *testing.T) {
	out := run(t, ntc, site, `profiles: deep: layers: [{soil: "sand", to: "2000 m"}]
structures: [_]: {profile: "deep", height: "20 m"}
structures: strip: {shape: "strip", loads: a: {vertical: "300 kN/m", moment: across: "50 kN*m/m"}}
structures: square: {length: "2 m", loads: a: {vertical: "600 kN", moment: along: "-50 kN*m"}}`)
	for name, rigid := range map[string]float64{"strip": 16 / math.Pi / 4, "square": 4.0 / 8} {
		result := out.One(name, "tilt").Near("capacity", 0.00625, exact)
		if ratio := result.Number("demand") / (rigid * 0.91 * 50 / 30000); ratio < 1 || ratio > 1.2 {
			t.Errorf("the %s tilts %.3f times as much as a rigid one", name, ratio)
		}
	}
}

func TestSettlementLimits(t *testing.T) {
	const footing = `soils: s: {type: "sand", unitWeight: "18 kN/m3", phi: "30 deg", E: "30 MPa", nu: 0.3}
profiles: p: {layers: [{soil: "s", to: "30 m"}], water: "none"}
structures: [_]: {kind: "footing", width: "2 m", length: "2 m", depth: "1 m", loads: a: {action: "permanent", pressure: "99 kPa"}}
structures: {isolated: {}, adjoining: "adjoining": true, own: checks: settlement: limit: "1 m"}`
	for zone, limit := range map[string]float64{"I": 0.05, "IIIb": 0.3} {
		out := run(t, `project: {code: "ntc-2004", group: "B", zone: "`+zone+`"}`, "\n", footing)
		out.One("isolated", "settlement").Near("capacity", limit, 0)
		out.One("adjoining", "settlement").Near("capacity", limit/2, 0)
		out.One("own", "settlement").Near("capacity", 1, 0).Noted(checks.Departure, "limit")
	}
	run(t, asd, "\n", footing).One("isolated", "settlement").Is(checks.Error, "settlement.limit")
}

package interaction_test

import (
	"encoding/csv"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/concrete"
	"github.com/geocue/geocue/checks/footing"
	"github.com/geocue/geocue/checks/interaction"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
)

// site takes five lines, so the structures of a test start at line 6.
const site = `project: code: "asd"
soils: sand: {type: "sand", unitWeight: "18 kN/m3", E: "20 MPa", nu: 0.3}
soils: clay: {type: "clay", unitWeight: "15 kN/m3", Eu: "8 MPa", Cc: 1, Cr: 0.1, e0: 2, OCR: 1.5}
profiles: deep: {layers: [{soil: "sand", to: "2000 m"}], water: "none"}
profiles: wet: {layers: [{soil: "clay", to: "12 m"}], water: table: "1 m"}
`

func run(t *testing.T, structures string) checktest.Outcome {
	return checktest.Run(t, checktest.Source(t, site+structures), interaction.Checks)
}

func TestClosedForms(t *testing.T) {
	out := run(t, `
structures: [string]: {kind: "footing", profile: "deep", depth: "0 m"}
structures: disc: {shape: "circle", width: "4 m", loads: w: {action: "permanent", pressure: "100 kPa"}, checks: interaction: limit: "10 mm"}
structures: beam: {width: "1 m", length: "12 m", loads: w: {action: "permanent", vertical: "500 kN"}, interaction: {
	subgradeModulus: "20 MN/m3"
	beams: spine: {runs: "along", at: "0 m", width: "1 m", height: "1 m", E: "36 GPa"}
	columns: c: {across: "0 m", along: "0 m", loads: w: "500 kN"}
}}
structures: tilted: {width: "6 m", length: "8 m", interaction: subgradeModulus: "10 MN/m3", loads: {
	w: {action: "permanent", vertical: "4800 kN", moment: along: "-1280 kN*m"}
	blast: {action: "accidental", moment: across: "15000 kN*m"}
}}`)
	out.One("disc", "interaction").Is(checks.Failed).Near("settlement", math.Pi/4*100*4*(1-0.09)/20000, 0.02)
	lambda := math.Pow(2e4/(4*3e6), 0.25)
	x := 12 * lambda
	beam := out.One("beam", "interaction").Is(checks.Info).Near("maxShear", 250, 1e-6)
	beam.Near("maxMoment", 500/(4*lambda)*(math.Cosh(x)-math.Cos(x))/(math.Sinh(x)+math.Sin(x)), 0.002)
	beam.Near("maxSettlement", 500*lambda/4e4*(math.Cosh(x)+math.Cos(x)+2)/(math.Sinh(x)+math.Sin(x)), 0.002)
	out.One("tilted", "interaction", "static").Near("tiltAlong", -1280/(1e4*6*512/12), 0.005).Near("settlement", 0.01, 1e-9)
	out.One("tilted", "interaction", "blast").Is(checks.Failed, "outside")
}

const box = `structures: box: {kind: "footing", profile: "wet", width: "9 m", length: "12 m", depth: "3 m", loads: w: {action: "permanent", pressure: "%g kPa"}}
`

// Beams with no stiffness leave the pressure uniform, so the centre settles as the footing's own check says.
func TestLimpRaftSettlesAsAFlexibleFooting(t *testing.T) {
	design := checktest.Source(t, site+fmt.Sprintf(box, 75.0)+`structures: box: checks: settlement: limit: "1 m"
structures: box: interaction: {
	recompression: false
	cells: {across: 9, along: 11}
	for i, x in [-4, -3, -2, -1, 0, 1, 2, 3, 4] {beams: "x\(i)": {runs: "along", at: "\(x) m", width: "5 cm", height: "5 cm", E: "100 MPa"}}
	beams: y: {runs: "across", at: "6 m", width: "5 cm", height: "5 cm", E: "100 MPa"}
}`)
	out := checktest.Run(t, design, slices.Concat(footing.Checks, interaction.Checks))
	out.One("box", "interaction").Near("maxSettlement", out.One("box", "settlement").Number("demand"), 0.01)
}

func springsOf(t *testing.T, design *model.Design) (outcome checks.Outcome, header []string, rows [][]float64) {
	outcome = checks.Run(t.Context(), design, interaction.Checks, checks.Settings{Export: func(_ string, content []byte) error {
		records, err := csv.NewReader(strings.NewReader(string(content))).ReadAll()
		header = records[0]
		for _, record := range records[1:] {
			row := make([]float64, len(record))
			for i, text := range record {
				row[i], _ = strconv.ParseFloat(text, 64)
			}
			rows = append(rows, row)
		}
		return err
	}})
	return outcome, header, rows
}

func TestSpringsCarryTheGrossLoad(t *testing.T) {
	design := checktest.Source(t, site+fmt.Sprintf(box, 60.0)+"structures: box: interaction: cells: {across: 6, along: 8}")
	_, header, rows := springsOf(t, design)
	if header[4] != "spring (kN/m)" || len(rows) != 48 {
		t.Fatalf("%d rows under %v", len(rows), header)
	}
	bySprings, byPressures := 0.0, 0.0
	for _, row := range rows {
		bySprings, byPressures = bySprings+row[4]*row[7], byPressures+row[3]*row[6]
	}
	checktest.Near(t, "the springs' force", bySprings, 60*9*12, 1e-5)
	checktest.Near(t, "the pressures' force", byPressures, 60*9*12, 1e-5)

	pressure := &design.Structures[0].(*model.Footing).Loads[0].Pressure.Value
	*pressure = 22 // half of the soil dug out, and just over the water's 19.6 kPa
	design.Soils[1].Eu.Value, design.Soils[1].Cr.Value = 1e6, 0.05
	outcome, _, rows := springsOf(t, design)
	checktest.Says(t, outcome.Diagnostics, model.Warning, 0, "rises")
	if len(rows) != 48 || slices.ContainsFunc(rows, func(row []float64) bool { return !(row[4] > 0) }) {
		t.Errorf("a rising box has the springs %v", rows)
	}
	*pressure = 19
	checktest.Run(t, design, interaction.Checks).One("box", "interaction").Is(checks.Failed, "floats")
}

func TestSofterGroundSettlesMoreAndMissingGroundIsAnError(t *testing.T) {
	design := checktest.Source(t, site+fmt.Sprintf(box, 75.0)+"structures: box: interaction: cells: {across: 6, along: 8}")
	clay, before := design.Soils[1], 0.0
	for range 3 {
		now := checktest.Run(t, design, interaction.Checks).One("box", "interaction").Number("settlement")
		if now <= before {
			t.Errorf("softer ground settles %g, after %g", now, before)
		}
		before, clay.Eu.Value, clay.Cc.Value = now, clay.Eu.Value/3, clay.Cc.Value*2
	}
	clay.Eu.Given = false
	checktest.Run(t, design, interaction.Checks).One("box", "interaction").Is(checks.Error, "soils.clay.Eu")
}

func TestBadInput(t *testing.T) {
	const beam = `width: "40 cm", height: "1 m", E: "20 GPa"`
	for text, words := range map[string]string{
		`columns: a: {across: "4.6 m", along: "0 m", loads: w: "10 kN"}`:                 "the column is off the raft",
		`columns: a: {across: "0 m", along: "0 m", loads: ww: "10 kN"}`:                  `unknown load "ww"`,
		`columns: a: {across: "0 m", along: "0 m", loads: w: "9000 kN"}`:                 "carry 9000 kN of it, but it is 8100 kN",
		`columns: a: {across: "0 m", along: "-2 m", loads: w: "4000 kN"}`:                `moment: along: "-8000 kN*m"`,
		`beams: a: {runs: "along", at: "5 m", ` + beam + `}`:                             "the beam is off the raft",
		`beams: a: {runs: "along", at: "0 m", section: "none"}`:                          `unknown gradeBeam "none"`,
		`beams: a: {runs: "along", at: "0 m", width: "1 m", height: "1 m"}`:              "needs width, height and E",
		`beams: {[string]: {runs: "along", ` + beam + `}, a: at: "0 m", b: at: "30 cm"}`: "overlaps a",
		`beams: {[string]: {runs: "along", ` + beam + `}, a: at: "0 m", b: at: "3 m"}`:   "crosses them",
		`cells: {across: 60, along: 60}`:                                                 "3600 cells",
		`{subgradeModulus: "5 MN/m3", stress: "frohlich"}`:                               "no effect beside subgradeModulus",
	} {
		design := checktest.Source(t, site+strings.TrimSpace(fmt.Sprintf(box, 75.0))+", structures: box: interaction: "+text)
		checktest.Says(t, design.Diagnostics, model.Error, 6, words)
	}
}

// A cut across the whole box must carry what its loads and reactions leave: here, at the middle, in the beams that run along.
func TestPortales(t *testing.T) {
	design := checktest.Example(t, "portales")
	out := checktest.Run(t, design, slices.Concat(interaction.Checks, concrete.Checks))
	static, shaken := out.One("box", "interaction", "static").Is(checks.Info), out.One("box", "interaction", "seismic").Is(checks.Info)
	if static.Number("tilt") != 0 || shaken.Number("tiltAcross") <= 0 || shaken.Number("maxPressure") <= static.Number("maxPressure") {
		t.Errorf("the earthquake does not tilt the box: %v, then %v", static.Values, shaken.Values)
	}
	_, _, rows := springsOf(t, design)
	const tf = 9.80665
	cut := -3.48 * 15 * (2.6*14.8 + 4.9*10 + 5*5)
	for _, row := range rows {
		cut += max(0, row[2]) * row[3] * (row[6] - 1.82)
	}
	carried := 0.0
	for _, figure := range static.Figures {
		for _, curve := range figure.Shapes {
			if figure.Title == "Service moments in the beams that run along" {
				carried += curve.Points[slices.IndexFunc(curve.Points, func(p checks.Point) bool { return p[0] > -1e-9 })][1]
			}
		}
	}
	checktest.Near(t, "the moment at the middle", carried/tf, cut, 0.05)
	out.One("diaphragms", "flexure", "static", "4").Is(checks.Passed).Near("demand", 1.4*static.Number("maxMoment"), 1e-9)
	out.One("diaphragms", "shear", "static", "4").Is(checks.Passed).Near("demand", 1.4*static.Number("maxShear"), 1e-9)
	out.One("diaphragms", "shear", "seismic", "4").Is(checks.Passed).Near("factor", 1.1, 1e-9)
}

// BenchmarkRaft solves Portales with 1,000 cells, its base raised into the first of its 12 layers.
func BenchmarkRaft(b *testing.B) {
	for _, name := range []string{"rigid", "grillage", "seismic"} {
		b.Run(name, func(b *testing.B) {
			design := checktest.Example(b, "portales")
			design.Soils[0].Eu, design.Soils[0].Mv = design.Soils[2].Eu, design.Soils[2].Mv
			design.Soils[1].Eu, design.Soils[1].Mv = design.Soils[2].Eu, design.Soils[2].Mv
			f := design.Structures[slices.IndexFunc(design.Structures, func(s model.Structure) bool { return s.Base().Name == "box" })].(*model.Footing)
			cells := &f.Interaction.Cells
			f.Depth.Value, cells.Across.Value, cells.Along.Value, cells.Across.Given, cells.Along.Given = 1, 25, 40, true, true
			if name != "seismic" {
				f.Seismic = nil
			}
			if name == "rigid" {
				f.Interaction.Beams = nil
			}
			b.ReportAllocs()
			for b.Loop() {
				if outcome := checks.Run(b.Context(), design, interaction.Checks, checks.Settings{}); outcome.Status != checks.Passed {
					b.Fatal(checktest.List(outcome.Diagnostics))
				}
			}
		})
	}
}

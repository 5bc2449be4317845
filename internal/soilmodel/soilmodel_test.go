package soilmodel

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
	"github.com/geocue/geocue/internal/material"
)

// load puts fields on line 5 of a soil of the given type.
func load(t *testing.T, kind, fields string) *model.Design {
	t.Helper()
	return checktest.Source(t, `package design
project: {name: "Soils", code: "asd"}
soils: s: {type: "`+kind+`", unitWeight: "15 kN/m3"}
soils: s: {
`+fields+"\n}\n")
}

func mustBuild(t *testing.T, kind, fields string, choice Choice) (*Soil, model.Diagnostics) {
	t.Helper()
	design := load(t, kind, fields)
	if !design.Valid() {
		t.Fatal(design.Diagnostics)
	}
	soil, diagnostics := New(design.Soils[0], choice)
	if soil == nil {
		t.Fatal(diagnostics)
	}
	return soil, diagnostics
}

func parameter(t *testing.T, soil *Soil, symbol string) Parameter {
	t.Helper()
	i := slices.IndexFunc(soil.Parameters, func(p Parameter) bool { return p.Symbol == symbol })
	if i < 0 {
		t.Fatalf("no %s among %v", symbol, soil.Parameters)
	}
	return soil.Parameters[i]
}

// Jiménez Ramírez (2018), tables 5.11 and 5.13. His Eur, 5285 kPa, leaves out the K0 of his eq. 4.68.
func TestStiffnessIsDerivedFromTheCompressionIndices(t *testing.T) {
	const clay = `c: "1 kPa", phi: "40 deg", K0: 0.357, Cc: 6.44, Cr: 0.3, e0: 6.66`
	for m, published := range map[Model]map[string]float64{
		SoftSoil:      {"lambdaStar": 0.366, "kappaStar": 0.034},
		HardeningSoil: {"Eoed": 273.6, "E50": 342, "Eur": 5285 / 0.357},
	} {
		soil, _ := mustBuild(t, "clay", clay, Choice{Model: m, Drainage: UndrainedA})
		for symbol, want := range published {
			p := parameter(t, soil, symbol)
			checktest.Near(t, symbol, p.Value, want, 0.002)
			if !strings.HasPrefix(p.Derived, "derived as") || p.Pos.Line != 5 {
				t.Errorf("%s is not shown as derived from line 5: %+v", symbol, p)
			}
		}
	}
}

func TestEverySoilAtSevillaIsAccepted(t *testing.T) {
	const stiff = `hardening: {E50: "15050 kPa", Eoed: "15050 kPa", Eur: "45150 kPa", m: 0.7}, smallStrain: {G0: "28520 kPa", gamma07: 0.0002}`
	for k0, fields := range map[float64]string{
		0.389: `K0: 0.389, c: "20 kPa", phi: "40 deg", hardening: {E50: "6020 kPa", Eoed: "6020 kPa", Eur: "18060 kPa", m: 0.7}, smallStrain: {G0: "26730 kPa", gamma07: 0.0003}`,
		0.357: `K0: 0.357, c: "1 kPa", phi: "40 deg", hardening: {E50: "2520 kPa", Eoed: "2230 kPa", Eur: "6700 kPa", m: 1}, smallStrain: {G0: "14670 kPa", gamma07: 0.0013}`,
		0.425: `K0: 0.425, c: "20 kPa", phi: "28 deg", ` + stiff,
		0.479: `K0: 0.479, c: "50 kPa", phi: "35 deg", ` + stiff,
	} {
		soil, warnings := mustBuild(t, "silt", fields, Choice{Model: SmallStrain, Drainage: UndrainedA})
		checktest.Near(t, "K0nc", parameter(t, soil, "K0nc").Value, k0, 0)
		if len(warnings) > 0 {
			t.Error(warnings)
		}
	}
}

func TestBadInputIsRefusedAtItsLine(t *testing.T) {
	const sand = `phi: "35 deg", hardening: E50: "30 MPa", `
	drained := func(m Model) Choice { return Choice{Model: m, Drainage: Drained} }
	for _, c := range []struct {
		fields string
		choice Choice
		want   string
	}{
		{sand + `hardening: Eur: "60 MPa"`, drained(HardeningSoil), "Eur: 60 MPa must be over 60000 kPa"},
		{sand + `hardening: {Eoed: "90 MPa", m: 0.5}`, drained(HardeningSoil), "Eoed: 90 MPa must be between"},
		{sand + `hardening: Eoed: "3 MPa"`, drained(HardeningSoil), "Eoed: 3 MPa must be between"},
		{sand + `hardening: K0nc: 0.2`, drained(HardeningSoil), "K0nc: 0.2 must be between 0.271 and 1"},
		{sand + `hardening: Eur: "90 MPa", smallStrain: G0: "30 MPa"`, drained(SmallStrain), "G0: 30 MPa must be at least 37500 kPa"},
		{sand + `smallStrain: {G0: "30 MPa", gamma07: 1e-4}`, drained(SmallStrain), "G0: 30 MPa must be over 37500 kPa"},
		{`phi: "30 deg", softSoil: {lambdaStar: 0.1, kappaStar: 0.2}`, drained(SoftSoil), "kappaStar: 0.2 must be under lambdaStar"},
		{`phi: "30 deg", Cc: 0.5, Cr: 0.4, e0: 1`, drained(SoftSoil), "derived as κ* = 2 Cr / (2.3 (1 + e0)), must be under 0.0789"},
		{`phi: "0 deg", c: "9 kPa", Cc: 0.5, Cr: 0.1, e0: 1`, drained(SoftSoil), "phi: 0 deg must be between"},
		{`phi: "0 deg", E: "9 MPa"`, drained(MohrCoulomb), "no strength"},
	} {
		design := load(t, "clay", c.fields)
		diagnostics := design.Diagnostics
		if design.Valid() {
			_, diagnostics = New(design.Soils[0], c.choice)
		}
		if len(diagnostics) != 1 || diagnostics[0].Line != 5 || diagnostics[0].Severity != model.Error || !strings.Contains(diagnostics[0].Message, c.want) {
			t.Errorf("%s: got %v, want %q at line 5", c.fields, diagnostics, c.want)
		}
	}
}

func TestEveryMissingParameterIsNamed(t *testing.T) {
	bare := load(t, "clay", `Eu: "5 MPa"`).Soils[0]
	for choice, missing := range map[Choice][]string{
		{Model: MohrCoulomb, Drainage: Drained}:                    {"E", "phi"},
		{Model: MohrCoulomb, Drainage: UndrainedB}:                 {"cu"},
		{Model: MohrCoulomb, Drainage: UndrainedC}:                 {"cu"},
		{Model: Elastic, Drainage: UndrainedA, Consolidates: true}: {"E"},
		{Model: SoftSoil, Drainage: UndrainedA}:                    {"phi", "Cc", "Cr"},
		{Model: SmallStrain, Drainage: Drained}:                    {"phi", "hardening.E50", "smallStrain.G0", "smallStrain.gamma07"},
	} {
		soil, diagnostics := New(bare, choice)
		named := slices.EqualFunc(diagnostics, missing, func(d model.Diagnostic, name string) bool {
			return strings.HasPrefix(d.Message, "soils.s."+name+": it is missing") && d.Line > 0
		})
		if soil != nil || !named {
			t.Errorf("%+v: got %v, want %v missing", choice, diagnostics, missing)
		}
	}
}

func TestDrainageFollowsTheSoilType(t *testing.T) {
	const fields = `E: "13 MPa", phi: "35 deg", psi: "5 deg"`
	for kind, want := range map[string]Drainage{"clay": UndrainedA, "sand": Drained, "rock": Drained} {
		soil, warnings := mustBuild(t, kind, fields, Choice{Model: MohrCoulomb, Drainage: UndrainedA})
		warned := len(warnings) == 1 && warnings[0].Line == 5 && strings.Contains(warnings[0].Message, "dilatancy")
		if soil.Drainage != want || warned != (kind == "clay") {
			t.Errorf("%s is %s, with the warnings %v", kind, soil.Drainage, warnings)
		}
	}
	if rock, _ := mustBuild(t, "rock", "", Choice{Model: SmallStrain, Drainage: UndrainedA}); rock.Model != Elastic {
		t.Errorf("rock with no parameters is %s", rock.Model)
	}
	if (Choice{Model: SmallStrain, Drainage: UndrainedC}).Validate() == nil || (Choice{Model: SoftSoil, Drainage: UndrainedB}).Validate() == nil {
		t.Error("a model in effective stress took a strength in total stress")
	}
}

// Drained and undrained forms share G = Eu/3, here (3000 + 2 × 600)/3 at 2 m.
func TestStiffnessAndStrengthGrowWithDepth(t *testing.T) {
	for _, drainage := range []Drainage{UndrainedB, UndrainedC} {
		soil, _ := mustBuild(t, "clay", `cu: "10 kPa", Eu: "3 MPa", gradient: {cu: "2 kPa/m", Eu: "600 kPa/m"}`, Choice{Model: MohrCoulomb, Drainage: drainage})
		m := soil.At(2)
		checktest.Near(t, "cu", m.Strength().Cohesion, 14, 1e-12)
		checktest.Near(t, "G", m.Elasticity(&material.State{}).Shear, 1400, 0.004)
	}
}

func TestCompressibilityGivesTheConstrainedModulus(t *testing.T) {
	soil, _ := mustBuild(t, "clay", `Eu: "7 MPa", mv: "0.001 m2/kN", nu: 0.4`, Choice{Model: Elastic, Drainage: Drained})
	checktest.Near(t, "Eoed", soil.At(0).Elasticity(&material.State{}).Oedometric(), 1000, 1e-12)
}

// Unloading from 200 kPa at K0nc 0.5 to 100 kPa takes 100 ν/(1 − ν) off the horizontal stress.
func TestK0FollowsUnloading(t *testing.T) {
	soil, _ := mustBuild(t, "clay", `phi: "30 deg", Cc: 0.5, Cr: 0.05, e0: 1, preconsolidation: "200 kPa"`, Choice{Model: SoftSoil, Drainage: Drained})
	checktest.Near(t, "K0", soil.K0(100).Value, 1-0.15/0.85, 1e-12)
	checktest.Near(t, "K0 at the surface", soil.K0(1).Value, math.Pow(math.Tan(math.Pi/3), 2), 1e-12)
}

// Mohr-Coulomb keeps (σ1 + σ3)/2 = 75 kPa in undrained plane strain, and so fails at 75 sin 30°.
func TestUndrainedAWarnsWhenItPassesCu(t *testing.T) {
	for cu, warns := range map[string]bool{"25": true, "40": false} {
		soil, _ := mustBuild(t, "clay", `phi: "30 deg", E: "5 MPa", cu: "`+cu+` kPa"`, Choice{Model: MohrCoulomb, Drainage: UndrainedA})
		checktest.Near(t, "strength", soil.UndrainedStrength(0, 100), 37.5, 1e-9)
		if warnings := soil.CheckStrength(0, 100); (len(warnings) == 1) != warns {
			t.Errorf("with cu %s kPa: %v", cu, warnings)
		}
	}
}

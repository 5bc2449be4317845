package seismic_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/aggregate"
	"github.com/geocue/geocue/checks/bridge"
	"github.com/geocue/geocue/checks/footing"
	"github.com/geocue/geocue/checks/pile"
	"github.com/geocue/geocue/checks/seismic"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
)

const tf = 9.80665

func given(value float64) model.Quantity {
	return model.Quantity{Origin: model.Origin{Given: true}, Value: value}
}

// Meneses de Anda (2017), chapter 4.
func TestPublishedPortales(t *testing.T) {
	design := checktest.Example(t, "portales", "design.cue", "seismic.cue")
	out := checktest.Run(t, design, slices.Concat(footing.Checks, seismic.Checks))
	forces := out.One("box", "seismic-forces").Near("baseShear", 350.18*tf, 1e-4).Near("overturningMoment", 3530.7*tf, 1e-4)
	for i, want := range []float64{28.20, 36.98, 45.92, 63.51, 81.10, 94.48} {
		checktest.Near(t, "a level's force", forces.Tables[0].Rows[i].Values[2], want*tf, 5e-4)
	}
	out.One("box", "site-period").Near("period", 1.411, 5e-4).Is(checks.Info, "interaction matters")
	out.One("box", "sliding", "seismic").Is(checks.Passed).Near("demand", 1.1*350.18*tf, 1e-4)
	out.One("box", "overturning", "seismic").Near("demand", 1.1*3530.7*tf, 1e-4).Near("capacity", 0.9*2385*7.5*tf, 1e-4)
	out.One("box", "bearing", "ntc", "seismic").Near("demand", 1.1*2385/(30*(15-2*3530.7/2385))*tf, 1e-4)
	// A separate calculation of ten strips, each layer in 40 parts.
	out.One("box", "rocking").Near("baseStiffness", 2348720*tf, 0.005)

	options := &design.Structures[0].(*model.Footing).Checks.Rocking
	options.WallHeight, options.WallModulus, options.BaseStiffness = given(1.4), given(762*tf), given(631335.41*tf)
	rocking := checktest.Run(t, design, seismic.Checks).One("box", "rocking").Is(checks.Info, "rocking across")
	rocking.Near("wallStiffness", 67208.4*tf, 1e-5).Near("rockingPeriod", 0.67, 0.002).Near("period", 0.836, 0.001)

	design.Soils[4].G.Given = false
	checktest.Run(t, design, seismic.Checks).One("box", "site-period").Is(checks.Error, "soils.clay2.G")
}

const site = `project: {code: "ntc-2004", zone: "II", group: "B"}
soils: clay: {type: "clay", unitWeight: "16 kN/m3", cu: "60 kPa", Vs: "100 m/s", Eu: "20 MPa", mv: "0.1 m2/MN"}
profiles: ground: {layers: [{soil: "clay", to: "40 m"}], water: "none"}
_mass: {Q: 2, levels: [{height: "10 m", weight: "1000 kN"}]}
_base: {width: "6 m", length: "6 m", depth: "1 m", loads: w: {action: "permanent", vertical: "1000 kN"}, seismic: _mass}
`

const pad = `structures: pad: _base & {kind: "footing"}
`

func TestSpectra(t *testing.T) {
	const points = `spectrum: points: [{period: "0 s", acceleration: 0.2}, {period: "1 s", acceleration: 0.8}, {period: "3 s", acceleration: 0.4}]`
	cases := []struct {
		fields      string
		coefficient float64
	}{
		{`period: "0.1 s"`, 0.2 / 1.5},
		{`period: "2.7 s"`, 0.32 * math.Pow(0.5, 1.33) / 2},
		{`irregularity: 0.8`, 0.32 / 1.6},
		{`importance: 1.5`, 0.24},
		{`period: "2 s", ` + points, 0.3},
		{points, 0.4},
		{`period: "4 s", spectrum: {c: 0.4, a0: 0.1, Ta: "0.5 s", Tb: "2 s", r: 2}`, 0.05},
	}
	text := site
	for i, one := range cases {
		text += fmt.Sprintf("structures: s%d: _base & {kind: \"footing\", seismic: {%s}}\n", i, one.fields)
	}
	design := checktest.Source(t, text)
	out := checktest.Run(t, design, seismic.Checks)
	for i, one := range cases {
		out.One(fmt.Sprint("s", i), "seismic-forces").Near("baseShear", 1000*one.coefficient, 1e-9).Near("overturningMoment", 1e4*one.coefficient, 1e-9)
	}
	out.One("s0", "rocking").Noted(checks.Warning, "greater")
	out.One("s6", "seismic-forces").Noted(checks.Warning, "below the ground's own")
	out.One("s4", "site-period").Near("period", 1.6, 1e-9).Noted(checks.Warning, "resonance")
	design.Project.Group.Value = "A"
	checktest.Run(t, design, seismic.Checks).One("s2", "seismic-forces").Near("coefficient", 1.5*0.2, 1e-9).Noted(checks.Unconfirmed, "group A")
}

// Two layers on rock vibrate where tan(ω d1/V1) tan(ω d2/V2) is the lower impedance over the upper: here 3, so at ω d/V = π/3.
func TestModalPeriodOfTwoLayers(t *testing.T) {
	out := checktest.Run(t, checktest.Source(t, `project: code: "asd"
soils: soft: {type: "clay", unitWeight: "12 kN/m3", Vs: "100 m/s"}
soils: firm: {type: "sand", unitWeight: "18 kN/m3", Vs: "200 m/s"}
soils: rock: {type: "rock", unitWeight: "24 kN/m3"}
profiles: p: {layers: [{soil: "soft", to: "10 m"}, {soil: "firm", to: "30 m"}, {soil: "rock", to: "50 m"}], water: "none"}
structures: pad: {kind: "footing", width: "2 m", length: "2 m", depth: "1 m", loads: w: {action: "permanent", vertical: "1 kN"}
	checks: {"site-period": method: ["travel-time", "modal"], rocking: {}}}`), seismic.Checks)
	out.One("pad", "site-period", "modal").Near("period", 0.6, 1e-9)
	out.One("pad", "site-period", "travel-time").Near("period", 0.8, 1e-9)
	out.One("pad", "rocking").Is(checks.Error, "needs seismic")
}

func TestCombinationReachesEveryKind(t *testing.T) {
	design := checktest.Source(t, site+`
structures: leaning: _base & {kind: "footing", loads: w: moment: along: "-300 kN*m"}
structures: both: _base & {kind: "footing", seismic: orthogonal: 0.3}
structures: toppling: _base & {kind: "footing", seismic: importance: 3, checks: rocking: wallHeight: "0 m"}
structures: piles: _base & {kind: "pileGroup", pile: {shape: "square", width: "0.4 m", length: "15 m"}
	layout: {across: {count: 2, spacing: "5 m"}, along: {count: 2, spacing: "2 m"}}}
structures: piers: _base & {kind: "aggregatePiers", pier: {diameter: "0.8 m", length: "5 m", spacing: "2 m", stiffness: "50 MN/m3", phi: "48 deg"}}
structures: bridge: {kind: "bridgePier", seismic: Q: 2
	footing: {width: "5 m", length: "8 m", depth: "2 m"}
	shaft: {width: "1 m", length: "5 m", height: "4 m", nose: "square", E: "22 GPa", unitWeight: "25 kN/m3"}
	deck: {weight: "1500 kN", height: "2 m"}
	river: {depth: "2 m", velocity: "0.01 m/s"}}`)
	out := checktest.Run(t, design, slices.Concat(footing.Checks, pile.Checks, aggregate.Checks, bridge.Checks, seismic.Checks))
	out.One("leaning", "overturning", "seismic").Near("demand", 1.1*(1600+300), 1e-9)
	out.One("both", "sliding", "seismic").Near("demand", 1.1*160*math.Hypot(1, 0.3), 1e-9)
	out.One("both", "bearing", "seismic").Near("demand", 1100/((6-3.2)*(6-0.96)), 1e-9)
	out.One("toppling", "bearing", "seismic").Is(checks.Failed, "outside")
	out.One("toppling", "rocking").Is(checks.Failed, "outside")
	out.One("piles", "pile-capacity", "seismic").Near("Qhead", 1.1*(250+1600*1.0/4), 1e-9)
	out.One("piles", "pile-lateral", "seismic")
	out.One("piers", "sliding", "seismic").Near("demand", 1.1*160, 1e-9)
	out.One("piers", "group-bearing", "seismic").Near("qEff", 1000/(6*(6-3.2))-16, 1e-9)
	out.One("bridge", "seismic-forces").Near("baseShear", 0.16*(2000+500+1500), 1e-9)
	out.One("bridge", "sliding", "seismic").Near("demand", 1.1*640, 1e-3)
}

func TestBadInput(t *testing.T) {
	for text, words := range map[string]string{
		`loads: seismic: {action: "accidental", moment: across: "5 kN*m"}`:                                                 "is taken",
		`seismic: spectrum: {c: 0.3, a0: 0.1}`:                                                                             "all of c, a0, Ta, Tb and r",
		`seismic: spectrum: {c: 0.3, a0: 0.1, Ta: "2 s", Tb: "1 s", r: 1}`:                                                 "at most Tb",
		`seismic: spectrum: points: [{period: "1 s", acceleration: 1}, {period: "1 s", acceleration: 1}]`:                  "more than the period before",
		`seismic: {period: "3 s", spectrum: points: [{period: "0 s", acceleration: 1}, {period: "2 s", acceleration: 1}]}`: "outside the spectrum",
	} {
		checktest.Says(t, checktest.Source(t, site+pad+"structures: pad: "+text).Diagnostics, model.Error, 7, words)
	}
	_, rest, _ := strings.Cut(site, "\n")
	for project, words := range map[string]string{
		`code: "ntc-2004", zone: "III"`: "IIIa", `code: "ntc-2004"`: "project.zone", `code: "ntc-2017", zone: "II"`: "needs a spectrum",
	} {
		checktest.Says(t, checktest.Source(t, "project: {"+project+"}\n"+rest+pad).Diagnostics, model.Error, 0, words)
	}
}

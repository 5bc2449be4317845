package pile_test

import (
	"math"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
)

func TestThreeMethodsThroughClayAndSand(t *testing.T) {
	out := run(t, more, `checks: "pile-capacity": {method: ["ntc", "alpha", "tamez"], criticalDepth: "12 m"}`)
	ntc := out.One("g", "pile-capacity", "ntc").Is(checks.Passed).
		Near("shaft", 0.65*(inClay+inSand), exact).Near("tip", designTip, exact).Near("demand", 1.3*(500+weight), exact)
	out.One("g", "pile-capacity", "alpha").Is(checks.Passed).Near("safetyFactor", (inClay+inSand+(150*73+280)*area)/(500+weight), exact)
	out.One("g", "pile-capacity", "tamez").
		Near("shaft", perimeter*(40*9+(1-math.Sin(model.Radians(35)))*116*tan(36.25)*5), integral).
		Near("tip", 120*math.Sqrt(73*191)*area, exact)

	force := column(t, ntc, "axialForce", 1)
	checktest.Near(t, "the force at the head", force[0], 650, exact)
	checktest.Near(t, "the force at the tip", force[len(force)-1], ntc.Number("utilization")*designTip, exact)
	if len(ntc.Figures) != 3 {
		t.Errorf("%d figures, want the force, the section and the plan", len(ntc.Figures))
	}
}

func TestInstallationAndCodes(t *testing.T) {
	run(t, `"14 m"`, `"14 m", installation: "prebored"`).One("g", "pile-capacity").Near("shaft", 0.7*inClay+0.65*inSand, exact)
	run(t, `"14 m"`, `"14 m", installation: "bored"`, more, `checks: "pile-capacity": {method: "tamez", criticalDepth: "12 m"}`).
		One("g", "pile-capacity").Near("tip", 120*73*area, exact)
	run(t, "ntc-2017", "aashto").One("g", "pile-capacity", "alpha").Near("shaft", 0.35*(inClay+inSand), exact).Noted(checks.Unconfirmed, "0.35")
	run(t, "ntc-2017", "ntc-2004").One("g", "pile-capacity", "ntc").Near("demand", 1.4*(500+weight), exact).Noted(checks.Unconfirmed, "0.65")
	asd := run(t, "ntc-2017", "asd", `"2000 kN"`, `"5000 kN"`, more, `checks: "pile-capacity": {method: "ntc", resistanceFactor: 0.5}`)
	asd.One("g", "pile-capacity").Is(checks.Failed).Near("FSrequired", 3, exact).Noted(checks.Warning, "no effect")
}

func TestAWeakSectionFails(t *testing.T) {
	run(t, `"14 m"`, `"14 m", capacity: "600 kN"`).One("g", "pile-capacity").Is(checks.Failed, "650 kN", "section")
}

func TestAdhesion(t *testing.T) {
	run(t, `"40 kPa"`, `"10 kPa"`).One("g", "pile-capacity").Near("alpha[1]", 1, exact)
	run(t, `"40 kPa"`, `"128 kPa"`, more, `checks: "pile-capacity": method: "alpha"`).One("g", "pile-capacity").Near("alpha[1]", 0.5*math.Pow(2, -0.25), exact)
	run(t, more, `checks: "pile-capacity": {method: "alpha", alpha: 0.45}`).One("g", "pile-capacity").Near("f[1]", 18, exact)
}

func TestBetaWarnsOfAVeryWeakSand(t *testing.T) {
	run(t, `"35 deg"`, `"15 deg"`, `"14 m"`, `"24 m"`).One("g", "pile-capacity").Noted(checks.Warning, "beta does not depend")
}

func TestTip(t *testing.T) {
	run(t, `"14 m"`, `"9 m"`).One("g", "pile-capacity").Near("tip", (100*73*0.35+180)*area, exact)
	run(t, `"14 m"`, `"19 m"`, `"100 kPa"`, `"100 kPa", phiU: "7.5 deg"`).One("g", "pile-capacity").Near("tip", (100*11*0.65+380)*area, exact)
	run(t, `"14 m"`, `"18.5 m"`).One("g", "pile-capacity").Noted(checks.Warning, "weaker layer stiff")
	run(t, `"35 deg"`, `"45 deg"`).One("g", "pile-capacity").Near("Nq", 191, exact).Noted(checks.Remark, "held")
	run(t, `"35 deg"`, `"22 deg"`).One("g", "pile-capacity").Is(checks.Error, "Nq", "25 deg")
	run(t, `"35 deg"`, `"22 deg"`, more, `checks: "pile-capacity": Nq: 10`).One("g", "pile-capacity").Near("qp", 1500, exact)
}

func TestMomentsAndTension(t *testing.T) {
	out := run(t, more, `loads: quake: {action: "accidental", moment: {across: "800 kN*m", along: "-400 kN*m"}}
		loads: live: {action: "variable", vertical: "100 kN"}
		loads: gale: {action: "accidental", moment: along: "6000 kN*m"}`)
	out.One("g", "pile-capacity", "quake").Near("demand", 1.1*(525+200+100+weight), exact).Near("pileAcross", 1, exact).Near("pileAlong", -1, exact)
	out.One("g", "pile-capacity", "gale").Is(checks.Failed, "in tension").
		Near("demand", 1.1*1500-0.9*(500+weight)+130*area, exact).Near("capacity", 0.65*(inClay+inSand), exact)
	out.One("g", "pile-subgroup", "quake").Is(checks.Passed, "row 2, counted across").Near("demand", 1.1*(1050+400+2*weight), exact).Near("envelope", 6, exact)
}

func TestAVariableLoadThatLiftsIsLeftOut(t *testing.T) {
	out := run(t, more, `loads: wind: {action: "variable", vertical: "-500 kN"}`)
	out.One("g", "pile-capacity").Near("demand", 1.3*(500+weight), exact)
	out.One("g", "settlement").Near("netLoad", 2000-18*16, exact)
}

// Three piles are statically determinate: the one at (1.5, 0) takes 1/2.5 of a central load.
func TestListedPositionsFollowStatics(t *testing.T) {
	out := run(t, grid, `positions: [{across: "1.5 m", along: "0 m"}, {across: "-1 m", along: "1.5 m"}, {across: "-1 m", along: "-1 m"}]`)
	out.One("g", "pile-capacity").Near("demand", 1.3*(800+weight), exact)
	out.One("g", "pile-block").Near("envelope", math.Hypot(2.5, 1.5)+math.Hypot(2.5, 1)+2.5+2, exact)
}

func TestBlock(t *testing.T) {
	out := run(t, more, "box: true")
	out.One("g", "pile-block").Near("capacity", 10*0.65*40*14+4*designTip, exact).Near("demand", 1.3*(2000+4*weight)-18*16, exact).
		Noted(checks.Remark, "sand has no cu")
	run(t, `"40 kPa"`, `"200 kPa"`).One("g", "pile-block").Noted(checks.Warning, "more than the friction of that layer")
	inSandAlone := (1.5-0.24*math.Sqrt(5.5))*75*9 + (1.5-0.24*math.Sqrt(12.5))*145*5
	run(t, `{soil: "clay"`, `{soil: "sand"`).One("g", "pile-block").Near("shaft", 10*0.65*inSandAlone, exact)
}

func TestCapAloneRunsWhenNamed(t *testing.T) {
	if found := run(t).All("g", "bearing"); len(found) != 0 {
		t.Errorf("bearing ran unasked: %v", found)
	}
	run(t, more, "checks: bearing: {}").One("g", "bearing", "ntc").Near("demand", 1.3*2000/16, exact).Near("capacity", 40*5.14*(1+0.25/4+0.25)*0.65+18, exact)
}

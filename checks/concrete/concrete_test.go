package concrete_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/concrete"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
)

const (
	tf  = 9.80665
	kgf = tf / 1000
)

// Meneses de Anda (2017), chapter 5. The strength in flexure is worked by hand, with the true lever arm.
func TestPublishedPortales(t *testing.T) {
	out := checktest.Run(t, checktest.Example(t, "portales", "design.cue", "seismic.cue"), concrete.Checks)
	out.One("axis5", "flexure").Is(checks.Failed).Near("demand", 243.6*tf, 1e-9).Near("capacity", 224.13*tf, 1e-4).Near("AsMin", 15.028e-4, 0.002)
	shear := out.One("axis5", "shear").Is(checks.Passed).Near("demand", 74.2*tf, 1e-9)
	shear.Near("Vs", 73382.4*kgf, 1e-6).Near("Vc", 20339*kgf, 0.002).Near("capacity", 93.7*tf, 0.001)
}

// beam is 30 by 60 cm, with f*c 200 kgf/cm2. Its least steel is 4.35 cm2, and its balanced steel 33.39 cm2.
func beam(name string, bars int, stirrups, rest string) string {
	return fmt.Sprintf(`structures: %s: {kind: "gradeBeam", width: "30 cm", height: "60 cm", effectiveDepth: "55 cm", fc: "250 kgf/cm2", fy: "4200 kgf/cm2", `+
		`bars: {count: %d, area: "2 cm2"}, stirrups: {%s}, %s}`+"\n", name, bars, stirrups, rest)
}

const (
	project = "project: {code: \"ntc-2004\", group: \"B\"}\n"
	usual   = `legs: 2, area: "0.71 cm2", spacing: "20 cm"`
	light   = `forces: dead: {action: "permanent", moment: "1 tf*m", shear: "1 tf"}`
)

func TestLimitsOnTheSteel(t *testing.T) {
	heavy := func(shear int) string {
		return fmt.Sprintf(`forces: dead: {action: "permanent", shear: "%d tf"}`, shear)
	}
	out := checktest.Run(t, checktest.Source(t, project+
		beam("thin", 2, usual, light)+beam("thick", 13, usual, light)+beam("sound", 5, usual, light)+
		beam("sparse", 5, `legs: 4, area: "0.71 cm2", spacing: "30 cm"`, light)+
		beam("wire", 5, `legs: 2, area: "0.2 cm2", spacing: "20 cm"`, light)+
		beam("dense", 5, `legs: 2, area: "0.71 cm2", spacing: "5 cm"`, light)+
		beam("heavy", 5, `legs: 4, area: "1.27 cm2", spacing: "15 cm"`, heavy(22))+
		beam("crushed", 5, `legs: 6, area: "1.27 cm2", spacing: "10 cm"`, heavy(34))), concrete.Checks)
	unit := 0.8 * 30 * 55 * math.Sqrt(200) * kgf
	out.One("thin", "flexure").Is(checks.Failed, "below the least").Near("AsMin", 4.348e-4, 1e-3)
	out.One("thick", "flexure").Is(checks.Failed, "above the greatest").Near("AsMax", 0.75*33.39e-4, 1e-3)
	out.One("thick", "shear").Near("Vc", 0.5*unit, 1e-9)
	out.One("sound", "flexure").Is(checks.Passed).Near("capacity", 19.234*tf, 1e-4)
	out.One("sound", "shear").Is(checks.Passed).Near("capacity", (0.2+20*10.0/1650)*unit+0.8*1.42*4200*55/20*kgf, 1e-9)
	out.One("sparse", "shear").Is(checks.Failed, "at most").Near("maxSpacing", 0.275, 1e-9)
	out.One("wire", "shear").Is(checks.Failed, "at most").Near("maxSpacing", 0.132, 1e-3)
	out.One("dense", "shear").Is(checks.Failed, "at least")
	out.One("heavy", "shear").Is(checks.Failed, "at most").Near("maxSpacing", 0.1375, 1e-9)
	out.One("crushed", "shear").Is(checks.Failed, "too small").Near("capacity", 2.5*unit, 1e-9)
}

func TestForcesThatReverse(t *testing.T) {
	const forces = `forces: {dead: {action: "permanent", moment: "4 tf*m", shear: "-3 tf"}, live: {action: "variable", moment: "2 tf*m", shear: "1 tf"}, ` +
		`seismic: {action: "accidental", moment: "15 tf*m", shear: "5 tf"}}`
	const swung = `forces: {dead: {action: "permanent", moment: "1 tf*m"}, crane: {action: "accidental", moment: "-9 tf*m"}}`
	out := checktest.Run(t, checktest.Source(t, `project: code: "asd"`+"\n"+beam("single", 8, usual, forces)+beam("swung", 8, usual, swung)+
		beam("double", 8, usual, forces+`, topBars: {count: 3, area: "2 cm2"}`)), concrete.Checks)
	out.One("single", "flexure", "static").Near("demand", 1.4*6*tf, 1e-9).Noted(checks.Default, "NTC 2004")
	out.One("single", "flexure", "seismic").Is(checks.Error, "topBars")
	out.One("swung", "flexure", "crane").Is(checks.Error, "topBars")
	out.One("double", "flexure", "seismic").Is(checks.Failed).Near("demand", (1.1*15-0.9*4)*tf, 1e-9).Near("As", 6e-4, 1e-9)
	out.One("double", "shear", "static").Near("demand", 1.4*3*tf, 1e-9).Near("As", 6e-4, 1e-9)
	out.One("double", "shear", "seismic").Near("demand", 1.1*8*tf, 1e-9)
}

func TestBadInput(t *testing.T) {
	for text, words := range map[string]string{
		beam("b", 5, usual, ""):                                          "it has no forces",
		beam("b", 5, usual, `forces: dead: action: "permanent"`):         "a moment or a shear",
		strings.Replace(beam("b", 5, usual, light), "55 cm", "65 cm", 1): "less than the height",
	} {
		checktest.Says(t, checktest.Source(t, project+text).Diagnostics, model.Error, 2, words)
	}
}

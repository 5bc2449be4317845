// Package concrete checks grade beams of reinforced concrete by NTC 2004.
package concrete

import (
	"math"
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/ssi"
	"github.com/geocue/geocue/eval/model"
)

// Checks lists the checks of a grade beam.
var Checks = []*checks.Check{flexure, shear}

var kinds = []string{"gradeBeam"}

const (
	source    = "NTC Concrete 2004, as given by Meneses de Anda (2017)"
	kgfPerCm2 = ssi.KgfPerCm2
)

// A section is a beam with its dimensions and strengths recorded.
type section struct {
	*model.GradeBeam
	b, d, fy, nominal float64 // nominal is f*c
}

func sectionOf(c *checks.Calc) section {
	beam := c.Structure.(*model.GradeBeam)
	if code := c.Design.Code.Name; code != "ntc-2004" {
		c.Warnf(beam, "its strength is that of NTC 2004, not of %s", code)
	}
	s := section{GradeBeam: beam, b: c.Input("b", beam.Width), d: c.Input("d", beam.EffectiveDepth), fy: c.Input("fy", beam.Fy)}
	s.nominal = c.Step("fcStar", "0.8 * fc", 0.8*c.Input("fc", beam.Fc), model.Stress)
	return s
}

// warnIfAbsent warns when given forces hold none of the force that a check is about.
func (s section) warnIfAbsent(c *checks.Calc, d demand, force string, given func(*model.BeamForces) bool) {
	if d.draw == nil && !slices.ContainsFunc(s.Forces, given) {
		c.Warnf(s.Forces[0], "no %s is given, so %s checks only the limits on the steel", force, c.Options.ID)
	}
}

func area(bars *model.Bars) float64 { return bars.Count.Value * bars.Area.Value }

// steel records the area As of the tension steel, and returns it with its ratio rho.
func (s section) steel(c *checks.Calc, bars *model.Bars) (as, rho float64) {
	as = c.Found("As", "count * barArea", c.Input("count", bars.Count)*c.Input("barArea", bars.Area), model.Area)
	return as, c.Found("rho", "As / (b * d)", as/(s.b*s.d), model.Dimensionless)
}

// root returns the square root of a stress in kgf/cm2, as a stress in that unit.
func root(stress float64) float64 { return math.Sqrt(stress * kgfPerCm2) }

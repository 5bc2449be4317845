package concrete

import (
	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/ssi"
	"github.com/geocue/geocue/eval/model"
)

var shear = &checks.Check{
	ID:    "shear",
	Kinds: kinds,
	Doc: "The factored shear against FR b d (0.2 + 20 ρ) √f*c + FR Av fy d / s, at most 2.5 FR b d √f*c. " +
		"It also fails with stirrups too light, too far apart or too close.",
	Source: source,
	Run:    func(p *checks.Pass) { eachDemand(p, checkShear) },
}

func checkShear(c *checks.Calc, s section, d demand) {
	s.warnIfAbsent(c, d, "shear", func(f *model.BeamForces) bool { return f.Shear.Given })
	c.Step("Vu", "the greater of the two senses", d.shear, model.Force)
	factor := c.Provision("FR", c.Design.Code.Concrete.Shear, c.Options.ResistanceFactor)
	unit := c.Step("V0", "FR * b * d * sqrt(fcStar * (1 kgf/cm2))", factor*s.b*s.d*root(s.nominal), model.Force)
	concrete := s.concreteShare(c, unit)
	stirrups := &s.Stirrups
	legs := c.Step("Av", "legs * legArea", c.Input("legs", stirrups.Legs)*c.Input("legArea", stirrups.Area), model.Area)
	fy, spacing := c.InputOr("fyv", stirrups.Fy, s.fy, "fy"), c.Input("s", stirrups.Spacing)
	if fy > 4200*kgfPerCm2*1.03 {
		c.Warnf(stirrups, "the NTC counts on a yield stress of at most 4,200 kgf/cm2 in stirrups (unconfirmed): give that as their fy")
	}
	steel := c.Found("Vs", "FR * Av * fyv * d / s", factor*legs*fy*s.d/spacing, model.Force)
	c.Unconfirmed("the greatest shear, the least stirrups and the limits on their spacing (NTC Concrete 2004)")
	capacity := c.Step("VR", "min(Vc + Vs, 2.5 * V0)", min(concrete+steel, 2.5*unit), model.Force)
	c.Compare(d.shear, capacity, model.Force)
	if d.shear > 2.5*unit {
		c.Say("the section is too small, whatever its stirrups")
	}
	s.requireSpacing(c, d.shear > 1.5*unit, legs*fy)
	if d.draw != nil {
		d.draw(c, ssi.Shear, "Factored shear", capacity, -capacity)
	}
}

// concreteShare records and returns Vc. Since either face may be in tension where the shear is greatest, it takes the lighter steel.
func (s section) concreteShare(c *checks.Calc, unit float64) float64 {
	bars := &s.Bars
	if s.TopBars.Given && area(&s.TopBars) < area(bars) {
		bars = &s.TopBars
		c.Notef("rho is that of the top steel, the lighter of the two")
	}
	_, rho := s.steel(c, bars)
	size := min(1, max(0.8, 1-0.4*(c.Input("h", s.Height)-0.7)))
	c.Step("size", "min(1, max(0.8, 1 - 0.0004 * (h - (700 mm)) / (1 mm)))", size, model.Dimensionless)
	if size < 1 {
		c.Notef("the reduction for a beam over 700 mm high comes from secondary sources")
	}
	return c.Found("Vc", "size * min(0.5, 0.2 + 20 * rho) * V0", size*min(0.5, 0.2+20*rho)*unit, model.Force)
}

// requireSpacing fails stirrups further apart than d/2, or d/4 under a heavy shear; lighter than 0.3 √f*c b s / fy; or closer than 6 cm.
func (s section) requireSpacing(c *checks.Calc, heavy bool, yield float64) {
	const closest, rounding = 0.06, 1e-9
	formula, byDepth := "d / 2", s.d/2
	if heavy {
		formula, byDepth = "d / 4", s.d/4
	}
	c.Step("sDepth", formula, byDepth, model.Length)
	byArea := c.Step("sArea", "Av * fyv / (0.3 * sqrt(fcStar * (1 kgf/cm2)) * b)", yield/(0.3*root(s.nominal)*s.b), model.Length)
	widest, spacing := c.Found("maxSpacing", "min(sDepth, sArea)", min(byDepth, byArea), model.Length), s.Stirrups.Spacing.Value
	switch {
	case spacing > widest+rounding:
		c.Fail("the stirrups are %s apart, and may be at most %s", c.Show(spacing, model.Length), c.Show(widest, model.Length))
	case spacing < closest-rounding:
		c.Fail("the stirrups are %s apart, and must be at least %s", c.Show(spacing, model.Length), c.Show(closest, model.Length))
	}
}

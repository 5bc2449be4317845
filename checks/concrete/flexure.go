package concrete

import (
	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/ssi"
	"github.com/geocue/geocue/eval/model"
)

var flexure = &checks.Check{
	ID:    "flexure",
	Kinds: kinds,
	Doc: "The factored moment against FR As fy d (1 − 0.5 ρ fy / (0.85 f*c)), on the worse face. " +
		"It also fails with less steel than 0.7 √f'c / fy, or more than a share of the balanced steel.",
	Source: source,
	Run:    func(p *checks.Pass) { eachDemand(p, checkFlexure) },
}

func checkFlexure(c *checks.Calc, s section, d demand) {
	s.warnIfAbsent(c, d, "moment", func(f *model.BeamForces) bool { return f.Moment.Given })
	if !s.TopBars.Given {
		// The one layer lies on the face that the first combination to bend the beam stretches.
		type key struct{}
		if bent := d.sagging+d.hogging > 0; bent && (d.sagging > 0 && d.hogging > 0 || checks.Shared(c.Pass, key{}, func() bool { return d.sagging > 0 }) != (d.sagging > 0)) {
			c.Errorf(s.TopBars, "it is missing, and the moments stretch both the top and the bottom")
		}
		s.face(c, &s.Bars, "tension", d)
		return
	}
	c.Worst(2, func(i int, c *checks.Calc) {
		if i == 0 {
			s.face(c, &s.Bars, "bottom", demand{sagging: d.sagging})
		} else {
			s.face(c, &s.TopBars, "top", demand{hogging: d.hogging})
		}
	})
	if d.draw != nil {
		factor := c.Options.ResistanceFactor.Or(c.Design.Code.Concrete.Flexure.Value.Value)
		d.draw(c, ssi.Moment, "Factored moment", factor*s.strength(area(&s.Bars)), -factor*s.strength(area(&s.TopBars)))
	}
}

// balanced returns the steel that yields just as the concrete crushes, and the depth factor β1 of the block of stress.
func (s section) balanced() (as, beta float64) {
	beta = min(0.85, max(0.65, 1.05-s.nominal/(1400*kgfPerCm2)))
	return 0.85 * s.nominal / s.fy * 6000 * beta / (s.fy/kgfPerCm2 + 6000) * s.b * s.d, beta
}

// strength returns the nominal moment. Steel beyond the balanced area does not yield, and is not counted.
func (s section) strength(as float64) float64 {
	balanced, _ := s.balanced()
	as = min(as, balanced)
	return as * s.fy * s.d * (1 - 0.5*as*s.fy/(s.b*s.d*0.85*s.nominal))
}

// face gives the verdict on one layer of bars.
func (s section) face(c *checks.Calc, bars *model.Bars, name string, d demand) {
	code := &c.Design.Code.Concrete
	moment, formula := max(d.sagging, d.hogging), "0"
	if d.sagging > 0 {
		formula = "MuBottom"
	} else if d.hogging > 0 {
		formula = "MuTop"
	}
	c.Step("Mu", formula, moment, model.Moment)
	as, _ := s.steel(c, bars)
	least := c.Found("AsMin", "0.7 * sqrt(fc * (1 kgf/cm2)) / fy * b * d", 0.7*root(s.Fc.Value)/s.fy*s.b*s.d, model.Area)
	balanced, beta := s.balanced()
	c.Step("beta1", "min(0.85, max(0.65, 1.05 - fcStar / (1400 kgf/cm2)))", beta, model.Dimensionless)
	c.Step("AsBalanced", "0.85 * fcStar / fy * (6000 kgf/cm2) * beta1 / (fy + (6000 kgf/cm2)) * b * d", balanced, model.Area)
	most := c.Found("AsMax", "balancedShare * AsBalanced", c.Provision("balancedShare", code.BalancedShare, s.Checks.Flexure.BalancedShare)*balanced, model.Area)
	c.Step("q", "min(As, AsBalanced) * fy / (b * d * 0.85 * fcStar)", min(as, balanced)*s.fy/(s.b*s.d*0.85*s.nominal), model.Dimensionless)
	factor := c.Provision("FR", code.Flexure, c.Options.ResistanceFactor)
	c.Compare(moment, c.Step("MR", "FR * min(As, AsBalanced) * fy * d * (1 - 0.5 * q)", factor*s.strength(as), model.Moment), model.Moment)
	switch {
	case as < least && (moment > 0 || name == "tension"):
		c.Fail("the %s steel, %s, is below the least, %s", name, c.Show(as, model.Area), c.Show(least, model.Area))
	case as > most && (moment > 0 || name == "tension"):
		c.Fail("the %s steel, %s, is above the greatest, %s", name, c.Show(as, model.Area), c.Show(most, model.Area))
	case s.TopBars.Given:
		c.Notef("the %s steel governs", name)
	}
}

package bridge

import (
	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

var embedment = &checks.Check{
	ID: "embedment", Kinds: piers,
	Doc:    "The stability zone: fixed while the bed covers the footing, stable once it is exposed, and unstable, which fails, with no embedment left.",
	Source: "Fernández Zenteno (2019), 4.7",
	Run: func(p *checks.Pass) {
		for _, s := range stagesOf(pierOf(p)) {
			s.result(p, checks.Case{}, s.zone)
		}
	},
}

func (s stage) zone(c *checks.Calc) {
	footing := &s.pier.Footing
	c.Value("embedment", s.embedment(), model.Length)
	c.Value("support", s.support(), model.Length)
	c.Draw(s.figure)
	if s.embedment() > 0 {
		c.Compare(s.Scour.Value, footing.Depth.Value, model.Length)
	}
	switch {
	case s.Undermine.Value > 0:
		c.Fail("unstable: no embedment is left, and %.0f %% of the base bears", 100*s.support()/footing.Length.Value)
	case s.embedment() == 0:
		c.Fail("unstable: no embedment is left")
	case s.Scour.Value > 0:
		c.Say("stable: the footing is exposed")
	default:
		c.Say("fixed: the bed covers the footing")
	}
}

package bridge

import (
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/springs"
	"github.com/geocue/geocue/eval/model"
)

var springsCheck = &checks.Check{
	ID: "springs", Kinds: []string{"bridgePier", "footing"},
	Doc:     "The static stiffness of the ground under a rigid footing, in six directions, for a structural model.",
	Methods: springs.Methods,
	When:    func(p *checks.Pass) bool { _, pier := p.Structure.(*model.BridgePier); return pier },
	WhenDoc: "always for a bridge pier; when named for a footing",
	Run: func(p *checks.Pass) {
		switch structure := p.Structure.(type) {
		case *model.BridgePier:
			pierSprings(p, structure)
		case *model.Footing:
			for _, method := range p.Methods(springs.PaisKausel) {
				p.Result(checks.Case{Method: method}, func(c *checks.Calc) { footingSprings(c, structure) })
			}
		}
	},
}

func footingSprings(c *checks.Calc, footing *model.Footing) {
	base := springs.Base{Profile: footing.Profile, Across: c.Input("width", footing.Width), Depth: c.Input("D", footing.Depth)}
	base.Along, base.Embedment = base.Across, base.Depth
	switch footing.Shape.Value {
	case model.Strip:
		c.NotApplicable("its formulas need a length: give the strip as a long rectangle")
		return
	case model.Circle:
		base.Circle = true
	default:
		base.Along = c.Input("length", footing.Length)
	}
	if set, found := springs.Find(c, base, &footing.Checks.Springs); found {
		set.Report(c)
		c.Inform()
	}
}

func pierSprings(p *checks.Pass, pier *model.BridgePier) {
	stages, methods := stagesOf(pier), p.Methods(springs.PaisKausel)
	history := make([]springHistory, len(methods))
	for i, s := range stages {
		for j, method := range methods {
			s.result(p, checks.Case{Method: method}, func(c *checks.Calc) {
				set, found := springs.Set{}, true
				if s.support() == 0 {
					c.Say("no support is left")
				} else if set, found = s.springs(c); !found {
					return
				}
				set.Report(c)
				c.Inform()
				history[j] = append(history[j], springsAt{s.Scour.Value + s.Undermine.Value, set})
				if i > 0 && i == len(stages)-1 {
					c.Draw(func() checks.Figure { return history[j].forces(method) })
					c.Draw(func() checks.Figure { return history[j].moments(method) })
				}
			})
		}
	}
}

// springs records the springs at the centre of the support that is left, by the method of the case.
func (s stage) springs(c *checks.Calc) (springs.Set, bool) {
	footing := &s.pier.Footing
	if s.belowBase() {
		c.Warnf(s.Scour, "the spring formulas hold for a bed down to the base, %s, and take it there", footing.Depth.Text)
	}
	base := springs.Base{Profile: s.pier.Profile, Across: footing.Width.Value, Along: s.support(), Depth: footing.Depth.Value, Embedment: s.embedment()}
	return springs.Find(c, base, &s.pier.Checks.Springs)
}

// springMethods returns the methods of a check that stands on the springs.
func springMethods(p *checks.Pass) []string {
	var chosen []string
	for _, method := range pierOf(p).Checks.Springs.Method {
		if !slices.Contains(chosen, method.Value) {
			chosen = append(chosen, method.Value)
		}
	}
	if chosen == nil {
		return p.Methods(springs.PaisKausel)
	}
	return p.Methods(chosen...)
}

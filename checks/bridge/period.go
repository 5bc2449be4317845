package bridge

import (
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/springs"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/units"
)

var period = &checks.Check{
	ID: "period", Kinds: piers,
	Doc:     "The first period of the footing, shaft and deck as a cantilever on the springs, across and along; the longer is the period.",
	Methods: springs.Methods,
	Run: func(p *checks.Pass) {
		for _, s := range stagesOf(pierOf(p)) {
			for _, method := range springMethods(p) {
				s.result(p, checks.Case{Method: method}, s.period)
			}
		}
	},
}

func (s stage) period(c *checks.Calc) {
	if s.support() == 0 {
		c.Say("no support is left")
		c.Inform()
		return
	}
	across, along, found := s.cantilevers(c)
	if !found {
		return
	}
	c.Assumed("the pier stands free: the deck does not restrain it, and the water adds no mass")
	lumps := across.lumps(s.weights(c), s.deckHeight())
	first := c.Step("Tacross", "the first mode of the cantilever on slideAcross and rockAcross", across.period(lumps), model.Time)
	second := c.Step("Talong", "the first mode of the cantilever on slideAlong and rockAlong", along.period(lumps), model.Time)
	c.Found("period", "max(Tacross, Talong)", max(first, second), model.Time)
	c.Value("periodAcross", first, model.Time)
	c.Value("periodAlong", second, model.Time)
	c.Inform()
}

// cantilevers records the springs and the shaft's stiffness, and returns the pier in its two planes.
func (s stage) cantilevers(c *checks.Calc) (across, along cantilever, found bool) {
	set, found := s.springs(c)
	if !found {
		return across, along, false
	}
	plan := sectionOf(&s.pier.Shaft)
	c.Input("Ec", s.pier.Shaft.E)
	c.Step("Iacross", "of the shaft's uncracked section", plan.inertiaAcross, "m4")
	c.Step("Ialong", "of the shaft's uncracked section", plan.inertiaAlong, "m4")
	return newCantilever(s.pier, plan.inertiaAcross, set.SlideAcross, set.RockAcross), newCantilever(s.pier, plan.inertiaAlong, set.SlideAlong, set.RockAlong), true
}

// period returns 2π √λ, where λ is the greatest eigenvalue of √M F √M for the masses M and the flexibilities F.
func (k cantilever) period(lumps []lump) float64 {
	dynamic := mat.NewSymDense(len(lumps), nil)
	for i, one := range lumps {
		for j, other := range lumps[:i+1] {
			dynamic.SetSym(i, j, math.Sqrt(one.weight*other.weight)/units.Gravity*k.flexibility(one.height, other.height))
		}
	}
	var modes mat.EigenSym
	if !modes.Factorize(dynamic, false) {
		return math.NaN()
	}
	return 2 * math.Pi * math.Sqrt(modes.RawValues()[len(lumps)-1])
}

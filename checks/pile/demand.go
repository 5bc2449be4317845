package pile

import (
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
	"github.com/geocue/geocue/internal/loading"
)

// A sense is the way in which piles are loaded: it is the sign of the force on them, positive downward.
type sense float64

const (
	compression sense = 1
	tension     sense = -1
)

// An action is one set of loads on a group, with the factors that make them worst for a sense.
type action struct {
	*group
	loads        []*model.Load
	sense        sense
	unfavourable loading.Factors
	favourable   float64
}

// actionOf records the load factors, which a method with a safety factor does not take from a factored code.
func (g *group) actionOf(c *checks.Calc, f format, combination loading.Combination, loads []*model.Load, s sense) action {
	a := action{g, loads, s, loading.Service, 1}
	if f.factored || !c.Design.Code.Factored.Value { // under asd they are 1 unless the design says otherwise
		a.unfavourable = loading.Unfavourable(c, combination.Accidental)
		if s == tension || slices.ContainsFunc(loads, a.mayHelp) {
			a.favourable = loading.Favourable(c)
		}
	}
	return a
}

// mayHelp reports whether a permanent load can lighten some pile.
func (a action) mayHelp(load *model.Load) bool {
	return load.Action.Value == model.Permanent && slices.ContainsFunc(a.centres, func(at point) bool { return a.effect(a.shareOf(at), load) < 0 })
}

// effect returns the force that an unfactored load puts on some piles.
func (g *group) effect(s share, load *model.Load) float64 {
	return s.vertical*loading.Weight(g.base(), load) + s.momentAcross*load.Moment.Across.Value + s.momentAlong*load.Moment.Along.Value
}

// factor leaves out a variable load that helps, and takes the favourable factor on a permanent one.
func (a action) factor(s share, load *model.Load) float64 {
	switch helps := float64(a.sense)*a.effect(s, load) < 0; {
	case helps && load.Action.Value == model.Variable:
		return 0
	case helps && load.Action.Value == model.Permanent:
		return a.favourable
	}
	return a.unfavourable.Of(load)
}

// relief is the upward force on the cap: the weight of the soil dug out for a box,
// or, when it pulls on the piles of a solid cap, the water's uplift.
func (a action) relief() float64 {
	switch {
	case a.Box.Value:
		return a.Profile.TotalStress(a.Depth.Value) * a.Area()
	case a.sense == tension:
		return a.Profile.PorePressure(a.Depth.Value) * a.Area()
	}
	return 0
}

// buoyancy is the water's uplift on one pile, beyond that on the cap above it.
func (a action) buoyancy() float64 {
	return (a.Profile.PorePressure(a.Tip()) - a.Profile.PorePressure(a.Depth.Value)) * a.Pile.Area()
}

// ownWeight is what one pile adds to the downward force.
func (a action) ownWeight() float64 {
	if a.sense == tension {
		return a.favourable*a.weight() - a.buoyancy()
	}
	return a.unfavourable.Permanent * a.weight()
}

// demand returns the force on some piles in the action's sense, their weight included, without recording it.
func (a action) demand(s share) float64 {
	total := s.piles*a.ownWeight() - s.vertical*a.relief()
	for _, load := range a.loads {
		total += a.factor(s, load) * a.effect(s, load)
	}
	return float64(a.sense) * total
}

// mostLoaded returns the pile with the largest demand.
func (a action) mostLoaded() point {
	worst, most := a.centres[0], a.demand(a.shareOf(a.centres[0]))
	for _, at := range a.centres[1:] {
		if demand := a.demand(a.shareOf(at)); demand > most {
			worst, most = at, demand
		}
	}
	return worst
}

// record shows the work of demand, for m piles, and returns the demand and the downward force on their heads.
// The cap and the section have been recorded.
func (a action) record(c *checks.Calc, s share) (demand, head float64) {
	head = a.recordHead(c, s)
	a.recordWeight(c)
	c.Step("m", "the number of piles checked", s.piles, model.Dimensionless)
	formula := "Qhead + m * " + c.Show(a.unfavourable.Permanent, model.Dimensionless) + " * Wp"
	if a.sense == tension {
		c.Step("Up", "the water's uplift on one pile", a.buoyancy(), model.Force)
		formula = "m * (Up - " + c.Show(a.favourable, model.Dimensionless) + " * Wp) - Qhead"
	}
	return c.Step("Q", formula, a.demand(s), model.Force), head
}

// recordHead records and returns the downward force Qhead on the heads of some piles.
func (a action) recordHead(c *checks.Calc, s share) float64 {
	total := loading.Sum(c, a.base(), a.loads, func(load *model.Load) float64 { return a.factor(s, load) })
	formula := "V * share"
	if relief := a.relief(); a.Box.Value {
		ground.Total(c, a.Profile, "pv", a.Depth.Value)
		c.Step("relief", "pv * A", relief, model.Force)
		formula = "(V - relief) * share"
	} else if relief > 0 {
		ground.Pore(c, a.Profile, "u", a.Depth.Value)
		c.Step("uplift", "u * A", relief, model.Force)
		formula = "(V - uplift) * share"
	}
	c.Step("share", "the part of a force at the centre of a rigid cap that the checked piles take", s.vertical, model.Dimensionless)
	lever := func(name string, moment, force, inertia float64) {
		if moment != 0 && force != 0 {
			c.Step("I"+name, "the sum of the squared distances from the centroid of the piles", inertia, model.Area)
			c.Step("x"+name, "the summed lever arm of the checked piles", force*inertia, model.Length)
			formula += " + M" + name + " * x" + name + " / I" + name
		}
	}
	lever("across", total.MomentAcross, s.momentAcross, a.xx)
	lever("along", total.MomentAlong, s.momentAlong, a.yy)
	head := (total.Vertical-a.relief())*s.vertical + total.MomentAcross*s.momentAcross + total.MomentAlong*s.momentAlong
	return c.Step("Qhead", formula, head, model.Force)
}

package pile

import (
	"math"
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/axial"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/loading"
)

var downdrag = &checks.Check{
	ID:    "downdrag",
	Kinds: kinds,
	Doc: "Settling ground hangs on the piles down to the neutral level, where both move together. " +
		"The largest force in a pile against its capacity, and the cap's emergence and settlement against the limit.",
	Source:  "Reséndiz and Auvinet (1973), as described by Balbuena Ponce (2019); the equations are unconfirmed",
	When:    func(p *checks.Pass) bool { return p.Structure.(*model.PileGroup).Subsidence.Given },
	WhenDoc: "with subsidence",
	Run: func(p *checks.Pass) {
		if g := groupOf(p); g.Subsidence.Given {
			p.Result(checks.Case{}, g.checkDowndrag)
		}
	},
}

// A drag is the equilibrium of the mean pile in settling ground, under service loads.
type drag struct {
	action
	resistance   axial.Resistance
	neutral      float64 // depth
	head, hanged float64 // the load on the head, and the friction above the neutral level
}

func (g *group) checkDowndrag(c *checks.Calc) {
	c.At(g.Subsidence)
	c.Unconfirmed("the neutral level is where the load and the full friction above balance the full friction below and the tip")
	g.recordCap(c)
	sinking := subsidenceOf(c, g.PileGroup)
	pile := axial.Own(c, g.PileGroup)
	pile.Added = sinking.added
	d := drag{action: action{g, loading.Lasting(g.Loads), compression, loading.Service, 1}, resistance: pile.Resistance(c)}
	var load float64
	load, d.head = d.record(c, share{piles: 1, vertical: 1 / float64(len(g.centres))})
	shaft := c.Step("Qs", "the friction on the whole shaft", d.resistance.ShaftTotal(), model.Force)
	balance := c.Step("balance", "(Qs + Qp - Q) / 2", (shaft+d.resistance.Tip-load)/2, model.Force)
	if c.Stopped() {
		return
	}
	if balance < 0 {
		c.Fail("there is no neutral level: the service load is over the pile's ultimate resistance")
		return
	}
	d.neutral = max(g.Depth.Value, min(depthOfFriction(d.resistance, balance), sinking.bottom))
	c.Found("neutralLevel", "the depth at which the friction from the head reaches the balance, but not below the tip or the settling ground", d.neutral, model.Length)
	d.hanged = c.Found("dragLoad", "the friction above the neutral level", d.resistance.ShaftAbove(d.neutral), model.Force)
	emergence, pulled := sinking.movements(c, d.neutral)
	largest := d.largestForce(c)
	c.Say("the neutral level is %s deep and the cap emerges %s", c.Show(d.neutral, model.Length), c.Show(emergence, model.Length))
	d.showAxialForce(c, d.resistance, &d.neutral, d.force)
	d.judge(c, largest, emergence, pulled)
}

// depthOfFriction returns the depth at which the friction from the head reaches a force, or else the tip's.
func depthOfFriction(r axial.Resistance, force float64) float64 {
	for _, segment := range r.Shaft {
		if force < segment.Force() {
			return segment.Top + force/segment.Friction
		}
		force -= segment.Force()
	}
	return r.Shaft[len(r.Shaft)-1].Bottom
}

// force returns the axial force at a depth. Below the neutral level, shaft and tip use the same part of their resistance.
func (d drag) force(depth float64) float64 {
	loaded := d.head + d.weight()*d.fraction(depth)
	if depth <= d.neutral {
		return loaded + d.resistance.ShaftAbove(depth)
	}
	used := (d.head + d.weight() + d.hanged) / (d.resistance.ShaftTotal() - d.hanged + d.resistance.Tip)
	return loaded + d.hanged - used*(d.resistance.ShaftAbove(depth)-d.hanged)
}

// largestForce puts the mean pile's drag on the most loaded pile, which is on the safe side.
func (d drag) largestForce(c *checks.Calc) float64 {
	head := d.demand(d.shareOf(d.mostLoaded())) - d.weight()
	c.Step("QheadMax", "the service load on the head of the most loaded pile", head, model.Force)
	largest := head + d.weight()*d.fraction(d.neutral) + d.hanged
	return c.Found("largestForce", "QheadMax + Wp * (neutralLevel - D) / Lp + dragLoad", largest, model.Force)
}

// judge keeps the worst of the emergence, the settlement and the force.
func (d drag) judge(c *checks.Calc, largest, emergence, pulled float64) {
	own := c.Step("ownSettlement", "the result of the check settlement", ownSettlement(c), model.Length)
	total := c.Found("settlement", "ownSettlement + dragSettlement", own+pulled, model.Length)
	var limit float64
	if shared := d.Checks.Settlement.Limit; shared.Given && !c.Options.Limit.Given {
		limit = c.InputOr("limit", c.Options.Limit, shared.Value, "that of the check settlement")
	} else {
		limit = loading.SettlementLimit(c, d.Adjoining.Value)
	}
	questions := 3
	if !d.Pile.Capacity.Given {
		c.Warnf(d.Pile.Capacity, "it is not given, so the largest force under downdrag is shown but not checked")
		questions = 2
	}
	c.Worst(questions, func(i int, c *checks.Calc) {
		switch i {
		case 0:
			c.Say("emergence governs")
			c.Compare(emergence, limit, model.Length)
		case 1:
			c.Say("settlement governs")
			c.Compare(total, limit, model.Length)
		default:
			c.Say("the force in the pile governs")
			factors := loading.Unfavourable(c, false)
			force := c.Step("Nu", "max(FcPermanent, FcVariable) * largestForce", max(factors.Permanent, factors.Variable)*largest, model.Force)
			c.Compare(force, c.Input("capacity", d.Pile.Capacity), model.Force)
		}
	})
}

// ownSettlement returns the largest settlement that a governing method found under the group's own load.
func ownSettlement(c *checks.Calc) float64 {
	results := slices.DeleteFunc(slices.Clone(c.Earlier()), func(r checks.Result) bool { return r.Check != settlement.ID || r.Compared })
	largest := 0.0
	for _, result := range results {
		found, ok := result.Values.Get("settlement")
		if !ok {
			c.Errorf(c.Options, "it needs the result of the check settlement, which could not run")
			return math.NaN()
		}
		largest = max(largest, found)
	}
	return largest
}

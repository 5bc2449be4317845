package numeric

import (
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/fem"
	"github.com/geocue/geocue/internal/ground"
	"github.com/geocue/geocue/internal/loading"
)

var bearing = &checks.Check{
	ID: "fem-bearing", Kinds: everyKind, Slow: true, WhenDoc: "with `collapse` in an analysis",
	When: func(p *checks.Pass) bool {
		return slices.ContainsFunc(p.Structure.Base().Analyses, func(a *model.Analysis) bool { return a.Collapse.Asked() })
	},
	Doc:    "The pressure at which the ground fails when the loads are raised together. A foundation takes the code's factors for bearing; other loads take a safety factor.",
	Source: "verified against Prandtl (1921) and Cox (1962)",
	Run: func(p *checks.Pass) {
		eachPhase(p, func(*plan) bool { return true }, func(r reading) {
			if len(r.problem.Stages[r.last].Collapse) > 0 {
				r.result("", r.bearing)
			}
		})
	},
}

func (r reading) bearing(c *checks.Calc) {
	c.At(r.options.Collapse)
	if r.state == nil {
		r.bearingShortOfService(c)
		return
	}
	limit := r.Stages[r.last].Collapse
	if !r.failureFound(c, limit, "Loading to collapse", "Multiple of the service loads") {
		return
	}
	factor := c.Found("loadFactor", "the multiple of the service loads at failure", limit.Factor, model.Dimensionless)
	if r.foundation != nil {
		r.foundationBearing(c, factor*r.pressureAfter(r.last))
		return
	}
	largest := 0.0
	for _, load := range r.problem.Stages[r.last].Collapse {
		largest = max(largest, r.pressures[load])
	}
	if largest > 0 {
		c.Found("ultimate", "the largest pressure, at failure", factor*largest, model.Stress)
	}
	c.Safety(factor, c.InputOr("FSrequired", c.Options.SafetyFactor, 3, "as for bearing"))
}

// bearingShortOfService reports a foundation that fails before it carries its loads.
func (r reading) bearingShortOfService(c *checks.Calc) {
	i := slices.IndexFunc(r.Stages, func(s fem.StageResult) bool { return s.Outcome == fem.Collapsed })
	if f := r.foundation; f != nil && i >= 0 && len(r.problem.Stages[i].Add.Loads) > 0 {
		before := r.pressureAfter(i - 1)
		if len(r.problem.Stages[i].Remove.Regions) > 0 {
			before = f.Profile.TotalStress(f.depth)
		}
		if after := r.pressureAfter(i); after > before {
			r.foundationBearing(c, mix(before, after, r.Stages[i].Reached))
		}
	}
	r.unreached(c)
}

// foundationBearing judges the pressure at which the model fails.
func (r reading) foundationBearing(c *checks.Calc, atFailure float64) {
	f := r.foundation
	if atFailure <= 0 {
		c.Errorf(r.options.Collapse, "the loads do not press on the ground, so raising them finds no bearing capacity")
		return
	}
	if f.pileArea > 0 {
		r.pileBearing(c, atFailure)
		return
	}
	pv := ground.Total(c, f.Profile, "pv", f.depth)
	ultimate := c.Step("qModel", "the mean pressure at failure, from the analysis", atFailure/f.share, model.Stress)
	formula := "qModel"
	if f.shapeFactor < 1 && ultimate > pv {
		c.Assumed("on frictional soil a strip can overstate a finite base, so its net capacity takes Vesić's factor 1 - 0.4 B/L")
		ultimate, formula = pv+c.Step("sGamma", "Vesić's shape factor", f.shapeFactor, model.Dimensionless)*(ultimate-pv), "pv + sGamma * (qModel - pv)"
	}
	if f.bare {
		c.Warnf(r.options.Collapse, "near the surface of cohesionless soil the mesh overstates the capacity, by up to a tenth")
	}
	c.Found("ultimate", formula, ultimate, model.Stress)
	if hand, ok := r.beside("bearing", ""); ok {
		if value, has := hand.Values.Get("ultimate"); has {
			showHand(c, hand, value, model.Stress)
		} else if hand.Capacity != nil {
			c.Say("bearing by %s gives a capacity of %s", hand.Method, c.Show(hand.Capacity.Value, hand.Capacity.Unit))
		}
	}
	demand := r.demand(c) / f.base.Area
	c.Step("q", "V / A", demand, model.Stress)
	if !c.Design.Code.Factored.Value {
		c.Ratio(ultimate, demand, r.requiredBearing(c, "bearing"), model.Stress)
		return
	}
	factor := r.resistanceFactor(c)
	if c.Design.Code.NTC() {
		c.Compare(demand, c.Step("capacity", "min(ultimate, FR * (ultimate - pv) + pv)", min(ultimate, factor*(ultimate-pv)+pv), model.Stress), model.Stress)
	} else {
		c.Compare(demand, c.Step("capacity", "FR * ultimate", factor*ultimate, model.Stress), model.Stress)
	}
}

// demand records the foundation's vertical load with the code's factors. Loads of later stages are left out.
func (r reading) demand(c *checks.Calc) float64 {
	f := r.foundation
	_, _, area := loading.Units(f.base.Strip)
	c.Step("A", "the area of the base", f.base.Area, area)
	var loads []*model.Load
	for _, i := range r.loadsAfter(r.last) {
		if load, ok := r.blame[part{fem.KindLoad, i}].(*model.Load); ok && !slices.Contains(loads, load) {
			loads = append(loads, load)
		}
	}
	return loading.Vertical(c, "V", f.base, loads, loading.Unfavourable(c, false).Of)
}

// requiredBearing returns this check's safety factor, or else that of a hand check, or the code's.
func (r reading) requiredBearing(c *checks.Calc, hand string) float64 {
	own := c.Options.SafetyFactor
	if other := r.foundation.Options(hand).SafetyFactor; !own.Given && other.Given {
		own = other
	}
	return c.Provision("FSrequired", c.Design.Code.Safety.Bearing, own)
}

// resistanceFactor returns this check's factor, or else the one that the hand check took, or the code's.
func (r reading) resistanceFactor(c *checks.Calc) float64 {
	if hand, ok := r.beside("bearing", ""); ok && !c.Options.ResistanceFactor.Given {
		if i := slices.IndexFunc(hand.Steps, func(s checks.Step) bool { return s.Symbol == "FR" }); i >= 0 {
			return c.Step("FR", "as in the check bearing", hand.Steps[i].Value, model.Dimensionless)
		}
	}
	code := c.Design.Code.Resistance.Bearing
	if c.Design.Code.NTC() && loading.InZoneI(c) {
		code = c.Design.Code.Resistance.BearingReduced
	}
	return c.Provision("FR", code, c.Options.ResistanceFactor)
}

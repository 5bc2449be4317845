package bridge

import (
	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/shallow"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/loading"
)

var overturning = &checks.Check{
	ID: "overturning", Kinds: piers,
	Doc:    "The buoyant weight against the moment of stream, wind and undermining, on the support that is left.",
	Source: "statics",
	Run: func(p *checks.Pass) {
		for _, s := range stagesOf(pierOf(p)) {
			s.eachCombination(p, checks.Case{}, shallow.Overturning)
		}
	},
}

var sliding = &checks.Check{
	ID: "sliding", Kinds: piers,
	Doc:    "The stream and the wind against the friction or adhesion of the support that is left, with buoyancy.",
	Source: "statics",
	Run: func(p *checks.Pass) {
		for _, s := range stagesOf(pierOf(p)) {
			s.eachCombination(p, checks.Case{}, func(c *checks.Calc, base shallow.Base, loads shallow.Loads) {
				shallow.Sliding(c, base, loads, &s.pier.Checks.Sliding)
			})
		}
	},
}

var bearing = &checks.Check{
	ID: "bearing", Kinds: piers,
	Doc:     "The soil under the support that is left, with the overburden of the scoured bed.",
	Methods: shallow.BearingMethods,
	Run: func(p *checks.Pass) {
		for _, s := range stagesOf(pierOf(p)) {
			for _, method := range p.Methods(shallow.DefaultBearingMethod(&p.Design.Code)) {
				s.eachCombination(p, checks.Case{Method: method}, func(c *checks.Calc, base shallow.Base, loads shallow.Loads) {
					shallow.Bearing(c, base, unfactorBuoyancy(c, loads), &s.pier.Checks.Bearing)
				})
			}
		}
	},
}

var bearingBelow = &checks.Check{
	ID: "bearing-below", Kinds: piers,
	Doc:     "Each clay or silt that is weaker than a layer between it and the base, under the net load spread 2:1 from the support that is left.",
	Source:  "NTC Foundations",
	When:    func(p *checks.Pass) bool { return len(weakerLayers(pierOf(p))) > 0 },
	WhenDoc: "with such a layer",
	Run: func(p *checks.Pass) {
		pier := pierOf(p)
		layers := weakerLayers(pier)
		if len(layers) == 0 {
			p.Result(checks.Case{}, func(c *checks.Calc) { c.NotNeeded("no clay or silt below the base is weaker") })
		}
		for _, s := range stagesOf(pier) {
			for _, layer := range layers {
				s.eachCombination(p, checks.Case{Part: pier.Profile.PartName(layer)}, func(c *checks.Calc, base shallow.Base, loads shallow.Loads) {
					shallow.BearingBelow(c, base, unfactorBuoyancy(c, loads), base.Profile.LayerAt(layer.Top-s.exposed()))
				})
			}
		}
	},
}

func weakerLayers(pier *model.BridgePier) []*model.Layer {
	return shallow.Base{Profile: pier.Profile, Depth: pier.Footing.Depth.Value}.WeakerLayers()
}

// eachCombination makes a result for each combination, from the worst of its situations.
func (s stage) eachCombination(p *checks.Pass, at checks.Case, work func(*checks.Calc, shallow.Base, shallow.Loads)) {
	for _, combination := range combinations(p) {
		at.Combination = combination.Name
		s.result(p, at, func(c *checks.Calc) {
			if !s.supported(c) {
				return
			}
			c.Notef("depths run from the scoured bed, and the water above it counts as buoyancy")
			s.worst(c, combination, func(c *checks.Calc, now situation, loads []*model.Load) {
				base := shallow.Base{Profile: s.ground(now.level), Shape: model.Rectangle, Width: s.pier.Footing.Width.Value, Length: s.support(), Depth: s.embedment()}
				work(c, base, shallow.Loads{List: loads, Accidental: combination.Accidental})
			})
		})
	}
}

// unfactorBuoyancy divides the buoyancy by its load factor, which must not add to a load that relieves the soil.
func unfactorBuoyancy(c *checks.Calc, loads shallow.Loads) shallow.Loads {
	for _, load := range loads.List {
		if load.Name != buoyancyLoad {
			continue
		}
		if factor := loading.Unfavourable(c, loads.Accidental).Permanent; factor > 1 {
			c.Notef("the buoyancy is entered over its load factor, so that it counts only once")
			load.Vertical.Value /= factor
			load.Moment.Along.Value /= factor
		}
	}
	return loads
}

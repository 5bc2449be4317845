// Package pile checks groups of piles under a rigid cap: their capacity, their settlement and the drag of settling ground.
package pile

import (
	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/quake"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/loading"
)

// Checks lists the checks of a pile group, in the order in which they run.
var Checks = []*checks.Check{capacity, block, subgroup, punching, lateral, bearing, settlement, downdrag}

var kinds = []string{"pileGroup"}

const ntcSource = "NTC Foundations 2017, as given by Balbuena Ponce (2019)"

// A group is a pile group with its plan worked out.
type group struct {
	*model.PileGroup
	plan
}

func groupOf(p *checks.Pass) *group {
	type key struct{}
	return checks.Shared(p, key{}, func() *group {
		g := p.Structure.(*model.PileGroup)
		return &group{g, newPlan(g.Layout.Centres())}
	})
}

// combinations returns the load combinations of every check of the group's strength.
func (g *group) combinations(p *checks.Pass) []loading.Combination {
	return quake.Combinations(p, g.Loads)
}

func (g *group) base() loading.Base { return loading.Base{Area: g.Area()} }

// recordCap records the cap's area A and the number of piles n.
func (g *group) recordCap(c *checks.Calc) {
	c.Step("A", "B * L", c.Input("B", g.Width)*c.Input("L", g.Length), model.Area)
	if !g.Layout.Given {
		c.Assumed("%s is one pile, at the centre", g.Layout.Path)
	}
	c.Step("n", "the number of piles", float64(len(g.centres)), model.Dimensionless)
}

// recordWeight records and returns the weight Wp of one pile. The section has been recorded.
func (g *group) recordWeight(c *checks.Calc) float64 {
	unitWeight := c.InputOr("gammaPile", g.Pile.UnitWeight, concrete, "reinforced concrete")
	return c.Step("Wp", "gammaPile * Ap * Lp", unitWeight*g.Pile.Area()*g.Pile.Length.Value, model.Force)
}

// concrete is the default unit weight of a pile.
const concrete = 24.0

func (g *group) weight() float64 {
	return g.Pile.UnitWeight.Or(concrete) * g.Pile.Area() * g.Pile.Length.Value
}

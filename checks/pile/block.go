package pile

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/axial"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
)

var blockMethods = []checks.Method{{
	Name: axial.NTC, Doc: "the envelope's perimeter times the mean cu and the length, plus the sum of the tips", Source: ntcSource,
}}

var block = &checks.Check{
	ID:      "pile-block",
	Kinds:   kinds,
	Doc:     "The load on the whole group against the friction around its envelope and the sum of its tips.",
	Methods: blockMethods,
	Run:     func(p *checks.Pass) { checkBlocks(p, []subset{groupOf(p).whole()}) },
}

var subgroup = &checks.Check{
	ID:      "pile-subgroup",
	Kinds:   kinds,
	Doc:     "The same as pile-block, for the worst row or block of neighbouring rows, in either direction.",
	Methods: blockMethods,
	Run:     func(p *checks.Pass) { checkBlocks(p, groupOf(p).subgroups()) },
}

// A subset is piles that may fail together, with the soil between them.
type subset struct {
	share
	girth       float64 // around their centres
	direction   string  // in which the rows are counted; empty for the whole group
	first, last int     // rows, from 1
}

func (g *group) whole() subset {
	return subset{share: share{piles: float64(len(g.centres)), vertical: 1}, girth: girth(hull(g.centres))}
}

// subgroups returns every run of neighbouring rows but the whole. A single pile is its own subgroup.
func (g *group) subgroups() []subset {
	found := slices.Concat(
		g.runsOfRows("across", func(at point) float64 { return at.Across }),
		g.runsOfRows("along", func(at point) float64 { return at.Along }),
	)
	if len(found) == 0 {
		return []subset{g.whole()}
	}
	return found
}

func (g *group) runsOfRows(direction string, coordinate func(point) float64) []subset {
	all := rows(g.centres, g.Pile.Width.Value, coordinate)
	shares, ends := make([]share, len(all)), make([][]point, len(all))
	for i, row := range all {
		for _, at := range row {
			shares[i] = shares[i].plus(g.shareOf(at))
		}
		ends[i] = hull(row)
	}
	var runs []subset
	for first := range all {
		var total share
		var corners []point
		for last := first; last < len(all) && last-first+1 < len(all); last++ {
			total, corners = total.plus(shares[last]), hull(append(corners, ends[last]...))
			runs = append(runs, subset{total, girth(corners), direction, first + 1, last + 1})
		}
	}
	return runs
}

func (s subset) perimeter(g *group) float64 { return s.girth + 4*g.Pile.Width.Value }

func (s subset) describe() string {
	if s.first == s.last {
		return fmt.Sprintf("row %d, counted %s", s.first, s.direction)
	}
	return fmt.Sprintf("rows %d to %d, counted %s", s.first, s.last, s.direction)
}

func checkBlocks(p *checks.Pass, subsets []subset) {
	g, f := groupOf(p), formatOf(&p.Design.Code, axial.NTC)
	methods := p.Methods(axial.NTC)
	for _, combination := range g.combinations(p) {
		p.Result(checks.Case{Method: axial.NTC, Combination: combination.Name}, func(c *checks.Calc) {
			warnOfIdleFactor(c, methods)
			g.recordCap(c)
			axial.Section(c, g.PileGroup)
			friction := g.envelopeFriction(c)
			eachSense(c, combination.Alternatives, func(c *checks.Calc, loads []*model.Load, s sense) {
				checkWorstBlock(c, f, g.actionOf(c, f, combination, loads, s), subsets, friction)
			})
		})
	}
}

// envelopeFriction records and returns the friction on each metre of the envelope's perimeter, where soil slides on soil:
// the mean cu over the whole length. Only where no layer has a cu does it take β p'v, as a shaft does.
func (g *group) envelopeFriction(c *checks.Calc) float64 {
	parts, length := g.Profile.Between(g.Depth.Value, g.Tip()), g.Pile.Length.Value
	if slices.ContainsFunc(parts, func(part model.Slice) bool { return !envelopeStrength.Omits(part.Soil) }) {
		mean := ground.Mean(c, g.Profile, "fMean", envelopeStrength, g.Depth.Value, g.Tip())
		for _, part := range parts {
			if envelopeStrength.Omits(part.Soil) && axial.Beta(part.Middle())*g.Profile.EffectiveStress(part.Middle()) < mean {
				c.Warnf(g.Pile.Length, "the envelope takes the mean cu along %s too, which is more than the friction of that layer", part.Soil.Name)
			}
		}
		return mean * length
	}
	c.Notef("no layer along the piles has a cu, so the envelope takes beta p'v, as a shaft does")
	var terms []string
	total := 0.0
	for _, part := range parts {
		total += axial.Pile{PileGroup: g.PileGroup, Method: axial.NTC}.Friction(c, part) * part.Thickness()
		terms = append(terms, ground.LayerSymbol("f", g.Profile, part.Layer)+" * "+axial.Thickness(c, part))
	}
	return c.Step("fMean", "("+strings.Join(terms, " + ")+") / Lp", total/length, model.Stress) * length
}

// envelopeStrength is cu, which a rock that acts as sand may lack too.
var envelopeStrength = ground.Parameter{Symbol: "cu", Of: ground.Cu.Of, Gradient: ground.Cu.Gradient, Optional: axial.Drained}

// recordShaft records and returns the friction around some piles, from the design friction on a metre of their envelope.
func (s subset) recordShaft(c *checks.Calc, g *group, friction float64) float64 {
	c.Step("girth", "the length around the centres of the checked piles", s.girth, model.Length)
	perimeter := c.Found("envelope", "girth + 4 * d", s.perimeter(g), model.Length)
	return c.Found("shaft", "envelope * FRshaft * fMean * Lp", perimeter*friction, model.Force)
}

func checkWorstBlock(c *checks.Calc, f format, a action, subsets []subset, friction float64) {
	var factor, tip float64
	formula := "shaft"
	if a.sense == compression {
		factor = f.resistanceFactor(c, "FRshaft", c.Design.Code.Resistance.PileShaft)
		net, gross := axial.Pile{PileGroup: a.PileGroup, Method: axial.NTC}.TipResistance(c)
		tip, formula = f.tip(c, a.group, net, gross), "shaft + m * tip"
		a.warnOfUnknownClay(c)
	} else {
		factor = f.resistanceFactor(c, "FRshaft", c.Design.Code.Resistance.PileTension)
	}
	worst, most := subsets[0], math.Inf(-1)
	for _, s := range subsets {
		if used := a.demand(s.share) / (factor*friction*s.perimeter(a.group) + s.piles*tip); used > most {
			worst, most = s, used
		}
	}
	if a.sense == tension && a.demand(worst.share) <= 0 {
		c.NotNeeded(noTension)
		return
	}
	demand, _ := a.record(c, worst.share)
	shaft := worst.recordShaft(c, a.group, factor*friction)
	c.Value("piles", worst.piles, model.Dimensionless)
	if worst.direction != "" {
		c.Say("%s", worst.describe())
	}
	if a.sense == tension {
		c.Say("in tension")
	}
	f.verdict(c, demand, c.Step("R", formula, shaft+worst.piles*tip, model.Force), model.Force)
}

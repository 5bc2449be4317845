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
	Name: axial.NTC, Doc: "the envelope's perimeter times the full cu in clay and beta p'v in sand, plus the sum of the tips", Source: ntcSource,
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
	for _, combination := range g.combinations() {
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

// envelopeFriction records and returns the friction on each metre of the envelope's perimeter. There soil slides on soil.
func (g *group) envelopeFriction(c *checks.Calc) float64 {
	var terms []string
	total := 0.0
	for _, part := range g.Profile.Between(g.Depth.Value, g.Tip()) {
		pile := axial.Pile{PileGroup: g.PileGroup, Method: axial.Tamez} // which takes the full cu
		if axial.Drained(part.Soil) {
			pile.Method = axial.NTC
			c.Notef("%s is left out of the mean cu: along it the envelope takes beta p'v, as a shaft does", part.Soil.Name)
		}
		total += pile.Friction(c, part) * part.Thickness()
		terms = append(terms, ground.LayerSymbol("f", g.Profile, part.Layer)+" * "+axial.Thickness(c, part))
	}
	length := g.Pile.Length.Value
	return c.Step("fMean", "("+strings.Join(terms, " + ")+") / Lp", total/length, model.Stress) * length
}

func checkWorstBlock(c *checks.Calc, f format, a action, subsets []subset, friction float64) {
	var factor, tip float64
	formula := "shaft"
	if a.sense == compression {
		factor = f.resistanceFactor(c, "FRshaft", c.Design.Code.Resistance.PileShaft)
		net, gross := axial.Pile{PileGroup: a.PileGroup, Method: axial.NTC}.TipResistance(c)
		tip, formula = f.tip(c, a.group, net, gross), "shaft + m * tip"
		a.warnOfWeakLayerUnderBlock(c, net)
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
	c.Step("girth", "the length around the centres of the checked piles", worst.girth, model.Length)
	perimeter := c.Found("envelope", "girth + 4 * d", worst.perimeter(a.group), model.Length)
	shaft := c.Found("shaft", "envelope * FRshaft * fMean * Lp", perimeter*factor*friction, model.Force)
	c.Value("piles", worst.piles, model.Dimensionless)
	if worst.direction != "" {
		c.Say("%s", worst.describe())
	}
	if a.sense == tension {
		c.Say("in tension")
	}
	f.verdict(c, demand, c.Step("R", formula, shaft+worst.piles*tip, model.Force))
}

// warnOfWeakLayerUnderBlock warns of a layer, within the envelope's width of the tips, that cannot carry them all spread 2:1.
func (g *group) warnOfWeakLayerUnderBlock(c *checks.Calc, netTip float64) {
	width, length := envelope(g.centres, g.Pile.Width.Value)
	for i, part := range g.Profile.Between(g.Tip(), g.Tip()+width) {
		below := part.Top - g.Tip()
		if i > 0 && axial.RoughBearing(g.Profile, part)*(width+below)*(length+below) < netTip*float64(len(g.centres)) {
			c.Warnf(g.Pile.Length, "the weaker layer %s, %s under the tips, carries less than the sum of the tips: the block may punch into it",
				part.Soil.Name, c.Show(below, model.Length))
		}
	}
}

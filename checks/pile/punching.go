package pile

import (
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/axial"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
)

var punching = &checks.Check{
	ID:    "pile-punching",
	Kinds: kinds,
	Doc: "The most loaded pile, and the whole group, against punching into a weaker layer under the tips. " +
		"It looks ten pile widths down, or the width of the group if that is more.",
	Source:  "Meyerhof (1976), unconfirmed",
	When:    func(p *checks.Pass) bool { return len(groupOf(p).weakerLayers()) > 0 },
	WhenDoc: "with such a layer",
	Run: func(p *checks.Pass) {
		g := groupOf(p)
		layers := g.weakerLayers()
		if len(layers) == 0 {
			p.Result(checks.Case{}, func(c *checks.Calc) { c.NotNeeded("no layer close under the tips is weaker") })
			return
		}
		for _, combination := range g.combinations(p) {
			p.Result(checks.Case{Combination: combination.Name}, func(c *checks.Calc) {
				g.recordCap(c)
				pile := axial.Own(c, g.PileGroup)
				warnOfIdleFactor(c, []string{pile.Method})
				k := punch{format: formatOf(&p.Design.Code, pile.Method), ultimate: pile.Resistance(c)}
				k.tip = k.format.tip(c, g, k.ultimate.NetTip, k.ultimate.Tip)
				c.Worst(len(combination.Alternatives), func(i int, c *checks.Calc) {
					k.action = g.actionOf(c, k.format, combination, combination.Alternatives[i], compression)
					c.Worst(len(layers), func(i int, c *checks.Calc) { k.into(c, layers[i]) })
				})
			})
		}
	},
}

// tipReach is how many pile widths under a tip a weaker layer still lowers its resistance.
const tipReach = 10

// layersUnder returns the layers below the one that the tips bear on, as far down as one pile or the group feels them.
func (g *group) layersUnder() (bearing model.Slice, under []model.Slice) {
	width, _ := envelope(g.centres, g.Pile.Width.Value)
	parts := g.Profile.Between(g.Tip(), g.Tip()+max(width, tipReach*g.Pile.Width.Value))
	if len(parts) == 0 {
		return bearing, nil
	}
	return parts[0], parts[1:]
}

func (g *group) withinTipReach(part model.Slice) bool {
	return part.Top < g.Tip()+tipReach*g.Pile.Width.Value
}

// weakerLayers counts a clay of unknown strength among them if it is close, so that leaving cu out cannot hide it.
func (g *group) weakerLayers() []model.Slice {
	bearing, under := g.layersUnder()
	return slices.DeleteFunc(under, func(part model.Slice) bool {
		unknown := part.Soil.Cohesive() && !part.Soil.Cu.Given && g.withinTipReach(part)
		return !unknown && !axial.Weaker(g.Profile, part, bearing)
	})
}

// warnOfUnknownClay speaks of a clay further down that pile-punching cannot judge.
func (g *group) warnOfUnknownClay(c *checks.Calc) {
	_, under := g.layersUnder()
	for _, part := range under {
		if part.Soil.Cohesive() && !part.Soil.Cu.Given && !g.withinTipReach(part) {
			c.Warnf(part.Soil.Cu, "it is not given, so the group is not checked against punching into this layer")
		}
	}
}

// A punch is a group's loads and the resistance of its piles, before a weaker layer lowers that of the tips.
type punch struct {
	action
	format   format
	ultimate axial.Resistance
	tip      float64 // the design resistance of one, recorded as tip
}

// into keeps the worse of one pile and the block.
func (k punch) into(c *checks.Calc, part model.Slice) {
	c.Unconfirmed("a tip's resistance falls linearly to that of a weaker layer over the last ten widths, and the block spreads 2:1 onto it")
	cover := c.Found("cover", "from the tips to the top of "+part.Soil.Name, part.Top-k.Tip(), model.Length)
	weak := k.weakBearing(c, part)
	overburden := k.ultimate.Tip - k.ultimate.NetTip
	c.Worst(2, func(i int, c *checks.Calc) {
		if i == 0 {
			k.onePile(c, part, cover, weak*k.Pile.Area()+overburden)
		} else {
			k.block(c, part, cover, weak, overburden)
		}
	})
}

// weakBearing records and returns the net design stress that a layer bears at its top: p'v Nq in sand, and in clay
// 7 cu, which is the NTC's factor for a tip and less than its factor for any deep base.
func (k punch) weakBearing(c *checks.Calc, part model.Slice) float64 {
	soil := part.Soil
	var ultimate float64
	if axial.Drained(soil) {
		c.Input(ground.Of("phi", soil), soil.Phi)
		ultimate = c.Step("qWeak", "the effective stress at its top times Berezantzev's Nq", axial.RoughBearing(k.Profile, part), model.Stress)
	} else {
		ultimate = c.Step("qWeak", "7 * "+ground.Of("cu", soil), 7*ground.Cu.At(c, part.Layer, part.Top), model.Stress)
	}
	return k.format.resistanceFactor(c, "FRweak", tipFactor(&c.Design.Code, soil)) * ultimate
}

func (k punch) onePile(c *checks.Calc, part model.Slice, cover, weakTip float64) {
	c.Say("one pile, into %s", part.Soil.Name)
	demand, _ := k.record(c, k.shareOf(k.mostLoaded()))
	shaft := designShaft(c, k.format, k.action, k.ultimate).ShaftTotal()
	weakTip = c.Step("tipWeak", "min(tip, FRweak * qWeak * Ap + (Qp - QpNet))", min(k.tip, weakTip), model.Force)
	left := weakTip + (k.tip-weakTip)*min(1, cover/(tipReach*k.Pile.Width.Value))
	c.Found("tipLeft", "tipWeak + (tip - tipWeak) * min(1, cover / (10 * d))", left, model.Force)
	k.format.verdict(c, demand, c.Step("R", "shaft + tipLeft", shaft+left, model.Force), model.Force)
}

func (k punch) block(c *checks.Calc, part model.Slice, cover, weak, overburden float64) {
	c.Say("the block, into %s", part.Soil.Name)
	whole := k.whole()
	demand, _ := k.record(c, whole.share)
	friction := k.envelopeFriction(c) * k.format.resistanceFactor(c, "FRshaft", c.Design.Code.Resistance.PileShaft)
	shaft := whole.recordShaft(c, k.group, friction)
	width, length := envelope(k.centres, k.Pile.Width.Value)
	c.Step("Bblock", "the shorter side of the envelope of the piles", width, model.Length)
	c.Step("Lblock", "its longer side", length, model.Length)
	base := weak*(width+cover)*(length+cover) + whole.piles*overburden
	c.Found("base", "FRweak * qWeak * (Bblock + cover) * (Lblock + cover) + m * (Qp - QpNet)", base, model.Force)
	k.format.verdict(c, demand, c.Step("R", "shaft + base", shaft+base, model.Force), model.Force)
}

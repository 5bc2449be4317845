package bridge

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/springs"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/loading"
)

var drift = &checks.Check{
	ID: "drift", Kinds: piers,
	Doc: "The sway of the shaft's top over its height above the base, under the service loads, against 0.006. " +
		"It counts the tilt on the springs, the shaft's bending, and the weight's own moment on a leaning pier.",
	Methods: springs.Methods,
	Run: func(p *checks.Pass) {
		static := loading.Combinations(pierOf(p).Loads)[0]
		for _, s := range stagesOf(pierOf(p)) {
			for _, method := range springMethods(p) {
				s.result(p, checks.Case{Method: method}, func(c *checks.Calc) {
					if !s.supported(c) {
						return
					}
					if across, along, found := s.cantilevers(c); found {
						s.worst(c, static, func(c *checks.Calc, _ situation, loads []*model.Load) { s.drift(c, across, along, loads) })
					}
				})
			}
		}
	},
}

func (s stage) drift(c *checks.Calc, across, along cantilever, loads []*model.Load) {
	width, length := s.pier.Footing.Width.Value, s.support()
	base := loading.Base{Area: c.Step("A", "width * length", width*length, model.Area)}
	total := loading.Sum(c, base, loads, loading.Service.Of)
	offAcross, offAlong := math.Abs(total.MomentAcross)/width, math.Abs(total.MomentAlong)/length
	if 2*max(offAcross, offAlong) >= total.Vertical {
		c.Fail("the resultant falls outside the support")
		return
	}
	if 6*(offAcross+offAlong) > total.Vertical {
		c.Warnf(c.Options, "the springs hold for a base in full contact, with the resultant in its middle third; where it is not, the true drift is greater")
	}
	height := c.Step("h", "Df + hs", along.top, model.Length)
	first := s.sway(c, "across", across, loads, total.MomentAcross, func(p model.Plan) float64 { return p.Across.Value })
	second := s.sway(c, "along", along, loads, total.MomentAlong, func(p model.Plan) float64 { return p.Along.Value })
	if math.IsInf(first+second, 0) {
		c.Fail("the pier buckles on its springs under its own weight")
		return
	}
	top := c.Found("sway", "sqrt(sway[across]^2 + sway[along]^2)", math.Hypot(first, second), model.Length)
	c.Compare(c.Found("drift", "sway / h", top/height, model.Dimensionless), c.InputOr("limit", c.Options.Limit, 0.006, ""), model.Dimensionless)
}

// sway records the movement of the shaft's top from its base in one plane, amplified by 1 / (1 − P/Pcr).
// Pcr is by Southwell's sum of the flexibilities in rocking and in bending. The sway is infinite if the pier buckles.
func (s stage) sway(c *checks.Calc, plane string, k cantilever, loads []*model.Load, moment float64, of func(model.Plan) float64) float64 {
	var bent, carried float64
	for _, load := range loads {
		switch force := of(load.Horizontal); load.Name {
		case streamLoad: // all on the shaft, by Simpson's rule over the depth of the flow
			depth := s.pier.River.Depth.Value
			bent += force * (4*k.flexure(k.top, k.foot+depth/2) + k.flexure(k.top, k.foot+depth)) / 6
		case ownLoad, buoyancyLoad:
		default: // the wind and any further load come down from the deck
			bent += force * k.flexure(k.top, s.deckHeight())
			carried += max(0, loading.Weight(loading.Base{Area: s.pier.Footing.Width.Value * s.support()}, load))
		}
	}
	w := s.ownWeights()
	w.deck += carried
	var softening float64
	for _, part := range k.lumps(w, s.deckHeight()) {
		above := max(0, part.height-k.foot)
		softening += part.weight * (part.height/k.rock + 4*above*above/(math.Pi*math.Pi*k.bending))
	}
	if softening >= 1 {
		return math.Inf(1)
	}
	tag := "[" + plane + "]"
	tilt := c.Step("tilt"+tag, "the moment at the base over the rocking spring", moment/k.rock, model.Dimensionless)
	c.Step("bent"+tag, "the shaft's bending and shear", bent, model.Length)
	c.Step("softening"+tag, "the weight over the load that buckles the pier on its spring", softening, model.Dimensionless)
	return c.Step("sway"+tag, "(tilt"+tag+" * h + bent"+tag+") / (1 - softening"+tag+")", (tilt*k.top+bent)/(1-softening), model.Length)
}

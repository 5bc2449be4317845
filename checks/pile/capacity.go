package pile

import (
	"math"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/axial"
	"github.com/geocue/geocue/eval/model"
)

var capacity = &checks.Check{
	ID:    "pile-capacity",
	Kinds: kinds,
	Doc:   "The load on the most loaded pile against its shaft and its tip, and the pull on any pile in tension against its shaft.",
	Methods: []checks.Method{
		{Name: axial.NTC, Doc: "alpha cu with alpha = 0.5 sqrt(p'v / cu) in clay, beta p'v in sand; cu Nc + pv or p'v Nq + pv at the tip", Source: ntcSource},
		{Name: axial.Alpha, Doc: "alpha cu with a given alpha or one from cu / p'v; beta p'v in sand; Skempton's Nc at the tip", Source: "Randolph and Murphy (1985), unconfirmed"},
		{Name: axial.Tamez, Doc: "the full cu in clay; K p'v tan phi in sand, held below a critical depth", Source: "Tamez (2001), as given by Martínez Hernández (2013)"},
	},
	Run: func(p *checks.Pass) {
		g := groupOf(p)
		methods := p.Methods(axial.DefaultMethod(&p.Design.Code))
		for _, combination := range g.combinations(p) {
			for _, method := range methods {
				p.Result(checks.Case{Method: method, Combination: combination.Name}, func(c *checks.Calc) {
					warnOfIdleFactor(c, methods)
					f := formatOf(&p.Design.Code, method)
					g.recordCap(c)
					resistance := axial.Pile{PileGroup: g.PileGroup, Method: method}.Resistance(c)
					eachSense(c, combination.Alternatives, func(c *checks.Calc, loads []*model.Load, s sense) {
						checkPile(c, f, g.actionOf(c, f, combination, loads, s), resistance)
					})
				})
			}
		}
	},
}

func checkPile(c *checks.Calc, f format, a action, ultimate axial.Resistance) {
	at := a.mostLoaded()
	own := a.shareOf(at)
	if a.sense == tension && a.demand(own) <= 0 {
		c.NotNeeded(noTension)
		return
	}
	demand, head := a.record(c, own)
	design := designShaft(c, f, a, ultimate)
	resistance, formula := design.ShaftTotal(), "shaft"
	if a.sense == compression {
		resistance, formula = resistance+f.tip(c, a.group, ultimate.NetTip, ultimate.Tip), "shaft + tip"
	} else {
		c.Say("in tension")
	}
	f.verdict(c, demand, c.Step("R", formula, resistance, model.Force), model.Force)
	if given := a.Pile.Capacity; given.Given && math.Abs(head) > c.Input("capacity", given) {
		c.Fail("the force on the head, %s, is over the capacity of the section", c.Show(math.Abs(head), model.Force))
	}
	if c.Stopped() {
		return
	}
	if a.demand(a.shareOf(a.centroid)) < demand-1e-9*math.Abs(demand) {
		c.Notef("the pile that governs stands %s across and %s along from the centre", c.Show(at.Across, model.Length), c.Show(at.Along, model.Length))
		c.Value("pileAcross", at.Across, model.Length)
		c.Value("pileAlong", at.Along, model.Length)
	}
	// Shaft and tip are taken to use the same part of their resistance.
	used := float64(a.sense) * demand / max(resistance, 1e-12)
	a.showAxialForce(c, design, nil, func(depth float64) float64 {
		return head + a.ownWeight()*a.fraction(depth) - used*design.ShaftAbove(depth)
	})
	c.Draw(a.section)
	c.Draw(func() checks.Figure { return a.planView(at) })
}

// designShaft records and returns the factored friction, with its table by layer.
func designShaft(c *checks.Calc, f format, a action, ultimate axial.Resistance) axial.Resistance {
	table := checks.Table{Name: "shaft", Columns: []checks.Column{
		{Name: "top", Unit: model.Length}, {Name: "bottom", Unit: model.Length}, {Name: "unitFriction", Unit: model.Stress},
		{Name: "ultimate", Unit: model.Force}, {Name: "resistance", Unit: model.Force},
	}}
	var design axial.Resistance
	var terms []string
	factors := map[string]float64{}
	for _, segment := range ultimate.Shaft {
		symbol, provision := shaftFactor(c, f, a, segment.Soil)
		if _, recorded := factors[symbol]; !recorded {
			factors[symbol] = f.resistanceFactor(c, symbol, provision)
		}
		table.Add(segment.Soil.Name, segment.Top, segment.Bottom, segment.Friction/a.Pile.Perimeter(), segment.Force(), factors[symbol]*segment.Force())
		segment.Friction *= factors[symbol]
		design.Shaft, terms = append(design.Shaft, segment), append(terms, symbol+" * "+segment.Symbol)
	}
	c.Found("shaft", strings.Join(terms, " + "), design.ShaftTotal(), model.Force)
	c.Table(table)
	return design
}

func shaftFactor(c *checks.Calc, f format, a action, soil *model.Soil) (symbol string, provision model.Provision) {
	code := &c.Design.Code.Resistance
	switch {
	case a.sense == tension:
		return "FRtension", code.PileTension
	case f.factored && !axial.Drained(soil) && c.Choice(a.Pile.Installation, "driven") == "prebored":
		return "FRprebored", code.PileShaftPrebored
	}
	return "FRshaft", code.PileShaft
}

package footing

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
	"github.com/geocue/geocue/internal/loading"
)

var settlement = &checks.Check{
	ID:    "settlement",
	Kinds: kinds,
	Doc: "Immediate plus consolidation settlement under the centre, from the net service pressure of the footing and its neighbours, " +
		"down to the bottom of the profile; and at the end of each stage that waits. A negative net pressure gives heave, against the same limit.",
	Methods: immediateMethods,
	Run: func(p *checks.Pass) {
		f := footingOf(p)
		for _, method := range p.Methods("steinbrenner") {
			for i, stage := range f.Stages {
				if stage.Wait.Given {
					p.Result(checks.Case{Method: method, Stage: stage.Name.Value}, func(c *checks.Calc) { settleByStage(c, f, i) })
				}
			}
			p.Result(checks.Case{Method: method}, func(c *checks.Calc) { settleFully(c, f) })
		}
	},
}

func settleFully(c *checks.Calc, f *model.Footing) {
	netPressure(c, f)
	limit := loading.SettlementLimit(c, f.Adjoining.Value)
	s, ready := newSettling(c, f, c.Case().Method)
	if !ready {
		return
	}
	centre := s.around.at(0, 0)
	shares := s.consolidation(centre)
	if s.floats(c, shares) {
		return
	}
	added := centre.stress(s.spread)
	ground.WarnIfShallow(c, f.Profile, added(f.Profile.Bottom()))
	immediate := s.immediate.record(c, centre)
	formula := "immediate + consolidation"
	primary := immediate + c.Value("consolidation", ground.RecordCompression(c, "consolidation", s.laws, shares, added), model.Length)
	total := primary
	if options := &f.Checks.Settlement; options.Recompression.Value {
		formula, total = formula+" + recompression", total+s.recompression(c)
	}
	if life, asked := designLife(c, f); asked {
		formula, total = formula+" + secondary", total+s.secondary(c, shares, life)
	}
	total = c.Step("settlement", formula, total, model.Length)
	corner := c.Found("corner", "immediate and consolidation settlement of a flexible base there", s.corner(), model.Length)
	c.Found("differential", "abs(immediate + consolidation - corner)", math.Abs(primary-corner), model.Length)
	s.tilt(c)
	c.Draw(func() checks.Figure { return s.stressFigure(added) })
	c.Draw(func() checks.Figure { return s.depthFigure(centre) })
	if s.hasRates() && floats.Sum(shares) != 0 {
		c.Draw(func() checks.Figure { return s.timeFigure(immediate, shares) })
	}
	compareMovement(c, total, limit)
}

// compareMovement sets a settlement, or a heave if it is negative, against its limit.
func compareMovement(c *checks.Calc, settlement, limit float64) {
	if settlement < 0 {
		c.Say("the base heaves")
	}
	c.Compare(math.Abs(settlement), limit, model.Length)
}

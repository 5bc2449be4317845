package pile

import (
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/axial"
	"github.com/geocue/geocue/eval/model"
)

// A format is how a method keeps its margin: by factors on loads and resistances, or by one safety factor.
type format struct{ factored bool }

// formatOf follows the code, but the NTC's resistance factors belong to its own method alone.
func formatOf(code *model.Code, method string) format {
	return format{code.Factored.Value && (method == axial.NTC || !code.NTC())}
}

// warnOfIdleFactor warns of a factor in the design that none of the methods uses.
func warnOfIdleFactor(c *checks.Calc, methods []string) {
	uses := func(factored bool) bool {
		return slices.ContainsFunc(methods, func(method string) bool { return formatOf(&c.Design.Code, method).factored == factored })
	}
	if c.Options.SafetyFactor.Given && !uses(false) {
		c.Warnf(c.Options.SafetyFactor, "it has no effect: under %s this check takes resistance factors", c.Design.Code.Name)
	}
	if c.Options.ResistanceFactor.Given && !uses(true) {
		c.Warnf(c.Options.ResistanceFactor, "it has no effect: with this code and method the check takes a safety factor")
	}
}

// resistanceFactor records and returns a factor of the code, or 1 where a safety factor holds.
func (f format) resistanceFactor(c *checks.Calc, symbol string, provision model.Provision) float64 {
	if !f.factored {
		return c.Step(symbol, "a safety factor holds in its place", 1, model.Dimensionless)
	}
	return c.Provision(symbol, provision, c.Options.ResistanceFactor)
}

// tip records and returns the design resistance of one tip. The factor leaves the overburden whole.
func (f format) tip(c *checks.Calc, g *group, net, gross float64) float64 {
	factor := f.resistanceFactor(c, "FRtip", tipFactor(&c.Design.Code, g.Profile.LayerAt(g.Tip()).Soil))
	return c.Found("tip", "FRtip * QpNet + (Qp - QpNet)", factor*net+gross-net, model.Force)
}

func tipFactor(code *model.Code, soil *model.Soil) model.Provision {
	if code.NTC() && axial.Drained(soil) {
		return code.Resistance.BearingReduced
	}
	return code.Resistance.PileTip
}

// margin returns how many times the demand the resistance must be.
func (f format) margin(c *checks.Calc) float64 {
	if f.factored {
		return 1
	}
	return c.Provision("FSrequired", c.Design.Code.Safety.Pile, c.Options.SafetyFactor)
}

// verdict sets the demand Q against the resistance R.
func (f format) verdict(c *checks.Calc, demand, resistance float64, unit model.Unit) {
	if f.factored {
		c.Compare(demand, resistance, unit)
		return
	}
	c.Ratio(c.Step("resisting", "R", resistance, unit), c.Step("driving", "Q", demand, unit), f.margin(c), unit)
}

// eachSense works through the alternatives of a combination, in compression and in tension, and keeps the worst.
func eachSense(c *checks.Calc, alternatives [][]*model.Load, work func(c *checks.Calc, loads []*model.Load, s sense)) {
	c.Worst(2*len(alternatives), func(i int, c *checks.Calc) {
		work(c, alternatives[i/2], [...]sense{compression, tension}[i%2])
	})
}

const noTension = "no pile is in tension"

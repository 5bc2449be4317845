package excavation

import (
	"math"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
)

const cantilever = "cantilever"

var toe = &checks.Check{
	ID:    "toe",
	Kinds: kinds,
	Doc: "The wall turning about its lowest support: the soil in front of it and its own bending against the pressure behind. " +
		"With no support in place the result is named cantilever, and sets Rankine's moments about the toe against each other.",
	Methods: []checks.Method{
		{Name: "moment", Doc: "The strength along an arc, the weight inside it and Mr, over the integral of the pressure times its lever arm. In sand, drained Rankine pressures.", Source: "after Tamez and others 1987"},
		{Name: "covitur", Doc: "The same resistance over the mean pressure × r²/2. It reads higher than moment, on the unsafe side.", Source: "Tamez and others 1987"},
		{Name: "zeevaert", Doc: "Rankine's passive thrust over the uniform reaction that balances the wall, at least 2.", Source: "Zeevaert 1983"},
		{Name: "tamez", Doc: "(3.57 cu + γ Hp/2 + 2 Mr/hm²) over the mean pressure. It hardly notices a lost embedment.", Source: "Tamez 2001"},
		{Name: "tamez-3d", Doc: "The same, with (1 + 0.2 B/L) on the first term.", Source: "Tamez 2001"},
	},
	When:    hasWall,
	WhenDoc: "with a wall",
	Run:     runToe,
}

func hasWall(p *checks.Pass) bool { return excavationOf(p).Wall.Given }

func runToe(p *checks.Pass) {
	if !hasWall(p) {
		return
	}
	methods := p.Methods("moment")
	for _, s := range pits(p) {
		if s.lowest() == nil {
			s.result(p, cantilever, "", s.checkCantilever)
			continue
		}
		for _, method := range methods {
			s.result(p, method, "", func(c *checks.Calc) { s.checkToe(c, method) })
		}
	}
}

func (s pit) checkCantilever(c *checks.Calc) {
	e := s.embedment(c, s.Wall.Toe.Value)
	behind, front := e.behind(c, s.wallTop()), e.rankinePassive(c)
	driving := c.Step("driving", "the active pressure times its height above the toe, summed", behind.moment(s.wallTop(), e.toe, e.toe), model.LineMoment)
	resisting := c.Step("resisting", "the passive pressure times its height above the toe, summed", front.moment(s.Floor, e.toe, e.toe), model.LineMoment)
	c.Ratio(resisting, driving, requiredAtToe(c), model.LineMoment)
	c.Draw(func() checks.Figure { return s.section("The wall as a cantilever") })
	c.Draw(func() checks.Figure { return s.pressureFigure(behind, front) })
}

func requiredAtToe(c *checks.Calc) float64 {
	return c.Provision("FSreq", c.Design.Code.Safety.Toe, c.Options.SafetyFactor)
}

func (s pit) checkToe(c *checks.Calc, method string) {
	if method != "moment" && method != "zeevaert" && s.embeddedInSand() {
		c.NotApplicable("it is for a wall embedded in clay; in sand, use moment")
		return
	}
	e := s.embedment(c, c.Input("zs", s.lowest().Depth))
	r := c.Found("r", "toe - zs", e.toe-e.pivot, model.Length)
	behind := e.behind(c, e.pivot)
	var front diagram
	switch method {
	case "moment", "covitur":
		e.checkArc(c, method, behind, r)
	case "zeevaert":
		front = e.checkZeevaert(c, behind)
	default:
		e.checkTamez(c, behind, r, strings.HasSuffix(method, "-3d"))
	}
	c.Draw(func() checks.Figure { return e.figure(method == "moment" || method == "covitur") })
	c.Draw(func() checks.Figure { return s.pressureFigure(behind, front) })
}

// checkArc is (Σ cu L r + W l + Mr) over the moment of the pressure behind (Tamez and others 1987; eq. 3.86).
func (e embedment) checkArc(c *checks.Calc, method string, behind diagram, r float64) {
	soil := e.arcMoment(c, r)
	resisting := c.Step("resisting", "Msoil + Mr", soil+e.momentCapacity(c), model.LineMoment)
	var driving float64
	if method == "covitur" {
		c.Notef("covitur spreads the pressure evenly, so it reads higher than moment, on the unsafe side")
		driving = c.Step("driving", "pm * r^2 / 2", e.meanPressure(c, behind, r)*r*r/2, model.LineMoment)
	} else {
		driving = e.turningMoment(c, "driving", behind)
	}
	c.Ratio(resisting, driving, requiredAtToe(c), model.LineMoment)
}

func (e embedment) turningMoment(c *checks.Calc, symbol string, behind diagram) float64 {
	return c.Step(symbol, "the pressure p times its depth below the support, summed", behind.moment(e.pivot, e.toe, e.pivot), model.LineMoment)
}

func (e embedment) meanPressure(c *checks.Calc, behind diagram, r float64) float64 {
	return c.Found("pm", "the mean of p from the support to the toe", behind.thrust(e.pivot, e.toe)/r, model.Stress)
}

// checkZeevaert is Ep / E'p, where E'p = (Ma − Mr) / yp acts at the middle of the embedment (Zeevaert 1983; eqs. 3.83, 3.85).
func (e embedment) checkZeevaert(c *checks.Calc, behind diagram) diagram {
	front := e.rankinePassive(c)
	passive := c.Step("resisting", "Rankine's passive thrust on the embedment", front.thrust(e.Floor, e.toe), model.LineLoad)
	turning := e.turningMoment(c, "Ma", behind) - e.momentCapacity(c)
	arm := c.Step("yp", "(H + toe) / 2 - zs", (e.Floor+e.toe)/2-e.pivot, model.Length)
	needed := c.Step("driving", "(Ma - Mr) / yp", turning/arm, model.LineLoad)
	c.Ratio(passive, needed, c.InputOr("FSreq", c.Options.SafetyFactor, 2, "as Zeevaert asks"), model.LineLoad)
	return front
}

// checkTamez is (3.57 cu + γ Hp/2 + 2 Mr/hm²) / pm. The ends of the pit add 0.2 B/L to the first term,
// with B = 1.41 Hp (Tamez 2001; eqs. 3.89, 3.90).
func (e embedment) checkTamez(c *checks.Calc, behind diagram, r float64, ends bool) {
	if !c.Compared(c.Case().Method) {
		c.Warnf(c.Options, "tamez hardly notices a lost embedment, and passes a wall that is known to have failed; check with moment too")
	}
	formula, factor := "3.57", 3.57
	if ends && e.Length.Given {
		_, length := e.sides(c)
		formula, factor = "3.57 * (1 + 0.2 * min(1.41 * Hp / L, 1))", 3.57*(1+0.2*min(1.41*(e.toe-e.Floor)/length, 1))
	}
	c.Step("Np", formula, factor, model.Dimensionless)
	cu := ground.Mean(c, e.Profile, "cp", ground.Cu, e.Dug, e.toe)
	for _, t := range e.strata {
		if t.Top < e.Dug-tolerance && !t.drained {
			cu = c.Step("cp", "the lesser of that and the fill's", min(cu, t.cohesion), model.Stress)
		}
	}
	soil := c.Step("pp", "Np * cp + pt / 2", factor*cu+e.recordWeight(c, "pt", e.toe)/2, model.Stress)
	if e.share < 1 {
		soil = c.Step("pp", "share * pp", e.share*soil, model.Stress)
	}
	resisting := c.Step("resisting", "pp + 2 * Mr / r^2", soil+2*e.momentCapacity(c)/math.Pow(r, 2), model.Stress)
	mean := e.meanPressure(c, behind, r)
	c.Ratio(resisting, c.Step("driving", "pm", mean, model.Stress), requiredAtToe(c), model.Stress)
}

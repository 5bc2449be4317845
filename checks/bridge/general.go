package bridge

import (
	"fmt"
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
	"github.com/geocue/geocue/internal/units"
)

const year = 365.25 * 86400

var generalScour = &checks.Check{
	ID: generalID, Kinds: piers,
	Doc: "The lowering of the whole bed in the flood, against the footing's depth.",
	Methods: []checks.Method{{
		Name:   "lischtvan-lebediev",
		Doc:    "The bed goes down, layer by layer, until the flow is too slow to move it.",
		Source: "Lischtvan and Lebediev, in the form of Maza and García (1996), in Fernández Zenteno (2019)",
	}},
	When:    hasDischarge,
	WhenDoc: "with a discharge or a catchment",
	Run: func(p *checks.Pass) {
		for _, method := range p.Methods("lischtvan-lebediev") {
			p.Result(checks.Case{Method: method}, lischtvanLebediev)
		}
	},
}

// lischtvanLebediev finds the depth of water Hs at which the unit discharge α H^(5/3) no longer erodes the bed.
func lischtvanLebediev(c *checks.Calc) {
	river := &pierOf(c.Pass).River
	c.Unconfirmed("the constants of lischtvan-lebediev, of which only the granular exponent was checked against a published table")
	q, v, mean := discharge(c, river), velocity(c, river), meanDepth(c, river)
	width := c.InputOr("Be", river.Width, q/(v*mean), "Q / (U * Hm)")
	mu := c.Step("mu", "1 - 0.387 * U / span", 1-0.387*v/c.Input("span", river.Span), model.Dimensionless)
	if mu <= 0 {
		c.Errorf(river.Span, "%s is too short for the velocity: the piers would block the whole flow", river.Span.Text)
	}
	alpha := c.Step("alpha", "Q / (Hm^(5 / 3) * Be * mu)", q/(math.Pow(mean, 5.0/3)*width*mu), model.Dimensionless)
	period := c.InputOr("Tr", river.ReturnPeriod, 100*year, "")
	beta := c.Step("beta", "0.8416 + 0.03342 * ln(Tr / (1 yr))", 0.8416+0.03342*math.Log(period/year), model.Dimensionless)
	attack := alpha * math.Pow(river.Depth.Value, 5.0/3) / beta
	depth := erode(c, 0, func(soil *model.Soil) float64 {
		settle := granularDepth
		if soil.Cohesive() {
			settle = cohesiveDepth
		}
		return c.Step("ys", "Hs - H", settle(c, soil, attack)-river.Depth.Value, model.Length)
	})
	lowering{}.againstFooting(c, depth)
}

// granularDepth records Hs = [α H^(5/3) / (4.7 β d^0.28)]^e, for d84 from 0.5 mm to 1 m.
func granularDepth(c *checks.Calc, soil *model.Soil, attack float64) float64 {
	d := c.Input("d84", soil.D84)
	if d < 0.0005 || d > 1 {
		c.Warnf(soil.D84, "lischtvan-lebediev is used outside its range, a d84 from 0.5 mm to 1 m")
	}
	n, k := 0.187, 0.191
	switch {
	case d <= 0.0028:
		n, k = 0.03, 0.322
	case d <= 0.182:
		n, k = 0.092, 0.223
	}
	e := c.Step("e", fmt.Sprintf("d84^%g / (%g + d84^%[1]g)", n, k), math.Pow(d, n)/(k+math.Pow(d, n)), model.Dimensionless)
	return c.Step("Hs", "(alpha * H^(5 / 3) / (4.7 * beta * d84^0.28))^e", math.Pow(attack/(4.7*math.Pow(d, 0.28)), e), model.Length)
}

// cohesiveDepth records Hs = [5780 α H^(5/3) / (β γ^1.18)]^e, with the dry unit weight γ in kgf/m3.
func cohesiveDepth(c *checks.Calc, soil *model.Soil, attack float64) float64 {
	var dry float64
	if total := ground.Of("gamma", soil); !soil.DryUnitWeight.Given && soil.W.Given {
		dry = c.InputOr("gammaDry", soil.DryUnitWeight, c.Input(total, soil.UnitWeight)/(1+c.Input("w", soil.W)), total+" / (1 + w)")
	} else {
		dry = c.Input("gammaDry", soil.DryUnitWeight)
	}
	rho := c.Step("rho", "gammaDry / (1 kgf/m3)", 1000*dry/units.Gravity, model.Dimensionless)
	e := c.Step("e", "rho^0.725 / (66.28 + rho^0.725)", math.Pow(rho, 0.725)/(66.28+math.Pow(rho, 0.725)), model.Dimensionless)
	return c.Step("Hs", "(5780 * alpha * H^(5 / 3) / (beta * rho^1.18))^e", math.Pow(5780*attack/math.Pow(rho, 1.18), e), model.Length)
}

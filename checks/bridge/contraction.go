package bridge

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

const (
	hec18      = "hec-18"
	liveBed    = "live-bed"
	clearWater = "clear-water"
)

var contractionScour = &checks.Check{
	ID: contractionID, Kinds: piers,
	Doc: "The lowering of the bed where the bridge narrows the channel. With the general scour, against the footing's depth.",
	Methods: []checks.Method{
		{Name: hec18, Doc: "Live bed if the flow upstream is over the bed's critical velocity, else clear water.", Source: "FHWA HEC-18"},
		{Name: liveBed, Doc: "y2 = y1 (Q2/Q1)^(6/7) (W1/W2)^k1.", Source: "Laursen, in FHWA HEC-18"},
		{Name: clearWater, Doc: "y2 = [0.025 Q² / ((1.25 d50)^(2/3) W²)]^(3/7).", Source: "Laursen (1963), in FHWA HEC-18"},
	},
	When:    func(p *checks.Pass) bool { return pierOf(p).River.Opening.Given },
	WhenDoc: "with an opening",
	Run: func(p *checks.Pass) {
		for _, method := range p.Methods(hec18) {
			p.Result(checks.Case{Method: method}, func(c *checks.Calc) {
				before := lowered(c, generalID)
				before.againstFooting(c, contract(c, method, before.depth))
			})
		}
	},
}

// contract records and returns the contraction scour of a bed that is already down to a depth.
func contract(c *checks.Calc, method string, from float64) float64 {
	pier := pierOf(c.Pass)
	river, options := &pier.River, &pier.Checks.ContractionScour
	q, depth, opening := discharge(c, river), meanDepth(c, river), c.Input("W2", river.Opening)
	var width, share float64
	if method != clearWater {
		width, share = c.Input("W1", river.Width), c.InputOr("share", options.ChannelShare, 1, "")
	}
	if method == hec18 {
		method = regime(c, pier.Profile.Layers[0].Soil, c.Step("U1", "share * Q / (W1 * Hm)", share*q/(width*depth), model.Velocity), depth)
		c.Say("%s", method)
	}
	return erode(c, from, func(soil *model.Soil) float64 {
		var scoured float64
		if method == liveBed {
			k1 := c.InputOr("k1", options.Exponent, 0.69, "")
			c.Unconfirmed("the live-bed formula of HEC-18")
			scoured = c.Step("y2", "Hm / share^(6 / 7) * (W1 / W2)^k1", depth/math.Pow(share, 6.0/7)*math.Pow(width/opening, k1), model.Length)
		} else {
			grain := math.Pow(1.25*medianGrain(c, soil), 2.0/3)
			scoured = c.Step("y2", "(0.025 * Q^2 / ((1.25 * d50)^(2 / 3) * W2^2))^(3 / 7)", math.Pow(0.025*q*q/(grain*opening*opening), 3.0/7), model.Length)
		}
		return c.Step("ys", "y2 - Hm", scoured-depth, model.Length)
	})
}

// regime says whether the flow upstream moves the bed: whether it is over Uc = 6.19 y^(1/6) d50^(1/3) (Laursen).
func regime(c *checks.Calc, bed *model.Soil, speed, depth float64) string {
	if bed.Rock() {
		return clearWater
	}
	c.Unconfirmed("the critical velocity of HEC-18")
	if speed > c.Step("Uc", "6.19 * Hm^(1 / 6) * d50^(1 / 3)", 6.19*math.Pow(depth, 1.0/6)*math.Cbrt(medianGrain(c, bed)), model.Velocity) {
		return liveBed
	}
	return clearWater
}

func medianGrain(c *checks.Calc, soil *model.Soil) float64 {
	d50 := c.Input("d50", soil.D50)
	if d50 < 0.0002 {
		c.Warnf(soil.D50, "the contraction scour of HEC-18 is used outside its range, a d50 of 0.2 mm or more")
	}
	return d50
}

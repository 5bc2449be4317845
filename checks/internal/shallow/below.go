package shallow

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
	"github.com/geocue/geocue/internal/loading"
)

// WeakerLayers returns each clay or silt below the base's own layer that may be weaker than some layer between.
// One with no cu is among them, so that its check names what is missing.
func (b Base) WeakerLayers() []*model.Layer {
	var weaker []*model.Layer
	strongest := math.Inf(-1)
	for i, part := range b.Profile.Between(b.Depth, b.Profile.Bottom()) {
		soil := part.Soil
		if i > 0 && soil.Cohesive() && (!soil.Cu.Given || soil.Cu.Value < strongest) {
			weaker = append(weaker, part.Layer)
		}
		if soil.Cohesive() {
			strongest = max(strongest, soil.Cu.Value+soil.Gradient.Cu.Value*(part.Bottom-part.Layer.Top))
		} else {
			strongest = math.Inf(1)
		}
	}
	return weaker
}

// BearingBelow gives the verdict on a layer lower down, under the net load spread 2:1 to its top.
func BearingBelow(c *checks.Calc, base Base, loads Loads, layer *model.Layer) {
	bySafety := bySafetyFactor(c)
	load := loading.Sum(c, base.Whole(c), loads.List, loadFactors(c, bySafety, loads.Accidental).Of)
	k, pressed := base.reduce(c, load)
	if !pressed {
		return
	}
	net := c.Step("net", "V / Aeff - pv", load.Vertical/k.area-ground.Total(c, base.Profile, "pv", base.Depth), model.Stress)
	drop := c.Step("h", "from the base to the top of the layer", layer.Top-base.Depth, model.Length)
	short := c.Step("Bspread", "B + h", k.short+drop, model.Length)
	formula, share, aspect := "net * B / Bspread", k.short/short, 0.0
	if base.Shape != model.Strip {
		long := c.Step("Lspread", "L + h", k.long+drop, model.Length)
		formula, share = "net * B * L / (Bspread * Lspread)", share*k.long/long
		aspect = c.Step("aspect", "Bspread / Lspread", short/long, model.Dimensionless)
	}
	added := c.Found("addedStress", formula, net*share, model.Stress)
	cu := c.Step("cu", ground.Of("cu", layer.Soil), ground.Cu.At(c, layer, layer.Top), model.Stress)
	nc := c.Found("Nc", "5.14 * (1 + 0.25 * min((D + h) / Bspread, 2) + 0.25 * aspect)", skempton(layer.Top/short, aspect), model.Dimensionless)
	if bySafety {
		// Net over net: the overburden of a deep layer would drown a gross ratio.
		resisting := c.Step("resisting", "cu * Nc", cu*nc, model.Stress)
		c.Ratio(resisting, c.Step("driving", "addedStress", added, model.Stress), c.Provision("FSrequired", c.Design.Code.Safety.Bearing, c.Options.SafetyFactor), model.Stress)
		return
	}
	factor := base.resistanceFactor(c, c.Design.Code.Resistance.Bearing)
	overburden := ground.Total(c, base.Profile, "pvLayer", layer.Top)
	c.Compare(c.Step("demand", "addedStress + pvLayer", added+overburden, model.Stress),
		c.Step("capacity", "cu * Nc * FR + pvLayer", cu*nc*factor+overburden, model.Stress), model.Stress)
}

package axial

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
)

// TipResistance records and returns what the tip carries: by the soil's strength alone, as QpNet, and with the overburden, as Qp.
// A tip on a boundary bears on the layer below. The method tamez counts no overburden.
func (p Pile) TipResistance(c *checks.Calc) (net, gross float64) {
	depth := c.Step("zTip", "D + Lp", p.Tip(), model.Length)
	total := ground.Total(c, p.Profile, "pvTip", depth)
	layer := p.Profile.LayerAt(depth)
	var bearing float64
	if Drained(layer.Soil) {
		bearing = p.tipInSand(c, layer.Soil)
	} else {
		bearing = p.tipInClay(c, layer)
	}
	WarnOfWeakLayer(c, p.Profile, p.Pile.Length, depth, p.Pile.Width.Value)
	net = c.Step("QpNet", "qp * Ap", bearing*p.Pile.Area(), model.Force)
	if p.Method == Tamez {
		return net, c.Step("Qp", "QpNet", net, model.Force)
	}
	return net, c.Step("Qp", "QpNet + pvTip * Ap", net+total*p.Pile.Area(), model.Force)
}

// tipInClay is cu Nc. The NTC's Nc is 7, 9 and 13 at φu 0°, 5° and 10°; the other methods take Skempton's.
func (p Pile) tipInClay(c *checks.Calc, layer *model.Layer) float64 {
	cu := ground.Cu.At(c, layer, p.Tip())
	var nc float64
	if p.Method == NTC {
		phi := ground.PhiU.At(c, layer, p.Tip())
		nc = c.Step("Nc", "7, 9 and 13 at phiU of 0, 5 and 10 deg, linear between them", min(max(7+0.4*phi, 5+0.8*phi), 13), model.Dimensionless)
	} else {
		nc = Skempton(c, p.Tip(), p.Pile.Width.Value)
	}
	return c.Step("qp", ground.Of("cu", layer.Soil)+" * Nc", cu*nc, model.Stress)
}

// Skempton records and returns Nc = 6 (1 + 0.2 z/d), at most 9, for a round or square tip (Skempton 1951).
// The caller has recorded zTip and d.
func Skempton(c *checks.Calc, depth, width float64) float64 {
	return c.Step("Nc", "6 * (1 + 0.2 * min(zTip / d, 2.5))", 6*(1+0.2*min(depth/width, 2.5)), model.Dimensionless)
}

// tipInSand is p'v Nq. Under tamez, p'v stops growing at the critical depth, and driving leaves the sand at 0.5 φ + 20° (Kishida).
func (p Pile) tipInSand(c *checks.Calc, soil *model.Soil) float64 {
	options := &p.Checks.PileCapacity
	stress, how := p.effective(p.Tip()), "the effective stress at the tip"
	if p.Method == Tamez {
		stress, how = p.heldStress(p.Tip(), c.Input("criticalDepth", options.CriticalDepth)), how+", held below the critical depth"
	}
	c.Step("pvEffTip", how, stress, model.Stress)
	nq := Berezantzev.Factor(c, options.Nq, func() float64 {
		name := ground.Of("phi", soil)
		phi := c.Input(name, soil.Phi)
		if p.Method == Tamez && p.compacts(c) {
			return c.Step("phiTip", "0.5 * "+name+" + (20 deg)", 0.5*phi+20, model.Angle)
		}
		return phi
	})
	return c.Step("qp", "pvEffTip * Nq", stress*nq, model.Stress)
}

// A Chart gives the bearing factor Nq of a deep tip at some friction angles.
type Chart struct {
	name    string
	phi, nq []float64
}

// The charts, as Martínez Hernández (2013) gives them.
var (
	Berezantzev = Chart{"Berezantzev's chart", []float64{25, 30, 35, 40}, []float64{16, 32, 73, 191}}
	Meyerhof    = Chart{"Meyerhof's table", []float64{20, 25, 27, 30, 35}, []float64{10, 20, 30, 40, 90}}
)

// Factor records and returns Nq: the design's own, or else the chart's at the angle that friction records.
// Past the chart's upper end it holds the last value. Below its lower end the design must give one.
func (chart Chart) Factor(c *checks.Calc, given model.Quantity, friction func() float64) float64 {
	if given.Given {
		return c.Input("Nq", given)
	}
	phi, last := friction(), len(chart.phi)-1
	switch {
	case phi < chart.phi[0]:
		c.Errorf(given, "it is missing, and %s starts at a friction angle of %g deg", chart.name, chart.phi[0])
	case phi > chart.phi[last]:
		c.Notef("%s ends at %g deg, so Nq is held at %g", chart.name, chart.phi[last], chart.nq[last])
	}
	return c.InputOr("Nq", given, chart.at(phi), "from "+chart.name)
}

// at is linear in the logarithm of Nq, as the chart is drawn.
func (chart Chart) at(phi float64) float64 {
	for i := 1; i < len(chart.phi); i++ {
		if !(phi > chart.phi[i]) {
			return chart.nq[i-1] * math.Pow(chart.nq[i]/chart.nq[i-1], (phi-chart.phi[i-1])/(chart.phi[i]-chart.phi[i-1]))
		}
	}
	return chart.nq[len(chart.nq)-1]
}

// WarnOfWeakLayer warns, at a field, of a layer within five widths under a tip that is clearly weaker than the one it bears on.
func WarnOfWeakLayer(c *checks.Calc, p *model.Profile, at model.Located, tip, width float64) {
	const reach = 5
	parts := p.Between(tip, tip+reach*width)
	for i, part := range parts {
		switch {
		case i == 0:
		case math.IsNaN(RoughBearing(p, part)):
			c.Warnf(at, "%s lies %s under the tip and has no strength given; if it is weak, the tip may punch into it", part.Soil.Name, c.Show(part.Top-tip, model.Length))
		case Weaker(p, part, parts[0]):
			c.Warnf(at, "the weaker layer %s lies %s under the tip, which may punch into it; the tip resistance is that of %s",
				part.Soil.Name, c.Show(part.Top-tip, model.Length), parts[0].Soil.Name)
		}
	}
	if tip+reach*width > p.Bottom() && !p.Layers[len(p.Layers)-1].Soil.Rock() {
		c.Warnf(at, "the profile ends less than five widths under the tip, so a weak layer there would go unseen")
	}
}

// Weaker reports whether a deep tip would bear clearly less on one slice than on another.
func Weaker(p *model.Profile, part, than model.Slice) bool {
	return RoughBearing(p, part) < 0.8*RoughBearing(p, than)
}

// RoughBearing ranks layers by what a deep tip would bear at the top of each. It is NaN for a soil with no strength given.
func RoughBearing(p *model.Profile, part model.Slice) float64 {
	switch soil := part.Soil; {
	case soil.Rock():
		return math.Inf(1)
	case Drained(soil) && soil.Phi.Given:
		return p.EffectiveStress(part.Top) * Berezantzev.at(soil.Phi.Value)
	case !Drained(soil) && soil.Cu.Given:
		return 9 * (soil.Cu.Value + soil.Gradient.Cu.Value*(part.Top-part.Layer.Top))
	}
	return math.NaN()
}

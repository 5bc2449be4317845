package seismic

import (
	"math"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/quake"
	"github.com/geocue/geocue/checks/internal/springs"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
	"github.com/geocue/geocue/internal/units"
)

var sitePeriod = &checks.Check{
	ID:    "site-period",
	Kinds: kinds,
	Doc:   "The first period of the profile, down to its bottom or to the rock that ends it. It warns of a structure near resonance.",
	Methods: []checks.Method{
		{Name: "travel-time", Doc: "Σ 4 d / Vs over the layers.", Source: "Meneses de Anda (2017)"},
		{Name: "modal", Doc: "The first mode of the layers as a column in shear, on a rigid base.", Source: "the wave equation"},
	},
	When: func(p *checks.Pass) bool {
		parts := column(p.Structure.Base().Profile)
		return shaken(p) && !slices.ContainsFunc(parts, func(part model.Slice) bool { return !springs.ShearModulus.Of(part.Soil).Given })
	},
	WhenDoc: "with `seismic`, if every soil has `G` or `Vs`",
	Run: func(p *checks.Pass) {
		for _, method := range p.Methods("travel-time") {
			p.Result(checks.Case{Method: method}, reportSitePeriod)
		}
	},
}

// column returns the layers that vibrate: all but the rock at the bottom.
func column(profile *model.Profile) []model.Slice {
	parts := profile.Between(0, profile.Bottom())
	for len(parts) > 0 && parts[len(parts)-1].Soil.Rock() {
		parts = parts[:len(parts)-1]
	}
	return parts
}

// A stratum is a layer as a shear wave sees it.
type stratum struct{ travel, impedance float64 }

func reportSitePeriod(c *checks.Calc) {
	profile := c.Structure.Base().Profile
	parts := column(profile)
	if len(parts) == 0 {
		c.NotNeeded("the ground is all rock")
		return
	}
	table := checks.Table{Name: "layers", Columns: []checks.Column{
		{Name: "top", Unit: model.Length}, {Name: "bottom", Unit: model.Length}, {Name: "Vs", Unit: model.Velocity}, {Name: "period", Unit: model.Time},
	}}
	var strata []stratum
	var terms []string
	total := 0.0
	for _, part := range parts {
		velocity := shearVelocity(c, part.Soil)
		one := stratum{part.Thickness() / velocity, part.Soil.UnitWeight.Value * velocity}
		strata, total = append(strata, one), total+4*one.travel
		terms = append(terms, "("+c.Show(part.Thickness(), model.Length)+") / "+ground.Of("Vs", part.Soil))
		table.Add(part.Soil.Name, part.Top, part.Bottom, velocity, 4*one.travel)
	}
	if c.Stopped() {
		return
	}
	c.Table(table)
	formula := "4 * (" + strings.Join(terms, " + ") + ")"
	if c.Case().Method == "modal" {
		formula, total = "the first mode of the layers in shear", firstMode(strata)
	}
	c.Found("period", formula, total, model.Time)
	c.Step("Hs", "the depth of the layers", parts[len(parts)-1].Bottom, model.Length)
	if seismic := c.Structure.Base().Seismic; seismic != nil && seismic.Period.Given {
		comparePeriods(c, seismic.Period, total, parts[len(parts)-1].Bottom)
	}
	c.Inform()
}

func shearVelocity(c *checks.Calc, soil *model.Soil) float64 {
	symbol, g, gamma := ground.Of("Vs", soil), ground.Of("G", soil), ground.Of("gamma", soil)
	if soil.Vs.Given && !soil.G.Given {
		return c.Input(symbol, soil.Vs)
	}
	squared := c.Input(g, soil.G) * units.Gravity / c.Input(gamma, soil.UnitWeight)
	if soil.Vs.Given && math.Abs(soil.Vs.Value/math.Sqrt(squared)-1) > 0.05 {
		c.Warnf(soil.Vs, "it is not used, since G is given; G makes it %s", c.Show(math.Sqrt(squared), model.Velocity))
	}
	return c.Step(symbol, "sqrt("+g+" * (9.80665 m/s2) / "+gamma+")", math.Sqrt(squared), model.Velocity)
}

// firstMode returns the longest period of strata, top down, on a rigid base. In each the movement is a cosine whose phase starts
// at 0 at the surface; at a boundary the tangent of the phase scales by the ratio of impedances, and at the base the phase is π/2.
func firstMode(strata []stratum) float64 {
	passesNode := func(frequency float64) bool {
		phase := 0.0
		for i, layer := range strata {
			if i > 0 {
				phase = math.Atan(math.Tan(phase) * strata[i-1].impedance / layer.impedance)
			}
			if phase += frequency * layer.travel; phase >= math.Pi/2 {
				return true
			}
		}
		return false
	}
	low, high := 0.0, math.Pi/2/strata[0].travel
	for range 100 {
		if middle := (low + high) / 2; passesNode(middle) {
			high = middle
		} else {
			low = middle
		}
	}
	return 2 * math.Pi / high
}

// comparePeriods flags resonance, and the NTC's test for interaction: Te Hs / (Ts He) < 2.5 (Fernández Zenteno 2019, eq. 3.60).
func comparePeriods(c *checks.Calc, structure model.Quantity, site, depth float64) {
	ratio := c.Found("periodRatio", "T / period", c.Input("T", structure)/site, model.Dimensionless)
	if nearResonance(ratio) {
		c.Warnf(structure, "it is within 30 %% of the site's period, so the structure is near resonance")
	}
	masses := quake.MassesOf(c)
	height := c.Step("He", "Whh / Wh", masses.Second/masses.First, model.Length)
	if c.Found("interactionRatio", "T * Hs / (period * He)", ratio*depth/height, model.Dimensionless) < 2.5 {
		c.Say("period %s; soil-structure interaction matters, as T Hs / (Ts He) is under 2.5", c.Show(site, model.Time))
	}
}

func nearResonance(ratio float64) bool { return ratio >= 0.7 && ratio <= 1.3 }

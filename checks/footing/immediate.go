package footing

import (
	"math"

	"gonum.org/v1/gonum/interp"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
)

var immediateMethods = []checks.Method{
	{Name: "steinbrenner", Source: "Steinbrenner (1934)", Doc: "The elastic compression of each layer, with its own modulus."},
	{Name: "hooke", Source: "Balbuena Ponce (2019)", Doc: "The strain [σz − ν (σx + σy)] / E under Boussinesq's stresses, summed over depth."},
	{Name: "schleicher", Source: "Schleicher (1926)", Doc: "A flexible base on a half-space of the mean modulus. Not for strips."},
	{Name: "egorov", Source: "Egorov, as quoted by Balbuena Ponce (2019)", Doc: "(1 − ν²) q B F / E for a layer of the mean modulus on firm ground."},
	{Name: "aashto", Source: "AASHTO LRFD, as quoted by Balbuena Ponce (2019)", Doc: "(1 − ν²) q √A / (E βz) with the mean modulus, for L/B up to 10."},
}

// An elasticSlice is a slice with the constants of its immediate response.
type elasticSlice struct {
	model.Slice
	modulus, nu float64
}

// elasticSlices records Eu and νu for clay and silt, and E and ν for sand, down from the base. Rock is left out.
// A layer that stiffens with depth is cut into slices, thinnest at the top.
func elasticSlices(c *checks.Calc, f *model.Footing) []elasticSlice {
	var found []elasticSlice
	for _, part := range f.Profile.Between(f.Depth.Value, f.Profile.Bottom()) {
		soil := part.Soil
		if soil.Rock() {
			continue
		}
		parameter, nu := ground.ElasticOf(c, soil)
		modulus, gradient, count := parameter.At(c, part.Layer, part.Top), parameter.Gradient(soil).Value, 1
		if gradient > 0 {
			count = 40
		}
		edge := func(i int) float64 { return part.Top + part.Thickness()*math.Pow(float64(i)/float64(count), 2) }
		for i := range count {
			slice := model.Slice{Layer: part.Layer, Soil: soil, Top: edge(i), Bottom: edge(i + 1)}
			found = append(found, elasticSlice{slice, modulus + gradient*(slice.Middle()-part.Top), nu})
		}
	}
	return found
}

func (s elasticSlice) steinbrenner(list []patch) float64 {
	total := 0.0
	for _, one := range list {
		down := func(depth float64) float64 { return one.area.Compression(-one.x, -one.y, depth-one.depth, s.nu) }
		total += one.pressure * (down(s.Bottom) - down(s.Top))
	}
	return total / s.modulus
}

func (s elasticSlice) hooke(list []patch, sublayers int) float64 {
	return ground.Sum(s.Top, s.Bottom, sublayers, func(depth float64) float64 {
		stress := 0.0
		for _, one := range list {
			across, along := one.area.Horizontal(-one.x, -one.y, depth-one.depth, s.nu)
			stress += one.pressure * (ground.Spread{}.Vertical(one.area, -one.x, -one.y, depth-one.depth) - s.nu*(across+along))
		}
		return stress / s.modulus
	})
}

// An immediate is a method of immediate settlement, set up for one footing.
type immediate struct {
	slices []elasticSlice
	// A method gives the effect of the footing's own patches either for each slice, or for the ground as a whole.
	bySlice func(elasticSlice, []patch) float64
	whole   func(patch) float64
	formula string
}

// under returns the settlement under a point. Neighbours always act by Steinbrenner's method.
func (m immediate) under(point patches) float64 {
	total := 0.0
	for _, slice := range m.slices {
		if total += slice.steinbrenner(point.others); m.bySlice != nil {
			total += m.bySlice(slice, point.own)
		}
	}
	for _, one := range point.own {
		if m.whole != nil {
			total += one.pressure * m.whole(one)
		}
	}
	return total
}

// newImmediate records what a method needs. It returns false if the method does not apply.
func newImmediate(c *checks.Calc, f *model.Footing, method string) (immediate, bool) {
	options := &f.Checks.Settlement
	m := immediate{slices: elasticSlices(c, f), bySlice: elasticSlice.steinbrenner}
	if method == "hooke" {
		m.bySlice = func(s elasticSlice, list []patch) float64 { return s.hooke(list, int(options.Sublayers.Value)) }
	}
	if method == "hooke" || method == "steinbrenner" || len(m.slices) == 0 {
		return m, true
	}
	area := areaOf(f)
	if area.Shape == model.Strip && method != "egorov" {
		c.NotApplicable("a strip on a half-space has no finite settlement")
		return m, false
	}
	thickness, modulus, nu := meanElastic(c, f, m.slices)
	compliance := (1 - nu*nu) / modulus
	halfSpace := func(one patch) float64 { return one.area.HalfSpace(-one.x, -one.y) }
	shape, centre := halfSpace, 0.0 // centre is the settlement there, over the pressure and the compliance
	switch method {
	case "schleicher":
		centre = area.Width * c.Step("I", "Schleicher's factor for the centre", area.HalfSpace(0, 0)/area.Width, model.Dimensionless)
		m.formula = "(1 - nu^2) * qNet * width * I / E"
	case "egorov":
		shape = func(one patch) float64 { return one.area.Compression(-one.x, -one.y, thickness, nu) }
		centre = area.Width * c.InputOr("F", options.ShapeFactor, shape(patch{area: area})/(area.Width*(1-nu*nu)), "by elastic theory")
		m.formula = "(1 - nu^2) * qNet * width * F / E"
	default:
		if area.Length > 10*area.Width && !options.ShapeFactor.Given {
			c.NotApplicable("its table ends at L/B 10")
			return m, false
		}
		centre = math.Sqrt(area.Size()) / c.InputOr("betaZ", options.ShapeFactor, aashtoShapeFactor(area), "from AASHTO's table")
		m.formula = "(1 - nu^2) * qNet * sqrt(A) / (E * betaZ)"
	}
	scale := compliance * centre / shape(patch{area: area})
	m.bySlice, m.whole = nil, func(one patch) float64 { return scale * shape(one) }
	return m, true
}

// meanElastic records the ground down to firm depth as one layer. The mean stops at five widths,
// below which a stiff layer would raise it without carrying any strain.
func meanElastic(c *checks.Calc, f *model.Footing, all []elasticSlice) (thickness, modulus, nu float64) {
	bottom := f.Profile.Firm()
	if bottom <= all[0].Top {
		bottom = f.Profile.Bottom()
	}
	reach, total, softest := min(bottom, all[0].Top+5*f.Width.Value), 0.0, math.Inf(1)
	for _, slice := range all {
		if height := min(slice.Bottom, reach) - slice.Top; height > 0 {
			total, modulus, nu = total+height, modulus+height*slice.modulus, nu+height*slice.nu
			softest = min(softest, slice.modulus)
		}
	}
	modulus = c.Step("E", "the mean down to firm ground, or to five widths", modulus/total, model.Stress)
	if modulus > 2*softest {
		c.Warnf(c.Options, "the mean modulus is over twice the softest layer's, so %s may underestimate; steinbrenner follows each layer", c.Case().Method)
	}
	thickness = c.Step("H", "from the base to firm ground", bottom-f.Depth.Value, model.Length)
	return thickness, modulus, c.Step("nu", "the mean over the same depth", nu/total, model.Dimensionless)
}

// aashtoShapeFactor is βz of a flexible base, by L/B (EPRI 1983, as quoted by Balbuena Ponce 2019, with 1.13 at 3).
func aashtoShapeFactor(area ground.Area) float64 {
	if area.Shape == model.Circle {
		return 1.04
	}
	var table interp.PiecewiseLinear
	_ = table.Fit([]float64{1, 2, 3, 5, 10}, []float64{1.06, 1.09, 1.13, 1.22, 1.41})
	return table.Predict(area.Length / area.Width)
}

// record records and returns the settlement under the centre, as immediate.
func (m immediate) record(c *checks.Calc, centre patches) float64 {
	total := m.under(centre)
	if m.whole != nil {
		formula := m.formula
		if len(centre.others) > 0 {
			c.Step("fromNeighbours", "by Steinbrenner's method", immediate{slices: m.slices}.under(centre), model.Length)
			formula += " + fromNeighbours"
		}
		return c.Found("immediate", formula, total, model.Length)
	}
	table := checks.Table{Name: "immediate", Columns: []checks.Column{
		{Name: "top", Unit: model.Length}, {Name: "bottom", Unit: model.Length}, {Name: "modulus", Unit: model.Stress},
		{Name: "nu"}, {Name: "compression", Unit: model.Length},
	}}
	for _, s := range m.slices {
		table.Add(s.Soil.Name, s.Top, s.Bottom, s.modulus, s.nu, s.steinbrenner(centre.others)+m.bySlice(s, centre.own))
	}
	c.Table(table)
	return c.Found("immediate", "the sum over the layers of their elastic compression", total, model.Length)
}

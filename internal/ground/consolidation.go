package ground

import (
	"math"
	"slices"
	"strconv"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

// A Law gives the one-dimensional strain of a slice of soil under an added stress.
type Law struct {
	model.Slice
	Formula string

	profile *model.Profile
	strain  func(depth, initial, added float64) float64
}

// LawOf records the parameters of a slice and returns its law. Clay and silt take Cc, Cr, e0 and a stress history
// if they have them, else mv, else 1/E. Sand and gravel take 1/E, and rock is rigid.
func LawOf(c *checks.Calc, p *model.Profile, part model.Slice) Law {
	law, soil := Law{Slice: part, profile: p}, part.Soil
	hasIndices := soil.Cc.Given && soil.E0.Given && (soil.Preconsolidation.Given || soil.OCR.Given) && soil.Cr.Given
	if soil.Cohesive() && soil.Cc.Given && !hasIndices && (soil.Mv.Given || soil.E.Given) {
		c.Warnf(soil.Cc, "it is not used without all of Cr, e0, and preconsolidation or OCR")
	}
	switch {
	case soil.Rock():
		law.Formula, law.strain = "rigid", func(_, _, _ float64) float64 { return 0 }
	case soil.Cohesive() && (hasIndices || soil.Cc.Given && !soil.Mv.Given && !soil.E.Given):
		law.byIndices(c)
	case soil.Cohesive() && soil.Mv.Given:
		mv := c.Input(Of("mv", soil), soil.Mv)
		law.Formula, law.strain = "mv dSigma", func(_, _, added float64) float64 { return mv * added }
	case soil.Cohesive() && !soil.E.Given:
		c.Errorf(soil, "the check %s needs its compressibility: Cc, Cr, e0 and preconsolidation or OCR; or mv; or E", c.Options.ID)
		law.strain = func(_, _, _ float64) float64 { return math.NaN() }
	default:
		top := DrainedModulus.At(c, part.Layer, part.Layer.Top)
		law.Formula, law.strain = "dSigma / E", func(depth, _, added float64) float64 {
			return added / (top + soil.Gradient.E.Value*(depth-part.Layer.Top))
		}
	}
	return law
}

// The moduli of a soil.
var (
	DrainedModulus = Parameter{
		Symbol: "E", Of: func(s *model.Soil) model.Quantity { return s.E }, Gradient: func(s *model.Soil) model.Quantity { return s.Gradient.E },
	}
	UndrainedModulus = Parameter{
		Symbol: "Eu", Of: func(s *model.Soil) model.Quantity { return s.Eu }, Gradient: func(s *model.Soil) model.Quantity { return s.Gradient.Eu },
	}
)

// ElasticOf returns the modulus of a soil's immediate response, and records its Poisson's ratio: undrained for clay and silt.
func ElasticOf(c *checks.Calc, soil *model.Soil) (modulus Parameter, nu float64) {
	if soil.Cohesive() {
		return UndrainedModulus, c.InputOr(Of("nu", soil), soil.NuU, 0.5, "")
	}
	return DrainedModulus, c.Input(Of("nu", soil), soil.Nu)
}

func (l *Law) byIndices(c *checks.Calc) {
	soil := l.Soil
	cc, cr, e0 := c.Input(Of("Cc", soil), soil.Cc), c.Input(Of("Cr", soil), soil.Cr), c.Input(Of("e0", soil), soil.E0)
	RecordHistory(c, soil)
	l.Formula = "[Cr log10(min(final, pc) / initial) + Cc log10(max(final, pc) / pc)] / (1 + e0)"
	l.strain = func(_, initial, added float64) float64 {
		return IndexStrain(cc, cr, e0, initial, Preconsolidation(soil, initial), initial+added)
	}
}

// RecordHistory records a soil's OCR, or else its preconsolidation stress.
func RecordHistory(c *checks.Calc, soil *model.Soil) {
	if soil.OCR.Given {
		c.Input(Of("OCR", soil), soil.OCR)
	} else {
		c.Input(Of("pc", soil), soil.Preconsolidation)
	}
}

// Preconsolidation returns a soil's preconsolidation stress, which is never below the present effective stress.
func Preconsolidation(soil *model.Soil, effective float64) float64 {
	return max(soil.Preconsolidation.Value, effective*soil.OCR.Or(1))
}

// IndexStrain is the strain from an initial to a final effective stress, along Cr up to pc and along Cc beyond.
func IndexStrain(cc, cr, e0, initial, pc, final float64) float64 {
	return (cr*math.Log10(min(final, pc)/initial) + cc*math.Log10(max(final, pc)/pc)) / (1 + e0)
}

// Shortening returns the compression of the slice under an added stress, which is a function of depth.
// It sums that many equal sublayers at their middles, or with none integrates to within 0.1 %.
// It is NaN if the effective stress falls below zero in a soil that follows Cc and Cr.
func (l Law) Shortening(added func(depth float64) float64, sublayers int) float64 {
	strain := func(depth float64) float64 { return l.strain(depth, l.profile.EffectiveStress(depth), added(depth)) }
	if sublayers > 0 {
		return Sum(l.Top, l.Bottom, sublayers, strain)
	}
	total := 0.0
	breaks := l.profile.Breaks(l.Top, l.Bottom)
	for i := 1; i < len(breaks); i++ {
		total += Integrate(breaks[i-1], breaks[i], strain)
	}
	return total
}

// Consolidate records and returns the compression of the slices under an added stress, with a table by layer.
// symbol names the total and the table. Pass only clay and silt to leave sand out.
func Consolidate(c *checks.Calc, p *model.Profile, symbol string, parts []model.Slice, added func(depth float64) float64, sublayers int) float64 {
	laws, shares := make([]Law, len(parts)), make([]float64, len(parts))
	for i, part := range parts {
		laws[i] = LawOf(c, p, part)
	}
	if c.Stopped() {
		return math.NaN()
	}
	for i, law := range laws {
		shares[i] = law.Shortening(added, sublayers)
	}
	return RecordCompression(c, symbol, laws, shares, added)
}

// RecordCompression records each law's share of a compression, and their table, and returns the total.
func RecordCompression(c *checks.Calc, symbol string, laws []Law, shares []float64, added func(depth float64) float64) float64 {
	table := checks.Table{Name: symbol, Columns: []checks.Column{
		{Name: "top", Unit: model.Length}, {Name: "bottom", Unit: model.Length}, {Name: "effectiveStress", Unit: model.Stress},
		{Name: "addedStress", Unit: model.Stress}, {Name: "compression", Unit: model.Length},
	}}
	total, terms := 0.0, []string{}
	for i, law := range laws {
		name := LayerSymbol(symbol, law.profile, law.Layer)
		c.Step(name, "the sum over the depth of "+law.Soil.Name+" of "+law.Formula, shares[i], model.Length)
		table.Add(law.Soil.Name, law.Top, law.Bottom, law.profile.EffectiveStress(law.Middle()), added(law.Middle()), shares[i])
		total, terms = total+shares[i], append(terms, name)
	}
	c.Table(table)
	return c.Step(symbol, sum(terms), total, model.Length)
}

// LayerSymbol returns the symbol of one layer's share of something, as in heave[3], counting from 1.
func LayerSymbol(symbol string, p *model.Profile, layer *model.Layer) string {
	return symbol + "[" + strconv.Itoa(slices.Index(p.Layers, layer)+1) + "]"
}

// Cohesive returns the clay and silt between two depths.
func Cohesive(p *model.Profile, top, bottom float64) []model.Slice {
	return slices.DeleteFunc(p.Between(top, bottom), func(part model.Slice) bool { return !part.Soil.Cohesive() })
}

// WarnIfShallow warns when the added stress at the bottom of the profile is over a tenth of the effective stress there,
// unless the profile ends in rock.
func WarnIfShallow(c *checks.Calc, p *model.Profile, addedAtBottom float64) {
	last := p.Layers[len(p.Layers)-1]
	if !last.Soil.Rock() && math.Abs(addedAtBottom) > 0.1*p.EffectiveStress(p.Bottom()) {
		c.Warnf(last.To, "the stress that %s adds at the bottom of the profile is over a tenth of the effective stress; deeper ground would add settlement", c.Structure.Base().Name)
	}
}

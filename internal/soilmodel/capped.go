package soilmodel

import (
	"math"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/correlation"
	"github.com/geocue/geocue/internal/material"
)

// history takes what the cap needs: the past stress, K0nc and Poisson's ratio in unloading.
func (b *builder) history(strength material.Strength, k0nc, poisson model.Quantity, usual float64) {
	soil := b.source
	b.poisson = b.or("nuUr", poisson, usual, model.Dimensionless, "")
	if b.Drainage == UndrainedB {
		return
	}
	if b.k0IsK0nc {
		b.k0nc = b.or("K0nc", k0nc, soil.K0.Value, model.Dimensionless, "K0, as the soil is normally consolidated")
	} else {
		b.k0nc = b.or("K0nc", k0nc, 1-math.Sin(strength.Friction), model.Dimensionless, "1 - sin(phi)")
	}
	if soil.Preconsolidation.Given {
		b.Past.Preconsolidation = b.need("preconsolidation", soil.Preconsolidation, "")
	} else {
		b.Past.OCR = b.or("OCR", soil.OCR, 1, model.Dimensionless, "normally consolidated")
	}
}

// withCohesion sets the material, and lets it follow a cohesion that grows with depth.
// build must accept any cohesion once it has accepted that at the top.
func (b *builder) withCohesion(cohesion growing, build func(cohesion float64) (material.Material, error)) {
	if b.diagnostics.HasErrors() {
		return
	}
	if b.fixed(build(cohesion.top)); b.Varies {
		b.at = func(depth float64) material.Material {
			m, _ := build(cohesion.at(depth))
			return m
		}
	}
}

func (b *builder) softSoil() {
	soil, given := b.source, &b.source.SoftSoil
	strength, cohesion := b.strength()
	b.history(strength, given.K0nc, given.NuUr, 0.15)
	index := func(symbol string, q, index model.Quantity, gives correlation.Quantity, name string) float64 {
		if q.Given {
			return b.need(symbol, q, "")
		}
		if !index.Given {
			return b.need(symbol, index, "softSoil."+string(gives)+" would do too, or another model for this soil")
		}
		return b.correlate(symbol, q, index, gives, name, correlation.Values{})
	}
	p := material.SoftSoil{
		Strength: strength, Poisson: b.poisson, K0nc: b.k0nc,
		Lambda: index("lambdaStar", given.LambdaStar, soil.Cc, correlation.LambdaStar, "compression-index"),
		Kappa:  index("kappaStar", given.KappaStar, soil.Cr, correlation.KappaStar, "recompression-index"),
	}
	b.withCohesion(cohesion, func(cohesion float64) (material.Material, error) {
		local := p
		local.Cohesion = cohesion
		return material.NewSoftSoil(local)
	})
}

func (b *builder) hardeningSoil() {
	soil, given := b.source, &b.source.Hardening
	strength, cohesion := b.strength()
	if b.Varies && b.Drainage != UndrainedB {
		b.diagnostics.Errorf(soil.Gradient.C, "%s fits its cap to one cohesion; divide the layer instead", b.Model)
	}
	b.history(strength, given.K0nc, given.NuUr, 0.2)
	power, why := 0.5, "sand and gravel"
	if soil.Cohesive() {
		power, why = 1, "soft soil"
	}
	p := material.HardeningSoil{
		Strength: strength, Poisson: b.poisson, K0nc: b.k0nc,
		Power:        b.or("m", given.M, power, model.Dimensionless, "usual for "+why),
		Reference:    b.or("pref", given.Pref, 100, model.Stress, ""),
		FailureRatio: b.or("Rf", given.Rf, 0.9, model.Dimensionless, ""),
	}
	b.moduli(&p)
	var g0, gamma07 float64
	if b.Model == SmallStrain {
		g0, gamma07 = b.need("G0", soil.SmallStrain.G0, ""), b.need("gamma07", soil.SmallStrain.Gamma07, "")
	}
	small := b.Model == SmallStrain
	b.withCohesion(cohesion, func(cohesion float64) (material.Material, error) {
		local := p
		if local.Cohesion = cohesion; small {
			return material.NewSmallStrain(local, g0, gamma07)
		}
		return material.NewHardeningSoil(local)
	})
	if b.diagnostics.HasErrors() {
		return
	}
	if secant := p.TriaxialSecant(); secant < 0.98*p.E50 {
		b.diagnostics.Warnf(given.Eoed, "it is so far under E50 that normally consolidated soil reaches only %.0f %% of E50 in a triaxial test", 100*secant/p.E50)
	}
	if b.Drainage == UndrainedB {
		b.diagnostics.Warnf(soil, "under undrained-b, %s has no cap and its stiffness does not follow the stress", b.Model)
	}
}

// moduli takes each of Eoed, E50 and Eur as given, or else from the compression indices, or else from the others.
func (b *builder) moduli(p *material.HardeningSoil) {
	soil, given := b.source, &b.source.Hardening
	ratio, formula, inverse := 1.0, "E50 = Eoed", "Eoed = E50"
	if soil.Cohesive() {
		ratio, formula, inverse = 1.25, "E50 = 1.25 Eoed", "Eoed = E50 / 1.25"
	}
	oedometer := given.Eoed
	switch {
	case given.Eoed.Given:
		p.Eoed = b.need("Eoed", given.Eoed, "")
	case soil.Cc.Given:
		oedometer = soil.Cc
		p.Eoed = b.correlate("Eoed", given.Eoed, soil.Cc, correlation.Eoed, "compression-index", correlation.Values{correlation.Pref: p.Reference})
	case given.E50.Given:
		p.Eoed = b.derive("Eoed", given.Eoed, given.E50, given.E50.Value/ratio, model.Stress, inverse)
	default:
		b.need("E50", given.E50, "Cc, Cr and e0 would do too")
		return
	}
	if given.E50.Given {
		p.E50 = b.need("E50", given.E50, "")
	} else {
		p.E50 = b.derive("E50", given.E50, oedometer, ratio*p.Eoed, model.Stress, formula)
	}
	if given.Eur.Given || !soil.Cr.Given {
		p.Eur = b.or("Eur", given.Eur, 3*p.E50, model.Stress, "3 * E50")
		return
	}
	k0nc := p.K0nc
	if b.Drainage == UndrainedB {
		k0nc = 1
	}
	p.Eur = b.correlate("Eur", given.Eur, soil.Cr, correlation.Eur, "recompression-index",
		correlation.Values{correlation.Pref: p.Reference, correlation.NuUr: p.Poisson, correlation.K0: k0nc})
}

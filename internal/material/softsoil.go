package material

import "math"

// SoftSoil holds the parameters of the Soft Soil model: volumetric strain is linear in
// ln(p + c cot φ), with slope λ* on the cap and κ* within it, and failure is Mohr-Coulomb's.
type SoftSoil struct {
	Strength
	Lambda, Kappa float64 // λ* and κ*
	Poisson       float64 // in unloading
	K0nc          float64
}

// CapSlope returns the M that makes one-dimensional compression follow K = K0nc. With R = λ*/κ*,
// M = 3 √[(1−K)²/(1+2K)² + (1−K)(1−2ν)(R−1)/((1+2K)(1−2ν)R − (1−K)(1+ν))] (Brinkgreve).
func (p SoftSoil) CapSlope() float64 {
	k, r, nu := p.K0nc, p.Lambda/p.Kappa, p.Poisson
	ratio := (1 - k) / (1 + 2*k)
	return 3 * math.Sqrt(ratio*ratio+(1-k)*(1-2*nu)*(r-1)/((1+2*k)*(1-2*nu)*r-(1-k)*(1+nu)))
}

// NewSoftSoil returns the material, or a *RangeError.
func NewSoftSoil(p SoftSoil) (Material, error) {
	if err := p.validate(); err != nil {
		return nil, err
	}
	const reference = 100.0 // kPa; it sets only the least stiffness, that at 1 kPa
	sin, shift := math.Sin(p.Friction), p.Cohesion/math.Tan(p.Friction)
	slope := p.CapSlope()
	return &capped{
		failure:   *NewMohrCoulomb(NewElastic(3*(1-2*p.Poisson)*reference/p.Kappa, p.Poisson), p.Strength),
		stiffness: powerLaw{shift / reference, 1 / reference, 1},
		confining: triple{1.0 / 3, 1.0 / 3, 1.0 / 3},
		cap: ellipse{
			flatness: 1 / (slope * slope), alpha: (3 + sin) / (3 - sin), shift: shift, drift: 1,
			modulus: 1 / (p.Lambda - p.Kappa), law: powerLaw{0, 1, 1},
		},
		k0nc: p.K0nc, sinDilatancy: math.Sin(p.Dilatancy),
	}, nil
}

func (p SoftSoil) validate() error {
	if err := firstOutside(
		RangeError{"phi", p.Friction, 0, math.Pi / 2, "Soft Soil works in effective stress"},
		RangeError{"lambdaStar", p.Lambda, 0, math.Inf(1), "soil must compress under load"},
		RangeError{"kappaStar", p.Kappa, 0, math.Inf(1), "soil must swell in unloading"},
		RangeError{"nuUr", p.Poisson, -1, 0.5, "the skeleton must be compressible"},
	); err != nil {
		return err
	}
	sin := math.Sin(p.Friction)
	active := (1 - sin) / (1 + sin)
	atRest := p.K0nc > active && p.K0nc < 1
	if atRest && p.Kappa < p.Lambda && p.reachesFailure() {
		return nil
	}
	reason := "otherwise no cap gives K0nc and lets the soil reach its friction angle"
	other := p
	if other.Kappa = p.Lambda / 1000; p.Kappa >= p.Lambda || atRest && other.reachesFailure() {
		limit := p.Lambda
		if atRest && other.reachesFailure() {
			limit = boundary(other.Kappa, p.Lambda, func(kappa float64) bool { other.Kappa = kappa; return other.reachesFailure() })
		}
		if p.Kappa >= p.Lambda {
			reason = "soil must be stiffer in unloading (κ*) than in first loading (λ*)"
		}
		return &RangeError{"kappaStar", p.Kappa, 0, limit, reason}
	}
	if !atRest {
		reason = "soil at rest must be short of failure"
	}
	other.Kappa = p.Kappa
	limit := boundary(active, 1, func(k float64) bool { other.K0nc = k; return other.reachesFailure() })
	return &RangeError{"K0nc", p.K0nc, active, limit, reason}
}

// reachesFailure reports whether the top of the cap lies above the Mohr-Coulomb line.
func (p SoftSoil) reachesFailure() bool {
	sin := math.Sin(p.Friction)
	shears := (1+2*p.K0nc)*(1-2*p.Poisson)*p.Lambda/p.Kappa > (1-p.K0nc)*(1+p.Poisson)
	return shears && p.CapSlope() > 6*sin/(3-sin)
}

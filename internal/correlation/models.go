package correlation

import "math"

// ReferencePressure is the usual reference of the Hardening Soil moduli, in kPa.
const ReferencePressure = 100

var atReference = Option{Pref, ReferencePressure}

const brinkgreve = "Brinkgreve et al. (2018)" + inSevilla

// hardening holds the parameters of the Soft Soil and Hardening Soil models.
var hardening = []Correlation{
	{
		Name: "compression-index", Gives: LambdaStar, Formula: "λ* = Cc / (2.3 (1 + e0))", Inputs: []Quantity{Cc, E0},
		Source: brinkgreve + ", eq. 4.60", FittedTo: "soft soils", Soils: fine,
		eval: func(v Values) float64 { return v[Cc] / (2.3 * (1 + v[E0])) },
	},
	{
		// Equation 4.61 leaves out the factor 2/2.3.
		Name: "recompression-index", Gives: KappaStar, Formula: "κ* = 2 Cr / (2.3 (1 + e0))", Inputs: []Quantity{Cr, E0},
		Source: brinkgreve + ", eq. 4.61 corrected", FittedTo: "soft soils", Soils: fine,
		eval: func(v Values) float64 { return 2 * v[Cr] / (2.3 * (1 + v[E0])) },
	},
	{
		Name: "compression-index", Gives: Eoed, Formula: "Eoed = 2.3 (1 + e0) pref / Cc", Inputs: []Quantity{Cc, E0}, Options: []Option{atReference},
		Source: brinkgreve + ", eq. 4.67", FittedTo: "soft soils", Soils: fine,
		eval: func(v Values) float64 { return 2.3 * (1 + v[E0]) * v[Pref] / v[Cc] },
	},
	{
		Name: "vermeer", Gives: Eoed, AtReference: true, Formula: "Eoed = 500 kPa / (LL/100 − 0.1)", Inputs: []Quantity{LL},
		Source: "Vermeer, after Brinkgreve (2005)" + inSevilla + ", eq. 4.66", FittedTo: "normally consolidated clays and silts", Soils: fine,
		Ranges: []Range{{LL, 20, 100, false}},
		eval:   func(v Values) float64 { return 500 / (v[LL]/100 - 0.1) },
	},
	{
		Name: "schanz", Gives: Eoed, Formula: "Eoed = E50", Inputs: []Quantity{E50},
		Source: "Schanz (1998)" + inSevilla + ", eq. 4.65", FittedTo: "granular soils", Soils: coarse,
		eval: func(v Values) float64 { return v[E50] },
	},
	{
		Name: "oedometric-modulus", Gives: E50, Formula: "E50 = 1.25 Eoed", Inputs: []Quantity{Eoed},
		Source: brinkgreve + ", eq. 4.69", FittedTo: "soft soils", Soils: fine,
		eval: func(v Values) float64 { return 1.25 * v[Eoed] },
	},
	{
		Name: "relative-density", Gives: E50, AtReference: true, Formula: "E50 = 60 MPa × relativeDensity/100", Inputs: []Quantity{RelativeDensity},
		Source: "Kulhawy et al. (1990)" + inSevilla + ", eq. 4.64", FittedTo: "sands", Soils: coarse,
		Ranges: []Range{{RelativeDensity, 25, 85, false}},
		eval:   func(v Values) float64 { return 600 * v[RelativeDensity] },
	},
	{
		Name: "recompression-index", Gives: Eur, Formula: "Eur = 2.3 (1 + e0)(1 + νur)(1 − 2νur) pref / ((1 − νur) Cr K0)",
		Inputs: []Quantity{Cr, E0, K0}, Options: []Option{{NuUr, 0.2}, atReference},
		Source: brinkgreve + ", eq. 4.68", FittedTo: "soft soils", Soils: fine,
		Ranges: []Range{{NuUr, 0.15, 0.25, true}},
		eval: func(v Values) float64 {
			return 2.3 * (1 + v[E0]) * confinedToYoung(v[NuUr]) * v[Pref] / (v[Cr] * v[K0])
		},
	},
}

// The span of plasticity over which Jiménez Ramírez draws the curves.
var degradationSpan = []Range{{PI, 35, 285, false}}

const gonzalezRomo = "González and Romo (2011), refitted by Lucero (2017)" + inSevilla

var smallStrain = []Correlation{
	{
		Name: "gonzalez-romo", Gives: G0, Formula: "G0 = 30905 PI^−1.138 pref", Inputs: []Quantity{PI}, Options: []Option{atReference},
		Source: gonzalezRomo + ", eq. 4.76", FittedTo: valley, Soils: fine, Ranges: degradationSpan,
		eval: func(v Values) float64 { return NewDegradation(v[PI], v[Pref]).Gmax },
	},
	{
		Name: "hardin-black", Gives: G0, AtReference: true, Formula: "G0 = 33 (2.97 − e0)² / (1 + e0) MPa", Inputs: []Quantity{E0},
		Source: "Hardin and Black (1969)" + inSevilla + ", eq. 4.70", FittedTo: "many soils, at 100 kPa",
		Ranges: []Range{{E0, 0.3, 2, false}},
		// Past its root the parabola rises again, and would make the softest clay the stiffest.
		eval: func(v Values) float64 { return 33000 * math.Pow(max(2.97-v[E0], 0), 2) / (1 + v[E0]) },
	},
	shearWave(G0),
	{
		Name: "gonzalez-romo", Gives: Gamma07, Formula: "γ0.7 = the strain at which the degradation curve for PI reaches 0.7 G0",
		Inputs: []Quantity{PI}, Options: []Option{atReference},
		Source: gonzalezRomo + ", eqs. 4.74 to 4.78", FittedTo: valley, Soils: fine, Ranges: degradationSpan,
		eval: func(v Values) float64 { return NewDegradation(v[PI], v[Pref]).StrainAt(0.7) },
	},
	{
		// The source counts compression as negative, hence its minus sign.
		Name: "brinkgreve", Gives: Gamma07, Formula: "γ0.7 = [2c (1 + cos 2φ) + pref (1 + K0) sin 2φ] / (9 G0)",
		Inputs: []Quantity{C, Phi, K0, G0}, Options: []Option{atReference},
		Source: brinkgreve + ", eq. 4.71", FittedTo: "any soil",
		eval: func(v Values) float64 {
			sin, cos := math.Sincos(2 * radians(v[Phi]))
			return (2*v[C]*(1+cos) + v[Pref]*(1+v[K0])*sin) / (9 * v[G0])
		},
	},
	{
		Name: "obrzud-truty", Gives: Gamma07, Formula: "γ0.7 = 8.75e-5 pref / 100 kPa + 1.26e-4", Options: []Option{atReference},
		Source: "Obrzud and Truty (2018)" + inSevilla + ", eq. 4.72", FittedTo: "granular soils", Soils: coarse,
		Ranges: []Range{{Pref, 0, 400, true}},
		eval:   func(v Values) float64 { return 8.75e-5*v[Pref]/ReferencePressure + 1.26e-4 },
	},
	{
		Name: "darendeli-stokoe", Gives: Gamma07, Formula: "γ0.7 = 1e-4 (pref / 100 kPa)^0.35", Options: []Option{atReference},
		Source: "Darendeli and Stokoe (2001)" + inSevilla + ", eq. 4.73", FittedTo: "sands", Soils: coarse,
		eval: func(v Values) float64 { return 1e-4 * math.Pow(v[Pref]/ReferencePressure, 0.35) },
	},
}

// Degradation is the curve of shear modulus against shear strain of González and Romo (2011),
// for normally consolidated clays of the Valley of Mexico:
//
//	G = Gmax − (Gmax − Gmin) H,  H = r / (1 + r),  r = (γ/γr)^2B
type Degradation struct {
	Gmax, Gmin      float64 // kPa
	ReferenceStrain float64 // γr, a fraction
	B               float64
}

// NewDegradation returns the curve for a plasticity index in per cent and an effective confining stress in kPa.
func NewDegradation(pi, confinement float64) Degradation {
	return Degradation{
		Gmax:            30905 * math.Pow(pi, -1.138) * confinement,
		Gmin:            98.0665,                           // 1 kgf/cm2
		ReferenceStrain: 2e-5 * math.Pow(pi, 2.0209) / 100, // the fit is in per cent
		B:               -8e-6*pi*pi + 0.0034*pi + 0.2293,
	}
}

// StrainAt returns the shear strain at which G has fallen to ratio × Gmax, or NaN if it never does.
func (d Degradation) StrainAt(ratio float64) float64 {
	h := (1 - ratio) * d.Gmax / (d.Gmax - d.Gmin)
	if d.B <= 0 || h <= 0 || h >= 1 {
		return math.NaN()
	}
	return d.ReferenceStrain * math.Pow(h/(1-h), 1/(2*d.B))
}

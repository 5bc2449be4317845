package correlation

import (
	"fmt"
	"math"

	"github.com/geocue/geocue/internal/units"
)

var stiffness = []Correlation{
	{
		Name: "denver", Gives: E, Formula: "E = 7 √N MPa", Inputs: []Quantity{N},
		Source: "Denver, after Deméneghi (2012)" + inZumpango + ", eq. 5.3", FittedTo: "sands", Soils: coarse,
		Ranges: []Range{{N, 4, 50, false}},
		eval:   func(v Values) float64 { return 7000 * math.Sqrt(v[N]) },
	},
	{
		Name: "elasticity", Gives: E, Formula: "E = (1 + ν)(1 − 2ν) / ((1 − ν) mv)", Inputs: []Quantity{Mv, Nu},
		Source: "theory of elasticity" + inSevilla + ", eq. 4.57", FittedTo: "any soil, drained",
		eval: func(v Values) float64 { return confinedToYoung(v[Nu]) / v[Mv] },
	},
	{
		Name: "elasticity", Gives: Eu, Formula: "Eu = 1.5 E / (1 + ν)", Inputs: []Quantity{E, Nu},
		Source: "theory of elasticity" + inSevilla + ", eq. 4.58", FittedTo: "clays; too low for Mexico City clay", Soils: fine,
		eval: func(v Values) float64 { return 1.5 * v[E] / (1 + v[Nu]) },
	},
	{
		Name: "at-rest", Gives: Nu, Formula: "ν = K0 / (1 + K0)", Inputs: []Quantity{K0},
		Source: "theory of elasticity" + inSevilla + ", 4.10.1.2", FittedTo: "any soil, on first loading",
		Ranges: []Range{{K0, 0.25, 0.9, false}},
		eval:   func(v Values) float64 { return v[K0] / (1 + v[K0]) },
	},
	ovandoRomo("ovando-romo", "clays of Lake Texcoco", fine, 23.33, 6.7, 9.5, 14),
	ovandoRomo("ovando-romo-xochimilco", "clays of Lake Xochimilco-Chalco", fine, 26.4, 7, 9.9, 14),
	ovandoRomo("ovando-romo-hard", "hard silty sands of the Valley of Mexico", []string{"silt", "sand"}, 40, 8, 11.1, 16),
	ohtaGoto("ohta-goto-clay", "clays", fine, 62.14, 0.219, 0.23, "3.57"),
	ohtaGoto("ohta-goto-sand", "sands", coarse, 96, 0.17, 0.2, "3.58"),
	shearWave(G),
}

// confinedToYoung is the ratio of Young's modulus to the oedometric modulus.
func confinedToYoung(nu float64) float64 { return (1 + nu) * (1 - 2*nu) / (1 - nu) }

// ovandoRomo is Vs = η √(qc / (Nkh γ)). It is published in t/m2 and t/m3, whose ratio is the same in kPa and kN/m3.
func ovandoRomo(name, fittedTo string, soils []string, eta, least, mean, most float64) Correlation {
	return Correlation{
		Name: name, Gives: Vs, Formula: fmt.Sprintf("Vs = %g √(qc / (Nkh γ))", eta),
		Inputs: []Quantity{Qc, UnitWeight}, Options: []Option{{Nkh, mean}},
		Source: "Ovando and Romo (1991)" + inTexcoco + ", eq. 15", FittedTo: fittedTo, Soils: soils,
		Ranges: []Range{{Nkh, least, most, true}},
		eval:   func(v Values) float64 { return eta * math.Sqrt(max(v[Qc], 0)/(v[Nkh]*v[UnitWeight])) },
	}
}

func ohtaGoto(name, fittedTo string, soils []string, factor, ofN, ofDepth float64, equation string) Correlation {
	return Correlation{
		Name: name, Gives: Vs, Formula: fmt.Sprintf("Vs = %g N^%g depth^%g", factor, ofN, ofDepth), Inputs: []Quantity{N, Depth},
		Source: "Ohta and Goto (1978)" + inJaltepec + ", eq. " + equation, FittedTo: fittedTo, Soils: soils,
		Ranges: []Range{{N, 2, 50, false}, {Depth, 1, 60, false}},
		eval:   func(v Values) float64 { return factor * math.Pow(v[N], ofN) * math.Pow(v[Depth], ofDepth) },
	}
}

func shearWave(gives Quantity) Correlation {
	return Correlation{
		Name: "shear-wave", Gives: gives, Formula: string(gives) + " = γ Vs² / g", Inputs: []Quantity{UnitWeight, Vs},
		Source: "theory of elasticity" + inTexcoco + ", eq. 14", FittedTo: "any soil, at strains under 0.0001 %",
		eval: func(v Values) float64 { return v[UnitWeight] / units.Gravity * v[Vs] * v[Vs] },
	}
}

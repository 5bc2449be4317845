package correlation

import "math"

var strength = []Correlation{
	{
		Name: "cone", Gives: Cu, Formula: "cu = qc / Nk",
		Inputs: []Quantity{Qc}, Options: []Option{{Nk, 13.2}},
		Source: "Romo (2001)" + inTexcoco + ", eq. 11", FittedTo: "clay of the former Lake Texcoco", Soils: fine,
		// Above 2 MPa a cone is no longer in soft clay, and the overburden it ignores is no longer small.
		Ranges: []Range{{Qc, 0, 2000, false}, {Nk, 10, 25, false}},
		eval:   func(v Values) float64 { return v[Qc] / v[Nk] },
	},
	{
		Name: "cone-net", Gives: Cu, Formula: "cu = (qc − σv) / Nk",
		Inputs: []Quantity{Qc, SigmaV}, Options: []Option{{Nk, 0}},
		Source: "bearing capacity theory" + inTexcoco + ", eq. 9", FittedTo: "clays", Soils: fine,
		Ranges: []Range{{Qc, 0, 5000, false}, {Nk, 10, 25, false}},
		eval:   func(v Values) float64 { return (v[Qc] - v[SigmaV]) / v[Nk] },
	},
	{
		Name: "spt", Gives: Cu, Formula: "cu = K N",
		Inputs: []Quantity{N}, Options: []Option{{K, 3.5}},
		Source: "Das (1999)" + inZumpango + ", eq. 5.4", FittedTo: "insensitive clays", Soils: fine,
		Ranges: []Range{{K, 3.5, 6.5, true}, {N, 2, 50, false}},
		eval:   func(v Values) float64 { return v[K] * v[N] },
	},
	{
		Name: "brinkgreve", Gives: Psi, Formula: "ψ = max(φ − 30°, 0)", Inputs: []Quantity{Phi},
		Source: "Brinkgreve (2005)" + inSevilla + ", eq. 4.56", FittedTo: "quartz sands", Soils: coarse,
		Ranges: []Range{{Phi, 25, 45, false}},
		eval:   func(v Values) float64 { return max(v[Phi]-30, 0) },
	},
	{
		Name: "jaky", Gives: K0, Formula: "K0 = 1 − sin φ", Inputs: []Quantity{Phi},
		Source: "Jaky" + inSevilla + ", 4.10.1.2", FittedTo: "normally consolidated soils",
		eval: func(v Values) float64 { return 1 - math.Sin(radians(v[Phi])) },
	},
}

func radians(deg float64) float64 { return deg * math.Pi / 180 }

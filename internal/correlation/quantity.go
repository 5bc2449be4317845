package correlation

import (
	"math"
	"strconv"
)

// A Quantity is an input, option or result, named as a design names it.
type Quantity string

// Readings, and where they were taken.
const (
	Qc     Quantity = "qc"
	N      Quantity = "N"
	Depth  Quantity = "depth"
	SigmaV Quantity = "sigmaV" // total vertical stress
)

// Soil parameters.
const (
	W          Quantity = "w"
	LL         Quantity = "LL"
	PI         Quantity = "PI"
	E0         Quantity = "e0"
	UnitWeight Quantity = "unitWeight"
	Cu         Quantity = "cu"
	C          Quantity = "c"
	Phi        Quantity = "phi"
	Psi        Quantity = "psi"
	K0         Quantity = "K0"
	Nu         Quantity = "nu"
	E          Quantity = "E"
	Eu         Quantity = "Eu"
	G          Quantity = "G"
	Vs         Quantity = "Vs"
	Cc         Quantity = "Cc"
	Cr         Quantity = "Cr"
	Mv         Quantity = "mv"
	LambdaStar Quantity = "lambdaStar"
	KappaStar  Quantity = "kappaStar"
	E50        Quantity = "E50"
	Eoed       Quantity = "Eoed"
	Eur        Quantity = "Eur"
	G0         Quantity = "G0"
	Gamma07    Quantity = "gamma07"
)

// Options.
const (
	Nk              Quantity = "Nk"
	Nkh             Quantity = "Nkh"
	K               Quantity = "K"
	NuUr            Quantity = "nuUr"
	RelativeDensity Quantity = "relativeDensity" // a fraction
	Pref            Quantity = "pref"
)

// Unit returns the unit in which the package takes and gives q.
func (q Quantity) Unit() string {
	switch q {
	case Qc, SigmaV, Cu, C, E, Eu, G, E50, Eoed, Eur, G0, K, Pref:
		return "kPa"
	case W, LL, PI:
		return "%"
	case Depth:
		return "m"
	case UnitWeight:
		return "kN/m3"
	case Phi, Psi:
		return "deg"
	case Vs:
		return "m/s"
	case Mv:
		return "1/kPa"
	}
	return ""
}

// Format writes x to four figures, with the unit of q.
func (q Quantity) Format(x float64) string {
	s := strconv.FormatFloat(x, 'g', 4, 64)
	if math.Abs(x) >= 9999 {
		s = strconv.FormatFloat(x, 'f', 0, 64)
	}
	if u := q.Unit(); u != "" {
		s += " " + u
	}
	return s
}

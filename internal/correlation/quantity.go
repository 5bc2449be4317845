package correlation

import "github.com/geocue/geocue/internal/units"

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
	PL         Quantity = "PL"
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
	Cv         Quantity = "cv"
	LambdaStar Quantity = "lambdaStar"
	KappaStar  Quantity = "kappaStar"
	E50        Quantity = "E50"
	Eoed       Quantity = "Eoed"
	Eur        Quantity = "Eur"
	G0         Quantity = "G0"
	Gamma07    Quantity = "gamma07"

	RelativeDensity  Quantity = "relativeDensity"
	Preconsolidation Quantity = "preconsolidation"
)

// Options.
const (
	Nk   Quantity = "Nk"
	Nkh  Quantity = "Nkh"
	K    Quantity = "K"
	NuUr Quantity = "nuUr"
	Pref Quantity = "pref"
)

// Unit returns the unit in which the package takes and gives q.
func (q Quantity) Unit() string {
	switch q {
	case Qc, SigmaV, Cu, C, E, Eu, G, E50, Eoed, Eur, G0, K, Pref, Preconsolidation:
		return "kPa"
	case W, LL, PL, PI, RelativeDensity:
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
		return "m2/kN"
	case Cv:
		return "m2/s"
	}
	return ""
}

// Format writes x to four figures, with the unit of q.
func (q Quantity) Format(x float64) string {
	return units.Display{Symbol: q.Unit(), Factor: 1}.Format(x)
}

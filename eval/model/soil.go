package model

// A Soil holds whichever parameters are known. The language reference describes each.
type Soil struct {
	Origin
	Name string
	Type Text

	UnitWeight, DryUnitWeight Quantity

	Cu, PhiU, C, Phi, Psi, Tension, K0 Quantity

	Eu, NuU, E, Nu, G, Vs Quantity
	Gradient              struct{ Cu, C, Eu, E Quantity }

	Cc, Cr, E0, Preconsolidation, OCR, Mv, Cv, Calpha, K Quantity
	Viscosity                                            struct{ Beta, Xi Quantity }
	Expansion                                            struct{ Modulus, Exponent Quantity }

	W, LL, PL, PI, Gs, N, RelativeDensity, D50, D84 Quantity

	Derive []*Derivation

	SoilModels
}

// Cohesive reports whether the soil is a clay or silt, which act undrained and consolidate.
func (s *Soil) Cohesive() bool { return s.Type.Value == "clay" || s.Type.Value == "silt" }

// Granular reports whether the soil is a sand or gravel, which act drained and are permeable.
func (s *Soil) Granular() bool { return s.Type.Value == "sand" || s.Type.Value == "gravel" }

// Rock reports whether the soil is rigid.
func (s *Soil) Rock() bool { return s.Type.Value == "rock" }

func (s *Soil) resolve(d *Design) {
	s.resolveModels(d)
	if s.Preconsolidation.Given && s.OCR.Given {
		d.Diagnostics.Errorf(s.OCR, "give OCR or preconsolidation, not both; preconsolidation is %s", s.Preconsolidation.Cite())
	}
	if s.PL.Given && s.LL.Given && s.PL.Value > s.LL.Value {
		d.Diagnostics.Errorf(s.PL, "%s must be at most LL, which is %s", s.PL.Text, s.LL.Cite())
	}
}

package model

import "math"

// SoilModels holds what a soil adds for the advanced finite element models.
type SoilModels struct {
	Hardening struct {
		Origin
		E50, Eoed, Eur, M, Pref, NuUr, Rf, K0nc Quantity
	}
	SmallStrain struct {
		Origin
		G0, Gamma07 Quantity
	}
	SoftSoil struct {
		Origin
		LambdaStar, KappaStar, NuUr, K0nc Quantity
	}
}

// resolveModels refuses stiffnesses that contradict each other in any analysis.
// Limits that depend on the choice of model are applied when it is built.
func (s *SoilModels) resolveModels(d *Design) {
	hardening, g0, soft := &s.Hardening, s.SmallStrain.G0, &s.SoftSoil
	if hardening.Eur.Given && hardening.E50.Given && hardening.Eur.Value <= 2*hardening.E50.Value {
		d.Diagnostics.Errorf(hardening.Eur, "%s must be over %.7g kPa, twice E50, which is %s",
			hardening.Eur.Text, 2*hardening.E50.Value, hardening.E50.Cite())
	}
	if gur := hardening.Eur.Value / (2 * (1 + hardening.NuUr.Or(0.2))); g0.Given && g0.Value < gur*(1-1e-12) {
		d.Diagnostics.Errorf(g0, "%s must be at least %.0f kPa, which is Gur = Eur / (2 (1 + nuUr)); Eur is %s",
			g0.Text, math.Ceil(gur), hardening.Eur.Cite())
	}
	if soft.KappaStar.Given && soft.LambdaStar.Given && soft.KappaStar.Value >= soft.LambdaStar.Value {
		d.Diagnostics.Errorf(soft.KappaStar, "%s must be under lambdaStar, which is %s", soft.KappaStar.Text, soft.LambdaStar.Cite())
	}
}

package model

// SoilModels holds what a soil adds for the advanced finite element models.
type SoilModels struct {
	Hardening struct {
		Origin
		E50, Eoed, Eur, M Quantity
	}
	SmallStrain struct {
		Origin
		G0, Gamma07 Quantity
	}
}

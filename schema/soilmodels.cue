// The parameters of the advanced soil models.
package schema

// What a soil adds for finite elements.
#SoilModels: {
	// Hardening Soil. Each modulus is that at the stress `pref`.
	hardening?: {
		// The secant modulus at half the strength in a drained triaxial test. Default 1.25 `Eoed` in clay and silt, else `Eoed`.
		E50?: #Modulus
		// The tangent modulus in an oedometer. Default: from `Cc` and `e0`, else from `E50`.
		Eoed?: #Modulus
		// The modulus on unloading and reloading, over twice `E50`. Default: from `Cr` and `e0`, else 3 `E50`.
		Eur?: #Modulus
		// The power with which stiffness follows stress. Default 1 in clay and silt, else 0.5.
		m?: number & >=0 & <=1
		// The reference stress. Default 100 kPa.
		pref?: #Strength
		// Poisson's ratio on unloading and reloading. Default 0.2.
		nuUr?: #UnloadingPoisson
		// The strength over the asymptote of the stress-strain hyperbola. Default 0.9.
		Rf?: number & >=0.5 & <1
		// The ratio of horizontal to vertical stress in first one-dimensional loading. Default 1 - sin `phi`.
		K0nc?: #K0nc
	}
	// Small-strain stiffness, for `hs-small`.
	smallStrain?: {
		// The shear modulus at very small strain, at the stress `hardening.pref`.
		G0?: #Modulus
		// The shear strain at which the secant modulus has fallen to 0.722 `G0`.
		gamma07?: number & >=1e-6 & <=0.1
	}
	// Soft Soil.
	softSoil?: {
		// The modified compression index. Default `Cc` / (2.3 (1 + `e0`)).
		lambdaStar?: number & >0 & <=2
		// The modified swelling index, under `lambdaStar`. Default 2 `Cr` / (2.3 (1 + `e0`)).
		kappaStar?: number & >0 & <=2
		// Poisson's ratio on unloading and reloading. Default 0.15.
		nuUr?: #UnloadingPoisson
		// The ratio of horizontal to vertical stress in first one-dimensional loading. Default 1 - sin `phi`.
		K0nc?: #K0nc
	}
}

#UnloadingPoisson: number & >=0 & <=0.45
#K0nc:             number & >0 & <1

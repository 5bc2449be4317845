// The parameters of the advanced soil models.
package schema

// What a soil adds for finite elements.
#SoilModels: {
	// Hardening Soil.
	hardening?: {
		// The secant modulus at half the strength in a drained triaxial test.
		E50?: #Modulus
		// The tangent modulus in an oedometer.
		Eoed?: #Modulus
		// The modulus on unloading and reloading.
		Eur?: #Modulus
		// The power with which stiffness follows stress.
		m?: number & >=0 & <=1
	}
	// Small-strain stiffness.
	smallStrain?: {
		// The shear modulus at very small strain.
		G0?: #Modulus
		// The shear strain at which the secant modulus has fallen to 0.722 `G0`.
		gamma07?: number & >0 & <=0.1
	}
}

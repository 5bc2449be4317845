// Soils and their parameters. Give whichever are known: a check that lacks one names it.
package schema

// One soil.
#Soil: {
	// `clay` and `silt` act undrained and consolidate; `sand` and `gravel` act drained and are permeable; `rock` is rigid.
	type!: "clay" | "silt" | "sand" | "gravel" | "rock"
	// The total unit weight, water included.
	unitWeight!: #UnitWeight & {_, #kN_m3: >=8 & <=35}
	// The dry unit weight.
	dryUnitWeight?: #UnitWeight & {_, #kN_m3: >=1 & <=35}

	// The undrained shear strength.
	cu?: #Strength
	// The undrained friction angle. Default 0.
	phiU?: #Friction
	// The effective cohesion.
	c?: #Pressure
	// The effective friction angle.
	phi?: #Friction
	// The dilatancy angle. Default 0.
	psi?: #Friction
	// The tensile strength, for finite elements. Default 0.
	tension?: #Pressure
	// The coefficient of earth pressure at rest.
	K0?: number & >0 & <=5

	// The undrained Young's modulus.
	Eu?: #Modulus
	// The undrained Poisson's ratio. Default 0.5.
	nuU?: #Poisson
	// The drained Young's modulus.
	E?: #Modulus
	// The drained Poisson's ratio.
	nu?: #Poisson
	// The dynamic shear modulus.
	G?: #Modulus
	// The shear wave velocity.
	Vs?: #Velocity & {_, #m_s: >=10 & <=5000}
	// Growth with depth below the top of each layer of this soil.
	gradient?: {
		// Added to `cu`.
		cu?: #Gradient
		// Added to `c`.
		c?: #Gradient
		// Added to `Eu`.
		Eu?: #Gradient
		// Added to `E`.
		E?: #Gradient
	}

	// The compression index.
	Cc?: number & >0 & <=20
	// The recompression index, at most `Cc`.
	Cr?: number & >0 & <=5
	// The initial void ratio.
	e0?: number & >0 & <=25
	// The preconsolidation stress. Give this or `OCR`.
	preconsolidation?: #Strength
	// The overconsolidation ratio.
	OCR?: number & >=1 & <=100
	// The coefficient of volume compressibility.
	mv?: #Compressibility & {_, #m2_kN: >0 & <=0.1}
	// The coefficient of consolidation.
	cv?: #Diffusivity & {_, #m2_s: >0 & <=10}
	// The secondary compression index: void ratio lost in each tenfold of time.
	Calpha?: number & >=0 & <=2
	// Zeevaert's intergranular viscosity: the degree of settlement is U + beta log10(1 + xi Tv).
	viscosity?: {
		// Viscous over primary compressibility.
		beta!: number & >=0 & <=10
		// The time scale of the viscous term.
		xi!: number & >0 & <=1000
	}
	// Zeevaert's elastic expansion on unloading, for the heave and recompression of a box.
	expansion?: {
		// Strain per unit of stress when all the stress is taken off.
		modulus!: #Compressibility & {_, #m2_kN: >0 & <=0.1}
		// The exponent c of the expansion curve: a partial relief takes (relief / stress)^(c - 1) of the modulus. Default 1.
		exponent?: number & >=1 & <=3
	}
	// The permeability.
	k?: #Velocity & {_, #m_s: >0 & <=10}

	// The water content.
	w?: #Index
	// The liquid limit.
	LL?: #Index
	// The plastic limit.
	PL?: #Index
	// The plasticity index.
	PI?: #Index
	// The specific gravity of the solids.
	Gs?: number & >=1 & <=6
	// The standard penetration blow count.
	N?: number & >=0 & <=300
	// The relative density of a sand. Under the NTC codes a loose sand's friction is reduced.
	relativeDensity?: #Percent & {_, #fraction: >=0 & <=1}
	// The median grain size.
	d50?: #GrainSize
	// The grain size that 84 % by weight is finer than.
	d84?: #GrainSize

	// Parameters taken from a sounding or from other parameters, instead of typed.
	derive?: #Derive

	#SoilModels

	if Cc != _|_ {Cr?: <=Cc}
	if phi != _|_ {psi?: {_, #deg: <=phi.#deg}}
}

#Gradient: #StressPerLength & {_, #kPa_m: >=0}
#Index: #Percent & {_, #fraction: >=0 & <=15}
#GrainSize: #Length & {_, #m: >0 & <=2}

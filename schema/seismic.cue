// Earthquake forces by the static method.
package schema

// The masses that an earthquake shakes. Their forces form the combination `seismic`, across and along, in either sense.
#Seismic: {
	// The factor for ductility.
	Q!: number & >=1 & <=6
	// The factor on Q' for an irregular structure. Default 1.
	irregularity?: number & >=0.5 & <=1
	// The structure's first period on a fixed base. Default: the one that gives the greatest forces.
	period?: #Period & {_, #s: >0}
	// Each floor, and the foundation itself. Only a bridge pier has a default: its footing, shaft and deck.
	levels?: [#Level, ...#Level]
	// The design spectrum. Default under `ntc-2004`: that of the project's `zone`.
	spectrum?: #Spectrum
	// The factor on the spectrum. Default 1.5 for group A, and otherwise 1.
	importance?: number & >=1 & <=3
	// The share of the forces that acts at the same time in the other direction; the NTC asks for 0.3. Default 0.
	orthogonal?: number & >=0 & <=1
}

#Period: #Time & {_, #s: >=0 & <=100}

// A mass of the structure.
#Level: {
	// Its height above the base of the foundation.
	height!: #Length & {_, #m: >=0 & <=1000}
	// Its weight during the earthquake.
	weight!: #Force & {_, #kN: >0 & <=1e9}
}

// Accelerations as shares of gravity, before the reduction by Q'. Give `points`, or the five other fields.
#Spectrum: {
	// The acceleration of the plateau.
	c?: number & >0 & <=5
	// The acceleration at a period of zero.
	a0?: number & >0 & <=5
	// The period at which the plateau starts. With `points`, the period from which Q' is whole; default: that of the highest point.
	Ta?: #Period & {_, #s: >0}
	// The period at which the plateau ends.
	Tb?: #Period & {_, #s: >0}
	// The exponent of the descent, c (Tb/T)^r.
	r?: number & >0 & <=5
	// Ordinates by rising period, joined by straight lines.
	points?: [#SpectrumPoint, #SpectrumPoint, ...#SpectrumPoint]
}

// One ordinate of a spectrum.
#SpectrumPoint: {
	// The period.
	period!: #Period
	// The acceleration, as a share of gravity.
	acceleration!: number & >0 & <=5
}

#SitePeriodMethod: "travel-time" | "modal"

// The checks of any structure that can take `seismic`.
#SeismicChecks: {
	// The base shear and the overturning moment.
	"seismic-forces"?: #Check
	// The first period of the ground.
	"site-period"?: {
		#Check

		// The methods to use. Default `travel-time`.
		method?: #SitePeriodMethod | [#SitePeriodMethod, ...#SitePeriodMethod]
		// Methods shown beside them.
		compare?: #SitePeriodMethod | [...#SitePeriodMethod]
	}
}

// The options of `rocking`.
#RockingCheck: {
	#Check
	#MatrixStress

	// The number of strips that the base is cut into, parallel to the axis of rocking. Default 10.
	strips?: int & >=2 & <=40
	// The moment for each radian that the base resists, as from a test or `springs`. Default: from the matrix of settlements.
	baseStiffness?: #Moment & {_, #kNm: >0 & <=1e15}
	// The height over which the walls bear on the soil. Default: the footing's `depth`.
	wallHeight?: #Depth
	// The shear modulus beside the walls. Default: the mean down to the base.
	wallModulus?: #Modulus
	// The greatest edge pressure allowed. Without it the pressure is only shown, and `bearing` checks the soil.
	limit?: #Strength
}

// Ground improved with rammed aggregate piers or rigid inclusions.
package schema

// A slab or footing on improved ground: `kind: "aggregatePiers"`.
#AggregatePiers: {
	// The shorter side of the slab or footing.
	width!: #Size
	// The longer side.
	length!: #Size & {_, #m: >=width.#m}
	// The depth of the piers' heads. The soil above it is removed.
	depth!: #Depth
	// The gross loads, by name: the slab's weight included, the platform's left out.
	loads!: [string]: #Load
	// The building touches its neighbours, which halves the NTC settlement limit.
	adjoining?: bool
	// The fill that carries the load to the piers by arching. Leave it out under a rigid footing.
	platform?: {
		// Its height above the piers' heads.
		thickness!: #Size
		// Its unit weight.
		unitWeight!: #MaterialWeight
		// The slope of the arches, usually 45 to 60 deg. Default 60 deg.
		archingAngle?: #Angle & {_, #deg: >=30 & <=80}
	}
	// Each pier, and how they are laid out.
	pier!: #AggregatePier
	// The readings of a load test on one pier, by growing stress. They start the check `modulus-test`.
	modulusTest?: [#ModulusReading, ...#ModulusReading]
	// Construction in time, for finite elements. The hand checks take the finished structure.
	stages?: [...#FootingStage]
	// Finite element analyses, by name.
	fem?: [string]: #PierAnalysis
	// The masses that an earthquake shakes.
	seismic?: #Seismic
	// Options by check.
	checks?: #AggregateChecks
}

// One pier or inclusion. Give `spacing` or `count`.
#AggregatePier: {
	// `grout` and `soil-cement` are rigid inclusions: `pier-strength` takes the place of `bulging`. Default `aggregate`.
	material?: "aggregate" | "grout" | "soil-cement"
	// The nominal diameter.
	diameter!: #PileSize
	// The diameter after ramming, for `pier-tip`. Default `diameter`.
	shaftDiameter?: #PileSize & {_, #m: >=diameter.#m}
	// The length below the heads.
	length!: #Size
	// The distance between centres.
	spacing?: #Size
	// The grid of `spacing`. Default `square`.
	pattern?: "square" | "triangular"
	// The number of piers under the base, in place of `spacing`.
	count?: int & >=1 & <=1000000
	// The stress on the head over its settlement.
	stiffness!: #StressPerLength & {_, #kPa_m: >=100 & <=1e8}
	// The friction angle of the aggregate.
	phi?: #Friction
	// The compressive strength of a rigid inclusion.
	strength?: #Strength
	// Young's modulus, for finite elements.
	E?: #Modulus
	// Poisson's ratio, for finite elements.
	nu?: #Poisson
	// The unit weight, for finite elements.
	unitWeight?: #MaterialWeight
}

// One reading of a modulus test.
#ModulusReading: {
	// The stress on the head.
	stress!: #Strength
	// The settlement of the head since the test began.
	deflection!: #Size
}

// The checks of improved ground.
#AggregateChecks: {
	#SeismicChecks
	#FemChecks
	#FemPileChecks

	// The settlement of the upper and the lower zone.
	settlement?: {
		#MovementCheck
		#StressOptions

		// Cut each layer into this many parts, as by hand. Default: integrate to 0.1 %.
		sublayers?: int & >=1 & <=1000
	}
	// The friction on the shaft against the load on the head.
	"pier-shaft"?: #Check
	// The thickness of the platform.
	arching?: #Check
	// Bulging near the head of an aggregate pier.
	bulging?: #SafetyCheck
	// Crushing of a rigid inclusion.
	"pier-strength"?: #SafetyCheck
	// Punching of one pier: its shaft and its tip.
	"pier-tip"?: #PierTipCheck
	// Shear through the piers and the soil between them.
	"composite-bearing"?: {
		#SafetyCheck

		// The stress on a pier over the mean stress, at the slip surface. Default 2.8.
		stressRatio?: number & >=1 & <=20
		// The share of the area ratio that the slip surface meets. Default 0.4.
		areaFactor?: number & >0 & <=1
	}
	// Shear below the improved zone.
	"group-bearing"?: #SafetyCheck
	// Sliding of the base, with no help from the piers.
	sliding?: #SlidingCheck
	// Overturning about an edge of the base.
	overturning?: #SafetyCheck
	// The measured stiffness against the design's.
	"modulus-test"?: #Check
}

// The options of `pier-tip`.
#PierTipCheck: {
	#SafetyCheck

	// The bearing factor of a tip in sand or gravel. Default: Meyerhof's, from `phi`.
	Nq?: number & >=1 & <=1000
}

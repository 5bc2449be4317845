// Footings, rafts and compensated boxes.
package schema

// A shallow foundation: `kind: "footing"`.
#Footing: {
	// The shape in plan.
	shape: *"rectangle" | "strip" | "circle"
	// The shorter side, or the diameter of a circle.
	width!: #Size
	// The depth of the base.
	depth!: #Depth
	if shape == "rectangle" {
		// The longer side.
		length!: #Size & {_, #m: >=width.#m}
	}
	if shape != "strip" {
		// The gross loads at the base, own weight included, by name.
		loads!: [string]: #Load
		// The masses that an earthquake shakes.
		seismic?: #Seismic
		// The base as a raft that deforms with the ground: rigid, or with grade beams and columns.
		interaction?: #Interaction
	}
	if shape == "strip" {
		// The gross loads at the base on each metre, own weight included, by name.
		loads!: [string]: #StripLoad
	}

	// The building touches its neighbours, which halves the NTC settlement limit.
	adjoining?: bool
	// A spread footing on the property line. Under 5 m deep, it takes the NTC resistance factor 0.35.
	propertyLine?: bool
	// The height of the building, which sets the NTC tilt limit.
	height?: #Size
	// The contact with the soil, for finite elements. Default `rough`.
	base?: "smooth" | "rough"
	// The centre in plan. Footings that have one load each other's ground.
	position?: {
		// In the direction of the width.
		across!: #Coordinate
		// In the direction of the length.
		along!: #Coordinate
	}
	// Construction in time. The finished, fully settled footing is always checked as well.
	stages?: [...#FootingStage]
	// Finite element analyses, by name.
	fem?: [string]: #FootingAnalysis
	// Options by check.
	checks?: #FootingChecks
}

// One stage of a footing.
#FootingStage: {
	// A name of its own.
	name!: #Name
	// The loads that start to act at this stage. Loads that no stage names act from the start.
	load?: string | [...string]
	// How long the stage lasts. Settlement is reported at its end.
	wait?: #Duration
}

// The checks of a footing.
#FootingChecks: {
	#FemChecks
	#SeismicChecks

	// The soil under the base.
	bearing?: #BearingCheck
	// Each weaker clay or silt lower down.
	"bearing-below"?: #ResistanceCheck
	// Sliding on the base.
	sliding?: #SlidingCheck
	// Overturning about an edge.
	overturning?: #SafetyCheck
	// The water's uplift.
	flotation?: #SafetyCheck
	// How much of the load the excavated soil makes up for.
	compensation?: #Check
	// The settlement under the centre.
	settlement?: #FootingSettlement
	// The heave of the floor when the soil is dug out.
	heave?: {
		#MovementCheck
		#StressOptions
	}
	// The angular distortion between neighbouring footings.
	"differential-settlement"?: {
		#Check

		// The largest difference in settlement over the distance between centres. Without it the result is only shown.
		limit?: #SlopeLimit
	}
	// The tilt of the base.
	tilt?: {
		#Check

		// The largest tilt. Default under the NTC codes: 100/(100 + 3 `height`) %.
		limit?: #SlopeLimit
	}
	// The stiffness of the ground, for a structural model.
	springs?: #SpringsCheck
	// The contact pressures, settlements and beam forces of a raft.
	interaction?: #InteractionCheck
	// The rocking spring, the period that it lengthens and the pressure at the edges.
	rocking?: #RockingCheck
	// The margin to the preconsolidation stress.
	"critical-stress"?: {
		#SafetyCheck
		#StressOptions
	}
}

#SlopeLimit: number & >0 & <=0.1 | #Percent & {_, #fraction: >0 & <=0.1}

#BearingMethod: "ntc" | "aashto" | "zeevaert" | "terzaghi" | "meyerhof" | "hansen" | "vesic"

// The options of `bearing`.
#BearingCheck: {
	#ResistanceCheck

	// The methods that must each pass. Default: the code's own, and `vesic` under `asd`.
	method?: #BearingMethod | [#BearingMethod, ...#BearingMethod]
	// Methods shown beside them.
	compare?: #BearingMethod | [...#BearingMethod]
	// How far below the base the strength is averaged. Default 0.7 of the effective width.
	influenceDepth?: #Size
	// Default: undrained on clay and silt, drained on sand, gravel and rock.
	drainage?: "drained" | "undrained"
}

// The options of `sliding`.
#SlidingCheck: {
	#ResistanceCheck

	// The friction angle between base and soil. Default two thirds of `phi`.
	delta?: #Friction
	// Count the passive resistance on the buried face. Default false.
	passive?: bool
}

#ImmediateMethod: "steinbrenner" | "schleicher" | "hooke" | "egorov" | "aashto"

// The options of a footing's `settlement`.
#FootingSettlement: {
	#MovementCheck
	#StressOptions

	// The methods for immediate settlement that must each pass. Default `steinbrenner`.
	method?: #ImmediateMethod | [#ImmediateMethod, ...#ImmediateMethod]
	// Methods shown beside them.
	compare?: #ImmediateMethod | [...#ImmediateMethod]
	// Cut each layer into this many parts, as by hand. Default: integrate to 0.1 %.
	sublayers?: int & >=1 & <=1000
	// Add the secondary compression over this design life; `true` means 50 years.
	secondary?: bool | #Duration
	// The shape factor of `egorov`, or the βz of `aashto`, from a chart. Default: from elastic theory.
	shapeFactor?: number & >0 & <=10
	// Add the recompression of the heave of the excavated floor. Default false.
	recompression?: bool
}

// The checks of an excavation.
package schema

// The checks of an excavation.
#ExcavationChecks: {
	#FemChecks
	#FemWallChecks

	// The floor pushed up by the weight of the ground around.
	"basal-heave"?: #BasalHeaveCheck
	// The wall's toe kicking out.
	toe?: #ToeCheck
	// The floor lifted by the water in a permeable layer.
	uplift?: #SafetyCheck
	// The load in each strut and slab.
	"strut-load"?: #StrutLoadCheck
	// The thrust of the ground down to the floor.
	"earth-pressure"?: #EarthPressureCheck
	// The settlement behind the wall, and the distortion of each neighbour.
	"ground-movement"?: #GroundMovementCheck
	// The sides of an open cut, and each berm, on a curved or broken surface.
	"slope-stability"?: #SlopeSearch
	// The sides of an open cut, as a sliding block.
	translation?: #SafetyCheck
}

#HeaveMethod: "ntc" | "terzaghi" | "zeevaert" | "skempton" | "tamez" | "tamez-3d" | "demeneghi" | "demeneghi-3d"

// The options of `basal-heave`.
#BasalHeaveCheck: {
	#ResistanceCheck

	// The methods that must each pass. Default `ntc`.
	method?: #HeaveMethod | [#HeaveMethod, ...#HeaveMethod]
	// Methods shown beside them.
	compare?: #HeaveMethod | [...#HeaveMethod]
	// How far below the start of the mechanism the strength is averaged. Default: its width over √2.
	influenceDepth?: #Size
	// In `zeevaert`, take the shear on the side of the block off its weight. Default false.
	sideShear?: bool
	// In `demeneghi`, the adhesion on the embedded wall as a share of the strength. Default 1.
	alpha?: number & >=0 & <=1
	// How long the floor stays open, which sets the safety factor by Tamez's table. Default: the stages' `wait`.
	openFor?: #Duration
}

#ToeMethod: "moment" | "covitur" | "zeevaert" | "tamez" | "tamez-3d"

// The options of `toe`. A wall with no support is checked as a cantilever, whatever the method.
#ToeCheck: {
	#SafetyCheck

	// The methods that must each pass. Default `moment`.
	method?: #ToeMethod | [#ToeMethod, ...#ToeMethod]
	// Methods shown beside them.
	compare?: #ToeMethod | [...#ToeMethod]
}

#Envelope: "peck" | "peck-sand" | "peck-soft" | "peck-stiff" | "peck-1948" | "tamez" | "tschebotarioff" | "alberro" | "zeevaert" | "covitur" | "jimenez" | "rankine" | "coulomb" | "at-rest" | "water"

// The options of `strut-load`.
#StrutLoadCheck: {
	#Check

	// The envelopes that must each pass. Default `peck`.
	method?: #Envelope | [#Envelope, ...#Envelope]
	// Envelopes shown beside them.
	compare?: #Envelope | [...#Envelope]
	// Whether the floor takes its share of the envelope. Default true, unless the toe's safety factor is under 1.
	floorReaction?: bool
	// The peak of `peck-stiff` over γH. Default 0.4.
	coefficient?: number & >=0.2 & <=0.4
	// The factor on the strength in `peck-soft`; Peck gives 0.4 for deep, very soft clay. Default 1.
	m?: number & >0 & <=1
	// The wall friction of `coulomb`. Default two thirds of each layer's friction angle.
	delta?: #Friction
	// The thickness of the crust in `covitur`. Default: down to the first clay.
	crustDepth?: #Depth
}

#PressureTheory: "rankine" | "coulomb" | "at-rest"

// The options of `earth-pressure`.
#EarthPressureCheck: {
	#Check

	// The theories to show. Default `rankine`.
	method?: #PressureTheory | [#PressureTheory, ...#PressureTheory]
	// Theories shown beside them.
	compare?: #PressureTheory | [...#PressureTheory]
	// The wall friction of `coulomb`. Default two thirds of each layer's friction angle.
	delta?: #Friction
}

#TroughMethod: "clough-orourke" | "ou-hsieh" | "bowles" | "peck" | "romo"
#ChartFactor:  number & >0 & <=20

// The options of `ground-movement`. Its `limit` is on the largest settlement; each neighbour has its own on distortion.
#GroundMovementCheck: {
	#MovementCheck

	// The methods that must each pass. Default `clough-orourke`, and `peck` with no wall.
	method?: #TroughMethod | [#TroughMethod, ...#TroughMethod]
	// Methods shown beside them.
	compare?: #TroughMethod | [...#TroughMethod]
	// The wall's largest deflection at the deepest stage; shallower ones take it in proportion. Default: estimated.
	deflection?: #Length & {_, #m: >0 & <=5}
	// The name of an analysis under `fem` that gives the deflection at each stage.
	analysis?: string
	// The largest settlement over the largest deflection. Default 0.75.
	settlementRatio?: number & >0 & <=3
	// The trough of `ou-hsieh`. Default: `concave` behind a propped wall in clay, else `spandrel`.
	shape?: "concave" | "spandrel"
	// The zone of `peck`. Default: by the soil and the stability of the floor.
	zone?: "I" | "II" | "III"
	// The movement here over that in plane strain, for the stiffening by the corners; `finno` works it out. Default 1.
	planeStrainRatio?: number & >0 & <=1 | "finno"
	// The readings of the charts of `romo`.
	romo?: {
		// The largest settlement over the depth, in the base case.
		base!: #SlopeLimit
		// The factor for the depth of the stage.
		depth!: #ChartFactor
		// The factor for the strength of the clay.
		strength!: #ChartFactor
		// The factor for the stiffness of the supports.
		stiffness!: #ChartFactor
		// The trough, as `[distance / depth, settlement / largest]` from the wall outward. Default: that of `clough-orourke`.
		profile?: [...[number & >=0 & <=20, number & >=0 & <=1]]
	}
}

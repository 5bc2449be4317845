// A bridge pier on a spread footing in a river that scours its bed.
package schema

// A river pier: `kind: "bridgePier"`. The river flows along the footing's length. Depths run down from the original bed.
#BridgePier: {
	// A solid block of the shaft's concrete, from its base up to the original bed.
	footing!: {
		// The side that faces the flow.
		width!: #Size
		// The side along the flow.
		length!: #Size
		// The depth of the base.
		depth!: #Size
	}
	// The wall or column, centred on the footing.
	shaft!: {
		// The side that faces the flow.
		width!: #Size
		// The side along the flow, noses included. A round shaft as long as it is wide is a cylinder.
		length!: #Size
		// From the original bed to the underside of the deck.
		height!: #Size
		// The shape of its ends in plan.
		nose!: "square" | "round" | "wedge"
		// The concrete's Young's modulus.
		E!: #Stress & {_, #kPa: >=1e5 & <=1e9}
		// The concrete's unit weight.
		unitWeight!: #UnitWeight & {_, #kN_m3: >=10 & <=100}
	}
	// The part of the deck that this pier carries.
	deck!: {
		// Its permanent weight.
		weight!: #Force & {_, #kN: >=0 & <=1e7}
		// Its depth. Its weight and the wind act at mid-height.
		height!: #Depth
		// The area that it shows to a wind along the river. Default: no wind.
		windArea?: #Area & {_, #m2: >=0 & <=1e5}
		// The wind's pressure on that area. Default 0.98 kPa.
		windPressure?: #Stress & {_, #kPa: >=0 & <=20}
	}
	// The design flood.
	river!: #River
	// Further loads, such as traffic or braking, at the centre of the whole base. `along` is positive downstream.
	// The weights, the buoyancy, the stream and the wind are added for you.
	loads?: [string]: #Load
	// The loss of the bed. Default: the original bed alone.
	stages?: [...#ScourStage]
	// The masses that an earthquake shakes.
	seismic?: #Seismic
	// Options by check.
	checks?: #BridgePierChecks
}

// A river in flood.
#River: {
	// The depth of water at the pier, over the original bed.
	depth!: #Length & {_, #m: >0 & <=200}
	// The velocity at the pier. Default: the greater of the discharge over the waterway, and the catchment's length over its time of concentration.
	velocity?: #Velocity & {_, #m_s: >0 & <=20}
	// The angle between the flow and the pier's length. Default 0.
	angle?: #Angle & {_, #deg: >=0 & <=90}
	// Debris lodges against the pier, which makes the drag coefficient 1.4. Default false.
	debris?: bool
	// The flood's discharge, sediment included. Give this or `catchment`; either turns on `general-scour`.
	discharge?: #Discharge & {_, #m3_s: >0 & <=1e6}
	// The basin whose rain makes the flood.
	catchment?: {
		// Its area.
		area!: #Area & {_, #m2: >=1000 & <=1e13}
		// The length of its main channel.
		length!: #Length & {_, #m: >=10 & <=1e7}
		// The mean slope of that channel.
		slope!: number & >0 & <=1 | #Percent & {_, #fraction: >0 & <=1}
		// The share of the rain that runs off.
		runoff!: number & >0 & <=1
		// The intensity of a rain that lasts the time of concentration, as in "60 mm/h".
		intensity!: #Velocity & {_, #m_s: >0 & <=0.001}
		// The share of sediment in the flow, by volume. Default 0.
		sediment?: number & >=0 & <=0.8
	}
	// The flood's return period. Default 100 years.
	returnPeriod?: #Time & {_, #s: >=3.15e7 & <=1e12}
	// The width of the channel upstream. Default, for `general-scour`: discharge / (velocity × meanDepth).
	width?: #Size
	// The channel's area of flow over its width. Default `depth`.
	meanDepth?: #Length & {_, #m: >0 & <=200}
	// The clear distance between piers, which `general-scour` needs.
	span?: #Size
	// The clear width under the bridge, piers deducted. It turns on `contraction-scour`.
	opening?: #Size
}

// One stage of the loss of the bed.
#ScourStage: {
	// A name of its own.
	name!: #Name
	// The total lowering of the bed. Default: that of the stage before.
	scour?: #Depth
	// The total length of support lost from the upstream end, once the scour has reached the base. Default: that of the stage before.
	undermine?: #Depth
}

// The checks of a bridge pier.
#BridgePierChecks: {
	#SeismicChecks

	// The flood's discharge and velocity.
	flow?: #Check
	// The lowering of the whole bed.
	"general-scour"?: {
		#Check

		// The only method.
		method?: "lischtvan-lebediev" | ["lischtvan-lebediev"]
	}
	// The lowering where the bridge narrows the channel.
	"contraction-scour"?: #ContractionScourCheck
	// The hole at the pier. With the other two, it must stay above the base.
	"local-scour"?: #LocalScourCheck
	// The stiffness of the ground at each stage.
	springs?: #SpringsCheck
	// The push of the stream.
	"stream-force"?: {
		#Check

		// The drag coefficient. Default 0.7 for a round nose, 0.8 for a wedge, 1.4 for a square one or with debris.
		drag?: number & >=0.1 & <=5
		// The coefficient of the pressure on the pier's side. Default: from 0 in line with the flow to 1 at 30°.
		lateral?: number & >=0 & <=5
	}
	// The pier's period on its springs.
	period?: {
		#Check
		#SpringMethods
	}
	// The lean of the pier under stream, wind and its own weight.
	drift?: {
		#Check
		#SpringMethods

		// The largest sway of the shaft's top over its height above the base. Default 0.006.
		limit?: #SlopeLimit
	}
	// Overturning about an edge of the support that is left.
	overturning?: #SafetyCheck
	// Sliding on the support that is left.
	sliding?: #SlidingCheck
	// The soil under the support that is left.
	bearing?: #BearingCheck
	// Each weaker clay or silt lower down.
	"bearing-below"?: #ResistanceCheck
	// The stability zone: fixed, stable or unstable.
	embedment?: #Check
	// The scour at which the pier first fails, against the scour of the flood.
	"critical-scour"?: #Check
}

#ContractionMethod: "hec-18" | "live-bed" | "clear-water"

// The options of `contraction-scour`.
#ContractionScourCheck: {
	#Check

	// The methods that must each pass. Default `hec-18`, which picks one of the other two by the critical velocity.
	method?: #ContractionMethod | [#ContractionMethod, ...#ContractionMethod]
	// Methods shown beside them.
	compare?: #ContractionMethod | [...#ContractionMethod]
	// The live-bed exponent k1: 0.59 for bed load, 0.64 for some suspended load, 0.69 for mostly suspended load. Default 0.69.
	exponent?: number & >=0.59 & <=0.69
	// The share of the discharge that the channel carries upstream; the rest is on the flood plain. Default 1.
	channelShare?: number & >=0.05 & <=1
}

#LocalScourMethod: "hec-18" | "laursen-toch" | "yaroslavtsev" | "maza-sanchez"

// The options of `local-scour`.
#LocalScourCheck: {
	#Check

	// The methods that must each pass. Default `hec-18`.
	method?: #LocalScourMethod | [#LocalScourMethod, ...#LocalScourMethod]
	// Methods shown beside them.
	compare?: #LocalScourMethod | [...#LocalScourMethod]
	// The width that obstructs the flow, such as that of an exposed footing or a raft of debris. Default: the shaft's.
	width?: #Size
	// K3 of `hec-18`: 1.1, or up to 1.3 with large dunes. Default 1.1.
	bedFactor?: number & >=1 & <=2
	// K2 of `laursen-toch`, for the nose of a pier in line with the flow. Default 1, that of a square nose.
	noseFactor?: number & >=0.5 & <=1.5
	// K3 of `laursen-toch`, for a skewed pier, from its chart. Default: the angle factor of `hec-18`.
	angleFactor?: number & >=1 & <=10
	// Kf of `yaroslavtsev`, from its tables. Default 12.4, the greatest.
	shapeFactor?: number & >=5 & <=15
	// For `yaroslavtsev`: the pier stands on the flood plain, not in the main channel. Default false.
	floodplain?: bool
	// For `maza-sanchez`, which needs it: ST/b1 from its chart, the scoured depth below the water's surface over the projected width.
	chartReading?: number & >0 & <=100
}

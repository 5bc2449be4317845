// Slopes, cuts and embankments.
package schema

// A slope: `kind: "slope"`. Give a `section`, or a `height` and an `angle` on a profile.
#Slope: {
	// How clay and silt act: `undrained` takes `cu`, for the short term; `drained` takes `c` and `phi`. Default `undrained`. Sand and gravel are always drained.
	drainage?: #SlopeDrainage
	// The cross-section.
	section?: #SlopeSection

	// The height of a plain cut in the profile, whose ground level is the crest.
	height?: #Size
	// The angle of that cut from the horizontal.
	angle?: #SlopeAngle
	// A pressure on all the ground behind the crest of that cut.
	surcharge?: #Pressure
	// A tension crack in that cut.
	tensionCrack?: #TensionCrack
	// The horizontal seismic coefficient of that cut. Default 0.
	kh?: #SlopeKh

	// Finite element analyses, by name.
	fem?: [string]: #Analysis
	// Options by check.
	checks?: {
		#FemChecks

		// Sliding on a curved or broken surface.
		"slope-stability"?: #SlopeStability
		// A block that slides on a level plane.
		translation?: {
			#SafetyCheck

			// The elevation of the plane, in the section's unit. Default: the worst, down to one slope height below the toe.
			elevation?: #SlopeNumber
			// The depth of the plane below the crest, in place of `elevation`.
			depth?: #Size
		}
	}
}

#SlopeDrainage: "drained" | "undrained"
#SlopeAngle: #Angle & {_, #deg: >=1 & <=90}
#SlopeKh:     number & >=0 & <=1
#SlopeRu:     number & >=0 & <1
#SlopeNumber: number & >=-1e8 & <=1e8
#SlopePoint: [#SlopeNumber, #SlopeNumber]

// A cross-section, facing either way. Points are `[x, elevation]`; a line goes on level beyond its ends.
#SlopeSection: {
	// The unit of the plain numbers, here and in a given slip surface.
	unit!: "m" | "cm" | "ft"
	// The ground, from one side to the other. Two points with the same x make a vertical face.
	surface!: [...#SlopePoint]
	// The elevation below which nothing slides.
	base!: #SlopeNumber
	// The soils, top down.
	layers!: [#SlopeLayer, ...#SlopeLayer]
	// The piezometric line, or its one elevation. Above the ground it is ponded water. Default `"none"`.
	water?: "none" | #SlopeNumber | [...#SlopePoint]
	// The pore pressure as a share of the weight of soil above, in place of `water`.
	ru?: #SlopeRu
	// Vertical pressures on the ground.
	surcharges?: [...{
		// The x of one edge.
		from!: #SlopeNumber
		// The x of the other edge.
		to!: #SlopeNumber
		// The pressure, on the area in plan.
		pressure!: #Pressure
	}]
	// A crack at the head of every slip surface.
	tensionCrack?: #TensionCrack
	// The horizontal seismic coefficient. Default 0.
	kh?: #SlopeKh
}

// One soil of a section, from its top down to the next layer's.
#SlopeLayer: {
	// The name of the soil.
	soil!: string
	// Its top line, or its one elevation; the ground cuts it off. The first layer needs none.
	top?: #SlopeNumber | [...#SlopePoint]
	// Replaces the slope's `drainage` in this layer.
	drainage?: #SlopeDrainage
	// Replaces the section's `ru` in this layer. With a `water` line too, the greater pressure acts.
	ru?: #SlopeRu
}

// A vertical crack that ends a slip surface.
#TensionCrack: {
	// Its depth below the ground.
	depth!: #Size
	// Whether it fills with water, or the share of its depth that does. Default: full.
	water?: bool | number & >=0 & <=1
}

#SlopeMethod: "fellenius" | "bishop" | "janbu" | "spencer" | "morgenstern-price"

// The options of `slope-stability` wherever it searches.
#SlopeSearch: {
	#SafetyCheck

	// The methods that must each pass. Default `bishop`; on a `polyline` or in a `non-circular` search, `spencer`.
	method?: #SlopeMethod | [#SlopeMethod, ...#SlopeMethod]
	// Methods shown beside them.
	compare?: #SlopeMethod | [...#SlopeMethod]
	// The shapes to try; `non-circular` includes circles. Default: `circular` in one soil, `non-circular` in layers.
	search?: "circular" | "non-circular"
	// Leave out surfaces shallower than this. Default: none, but 0.5 m under a surcharge.
	minDepth?: #Size
}

// The options of a slope's `slope-stability`.
#SlopeStability: {
	#SlopeSearch

	// Check this circle, and do not search.
	circle?: {
		// The centre, `[x, elevation]`.
		centre!: #SlopePoint
		// The radius.
		radius!: number & >0 & <=1e6
	}
	// Check this surface, and do not search.
	polyline?: [...#SlopePoint]
}

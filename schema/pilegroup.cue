// Groups of friction and end-bearing piles under a cap or a box.
package schema

// Equal vertical piles under a rigid cap: `kind: "pileGroup"`. A single pile is a group of one.
#PileGroup: {
	// The shorter side of the cap.
	width!: #Size
	// The longer side of the cap.
	length!: #Size & {_, #m: >=width.#m}
	// The depth of the cap's base, where the piles start.
	depth!: #Depth
	// The gross loads at the cap's base, by name: the cap's weight included, the piles' left out.
	loads!: [string]: #Load
	// The cap is a hollow box, so the weight of the soil dug out for it comes off the piles' load. Default false.
	box?: bool
	// The building touches its neighbours, which halves the NTC settlement limit.
	adjoining?: bool
	// Each pile.
	pile!: #Pile
	// Where the piles stand. Default: one pile, at the centre.
	layout?: #PileLayout
	// What makes the ground settle around the piles. It starts the check `downdrag`.
	subsidence?: #Subsidence
	// Construction in time, for finite elements. The hand checks take the finished structure.
	stages?: [...#FootingStage]
	// Finite element analyses, by name.
	fem?: [string]: #PileAnalysis
	// The masses that an earthquake shakes.
	seismic?: #Seismic
	// Options by check.
	checks?: #PileChecks
}

// One pile of a group.
#Pile: {
	// The cross-section.
	shape!: "square" | "circle"
	// The side of a square, or the diameter of a circle.
	width?: #PileSize
	// The diameter of a circle, in place of `width`.
	diameter?: #PileSize
	// The length below the cap.
	length!: #Size
	// Default 24 kN/m3.
	unitWeight?: #MaterialWeight
	// `prebored` is driven into a smaller hole; `bored` is cast in place. Default `driven`.
	installation?: "driven" | "prebored" | "bored"
	// Young's modulus, for finite elements.
	E?: #Modulus
	// The design axial strength of the section, against the force on the head and the largest force under `downdrag`.
	capacity?: #Force & {_, #kN: >0 & <=1e7}
	// The design strength of the section in bending, under its axial load, for `pile-lateral`. Under `asd`, the allowable moment.
	momentCapacity?: #Moment & {_, #kNm: >0 & <=1e8}
}

#PileSize: #Length & {_, #m: >=0.05 & <=15}

// A grid centred on the cap, or a list of positions.
#PileLayout: {
	// The grid in the direction of the width. Default: one pile.
	across?: #PileRow
	// The grid in the direction of the length. Default: one pile.
	along?: #PileRow
	// The centre of each pile, from the centre of the cap, in place of a grid.
	positions?: [#PilePosition, ...#PilePosition]
}

// One direction of a grid of piles.
#PileRow: {
	// The number of piles.
	count!: int & >=1 & <=200
	// The distance between centres. Needed for two piles or more.
	spacing?: #Size
}

// The centre of a pile, from the centre of the cap.
#PilePosition: {
	// In the direction of the width.
	across!: #Coordinate
	// In the direction of the length.
	along!: #Coordinate
}

// The causes of settlement of the ground around the piles. Their effects add.
#Subsidence: {
	// The measured rate at which the surface sinks toward `firmDepth`, shared among the clays and silts by thickness.
	rate?: #Velocity & {_, #m_s: >0 & <=1e-7}
	// How long `rate` acts. Default 50 years.
	period?: #Duration
	// The groundwater after the piezometric levels have fallen.
	water?: #Water
	// A wide fill on the ground around the cap.
	fill?: {
		// Its height.
		thickness!: #Size
		// Its unit weight.
		unitWeight!: #MaterialWeight
	}
}

// The checks of a pile group.
#PileChecks: {
	#SeismicChecks
	#FemChecks
	#FemPileChecks

	// The most loaded pile, and any pile in tension.
	"pile-capacity"?: #PileCapacityCheck
	// The group as one block.
	"pile-block"?: #PileBlockCheck
	// The worst row or block of rows.
	"pile-subgroup"?: #PileBlockCheck
	// Punching into a weaker layer under the tips.
	"pile-punching"?: #ResistanceCheck
	// The soil beside the piles, and their bending, under a horizontal load.
	"pile-lateral"?: #ResistanceCheck
	// The cap alone, as a footing. It runs only when named.
	bearing?: #BearingCheck
	// The settlement of the group.
	settlement?: #PileSettlement
	// The drag of settling ground: the largest force in a pile, and how far the cap emerges or is pulled down.
	downdrag?: #MovementCheck
}

#PileMethod: "ntc" | "alpha" | "tamez"

// The options of `pile-capacity`. The other checks of the group take their soil coefficients from here too.
#PileCapacityCheck: {
	#ResistanceCheck

	// The methods that must each pass. Default `ntc` under the NTC codes, else `alpha`.
	method?: #PileMethod | [#PileMethod, ...#PileMethod]
	// Methods shown beside them.
	compare?: #PileMethod | [...#PileMethod]
	// The largest adhesion factor of `ntc` and `alpha`. Default 1; more gives a warning.
	alphaMax?: number & >0 & <=2
	// The adhesion factor of the method `alpha` in every clay and silt. Default: from cu over the effective stress.
	alpha?: number & >0 & <=1
	// The bearing factor of a tip in sand or gravel. Default: from Berezantzev's chart.
	Nq?: number & >=1 & <=1000
	// For `tamez` in sand: the depth below which the effective stress on the pile stops growing.
	criticalDepth?: #Size
	// For `tamez` in sand: the horizontal over the vertical effective stress on the shaft. Default: the soil's `K0`, else 1 - sin `phi`.
	K?: number & >0 & <=5
}

// The options of `pile-block` and `pile-subgroup`.
#PileBlockCheck: {
	#ResistanceCheck

	// The only method.
	method?: "ntc" | ["ntc"]
}

#PileSettlementMethod: "equivalent-raft" | "mindlin"

// The options of a pile group's `settlement`.
#PileSettlement: {
	#MovementCheck

	// The methods that must each pass. Default `equivalent-raft`.
	method?: #PileSettlementMethod | [#PileSettlementMethod, ...#PileSettlementMethod]
	// Methods shown beside them.
	compare?: #PileSettlementMethod | [...#PileSettlementMethod]
	// Cut each layer into this many parts, as by hand. Default: integrate to 0.1 %.
	sublayers?: int & >=1 & <=1000
	// The depth of the equivalent raft, such as the tips' for end-bearing piles. Default: two thirds of the way down the piles.
	raftDepth?: #Size
	// The Poisson's ratio of `mindlin`. Default 0.5, which gives the largest stresses below the tips.
	nu?: #Poisson
}

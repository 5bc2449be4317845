// Free geometry for finite elements.
package schema

// A cross-section drawn from polygons: `kind: "section"`. Points are `[x, elevation]`. The leftmost and rightmost edges are on rollers, and the lowest is fixed.
#Section: {
	// The unit of the plain numbers.
	unit!: "m" | "cm" | "ft"
	// In `axisymmetric`, x is the radius. Default `plane-strain`.
	geometry?: "plane-strain" | "axisymmetric"
	// The ground, by name. Where two overlap, the later one holds.
	polygons!: [string]: {
		// The name of the soil.
		soil!: string
		// The outline.
		points!: [...#SlopePoint]
	}
	// The piezometric line or its one elevation, or `"none"`. Above the ground it is open water.
	water!: "none" | #SlopeNumber | [...#SlopePoint]
	// Walls and slabs, by name.
	plates?: [string]: #SectionPlate
	// Struts and ties, by name.
	anchors?: [string]: #SectionAnchor
	// Rows of piles or grout bodies out of the plane, by name.
	piles?: [string]: #SectionPile
	// Unfactored loads, by name.
	loads?: [string]: #SectionLoad
	// Lines that drain during a `wait`, by name.
	drains?: [string]: {
		// The line.
		points!: [...#SlopePoint]
	}
	// Construction in order. What no stage installs or loads is there from the first.
	stages?: [...#SectionStage]
	// The finite element analyses, by name.
	fem!: [string]: #SectionAnalysis
	// Options by check.
	checks?: {
		#FemChecks
		#FemWallChecks
		#FemPileChecks
	}
}

// An elastic wall or slab. Give `thickness` and `E`, or `EA` and `EI`.
#SectionPlate: {
	// Its centre line.
	points!: [...#SlopePoint]
	// The thickness of a solid plate.
	thickness?: #Size
	// Its Young's modulus.
	E?: #Modulus
	// The axial stiffness of each metre.
	EA?: #LineLoad & {_, #kN_m: >0}
	// The bending stiffness of each metre.
	EI?: #LineRigidity & {_, #kNm2_m: >0}
	// The weight of each square metre, less that of any soil that it replaces. Default 0.
	weight?: #Pressure
	// The bending moment that each metre can carry.
	momentCapacity?: #LineMoment & {_, #kNm_m: >0}
	// The strength of its contact with the soil over that of the soil. Default 0.67.
	interface?: #Contact
}

// A strut or tie.
#SectionAnchor: {
	// A `strut` takes only compression, a `tie` only tension.
	type!: "strut" | "tie"
	// The end on the plate or in the soil.
	from!: #SlopePoint
	// The other end.
	to!: #SlopePoint
	// Whether `to` is held still. If not, it moves with the plate, pile or soil there. Default false.
	fixed?: bool
	// The axial stiffness of one member.
	EA!: #Force & {_, #kN: >0}
	// The distance between members, out of the plane.
	spacing!: #Size
	// The force locked into each member when it is installed.
	preload?: #Force & {_, #kN: >=0}
	// The force that one member can carry.
	capacity?: #Force & {_, #kN: >0}
}

// A row of embedded piles.
#SectionPile: {
	// From head to tip.
	points!: [#SlopePoint, #SlopePoint]
	// The diameter of one pile.
	diameter!: #Size
	// The distance between piles, out of the plane.
	spacing!: #Size & {_, #m: >=diameter.#m}
	// Its Young's modulus.
	E!: #Modulus
	// The limit of friction on the shaft.
	shaft!: #Pressure
	// The limit of pressure under the tip.
	tip!: #Pressure
	// The axial force that the section of one pile can carry.
	capacity?: #Force & {_, #kN: >0}
}

// A `pressure` on a line, or forces on each metre at one point.
#SectionLoad: {
	// The line, or the one point.
	points!: [#SlopePoint, ...#SlopePoint]
	// A downward pressure on the area in plan.
	pressure?: #Stress
	// Makes the line settle as one, as under a rigid footing with a `smooth` or `rough` base.
	rigid?: "smooth" | "rough"
	// A force, positive downward.
	vertical?: #LineLoad
	// A force, positive to the right.
	horizontal?: #LineLoad
	// A moment on a plate or pile, positive anticlockwise.
	moment?: #LineMoment
}

#Names: string | [...string]

// One stage of a section. It installs before it digs, and waits last.
#SectionStage: {
	// A name of its own.
	name!: #Name
	// Plates, anchors, piles and drains to put in.
	install?: #Names
	// Plates, anchors, piles, drains and loads to take away.
	remove?: #Names
	// Polygons to dig out. They are kept dry.
	excavate?: #Names
	// Polygons to place. One that is not dug out first is absent until then.
	fill?: #Names
	// Loads that start to act.
	load?: #Names
	// The new piezometric line, or its one elevation.
	dewater?: #SlopeNumber | [...#SlopePoint]
	// How long the ground then consolidates.
	wait?: #Duration
}

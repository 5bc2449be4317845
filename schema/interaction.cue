// A raft and the ground under it, solved together.
package schema

// The model of a raft or box for the check `interaction`. With no `beams` it is rigid.
#Interaction: {
	#MatrixStress

	// How many cells the base is cut into, at most 2,500. Default: about 400, and four or more between beams.
	cells?: {
		// In the direction of the width.
		across!: int & >=2 & <=500
		// In the direction of the length.
		along!: int & >=2 & <=500
	}
	// The grade beams, by name. Each runs from edge to edge of a rectangle.
	beams?: [string]: #RaftBeam
	// The columns, by name. What they do not carry of the footing's loads is spread over the base.
	columns?: [string]: #RaftColumn
	// The share of their uncracked stiffness in torsion that the beams keep. Default 0.1.
	torsion?: number & >=0.001 & <=1
	// The floor heaves before the base is cast, so the weight of the soil dug out adds to the immediate settlement. Default true.
	recompression?: bool
	// Independent springs of this modulus, after Winkler, in place of the layers.
	subgradeModulus?: #StressPerLength & {_, #kPa_m: >=1 & <=1e8}
}

// How one cell's load spreads in a matrix of settlements.
#MatrixStress: {
	// The distribution with depth. Default `boussinesq`; for `interaction`, that of `settlement`.
	stress?: "boussinesq" | "westergaard" | "frohlich"
	// The concentration factor of `frohlich`. Default 2.
	concentration?: number & >=1 & <=6
	// The Poisson's ratio of `westergaard`. Default: the mean `nu` of the clay and silt that give one, else 0.
	nu?: number & >=0 & <0.5
}

// One line of a grillage. Give `section`, or `width`, `height` and `E`.
#RaftBeam: {
	// Its direction.
	runs!: "across" | "along"
	// Where its axis lies, from the centre of the base, in the other direction.
	at!: #Coordinate
	// The `gradeBeam` that gives its section, and is checked for its forces.
	section?: string
	// The width of its section.
	width?: #BeamSize
	// The height of its section.
	height?: #BeamSize
	// Young's modulus.
	E?: #BeamModulus
	// The second moment of area, as for a flanged or cracked section. Default: that of the whole rectangle.
	inertia?: #Inertia & {_, #m4: >=1e-6 & <=1e4}
}

// A column on a raft, placed from the centre of the base.
#RaftColumn: {
	// In the direction of the width.
	across!: #Coordinate
	// In the direction of the length.
	along!: #Coordinate
	// The part of each of the footing's `loads` that it brings down, by the load's name.
	loads!: [string]: #Force & {_, #kN: >=-1e9 & <=1e9}
}

// The options of `interaction`.
#InteractionCheck: {
	#Check

	// The greatest settlement of any point, under `static`. Without it the settlement is only shown.
	limit?: #Size
}

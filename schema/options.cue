// What every entry under `checks` can hold.
package schema

// The options of every check.
#Check: {
	// The reason to accept a failure: it becomes `waived`. A waiver never hides an error.
	waive?: #Name
}

// The options of a check that finds a safety factor.
#SafetyCheck: {
	#Check

	// The least safety factor. Default: the code's.
	safetyFactor?: #SafetyFactor
}

// The options of a check that sets a factored resistance against a factored load, or finds a safety factor.
#ResistanceCheck: {
	#SafetyCheck

	// The factor on the resistance. Default: the code's.
	resistanceFactor?: #ResistanceFactor
}

// The options of a check on a movement.
#MovementCheck: {
	#Check

	// The largest movement allowed. Default: the code's, where it has one.
	limit?: #Size
}

// How a load at the surface spreads with depth.
#Distribution: "boussinesq" | "westergaard" | "frohlich" | "2:1" | "uniform"

// The options of a check that spreads a load through the ground.
#StressOptions: {
	// How the load spreads with depth. Default `boussinesq`.
	stress?: #Distribution
	// The concentration factor of `frohlich`. Default 2.
	concentration?: number & >=1 & <=6
	// The Poisson's ratio of `westergaard`. Default: the mean `nu` of the clay and silt that give one, else 0.
	nu?: number & >=0 & <0.5
}

// The elastic springs of a rigid footing.
package schema

#SpringMethod: "pais-kausel" | "gazetas" | "ntc"

// The choice of formulas for the springs.
#SpringMethods: {
	// The methods to use. Default `pais-kausel`; for a pier's `period` and `drift`, those of `springs`.
	method?: #SpringMethod | [#SpringMethod, ...#SpringMethod]
	// Methods shown beside them.
	compare?: #SpringMethod | [...#SpringMethod]
}

// The options of `springs`.
#SpringsCheck: {
	#Check
	#SpringMethods

	// The embedment factors of `ntc`. Default `elsabee-morray`, the code's own.
	embedment?: "elsabee-morray" | "sanchez"
	// How far below the base the shear modulus is averaged. Default: the footing's width.
	influenceDepth?: #Size
}

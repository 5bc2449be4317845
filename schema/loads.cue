// Loads. `across` is the direction of the width, `along` that of the length.
package schema

// Permanent and variable loads form the combination `static`. Each accidental load adds a combination of its own name.
#Action: "permanent" | "variable" | "accidental"

// An unfactored load at the base of a foundation.
#Load: {
	// How long it acts.
	action!: #Action
	// A force, positive downward.
	vertical?: #Force
	// A pressure over the whole base, positive downward.
	pressure?: #Stress
	// Horizontal forces.
	horizontal?: {
		// In the direction of the width.
		across?: #Force
		// In the direction of the length.
		along?: #Force
	}
	// Moments about the centre of the base.
	moment?: {
		// Moves the resultant across the width.
		across?: #Moment
		// Moves the resultant along the length.
		along?: #Moment
	}
}

// An unfactored load on each metre of a strip.
#StripLoad: {
	// How long it acts.
	action!: #Action
	// A force per length, positive downward.
	vertical?: #LineLoad
	// A pressure over the whole base, positive downward.
	pressure?: #Stress
	// Horizontal forces per length.
	horizontal?: {
		// In the direction of the width.
		across?: #LineLoad
		// In the direction of the length.
		along?: #LineLoad
	}
	// Moments per length, about the centre of the base.
	moment?: {
		// Moves the resultant across the width.
		across?: #LineMoment
	}
}

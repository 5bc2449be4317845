// Grade beams of reinforced concrete.
package schema

// A rectangular section, by NTC 2004: `kind: "gradeBeam"`. It takes its own `forces`, and those of each raft beam that names it as `section`.
#GradeBeam: {
	// The width of the section.
	width!: #BeamSize
	// The whole height of the section.
	height!: #BeamSize
	// From the compressed face to the centre of the tension steel.
	effectiveDepth!: #BeamSize
	// The concrete's specified strength, f'c.
	fc!: #Stress & {_, #kPa: >=1e4 & <=1e5}
	// The steel's yield stress.
	fy!: #YieldStress
	// The concrete's Young's modulus, for a raft. Default 14,000 √f'c in kgf/cm2, or 8,000 √f'c below 250 kgf/cm2.
	E?: #BeamModulus
	// The tension steel; with `topBars`, the bottom steel.
	bars!: #Bars
	// The top steel, which a beam that bends both ways needs.
	topBars?: #Bars
	// The vertical stirrups.
	stirrups!: {
		// The number of legs in one set.
		legs!: int & >=1 & <=20
		// The area of one leg.
		area!: #BarArea
		// The distance between sets.
		spacing!: #Length & {_, #m: >=0.01 & <=2}
		// Their yield stress. Default `fy`.
		fy?: #YieldStress
	}
	// The unfactored forces at the section, by name. An accidental one named `seismic` acts both ways.
	forces?: [string]: {
		// How long they act.
		action!: #Action
		// The bending moment, positive with the bottom in tension.
		moment?: #Moment
		// The shear force.
		shear?: #Force
	}
	// Options by check.
	checks?: {
		// The bending strength, and the least and greatest steel.
		flexure?: {
			#Check

			// The factor on the resistance. Default 0.9.
			resistanceFactor?: #ResistanceFactor
			// The greatest steel, as a share of the balanced steel. Default 0.75; the NTC allows 0.9 in a beam that takes no earthquake.
			balancedShare?: number & >0 & <=1
		}
		// The shear strength, and the least stirrups and their spacing.
		shear?: {
			#Check

			// The factor on the resistance. Default 0.8.
			resistanceFactor?: #ResistanceFactor
		}
	}
}

// A layer of equal bars.
#Bars: {
	// Their number.
	count!: int & >=1 & <=200
	// The area of one.
	area!: #BarArea
}

#BeamSize: #Length & {_, #m: >=0.05 & <=10}
#BeamModulus: #Stress & {_, #kPa: >=1e5 & <=1e9}
#BarArea: #Area & {_, #m2: >=5e-6 & <=0.003}
#YieldStress: #Stress & {_, #kPa: >=2e5 & <=7e5}

// A design: the project, the ground and the structures on it.
package schema

// The fields at the top of a design. Give your own helpers a name that starts with `_`.
#Design: {
	// The code to design to, and how to show results.
	project!: #Project
	// The soils, by name.
	soils?: [string]: #Soil
	// The layered ground, by name.
	profiles?: [string]: #Profile
	// The files of site data, by name.
	soundings?: [string]: #Sounding
	// What is to be checked, by name.
	structures?: [string]: #Structure
}

// The settings of a whole design.
#Project: {
	// The title of tables and reports.
	name?: string
	// The building code. `asd` is allowable stress design: unit load factors and global safety factors.
	code!: #CodeName
	// The Mexico City geotechnical zone. The NTC codes need it for resistance factors and limits.
	zone?: "I" | "II" | "III" | "IIIa" | "IIIb" | "IIIc" | "IIId"
	// The building's importance under the NTC codes. Default `B`, with a warning.
	group?: "A" | "A1" | "A2" | "B" | "B1" | "B2"
	// The units that results are shown in. Default `si`. JSON is always in m, kN, kPa, s and deg.
	units?: "si" | "mks" | "us"
	// Load factors that replace the code's.
	loadFactors?: {
		// On permanent loads.
		permanent?: #LoadFactor
		// On variable loads.
		variable?: #LoadFactor
		// On every load of an accidental combination.
		accidental?: #LoadFactor
		// On permanent loads that help.
		favourable?: number & >0 & <=1
	}
	// Default 9.80665 kN/m3.
	waterUnitWeight?: #UnitWeight & {_, #kN_m3: >=9 & <=13}
}

// A structure. Its `kind` decides its other fields.
#Structure: {
	// The sort of structure.
	kind!: #Kind
	// The profile that it stands on. Needed only where there are several.
	profile?: string

	if kind == "footing" {#Footing}

	if kind == "slope" {#Slope}

	if kind == "excavation" {#Excavation}

	if kind == "pileGroup" {#PileGroup}

	if kind == "aggregatePiers" {#AggregatePiers}

	if kind == "bridgePier" {#BridgePier}

	if kind == "gradeBeam" {#GradeBeam}

	if kind == "section" {#Section}
}

#CodeName: "ntc-2004" | "ntc-2017" | "aashto" | "asd"

#Kind: "footing" | "pileGroup" | "aggregatePiers" | "excavation" | "slope" | "bridgePier" | "gradeBeam" | "section"

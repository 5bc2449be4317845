// Site data: the files of field and laboratory tests, and the soil parameters taken from them.
package schema

// A file of cone, SPT, index, oedometer or time readings, in GEF, AGS4, CSV or xlsx.
#Sounding: {
	// Its path from the design's folder.
	file!: #Name
	// The sort of test. Needed only where the file holds several.
	kind?: "cone" | "spt" | "index" | "oedometer" | "consolidation"
	// The hole to read. Needed only where the file holds several.
	hole?: #Name
	// The sheet to read. Needed only where several hold data.
	sheet?: #Name
	// The decimal mark. Needed only where the numbers leave it open.
	decimal?: "point" | "comma"
	// The heading of a column that is not recognised, as in `columns: qc: "qt"`.
	columns?: [string]: #Name
	// The unit of a column that states none, as in `units: qc: "MPa"`.
	units?: [string]: #Name
	// The number that stands for no value in a column, as in `void: fs: 9999`.
	void?: [string]: number
	// The profile whose layers it passes through. Needed only where a soil is in several.
	profile?: string
	// Added to the file's depths: how far below the original ground its zero lies. Default 0.
	offset?: #Length & {_, #m: >=-500 & <=500}
	// The height of the specimen in time readings that give none.
	height?: #Length & {_, #m: >=0.003 & <=0.3}
	// Whether the specimen in time readings drains at both faces. Default `double`.
	drainage?: "double" | "single"
}

// The parameters of a soil that are derived instead of typed. A text is short for `{method: "..."}`.
#Derive: {
	// The undrained shear strength.
	cu?: string | #Derivation
	// The dilatancy angle.
	psi?: string | #Derivation
	// The coefficient of earth pressure at rest.
	K0?: string | #Derivation
	// The undrained Young's modulus.
	Eu?: string | #Derivation
	// The drained Young's modulus.
	E?: string | #Derivation
	// The drained Poisson's ratio.
	nu?: string | #Derivation
	// The dynamic shear modulus.
	G?: string | #Derivation
	// The shear wave velocity.
	Vs?: string | #Derivation
	// The compression index.
	Cc?: string | #Derivation
	// The recompression index.
	Cr?: string | #Derivation
	// The initial void ratio.
	e0?: string | #Derivation
	// The preconsolidation stress.
	preconsolidation?: string | #Derivation
	// The coefficient of volume compressibility.
	mv?: string | #Derivation
	// The coefficient of consolidation.
	cv?: string | #Derivation
	// The water content.
	w?: string | #Derivation
	// The liquid limit.
	LL?: string | #Derivation
	// The plastic limit.
	PL?: string | #Derivation
	// The plasticity index.
	PI?: string | #Derivation
	// The blow count.
	N?: string | #Derivation
	// The secant modulus, `hardening.E50`.
	E50?: string | #Derivation
	// The oedometer modulus, `hardening.Eoed`.
	Eoed?: string | #Derivation
	// The unloading modulus, `hardening.Eur`.
	Eur?: string | #Derivation
	// The small-strain shear modulus, `smallStrain.G0`.
	G0?: string | #Derivation
	// The threshold strain, `smallStrain.gamma07`.
	gamma07?: string | #Derivation
	// The modified compression index, `softSoil.lambdaStar`.
	lambdaStar?: string | #Derivation
	// The modified swelling index, `softSoil.kappaStar`.
	kappaStar?: string | #Derivation
}

// How one parameter is derived.
#Derivation: {
	// The name of a correlation or construction. Default: what the sounding itself measures.
	method?: #Name
	// The sounding, or several to pool. Without one, the method takes the soil's other parameters.
	sounding?: string | [string, ...string]
	// Take this fractile of the values instead of their mean: low for a strength, high for a compressibility.
	fractile?: #Percent & {_, #fraction: >=0 & <=1}
	// The depths to take readings from. Default: those of the soil's layers.
	depths?: {
		// The top.
		from!: #Depth
		// The bottom.
		to!: #Depth & {_, #m: >from.#m}
	}
	// The sample to take, whatever its depth.
	sample?: #Name
	// The part of an oedometer test to take. Needed for `mv`.
	stresses?: {
		// The lower stress.
		from!: #Strength
		// The higher stress.
		to!: #Strength & {_, #kPa: >from.#kPa}
	}
	// The cone factor. Default 13.2 in the method `cone`.
	Nk?: number & >=5 & <=50
	// The cone factor of Ovando and Romo. Default: their mean for the soil.
	Nkh?: number & >=2 & <=50
	// The undrained strength for each blow, in the method `spt`. Default 3.5 kPa.
	K?: #Stress & {_, #kPa: >0 & <=20}
}

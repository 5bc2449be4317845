// The factors and limits of each building code.
package schema

// Each number has its `value` in m, kN and kPa, the `clause` where it stands, and its `standing`:
//   - quoted: one of the source theses quotes the code
//   - secondary: taken from other works
//   - unconfirmed: not read in the code's own text
//   - practice: a usual value that no code sets

_customary: {clause: "customary value", standing: "practice"}

// The safety factors of the methods that have no factored form, under every code.
_safetyFactors: {
	bearing: _customary & {value: 3}
	sliding: _customary & {value: 1.5}
	overturning: _customary & {value: 1.5}
	flotation: _customary & {value: 1.1}
	heave: _customary & {value: 1.5}
	toe: _customary & {value: 1.5}
	slope: _customary & {value: 1.5}
	uplift: {value: 1, clause: "NTC Foundations, 5.1", standing: "quoted"}
	piping: _customary & {value: 1.5}
	criticalStress: _customary & {value: 1.5}
	pile: _customary & {value: 3}
	aggregatePier: _customary & {value: 2}
	inclusion: _customary & {value: 3}
}

_ntcLimits: {
	let movements = {clause: "NTC Foundations, table 3.1", standing: "quoted"}
	settlementZoneI: movements & {value: 0.05}
	settlementZoneIAdjoining: movements & {value: 0.025}
	settlementLake: movements & {value: 0.3}
	settlementLakeAdjoining: movements & {value: 0.15}
	streetSurcharge: {value: 15, clause: "NTC Foundations, 5.1", standing: "quoted"}
}

_aashtoFootings: clause: "AASHTO LRFD, table 10.5.5.2.2-1"

// The method `aashto` keeps its own factors under every code that has factors.
_aashtoBearing: {
	aashtoBearing: _aashtoFootings & {value: 0.5, standing: "secondary"}
	aashtoBearingDrained: _aashtoFootings & {value: 0.45, standing: "unconfirmed"}
}

_ntcActions: clause:    "NTC Criteria and Actions, 3.4"
_ntcResistance: clause: "NTC Foundations, 3.2"

// The table of each code.
#Codes: "ntc-2004": {
	factored: true
	loads: {
		permanent: _ntcActions & {value: 1.4, standing: "quoted"}
		variable: _ntcActions & {value: 1.4, standing: "quoted"}
		permanentGroupA: _ntcActions & {value: 1.5, standing: "unconfirmed"}
		variableGroupA: _ntcActions & {value: 1.5, standing: "unconfirmed"}
		accidental: _ntcActions & {value: 1.1, standing: "unconfirmed"}
		favourable: _ntcActions & {value: 0.9, standing: "unconfirmed"}
	}
	resistance: _aashtoBearing & {
		bearing: _ntcResistance & {value: 0.7, standing: "unconfirmed"}
		bearingDrained: bearing
		bearingReduced: _ntcResistance & {value: 0.35, standing: "quoted"}
		sliding: bearing
		heave: {value: 0.7, clause: "NTC Foundations, 5.1", standing: "unconfirmed"}
	}
	safety: _safetyFactors
	limits: _ntcLimits
}

#Codes: "ntc-2017": {
	factored: true
	loads: {
		permanent: _ntcActions & {value: 1.3, standing: "secondary"}
		variable: _ntcActions & {value: 1.5, standing: "secondary"}
		permanentGroupA: _ntcActions & {value: 1.5, standing: "secondary"}
		variableGroupA: _ntcActions & {value: 1.7, standing: "secondary"}
		accidental: _ntcActions & {value: 1.1, standing: "secondary"}
		favourable: _ntcActions & {value: 0.9, standing: "secondary"}
	}
	resistance: _aashtoBearing & {
		bearing: _ntcResistance & {value: 0.65, standing: "quoted"}
		bearingDrained: bearing
		bearingReduced: _ntcResistance & {value: 0.35, standing: "quoted"}
		sliding: bearing
		heave: {value: 0.7, clause: "NTC Foundations, 5.1", standing: "quoted"}
	}
	safety: _safetyFactors
	limits: _ntcLimits
}

#Codes: aashto: {
	let combinations = {clause: "AASHTO LRFD, tables 3.4.1-1 and 3.4.1-2", standing: "unconfirmed"}
	factored: true
	loads: {
		permanent: combinations & {value: 1.25}
		variable: combinations & {value: 1.75}
		accidental: combinations & {value: 1}
		favourable: combinations & {value: 0.9}
	}
	resistance: _aashtoBearing & {
		bearing:        _aashtoBearing.aashtoBearing
		bearingDrained: _aashtoBearing.aashtoBearingDrained
		sliding: _aashtoFootings & {value: 0.8, standing: "unconfirmed"}
		heave: {value: 0.7, clause: "NTC Foundations, 5.1", standing: "unconfirmed"}
	}
	safety: _safetyFactors
}

#Codes: asd: {
	let one = {value: 1, clause: "allowable stress design", standing: "practice"}
	factored: false
	loads: {permanent: one, variable: one, accidental: one, favourable: one}
	safety: _safetyFactors
}

_ntcPiles: {
	standing: string
	let piles = {clause: "NTC Foundations, piles", "standing": standing}
	factors: {
		pileShaft: piles & {value: 0.65}
		pileShaftPrebored: piles & {value: 0.7}
		pileTip: piles & {value: 0.65}
		pileTension: _ntcResistance & {value: 0.65, standing: "unconfirmed"}
	}
}

#Codes: "ntc-2004": resistance: (_ntcPiles & {standing: "unconfirmed"}).factors
#Codes: "ntc-2017": resistance: (_ntcPiles & {standing: "quoted"}).factors
#Codes: aashto: resistance: {
	let piles = {clause: "AASHTO LRFD, table 10.5.5.2.3-1, alpha method", standing: "unconfirmed"}
	pileShaft: piles & {value: 0.35}
	pileShaftPrebored: pileShaft
	pileTip:           pileShaft
	pileTension: piles & {value: 0.25}
}

// Grade beams follow NTC 2004 under every code. A code with no load factors borrows its factors too.
#Codes: [string]: concrete: {
	let resistance = {clause: "NTC Concrete 2004, factors of resistance", standing: "quoted"}
	flexure: resistance & {value: 0.9}
	shear: resistance & {value: 0.8}
	load: _ntcActions & {value: 1.4, standing: "quoted"}
	accidental: _ntcActions & {value: 1.1, standing: "unconfirmed"}
	favourable: _ntcActions & {value: 0.9, standing: "unconfirmed"}
	balancedShare: {value: 0.75, clause: "NTC Concrete 2004, greatest steel", standing: "unconfirmed"}
}

// The design spectra by zone, for group B, with the periods in s.
#Codes: "ntc-2004": spectra: {
	[string]: clause: "NTC Seismic Design 2004, table 3.1"
	I: {c: 0.16, a0: 0.04, Ta: 0.2, Tb: 1.35, r: 1, standing: "unconfirmed"}
	II: {c: 0.32, a0: 0.08, Ta: 0.2, Tb: 1.35, r: 1.33, standing: "quoted"}
	IIIa: {c: 0.40, a0: 0.10, Ta: 0.53, Tb: 1.8, r: 2, standing: "unconfirmed"}
	IIIb: {c: 0.45, a0: 0.11, Ta: 0.85, Tb: 3.0, r: 2, standing: "unconfirmed"}
	IIIc: {c: 0.40, a0: 0.10, Ta: 1.25, Tb: 4.2, r: 2, standing: "unconfirmed"}
	IIId: {c: 0.30, a0: 0.10, Ta: 0.85, Tb: 4.2, r: 2, standing: "unconfirmed"}
}

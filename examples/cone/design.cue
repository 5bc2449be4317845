// From a cone file to a checked footing. The site and its three data files are made up.
package design

project: {name: "Footing from a cone test (made-up data)", code: "asd"}

soundings: {
	cpt1: file:      "cpt-1.csv"
	lab: file:       "laboratory.csv"
	oedometer: file: "oedometer.csv"
}

// The strength that only 5 % of the layer falls below.
_strength: {method: "cone", sounding: "cpt1", Nk: 15, fractile: "5 %"}

_clay: {
	type: "clay"
	derive: {
		cu: _strength
		e0: sounding:               "oedometer"
		Cc: sounding:               "oedometer"
		Cr: sounding:               "oedometer"
		preconsolidation: sounding: "oedometer"
		w: sounding:                "lab"
	}
}

soils: {
	crust: {type: "clay", unitWeight: "18 kN/m3", cu: "60 kPa"}
	upperClay: _clay & {unitWeight: "17.5 kN/m3", Eu: "15 MPa"}
	lowerClay: _clay & {unitWeight: "18 kN/m3", Eu: "20 MPa"}
	sand: {type: "sand", unitWeight: "19 kN/m3", c: "0 kPa", phi: "35 deg", E: "50 MPa", nu: 0.3}
}

profiles: site: {
	layers: [
		{soil: "crust", to: "1.5 m"},
		{soil: "upperClay", to: "4 m"},
		{soil: "lowerClay", to: "9 m"},
		{soil: "sand", to: "12 m"},
	]
	water: table: "2 m"
}

structures: column: {
	kind:   "footing"
	width:  "2.5 m"
	length: "2.5 m"
	depth:  "1.5 m"
	loads: {
		dead: {action: "permanent", vertical: "380 kN"}
		live: {action: "variable", vertical: "120 kN"}
	}
	checks: settlement: limit: "40 mm"
}

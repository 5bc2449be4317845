// A basement built top down beside a house, with a berm, wells and a crane. The site is invented.
package design

project: {name: "Top-down basement", code: "asd"}

soils: {
	clay: {type: "clay", unitWeight: "18 kN/m3", cu: "55 kPa", gradient: cu: "2 kPa/m"}
	sand: {type: "sand", unitWeight: "20 kN/m3", phi: "34 deg"}
}

profiles: site: {
	layers: [{soil: "clay", to: "14 m"}, {soil: "sand", to: "25 m"}]
	firmDepth: "14 m"
	water: table: "3 m"
}

structures: basement: {
	kind:      "excavation"
	width:     "24 m"
	length:    "40 m"
	surcharge: "10 kPa"
	surcharges: crane: {pressure: "30 kPa", distance: "1 m", width: "4 m"}
	neighbours: house: {distance: "6 m", width: "10 m", pressure: "20 kPa"}

	wall: {type: "diaphragm", toe: "13 m", thickness: "60 cm", E: "25 GPa", momentCapacity: "450 kN*m/m"}
	berms: edge: {top: "4 m", width: "2 m", angle: "35 deg"}
	slabs: [_]: {thickness: "30 cm", E: "25 GPa", capacity: "900 kN/m"}
	slabs: {
		ground: depth: "0.3 m"
		first: depth:  "3.8 m"
	}
	struts: temporary: {depth: "6.5 m", spacing: "5 m", preload: "300 kN", capacity: "1500 kN"}

	stages: [
		{name: "trim", excavate: "0.6 m"},
		{name: "first-level", install: "ground", load: "crane", excavate: "4 m"},
		{name: "core", install: ["first", "edge"], excavate: "7 m"},
		{name: "edge", install: "temporary", remove: ["edge", "crane"]},
		{name: "formation", dewater: {to: "6 m", soils: ["sand"]}, excavate: "9 m", wait: "30 day"},
		{name: "backfill", fill: {to: "8 m", soil: "sand"}, remove: "temporary"},
	]
	checks: {
		"basal-heave": method: "terzaghi"
		"ground-movement": {compare: ["ou-hsieh", "bowles"], limit: "40 mm"}
	}
}

// Half of an embankment on soft clay with vertical drains, raised in two lifts. An invented design.
package design

project: {name: "Embankment in two lifts", code: "asd"}

soils: {
	crust: {type: "clay", unitWeight: "17 kN/m3", c: "10 kPa", phi: "28 deg", Cc: 0.3, Cr: 0.04, e0: 1.0, preconsolidation: "80 kPa", k: "5e-9 m/s"}
	clay: {type: "clay", unitWeight: "16 kN/m3", c: "4 kPa", phi: "26 deg", Cc: 0.6, Cr: 0.08, e0: 1.6, OCR: 1.5, k: "1e-9 m/s"}
	fill: {type: "sand", unitWeight: "19 kN/m3", c: "2 kPa", phi: "34 deg", E: "25 MPa"}
}

structures: bank: {
	kind:  "section"
	unit:  "m"
	water: -1.5
	polygons: {
		clay: {soil: "clay", points: [[0, -8], [40, -8], [40, -1.5], [0, -1.5]]}
		crust: {soil: "crust", points: [[0, -1.5], [40, -1.5], [40, 0], [0, 0]]}
		lower: {soil: "fill", points: [[0, 0], [15, 0], [11, 1.6], [0, 1.6]]}
		upper: {soil: "fill", points: [[0, 1.6], [11, 1.6], [7.5, 3], [0, 3]]}
	}
	drains: {for x in [1.5, 4.5, 7.5, 10.5, 13.5] {"at-\(x)": points: [[x, 0], [x, -7]]}}
	loads: road: {points: [[0, 3], [6, 3]], pressure: "10 kPa"}
	stages: [
		{name: "lift-1", fill: "lower", wait: "180 day"},
		{name: "lift-2", fill: "upper"},
		{name: "rest", wait: "2 year"},
		{name: "open", load: "road"},
	]
	fem: soft: {
		model: "soft-soil"
		soils: fill: model: "mohr-coulomb"
		safety: ["lift-2", "open"]
	}
	checks: {
		"fem-settlement": limit:    "0.6 m"
		"fem-safety": safetyFactor: 1.3
	}
}

// A diaphragm wall in dry sand, held by one row of grouted ties. An invented design.
package design

project: {name: "Tied wall", code: "asd"}

soils: sand: {type: "sand", unitWeight: "19 kN/m3", c: "1 kPa", phi: "33 deg", hardening: E50: "30 MPa"}

structures: wall: {
	kind:  "section"
	unit:  "m"
	water: "none"
	polygons: [_]: soil: "sand"
	polygons: {
		ground: points: [[0, -20], [45, -20], [45, 0], [0, 0]]
		upper: points: [[0, -2], [10, -2], [10, 0], [0, 0]]
		lower: points: [[0, -7], [10, -7], [10, -2], [0, -2]]
	}
	plates: panel: {points: [[10, 0], [10, -11]], thickness: "0.5 m", E: "25 GPa", momentCapacity: "300 kN*m/m"}
	anchors: tie: {type: "tie", from: [10, -1.5], to: [19, -6], EA: "2e5 kN", spacing: "2.5 m", preload: "300 kN", capacity: "450 kN"}
	piles: grout: {points: [[19, -6], [25, -9]], diameter: "0.2 m", spacing: "2.5 m", E: "20 GPa", shaft: "200 kPa", tip: "0 kPa", capacity: "450 kN"}
	stages: [
		{name: "dig-2", excavate: "upper"},
		{name: "dig-7", install: ["grout", "tie"], excavate: "lower"},
	]
	fem: hardening: {model: "hardening-soil", safety: true}
	checks: {
		"fem-wall-deflection": limit: "25 mm"
		"fem-settlement": limit:      "20 mm"
	}
}

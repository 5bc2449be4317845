// A road cutting with a bench, through colluvium and stiff clay, with a sheared seam just under its toe.
// The ground is invented.
package design

project: {name: "Road cutting", code: "asd"}

soils: {
	colluvium: {type: "sand", unitWeight: "19 kN/m3", c: "4 kPa", phi: "33 deg"}
	stiffClay: {type: "clay", unitWeight: "20 kN/m3", c: "22 kPa", phi: "26 deg"}
	seam: {type: "clay", unitWeight: "18 kN/m3", c: "2 kPa", phi: "16 deg"}
	mudstone: {type: "rock", unitWeight: "23 kN/m3"}
}

structures: [_]: {
	kind:     "slope"
	drainage: "drained"
	section: {
		unit: "m"
		surface: [[0, 0], [20, 0], [34, 6], [38, 6], [52, 12], [85, 12]]
		base: -8
		layers: [
			{soil: "colluvium"},
			{soil: "stiffClay", top: [[0, 6], [85, 9]]},
			{soil: "seam", top: [[0, -1.5], [85, 0.5]]},
			{soil: "stiffClay", top: [[0, -1.8], [85, 0.2]]},
			{soil: "mudstone", top: -5},
		]
		water: [[0, -0.5], [20, -0.5], [38, 2], [55, 4.5], [85, 6]]
		surcharges: [{from: 55, to: 67, pressure: "15 kPa"}]
	}
}

// Circles read high here, since they cannot follow the seam.
structures: cutting: checks: "slope-stability": {method: "spencer", compare: "bishop"}

structures: earthquake: {
	section: kh: 0.1
	checks: "slope-stability": {method: "spencer", safetyFactor: 1.1}
}

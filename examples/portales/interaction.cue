// The box as a grillage of grade beams on the layered ground.
// The thesis gives its grid and column loads only in figures, so these are assumed: bays of about 5 m, and loads by tributary area.
package design

// Each axis, from the centre, with the width of floor that it carries, in m.
_across: {A: {at: -7.3, floor: 2.6}, B: {at: -2.5, floor: 4.9}, C: {at: 2.5, floor: 4.9}, D: {at: 7.3, floor: 2.6}}
_along: {
	"1": {at: -14.8, floor: 2.6}
	"2": {at: -10, floor: 4.9}
	"3": {at: -5, floor: 5}
	"4": {at: 0, floor: 5}
	"5": {at: 5, floor: 5}
	"6": {at: 10, floor: 4.9}
	"7": {at: 14.8, floor: 2.6}
}

structures: box: interaction: {
	for name, axis in _across {
		beams: (name): {runs: "along", at: "\(axis.at) m", section: "diaphragms"}
	}
	for name, axis in _along {
		beams: (name): {runs: "across", at: "\(axis.at) m", section: "diaphragms"}
	}
	for letter, x in _across for number, y in _along {
		columns: "\(letter)\(number)": {across: "\(x.at) m", along: "\(y.at) m", loads: building: "\(3.48*x.floor*y.floor) tf"}
	}
}

// The thesis's section, with its top steel, checked for the forces of all eleven beams.
structures: diaphragms: {
	kind:           "gradeBeam"
	width:          "40 cm"
	height:         "140 cm"
	effectiveDepth: "130 cm"
	fc:             "300 kgf/cm2"
	fy:             "4200 kgf/cm2"
	bars: {count: 10, area: "5.07 cm2"}
	topBars: {count: 3, area: "5.07 cm2"}
	stirrups: {legs: 4, area: "1.26 cm2", spacing: "30 cm"}
}

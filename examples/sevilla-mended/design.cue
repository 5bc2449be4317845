// The Sevilla excavation, redesigned so that it stands at 13 m. The ground is that of ../sevilla.
// Data: Jiménez Ramírez (2018), UNAM. The depths of the two lenses are assumed; the wall and the struts are a proposal.
package design

project: {name: "Basements at Sevilla and Tokio, mended", code: "ntc-2017", zone: "III", group: "B"}

_clay: {type: "clay", c: "1 kPa", phi: "40 deg", K0: 0.357}
_lens: {type: "sand", unitWeight: "15 kN/m3", cu: "20 kPa", phiU: "28 deg", c: "20 kPa", phi: "28 deg", K0: 0.425}

soils: {
	crust: {type: "silt", unitWeight: "13 kN/m3", cu: "65 kPa", phiU: "8 deg", Eu: "7 MPa", c: "20 kPa", phi: "40 deg", K0: 0.389}
	fas1: _clay & {unitWeight: "12 kN/m3", cu: "38 kPa", Eu: "5 MPa", Cc: 6.44, Cr: 0.3, e0: 6.66, OCR: 1}
	lens1: _lens & {Eu: "17.3 MPa"}
	fas2: _clay & {unitWeight: "12 kN/m3", cu: "40 kPa", Eu: "5 MPa", Cc: 4.04, Cr: 0.2, e0: 3.9, OCR: 1}
	lens2: _lens & {Eu: "20 MPa"}
	fas3: _clay & {unitWeight: "12 kN/m3", cu: "40 kPa", Eu: "5 MPa", Cc: 4.04, Cr: 0.2, e0: 3.9, OCR: 1}
	hardLayer: {type: "sand", unitWeight: "16 kN/m3", cu: "100 kPa", phiU: "30 deg", Eu: "25 MPa", c: "50 kPa", phi: "35 deg", K0: 0.479}
	lowerClay: _clay & {unitWeight: "13 kN/m3", cu: "70 kPa", Eu: "6 MPa", Cc: 2.41, Cr: 0.15, e0: 2.9, OCR: 1}
}

profiles: site: {
	layers: [
		{soil: "crust", to: "5.7 m"},
		{soil: "fas1", to: "12.1 m"},
		{soil: "lens1", to: "12.6 m"},
		{soil: "fas2", to: "17.0 m"},
		{soil: "lens2", to: "17.5 m"},
		{soil: "fas3", to: "21.3 m"},
		{soil: "hardLayer", to: "24.5 m"},
		{soil: "lowerClay", to: "32 m"},
	]
	firmDepth: "21.3 m"
	water: {
		table: "2 m"
		piezometers: [
			{depth: "6 m", pressure: "40 kPa"},
			{depth: "11.5 m", pressure: "71 kPa"},
			{depth: "23 m", pressure: "62 kPa"},
			{depth: "35 m", pressure: "102 kPa"},
		]
	}
}

structures: basement: {
	kind:      "excavation"
	width:     "36 m"
	length:    "34.9 m"
	surcharge: "15 kPa" // the code's least beside a street
	// The longer wall cuts off the lens at 17 m, whose water lifted the floor.
	wall: {type: "diaphragm", toe: "18 m", thickness: "1 m", E: "24.1 GPa", unitWeight: "24 kN/m3", momentCapacity: "1800 kN*m/m"}
	struts: [_]: {spacing: "4 m", EA: "3.92e6 kN", length: "17.5 m", capacity: "2000 kN"}
	struts: {
		s1: {depth: "0.2 m", preload: "150 kN"}
		s2: {depth: "3.95 m", preload: "400 kN"}
		s3: {depth: "6.95 m", preload: "400 kN"}
		// Two more levels shorten the length of wall that the toe must hold.
		s4: {depth: "9.5 m", preload: "400 kN"}
		s5: {depth: "11 m", preload: "400 kN"}
	}
	stages: [
		{name: "dig-1", excavate: "1 m"},
		{name: "dig-4.5", install: "s1", excavate: "4.5 m"},
		{name: "dig-7.5", install: "s2", excavate: "7.5 m"},
		{name: "dig-10", install: "s3", excavate: "10 m"},
		{name: "dig-11.5", install: "s4", excavate: "11.5 m"},
		{name: "dig-13", install: "s5", excavate: "13 m"},
	]
	checks: {
		"basal-heave": method: ["ntc", "tamez", "demeneghi"]
		"strut-load": method: ["peck", "jimenez"]
	}
}

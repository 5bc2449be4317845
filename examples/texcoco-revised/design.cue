// The Texcoco bridge pier on friction piles, changed so that every check passes: the box is 4 m deep in place of 2.6 m,
// and 56 piles in place of 48 reach out to its edges. The ground and the bridge's loads are from Balbuena Ponce (2019), UNAM.
// The deeper box's weight, the piles' strength and the fall of the water are assumed.
package design

project: {
	name:  "Peñón-Texcoco interchange, pier 9, with a deeper box"
	code:  "ntc-2017"
	zone:  "III"
	group: "B"
	units: "mks"
	loadFactors: {permanent: 1.4, variable: 1.4}
}

_lakeClay: {type: "clay", c: "0 kPa", phi: "35 deg"}

soils: {
	crust: {type: "silt", unitWeight: "14.42 kN/m3", cu: "26 kPa", Eu: "8044 kPa", c: "0 kPa", phi: "35 deg"}
	fas1: _lakeClay & {unitWeight: "11.47 kN/m3", cu: "10.7 kPa", Eu: "7240 kPa", e0: 6.00, Cc: 9.83, Cr: 0.660, preconsolidation: "4.2 tf/m2", K0: 0.40}
	fas2: _lakeClay & {unitWeight: "11.96 kN/m3", cu: "12.0 kPa", Eu: "5366 kPa", e0: 6.35, Cc: 5.03, Cr: 0.830, preconsolidation: "6.2 tf/m2", K0: 0.40}
	fas3: _lakeClay & {unitWeight: "11.96 kN/m3", cu: "19.6 kPa", Eu: "6827 kPa", e0: 11.3, Cc: 4.91, Cr: 0.698, preconsolidation: "8.8 tf/m2", K0: 0.33}
	fas4: _lakeClay & {unitWeight: "11.70 kN/m3", cu: "10.8 kPa", Eu: "7082 kPa", e0: 7.81, Cc: 3.92, Cr: 0.365, preconsolidation: "9.5 tf/m2", K0: 0.36}
	hardLayer: {type: "sand", unitWeight: "14.71 kN/m3", E: "9819 kPa", nu: 0.3, c: "0 kPa", phi: "45 deg"}
}

profiles: pier9: {
	layers: [
		{soil: "crust", to: "0.6 m"},
		{soil: "fas1", to: "3.83 m"},
		{soil: "fas2", to: "9.58 m"},
		{soil: "fas3", to: "18.7 m"},
		{soil: "fas4", to: "27.4 m"},
		{soil: "hardLayer", to: "32.2 m"},
	]
	firmDepth: "27.4 m"
	water: {
		table: "0.3 m"
		piezometers: [
			{depth: "3.2 m", pressure: "28.4 kPa"},
			{depth: "6.7 m", pressure: "43.6 kPa"},
			{depth: "14.1 m", pressure: "124.9 kPa"},
			{depth: "22.0 m", pressure: "207.2 kPa"},
		]
	}
}

structures: piled: {
	kind:   "pileGroup"
	width:  "18 m"
	length: "22 m"
	depth:  "4 m"
	box:    true
	loads: {
		superstructure: {action: "permanent", vertical: "1183.25 tf"}
		box: {action: "permanent", vertical: "860 tf"}
		trucks: {action: "variable", vertical: "210.34 tf"}
	}
	pile: {shape: "square", width: "0.4 m", length: "21.4 m", unitWeight: "2.4 tf/m3", installation: "prebored", capacity: "200 tf"}
	layout: {
		across: {count: 7, spacing: "2.8 m"}
		along: {count: 8, spacing: "3 m"}
	}

	// Pumping lowers the two deep piezometers.
	subsidence: water: {
		table: "0.3 m"
		piezometers: [
			{depth: "3.2 m", pressure: "28.4 kPa"},
			{depth: "6.7 m", pressure: "43.6 kPa"},
			{depth: "14.1 m", pressure: "115 kPa"},
			{depth: "22.0 m", pressure: "190 kPa"},
		]
	}
	checks: settlement: compare: "mindlin"
}

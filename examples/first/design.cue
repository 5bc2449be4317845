// A column on a pad footing in stiff clay.
package design

project: {name: "First footing", code: "asd"}

soils: clay: {
	type:       "clay"
	unitWeight: "18 kN/m3"
	cu:         "90 kPa" // undrained strength
	Eu:         "45 MPa" // undrained modulus
	mv:         "0.05 m2/MN"
}

profiles: site: {layers: [{soil: "clay", to: "12 m"}], water: table: "3 m"}

structures: pad: {
	kind:   "footing"
	width:  "2 m"
	length: "2 m"
	depth:  "1 m"
	loads: dead: {action: "permanent", vertical: "450 kN"}
	loads: live: {action: "variable", vertical: "150 kN"}
	checks: settlement: limit: "25 mm"
}

// The warehouse by elastic finite elements.
package design

structures: warehouse: {
	// As published: the stiffness measured in the modulus test, 8,335 tf/m3, times the pier's length.
	pier: E: "54177.5 tf/m2"
	fem: {
		cell: {model: "elastic", geometry: "unit-cell"}
		section: {model: "elastic", geometry: "plane-strain"}
	}
}

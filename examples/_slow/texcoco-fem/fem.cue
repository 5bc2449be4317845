// The piled box by finite elements, in the short term.
package design

structures: piled: {
	// The analysis of the whole section first digs the pit and drives the piles.
	stages: [
		{name: "box", load: "box"},
		{name: "service", load: ["superstructure", "trucks"]},
	]
	fem: {
		// One pile in total stress, with full adhesion, loaded to failure.
		single: {geometry: "single-pile", model: "mohr-coulomb", drainage: "undrained-c", interface: 1, collapse: true}
		// The box on six rows of embedded piles.
		rows: {
			model:    "soft-soil"
			drainage: "undrained-a"
			soils: crust: {model: "mohr-coulomb", drainage: "undrained-c"}
			soils: hardLayer: model: "mohr-coulomb"
		}
	}
}

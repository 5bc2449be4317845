// The same stages by finite elements: Soft Soil in the lake clays, from their Cc, Cr and e0.
// The stiff layers have no compression indices, and stay Mohr-Coulomb in total stress.
package design

structures: basement: fem: soft: {
	model:    "soft-soil"
	drainage: "undrained-a"
	for name in ["crust", "lens1", "lens2", "hardLayer"] {
		soils: (name): {model: "mohr-coulomb", drainage: "undrained-c"}
	}
}

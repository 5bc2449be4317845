// Layered ground and its water. Depths run down from the original ground.
package schema

// A column of horizontal layers.
#Profile: {
	// The layers, top down. A point on a boundary belongs to the layer below.
	layers!: [#Layer, ...#Layer]
	// The groundwater, or `"none"` if the ground is dry.
	water!: "none" | #Water
	// The depth of firm ground. Default: the top of rock, else the bottom of the profile.
	firmDepth?: #Size

	_inOrder: [for i, layer in layers if i > 0 {layer.to.#m & >layers[i-1].to.#m}]
}

// One layer of a profile.
#Layer: {
	// The name of its soil.
	soil!: string
	// The depth of its bottom.
	to!: #Length & {_, #m: >0 & <=2000}
}

// Pore pressure is zero above the table, linear through the piezometers, and hydrostatic below the last one.
#Water: {
	// The depth of the water table. Negative for open water above the ground.
	table!: #Length & {_, #m: >=-500 & <=2000}
	// Measured pore pressures below the table, top down.
	piezometers?: [...{
		// The depth of the tip.
		depth!: #Depth
		// The pore pressure there.
		pressure!: #Pressure
	}]
}

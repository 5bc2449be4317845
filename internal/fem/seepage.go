package fem

// flow is the excess pore pressure of a consolidating solid, by Biot's (1941)
// equations. Its rows are the water balance with the sign that makes the
// coupling symmetric. Its unknowns are pressures over scale, so that they
// weigh like displacements and their rows like forces.
type flow struct {
	pressure, trial [maxPressureNodes]float64
	conductivity    Point // k/γw
	scale           float64
}

const maxPressureNodes = 6

// couple makes the element's excess pore pressure an unknown.
func (e *solid) couple(waterUnitWeight, scale float64) {
	e.flow = &flow{conductivity: scaled(e.soil.Permeability, 1/waterUnitWeight), scale: scale}
	for _, local := range e.ref.pressureNodes {
		e.freedoms = append(e.freedoms, dof(e.nodes[local], slotThird))
	}
}

func (e *solid) uncouple() { e.flow, e.freedoms = nil, e.freedoms[:2*len(e.nodes)] }

// seep sets the trial excess pressure at point g and adds its share of the water balance.
func (e *solid) seep(g int, swelling float64, increment []float64, c *conditions, force []float64) {
	f, p, values, first := e.flow, &e.points[g], &e.ref.pressureValues[g], 2*len(e.nodes)
	for i := range values.N {
		f.trial[i] = f.pressure[i] + f.scale*increment[first+i]
	}
	p.trialExcess = dot(values.N, f.trial[:])
	p.trialStored = swelling + (p.trialExcess-p.excess)/p.water
	slope := e.gradientOf(dot(values.DR, f.trial[:]), dot(values.DS, f.trial[:]))
	for i, n := range values.N {
		outflow := f.conduct(e.gradientOf(values.DR[i], values.DS[i]), slope)
		force[first+i] -= f.scale * p.volume * (n*(p.trialStored-c.memory*p.stored) + c.interval*outflow)
	}
}

func (f *flow) conduct(a, b Point) float64 {
	return f.conductivity.X*a.X*b.X + f.conductivity.Y*a.Y*b.Y
}

func (e *solid) seepageStiffness(g int, c *conditions, k []float64) {
	f, p, values := e.flow, &e.points[g], &e.ref.pressureValues[g]
	first, size := 2*len(e.nodes), len(e.freedoms)
	for i, n := range values.N {
		row := first + i
		for j, b := range p.b {
			for slot, divergence := range [2]float64{b.x + b.hoop, b.y} {
				coupling := f.scale * p.volume * n * divergence
				k[row*size+2*j+slot] -= coupling
				k[(2*j+slot)*size+row] -= coupling
			}
		}
		own := e.gradientOf(values.DR[i], values.DS[i])
		for j, other := range values.N {
			outflow := f.conduct(own, e.gradientOf(values.DR[j], values.DS[j]))
			k[row*size+first+j] -= f.scale * f.scale * p.volume * (n*other/p.water + c.interval*outflow)
		}
	}
}

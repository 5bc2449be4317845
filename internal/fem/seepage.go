package fem

// flow is the excess pore pressure of a consolidating solid, by Biot's (1941)
// equations. Its rows are the water balance with the sign that makes the
// coupling symmetric. Its unknowns are pressures over scale, so that they
// weigh like displacements and their rows like forces.
//
// Each stress point keeps a pressure of its own, and leaks toward that of the
// nodes as fast as water crosses the element. A short step is then truly
// undrained. With the nodal pressure alone, water would move within an element
// in no time, and ground loaded quickly would gain a strength that it lacks.
type flow struct {
	pressure, trial [maxPressureNodes]float64
	conductivity    Point   // k/γw
	leakage         float64 // outflow a unit of volume and of pressure
	scale           float64
}

const maxPressureNodes = 6

// couple makes the element's excess pore pressure an unknown. A parabola of
// pressure stands h²/12 times its curvature above its chord, on average, which
// gives the leakage; the 15-node triangle already holds the parabola.
func (e *solid) couple(waterUnitWeight, scale float64) {
	k := scaled(e.soil.Permeability, 1/waterUnitWeight)
	e.flow = &flow{conductivity: k, leakage: 12 * max(k.X, k.Y) / (2 * e.area), scale: scale}
	if e.ref.order == 4 {
		e.flow.leakage *= 16
	}
	for _, local := range e.ref.pressureNodes {
		e.freedoms = append(e.freedoms, dof(e.nodes[local], slotThird))
	}
}

func (e *solid) uncouple() { e.flow, e.freedoms = nil, e.freedoms[:2*len(e.nodes)] }

// exchange returns, over a step, the stiffness of the water at a point and the share of the nodes' pressure that it takes.
func (f *flow) exchange(p *stressPoint, c *conditions) (water, share float64) {
	leak := c.interval * f.leakage
	water = p.water / (1 + leak*p.water)
	return water, leak * water
}

// seep sets the trial excess pressure at point g and adds its share of the water balance.
func (e *solid) seep(g int, swelling float64, increment []float64, c *conditions, force []float64) {
	f, p, values, first := e.flow, &e.points[g], &e.ref.pressureValues[g], 2*len(e.nodes)
	for i := range values.N {
		f.trial[i] = f.pressure[i] + f.scale*increment[first+i]
	}
	nodal := dot(values.N, f.trial[:])
	water, share := f.exchange(p, c)
	p.trialExcess = mix(p.excess, nodal, share) - water*(swelling-c.memory*p.stored)
	entered := share*(swelling-c.memory*p.stored) + c.interval*f.leakage*(1-share)*(nodal-p.excess)
	p.trialStored = entered + c.memory*p.stored
	slope := e.gradientOf(dot(values.DR, f.trial[:]), dot(values.DS, f.trial[:]))
	for i, n := range values.N {
		outflow := f.conduct(e.gradientOf(values.DR[i], values.DS[i]), slope)
		force[first+i] -= f.scale * p.volume * (n*entered + c.interval*outflow)
	}
}

func (f *flow) conduct(a, b Point) float64 {
	return f.conductivity.X*a.X*b.X + f.conductivity.Y*a.Y*b.Y
}

func (e *solid) seepageStiffness(g int, c *conditions, k []float64) {
	f, p, values := e.flow, &e.points[g], &e.ref.pressureValues[g]
	first, size := 2*len(e.nodes), len(e.freedoms)
	_, share := f.exchange(p, c)
	for i, n := range values.N {
		row := first + i
		for j, b := range p.b {
			for slot, divergence := range [2]float64{b.x + b.hoop, b.y} {
				coupling := f.scale * p.volume * share * n * divergence
				k[row*size+2*j+slot] -= coupling
				k[(2*j+slot)*size+row] -= coupling
			}
		}
		own := e.gradientOf(values.DR[i], values.DS[i])
		for j, other := range values.N {
			outflow := f.conduct(own, e.gradientOf(values.DR[j], values.DS[j])) + f.leakage*(1-share)*n*other
			k[row*size+first+j] -= f.scale * f.scale * p.volume * c.interval * outflow
		}
	}
}

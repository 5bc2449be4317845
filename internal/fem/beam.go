package fem

import (
	"github.com/geocue/geocue/internal/fem/shape"
)

// The strains of a beam, and the forces that go with them.
const (
	axial = iota
	shear
	bending
	hoopAxial
	hoopBending
	beamStrains
)

// maxOrder is that of the 15-node triangle; a beam has as many stress points as its order.
const maxOrder = 4

type beamForces [maxOrder][beamStrains]float64

// beamReference is a beam of unit length. One Gauss point fewer than it has
// nodes keeps it from locking in shear.
type beamReference struct {
	rule   []shape.Point
	values []shape.Values
	// toNodes extrapolates from the Gauss points to each node, and toHinges to
	// the stations, ends included, where the moment is limited.
	toNodes, toHinges [][]float64
}

func newBeamReference(order int) *beamReference {
	r := &beamReference{rule: shape.Gauss(order)}
	var gauss shape.Line
	for _, p := range r.rule {
		r.values, gauss = append(r.values, shape.NewLine(order).At(p.R)), append(gauss, p.R)
	}
	for _, station := range shape.NewLine(order) {
		r.toNodes = append(r.toNodes, gauss.At(station).N)
	}
	for _, station := range shape.NewLine(order - 1) {
		r.toHinges = append(r.toHinges, gauss.At(station).N)
	}
	return r
}

// section is the stiffness and strength of a beam, per metre out of the plane.
type section struct{ ea, ei, poisson, plasticMoment, weight float64 }

// moduli takes a shear factor of 5/6, that of a rectangle.
func (s section) moduli() (d [beamStrains][beamStrains]float64) {
	d[shear][shear] = 5. / 12 * s.ea / (1 + s.poisson)
	d[axial][axial], d[hoopAxial][hoopAxial] = s.ea, s.ea
	d[bending][bending], d[hoopBending][hoopBending] = s.ei, s.ei
	d[axial][hoopAxial], d[hoopAxial][axial] = s.poisson*s.ea, s.poisson*s.ea
	d[bending][hoopBending], d[hoopBending][bending] = s.poisson*s.ei, s.poisson*s.ei
	return d
}

// beam is a straight Timoshenko beam, or a conical shell in axisymmetry.
type beam struct {
	section
	ref          *beamReference
	nodes        []int32
	freedoms     []int32
	axisymmetric bool
	b            [maxOrder][beamStrains][]float64 // strain a unit of each degree of freedom
	volume       [maxOrder]float64

	forces, trial beamForces
	hinges        hinges
}

func newBeam(ref *beamReference, s section, nodes []int32, from, to Point, axisymmetric bool) *beam {
	e := &beam{section: s, ref: ref, nodes: nodes, axisymmetric: axisymmetric}
	for _, n := range nodes {
		e.freedoms = append(e.freedoms, dof(n, slotX), dof(n, slotY), dof(n, slotThird))
	}
	along, span := direction(from, to)
	across := leftOf(along)
	for g, q := range ref.rule {
		b, radius := &e.b[g], between(from, to, q.R).X
		for k := range b {
			b[k] = make([]float64, len(e.freedoms))
		}
		e.volume[g] = q.Weight * span
		if axisymmetric {
			e.volume[g] *= radius
		}
		for i, n := range ref.values[g].N {
			slope, x, y, turn := ref.values[g].DR[i]/span, slots*i+slotX, slots*i+slotY, slots*i+slotThird
			b[axial][x], b[axial][y] = slope*along.X, slope*along.Y
			b[shear][x], b[shear][y], b[shear][turn] = slope*across.X, slope*across.Y, -n
			b[bending][turn] = slope
			if axisymmetric {
				b[hoopAxial][x], b[hoopBending][turn] = n/radius, n*along.X/radius
			}
		}
	}
	return e
}

func (e *beam) dofs() []int32 { return e.freedoms }

func (e *beam) update(increment []float64, _ *conditions, force []float64) bool {
	d := e.moduli()
	e.trial = e.forces
	for g := range e.ref.rule {
		for j, row := range e.b[g] {
			strain := dot(row, increment)
			for i := range d {
				e.trial[g][i] += d[i][j] * strain
			}
		}
	}
	if e.plasticMoment > 0 {
		e.limitMoments()
	}
	e.addForce(&e.trial, force)
	return true
}

func (e *beam) addForce(forces *beamForces, force []float64) {
	for g := range e.ref.rule {
		for i, row := range e.b[g] {
			addScaled(force, e.volume[g]*forces[g][i], row)
		}
	}
}

func (e *beam) stiffness(_ *conditions, blend float64, k []float64) {
	d := e.moduli()
	for g := range e.ref.rule {
		for i := range d {
			for j, modulus := range d[i] {
				addOuter(k, modulus*e.volume[g], e.b[g][i], e.b[g][j])
			}
		}
		if e.hinges.count == 0 {
			continue
		}
		for h := range e.ref.rule {
			relief := (1 - blend) * e.volume[g] * e.relief(g, h)
			addOuter(k, -relief*e.ei, e.b[g][bending], e.b[h][bending])
			addOuter(k, -relief*e.ei*e.poisson, e.b[g][bending], e.b[h][hoopBending])
		}
	}
}

// addOuter adds scale a bᵀ to the row-major k.
func addOuter(k []float64, scale float64, a, b []float64) {
	if scale == 0 {
		return
	}
	for i, v := range a {
		if v != 0 {
			addScaled(k[i*len(b):], scale*v, b)
		}
	}
}

func (e *beam) commit(*conditions) { e.forces = e.trial }

func (e *beam) save() func() {
	saved := *e
	return func() { *e = saved }
}

func (e *beam) addWeight(gravity Point, load []float64) {
	for g := range e.ref.rule {
		for i, n := range e.ref.values[g].N {
			addAt(load, e.nodes[i], scaled(gravity, n*e.volume[g]*e.weight))
		}
	}
}

// nodalForces returns the axial force, shear and moment at each node.
func (e *beam) nodalForces() []BeamPoint {
	points := make([]BeamPoint, len(e.nodes))
	for i, weights := range e.ref.toNodes {
		for g, w := range weights {
			points[i].Axial += w * e.forces[g][axial]
			points[i].Shear -= w * e.forces[g][shear]
			points[i].Moment += w * e.forces[g][bending]
		}
	}
	if len(points) == 3 && !e.axisymmetric && e.plasticMoment == 0 {
		// Two Gauss points miss the curve of the moment; statics at the ends gives it back.
		var force [3 * slots]float64
		e.addForce(&e.forces, force[:])
		first, last := -force[slotThird], force[2*slots+slotThird]
		points[1].Moment -= (first - points[0].Moment + last - points[2].Moment) / 4
		points[0].Moment, points[2].Moment = first, last
	}
	return points
}

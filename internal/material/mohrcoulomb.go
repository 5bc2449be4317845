package material

import "math"

// Strength is a Mohr-Coulomb envelope with its flow rule: 0 ≤ Dilatancy ≤ Friction < π/2.
type Strength struct {
	Cohesion  float64
	Friction  float64
	Dilatancy float64
	// Tensile is the largest principal tension. Zero allows none; math.Inf(1) leaves only the apex, c cot φ.
	Tensile float64
}

// Davis returns the associated strength that stands in for a non-associated one: c and tan φ times
// cos ψ cos φ / (1 − sin ψ sin φ) (Davis, 1968). Its tangent is symmetric, and it errs on the safe side.
func (s Strength) Davis() Strength {
	beta := math.Cos(s.Dilatancy) * math.Cos(s.Friction) / (1 - math.Sin(s.Dilatancy)*math.Sin(s.Friction))
	friction := math.Atan(beta * math.Tan(s.Friction))
	return Strength{beta * s.Cohesion, friction, friction, s.Tensile}
}

// MohrCoulomb is linear elastic and perfectly plastic, with a tension cut-off.
// Its return is exact for any increment, on faces, edges and corners alike.
type MohrCoulomb struct {
	elastic Elastic
	// The envelope is slope σ1 − σ3 = unconfined, and the plastic potential flow σ1 − σ3.
	slope, flow, unconfined float64
	tensile                 float64
}

// NewMohrCoulomb is cheap enough to call for every integration point.
func NewMohrCoulomb(elastic Elastic, strength Strength) *MohrCoulomb {
	sin, cos := math.Sincos(strength.Friction)
	sinPsi := math.Sin(strength.Dilatancy)
	m := &MohrCoulomb{
		elastic: elastic, tensile: strength.Tensile,
		slope: (1 + sin) / (1 - sin), flow: (1 + sinPsi) / (1 - sinPsi),
		unconfined: 2 * strength.Cohesion * cos / (1 - sin),
	}
	if sin > 0 {
		m.tensile = min(m.tensile, strength.Cohesion*cos/sin)
	}
	return m
}

// Reduced divides c, tan φ and the tensile strength by factor; ψ is kept until φ falls to it.
// It allocates nothing and is cheap enough to call at every update.
func (m *MohrCoulomb) Reduced(factor float64) MohrCoulomb {
	twiceRoot := 2 * math.Sqrt(m.slope) * factor
	tan := (m.slope - 1) / twiceRoot
	root := tan + math.Sqrt(1+tan*tan)
	return MohrCoulomb{
		elastic: m.elastic, slope: root * root, flow: min(m.flow, root*root),
		unconfined: 2 * root * m.unconfined / twiceRoot, tensile: m.tensile / factor,
	}
}

// Strength implements Material.
func (m *MohrCoulomb) Strength() Strength {
	return Strength{
		Cohesion: m.unconfined / (2 * math.Sqrt(m.slope)), Tensile: m.tensile,
		Friction: math.Asin((m.slope - 1) / (m.slope + 1)), Dilatancy: math.Asin((m.flow - 1) / (m.flow + 1)),
	}
}

// Initial implements Material.
func (m *MohrCoulomb) Initial(stress Vector, _ Past) State { return State{Stress: stress} }

// Elasticity implements Material.
func (m *MohrCoulomb) Elasticity(*State) Elastic { return m.elastic }

// Weakened implements Material.
func (m *MohrCoulomb) Weakened(_ *State, factor float64) Material {
	reduced := m.Reduced(factor)
	return &reduced
}

// Update implements Material.
func (m *MohrCoulomb) Update(from *State, strain Vector, next *State, tangent *Matrix) bool {
	stress := from.Stress.tensor().plus(1, m.elastic.respond(strain.tensor()))
	if !stress.finite() {
		return false
	}
	next.copyFrom(from)
	trial, axes := principal(stress)
	if m.admits(trial, 0) {
		next.Stress.set(stress)
		next.Yield = 0
		if tangent != nil {
			*tangent = m.elastic.Matrix()
		}
		return true
	}
	var r planeReturn
	m.project(trial, &r)
	stress = axes.compose(r.stress)
	next.Stress.set(stress)
	next.Yield = r.yield
	if tangent != nil {
		r.tangent(m.elastic, axes, tangent)
	}
	return stress.finite()
}

func (m *MohrCoulomb) admits(s triple, slack float64) bool {
	return m.slope*s.major-s.minor-m.unconfined <= m.slope*slack && s.major-m.tensile <= slack &&
		s.middle-s.major <= slack && s.minor-s.middle <= slack
}

// project tries each face and edge until one has an admissible stress and no negative plastic
// multiplier. What is left returns to a corner.
func (m *MohrCoulomb) project(trial triple, r *planeReturn) {
	slack := 1e-12 * (math.Abs(trial.major) + math.Abs(trial.minor) + m.unconfined)
	e := m.elastic
	face := plane{triple{m.slope, 0, -1}, triple{m.flow, 0, -1}, m.unconfined}
	r.yield = Failure
	if r.ontoFace(e, trial, &face) {
		if m.admits(r.stress, slack) {
			return
		}
		// The edge is the one that the path back to the face crosses first.
		neighbour := plane{triple{m.slope, -1, 0}, triple{m.flow, -1, 0}, m.unconfined}
		if trial.major-trial.middle < m.flow*(trial.middle-trial.minor) {
			neighbour = plane{triple{0, m.slope, -1}, triple{0, m.flow, -1}, m.unconfined}
		}
		if r.ontoEdge(e, trial, &face, &neighbour) && m.admits(r.stress, slack) {
			return
		}
	}
	cut := plane{triple{1, 0, 0}, triple{1, 0, 0}, m.tensile}
	secondCut := plane{triple{0, 1, 0}, triple{0, 1, 0}, m.tensile}
	r.yield = Tension
	if r.ontoFace(e, trial, &cut) && m.admits(r.stress, slack) ||
		r.ontoEdge(e, trial, &cut, &secondCut) && m.admits(r.stress, slack) {
		return
	}
	r.yield = Failure | Tension
	if r.ontoEdge(e, trial, &face, &cut) && m.admits(r.stress, slack) {
		return
	}
	m.ontoCorner(trial, r)
}

// ontoCorner picks among the three corners of the cut-off by the sign of the plastic strain.
func (m *MohrCoulomb) ontoCorner(trial triple, r *planeReturn) {
	t := m.tensile
	s := m.slope*t - m.unconfined
	r.planes = 3
	switch {
	case m.elastic.strain(trial.plus(-1, triple{t, t, t})).minor >= 0:
		r.stress, r.yield = triple{t, t, t}, Tension
	case m.elastic.strain(trial.plus(-1, triple{t, s, s})).middle <= 0:
		r.stress = triple{t, s, s}
	default:
		r.stress = triple{t, t, s}
	}
}

// plane is the yield surface normal·σ = limit, with its direction of plastic flow.
type plane struct {
	normal, flow triple
	limit        float64
}

// planeReturn is a stress brought back to one, two or three planes.
type planeReturn struct {
	stress triple
	yield  Yield
	planes int
	// Multiplier k grows with the trial stress along gain[k], and relieves the stress by relief[k].
	gain, relief [2]triple
}

func (r *planeReturn) ontoFace(e Elastic, trial triple, p *plane) bool {
	excess := p.normal.dot(trial) - p.limit
	if excess < 0 {
		return false
	}
	r.planes, r.relief[0] = 1, e.stress(p.flow)
	compliance := 1 / p.normal.dot(r.relief[0])
	r.gain[0] = p.normal.times(compliance)
	r.stress = trial.plus(-excess*compliance, r.relief[0])
	return true
}

func (r *planeReturn) ontoEdge(e Elastic, trial triple, p, q *plane) bool {
	r.planes, r.relief = 2, [2]triple{e.stress(p.flow), e.stress(q.flow)}
	pp, pq := p.normal.dot(r.relief[0]), p.normal.dot(r.relief[1])
	qp, qq := q.normal.dot(r.relief[0]), q.normal.dot(r.relief[1])
	inverse := 1 / (pp*qq - pq*qp)
	fp, fq := p.normal.dot(trial)-p.limit, q.normal.dot(trial)-q.limit
	first, second := (qq*fp-pq*fq)*inverse, (pp*fq-qp*fp)*inverse
	r.gain[0] = p.normal.times(qq*inverse).plus(-pq*inverse, q.normal)
	r.gain[1] = q.normal.times(pp*inverse).plus(-qp*inverse, p.normal)
	r.stress = trial.plus(-first, r.relief[0]).plus(-second, r.relief[1])
	return min(first, second) >= -1e-12*max(first, second)
}

// tangent takes from the elastic stiffness what each plane relieves, and the shear lost as the axes turn.
func (r *planeReturn) tangent(e Elastic, a axes, m *Matrix) {
	turn, spin := a.turn(), e.Shear*a.spin(r.stress, 0)
	if r.planes == 3 {
		w := turn.times(spin)
		for j, share := range [...]float64{w.xx, w.yy, w.zz, w.xy} {
			m.setColumn(j, turn.times(share))
		}
		return
	}
	if r.planes == 1 {
		r.gain[1] = triple{}
	}
	first, second := a.compose(r.relief[0]), a.compose(r.relief[1])
	u, v := a.compose(e.stress(r.gain[0])), a.compose(e.stress(r.gain[1]))
	w := turn.times(e.Shear - spin)
	l := e.lame()
	d := l + 2*e.Shear
	m.setColumn(XX, tensor{d, l, l, 0}.plus(-u.xx, first).plus(-v.xx, second).plus(-w.xx, turn))
	m.setColumn(YY, tensor{l, d, l, 0}.plus(-u.yy, first).plus(-v.yy, second).plus(-w.yy, turn))
	m.setColumn(ZZ, tensor{l, l, d, 0}.plus(-u.zz, first).plus(-v.zz, second))
	m.setColumn(XY, tensor{xy: e.Shear}.plus(-u.xy, first).plus(-v.xy, second).plus(-w.xy, turn))
}

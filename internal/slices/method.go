package slices

import "math"

// A Method is a method of slices.
type Method int

// The methods. The first two need a circle.
const (
	Fellenius Method = iota
	Bishop
	Janbu
	Spencer
	MorgensternPrice
)

func (m Method) String() string {
	return [...]string{"fellenius", "bishop", "janbu", "spencer", "morgenstern-price"}[m]
}

// NeedsCircle reports whether the method works only on circles.
func (m Method) NeedsCircle() bool { return m <= Bishop }

// LeastFactor stands for a safety factor of zero, so that it can divide.
const LeastFactor = 1e-3

// An equilibrium is what a method finds on one surface.
type equilibrium struct {
	factor     float64
	lambda     float64
	correction float64
}

// A term is what one slice adds to a method's sums; each method says how it uses the fields.
type term struct{ resisting, driving, cos, sinTan, shape float64 }

// freshTerms returns a term for each slice, in the buffer.
func (m *mass) freshTerms() []term {
	if cap(m.terms) < len(m.slices) {
		m.terms = make([]term, cap(m.slices))
	}
	m.terms = m.terms[:len(m.slices)]
	return m.terms
}

func (m *mass) solve(method Method) (equilibrium, error) {
	if method.NeedsCircle() && m.circle.Radius == 0 {
		return equilibrium{}, ErrNeedsCircle
	}
	e := equilibrium{correction: 1}
	var err error
	switch method {
	case Fellenius:
		e.factor, err = m.fellenius()
	case Bishop:
		e.factor, err = m.bishop()
	case Janbu:
		e.correction = m.janbuCorrection()
		e.factor, err = m.janbu()
		e.factor *= e.correction
	default:
		e.factor, e.lambda, err = m.rigorous(method == MorgensternPrice)
	}
	if err == nil && !finite(e.factor) {
		err = ErrNoConvergence
	}
	e.factor = max(e.factor, LeastFactor)
	return e, err
}

// drivingMoment returns the moment of the loads about the circle's centre, over its radius.
func (m *mass) drivingMoment() (float64, error) {
	moment, weight := 0.0, 0.0
	for i := range m.slices {
		s := &m.slices[i]
		moment += s.Weight*(m.circle.Centre.X-s.X) + s.Push*(m.circle.Centre.Y-s.Y) - s.pushMoment
		weight += s.Weight
	}
	return driven(moment/m.arm, weight)
}

// driven refuses a driving force that is lost in the rounding of the weight.
func driven(force, weight float64) (float64, error) {
	if !(force > 1e-4*weight) {
		return 0, ErrNotDriven
	}
	return force, nil
}

// fellenius is the ordinary method (Fellenius 1936):
//
//	F = Σ(c l + N' tan φ) / Σ W sin α,  N' = W cos α − u l
//
// N' loses H sin α under a horizontal load H. It may fall below zero.
// Ponded water presses on a slice from all sides, so its pressure is left out of W, H and u.
func (m *mass) fellenius() (float64, error) {
	driving, err := m.drivingMoment()
	if err != nil {
		return 0, err
	}
	resisting := 0.0
	for i := range m.slices {
		s := &m.slices[i]
		normal := s.Weight*s.Cos - s.Push*s.Sin - s.PorePressure*s.Length
		if m.ponded && s.PorePressure > 0 {
			c := &m.columns[m.columnAt(s.X)]
			normal += m.pond(c, s.X) * (s.Length - s.Width*(s.Cos-c.ground.slope*s.Sin))
		}
		resisting += s.Cohesion*s.Length + normal*s.TanPhi
	}
	return resisting / driving, nil
}

// bishop is the simplified method of Bishop (1955):
//
//	F = Σ[(c b + (W − u b) tan φ) / mα] / Σ W sin α,  mα = cos α + sin α tan φ / F
func (m *mass) bishop() (float64, error) {
	driving, err := m.drivingMoment()
	if err != nil {
		return 0, err
	}
	terms := m.freshTerms()
	for i := range m.slices {
		s, t := &m.slices[i], &terms[i]
		t.resisting, t.cos, t.sinTan = s.levelStrength(), s.Cos, s.Sin*s.TanPhi
	}
	return balance(terms, driving)
}

// janbu is the simplified method of Janbu (1954), before its correction:
//
//	F = Σ[(c b + (W − u b) tan φ) / (mα cos α)] / Σ(W tan α + H)
func (m *mass) janbu() (float64, error) {
	driving, err := m.drivingForce()
	if err != nil {
		return 0, err
	}
	terms := m.freshTerms()
	for i := range m.slices {
		s, t := &m.slices[i], &terms[i]
		t.resisting, t.cos, t.sinTan = s.levelStrength()/s.Cos, s.Cos, s.Sin*s.TanPhi
	}
	return balance(terms, driving)
}

func (m *mass) drivingForce() (float64, error) {
	force, weight := 0.0, 0.0
	for i := range m.slices {
		s := &m.slices[i]
		force += s.Weight*s.Sin/s.Cos + s.Push
		weight += s.Weight
	}
	return driven(force, weight)
}

// levelStrength is c b + (W − u b) tan φ.
func (s *Slice) levelStrength() float64 {
	return s.Cohesion*s.Width + (s.Weight-s.PorePressure*s.Width)*s.TanPhi
}

// janbuCorrection is the usual fit to Janbu's chart for the shear between slices,
//
//	f0 = 1 + b1 (d/L − 1.4 (d/L)²)
//
// with L the chord, d the depth below it, and b1 0.69 without friction, 0.31
// without cohesion and 0.5 with both. It is held at its peak beyond d/L = 0.357.
func (m *mass) janbuCorrection() float64 {
	head, toe := m.base[0], m.base[len(m.base)-1]
	chord := through(head, toe)
	sag, cohesive, frictional := 0.0, false, false
	for _, p := range m.base {
		sag = max(sag, chord.at(p.X)-p.Y)
	}
	for i := range m.slices {
		cohesive, frictional = cohesive || m.slices[i].Cohesion > 0, frictional || m.slices[i].TanPhi > 0
	}
	b1 := 0.5
	if !frictional {
		b1 = 0.69
	} else if !cohesive {
		b1 = 0.31
	}
	length := head.distance(toe)
	ratio := min(sag*(toe.X-head.X)/(length*length), 1/2.8)
	return 1 + b1*(ratio-1.4*ratio*ratio)
}

// balance solves Σ resisting / (F cos + sinTan) = driving for F. The sum falls
// steadily once every divisor is positive, so there is one root. Its reciprocal
// is concave and nearly straight, so Newton's method on that takes two or three steps.
func balance(terms []term, driving float64) (float64, error) {
	pole, total := 0.0, 0.0
	for i := range terms {
		t := &terms[i]
		if -t.sinTan > pole*t.cos {
			pole = -t.sinTan / t.cos
		}
		total += t.resisting
	}
	if total <= 0 {
		return 0, nil
	}
	factor := max(total/driving, 1.5*pole)
	for range 100 {
		sum, fall := 0.0, 0.0
		for i := range terms {
			t := &terms[i]
			inverse := 1 / (factor*t.cos + t.sinTan)
			sum += t.resisting * inverse
			fall += t.resisting * inverse * inverse * t.cos
		}
		next := factor + (sum/driving-1)*sum/fall
		if next <= pole {
			next = (factor + pole) / 2
		}
		if math.Abs(next-factor) < 1e-4*(next-pole) || next-pole < 1e-6 {
			return next, nil
		}
		factor = next
	}
	return 0, ErrNoConvergence
}

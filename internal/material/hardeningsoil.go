package material

import "math"

// HardeningSoil holds the parameters of the Hardening Soil model (Schanz, Vermeer and Bonnier).
// Each stiffness is its value at Reference times ((c cos φ + σ sin φ)/(c cos φ + Reference sin φ))^Power,
// where σ is σ3 for E50 and Eur and σ1 for Eoed. With φ = 0 the stiffness is constant and there is no cap.
type HardeningSoil struct {
	Strength
	E50, Eoed, Eur float64
	Power          float64 // m, from 0 to 1
	Reference      float64 // usually 100 kPa
	Poisson        float64 // in unloading
	FailureRatio   float64 // Rf
	K0nc           float64
}

// NewHardeningSoil returns the material, with its cap calibrated to Eoed and K0nc, or a *RangeError.
func NewHardeningSoil(p HardeningSoil) (Material, error) {
	m, err := p.calibrated()
	if err != nil {
		return nil, err
	}
	return m, nil
}

func (p HardeningSoil) calibrated() (*capped, error) {
	unbounded := math.Inf(1)
	if err := firstOutside(
		RangeError{"c", p.Cohesion + p.Friction, 0, unbounded, "the soil has no friction"},
		RangeError{"E50", p.E50, 0, unbounded, "it is a stiffness"},
		RangeError{"Eur", p.Eur, 2 * p.E50, unbounded, "unloading must be over twice as stiff as E50"},
		RangeError{"pref", p.Reference, 0, unbounded, "it is a pressure"},
		RangeError{"nuUr", p.Poisson, -1, 0.5, "the skeleton must be compressible"},
		RangeError{"Rf", p.FailureRatio, 0, 1, "failure must come before the asymptote of the hyperbola"},
	); err != nil {
		return nil, err
	}
	m := p.withoutCap()
	if p.Friction == 0 {
		return m, nil
	}
	if err := firstOutside(RangeError{"K0nc", p.K0nc, 1 / m.failure.slope, 1, "soil at rest must be short of failure"}); err != nil {
		return nil, err
	}
	if !(p.Eoed > 0) || !p.fitCap(m, p.Eoed) || !p.keepsE50(m) {
		return nil, p.oedometerRange(m)
	}
	return m, nil
}

func (p HardeningSoil) withoutCap() *capped {
	sin, cos := math.Sincos(p.Friction)
	sinPsi := math.Sin(p.Dilatancy)
	scale, initial := p.Cohesion*cos+p.Reference*sin, 2*p.E50/(2-p.FailureRatio)
	strength := p.Strength
	strength.Tensile = min(strength.Tensile, p.Cohesion) // the cap is centred there
	m := &capped{
		failure:   *NewMohrCoulomb(NewElastic(p.Eur, p.Poisson), strength),
		stiffness: powerLaw{p.Cohesion * cos / scale, sin / scale, p.Power},
		confining: triple{0, 0, 1},
		shear:     hyperbola{initial, initial / p.Eur, p.FailureRatio},
		k0nc:      p.K0nc, sinDilatancy: sinPsi, sinCritical: (sin - sinPsi) / (1 - sin*sinPsi),
	}
	m.cap = ellipse{alpha: (3 + sin) / (3 - sin), shift: m.failure.tensile, law: powerLaw{1, 0, 1}}
	return m
}

// leastCapShare is the least share of oedometer strain that may be left to the cap, which
// degenerates as that goes to zero.
const leastCapShare = 0.01

// fitCap shapes the cap so that, at σ1 = Reference and σ3 = K0nc σ1, loading along that line gives
// the axial strain 1/eoed and no lateral strain. The cap supplies all that is not elastic, which
// must be at least what the shear hardening law asks for.
func (p HardeningSoil) fitCap(m *capped, eoed float64) bool {
	direction := triple{1, p.K0nc, p.K0nc}
	stress := direction.times(p.Reference)
	factor, _ := m.stiffness.at(stress.minor)
	elastic := m.failure.elastic.scaled(factor).strain(direction)
	axial, lateral := 1/eoed-elastic.major, -elastic.minor
	volume, shear := axial+2*lateral, 2*(axial-lateral)/3
	_, gradient := m.shearThrough(stress)
	if min(volume, shear) < leastCapShare/eoed || capCredit(volume, shear) < gradient.dot(direction) {
		return false
	}
	mean, deviator := stress.sum()/3+m.cap.shift, stress.major-stress.minor
	m.cap.flatness = shear * mean / (volume * deviator)
	radius := m.cap.radiusThrough(stress)
	growth := (m.cap.flatness*deviator*(1-p.K0nc) + mean*direction.sum()/3) / radius
	m.cap.modulus = growth / volume
	m.cap.law = powerLaw{m.stiffness.offset, m.stiffness.slope * p.Reference / radius, p.Power}
	return true
}

// leastSecant is the share of E50 that a normally consolidated triaxial test must give back.
const leastSecant = 0.85

func (p HardeningSoil) keepsE50(m *capped) bool { return p.secant(m) >= leastSecant*p.E50 }

// TriaxialSecant returns the secant stiffness at half the strength of a normally consolidated
// specimen at the reference stress. It is E50, unless Eoed is so low that the cap alone gives more strain.
func (p HardeningSoil) TriaxialSecant() float64 {
	if m := p.withoutCap(); p.Friction > 0 && p.fitCap(m, p.Eoed) {
		return p.secant(m)
	}
	return p.E50
}

func (p HardeningSoil) secant(m *capped) float64 {
	const steps = 32
	half := m.deviatorAtFailure(p.Reference) / 2
	stressAt := func(step float64) triple { return triple{p.Reference + half*step/steps, p.Reference, p.Reference} }
	strain := half / p.Eur
	for i := range steps {
		from, middle, to := stressAt(float64(i)), stressAt(float64(i)+0.5), stressAt(float64(i)+1)
		factor, _ := m.cap.law.at(m.cap.radiusThrough(middle))
		volume := (m.cap.radiusThrough(to) - m.cap.radiusThrough(from)) / (m.cap.modulus * factor)
		shear := volume * m.cap.flatness * (middle.major - middle.minor) / (middle.sum()/3 + m.cap.shift)
		before, _ := m.shearThrough(from)
		after, _ := m.shearThrough(to)
		strain += max(after-before, capCredit(volume, shear)) / 2
	}
	return half / strain
}

// oedometerRange finds the values of Eoed that the other parameters allow.
func (p HardeningSoil) oedometerRange(m *capped) error {
	fits := func(eoed float64) bool { return p.fitCap(m, eoed) }
	highest := boundary(0, 100*p.Eur, fits)
	works := func(eoed float64) bool { return fits(eoed) && p.keepsE50(m) }
	for eoed := highest; eoed > highest/100; eoed *= 0.97 {
		if works(eoed) {
			reason := "a stiffer one leaves the cap no plastic strain, given E50, Eur and K0nc"
			if p.Eoed < eoed {
				reason = "with a softer one a triaxial test cannot give back E50"
			}
			return &RangeError{"Eoed", p.Eoed, boundary(eoed, 0, works), boundary(eoed, 100*p.Eur, works), reason}
		}
	}
	lowest := boundary(1000*p.Eur, p.Eur, func(eur float64) bool {
		stiffer := p
		stiffer.Eur = eur
		other := stiffer.withoutCap()
		top := boundary(0, 100*eur, func(eoed float64) bool { return stiffer.fitCap(other, eoed) })
		return stiffer.fitCap(other, top) && stiffer.keepsE50(other)
	})
	return &RangeError{"Eur", p.Eur, lowest, math.Inf(1), "with a softer one no Eoed agrees with both E50 and K0nc"}
}

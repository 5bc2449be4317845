package material

import "math"

// The three mechanisms of a capped material, which index their multipliers and yield functions.
const (
	byTension = iota
	byShear
	byCap
)

// byMechanism holds one value for each mechanism.
type byMechanism [3]float64

func (a *byMechanism) dot(b *byMechanism) float64 { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }

// rates are the quantities that follow the stress but are held fixed during one return.
type rates struct{ stiffness, sinDilatancy, capModulus float64 }

func (a rates) mean(b rates) rates {
	return rates{(a.stiffness + b.stiffness) / 2, (a.sinDilatancy + b.sinDilatancy) / 2, (a.capModulus + b.capModulus) / 2}
}

// trial is the input of a return, or a small change in it.
type trial struct {
	mean, upper, lower      float64 // p, σ1 − σ2 and σ2 − σ3
	capRadius, plasticShear float64
	boost                   float64 // a factor on both hardening laws
	rates
}

func (t *trial) setStress(s triple) {
	t.mean, t.upper, t.lower = s.sum()*(1.0/3), s.major-s.middle, s.middle-s.minor
}

// outcome is the result of a set of plastic multipliers, or a small change in it.
type outcome struct {
	stress                  triple
	excess                  byMechanism // the yield functions
	capRadius, plasticShear float64
}

// sector maps σ1 − σ2 and σ2 − σ3 after flow from one face to their final values. Where flow would
// put two principal stresses out of order, the neighbouring face flows too and they end equal.
type sector struct{ uu, ul, lu, ll float64 }

var (
	onFace  = sector{1, 0, 0, 1}
	onEdges = [...]sector{{1, 0.5, 0, 0}, {0, 0, 0.5, 1}} // triaxial compression and extension
)

func (s *sector) apply(upper, lower float64) (float64, float64) {
	return s.uu*upper + s.ul*lower, s.lu*upper + s.ll*lower
}

func (s *sector) capDeviator(alpha, upper, lower float64) float64 {
	upper, lower = s.apply(upper, lower)
	return upper + alpha*lower
}

// cappedReturn is a backward Euler return. The stress is a closed form of the three plastic
// multipliers, edges and corners included, so that only they are iterated.
type cappedReturn struct {
	m          *capped
	trial      trial
	multiplier byMechanism
	outcome
	kind Yield // of the shear surface

	// What evaluate leaves for linearise.
	sector                          sector
	bulk, twoG, capStiffness        float64
	capPressure, capDeviator, reach float64 // from the centre of the cap: p, q̃ and the distance
	capVolume, capShear, capRelief  float64
	limitByMinor, limitByShear      float64

	column [3]outcome // the derivative by each multiplier
}

// evaluate finds the outcome of the present multipliers.
func (r *cappedReturn) evaluate() {
	t, e := &r.trial, &r.m.cap
	opening, slip, mu := r.multiplier[byTension], r.multiplier[byShear], r.multiplier[byCap]
	r.bulk, r.twoG = t.stiffness*r.m.failure.elastic.Bulk, 2*t.stiffness*r.m.failure.elastic.Shear
	mean := t.mean + r.bulk*(slip*t.sinDilatancy+opening)
	upper := t.upper - r.twoG*slip*(1-t.sinDilatancy)/2
	lower := t.lower - r.twoG*(slip*(1+t.sinDilatancy)/2+opening)

	hardening := t.capModulus * t.boost
	r.capStiffness = r.bulk + e.drift*hardening
	r.capPressure = max(0, mean+e.shift-e.drift*t.capRadius) / (1 + mu*r.capStiffness)
	r.capVolume = mu * r.capPressure
	upper, lower = r.relieveDeviator(upper, lower)
	r.stress = fromDifferences(mean-r.bulk*r.capVolume, upper, lower)
	r.capRadius = t.capRadius + hardening*r.capVolume
	r.plasticShear = t.plasticShear + t.boost*slip

	var limit float64
	limit, r.limitByMinor, r.limitByShear, r.kind = r.m.shearLimit(r.stress.minor, r.plasticShear+t.boost*capCredit(r.capVolume, r.capShear))
	r.reach = math.Sqrt(r.capDeviator*r.capDeviator*e.flatness + r.capPressure*r.capPressure)
	r.excess[byTension] = -r.m.failure.tensile - r.stress.minor
	r.excess[byShear] = upper + lower - limit
	r.excess[byCap] = r.reach - r.capRadius
	if e.modulus == 0 {
		r.excess[byCap] = -1
	}
}

// capCredit is twice the major plastic strain from the cap. It counts toward the strain that the
// hyperbola asks for, so that a triaxial test gives back E50 whether or not the cap yields.
func capCredit(volume, shear float64) float64 { return 2 * (volume*(1.0/3) + shear) }

func fromDifferences(mean, upper, lower float64) triple {
	minor := mean - (upper+2*lower)*(1.0/3)
	return triple{minor + lower + upper, minor + lower, minor}
}

// relieveDeviator applies the cap's deviatoric flow and picks the sector. q̃ is the greatest of its
// linear forms in the sectors, so the right one is that which leaves it greatest.
func (r *cappedReturn) relieveDeviator(upper, lower float64) (float64, float64) {
	e := &r.m.cap
	flow := r.multiplier[byCap] * e.flatness
	upperRelief, lowerRelief := r.twoG*(2-e.alpha), r.twoG*(2*e.alpha-1)
	r.sector, r.capRelief = onFace, upperRelief+e.alpha*lowerRelief
	r.capDeviator = (upper + e.alpha*lower) / (1 + flow*r.capRelief)
	r.capShear = flow * r.capDeviator
	if u, l := upper-r.capShear*upperRelief, lower-r.capShear*lowerRelief; u >= 0 && l >= 0 {
		return u, l
	}
	r.sector, r.capRelief, r.capDeviator = sector{}, 0, 0
	for i := range onEdges {
		edge := &onEdges[i]
		relief := edge.capDeviator(e.alpha, upperRelief, lowerRelief)
		if q := edge.capDeviator(e.alpha, upper, lower) / (1 + flow*relief); q > r.capDeviator {
			r.sector, r.capRelief, r.capDeviator = *edge, relief, q
		}
	}
	r.capShear = flow * r.capDeviator
	return r.sector.apply(upper-r.capShear*upperRelief, lower-r.capShear*lowerRelief)
}

// linearise is the derivative of evaluate, line for line, for the changes d in the trial and dx in the multipliers.
func (r *cappedReturn) linearise(d *trial, dx *byMechanism, out *outcome) {
	t, e := &r.trial, &r.m.cap
	opening, slip, mu := r.multiplier[byTension], r.multiplier[byShear], r.multiplier[byCap]
	dBulk, dTwoG := d.stiffness*r.m.failure.elastic.Bulk, 2*d.stiffness*r.m.failure.elastic.Shear
	dilation, dDilation := slip*t.sinDilatancy, dx[byShear]*t.sinDilatancy+slip*d.sinDilatancy
	mean := d.mean + dBulk*(dilation+opening) + r.bulk*(dDilation+dx[byTension])
	upper := d.upper - (r.twoG*(dx[byShear]-dDilation)+dTwoG*(slip-dilation))/2 - dTwoG*r.capShear*(2-e.alpha)
	lower := d.lower - r.twoG*((dx[byShear]+dDilation)/2+dx[byTension]) - dTwoG*((slip+dilation)/2+opening+r.capShear*(2*e.alpha-1))

	dHardening := d.capModulus*t.boost + t.capModulus*d.boost
	var pressure float64
	if r.capPressure > 0 {
		pressure = (mean - e.drift*d.capRadius - r.capPressure*(dx[byCap]*r.capStiffness+mu*(dBulk+e.drift*dHardening))) / (1 + mu*r.capStiffness)
	}
	volume := dx[byCap]*r.capPressure + mu*pressure
	flow, dFlow := mu*e.flatness, dx[byCap]*e.flatness
	deviator := (r.sector.capDeviator(e.alpha, upper, lower) - dFlow*r.capRelief*r.capDeviator) / (1 + flow*r.capRelief)
	shear := dFlow*r.capDeviator + flow*deviator
	upper, lower = r.sector.apply(upper-r.twoG*shear*(2-e.alpha), lower-r.twoG*shear*(2*e.alpha-1))
	out.stress = fromDifferences(mean-dBulk*r.capVolume-r.bulk*volume, upper, lower)
	out.capRadius = d.capRadius + dHardening*r.capVolume + t.capModulus*t.boost*volume
	out.plasticShear = d.plasticShear + d.boost*slip + t.boost*dx[byShear]

	credit := t.boost*capCredit(volume, shear) + d.boost*capCredit(r.capVolume, r.capShear)
	out.excess[byTension] = -out.stress.minor
	out.excess[byShear] = upper + lower - r.limitByMinor*out.stress.minor - r.limitByShear*(out.plasticShear+credit)
	out.excess[byCap] = -out.capRadius
	if r.reach > 0 {
		out.excess[byCap] += (r.capDeviator*deviator*e.flatness + r.capPressure*pressure) / r.reach
	}
}

// yield returns the surfaces that flowed.
func (r *cappedReturn) yield() (y Yield) {
	for k, surface := range [...]Yield{byTension: Tension, byShear: r.kind, byCap: Cap} {
		if r.multiplier[k] > 0 {
			y |= surface
		}
	}
	return y
}

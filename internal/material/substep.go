package material

const (
	// substepShare is the elastic change of stress in a substep, as a share of the stress at the start.
	substepShare = 0.1
	// Substep k is longer than the one before by the share k substepGrowth, which bounds the work.
	substepGrowth = 1.0 / 800
	maxSubsteps   = 200
	// While plastic strain fades in, it starts at freshShare and takes at least freshSubsteps.
	freshShare    = 0.01
	freshSubsteps = 8
)

// point is a state during the integration, or its derivative by one component of the increment.
type point struct {
	stress                  tensor
	capRadius, plasticShear float64
	rates
}

// substep is a part of the increment, or its derivative.
type substep struct {
	stress tensor // what the strain would cause at the reference stiffness
	boost  float64
}

// integration carries a state and its derivatives through the substeps of one increment.
// Their lengths depend on the starting state alone and the last takes what is left, so the result
// is continuous in the increment and the tangent is its exact derivative.
type integration struct {
	cappedReturn
	now        point
	step       substep
	directions int // 4 with a tangent, 0 without
	dNow       [4]point
	dStep      [4]substep
	held       rates // over the substep
	dHeld      [4]rates
}

// Update implements Material.
func (m *capped) Update(from *State, strain Vector, next *State, tangent *Matrix) bool {
	stress, increment := from.Stress.tensor().times(-1), strain.tensor().times(-1)
	if !stress.finite() || !increment.finite() {
		return false
	}
	var in integration
	in.m = m
	in.now = point{stress: stress, capRadius: from.capRadius, plasticShear: from.plasticShear}
	if tangent != nil {
		in.directions = 4
	}
	if !in.run(increment, from.travelled) {
		return false
	}
	next.copyFrom(from)
	next.Stress.set(in.now.stress.times(-1))
	next.Yield = in.yield()
	next.capRadius, next.plasticShear = in.now.capRadius, in.now.plasticShear
	next.travelled += increment.length()
	for j := range in.directions {
		tangent.setColumn(j, in.dNow[j].stress)
	}
	return in.now.stress.finite()
}

func (in *integration) run(strain tensor, travelled float64) bool {
	m := in.m
	s, _ := principal(in.now.stress)
	var slopes rateSlopes
	in.now.rates = m.ratesAt(s, in.now.capRadius, &slopes)
	level := max(m.confining.dot(s), s.sum()/6, 0) + m.failure.unconfined/4 + 1
	size := substepShare * level * 2.5 / (in.now.stiffness * m.failure.elastic.Oedometric())

	length, done, previous := strain.length(), 0.0, 0.0
	for k := range maxSubsteps {
		size *= 1 + float64(k)*substepGrowth
		part := size
		if travelled+done < m.freshPath {
			part = min(part, m.freshPath/freshSubsteps)
		}
		last := done+part >= length
		if last {
			part = length - done
		}
		in.cut(strain, length, done, part, last)
		in.fadeIn(strain, length, travelled+done+part/2, last)
		if k > 0 {
			for i := range in.multiplier {
				in.multiplier[i] *= part / previous
			}
		}
		if ok := in.advance(); last || !ok {
			return ok
		}
		done, previous = done+part, part
	}
	return false
}

// cut sets the substep that covers part of the length of strain, after done.
func (in *integration) cut(strain tensor, length, done, part float64, last bool) {
	elastic := in.m.failure.elastic
	share, byInner := 1.0, 0.0 // byInner times strain.inner(change) is the change of share
	if done > 0 || !last {
		share = part / length
		byInner = -share / (length * length)
		if last {
			byInner += 1 / (length * length)
		}
	}
	whole := elastic.respond(strain)
	in.step.stress = whole.times(share)
	for j := range in.directions {
		unit := unitStrains[j]
		in.dStep[j].stress = elastic.respond(unit).times(share).plus(byInner*strain.inner(unit), whole)
		in.dStep[j].boost = 0
	}
}

// fadeIn sets the boost of a substep whose middle lies at the given distance along the strain path.
func (in *integration) fadeIn(strain tensor, length, middle float64, last bool) {
	in.step.boost = 1
	if middle >= in.m.freshPath {
		return
	}
	slope := (1 - freshShare) / in.m.freshPath
	boost := 1 / (freshShare + slope*middle)
	in.step.boost = boost
	if last && length > 0 {
		for j := range in.directions {
			in.dStep[j].boost = -boost * boost * slope * strain.inner(unitStrains[j]) / (2 * length)
		}
	}
}

// advance takes one substep by Heun's rule: a return with the rates at its start predicts those at
// its end, and a second return uses the mean.
func (in *integration) advance() bool {
	in.held = in.now.rates
	for j := range in.directions {
		in.dHeld[j] = in.dNow[j].rates
	}
	return in.pass(false) && in.pass(true)
}

// pass makes one return. The first updates the held rates, and the final one the state.
func (in *integration) pass(final bool) bool {
	stress := in.now.stress.plus(in.held.stiffness, in.step.stress)
	s, axes := principal(stress)
	in.trial = trial{capRadius: in.now.capRadius, plasticShear: in.now.plasticShear, boost: in.step.boost, rates: in.held}
	in.trial.setStress(s)
	if !in.solve() {
		return false
	}
	var slopes rateSlopes
	end := in.m.ratesAt(in.stress, in.capRadius, &slopes)
	plasticShear := in.plasticShear
	if final && in.multiplier[byCap] > 0 {
		// The cap's strain may have carried the shear surface further than its own slip.
		if through, gradient := in.m.shearThrough(in.stress); through > plasticShear {
			plasticShear, slopes.carried, slopes.plasticShear = through, true, gradient
		}
	}
	if in.directions > 0 {
		in.propagate(axes, &slopes, final)
	}
	if final {
		in.now = point{axes.compose(in.stress), in.capRadius, plasticShear, end}
	} else {
		in.held = in.held.mean(end)
	}
	return true
}

// propagate is the derivative of pass.
func (in *integration) propagate(axes axes, slopes *rateSlopes, final bool) {
	active := in.flowing()
	in.differentiate(active)
	var inverse [3]byMechanism
	if !in.invert(active, &inverse) {
		active = 0
	}
	spin := axes.spin(in.stress, in.sector.uu*in.sector.ll)
	var out outcome
	for j := range in.dNow {
		now, held := &in.dNow[j], &in.dHeld[j]
		stress := now.stress.plus(in.held.stiffness, in.dStep[j].stress).plus(held.stiffness, in.step.stress)
		s, shear := axes.resolve(stress)
		d := trial{capRadius: now.capRadius, plasticShear: now.plasticShear, boost: in.dStep[j].boost, rates: *held}
		d.setStress(s)
		in.linearise(&d, &fixedMultipliers, &out)
		for k := range in.column {
			if active.has(k) {
				flow, c := -inverse[k].dot(&out.excess), &in.column[k]
				out.stress = out.stress.plus(flow, c.stress)
				out.capRadius += flow * c.capRadius
				out.plasticShear += flow * c.plasticShear
			}
		}
		end := rates{slopes.stiffness.dot(out.stress), slopes.dilatancy.dot(out.stress), slopes.capModulus * out.capRadius}
		if !final {
			*held = held.mean(end)
			continue
		}
		if slopes.carried {
			out.plasticShear = slopes.plasticShear.dot(out.stress)
		}
		*now = point{axes.compose(out.stress).plus(spin*shear, axes.turn()), out.capRadius, out.plasticShear, end}
	}
}

// rateSlopes are the gradients of what follows from the stress and the cap at the end of a return.
type rateSlopes struct {
	stiffness, dilatancy, plasticShear triple
	capModulus                         float64
	carried                            bool // whether γp follows from the stress
}

func (m *capped) ratesAt(s triple, capRadius float64, slopes *rateSlopes) (r rates) {
	var stiffening float64
	r.stiffness, stiffening = m.stiffness.at(m.confining.dot(s))
	slopes.stiffness = m.confining.times(stiffening)
	r.sinDilatancy, slopes.dilatancy = m.dilatancy(s)
	factor, hardening := m.cap.law.at(capRadius)
	r.capModulus, slopes.capModulus = m.cap.modulus*factor, m.cap.modulus*hardening
	return r
}

package fem

import (
	"math"
	"slices"
)

const (
	// maxEffort is the most factorisations that a step may take.
	maxEffort = 25
	// A factorisation serves for as long as each iteration cuts the residual to this share.
	reuseRatio = 0.3
	// The tangent is blended with the elastic stiffness, more so after a correction
	// that overshoots, as Levenberg and Marquardt damp Newton's method.
	leastBlend, firstBlend = 1e-5, 1e-2
	blendRise, blendFall   = 4, 0.3
	// After this many iterations without progress the ground is shaken this many times.
	patience, shakes = 6, 30
	momentum         = 0.6
)

// corrector brings one step of a path to equilibrium, by Newton's method on the
// unsymmetric tangent. The out-of-balance force is base + parameter·load − internal force.
type corrector struct {
	*system
	base, load []float64
	parameter  float64 // at the committed state
	// weaken, if set, makes the parameter a factor on strength and not on load.
	weaken func(factor float64)
	// rate is the derivative of the out-of-balance force by the parameter.
	rate []float64
	// response is the solution for rate, once it is needed.
	response []float64

	blend    float64
	factored bool
}

// iterate is a trial increment of the unknowns and of the parameter.
type iterate struct {
	x          []float64
	advance    float64
	residual   []float64
	misfit     float64 // the norm of residual; infinite if a material failed to integrate
	controlled bool    // the advance was found, not given
}

// aim is what a correction is to reach.
type aim struct {
	tolerance float64
	// control, if set, frees the parameter; corrections then do no work with it (Riks, 1979).
	control []float64
	// reach, if set, is the norm of x beyond which the ground is running away.
	reach float64
}

func (c *corrector) zero() iterate { return iterate{x: make([]float64, c.count)} }

// try evaluates an iterate plus a share of a correction.
func (c *corrector) try(from iterate, share float64, d iterate) iterate {
	it := iterate{x: slices.Clone(from.x), advance: from.advance + share*d.advance, residual: slices.Clone(c.base), misfit: math.Inf(1)}
	addScaled(it.x, share, d.x)
	switch parameter := c.parameter + it.advance; {
	case c.weaken == nil:
		addScaled(it.residual, parameter, c.load)
	case parameter > 0.1:
		c.weaken(parameter)
	default:
		return it
	}
	if c.evaluate(it.x, it.advance, it.residual) {
		if misfit := norm(it.residual); !math.IsNaN(misfit) {
			it.misfit = misfit
		}
	}
	return it
}

// measureRate differentiates by the factor on strength. It leaves the last evaluation a hair from at.
func (c *corrector) measureRate(at iterate) {
	const delta = 1e-7
	c.rate = make([]float64, c.count)
	addScaled(c.rate, 1/delta, c.try(at, delta, iterate{advance: 1}).residual)
	addScaled(c.rate, -1/delta, at.residual)
}

// refactor factorises the tangent, nearer the elastic stiffness if it is singular.
func (c *corrector) refactor() bool {
	for c.factored, c.response = false, nil; c.factorise(c.blend) != nil; c.blend = min(1, 10*c.blend) {
		if c.blend == 1 || c.ctx.Err() != nil {
			return false
		}
	}
	c.factored = true
	return true
}

func (c *corrector) solve(force []float64) []float64 {
	x := slices.Clone(force)
	c.factors.Solve(x)
	return x
}

// correct iterates from the last evaluation, at. It returns the best iterate, which
// is again the last evaluated, and the number of factorisations that it took.
func (c *corrector) correct(at iterate, goal aim) (best iterate, effort int) {
	best, c.response = at, nil
	stalled := 0
	for renew := !c.factored; at.misfit > goal.tolerance && !math.IsInf(at.misfit, 1) && effort < maxEffort; {
		if renew {
			if goal.control != nil && c.weaken != nil && c.response != nil {
				c.measureRate(at)
			}
			if effort++; !c.refactor() {
				break
			}
		}
		next, share := c.search(at, c.correction(at, goal), goal.reach)
		if renew {
			c.adjustBlend(share)
		}
		if stalled++; next.misfit < 0.8*best.misfit {
			stalled = 0
		} else if stalled == patience {
			next, stalled = c.shake(next, goal), 0
		}
		if goal.reach > 0 && norm(next.x) > goal.reach {
			next.misfit = math.Inf(1)
			return next, effort
		}
		renew = next.misfit > reuseRatio*at.misfit || !c.factored
		if at = next; at.misfit < best.misfit {
			best = at
		}
	}
	if best.misfit != at.misfit {
		best = c.try(best, 0, iterate{})
	}
	best.controlled = goal.control != nil
	return best, effort
}

// correction is the one that the present factorisation gives.
func (c *corrector) correction(at iterate, goal aim) iterate {
	d := iterate{x: c.solve(at.residual)}
	if goal.control != nil {
		if c.response == nil {
			c.response = c.solve(c.rate)
		}
		d.advance = -dot(goal.control, d.x) / dot(goal.control, c.response)
		addScaled(d.x, d.advance, c.response)
	}
	return d
}

// shake lets the residual drive the ground against its elastic stiffness, with momentum. Where
// friction without dilatancy makes a spot unstable, Newton's method circles and this snaps through.
func (c *corrector) shake(at iterate, goal aim) iterate {
	c.factored, c.response = false, nil
	if math.IsInf(at.misfit, 1) || c.factorise(1) != nil {
		return at
	}
	velocity := c.zero()
	for n := 0; n < shakes && at.misfit > goal.tolerance && !math.IsInf(at.misfit, 1); n++ {
		d := c.correction(at, goal)
		addScaled(d.x, momentum, velocity.x)
		velocity, at = d, c.try(at, 1, d)
	}
	return at
}

func (c *corrector) adjustBlend(share float64) {
	if share < 0.5 {
		c.blend = min(1, blendRise*c.blend)
	} else if share == 1 {
		c.blend = max(leastBlend, blendFall*c.blend)
	}
}

// search shortens a correction that overshoots, to where the residual does little work
// on it. The residual may grow a little: insisting that it fall stalls at every corner of a yield surface.
func (c *corrector) search(from, d iterate, reach float64) (iterate, float64) {
	start, share := dot(d.x, from.residual), 1.0
	if reach > 0 {
		share = min(1, reach/2/norm(d.x))
	}
	for range 5 {
		next := c.try(from, share, d)
		work := dot(d.x, next.residual)
		switch {
		case next.misfit < from.misfit:
			return next, share
		case math.IsInf(next.misfit, 1) || start <= 0:
			share /= 4
		case work > -0.5*start && next.misfit < 3*from.misfit:
			return next, share
		default:
			share *= min(max(start/(start-work), 0.15), 0.6)
		}
	}
	return c.try(from, share, d), share
}

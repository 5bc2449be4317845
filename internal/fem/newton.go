package fem

import (
	"math"
	"slices"
)

// corrector brings one step of a path to equilibrium. The out-of-balance force is
// base + parameter·load − internal force.
type corrector struct {
	*system
	base, load []float64
	parameter  float64 // at the committed state
	// weaken, if set, makes the parameter a factor on strength and not on load.
	weaken func(factor float64)
	// rate is the derivative of the out-of-balance force by the parameter.
	rate []float64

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

func (c *corrector) try(x []float64, advance float64) iterate {
	it := iterate{x: x, advance: advance, residual: slices.Clone(c.base), misfit: math.Inf(1)}
	if c.weaken == nil {
		addScaled(it.residual, c.parameter+advance, c.load)
	} else if c.parameter+advance > 0.1 {
		c.weaken(c.parameter + advance)
	} else {
		return it
	}
	if c.evaluate(x, advance, it.residual) {
		if misfit := norm(it.residual); !math.IsNaN(misfit) {
			it.misfit = misfit
		}
	}
	return it
}

// along tries a share of a correction.
func (c *corrector) along(from iterate, share float64, d iterate) iterate {
	x := slices.Clone(from.x)
	addScaled(x, share, d.x)
	return c.try(x, from.advance+share*d.advance)
}

// measureRate differentiates by the factor on strength.
func (c *corrector) measureRate(at iterate) {
	const delta = 1e-6
	c.rate = make([]float64, c.count)
	addScaled(c.rate, 1/delta, c.try(at.x, at.advance+delta).residual)
	addScaled(c.rate, -1/delta, at.residual)
}

var (
	minBlend = knob("MINB", 1e-5)
	reuse    = knob("REUSE", 0.3)
	maxIter  = int(knob("ITER", 25))
	down     = knob("DOWN", 0.3)
	up       = knob("UP", 4)
)

// refactor factorises the tangent, nearer the elastic stiffness if it is singular.
func (c *corrector) refactor() bool {
	for c.factored = false; c.factorise(c.blend) != nil; c.blend = min(1, 10*c.blend) {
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

// correct iterates from the last evaluation, at, and returns the best iterate with the
// number of factorisations that it took. If controlled, the parameter is free and the work of rate is held.
func (c *corrector) correct(at iterate, control []float64, tolerance float64) (iterate, int) {
	best, effort, stale := at, 0, !c.factored
	controlled := control != nil
	var response []float64
	for n := 0; at.misfit > tolerance && !math.IsInf(at.misfit, 1) && effort < maxIter && n < 4*maxIter; n++ {
		if stale {
			if controlled && c.weaken != nil && n > 0 {
				c.measureRate(at)
			}
			if effort++; !c.refactor() {
				break
			}
			response = nil
		}
		d := iterate{x: c.solve(at.residual)}
		if controlled {
			if response == nil {
				response = c.solve(c.rate)
			}
			d.advance = -dot(control, d.x) / dot(control, response)
			addScaled(d.x, d.advance, response)
		}
		next, share := c.search(at, d)
		trace(2, "      n %d new %v blend %.1e share %.2f misfit %.3g -> %.3g adv %.4g", n, stale, c.blend, share, at.misfit/tolerance, next.misfit/tolerance, next.advance)
		if stale {
			if share < 0.5 {
				c.blend = min(1, up*c.blend)
			} else if share == 1 {
				c.blend = max(minBlend, down*c.blend)
			}
		}
		stale = next.misfit > reuse*at.misfit
		if at = next; at.misfit < best.misfit {
			best = at
		}
	}
	if best.misfit != at.misfit {
		best = c.try(best.x, best.advance)
	}
	best.controlled = controlled
	return best, effort
}

// search shortens a correction that overshoots, to where the residual does little work on it.
func (c *corrector) search(from, d iterate) (iterate, float64) {
	start, share := dot(d.x, from.residual), 1.0
	for range 5 {
		next := c.along(from, share, d)
		work := dot(d.x, next.residual)
		switch {
		case next.misfit < from.misfit:
			return next, share
		case math.IsInf(next.misfit, 1) || start <= 0:
			share /= 4
		case work > -0.5*start && next.misfit < knob("GROW", 3)*from.misfit:
			return next, share
		default:
			share *= min(max(start/(start-work), 0.15), 0.6)
		}
	}
	return c.along(from, share, d), share
}

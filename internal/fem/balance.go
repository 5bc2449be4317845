package fem

import "math"

// balance removes what the last step left out of balance, at a constant parameter.
// If it cannot, it returns the movement that it made in trying.
func (p *path) balance() (creep []float64, balanced bool) {
	creep = make([]float64, p.count)
	var reach float64
	if !p.slight && !p.coupled && !p.driven {
		reach = norm(p.travelled)
	}
	for range 10 {
		tolerance := p.tolerance(finalTolerance, 0)
		if p.last.misfit <= tolerance && p.imbalance(p.last.residual) <= localTolerance {
			return nil, true
		}
		step, _ := p.correct(p.try(p.zero(), 0, iterate{}), aim{tolerance: min(tolerance, p.last.misfit/4), reach: reach})
		addScaled(creep, 1, step.x)
		if math.IsInf(step.misfit, 1) {
			break
		}
		p.commit()
		p.last = step
		addScaled(p.travelled, 1, p.increment)
	}
	return creep, false
}

// finish balances the end of a stage. Where that fails, it pushes the ground the way that it
// was creeping, with the load left free, to see whether it carries less than the stage or more.
func (p *path) finish() Outcome {
	for range 3 {
		creep, balanced := p.balance()
		if balanced {
			return Equilibrium
		}
		if p.driven || norm(creep) == 0 || p.ctx.Err() != nil {
			break
		}
		if outcome := p.push(creep); outcome != Equilibrium {
			return outcome
		}
		p.last = p.try(p.zero(), p.end-p.parameter, iterate{advance: 1})
		p.parameter = p.end
	}
	return NotConverged
}

// push makes the out-of-balance force do more and more work. It returns Equilibrium once the ground carries the whole stage.
func (p *path) push(direction []float64) Outcome {
	goal := aim{tolerance: p.last.misfit / 10, control: p.last.residual}
	p.probed = nil
	for n, ratio := 0, 0.25; n < 40 && ratio > 1e-4 && p.ctx.Err() == nil; n++ {
		step, _ := p.correct(p.try(p.zero(), ratio, iterate{x: direction}), goal)
		if step.misfit > 3*goal.tolerance {
			ratio /= 3
			continue
		}
		p.accept(step)
		switch {
		case p.parameter >= p.end:
			return Equilibrium
		case p.collapsed():
			return Collapsed
		}
		direction, ratio = step.x, 1.7
	}
	return NotConverged
}

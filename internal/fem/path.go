package fem

import (
	"errors"
	"math"
	"slices"

	"github.com/geocue/geocue/internal/sparse"
)

var (
	// Out-of-balance force, over the force that the path applies, that a step aims
	// at, that it may leave to the next step, and that may remain at the end.
	stepTolerance  = knob("TOL", 2e-3)
	looseTolerance = knob("LOOSE", 2e-2)
	finalTolerance = knob("FINAL", 1e-4)
	// localTolerance limits it at the end at each node, over the forces that meet there.
	localTolerance = 1e-2
	// The ground has collapsed once displacement doubles for less than this gain in load.
	plateauGain = knob("GAIN", 3e-3)
)

const (
	maxSteps   = 400
	maxRetries = 12
)

// path follows equilibrium as a parameter rises: a share of a stage, a multiple
// of a load, or a factor on strength. Steps are of the parameter while the
// ground is stiff, then of work, which carries on through collapse.
type path struct {
	corrector
	end       float64
	firstStep float64
	maxStep   func() float64
	driven    bool    // by moves, so that it cannot collapse
	noise     float64 // out-of-balance force too small to matter
	// unit is the elastic displacement, a unit of the parameter, against which displacement is judged large.
	unit   float64
	report func(parameter float64)
	watch  []int

	last      iterate // the last step
	travelled []float64
	history   []Step
}

// start commits the stresses as the materials admit them, factorises the elastic
// stiffness, and returns the internal force.
func (s *system) settleIn() ([]float64, error) {
	internal := make([]float64, s.count)
	if !s.evaluate(make([]float64, s.count), 0, internal) {
		return nil, errors.Join(s.ctx.Err(), errStuck)
	}
	for i := range internal {
		internal[i] = -internal[i]
	}
	s.commit()
	var pivot *sparse.PivotError
	err := s.factorise(1)
	if errors.As(err, &pivot) {
		err = s.floating(int32(slices.Index(s.equation, int32(pivot.Unknown)) / slots))
	}
	return internal, err
}

// errStuck is a state that the materials cannot go on from.
var errStuck = errors.New("a material failed to integrate")

// scale is the force against which a residual is judged.
func (p *path) scale(advance float64) float64 {
	return norm(p.rate) * max(p.parameter+advance, 0.01)
}

func (p *path) tolerance(share, advance float64) float64 {
	return max(share*p.scale(advance), p.noise)
}

// follow runs the path to its end or to collapse.
func (p *path) follow() Outcome {
	p.travelled, p.blend, p.factored = make([]float64, len(p.total)), knob("B0", 1e-2), true
	p.last = iterate{x: make([]float64, p.count), advance: p.firstStep}
	if p.weaken == nil {
		addScaled(p.last.x, p.firstStep, p.solve(p.rate))
	}
	ratio, controlled, retries := 1.0, false, 0
	for len(p.history) < maxSteps && retries < maxRetries && p.ctx.Err() == nil {
		if p.last.advance > 0 {
			ratio = min(ratio, p.maxStep()/p.last.advance)
		}
		step, effort, ok := p.step(ratio, controlled)
		trace(1, "  step %d ctl %v ratio %.3g ok %v effort %d value %.5f misfit %.2g move %.4g blend %.1e", len(p.history), controlled, ratio, ok, effort, p.parameter+step.advance, step.misfit/p.scale(step.advance), largestMove(p.travelled), p.blend)
		if !ok {
			ratio, retries = ratio/3, retries+1
			controlled, p.factored = !p.driven && largestMove(p.travelled) > 0, false
			continue
		}
		p.accept(step)
		switch {
		case p.parameter >= p.end-1e-12:
			return Equilibrium
		case p.collapsed():
			return Collapsed
		}
		ratio, retries = min(max(math.Sqrt(knob("EFF", 12)/float64(max(effort, 1))), 0.6), 2), 0
		controlled = !p.driven && largestMove(p.increment) > 3*p.unit*step.advance
	}
	return NotConverged
}

// step tries ratio times the last step.
func (p *path) step(ratio float64, controlled bool) (step iterate, effort int, ok bool) {
	if left := p.end - p.parameter; ratio*p.last.advance >= left*0.999 {
		return p.stepToEnd(p.last)
	}
	step = p.along(iterate{x: make([]float64, p.count)}, ratio, p.last)
	if p.weaken != nil {
		p.measureRate(step)
	}
	step, effort = p.correct(step, controlled && norm(p.rate) > 0, p.tolerance(stepTolerance, step.advance))
	ok = step.misfit <= p.tolerance(looseTolerance, step.advance)
	if ok && p.parameter+step.advance > p.end {
		return p.stepToEnd(step)
	}
	return step, effort, ok
}

func (p *path) stepToEnd(like iterate) (iterate, int, bool) {
	left := p.end - p.parameter
	step := p.along(iterate{x: make([]float64, p.count)}, left/like.advance, like)
	step, effort := p.correct(step, false, p.tolerance(stepTolerance, left))
	return step, effort, step.misfit <= p.tolerance(looseTolerance, left)
}

func (p *path) accept(step iterate) {
	p.commit()
	p.work.Steps++
	p.parameter += step.advance
	p.last = step
	addScaled(p.travelled, 1, p.increment)
	p.history = append(p.history, Step{p.parameter, largestMove(p.travelled), p.readings(p.watch)})
	p.report(p.parameter)
}

// peak returns the highest parameter among steps that moved no further than a distance.
func (p *path) peak(distance float64) (peak float64) {
	for _, step := range p.history {
		if step.Displacement <= distance {
			peak = max(peak, step.Value)
		}
	}
	return peak
}

// collapsed reports whether the ground has moved far, and the second half of that movement gained no load.
func (p *path) collapsed() bool {
	moved := largestMove(p.travelled)
	peak := p.peak(moved)
	return !p.driven && moved > 4*p.unit*peak && peak-p.peak(moved/2) < plateauGain*peak
}

// balance removes what the last step left out of balance, at a constant parameter.
func (p *path) balance() bool {
	step, tolerance := p.last, p.tolerance(finalTolerance, 0)
	for range 12 {
		trace(1, "  balance %.3g local %.3g", step.misfit/tolerance, p.imbalance(step.residual))
		if step.misfit <= tolerance && p.imbalance(step.residual) <= localTolerance {
			p.last.misfit = step.misfit
			return true
		}
		step, _ = p.correct(p.try(make([]float64, p.count), 0), false, min(tolerance, step.misfit/2))
		if math.IsInf(step.misfit, 1) {
			break
		}
		p.commit()
	}
	return false
}

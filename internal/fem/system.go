package fem

import (
	"context"
	"math"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/geocue/geocue/internal/sparse"
)

// system assembles and solves the equations of one arrangement of the model.
type system struct {
	*numbering
	conditions
	ctx      context.Context
	work     *Work
	elements []element

	// Element e owns the range from start[e] to start[e+1] of these.
	start      []int
	freedoms   []int32
	increments []float64
	forces     []float64

	increment []float64 // of every degree of freedom, at the last evaluation
	moves     []float64 // of every held one, a unit of the path's parameter

	matrix  *sparse.Matrix
	factors *sparse.Factor
	scratch []float64
}

func (a *analysis) newSystem(c conditions, flowing *Stage) (*system, error) {
	s := &system{conditions: c, ctx: a.ctx, work: &a.result.Work, elements: a.elements(), start: []int{0}}
	s.numbering = a.number(s.elements, flowing)
	unknowns, largest := make([][]int32, len(s.elements)), 0
	for i, e := range s.elements {
		s.freedoms = append(s.freedoms, e.dofs()...)
		s.start = append(s.start, len(s.freedoms))
		unknowns[i], largest = make([]int32, len(e.dofs())), max(largest, len(e.dofs()))
		for k, d := range e.dofs() {
			unknowns[i][k] = s.equation[d]
		}
	}
	pattern, err := sparse.NewPattern(s.count, unknowns)
	if err != nil {
		return nil, err
	}
	s.matrix, s.factors = pattern.NewMatrix(sparse.Unsymmetric), pattern.NewFactor(sparse.Unsymmetric)
	s.factors.Tolerance = 1e-13
	s.increments, s.forces = make([]float64, len(s.freedoms)), make([]float64, len(s.freedoms))
	s.increment, s.moves = make([]float64, len(a.total)), make([]float64, len(a.total))
	s.scratch = make([]float64, largest*largest)
	a.result.Unknowns = max(a.result.Unknowns, s.count)
	return s, a.ctx.Err()
}

// eachElement calls visit for every element on all cores, and stops once it returns false or the run is cancelled.
func (s *system) eachElement(visit func(int) bool) bool {
	const batch = 64
	var next atomic.Int64
	var failed atomic.Bool
	drain := func() {
		for !failed.Load() {
			from := int(next.Add(batch)) - batch
			if from >= len(s.elements) {
				return
			}
			ok := s.ctx.Err() == nil
			for i := from; ok && i < min(from+batch, len(s.elements)); i++ {
				ok = visit(i)
			}
			if !ok {
				failed.Store(true)
			}
		}
	}
	var helpers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0)-1, len(s.elements)/(4*batch)) {
		helpers.Go(drain)
	}
	drain()
	helpers.Wait()
	return !failed.Load()
}

// evaluate finds the trial state after an increment x of the unknowns and of
// moved times the moves, and subtracts its internal force from residual. The
// sum is taken in one order, so that it does not depend on the threads.
func (s *system) evaluate(x []float64, moved float64, residual []float64) bool {
	for d, i := range s.equation {
		if i >= 0 {
			s.increment[d] = x[i]
		} else {
			s.increment[d] = moved * s.moves[d]
		}
	}
	s.work.Iterations++
	ok := s.eachElement(func(e int) bool {
		from, to := s.start[e], s.start[e+1]
		for k := from; k < to; k++ {
			s.increments[k], s.forces[k] = s.increment[s.freedoms[k]], 0
		}
		return s.elements[e].update(s.increments[from:to], &s.conditions, s.forces[from:to])
	})
	for k, d := range s.freedoms {
		if i := s.equation[d]; i >= 0 {
			residual[i] -= s.forces[k]
		}
	}
	return ok
}

func (s *system) elementStiffness(e int, blend float64) []float64 {
	n := s.start[e+1] - s.start[e]
	k := s.scratch[:n*n]
	clear(k)
	s.elements[e].stiffness(&s.conditions, blend, k)
	return k
}

// factorise factorises the tangent at the trial state, moved toward the elastic stiffness by the share blend.
func (s *system) factorise(blend float64) error {
	s.matrix.Zero()
	for e := range s.elements {
		if e%1024 == 0 && s.ctx.Err() != nil {
			return s.ctx.Err()
		}
		s.matrix.AddElement(e, s.elementStiffness(e, blend))
	}
	s.work.Factorisations++
	return s.factors.Factorize(s.ctx, s.matrix)
}

// forceOfMoves returns the elastic force that the moves put on the unknowns.
func (s *system) forceOfMoves() []float64 {
	full := make([]float64, len(s.moves))
	for e, element := range s.elements {
		dofs := element.dofs()
		var k []float64
		for j, moved := range dofs {
			if s.moves[moved] == 0 {
				continue
			}
			if k == nil {
				k = s.elementStiffness(e, 1)
			}
			for i, d := range dofs {
				full[d] -= k[i*len(dofs)+j] * s.moves[moved]
			}
		}
	}
	return s.reduce(full)
}

// commit accepts the last evaluation.
func (s *system) commit() {
	addScaled(s.total, 1, s.increment)
	solids := func(e int) bool {
		if soil, ok := s.elements[e].(*solid); ok {
			soil.commit(&s.conditions)
		}
		return true
	}
	s.eachElement(solids)
	for _, e := range s.elements {
		if _, done := e.(*solid); !done {
			e.commit(&s.conditions)
		}
	}
}

// imbalance returns the worst residual as a share of the forces that meet at its
// unknown. A small failure is lost in a norm over a large model; it is not lost here.
func (s *system) imbalance(residual []float64) (worst float64) {
	meeting, extent := make([]float64, len(s.positions)), make([]float64, len(s.positions))
	var forces, extents float64
	for k, d := range s.freedoms {
		meeting[d/slots] += math.Abs(s.forces[k])
		forces += math.Abs(s.forces[k])
	}
	for _, e := range s.bodies() {
		dofs := e.dofs()
		from, to := s.positions[dofs[0]/slots], s.positions[dofs[slots]/slots]
		size := length(minus(to, from)) * max(s.breadth(from), s.breadth(to))
		for _, d := range dofs {
			extent[d/slots] += size
			extents += size
		}
	}
	// Where there is no stress, a hundredth of the mean stands in for it.
	floor, scale := 1e-2*forces/extents, make([]float64, s.count)
	for d, i := range s.equation {
		if i >= 0 {
			scale[i] += meeting[d/slots] + floor*extent[d/slots]
		}
	}
	for i, r := range residual {
		worst = max(worst, math.Abs(r)/(scale[i]+1e-9))
	}
	return worst
}

// reactionToMoves returns the norm of the internal force on what is moved, at the last evaluation.
func (s *system) reactionToMoves() float64 {
	reaction := make([]float64, len(s.moves))
	for k, d := range s.freedoms {
		if s.moves[d] != 0 {
			reaction[d] += s.forces[k]
		}
	}
	return norm(reaction)
}

// largestMove returns the greatest displacement in a vector over the degrees of freedom.
func largestMove(u []float64) (largest float64) {
	for d := 0; d < len(u); d += slots {
		largest = max(largest, u[d+slotX]*u[d+slotX]+u[d+slotY]*u[d+slotY])
	}
	return math.Sqrt(largest)
}

// expand spreads unknowns over the degrees of freedom.
func (s *system) expand(x []float64) []float64 {
	full := make([]float64, len(s.equation))
	for d, i := range s.equation {
		if i >= 0 {
			full[d] = x[i]
		}
	}
	return full
}

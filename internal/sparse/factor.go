package sparse

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"sync"
	"sync/atomic"
)

// DefaultTolerance is the Tolerance of a new Factor.
const DefaultTolerance = 1e-11

// Factor holds the factorisation L·D·U of a Matrix, and the memory to compute and use it.
// It serves one goroutine at a time.
type Factor struct {
	// Threads is the most threads to use; 0 stands for GOMAXPROCS.
	Threads int
	// Tolerance is the share of its diagonal entry at or under which a pivot counts as zero.
	// At 0 a matrix that is only nearly singular is accepted.
	Tolerance float64

	pattern *Pattern
	kind    Kind
	panels  [2][]float64 // of L and of Uᵀ, one slice if symmetric; their diagonals hold zeros
	pivots  []float64
	valid   bool

	workers  []*worker
	failures []error   // of each subtree
	vector   []float64 // of a solve, by position, and then the subtrees' borders
}

// PivotError reports the unknown at which a factorisation broke down. For a structure that is
// free to move, it is one of the unknowns that move.
type PivotError struct {
	Unknown  int
	Pivot    float64
	Singular bool // the pivot is zero or not finite, rather than negative
}

func (e *PivotError) Error() string {
	fault := "not positive definite"
	if e.Singular {
		fault = "singular"
	}
	return fmt.Sprintf("matrix is %s at unknown %d (pivot %.3g)", fault, e.Unknown, e.Pivot)
}

// NewFactor allocates a factor for matrices of the given kind.
func (p *Pattern) NewFactor(kind Kind) *Factor {
	return &Factor{
		Tolerance: DefaultTolerance,
		pattern:   p,
		kind:      kind,
		panels:    newTriangles(kind, p.factorSize),
		pivots:    make([]float64, p.n),
		failures:  make([]error, len(p.subtrees)),
		vector:    make([]float64, p.n+p.borders),
	}
}

// Work, in floating-point operations, under which waking another thread does not pay.
const (
	parallelFactorWork = 1e7
	parallelUpdateWork = 4e6
)

// Factorize replaces the factorisation by that of m, which is left unchanged and must be
// symmetric if the factor is. It fails with a *PivotError or with the context's error, and the
// factor is then unusable until a later call succeeds.
func (f *Factor) Factorize(ctx context.Context, m *Matrix) error {
	p := f.pattern
	f.valid = false
	if m.pattern != p || m.kind.triangles() > f.kind.triangles() {
		return errors.New("sparse: the matrix and the factor differ in pattern or symmetry")
	}
	team := f.team(p.work >= parallelFactorWork)
	for _, w := range team {
		w.ctx, w.matrix = ctx, m
	}
	f.eachSubtree(team, (*worker).factorSubtree)
	for _, err := range f.failures {
		if err != nil {
			return err
		}
	}
	for _, s := range p.trunk {
		if err := team[0].factorFront(&p.fronts[s], team); err != nil {
			return err
		}
	}
	err := f.checkRank(m)
	f.valid = err == nil
	return err
}

// team returns the workers for a job, making those that are missing.
func (f *Factor) team(parallel bool) []*worker {
	size := 1
	if parallel {
		if size = f.Threads; size <= 0 {
			size = runtime.GOMAXPROCS(0)
		}
		size = max(1, min(size, len(f.pattern.subtrees), maxThreads))
	}
	for len(f.workers) < size {
		f.workers = append(f.workers, f.newWorker())
	}
	return f.workers[:size]
}

// maxThreads is about as many as the subtrees can keep busy.
const maxThreads = 8

func (f *Factor) eachSubtree(team []*worker, do func(w *worker, subtree int)) {
	if len(team) > 1 {
		share(team, len(f.pattern.subtrees), do)
		return
	}
	for i := range f.pattern.subtrees {
		do(team[0], i)
	}
}

// share runs jobs 0 to count-1 on the team. The caller is its first worker, and waits for jobs,
// not for threads, so a thread that wakes late on a busy machine delays nothing.
func share(team []*worker, count int, do func(w *worker, job int)) {
	var next atomic.Int32
	var pending sync.WaitGroup
	pending.Add(count)
	drain := func(w *worker) {
		for job := int(next.Add(1)) - 1; job < count; job = int(next.Add(1)) - 1 {
			do(w, job)
			pending.Done()
		}
	}
	for _, w := range team[1:] {
		go drain(w)
	}
	drain(team[0])
	pending.Wait()
}

package sparse

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"sync/atomic"
	"testing"
)

// onRollers holds the left side in x and the base in y.
func onRollers(i, j int) (x, y bool) { return i == 0, j == 0 }

// topLoad is the nodal forces of a unit pressure on the top of a block.
func (b *block) topLoad() []float64 {
	force := make([]float64, b.n)
	top := b.nodes[len(b.nodes)-b.across:]
	for i := 0; i+2 < len(top); i += 2 {
		for k, share := range []float64{1.0 / 6, 4.0 / 6, 1.0 / 6} {
			force[top[i+k][1]] -= share
		}
	}
	return force
}

// Under unit pressure in plane strain εy = −(1−ν)/2μ and εx = ν/2μ.
func TestUnconfinedCompression(t *testing.T) {
	mesh := newBlock(44, 36, onRollers)
	p := mustAnalyse(t, mesh.n, mesh.elements)
	want := make([]float64, mesh.n)
	for node, unknowns := range mesh.nodes {
		for d, strain := range []float64{0.3 / 2, -0.7 / 2} {
			if u := unknowns[d]; u >= 0 {
				want[u] = strain * mesh.point(node)[d]
			}
		}
	}
	m := mesh.elastic(p, PositiveDefinite)
	eachKernel(t, func(t *testing.T) {
		for _, kind := range kinds {
			f, x := p.NewFactor(kind), mesh.topLoad()
			mustFactorize(t, f, m)
			f.Solve(x)
			expectClose(t, "displacement", x, want, 1e-9)
		}
	})
}

// With no flow and incompressible water the pressure block is zero, the hardest case for an
// order that ignores values. The volume cannot change, so the water takes half a unit pressure.
func TestUndrainedBiotSystem(t *testing.T) {
	mesh := newBlock(14, 12, onRollers)
	pressureAt := map[[2]float64]int32{}
	elements := make([][]int32, len(mesh.elements))
	for e, corners := range mesh.corners {
		elements[e] = slices.Clone(mesh.elements[e])
		for _, corner := range corners {
			if _, numbered := pressureAt[corner]; !numbered {
				pressureAt[corner] = int32(mesh.n + len(pressureAt))
			}
			elements[e] = append(elements[e], pressureAt[corner])
		}
	}
	p := mustAnalyse(t, mesh.n+len(pressureAt), elements)
	m, f := p.NewMatrix(QuasiDefinite), p.NewFactor(QuasiDefinite)
	for e := range elements {
		m.AddElement(e, mesh.undrainedStiffness(e))
	}
	mustFactorize(t, f, m)
	x := append(mesh.topLoad(), make([]float64, len(pressureAt))...)
	f.Solve(x)
	expectClose(t, "pressure", x[mesh.n:], slices.Repeat([]float64{0.5}, len(pressureAt)), 1e-10)
}

// undrainedStiffness borders the stiffness with its coupling to three corner pressures.
func (b *block) undrainedStiffness(e int) []float64 {
	k, elastic := make([]float64, 15*15), b.stiffness(e, 1.5, 1)
	for i := range 12 {
		copy(k[15*i:], elastic[12*i:][:12])
		for side := range 3 {
			coupling := -b.gradients(e, side)[i/2][i%2] * 0.5 / 6
			for _, corner := range []int{12 + side, 12 + (side+1)%3} {
				k[15*i+corner] += coupling
				k[15*corner+i] += coupling
			}
		}
	}
	return k
}

// largeSystem is large enough for every step that threads can share, and for several blocks of
// pivots and rows in a front.
func largeSystem(t *testing.T) (*Pattern, *Matrix) {
	mesh := newBlock(40, 40, fixedBase)
	rng := rand.New(rand.NewPCG(3, 4))
	elements := mesh.elements
	for range 150 {
		elements = append(elements, []int32{rng.Int32N(int32(mesh.n)), rng.Int32N(int32(mesh.n))})
	}
	p := mustAnalyse(t, mesh.n, elements)
	if p.factorSize < parallelSolveSize || p.widest < blockRows+blockColumns {
		t.Fatalf("too small: %d values, widest front %d", p.factorSize, p.widest)
	}
	m := mesh.elastic(p, Unsymmetric)
	for e := len(mesh.corners); e < len(elements); e++ {
		m.AddElement(e, []float64{1, -0.9, 0.4, 1})
	}
	return p, m
}

func TestThreadsDoNotChangeABit(t *testing.T) {
	p, m := largeSystem(t)
	want, b := randomVector(rand.New(rand.NewPCG(5, 6)), p.Size()), make([]float64, p.Size())
	m.MulVec(b, want)
	eachKernel(t, func(t *testing.T) {
		var first []float64
		for _, threads := range []int{1, 2, 5} {
			f, x := p.NewFactor(Unsymmetric), slices.Clone(b)
			f.Threads = threads
			mustFactorize(t, f, m)
			f.Solve(x)
			if len(f.workers) != threads {
				t.Fatalf("%d workers for %d threads", len(f.workers), threads)
			}
			if first == nil {
				first = x
				expectClose(t, "solution", x, want, 1e-9)
			}
			expectClose(t, "against one thread", x, first, 0)
		}
	})
}

func TestFailureLeavesNoTrace(t *testing.T) {
	p, m := largeSystem(t)
	spoilt, f := p.NewMatrix(Unsymmetric), p.NewFactor(Unsymmetric)
	solve := func() []float64 {
		x := slices.Repeat([]float64{1}, p.Size())
		mustFactorize(t, f, m)
		f.Solve(x)
		return x
	}
	want := solve()
	for _, bad := range []float64{math.NaN(), math.Inf(1)} {
		for at := range 4 {
			values := make([]float64, 4)
			values[at] = bad
			spoilt.CopyFrom(m)
			spoilt.AddElement(len(p.elements)-1-at, values)
			if pivot := pivotError(t, f, spoilt); !pivot.Singular {
				t.Errorf("%g gave %v", bad, pivot)
			}
			expectClose(t, "after a failure", solve(), want, 0)
		}
	}
}

func pivotError(t *testing.T, f *Factor, m *Matrix) *PivotError {
	t.Helper()
	err := f.Factorize(t.Context(), m)
	pivot, ok := errors.AsType[*PivotError](err)
	if !ok {
		t.Fatalf("got %v, want a pivot error", err)
	}
	return pivot
}

func TestFreeBodyIsSingular(t *testing.T) {
	for name, supports := range map[string]func(i, j int) (x, y bool){
		"floating": func(_, _ int) (x, y bool) { return false, false },
		"sliding":  func(_, j int) (x, y bool) { return false, j == 0 },
		"turning":  func(i, j int) (x, y bool) { return i+j == 0, i+j == 0 },
	} {
		for _, cells := range []int{1, 7, 45} {
			mesh := newBlock(cells, cells, supports)
			p := mustAnalyse(t, mesh.n, mesh.elements)
			m := mesh.elastic(p, PositiveDefinite)
			for _, kind := range kinds {
				pivot := pivotError(t, p.NewFactor(kind), m)
				if !pivot.Singular {
					t.Errorf("%s, %d cells: %v", name, cells, pivot)
				}
				horizontal := slices.ContainsFunc(mesh.nodes, func(u [2]int32) bool { return int(u[0]) == pivot.Unknown })
				if name == "sliding" && !horizontal {
					t.Errorf("%d cells: unknown %d does not slide", cells, pivot.Unknown)
				}
			}
		}
	}
}

// A nearly incompressible body on one pin can have every pivot over the tolerance.
func TestTurningIsFoundWithoutATinyPivot(t *testing.T) {
	for pin := range 25 {
		mesh := newBlock(12, 12, func(i, j int) (x, y bool) { return i == pin && j == 12, i == pin && j == 12 })
		p := mustAnalyse(t, mesh.n, mesh.elements)
		m, f := p.NewMatrix(QuasiDefinite), p.NewFactor(QuasiDefinite)
		for e := range mesh.elements {
			m.AddElement(e, mesh.stiffness(e, 99.3, 1.1))
		}
		f.Tolerance = 1e-300
		if pivot := pivotError(t, f, m); !pivot.Singular {
			t.Errorf("pin %d: %v", pin, pivot)
		}
	}
}

func TestBadPivotNamesItsUnknown(t *testing.T) {
	mesh := newBlock(6, 6, fixedBase)
	p := mustAnalyse(t, mesh.n+1, mesh.elements)
	m, f := mesh.elastic(p, PositiveDefinite), p.NewFactor(PositiveDefinite)
	if got := pivotError(t, f, m); *got != (PivotError{Unknown: mesh.n, Singular: true}) {
		t.Errorf("unknown in no element: %v", got)
	}
	m.AddDiagonal(mesh.n, 1)
	m.AddDiagonal(77, -2*m.Diagonal(77))
	if got := pivotError(t, f, m); got.Unknown != 77 || got.Singular || got.Pivot >= 0 {
		t.Errorf("negative diagonal: %v", got)
	}
	mustFactorize(t, p.NewFactor(QuasiDefinite), m)
}

// A spring of stiffness 1 carries one of stiffness 1e9, in any units.
func TestStiffOnSoftIsNotSingular(t *testing.T) {
	p := mustAnalyse(t, 2, [][]int32{{-1, 0}, {0, 1}})
	m, f := p.NewMatrix(PositiveDefinite), p.NewFactor(PositiveDefinite)
	for _, unit := range []float64{1e-30, 1, 1e30} {
		m.Zero()
		for e, k := range []float64{unit, 1e9 * unit} {
			m.AddElement(e, []float64{k, -k, -k, k})
		}
		mustFactorize(t, f, m)
		x := []float64{0, unit}
		f.Solve(x)
		expectClose(t, "displacement", x, []float64{1, 1}, 1e-6)
	}
}

// countdown is cancelled once it has been asked a number of times.
type countdown struct {
	context.Context
	left atomic.Int64
}

func (c *countdown) Err() error {
	if c.left.Add(-1) < 0 {
		return context.Canceled
	}
	return nil
}

func TestCancellation(t *testing.T) {
	p, m := largeSystem(t)
	f, ctx := p.NewFactor(Unsymmetric), &countdown{Context: t.Context()}
	ctx.left.Store(math.MaxInt64)
	if err := f.Factorize(ctx, m); err != nil {
		t.Fatal(err)
	}
	checks := math.MaxInt64 - ctx.left.Load()
	for _, after := range []int64{0, checks / 2, checks - 1} {
		ctx.left.Store(after)
		if err := f.Factorize(ctx, m); !errors.Is(err, context.Canceled) {
			t.Errorf("cancelled after %d checks: got %v", after, err)
		}
	}
	defer func() {
		if recover() == nil {
			t.Error("solved with an unfinished factor")
		}
	}()
	f.Solve(make([]float64, p.Size()))
}

func TestOneThreadAllocatesNothing(t *testing.T) {
	p, m := largeSystem(t)
	f, x := p.NewFactor(Unsymmetric), make([]float64, p.Size())
	f.Threads = 1
	if count := testing.AllocsPerRun(2, func() { mustFactorize(t, f, m); f.Solve(x) }); count != 0 {
		t.Errorf("%g allocations", count)
	}
}

func TestMismatchedMatrixIsRefused(t *testing.T) {
	p, other := mustAnalyse(t, 0, nil), mustAnalyse(t, 0, nil)
	f := p.NewFactor(PositiveDefinite)
	for _, m := range []*Matrix{p.NewMatrix(Unsymmetric), other.NewMatrix(PositiveDefinite)} {
		if f.Factorize(t.Context(), m) == nil {
			t.Error("accepted")
		}
	}
	mustFactorize(t, f, p.NewMatrix(PositiveDefinite))
	f.Solve(nil)
}

package sparse

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/mat"
)

var kinds = []Kind{PositiveDefinite, QuasiDefinite, Unsymmetric}

// eachKernel runs a test with the portable kernels and, where there is one, with the assembly.
func eachKernel(t *testing.T, test func(*testing.T)) {
	if vectorised {
		t.Run("assembly", test)
		vectorised = false
		defer func() { vectorised = true }()
	}
	t.Run("portable", test)
}

// randomElements have any size, fixed rows and repeated unknowns, and leave some unknowns out.
func randomElements(rng *rand.Rand, n int) [][]int32 {
	elements := make([][]int32, rng.IntN(n+1))
	reach, largest := 1+rng.IntN(n), 2+rng.IntN(12)
	for e := range elements {
		centre := rng.IntN(n)
		for range rng.IntN(largest) {
			elements[e] = append(elements[e], int32((centre+rng.IntN(reach))%(n+1)-1))
		}
	}
	return elements
}

// randomMatrix assembles the same diagonally dominant values into a sparse and a dense matrix.
func randomMatrix(rng *rand.Rand, p *Pattern, elements [][]int32, kind Kind) (*Matrix, *mat.Dense) {
	m, dense := p.NewMatrix(kind), mat.NewDense(p.Size(), p.Size(), nil)
	for e, unknowns := range elements {
		size := len(unknowns)
		values := make([]float64, size*size)
		for a, i := range unknowns {
			for b, j := range unknowns {
				values[a*size+b] = rng.NormFloat64()
				if b < a && kind != Unsymmetric {
					values[a*size+b] = values[b*size+a]
				}
				if i >= 0 && j >= 0 {
					dense.Set(int(i), int(j), dense.At(int(i), int(j))+values[a*size+b])
				}
			}
		}
		m.AddElement(e, values)
	}
	for i := range p.Size() {
		shift := 1 + mat.Norm(dense.RowView(i), 1)
		if kind != PositiveDefinite && i%3 == 2 {
			shift = -shift
		}
		m.AddDiagonal(i, shift)
		dense.Set(i, i, dense.At(i, i)+shift)
	}
	return m, dense
}

func randomVector(rng *rand.Rand, n int) []float64 {
	x := make([]float64, n)
	for i := range x {
		x[i] = rng.NormFloat64()
	}
	return x
}

func expectClose(t *testing.T, what string, got, want []float64, tolerance float64) {
	t.Helper()
	for i := range want {
		if !(math.Abs(got[i]-want[i]) <= tolerance) {
			t.Fatalf("%s: entry %d is %g, want %g", what, i, got[i], want[i])
		}
	}
}

func mustAnalyse(t testing.TB, n int, elements [][]int32) *Pattern {
	t.Helper()
	p, err := NewPattern(n, elements)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func mustFactorize(t testing.TB, f *Factor, m *Matrix) {
	t.Helper()
	if err := f.Factorize(t.Context(), m); err != nil {
		t.Fatal(err)
	}
}

func TestAgreesWithDenseAlgebra(t *testing.T) {
	eachKernel(t, func(t *testing.T) {
		for seed := range 150 {
			rng := rand.New(rand.NewPCG(uint64(seed), 1))
			n := 1 + rng.IntN(70)
			if seed%25 == 0 {
				n = 300 + rng.IntN(200)
			}
			elements := randomElements(rng, n)
			p := mustAnalyse(t, n, elements)
			for _, kind := range kinds {
				what := fmt.Sprintf("seed %d, kind %d", seed, kind)
				m, dense := randomMatrix(rng, p, elements, kind)
				x, b := randomVector(rng, n), make([]float64, n)
				var want mat.VecDense
				want.MulVec(dense, mat.NewVecDense(n, x))
				m.MulVec(b, x)
				expectClose(t, what+", product", b, want.RawVector().Data, 1e-11)

				f := p.NewFactor(kind)
				mustFactorize(t, f, m)
				f.Solve(want.RawVector().Data)
				expectClose(t, what+", solution", want.RawVector().Data, x, 1e-12)
			}
		}
	})
}

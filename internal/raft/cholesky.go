package raft

import (
	"errors"
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/lapack/lapack64"
	"gonum.org/v1/gonum/mat"
)

var errSingular = errors.New("the matrix of settlements is singular, as when the ground just under the base is far stiffer than that below; use fewer cells")

// A cholesky is U of A = UᵀU. Unlike mat.Cholesky it works in place, and solves one vector at the speed of level 2 BLAS.
type cholesky struct{ upper blas64.Triangular }

// factorize overwrites a.
func factorize(a *mat.SymDense) (cholesky, error) {
	upper, definite := lapack64.Potrf(a.RawSymmetric())
	if !definite {
		return cholesky{}, errSingular
	}
	return cholesky{upper}, nil
}

func (c cholesky) solve(b []float64) []float64 {
	x := blas64.Vector{N: len(b), Inc: 1, Data: slices.Clone(b)}
	blas64.Trsv(blas.Trans, c.upper, x)
	blas64.Trsv(blas.NoTrans, c.upper, x)
	return x.Data
}

// Stiffness returns the force on each cell that holds the ground at the given settlements, in tension if need be.
func (f Flexibility) Stiffness(settlements []float64) ([]float64, error) {
	factor, err := factorize(f.matrix())
	if err != nil {
		return nil, err
	}
	return factor.solve(settlements), nil
}

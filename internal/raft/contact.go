package raft

import (
	"context"
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// ErrOverturns says that no pressures without tension balance the loads.
var ErrOverturns = errors.New("the resultant falls outside the base")

// A Point is a concentrated force.
type Point struct{ X, Y, Force float64 }

// Loads is a force on each cell, and concentrated forces.
type Loads struct {
	Cells  []float64
	Points []Point
}

// A Solution holds, for each cell, the ground's push and the settlement of the base.
type Solution struct {
	Reactions, Settlements []float64
	Lifted                 int // the number of cells that have left the ground
}

// A Contact is a base on one flexibility of the ground, ready for any loads. It is not safe for concurrent use.
//
// With F the ground's flexibility and S the structure's, the reactions R satisfy
//
//	(F + S) R = C a + w0 − e + g,  Cᵀ R = P,  R ≥ 0,  g ≥ 0,  R·g = 0
//
// where C a is a rigid movement, w0 the structure's deflection under its loads, e the ground's own movement,
// g the gap under each cell and P the resultant (Zeevaert 1980, as given by Meneses de Anda 2017, eq. 3.11).
type Contact struct {
	grid     Grid
	ground   Flexibility
	grillage *Grillage // nil if the base is rigid
	factor   cholesky
	modes    [3][]float64 // C: settling, and the two tilts
	pushes   [3][]float64 // (F + S)⁻¹ C
	rigid    cholesky     // of Cᵀ (F + S)⁻¹ C
	opening  [][]float64  // the reactions to a unit gap under each cell, found when first needed
}

// NewContact factorizes the equations. The grid has at least two columns and two rows. A nil grillage is a rigid base.
func NewContact(ground Flexibility, grillage *Grillage) (*Contact, error) {
	grid := ground.grid
	c := &Contact{grid: grid, ground: ground, grillage: grillage, opening: make([][]float64, len(grid.Cells))}
	both := ground.matrix()
	if grillage != nil {
		both.AddSym(both, grillage.flexibility)
	}
	var err error
	if c.factor, err = factorize(both); err != nil {
		return nil, err
	}
	for _, cell := range grid.Cells {
		c.modes[0], c.modes[1], c.modes[2] = append(c.modes[0], 1), append(c.modes[1], cell.X), append(c.modes[2], cell.Y)
	}
	stiffness := mat.NewSymDense(len(c.modes), nil)
	for m, mode := range c.modes {
		c.pushes[m] = c.factor.solve(mode)
		for other := range m + 1 {
			stiffness.SetSym(other, m, floats.Dot(c.modes[other], c.pushes[m]))
		}
	}
	c.rigid, err = factorize(stiffness)
	return c, err
}

// balance returns the reactions to a misfit between base and ground, with the rigid movement that gives them a resultant.
func (c *Contact) balance(misfit []float64, resultant [3]float64) []float64 {
	reactions := c.factor.solve(misfit)
	for m, mode := range c.modes {
		resultant[m] -= floats.Dot(mode, reactions)
	}
	for m, movement := range c.rigid.solve(resultant[:]) {
		floats.AddScaled(reactions, movement, c.pushes[m])
	}
	return reactions
}

// Solve finds the reactions to the loads, on ground that also settles by shift, which may be nil.
func (c *Contact) Solve(ctx context.Context, loads Loads, shift []float64) (Solution, error) {
	var resultant [3]float64
	for m, mode := range c.modes {
		resultant[m] = floats.Dot(mode, loads.Cells)
	}
	for _, point := range loads.Points {
		floats.AddScaled(resultant[:], point.Force, []float64{1, point.X, point.Y})
	}
	if resultant[0] <= 0 || !c.grid.surrounds(resultant[1]/resultant[0], resultant[2]/resultant[0]) {
		return Solution{}, ErrOverturns
	}
	if shift == nil {
		shift = make([]float64, len(c.grid.Cells))
	}
	misfit := make([]float64, len(shift))
	if c.grillage != nil {
		misfit = c.grillage.deflect(loads)
	}
	floats.Sub(misfit, shift)
	reactions, gaps, err := c.release(ctx, c.balance(misfit, resultant))
	if err != nil {
		return Solution{}, err
	}
	s := Solution{Reactions: reactions, Settlements: c.ground.Settle(reactions)}
	floats.Add(s.Settlements, shift)
	floats.Sub(s.Settlements, gaps)
	s.Lifted = floats.Count(func(gap float64) bool { return gap > 0 }, gaps)
	return s, nil
}

// surrounds reports whether the centres of the cells lie all around a point.
func (g Grid) surrounds(x, y float64) bool {
	bearings := make([]float64, len(g.Cells))
	for i, cell := range g.Cells {
		bearings[i] = math.Atan2(cell.Y-y, cell.X-x)
	}
	slices.Sort(bearings)
	before := bearings[len(bearings)-1] - 2*math.Pi
	for _, bearing := range bearings {
		if bearing-before > math.Pi-1e-9 {
			return false
		}
		before = bearing
	}
	return true
}

// release opens gaps until no cell pulls on the ground, by block principal pivoting (Júdice and Pires 1994):
// every wrong cell changes sides at once while that lessens their number, and otherwise only the last one.
func (c *Contact) release(ctx context.Context, bonded []float64) (reactions, gaps []float64, err error) {
	const mostTrials, patience = 500, 8
	tolerance := 1e-9 * floats.Norm(bonded, math.Inf(1))
	lifted := make([]bool, len(bonded))
	fewest, stalled := math.MaxInt, 0
	for range mostTrials {
		if reactions, gaps, err = c.lift(ctx, bonded, lifted); err != nil {
			return nil, nil, err
		}
		var wrong []int
		for i := range lifted {
			if gaps[i] < 0 || !lifted[i] && reactions[i] < -tolerance {
				wrong = append(wrong, i)
			}
			if lifted[i] || reactions[i] < 0 {
				reactions[i] = 0
			}
		}
		if stalled++; len(wrong) == 0 {
			return reactions, gaps, nil
		} else if len(wrong) < fewest {
			fewest, stalled = len(wrong), 0
		} else if stalled > patience {
			wrong = wrong[len(wrong)-1:]
		}
		for _, i := range wrong {
			lifted[i] = !lifted[i]
		}
	}
	return nil, nil, errors.New("the search for the cells that lift off did not converge")
}

// lift returns the gaps that free the lifted cells of force, and the reactions that go with them.
func (c *Contact) lift(ctx context.Context, bonded []float64, lifted []bool) (reactions, gaps []float64, err error) {
	reactions, gaps = slices.Clone(bonded), make([]float64, len(bonded))
	var free []int
	var pulls []float64
	for i := range lifted {
		if err := ctx.Err(); err != nil {
			return nil, nil, err
		}
		if lifted[i] {
			c.open(i)
			free, pulls = append(free, i), append(pulls, -bonded[i])
		}
	}
	if len(free) == 0 {
		return reactions, gaps, nil
	}
	stiffness := mat.NewSymDense(len(free), nil)
	for a, i := range free {
		// A trace of stiffness holds a trial that stands on one line of cells.
		stiffness.SetSym(a, a, c.opening[i][i]*(1+1e-10))
		for b := a + 1; b < len(free); b++ {
			stiffness.SetSym(a, b, c.opening[i][free[b]])
		}
	}
	factor, err := factorize(stiffness)
	if err != nil {
		return nil, nil, err
	}
	for a, gap := range factor.solve(pulls) {
		gaps[free[a]] = gap
		floats.AddScaled(reactions, gap, c.opening[free[a]])
	}
	return reactions, gaps, nil
}

func (c *Contact) open(cell int) {
	if c.opening[cell] == nil {
		gap := make([]float64, len(c.opening))
		gap[cell] = 1
		c.opening[cell] = c.balance(gap, [3]float64{})
	}
}

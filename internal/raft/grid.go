// Package raft solves a base and the ground under it together, by Zeevaert's matrices of flexibility.
//
// The base is cut into equal cells, each under a uniform pressure. x runs across and y along, from the centre.
// Forces and movements are positive downward.
package raft

import (
	"math"

	"gonum.org/v1/gonum/mat"
)

// A Grid is the cells of a base.
type Grid struct {
	Across, Along int     // the numbers of columns and rows
	DX, DY        float64 // the sides of a cell
	Cells         []Cell
}

// A Cell is a column and row of a grid, and its centre.
type Cell struct {
	I, J int
	X, Y float64
}

// Rectangle cuts a rectangle into cells.
func Rectangle(width, length float64, across, along int) Grid {
	g := Grid{Across: across, Along: along, DX: width / float64(across), DY: length / float64(along)}
	for j := range along {
		for i := range across {
			g.Cells = append(g.Cells, Cell{i, j, (float64(i) - float64(across-1)/2) * g.DX, (float64(j) - float64(along-1)/2) * g.DY})
		}
	}
	return g
}

// Circle keeps the cells whose centres lie in a circle, and scales them to its area.
func Circle(diameter float64, across, along int) Grid {
	square := Rectangle(diameter, diameter, across, along)
	g := square
	g.Cells = nil
	for _, cell := range square.Cells {
		if math.Hypot(cell.X, cell.Y) <= diameter/2 {
			g.Cells = append(g.Cells, cell)
		}
	}
	scale := math.Sqrt(math.Pi / 4 * float64(len(square.Cells)) / float64(len(g.Cells)))
	g.DX, g.DY = scale*g.DX, scale*g.DY
	for i := range g.Cells {
		g.Cells[i].X *= scale
		g.Cells[i].Y *= scale
	}
	return g
}

// CellArea returns the area of one cell.
func (g Grid) CellArea() float64 { return g.DX * g.DY }

// A Flexibility is the matrix of the settlement at the centre of each cell under a unit force on each cell.
// In level layers that depends only on how many columns and rows lie between the two, so one row holds it all.
type Flexibility struct {
	grid  Grid
	apart []float64 // by rows apart, then columns apart
}

// Layered returns the flexibility of ground in which a unit pressure on a rectangle x by y settles its corner by corner(x, y).
func Layered(g Grid, corner func(x, y float64) float64) Flexibility {
	corners := make([]float64, g.Across*g.Along)
	for k := range corners {
		corners[k] = corner((float64(k%g.Across)+0.5)*g.DX, (float64(k/g.Across)+0.5)*g.DY)
	}
	// The near edge of a cell's own column or row lies behind the point, and mirrors the far one.
	at := func(i, j int) float64 {
		sign := 1.0
		if i < 0 {
			i, sign = 0, -sign
		}
		if j < 0 {
			j, sign = 0, -sign
		}
		return sign * corners[j*g.Across+i]
	}
	f := Flexibility{g, make([]float64, len(corners))}
	for k := range f.apart {
		i, j := k%g.Across, k/g.Across
		f.apart[k] = (at(i, j) - at(i-1, j) - at(i, j-1) + at(i-1, j-1)) / g.CellArea()
	}
	return f
}

// Winkler returns the flexibility of independent springs of a subgrade modulus.
func Winkler(g Grid, modulus float64) Flexibility {
	f := Flexibility{g, make([]float64, g.Across*g.Along)}
	f.apart[0] = 1 / (modulus * g.CellArea())
	return f
}

// Plus returns the flexibility of two kinds of settlement together.
func (f Flexibility) Plus(other Flexibility) Flexibility {
	sum := Flexibility{f.grid, make([]float64, len(f.apart))}
	for k := range sum.apart {
		sum.apart[k] = f.apart[k] + other.apart[k]
	}
	return sum
}

func (f Flexibility) between(a, b Cell) float64 {
	return f.apart[max(a.J-b.J, b.J-a.J)*f.grid.Across+max(a.I-b.I, b.I-a.I)]
}

// Settle returns the settlement of each cell under a force on each.
func (f Flexibility) Settle(forces []float64) []float64 {
	settlements := make([]float64, len(forces))
	for i, here := range f.grid.Cells {
		for j, there := range f.grid.Cells {
			settlements[i] += f.between(here, there) * forces[j]
		}
	}
	return settlements
}

func (f Flexibility) matrix() *mat.SymDense {
	cells := f.grid.Cells
	m := mat.NewSymDense(len(cells), nil)
	for i, here := range cells {
		for j := i; j < len(cells); j++ {
			m.SetSym(i, j, f.between(here, cells[j]))
		}
	}
	return m
}

// Uniform returns the force on each cell under a pressure.
func (g Grid) Uniform(pressure float64) []float64 {
	forces := make([]float64, len(g.Cells))
	for i := range forces {
		forces[i] = pressure * g.CellArea()
	}
	return forces
}

// Slopes returns those, across and along, of the plane that best fits a value in each cell.
func (g Grid) Slopes(values []float64) (across, along float64) {
	xx, yy := g.SquaredArms()
	for i, cell := range g.Cells {
		across, along = across+values[i]*cell.X/xx, along+values[i]*cell.Y/yy
	}
	return across, along
}

// SquaredArms returns Σx² and Σy² over the cells.
func (g Grid) SquaredArms() (xx, yy float64) {
	for _, cell := range g.Cells {
		xx, yy = xx+cell.X*cell.X, yy+cell.Y*cell.Y
	}
	return xx, yy
}

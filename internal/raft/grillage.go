package raft

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/geocue/geocue/internal/sparse"
)

// A Grillage is crossing beams that carry a slab with no stiffness of its own. It is not safe for concurrent use.
//
// It is held at one station. Since the loads and the reactions balance, that support takes no force.
type Grillage struct {
	grid          Grid
	across, along []*line // each in order of At
	unknowns      int
	factor        *sparse.Factor
	rows          [][]term // each cell's deflection in the unknowns
	flexibility   *mat.SymDense
}

type term struct {
	unknown int32
	work    float64
}

// NewGrillage assembles one beam, or any number that cross, on the grid of a rectangle. Parallel beams must not coincide.
func NewGrillage(ctx context.Context, grid Grid, beams []Beam) (*Grillage, error) {
	g := &Grillage{grid: grid}
	for i, beam := range beams {
		if beam.Along {
			g.along = append(g.along, &line{Beam: beam, index: i, cells: grid.Along, step: grid.DY})
		} else {
			g.across = append(g.across, &line{Beam: beam, index: i, cells: grid.Across, step: grid.DX})
		}
	}
	for _, lines := range [][]*line{g.across, g.along} {
		slices.SortFunc(lines, func(a, b *line) int { return cmp.Compare(a.At, b.At) })
	}
	g.number()
	if err := g.assemble(ctx); err != nil {
		return nil, fmt.Errorf("the beams cannot be solved: %w", err)
	}
	g.condense()
	return g, nil
}

func (g *Grillage) lines() []*line { return slices.Concat(g.along, g.across) }

// number cuts the beams and gives each station its unknowns. At a crossing, one beam's slope is the other's twist.
func (g *Grillage) number() {
	next := int32(-perStation) // the first station is the fixed one
	fill := func(l *line, others []*line) {
		var crossings []float64
		for _, other := range others {
			crossings = append(crossings, other.At)
		}
		l.cut(crossings)
		for station := range l.stations {
			if k := slices.Index(l.crossings, station); k >= 0 && !l.Along {
				shared := others[k].unknowns[perStation*others[k].crossings[slices.Index(g.across, l)]:]
				l.unknowns = append(l.unknowns, shared[deflection], shared[twist], shared[slope])
				continue
			}
			l.unknowns = append(l.unknowns, next, next+1, next+2)
			next += perStation
		}
	}
	for _, l := range g.along {
		fill(l, g.across)
	}
	for _, l := range g.across {
		fill(l, g.along)
	}
	g.unknowns = int(next)
}

func (g *Grillage) assemble(ctx context.Context) error {
	var elements [][]int32
	var matrices [][]float64
	for _, l := range g.lines() {
		for element := range len(l.stations) - 1 {
			elements = append(elements, l.unknowns[perStation*element:perStation*(element+2)])
			matrices = append(matrices, l.stiffness(element))
		}
	}
	pattern, err := sparse.NewPattern(g.unknowns, elements)
	if err != nil {
		return err
	}
	stiffness := pattern.NewMatrix(sparse.PositiveDefinite)
	for element, matrix := range matrices {
		stiffness.AddElement(element, matrix)
	}
	g.factor = pattern.NewFactor(sparse.PositiveDefinite)
	g.factor.Threads, g.factor.Tolerance = 1, 0
	return g.factor.Factorize(ctx, stiffness)
}

// condense finds the deflection of each cell under a unit force on each.
func (g *Grillage) condense() {
	for _, cell := range g.grid.Cells {
		g.rows = append(g.rows, terms(g.cellShares(cell)))
	}
	g.flexibility = mat.NewSymDense(len(g.rows), nil)
	movements := make([]float64, g.unknowns)
	for i, row := range g.rows {
		clear(movements)
		push(movements, row, 1)
		g.factor.Solve(movements)
		for j := i; j < len(g.rows); j++ {
			g.flexibility.SetSym(i, j, follow(movements, g.rows[j]))
		}
	}
}

func terms(shares []share) []term {
	var row []term
	for _, part := range shares {
		part.each(func(local int, work float64) {
			unknown := part.line.unknowns[local]
			if i := slices.IndexFunc(row, func(t term) bool { return t.unknown == unknown }); i >= 0 {
				row[i].work += work
			} else if unknown >= 0 {
				row = append(row, term{unknown, work})
			}
		})
	}
	return row
}

func push(forces []float64, row []term, force float64) {
	for _, t := range row {
		forces[t.unknown] += force * t.work
	}
}

func follow(movements []float64, row []term) float64 {
	total := 0.0
	for _, t := range row {
		total += movements[t.unknown] * t.work
	}
	return total
}

func (g *Grillage) cellShares(cell Cell) []share {
	return g.shares(cell.X, cell.Y, g.grid.DX, g.grid.DY)
}

// shares carries a load on a patch of the slab to the beams, keeping its force and moments. It spans toward
// the nearer beams: the two directions divide it by a high power of their distances, which is the 45° rule without its jump.
func (g *Grillage) shares(x, y, width, length float64) []share {
	const sharpness = 12
	toAlong, toAcross := math.Pow(distance(g.along, x), sharpness), math.Pow(distance(g.across, y), sharpness)
	onAlong := 0.5
	switch {
	case len(g.across) == 0:
		onAlong = 1
	case toAlong+toAcross > 0:
		onAlong = toAcross / (toAlong + toAcross)
	}
	return append(span(g.along, onAlong, x, y, length), span(g.across, 1-onAlong, y, x, width)...)
}

func distance(lines []*line, at float64) float64 {
	nearest := math.Inf(1)
	for _, l := range lines {
		nearest = min(nearest, math.Abs(at-l.At))
	}
	return nearest
}

// span divides a load between the two parallel beams beside it, or the outer two for an overhang. A lone beam takes it in torsion.
func span(lines []*line, weight, at, s, length float64) []share {
	switch {
	case weight == 0:
		return nil
	case len(lines) == 1:
		return []share{{lines[0], weight, s, length, at - lines[0].At}}
	}
	far := 1
	for far < len(lines)-1 && lines[far].At < at {
		far++
	}
	t := (at - lines[far-1].At) / (lines[far].At - lines[far-1].At)
	return []share{{lines[far-1], weight * (1 - t), s, length, 0}, {lines[far], weight * t, s, length, 0}}
}

// move returns the unknowns under some loads.
func (g *Grillage) move(loads Loads) []float64 {
	movements := make([]float64, g.unknowns)
	for i, row := range g.rows {
		push(movements, row, loads.Cells[i])
	}
	for _, point := range loads.Points {
		push(movements, terms(g.shares(point.X, point.Y, 0, 0)), point.Force)
	}
	g.factor.Solve(movements)
	return movements
}

// deflect returns the deflection of each cell under some loads.
func (g *Grillage) deflect(loads Loads) []float64 {
	movements, deflections := g.move(loads), make([]float64, len(g.rows))
	for i, row := range g.rows {
		deflections[i] = follow(movements, row)
	}
	return deflections
}

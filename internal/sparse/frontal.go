package sparse

import (
	"context"
	"math"
)

// Blocks of a front: a piece of the panel this deep and tall stays in the second-level cache
// while it is multiplied into this many columns.
const (
	blockDepth   = 64
	blockRows    = 240
	blockColumns = 64
)

// worker is the memory of one thread.
type worker struct {
	*Factor
	ctx    context.Context
	matrix *Matrix
	arenas [arenaCount][2][]float64
	scaled []float64 // rows of the panel times their pivots, laid out for the product kernel
	dense  []float64 // a front's part of the vector of a solve
}

func (f *Factor) newWorker() *worker {
	w := &worker{
		Factor: f,
		scaled: make([]float64, blockDepth*blockColumns),
		dense:  make([]float64, f.pattern.widest),
	}
	for a, size := range f.pattern.arenas {
		if arena(a) > oddStack && len(f.workers) > 0 {
			w.arenas[a] = f.workers[0].arenas[a]
		} else {
			w.arenas[a] = newTriangles(f.kind, size)
		}
	}
	return w
}

// panel returns a front's panel in triangle t, and whatever follows it.
func (f *Factor) panel(fr *front, t int) []float64 { return f.panels[t][fr.panelAt:] }

func (w *worker) update(fr *front, t int) []float64 {
	return w.arenas[fr.update.arena][t][fr.update.offset:][:fr.updateSize()]
}

func (w *worker) factorSubtree(i int) {
	tree := &w.pattern.subtrees[i]
	var err error
	for s := tree.first; s <= tree.root && err == nil; s++ {
		err = w.factorFront(&w.pattern.fronts[s], nil)
	}
	w.failures[i] = err
}

// factorFront assembles a front, eliminates its pivots and leaves its update for the parent.
// The team, if any, shares the large products.
func (w *worker) factorFront(fr *front, team []*worker) error {
	w.assemblePanel(fr)
	for from := 0; from < fr.pivots; from += blockDepth {
		if err := w.ctx.Err(); err != nil {
			return err
		}
		to := min(from+blockDepth, fr.pivots)
		if err := w.factorBlock(fr, from, to); err != nil {
			return err
		}
		if to < fr.pivots {
			rest := fr.pivots - to
			w.eachColumnBlock(team, columnJob{fr, from, to}, rest, 2*blockDepth*rest*(fr.stride-to-rest/2), (*worker).updatePanel)
		}
	}
	rows := len(fr.rows)
	w.eachColumnBlock(team, columnJob{fr, 0, fr.pivots}, rows, (fr.pivots+10)*rows*rows, (*worker).formUpdate)
	return w.ctx.Err()
}

// columnJob is the application of some pivots of a front to later columns.
type columnJob struct {
	*front
	from, to int
}

func (w *worker) eachColumnBlock(team []*worker, job columnJob, columns, work int, do func(*worker, columnJob, int)) {
	blocks := (columns + blockColumns - 1) / blockColumns
	if len(team) > 1 && work >= parallelUpdateWork {
		share(team, blocks, func(w *worker, block int) { do(w, job, block*blockColumns) })
		return
	}
	for block := range blocks {
		do(w, job, block*blockColumns)
	}
}

// assemblePanel sums the matrix's entries and the children's updates in the pivot columns.
func (w *worker) assemblePanel(fr *front) {
	p := w.pattern
	from, to := p.columnStart[fr.first], p.columnStart[fr.first+fr.pivots]
	for t := range w.kind.triangles() {
		panel := w.panel(fr, t)[:fr.panelSize()]
		clear(panel)
		values := w.matrix.values[t][from:to]
		for q, offset := range p.entryOffset[from:to] {
			panel[offset] = values[q]
		}
		w.addChildren(fr, t, panel, fr.stride, 0, 0, fr.pivots)
	}
}

// addChildren adds the children's updates to columns from to to of a front. The target starts at
// the front's row and column origin.
func (w *worker) addChildren(fr *front, t int, target []float64, stride, origin, from, to int) {
	for c := fr.child; c != none; c = w.pattern.fronts[c].sibling {
		child := &w.pattern.fronts[c]
		places, step := child.rowInParent, child.updateStride()
		first := countBelow(places, from)
		places = places[first:]
		if columns := countBelow(places, to); columns > 0 {
			extendAdd(target, stride, origin, w.update(child, t)[first*step+first:], step, places, columns)
		}
	}
}

// countBelow counts the items of an ascending list that are under the limit.
func countBelow(list []int32, limit int) int {
	if n := len(list); n == 0 || int(list[n-1]) < limit {
		return n
	}
	count := 0
	for int(list[count]) < limit {
		count++
	}
	return count
}

// factorBlock eliminates the pivots from to to, a tile at a time, within their own columns.
func (w *worker) factorBlock(fr *front, from, to int) error {
	stride, triangles := fr.stride, w.kind.triangles()
	for j := from; j < to; j += tile {
		columns, corner := min(tile, to-j), j*stride+j
		for t := 0; t < triangles && j > from; t++ {
			panel := w.panel(fr, t)
			scaleRows(w.scaled, w.panel(fr, 1-t)[from*stride+j:], stride, w.pivots[fr.first+from:fr.first+j])
			subtractProduct(panel[corner:], stride, stride-j, columns, panel[from*stride+j:], stride, w.scaled[:tile*(j-from)], false)
		}
		var multipliers [2]tileMatrix
		if err := w.factorTile(fr, j, columns, &multipliers); err != nil {
			return err
		}
		for t := 0; t < triangles && j+tile < stride; t++ {
			divideColumns(w.panel(fr, t)[corner+tile:], stride, stride-j-tile, columns, &multipliers[t])
		}
	}
	return nil
}

// factorTile factorises the diagonal tile at column j, and sets the multipliers with which
// divideColumns finishes the rows under it in each triangle.
func (w *worker) factorTile(fr *front, j, columns int, multipliers *[2]tileMatrix) error {
	corner := j*fr.stride + j
	lower, upper := w.panel(fr, 0)[corner:], w.panel(fr, 1)[corner:]
	var l, u tileMatrix
	for c := range columns {
		l[c], u[c] = [tile]float64(lower[c*fr.stride:]), [tile]float64(upper[c*fr.stride:])
	}
	for c := range min(columns, tile) {
		lc, uc := &l[c], &u[c]
		for e := range c {
			toLower, toUpper := multipliers[0][c][e], multipliers[1][c][e]
			for i := c; i < tile; i++ {
				lc[i] -= l[e][i] * toLower
				uc[i] -= u[e][i] * toUpper
			}
		}
		pivot := lc[c]
		if err := w.acceptPivot(fr.first+j+c, pivot); err != nil {
			return err
		}
		inverse := 1 / pivot
		multipliers[0][c][c], multipliers[1][c][c] = inverse, inverse
		lowerOut, upperOut := (*[tile]float64)(lower[c*fr.stride:]), (*[tile]float64)(upper[c*fr.stride:])
		*lowerOut, *upperOut = [tile]float64{}, [tile]float64{}
		for i := c + 1; i < tile; i++ {
			multipliers[0][i][c], multipliers[1][i][c] = uc[i], lc[i]
			lc[i] *= inverse
			uc[i] *= inverse
			lowerOut[i], upperOut[i] = lc[i], uc[i]
		}
	}
	return nil
}

func (w *worker) acceptPivot(position int, pivot float64) error {
	size, diagonal := math.Abs(pivot), w.matrix.values[0][w.pattern.columnStart[position]]
	usable := size > w.Tolerance*math.Abs(diagonal) && size >= smallestPivot && size <= math.MaxFloat64
	if !usable || pivot < 0 && w.kind == PositiveDefinite {
		return &PivotError{Unknown: int(w.pattern.unknown[position]), Pivot: pivot, Singular: !usable}
	}
	w.pivots[position] = pivot
	return nil
}

// smallestPivot has a finite inverse.
const smallestPivot = 0x1p-1022

// updatePanel applies a finished block of pivots to one block of the panel's later columns.
func (w *worker) updatePanel(job columnJob, column int) {
	j := job.to + column
	for t := range w.kind.triangles() {
		target := w.panel(job.front, t)[j*job.stride+j:]
		w.applyPivots(job, t, j, target, job.stride, job.stride-j, min(blockColumns, job.pivots-j), false)
	}
}

// formUpdate computes one block of columns of a front's update.
func (w *worker) formUpdate(job columnJob, j int) {
	fr := job.front
	if fr.pivots > blockDepth && w.ctx.Err() != nil {
		return
	}
	stride, columns := fr.updateStride(), min(blockColumns, len(fr.rows)-j)
	for t := range w.kind.triangles() {
		update := w.update(fr, t)
		for from := 0; from < fr.pivots; from += blockDepth {
			block := columnJob{fr, from, min(from+blockDepth, fr.pivots)}
			w.applyPivots(block, t, fr.pivots+j, update[j*stride+j:], stride, stride-j, columns, from == 0)
		}
		w.addChildren(fr, t, update, stride, fr.pivots, fr.pivots+j, fr.pivots+j+columns)
	}
}

// applyPivots subtracts the job's part of L·D·U from the lower trapezoid of a target whose
// corner is the front's diagonal entry j. A fresh target counts as zero.
func (w *worker) applyPivots(job columnJob, t, j int, target []float64, stride, rows, columns int, fresh bool) {
	pivots := w.pivots[job.first+job.from : job.first+job.to]
	depth, start := len(pivots), job.from*job.stride+j
	own, other := w.panel(job.front, t)[start:], w.panel(job.front, 1-t)[start:]
	for c := 0; c < columns; c += tile {
		scaleRows(w.scaled[c*depth:], other[c:], job.stride, pivots)
	}
	for top := 0; top < rows; top += blockRows {
		bottom := min(top+blockRows, rows)
		for c := 0; c < columns; c += tile {
			i := max(top, c)
			subtractProduct(target[c*stride+i:], stride, bottom-i, min(tile, columns-c), own[i:], job.stride, w.scaled[c*depth:][:tile*depth], fresh)
		}
	}
}

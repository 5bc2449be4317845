package sparse

// parallelSolveSize is the size of factor under which waking another thread does not pay.
const parallelSolveSize = 500_000

// Solve replaces the right-hand side x by the solution. The last Factorize must have succeeded.
func (f *Factor) Solve(x []float64) {
	p, vector := f.pattern, f.vector
	if !f.valid {
		panic("sparse: Solve without a factorisation")
	}
	if len(x) != p.n {
		panic("sparse: vector of the wrong length")
	}
	for i, u := range p.unknown {
		vector[i] = x[u]
	}
	f.substitute()
	for i, u := range p.unknown {
		x[u] = vector[i]
	}
}

// substitute solves in place in the factor's own vector.
func (f *Factor) substitute() {
	p, vector := f.pattern, f.vector
	clear(vector[p.n:])
	team := f.team(p.factorSize >= parallelSolveSize)

	f.eachSubtree(team, (*worker).forwardSubtree)
	for _, t := range p.subtrees {
		for j, row := range t.border {
			vector[row] += vector[t.borderAt+j]
		}
	}
	for _, s := range p.trunk {
		team[0].forward(&p.fronts[s])
	}
	for i := len(p.trunk) - 1; i >= 0; i-- {
		team[0].backward(&p.fronts[p.trunk[i]])
	}
	f.eachSubtree(team, (*worker).backwardSubtree)
}

func (w *worker) forwardSubtree(i int) {
	t := &w.pattern.subtrees[i]
	for s := t.first; s <= t.root; s++ {
		w.forward(&w.pattern.fronts[s])
	}
}

func (w *worker) backwardSubtree(i int) {
	t := &w.pattern.subtrees[i]
	for j, row := range t.border {
		w.vector[t.borderAt+j] = w.vector[row]
	}
	for s := t.root; s >= t.first; s-- {
		w.backward(&w.pattern.fronts[s])
	}
}

// forward applies a front's columns of (L·D)⁻¹.
func (w *worker) forward(fr *front) {
	vector, dense := w.vector, w.dense[:fr.stride]
	own := vector[fr.first:][:fr.pivots]
	copy(dense, own)
	clear(dense[fr.pivots:])
	forwardPanel(w.panel(fr, 0), fr.pivots, dense)
	for j, pivot := range w.pivots[fr.first:][:len(own)] {
		own[j] = dense[j] / pivot
	}
	below := dense[fr.pivots:][:len(fr.rows)]
	for i, row := range fr.rows {
		vector[row] += below[i]
	}
}

// backward applies a front's rows of U⁻¹.
func (w *worker) backward(fr *front) {
	vector, dense := w.vector, w.dense[:fr.stride]
	own := vector[fr.first:][:fr.pivots]
	*(*[tile]float64)(dense[fr.stride-tile:]) = [tile]float64{}
	copy(dense, own)
	below := dense[fr.pivots:][:len(fr.rows)]
	for i, row := range fr.rows {
		below[i] = vector[row]
	}
	backwardPanel(w.panel(fr, 1), fr.pivots, dense)
	copy(own, dense)
}

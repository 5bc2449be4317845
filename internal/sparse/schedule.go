package sparse

import (
	"cmp"
	"slices"
)

// schedule divides the fronts into independent subtrees, which threads take one at a time, and
// the trunk above them. It does not depend on the number of threads, so neither do the results.
type schedule struct {
	subtrees []subtree // costliest first
	trunk    []int32
	arenas   [arenaCount]int // sizes
	borders  int             // total length of the subtrees' borders
	work     float64
}

// subtree is the fronts from first to root. During a solve it keeps its own copy of the unknowns
// it shares with the trunk, its border, and the rows of its fronts point at that copy.
type subtree struct {
	first, root int32
	work        float64
	border      []int32
	borderAt    int // offset of the copy in the solve's vector
}

// arena is a block of memory for updates. A front and its children use opposite stacks, so the
// children's updates can be popped without moving the parent's.
type arena int32

const (
	evenStack arena = iota // each thread has its own pair of stacks for subtrees
	oddStack
	evenTrunkStack
	oddTrunkStack
	handover // from the roots of the subtrees to the trunk
	arenaCount
)

type updatePlace struct {
	arena  arena
	offset int
}

// subtreeShare is the largest share of the work that one subtree may hold.
const subtreeShare = 1.0 / 5

// work estimates the time of a front in floating-point operations, moving its data included.
func (f *front) work() float64 {
	return eliminationCost(f.pivots, len(f.rows)) + 10*float64(f.updateSize()+2*f.panelSize())
}

func (p *Pattern) plan() {
	work, size := make([]float64, len(p.fronts)), make([]int32, len(p.fronts))
	for s := range p.fronts {
		f := &p.fronts[s]
		p.work += f.work()
		work[s] += f.work()
		size[s]++
		if f.parent != none {
			work[f.parent] += work[s]
			size[f.parent] += size[s]
		}
	}
	limit := subtreeShare * p.work
	for s := range int32(len(p.fronts)) {
		if parent := p.fronts[s].parent; work[s] > limit {
			p.trunk = append(p.trunk, s)
		} else if parent == none || work[parent] > limit {
			p.subtrees = append(p.subtrees, subtree{first: s - size[s] + 1, root: s, work: work[s]})
		}
	}
	slices.SortStableFunc(p.subtrees, func(a, b subtree) int { return cmp.Compare(b.work, a.work) })
	p.placeUpdates()
	p.separateBorders()
}

// placeUpdates gives every update its place by playing through the factorisation.
func (p *Pattern) placeUpdates() {
	for s := len(p.fronts) - 1; s >= 0; s-- {
		if f := &p.fronts[s]; f.parent != none {
			f.update.arena = p.fronts[f.parent].update.arena ^ 1
		}
	}
	for _, s := range p.trunk {
		p.fronts[s].update.arena += evenTrunkStack
	}
	for _, t := range p.subtrees {
		p.fronts[t.root].update.arena = handover
	}
	var top [arenaCount]int
	for s := range p.fronts {
		f := &p.fronts[s]
		a := f.update.arena
		f.update.offset = top[a]
		top[a] += f.updateSize()
		p.arenas[a] = max(p.arenas[a], top[a])
		for c := f.child; c != none; c = p.fronts[c].sibling {
			if child := &p.fronts[c]; child.update.arena != handover {
				top[child.update.arena] -= child.updateSize()
			}
		}
	}
}

func (p *Pattern) separateBorders() {
	copyOf := make([]int32, p.n)
	for i := range p.subtrees {
		t := &p.subtrees[i]
		root := &p.fronts[t.root]
		t.border, t.borderAt = slices.Clone(root.rows), p.n+p.borders
		p.borders += len(t.border)
		for j, row := range t.border {
			copyOf[row] = int32(t.borderAt + j)
		}
		end := int32(root.first + root.pivots)
		for s := t.first; s <= t.root; s++ {
			rows := p.fronts[s].rows
			for j := len(rows) - 1; j >= 0 && rows[j] >= end; j-- {
				rows[j] = copyOf[rows[j]]
			}
		}
	}
}

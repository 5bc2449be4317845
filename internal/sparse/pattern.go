// Package sparse solves the linear systems of finite element analysis by the multifrontal
// method (Duff and Reid).
//
// A [Pattern] is analysed once from the element connectivity. A [Matrix] holds values on it and
// a [Factor] holds their factorisation L·D·U; both can be refilled any number of times.
// Results are the same, bit for bit, on any number of threads.
package sparse

import (
	"fmt"
	"math"
)

// Pattern is the structure of a matrix and of its factors. It never changes, so goroutines may
// share it.
//
// Inside the package an unknown goes by its position in the order of elimination.
type Pattern struct {
	n        int
	position []int32 // of each unknown
	unknown  []int32 // at each position

	elements []element

	// The lower triangle by columns. A column starts with its diagonal and is otherwise unsorted.
	columnStart []int32
	entryRow    []int32
	entryOffset []int32 // where the entry goes in its front's panel

	fronts []front // children before parents
	schedule
	factorSize int // values in all the panels of one triangle
	widest     int // largest stride of a panel
}

// element says where the entries of an element matrix go.
type element struct {
	size    int32   // rows of the element matrix, fixed ones included
	repeats bool    // whether an unknown occurs twice
	local   []int32 // its free rows, in the order of elimination
	slots   []int32 // the matrix entry of each pair of those, lower triangle by columns
}

// lists is a sequence of integer lists in one array.
type lists struct{ start, items []int32 }

func (l lists) len() int         { return len(l.start) - 1 }
func (l lists) at(i int) []int32 { return l.items[l.start[i]:l.start[i+1]] }

// transpose lists, for each of n items, the lists that hold it, in ascending order.
func (l lists) transpose(n int) lists {
	start := make([]int32, n+2)
	for _, v := range l.items {
		start[v+2]++
	}
	for i := 2; i < len(start); i++ {
		start[i] += start[i-1]
	}
	items := make([]int32, len(l.items))
	for i := range l.len() {
		for _, v := range l.at(i) {
			items[start[v+1]] = int32(i)
			start[v+1]++
		}
	}
	return lists{start[:n+1], items}
}

// NewPattern orders and analyses the matrix of n unknowns that the elements couple. Each element
// lists the unknown of each of its rows: a negative one is fixed and left out, and one may occur
// more than once. Every diagonal entry exists, even for an unknown in no element.
func NewPattern(n int, elements [][]int32) (*Pattern, error) {
	members, err := freeUnknowns(n, elements)
	if err != nil {
		return nil, err
	}
	incident := members.transpose(n)
	tree := eliminate(members, incident)
	tree.amalgamate()

	p := &Pattern{n: n}
	p.numberFronts(tree)
	p.findRows(members, incident)
	if p.widest > maxFront {
		return nil, fmt.Errorf("sparse: a dense block of %d unknowns is over the limit of %d", p.widest, maxFront)
	}
	p.findSlots(elements, incident)
	p.findOffsets()
	p.plan()
	return p, nil
}

// maxFront keeps an offset into a panel within 32 bits.
const maxFront = 46000

// freeUnknowns checks the elements and lists the distinct free unknowns of each.
func freeUnknowns(n int, elements [][]int32) (lists, error) {
	rows, entries := 0, int64(n)
	for _, e := range elements {
		rows += len(e)
		entries += int64(len(e)) * int64(len(e)+1) / 2
	}
	if n < 0 || entries > math.MaxInt32 {
		return lists{}, fmt.Errorf("sparse: cannot index %d unknowns with %d entries", n, entries)
	}
	members := lists{make([]int32, 1, len(elements)+1), make([]int32, 0, rows)}
	lastSeen := filled(n, none)
	for e, unknowns := range elements {
		for _, u := range unknowns {
			if int(u) >= n {
				return lists{}, fmt.Errorf("sparse: element %d names unknown %d, but there are only %d", e, u, n)
			}
			if u >= 0 && lastSeen[u] != int32(e) {
				lastSeen[u] = int32(e)
				members.items = append(members.items, u)
			}
		}
		members.start = append(members.start, int32(len(members.items)))
	}
	return members, nil
}

// sortElements fills in each element's local order, makes room for its slots, and returns the
// positions of its rows in that order.
func (p *Pattern) sortElements(elements [][]int32) (sorted lists, slotCount int) {
	rows := 0
	for _, e := range elements {
		rows += len(e)
		slotCount += len(e) * (len(e) + 1) / 2
	}
	locals, slots := make([]int32, rows), make([]int32, slotCount)
	sorted = lists{make([]int32, 1, len(elements)+1), make([]int32, rows)}
	p.elements = make([]element, len(elements))
	used := 0
	for e, unknowns := range elements {
		local, at := locals[used:], sorted.items[used:]
		free, repeats := 0, false
		for row, u := range unknowns {
			if u < 0 {
				continue
			}
			i, position := free, p.position[u]
			for ; i > 0 && at[i-1] > position; i-- {
				at[i], local[i] = at[i-1], local[i-1]
			}
			at[i], local[i] = position, int32(row)
			repeats = repeats || i > 0 && at[i-1] == position
			free++
		}
		pairs := free * (free + 1) / 2
		p.elements[e] = element{int32(len(unknowns)), repeats, local[:free], slots[:pairs]}
		slots = slots[pairs:]
		used += free
		sorted.start = append(sorted.start, int32(used))
	}
	return sorted, slotCount
}

// findSlots lays out the lower triangle and points every element entry at its place there.
func (p *Pattern) findSlots(elements [][]int32, incident lists) {
	sorted, slotCount := p.sortElements(elements)
	p.columnStart = make([]int32, p.n+1)
	rows := make([]int32, 0, p.n+slotCount*3/4)
	slotOfRow := filled(p.n, none)
	columnsDone := make([]int32, len(elements))
	for j, u := range p.unknown {
		start := int32(len(rows))
		slotOfRow[j] = start
		rows = append(rows, int32(j))
		for _, e := range incident.at(int(u)) {
			rest, slots := sorted.at(int(e))[columnsDone[e]:], p.elements[e].slots
			for ; len(rest) > 0 && rest[0] == int32(j); rest = rest[1:] {
				column := slots[len(slots)-len(rest)*(len(rest)+1)/2:][:len(rest)]
				for a, i := range rest {
					if slotOfRow[i] < start {
						slotOfRow[i] = int32(len(rows))
						rows = append(rows, i)
					}
					column[a] = slotOfRow[i]
				}
				columnsDone[e]++
			}
		}
		p.columnStart[j+1] = int32(len(rows))
	}
	p.entryRow = rows
}

// findOffsets places every matrix entry in the panel of the front that eliminates its column.
func (p *Pattern) findOffsets() {
	p.entryOffset = make([]int32, len(p.entryRow))
	rowInFront := make([]int32, p.n)
	for s := range p.fronts {
		f := &p.fronts[s]
		for j := range f.pivots {
			rowInFront[f.first+j] = int32(j)
		}
		for i, row := range f.rows {
			rowInFront[row] = int32(f.pivots + i)
		}
		for j := range f.pivots {
			for q := p.columnStart[f.first+j]; q < p.columnStart[f.first+j+1]; q++ {
				p.entryOffset[q] = int32(j*f.stride) + rowInFront[p.entryRow[q]]
			}
		}
	}
}

// Size returns the number of unknowns.
func (p *Pattern) Size() int { return p.n }

// Cost returns the entries of L and the floating-point operations of a symmetric factorisation.
// An unsymmetric one takes twice as much of both.
func (p *Pattern) Cost() (entries int, operations float64) {
	for s := range p.fronts {
		f := &p.fronts[s]
		entries += f.pivots*(f.pivots+1)/2 + f.pivots*len(f.rows)
		operations += eliminationCost(f.pivots, len(f.rows))
	}
	return entries, operations
}

// none marks a missing index.
const none = -1

func filled(n int, value int32) []int32 {
	s := make([]int32, n)
	for i := range s {
		s[i] = value
	}
	return s
}

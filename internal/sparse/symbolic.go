package sparse

// tile is the number of values in a vector register, and of columns that a kernel takes at once.
const tile = 4

func padded(n int) int { return (n + tile - 1) &^ (tile - 1) }

// front is a dense matrix in which consecutive unknowns are eliminated. Its first columns, the
// panel, stay as part of the factor; the rest, the update, is added to its parent. Both are
// stored by columns padded to whole tiles, and only their lower triangles mean anything.
type front struct {
	first, pivots int
	rows          []int32 // positions of the rows below the pivots; see subtree for the exception
	rowInParent   []int32 // of each of those
	stride        int     // between columns of the panel
	panelAt       int     // offset of the panel in the factor

	parent, child, sibling int32
	update                 updatePlace
}

func (f *front) panelSize() int    { return f.stride * f.pivots }
func (f *front) updateStride() int { return padded(len(f.rows)) }
func (f *front) updateSize() int   { return f.updateStride() * len(f.rows) }

// eliminationCost is the sum of the squared column lengths of a panel.
func eliminationCost(pivots, rows int) float64 {
	squares := func(n float64) float64 { return n * (n + 1) * (2*n + 1) / 6 }
	return squares(float64(pivots+rows)) - squares(float64(rows))
}

// numberFronts fixes the order of the fronts, and with it that of the unknowns.
func (p *Pattern) numberFronts(tree *assemblyTree) {
	number, count := tree.postorder()
	nodes := make([]treeNode, count)
	for s, node := range tree.nodes {
		if node.pivots > 0 {
			if node.parent != none {
				node.parent = number[node.parent]
			}
			nodes[number[s]] = node
		}
	}
	p.fronts = make([]front, count)
	p.position, p.unknown = make([]int32, p.n), make([]int32, 0, p.n)
	total := 0
	for _, node := range nodes {
		total += int(node.rows)
	}
	rows, inParent := make([]int32, total), make([]int32, total)
	for s, node := range nodes {
		f := &p.fronts[s]
		*f = front{
			first: len(p.unknown), pivots: int(node.pivots),
			rows: rows[:0:node.rows], rowInParent: inParent[:0:node.rows],
			stride: padded(int(node.pivots + node.rows)), panelAt: p.factorSize,
			parent: node.parent, child: none, sibling: none,
		}
		rows, inParent = rows[node.rows:], inParent[node.rows:]
		p.factorSize += f.panelSize() + tile // the product kernel may read to the end of a tile
		p.widest = max(p.widest, f.stride)
		for u := node.head; u != none; u = tree.next[u] {
			p.position[u] = int32(len(p.unknown))
			p.unknown = append(p.unknown, u)
		}
	}
	for s := range p.fronts {
		if f := &p.fronts[s]; f.parent != none {
			f.sibling, p.fronts[f.parent].child = p.fronts[f.parent].child, int32(s)
		}
	}
}

// findRows lists the rows of every front, ascending. An unknown is a row of each front on the
// way from the first front of one of its elements up to the front that eliminates it.
func (p *Pattern) findRows(members, incident lists) {
	frontAt := make([]int32, p.n)
	for s := range p.fronts {
		for j := range p.fronts[s].pivots {
			frontAt[p.fronts[s].first+j] = int32(s)
		}
	}
	firstFront := filled(members.len(), none)
	lastRow := filled(len(p.fronts), none)
	for i, u := range p.unknown {
		row, home := int32(i), frontAt[i]
		for _, e := range incident.at(int(u)) {
			if firstFront[e] == none {
				firstFront[e] = home
			}
			for s := firstFront[e]; s != home && lastRow[s] != row; s = p.fronts[s].parent {
				f := &p.fronts[s]
				parent := &p.fronts[f.parent]
				place := parent.pivots + len(parent.rows)
				if f.parent == home {
					place = i - parent.first
				} else if lastRow[f.parent] == row {
					place--
				}
				lastRow[s] = row
				f.rows, f.rowInParent = append(f.rows, row), append(f.rowInParent, int32(place))
			}
		}
	}
}

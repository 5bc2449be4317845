package sparse

// assemblyTree holds the fronts of an ordering before they are numbered. A parent comes after
// its children.
type assemblyTree struct {
	nodes []treeNode
	// Unknowns that are eliminated together form a chain.
	next []int32 // after each unknown, or none
	last []int32 // of the chain that an unknown heads
}

type treeNode struct {
	parent int32
	head   int32 // of its chain of pivots
	pivots int32 // 0 once merged into its parent
	rows   int32 // below the pivots
}

func newAssemblyTree(n int) *assemblyTree {
	t := &assemblyTree{nodes: make([]treeNode, 0, n/3), next: filled(n, none), last: make([]int32, n)}
	for i := range t.last {
		t.last[i] = int32(i)
	}
	return t
}

func (t *assemblyTree) addFront() int32 {
	t.nodes = append(t.nodes, treeNode{parent: none, head: none})
	return int32(len(t.nodes) - 1)
}

// join appends the chain headed by b to the one headed by a.
func (t *assemblyTree) join(a, b int32) {
	t.next[t.last[a]] = b
	t.last[a] = t.last[b]
}

// assign appends a chain of count unknowns to the pivots of a node.
func (t *assemblyTree) assign(chain, node, count int32) {
	n := &t.nodes[node]
	if n.head == none {
		n.head = chain
	} else {
		t.join(n.head, chain)
	}
	n.pivots += count
}

// amalgamate merges a front into its parent where the zeros this stores cost less than a front
// of its own.
func (t *assemblyTree) amalgamate() {
	for s := range t.nodes {
		child := &t.nodes[s]
		if child.parent == none {
			continue
		}
		parent := &t.nodes[child.parent]
		added := int(child.pivots) * int(parent.pivots+parent.rows-child.rows)
		if added > frontInZeros+int(child.rows)*int(child.rows)/updatesPerZero {
			continue
		}
		t.join(child.head, parent.head)
		parent.head = child.head
		parent.pivots += child.pivots
		child.pivots = 0
	}
	for s := len(t.nodes) - 1; s >= 0; s-- {
		if n := &t.nodes[s]; n.parent != none && t.nodes[n.parent].pivots == 0 {
			n.parent = t.nodes[n.parent].parent
		}
	}
}

// What a front costs, measured in stored zeros, when each factorisation serves several solves.
const (
	frontInZeros   = 32
	updatesPerZero = 32
)

// postorder numbers the remaining nodes so that each subtree is a range that ends at its root.
func (t *assemblyTree) postorder() (number []int32, count int32) {
	size := make([]int32, len(t.nodes))
	for s, n := range t.nodes {
		if n.pivots > 0 {
			size[s]++
			if n.parent != none {
				size[n.parent] += size[s]
			}
		}
	}
	number = make([]int32, len(t.nodes))
	free := make([]int32, len(t.nodes)) // end of the part of a node's range not yet given to a child
	for s := len(t.nodes) - 1; s >= 0; s-- {
		switch n := t.nodes[s]; {
		case n.pivots == 0:
		case n.parent == none:
			count += size[s]
			number[s] = count - 1
		default:
			number[s] = free[n.parent] - 1
			free[n.parent] -= size[s]
		}
		free[s] = number[s]
	}
	return number, count
}

package sparse

import "math/rand/v2"

// block is a rectangle of 6-node triangles in plane strain. Its cells are unit squares cut along
// a random diagonal, so that the graph is irregular like that of a real mesh.
type block struct {
	n        int
	elements [][]int32
	corners  [][3][2]float64 // of each element
	nodes    [][2]int32      // the unknowns of each node, by rows from the base
	across   int             // nodes in a row
}

// newBlock fixes node (i, j) in x and in y as the supports say.
func newBlock(cellsX, cellsY int, supports func(i, j int) (x, y bool)) *block {
	b := &block{across: 2*cellsX + 1}
	number := func(fixed bool) int32 {
		if fixed {
			return -1
		}
		b.n++
		return int32(b.n - 1)
	}
	for node := range b.across * (2*cellsY + 1) {
		x, y := supports(node%b.across, node/b.across)
		b.nodes = append(b.nodes, [2]int32{number(x), number(y)})
	}
	rng := rand.New(rand.NewPCG(1, 2))
	for cell := range cellsX * cellsY {
		origin := 2*(cell/cellsX)*b.across + 2*(cell%cellsX)
		quad := [4]int{origin, origin + 2, origin + 2 + 2*b.across, origin + 2*b.across}
		turn := rng.IntN(2)
		b.addTriangle(quad[turn], quad[turn+1], quad[turn+2])
		b.addTriangle(quad[turn+2], quad[(turn+3)%4], quad[turn])
	}
	return b
}

func fixedBase(_, j int) (x, y bool) { return j == 0, j == 0 }

func (b *block) addTriangle(p, q, r int) {
	var unknowns []int32
	for _, node := range []int{p, q, r, (p + q) / 2, (q + r) / 2, (r + p) / 2} {
		unknowns = append(unknowns, b.nodes[node][:]...)
	}
	b.elements = append(b.elements, unknowns)
	b.corners = append(b.corners, [3][2]float64{b.point(p), b.point(q), b.point(r)})
}

func (b *block) point(node int) [2]float64 {
	return [2]float64{float64(node%b.across) / 2, float64(node/b.across) / 2}
}

// gradients returns those of the six shape functions at the middle of one side. The three
// middles, each of weight 1/6 in these triangles, integrate a stiffness exactly.
func (b *block) gradients(e, side int) (g [6][2]float64) {
	c := b.corners[e]
	var area [3]float64
	area[side], area[(side+1)%3] = 0.5, 0.5
	var linear [3][2]float64
	for i := range 3 {
		p, q := c[(i+1)%3], c[(i+2)%3]
		linear[i] = [2]float64{p[1] - q[1], q[0] - p[0]}
	}
	for i := range 3 {
		for d := range 2 {
			g[i][d] = (4*area[i] - 1) * linear[i][d]
			g[3+i][d] = 4 * (area[i]*linear[(i+1)%3][d] + area[(i+1)%3]*linear[i][d])
		}
	}
	return g
}

// stiffness is the element matrix for Lamé's constants.
func (b *block) stiffness(e int, lambda, mu float64) []float64 {
	k := make([]float64, 12*12)
	for side := range 3 {
		g := b.gradients(e, side)
		for at := range k {
			p, i, q, j := g[at/12/2], at/12%2, g[at%12/2], at%2
			v := lambda*p[i]*q[j] + mu*p[j]*q[i]
			if i == j {
				v += mu * (p[0]*q[0] + p[1]*q[1])
			}
			k[at] += v / 6
		}
	}
	return k
}

// elastic assembles the block with Poisson's ratio 0.3.
func (b *block) elastic(p *Pattern, kind Kind) *Matrix {
	m := p.NewMatrix(kind)
	for e := range b.elements {
		m.AddElement(e, b.stiffness(e, 1.5, 1))
	}
	return m
}

// Package shape holds Lagrange shape functions and quadrature rules for
// triangles and lines.
package shape

import "math"

// Triangle is a Lagrange triangle on the corners (0,0), (1,0) and (0,1).
// Its nodes are the corners, then those of each side in turn, then the inner ones.
type Triangle struct {
	Order int
	// lattice gives each node's three area coordinates, times Order.
	lattice [][3]int
}

// NewTriangle returns the triangle of order 1 to 4.
func NewTriangle(order int) Triangle {
	lattice := [][3]int{{order, 0, 0}, {0, order, 0}, {0, 0, order}}
	for side := range 3 {
		for k := 1; k < order; k++ {
			var node [3]int
			node[side], node[(side+1)%3] = order-k, k
			lattice = append(lattice, node)
		}
	}
	for j := 1; j < order; j++ {
		for i := 1; i+j < order; i++ {
			lattice = append(lattice, [3]int{order - i - j, i, j})
		}
	}
	return Triangle{order, lattice}
}

// Nodes returns the number of nodes.
func (t Triangle) Nodes() int { return len(t.lattice) }

// Node returns the position of a node.
func (t Triangle) Node(i int) (r, s float64) {
	return float64(t.lattice[i][1]) / float64(t.Order), float64(t.lattice[i][2]) / float64(t.Order)
}

// Values are shape functions at a point, with their derivatives.
type Values struct{ N, DR, DS []float64 }

// At evaluates the shape functions as products of Silvester's polynomials.
func (t Triangle) At(r, s float64) Values {
	n := t.Nodes()
	v := Values{make([]float64, n), make([]float64, n), make([]float64, n)}
	for i, node := range t.lattice {
		a, da := silvester(t.Order, node[0], 1-r-s)
		b, db := silvester(t.Order, node[1], r)
		c, dc := silvester(t.Order, node[2], s)
		v.N[i] = a * b * c
		v.DR[i] = (a*db - da*b) * c
		v.DS[i] = (a*dc - da*c) * b
	}
	return v
}

// silvester returns Π (order·x − k)/(k + 1) for k below degree, and its derivative.
func silvester(order, degree int, x float64) (value, slope float64) {
	value = 1
	for k := range degree {
		factor := (float64(order)*x - float64(k)) / float64(k+1)
		value, slope = value*factor, slope*factor+value*float64(order)/float64(k+1)
	}
	return value, slope
}

// Point is a quadrature point. The weights of a rule add up to 1.
type Point struct{ R, S, Weight float64 }

// Rule returns the rule that is exact for the stiffness of the triangle in plane
// strain: 3 points of degree 2, or 12 of degree 6 (Dunavant, 1985).
func (t Triangle) Rule() []Point {
	if t.Order <= 2 {
		return orbit(1./6, 1./6, 1./3)
	}
	const a, b, weight = 0.053145049844816947, 0.310352451033784405, 0.082851075618373575
	rule := orbit(0.249286745170910421, 0.249286745170910421, 0.116786275726379366)
	rule = append(rule, orbit(0.063089014491502228, 0.063089014491502228, 0.050844906370206817)...)
	rule = append(rule, orbit(a, b, weight)...)
	return append(rule, orbit(b, a, weight)...)
}

func orbit(a, b, weight float64) []Point {
	c := 1 - a - b
	return []Point{{a, b, weight}, {c, a, weight}, {b, c, weight}}
}

// Gauss returns the Gauss-Legendre rule of n points on [0, 1], in R, in rising order.
func Gauss(n int) []Point {
	rule := make([]Point, n)
	for i := range rule {
		x := -math.Cos(math.Pi * (float64(i) + 0.75) / (float64(n) + 0.5))
		var slope float64
		for range 8 {
			p, previous := 1.0, 0.0
			for k := 1.0; k <= float64(n); k++ {
				p, previous = ((2*k-1)*x*p-(k-1)*previous)/k, p
			}
			slope = float64(n) * (x*p - previous) / (x*x - 1)
			x -= p / slope
		}
		rule[i] = Point{R: (1 + x) / 2, Weight: 1 / ((1 - x*x) * slope * slope)}
	}
	return rule
}

// Line is the Lagrange basis on its stations.
type Line []float64

// NewLine returns the basis of the given order on even stations from 0 to 1.
func NewLine(order int) Line {
	line := make(Line, order+1)
	for i := range line {
		line[i] = float64(i) / float64(order)
	}
	return line
}

// At evaluates the basis; DS is nil.
func (l Line) At(r float64) Values {
	v := Values{N: make([]float64, len(l)), DR: make([]float64, len(l))}
	for i, own := range l {
		value, slope := 1.0, 0.0
		for j, other := range l {
			if j != i {
				factor := (r - other) / (own - other)
				value, slope = value*factor, slope*factor+value/(own-other)
			}
		}
		v.N[i], v.DR[i] = value, slope
	}
	return v
}

// Weights returns the integral of each basis function: on even stations, the Newton-Cotes rule.
func (l Line) Weights() []float64 {
	weights := make([]float64, len(l))
	for _, p := range Gauss(len(l)) {
		for i, n := range l.At(p.R).N {
			weights[i] += p.Weight * n
		}
	}
	return weights
}

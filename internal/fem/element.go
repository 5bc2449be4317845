package fem

import (
	"math"

	"github.com/geocue/geocue/internal/fem/shape"
)

// Every node has three degrees of freedom. The third is the rotation of a
// node of a beam, and the excess pore pressure of a node of the soil.
const (
	slotX = iota
	slotY
	slotThird
	slots
)

func dof(node int32, slot int) int32 { return slots*node + int32(slot) }

// element is a piece of the model with a committed state and a trial state.
type element interface {
	// dofs lists the degrees of freedom, in the order of forces and stiffnesses.
	dofs() []int32
	// update finds the trial state after an increment of those degrees of
	// freedom from the committed state, and adds its internal force to force.
	update(increment []float64, c *conditions, force []float64) bool
	// stiffness adds to the row-major k the tangent at the trial state, moved
	// toward the elastic stiffness by the share blend.
	stiffness(c *conditions, blend float64, k []float64)
	// commit makes the trial state the committed one.
	commit(c *conditions)
	// save returns a function that brings back the present state.
	save() (restore func())
}

// conditions are what the elements need to know of the step under way.
type conditions struct {
	drained   bool    // no excess pore pressure builds up
	reduction float64 // factor that divides every strength
	coupled   bool    // excess pore pressure is an unknown
	// A step of consolidation balances the change in water content, less memory
	// times that of the step before, against the flow over interval.
	interval, memory float64
}

// reference holds what all elements of one order share.
type reference struct {
	order    int
	triangle shape.Triangle
	rule     []shape.Point
	values   []shape.Values // at each point of rule

	// Pore pressure has half the order of displacement, which keeps it stable (Taylor and Hood, 1973).
	pressureNodes  []int
	pressureValues []shape.Values

	line        shape.Line
	lineWeights []float64
	beam        *beamReference
}

func newReference(order int) *reference {
	r := &reference{order: order, triangle: shape.NewTriangle(order), line: shape.NewLine(order)}
	r.rule, r.lineWeights, r.beam = r.triangle.Rule(), r.line.Weights(), newBeamReference(order)
	r.pressureNodes = []int{0, 1, 2}
	if order == 4 {
		r.pressureNodes = append(r.pressureNodes, 4, 7, 10)
	}
	for _, p := range r.rule {
		r.values = append(r.values, r.triangle.At(p.R, p.S))
		r.pressureValues = append(r.pressureValues, shape.NewTriangle(order/2).At(p.R, p.S))
	}
	return r
}

func plus(a Point, scale float64, b Point) Point {
	return Point{X: a.X + scale*b.X, Y: a.Y + scale*b.Y}
}
func minus(a, b Point) Point              { return plus(a, -1, b) }
func scaled(a Point, by float64) Point    { return plus(Point{}, by, a) }
func between(a, b Point, t float64) Point { return plus(a, t, minus(b, a)) }
func length(a Point) float64              { return math.Hypot(a.X, a.Y) }
func leftOf(a Point) Point                { return Point{X: -a.Y, Y: a.X} }

// direction returns the unit vector from a to b, and their distance.
func direction(a, b Point) (Point, float64) {
	d := minus(b, a)
	return scaled(d, 1/length(d)), length(d)
}

func dot(a, b []float64) (sum float64) {
	b = b[:len(a)]
	for i, v := range a {
		sum += v * b[i]
	}
	return sum
}

func norm(a []float64) float64 { return math.Sqrt(dot(a, a)) }

// addScaled adds scale times x to y.
func addScaled(y []float64, scale float64, x []float64) {
	y = y[:len(x)]
	for i, v := range x {
		y[i] += scale * v
	}
}

func mix(a, b, share float64) float64 { return a + share*(b-a) }

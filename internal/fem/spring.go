package fem

import "math"

// link joins two nodes. Its deformation is the movement of the second relative
// to the first, along an axis and across it, to the left.
type link struct {
	freedoms []int32 // of the second node, then of the first unless that is fixed
	axis     Point
	area     float64 // what multiplies a traction to give a force
	// tangent and elastic are in the link's own axes.
	tangent [2][2]float64
	elastic [2]float64
}

const (
	along = iota
	across
)

// fixedEnd stands for the first node of a link that is held in space.
const fixedEnd = -1

func newLink(first, second int32, axis Point, area float64) link {
	l := link{freedoms: []int32{dof(second, slotX), dof(second, slotY)}, axis: axis, area: area}
	if first != fixedEnd {
		l.freedoms = append(l.freedoms, dof(first, slotX), dof(first, slotY))
	}
	return l
}

func (l *link) dofs() []int32 { return l.freedoms }

// rows returns the deformation along and across, a unit of each degree of freedom.
func (l *link) rows() [2][4]float64 {
	x, y := l.axis.X, l.axis.Y
	return [2][4]float64{{x, y, -x, -y}, {-y, x, y, -x}}
}

func (l *link) deformation(increment []float64) [2]float64 {
	rows := l.rows()
	return [2]float64{dot(increment, rows[along][:]), dot(increment, rows[across][:])}
}

func (l *link) addForce(traction [2]float64, force []float64) {
	for i, row := range l.rows() {
		addScaled(force, l.area*traction[i], row[:len(l.freedoms)])
	}
}

func (l *link) stiffness(_ *conditions, blend float64, k []float64) {
	rows, n := l.rows(), len(l.freedoms)
	for i := range rows {
		for j := range rows {
			modulus := (1 - blend) * l.tangent[i][j]
			if i == j {
				modulus += blend * l.elastic[i]
			}
			addOuter(k, l.area*modulus, rows[i][:n], rows[j][:n])
		}
	}
}

// fibre is an elastic, perfectly plastic spring that may go slack in one direction.
type fibre struct {
	low, high float64 // limits of force
	// A limit of zero is a gap that must close again, so these may lie beyond it.
	force, trial float64
}

// stretch returns the force after an elongation, and the tangent.
func (f *fibre) stretch(stiffness, elongation, reduction float64) (force, tangent float64) {
	f.trial = f.force + stiffness*elongation
	force = min(max(f.trial, f.low/reduction), f.high/reduction)
	if force == f.trial {
		return force, stiffness
	}
	if force != 0 {
		f.trial = force
	}
	return force, 0
}

func (f *fibre) carried() float64 { return min(max(f.force, f.low), f.high) }

// tie is an anchor or strut.
type tie struct {
	link
	fibre
	jacking bool // its force is held at the preload
}

func newTie(a *Anchor, first, second int32, from, to Point, area float64) *tie {
	axis, span := direction(from, to)
	t := &tie{link: newLink(first, second, axis, area), jacking: a.Preload != 0}
	t.elastic[along], t.force = a.EA/span, a.Preload
	t.low, t.high = -limit(a.MaxCompression, a.NoCompression), limit(a.MaxTension, a.NoTension)
	return t
}

func limit(capacity float64, none bool) float64 {
	switch {
	case none:
		return 0
	case capacity == 0:
		return math.Inf(1)
	}
	return capacity
}

func (t *tie) update(increment []float64, _ *conditions, force []float64) bool {
	carried := t.force
	t.trial, t.tangent[along][along] = t.force, 0
	if !t.jacking {
		carried, t.tangent[along][along] = t.stretch(t.elastic[along], t.deformation(increment)[along], 1)
	}
	t.addForce([2]float64{along: carried}, force)
	return true
}

func (t *tie) stiffness(c *conditions, blend float64, k []float64) {
	if !t.jacking {
		t.link.stiffness(c, blend, k)
	}
}

func (t *tie) commit(*conditions) { t.force = t.trial }

func (t *tie) save() func() {
	saved := *t
	return func() { *t = saved }
}

// pileSpring joins a node of a pile row to the soil, along its shaft or at its tip.
type pileSpring struct {
	link
	fibres [2]fibre
	soil   *stressPoint
	factor [2]float64 // stiffness over the soil's shear modulus
	tip    bool
}

func (s *pileSpring) update(increment []float64, c *conditions, force []float64) bool {
	var traction [2]float64
	for i, d := range s.deformation(increment) {
		s.elastic[i] = s.factor[i] * s.soil.elastic.Shear
		traction[i], s.tangent[i][i] = s.fibres[i].stretch(s.elastic[i], d, c.reduction)
	}
	s.addForce(traction, force)
	return true
}

func (s *pileSpring) commit(*conditions) {
	for i := range s.fibres {
		s.fibres[i].force = s.fibres[i].trial
	}
}

func (s *pileSpring) save() func() {
	saved := *s
	return func() { *s = saved }
}

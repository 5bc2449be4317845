package slices

import (
	"errors"
	"math"
	"slices"
)

// Reasons for which a surface has no safety factor.
var (
	ErrMisses        = errors.New("the slip surface misses the slope")
	ErrOpenEnd       = errors.New("the slip surface does not come out of the ground within the section")
	ErrRigid         = errors.New("the slip surface passes through rock or below the base")
	ErrNotDriven     = errors.New("nothing drives the mass along the slip surface")
	ErrNoConvergence = errors.New("no safety factor satisfies equilibrium on the slip surface")
	ErrNeedsCircle   = errors.New("the method takes moments about a centre, so it needs a circle")
)

// A Slice is one vertical slice of a sliding mass.
type Slice struct {
	X, Y          float64 // middle of the base
	Width, Length float64 // in plan, and along the base
	Sin, Cos      float64 // of the base's dip α, positive where it falls the way the mass slides
	Weight        float64 // soil, surcharge and ponded water
	Push          float64 // horizontal load the way the mass slides: earthquake, and water on the face or in the crack
	PorePressure  float64
	Cohesion      float64
	TanPhi        float64
	Layer         int

	pushMoment float64 // Push times its height above the middle of the base
}

func (s *Slice) push(force, elevation float64) {
	s.Push += force
	s.pushMoment += force * (elevation - s.Y)
}

// A mass is the soil above a trial surface. Its buffers serve one surface
// after another, so a search allocates nothing for each.
type mass struct {
	*view
	count  int    // least number of slices
	circle Circle // zero for a polyline
	arm    float64
	path   Line // the surface as traced
	base   Line // the part of path beyond the crack
	slices []Slice
	terms  []term

	depth       float64 // greatest below the ground
	loaded      bool    // carries a surcharge
	crackThrust float64
}

// traceArc makes the path from equal chords of a circle between two of its points.
func (m *mass) traceArc(c Circle, from, to Point) {
	x, y := from.X-c.Centre.X, from.Y-c.Centre.Y
	angle := 2 * math.Asin(min(from.distance(to)/(2*c.Radius), 1)) / float64(m.count)
	sin, cos := math.Sincos(angle)
	m.circle, m.arm = c, c.Radius*math.Sqrt((1+cos)/2)
	path, corners := append(m.path[:0], from), m.Surface
	for i := m.count; i > 0; i-- {
		x, y = x*cos-y*sin, x*sin+y*cos
		next := Point{c.Centre.X + x, c.Centre.Y + y}
		if i == 1 {
			next = to
		}
		// A chord could come out of the ground at a corner that the arc passes just under.
		for ; len(corners) > 0 && corners[0].X < next.X; corners = corners[1:] {
			if last := path[len(path)-1]; corners[0].X > last.X && offset(last, next, corners[0]) < 0 {
				path = append(path, Point{corners[0].X, c.lowerAt(corners[0].X)})
			}
		}
		path = append(path, next)
	}
	m.path = path
}

// tracePolyline makes the path by dividing each side of a line.
func (m *mass) tracePolyline(line Line) {
	length := 0.0
	for i := 1; i < len(line); i++ {
		length += line[i-1].distance(line[i])
	}
	m.circle = Circle{}
	m.path = append(m.path[:0], line[0])
	for i := 1; i < len(line); i++ {
		parts := math.Ceil(float64(m.count) * line[i-1].distance(line[i]) / length)
		for part := 1.0; part < parts; part++ {
			m.path = append(m.path, line[i-1].towards(line[i], part/parts))
		}
		m.path = append(m.path, line[i])
	}
}

// cut divides the mass above the path into slices. A slice also ends at each
// column edge and layer boundary, so its base lies in one soil and its weight is exact.
func (m *mass) cut() error {
	m.slices, m.depth, m.loaded = m.slices[:0], 0, false
	m.base = m.beyondCrack()
	col, at := m.columnAt(m.base[0].X), 0
	for i := 1; i < len(m.base); i++ {
		p, q := m.base[i-1], m.base[i]
		if q.X-p.X < contact/100 {
			continue
		}
		side, perLength := through(p, q), 1/p.distance(q)
		sin, cos := (p.Y-q.Y)*perLength, (q.X-p.X)*perLength
		for x := p.X; q.X-x > contact/100; {
			for col < len(m.columns)-1 && m.columns[col].right-x < contact/100 {
				col++
			}
			c, end := &m.columns[col], q.X
			if c.right < end && col < len(m.columns)-1 {
				end = c.right
			}
			var err error
			if at, end, err = m.addSlice(c, at, side, x, end, sin, cos); err != nil {
				return err
			}
			x = end
		}
		if c := &m.columns[col]; at < len(c.bands) {
			i += m.addRun(c, &c.bands[at], m.base[i:])
		}
	}
	if len(m.slices) == 0 {
		return ErrMisses
	}
	m.addWaterThrusts()
	return nil
}

// addRun adds a slice for each side at the start of a line that lies clear inside one band, and returns how many.
// Most of a surface does, and needs none of the tests of addSlice.
func (m *mass) addRun(c *column, b *band, line Line) int {
	top, bottom := b.top, b.bottom
	inside := func(p Point) bool { return p.X <= c.right && top.at(p.X)-p.Y > contact && p.Y-bottom.at(p.X) > contact }
	if b.Rigid || !inside(line[0]) {
		return 0
	}
	count := 0
	for count+1 < len(line) && inside(line[count+1]) && line[count+1].X-line[count].X > contact {
		count++
	}
	run := m.grow(count)
	for i := range run {
		p, q, s := line[i], line[i+1], &run[i]
		width, fall := q.X-p.X, p.Y-q.Y
		length := math.Sqrt(width*width + fall*fall)
		perLength := 1 / length
		s.X, s.Y, s.Width, s.Length, s.Sin, s.Cos = (p.X+q.X)/2, (p.Y+q.Y)/2, width, length, fall*perLength, width*perLength
	}
	m.load(run, c, b)
	return count
}

// grow adds slices to the mass, and returns them with whatever the buffer held.
func (m *mass) grow(count int) []Slice {
	before := len(m.slices)
	m.slices = slices.Grow(m.slices, count)[:before+count]
	return m.slices[before:]
}

// addSlice adds the slice that starts at from and ends at to, or sooner if the
// base leaves its band. It looks first in band at, and returns the band and the end.
func (m *mass) addSlice(c *column, at int, side straight, from, to, sin, cos float64) (int, float64, error) {
	y0, y1 := side.at(from), side.at(to)
	at = min(at, len(c.bands)-1)
	var b *band
	var over0, over1, under0, under1 float64
	for {
		if at < 0 {
			return 0, 0, ErrMisses
		}
		if at == len(c.bands) {
			return 0, 0, ErrRigid
		}
		b = &c.bands[at]
		over0, over1 = y0-b.bottom.at(from), y1-b.bottom.at(to)
		under0, under1 = b.top.at(from)-y0, b.top.at(to)-y1
		if over0 < -contact || over0 <= contact && over1 < -contact {
			at++
		} else if under0 < -contact || under0 <= contact && under1 < -contact {
			at--
		} else {
			break
		}
	}
	span := to - from
	if over1 < -contact {
		to = from + span*over0/(over0-over1)
	}
	if under1 < -contact {
		to = min(to, from+span*under0/(under0-under1))
	}
	if to <= from {
		return 0, 0, ErrMisses // a step in the base, too steep to slice
	}
	x := (from + to) / 2
	y := side.at(x)
	// A base that follows a boundary shears the weaker of its two soils.
	if over0 <= contact && over1 <= contact && at+1 < len(c.bands) {
		b = m.weaker(c, b, &c.bands[at+1], x, y)
	} else if under0 <= contact && under1 <= contact {
		if at > 0 {
			b = m.weaker(c, b, &c.bands[at-1], x, y)
		} else if span > 1000*contact {
			return 0, 0, ErrMisses
		}
	}
	if b.Rigid {
		return 0, 0, ErrRigid
	}
	one := m.grow(1)
	s := &one[0]
	s.X, s.Y, s.Width, s.Length, s.Sin, s.Cos = x, y, to-from, (to-from)/cos, sin, cos
	m.load(one, c, b)
	return at, to, nil
}

func (v *view) weaker(c *column, a, b *band, x, y float64) *band {
	if v.strength(c, b, x, y) < v.strength(c, a, x, y) {
		return b
	}
	return a
}

// load gives their forces and their strength to slices whose bases lie in one band.
func (m *mass) load(run []Slice, c *column, b *band) {
	depth, ground := m.depth, c.ground
	for i := range run {
		s := &run[i]
		s.Weight, s.Cohesion, s.TanPhi, s.Layer = (b.soilWeight(s.X, s.Y)+c.surcharge)*s.Width, b.cohesion(s.X, s.Y), b.tanPhi, b.index
		s.PorePressure, s.Push, s.pushMoment = 0, 0, 0
		if below := ground.at(s.X) - s.Y; below > depth {
			depth = below
		}
	}
	m.depth, m.loaded = depth, m.loaded || c.surcharge > 0 && len(run) > 0
	if len(m.Water) > 0 || m.PorePressure != nil || b.Ru > 0 {
		m.addWater(run, c, b)
	}
	if m.Kh > 0 {
		m.addInertia(run, c)
	}
}

// addWater adds the weight and the push of ponded water, and a pore pressure that at most lifts the slice.
func (m *mass) addWater(run []Slice, c *column, b *band) {
	for i := range run {
		s := &run[i]
		if pond := m.pond(c, s.X); pond > 0 {
			s.Weight += pond * s.Width
			s.push(pond*c.ground.slope*s.Width, c.ground.at(s.X))
		}
		if s.PorePressure = m.porePressure(c, b, s.X, s.Y); s.PorePressure*s.Width > s.Weight {
			s.PorePressure = s.Weight / s.Width
		}
	}
}

func (m *mass) addInertia(run []Slice, c *column) {
	for i := range run {
		s := &run[i]
		for k := range c.bands {
			top, bottom := c.bands[k].top.at(s.X), max(c.bands[k].bottom.at(s.X), s.Y)
			if top > bottom {
				s.push(m.Kh*c.bands[k].UnitWeight*(top-bottom)*s.Width, (top+bottom)/2)
			}
		}
	}
}

// beyondCrack returns the path from where it first reaches the crack's depth.
// A path that stays shallower is left whole, so that it is still examined.
func (m *mass) beyondCrack() Line {
	if m.Crack.Depth == 0 {
		return m.path
	}
	col := m.columnAt(m.path[0].X)
	for i := 1; i < len(m.path); i++ {
		p, q := m.path[i-1], m.path[i]
		side := through(p, q)
		for x := p.X; x < q.X && col < len(m.columns); {
			c := &m.columns[col]
			end := min(c.right, q.X)
			short0, short1 := m.Crack.Depth-c.ground.at(x)+side.at(x), m.Crack.Depth-c.ground.at(end)+side.at(end)
			if short0 <= 0 || short1 <= 0 {
				if short0 > 0 {
					x += (end - x) * short0 / (short0 - short1)
				}
				m.path[i-1] = Point{x, side.at(x)}
				return m.path[i-1:]
			}
			if x = end; end == c.right {
				col++
			}
		}
	}
	return m.path
}

// addWaterThrusts adds the push of water in the crack and against vertical faces.
func (m *mass) addWaterThrusts() {
	head, first := m.base[0], &m.slices[0]
	c := &m.columns[m.columnAt(first.X)]
	ground := c.ground.at(head.X)
	level := c.water.at(head.X)
	if ground-head.Y >= m.Crack.Depth-contact {
		level = max(level, head.Y+m.Crack.Filled*m.Crack.Depth)
	}
	force, elevation := m.waterThrust(level, head.Y, ground)
	m.crackThrust = force
	first.push(force, elevation)
	if !m.ponded {
		return
	}
	toe, at := m.base[len(m.base)-1], 0
	for i := 1; i < len(m.Surface); i++ {
		p, q := m.Surface[i-1], m.Surface[i]
		if p.X != q.X || p.X < head.X+contact || p.X > toe.X+contact || p.X > toe.X-contact && q.Y > p.Y {
			continue
		}
		for at < len(m.slices)-1 && m.slices[at+1].X < p.X {
			at++
		}
		towards := math.Copysign(1, q.Y-p.Y)
		force, elevation := m.waterThrust(m.Water.At(p.X-towards*contact), max(min(p.Y, q.Y), m.base.At(p.X)), max(p.Y, q.Y))
		soilSide := at
		if towards > 0 {
			soilSide = min(at+1, len(m.slices)-1)
		}
		m.slices[soilSide].push(towards*force, elevation)
	}
}

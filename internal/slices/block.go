package slices

import (
	"errors"
	"math"
)

// ErrNoThrust is returned when the soil behind every block stands by its own cohesion.
var ErrNoThrust = errors.New("no block has an active thrust behind it")

// A Block is a prism that slides on a level plane between two vertical faces.
type Block struct {
	Factor    float64
	Head, Toe Point   // the ends of its base
	Shear     float64 // S, the strength of the base
	Passive   float64 // Ep
	Active    float64 // Ea, with any water behind the block
	Inertia   float64 // kh times its weight
	ToeDepth  float64 // h, from the ground in front down to the plane
	Layer     int     // in which most of the base lies
}

// SlidingBlock returns the least
//
//	FS = (S + Ep) / Ea,  S = cu Lb,  Ep = (3.57 cu + γ h / 2) h
//
// (Tamez 2001, as eq. 3.4 of Jiménez Ramírez 2018), with Ea Rankine's thrust
// without tension. Layers are summed. A drained one takes c' + σ' tan φ' on the
// base and Rankine's passive pressure. The faces stand at corners of the surface.
//
// With no planes given it tries layer boundaries and even steps from the crest
// to one slope height below the toe. Much deeper, the weight of the soil swamps
// both thrusts and the ratio tends to 1 whatever the strength. Planes in granular soil
// count only if there are no others: beside a surcharge, their ratio falls to zero with their depth.
func (s *Slope) SlidingBlock(planes ...float64) (Block, error) {
	if len(planes) == 0 {
		planes = s.views[0].blockPlanes()
		if soft, err := s.worstBlock(planes, true); err != ErrMisses {
			return soft, err
		}
	}
	return s.worstBlock(planes, false)
}

func (s *Slope) worstBlock(planes []float64, softOnly bool) (Block, error) {
	best, err := Block{Factor: math.Inf(1)}, ErrMisses
	for _, v := range s.views {
		corners := v.mainCorners(30)
		for _, y := range planes {
			for i, head := range corners {
				for _, toe := range corners[i+1:] {
					b, ok := v.block(v.Surface[head], v.Surface[toe], y)
					if !ok || softOnly && v.Layers[b.Layer].Granular {
						continue
					}
					if err != nil {
						err = ErrNoThrust
					}
					if b.Factor < best.Factor {
						best, err = b, nil
					}
				}
			}
		}
	}
	return best, err
}

func (v *view) blockPlanes() []float64 {
	const steps = 20
	low, high := v.Surface.Range()
	deepest := max(low-v.height, v.Base)
	var planes []float64
	for i := range steps {
		planes = append(planes, deepest+(high-deepest)*float64(i)/steps)
	}
	for _, line := range append([]Line{v.Surface}, v.floors...) {
		if bottom, top := line.Range(); top < high || bottom >= deepest {
			for _, y := range [...]float64{bottom, (bottom + top) / 2, top} {
				if y >= deepest && y < high {
					planes = append(planes, y)
				}
			}
		}
	}
	return distinct(planes, contact)
}

// block returns the block on the plane at y from under one corner of the
// surface to under a lower one, or to where the plane comes out of the face.
func (v *view) block(head, toe Point, y float64) (Block, bool) {
	behind := &v.columns[v.columnAt(head.X-contact)]
	if toe.Y >= head.Y || behind.ground.at(head.X) <= y || y < v.Base-contact {
		return Block{}, false
	}
	b := Block{Head: Point{head.X, y}, Toe: Point{head.X, y}}
	longest := 0.0
	for i := v.columnAt(head.X + contact); i < len(v.columns) && b.Toe.X < toe.X-contact; i++ {
		c := &v.columns[i]
		from, to := b.Toe.X, min(c.right, toe.X)
		if c.ground.at(from) <= y+contact {
			break
		}
		if c.ground.at(to) < y {
			to = c.ground.crossing(straight{y: y})
		}
		const parts = 8
		for k := range parts {
			x, width := from+(to-from)*(float64(k)+0.5)/parts, (to-from)/parts
			soil := v.bandAt(c, x, y)
			if soil == nil || soil.Rigid {
				return Block{}, false
			}
			b.Shear += v.strength(c, soil, x, y) * width
			b.Inertia += v.Kh * soil.soilWeight(x, y) * width
			if width > longest {
				longest, b.Layer = width, soil.index
			}
		}
		b.Toe.X = to
	}
	ahead := &v.columns[v.columnAt(b.Toe.X+contact)]
	if b.Toe.X < v.Surface[len(v.Surface)-1].X-contact {
		b.ToeDepth = max(ahead.ground.at(b.Toe.X)-y, 0)
	}
	b.Active = v.thrust(behind, head.X, behind.ground.at(head.X), y, v.activePressure)
	b.Passive = v.thrust(ahead, b.Toe.X, y+b.ToeDepth, y, v.passivePressure)
	if longest == 0 {
		soil := v.bandAt(behind, head.X, y)
		if soil == nil || soil.Rigid {
			return Block{}, false
		}
		b.Layer = soil.index
	}
	b.Factor = math.Inf(1)
	if driving := b.Active + b.Inertia; driving > 0 {
		b.Factor = max((b.Shear+b.Passive)/driving, LeastFactor)
	}
	if v.mirror {
		b.Head.X, b.Toe.X = 0-b.Head.X, 0-b.Toe.X
	}
	return b, true
}

// bandAt returns the band that holds a point; on a boundary, the weaker.
func (v *view) bandAt(c *column, x, y float64) *band {
	var found *band
	for i := range c.bands {
		if b := &c.bands[i]; y <= b.top.at(x)+contact && y >= b.bottom.at(x)-contact {
			if found == nil {
				found = b
			}
			found = v.weaker(c, found, b, x, y)
		}
	}
	return found
}

// thrust integrates a pressure down a vertical face, and adds that of open water above it.
func (v *view) thrust(c *column, x, top, bottom float64, pressure func(*column, *band, float64, float64) float64) float64 {
	const parts = 40
	total, _ := v.waterThrust(c.water.at(x), top, math.Inf(1))
	for i := range c.bands {
		b := &c.bands[i]
		high, low := min(b.top.at(x), top), max(b.bottom.at(x), bottom)
		for k := 0.5; high > low+contact && k < parts; k++ {
			total += pressure(c, b, x, low+(high-low)*k/parts) * (high - low) / parts
		}
	}
	return total
}

// activePressure is Rankine's, and at least that of water in a crack.
func (v *view) activePressure(c *column, b *band, x, y float64) float64 {
	level := c.water.at(x)
	if bottom := c.ground.at(x) - v.Crack.Depth; y > bottom {
		level = max(level, bottom+v.Crack.Filled*v.Crack.Depth)
	}
	water := v.WaterUnitWeight * max(level-y, 0)
	if v.PorePressure != nil && v.Crack.Filled == 0 {
		water = min(water, v.PorePressure(y))
	}
	if b.Rigid {
		return water
	}
	root, u := math.Tan(radians(45-b.Friction/2)), v.porePressure(c, b, x, y)
	effective := b.soilWeight(x, y) + c.surcharge + v.pond(c, x) - u
	return max(max(root*root*effective-2*root*b.cohesion(x, y), 0)+u, water)
}

// passivePressure leaves out any surcharge, which may not be there.
func (v *view) passivePressure(c *column, b *band, x, y float64) float64 {
	if b.Rigid {
		return math.Inf(1)
	}
	total := b.soilWeight(x, y) + v.pond(c, x)
	if b.Undrained && b.Friction == 0 {
		return total + 3.57*b.cohesion(x, y)
	}
	root, u := math.Tan(radians(45+b.Friction/2)), min(v.porePressure(c, b, x, y), total)
	return root*root*(total-u) + 2*root*b.cohesion(x, y) + u
}

package slices

import (
	"fmt"
	"math"
	"sort"
)

// A view is a section cut into columns, for masses that slide to the right.
type view struct {
	Section
	mirror    bool
	columns   []column
	along     []float64 // distance along the surface to each of its points
	floors    []Line    // the bottom of each layer that is present and can slide
	firm      Line      // the bottom of the lowest such layer
	height    float64   // from the lowest ground to the highest
	highWater float64
	ponded    bool
}

// A column is a vertical strip within which every line is straight and no two cross.
type column struct {
	left, right float64
	ground      straight
	water       straight // at minus infinity if there is none
	surcharge   float64
	bands       []band // top down
}

// A band is the part of a layer within a column.
type band struct {
	Layer
	index              int
	tanPhi             float64
	top, bottom, datum straight
	overburden         straight // weight of the soil above the top
}

func newView(s Section, mirror bool) *view {
	v := &view{Section: s, mirror: mirror}
	v.Surface = nil
	for _, p := range s.Surface {
		v.Surface = v.Surface.extended(p)
	}
	v.along = make([]float64, len(v.Surface))
	for i := 1; i < len(v.Surface); i++ {
		v.along[i] = v.along[i-1] + v.Surface[i-1].distance(v.Surface[i])
	}
	low, high := v.Surface.Range()
	v.height = high - low
	_, v.highWater = s.Water.Range()

	present := make([]bool, len(s.Layers))
	edges := v.columnEdges()
	for i := 1; i < len(edges); i++ {
		c := v.newColumn(edges[i-1], edges[i])
		v.columns = append(v.columns, c)
		middle := (c.left + c.right) / 2
		v.ponded = v.ponded || c.water.at(middle) > c.ground.at(middle)+contact
		for _, b := range c.bands {
			present[b.index] = true
		}
	}
	for i, l := range s.Layers {
		if present[i] && !l.Rigid {
			v.firm = v.boundary(i + 1)
			v.floors = append(v.floors, v.firm)
		}
	}
	return v
}

// columnEdges returns each x at which a line bends, two lines cross or a load ends.
func (v *view) columnEdges() []float64 {
	left, right := v.Surface[0].X, v.Surface[len(v.Surface)-1].X
	lines := []Line{v.Surface, Level(v.Base)}
	if len(v.Water) > 0 {
		lines = append(lines, v.Water)
	}
	for _, l := range v.Layers {
		if len(l.Top) > 0 {
			lines = append(lines, l.Top)
		}
	}
	edges := []float64{left, right}
	add := func(x, from, to float64) {
		if x > from+contact && x < to-contact {
			edges = append(edges, x)
		}
	}
	for _, q := range v.Surcharges {
		add(q.From, left, right)
		add(q.To, left, right)
	}
	for _, l := range lines {
		for _, p := range l {
			if len(l) > 1 {
				add(p.X, left, right)
			}
		}
	}
	edges = distinct(edges, contact/100)
	for i, n := 1, len(edges); i < n; i++ {
		from, to := edges[i-1], edges[i]
		middle := (from + to) / 2
		for j, l := range lines {
			for _, other := range lines[:j] {
				add(l.around(middle).crossing(other.around(middle)), from, to)
			}
		}
	}
	return distinct(edges, contact/100)
}

func (v *view) newColumn(left, right float64) column {
	x := (left + right) / 2
	c := column{left: left, right: right, ground: v.Surface.around(x), water: straight{y: math.Inf(-1)}}
	if len(v.Water) > 0 {
		c.water = v.Water.around(x)
	}
	for _, q := range v.Surcharges {
		if q.From < x && x < q.To {
			c.surcharge += q.Pressure
		}
	}
	top, overburden := c.ground, straight{x: x}
	for i, l := range v.Layers {
		bottom := v.topOf(i+1, x)
		thickness := top.at(x) - bottom.at(x)
		if thickness < contact/100 {
			continue
		}
		b := band{Layer: l, index: i, tanPhi: math.Tan(radians(l.Friction)), top: top, bottom: bottom, datum: c.ground, overburden: overburden}
		if len(l.Top) > 0 {
			b.datum = l.Top.around(x)
		}
		c.bands = append(c.bands, b)
		overburden.y += l.UnitWeight * thickness
		overburden.slope += l.UnitWeight * (top.slope - bottom.slope)
		top = bottom
	}
	return c
}

// topOf returns a layer's top around x, held between the surface and the base.
// The layer after the last is the base.
func (v *view) topOf(layer int, x float64) straight {
	ground, base := v.Surface.around(x), straight{x: x, y: v.Base}
	switch layer {
	case 0:
		return ground
	case len(v.Layers):
		return base
	}
	switch top := v.Layers[layer].Top.around(x); {
	case top.at(x) > ground.at(x):
		return ground
	case top.at(x) < v.Base:
		return base
	default:
		return top
	}
}

// boundary returns topOf across the whole section.
func (v *view) boundary(layer int) Line {
	var line Line
	for _, c := range v.columns {
		top := v.topOf(layer, (c.left+c.right)/2)
		line = line.extended(Point{c.left, top.at(c.left)}).extended(Point{c.right, top.at(c.right)})
	}
	return line
}

// checkLayerOrder refuses layer lines that cross within the ground. They may
// touch, to within the rounding of coordinates typed to the centimetre.
func (v *view) checkLayerOrder() error {
	const rounding = 0.01
	for _, c := range v.columns {
		middle := (c.left + c.right) / 2
		for i := 2; i < len(v.Layers); i++ {
			upper, lower := v.topOf(i-1, middle), v.topOf(i, middle)
			for _, x := range [2]float64{c.left, c.right} {
				if lower.at(x) > upper.at(x)+rounding {
					return fmt.Errorf("the top of layer %d crosses that of layer %d near x = %.4g m", i+1, i, x)
				}
			}
		}
	}
	return nil
}

// columnAt returns the index of the column that holds x, or the nearest.
func (v *view) columnAt(x float64) int {
	return sort.Search(len(v.columns)-1, func(i int) bool { return v.columns[i].right > x })
}

// surfaceAt returns the point at a distance along the surface.
func (v *view) surfaceAt(distance float64) Point {
	i := min(max(sort.SearchFloat64s(v.along, distance), 1), len(v.along)-1)
	share := (distance - v.along[i-1]) / (v.along[i] - v.along[i-1])
	return v.Surface[i-1].towards(v.Surface[i], min(max(share, 0), 1))
}

// soilWeight returns the vertical stress that the soil alone causes at a point of the band.
func (b *band) soilWeight(x, y float64) float64 {
	return b.overburden.at(x) + b.UnitWeight*(b.top.at(x)-y)
}

func (b *band) cohesion(x, y float64) float64 {
	if b.Gradient == 0 {
		return b.Cohesion
	}
	return b.Cohesion + b.Gradient*max(b.datum.at(x)-y, 0)
}

// pond returns the pressure of open water on the ground.
func (v *view) pond(c *column, x float64) float64 {
	if !v.ponded {
		return 0
	}
	return v.WaterUnitWeight * max(c.water.at(x)-c.ground.at(x), 0)
}

// porePressure returns the pressure that lowers a band's strength at a point.
func (v *view) porePressure(c *column, b *band, x, y float64) float64 {
	if b.Undrained {
		return 0
	}
	u := 0.0
	if head := c.water.at(x) - y; head > 0 {
		u = v.WaterUnitWeight * head
	}
	if v.PorePressure != nil {
		given := v.PorePressure(y)
		if b.Confined {
			u = given
		} else {
			u = min(given, u+max(given-v.WaterUnitWeight*max(v.highWater-y, 0), 0))
		}
	}
	if b.Ru > 0 {
		u = max(u, b.Ru*b.soilWeight(x, y)+v.pond(c, x))
	}
	return u
}

// strength returns the shear strength on a level plane through a point of the band.
func (v *view) strength(c *column, b *band, x, y float64) float64 {
	if b.Rigid {
		return math.Inf(1)
	}
	effective := b.soilWeight(x, y) + c.surcharge + v.pond(c, x) - v.porePressure(c, b, x, y)
	return b.cohesion(x, y) + max(effective, 0)*b.tanPhi
}

// waterThrust returns the force of water that stands at level on a vertical
// face from low to high, and the elevation at which it acts.
func (v *view) waterThrust(level, low, high float64) (force, elevation float64) {
	high = min(high, level)
	if high <= low {
		return 0, low
	}
	bottom, top := level-low, level-high
	return v.WaterUnitWeight * (bottom + top) / 2 * (high - low), low + (high-low)*(bottom+2*top)/(3*(bottom+top))
}

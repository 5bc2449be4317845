package footing

import (
	"math"
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
	"github.com/geocue/geocue/internal/loading"
)

// A patch is a net pressure on an area whose centre is at (x, y) from the point of interest.
type patch struct {
	area            ground.Area
	x, y            float64
	depth, pressure float64
}

// patches is all that loads the ground at a point: the footing's own base, and its neighbours'.
type patches struct{ own, others []patch }

// loadedGround returns the patches about the centre of a footing that carries the given loads.
func loadedGround(c *checks.Calc, f *model.Footing, loads []*model.Load) patches {
	around := patches{own: []patch{patchOf(f, loads)}}
	for _, other := range neighbours(c.Design, f) {
		next := patchOf(other, other.Loads)
		next.x, next.y = other.Position.Across.Value-f.Position.Across.Value, other.Position.Along.Value-f.Position.Along.Value
		around.others = append(around.others, next)
	}
	if count := len(around.others); count > 0 && f == c.Structure {
		c.Step("neighbours", "the other footings that have a position, each under its net service pressure", float64(count), model.Dimensionless)
	}
	return around
}

func serviceLoad(f *model.Footing, loads []*model.Load) loading.Resultant {
	return loading.Total(loading.Base{Area: f.Area()}, loading.Lasting(loads))
}

func patchOf(f *model.Footing, loads []*model.Load) patch {
	net := serviceLoad(f, loads).Vertical/f.Area() - f.Profile.TotalStress(f.Depth.Value)
	return patch{area: areaOf(f), depth: f.Depth.Value, pressure: net}
}

func neighbours(design *model.Design, f *model.Footing) []*model.Footing {
	if !f.Position.Given {
		return nil
	}
	var found []*model.Footing
	for _, structure := range design.Structures {
		if other, ok := structure.(*model.Footing); ok && other != f && other.Position.Given {
			found = append(found, other)
		}
	}
	return found
}

// turned adds the service moments, each as equal and opposite pressures on the two halves of the base.
func (p patches) turned(f *model.Footing) patches {
	load, whole := serviceLoad(f, f.Loads), p.own[0]
	width, length := sides(f)
	half := func(area ground.Area, x, y, pressure float64) {
		p.own = append(slices.Clip(p.own), patch{area, x, y, whole.depth, pressure}, patch{area, -x, -y, whole.depth, -pressure})
	}
	shape := model.Rectangle
	if f.Shape.Value == model.Strip {
		shape = model.Strip
	}
	if load.MomentAcross != 0 {
		half(ground.Area{Shape: shape, Width: width / 2, Length: length}, width/4, 0, 4*load.MomentAcross/(width*width*length))
	}
	if load.MomentAlong != 0 {
		half(ground.Area{Shape: shape, Width: width, Length: length / 2}, 0, length/4, 4*load.MomentAlong/(length*length*width))
	}
	return p
}

// sides returns the sides of the base: for a circle, of the square of its area; for a strip, of one metre.
func sides(f *model.Footing) (width, length float64) {
	switch f.Shape.Value {
	case model.Circle:
		return math.Sqrt(f.Area()), math.Sqrt(f.Area())
	case model.Strip:
		return f.Width.Value, 1
	}
	return f.Width.Value, f.Length.Value
}

// at returns the patches as seen from (x, y).
func (p patches) at(x, y float64) patches {
	moved := func(list []patch) []patch {
		list = slices.Clone(list)
		for i := range list {
			list[i].x, list[i].y = list[i].x-x, list[i].y-y
		}
		return list
	}
	return patches{moved(p.own), lumped(moved(p.others))}
}

// lumped joins distant patches into one for each ring about the point, so that a whole site costs
// little more than a few footings. The rings are thin enough to keep the stress within about 1 %.
func lumped(list []patch) []patch {
	const mostExact, ringRatio = 24, 1.15
	if len(list) <= mostExact {
		return list
	}
	type ring struct {
		index     int
		depth     float64
		unloading bool
	}
	var kept []patch
	rings := map[ring]int{}
	for _, next := range list {
		distance := math.Hypot(next.x, next.y)
		if next.area.Shape == model.Strip || next.pressure == 0 || distance < 3*max(next.area.Width, next.area.Length) {
			kept = append(kept, next)
			continue
		}
		key := ring{int(math.Floor(math.Log(distance) / math.Log(ringRatio))), next.depth, next.pressure < 0}
		if _, started := rings[key]; !started {
			side := math.Sqrt(next.area.Size())
			rings[key] = len(kept)
			kept = append(kept, patch{area: ground.Area{Shape: model.Rectangle, Width: side, Length: side}, depth: next.depth})
		}
		lump := &kept[rings[key]]
		share := next.pressure * next.area.Size() / lump.area.Size()
		lump.x = (lump.x*lump.pressure + distance*share) / (lump.pressure + share)
		lump.pressure += share
	}
	return kept
}

// stress returns the added vertical stress under the point, as a function of depth.
func (p patches) stress(spread ground.Spread) func(depth float64) float64 {
	all := slices.Concat(p.own, p.others)
	return func(depth float64) float64 {
		total := 0.0
		for _, one := range all {
			if depth >= one.depth {
				total += one.pressure * spread.Vertical(one.area, -one.x, -one.y, depth-one.depth)
			}
		}
		return total
	}
}

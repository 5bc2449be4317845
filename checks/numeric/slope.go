package numeric

import (
	"math"
	"slices"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/fem"
	"github.com/geocue/geocue/internal/mesh"
)

// slope models the same ground as the methods of slices, under gravity and then its surcharges.
func (b *builder) slope(s *model.Slope) {
	g := &s.Ground
	b.problem.Initial.Gravity, b.searchesBelowOne = true, true
	b.Assumed("the first stresses come from the weight of the slope; its base is fixed and its sides are on rollers")
	wet := slopeWater{lineWater: lineWater{g.Water, b.problem.WaterUnitWeight}}
	for i, stratum := range g.Strata {
		top := g.Surface
		if i > 0 {
			top = lowerOf(g.Surface, stratum.Top, g.Base)
		}
		outline := outlineUnder(top, g.Base)
		if outline.Area() < 1e-6 {
			continue
		}
		b.blame[part{fem.KindRegion, b.region(outline, b.soil(stratumBody(g, i)))}] = g
		wet.layers = append(wet.layers, wetLayer{top, stratum.Soil.UnitWeight.Value, stratum.Ru.Value, confined(g, i)})
	}
	if g.Profile != nil {
		wet.level = curveOf(g.Profile)
	}
	b.begin(func() water { return wet })
	b.gradeSlope(g)
	var stage fem.Stage
	for _, q := range g.Surcharges {
		stage.Add.Loads = append(stage.Add.Loads, b.pressOnPlan(pointsOf(stretch(g.Surface, q.From, q.To)), b.Input("q", q.Pressure), q.Pressure)...)
	}
	if len(g.Surcharges) > 0 {
		b.surface = []int{b.line(pointsOf(g.Surface)...)}
	}
	if g.Crack.Filled() > 0 {
		b.Warnf(g.Crack, "finite elements open their own cracks, but put no water in them")
	}
	if g.Kh.Value > 0 {
		b.shake(g, stage)
	} else {
		b.phase("", b.options, model.Quantity{}, stage)
	}
}

// shake follows the loading of a slope with a horizontal force of kh times its weight, out of each of its faces in turn.
func (b *builder) shake(g *model.SlopeGround, loading fem.Stage) {
	kh := b.Input("kh", g.Kh)
	var toLeft, toRight bool
	for i := 1; i < len(g.Surface); i++ {
		toLeft, toRight = toLeft || g.Surface[i][1] > g.Surface[i-1][1], toRight || g.Surface[i][1] < g.Surface[i-1][1]
	}
	left, right := fem.Stage{Acceleration: new(point(-kh, 0))}, fem.Stage{Acceleration: new(point(kh, 0))}
	switch {
	case toLeft && toRight:
		b.phase("kh-left", g.Kh, model.Quantity{}, loading, left)
		b.phase("kh-right", g.Kh, model.Quantity{}, right)
		b.endings = 2
	case toLeft:
		b.phase("", b.options, model.Quantity{}, loading, left)
	default:
		b.phase("", b.options, model.Quantity{}, loading, right)
	}
}

func stratumBody(g *model.SlopeGround, i int) body {
	stratum := g.Strata[i]
	made := body{soil: stratum.Soil, top: stratum.Top, drainage: "undrained"}
	if len(made.top) == 0 {
		made.top = g.Surface
	}
	if g.Drained(stratum) {
		made.drainage = "drained"
	}
	crest := slices.MaxFunc(g.Surface, func(a, b [2]float64) int { return int(math.Copysign(1, a[1]-b[1])) })
	top, bottom := min(crest[1], made.top.At(crest[0])), g.Base
	if i+1 < len(g.Strata) {
		bottom = max(bottom, g.Strata[i+1].Top.At(crest[0]))
	}
	made.depth = max(0, top-bottom) / 2
	made.stress = stratum.Soil.UnitWeight.Value * (crest[1] - top + made.depth)
	if g.Profile != nil {
		made.stress = g.Profile.EffectiveStress(made.depth - top)
	}
	return made
}

// confined reports whether a permeable stratum lies under a seal below the floor of a cut, and so keeps its pressure.
func confined(g *model.SlopeGround, i int) bool {
	if g.Profile == nil || !g.Strata[i].Soil.Granular() {
		return false
	}
	floor := g.Surface[len(g.Surface)-1][1]
	for ; i > 0 && g.Strata[i].Top[0][1] < floor; i-- {
		if !g.Strata[i-1].Soil.Granular() {
			return true
		}
	}
	return false
}

// slopeWater is the greater of the water line's pressure and ru times the weight above. Its regions are its layers.
type slopeWater struct {
	lineWater
	level  curve // in a cut, the profile's pressure, which is never exceeded
	layers []wetLayer
}

type wetLayer struct {
	top            model.Trace
	unitWeight, ru float64
	confined       bool
}

func (w slopeWater) at(region int, p fem.Point) float64 {
	pressure := w.lineWater.at(region, p)
	switch {
	case region == fem.Outside:
		return pressure
	case w.level != nil && w.layers[region].confined:
		return w.level.at(region, p)
	case w.level != nil && len(w.line) > 0:
		given := w.level.at(region, p)
		artesian := max(0, given-w.unitWeight*max(0, w.line[0][1]-p.Y))
		return min(given, pressure+artesian)
	}
	weight, above := 0.0, 0.0
	for _, layer := range w.layers {
		weight += (layer.unitWeight - above) * max(0, layer.top.At(p.X)-p.Y)
		above = layer.unitWeight
	}
	return max(pressure, w.layers[region].ru*weight)
}

// gradeSlope makes the mesh fine along each face.
func (b *builder) gradeSlope(g *model.SlopeGround) {
	low, high := math.Inf(1), math.Inf(-1)
	for _, p := range g.Surface {
		low, high = min(low, p[1]), max(high, p[1])
	}
	height, run := max(high-low, (high-g.Base)/10), g.Surface[len(g.Surface)-1][0]-g.Surface[0][0]
	b.geometry.Size = max(height/9, math.Sqrt(run*(high-g.Base)/1500))
	face := pointsOf(g.Surface)
	for i := 1; i < len(face); i++ {
		if from, to := face[i-1], face[i]; math.Abs(to.Y-from.Y) > math.Abs(to.X-from.X)/20 {
			b.refine(from, to, height/14)
			if math.Abs(to.Y-from.Y) > height/5 {
				toe := slices.MinFunc(face[i-1:i+1], func(a, b fem.Point) int { return int(math.Copysign(1, a.Y-b.Y)) })
				b.refine(toe, toe, height/40)
			}
		}
	}
	for _, q := range g.Surcharges {
		for _, x := range []float64{q.From, q.To} {
			if edge := point(x, g.Surface.At(x)); x > face[0].X && x < face[len(face)-1].X {
				b.refine(edge, edge, min(height/14, (q.To-q.From)/20))
			}
		}
	}
}

// pressOnPlan loads a line with a downward pressure on its area in plan.
func (b *builder) pressOnPlan(line []fem.Point, pressure float64, at model.Located) (loads []int) {
	for i := 1; i < len(line); i++ {
		from, to := line[i-1], line[i]
		if run := math.Abs(to.X - from.X); run > 0 {
			traction := point(0, -pressure*run/math.Hypot(run, to.Y-from.Y))
			index := add(&b.problem.Loads, fem.Load{Line: b.line(from, to), Traction: traction})
			loads, b.pressures[index], b.blame[part{fem.KindLoad, index}] = append(loads, index), pressure, at
		}
	}
	return loads
}

func pointsOf(t model.Trace) []fem.Point {
	points := make([]fem.Point, len(t))
	for i, p := range t {
		points[i] = point(p[0], p[1])
	}
	return points
}

// justLeft returns the elevation of a trace at x, on the left of any vertical step there.
func justLeft(t model.Trace, x float64) float64 {
	if i := slices.IndexFunc(t, func(p [2]float64) bool { return p[0] == x }); i >= 0 {
		return t[i][1]
	}
	return t.At(x)
}

// stretch returns the part of a trace between two values of x.
func stretch(t model.Trace, from, to float64) model.Trace {
	from, to = max(from, t[0][0]), min(to, t[len(t)-1][0])
	inner := slices.DeleteFunc(slices.Clone(t), func(p [2]float64) bool { return p[0] <= from || p[0] >= to })
	return slices.Concat(model.Trace{{from, t.At(from)}}, inner, model.Trace{{to, justLeft(t, to)}})
}

// lowerOf returns the lower of the surface and a layer's top, but no lower than the base.
func lowerOf(surface, top model.Trace, base float64) model.Trace {
	var xs []float64
	for _, p := range slices.Concat(surface, stretch(slices.Concat(
		model.Trace{{-math.MaxFloat32, top[0][1]}}, top, model.Trace{{math.MaxFloat32, top[len(top)-1][1]}},
	), surface[0][0], surface[len(surface)-1][0])) {
		xs = append(xs, p[0])
	}
	slices.Sort(xs)
	xs = slices.Compact(xs)
	var lower model.Trace
	for i := 1; i < len(xs); i++ {
		from, to := xs[i-1], xs[i]
		s, t := [2]float64{surface.At(from), justLeft(surface, to)}, [2]float64{top.At(from), justLeft(top, to)}
		shares := []float64{0, 1}
		for _, gap := range [][2]float64{{t[0] - s[0], t[1] - s[1]}, {t[0] - base, t[1] - base}} {
			if gap[0]*gap[1] < 0 {
				shares = append(shares, gap[0]/(gap[0]-gap[1]))
			}
		}
		slices.Sort(shares)
		for _, share := range shares {
			x := mix(from, to, share)
			if share == 1 {
				x = to
			}
			lower = append(lower, [2]float64{x, max(base, min(mix(s[0], s[1], share), mix(t[0], t[1], share)))})
		}
	}
	return slices.Compact(lower)
}

func outlineUnder(top model.Trace, base float64) mesh.Polygon {
	return slices.Compact(append(pointsOf(top), point(top[len(top)-1][0], base), point(top[0][0], base)))
}

package numeric

import (
	"math"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/fem"
	"github.com/geocue/geocue/internal/loading"
)

const (
	planeStrain  = "plane-strain"
	axisymmetric = "axisymmetric"
)

// footing models a rigid base. Under a central vertical load half of it will do;
// otherwise it is a stiff plate that can slide, turn and lift off.
func (b *builder) footing(f *model.Footing) {
	depth := f.Depth.Value
	g := b.found(&foundation{
		Common: &f.Common, base: loading.Base{Area: f.Area(), Strip: f.Shape.Value == model.Strip},
		loads: f.Loads, stages: f.Stages, depth: depth, adjoining: f.Adjoining.Value,
	})
	sum, central := b.service(), b.foundation.central()
	width, length := b.footingPlan(f, central)
	b.allowForLength(sum, length)
	half, below := width/2, f.Profile.Bottom()-depth
	right := half + g.margin(max(2.5*below, min(8*width, 6*below), 3*depth))
	left, edge := 0.0, 0.0
	if !central {
		left, edge = -right, -half
	}
	g.spread(left, right, 0)
	pit := g.strata(edge, half, 0, depth)
	base := b.line(point(edge, -depth), point(half, -depth))
	b.surface = []int{base}
	b.gradeFooting(edge, half, depth, below)
	g.allowForFriction(edge, half, length)

	rough := b.Choice(f.Contact, "rough") == "rough"
	start := fem.Stage{Remove: fem.Parts{Regions: pit}}
	place := func(l *model.Load) []int { return b.press(base, l) }
	if central {
		start.Add.Rigids = []int{add(&b.problem.Rigids, fem.Rigid{Line: base, Rough: rough})}
		if depth > 0 {
			start.Add.Supports = []int{g.shore(half, 0, depth)}
			b.Assumed("the sides of the base are smooth, and hold the soil")
		}
	} else {
		contact := smoothContact
		if rough {
			contact = 1
		}
		start.Add.Plates = append(g.sidePlates(half, depth), g.stiffPlate(base, width, contact))
		place, b.foundation.plate = b.lean(base, width), new(len(b.problem.Plates)-1)
	}
	b.Assumed("the base is rigid, and is loaded as its pit is dug, so settlement comes from the net pressure")
	if f.Position.Given {
		b.Warnf(f.Position, "finite elements take the footing alone, without the load of its neighbours")
	}
	b.keepDry(pit, half)
	b.loadInStages(start, place)
}

// footingPlan chooses between a strip and a circle, and returns the model's width and the length that it stands for.
func (b *builder) footingPlan(f *model.Footing, central bool) (width, length float64) {
	width, shape, fallback := b.Input("B", f.Width), f.Shape.Value, planeStrain
	if shape == model.Circle && central {
		fallback = axisymmetric
	}
	b.problem.Axisymmetric = b.options.Geometry.Or(fallback) == axisymmetric
	switch {
	case b.problem.Axisymmetric && (shape == model.Strip || !central):
		b.Errorf(b.options.Geometry, "axisymmetry needs a circle or a rectangle under a central vertical load")
	case b.problem.Axisymmetric && shape == model.Rectangle:
		if f.Length.Value > 1.5*width {
			b.Errorf(b.options.Geometry, "a circle overstates the capacity of a base over 1.5 times as long as wide; its length is %s", f.Length.Cite())
		}
		width = math.Sqrt(4 * f.Area() / math.Pi)
		b.Assumed("the rectangle is modelled as a circle of the same area, %s across", b.Show(width, model.Length))
	case b.problem.Axisymmetric:
	case shape == model.Strip:
		return width, math.Inf(1)
	case shape == model.Circle:
		width = math.Sqrt(f.Area())
		b.Assumed("the circle is modelled as a strip as wide as a square of the same area, %s, which is conservative", b.Show(width, model.Length))
	default:
		b.Assumed("the rectangle is modelled as a strip of its width under the same pressure, which is conservative: a strip settles more")
		return width, b.Input("L", f.Length)
	}
	return width, width
}

// allowForFriction keeps the model from overstating a base on frictional soil. The mechanism is
// shallow and needs a finer mesh, and under a finite base the term of the soil's weight
// falls by 1 − 0.4 B/L (Vesić 1973).
func (g levelGround) allowForFriction(edge, half, length float64) {
	f, width := g.foundation, 2*half
	for i, s := range g.profile.Between(f.depth, f.depth+width) {
		soil := g.problem.Soils[g.soilOf(s.Layer)]
		if soil.Model == nil || soil.Drainage == fem.Undrained || soil.Model.Strength().Friction <= model.Radians(10) {
			continue
		}
		if !g.problem.Axisymmetric {
			f.shapeFactor = 1 - 0.4*width/length
		}
		if i == 0 && g.options.Collapse.Asked() {
			g.refine(point(edge*4, -f.depth), point(half*4, -f.depth), width/14)
			f.bare = soil.Model.Strength().Cohesion+g.profile.EffectiveStress(f.depth) < soil.UnitWeight*width/25
		}
	}
}

// gradeFooting grades the mesh toward the edges of the base, where the stress is singular.
func (b *builder) gradeFooting(left, right, depth, below float64) {
	width := 2 * right
	scale := min(width, 2*below)
	b.geometry.Size = (below + depth) / 4
	b.refine(point(left, -depth), point(right, -depth), max(scale/16, width/60))
	b.refine(point(right, -depth), point(right, -depth), scale/150)
	if left < 0 {
		b.refine(point(left, -depth), point(left, -depth), scale/150)
	}
}

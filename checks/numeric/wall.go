package numeric

import (
	"math"
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/fem"
)

// A wall is a plate whose deflection and moment are reported.
type wall struct {
	name     string
	plate    int
	embedded *int // the row of piles that continues it below the floor
	capacity model.Quantity
	plastic  bool
}

var wallDeflection = &checks.Check{
	ID: "fem-wall-deflection", Kinds: withWalls, Slow: true, When: analysed, WhenDoc: "with `fem` and a wall",
	Doc:    "The largest movement across each wall or plate since it was built, against `limit`.",
	Source: "Jiménez Ramírez (2018), section 5.4",
	Run:    func(p *checks.Pass) { eachWall(p, reading.deflection) },
}

var wallMoment = &checks.Check{
	ID: "fem-wall-moment", Kinds: withWalls, Slow: true, When: analysed, WhenDoc: "with `fem` and a wall",
	Doc:    "The largest bending moment in each wall or plate under service loads, against its `momentCapacity`. A plastic wall fails where a hinge forms.",
	Source: "Jiménez Ramírez (2018), section 5.4",
	Run:    func(p *checks.Pass) { eachWall(p, reading.moment) },
}

func eachWall(p *checks.Pass, work func(reading, *checks.Calc, wall, []fem.BeamPoint)) {
	eachState(p, func(a *plan) bool { return len(a.walls) > 0 }, func(r reading) {
		for _, w := range r.walls {
			if points := r.pointsOf(w); len(points) > 0 {
				r.result(w.name, func(c *checks.Calc) { work(r, c, w, points) })
			}
		}
	})
}

// pointsOf returns the nodes of a wall, with the forces on each metre of it.
func (r reading) pointsOf(w wall) []fem.BeamPoint {
	points := slices.Clone(r.state.Plates[w.plate])
	if w.embedded != nil {
		spacing := r.problem.Piles[*w.embedded].Spacing
		for _, p := range r.state.Piles[*w.embedded].Points {
			p.Axial, p.Shear, p.Moment = p.Axial/spacing, p.Shear/spacing, p.Moment/spacing
			points = append(points, p)
		}
	}
	return points
}

// deflections returns the distance along a wall, and the movement toward its right-hand face: into the pit, for an excavation.
func deflections(points []fem.BeamPoint) (along []checks.Point) {
	distance := 0.0
	for i := 1; i < len(points); i++ {
		a, b := points[i-1], points[i]
		axis := point(b.At.X-a.At.X, b.At.Y-a.At.Y)
		across := func(u fem.Point) float64 { return (u.X*axis.Y - u.Y*axis.X) / size(axis) }
		if size(axis) > 0 {
			along = append(along, checks.Point{distance, across(a.Displacement)}, checks.Point{distance + size(axis), across(b.Displacement)})
			distance += size(axis)
		}
	}
	return slices.Compact(along)
}

// diagram returns the distance along a beam, and a value at each node.
func diagram(points []fem.BeamPoint, value func(fem.BeamPoint) float64) (along []checks.Point) {
	distance := 0.0
	for i, p := range points {
		if i > 0 {
			distance += size(point(p.At.X-points[i-1].At.X, p.At.Y-points[i-1].At.Y))
		}
		along = append(along, checks.Point{distance, value(p)})
	}
	return along
}

// extreme returns where a diagram is farthest from zero, and how far.
func extreme(along []checks.Point) (at, magnitude float64) {
	for _, p := range along {
		if !(math.Abs(p[1]) <= magnitude) {
			at, magnitude = p[0], math.Abs(p[1])
		}
	}
	return at, magnitude
}

func (r reading) deflection(c *checks.Calc, _ wall, points []fem.BeamPoint) {
	along := deflections(points)
	at, largest := extreme(along)
	c.Found("deflection", "the largest across the wall, from the analysis", largest, model.Length)
	c.Found("depth", "where it is, along the wall from its first point", at, model.Length)
	c.Found("top", "the deflection of its first point", along[0][1], model.Length)
	c.Found("toe", "the deflection of its last point", along[len(along)-1][1], model.Length)
	c.Draw(func() checks.Figure {
		return beamFigure("Wall deflection", "Deflection", model.Length, checks.Shape{Points: along})
	})
	within(c, largest, c.Options.Limit)
}

func (r reading) moment(c *checks.Calc, w wall, points []fem.BeamPoint) {
	along := diagram(points, func(p fem.BeamPoint) float64 { return p.Moment })
	at, largest := extreme(along)
	_, shear := extreme(diagram(points, func(p fem.BeamPoint) float64 { return p.Shear }))
	_, axial := extreme(diagram(points, func(p fem.BeamPoint) float64 { return p.Axial }))
	c.Found("moment", "the largest in the wall, from the analysis", largest, model.LineMoment)
	c.Found("depth", "where it is, along the wall from its first point", at, model.Length)
	c.Found("shear", "the largest in the wall", shear, model.LineLoad)
	c.Found("axial", "the largest in the wall", axial, model.LineLoad)
	c.Notef("the moment is that of service loads, with no load factor")
	c.Draw(func() checks.Figure {
		return beamFigure("Bending moment", "Moment", model.LineMoment, checks.Shape{Points: along})
	})
	if w.plastic && largest >= 0.99*w.capacity.Value {
		c.Compare(w.capacity.Value, c.Input("limit", w.capacity), model.LineMoment)
		c.Fail("a plastic hinge forms %s along the wall", c.Show(at, model.Length))
		return
	}
	within(c, largest, w.capacity)
}

// WallDeflection returns how far an excavation's wall has moved into the pit at the end of a stage of an
// analysis: at most, and as the area that it sweeps. If there is no answer, c has an error.
func WallDeflection(c *checks.Calc, name model.Text, stage string) (largest, area float64, ok bool) {
	var known []string
	for _, options := range c.Structure.Base().Analyses {
		if known = append(known, options.Name); options.Name != name.Value {
			continue
		}
		a := analyse(c.Pass, options)
		if c.Adopt(a.draft); a.draft.Stopped() {
			return 0, 0, false
		}
		i := slices.IndexFunc(a.phases, func(p phase) bool { return p.name == stage })
		if len(a.walls) == 0 || i < 0 || a.stateAfter(a.phases[i]) == nil {
			c.Errorf(name, "the analysis %s gives no wall deflection in the stage %s", name.Value, stage)
			return 0, 0, false
		}
		along := deflections(reading{analysis: a, state: a.stateAfter(a.phases[i])}.pointsOf(a.walls[0]))
		for k := 1; k < len(along); k++ {
			largest = max(largest, along[k-1][1], along[k][1])
			area += (along[k][0] - along[k-1][0]) * (max(0, along[k-1][1]) + max(0, along[k][1])) / 2
		}
		return largest, area, true
	}
	c.Errorf(name, "unknown analysis %q; %s", name.Value, model.Suggest(name.Value, known))
	return 0, 0, false
}

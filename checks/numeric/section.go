package numeric

import (
	"math"
	"slices"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/fem"
	"github.com/geocue/geocue/internal/mesh"
)

// drawing turns a section's named parts into the engine's.
type drawing struct {
	*builder
	section *model.Section
	parts   map[string]fem.Parts
	names   []string // of all but the polygons, in order
	// low and high are the corners of the box around the polygons.
	low, high fem.Point
}

func (b *builder) section(s *model.Section) {
	d := &drawing{builder: b, section: s, parts: map[string]fem.Parts{}}
	b.problem.Axisymmetric = s.Geometry.Value == axisymmetric
	for _, stage := range s.Stages {
		b.totalWait += stage.Wait.Value
	}
	if d.polygons(); b.Stopped() {
		return
	}
	for _, plate := range s.Plates {
		d.plate(plate)
	}
	for _, anchor := range s.Anchors {
		d.anchor(anchor)
	}
	for _, pile := range s.Piles {
		d.pile(pile)
	}
	for _, load := range s.Loads {
		d.load(load)
	}
	for _, drain := range s.Drains {
		index := add(&b.problem.Drains, fem.Drain{Line: d.gradedLine(drain.Points, 10)})
		d.name(drain.Name, drain, part{fem.KindDrain, index}, fem.Parts{Drains: []int{index}})
	}
	d.stages()
}

func (d *drawing) point(p [2]model.Quantity) fem.Point {
	return point(p[0].Value*d.section.Metres(), p[1].Value*d.section.Metres())
}

func (d *drawing) points(line model.Polyline) []fem.Point {
	points := make([]fem.Point, len(line.Points))
	for i, p := range line.Points {
		points[i] = d.point(p)
	}
	return points
}

func (d *drawing) name(name string, at model.Located, first part, parts fem.Parts) {
	d.parts[name], d.names, d.blame[first] = parts, append(d.names, name), at
}

// gradedLine adds a line that must lie in the ground, with at least so many elements along it and finer ones at its ends.
func (d *drawing) gradedLine(line model.Polyline, elements float64) int {
	points := d.points(line)
	length := 0.0
	for i := 1; i < len(points); i++ {
		length += math.Hypot(points[i].X-points[i-1].X, points[i].Y-points[i-1].Y)
	}
	if length == 0 {
		d.Errorf(line, "a line needs two different points or more")
		return 0
	}
	d.requireInGround(line, points)
	size := min(length/elements, d.geometry.Size)
	for i := 1; i < len(points); i++ {
		d.refine(points[i-1], points[i], size)
	}
	for _, end := range []fem.Point{points[0], points[len(points)-1]} {
		if end.X > d.low.X && end.X < d.high.X {
			d.refine(end, end, size/4)
		}
	}
	return d.line(points...)
}

// requireInGround refuses a line that leaves the polygons, since the mesh would drop that part of it.
func (d *drawing) requireInGround(at model.Located, line []fem.Point) {
	const samples = 200
	near := 1e-5 * max(d.high.X-d.low.X, d.high.Y-d.low.Y)
	for i := 1; i < len(line); i++ {
		for k := range samples + 1 {
			p := point(mix(line[i-1].X, line[i].X, float64(k)/samples), mix(line[i-1].Y, line[i].Y, float64(k)/samples))
			if !slices.ContainsFunc(d.geometry.Regions, func(r mesh.Polygon) bool { return r.Touches(p, near) }) {
				d.Errorf(at, "it leaves the polygons at [%.4g, %.4g]; it must lie in or on them", p.X/d.section.Metres(), p.Y/d.section.Metres())
				return
			}
		}
	}
}

func (d *drawing) polygons() {
	s := d.section
	var outlines, initial []mesh.Polygon
	for i, p := range s.Polygons {
		outline := mesh.Polygon(d.points(p.Points))
		if fault := outline.Fault(); fault != "" {
			d.Errorf(p.Points, "the polygon %s", fault)
		}
		if outlines = append(outlines, outline); d.startsAbsent(p.Name) {
			d.problem.Initial.Absent = append(d.problem.Initial.Absent, i)
		} else {
			initial = append(initial, outline)
		}
	}
	if len(initial) == 0 {
		d.Errorf(s, "every polygon is filled by a stage, so there is no ground to start from")
	}
	if d.Stopped() {
		return
	}
	d.low, d.high = mesh.Polygon(slices.Concat(outlines...)).Bounds()
	start := "gravity"
	if isLevel(initial) {
		start = "k0"
	}
	d.problem.Initial.Gravity = d.Choice(d.options.Initial, start) == "gravity"
	width, height := d.high.X-d.low.X, d.high.Y-d.low.Y
	d.geometry.Size = max(math.Sqrt(width*height/500), min(width, height)/20)
	wet := d.waterLine(s.Water.SectionLine)
	for i, p := range s.Polygons {
		low, high := outlines[i].Bounds()
		middle := point((low.X+high.X)/2, (low.Y+high.Y)/2)
		stress := max(1, p.Soil.UnitWeight.Value*(d.high.Y-middle.Y)-wet.at(0, middle))
		soil := d.soil(body{soil: p.Soil, top: model.Trace{{0, high.Y}}, depth: high.Y - middle.Y, stress: stress})
		d.parts[p.Name], d.blame[part{fem.KindRegion, i}] = fem.Parts{Regions: []int{d.region(outlines[i], soil)}}, p
		d.drawn = append(d.drawn, i)
		if size := max(high.X-low.X, high.Y-low.Y) / 12; size < d.geometry.Size {
			d.refine(low, high, size)
		}
	}
	d.begin(func() water { return wet })
}

func names(list []model.Text, name string) bool {
	return slices.ContainsFunc(list, func(t model.Text) bool { return t.Value == name })
}

// startsAbsent reports whether the first stage to name a part brings it in.
func (d *drawing) startsAbsent(name string) bool {
	for _, stage := range d.section.Stages {
		switch {
		case names(stage.Install, name):
			return true
		case names(stage.Remove, name), names(stage.Excavate, name):
			return false
		case names(stage.Fill, name), names(stage.Load, name):
			return true
		}
	}
	return false
}

// isLevel reports whether the polygons reach one elevation across their whole width.
func isLevel(outlines []mesh.Polygon) bool {
	const samples = 500
	low, high := mesh.Polygon(slices.Concat(outlines...)).Bounds()
	for k := range samples {
		p := point(mix(low.X, high.X, (float64(k)+0.5)/samples), mix(high.Y, low.Y, 1e-4))
		if !slices.ContainsFunc(outlines, func(r mesh.Polygon) bool { return r.Contains(p) }) {
			return false
		}
	}
	return true
}

func (d *drawing) waterLine(line model.SectionLine) lineWater {
	trace := model.Polyline{Points: line.Points}.Trace(d.section.Metres())
	if line.Level.Given {
		trace = model.Trace{{0, line.Level.Value * d.section.Metres()}}
	}
	return lineWater{trace, d.problem.WaterUnitWeight}
}

func (d *drawing) gather(into *fem.Parts, list ...model.Text) {
	for _, name := range list {
		p := d.parts[name.Value]
		into.Regions, into.Plates = append(into.Regions, p.Regions...), append(into.Plates, p.Plates...)
		into.Anchors, into.Piles = append(into.Anchors, p.Anchors...), append(into.Piles, p.Piles...)
		into.Loads, into.Rigids = append(into.Loads, p.Loads...), append(into.Rigids, p.Rigids...)
		into.Drains = append(into.Drains, p.Drains...)
	}
}

func (d *drawing) stages() {
	var standing fem.Parts
	for _, name := range d.names {
		if !d.startsAbsent(name) {
			d.gather(&standing, model.Text{Value: name})
		}
	}
	stages, line := d.section.Stages, d.wet()
	if len(stages) == 0 {
		stages = []model.SectionStage{{Origin: d.section.Origin}}
	}
	var dug []int
	for i, stage := range stages {
		d.requireOneChange(stage)
		install, change := fem.Stage{Add: standing}, fem.Stage{}
		standing = fem.Parts{}
		d.gather(&install.Add, stage.Install...)
		d.gather(&change.Remove, slices.Concat(stage.Remove, stage.Excavate)...)
		d.gather(&change.Add, slices.Concat(stage.Fill, stage.Load)...)
		steps := []fem.Stage{change}
		if i == 0 || len(stage.Install) > 0 {
			steps = []fem.Stage{install, change}
		}
		if len(stage.Fill) > 0 && len(steps) == 2 {
			// What is installed or loaded may lie in the new fill.
			steps[0].Add.Regions, steps[1].Add.Regions = change.Add.Regions, nil
		}
		if stage.Dewater.Given {
			line = d.waterLine(stage.Dewater)
		}
		dug = slices.DeleteFunc(slices.Concat(dug, change.Remove.Regions), func(r int) bool { return slices.Contains(change.Add.Regions, r) })
		now := dried{water: line, regions: dug}
		before := d.wet()
		d.wet = func() water { return now }
		d.phase(stage.Name.Value, stage, stage.Wait, steps...)
		if len(steps) == 2 {
			d.waters[d.phases[i].first+1] = before
		}
	}
}

// requireOneChange refuses a stage that both brings a part in and takes it away.
func (d *drawing) requireOneChange(stage model.SectionStage) {
	for _, name := range slices.Concat(stage.Remove, stage.Excavate) {
		if names(slices.Concat(stage.Fill, stage.Load), name.Value) {
			d.Errorf(name, "%q is taken away and put back in one stage; use two", name.Value)
		}
	}
}

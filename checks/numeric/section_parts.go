package numeric

import (
	"math"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/fem"
)

// concretePoisson couples the hoop and meridian of a shell.
const concretePoisson = 0.2

func of(symbol, name string) string { return symbol + "[" + name + "]" }

func (d *drawing) plate(p *model.SectionPlate) {
	made := fem.Plate{Name: p.Name, Line: d.gradedLine(p.Points, 20)}
	if p.EA.Given && p.EI.Given {
		made.EA, made.EI = d.Input(of("EA", p.Name), p.EA), d.Input(of("EI", p.Name), p.EI)
	} else {
		e, t := d.Input(of("E", p.Name), p.E), d.Input(of("t", p.Name), p.Thickness)
		made.EA, made.EI = e*t, e*t*t*t/12
	}
	if d.problem.Axisymmetric {
		made.Poisson = concretePoisson
		d.Assumed("Poisson's ratio of a plate is %g", concretePoisson)
	}
	made.Weight = d.InputOr(of("w", p.Name), p.Weight, 0, "")
	made.Contact = &fem.Contact{Factor: d.InputOr(of("Rinter", p.Name), p.Interface, usualContact, "")}
	index := d.addWall(made, p.MomentCapacity, d.options.Plastic.Value)
	d.name(p.Name, p, part{fem.KindPlate, index}, fem.Parts{Plates: []int{index}})
}

func (d *drawing) anchor(a *model.SectionAnchor) {
	from, to, spacing := d.point(a.From), d.point(a.To), d.Input(of("s", a.Name), a.Spacing)
	made := fem.Anchor{Name: a.Name, Vertex: d.vertex(from), EA: d.Input(of("EA", a.Name), a.EA) / spacing}
	if a.Fixed.Value {
		made.Fixed = &to
	} else {
		made.FarVertex = d.vertex(to)
	}
	made.Preload = d.InputOr(of("P0", a.Name), a.Preload, 0, "") / spacing
	if made.NoCompression = a.Type.Value == "tie"; !made.NoCompression {
		made.NoTension, made.Preload = true, -made.Preload
	}
	index := add(&d.problem.Anchors, made)
	d.struts = append(d.struts, strut{a.Name, a, index, spacing, a.Capacity})
	d.name(a.Name, a, part{fem.KindAnchor, index}, fem.Parts{Anchors: []int{index}})
}

func (d *drawing) pile(p *model.SectionPile) {
	diameter, young := d.Input(of("D", p.Name), p.Diameter), d.Input(of("E", p.Name), p.E)
	area := math.Pi * diameter * diameter / 4
	index := add(&d.problem.Piles, fem.PileRow{
		Name: p.Name, Line: d.gradedLine(p.Points, 15), Spacing: d.Input(of("s", p.Name), p.Spacing), Diameter: diameter,
		EA: young * area, EI: young * area * diameter * diameter / 16, Tip: area * d.Input(of("qb", p.Name), p.Tip),
	})
	d.shafts = append(d.shafts, steps{{math.Inf(-1), math.Pi * diameter * d.Input(of("qs", p.Name), p.Shaft)}})
	d.Assumed("a pile weighs as much as the soil that it replaces, and the soil cannot flow around it")
	d.rows = append(d.rows, pileRow{p.Name, index, p.Capacity})
	d.name(p.Name, p, part{fem.KindPile, index}, fem.Parts{Piles: []int{index}})
}

func (d *drawing) load(l *model.SectionLoad) {
	var parts fem.Parts
	if points := d.points(l.Points); len(points) == 1 {
		parts.Loads = []int{d.pointLoad(l, points[0])}
	} else {
		line := d.gradedLine(l.Points, 12)
		if parts.Loads = d.pressOnPlan(points, d.Input(of("q", l.Name), l.Pressure), l); len(parts.Loads) == 0 {
			d.Errorf(l.Points, "a vertical line has no area in plan for a pressure to act on")
			return
		}
		if l.Rigid.Given {
			parts.Rigids = []int{add(&d.problem.Rigids, fem.Rigid{Line: line, Rough: l.Rigid.Value == "rough"})}
			for _, edge := range []fem.Point{points[0], points[len(points)-1]} {
				if edge.X > d.low.X && edge.X < d.high.X {
					d.refine(edge, edge, math.Abs(points[len(points)-1].X-points[0].X)/100)
				}
			}
		}
	}
	d.name(l.Name, l, part{fem.KindLoad, parts.Loads[0]}, parts)
}

// pointLoad adds a load on each metre of a line out of the plane, or of a ring.
func (d *drawing) pointLoad(l *model.SectionLoad, at fem.Point) int {
	breadth := 1.0
	if d.problem.Axisymmetric {
		if breadth = at.X; breadth <= 0 {
			d.Errorf(l.Points, "a ring load on the axis has no length; use a pressure")
		}
	}
	take := func(symbol string, q model.Quantity) float64 {
		if !q.Given {
			return 0
		}
		return breadth * d.Input(of(symbol, l.Name), q)
	}
	d.refine(at, at, d.geometry.Size/4)
	return add(&d.problem.Loads, fem.Load{
		Name: l.Name, Concentrated: true, Vertex: d.vertex(at),
		Force: point(take("H", l.Horizontal), -take("V", l.Vertical)), Moment: take("M", l.Moment),
	})
}

package numeric

import (
	"math"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/fem"
	"github.com/geocue/geocue/internal/ground"
	"github.com/geocue/geocue/internal/loading"
	"github.com/geocue/geocue/internal/material"
	"github.com/geocue/geocue/internal/soilmodel"
)

const (
	platformModulus = 60e3 // kPa
	platformPoisson = 0.25
	aggregateWeight = 21  // kN/m3
	idleModulus     = 500 // kPa, of soil that only weighs
	idleStrength    = 2   // kPa
)

// improvement builds a model of ground with aggregate piers.
type improvement struct {
	levelGround
	*model.AggregatePiers
	depth, tip float64
}

// aggregatePiers models a unit cell, or half the width with each row of piers as a wall of the same area.
func (b *builder) aggregatePiers(a *model.AggregatePiers) {
	b.drainage = "drained"
	if b.options.Wait.Given || waits(a.Stages) > 0 {
		b.drainage = ""
	}
	g := b.found(&foundation{
		Common: &a.Common, base: loading.Base{Area: a.Area()}, loads: a.Loads, stages: a.Stages, depth: a.Depth.Value, adjoining: a.Adjoining.Value,
	})
	m := improvement{g, a, a.Depth.Value, a.Tip()}
	b.service()
	b.requireCentral()
	ratio := b.Step("Ra", "the piers' share of the area", a.Pier.Area()/a.Cell(), model.Dimensionless)
	var half, right float64
	var piers [][2]float64
	if b.Choice(b.options.Geometry, unitCell) == unitCell {
		half = g.cellRadius(a.Cell())
		right, piers = half, [][2]float64{{0, a.Pier.Diameter.Value / 2}}
		b.refine(point(piers[0][1], -m.depth), point(piers[0][1], -m.tip), piers[0][1]/2)
	} else {
		half = b.Input("B", a.Width) / 2
		right, piers = half+g.margin(2*a.Profile.Bottom()), m.walls(half, ratio)
	}
	g.spread(0, right, m.depth)
	if right > half {
		g.allowForFriction(0, half, a.Length.Value)
	}
	start := fem.Stage{}
	b.column = &column{top: m.depth, bottom: m.tip, area: a.Pier.Area(), ratio: ratio}
	pier := m.pierSoil()
	for i, x := range piers {
		regions := g.strata(x[0], x[1], m.depth, m.tip)
		for _, region := range regions {
			start.Replace = append(start.Replace, fem.Replacement{Region: region, Soil: pier})
		}
		if i == 0 {
			b.column.regions = regions
			b.column.beside = g.strata(x[1], min(half, x[1]+(x[1]-x[0])*(1/ratio-1)), m.depth, m.tip)
		}
	}
	slab := m.cover(half, right, &start)
	b.surface = []int{slab}
	b.loadInStages(start, func(l *model.Load) []int { return b.press(slab, l) })
}

// walls returns the sides of each wall that stands for a row of piers, from the middle outward.
func (m improvement) walls(half, ratio float64) (sides [][2]float64) {
	count := max(1, math.Round(2*half/math.Sqrt(m.Cell())))
	if count > 200 {
		m.Errorf(m.options.Geometry, "%.0f rows of piers are too many for plane strain; use a unit-cell", count)
		return nil
	}
	pitch := 2 * half / count
	for x := math.Mod(count+1, 2) * pitch / 2; x < half; x += pitch {
		sides = append(sides, [2]float64{max(0, x-ratio*pitch/2), x + ratio*pitch/2})
		m.refine(point(x, -m.depth), point(x, -m.tip), pitch/2.5)
	}
	m.geometry.Size = m.profile.Bottom() / 6
	m.refine(point(half, -m.depth), point(half, -m.depth), min(half, m.profile.Bottom())/75)
	m.Assumed("the section is in plane strain, with each of %.0f rows of piers as a wall of the same area, %s thick", count, m.Show(ratio*pitch, model.Length))
	return sides
}

// pierSoil adds the piers' material: draining and frictional if it is aggregate, else elastic and tight.
func (m improvement) pierSoil() int {
	pier := &m.Pier
	young := pier.E.Value
	if pier.E.Given {
		m.Input("Epier", pier.E)
	} else {
		young = m.InputOr("Epier", pier.E, m.Input("kp", pier.Stiffness)*m.Input("Hp", pier.Length), "kp * Hp")
	}
	elastic := material.NewElastic(young, min(0.495, m.InputOr("nuPier", pier.Nu, concretePoisson, "")))
	weight := m.InputOr("gammaPier", pier.UnitWeight, aggregateWeight, "")
	m.Assumed("the piers are bonded to the soil, and ramming them changes neither its stress nor its stiffness")
	if pier.Rigid() {
		m.Notef("a rigid inclusion is elastic; pier-strength checks its crushing")
		return m.solid("pier", elastic, weight)
	}
	made := fem.Soil{Name: "pier", Model: elastic, UnitWeight: weight}
	if m.options.Model.Value != string(soilmodel.Elastic) {
		made.Model = material.NewMohrCoulomb(elastic, material.Strength{Friction: model.Radians(m.Input("phiPier", pier.Phi))})
	}
	return add(&m.problem.Soils, made)
}

// cover lays out what stands above the piers' heads, adds its changes to the first stage, and returns the loaded line.
func (m improvement) cover(half, right float64, start *fem.Stage) int {
	level := -m.depth // of the slab
	if m.Platform.Given {
		level += m.Input("t", m.Platform.Thickness)
	}
	var under []int // the soil that the platform takes the place of
	for _, s := range m.profile.Between(0, m.depth) {
		idle := m.idleSoil(s.Soil)
		m.region(rectangle(0, right, -s.Bottom, -s.Top), idle)
		if split := min(max(level, -s.Bottom), -s.Top); split > -s.Bottom+1e-4 {
			under = append(under, m.region(rectangle(0, half, -s.Bottom, split), idle))
		}
		if split := max(level, -s.Bottom); split < -s.Top-1e-4 {
			start.Remove.Regions = append(start.Remove.Regions, m.region(rectangle(0, half, split, -s.Top), idle))
		}
	}
	slab := m.line(point(0, level), point(half, level))
	if m.Platform.Given {
		m.platform(half, level, under, start)
	}
	if !m.Platform.Given || m.foundation.confined {
		start.Add.Rigids = []int{add(&m.problem.Rigids, fem.Rigid{Line: slab, Rough: true})}
	} else {
		m.Assumed("the slab is flexible")
	}
	if level < 0 && right > half {
		start.Add.Supports = []int{m.shore(half, 0, -level)}
	}
	m.keepDry(start.Remove.Regions, half)
	return slab
}

// idleSoil adds a soil that only weighs. It must yield in a search for failure, or it would hold the ground down like a membrane.
func (m improvement) idleSoil(soil *model.Soil) int {
	m.Assumed("the soil above the piers' heads has weight, but next to no stiffness")
	elastic, weight := material.NewElastic(idleModulus, 0), m.Input(ground.Of("gamma", soil), soil.UnitWeight)
	if !m.options.Safety.Asked() && !m.options.Collapse.Asked() || !m.canFail() {
		return m.solid(soil.Name, elastic, weight)
	}
	index := m.solid(soil.Name, material.NewMohrCoulomb(elastic, material.Strength{Cohesion: idleStrength}), weight)
	m.problem.Soils[index].K0 = 1
	return index
}

func (m improvement) platform(half, level float64, under []int, start *fem.Stage) {
	elastic := material.NewElastic(m.InputOr("Eplatform", m.options.PlatformE, platformModulus, ""), platformPoisson)
	fill := add(&m.problem.Soils, fem.Soil{Name: "platform", Model: elastic, UnitWeight: m.Input("gammaPlatform", m.Platform.UnitWeight)})
	m.Assumed("the platform is elastic, with a Poisson's ratio of %g; arching checks its thickness", platformPoisson)
	for _, region := range under {
		start.Replace = append(start.Replace, fem.Replacement{Region: region, Soil: fill})
	}
	if level > 1e-4 {
		start.Add.Regions = []int{m.region(rectangle(0, half, 0, level), fill)}
		m.problem.Initial.Absent = start.Add.Regions
	}
}

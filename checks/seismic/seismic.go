// Package seismic finds the forces of an earthquake, the period of the ground and the rocking of a footing.
package seismic

import (
	"slices"
	"strconv"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/quake"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/loading"
)

// Checks lists the seismic checks, in the order in which they run.
var Checks = []*checks.Check{forces, sitePeriod, rocking}

var kinds = []string{"footing", "pileGroup", "aggregatePiers", "bridgePier"}

func shaken(p *checks.Pass) bool { return p.Structure.Base().Seismic != nil }

// requireSeismic makes the result an error, and returns false, if the structure has no seismic.
func requireSeismic(c *checks.Calc) bool {
	if !shaken(c.Pass) {
		c.Errorf(c.Options, "the check %s needs seismic on the structure, with its Q and levels", c.Options.ID)
	}
	return shaken(c.Pass)
}

var forces = &checks.Check{
	ID:      "seismic-forces",
	Kinds:   kinds,
	Doc:     "The static method, Fi = (a/Q') Wi hi ΣW/ΣWh. Its base shear and overturning moment form the combination `seismic`, across and along.",
	Source:  "NTC Seismic Design 2004, as given by Meneses de Anda (2017)",
	When:    shaken,
	WhenDoc: "with `seismic`",
	Run:     func(p *checks.Pass) { p.Result(checks.Case{}, reportForces) },
}

func reportForces(c *checks.Calc) {
	if !requireSeismic(c) {
		return
	}
	seismic, f := c.Structure.Base().Seismic, quake.Static(c)
	c.At(seismic)
	c.Value("baseShear", f.BaseShear, model.Force)
	c.Value("overturningMoment", f.Overturning, model.Moment)
	c.Value("coefficient", f.Coefficient, model.Dimensionless)
	c.InputOr("orthogonal", seismic.Orthogonal, 0, "each direction acts alone")
	if c.Design.Code.NTC() && !seismic.Orthogonal.Given {
		c.Warnf(seismic.Orthogonal, "it is not given, so each direction is checked alone; the NTC adds 0.3 of the other (unconfirmed)")
	}
	if floor := f.Spectrum.Ground(); f.Coefficient < floor*(1-1e-9) {
		c.Warnf(seismic, "a/Q' is %s, below the ground's own a0 of %s, which the NTC takes as the least (unconfirmed)",
			c.Show(f.Coefficient, model.Dimensionless), c.Show(floor, model.Dimensionless))
	}
	warnOfRange(c, seismic, f.Masses)
	if !sitePeriod.When(c.Pass) && !c.Structure.Base().Options(sitePeriod.ID).Given {
		c.Notef("the site's period and the rocking are left out, since not every soil has G or Vs")
	} else if _, isFooting := c.Structure.(*model.Footing); isFooting && !rocking.When(c.Pass) && !c.Structure.Base().Options(rocking.ID).Given {
		c.Notef("the rocking is left out, since it needs soil under the base, and nu in sand and gravel")
	}
	c.Table(storeys(f))
	c.Draw(func() checks.Figure { return f.Spectrum.Figure(f.Period) })
	c.Inform()
}

// storeys lists each level's force, and the shear just below it.
func storeys(f quake.Forces) checks.Table {
	table := checks.Table{Name: "levels", Columns: []checks.Column{
		{Name: "height", Unit: model.Length}, {Name: "weight", Unit: model.Force}, {Name: "force", Unit: model.Force}, {Name: "shear", Unit: model.Force},
	}}
	force := func(level quake.Level) float64 { return f.BaseShear * level.Weight * level.Height / f.First }
	for i, level := range f.Levels {
		shear := 0.0
		for _, other := range f.Levels {
			if other.Height >= level.Height {
				shear += force(other)
			}
		}
		table.Add(strconv.Itoa(i+1), level.Height, level.Weight, force(level), shear)
	}
	return table
}

// warnOfRange warns of a structure too tall for the method, and of levels that leave out much of its weight.
func warnOfRange(c *checks.Calc, seismic *model.Seismic, masses quake.Masses) {
	tallest := 30.0
	if seismic.Irregularity.Or(1) < 1 {
		tallest = 20
	}
	if c.Design.Project.Zone.Value == "I" {
		tallest += 10
	}
	if slices.ContainsFunc(masses.Levels, func(l quake.Level) bool { return l.Height > tallest }) {
		c.Warnf(seismic, "the static method holds for heights up to %s (unconfirmed)", c.Show(tallest, model.Length))
	}
	var base loading.Base
	var loads []*model.Load
	switch s := c.Structure.(type) {
	case *model.Footing:
		base.Area, loads = s.Area(), s.Loads
	case *model.PileGroup:
		base.Area, loads = s.Area(), s.Loads
	case *model.AggregatePiers:
		base.Area, loads = s.Area(), s.Loads
	}
	permanent := slices.DeleteFunc(slices.Clone(loads), func(l *model.Load) bool { return l.Action.Value != model.Permanent })
	if weight := loading.Total(base, permanent).Vertical; masses.Weight < 0.75*weight {
		c.Warnf(seismic, "the levels weigh %s, but the permanent loads %s; weight that is left out takes no seismic force",
			c.Show(masses.Weight, model.Force), c.Show(weight, model.Force))
	}
}

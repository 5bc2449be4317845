package concrete

import (
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/ssi"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/loading"
	"github.com/geocue/geocue/internal/raft"
)

// A demand is the sizes of the factored forces of one combination.
type demand struct {
	sagging, hogging, shear float64
	// draw adds the diagrams of a raft's beam, between two limits. It is nil for forces that are given.
	draw func(c *checks.Calc, force ssi.Force, title string, limits ...float64)
}

// eachDemand makes a result for each combination of the given forces, and of each raft beam of this section.
func eachDemand(p *checks.Pass, work func(*checks.Calc, section, demand)) {
	beam := p.Structure.(*model.GradeBeam)
	lasting := slices.DeleteFunc(slices.Clone(beam.Forces), func(f *model.BeamForces) bool { return f.Action.Value == model.Accidental })
	given := func(name string, forces []*model.BeamForces) {
		p.Result(checks.Case{Combination: name}, func(c *checks.Calc) { work(c, sectionOf(c), combine(c, forces, name != loading.Static)) })
	}
	if len(lasting) > 0 {
		given(loading.Static, lasting)
	}
	for _, forces := range beam.Forces {
		if forces.Action.Value == model.Accidental {
			given(forces.Name, append(slices.Clip(lasting), forces))
		}
	}
	rafts := beam.Rafts(p.Design)
	for _, f := range rafts {
		prefix := ""
		if len(rafts) > 1 {
			prefix = f.Name + "."
		}
		eachInRaft(p, f, prefix, work)
	}
}

// loadFactors records the factors on driving loads, and returns a function that records the one on permanent loads that help.
// Strength design cannot take the unit factors of allowable stress design, so there it borrows the NTC's.
func loadFactors(c *checks.Calc, accidental bool) (loading.Factors, func(*checks.Calc) float64) {
	code, own := &c.Design.Code, &c.Design.Project.LoadFactors
	if code.Factored.Value {
		return loading.Unfavourable(c, accidental), loading.Favourable
	}
	c.Assumed("%s has no load factors, so the beam takes those of NTC 2004", code.Name)
	favourable := func(c *checks.Calc) float64 {
		return c.Provision("FcFavourable", code.Concrete.Favourable, own.Favourable)
	}
	if accidental {
		factor := c.Provision("Fc", code.Concrete.Accidental, own.Accidental)
		return loading.Factors{Permanent: factor, Variable: factor, Accidental: factor}, favourable
	}
	return loading.Factors{
		Permanent: c.Provision("FcPermanent", code.Concrete.Load, own.Permanent), Variable: c.Provision("FcVariable", code.Concrete.Load, own.Variable),
	}, favourable
}

// combine records the greatest factored forces in each sense. A variable action that helps is left out,
// and an earthquake, which is the accidental action named seismic, acts both ways.
func combine(c *checks.Calc, all []*model.BeamForces, accidental bool) demand {
	driving, favourable := loadFactors(c, accidental)
	greatest := func(symbol, letter string, sense float64, unit model.Unit, pick func(*model.BeamForces) model.Quantity) float64 {
		reverses := func(f *model.BeamForces) bool {
			return f.Action.Value == model.Accidental && f.Name == model.SeismicName
		}
		if !slices.ContainsFunc(all, func(f *model.BeamForces) bool { return sense*pick(f).Value > 0 || reverses(f) && pick(f).Given }) {
			return 0
		}
		total, terms := 0.0, []string{}
		for _, forces := range all {
			factor, helps := driving.Of(&model.Load{Action: forces.Action}), sense*pick(forces).Value < 0
			switch {
			case !pick(forces).Given, helps && forces.Action.Value == model.Variable:
				continue
			case helps && reverses(forces):
				factor = -factor
			case helps && forces.Action.Value == model.Permanent:
				factor = favourable(c)
			}
			term := letter + "[" + forces.Name + "]"
			total += sense * factor * c.Input(term, pick(forces))
			terms = append(terms, c.Show(sense*factor, model.Dimensionless)+" * "+term)
		}
		return max(0, c.Step(symbol, strings.ReplaceAll(strings.Join(terms, " + "), "+ -", "- "), total, unit))
	}
	if c.Options.ID == "flexure" {
		moment := func(f *model.BeamForces) model.Quantity { return f.Moment }
		return demand{sagging: greatest("MuBottom", "M", 1, model.Moment, moment), hogging: greatest("MuTop", "M", -1, model.Moment, moment)}
	}
	force := func(f *model.BeamForces) model.Quantity { return f.Shear }
	return demand{shear: max(greatest("VuPositive", "V", 1, model.Force, force), greatest("VuNegative", "V", -1, model.Force, force))}
}

func eachInRaft(p *checks.Pass, f *model.Footing, prefix string, work func(*checks.Calc, section, demand)) {
	var r *ssi.Raft
	inputs := p.Draft(func(c *checks.Calc) { r = ssi.Read(c, f) })
	if r == nil {
		p.Result(checks.Case{Part: f.Name}, func(c *checks.Calc) { c.Adopt(inputs) })
		return
	}
	for _, solved := range r.Solve(p).Cases {
		for i, line := range f.Interaction.Beams {
			if line.Section != p.Structure {
				continue
			}
			// Given forces have no part, so a combination of the same name stays a result of its own.
			p.Result(checks.Case{Combination: solved.Name, Part: prefix + line.Name}, func(c *checks.Calc) {
				c.Adopt(inputs)
				c.At(line)
				if !slices.ContainsFunc(solved.States, func(s ssi.State) bool { return !s.Stands(c) }) {
					work(c, sectionOf(c), fromRaft(c, f, solved, i))
				}
			})
		}
	}
}

// fromRaft records a beam's greatest forces. The contact is not linear, so the service forces take the greatest factor among the loads.
func fromRaft(c *checks.Calc, f *model.Footing, solved ssi.Case, beam int) demand {
	driving, _ := loadFactors(c, solved.Accidental)
	var service demand
	var diagrams []raft.Diagram
	factor, torsion := 0.0, 0.0
	for _, state := range solved.States {
		diagram := state.Diagrams[beam]
		sagging, hogging, shear := diagram.Extremes()
		service = demand{sagging: max(service.sagging, sagging), hogging: max(service.hogging, hogging), shear: max(service.shear, shear)}
		diagrams, torsion = append(diagrams, diagram), max(torsion, diagram.Torsion)
		for _, load := range state.Loads {
			factor = max(factor, driving.Of(load))
		}
	}
	c.Step("factor", "the greatest among the loads", factor, model.Dimensionless)
	scaled := func(symbol, factored string, value float64, unit model.Unit) float64 {
		c.Step(symbol, "the greatest along the beam, from the interaction of "+f.Name, value, unit)
		return c.Step(factored, "factor * "+symbol, factor*value, unit)
	}
	var factored demand
	if c.Options.ID == "flexure" {
		factored.sagging, factored.hogging = scaled("Mbottom", "MuBottom", service.sagging, model.Moment), scaled("Mtop", "MuTop", service.hogging, model.Moment)
	} else if factored.shear = scaled("V", "VuGreatest", service.shear, model.Force); torsion > 0.1*max(service.sagging, service.hogging, 1) {
		c.Warnf(c.Structure, "a beam of this section carries a torsion of over a tenth of its moment, which is not checked")
	}
	factored.draw = func(c *checks.Calc, force ssi.Force, title string, limits ...float64) {
		c.Draw(func() checks.Figure { return envelope(force, title, diagrams, factor, limits) })
	}
	return factored
}

func envelope(force ssi.Force, title string, diagrams []raft.Diagram, factor float64, limits []float64) checks.Figure {
	figure, end := force.Figure(title), -diagrams[0].Sections[0].At
	for _, diagram := range diagrams {
		figure.Shapes = append(figure.Shapes, force.Curve("", diagram, factor))
	}
	for _, limit := range limits {
		figure.Shapes = append(figure.Shapes, checks.Shape{Role: checks.Limit, Points: []checks.Point{{-end, limit}, {end, limit}}})
	}
	return figure
}

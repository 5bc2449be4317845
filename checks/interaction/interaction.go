// Package interaction reports how a raft or box and its ground deform together.
package interaction

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/ssi"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/loading"
)

// Checks lists the checks of interaction.
var Checks = []*checks.Check{interaction}

var interaction = &checks.Check{
	ID:    "interaction",
	Kinds: []string{"footing"},
	Doc: "The matrix of the ground's settlements, solved with a rigid base or a grillage of grade beams, with no tension in the contact. " +
		"It gives the contact pressures, settlements, tilt, beam forces and springs under service loads.",
	Source:  "Zeevaert (1980), as given by Meneses de Anda (2017)",
	When:    func(p *checks.Pass) bool { return p.Structure.(*model.Footing).Interaction.Given },
	WhenDoc: "with `interaction`",
	Run: func(p *checks.Pass) {
		var r *ssi.Raft
		inputs := p.Draft(func(c *checks.Calc) { r = ssi.Read(c, p.Structure.(*model.Footing)) })
		if r == nil {
			p.Result(checks.Case{Combination: loading.Static}, func(c *checks.Calc) { c.Adopt(inputs) })
			return
		}
		analysis := r.Solve(p)
		for _, solved := range analysis.Cases {
			p.Result(checks.Case{Combination: solved.Name}, func(c *checks.Calc) {
				c.Adopt(inputs)
				c.AdoptSteps(inputs)
				report(c, r, solved)
				if !solved.Accidental && analysis.Springs != nil {
					exportSprings(c, r, analysis)
				}
			})
		}
	},
}

// report shows the alternative with the greatest pressure, and the beams' greatest forces in any.
func report(c *checks.Calc, r *ssi.Raft, solved ssi.Case) {
	if slices.ContainsFunc(solved.States, func(s ssi.State) bool { return !s.Stands(c) }) {
		return
	}
	if solved.Accidental && !r.Interaction.SubgradeModulus.Given {
		c.Notef("the accidental load acts on the settled ground, and adds only immediate settlement")
	}
	state, greatest := solved.States[0], 0.0
	for _, other := range solved.States {
		greatest = max(greatest, floats.Max(other.Settlements))
		if floats.Max(other.Reactions) > floats.Max(state.Reactions)*(1+1e-9) {
			state = other
		}
	}
	loading.Sum(c, loading.Base{Area: r.Area()}, state.Loads, loading.Service.Of)
	reportContact(c, r, state)
	reportBeams(c, r, solved.States)
	drawState(c, r, state)
	if limit := c.Options.Limit; limit.Given && !solved.Accidental {
		rise := -floats.Min(state.Settlements)
		c.Compare(max(greatest, rise), c.Input("limit", limit), model.Length)
	} else {
		c.Inform()
	}
}

func pressures(r *ssi.Raft, state ssi.State) []float64 {
	found := floats.ScaleTo(make([]float64, len(state.Reactions)), 1/r.Grid.CellArea(), state.Reactions)
	floats.AddConst(r.Water, found)
	return found
}

func reportContact(c *checks.Calc, r *ssi.Raft, state ssi.State) {
	settlements, pressure, count := state.Settlements, pressures(r, state), float64(len(state.Reactions))
	most := c.Found("maxSettlement", "the greatest among the cells", floats.Max(settlements), model.Length)
	c.Found("maxPressure", "the greatest among the cells", floats.Max(pressure), model.Stress)
	c.Found("minPressure", "the least among the cells", floats.Min(pressure), model.Stress)
	least := c.Found("minSettlement", "the least among the cells", floats.Min(settlements), model.Length)
	c.Found("settlement", "the mean of the cells", floats.Sum(settlements)/count, model.Length)
	c.Found("differential", "maxSettlement - minSettlement", most-least, model.Length)
	across, along := r.Grid.Slopes(settlements)
	level := func(symbol string, slope float64) float64 {
		if math.Abs(slope) < 1e-10 { // rounding
			slope = 0
		}
		return c.Found(symbol, "the slope of the plane that best fits the settlements", slope, model.Dimensionless)
	}
	c.Found("tilt", "sqrt(tiltAcross^2 + tiltAlong^2)", math.Hypot(level("tiltAcross", across), level("tiltAlong", along)), model.Dimensionless)
	c.Found("contact", "the share of the cells that bear on the ground", 1-float64(state.Lifted)/count, model.Dimensionless)
	if state.Lifted > 0 {
		c.Warnf(r.Interaction, "part of the base lifts off the ground under %s", c.Case().Combination)
	}
}

func reportBeams(c *checks.Calc, r *ssi.Raft, states []ssi.State) {
	if len(r.Interaction.Beams) == 0 {
		return
	}
	table := checks.Table{Name: "beams", Columns: []checks.Column{
		{Name: "sagging", Unit: model.Moment}, {Name: "hogging", Unit: model.Moment}, {Name: "shear", Unit: model.Force}, {Name: "torsion", Unit: model.Moment},
	}}
	var moment, force float64
	for i, beam := range r.Interaction.Beams {
		var sagging, hogging, shear, torsion float64
		for _, state := range states {
			s, h, v := state.Diagrams[i].Extremes()
			sagging, hogging, shear, torsion = max(sagging, s), max(hogging, h), max(shear, v), max(torsion, state.Diagrams[i].Torsion)
		}
		table.Add(beam.Name, sagging, hogging, shear, torsion)
		moment, force = max(moment, sagging, hogging), max(force, shear)
		if beam.Section == nil {
			c.Notef("a beam that names no gradeBeam as its section is not checked for strength")
		}
	}
	c.Table(table)
	c.Found("maxMoment", "the greatest in any beam", moment, model.Moment)
	c.Found("maxShear", "the greatest in any beam", force, model.Force)
}

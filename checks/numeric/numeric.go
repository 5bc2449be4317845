// Package numeric builds finite element models from structures, runs them, and reports their results as checks.
//
// A builder for each kind turns a structure and one entry under its fem into a plan.
// The plan is solved once, or read from the cache, and each check then reads its outcome.
package numeric

import (
	"context"
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/fem"
)

// Checks lists the checks of finite element analyses.
var Checks = []*checks.Check{equilibrium, settlement, wallDeflection, wallMoment, strutLoad, pileLoad, safety, bearing}

var (
	everyKind = []string{"footing", "pileGroup", "aggregatePiers", "excavation", "slope", "section"}
	withWalls = []string{"excavation", "section"}
)

func analysed(p *checks.Pass) bool { return len(p.Structure.Base().Analyses) > 0 }

// Vet returns the errors that would keep a valid design's analyses from running. It meshes them, and solves nothing.
func Vet(ctx context.Context, design *model.Design) model.Diagnostics {
	rehearsal := &checks.Check{ID: equilibrium.ID, Kinds: everyKind, When: analysed, Run: func(p *checks.Pass) {
		for _, options := range p.Structure.Base().Analyses {
			made := newPlan(p, options)
			if !made.draft.Stopped() {
				problem, err := made.assemble()
				if err == nil {
					err = fem.Validate(problem)
				}
				if err != nil {
					made.refuse(err)
				}
			}
			p.Result(checks.Case{Method: options.Name}, func(c *checks.Calc) {
				c.Adopt(made.draft)
				c.Inform()
			})
		}
	}}
	if !design.Valid() || !slices.ContainsFunc(design.Structures, func(s model.Structure) bool { return len(s.Base().Analyses) > 0 }) {
		return design.Diagnostics
	}
	return checks.Run(ctx, design, []*checks.Check{rehearsal}, checks.Settings{}).Diagnostics
}

// A reading is one phase of an analysis, for a check to report on.
type reading struct {
	analysis
	phase
	pass  *checks.Pass
	state *fem.State // nil if the phase did not reach equilibrium
}

// eachPhase visits every phase of the analyses that a check has something to say about.
// An analysis that could not run is an error of the check, unless fem-equilibrium has said so.
func eachPhase(p *checks.Pass, wanted func(*plan) bool, visit func(reading)) {
	for _, options := range p.Structure.Base().Analyses {
		a := analyse(p, options)
		switch {
		case p.Context.Err() != nil:
		case a.draft.Stopped():
			if p.Options.Given || !reported(p, options) {
				p.Result(checks.Case{Method: options.Name}, func(c *checks.Calc) { c.Adopt(a.draft) })
			}
		case wanted(a.plan):
			for _, phase := range a.phases {
				visit(reading{a, phase, p, a.stateAfter(phase)})
			}
		}
	}
}

// eachState visits the phases that reach equilibrium. The first that does not gives a
// result with no numbers, unless fem-equilibrium has said so and the design does not name the check.
func eachState(p *checks.Pass, wanted func(*plan) bool, visit func(reading)) {
	eachPhase(p, wanted, func(r reading) {
		if r.state != nil {
			visit(r)
		} else if r.stopIn(r.phase) != nil && (p.Options.Given || !reported(p, r.options)) {
			r.result("", r.unreached)
		}
	})
}

// reported says whether fem-equilibrium has a result for an analysis.
func reported(p *checks.Pass, options *model.Analysis) bool {
	return slices.ContainsFunc(p.Earlier(), func(r checks.Result) bool { return r.Check == "fem-equilibrium" && r.Method == options.Name })
}

// result records one result of the phase, which rests on every assumption of the model.
func (r reading) result(part string, work func(*checks.Calc)) {
	r.pass.Result(checks.Case{Method: r.options.Name, Stage: r.name, Part: part}, func(c *checks.Calc) {
		c.At(r.at)
		c.Adopt(r.draft)
		work(c)
	})
}

// unreached gives the verdict on a phase with no equilibrium: a collapse fails, and anything else is an error.
func (r reading) unreached(c *checks.Calc) {
	where, stage := r.stop()
	here, percent := where.first == r.first, min(100*stage.Reached, 99)
	switch {
	case stage.Outcome != fem.Collapsed && here:
		c.Errorf(where.at, "the analysis %s does not converge beyond %.0f %% of the load, and no mechanism has formed; try another mesh, or a little cohesion in cohesionless soil",
			r.options.Name, percent)
		return
	case stage.Outcome != fem.Collapsed:
		c.Errorf(r.options, "the stages after %s were not reached", where.name)
		return
	case !here:
		c.Fail("not reached: the ground collapses in %s", where.name)
		return
	case stage == &r.Initial:
		c.Fail("the ground collapses at %.0f %% of its own weight", percent)
	case stage == &r.Stages[r.last] && r.problem.Stages[r.last].Duration > 0:
		c.Fail("the ground collapses at %.0f %% of the wait", percent)
	default:
		c.Fail("the ground collapses at %.0f %% of the stage's load", percent)
	}
	c.Value("reached", stage.Reached, model.Dimensionless)
}

// beside returns the governing hand result of a check in this stage and part, or in none.
func (r reading) beside(check, part string) (found checks.Result, ok bool) {
	for _, hand := range r.pass.Earlier() {
		sameStage := hand.Stage == r.name || hand.Stage == "" && r.last == len(r.Stages)-1
		static := hand.Combination == "" || hand.Combination == "static"
		if hand.Check == check && sameStage && static && hand.Part == part && !hand.Compared && hand.Status != checks.Error && (!ok || hand.Worse(found)) {
			found, ok = hand, true
		}
	}
	return found, ok
}

// showHand sets a hand method's answer to the same question beside the analysis's.
func showHand(c *checks.Calc, hand checks.Result, value float64, unit model.Unit) {
	name := hand.Check
	if hand.Method != "" {
		name += " by " + hand.Method
	}
	c.Say("%s gives %s", name, c.Show(c.Value("hand", value, unit), unit))
}

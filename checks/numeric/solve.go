package numeric

import (
	"bytes"
	"encoding/gob"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/fem"
	"github.com/geocue/geocue/internal/material"
	"github.com/geocue/geocue/internal/mesh"
	"github.com/geocue/geocue/internal/textfile"
)

// An analysis is a plan and its outcome, which is nil if the plan's draft has an error.
type analysis struct {
	*plan
	*outcome
}

// An outcome is what the cache keeps.
type outcome struct {
	fem.Result
	// Shortfall is the safety factor of a slope that cannot stand.
	Shortfall *fem.Limit
}

// analyse runs an analysis, once for all the checks of a structure.
func analyse(p *checks.Pass, options *model.Analysis) analysis {
	return checks.Shared(p, options, func() analysis {
		a := analysis{plan: newPlan(p, options)}
		if a.draft.Stopped() {
			return a
		}
		var err error
		if a.outcome, err = a.cachedOutcome(p); err != nil {
			a.refuse(err)
		} else if err = a.export(p); err != nil {
			a.draft.Errorf(options, "its stages could not be written: %v", err)
		}
		return a
	})
}

func (p *plan) cachedOutcome(pass *checks.Pass) (*outcome, error) {
	cache := pass.Settings.Cache
	if cache == nil {
		return p.solve(pass)
	}
	key := p.key()
	if stored, found := cache.Get(key); found {
		var kept outcome
		if gob.NewDecoder(bytes.NewReader(stored)).Decode(&kept) == nil && len(kept.Stages) == len(p.problem.Stages) {
			return &kept, nil
		}
	}
	made, err := p.solve(pass)
	var encoded bytes.Buffer
	if err == nil && gob.NewEncoder(&encoded).Encode(made) == nil {
		cache.Put(key, encoded.Bytes())
	}
	return made, err
}

func (p *plan) solve(pass *checks.Pass) (*outcome, error) {
	problem, err := p.assemble()
	if err != nil {
		return nil, err
	}
	options := fem.Options{Progress: func(at fem.Progress) {
		done := min(at.Value, 1)
		if at.Phase == fem.PhaseSafety || at.Phase == fem.PhaseCollapse {
			done = 1
		}
		work := strings.Join(slices.DeleteFunc([]string{p.options.Name, at.Name, string(at.Phase)}, func(s string) bool { return s == "" }), ", ")
		pass.Progress((float64(at.Stage+1)+done)/float64(len(problem.Stages)+2), "%s", work)
	}}
	result, err := fem.Run(pass.Context, problem, options)
	if err != nil {
		return nil, err
	}
	made := &outcome{Result: *result}
	if last := len(problem.Stages) - 1; p.searchesBelowOne && problem.Stages[last].Safety && result.Stages[last].Outcome != fem.Equilibrium {
		if result, err = fem.Run(pass.Context, strengthened(problem), options); err != nil {
			return nil, err
		}
		if made.Shortfall = result.Stages[last].Safety; made.Shortfall != nil {
			made.Shortfall.Factor /= strengthening
		}
	}
	return made, nil
}

// strengthening lets a slope that cannot stand be built, so that its strength can then be reduced.
const strengthening = 3

func strengthened(problem *fem.Problem) *fem.Problem {
	stronger := func(m material.Material) material.Material {
		state := m.Initial(material.Vector{-100, -100, -100}, material.Past{})
		return m.Weakened(&state, 1.0/strengthening)
	}
	made := *problem
	made.Soils = slices.Clone(problem.Soils)
	for i, soil := range problem.Soils {
		if made.Soils[i].Model = stronger(soil.Model); soil.ModelAt != nil {
			made.Soils[i].ModelAt = func(at fem.Point) material.Material { return stronger(soil.ModelAt(at)) }
		}
	}
	return &made
}

// refuse puts an error of the mesher or the engine at the field that caused it.
func (p *plan) refuse(err error) {
	var at model.Located
	if fault, ok := errors.AsType[*fem.InputError](err); ok {
		at = p.blame[part{fault.Kind, fault.Index}]
	} else if fault, ok := errors.AsType[*mesh.PolygonError](err); ok {
		at = p.blame[part{fem.KindRegion, fault.Region}]
	} else if _, ok := errors.AsType[*mesh.TooLargeError](err); ok {
		at, err = p.options.Mesh, fmt.Errorf("%w; choose a coarser one", err)
	}
	if at == nil {
		at = p.options
	}
	p.draft.Errorf(at, "%v", err)
}

// export writes each stage that holds, and each mechanism, for ParaView.
func (a analysis) export(p *checks.Pass) error {
	if p.Settings.Export == nil {
		return nil
	}
	var err error
	write := func(number int, name string, state *fem.State) {
		if state == nil || state.Field == nil || err != nil {
			return
		}
		title := fmt.Sprintf("%s-%s-%02d", p.Structure.Base().Name, a.options.Name, number)
		if name = strings.Trim(name, "-"); name != "" {
			title += "-" + name
		}
		var content bytes.Buffer
		if err = fem.WriteVTK(&content, title, state); err == nil {
			err = p.Settings.Export(textfile.Name(title)+".vtk", content.Bytes())
		}
	}
	write(0, "initial", a.Initial.State)
	for i, phase := range a.phases {
		end := &a.Stages[phase.last]
		write(i+1, phase.name, end.State)
		if stop := a.stopIn(phase); stop != nil {
			write(i+1, phase.name+"-mechanism", &fem.State{Field: stop.Mechanism})
		}
		if end.Safety != nil {
			write(i+1, phase.name+"-safety", &fem.State{Field: end.Safety.Mechanism})
		}
		if end.Collapse != nil {
			write(i+1, phase.name+"-collapse", &fem.State{Field: end.Collapse.Mechanism})
		}
	}
	return err
}

// stopIn returns the engine's stage at which the analysis stopped, if that is within a phase.
func (a analysis) stopIn(p phase) *fem.StageResult {
	if p.first == 0 && a.Initial.Outcome != fem.Equilibrium {
		return &a.Initial
	}
	for i := p.first; i <= p.last; i++ {
		if o := a.Stages[i].Outcome; o == fem.Collapsed || o == fem.NotConverged {
			return &a.Stages[i]
		}
	}
	return nil
}

// stop returns the phase in which the analysis stopped, and the engine's stage.
func (a analysis) stop() (phase, *fem.StageResult) {
	for _, p := range a.phases {
		if stage := a.stopIn(p); stage != nil {
			return p, stage
		}
	}
	return phase{}, nil
}

// stateAfter returns the end of a phase, or nil if it was not reached.
func (a analysis) stateAfter(p phase) *fem.State { return a.Stages[p.last].State }

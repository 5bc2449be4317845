package ssi

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/quake"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
	"github.com/geocue/geocue/internal/loading"
	"github.com/geocue/geocue/internal/raft"
)

// A State is the raft under one set of service loads. Its reactions leave out the water's push.
type State struct {
	raft.Solution
	Loads    []*model.Load
	Diagrams []raft.Diagram // one for each beam
	Err      error          // raft.ErrOverturns is a failure; any other, an error
}

// A Case is a combination, with a state for each of its alternatives.
type Case struct {
	Name       string
	Accidental bool
	States     []State
}

// An Analysis is the raft under every combination; static comes first.
type Analysis struct {
	Cases []Case
	// Springs is each cell's total reaction over its settlement, under static. It is nil if that has no solution.
	Springs []float64
	// Rises says that a cell in contact does not settle, so that the springs come from the settlement under the gross pressure.
	Rises bool
}

// Solve returns the analysis, which the footing and its grade beams share.
func (r *Raft) Solve(p *checks.Pass) *Analysis {
	type key struct{ *model.Footing }
	return checks.SharedByDesign(p, key{r.Footing}, func() *Analysis {
		onFooting := *p
		onFooting.Structure = r.Footing
		return r.solve(p.Context, quake.Combinations(&onFooting, r.Loads))
	})
}

// A term is the ground over one length of time: it settles by its flexibility times the reactions, plus a shift.
type term struct {
	flexibility raft.Flexibility
	shift       []float64
	contact     *raft.Contact
	err         error
}

// terms returns the ground under lasting loads, and the flexibility that a passing load meets.
func (r *Raft) terms() (long term, short raft.Flexibility) {
	if modulus := r.Interaction.SubgradeModulus; modulus.Given {
		springs := raft.Winkler(r.Grid, modulus.Value)
		return term{flexibility: springs, shift: springs.Settle(r.Grid.Uniform(r.Water))}, springs
	}
	short = immediate(r.Grid, r.elastics)
	cohesive := ground.Cohesive(r.Profile, r.Depth.Value, r.Profile.Bottom())
	long.flexibility = short.Plus(Compression(r.Footing, r.Grid, r.spread, cohesive, func(sub model.Slice) float64 { return r.secants[sub] }))
	long.shift = long.flexibility.Settle(r.Grid.Uniform(r.Water - r.overburden))
	if r.recompression {
		floats.Add(long.shift, short.Settle(r.Grid.Uniform(r.overburden)))
	}
	return long, short
}

func (r *Raft) solve(ctx context.Context, combinations []loading.Combination) *Analysis {
	long, flexibility := r.terms()
	var grillage *raft.Grillage
	if len(r.beams) > 0 {
		grillage, long.err = raft.NewGrillage(ctx, r.Grid, r.beams)
	}
	analysis := &Analysis{Cases: []Case{r.solveCase(ctx, combinations[0], &long, grillage)}}
	static := analysis.Cases[0].States[0]
	short := term{flexibility: flexibility, err: static.Err}
	if static.Err == nil {
		analysis.Springs, analysis.Rises = r.springs(static.Solution, long.flexibility)
		// A passing load starts from the settled ground.
		short.shift = long.flexibility.Settle(static.Reactions)
		floats.Add(short.shift, long.shift)
		floats.Sub(short.shift, flexibility.Settle(static.Reactions))
	}
	for _, combination := range combinations[1:] {
		analysis.Cases = append(analysis.Cases, r.solveCase(ctx, combination, &short, grillage))
	}
	return analysis
}

func (r *Raft) solveCase(ctx context.Context, combination loading.Combination, t *term, grillage *raft.Grillage) Case {
	if t.contact == nil && t.err == nil {
		t.contact, t.err = raft.NewContact(t.flexibility, grillage)
	}
	solved := Case{Name: combination.Name, Accidental: combination.Accidental}
	for _, loads := range combination.Alternatives {
		state, placed := State{Loads: loads, Err: t.err}, r.place(loads)
		if state.Err == nil {
			state.Solution, state.Err = t.contact.Solve(ctx, placed, t.shift)
		}
		if state.Err == nil && grillage != nil {
			state.Diagrams = grillage.Diagrams(placed, state.Reactions)
		}
		solved.States = append(solved.States, state)
	}
	return solved
}

// springs returns the constants with which a structural program finds the same reactions under the gross loads.
func (r *Raft) springs(s raft.Solution, flexibility raft.Flexibility) (springs []float64, rises bool) {
	springs, settlements := r.Grid.Uniform(r.Water), s.Settlements
	floats.Add(springs, s.Reactions)
	for i, force := range springs {
		rises = rises || force > 0 && settlements[i] <= 0
	}
	if rises {
		settlements = flexibility.Settle(springs)
	}
	for i, force := range springs {
		if springs[i] = 0; settlements[i] > 0 {
			springs[i] = force / settlements[i]
		}
	}
	return springs, rises
}

// place puts loads on the raft, less the water's push. The columns take their own parts, and the moments as pushes and pulls.
// The rest is a pressure, which makes the resultant exactly that of the loads.
func (r *Raft) place(loads []*model.Load) raft.Loads {
	rest := loading.Total(loading.Base{Area: r.Area()}, loads)
	points := make([]raft.Point, len(r.Interaction.Columns))
	add := func(i int, force float64) {
		points[i].Force += force
		rest.Vertical, rest.MomentAcross, rest.MomentAlong = rest.Vertical-force, rest.MomentAcross-force*points[i].X, rest.MomentAlong-force*points[i].Y
	}
	var across, along []float64
	for i, column := range r.Interaction.Columns {
		points[i].X, points[i].Y = column.Across.Value, column.Along.Value
		across, along = append(across, points[i].X), append(along, points[i].Y)
		for _, load := range loads {
			add(i, column.Carries(load))
		}
	}
	for i, force := range couple(across, rest.MomentAcross, r.Grid.DX) {
		add(i, force)
	}
	for i, force := range couple(along, rest.MomentAlong, r.Grid.DY) {
		add(i, force)
	}
	cells := r.Grid.Uniform(rest.Vertical/r.Area() - r.Water)
	xx, yy := r.Grid.SquaredArms()
	for i, cell := range r.Grid.Cells {
		cells[i] += rest.MomentAcross*cell.X/xx + rest.MomentAlong*cell.Y/yy
	}
	return raft.Loads{Cells: cells, Points: points}
}

// couple returns forces, linear in the places, with no sum and a given moment; or none if the places lie within the least spread.
func couple(places []float64, moment, least float64) []float64 {
	if len(places) == 0 || slices.Max(places)-slices.Min(places) < least {
		return nil
	}
	arms := slices.Clone(places)
	floats.AddConst(-floats.Sum(places)/float64(len(places)), arms)
	floats.Scale(moment/floats.Dot(arms, arms), arms)
	return arms
}

package checks

import "slices"

// Draft starts a calculation that is no result of its own, but that several results start from.
func (p *Pass) Draft(work func(*Calc)) *Calc {
	draft := p.newCalc(Case{})
	draft.protect(work)
	return draft
}

// Adopt takes over the notes, warnings and errors of a draft.
func (c *Calc) Adopt(draft *Calc) {
	for _, note := range draft.result.Notes {
		c.note(note.Kind, note.Text)
	}
	c.errors = slices.Concat(c.errors, draft.errors)
	c.diagnostics = slices.Concat(c.diagnostics, draft.diagnostics)
}

// AdoptSteps takes over the steps of a draft.
func (c *Calc) AdoptSteps(draft *Calc) {
	c.result.Steps = slices.Concat(c.result.Steps, draft.result.Steps)
}

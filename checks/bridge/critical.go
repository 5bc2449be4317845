package bridge

import (
	"math"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

var criticalScour = &checks.Check{
	ID: "critical-scour", Kinds: piers,
	Doc: "The least scour at which drift, overturning, sliding or bearing fails, or the embedment ends, whatever the stages. " +
		"The flood's total scour must not pass it.",
	Source: "a search, to 1 mm, over the pier's other checks",
	Run:    func(p *checks.Pass) { p.Result(checks.Case{}, firstFailure) },
}

func firstFailure(c *checks.Calc) {
	pier := pierOf(c.Pass)
	base := c.Input("Df", pier.Footing.Depth)
	trial := newTrial(c)
	depth, failing := base, []string{embedment.ID}
	for _, check := range []*checks.Check{drift, overturning, sliding, bearing, bearingBelow} {
		if check.When != nil && !check.When(c.Pass) {
			continue
		}
		if pier.Options(check.ID).Waive.Given {
			c.Notef("%s is waived, and left out of the search", check.ID)
			continue
		}
		at, fails := leastFailing(depth, func(scour float64) bool { return trial.fails(check, scour) })
		if fails && at < depth {
			depth, failing = at, nil
		}
		if fails {
			failing = append(failing, check.ID)
		}
	}
	if c.Stopped() {
		return
	}
	c.Found("depth", "the least scour at which a check fails", depth, model.Length)
	if depth == 0 {
		c.Fail("the pier fails before any scour, on %s", strings.Join(failing, " and "))
		return
	}
	c.Say("the pier first fails at %s of scour, on %s", c.Show(depth, model.Length), strings.Join(failing, " and "))
	if pier.Checks.LocalScour.Waive.Given {
		c.Notef("local-scour is waived, so the flood's scour is not set against this depth")
		c.Inform()
		return
	}
	flood := lowered(c, generalID, contractionID, localID)
	c.Compare(c.Step("total", strings.Join(flood.symbols, " + "), flood.depth, model.Length), depth, model.Length)
}

// leastFailing returns the least scour, up to a limit, that fails. It steps down first, since
// a layered bed need not weaken steadily, and then bisects. It errs on the safe side.
func leastFailing(limit float64, fails func(scour float64) bool) (float64, bool) {
	const steps, precision = 4, 0.001
	if atOnce := fails(0); atOnce || limit == 0 {
		return 0, atOnce
	}
	for i := range steps {
		safe, unsafe := limit*float64(i)/steps, limit*float64(i+1)/steps
		if !fails(unsafe) {
			continue
		}
		for unsafe-safe > precision {
			if middle := (safe + unsafe) / 2; fails(middle) {
				unsafe = middle
			} else {
				safe = middle
			}
		}
		return safe, true
	}
	return math.NaN(), false
}

// A trial is a copy of the design with the pier alone, at one stage, whose results are kept apart from the design's.
type trial struct {
	c      *checks.Calc
	design model.Design
	pier   model.BridgePier
}

func newTrial(c *checks.Calc) *trial {
	t := &trial{c, *c.Design, *pierOf(c.Pass)}
	t.design.Structures, t.design.Diagnostics = []model.Structure{&t.pier}, nil
	return t
}

// fails runs one check at a depth of scour.
func (t *trial) fails(check *checks.Check, scour float64) bool {
	c := t.c
	if c.Stopped() {
		return true
	}
	t.pier.Stages = []model.ScourStage{{Scour: worked(scour, model.Length)}}
	outcome := checks.Run(c.Context, &t.design, []*checks.Check{check}, checks.Settings{Units: c.Settings.Units})
	if outcome.Status == checks.Error {
		reason := ""
		if i := slices.IndexFunc(outcome.Results, func(r checks.Result) bool { return r.Status == checks.Error }); i >= 0 {
			reason = ": " + outcome.Results[i].Message
		}
		c.Errorf(c.Options, "%s could not run at %s of scour%s", check.ID, c.Show(scour, model.Length), reason)
	}
	return outcome.Status != checks.Passed
}

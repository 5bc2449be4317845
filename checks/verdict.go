package checks

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/geocue/geocue/eval/model"
)

// Compare gives the verdict that demand must not exceed capacity.
// Both are magnitudes: a demand below zero counts as none, and a capacity of zero or less carries none.
func (c *Calc) Compare(demand, capacity float64, unit model.Unit) {
	if !c.finite("the demand", demand) || !c.finite("the capacity", capacity) {
		return
	}
	c.result.Demand, c.result.Capacity = &Measure{demand, unit}, &Measure{capacity, unit}
	c.decide(demand <= capacity && capacity >= 0)
	if capacity > 0 {
		c.result.Utilization = bounded(max(0, demand) / capacity)
	}
}

// Safety gives the verdict that a safety factor must reach the required one. It may be +Inf, if nothing drives the failure.
func (c *Calc) Safety(found, required float64) {
	if !c.finite("the required safety factor", required) || (!math.IsInf(found, 1) && !c.finite("the safety factor", found)) {
		return
	}
	c.result.SafetyFactor, c.result.RequiredSafetyFactor = bounded(found), &required
	c.decide(found >= required)
	if found > 0 {
		c.result.Utilization = bounded(required / found)
	}
}

// Ratio is Safety for a resistance over what drives the failure, both of which the result keeps as values.
func (c *Calc) Ratio(resisting, driving, required float64, unit model.Unit) {
	c.Value("resisting", resisting, unit)
	c.Value("driving", driving, unit)
	switch {
	case driving > 0 || c.Stopped():
		c.Safety(c.Step("FS", "resisting / driving", resisting/driving, model.Dimensionless), required)
	case resisting < 0:
		c.Fail("there is no resistance")
	default:
		c.Say("nothing drives this failure")
		c.Safety(math.Inf(1), required)
	}
}

// Unlimited reports a demand that has no limit to meet: the result is info, with a warning at the missing limit.
func (c *Calc) Unlimited(demand float64, unit model.Unit, limit model.Located) {
	if c.finite("the demand", demand) {
		c.result.Demand = &Measure{demand, unit}
		c.Warnf(limit, "it is not given, so %s is shown but not checked", c.check.ID)
		c.Inform()
	}
}

// Partial reports a demand that is only a part of what its limit applies to, and so proves nothing: the result is info.
func (c *Calc) Partial(demand float64, unit model.Unit) {
	if c.finite("the demand", demand) {
		c.result.Demand = &Measure{demand, unit}
		c.Inform()
	}
}

// Fail gives a failure that no ratio expresses, or adds one to a verdict. No later verdict undoes it.
func (c *Calc) Fail(format string, args ...any) {
	c.Say(format, args...)
	c.decide(false)
}

// Holds gives a pass that no ratio expresses.
func (c *Calc) Holds(format string, args ...any) {
	c.Say(format, args...)
	c.decide(true)
}

// Inform ends a result that has nothing to pass. The table shows its message, or else its first values.
func (c *Calc) Inform() {
	if c.result.Status == "" {
		c.result.Status = Info
	}
}

// Say adds to the result's message, which the table shows.
func (c *Calc) Say(format string, args ...any) {
	if c.result.Message != "" {
		c.result.Message += "; "
	}
	c.result.Message += fmt.Sprintf(format, args...)
}

// NotApplicable leaves the result out with a note, because its method does not hold here.
// Unless another chosen method covers the same case, that is an error.
func (c *Calc) NotApplicable(format string, args ...any) { c.leftOut = fmt.Sprintf(format, args...) }

// NotNeeded leaves the result out with a note, because its failure cannot happen here or another check covers it.
func (c *Calc) NotNeeded(format string, args ...any) {
	c.leftOut, c.covered = fmt.Sprintf(format, args...), true
}

func (c *Calc) decide(passes bool) {
	if !passes {
		c.result.Status = Failed
	} else if c.result.Status != Failed {
		c.result.Status = Passed
	}
}

func bounded(value float64) *float64 {
	if math.IsInf(value, 0) {
		return nil
	}
	return &value
}

// Worst works through several alternatives, such as directions or piles, and keeps the one that governs.
// Each starts from the record so far. One whose method does not apply governs over any that passes.
func (c *Calc) Worst(count int, work func(i int, c *Calc)) {
	if count == 1 {
		work(0, c)
		return
	}
	// Each trial writes its steps over those of the one before, so the worst one's are set aside.
	var worst *Calc
	aside, shared := spareSteps.Get().(*[]Step), len(c.result.Steps)
	defer spareSteps.Put(aside)
	for i := range count {
		trial := c.fork()
		work(i, trial)
		if worst == nil || trial.governs(worst) {
			worst, *aside = trial, append((*aside)[:0], trial.result.Steps[shared:]...)
		}
	}
	if worst != nil {
		worst.result.Steps = append(worst.result.Steps[:shared], *aside...)
		*c = *worst
	}
}

func (c *Calc) governs(other *Calc) bool {
	if mine, theirs := c.concern(), other.concern(); mine != theirs {
		return mine > theirs
	}
	return c.result.Worse(other.result)
}

// concern ranks a calculation before its utilization does.
func (c *Calc) concern() int {
	switch {
	case c.Stopped(), c.leftOut == "" && c.result.Status == "":
		return 4
	case c.leftOut == "" && c.result.Status == Failed:
		return 3
	case c.leftOut != "" && !c.covered:
		return 2
	case c.leftOut == "":
		return 1
	}
	return 0
}

func (c *Calc) fork() *Calc {
	trial := *c
	r := &trial.result
	r.Notes, r.Tables, r.Figures = slices.Clip(r.Notes), slices.Clip(r.Tables), slices.Clip(r.Figures)
	r.Values, r.Defaults = slices.Clone(r.Values), slices.Clip(r.Defaults)
	trial.errors, trial.diagnostics = slices.Clip(c.errors), slices.Clip(c.diagnostics)
	return &trial
}

func (c *Calc) protect(work func(*Calc)) {
	defer func() {
		if cause := recover(); cause != nil && !c.Stopped() {
			c.Errorf(c.Options, "a fault in geocue stopped this check: %v", cause)
		}
	}()
	work(c)
}

// finish settles the status: errors first, then comparisons and waivers.
func (c *Calc) finish() Result {
	if c.result.Status == "" && c.leftOut == "" && !c.Stopped() {
		c.Errorf(c.Options, "a fault in geocue: the check gave no verdict")
	}
	r := c.result
	r.Compared = c.Compared(r.Method)
	switch {
	case c.Stopped():
		r.Status, r.Message = Error, strings.Join(c.errors, "; ")
		r.Demand, r.Capacity, r.SafetyFactor, r.RequiredSafetyFactor, r.Utilization = nil, nil, nil, nil, nil
		r.Values, r.Tables, r.Figures = nil, nil, nil
	case c.leftOut != "":
		return Result{Structure: r.Structure, Check: r.Check, Case: r.Case, Status: Info, Message: c.leftOut}
	case r.Compared:
		r.Status = Info
	case r.Status == Failed && c.Options.Waive.Given:
		r.Status, r.Waiver = Waived, c.Options.Waive.Value
	}
	c.run.diagnostics = append(c.run.diagnostics, c.diagnostics...)
	return r
}

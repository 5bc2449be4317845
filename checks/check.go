// Package checks runs checks on a design's structures and records how each number was found.
//
// A [Check] is one value. Its Run function gets a [Pass] over one structure and makes a [Result] for each
// stage, combination, method and part, by working through a [Calc]. Checks print nothing and know no CUE.
package checks

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/units"
)

// A Check tests one limit state of one or more kinds of structure.
type Check struct {
	ID      string
	Kinds   []string
	Doc     string // what it compares, in a sentence or two
	Source  string // where the rule comes from, for a check with no Methods
	Methods []Method

	// When says whether the check runs although the design does not name it. Nil means always.
	When    func(*Pass) bool
	WhenDoc string // the same in words, as in "with a horizontal load"

	// Slow marks a numerical analysis. These run last, and a watcher shows the others first.
	Slow bool
	// SlowWhen marks a check that is slow only when it draws on such an analysis. It may be nil.
	SlowWhen func(*Pass) bool

	Run func(*Pass)
}

// A Method is one way to make a check.
type Method struct {
	Name   string
	Doc    string // its formula or idea
	Source string // author and year
}

// WhenNamed is the When of a check that runs only if the design names it.
func WhenNamed(*Pass) bool { return false }

// A Pass is one check at work on one structure.
type Pass struct {
	Context   context.Context
	Design    *model.Design
	Structure model.Structure
	Options   *model.CheckOptions
	Settings  *Settings

	check      *Check
	run        *structureRun
	governing  []string
	slow       bool
	gaps       []gap
	left       bool      // a result was left out with a note
	designWide *sync.Map // what SharedByDesign keeps
}

// A gap is a governing method that did not apply.
type gap struct {
	at     Case
	reason string
}

// Methods returns the methods to run: the design's, or else the defaults; then those to compare.
func (p *Pass) Methods(defaults ...string) []string {
	var names []string
	add := func(chosen []model.Text) {
		for _, method := range chosen {
			if !slices.Contains(names, method.Value) {
				names = append(names, method.Value)
			}
		}
	}
	if add(p.Options.Method); len(names) == 0 {
		names = slices.Clone(defaults)
	}
	p.governing = slices.Clone(names)
	add(p.Options.Compare)
	return names
}

// Compared reports whether a method is only shown beside those that must pass.
func (p *Pass) Compared(method string) bool {
	return !slices.Contains(p.governing, method) && slices.ContainsFunc(p.Options.Compare, func(m model.Text) bool { return m.Value == method })
}

// Result works through one case and records its result, which it also returns.
// The work must end in a verdict; without one, or with a panic, the result is an error.
func (p *Pass) Result(at Case, work func(*Calc)) Result {
	calc := p.newCalc(at)
	calc.record(work)
	result := calc.finish()
	switch {
	case calc.leftOut == "" || result.Status == Error:
		p.run.add(p, result)
	default:
		p.left = true
		p.run.note(p, at, calc.leftOut)
		if !calc.covered && !p.Compared(at.Method) {
			p.gaps = append(p.gaps, gap{at, calc.leftOut})
		}
	}
	return result
}

// closeGaps makes an error of each failure that no method covered.
func (p *Pass) closeGaps(own []Result) {
	for _, gap := range p.gaps {
		covers := func(r Result) bool {
			return !r.Compared && r.Stage == gap.at.Stage && r.Combination == gap.at.Combination && (r.Part == gap.at.Part || gap.at.Part == "")
		}
		if !slices.ContainsFunc(own, covers) {
			p.Result(gap.at, func(c *Calc) {
				c.Errorf(p.Options, "no chosen method covers this failure: %s", gap.reason)
			})
		}
	}
	if len(own) == 0 && !p.left && p.Options.Given {
		p.Result(Case{}, func(c *Calc) { c.Errorf(p.Options, "the design names this check, but gives it nothing to check") })
	}
}

// Earlier returns this structure's results from the checks that stand before this one in the list.
func (p *Pass) Earlier() []Result { return p.run.results }

// Show writes a value in the display units, for a message.
func (p *Pass) Show(value float64, unit model.Unit) string {
	return units.System(p.Settings.Units).Format(value, string(unit))
}

// Progress tells whoever is waiting how far a slow check has come, from 0 to 1.
func (p *Pass) Progress(share float64, format string, args ...any) {
	if p.Settings.Progress != nil {
		p.Settings.Progress(p.Structure.Base().Name, fmt.Sprintf(format, args...), share)
	}
}

// Shared returns what compute returns, computing it only once for each key among the checks of one structure.
func Shared[K comparable, V any](p *Pass, key K, compute func() V) V {
	if value, done := p.run.shared[key]; done {
		return value.(V)
	}
	value := compute()
	p.run.shared[key] = value
	return value
}

// SharedByDesign is [Shared] among all the structures of a design, which run side by side. None may change the value.
func SharedByDesign[K comparable, V any](p *Pass, key K, compute func() V) V {
	once, _ := p.designWide.LoadOrStore(key, sync.OnceValue(compute))
	return once.(func() V)()
}

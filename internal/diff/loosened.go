package diff

import (
	"fmt"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/criteria"
	"github.com/geocue/geocue/internal/report"
)

// A Loosening is a change that asks less of a design, which can make it pass without making it safer.
type Loosening struct {
	Kind    LooseningKind `json:"kind"`
	Subject string        `json:"subject"` // STRUCTURE/CHECK, or a field's path
	Detail  string        `json:"detail"`
	Source  model.Pos     `json:"source,omitzero"` // in the working tree
}

// A LooseningKind is a way to ask less.
type LooseningKind string

// The kinds, gravest first.
const (
	CheckRemoved  LooseningKind = "check removed"
	CaseRemoved   LooseningKind = "case removed"
	LimitLoosened LooseningKind = "limit loosened"
	WaiverAdded   LooseningKind = "waiver added"
	BasisChanged  LooseningKind = "basis changed"
)

func loosenings(d *Design) []Loosening {
	found := removals(d.Results)
	if d.State == Changed {
		found = append(found, laxerCriteria(*d.Before, *d.After)...)
	}
	changes := d.Inputs
	if d.State == New || d.State == InvalidBase {
		changes = changedInputs(nil, d.After.Design.Inputs)
	}
	for _, change := range changes {
		switch input := change.either(); {
		case change.Before == nil && strings.HasSuffix(input.Path, ".waive"):
			found = append(found, Loosening{WaiverAdded, input.Path, input.Text, input.Pos})
		case change.Before != nil && slices.Contains([]string{"project.code", "project.zone", "project.group"}, input.Path):
			basis := Loosening{Kind: BasisChanged, Subject: input.Path, Detail: "from " + change.Before.Text + " to none"}
			if change.After != nil {
				basis.Detail, basis.Source = "from "+change.Before.Text+" to "+input.Text, input.Pos
			}
			found = append(found, basis)
		}
	}
	order := []LooseningKind{CheckRemoved, CaseRemoved, LimitLoosened, WaiverAdded, BasisChanged}
	slices.SortStableFunc(found, func(a, b Loosening) int { return slices.Index(order, a.Kind) - slices.Index(order, b.Kind) })
	return found
}

// byCheck groups pairs by structure and check, in the order in which they come.
func byCheck(pairs []Pair) [][]Pair {
	var groups [][]Pair
	index := map[[2]string]int{}
	for _, pair := range pairs {
		key := [2]string{pair.either().Structure, pair.either().Check}
		if _, known := index[key]; !known {
			index[key], groups = len(groups), append(groups, nil)
		}
		groups[index[key]] = append(groups[index[key]], pair)
	}
	return groups
}

// removals finds the checks that are gone, and the cases that had to pass and no longer do.
func removals(pairs []Pair) []Loosening {
	var found []Loosening
	for _, group := range byCheck(pairs) {
		was, now := governing(group)
		if was == nil {
			continue
		}
		name := was.Structure + "/" + was.Check
		if now == nil {
			found = append(found, Loosening{Kind: CheckRemoved, Subject: name, Detail: "was " + brief(was)})
			continue
		}
		dropped := slices.DeleteFunc(slices.Clone(group), func(p Pair) bool {
			return p.Before == nil || p.Before.Status == checks.Info || p.After != nil && p.After.Status != checks.Info
		})
		if worst, _ := governing(dropped); worst != nil {
			detail := "no longer has to pass"
			if label := report.CaseLabel(worst.Case); label != "" {
				detail += " for " + label
			}
			if detail += " (was " + brief(worst) + ")"; len(dropped) > 1 {
				detail += ", nor in " + report.Plural(len(dropped)-1, "other case")
			}
			found = append(found, Loosening{CaseRemoved, name, detail, now.Source})
		}
	}
	return found
}

// governing returns the result that stands for one check on each side, or nil.
func governing(group []Pair) (before, after *checks.Result) {
	worst := func(side func(Pair) *checks.Result) *checks.Result {
		var results []checks.Result
		for _, pair := range group {
			if r := side(pair); r != nil {
				results = append(results, *r)
			}
		}
		if len(results) == 0 {
			return nil
		}
		return &report.Governing(results)[0]
	}
	return worst(func(p Pair) *checks.Result { return p.Before }), worst(func(p Pair) *checks.Result { return p.After })
}

func brief(r *checks.Result) string {
	return strings.TrimSpace(report.Utilization(*r) + " " + report.StatusWord(r.Status))
}

// laxerCriteria compares the factors and limits in force, be they given or the code's.
func laxerCriteria(before, after checks.Outcome) []Loosening {
	var found []Loosening
	show := func(c *criteria.Criterion) string {
		if c.Given {
			return c.Text
		}
		return criteria.Show(c.Input, after.Design) + " by default"
	}
	join(criteria.Of(before), criteria.Of(after), func(c *criteria.Criterion) string { return c.Path }, func(was, now *criteria.Criterion) {
		switch {
		case now == nil:
		case was != nil && criteria.Laxer(now.Path, now.Value, was.Value):
			found = append(found, Loosening{LimitLoosened, now.Path, fmt.Sprintf("from %s to %s", show(was), show(now)), now.Pos})
		case now.Departs() && (was == nil || !was.Given):
			found = append(found, Loosening{LimitLoosened, now.Path, fmt.Sprintf("%s in place of the default %s", now.Text, criteria.Show(*now.Usual, after.Design)), now.Pos})
		}
	})
	return found
}

package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/report"
)

// ByCheck splits results, in the order of a run, into those of each check of each structure.
func ByCheck(results []checks.Result) [][]checks.Result {
	var groups [][]checks.Result
	for len(results) > 0 {
		count := slices.IndexFunc(results, func(r checks.Result) bool { return r.Structure != results[0].Structure || r.Check != results[0].Check })
		if count < 0 {
			count = len(results)
		}
		groups, results = append(groups, results[:count]), results[count:]
	}
	return groups
}

// ByMethod returns the governing result of each method, among the results of one check.
func ByMethod(group []checks.Result) []checks.Result {
	var worst []checks.Result
	for _, r := range group {
		if i := slices.IndexFunc(worst, func(w checks.Result) bool { return w.Method == r.Method }); i >= 0 {
			worst[i] = report.Governing([]checks.Result{worst[i], r})[0]
		} else {
			worst = append(worst, r)
		}
	}
	return worst
}

// Governing returns the results of one check that are worked in full unless more are asked for:
// the governing one of each method that must pass.
func Governing(group []checks.Result) []checks.Result {
	verdict := report.Governing(group)[0]
	return slices.DeleteFunc(ByMethod(group), func(r checks.Result) bool { return r.Compared && r.Case != verdict.Case })
}

// Lookup returns the check that made a result, and its method; the method of a check that has none holds the check's source.
func Lookup(list []*checks.Check, design *model.Design, r checks.Result) (*checks.Check, checks.Method) {
	kind := ""
	if i := slices.IndexFunc(design.Structures, func(s model.Structure) bool { return s.Base().Name == r.Structure }); i >= 0 {
		kind = design.Structures[i].Base().Kind.Value
	}
	i := slices.IndexFunc(list, func(c *checks.Check) bool { return c.ID == r.Check && slices.Contains(c.Kinds, kind) })
	if i < 0 {
		return &checks.Check{ID: r.Check}, checks.Method{Name: r.Method}
	}
	if j := slices.IndexFunc(list[i].Methods, func(m checks.Method) bool { return m.Name == r.Method }); j >= 0 {
		return list[i], list[i].Methods[j]
	}
	return list[i], checks.Method{Name: r.Method, Source: list[i].Source}
}

var caseFields = [...]string{"method", "stage", "combination", "part"}

func caseWords(at checks.Case) [len(caseFields)]string {
	return [...]string{at.Method, at.Stage, at.Combination, at.Part}
}

// within reports whether a case has every word that is wanted.
func within(at, wanted checks.Case) bool {
	have := caseWords(at)
	for i, word := range caseWords(wanted) {
		if word != "" && word != have[i] {
			return false
		}
	}
	return true
}

// noMatch says why no result is in the wanted case.
func noMatch(results []checks.Result, wanted checks.Case) error {
	for i, word := range caseWords(wanted) {
		if known := namesOf(results, i); word != "" && !slices.Contains(known, word) {
			return fmt.Errorf("no result has the %s %q; %s", caseFields[i], word, model.Suggest(word, known))
		}
	}
	return fmt.Errorf("no one result has %s; check --all lists the cases", describe(wanted))
}

// namesOf returns the words that results have in one field of their case.
func namesOf(results []checks.Result, field int) []string {
	var names []string
	for _, r := range results {
		if word := caseWords(r.Case)[field]; word != "" && !slices.Contains(names, word) {
			names = append(names, word)
		}
	}
	return names
}

func describe(at checks.Case) string {
	var parts []string
	for i, word := range caseWords(at) {
		if word != "" {
			parts = append(parts, caseFields[i]+" "+word)
		}
	}
	return strings.Join(parts, ", ")
}

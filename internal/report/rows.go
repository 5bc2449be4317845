package report

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/units"
)

// Governing returns the worst result of each check of each structure. Among results with
// nothing to rank them by, the last one, which is the latest stage, stands for the check.
func Governing(results []checks.Result) []checks.Result {
	var worst []checks.Result
	for _, result := range results {
		last := len(worst) - 1
		switch {
		case last < 0 || worst[last].Structure != result.Structure || worst[last].Check != result.Check:
			worst = append(worst, result)
		case outranks(result, worst[last]):
			worst[last] = result
		}
	}
	return worst
}

func outranks(later, earlier checks.Result) bool {
	if later.Status == earlier.Status && later.Compared != earlier.Compared {
		return earlier.Compared
	}
	return later.Worse(earlier) || later.Status == checks.Info && !earlier.Worse(later)
}

// CaseLabel names a result's case in a few words. It leaves out the usual combination.
func CaseLabel(at checks.Case) string {
	words := []string{at.Method, at.Stage, at.Combination, at.Part}
	if at.Combination == "static" {
		words[2] = ""
	}
	return strings.Join(slices.DeleteFunc(words, func(word string) bool { return word == "" }), ", ")
}

// Sides returns what a result asks for and what it has, in display units.
func Sides(r checks.Result, system units.System) (demand, capacity string) {
	switch {
	case r.RequiredSafetyFactor != nil && r.SafetyFactor != nil:
		return "FS " + factor(*r.RequiredSafetyFactor), "FS " + factor(math.Floor(*r.SafetyFactor*100+1e-9)/100)
	case r.RequiredSafetyFactor != nil:
		return "FS " + factor(*r.RequiredSafetyFactor), "unbounded"
	case r.Demand != nil && r.Capacity != nil:
		display := system.Display(string(r.Demand.Unit), r.Capacity.Value)
		return display.Format(r.Demand.Value), display.Format(r.Capacity.Value)
	case r.Demand != nil:
		return system.Format(r.Demand.Value, string(r.Demand.Unit)), ""
	}
	return "", ""
}

func factor(value float64) string {
	if math.Abs(value) >= 1000 {
		return units.Number(value)
	}
	return fmt.Sprintf("%.2f", value)
}

// Utilization writes a result's utilization. One just over 1 is rounded up, so that a failure never reads 1.00.
func Utilization(r checks.Result) string {
	switch {
	case r.Utilization == nil:
		return ""
	case *r.Utilization > 1:
		return factor(max(*r.Utilization, 1.01))
	}
	return factor(*r.Utilization)
}

// Finding says what a result found beyond its numbers: its message, or for one with no demand its first values.
func Finding(r checks.Result, system units.System) string {
	if r.Message != "" || r.Status != checks.Info || r.Demand != nil || r.RequiredSafetyFactor != nil {
		return r.Message
	}
	var parts []string
	for _, value := range r.Values[:min(len(r.Values), 6)] {
		parts = append(parts, value.Name+" "+system.Format(value.Value, string(value.Unit)))
	}
	return strings.Join(parts, ", ")
}

// Count says how many checks have each status, as in "5 checks: 3 pass, 1 fail, 1 info".
func Count(outcomes []checks.Outcome) string {
	tally := map[checks.Status]int{}
	total, invalid, pending := 0, 0, 0
	for _, outcome := range outcomes {
		for _, result := range Governing(outcome.Results) {
			tally[result.Status]++
			total++
		}
		if outcome.Status == checks.Error && len(outcome.Results) == 0 {
			invalid++
		}
		pending += outcome.Pending
	}
	var parts []string
	for _, status := range []checks.Status{checks.Passed, checks.Failed, checks.Error, checks.Waived, checks.Info} {
		if tally[status] > 0 {
			parts = append(parts, fmt.Sprint(tally[status], " ", status))
		}
	}
	text := Plural(total, "check")
	if total > 0 {
		text += ": " + strings.Join(parts, ", ")
	}
	if pending > 0 {
		text += fmt.Sprintf("; %d still to run", pending)
	}
	if invalid > 0 {
		text += "; " + Plural(invalid, "design") + " not checked"
	}
	return text
}

// Plural writes a count and its noun.
func Plural(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", count, noun)
}

// StageStories says, for each structure that fails at a stage, how far it stands and what then goes wrong.
func StageStories(outcome checks.Outcome) []string {
	type stage struct{ structure, name string }
	faults := map[stage][]string{}
	for _, r := range outcome.Results {
		key, fault := stage{r.Structure, r.Stage}, r.Check
		if r.Status == checks.Error {
			fault += " (error)"
		}
		if (r.Status == checks.Failed || r.Status == checks.Error) && !slices.Contains(faults[key], fault) {
			faults[key] = append(faults[key], fault)
		}
	}
	var stories []string
	for _, structure := range outcome.Design.Structures {
		base := structure.Base()
		first := slices.IndexFunc(base.StageNames, func(name model.Text) bool { return faults[stage{base.Name, name.Value}] != nil })
		if first < 0 {
			continue
		}
		story := base.Name + ":"
		if first > 0 && faults[stage{base.Name, ""}] == nil {
			story += " passes through " + base.StageNames[first-1].Value + ";"
		}
		failing := base.StageNames[first].Value
		stories = append(stories, story+" first fails at "+failing+", on "+strings.Join(faults[stage{base.Name, failing}], " and "))
	}
	return stories
}

package explain

import (
	"math"
	"path"
	"slices"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/all"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
	"github.com/geocue/geocue/internal/formula"
	"github.com/geocue/geocue/internal/units"
)

// A formula that is printed must be the one that was computed.
func TestFormulasGiveTheirValues(t *testing.T) {
	count, faults := 0, map[[2]string]bool{}
	for _, outcome := range checktest.RunExamples(t, all.Checks()) {
		for _, r := range outcome.Results {
			known := scope{}
			for _, step := range allSteps(r) {
				f, readable := known.read(step)
				fault := func(format string, args ...any) {
					if key := [2]string{r.Check, step.Expression}; !faults[key] {
						faults[key] = true
						t.Errorf("%s %s/%s %v: %s = %s "+format, append([]any{path.Base(outcome.Design.Path), r.Structure, r.Check, r.Case, step.Symbol, step.Expression}, args...)...)
					}
				}
				if readable {
					count++
					if got, slack := known.recompute(f); !(math.Abs(got-step.Value) <= slack) {
						fault("gives %g, but %g is recorded", got, step.Value)
					}
				} else if len(f.Tokens) > 1 && step.Input == "" {
					fault("uses %v, which no earlier step gives", slices.DeleteFunc(f.Symbols(), func(s string) bool { _, ok := known[s]; return ok }))
				}
				known[step.Symbol] = step.Measure
			}
		}
	}
	if count < 1000 {
		t.Errorf("only %d formulas were read", count)
	}
	t.Logf("%d formulas", count)
}

// recompute evaluates a formula, and says how far rounding can take it: its quantities are written to four figures.
func (s scope) recompute(f formula.Formula) (value, slack float64) {
	nudged := func(which formula.Token) float64 {
		return f.Evaluate(func(token formula.Token) float64 {
			if token == which {
				return token.Value * (1 + 5e-4)
			}
			return s.measure(token).Value
		})
	}
	value = nudged(formula.Token{})
	for _, token := range f.Tokens {
		if token.Kind == formula.Quantity {
			slack += math.Abs(nudged(token) - value)
		}
	}
	return value, slack + 1e-6*math.Abs(value) + 1e-9
}

func TestNumbersArePutIn(t *testing.T) {
	step := func(symbol, expression string, value float64, unit model.Unit) checks.Step {
		return checks.Step{Symbol: symbol, Expression: expression, Measure: checks.Measure{Value: value, Unit: unit}}
	}
	given := []checks.Step{step("h", "", 9, model.Length), step("h", "", 3.048, model.Length), step("gamma", "", 19.6133, model.UnitWeight)}
	for _, c := range []struct {
		step           checks.Step
		system         units.System
		numbers, words string
	}{
		{step("p", "gamma * (h + (500 mm))", 69.59, model.Stress), units.SI, "19.61 kN/m3 * (3.048 m + 0.5 m) = 69.59 kPa", ""},
		{step("p", "gamma * (h + (50 cm))", 69.59, model.Stress), units.MKS, "2 tf/m3 * (3.048 m + 0.5 m) = 7.096 tf/m2", ""},
		{step("A", "h^2", 9.29, model.Area), units.US, "(10 ft)^2 = 100 ft2", ""},
		{step("d", "0.5 * h^0.7", 1.09, model.Length), units.US, "0.5 * (3.048 m)^0.7 = 1.09 m = 3.576 ft", ""}, // empirical, so in metres
		{step("g", "gravity", 9.81, "m/s2"), units.SI, " = 9.81 m/s2", "gravity"},
	} {
		line := Work(checks.Result{Steps: append(slices.Clone(given), c.step)}, c.system)[len(given)]
		if got := formula.Text(line.Numbers) + " = " + line.Shown; got != c.numbers || line.Words != c.words {
			t.Errorf("%s in %s: %q and %q, want %q and %q", c.step.Expression, c.system, got, line.Words, c.numbers, c.words)
		}
	}
}

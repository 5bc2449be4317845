package checks_test

import (
	"slices"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/internal/checktest"
)

// Trials and results reuse the room for their steps, and must not see each other's.
func TestAResultKeepsTheStepsOfItsWorstTrial(t *testing.T) {
	demands := [][]float64{{1, 2, 3}, {4, 9, 5}, {6, 7, 8}}
	out := checktest.Run(t, checktest.Source(t, design), bearingBy(func(c *checks.Calc) {
		c.Step(c.Case().Method, "", -1, "")
		c.Worst(3, func(i int, c *checks.Calc) {
			c.Step("row", "", float64(i), "")
			c.Worst(3, func(j int, c *checks.Calc) { c.Compare(c.Step("demand", "", demands[i][j], ""), 10, "") })
		})
		c.Step("after", "", -2, "")
	}))
	for _, result := range out.Results {
		var values []float64
		for _, step := range result.Steps {
			values = append(values, step.Value)
		}
		if !slices.Equal(values, []float64{-1, 1, 9, -2}) || result.Steps[0].Symbol != result.Method {
			t.Errorf("%s by %s has the steps %v", result.Structure, result.Method, result.Steps)
		}
	}
}

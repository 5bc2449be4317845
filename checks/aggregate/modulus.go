package aggregate

import (
	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

var modulusTest = &checks.Check{
	ID:      "modulus-test",
	Kinds:   kinds,
	Doc:     "The design stiffness of a pier against the secant stiffness that a load test measured at the design stress.",
	Source:  source + ", section 5.5.1.1",
	When:    func(p *checks.Pass) bool { return len(piersOf(p).ModulusTest) > 0 },
	WhenDoc: "with a modulusTest",
	Run: func(p *checks.Pass) {
		if len(piersOf(p).ModulusTest) > 0 {
			p.Result(checks.Case{}, func(c *checks.Calc) { centred(c).verify() })
		}
	},
}

func (m *improved) verify() {
	c, readings := m.c, m.ModulusTest
	c.At(readings[0])
	stress := max(m.headStress(), 1e-6) // with no load, the first reading gives the stiffness
	if c.Stopped() {
		return
	}
	c.Draw(func() checks.Figure { return m.testChart(stress) })
	reached := c.Input("testStress", readings[len(readings)-1].Stress)
	deflection, ok := deflectionAt(readings, stress)
	if !ok {
		c.Fail("the test stopped at %s, short of the design stress, %s", c.Show(reached, model.Stress), c.Show(stress, model.Stress))
		return
	}
	c.Found("deflection", "the test's deflection at the head stress, linear between readings", deflection, model.Length)
	c.Found("reached", "testStress / headStress", reached/stress, model.Dimensionless)
	c.Compare(m.Pier.Stiffness.Value, c.Found("measuredStiffness", "headStress / deflection", stress/deflection, model.UnitWeight), model.UnitWeight)
}

// deflectionAt is linear from the origin through the readings. It does not go past the last.
func deflectionAt(readings []model.ModulusReading, stress float64) (float64, bool) {
	var before model.ModulusReading
	for _, after := range readings {
		if stress <= after.Stress.Value {
			part := (stress - before.Stress.Value) / (after.Stress.Value - before.Stress.Value)
			return before.Deflection.Value + part*(after.Deflection.Value-before.Deflection.Value), true
		}
		before = after
	}
	return 0, false
}

func (m *improved) testChart(stress float64) checks.Figure {
	measured := []checks.Point{{0, 0}}
	for _, reading := range m.ModulusTest {
		measured = append(measured, checks.Point{reading.Stress.Value, reading.Deflection.Value})
	}
	return checks.Figure{
		Title: "Modulus test", X: checks.Axis{Label: "Stress on the head", Unit: model.Stress}, Y: checks.Axis{Label: "Deflection", Unit: model.Length, Reversed: true},
		Shapes: []checks.Shape{
			{Role: checks.Curve, Label: "Measured", Points: measured},
			{Role: checks.Limit, Label: "Design stiffness", Points: []checks.Point{{0, 0}, {stress, stress / m.Pier.Stiffness.Value}}},
		},
	}
}

package aggregate

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/axial"
	"github.com/geocue/geocue/eval/model"
)

var arching = &checks.Check{
	ID:     "arching",
	Kinds:  kinds,
	Doc:    "The height of the arch between two piers, tan(beta) (s - d) / 2, against the platform's thickness.",
	Source: source + ", eq. 5.5",
	Run: func(p *checks.Pass) {
		a := piersOf(p)
		p.Result(checks.Case{}, func(c *checks.Calc) {
			if !a.Platform.Given {
				c.NotNeeded("there is no platform, so the base must be rigid enough to span between the piers")
				return
			}
			spacing := c.InputOr("s", a.Pier.Spacing, math.Sqrt(a.Cell()), "a square grid of that count")
			gap := max(0, spacing-c.Input("d", a.Pier.Diameter))
			slope := axial.Tan(c.InputOr("beta", a.Platform.ArchingAngle, 60, ""))
			c.Compare(c.Step("arch", "tan(beta) * max(s - d, (0 m)) / 2", slope*gap/2, model.Length), c.Input("t", a.Platform.Thickness), model.Length)
		})
	},
}

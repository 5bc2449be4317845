package pile

import (
	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/shallow"
	"github.com/geocue/geocue/eval/model"
)

var bearing = &checks.Check{
	ID:      "bearing",
	Kinds:   kinds,
	Doc:     "The cap alone, as a footing that carries the whole load with no help from the piles.",
	Methods: shallow.BearingMethods,
	When:    checks.WhenNamed,
	WhenDoc: "when named",
	Run: func(p *checks.Pass) {
		g := groupOf(p)
		base := shallow.Base{Profile: g.Profile, Shape: model.Rectangle, Width: g.Width.Value, Length: g.Length.Value, Depth: g.Depth.Value}
		for _, method := range p.Methods(shallow.DefaultBearingMethod(&p.Design.Code)) {
			shallow.Each(p, checks.Case{Method: method}, g.combinations(p), func(c *checks.Calc, loads shallow.Loads) {
				c.Input("width", g.Width)
				c.Input("length", g.Length)
				c.Input("D", g.Depth)
				shallow.Bearing(c, base, loads, &g.Checks.Bearing)
			})
		}
	},
}

// Package slope checks slopes, cuts and embankments by limit equilibrium.
package slope

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/slip"
	"github.com/geocue/geocue/eval/model"
)

// Checks lists the checks of a slope.
var Checks = []*checks.Check{stability, translation}

var stability = &checks.Check{
	ID:      "slope-stability",
	Kinds:   []string{"slope"},
	Doc:     "The least safety factor against sliding, by a method of slices, on a given surface or by search.",
	Methods: slip.Methods,
	Run:     func(p *checks.Pass) { slip.Stability(p, p.Structure.(*model.Slope)) },
}

var translation = &checks.Check{
	ID:      "translation",
	Kinds:   []string{"slope"},
	Doc:     "A block that slides on a level plane in a soft layer: the strength of its base and the passive thrust, over the active thrust.",
	Source:  "Tamez 2001, in Jiménez Ramírez 2018, eq. 3.4",
	When:    checks.WhenNamed,
	WhenDoc: "when named",
	Run:     func(p *checks.Pass) { p.Result(checks.Case{}, checkTranslation) },
}

func checkTranslation(c *checks.Calc) {
	s := c.Structure.(*model.Slope)
	switch o := s.Checks.Translation; {
	case o.Elevation.Given:
		slip.TranslationAt(c, &s.Ground, o.Elevation, o.Elevation.Value*s.Section.Metres())
	case o.Depth.Given:
		crest := math.Inf(-1)
		for _, p := range s.Ground.Surface {
			crest = max(crest, p[1])
		}
		slip.TranslationAt(c, &s.Ground, o.Depth, crest-c.Input("z", o.Depth))
	default:
		slip.Translation(c, &s.Ground)
	}
}

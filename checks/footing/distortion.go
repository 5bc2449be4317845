package footing

import (
	"cmp"
	"math"
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

var tilt = &checks.Check{
	ID:      "tilt",
	Kinds:   kinds,
	Doc:     "The slope of the base under the service moments and its neighbours, immediate plus consolidation. The NTC limit is 100/(100 + 3h) %, with h in m.",
	Source:  "NTC Foundations, from secondary sources",
	When:    func(p *checks.Pass) bool { return footingOf(p).Height.Given },
	WhenDoc: "with a `height`",
	Run: func(p *checks.Pass) {
		p.Result(checks.Case{}, func(c *checks.Calc) {
			f := footingOf(p)
			netPressure(c, f)
			if s, ready := newSettling(c, f, "steinbrenner"); ready {
				compareTilt(c, f, s.tilt(c))
			}
		})
	},
}

func compareTilt(c *checks.Calc, f *model.Footing, slope float64) {
	byCode := c.Design.Code.NTC() && f.Height.Given
	switch limit := c.Options.Limit; {
	case limit.Given:
		if byCode {
			c.Departuref("%s takes the place of the NTC's limit on tilt", limit.Path)
		}
		c.Compare(slope, c.Input("limit", limit), model.Dimensionless)
	case byCode:
		c.Compare(slope, c.Step("limit", "1 / (100 + 3 * h / (1 m))", 1/(100+3*c.Input("h", f.Height)), model.Dimensionless), model.Dimensionless)
	default:
		c.Unlimited(slope, model.Dimensionless, limit)
	}
}

var differentialSettlement = &checks.Check{
	ID:    "differential-settlement",
	Kinds: kinds,
	Doc: "The angular distortion toward the worst of the four nearest footings: the difference in immediate plus consolidation settlement " +
		"over the distance between their centres.",
	Source: "geometry",
	When: func(p *checks.Pass) bool {
		return len(neighbours(p.Design, footingOf(p))) > 0
	},
	WhenDoc: "when this and another footing have a `position`",
	Run:     func(p *checks.Pass) { p.Result(checks.Case{}, checkDistortion) },
}

func checkDistortion(c *checks.Calc) {
	f := footingOf(c.Pass)
	others := neighbours(c.Design, f)
	if len(others) == 0 {
		c.Errorf(f.Position, "the check %s needs a position on this footing and on another", c.Options.ID)
		return
	}
	slices.SortStableFunc(others, func(a, b *model.Footing) int { return cmp.Compare(distance(f, a), distance(f, b)) })
	here := centreSettlement(c, f, "settlement")
	c.Worst(min(4, len(others)), func(i int, c *checks.Calc) {
		other := others[i]
		difference := c.Found("differential", "abs(settlement - neighbour)", math.Abs(here-centreSettlement(c, other, "neighbour")), model.Length)
		apart := c.Found("distance", "between the centres", distance(f, other), model.Length)
		distortion := c.Step("distortion", "differential / distance", difference/apart, model.Dimensionless)
		c.Say("%s against %s", c.Show(difference, model.Length), other.Name)
		if limit := c.Options.Limit; limit.Given {
			c.Compare(distortion, c.Input("limit", limit), model.Dimensionless)
		} else {
			c.Unlimited(distortion, model.Dimensionless, limit)
		}
	})
}

func centreSettlement(c *checks.Calc, f *model.Footing, symbol string) float64 {
	s, ready := newSettling(c, f, "steinbrenner")
	if !ready {
		return math.NaN()
	}
	return c.Step(symbol, "under the centre of "+f.Name, s.at(0, 0), model.Length)
}

// distance runs between two centres, or straight across to a strip.
func distance(a, b *model.Footing) float64 {
	along := a.Position.Along.Value - b.Position.Along.Value
	if a.Shape.Value == model.Strip || b.Shape.Value == model.Strip {
		along = 0
	}
	return math.Hypot(a.Position.Across.Value-b.Position.Across.Value, along)
}

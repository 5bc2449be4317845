package aggregate

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
	"github.com/geocue/geocue/internal/loading"
)

var settlement = &checks.Check{
	ID:     "settlement",
	Kinds:  kinds,
	Doc:    "The settlement of the piers' heads, plus the compression from their tips to firm depth, against the limit.",
	Source: source + ", eqs. 4.12 to 4.18",
	Run: func(p *checks.Pass) {
		p.Result(checks.Case{}, func(c *checks.Calc) { centred(c).settle() })
	},
}

// centred returns the calculation under the lasting loads at the centre of the base, where moments add nothing.
func centred(c *checks.Calc) *improved {
	a := piersOf(c.Pass)
	m := loaded(c, a, loading.Lasting(a.Loads))
	m.load.MomentAcross, m.load.MomentAlong = 0, 0
	return m
}

func (m *improved) settle() {
	c, profile := m.c, m.Profile
	upper := c.Found("upperZone", "headStress / kp", m.headStress()/m.Pier.Stiffness.Value, model.Length)
	spread := ground.SpreadOf(c, m.Checks.Settlement.StressOptions, "boussinesq")
	area := ground.Area{Shape: model.Rectangle, Width: m.Width.Value, Length: m.Length.Value}
	added := func(depth float64) float64 { return m.pressure * spread.Vertical(area, 0, 0, depth-m.Depth.Value) }
	lower := c.Value("lowerZone", ground.Consolidate(c, profile, "lowerZone", profile.Between(m.Tip(), profile.Firm()), added, m.sublayers()), model.Length)
	total := c.Step("settlement", "upperZone + lowerZone", upper+lower, model.Length)
	without := ground.Consolidate(c, profile, "withoutPiers", m.along(), added, m.sublayers())
	unimproved := c.Found("unimproved", "withoutPiers + lowerZone", without+lower, model.Length)
	if len(m.Stages) > 0 {
		c.Notef("this is the final settlement of the finished structure; only finite elements follow the stages")
	}
	limit := loading.SettlementLimit(c, m.Adjoining.Value)
	if c.Stopped() {
		return
	}
	if !profile.FirmDepth.Given && profile.Firm() == profile.Bottom() {
		ground.WarnIfShallow(c, profile, added(profile.Bottom()))
	}
	if total < 0 {
		c.Say("the ground rises: the load is less than the soil removed")
	} else {
		c.Say("%s without the piers", c.Show(unimproved, model.Length))
	}
	c.Compare(math.Abs(total), limit, model.Length)
	c.Draw(m.section)
}

// section draws the platform and a row of piers across the width; of a wide slab, only the first few from one edge.
func (m *improved) section() checks.Figure {
	const mostPiers = 15
	spacing, diameter, head := m.Pier.Spacing.Or(math.Sqrt(m.Cell())), m.Pier.Diameter.Value, m.Depth.Value
	count := max(1, math.Min(math.Round(m.Width.Value/spacing), math.Floor((m.Width.Value-diameter)/spacing)+1))
	first, margin := (m.Width.Value-(count-1)*spacing)/2, m.Pier.Length.Value/2
	title, shown, right := "Section across the piers", m.Width.Value, m.Width.Value+margin
	if count > mostPiers {
		count, shown = mostPiers, first+(mostPiers-0.5)*spacing
		title, right = "Section across the piers, from one edge", shown
	}
	figure := ground.Section(m.Profile, title, -margin, right, min(m.Profile.Bottom(), 2*m.Tip()))
	for i := range int(count) {
		centre := first + float64(i)*spacing
		figure.Shapes = append(figure.Shapes, checks.Shape{Role: checks.Solid, Points: checks.Box(centre-diameter/2, head, centre+diameter/2, m.Tip())})
	}
	label := "Footing"
	if m.Platform.Given {
		label = "Platform"
	}
	top := head - m.Platform.Thickness.Or(max(head, diameter/2))
	figure.Shapes = append(figure.Shapes, checks.Shape{Role: checks.Solid, Label: label, Points: checks.Box(0, top, shown, head)})
	return figure
}

package excavation

import (
	"math"
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

var strutLoad = &checks.Check{
	ID:    "strut-load",
	Kinds: kinds,
	Doc: "The service load in each strut and slab against its capacity. Each takes an envelope of pressure from halfway to its neighbours, " +
		"and never less than the water's thrust. Envelopes size supports, never walls.",
	Methods: []checks.Method{
		{Name: "peck", Doc: "One of the next three, by the soil and the stability number γH/cu.", Source: "Peck 1969"},
		{Name: "peck-sand", Doc: "An even 0.65 Ka γH in effective stress, and the water.", Source: "Terzaghi and Peck 1967"},
		{Name: "peck-soft", Doc: "γH − 4 m cu, at least 0.3 γH, with Henkel's term if the floor is near failure.", Source: "Terzaghi and Peck 1967; Henkel 1971"},
		{Name: "peck-stiff", Doc: "A trapezoid of 0.2 to 0.4 γH.", Source: "Terzaghi and Peck 1967"},
		{Name: "peck-1948", Doc: "A trapezoid of 0.8 Ka γH in sand, and of γH − 4 cu in clay.", Source: "Terzaghi and Peck 1948"},
		{Name: "tamez", Doc: "The same as peck-1948.", Source: "Tamez 2001"},
		{Name: "tschebotarioff", Doc: "0.5 σ'v + u, in soft clay.", Source: "Tschebotarioff 1951"},
		{Name: "alberro", Doc: "0.4 σ'v + u, in clay with γH/cu up to 4.", Source: "Alberro 1970"},
		{Name: "zeevaert", Doc: "The greater of Rankine's effective pressure and its redistributed thrust, and the water.", Source: "Zeevaert 1983"},
		{Name: "covitur", Doc: "An even pressure: the mean of the crust's and the soft clay's.", Source: "Tamez and others 1987"},
		{Name: "jimenez", Doc: "The greater of tschebotarioff and an even 0.4 γH.", Source: "Jiménez Ramírez 2018"},
		rankineMethod, coulombMethod, atRestMethod,
		{Name: "water", Doc: "The pore pressure alone.", Source: "NTC Foundations 2017"},
	},
	When:    hasWall,
	WhenDoc: "with a wall",
	Run:     runStruts,
}

func runStruts(p *checks.Pass) {
	methods, propped := p.Methods("peck"), false
	for _, s := range pits(p) {
		for _, method := range methods {
			for _, support := range s.Supports {
				propped = true
				s.result(p, method, support.Name, func(c *checks.Calc) { s.checkSupport(c, method, support) })
			}
		}
	}
	if !propped && !p.Options.Given {
		leaveOut(p, "no strut or slab is installed")
	}
}

func (s pit) checkSupport(c *checks.Calc, method string, support *model.Support) {
	s.depth(c, "H", s.Dug)
	envelope, applies := s.envelope(c, method, s.Checks.StrutLoad.Delta)
	if !applies {
		return
	}
	top, bottom := s.tributary(c, support)
	water := s.water(s.Dug)
	fromWater := c.Step("U", "the pore pressure summed from top to bottom", water.thrust(top, bottom), model.LineLoad)
	load, formula := fromWater, "U"
	if method != "water" {
		load, formula = c.Step("E", "the envelope summed from top to bottom", envelope.thrust(top, bottom), model.LineLoad), "max(E, U)"
		if load < fromWater {
			c.Notef("the envelope gives less than the water's thrust, which governs")
		}
	} else if !c.Compared(method) && len(c.Options.Method) == 1 {
		c.Warnf(c.Options, "water is only the least load that a support may be designed for; add an envelope of the soil's pressure")
	}
	load = c.Found("lineLoad", formula, max(load, fromWater), model.LineLoad)
	judgeSupport(c, support, load)
	c.Draw(func() checks.Figure { return s.envelopeFigure(method, envelope, water) })
}

func judgeSupport(c *checks.Calc, support *model.Support, load float64) {
	unit := model.LineLoad
	if !support.Slab {
		unit = model.Force
		load = c.Step("P", "lineLoad * spacing", load*c.Input("spacing", support.Spacing), unit)
	}
	if support.Preload.Given && c.Input("preload", support.Preload) > load {
		if support.Preload.Value > support.Capacity.Or(math.Inf(1)) {
			c.Say("the preload alone is over the capacity")
			load = c.Step("P", "max(P, preload)", support.Preload.Value, unit)
		} else {
			c.Notef("the preload is over the load from the envelope, so the strut carries its preload")
		}
	}
	if support.Capacity.Given {
		c.Compare(load, c.Input("capacity", support.Capacity), unit)
	} else {
		c.Unlimited(load, unit, support.Capacity)
	}
}

// tributary records the depths between which a support takes the pressure. Two at one depth each take all of it.
func (s pit) tributary(c *checks.Calc, support *model.Support) (top, bottom float64) {
	depth := c.Input("z", support.Depth)
	level := slices.IndexFunc(s.Supports, func(other *model.Support) bool { return other.Depth.Value > depth-tolerance })
	if level == 0 {
		top = c.Step("top", "the top of the wall", s.wallTop(), model.Length)
	} else {
		top = c.Step("top", "(zAbove + z) / 2", (c.Input("zAbove", s.Supports[level-1].Depth)+depth)/2, model.Length)
	}
	if next := slices.IndexFunc(s.Supports, func(other *model.Support) bool { return other.Depth.Value > depth+tolerance }); next >= 0 {
		return top, c.Step("bottom", "(z + zBelow) / 2", (depth+c.Input("zBelow", s.Supports[next].Depth))/2, model.Length)
	}
	floor := s.depth(c, "floor", s.Floor)
	if s.floorReacts(c) {
		return top, c.Step("bottom", "(z + floor) / 2", (depth+floor)/2, model.Length)
	}
	return top, c.Step("bottom", "floor", floor, model.Length)
}

// floorReacts reports whether the soil in front of the wall can be trusted with a share of the envelope.
func (s pit) floorReacts(c *checks.Calc) bool {
	option := s.Checks.StrutLoad.FloorReaction
	if !option.Or(true) {
		return false
	}
	gives := slices.ContainsFunc(c.Earlier(), func(r checks.Result) bool {
		return r.Check == toe.ID && r.Stage == s.stage.Name.Value && !r.Compared &&
			(r.Status == checks.Error || r.SafetyFactor != nil && *r.SafetyFactor < 1)
	})
	if gives {
		c.Notef("the toe is not shown to hold, so the floor takes no share of the envelope")
	} else if !option.Given {
		c.Assumed("the floor takes the envelope from halfway up to the lowest support")
	}
	return !gives
}

package excavation

import (
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
)

var uplift = &checks.Check{
	ID:    "uplift",
	Kinds: kinds,
	Doc: "For each permeable layer under the floor that the wall does not cut off: the weight of the soil over it against its pore pressure. " +
		"For a floor in that layer: the buoyant weight in front of the wall against the water that seeps up there.",
	Source: "NTC Foundations, in Jiménez Ramírez 2018, eq. 3.1; Terzaghi 1943",
	Run:    runUplift,
}

func runUplift(p *checks.Pass) {
	if !excavationOf(p).Profile.Water.Table.Given {
		leaveOut(p, "the ground is dry")
		return
	}
	checked := false
	for _, s := range pits(p) {
		for _, part := range s.Profile.Between(s.Dug, s.Profile.Bottom()) {
			if part.Soil.Granular() && !s.cutsOff(part.Layer) {
				checked = true
				s.result(p, "", s.Profile.PartName(part.Layer), func(c *checks.Calc) { s.checkUplift(c, part) })
			}
		}
	}
	if !checked {
		leaveOut(p, "no permeable layer under the floor is open to the water outside")
	}
}

func (s pit) checkUplift(c *checks.Calc, part model.Slice) {
	s.warnOfBareSides(c)
	s.depth(c, "H", s.Floor)
	exposed := part.Top <= s.Floor+tolerance
	flooded := exposed && s.pumped(part.Soil, s.Floor) > tolerance
	if flooded && !s.wasSealed(part) && s.Wall.Continuous() && s.Wall.Toe.Value > s.Floor+tolerance {
		s.checkPiping(c, part)
		return
	}
	required := c.Provision("FSreq", c.Design.Code.Safety.Uplift, c.Options.SafetyFactor)
	depth := part.Top
	for _, z := range s.Profile.Breaks(part.Top, part.Bottom) { // artesian pressure can lift the layer from within
		if s.insideStress(z) < s.pumped(part.Soil, z) && s.insideStress(depth) >= s.pumped(part.Soil, depth) {
			depth = z
		}
	}
	c.Found("depth", "of the plane that the water lifts", depth, model.Length)
	weight := s.recordWeight(c, "resisting", depth)
	c.Ratio(weight, s.recordPore(c, "driving", part.Soil, depth), required, model.Stress)
	if flooded {
		c.Say("the floor is in permeable soil below its water level; lower that with dewater")
	}
	c.Draw(func() checks.Figure { return s.upliftFigure(depth) })
}

// checkPiping sets the buoyant weight of the soil in front of the wall against the excess pressure at the toe.
func (s pit) checkPiping(c *checks.Calc, part model.Slice) {
	toe := c.Input("toe", s.Wall.Toe)
	c.Unconfirmed("water that seeps under the wall loses half its head on the way down to the toe (Terzaghi 1943)")
	if shorter, _ := s.Sides(); shorter < 2*(toe-s.Floor) {
		c.Warnf(s.Width, "in a pit narrower than twice the embedment, the seepage at the floor is stronger than uplift takes it; draw a flow net")
	}
	weight := s.recordWeight(c, "pv", toe)
	still := c.Step("u0", "hydrostatic from the floor down to the toe", s.hydrostatic(s.Floor, toe), model.Stress)
	ground.Pore(c, s.Profile, "uOut", toe)
	seeping := c.Step("uToe", "(uOut + u0) / 2", s.seepageAtToe(), model.Stress)
	if pumped := s.pumped(part.Soil, toe); pumped < seeping {
		seeping = c.Step("uToe", "as the wells leave it", pumped, model.Stress)
	}
	resisting := c.Step("resisting", "pv - u0", weight-still, model.Stress)
	driving := c.Step("driving", "uToe - u0", seeping-still, model.Stress)
	c.Ratio(resisting, driving, c.Provision("FSreq", c.Design.Code.Safety.Piping, c.Options.SafetyFactor), model.Stress)
	c.Say("the floor is in permeable soil, so this is the seepage under the wall")
	c.Draw(func() checks.Figure { return s.upliftFigure(toe) })
}

// recordWeight records the total stress at a depth within the pit.
func (s pit) recordWeight(c *checks.Calc, symbol string, depth float64) float64 {
	var terms []string
	for _, part := range s.inside(depth) {
		gamma := ground.Of("gamma", part.Soil)
		c.Input(gamma, part.Soil.UnitWeight)
		terms = append(terms, gamma+" * ("+c.Show(part.Thickness(), model.Length)+")")
	}
	if terms == nil {
		terms = []string{"0"}
	}
	return c.Step(symbol, strings.Join(terms, " + "), s.insideStress(depth), model.Stress)
}

// recordPore records the pore pressure at a depth within the pit, after any dewatering.
func (s pit) recordPore(c *checks.Calc, symbol string, soil *model.Soil, depth float64) float64 {
	natural := ground.Pore(c, s.Profile, "u", depth)
	level, reached := s.PumpedLevel(soil)
	if !reached {
		return c.Step(symbol, "u", natural, model.Stress)
	}
	c.Assumed("the wells hold the water of %s at the level that dewater gives", soil.Name)
	c.Step("level", "to which the wells lower the water", level, model.Length)
	c.Step("gammaW", "of water", s.Profile.WaterUnitWeight, model.UnitWeight)
	c.Step("head", "max(depth - level, (0 m))", max(0, depth-level), model.Length)
	return c.Step(symbol, "min(u, gammaW * head)", s.pumped(soil, depth), model.Stress)
}

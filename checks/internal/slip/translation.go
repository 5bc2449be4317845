package slip

import (
	"errors"
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/slices"
)

// Translation works the check translation on the worst plane of the ground, and gives the verdict.
func Translation(c *checks.Calc, g *model.SlopeGround) {
	c.Assumed("the plane is the worst from the crest down to one slope height below the toe")
	slideBlock(c, g, c.Options)
}

// TranslationAt is Translation on the plane at an elevation, which a field of the design sets.
func TranslationAt(c *checks.Calc, g *model.SlopeGround, field model.Located, elevation float64) {
	slideBlock(c, g, field, elevation)
}

func slideBlock(c *checks.Calc, g *model.SlopeGround, blame model.Located, planes ...float64) {
	s, ok := prepare(c, g)
	if !ok {
		return
	}
	block, err := s.SlidingBlock(planes...)
	switch {
	case errors.Is(err, slices.ErrNoThrust):
		c.Say("the soil behind the block stands by its cohesion, so nothing drives it")
		c.Safety(math.Inf(1), requiredFactor(c))
		return
	case err != nil:
		c.Errorf(blame, "no block can slide: its plane must lie in soil, below the crest of a slope and not below the base")
		return
	}
	c.Notef("the block slides in %s", g.Strata[block.Layer].Soil.Name)
	c.Found("elevation", "of the plane", block.Head.Y, model.Length)
	c.Found("Lb", "length of the block", math.Abs(block.Toe.X-block.Head.X), model.Length)
	c.Found("h", "depth of the plane below the ground in front", block.ToeDepth, model.Length)
	shear := c.Found("S", "sum of the strength along the base: cu, or c + σ' tan φ", block.Shear, model.LineLoad)
	passive := c.Found("Ep", "sum over h of σv + 3.57 cu; in soil with friction, Rankine's passive pressure", block.Passive, model.LineLoad)
	active := c.Found("Ea", "Rankine's thrust without tension, and at least the water's", block.Active, model.LineLoad)
	driving := "Ea"
	if block.Inertia > 0 {
		driving = "Ea + Fs"
		active += c.Found("Fs", "kh times the weight of the block", block.Inertia, model.LineLoad)
	}
	c.Draw(func() checks.Figure { return s.blockFigure(block) })
	c.Ratio(c.Step("resisting", "S + Ep", shear+passive, model.LineLoad), c.Step("driving", driving, active, model.LineLoad), requiredFactor(c), model.LineLoad)
}

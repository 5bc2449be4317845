package pile

import (
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
)

// A subsidence is how the ground settles away from the piles, down to firm depth.
type subsidence struct {
	profile  *model.Profile
	later    model.Profile // with the water after it has fallen
	fill     float64       // pressure
	regional float64       // the settlement of the surface at the measured rate
	bottom   float64       // of the ground that settles
}

func subsidenceOf(c *checks.Calc, g *model.PileGroup) *subsidence {
	const fiftyYears = 50 * 365.25 * 86400
	given, s := &g.Subsidence, &subsidence{profile: g.Profile, later: *g.Profile}
	if given.Water.Given {
		s.later.Water = given.Water
	}
	if given.Fill.Given {
		s.fill = c.Input("hFill", given.Fill.Thickness) * c.Input("gammaFill", given.Fill.UnitWeight)
		c.Step("qFill", "hFill * gammaFill", s.fill, model.Stress)
	}
	if parts := s.loaded(0, g.Profile.Firm()); len(parts) > 0 {
		s.bottom = parts[len(parts)-1].Bottom
	}
	if given.Rate.Given {
		s.regional = c.Input("rate", given.Rate) * c.InputOr("period", given.Period, fiftyYears, "")
		c.Step("regional", "rate * period", s.regional, model.Length)
		if clays := ground.Cohesive(g.Profile, 0, g.Profile.Firm()); len(clays) > 0 {
			s.bottom = max(s.bottom, clays[len(clays)-1].Bottom)
		} else {
			c.Errorf(given.Rate, "there is no clay or silt above firm depth to subside")
		}
	}
	if s.bottom == 0 && given.Water.Given {
		c.Warnf(given.Water, "it lowers no pore pressure above firm depth, so nothing settles")
	}
	return s
}

// added returns the effective stress that the fill and the fall of the water add. A rise earns no credit.
func (s *subsidence) added(depth float64) float64 {
	return s.fill + max(0, s.later.EffectiveStress(depth)-s.profile.EffectiveStress(depth))
}

// loaded returns the soil between two depths that gains stress. Only that needs a compressibility.
func (s *subsidence) loaded(top, bottom float64) []model.Slice {
	gains := func(depth float64) bool { return s.added(depth) > 1e-9 }
	return slices.DeleteFunc(s.profile.Between(top, bottom), func(part model.Slice) bool {
		breaks := slices.Concat(s.profile.Breaks(part.Top, part.Bottom), s.later.Breaks(part.Top, part.Bottom))
		return part.Soil.Rock() || !slices.ContainsFunc(breaks, gains)
	})
}

// movements records and returns how far the cap emerges from the surface, and how far fill and falling water pull it down.
// The piles move with the ground at the neutral level. Regional subsidence below that level carries the neighbourhood down too.
func (s *subsidence) movements(c *checks.Calc, neutral float64) (emergence, pulled float64) {
	firm := s.profile.Firm()
	emergence = ground.Consolidate(c, s.profile, "aboveNeutral", s.loaded(0, min(neutral, firm)), s.added, 0)
	pulled = c.Value("dragSettlement", ground.Consolidate(c, s.profile, "dragSettlement", s.loaded(neutral, firm), s.added, 0), model.Length)
	if s.regional == 0 {
		return c.Found("emergence", "aboveNeutral", emergence, model.Length), pulled
	}
	above := c.Step("Habove", "the thickness of clay and silt above the neutral level", s.clayAbove(min(neutral, firm)), model.Length)
	all := c.Step("Hclay", "the thickness of clay and silt above firm depth", s.clayAbove(firm), model.Length)
	return c.Found("emergence", "aboveNeutral + regional * Habove / Hclay", emergence+s.regional*above/all, model.Length), pulled
}

func (s *subsidence) clayAbove(depth float64) float64 {
	total := 0.0
	for _, part := range ground.Cohesive(s.profile, 0, depth) {
		total += part.Thickness()
	}
	return total
}

package bridge

import (
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

// The checks of scour, in the order in which their depths add up.
const (
	generalID     = "general-scour"
	contractionID = "contraction-scour"
	localID       = "local-scour"
)

// A lowering is the scour that earlier checks found.
type lowering struct {
	symbols []string
	depth   float64
}

// lowered records the greatest depth that each of some earlier checks found, and adds them up.
// If one of them could not run, this result is an error too.
func lowered(c *checks.Calc, ids ...string) lowering {
	var sum lowering
	for _, id := range ids {
		var depths []float64
		for _, result := range c.Earlier() {
			if result.Check != id || result.Compared {
				continue
			}
			if result.Status == checks.Error {
				c.Errorf(c.Options, "it adds the depth of %s, which could not be found", id)
			}
			depth, _ := result.Values.Get("depth")
			depths = append(depths, depth)
		}
		if len(depths) > 0 {
			symbol := strings.TrimSuffix(id, "-scour")
			sum.symbols = append(sum.symbols, symbol)
			sum.depth += c.Step(symbol, "the depth found by "+id, slices.Max(depths), model.Length)
		}
	}
	return sum
}

// againstFooting gives the verdict that the scour so far, with this check's depth, stays above the base.
func (l lowering) againstFooting(c *checks.Calc, depth float64) {
	total := c.Found("total", strings.Join(append(slices.Clip(l.symbols), "depth"), " + "), l.depth+depth, model.Length)
	if len(l.symbols) > 0 {
		c.Say("%s of its own, on %s of %s scour", c.Show(depth, model.Length), c.Show(l.depth, model.Length), strings.Join(l.symbols, " and "))
	}
	c.Compare(total, c.Input("Df", pierOf(c.Pass).Footing.Depth), model.Length)
}

// erode records and returns how far the bed goes down from a depth. reach gives the lowering of a bed made wholly
// of one soil, recorded as ys; the bed comes to rest in the first layer that holds it, or on rock.
func erode(c *checks.Calc, from float64, reach func(*model.Soil) float64) float64 {
	profile := pierOf(c.Pass).Profile
	parts := profile.Between(from, profile.Bottom())
	for i, part := range parts {
		if part.Soil.Rock() {
			c.Assumed("the rock %s does not erode", part.Soil.Name)
			return c.Found("depth", "down to rock", part.Top-from, model.Length)
		}
		depth := reach(part.Soil)
		switch {
		case from+depth > part.Bottom && i < len(parts)-1:
			continue
		case from+depth > part.Bottom:
			c.Warnf(part.Layer.To, "the scour passes the bottom of the profile; the last soil is taken to go on")
		case i > 0 && from+depth < part.Top:
			return c.Found("depth", "down to the top of "+part.Soil.Name+", which holds", part.Top-from, model.Length)
		}
		return c.Found("depth", "max(0, ys)", max(0, depth), model.Length)
	}
	c.Errorf(profile.Layers[len(profile.Layers)-1].To, "the general scour passes the bottom of the profile, so the soil that is left is unknown")
	return 0
}

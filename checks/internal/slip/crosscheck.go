package slip

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/slices"
)

const (
	// usualGap is the ratio by which sound methods and shapes differ even in one soil.
	usualGap = 0.95
	// ample is the multiple of the required factor beyond which a second opinion is no news.
	ample = 1.5
)

// crossCheck keeps a simplified method from passing a slope where it is known to read high:
// circles miss a slide along a weak layer, and Janbu's method overrates a steep cohesive face.
func (r *searcher) crossCheck(c *checks.Calc, s section, by slices.Method, first slices.Solution, required float64) {
	name, shape := "circular", "circular"
	if by == slices.Spencer {
		name, shape = "nonCircular", "non-circular"
	}
	found, err := r.search(s, by, by == slices.Spencer)
	if err != nil {
		c.Warnf(c.Options, "%s surfaces could not be checked by %s: %v", shape, by, err)
		return
	}
	c.Found(name, "the least in a "+shape+" search by "+by.String(), found.Factor, model.Dimensionless)
	lower := found.Factor < usualGap*first.Factor
	if found.Factor > ample*required || !lower && (found.Factor >= required || first.Factor < required) {
		return
	}
	c.Draw(func() checks.Figure {
		return s.slipFigure("Critical "+shape+" surface, by "+by.String(), found.Solution)
	})
	if lower && found.Factor < required && (by != slices.Spencer || !inLikeClay(found.Solution, first)) {
		c.Fail("a %s search by %s gives %.2f", shape, by, roundedDown(found.Factor))
	}
	c.Warnf(c.Options, "%s reads high here: a %s search by %s gives %.2f; use method: %q to see it",
		c.Case().Method, shape, by, roundedDown(found.Factor), by)
}

// inLikeClay reports whether a polyline lies mostly in undrained clay that is no weaker than the circle's. It then owes
// its lower factor to no weak layer, but to a sharp bend that the slices pass without shearing: up to 19 % in uniform clay.
func inLikeClay(polyline, circle slices.Solution) bool {
	share, cu := undrainedPart(polyline)
	_, circleCu := undrainedPart(circle)
	return share > 0.5 && cu >= usualGap*circleCu
}

// undrainedPart returns the share of a surface's length that has no friction, and the mean strength there.
func undrainedPart(found slices.Solution) (share, cu float64) {
	var whole, length, strength float64
	for _, slice := range found.Slices {
		whole += slice.Length
		if slice.TanPhi == 0 {
			length, strength = length+slice.Length, strength+slice.Cohesion*slice.Length
		}
	}
	if length == 0 {
		return 0, math.Inf(1)
	}
	return length / whole, strength / length
}

// warnOfTension warns when a slope passes only because the soil at its crest pulls. It tries a dry crack as deep as
// Rankine's tension, 2c / (γ √Ka) with the strength that is mobilised, and at most half as deep as the surface.
func (r *searcher) warnOfTension(c *checks.Calc, s section, found slices.Solution, required float64) {
	head := found.Slices[0]
	if s.ground.Crack.Given || head.Cohesion == 0 || found.Factor < required || found.Factor > ample*required {
		return
	}
	rootKp := math.Tan(math.Pi/4 + math.Atan(head.TanPhi/found.Factor)/2)
	cracked := s.input
	cracked.Crack.Depth = min(2*head.Cohesion/found.Factor*rootKp/cracked.Layers[head.Layer].UnitWeight, found.Depth/2)
	slope, err := slices.New(cracked)
	if err != nil {
		return
	}
	least, err := slope.Search(slices.Options{Method: slices.Bishop, MinDepth: r.options.MinDepth.Value})
	if err == nil && least.Factor < min(required, usualGap*found.Factor) {
		c.Warnf(s.ground, "it passes only if the soil at the crest takes tension: with a dry tensionCrack %s deep, bishop gives %.2f",
			c.Show(cracked.Crack.Depth, model.Length), roundedDown(least.Factor))
	}
}

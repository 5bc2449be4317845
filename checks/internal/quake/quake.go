// Package quake finds a structure's seismic forces by the static method, and makes a combination of them.
package quake

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/loading"
)

// A Level is a weight at a height above the base.
type Level struct{ Height, Weight float64 }

// Masses is the levels of a structure, with ΣW, ΣWh and ΣWh².
type Masses struct {
	Levels                []Level
	Weight, First, Second float64
}

// MassesOf records the levels of a structure that has seismic, and their sums as W, Wh and Whh.
func MassesOf(c *checks.Calc) Masses {
	var m Masses
	var weights, firsts, seconds []string
	for i, level := range levelsOf(c) {
		w, h := "W["+strconv.Itoa(i+1)+"]", "h["+strconv.Itoa(i+1)+"]"
		one := Level{c.Input(h, level.Height), c.Input(w, level.Weight)}
		m.Levels = append(m.Levels, one)
		m.Weight, m.First, m.Second = m.Weight+one.Weight, m.First+one.Weight*one.Height, m.Second+one.Weight*one.Height*one.Height
		weights, firsts, seconds = append(weights, w), append(firsts, w+" * "+h), append(seconds, w+" * "+h+"^2")
	}
	c.Step("W", strings.Join(weights, " + "), m.Weight, model.Force)
	c.Step("Wh", strings.Join(firsts, " + "), m.First, model.Moment)
	c.Step("Whh", strings.Join(seconds, " + "), m.Second, "kN*m2")
	return m
}

func levelsOf(c *checks.Calc) []model.Level {
	seismic := c.Structure.Base().Seismic
	pier, isPier := c.Structure.(*model.BridgePier)
	if len(seismic.Levels) > 0 || !isPier {
		return seismic.Levels
	}
	c.Assumed("%s.levels is the footing, the shaft in four parts and the deck, with no added water", seismic.Path)
	level := func(height, weight float64) model.Level {
		given := model.Origin{Given: true}
		return model.Level{Height: model.Quantity{Origin: given, Value: height, Unit: model.Length}, Weight: model.Quantity{Origin: given, Value: weight, Unit: model.Force}}
	}
	const parts = 4
	foot, shaft, concrete := pier.Footing.Depth.Value, pier.Shaft.Height.Value, pier.Shaft.UnitWeight.Value
	levels := []model.Level{level(foot/2, concrete*pier.Footing.Width.Value*pier.Footing.Length.Value*foot)}
	for i := range parts {
		levels = append(levels, level(foot+shaft*(float64(i)+0.5)/parts, concrete*pier.Shaft.Area()*shaft/parts))
	}
	return append(levels, level(foot+shaft+pier.Deck.Height.Value/2, pier.Deck.Weight.Value))
}

// Forces is what an earthquake does to a structure in one direction.
type Forces struct {
	Masses
	Spectrum                          Spectrum
	Period, Coefficient               float64 // the coefficient is a/Q'
	BaseShear, Overturning, Sideshare float64
}

// Static records and returns the forces Fi = (a/Q') Wi hi ΣW/ΣWh (NTC 2004, as given by Meneses de Anda 2017, eq. 4.1).
func Static(c *checks.Calc) Forces {
	seismic := c.Structure.Base().Seismic
	f := Forces{Masses: MassesOf(c), Spectrum: spectrumOf(c, seismic)}
	f.Period = c.InputOr("T", seismic.Period, f.Spectrum.harshest(), "that of the greatest forces")
	f.Coefficient = f.Spectrum.Coefficient(c, "", f.Period)
	f.BaseShear = c.Step("baseShear", "coefficient * W", f.Coefficient*f.Weight, model.Force)
	f.Overturning = c.Step("overturningMoment", "baseShear * Whh / Wh", f.BaseShear*f.Second/f.First, model.Moment)
	f.Sideshare = seismic.Orthogonal.Value
	return f
}

// Combinations returns those of the loads and, if the structure has seismic, one more:
// the lasting loads with the earthquake across and along, in each sense.
func Combinations(p *checks.Pass, loads []*model.Load) []loading.Combination {
	combinations := loading.Combinations(loads)
	if p.Structure.Base().Seismic == nil {
		return combinations
	}
	type key struct{ model.Structure }
	shaken := loading.Combination{Name: model.SeismicName, Accidental: true}
	for _, load := range checks.Shared(p, key{p.Structure}, func() []*model.Load { return directions(p) }) {
		shaken.Alternatives = append(shaken.Alternatives, loading.WithAndWithoutRelief(append(loading.Lasting(loads), load))...)
	}
	return append(combinations, shaken)
}

// directions returns the earthquake as a load in each way that it can act.
func directions(p *checks.Pass) []*model.Load {
	f := Forces{BaseShear: math.NaN(), Overturning: math.NaN()} // if they cannot be found, no check may pass
	p.Draft(func(c *checks.Calc) { f = Static(c) })
	shares := [][2]float64{{1, f.Sideshare}, {f.Sideshare, 1}, {-1, -f.Sideshare}, {-f.Sideshare, -1}}
	if f.Sideshare > 0 {
		for _, share := range slices.Clone(shares) {
			shares = append(shares, [2]float64{share[0], -share[1]})
		}
	}
	origin := p.Structure.Base().Seismic.Origin
	plan := func(name string, share [2]float64, whole float64, unit model.Unit) model.Plan {
		part := func(direction string, share float64) model.Quantity {
			at := model.Origin{Path: fmt.Sprintf("%s.%s.%s", origin.Path, name, direction), Pos: origin.Pos, Given: share != 0}
			return model.Quantity{Origin: at, Value: share * whole, Unit: unit, Derived: "from seismic-forces" + f.Spectrum.caveat}
		}
		return model.Plan{Origin: origin, Across: part("across", share[0]), Along: part("along", share[1])}
	}
	loads := make([]*model.Load, len(shares))
	for i, share := range shares {
		loads[i] = &model.Load{
			Origin: origin, Name: model.SeismicName, Action: model.Text{Origin: origin, Value: model.Accidental},
			Horizontal: plan("baseShear", share, f.BaseShear, model.Force), Moment: plan("overturningMoment", share, f.Overturning, model.Moment),
		}
	}
	return loads
}

package bridge

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/quake"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/loading"
)

// The names of the loads that are worked out. The model refuses them for a further load.
const (
	ownLoad      = "pier"
	buoyancyLoad = "buoyancy"
	streamLoad   = "stream"
	windLoad     = "deckWind"
)

// combinations returns the pier's combinations. Each holds only the loads that act besides the weights, the buoyancy,
// the stream and the wind, at the centre of the whole base; every check of stability takes its cases from here.
func combinations(p *checks.Pass) []loading.Combination {
	return quake.Combinations(p, pierOf(p).Loads)
}

// A situation is one way in which the water, the wind and further loads act together.
type situation struct {
	level   model.Quantity // the depth of the water's surface; not given if the ground is dry
	stream  float64        // 0 in still water, else the sign of its push across
	wind    float64        // 1 downstream, -1 upstream
	further []*model.Load
}

// situations returns those of a combination that can govern. An undermined pier tips upstream,
// so it is worst with the wind that way and no stream to hold it back.
func (s stage) situations(combination loading.Combination) []situation {
	flood := s.pier.River.Depth
	flood.Value = -flood.Value
	table := s.pier.Profile.Water.Table
	var all []situation
	for _, further := range combination.Alternatives {
		winds, streams := []float64{1}, []float64{1}
		if s.Undermine.Value > 0 || len(further) > 0 {
			winds, streams = append(winds, -1), append(streams, 0)
		}
		if s.skewed() && len(further) > 0 {
			streams = append(streams, -1)
		}
		for _, wind := range winds {
			for _, stream := range streams {
				all = append(all, situation{flood, stream, wind, further})
			}
			if !table.Given || math.Abs(table.Value-flood.Value) > tolerance {
				all = append(all, situation{table, 0, wind, further})
			}
		}
	}
	return all
}

// worst works through the situations of a combination, and keeps the one that governs.
func (s stage) worst(c *checks.Calc, combination loading.Combination, work func(*checks.Calc, situation, []*model.Load)) {
	all := s.situations(combination)
	c.Worst(len(all), func(i int, c *checks.Calc) { work(c, all[i], s.loads(c, all[i])) })
}

// weights is the weight of each part of the pier.
type weights struct{ footing, shaft, deck float64 }

func (s stage) ownWeights() weights {
	pier, concrete := s.pier, s.pier.Shaft.UnitWeight.Value
	return weights{
		footing: concrete * s.planArea() * pier.Footing.Depth.Value,
		shaft:   concrete * sectionOf(&pier.Shaft).area * pier.Shaft.Height.Value,
		deck:    pier.Deck.Weight.Value,
	}
}

// weights records and returns the pier's own weights.
func (s stage) weights(c *checks.Calc) weights {
	shaft, plan, w := &s.pier.Shaft, sectionOf(&s.pier.Shaft), s.ownWeights()
	c.Input("a", shaft.Width)
	c.Input("Ls", shaft.Length)
	c.Input("hs", shaft.Height)
	c.Input("gammaC", shaft.UnitWeight)
	c.Step("As", plan.areaFormula, plan.area, model.Area)
	c.Step("Wfooting", "gammaC * width * Lf * Df", w.footing, model.Force)
	c.Step("Wshaft", "gammaC * As * hs", w.shaft, model.Force)
	c.Input("Wdeck", s.pier.Deck.Weight)
	c.Input("deckDepth", s.pier.Deck.Height)
	c.Step("hd", "Df + hs + deckDepth / 2", s.deckHeight(), model.Length)
	return w
}

func (s stage) planArea() float64 { return s.pier.Footing.Width.Value * s.pier.Footing.Length.Value }

// deckHeight returns the height of the middle of the deck above the base.
func (s stage) deckHeight() float64 {
	return s.pier.Footing.Depth.Value + s.pier.Shaft.Height.Value + s.pier.Deck.Height.Value/2
}

// loads records and returns every load of a situation, at the centre of the support that is left. Along is downstream.
func (s stage) loads(c *checks.Calc, at situation) []*model.Load {
	pier := s.pier
	w := s.weights(c)
	own := s.newLoad(ownLoad, model.Permanent)
	own.Vertical = worked(c.Step("W", "Wfooting + Wshaft + Wdeck", w.footing+w.shaft+w.deck, model.Force), model.Force)
	loads := []*model.Load{own}
	if lift := s.buoyancy(c, at.level); lift > 0 {
		water := s.newLoad(buoyancyLoad, model.Permanent)
		water.Vertical = worked(-lift, model.Force)
		loads = append(loads, water)
	}
	if at.stream == 0 {
		c.Notef("it is worst in still water")
	} else {
		front, side := s.stream(c)
		stream := s.newLoad(streamLoad, model.Variable)
		stream.Horizontal.Along, stream.Moment.Along = worked(front.force, model.Force), worked(front.moment, model.Moment)
		if side.force > 0 {
			stream.Horizontal.Across, stream.Moment.Across = worked(at.stream*side.force, model.Force), worked(at.stream*side.moment, model.Moment)
		}
		loads = append(loads, stream)
	}
	if pier.Deck.WindArea.Given {
		loads = append(loads, s.wind(c, at.wind))
	} else {
		c.Assumed("there is no wind, as the deck has no windArea")
	}
	loads = append(loads, at.further...)
	if s.Undermine.Value > 0 {
		c.Step("offset", "undermine / 2", s.Undermine.Value/2, model.Length)
		c.Notef("each vertical load V acts upstream of the centre of the support, which adds -V * offset to its Malong")
	}
	for i, load := range loads {
		loads[i] = s.moved(load)
	}
	return loads
}

func (s stage) newLoad(name, action string) *model.Load {
	return &model.Load{Origin: s.pier.Origin, Name: name, Action: model.Text{Origin: s.pier.Origin, Value: action}}
}

// worked returns a quantity that is no field of the design.
func worked(value float64, unit model.Unit) model.Quantity {
	return model.Quantity{Origin: model.Origin{Given: true}, Value: value, Unit: unit}
}

// buoyancy records the weight of the water that the pier displaces above the scoured bed.
// Below the bed, the pore pressure on the base accounts for it.
func (s stage) buoyancy(c *checks.Calc, level model.Quantity) float64 {
	if !level.Given || level.Value >= s.exposed() {
		return 0
	}
	water := c.Step("gammaW", "the unit weight of water", s.pier.Profile.WaterUnitWeight, model.UnitWeight)
	shaft := c.Step("wetShaft", "the height of the shaft under water", min(max(0, -level.Value), s.pier.Shaft.Height.Value), model.Length)
	footing := c.Step("wetFooting", "the height of the exposed footing under water", s.exposed()-max(0, level.Value), model.Length)
	return c.Step("buoyancy", "gammaW * (As * wetShaft + width * Lf * wetFooting)", water*(sectionOf(&s.pier.Shaft).area*shaft+s.planArea()*footing), model.Force)
}

func (s stage) wind(c *checks.Calc, direction float64) *model.Load {
	deck := &s.pier.Deck
	force := c.InputOr("pwind", deck.WindPressure, 0.98, "") * c.Input("Awind", deck.WindArea)
	c.Step("Fwind", "pwind * Awind", force, model.Force)
	moment := c.Step("Mwind", "Fwind * hd", force*s.deckHeight(), model.Moment)
	if direction < 0 {
		c.Notef("it is worst with the wind blowing upstream")
	}
	wind := s.newLoad(windLoad, model.Variable)
	wind.Horizontal.Along, wind.Moment.Along = worked(direction*force, model.Force), worked(direction*moment, model.Moment)
	return wind
}

// moved carries a load from the centre of the whole base to that of the support, half the undermining downstream.
func (s stage) moved(load *model.Load) *model.Load {
	vertical := loading.Weight(loading.Base{Area: s.planArea()}, load)
	if s.Undermine.Value == 0 || vertical == 0 {
		return load
	}
	moved := *load
	if load.Pressure.Given {
		moved.Vertical, moved.Pressure = worked(vertical, model.Force), model.Quantity{}
	}
	moved.Moment.Along = worked(load.Moment.Along.Value-vertical*s.Undermine.Value/2, model.Moment)
	return &moved
}

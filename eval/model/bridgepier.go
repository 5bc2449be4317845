package model

import (
	"math"
	"slices"
)

// A BridgePier is a shaft on a block footing in a river, which flows along the footing's length.
type BridgePier struct {
	Common
	Footing PierFooting
	Shaft   PierShaft
	Deck    Deck
	River   River
	Loads   []*Load // besides the weights, the stream and the wind
	Stages  []ScourStage
	Checks  BridgePierChecks
}

// A PierFooting is a solid block from its base up to the original bed.
type PierFooting struct {
	Origin
	Width, Length, Depth Quantity
}

// A PierShaft stands on the footing and carries the deck.
type PierShaft struct {
	Origin
	Width, Length, Height Quantity
	Nose                  Text
	E, UnitWeight         Quantity
}

// Area returns the shaft's area in plan: a rectangle with two noses, which are flat, half circles or right-angled wedges.
func (s *PierShaft) Area() float64 {
	width, noses := s.Width.Value, 1.0
	switch s.Nose.Value {
	case "round":
		noses = math.Pi / 4
	case "wedge":
		noses = 0.5
	}
	return width * (s.Length.Value - width + noses*width)
}

// A Deck is the part of a bridge that one pier carries.
type Deck struct {
	Origin
	Weight, Height, WindArea, WindPressure Quantity
}

// A River is the design flood at a pier.
type River struct {
	Origin
	Depth, Velocity, Angle          Quantity
	Debris                          Flag
	Discharge, ReturnPeriod         Quantity
	Catchment                       Catchment
	Width, MeanDepth, Span, Opening Quantity
}

// A Catchment is the basin whose rain makes a flood.
type Catchment struct {
	Origin
	Area, Length, Slope, Runoff, Intensity, Sediment Quantity
}

// A ScourStage gives the totals reached. One that it leaves out stays as it was.
type ScourStage struct {
	Origin
	Name             Text
	Scour, Undermine Quantity
}

// BridgePierChecks holds the options of each check of a bridge pier.
type BridgePierChecks struct {
	SeismicChecks
	ContractionScour                      ContractionScourOptions
	LocalScour                            LocalScourOptions
	Springs                               SpringsOptions
	StreamForce                           StreamForceOptions
	Bearing                               BearingOptions
	Sliding                               SlidingOptions
	BearingBelow                          CheckOptions
	Flow, GeneralScour, Period, Drift     CheckOptions
	Overturning, Embedment, CriticalScour CheckOptions
}

// ContractionScourOptions holds the options of the check contraction-scour.
type ContractionScourOptions struct {
	CheckOptions
	Exponent, ChannelShare Quantity
}

// LocalScourOptions holds the options of the check local-scour.
type LocalScourOptions struct {
	CheckOptions
	Width, BedFactor, NoseFactor, AngleFactor, ShapeFactor, ChartReading Quantity
	Floodplain                                                           Flag
}

// SpringsOptions holds the options of the check springs.
type SpringsOptions struct {
	CheckOptions
	Embedment      Text
	InfluenceDepth Quantity
}

// StreamForceOptions holds the options of the check stream-force.
type StreamForceOptions struct {
	CheckOptions
	Drag, Lateral Quantity
}

func (b *BridgePier) resolve(d *Design) {
	valid := d.Valid() // otherwise a field that seems to be missing may only have been refused
	b.resolveProfile(d)
	b.Seismic.resolve(d, b.Loads, true)
	if b.Footing.Depth.Given {
		b.Profile.requireAbove(d, b.Footing.Depth, "the base", b.Footing.Depth.Value)
	}
	requireNoMore(d, b.Shaft.Width, "the footing's width", b.Footing.Width)
	requireNoMore(d, b.Shaft.Length, "the footing's length", b.Footing.Length)
	if b.Shaft.Nose.Given && b.Shaft.Nose.Value != "square" {
		requireNoMore(d, b.Shaft.Width, "the length of a shaft with shaped noses", b.Shaft.Length)
	}
	if valid && b.Deck.WindPressure.Given && !b.Deck.WindArea.Given {
		d.Diagnostics.Errorf(b.Deck.WindPressure, "it needs a windArea to act on")
	}
	b.River.resolve(d, valid)
	if len(b.Loads) > 0 {
		resolveLoads(d, b, b.Loads)
	}
	for _, load := range b.Loads {
		if slices.Contains([]string{"pier", "buoyancy", "stream", "deckWind"}, load.Name) {
			d.Diagnostics.Errorf(load, "the load %q is worked out from the pier's other fields; give a further load another name", load.Name)
		}
	}
	b.resolveStages(d, valid)
}

func (r *River) resolve(d *Design, valid bool) {
	if r.Discharge.Given && r.Catchment.Given {
		d.Diagnostics.Errorf(r.Catchment, "give a catchment or a discharge, not both; the discharge is %s", r.Discharge.Cite())
	}
	waterway := r.Discharge.Given && (r.Width.Given || r.Opening.Given)
	if valid && !r.Velocity.Given && !r.Catchment.Given && !waterway {
		d.Diagnostics.Errorf(r, "it needs a velocity, a catchment, or a discharge and a width")
	}
	requireNoMore(d, r.Opening, "the channel's width", r.Width)
}

func (b *BridgePier) resolveStages(d *Design, valid bool) {
	var scour, undermine Quantity
	grow := func(reached *Quantity, next Quantity, what string) {
		if next.Given && reached.Given && next.Value < reached.Value-depthTolerance {
			d.Diagnostics.Errorf(next, "%s is less than the %s already reached, %s; each stage gives the total", next.Text, what, reached.Cite())
		} else if next.Given {
			*reached = next
		}
	}
	known := true // no stage's scour may have been refused
	for _, stage := range b.Stages {
		known = stage.Scour.Given || known && (valid || stage.Undermine.Given)
		grow(&scour, stage.Scour, "scour")
		grow(&undermine, stage.Undermine, "undermining")
		if stage.Scour.Given {
			b.Profile.requireAbove(d, stage.Scour, "the scoured bed", stage.Scour.Value)
		}
		requireNoMore(d, stage.Undermine, "the footing's length", b.Footing.Length)
		depth := b.Footing.Depth
		if stage.Undermine.Value > 0 && depth.Given && scour.Value < depth.Value-depthTolerance && known {
			reached := "there is no scour yet"
			if scour.Given {
				reached = "the scour is only " + scour.Cite()
			}
			d.Diagnostics.Errorf(stage.Undermine, "the footing is still embedded, so it cannot be undermined: its depth is %s and %s", depth.Cite(), reached)
		}
	}
}

// requireNoMore adds an error if a length is over another, which is named.
func requireNoMore(d *Design, length Quantity, what string, limit Quantity) {
	if length.Given && limit.Given && length.Value > limit.Value+depthTolerance {
		d.Diagnostics.Errorf(length, "%s must be at most %s, %s", length.Text, what, limit.Cite())
	}
}

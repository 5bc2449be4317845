package soilmodel

import (
	"math"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/material"
)

// strengthMargin is how far a model's undrained strength may pass cu before that is pointed out.
const strengthMargin = 1.1

// UndrainedStrength returns the shear stress that the soil reaches from rest in undrained plane
// strain compression, at a depth below the top of its layer and under a vertical effective stress.
// It is NaN if the material cannot be taken there.
func (s *Soil) UndrainedStrength(depth, vertical float64) float64 {
	const strain = 0.5 // well past failure in any soil
	m, lateral := s.At(depth), s.K0(vertical).Value*vertical
	state := m.Initial(material.Vector{-lateral, -vertical, -lateral, 0}, s.Past)
	if !m.Update(&state, material.Vector{strain, -strain, 0, 0}, &state, nil) {
		return math.NaN()
	}
	return (state.Stress[material.XX] - state.Stress[material.YY]) / 2
}

// CheckStrength warns if undrained-a, which never reads cu, makes the soil stronger than its cu.
// The arguments are those of UndrainedStrength, for the middle of a layer.
func (s *Soil) CheckStrength(depth, vertical float64) (warnings model.Diagnostics) {
	soil := s.source
	if s.Drainage != UndrainedA || s.Model == Elastic || !soil.Cu.Given {
		return nil
	}
	measured := soil.Cu.Value + soil.Gradient.Cu.Value*depth + vertical*math.Tan(model.Radians(soil.PhiU.Value))
	if modelled := s.UndrainedStrength(depth, vertical); modelled > strengthMargin*measured {
		warnings.Warnf(soil.Cu, "under undrained-a, %s gives this soil an undrained strength of %.0f kPa at mid-layer, against %.0f kPa as measured; check stability with undrained-b or undrained-c",
			s.Model, modelled, measured)
	}
	return warnings
}

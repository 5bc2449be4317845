package excavation

import (
	"slices"

	"github.com/geocue/geocue/eval/model"
)

// aquifer returns the depths between which a permeable layer and its permeable neighbours lie.
func (s pit) aquifer(layer *model.Layer) (top, bottom float64) {
	top, bottom = layer.Top, layer.To.Value
	layers := s.Profile.Layers
	at := slices.Index(layers, layer)
	for i := at - 1; i >= 0 && layers[i].Soil.Granular(); i-- {
		top = layers[i].Top
	}
	for i := at + 1; at >= 0 && i < len(layers) && layers[i].Soil.Granular(); i++ {
		bottom = layers[i].To.Value
	}
	return top, bottom
}

// cutsOff reports whether the wall passes right through a permeable layer, into soil that holds the water back.
func (s pit) cutsOff(layer *model.Layer) bool {
	_, bottom := s.aquifer(layer)
	return s.Wall.Continuous() && s.Wall.Toe.Value >= bottom-tolerance
}

// pumped returns the pore pressure in a soil under the pit, as any wells leave it.
func (s pit) pumped(soil *model.Soil, depth float64) float64 {
	natural := s.Profile.PorePressure(depth)
	if level, reached := s.PumpedLevel(soil); reached {
		return min(natural, s.hydrostatic(level, depth))
	}
	return natural
}

func (s pit) hydrostatic(level, depth float64) float64 {
	return s.Profile.WaterUnitWeight * max(0, depth-level)
}

// seepageAtToe returns the pore pressure at the toe when water flows under the wall and up to the floor.
// Half of the head is lost on each side of the wall (Terzaghi 1943).
func (s pit) seepageAtToe() float64 {
	toe := s.Wall.Toe.Value
	return (s.Profile.PorePressure(toe) + s.hydrostatic(s.Floor, toe)) / 2
}

// insidePore returns the pore pressure in front of the wall, in a drained slice of the embedment.
func (s pit) insidePore(part model.Slice, depth float64) float64 {
	pore := s.pumped(part.Soil, depth)
	switch top, _ := s.aquifer(part.Layer); {
	case s.cutsOff(part.Layer):
		return min(pore, s.hydrostatic(s.Floor, depth))
	case top <= s.Dug+tolerance && s.Wall.Continuous():
		return min(pore, s.seepageAtToe()*(depth-s.Floor)/(s.Wall.Toe.Value-s.Floor))
	}
	return pore
}

// wasSealed reports whether a permeable layer pressed on a cover of clay or silt. Digging thins that cover
// to nothing, so it bursts before the water can seep as it does to an open floor.
func (s pit) wasSealed(part model.Slice) bool {
	top, _ := s.aquifer(part.Layer)
	return top > 0 && s.pumped(part.Soil, top) > tolerance
}

package model

import (
	"fmt"
	"slices"
)

// A Profile is a column of horizontal layers and its water.
type Profile struct {
	Origin
	Name      string
	Layers    []*Layer
	Water     Water
	FirmDepth Quantity

	WaterUnitWeight float64 `cue:"-"`
}

// A Layer is one soil between two depths.
type Layer struct {
	Origin
	SoilName Text `cue:"soil"`
	To       Quantity

	Soil *Soil   `cue:"-"`
	Top  float64 `cue:"-"`
}

// Water is a profile's groundwater. Table is not given in dry ground.
type Water struct {
	Origin
	None        Text `cue:",text"`
	Table       Quantity
	Piezometers []Piezometer
}

// A Piezometer is a measured pore pressure.
type Piezometer struct {
	Origin
	Depth, Pressure Quantity
}

// depthTolerance lets a computed depth, such as 2.6 + 1.23, land on the boundary at 3.83.
const depthTolerance = 1e-9

// Bottom returns the depth at which the profile ends.
func (p *Profile) Bottom() float64 { return p.Layers[len(p.Layers)-1].To.Value }

// Firm returns the depth of firm ground: as given, else the top of rock, else the bottom.
func (p *Profile) Firm() float64 {
	if i := slices.IndexFunc(p.Layers, func(l *Layer) bool { return l.Soil.Rock() }); i >= 0 {
		return p.FirmDepth.Or(p.Layers[i].Top)
	}
	return p.FirmDepth.Or(p.Bottom())
}

// LayerAt returns the layer at a depth, the lower one on a boundary, or nil at and below the bottom.
func (p *Profile) LayerAt(depth float64) *Layer {
	for _, layer := range p.Layers {
		if depth < layer.To.Value-depthTolerance {
			return layer
		}
	}
	return nil
}

// PartName names a layer in a result: by its soil, and by its number from the top too if the soil comes again.
func (p *Profile) PartName(layer *Layer) string {
	if slices.ContainsFunc(p.Layers, func(other *Layer) bool { return other != layer && other.Soil == layer.Soil }) {
		return fmt.Sprintf("%s-%d", layer.Soil.Name, slices.Index(p.Layers, layer)+1)
	}
	return layer.Soil.Name
}

// A Slice is the part of a layer between two depths.
type Slice struct {
	Layer       *Layer
	Soil        *Soil
	Top, Bottom float64
}

// Thickness returns the slice's height.
func (s Slice) Thickness() float64 { return s.Bottom - s.Top }

// Middle returns the depth of the slice's centre.
func (s Slice) Middle() float64 { return (s.Top + s.Bottom) / 2 }

// Between returns the parts of the layers between two depths, top down.
func (p *Profile) Between(top, bottom float64) []Slice {
	var parts []Slice
	for _, layer := range p.Layers {
		if part := (Slice{layer, layer.Soil, max(top, layer.Top), min(bottom, layer.To.Value)}); part.Thickness() > depthTolerance {
			parts = append(parts, part)
		}
	}
	return parts
}

// Breaks returns top, bottom and each depth between them at which the stresses change slope, in order.
func (p *Profile) Breaks(top, bottom float64) []float64 {
	depths := []float64{p.Water.Table.Value}
	for _, layer := range p.Layers {
		depths = append(depths, layer.To.Value)
	}
	for _, piezometer := range p.Water.Piezometers {
		depths = append(depths, piezometer.Depth.Value)
	}
	depths = slices.DeleteFunc(depths, func(z float64) bool { return z <= top+depthTolerance || z >= bottom-depthTolerance })
	depths = append(depths, top, bottom)
	slices.Sort(depths)
	return slices.Compact(depths)
}

// openWater returns the pressure of any water that stands above the ground.
func (p *Profile) openWater() float64 { return p.WaterUnitWeight * max(0, -p.Water.Table.Value) }

// TotalStress returns the vertical stress of the layers, and of any open water, above a depth.
// The last layer goes on below the bottom.
func (p *Profile) TotalStress(depth float64) float64 {
	stress := p.openWater()
	for i, layer := range p.Layers {
		if depth <= layer.To.Value || i == len(p.Layers)-1 {
			return stress + layer.Soil.UnitWeight.Value*max(0, depth-layer.Top)
		}
		stress += layer.Soil.UnitWeight.Value * (layer.To.Value - layer.Top)
	}
	return stress
}

// PorePressure is zero above the table, linear through the piezometers, and hydrostatic below the last one.
func (p *Profile) PorePressure(depth float64) float64 {
	if !p.Water.Table.Given || depth <= p.Water.Table.Value {
		return 0
	}
	above, pressure := max(0, p.Water.Table.Value), p.openWater()
	for _, piezometer := range p.Water.Piezometers {
		below := piezometer.Depth.Value
		if depth >= above && depth <= below {
			return pressure + (piezometer.Pressure.Value-pressure)*(depth-above)/(below-above)
		}
		if depth > below {
			above, pressure = below, piezometer.Pressure.Value
		}
	}
	return pressure + p.WaterUnitWeight*(depth-above)
}

// EffectiveStress returns the total stress less the pore pressure.
func (p *Profile) EffectiveStress(depth float64) float64 {
	return p.TotalStress(depth) - p.PorePressure(depth)
}

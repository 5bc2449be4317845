package model

import (
	"fmt"
	"slices"
)

func (p *Profile) resolve(d *Design) {
	p.WaterUnitWeight = d.Project.Water()
	var above Quantity
	for _, layer := range p.Layers {
		layer.Soil, layer.Top = d.SoilNamed(layer.SoilName), above.Value
		if layer.To.Given && above.Given && layer.To.Value <= above.Value {
			d.Diagnostics.Errorf(layer.To, "%s must be deeper than the bottom of the layer above, %s", layer.To.Text, above.Cite())
		}
		above = layer.To
	}
	if p.FirmDepth.Given && above.Given && p.FirmDepth.Value > above.Value {
		d.Diagnostics.Errorf(p.FirmDepth, "%s is below the bottom of the profile, %s", p.FirmDepth.Text, above.Cite())
	}
	if p.Water.inOrder(d) && p.Complete() {
		p.requireEffectiveStress(d)
	}
}

// Complete reports whether every layer has its soil, weight and depth, as it does in a valid design.
func (p *Profile) Complete() bool {
	return p != nil && len(p.Layers) > 0 && !slices.ContainsFunc(p.Layers, func(l *Layer) bool {
		return l.Soil == nil || !l.Soil.UnitWeight.Given || !l.To.Given || l.To.Value <= l.Top
	})
}

func (w *Water) inOrder(d *Design) bool {
	above, what, ordered := w.Table, "water table", true
	for _, piezometer := range w.Piezometers {
		depth := piezometer.Depth
		switch {
		case !depth.Given || !above.Given || !piezometer.Pressure.Given:
			ordered = false
		case above == w.Table && depth.Value == above.Value && piezometer.Pressure.Value == 0: // it restates the table
		case depth.Value <= above.Value:
			d.Diagnostics.Errorf(depth, "%s must be deeper than the %s, %s", depth.Text, what, above.Cite())
			ordered = false
		case depth.Value == 0:
			d.Diagnostics.Errorf(depth, "a piezometer must be below the ground")
			ordered = false
		}
		above, what = depth, "piezometer before it"
	}
	return ordered
}

func (p *Profile) requireEffectiveStress(d *Design) {
	const rounding = 1e-9
	for _, depth := range p.Breaks(0, p.Bottom()) {
		if p.EffectiveStress(depth) >= -rounding {
			continue
		}
		var at Located = p.Water
		if i := slices.IndexFunc(p.Water.Piezometers, func(z Piezometer) bool { return z.Depth.Value >= depth }); i >= 0 {
			at = p.Water.Piezometers[i].Pressure
		}
		d.Diagnostics.Errorf(at, "the effective stress is below zero at %.4g m: the pore pressure, %.4g kPa, is over the total stress, %.4g kPa",
			depth, p.PorePressure(depth), p.TotalStress(depth))
		return
	}
}

// requireAbove adds an error unless a depth, of the thing named, is above the bottom of the profile.
func (p *Profile) requireAbove(d *Design, at Located, what string, depth float64) {
	if p.Complete() && p.LayerAt(depth) == nil {
		text := fmt.Sprintf("%.6g m", depth)
		if written, ok := at.(Quantity); ok && written.Value == depth {
			text = written.Text
		}
		d.Diagnostics.Errorf(at, "%s, at %s, must be above the bottom of the profile, %s", what, text, p.Layers[len(p.Layers)-1].To.Cite())
	}
}

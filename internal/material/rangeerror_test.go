package material

import (
	"errors"
	"math"
	"testing"
)

// Each refusal names its parameter, and values just inside the range that it gives are accepted.
func TestRefusalsGiveARangeThatWorks(t *testing.T) {
	hardening := func(set func(*HardeningSoil, float64)) func(float64) (Material, error) {
		return func(v float64) (Material, error) { p := denseSand; set(&p, v); return NewHardeningSoil(p) }
	}
	soft := func(set func(*SoftSoil, float64)) func(float64) (Material, error) {
		return func(v float64) (Material, error) { p := softClay; set(&p, v); return NewSoftSoil(p) }
	}
	for _, c := range []struct {
		parameter string
		value     float64
		build     func(float64) (Material, error)
	}{
		{"Eur", 210e3, hardening(func(p *HardeningSoil, v float64) { p.Eur, p.Eoed = v, 80e3 })},
		{"Eoed", 300e3, hardening(func(p *HardeningSoil, v float64) { p.Eoed = v })},
		{"Eoed", 10e3, hardening(func(p *HardeningSoil, v float64) { p.Eoed = v })},
		{"G0", 100e3, func(v float64) (Material, error) { return NewSmallStrain(denseSand, v, 1e-4) }},
		{"kappaStar", 0.2, soft(func(p *SoftSoil, v float64) { p.Kappa = v })},
		{"kappaStar", 0.095, soft(func(p *SoftSoil, v float64) { p.Kappa = v })},
		{"K0nc", 0.8, soft(func(p *SoftSoil, v float64) { p.K0nc = v })},
		{"K0nc", 0.2, soft(func(p *SoftSoil, v float64) { p.K0nc = v })},
	} {
		_, err := c.build(c.value)
		var refusal *RangeError
		if !errors.As(err, &refusal) || refusal.Parameter != c.parameter {
			t.Errorf("%s %g: got %v", c.parameter, c.value, err)
			continue
		}
		t.Log(err)
		for _, v := range []float64{1.01*refusal.Min + 1e-6, 0.99 * refusal.Max} {
			if _, err := c.build(v); err != nil && !math.IsInf(v, 1) {
				t.Errorf("after %q: %v", refusal, err)
			}
		}
	}
}

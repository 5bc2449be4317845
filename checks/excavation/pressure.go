package excavation

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
)

// lensThickness is the thickest seam of sand, in m, that may go without a strength.
const lensThickness = 0.5

// A stratum is a slice of ground with the strength that acts in it: c and φ if drained, else cu and φu.
type stratum struct {
	model.Slice
	drained             bool
	cohesion, rate, phi float64 // the cohesion at its middle and its growth with depth; φ in radians
	phiSymbol           string
}

func (t stratum) cohesionAt(depth float64) float64 { return t.cohesion + t.rate*(depth-t.Middle()) }

// strata records the strength of each slice. Sand that has a cu takes it among clays, as a lens that cannot drain in
// time, unless the ground that governs is sandy.
func strata(c *checks.Calc, parts []model.Slice, sandy bool) []stratum {
	list := make([]stratum, len(parts))
	for i, part := range parts {
		soil, t := part.Soil, stratum{Slice: part}
		cohesion, friction := ground.Cu, ground.PhiU
		if t.drained = !soil.Cohesive() && (!soil.Cu.Given || sandy && soil.Granular()); t.drained {
			cohesion, friction = ground.Cohesion, ground.Phi
		}
		t.phiSymbol = ground.Of(friction.Symbol, soil)
		if t.drained && !sandy && !soil.Phi.Given && part.Layer.To.Value-part.Layer.Top <= lensThickness+tolerance {
			c.Assumed("%s is a thin seam with neither cu nor phi, and counts for no strength", soil.Name)
			c.Step(t.phiSymbol, "0", 0, model.Angle)
		} else {
			t.cohesion, t.rate = cohesion.At(c, part.Layer, part.Middle()), cohesion.Gradient(soil).Value
			t.phi = model.Radians(friction.At(c, part.Layer, part.Middle()))
		}
		list[i] = t
	}
	return list
}

// rankineActive is Ka = tan²(45° − φ/2), for a smooth vertical wall and level ground (Rankine 1857; eq. 3.9).
func rankineActive(phi float64) float64 { return (1 - math.Sin(phi)) / (1 + math.Sin(phi)) }

// coulombActive is the horizontal part of Ka = cos²φ / (cos δ [1 + √(sin(φ+δ) sin φ / cos δ)]²),
// for a vertical wall, level ground and δ up to φ (Coulomb 1776; eq. 3.7).
func coulombActive(phi, delta float64) float64 {
	return math.Pow(math.Cos(phi)/(1+math.Sqrt(math.Sin(phi+delta)*math.Sin(phi)/math.Cos(delta))), 2)
}

// ka records and returns Rankine's active coefficient.
func (t stratum) ka(c *checks.Calc) float64 {
	if t.phi == 0 {
		return 1
	}
	return c.Step(ground.Of("Ka", t.Soil), "tan((45 deg) - "+t.phiSymbol+" / 2)^2", rankineActive(t.phi), model.Dimensionless)
}

// active is Ka σ − 2c √Ka, with no tension (eq. 3.13). In a drained soil σ is effective, and the water is added.
func (t stratum) active(ka, depth, total, pore float64) float64 {
	if !t.drained {
		pore = 0
	}
	return max(0, ka*(total-pore)-2*t.cohesionAt(depth)*math.Sqrt(ka)) + pore
}

// passive is Kp σ + 2c √Kp, with Kp = 1/Ka. In a drained soil σ is effective, and the water is added.
func (t stratum) passive(depth, total, pore float64) float64 {
	if !t.drained {
		pore = 0
	}
	kp := 1 / rankineActive(t.phi)
	return kp*max(0, total-pore) + 2*t.cohesionAt(depth)*math.Sqrt(kp) + min(pore, total)
}

// wallTop returns the depth at which the wall starts to be loaded: above the ground, if water stands there.
func (s pit) wallTop() float64 { return min(0, s.Profile.Water.Table.Value) }

// openWater starts a diagram with the pressure of any water that stands above the ground.
func (s pit) openWater() diagram { return diagram{}.trace(s.wallTop(), 0, nil, s.Profile.PorePressure) }

// water returns the pore pressure behind the wall, down to a depth.
func (s pit) water(bottom float64) diagram {
	return s.openWater().trace(0, bottom, s.Profile.Breaks(0, bottom), s.Profile.PorePressure)
}

// driving returns the pressure that turns the wall, from a depth down to its toe:
// the greater of the pore pressure and Rankine's active pressure.
func (s pit) driving(c *checks.Calc, top float64, sandy bool) diagram {
	q, profile, toe := s.surcharge(c, "q"), s.Profile, s.Wall.Toe.Value
	s.noteStrips(c)
	var d diagram
	if top < 0 {
		d = s.openWater()
	}
	kinks := append(profile.Breaks(0, toe), s.Floor)
	table := checks.Table{Name: "Pressure behind the wall", Columns: []checks.Column{
		{Name: "depth", Unit: model.Length}, {Name: "total stress", Unit: model.Stress}, {Name: "pore pressure", Unit: model.Stress}, {Name: "p", Unit: model.Stress},
	}}
	for _, t := range strata(c, profile.Between(top, toe), sandy) {
		c.Input(ground.Of("gamma", t.Soil), t.Soil.UnitWeight)
		ka := t.ka(c)
		pressure := func(z float64) float64 {
			pore := profile.PorePressure(z)
			return max(pore, t.active(ka, z, profile.TotalStress(z)+q, pore)) + s.stripPressure(z)
		}
		d = d.trace(t.Top, t.Bottom, kinks, pressure)
		for _, z := range profile.Breaks(t.Top, t.Bottom) {
			table.Add(t.Soil.Name, z, profile.TotalStress(z)+q, profile.PorePressure(z), pressure(z))
		}
	}
	c.Table(table)
	return d
}

package excavation

import (
	"math"

	"github.com/geocue/geocue/checks"
)

func (s pit) recordStrips(c *checks.Calc) {
	for _, strip := range s.Strips {
		c.Input("q["+strip.Name+"]", strip.Pressure)
		c.InputOr("x["+strip.Name+"]", strip.Distance, 0, "")
		c.Input("b["+strip.Name+"]", strip.Width)
	}
}

// stripMean returns the strips' greatest mean pressure on a band along the edge, of any width in a range.
func (s pit) stripMean(narrowest, widest float64) float64 {
	mean := func(band float64) float64 {
		band = max(narrowest, min(band, widest))
		load := 0.0
		for _, strip := range s.Strips {
			load += strip.Pressure.Value * max(0, min(strip.Width.Value, band-strip.Distance.Value))
		}
		return load / band
	}
	greatest := max(mean(narrowest), mean(widest))
	for _, strip := range s.Strips {
		greatest = max(greatest, mean(strip.Distance.Value+strip.Width.Value))
	}
	return greatest
}

// stripPressure returns the strips' push on the wall at a depth: (2q/π) [θ − sin θ cos θ] between the angles from the
// vertical to each edge. That is twice Boussinesq's stress in a half-space, because the wall does not yield.
func (s pit) stripPressure(depth float64) float64 {
	if depth < 0 {
		return 0
	}
	upTo := func(distance float64) float64 {
		angle := math.Atan2(distance, max(depth, tolerance))
		return angle - math.Sin(2*angle)/2
	}
	pressure := 0.0
	for _, strip := range s.Strips {
		near := strip.Distance.Value
		pressure += 2 * strip.Pressure.Value / math.Pi * (upTo(near+strip.Width.Value) - upTo(near))
	}
	return pressure
}

// noteStrips records the strips that push on the wall.
func (s pit) noteStrips(c *checks.Calc) {
	if len(s.Strips) > 0 {
		s.recordStrips(c)
		c.Unconfirmed("strips of load push on the wall with twice the stress in an elastic half-space")
	}
}

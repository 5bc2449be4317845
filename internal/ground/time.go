package ground

import (
	"math"
	"slices"

	"github.com/geocue/geocue/eval/model"
)

// Degree returns Terzaghi's mean degree of consolidation at a time factor Tv:
// U = 1 − Σ 2 exp(−M² Tv) / M², with M = π (m + ½).
func Degree(timeFactor float64) float64 {
	const early = 0.03 // before this the series is slow, and the parabola is exact to rounding
	if timeFactor < early {
		return 2 * math.Sqrt(max(0, timeFactor)/math.Pi)
	}
	degree := 1.0
	for m := range 12 {
		root := math.Pi * (float64(m) + 0.5)
		degree -= 2 * math.Exp(-root*root*timeFactor) / (root * root)
	}
	return degree
}

// TimeScale returns the time at which a clay or silt layer's time factor is 1: (Σ h/√cv / drains)²,
// summed over the run of clay and silt that holds it. The run drains upward, at top if it reaches that far,
// and downward into sand or gravel. Every layer of the run below top needs its cv.
func TimeScale(p *model.Profile, top float64, layer *model.Layer) float64 {
	parts := p.Between(top, p.Bottom())
	first := slices.IndexFunc(parts, func(part model.Slice) bool { return part.Layer == layer })
	for first > 0 && parts[first-1].Soil.Cohesive() {
		first--
	}
	path, next := 0.0, first
	for ; next < len(parts) && parts[next].Soil.Cohesive(); next++ {
		path += parts[next].Thickness() / math.Sqrt(parts[next].Soil.Cv.Value)
	}
	if next < len(parts) && parts[next].Soil.Granular() && (first == 0 || parts[first-1].Soil.Granular()) {
		path /= 2
	}
	return path * path
}

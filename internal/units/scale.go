package units

import "math"

// Scale returns how much a quantity of this dimension grows when lengths and forces grow by these factors.
func (d Dimension) Scale(ofLength, ofForce float64) float64 {
	lengths := math.Remainder(float64(d), float64(force))
	forces := math.Remainder((float64(d)-lengths)/float64(force), float64(force))
	return math.Pow(ofLength, lengths) * math.Pow(ofForce, forces)
}

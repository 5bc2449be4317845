package units

import (
	"math"
	"strings"
)

// Typeset writes a unit's symbol as it is printed: kN*m2 becomes kN·m².
func Typeset(symbol string) string {
	var out strings.Builder
	letter := false
	for _, r := range symbol {
		switch {
		case r == '*':
			out.WriteRune('·')
		case letter && r >= '2' && r <= '4':
			out.WriteRune([]rune("²³⁴")[r-'2'])
		default:
			out.WriteRune(r)
		}
		letter = r == 'm' || r == 't' || r == 'n' || r == 's'
	}
	return out.String()
}

// RoundStep returns the least of 1, 2 or 5 times a power of ten that is not under least.
func RoundStep(least float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(least)))
	for _, factor := range []float64{1, 2, 5} {
		if factor*power >= least {
			return factor * power
		}
	}
	return 10 * power
}

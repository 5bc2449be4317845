package ground

import (
	"math"

	"github.com/geocue/geocue/eval/model"
)

// Horizontal returns Boussinesq's added normal stresses across and along the area,
// for a unit pressure, at (x, y) and z below it.
func (a Area) Horizontal(x, y, z, nu float64) (across, along float64) {
	z = max(z, 1e-12)
	if a.Shape == model.Circle {
		disc := func(r, cos2 float64) float64 {
			cosine := z / math.Hypot(r, z)
			logarithm := math.Log((1/cosine + 1) / 2)
			radial := 2 - 3*cosine + cosine*cosine*cosine - (1-2*nu)*logarithm
			hoop := (1 - 2*nu) * (logarithm - 1 + cosine)
			return radial*cos2 + hoop*(1-cos2)
		}
		return a.aroundCircle(x, y, disc), a.aroundCircle(x, y, func(r, cos2 float64) float64 { return disc(r, 1-cos2) })
	}
	corner := func(x, y float64) float64 {
		diagonal := math.Sqrt(x*x + y*y + z*z)
		compressible := (1 - 2*nu) * (math.Atan2(y, x) - math.Atan2(y*diagonal, x*z))
		return (math.Atan2(x*y, z*diagonal) - x*y*z/((x*x+z*z)*diagonal) + compressible) / (2 * math.Pi)
	}
	return a.byCorners(x, y, corner), a.byCorners(x, y, func(x, y float64) float64 { return corner(y, x) })
}

// Compression returns how much the top z of an elastic half-space of unit modulus shortens at (x, y)
// under a unit pressure (Steinbrenner 1934). For a corner of B by L, with m = L/B and n = z/B, it is
//
//	B [(1 − ν²) F1 + (1 − ν − 2ν²) F2]
//	F1 = [m ln((1 + √(m²+1)) √(m²+n²) / (m (1 + √(m²+n²+1)))) + ln((m + √(m²+1)) √(1+n²) / (m + √(m²+n²+1)))] / π
//	F2 = n atan(m / (n √(m²+n²+1))) / 2π
func (a Area) Compression(x, y, z, nu float64) float64 {
	if z <= 0 {
		return 0
	}
	if a.Shape == model.Circle {
		return a.aroundCircle(x, y, func(r, _ float64) float64 {
			slant := math.Hypot(r, z)
			return (1 + nu) * (2*(1-nu)*(r+z-slant) - z*(1-z/slant))
		})
	}
	return a.byCorners(x, y, func(x, y float64) float64 {
		f1 := y*(math.Asinh(x/y)-math.Asinh(x/math.Hypot(y, z))) + x*(math.Asinh(y/x)-math.Asinh(y/math.Hypot(x, z)))
		f2 := z * math.Atan2(x*y, z*math.Sqrt(x*x+y*y+z*z)) / 2
		return ((1-nu*nu)*f1 + (1-nu-2*nu*nu)*f2) / math.Pi
	})
}

// HalfSpace returns the settlement at (x, y) of a flexible rectangle or circle under a unit pressure,
// on a half-space whose E/(1 − ν²) is 1 (Schleicher 1926). A strip has none: it is unbounded.
func (a Area) HalfSpace(x, y float64) float64 {
	if a.Shape == model.Circle {
		return a.aroundCircle(x, y, func(r, _ float64) float64 { return 2 * r })
	}
	return a.byCorners(x, y, func(x, y float64) float64 { return (y*math.Asinh(x/y) + x*math.Asinh(y/x)) / math.Pi })
}

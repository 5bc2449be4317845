// Package mindlin gives the vertical stress that a vertical load inside an elastic half-space adds.
//
// Compression is positive. Depths run down from the free surface, r is the horizontal distance from the load's axis,
// and Poisson's ratio nu lies between 0 and 0.5. On a point or line load itself the stress is not finite.
package mindlin

import (
	"math"

	"github.com/geocue/geocue/internal/ground"
)

// Point returns the stress at (r, z) from a unit force at depth c (Mindlin 1936).
// With R1² = r² + (z − c)² and R2² = r² + (z + c)², it is 1/(8π (1 − ν)) times
//
//	(1 − 2ν)(z − c)(1/R1³ − 1/R2³) + 3 (z − c)³/R1⁵
//	+ [3 (3 − 4ν) z (z + c)² − 3c (z + c)(5z − c)]/R2⁵ + 30 c z (z + c)³/R2⁷
func Point(c, r, z, nu float64) float64 {
	return kernel(c, z, nu, func(h float64) (float64, float64, float64) {
		inverse := 1 / (r*r + h*h)
		third := inverse * math.Sqrt(inverse)
		return third, third * inverse, third * inverse * inverse
	})
}

// kernel is Mindlin's formula, given 1/R³, 1/R⁵ and 1/R⁷, or their integrals over a loaded area, at a height h from the load.
func kernel(c, z, nu float64, powers func(h float64) (third, fifth, seventh float64)) float64 {
	u, v := z-c, z+c
	near3, near5, _ := powers(u)
	far3, far5, far7 := powers(v)
	near := (1-2*nu)*u*near3 + 3*u*u*u*near5
	far := -(1-2*nu)*u*far3 + 3*v*((3-4*nu)*z*v-c*(5*z-c))*far5 + 30*c*z*v*v*v*far7
	return (near + far) / (8 * math.Pi * (1 - nu))
}

// Line returns the stress at (r, z) from a unit force on each metre of a vertical line between two depths.
// It is the integral of [Point] (Geddes 1966), arranged with no division by r so that it holds on the axis.
// Geddes' coefficient Kz is L times Line(0, L, r, z, nu).
func Line(top, bottom, r, z, nu float64) float64 {
	return (lineIntegral(bottom, r, z, nu) - lineIntegral(top, r, z, nu)) / (8 * math.Pi * (1 - nu))
}

func lineIntegral(c, r, z, nu float64) float64 {
	u, v, r2 := z-c, z+c, r*r
	near, far := 1/math.Sqrt(r2+u*u), 1/math.Sqrt(r2+v*v)
	t, far2 := v*far, far*far
	three := 1 + t + t*t
	five := three + t*t*t*(1+t)
	return near*(4-2*nu-r2*near*near) - far*(4-2*nu-far2*(r2+4*z*z-6*z*z*r2*far2)) +
		z*far2/(1+t)*(2-4*nu+4*(1+nu)*three-6*five)
}

// Disc returns the stress at (r, z) from a unit pressure on a horizontal disc at depth c.
// On the axis it is the closed integral of [Point] (Auvinet and Díaz 1981); elsewhere, a sum of thin sectors of such discs.
// A point in the disc's own plane counts as just below it.
func Disc(c, radius, r, z, nu float64) float64 {
	if z == c {
		z += 1e-9 * radius
	}
	if r == 0 {
		return onAxis(c, radius, z, nu)
	}
	return ground.Integrate(0, math.Pi, func(angle float64) float64 {
		sin, cos := math.Sincos(angle)
		toRim := math.Hypot(radius*cos-r, radius*sin)
		return onAxis(c, toRim, z, nu) * radius * (radius - r*cos) / (toRim * toRim)
	}) / math.Pi
}

func onAxis(c, radius, z, nu float64) float64 {
	return 2 * math.Pi * kernel(c, z, nu, func(h float64) (float64, float64, float64) {
		a, b := 1/math.Abs(h), 1/math.Hypot(radius, h)
		return a - b, (a*a*a - b*b*b) / 3, (a*a*a*a*a - b*b*b*b*b) / 5
	})
}

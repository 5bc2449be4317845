package material

import "math"

// triple holds principal values, the greatest first.
type triple [3]float64

func (a triple) sum() float64         { return a[0] + a[1] + a[2] }
func (a triple) dot(b triple) float64 { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }

// plus returns a + scale b.
func (a triple) plus(scale float64, b triple) triple {
	return triple{a[0] + scale*b[0], a[1] + scale*b[1], a[2] + scale*b[2]}
}

func (a triple) cross(b triple) triple {
	return triple{a[1]*b[2] - a[2]*b[1], a[2]*b[0] - a[0]*b[2], a[0]*b[1] - a[1]*b[0]}
}

// axes are the principal directions of a stress.
type axes struct {
	cos, sin          float64 // of twice the angle from x to the major direction in the plane
	radius            float64 // of Mohr's circle in the plane
	major, minor, out uint8   // the places of the three directions in the sorted triple
}

// principal returns the principal stresses and their directions.
func principal(s *Vector) (triple, axes) {
	centre, half := (s[XX]+s[YY])/2, (s[XX]-s[YY])/2
	a := axes{cos: 1, radius: math.Sqrt(half*half + s[XY]*s[XY])}
	if a.radius > 0 {
		a.cos, a.sin = half/a.radius, s[XY]/a.radius
	}
	major, minor := centre+a.radius, centre-a.radius
	switch {
	case s[ZZ] > major:
		a.out, a.major, a.minor = 0, 1, 2
		return triple{s[ZZ], major, minor}, a
	case s[ZZ] < minor:
		a.major, a.minor, a.out = 0, 1, 2
		return triple{major, minor, s[ZZ]}, a
	}
	a.major, a.out, a.minor = 0, 1, 2
	return triple{major, s[ZZ], minor}, a
}

// compose returns the stress that has principal values s along the axes.
func (a *axes) compose(s triple) Vector {
	centre, radius := (s[a.major]+s[a.minor])/2, (s[a.major]-s[a.minor])/2
	return Vector{centre + radius*a.cos, centre - radius*a.cos, s[a.out], radius * a.sin}
}

// resolve splits a small change of stress into that of the principal values and the shear that turns the axes.
func (a *axes) resolve(change *Vector) (s triple, shear float64) {
	centre, half := (change[XX]+change[YY])/2, (change[XX]-change[YY])/2
	radius := half*a.cos + change[XY]*a.sin
	s[a.major], s[a.minor], s[a.out] = centre+radius, centre-radius, change[ZZ]
	return s, change[XY]*a.cos - half*a.sin
}

// turn returns a unit shear stress on the principal planes.
func (a *axes) turn() Vector { return Vector{-a.sin, a.sin, 0, a.cos} }

// distinct reports whether the two stresses in the plane differ by more than rounding, beside s.
func (a *axes) distinct(s triple) bool { return a.radius > 1e-9*(math.Abs(s[0])+math.Abs(s[2])) }

// tangent turns d, the derivative of the principal stresses s by the principal strains, into x and y.
// a are the axes of the elastic trial stress; their rotation gives the shear term.
func (a *axes) tangent(d *[3]triple, s triple, shear float64, m *Matrix) {
	spin := (d[a.major][a.major] - d[a.major][a.minor] - d[a.minor][a.major] + d[a.minor][a.minor]) / 4
	if a.distinct(s) {
		spin = shear * (s[a.major] - s[a.minor]) / (2 * a.radius)
	}
	var rows [3]Vector
	for i := range rows {
		rows[i] = a.compose(d[i])
	}
	turn := a.turn()
	for j := range 4 {
		column := a.compose(triple{rows[0][j], rows[1][j], rows[2][j]})
		for i := range 4 {
			m[i][j] = column[i] + spin*turn[i]*turn[j]
		}
	}
}

// Invariants returns the mean pressure p, positive in compression, and the deviator q = √(3 J2) of a stress.
func (v Vector) Invariants() (p, q float64) {
	a, b, c := v[XX]-v[YY], v[YY]-v[ZZ], v[ZZ]-v[XX]
	return -(v[XX] + v[YY] + v[ZZ]) / 3, math.Sqrt((a*a+b*b+c*c)/2 + 3*v[XY]*v[XY])
}

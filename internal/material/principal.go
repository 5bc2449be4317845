package material

import "math"

// triple holds principal values, the greatest first. It and tensor are structs because the compiler
// keeps those in registers, and arrays in memory.
type triple struct{ major, middle, minor float64 }

func (a triple) sum() float64 { return a.major + a.middle + a.minor }

func (a triple) dot(b triple) float64 { return a.major*b.major + a.middle*b.middle + a.minor*b.minor }

func (a triple) times(scale float64) triple {
	return triple{scale * a.major, scale * a.middle, scale * a.minor}
}

// plus returns a + scale b.
func (a triple) plus(scale float64, b triple) triple {
	return triple{a.major + scale*b.major, a.middle + scale*b.middle, a.minor + scale*b.minor}
}

// axes are the principal directions of a stress.
type axes struct {
	cos, sin float64 // of twice the angle from x to the greater direction in the plane
	radius   float64 // of Mohr's circle in the plane
	out      uint8   // the rank of the stress out of the plane: 0 if it is the major one
}

// principal returns the principal stresses and their directions.
func principal(s tensor) (triple, axes) {
	centre, half := (s.xx+s.yy)/2, (s.xx-s.yy)/2
	a := axes{cos: 1, radius: math.Sqrt(half*half + s.xy*s.xy), out: 1}
	if a.radius > 0 {
		k := 1 / a.radius
		a.cos, a.sin = k*half, k*s.xy
	}
	if s.zz > centre+a.radius {
		a.out = 0
	} else if s.zz < centre-a.radius {
		a.out = 2
	}
	return a.rank(centre+a.radius, centre-a.radius, s.zz), a
}

// rank orders the greater and lesser values in the plane and the one out of it.
func (a axes) rank(greater, lesser, out float64) triple {
	switch a.out {
	case 0:
		return triple{out, greater, lesser}
	case 1:
		return triple{greater, out, lesser}
	}
	return triple{greater, lesser, out}
}

// unrank is the inverse of rank.
func (a axes) unrank(s triple) (greater, lesser, out float64) {
	switch a.out {
	case 0:
		return s.middle, s.minor, s.major
	case 1:
		return s.major, s.minor, s.middle
	}
	return s.major, s.middle, s.minor
}

// compose returns the stress that has principal values s along the axes.
func (a axes) compose(s triple) tensor {
	greater, lesser, out := a.unrank(s)
	centre, radius := (greater+lesser)/2, (greater-lesser)/2
	return tensor{centre + radius*a.cos, centre - radius*a.cos, out, radius * a.sin}
}

// resolve splits a small change of stress into that of the principal values and the shear that turns the axes.
func (a axes) resolve(change tensor) (s triple, shear float64) {
	centre, half := (change.xx+change.yy)/2, (change.xx-change.yy)/2
	radius := half*a.cos + change.xy*a.sin
	return a.rank(centre+radius, centre-radius, change.zz), change.xy*a.cos - half*a.sin
}

// turn returns a unit shear stress on the principal planes.
func (a axes) turn() tensor { return tensor{-a.sin, a.sin, 0, a.cos} }

// spin returns the share of a shear on the axes of a trial stress that is left once that has
// returned to s: the ratio of their circles. If the trial has no circle it returns otherwise.
func (a axes) spin(s triple, otherwise float64) float64 {
	if a.radius <= 1e-9*(math.Abs(s.major)+math.Abs(s.minor)) {
		return otherwise
	}
	greater, lesser, _ := a.unrank(s)
	return (greater - lesser) / (2 * a.radius)
}

package material

import "math"

// Elastic is isotropic linear elasticity, by its bulk and shear moduli.
type Elastic struct{ Bulk, Shear float64 }

// NewElastic returns the material with Young's modulus young > 0 and −1 < poisson < 0.5.
func NewElastic(young, poisson float64) Elastic {
	return Elastic{Bulk: young / (3 * (1 - 2*poisson)), Shear: young / (2 * (1 + poisson))}
}

// Young returns Young's modulus.
func (e Elastic) Young() float64 { return 9 * e.Bulk * e.Shear / (3*e.Bulk + e.Shear) }

// Poisson returns Poisson's ratio.
func (e Elastic) Poisson() float64 { return (3*e.Bulk - 2*e.Shear) / (6*e.Bulk + 2*e.Shear) }

// Oedometric returns the constrained modulus, K + 4G/3.
func (e Elastic) Oedometric() float64 { return e.Bulk + 4*e.Shear/3 }

// WaterStiffness returns the bulk stiffness Kw/n that pore water must add to the skeleton for the
// two together to have the given undrained Poisson's ratio, usually 0.495.
func (e Elastic) WaterStiffness(undrainedPoisson float64) float64 {
	return max(0, 2*e.Shear*(1+undrainedPoisson)/(3*(1-2*undrainedPoisson))-e.Bulk)
}

func (e Elastic) lame() float64 { return e.Bulk - e.Shear*(2.0/3) }

// Matrix returns the stiffness matrix.
func (e Elastic) Matrix() Matrix {
	l := e.lame()
	d := l + 2*e.Shear
	return Matrix{{d, l, l, 0}, {l, d, l, 0}, {l, l, d, 0}, {0, 0, 0, e.Shear}}
}

// respond returns the stress that a strain causes.
func (e Elastic) respond(strain tensor) tensor {
	mean, twoG := e.lame()*(strain.xx+strain.yy+strain.zz), 2*e.Shear
	return tensor{mean + twoG*strain.xx, mean + twoG*strain.yy, mean + twoG*strain.zz, e.Shear * strain.xy}
}

// stress returns the principal stresses that principal strains cause.
func (e Elastic) stress(strain triple) triple {
	mean, twoG := e.lame()*strain.sum(), 2*e.Shear
	return triple{mean + twoG*strain.major, mean + twoG*strain.middle, mean + twoG*strain.minor}
}

// strain is the inverse of stress.
func (e Elastic) strain(stress triple) triple {
	mean, twoG := e.lame()*stress.sum()/(3*e.Bulk), 2*e.Shear
	return triple{(stress.major - mean) / twoG, (stress.middle - mean) / twoG, (stress.minor - mean) / twoG}
}

// Initial implements Material.
func (e Elastic) Initial(stress Vector, _ Past) State { return State{Stress: stress} }

// Update implements Material.
func (e Elastic) Update(from *State, strain Vector, next *State, tangent *Matrix) bool {
	stress := from.Stress.tensor().plus(1, e.respond(strain.tensor()))
	next.copyFrom(from)
	next.Stress.set(stress)
	next.Yield = 0
	if tangent != nil {
		*tangent = e.Matrix()
	}
	return stress.finite()
}

// Elasticity implements Material.
func (e Elastic) Elasticity(*State) Elastic { return e }

// Strength implements Material.
func (e Elastic) Strength() Strength { return Strength{Cohesion: math.Inf(1), Tensile: math.Inf(1)} }

// Weakened returns e itself, which has no strength to reduce.
func (e Elastic) Weakened(*State, float64) Material { return e }

func (e Elastic) scaled(factor float64) Elastic { return Elastic{factor * e.Bulk, factor * e.Shear} }

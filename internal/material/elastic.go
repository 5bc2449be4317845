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

func (e Elastic) lame() float64 { return e.Bulk - 2*e.Shear/3 }

// Matrix returns the stiffness matrix.
func (e Elastic) Matrix() Matrix {
	l := e.lame()
	d := l + 2*e.Shear
	return Matrix{{d, l, l, 0}, {l, d, l, 0}, {l, l, d, 0}, {0, 0, 0, e.Shear}}
}

// advance returns stress + D strain.
func (e Elastic) advance(stress *Vector, strain Vector) Vector {
	mean, twoG := e.lame()*(strain[XX]+strain[YY]+strain[ZZ]), 2*e.Shear
	return Vector{
		stress[XX] + mean + twoG*strain[XX],
		stress[YY] + mean + twoG*strain[YY],
		stress[ZZ] + mean + twoG*strain[ZZ],
		stress[XY] + e.Shear*strain[XY],
	}
}

// stress returns the principal stresses that principal strains cause.
func (e Elastic) stress(strain triple) triple {
	mean, twoG := e.lame()*strain.sum(), 2*e.Shear
	return triple{mean + twoG*strain[0], mean + twoG*strain[1], mean + twoG*strain[2]}
}

// strain is the inverse of stress.
func (e Elastic) strain(stress triple) triple {
	mean, twoG := e.lame()*stress.sum()/(3*e.Bulk), 2*e.Shear
	return triple{(stress[0] - mean) / twoG, (stress[1] - mean) / twoG, (stress[2] - mean) / twoG}
}

// Initial implements Material.
func (e Elastic) Initial(stress Vector, _ Past) State { return State{Stress: stress} }

// Update implements Material.
func (e Elastic) Update(from *State, strain Vector, next *State, tangent *Matrix) bool {
	*next = *from
	next.Stress, next.Yield = e.advance(&from.Stress, strain), 0
	if tangent != nil {
		*tangent = e.Matrix()
	}
	return next.Stress.finite()
}

// Elasticity implements Material.
func (e Elastic) Elasticity(*State) Elastic { return e }

// Strength implements Material.
func (e Elastic) Strength() Strength { return Strength{Cohesion: math.Inf(1), Tensile: math.Inf(1)} }

// Weakened returns e itself, which has no strength to reduce.
func (e Elastic) Weakened(*State, float64) Material { return e }

func (e Elastic) scaled(factor float64) Elastic { return Elastic{factor * e.Bulk, factor * e.Shear} }

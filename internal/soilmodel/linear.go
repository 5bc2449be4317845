package soilmodel

import (
	"math"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/material"
)

const (
	// incompressible stands for a Poisson's ratio of 0.5, which has no finite bulk modulus.
	incompressible = 0.495
	usualPoisson   = 0.3
	rigidModulus   = 1e7 // kPa
)

// growing is a value at the top of a layer, and its growth with each metre below.
type growing struct{ top, gradient float64 }

func (g growing) at(depth float64) float64 { return g.top + g.gradient*depth }

func (g growing) times(factor float64) growing { return growing{factor * g.top, factor * g.gradient} }

func (b *builder) grow(symbol string, top float64, gradient model.Quantity) growing {
	if gradient.Value == 0 {
		return growing{top: top}
	}
	b.Varies = true
	return growing{top, b.need(symbol+"Gradient", gradient, "")}
}

// linear builds the elastic and Mohr-Coulomb materials.
func (b *builder) linear() {
	young := b.young()
	poisson := b.poisson
	at := func(depth float64) material.Material { return material.NewElastic(young.at(depth), poisson) }
	if b.Model == MohrCoulomb {
		strength, cohesion := b.strength()
		at = func(depth float64) material.Material {
			local := strength
			local.Cohesion = cohesion.at(depth)
			return material.NewMohrCoulomb(material.NewElastic(young.at(depth), poisson), local)
		}
	}
	if b.at = at; !b.Varies {
		b.fixed(at(0), nil)
	}
}

// young returns Young's modulus, and sets Poisson's ratio. Drained and undrained moduli convert
// through the shear modulus, which they share.
func (b *builder) young() growing {
	soil := b.source
	if soil.Rock() && !soil.Eu.Given {
		b.poisson = b.poissonRatio("nu", soil.Nu, usualPoisson)
		return b.grow("E", b.or("E", soil.E, rigidModulus, model.Stress, "rock is all but rigid"), soil.Gradient.E)
	}
	if b.Drainage == UndrainedC {
		b.poisson = b.poissonRatio("nuU", soil.NuU, incompressible)
		if soil.Eu.Given || !soil.E.Given {
			return b.grow("Eu", b.need("Eu", soil.Eu, ""), soil.Gradient.Eu)
		}
		ratio := (1 + b.poisson) / (1 + b.poissonRatio("nu", soil.Nu, usualPoisson))
		b.derive("Eu", soil.Eu, soil.E, ratio*b.need("E", soil.E, ""), model.Stress, "Eu = E (1 + νu) / (1 + ν)")
		return b.grow("E", soil.E.Value, soil.Gradient.E).times(ratio)
	}
	nu := b.poissonRatio("nu", soil.Nu, usualPoisson)
	b.poisson = nu
	// Clay that drains is far softer than its undrained modulus suggests.
	drains := soil.Cohesive() && (b.Drainage == Drained || b.Consolidates)
	switch {
	case soil.E.Given:
	case soil.Eu.Given && !drains:
		ratio := (1 + nu) / (1 + b.or("nuU", soil.NuU, 0.5, model.Dimensionless, ""))
		b.derive("E", soil.E, soil.Eu, ratio*b.need("Eu", soil.Eu, ""), model.Stress, "E = Eu (1 + ν) / (1 + νu)")
		return b.grow("Eu", soil.Eu.Value, soil.Gradient.Eu).times(ratio)
	case soil.Mv.Given:
		young := (1 + nu) * (1 - 2*nu) / ((1 - nu) * b.need("mv", soil.Mv, ""))
		return b.grow("E", b.derive("E", soil.E, soil.Mv, young, model.Stress, "E = (1 + ν)(1 − 2ν) / ((1 − ν) mv)"), soil.Gradient.E)
	case soil.Eu.Given:
		return growing{top: b.need("E", soil.E, "mv would do too, but Eu is too stiff for clay that drains")}
	}
	return b.grow("E", b.need("E", soil.E, ""), soil.Gradient.E)
}

func (b *builder) poissonRatio(symbol string, q model.Quantity, fallback float64) float64 {
	if q.Given && q.Value > 0.499 {
		return b.derive(symbol, q, q, incompressible, model.Dimensionless, "the nearest that finite elements take to "+q.Text)
	}
	return b.or(symbol, q, fallback, model.Dimensionless, "")
}

// strength returns the envelope at the top of a layer, and its cohesion at any depth.
func (b *builder) strength() (material.Strength, growing) {
	soil := b.source
	var cohesion growing
	var friction, dilatancy float64
	switch b.Drainage {
	case UndrainedB:
		cohesion = b.grow("cu", b.need("cu", soil.Cu, ""), soil.Gradient.Cu)
		if soil.PhiU.Value > 0 {
			b.diagnostics.Warnf(soil.PhiU, "undrained-b takes cu alone, and leaves this angle out")
		}
	case UndrainedC:
		cohesion = b.grow("cu", b.need("cu", soil.Cu, ""), soil.Gradient.Cu)
		friction = b.or("phiU", soil.PhiU, 0, model.Angle, "")
	default:
		cohesion = b.grow("c", b.or("c", soil.C, 0, model.Stress, ""), soil.Gradient.C)
		friction = b.need("phi", soil.Phi, "")
		dilatancy = b.or("psi", soil.Psi, 0, model.Angle, "")
		if friction == 0 && cohesion == (growing{}) {
			b.diagnostics.Errorf(soil.Phi, "with no cohesion and no friction the soil has no strength")
		}
	}
	switch {
	case soil.Psi.Value == 0 || b.Drainage == Drained:
	case b.Drainage == UndrainedA:
		b.diagnostics.Warnf(soil.Psi, "dilatancy in an undrained analysis makes suction and strength grow without limit; set it to 0")
	default:
		b.diagnostics.Warnf(soil.Psi, "dilatancy is left out of an undrained analysis that uses cu")
	}
	return material.Strength{
		Cohesion: cohesion.top, Friction: model.Radians(friction), Dilatancy: model.Radians(math.Min(dilatancy, friction)),
		Tensile: b.or("tension", soil.Tension, 0, model.Stress, ""),
	}, cohesion
}

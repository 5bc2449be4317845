// Package material holds the constitutive models of the finite element engine.
//
// A material is an immutable value whose Update is a pure function of a state and a strain
// increment, so it may be shared between points and goroutines. It knows effective stress only:
// pore water belongs to the caller. Stress and strain are positive in tension, in kPa and as
// fractions; angles are in radians.
package material

// Yield is the set of surfaces on which an update ended; zero means elastic.
type Yield uint8

// The yield surfaces.
const (
	Failure   Yield = 1 << iota // Mohr-Coulomb
	Tension                     // the tension cut-off
	Cap                         // primary compression
	Hardening                   // primary shearing, short of failure
)

// State is all that a material remembers at one point. It holds no pointers: assignment copies it.
type State struct {
	Stress Vector
	Yield  Yield

	capRadius    float64 // the half-axis of the cap along p
	plasticShear float64 // γp of the shear hardening surface
	travelled    float64 // the length of the strain path so far
	springs      [springCount]tensor
}

// Past is the stress history of a point. The greatest vertical effective stress it has carried is
// the largest of the present one, OCR times it, and Preconsolidation. The zero value is normally consolidated.
type Past struct {
	OCR              float64
	Preconsolidation float64 // kPa, positive
}

// Material is a constitutive model with its parameters.
type Material interface {
	// Initial returns the state of a point at rest under an effective stress. A stress beyond
	// failure is kept as given; the first Update returns it to the yield surface.
	Initial(stress Vector, past Past) State

	// Update writes to next the state that the strain increment leads to, and to tangent, unless
	// it is nil, the derivative of next.Stress by that increment, which may be unsymmetric or
	// singular. from and next may be the same. It allocates nothing, but a pointer to a local
	// variable escapes through the interface: pass pointers to storage that is kept.
	// It returns false if the integration failed; next and tangent are then not to be used, and
	// a smaller increment may succeed.
	Update(from *State, strain Vector, next *State, tangent *Matrix) bool

	// Elasticity returns the stiffness in unloading from a state.
	Elasticity(at *State) Elastic

	// Strength returns the failure envelope. That of an elastic material has infinite cohesion.
	Strength() Strength

	// Weakened returns the material for strength reduction from a state: Mohr-Coulomb, with c,
	// tan φ and the tensile strength divided by factor and the stiffness frozen at that state.
	// It is a *MohrCoulomb, or an Elastic as it was.
	Weakened(at *State, factor float64) Material
}

// copyFrom spares the copy when an update is made in place.
func (s *State) copyFrom(from *State) {
	if s != from {
		*s = *from
	}
}

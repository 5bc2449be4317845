// Package soiltest runs laboratory tests on one point of a material.
package soiltest

import (
	"errors"
	"fmt"
	"math"
	"strconv"

	"github.com/geocue/geocue/internal/material"
)

// Kind names a test.
type Kind string

// The tests. A triaxial one starts from an isotropic stress and keeps the cell pressure.
const (
	TriaxialDrained   Kind = "triaxial-drained"
	TriaxialUndrained Kind = "triaxial-undrained"
	Oedometer         Kind = "oedometer"
)

// Kinds lists the tests.
func Kinds() []Kind { return []Kind{TriaxialDrained, TriaxialUndrained, Oedometer} }

// Test is a specimen and the way it is loaded.
type Test struct {
	Kind     Kind
	Material material.Material
	Past     material.Past
	// Confining is the effective cell pressure, or an oedometer's vertical stress at the start, in kPa.
	Confining float64
	// K0 is an oedometer's ratio of radial to vertical stress at the start.
	K0 float64
	// TotalStress marks a material that is undrained by itself, so that no pore pressure is computed.
	TotalStress bool
	// Strains are the axial strains to read at, positive in compression. They may reverse.
	Strains []float64
}

// Reading is one point of a test. Compression is positive; P is the mean effective stress, Q the
// axial less the radial stress and U the excess pore pressure, in kPa.
type Reading struct{ AxialStrain, VolumetricStrain, P, Q, U float64 }

// Axial returns the axial effective stress.
func (r Reading) Axial() float64 { return r.P + 2*r.Q/3 }

// Radial returns the radial effective stress.
func (r Reading) Radial() float64 { return r.P - r.Q/3 }

// CSV returns the readings as a table: strains as fractions and stresses in kPa.
func CSV(readings []Reading) []byte {
	text := []byte("axialStrain,volumetricStrain,p,q,u\n")
	for _, r := range readings {
		for _, value := range [...]float64{r.AxialStrain, r.VolumetricStrain, r.P, r.Q, r.U} {
			if math.Abs(value) < 1e-13 {
				value = 0 // rounding, and minus zero
			}
			text = append(strconv.AppendFloat(text, value, 'g', 9, 64), ',')
		}
		text[len(text)-1] = '\n'
	}
	return text
}

// Strains returns a path from zero through each of the turning strains, in steps readings a leg.
// They lie closer together at the start of a leg, where stiffness changes fastest.
func Strains(steps int, turns ...float64) (strains []float64) {
	start := 0.0
	for _, end := range turns {
		for i := 1; i < steps; i++ {
			share := float64(i) / float64(steps)
			strains = append(strains, start+(end-start)*share*share*share)
		}
		strains, start = append(strains, end), end
	}
	return strains
}

// Run returns the reading at rest and one for each strain.
func (t Test) Run() ([]Reading, error) {
	radial := t.Confining
	if t.Kind == Oedometer {
		radial *= t.K0
	}
	s := specimen{Test: t, state: t.Material.Initial(material.Vector{-radial, -t.Confining, -radial, 0}, t.Past)}
	readings := []Reading{s.read()}
	for _, strain := range t.Strains {
		if err := s.compress(strain - s.axial); err != nil {
			return nil, fmt.Errorf("at an axial strain of %.4g: %w", strain, err)
		}
		s.axial = strain
		readings = append(readings, s.read())
	}
	return readings, nil
}

type specimen struct {
	Test
	state, next   material.State
	axial, volume float64
}

func (s *specimen) read() Reading {
	axial, radial := -s.state.Stress[material.YY], -s.state.Stress[material.XX]
	r := Reading{AxialStrain: s.axial, VolumetricStrain: s.volume, P: (axial + 2*radial) / 3, Q: axial - radial}
	if s.Kind == TriaxialUndrained && !s.TotalStress {
		r.U = s.Confining - radial
	}
	return r
}

// radialStress tries an increment of strain, and returns NaN if the material fails to take it.
func (s *specimen) radialStress(axial, radial float64) float64 {
	if !s.Material.Update(&s.state, material.Vector{-radial, -axial, -radial, 0}, &s.next, nil) {
		return math.NaN()
	}
	return -s.next.Stress[material.XX]
}

func (s *specimen) compress(axial float64) error {
	var radial float64
	switch {
	case s.Kind == TriaxialDrained || s.Kind == TriaxialUndrained && s.TotalStress:
		radial = s.keepCellPressure(axial)
	case s.Kind == TriaxialUndrained:
		radial = -axial / 2
	}
	if math.IsNaN(s.radialStress(axial, radial)) {
		return errors.New("the material's stress could not be integrated")
	}
	s.state, s.volume = s.next, s.volume+axial+2*radial
	return nil
}

// keepCellPressure bisects for the radial strain: unlike Newton's method, that holds at failure too.
func (s *specimen) keepCellPressure(axial float64) float64 {
	// With no cell pressure any outward strain balances it; the margin picks the least.
	target := s.Confining + 1e-9
	low, high := -math.Abs(axial), math.Abs(axial)
	for i := 0; i < 8 && s.radialStress(axial, low) > target; i++ {
		low *= 2
	}
	for range 50 {
		middle := (low + high) / 2
		if stress := s.radialStress(axial, middle); math.IsNaN(stress) {
			return stress
		} else if stress > target {
			high = middle
		} else {
			low = middle
		}
	}
	if math.Abs(s.radialStress(axial, low)-s.Confining) > 1e-6*(s.Confining+1) {
		return math.NaN()
	}
	return low
}

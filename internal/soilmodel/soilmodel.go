// Package soilmodel turns a soil of the design into a material of the finite element engine,
// and accounts for every parameter that it takes, derives or assumes.
package soilmodel

import (
	"errors"
	"fmt"
	"math"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/material"
)

// Model names a constitutive model.
type Model string

// The models.
const (
	Elastic       Model = "elastic"
	MohrCoulomb   Model = "mohr-coulomb"
	SoftSoil      Model = "soft-soil"
	HardeningSoil Model = "hardening-soil"
	SmallStrain   Model = "hs-small"
)

// Models lists the models.
func Models() []Model { return []Model{Elastic, MohrCoulomb, SoftSoil, HardeningSoil, SmallStrain} }

func (m Model) hasCap() bool { return m == SoftSoil || m == HardeningSoil || m == SmallStrain }

// Drainage names a way to treat the pore water.
type Drainage string

// The drainage types.
const (
	Drained    Drainage = "drained"
	UndrainedA Drainage = "undrained-a" // effective stiffness and strength
	UndrainedB Drainage = "undrained-b" // effective stiffness, with cu
	UndrainedC Drainage = "undrained-c" // total stress
)

// Drainages lists the drainage types.
func Drainages() []Drainage { return []Drainage{Drained, UndrainedA, UndrainedB, UndrainedC} }

// Choice is how a soil is to be modelled.
type Choice struct {
	Model    Model
	Drainage Drainage
	// Explicit marks a drainage chosen for this very soil, which then holds for sand and gravel too.
	Explicit bool
	// Consolidates marks an analysis in which excess pore pressure drains, so that Eu cannot stand in for E.
	Consolidates bool
}

// Validate reports a model and a drainage type that are unknown or do not go together.
func (c Choice) Validate() error {
	switch {
	case !c.Model.hasCap() && c.Model != Elastic && c.Model != MohrCoulomb:
		return fmt.Errorf("unknown model %q", c.Model)
	case c.Drainage != Drained && c.Drainage != UndrainedA && c.Drainage != UndrainedB && c.Drainage != UndrainedC:
		return fmt.Errorf("unknown drainage %q", c.Drainage)
	case c.Model.hasCap() && c.Drainage == UndrainedC:
		return fmt.Errorf("%s works in effective stress and cannot be undrained-c: use undrained-a, or mohr-coulomb", c.Model)
	case c.Model == SoftSoil && c.Drainage == UndrainedB:
		return errors.New("soft-soil needs a friction angle and cannot be undrained-b: use undrained-a")
	}
	return nil
}

// Parameter is one value that a material stands on. If it was worked out from others, Derived says how.
type Parameter struct {
	Symbol string
	model.Quantity
	// Default marks a value that was assumed. It is then not Given, and Derived says what it is, if anything.
	Default bool
}

// Soil is a soil of the design, ready for the engine.
type Soil struct {
	// Choice is what applies to this soil, which may differ from what was asked: sand stays drained,
	// and rock is elastic, or Mohr-Coulomb if it has a strength.
	Choice
	Past       material.Past
	Parameters []Parameter
	// Varies reports whether At depends on the depth.
	Varies bool

	source *model.Soil
	at     func(depth float64) material.Material
	// What K0 needs: the ratio of normally consolidated soil, if it is known, and ν in unloading.
	k0nc, poisson float64
}

// At returns the material at a depth below the top of a layer of this soil.
func (s *Soil) At(depth float64) material.Material { return s.at(max(depth, 0)) }

// New returns the soil under a choice of model, with any warnings. If there is an error, the soil is nil.
func New(soil *model.Soil, choice Choice) (*Soil, model.Diagnostics) {
	// The K0 of a normally consolidated soil is its K0nc, provided that the model can honour it.
	if choice.Model.hasCap() && soil.K0.Given && soil.OCR.Or(1) == 1 && !soil.Preconsolidation.Given {
		if s, diagnostics := build(soil, choice, true); s != nil {
			return s, diagnostics
		}
	}
	return build(soil, choice, false)
}

func build(soil *model.Soil, choice Choice, k0IsK0nc bool) (*Soil, model.Diagnostics) {
	b := &builder{Soil: &Soil{Choice: choice, source: soil}, k0IsK0nc: k0IsK0nc}
	b.settleChoice()
	if err := b.Validate(); err != nil {
		b.diagnostics.Errorf(soil, "%v", err)
		return nil, b.diagnostics
	}
	switch b.Model {
	case Elastic, MohrCoulomb:
		b.linear()
	case SoftSoil:
		b.softSoil()
	case HardeningSoil, SmallStrain:
		b.hardeningSoil()
	}
	if b.diagnostics.HasErrors() {
		return nil, b.diagnostics
	}
	return b.Soil, b.diagnostics
}

func (b *builder) settleChoice() {
	soil := b.source
	switch {
	case soil.Rock() && !b.Explicit:
		// Rock is unbreakable only if the design gives it no strength.
		b.Drainage = UndrainedC
		if b.Model == Elastic || !soil.Phi.Given && !soil.Cu.Given {
			b.Model = Elastic
		} else if b.Model = MohrCoulomb; soil.Phi.Given {
			b.Drainage = Drained
		}
	case !soil.Granular() || b.Explicit:
	case b.Drainage == UndrainedA || b.Drainage == UndrainedB:
		b.Drainage = Drained
	case b.Drainage == UndrainedC && !soil.Cu.Given && !soil.Eu.Given:
		b.Drainage = Drained
		b.diagnostics.Warnf(soil, "this %s has neither cu nor Eu, so it stays drained under undrained-c", soil.Type.Value)
	}
}

// K0 returns the ratio of horizontal to vertical effective stress at rest: the soil's own, or else DefaultK0.
func (s *Soil) K0(vertical float64) Parameter {
	if s.source.K0.Given {
		return Parameter{Symbol: "K0", Quantity: s.source.K0}
	}
	return s.DefaultK0(vertical)
}

// DefaultK0 returns the ratio that one-dimensional loading leaves. In a model with a cap that is
// K0nc OCR − (OCR − 1) ν/(1 − ν), for elastic unloading from the greatest past stress, up to the
// passive ratio. vertical is the effective stress that turns a preconsolidation stress into an OCR.
func (s *Soil) DefaultK0(vertical float64) Parameter {
	p := Parameter{Symbol: "K0", Default: true}
	p.Path, p.Pos = s.source.K0.Path, s.source.K0.Pos
	k0nc, lateral := s.k0nc, s.poisson/(1-s.poisson)
	sin := math.Sin(model.Radians(s.source.Phi.Value))
	if k0nc == 0 && s.source.Phi.Given {
		k0nc = 1 - sin
	}
	ocr := s.source.OCR.Or(1)
	if vertical > 0 {
		ocr = max(ocr, s.source.Preconsolidation.Value/vertical)
	}
	switch {
	case k0nc == 0:
		nu := s.source.Nu.Or(s.poisson)
		p.Value, p.Derived = nu/(1-nu), fmt.Sprintf("ν / (1 − ν), with ν = %.3g", nu)
	case !s.Model.hasCap():
		p.Value, p.Derived = k0nc, "1 - sin(phi)"
	case ocr == 1:
		p.Value, p.Derived = k0nc, "K0nc"
	default:
		p.Value = min(max(k0nc*ocr-(ocr-1)*lateral, k0nc), (1+sin)/(1-sin))
		p.Derived = fmt.Sprintf("K0nc OCR − (OCR − 1) νur / (1 − νur), with OCR = %.3g", ocr)
	}
	return p
}

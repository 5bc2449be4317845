package derive

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/geocue/geocue/internal/correlation"
	"github.com/geocue/geocue/internal/oedometer"
	"github.com/geocue/geocue/internal/sounding"
)

// A construction takes a parameter from the curve of one specimen.
type construction struct {
	name          string
	gives         correlation.Quantity
	kind          sounding.Kind
	doc           string
	takesStresses bool
	// apply returns the value and the points behind it.
	apply func(sounding.Specimen, Conditions) (float64, string, error)
}

// Conditions holds what a construction needs besides the file. Zero means not given.
type Conditions struct {
	From, To float64 // stresses
	Height   float64
	OneFace  bool // the specimen drains at one face only
}

// The first for a parameter is its default.
var constructions = []construction{
	{"oedometer", correlation.Cc, sounding.Oedometer, "Cc = −Δe / Δlog σ on first loading", true, compressionIndex},
	{"oedometer", correlation.Cr, sounding.Oedometer, "Cr = −Δe / Δlog σ on unloading", false, swellingIndex},
	{"oedometer", correlation.E0, sounding.Oedometer, "e0 before loading", false, initialVoidRatio},
	{"casagrande", correlation.Preconsolidation, sounding.Oedometer, "Casagrande's construction", false, preconsolidation},
	{"oedometer", correlation.Mv, sounding.Oedometer, "mv = −Δe / ((1 + e) Δσ)", true, volumeCompressibility},
	{"log-time", correlation.Cv, sounding.Consolidation, "cv = 0.197 H² / t50", true, timeFit(oedometer.LogTime, "t50")},
	{"root-time", correlation.Cv, sounding.Consolidation, "cv = 0.848 H² / t90", true, timeFit(oedometer.RootTime, "t90")},
}

func findConstruction(q correlation.Quantity, name string) (construction, bool) {
	if i := slices.IndexFunc(constructions, func(c construction) bool { return c.gives == q && c.name == name }); i >= 0 {
		return constructions[i], true
	}
	return construction{}, false
}

func defaultMethod(q correlation.Quantity, kind sounding.Kind) string {
	if i := slices.IndexFunc(constructions, func(c construction) bool { return c.gives == q && c.kind == kind }); i >= 0 {
		return constructions[i].name
	}
	return measured
}

func between(c oedometer.Chord) string {
	return fmt.Sprintf("e %.4g at %.4g kPa, %.4g at %.4g kPa", c.From.VoidRatio, c.From.Stress, c.To.VoidRatio, c.To.Stress)
}

func compressionIndex(s sounding.Specimen, c Conditions) (float64, string, error) {
	if c.To > 0 {
		chord, err := s.Curve.Between(c.From, c.To)
		return chord.Index(), between(chord), err
	}
	chord, err := s.Curve.Virgin()
	return chord.Index(), "steepest step: " + between(chord), err
}

func swellingIndex(s sounding.Specimen, _ Conditions) (float64, string, error) {
	chord, err := s.Curve.Swelling()
	return chord.Index(), between(chord), err
}

func initialVoidRatio(s sounding.Specimen, _ Conditions) (float64, string, error) {
	if math.IsNaN(s.VoidRatio) {
		return 0, "", errors.New("the file has no e0 column and no row at zero stress")
	}
	return s.VoidRatio, "as in the file", nil
}

func preconsolidation(s sounding.Specimen, _ Conditions) (float64, string, error) {
	c, err := s.Curve.Casagrande()
	return c.Preconsolidation, fmt.Sprintf("greatest curvature at %.4g kPa, virgin line through %s", c.Knee.Stress, between(c.Virgin)), err
}

// doubt says why a construction's value may lie on the unsafe side, if it may.
func (c construction) doubt(s sounding.Specimen) string {
	if c.gives != correlation.Preconsolidation {
		return ""
	}
	found, err := s.Curve.Casagrande()
	if corner, hidden := s.Curve.HiddenCorner(found); err == nil && hidden {
		return fmt.Sprintf("the curve turns between the steps at %.4g and %.4g kPa, so %.4g kPa may be high: a sharp corner there would lie at %.4g kPa",
			corner.Step.From.Stress, corner.Step.To.Stress, found.Preconsolidation, corner.Stress)
	}
	return ""
}

var errNoStresses = errors.New(`mv depends on the stress; give stresses: {from: "...", to: "..."}`)

func volumeCompressibility(s sounding.Specimen, c Conditions) (float64, string, error) {
	if c.To == 0 {
		return 0, "", errNoStresses
	}
	chord, err := s.Curve.Between(c.From, c.To)
	return chord.Mv(), between(chord), err
}

func timeFit(construct func([]oedometer.Reading) (oedometer.Fit, error), symbol string) func(sounding.Specimen, Conditions) (float64, string, error) {
	return func(s sounding.Specimen, c Conditions) (float64, string, error) {
		fit, err := construct(s.Readings)
		if err != nil {
			return 0, "", err
		}
		height, faces, drainage := s.Height, 2.0, "both faces"
		switch {
		case math.IsNaN(height) && c.Height == 0:
			return 0, "", fmt.Errorf("%s is %.4g s, but cv needs the specimen's height, as a column or as the option height", symbol, fit.Time)
		case math.IsNaN(height):
			height = c.Height
		case c.Height > 0:
			return 0, "", errors.New("the height is both in the file and an option; keep one")
		}
		if c.OneFace {
			faces, drainage = 1, "one face"
		}
		return fit.Cv(height / faces), fmt.Sprintf("%s %.4g s, height %.4g mm, drained at %s", symbol, fit.Time, 1000*height, drainage), nil
	}
}

// An Outcome is what one construction makes of a specimen.
type Outcome struct {
	Parameter correlation.Quantity
	Method    string
	Value     float64
	Basis     string
	Err       error
}

// Interpret carries out every construction that applies to a specimen of the given kind.
func Interpret(kind sounding.Kind, s sounding.Specimen, conditions Conditions) []Outcome {
	var outcomes []Outcome
	for _, c := range constructions {
		if c.kind != kind {
			continue
		}
		if value, basis, err := c.apply(s, conditions); !errors.Is(err, errNoStresses) {
			if doubt := c.doubt(s); doubt != "" {
				basis += "; " + doubt
			}
			outcomes = append(outcomes, Outcome{c.gives, c.name, value, basis, err})
		}
	}
	return outcomes
}

// construct applies a construction to each specimen within the rule's depths.
func (j *job) construct(c construction) (float64, error) {
	j.tell("by %s, %s", c.name, c.doc)
	return j.pool("test", func(s *source, sel selection) ([]reading, error) {
		if s.data.Kind != c.kind {
			return nil, fmt.Errorf("the method %q needs %s data, and the sounding %q has %s data", c.name, c.kind, s.Name, s.data.Kind)
		}
		conditions := Conditions{j.rule.Stresses.From.Value, j.rule.Stresses.To.Value, s.Height.Value, s.Drainage.Value == "single"}
		specimens := s.data.Specimens()
		var readings []reading
		var failures []error
		for _, specimen := range specimens {
			depth := s.depth(specimen.Depth)
			part := j.part(sel, specimen.Sample, depth)
			if math.IsNaN(depth) && sel.spans != nil {
				if specimen.Sample != specimens[0].Sample || s.data.Values(sounding.Depth) != nil {
					return nil, fmt.Errorf("%s of the sounding %q has no depth; give it one, or name a sample", specimen.Name(), s.Name)
				}
				part = 0
				if len(readings)+len(failures) == 0 {
					j.tell("%s gives no depth, and its one specimen is taken to be of this soil", s.Name)
				}
			}
			if part < 0 || c.kind == sounding.Consolidation && conditions.To > 0 && !(specimen.Stress*1.001 >= conditions.From && specimen.Stress <= 1.001*conditions.To) {
				continue
			}
			value, basis, err := c.apply(specimen, conditions)
			if err == nil && value <= 0 {
				err = errors.New("the void ratio does not fall under load")
			}
			if err != nil {
				failures = append(failures, fmt.Errorf("%s of %q gives no %s: %w", specimen.Name(), s.Name, j.gives, err))
				continue
			}
			j.tell("%s: %s (%s)", specimen.Name(), j.gives.Format(value), basis)
			if doubt := c.doubt(specimen); doubt != "" {
				j.warn("in %s of %q, %s", specimen.Name(), s.Name, doubt)
			}
			readings = append(readings, reading{value, depth, 1, part})
		}
		if len(readings) == 0 && len(failures) > 0 {
			return nil, failures[0]
		}
		for _, err := range failures {
			j.warn("%v", err)
		}
		return readings, nil
	})
}

package sounding

import (
	"fmt"
	"math"
	"strings"

	"github.com/geocue/geocue/internal/oedometer"
)

// A Specimen is one oedometer curve, or the time readings of one load step.
// What the file does not give is NaN.
type Specimen struct {
	Hole, Sample string
	Depth        float64

	Curve     oedometer.Curve
	VoidRatio float64 // before loading

	Readings       []oedometer.Reading
	Stress, Height float64 // of the load step
}

// Name tells a specimen from the others in its file.
func (s Specimen) Name() string {
	name := strings.TrimSpace(s.Hole + " " + s.Sample)
	if name == "" {
		name = "specimen"
	}
	if !math.IsNaN(s.Depth) {
		name += fmt.Sprintf(" at %g m", s.Depth)
	}
	if !math.IsNaN(s.Stress) {
		name += fmt.Sprintf(" under %.4g kPa", s.Stress)
	}
	return name
}

// Place returns the hole and the sample of a row, where the file names them.
func (d *Data) Place(row int) (hole, sample string) {
	if d.Holes != nil {
		hole = d.Holes[row]
	}
	if d.Samples != nil {
		sample = d.Samples[row]
	}
	return hole, sample
}

// Specimens groups the rows of an oedometer or consolidation file by hole, sample, depth and load step.
func (d *Data) Specimens() []Specimen {
	if !d.Kind.isLaboratory() {
		return nil
	}
	type key struct {
		hole, sample  string
		depth, stress uint64 // bits, since NaN equals nothing
	}
	var specimens []Specimen
	index := map[key]int{}
	for row := range d.Lines {
		s := Specimen{Depth: d.Value(Depth, row), VoidRatio: d.Value(E0, row), Stress: math.NaN(), Height: d.Value(Height, row)}
		s.Hole, s.Sample = d.Place(row)
		if d.Kind == Consolidation {
			s.Stress = d.Value(Stress, row)
		}
		k := key{s.Hole, s.Sample, math.Float64bits(s.Depth), math.Float64bits(s.Stress)}
		if _, seen := index[k]; !seen {
			index[k], specimens = len(specimens), append(specimens, s)
		}
		specimens[index[k]].add(d, row)
	}
	return specimens
}

func (s *Specimen) add(d *Data, row int) {
	if d.Kind == Consolidation {
		s.Readings = append(s.Readings, oedometer.Reading{Time: d.Value(Time, row), Dial: d.Value(Dial, row)})
		return
	}
	p := oedometer.Point{Stress: d.Value(Stress, row), VoidRatio: d.Value(VoidRatio, row)}
	if s.Curve == nil && p.Stress == 0 && math.IsNaN(s.VoidRatio) {
		s.VoidRatio = p.VoidRatio
	}
	s.Curve = append(s.Curve, p)
}

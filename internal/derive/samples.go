package derive

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/correlation"
	"github.com/geocue/geocue/internal/sounding"
)

// reach is how far apart, in m, two tests may be and still belong to one sample: half a sampling tube.
const reach = 0.3

// A sample gathers what was measured at one place.
type sample struct {
	hole, name string
	depth      float64
	values     correlation.Values
}

// FileSamples returns the samples of one laboratory table.
func FileSamples(data *sounding.Data) []correlation.Sample {
	return gather([]*source{{&model.Sounding{}, data}})
}

// Samples returns what a valid design has measured: the samples of its soundings or, if it has none,
// the typed parameters of each soil. Derived values are never among them.
func Samples(design *model.Design) []correlation.Sample {
	if samples := gather(readSources(design, new(model.Diagnostics))); len(samples) > 0 {
		return samples
	}
	var samples []correlation.Sample
	for _, soil := range design.Soils {
		values := correlation.Values{}
		for _, f := range append([]sounding.Field{sounding.N}, sounding.IndexFields...) {
			q := correlation.Quantity(f)
			if p := parameterOf(soil, q).value; p.Given && p.Derived == "" {
				values[q] = p.Value * scaleOf(q)
			}
		}
		samples = append(samples, correlation.Sample{Name: "soil " + soil.Name, Values: values})
	}
	return samples
}

func gather(sources []*source) []correlation.Sample {
	sources = slices.DeleteFunc(sources, func(s *source) bool { return s.data == nil })
	var samples []*sample
	for _, s := range sources {
		samples = merge(samples, s.samples())
	}
	out := make([]correlation.Sample, len(samples))
	for i, one := range samples {
		name := strings.TrimSpace(one.hole + " " + one.name)
		if !math.IsNaN(one.depth) {
			name = strings.TrimSpace(fmt.Sprintf("%s at %.6g m", name, one.depth))
			one.values[correlation.Depth] = one.depth
			if qc, ok := coneAt(sources, one.depth); ok {
				one.values[correlation.Qc] = qc
			}
		}
		out[i] = correlation.Sample{Name: name, Values: one.values}
	}
	return out
}

func (s *source) samples() []*sample {
	var samples []*sample
	switch s.data.Kind {
	case sounding.Oedometer:
		for _, specimen := range s.data.Specimens() {
			one := &sample{specimen.Hole + s.data.Hole, specimen.Sample, s.depth(specimen.Depth), correlation.Values{}}
			for _, o := range Interpret(s.data.Kind, specimen, Conditions{}) {
				if o.Err == nil {
					one.values[o.Parameter] = o.Value
				}
			}
			samples = append(samples, one)
		}
	case sounding.Index, sounding.SPT:
		for row := range s.data.Lines {
			hole, name := s.data.Place(row)
			one := &sample{hole + s.data.Hole, name, s.depth(s.data.Value(sounding.Depth, row)), correlation.Values{}}
			for _, c := range s.data.Columns {
				if v := c.Values[row]; !math.IsNaN(v) && c.Field != sounding.Depth && (c.Field != sounding.N || !s.data.Refusal[row]) {
					one.values[correlation.Quantity(c.Field)] = v
				}
			}
			samples = append(samples, one)
		}
	}
	return samples
}

// merge adds a sounding's tests to the samples already known: by name, or else by depth.
// A value that a sample already has is kept.
func merge(known, more []*sample) []*sample {
	earlier := len(known)
	for _, one := range more {
		var nearest *sample
		for _, other := range known[:earlier] {
			if one.matches(other) && (nearest == nil || math.Abs(one.depth-other.depth) < math.Abs(one.depth-nearest.depth)) {
				nearest = other
			}
		}
		if nearest == nil {
			known = append(known, one)
			continue
		}
		for q, v := range one.values {
			if _, has := nearest.values[q]; !has {
				nearest.values[q] = v
			}
		}
	}
	return known
}

func (s *sample) matches(other *sample) bool {
	apart := math.Abs(s.depth - other.depth) // NaN if either has no depth
	switch {
	case s.hole != "" && other.hole != "" && s.hole != other.hole:
		return false
	case s.name != "" && s.name == other.name:
		return !(apart > 1) // logs reuse names from hole to hole
	}
	return apart <= reach+1e-9
}

// coneAt returns the mean cone resistance over the length of a sample.
func coneAt(sources []*source, depth float64) (float64, bool) {
	sum, count := 0.0, 0.0
	for _, s := range sources {
		depths, qc := s.data.Values(sounding.Depth), s.data.Values(sounding.Qc)
		from, _ := slices.BinarySearch(depths, depth-s.Offset.Value-reach-1e-9)
		for i := from; i < len(qc) && s.depth(depths[i]) <= depth+reach+1e-9; i++ {
			if !math.IsNaN(qc[i]) {
				sum, count = sum+qc[i], count+1
			}
		}
	}
	return sum / count, count > 0
}

package derive

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/sounding"
)

// A span is a range of depths. A point on its bottom belongs to the span below.
type span struct{ top, bottom float64 }

func (s span) holds(depth float64) bool {
	const rounding = 1e-9
	return depth >= s.top-rounding && depth < s.bottom-rounding
}

func (s span) String() string { return fmt.Sprintf("%.6g to %.6g m", s.top, s.bottom) }

func joinSpans(spans []span) string {
	parts := make([]string, len(spans))
	for i, s := range spans {
		parts[i] = s.String()
	}
	return strings.Join(parts, " and ")
}

// linked returns a copy of a profile whose layers know their soils and tops, as they will once the design is resolved.
func (d *deriver) linked(p *model.Profile) *model.Profile {
	out := &model.Profile{Name: p.Name, Water: p.Water, WaterUnitWeight: d.design.Project.Water()}
	top := 0.0
	for _, layer := range p.Layers {
		one := &model.Layer{To: layer.To, Top: top}
		if i := slices.IndexFunc(d.design.Soils, func(s *model.Soil) bool { return s.Name == layer.SoilName.Value }); i >= 0 {
			one.Soil = d.design.Soils[i]
		}
		out.Layers, top = append(out.Layers, one), layer.To.Value
	}
	return out
}

// profile returns the profile in which the soil meets a sounding: the one named, or the only one that holds the soil.
func (j *job) profile(named model.Text) (*model.Profile, error) {
	var found []*model.Profile
	var names []string
	for _, p := range j.design.Profiles {
		holds := slices.ContainsFunc(p.Layers, func(l *model.Layer) bool { return l.SoilName.Value == j.soil.Name })
		if holds && (!named.Given || named.Value == p.Name) {
			found, names = append(found, j.linked(p)), append(names, p.Name)
		}
	}
	switch {
	case len(found) == 0 && named.Given:
		return nil, fmt.Errorf("the soil is in no layer of the sounding's profile, %q; give depths", named.Value)
	case len(found) == 0:
		return nil, errors.New("the soil is in no layer of a profile; give depths")
	case len(found) > 1:
		return nil, fmt.Errorf("the soil is in several profiles (%s); give the sounding its profile, or give depths", strings.Join(names, ", "))
	case !found[0].Complete():
		return nil, errReported
	}
	return found[0], nil
}

// spans returns the depths over which the rule reads.
func (j *job) spans(profile model.Text) ([]span, error) {
	if depths := j.rule.Depths; depths.Given {
		return []span{{depths.From.Value, depths.To.Value}}, nil
	}
	p, err := j.profile(profile)
	if err != nil {
		return nil, err
	}
	var spans []span
	for _, layer := range p.Layers {
		if layer.Soil == j.soil {
			spans = append(spans, span{layer.Top, layer.To.Value})
		}
	}
	return spans, nil
}

// A selection is the rows of one sounding that a rule reads.
type selection struct {
	spans []span // nil when a sample is named
	where string
}

func (j *job) selection(s *source) (selection, error) {
	if name := j.rule.Sample; name.Given {
		if !slices.Contains(s.data.Samples, name.Value) {
			return selection{}, fmt.Errorf("the sounding %q has no sample %q; %s", s.Name, name.Value, model.Suggest(name.Value, slices.Compact(slices.Clone(s.data.Samples))))
		}
		return selection{where: "sample " + name.Value}, nil
	}
	spans, err := j.spans(s.Profile)
	return selection{spans, joinSpans(spans)}, err
}

// part returns which of the selection's spans holds a reading, or -1.
func (j *job) part(sel selection, sample string, depth float64) int {
	if sel.spans == nil && sample == j.rule.Sample.Value {
		return 0
	}
	return slices.IndexFunc(sel.spans, func(s span) bool { return s.holds(depth) })
}

// weigh gives each reading its weight, and judges how well the readings stand for their spans.
func (j *job) weigh(s *source, sel selection, readings []reading) error {
	for i, extent := range sel.spans {
		var inside []*reading
		for k := range readings {
			if readings[k].part == i {
				inside = append(inside, &readings[k])
			}
		}
		if s.data.Kind != sounding.Cone {
			if s.data.Values(sounding.Depth) != nil {
				j.warnOfGap(s, extent, inside)
			}
			continue
		}
		share := weighByThickness(inside) / (extent.bottom - extent.top)
		message := fmt.Sprintf("the sounding %q covers %.0f %% of the depths from %s", s.Name, math.Floor(100*share), extent)
		if share < 0.5 {
			return fmt.Errorf("%s; to let that part stand for the whole soil, give depths", message)
		} else if share < 0.9 {
			j.warn("%s", message)
		}
	}
	return nil
}

// weighByThickness weighs each cone reading by the ground that it stands for, and returns the total.
// A gap, as between two pushes, belongs to no reading.
func weighByThickness(readings []*reading) (total float64) {
	var steps []float64
	for i := 1; i < len(readings); i++ {
		if step := readings[i].depth - readings[i-1].depth; step > 0 {
			steps = append(steps, step)
		}
	}
	const widest = 1.0 // m: no cone reading stands for more
	usual := widest
	if slices.Sort(steps); len(steps) > 0 {
		usual = min(steps[(len(steps)-1)/2], widest)
	}
	halfStep := func(above int) float64 {
		if above >= 0 && above+1 < len(readings) {
			if step := readings[above+1].depth - readings[above].depth; step <= max(0.25, 1.5*usual) {
				return step / 2
			}
		}
		return usual / 2
	}
	for i, r := range readings {
		r.weight = halfStep(i-1) + halfStep(i)
		total += r.weight
	}
	return total
}

// warnOfGap warns where tests, which are points, leave most of a layer untried.
func (j *job) warnOfGap(s *source, extent span, inside []*reading) {
	depths := []float64{extent.top, extent.bottom}
	for _, r := range inside {
		depths = append(depths, r.depth)
	}
	slices.Sort(depths)
	const usualSpacing = 3 // m
	for i := 1; i < len(depths); i++ {
		if gap := depths[i] - depths[i-1]; len(inside) == 0 || gap > max(usualSpacing, (extent.bottom-extent.top)/2) {
			j.warn("the sounding %q has no value from %s", s.Name, span{depths[i-1], depths[i]})
		}
	}
}

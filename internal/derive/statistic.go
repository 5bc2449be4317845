package derive

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"gonum.org/v1/gonum/stat"
)

// A reading is one estimate of the parameter, from one row or specimen.
type reading struct {
	value, depth, weight float64
	part                 int // which of the soil's layers it is in
}

// pool gathers the estimates that each sounding gives within the rule's depths, and takes their statistic.
func (j *job) pool(noun string, estimate func(*source, selection) ([]reading, error)) (float64, error) {
	var all []reading
	var places []string
	for _, s := range j.from {
		sel, err := j.selection(s)
		if err != nil {
			return 0, err
		}
		readings, err := estimate(s, sel)
		if err != nil {
			return 0, err
		}
		if len(readings) == 0 {
			return 0, fmt.Errorf("the sounding %q gives no %s for %s", s.Name, j.gives, sel.where)
		}
		if err := j.weigh(s, sel, readings); err != nil {
			return 0, err
		}
		j.warnOfUnlikeLayers(sel, readings)
		all = append(all, readings...)
		place := fmt.Sprintf("%s (%s), %s", s.Name, s.File.Value, sel.where)
		if s.Offset.Given {
			place += ", offset " + s.Offset.Text
		}
		places = append(places, place)
	}
	slices.SortFunc(all, func(a, b reading) int { return cmp.Compare(a.value, b.value) })
	value, name, err := j.statistic(all)
	if len(all) == 1 {
		j.tell("one %s of %s", noun, places[0])
	} else {
		j.tell("%s of %d %ss, from %s to %s, of %s", name, len(all), noun,
			j.gives.Format(all[0].value), j.gives.Format(all[len(all)-1].value), strings.Join(places, " and "))
	}
	return value, err
}

// statistic returns the weighted mean of sorted readings, or the fractile asked for. A fractile is
// one of the values: it assumes no distribution.
func (j *job) statistic(sorted []reading) (float64, string, error) {
	values, weights := make([]float64, len(sorted)), make([]float64, len(sorted))
	for i, r := range sorted {
		values[i], weights[i] = r.value, r.weight
	}
	if !j.rule.Fractile.Given {
		return stat.Mean(values, weights), "mean", nil
	}
	p := j.rule.Fractile.Value
	if cautious := parameterOf(j.soil, j.gives).cautious; cautious == low && p > 0.5 || cautious == high && p < 0.5 {
		return 0, "", fmt.Errorf("the %.4g %% fractile is on the favourable side of %s; the cautious one is %.4g %%", 100*p, j.gives, 100*(1-p))
	}
	// Counting from the nearer end makes a tie fall outward at both.
	tail := min(p, 1-p)
	if p > 0.5 {
		slices.Reverse(values)
		slices.Reverse(weights)
	}
	total, passed, i := 0.0, weights[0], 0
	for _, w := range weights {
		total += w
	}
	for passed < tail*total*(1-1e-9) {
		i++
		passed += weights[i]
	}
	if tail > 0 && float64(len(values))*tail < 1-1e-9 {
		j.warn("%d values are too few to show a %.4g %% fractile; the most extreme is taken", len(values), 100*p)
		i = 0
	}
	return values[i], fmt.Sprintf("%.4g %% fractile", 100*p), nil
}

// warnOfUnlikeLayers warns where one value for a soil would hide that one of its layers is much weaker.
func (j *job) warnOfUnlikeLayers(sel selection, readings []reading) {
	if len(sel.spans) < 2 {
		return
	}
	sums, weights := make([]float64, len(sel.spans)), make([]float64, len(sel.spans))
	for _, r := range readings {
		sums[r.part] += r.value * r.weight
		weights[r.part] += r.weight
	}
	var means []float64
	for i, weight := range weights {
		if weight > 0 {
			means = append(means, sums[i]/weight)
		}
	}
	if least, most := slices.Min(means), slices.Max(means); most > 1.25*least {
		j.warn("the soil's layers are pooled, though their means run from %s to %s; give each a soil of its own", j.gives.Format(least), j.gives.Format(most))
	}
}

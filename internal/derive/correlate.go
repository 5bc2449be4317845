package derive

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/correlation"
	"github.com/geocue/geocue/internal/sounding"
)

func isPlace(q correlation.Quantity) bool { return q == correlation.Depth || q == correlation.SigmaV }

func needsDepth(c correlation.Correlation) bool { return slices.ContainsFunc(c.Inputs, isPlace) }

// measure takes the parameter from the soundings' own column.
func (j *job) measure() (float64, error) {
	j.tell("measured")
	return j.pool("test", func(s *source, sel selection) ([]reading, error) {
		if s.data.Values(sounding.Field(j.gives)) == nil || s.data.Specimens() != nil {
			return nil, j.needsMethod(s)
		}
		return j.eachRow(s, sel, []correlation.Quantity{j.gives}, func(v correlation.Values, _ float64) (float64, error) { return v[j.gives], nil })
	})
}

// eachRow estimates the parameter at each selected row that has all the columns.
func (j *job) eachRow(s *source, sel selection, columns []correlation.Quantity, estimate func(v correlation.Values, depth float64) (float64, error)) ([]reading, error) {
	if sel.spans != nil && s.data.Values(sounding.Depth) == nil {
		return nil, fmt.Errorf("the sounding %q has no depths; name a sample", s.Name)
	}
	var readings []reading
	voids, refusals := 0, 0
	values := correlation.Values{}
	for row, line := range s.data.Lines {
		_, sample := s.data.Place(row)
		depth := s.depth(s.data.Value(sounding.Depth, row))
		part := j.part(sel, sample, depth)
		if part < 0 {
			continue
		}
		complete := true
		for _, q := range columns {
			values[q] = s.data.Value(sounding.Field(q), row)
			complete = complete && !math.IsNaN(values[q])
		}
		if !complete {
			voids++
			continue
		}
		if slices.Contains(columns, correlation.N) && s.data.Refusal[row] {
			refusals++
		}
		value, err := estimate(values, depth)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", model.Pos{File: s.File.Value, Line: line}, err)
		}
		readings = append(readings, reading{value, depth, 1, part})
	}
	if voids > 0 {
		j.tell("rows of %s with a void, not counted: %d", s.Name, voids)
	}
	if refusals > 0 {
		j.tell("refusals in %s, counted at the blows given: %d", s.Name, refusals)
	}
	return readings, nil
}

// correlate applies a correlation: to each reading if there is a sounding, else once to the soil's parameters.
func (j *job) correlate(c correlation.Correlation) (float64, error) {
	j.tell("by %s, %s", c.Name, c.Formula)
	if !c.Suits(j.soil.Type.Value) && j.soil.Type.Given {
		j.warn("%s was fitted to %s, and this soil is a %s", c.Name, c.FittedTo, j.soil.Type.Value)
	}
	if pref := j.soil.Hardening.Pref; c.AtReference && pref.Or(correlation.ReferencePressure) != correlation.ReferencePressure {
		return 0, fmt.Errorf("%s holds at %d kPa, and the soil's pref is %s", c.Name, correlation.ReferencePressure, pref.Cite())
	}
	if c.Gives == correlation.G0 && slices.Contains(c.Inputs, correlation.Vs) {
		j.warn("this is the modulus at the stress in the ground, and smallStrain.G0 is taken to hold at pref; set hardening.pref to that stress")
	}
	columns, err := j.columnsOf(c)
	if err != nil {
		return 0, err
	}
	fixed, err := j.fixedInputs(c, columns)
	if err != nil {
		return 0, err
	}
	for _, r := range c.Outside(fixed) {
		j.warn("%s is used outside its range, %s: %s is %s", c.Name, r, r.Quantity, r.Quantity.Format(fixed[r.Quantity]))
	}
	var value float64
	if j.from == nil {
		value, err = c.Eval(fixed)
	} else {
		value, err = j.correlateRows(c, columns, fixed)
	}
	j.tell("%s", c.Source)
	return value, err
}

// columnsOf returns the inputs that the soundings give. The soil gives the rest.
func (j *job) columnsOf(c correlation.Correlation) ([]correlation.Quantity, error) {
	var columns []correlation.Quantity
	for i, s := range j.from {
		own := slices.DeleteFunc(slices.Clone(c.Inputs), func(q correlation.Quantity) bool {
			return isPlace(q) || s.data.Values(sounding.Field(q)) == nil || s.data.Kind == sounding.Oedometer
		})
		switch {
		case len(own) == 0:
			return nil, fmt.Errorf("the sounding %q, of %s data, has no column that %s takes (%s)", s.Name, s.data.Kind, c.Name, c.Formula)
		case i > 0 && !slices.Equal(own, columns):
			return nil, fmt.Errorf("the soundings %q and %q do not give the same inputs of %s", j.from[0].Name, s.Name, c.Name)
		}
		columns = own
	}
	return columns, nil
}

// fixedInputs returns the options, and the inputs that come from the soil.
func (j *job) fixedInputs(c correlation.Correlation, columns []correlation.Quantity) (correlation.Values, error) {
	fixed := correlation.Values{}
	var told []string
	set := func(q correlation.Quantity, value float64, remark string) {
		fixed[q], told = value, append(told, fmt.Sprintf("%s = %s%s", q, q.Format(value), remark))
	}
	for _, q := range c.Inputs {
		switch {
		case slices.Contains(columns, q), isPlace(q) && j.from != nil:
		case q == correlation.Depth:
			spans, err := j.spans(model.Text{})
			if err != nil {
				return nil, err
			}
			set(q, (spans[0].top+spans[0].bottom)/2, " (the middle of "+spans[0].String()+")")
		default:
			value, err := j.parameter(q)
			if err != nil {
				return nil, err
			}
			remark := ""
			if how := parameterOf(j.soil, q).value.Derived; how != "" {
				remark = " [" + how + "]"
			}
			set(q, value, remark)
		}
	}
	for _, o := range c.Options {
		i := slices.IndexFunc(j.options(), func(given option) bool { return given.name == o.Quantity && given.value.Given })
		switch ofSoil := parameterOf(j.soil, o.Quantity).value; {
		case ofSoil != nil && ofSoil.Given:
			set(o.Quantity, ofSoil.Value, "")
		case i >= 0:
			set(o.Quantity, j.options()[i].value.Value, "")
		case o.Default == 0:
			return nil, fmt.Errorf("the method %q needs %s", c.Name, o.Quantity)
		default:
			set(o.Quantity, o.Default, " (default)")
		}
	}
	if told != nil {
		j.tell("%s", strings.Join(told, ", "))
	}
	return fixed, nil
}

func (j *job) correlateRows(c correlation.Correlation, columns []correlation.Quantity, fixed correlation.Values) (float64, error) {
	outside, count := map[correlation.Range]int{}, 0
	cautious := parameterOf(j.soil, j.gives).cautious
	value, err := j.pool("reading", func(s *source, sel selection) (_ []reading, err error) {
		var profile *model.Profile
		if slices.Contains(c.Inputs, correlation.SigmaV) {
			if profile, err = j.profile(s.Profile); err != nil {
				return nil, err
			}
		}
		return j.eachRow(s, sel, columns, func(v correlation.Values, depth float64) (float64, error) {
			maps.Copy(v, fixed)
			if v[correlation.Depth] = depth; profile != nil {
				v[correlation.SigmaV] = profile.TotalStress(depth)
			}
			count++
			for _, r := range c.Outside(v) {
				outside[r]++
			}
			value, err := c.Eval(v)
			if err == nil && value <= 0 && cautious == high {
				err = fmt.Errorf("%s gives %s, which is impossible and would lower the mean", c.Formula, j.gives.Format(value))
			}
			return value, err
		})
	})
	for _, r := range c.Ranges {
		if _, warned := fixed[r.Quantity]; outside[r] > 0 && !warned {
			j.warn("%s is used outside its range, %s, at %d of %d readings", c.Name, r, outside[r], count)
		}
	}
	return value, err
}

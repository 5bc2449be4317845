package sweep

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/report"
	"github.com/geocue/geocue/internal/units"
)

// Utilization is the figure that a view shows unless it is asked for another.
const Utilization = "utilization"

// Figures lists what every result may have to show. A result's named values can be shown too.
var Figures = []string{Utilization, "demand", "capacity", "safetyFactor"}

// A View is one figure of each check over the points of a sweep, ready to be written.
type View struct {
	*Sweep
	figure string
	series []*series
}

// A series is one check's figure at each point, in display units.
type series struct {
	name, fullName string
	unit           string
	values         []float64 // NaN where there is none
	statuses       []checks.Status
}

// View gathers a figure: one of [Figures], or the name of a value.
func (s *Sweep) View(figure string) (*View, error) {
	v := &View{Sweep: s, figure: figure}
	known := slices.Clone(Figures)
	for i, point := range s.Points {
		for _, result := range point.Results {
			for _, value := range result.Values {
				if !slices.Contains(known, value.Name) {
					known = append(known, value.Name)
				}
			}
			measure, ok := figureOf(result, figure)
			if !ok && (figure != Utilization || result.Status == checks.Info) {
				continue
			}
			one := v.seriesOf(result)
			if one.statuses[i] = result.Status; ok {
				one.values[i], one.unit = measure.Value, string(measure.Unit)
			}
		}
	}
	if !slices.Contains(known, figure) && s.Count(checks.Error) < len(s.Points) {
		return nil, fmt.Errorf("no result has a value %q; %s", figure, model.Suggest(figure, known))
	}
	for _, one := range v.series {
		one.convert(report.System(s.Settings.Units, s.Design))
	}
	return v, nil
}

func figureOf(r checks.Result, figure string) (checks.Measure, bool) {
	plain := func(number *float64) *checks.Measure {
		if number == nil {
			return nil
		}
		return &checks.Measure{Value: *number}
	}
	var found *checks.Measure
	switch figure {
	case Utilization:
		found = plain(r.Utilization)
	case "safetyFactor":
		found = plain(r.SafetyFactor)
	case "demand":
		found = r.Demand
	case "capacity":
		found = r.Capacity
	}
	if found != nil {
		return *found, true
	}
	if i := slices.IndexFunc(r.Values, func(v checks.Value) bool { return v.Name == figure }); i >= 0 {
		return r.Values[i].Measure, true
	}
	return checks.Measure{}, false
}

func (v *View) seriesOf(r checks.Result) *series {
	fullName := r.Structure + "/" + r.Check
	if i := slices.IndexFunc(v.series, func(s *series) bool { return s.fullName == fullName }); i >= 0 {
		return v.series[i]
	}
	made := &series{
		name: v.checkName(r), fullName: fullName,
		values: slices.Repeat([]float64{math.NaN()}, len(v.Points)), statuses: make([]checks.Status, len(v.Points)),
	}
	v.series = append(v.series, made)
	return made
}

func (s *series) convert(system units.System) {
	low, high := s.extent()
	if s.unit == "" || low > high {
		return
	}
	display := system.Display(s.unit, max(math.Abs(low), math.Abs(high)))
	s.unit = display.Symbol
	for i := range s.values {
		s.values[i] /= display.Factor
	}
}

// extent returns the least and greatest value; with none, the least is the greater.
func (s *series) extent() (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for _, value := range s.values {
		if !math.IsNaN(value) {
			low, high = min(low, value), max(high, value)
		}
	}
	return low, high
}

// byInterest orders the series for a table or a plot that has no room for them all:
// those that change come first, and among utilizations the highest.
func (v *View) byInterest() []*series {
	interest := func(s *series) float64 {
		switch low, high := s.extent(); {
		case !(high-low > 1e-9*math.Abs(high)):
			return 0
		case v.figure == Utilization:
			return 1 + high
		}
		return 1
	}
	return slices.SortedStableFunc(slices.Values(v.series), func(a, b *series) int { return cmp.Compare(interest(b), interest(a)) })
}

func withUnit(name, unit string) string {
	if unit == "" {
		return name
	}
	return name + " (" + unit + ")"
}

package quake

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/interp"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

// A Spectrum gives the acceleration, as a share of gravity, and its reduction by period.
type Spectrum struct {
	c, a0, ta, tb, r            float64
	points                      []model.SpectrumPoint
	curve                       interp.PiecewiseLinear
	importance, q, irregularity float64
	caveat                      string // for the results that use the forces
}

func spectrumOf(c *checks.Calc, seismic *model.Seismic) Spectrum {
	given := &seismic.Spectrum
	s := Spectrum{points: given.Points, importance: 1}
	switch zone := seismic.Zone; {
	case zone != nil:
		c.Assumed("%s is that of zone %s", given.Path, zone.Name)
		if zone.Standing.Value == "unconfirmed" {
			c.Unconfirmed("the spectrum of zone %s (%s)", zone.Name, zone.Clause.Value)
			s.caveat = ", with an unconfirmed spectrum"
		}
		clause := zone.Clause.Value
		s.c, s.a0 = c.Step("c", clause, zone.C.Value, model.Dimensionless), c.Step("a0", clause, zone.A0.Value, model.Dimensionless)
		s.ta, s.tb = c.Step("Ta", clause, zone.Ta.Value, model.Time), c.Step("Tb", clause, zone.Tb.Value, model.Time)
		s.r = c.Step("r", clause, zone.R.Value, model.Dimensionless)
	case len(s.points) > 0:
		var periods, accelerations []float64
		for _, point := range s.points {
			periods, accelerations = append(periods, point.Period.Value), append(accelerations, point.Acceleration.Value)
		}
		_ = s.curve.Fit(periods, accelerations) // the model has put them in order
		s.ta = c.InputOr("Ta", given.Ta, s.peak(), "that of the highest point")
	default:
		s.c, s.a0, s.ta, s.tb, s.r = c.Input("c", given.C), c.Input("a0", given.A0), c.Input("Ta", given.Ta), c.Input("Tb", given.Tb), c.Input("r", given.R)
	}
	if c.Design.Project.GroupA() {
		s.importance = 1.5
		if !seismic.Importance.Given {
			c.Unconfirmed("group A takes 1.5 times the spectrum")
		} else if seismic.Importance.Value < s.importance {
			c.Departuref("%s is %s in place of group A's 1.5", seismic.Importance.Path, seismic.Importance.Text)
		}
	}
	s.importance = c.InputOr("importance", seismic.Importance, s.importance, "by the project's group")
	s.q, s.irregularity = c.Input("Q", seismic.Q), c.InputOr("irregularity", seismic.Irregularity, 1, "")
	return s
}

// peak returns the period of the first of the highest points.
func (s Spectrum) peak() float64 {
	return slices.MaxFunc(s.points, func(a, b model.SpectrumPoint) int { return cmp.Compare(a.Acceleration.Value, b.Acceleration.Value) }).Period.Value
}

// harshest returns the period at which a/Q' is greatest. Between two corners of the spectrum it only rises or only falls.
func (s Spectrum) harshest() float64 {
	corners := []float64{s.ta, 0}
	for _, point := range s.points {
		corners = append(corners, point.Period.Value)
	}
	if s.irregularity*s.q > 1 { // where Q' leaves 1
		corners = append(corners, s.ta*(1/s.irregularity-1)/(s.q-1))
	}
	reduced := func(period float64) float64 {
		a, _ := s.at(period, "")
		reduction, _ := s.reduction(period, "")
		return a / reduction
	}
	return slices.MaxFunc(corners, func(a, b float64) int { return cmp.Compare(reduced(a), reduced(b)) })
}

// at returns the acceleration at a period, and its formula in the period's symbol.
func (s Spectrum) at(period float64, symbol string) (float64, string) {
	switch {
	case len(s.points) > 0:
		return s.importance * s.curve.Predict(period), "the importance times the line between two points of the spectrum"
	case period < s.ta:
		return s.importance * (s.a0 + (s.c-s.a0)*period/s.ta), "importance * (a0 + (c - a0) * " + symbol + " / Ta)"
	case period <= s.tb:
		return s.importance * s.c, "importance * c"
	}
	return s.importance * s.c * math.Pow(s.tb/period, s.r), "importance * c * (Tb / " + symbol + ")^r"
}

// reduction returns Q', which grows from 1 at a period of zero to Q at Ta, and its formula.
func (s Spectrum) reduction(period float64, symbol string) (float64, string) {
	if period < s.ta {
		return max(1, s.irregularity*(1+(s.q-1)*period/s.ta)), "max(1, irregularity * (1 + (Q - 1) * " + symbol + " / Ta))"
	}
	return max(1, s.irregularity*s.q), "max(1, irregularity * Q)"
}

// Coefficient records a, Qprime and their ratio, coefficient, at the period that has been recorded as T. Each symbol takes the suffix.
func (s Spectrum) Coefficient(c *checks.Calc, suffix string, period float64) float64 {
	a, formula := s.at(period, "T"+suffix)
	c.Step("a"+suffix, formula, a, model.Dimensionless)
	reduction, formula := s.reduction(period, "T"+suffix)
	c.Step("Qprime"+suffix, formula, reduction, model.Dimensionless)
	if period < s.ta {
		c.Unconfirmed("below Ta, Q' falls in a straight line to 1")
	}
	return c.Step("coefficient"+suffix, "a"+suffix+" / Qprime"+suffix, a/reduction, model.Dimensionless)
}

// Ground returns the acceleration a0 of the ground itself, or 0 for a spectrum by points.
func (s Spectrum) Ground() float64 { return s.importance * s.a0 }

// Figure draws the spectrum before and after its reduction, with a mark at a period.
func (s Spectrum) Figure(period float64) checks.Figure {
	periods := []float64{s.ta, period}
	if len(s.points) == 0 {
		periods = append(periods, s.tb)
		for i := range 61 {
			periods = append(periods, max(3*s.tb, 1.2*period)*float64(i)/60)
		}
	}
	for _, point := range s.points {
		periods = append(periods, point.Period.Value)
	}
	slices.Sort(periods)
	whole, reduced := checks.Shape{Role: checks.Curve, Label: "a"}, checks.Shape{Role: checks.Curve, Label: "a/Q'"}
	mark := checks.Shape{Role: checks.Marker, Label: "Structure"}
	for _, t := range slices.Compact(periods) {
		a, _ := s.at(t, "")
		reduction, _ := s.reduction(t, "")
		whole.Points, reduced.Points = append(whole.Points, checks.Point{t, a}), append(reduced.Points, checks.Point{t, a / reduction})
		if t == period {
			mark.Points = []checks.Point{{t, a / reduction}}
		}
	}
	return checks.Figure{
		Title: "Design spectrum", X: checks.Axis{Label: "Period", Unit: model.Time}, Y: checks.Axis{Label: "Acceleration / g"},
		Shapes: []checks.Shape{whole, reduced, mark},
	}
}

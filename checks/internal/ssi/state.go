package ssi

import (
	"errors"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/raft"
)

// Stands reports whether the state has a solution. If not, it has failed the result or made it an error.
func (s State) Stands(c *checks.Calc) bool {
	switch {
	case errors.Is(s.Err, raft.ErrOverturns):
		c.Fail("no contact pressure can hold the raft: it floats, or the resultant falls outside its outer cells")
	case s.Err != nil:
		c.Errorf(c.Options, "%v", s.Err)
	}
	return s.Err == nil
}

// A Force is one of the forces in a beam.
type Force struct {
	axis checks.Axis
	of   func(raft.Section) float64
}

// The forces in a beam. A moment is drawn on the side that it stretches.
var (
	Moment = Force{checks.Axis{Label: "Moment", Unit: model.Moment, Reversed: true}, func(s raft.Section) float64 { return s.Moment }}
	Shear  = Force{checks.Axis{Label: "Shear", Unit: model.Force}, func(s raft.Section) float64 { return s.Shear }}
)

// Figure starts a chart of the force along beams.
func (f Force) Figure(title string) checks.Figure {
	return checks.Figure{Title: title, X: checks.Axis{Label: "Distance", Unit: model.Length}, Y: f.axis}
}

// Curve draws the force along one beam, times a factor.
func (f Force) Curve(label string, diagram raft.Diagram, factor float64) checks.Shape {
	curve := checks.Shape{Role: checks.Curve, Label: label}
	for _, section := range diagram.Sections {
		curve.Points = append(curve.Points, checks.Point{section.At, factor * f.of(section)})
	}
	return curve
}

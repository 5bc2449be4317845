package numeric

import (
	"cmp"
	"math"
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/loading"
)

var settlement = &checks.Check{
	ID: "fem-settlement", Kinds: everyKind, Slow: true, When: analysed, WhenDoc: "with `fem`",
	Doc:    "The largest settlement or heave of a foundation, against the limit of `settlement`, which it cannot pass while consolidation is still to come. Beside an excavation, or in a section, the largest settlement of the ground, against `limit`.",
	Source: "Jiménez Ramírez (2018), section 5.4; Balbuena Ponce (2019), chapter 8",
	Run: func(p *checks.Pass) {
		_, drawn := p.Structure.(*model.Section)
		eachState(p, func(a *plan) bool { return drawn || len(a.surface) > 0 }, func(r reading) {
			if !r.preparatory {
				r.result("", r.settlement)
			}
		})
	},
}

func (r reading) settlement(c *checks.Calc) {
	points := r.settling()
	most, least := 0.0, 0.0
	for _, p := range points {
		most, least = max(most, p[1]), min(least, p[1])
	}
	c.Found("settlement", "the largest, from the analysis", most, model.Length)
	c.Found("heave", "the largest, from the analysis", math.Abs(least), model.Length)
	if len(r.surface) > 0 {
		c.Draw(func() checks.Figure { return profileFigure("Settlement", points) })
	}
	if r.foundation != nil {
		r.foundationSettlement(c, points, max(most, -least))
		return
	}
	if _, dug := c.Structure.(*model.Excavation); dug {
		trough(c, points, most)
		if hand, ok := r.beside("ground-movement", ""); ok && hand.Demand != nil && hand.Demand.Unit == model.Length {
			showHand(c, hand, hand.Demand.Value, model.Length)
		}
	}
	within(c, most, c.Options.Limit)
}

// settling returns x and the settlement along the reported surface, in order, or of every node if there is none.
func (r reading) settling() (points []checks.Point) {
	for _, line := range r.surface {
		for _, p := range r.state.Lines[line] {
			points = append(points, checks.Point{p.At.X, -p.Displacement.Y})
		}
	}
	if f := r.foundation; f != nil && f.plate != nil {
		points = nil
		for _, p := range r.state.Plates[*f.plate] {
			points = append(points, checks.Point{p.At.X, -p.Displacement.Y})
		}
	}
	if len(r.surface) == 0 {
		for i, at := range r.state.Field.Nodes {
			points = append(points, checks.Point{at.X, -r.state.Field.Displacement[i].Y})
		}
	}
	slices.SortStableFunc(points, func(a, b checks.Point) int { return cmp.Compare(a[0], b[0]) })
	return points
}

func (r reading) foundationSettlement(c *checks.Calc, points []checks.Point, movement float64) {
	f := r.foundation
	if first, last := points[0], points[len(points)-1]; !f.central() && f.plate != nil {
		c.Found("tilt", "the difference between the edges, over the width", math.Abs(last[1]-first[1])/(last[0]-first[0]), model.Dimensionless)
	}
	if f.piles > 1 {
		c.Say("one pile alone settles %s; the group settles more", c.Show(movement, model.Length))
		c.Inform()
		return
	}
	unfinished := r.immediate || r.last == len(r.Stages)-1 && r.unconsolidated()
	if r.immediate {
		c.Warnf(r.options, "clay is undrained and has no time to consolidate, so fem-settlement is only the immediate part; add a wait, or choose drained")
	} else if unfinished {
		c.Warnf(r.options, "over a tenth of the excess pore pressure is left after the last stage, so the ground will go on moving")
	}
	if hand, ok := r.beside("settlement", ""); ok && hand.Demand != nil {
		if immediate, split := hand.Values.Get("immediate"); split && r.immediate {
			hand.Check = "the immediate part of settlement"
			showHand(c, hand, immediate, model.Length)
		} else {
			showHand(c, hand, hand.Demand.Value, model.Length)
		}
	}
	if r.problem.Stages[r.last].Duration > 0 {
		c.Draw(r.timeFigure)
	}
	f.judgeSettlement(c, movement, unfinished)
}

// judgeSettlement holds a movement to the check's own limit, or else to that of the whole settlement.
// A movement that consolidation has yet to add to can fail the latter, but not pass it.
func (f *foundation) judgeSettlement(c *checks.Calc, movement float64, unfinished bool) {
	var limit float64
	switch whole := f.Options("settlement").Limit; {
	case c.Options.Limit.Given:
		within(c, movement, c.Options.Limit)
		return
	case whole.Given:
		limit = c.Input("limit", whole)
	case c.Design.Code.NTC():
		limit = loading.SettlementLimit(c, f.adjoining)
	default:
		c.Unlimited(movement, model.Length, c.Options.Limit)
		return
	}
	if unfinished && movement <= limit {
		c.Say("%s so far; consolidation is still to come", c.Show(movement, model.Length))
		c.Partial(movement, model.Length)
		return
	}
	c.Compare(movement, limit, model.Length)
}

// unconsolidated reports whether much of the excess pore pressure of the stages so far is still there.
func (r reading) unconsolidated() bool {
	peak := 0.0
	for _, stage := range r.Stages[:r.last+1] {
		peak = max(peak, largestExcess(stage.State.Field))
	}
	return largestExcess(r.state.Field) > max(peak/10, 0.5)
}

// trough records the shape of the settlement behind a wall. Its width ends where it falls to a tenth of the largest.
func trough(c *checks.Calc, points []checks.Point, most float64) {
	edge, peak, end := points[0][0], 0.0, 0.0
	for i, p := range points {
		if p[1] == most {
			peak = p[0] - edge
		}
		if p[1] >= most/10 && most > 0 {
			if end = p[0] - edge; i+1 < len(points) && points[i+1][1] < most/10 {
				end += (points[i+1][0] - p[0]) * (p[1] - most/10) / (p[1] - points[i+1][1])
			}
		}
	}
	c.Found("atWall", "the settlement of the ground at the edge", points[0][1], model.Length)
	c.Found("peakDistance", "from the edge to the largest settlement", peak, model.Length)
	c.Found("troughWidth", "from the edge to where the settlement is a tenth of the largest", end, model.Length)
}

// within compares a demand with a limit of the design, or only shows it if there is none.
func within(c *checks.Calc, demand float64, limit model.Quantity) {
	if limit.Given {
		c.Compare(demand, c.Input("limit", limit), limit.Unit)
	} else {
		c.Unlimited(demand, limit.Unit, limit)
	}
}

// timeFigure draws the largest movement through a phase's wait.
func (r reading) timeFigure() checks.Figure {
	curve := checks.Shape{Role: checks.Curve, Points: []checks.Point{{0, 0}}}
	for _, step := range r.Stages[r.last].History {
		curve.Points = append(curve.Points, checks.Point{step.Value * r.problem.Stages[r.last].Duration, step.Displacement})
	}
	return checks.Figure{
		Title: "Largest movement during the wait", Shapes: []checks.Shape{curve},
		X: checks.Axis{Label: "Time", Unit: model.Time}, Y: checks.Axis{Label: "Movement", Unit: model.Length, Reversed: true},
	}
}

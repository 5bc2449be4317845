package excavation

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

var groundMovement = &checks.Check{
	ID:    "ground-movement",
	Kinds: kinds,
	Doc:   "The settlement of the ground behind the wall, and the angular distortion of each neighbour against its limit.",
	Methods: []checks.Method{
		{Name: "clough-orourke", Doc: "A triangle to 2H in sand and 3H in stiff clay; in soft clay, level to 0.75H and zero at 2H.", Source: "Clough and O'Rourke 1990"},
		{Name: "ou-hsieh", Doc: "A concave or spandrel trough over twice the primary influence zone.", Source: "Ou and Hsieh 2000"},
		{Name: "bowles", Doc: "A parabola from the area that the wall sweeps.", Source: "Bowles 1996"},
		{Name: "peck", Doc: "The boundaries of zones of measured settlement: 1 % of H to zero at 2H, or 2 % to zero at 4H.", Source: "Peck 1969"},
		{Name: "romo", Doc: "A base case times three factors, all read from charts.", Source: "Romo, Rodríguez and Magaña 1994"},
	},
	When:     func(p *checks.Pass) bool { return len(excavationOf(p).Neighbours) > 0 },
	WhenDoc:  "with neighbours",
	SlowWhen: func(p *checks.Pass) bool { return excavationOf(p).Checks.GroundMovement.Analysis.Given },
	Run:      runMovement,
}

func runMovement(p *checks.Pass) {
	x, usual := excavationOf(p), "clough-orourke"
	if options := &x.Checks.GroundMovement; !x.Wall.Given && !options.Deflection.Given && !options.Analysis.Given {
		usual = "peck"
	}
	methods := p.Methods(usual)
	for _, s := range pits(p) {
		for _, method := range methods {
			s.result(p, method, "", func(c *checks.Calc) { s.checkSettlement(c, method) })
			for _, neighbour := range x.Neighbours {
				s.result(p, method, neighbour.Name, func(c *checks.Calc) { s.checkNeighbour(c, method, neighbour) })
			}
		}
	}
}

func (s pit) checkSettlement(c *checks.Calc, method string) {
	t := s.trough(c, method)
	if t == nil {
		return
	}
	largest := c.Value("settlement", t.largest(0, t.extent()), model.Length)
	c.Value("extent", t.extent(), model.Length)
	c.Table(t.table())
	switch limit := c.Options.Limit; {
	case limit.Given:
		c.Compare(largest, c.Input("limit", limit), model.Length)
	case len(s.Neighbours) == 0:
		c.Unlimited(largest, model.Length, limit)
	default:
		c.Inform()
	}
	c.Draw(func() checks.Figure { return s.troughFigure(method, t) })
}

func (s pit) checkNeighbour(c *checks.Calc, method string, neighbour *model.Neighbour) {
	t := s.trough(c, method)
	if t == nil {
		return
	}
	near := c.Input("near", neighbour.Distance)
	far := c.Step("far", "near + width", near+c.Input("width", neighbour.Width), model.Length)
	c.Step("sNear", "the trough at the near side", t.at(near), model.Length)
	c.Step("sFar", "the trough at the far side", t.at(far), model.Length)
	c.Found("settlement", "the largest under the building", t.largest(near, far), model.Length)
	var distortion float64
	if neighbour.Span.Given {
		distortion = c.Found("distortion", "the largest difference in settlement over one span, divided by it", t.steepestOver(near, far, c.Input("span", neighbour.Span)), model.Dimensionless)
	} else {
		c.Assumed("a neighbour with no span follows the ground, and its distortion is the steepest slope under it")
		distortion = c.Found("distortion", "the steepest slope of the trough under the building", t.steepest(near, far), model.Dimensionless)
	}
	c.Compare(distortion, c.InputOr("limit", neighbour.Limit, 0.002, ""), model.Dimensionless)
	c.Draw(func() checks.Figure { return s.troughFigure(method, t) })
}

// A trough is the settlement against the distance from the wall: straight between its points, and zero from the last one on.
type trough []checks.Point

func (t trough) extent() float64 { return t[len(t)-1][0] }

func (t trough) at(x float64) float64 {
	for i := 1; i < len(t); i++ {
		if from, to := t[i-1], t[i]; x <= to[0] {
			return from[1] + (to[1]-from[1])*(x-from[0])/(to[0]-from[0])
		}
	}
	return 0
}

func (t trough) largest(near, far float64) float64 {
	largest := max(t.at(near), t.at(far))
	for _, point := range t {
		if point[0] > near && point[0] < far {
			largest = max(largest, point[1])
		}
	}
	return largest
}

func (t trough) steepest(near, far float64) float64 {
	steepest := 0.0
	for i := 1; i < len(t); i++ {
		if from, to := t[i-1], t[i]; to[0] > near+tolerance && from[0] < far-tolerance {
			steepest = max(steepest, math.Abs(to[1]-from[1])/(to[0]-from[0]))
		}
	}
	return steepest
}

// steepestOver returns the steepest chord of one span. It has an end at a corner of the trough or at a side of the building.
func (t trough) steepestOver(near, far, span float64) float64 {
	chord := func(start float64) float64 {
		start = max(near, min(start, far-span))
		return math.Abs(t.at(start+span)-t.at(start)) / span
	}
	steepest := max(chord(near), chord(far))
	for _, point := range t {
		steepest = max(steepest, chord(point[0]), chord(point[0]-span))
	}
	return steepest
}

// scaled returns the trough with its distances and settlements multiplied.
func (t trough) scaled(distance, settlement float64) trough {
	scaled := make(trough, len(t))
	for i, point := range t {
		scaled[i] = checks.Point{distance * point[0], settlement * point[1]}
	}
	return scaled
}

func (t trough) table() checks.Table {
	const mostRows = 10
	table := checks.Table{Name: "Settlement behind the wall", Columns: []checks.Column{{Name: "distance", Unit: model.Length}, {Name: "settlement", Unit: model.Length}}}
	for i, point := range t {
		if i%max(1, len(t)/mostRows) == 0 || i == len(t)-1 {
			table.Add("", point[0], point[1])
		}
	}
	return table
}

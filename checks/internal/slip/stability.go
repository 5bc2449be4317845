package slip

import (
	"errors"
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/slices"
)

// Methods lists the methods of slope-stability.
var Methods = []checks.Method{
	{Name: "fellenius", Doc: "Moments about the centre, with N' = W cos α − u l. Circles only.", Source: "Fellenius 1936"},
	{Name: "bishop", Doc: "Moments about the centre, with no shear between slices. Circles only.", Source: "Bishop 1955"},
	{Name: "janbu", Doc: "Horizontal forces, with no shear between slices, times the correction f0.", Source: "Janbu 1954"},
	{Name: "spencer", Doc: "Forces and moments, with the forces between slices parallel.", Source: "Spencer 1967"},
	{Name: "morgenstern-price", Doc: "Forces and moments, with the slope of the forces between slices a half sine.", Source: "Morgenstern and Price 1965"},
}

// Stability makes the results of slope-stability for a slope, on its given surface or by search.
func Stability(p *checks.Pass, s *model.Slope) {
	options := &s.Checks.SlopeStability
	if !options.Circle.Given && !options.Polyline.Given {
		Search(p, checks.Case{}, &s.Ground, &options.SlopeSearchOptions, nil)
		return
	}
	usual := slices.Bishop
	if options.Polyline.Given {
		usual = slices.Spencer
	}
	for _, name := range p.Methods(usual.String()) {
		p.Result(checks.Case{Method: name}, func(c *checks.Calc) { checkGiven(c, s, methodNamed(name)) })
	}
}

func methodNamed(name string) slices.Method {
	for method := slices.Fellenius; method <= slices.MorgensternPrice; method++ {
		if method.String() == name {
			return method
		}
	}
	panic("unknown method " + name)
}

func checkGiven(c *checks.Calc, slope *model.Slope, method slices.Method) {
	options, metres := &slope.Checks.SlopeStability, slope.Section.Metres()
	if options.Polyline.Given && method.NeedsCircle() {
		c.NotApplicable("%s takes moments about a centre, so it needs a circle; on a polyline use spencer, morgenstern-price or janbu", method)
		return
	}
	s, ok := prepare(c, &slope.Ground)
	if !ok {
		return
	}
	var found slices.Solution
	var err error
	given := options.Polyline.Origin
	if circle := options.Circle; circle.Given {
		given = circle.Origin
		centre := slices.Point{X: circle.Centre[0].Value * metres, Y: circle.Centre[1].Value * metres}
		found, err = s.OnCircle(method, slices.Circle{Centre: centre, Radius: circle.Radius.Value * metres})
	} else {
		found, err = s.OnPolyline(method, line(options.Polyline.Trace(metres)))
	}
	if err != nil {
		c.Errorf(given, "%v", err)
		return
	}
	c.Notef("only the given surface is checked; another may have a lower safety factor")
	s.record(c, method, found)
	c.Value("surfaces", 1, model.Dimensionless)
	c.Safety(found.Factor, requiredFactor(c))
}

// Search makes a result of slope-stability for each method of the pass, on the critical surface of the ground.
// If begin is not nil, it is called first in each calculation.
func Search(p *checks.Pass, at checks.Case, g *model.SlopeGround, options *model.SlopeSearchOptions, begin func(*checks.Calc)) {
	usual := slices.Bishop
	if options.Search.Value == "non-circular" {
		usual = slices.Spencer
	}
	names := p.Methods(usual.String())
	run := searcher{options: options, found: map[slices.Options]outcome{}}
	for _, name := range names {
		run.rigorous = run.rigorous || !p.Compared(name) && methodNamed(name) >= slices.Spencer
	}
	for _, at.Method = range names {
		p.Result(at, func(c *checks.Calc) {
			if begin != nil {
				begin(c)
			}
			if s, ok := prepare(c, g); ok {
				run.check(c, s, methodNamed(at.Method))
			}
		})
	}
}

// A searcher makes the searches of one ground, each once.
type searcher struct {
	options  *model.SlopeSearchOptions
	rigorous bool // a method that must pass balances both forces and moments
	found    map[slices.Options]outcome
}

type outcome struct {
	critical slices.Critical
	err      error
}

func (r *searcher) search(s section, method slices.Method, nonCircular bool) (slices.Critical, error) {
	o := slices.Options{Method: method, NonCircular: nonCircular, MinDepth: r.options.MinDepth.Value}
	found, done := r.found[o]
	if !done {
		found.critical, found.err = s.Search(o)
		r.found[o] = found
	}
	return found.critical, found.err
}

func (r *searcher) check(c *checks.Calc, s section, method slices.Method) {
	nonCircular := r.options.Search.Value == "non-circular" || !r.options.Search.Given && s.Layered()
	switch {
	case nonCircular && !method.NeedsCircle():
		c.Notef("circles and non-circular surfaces were searched")
	case s.Layered():
		c.Notef("%s searched circles only", method)
	default:
		c.Notef("circles were searched")
	}
	if depth := r.options.MinDepth; depth.Given {
		c.Notef("surfaces shallower than %s are left out", c.Show(c.Input("dmin", depth), model.Length))
	} else if len(s.ground.Surcharges) > 0 {
		c.Assumed("surfaces under a surcharge are at least %s deep", c.Show(s.LoadedDepth(), model.Length))
	}
	found, err := r.search(s, method, nonCircular && !method.NeedsCircle())
	switch {
	case errors.Is(err, slices.ErrNoSurface):
		c.Errorf(s.ground, "no slip surface was found: the soil is level and unloaded, or all rock, or thinner than minDepth")
		return
	case err != nil:
		c.Errorf(c.Options, "%s: %v", method, err)
		return
	}
	s.record(c, method, found.Solution)
	c.Value("surfaces", float64(found.Surfaces), model.Dimensionless)
	required := requiredFactor(c)
	s.warnOfLimits(c, found, required)
	c.Safety(found.Factor, required)
	if !c.Compared(method.String()) {
		r.warnOfTension(c, s, found.Solution, required)
	}
	switch {
	case r.rigorous || c.Compared(method.String()):
	case method == slices.Janbu:
		r.crossCheck(c, s, slices.Bishop, found.Solution, required)
	case nonCircular:
		r.crossCheck(c, s, slices.Spencer, found.Solution, required)
	}
}

func roundedDown(factor float64) float64 { return math.Floor(100*factor) / 100 }

// warnOfLimits says where the search may have stopped short of the minimum.
func (s section) warnOfLimits(c *checks.Calc, found slices.Critical, required float64) {
	if found.AtEdge {
		c.Warnf(s.ground, "the critical surface touches the edge of the section, so a wider one may have a lower safety factor")
	}
	if found.AtBase && s.ground.Profile == nil {
		c.Warnf(s.ground, "the critical surface touches the base; unless the ground there is firm, lower the base")
	}
	if found.Unconverged > 0 {
		c.Value("unconverged", float64(found.Unconverged), model.Dimensionless)
	}
	if found.Hidden == 0 {
		return
	}
	method := c.Case().Method
	report := c.Warnf
	if found.Hidden < required && found.Factor >= required && !c.Compared(method) {
		report = c.Errorf
	}
	report(c.Options, "%s did not converge on %d of %d surfaces, which could hide a lower minimum: a simpler method gives one of them about %.2f; try bishop, or add a tension crack",
		method, found.Unconverged, found.Surfaces, roundedDown(found.Hidden))
}

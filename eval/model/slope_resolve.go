package model

import (
	"math"
	"slices"
)

// sectionRounding is how far, in metres, lines that are meant to touch may overlap.
const sectionRounding = 0.01

func (s *Slope) resolve(d *Design) {
	switch {
	case s.Section.Given:
		for _, field := range []Origin{s.Height.Origin, s.Angle.Origin, s.ProfileName.Origin} {
			if field.Given {
				d.Diagnostics.Errorf(field, "give a section, or a height and angle on a profile, not both; the section stands at %s", s.Section.Pos)
			}
		}
		for _, field := range []Origin{s.Surcharge.Origin, s.Kh.Origin, s.TensionCrack.Origin} {
			if field.Given {
				d.Diagnostics.Errorf(field, "a slope with a section takes its surcharges, tensionCrack and kh inside the section")
			}
		}
		s.Ground = s.Section.resolve(d)
	case s.Height.Given && s.Angle.Given:
		s.resolveCut(d)
	case d.Valid(): // otherwise the field may be there, and refused
		d.Diagnostics.Errorf(s, "a slope needs a section, or a height and an angle")
	}
	s.Ground.Drainage = s.Drainage
	s.resolveGivenSurface(d)
	if t := s.Checks.Translation; t.Elevation.Given && t.Depth.Given {
		d.Diagnostics.Errorf(t.Depth, "give the plane's depth or its elevation, not both")
	}
}

func (s *Slope) resolveCut(d *Design) {
	if s.resolveProfile(d); !s.Profile.Complete() {
		return
	}
	if s.Height.Value > s.Profile.Bottom()+depthTolerance {
		s.Profile.requireAbove(d, s.Height, "the toe", s.Height.Value)
		return
	}
	s.Ground = s.Profile.Cut(s.Height.Value, s.Angle.Value)
	s.Ground.Crack, s.Ground.Kh = s.TensionCrack, s.Kh
	if s.Surcharge.Given {
		s.Ground.Surcharges = []StripSurcharge{{s.Ground.Surface[0][0], 0, s.Surcharge}}
	}
}

func (s *SlopeSection) resolve(d *Design) SlopeGround {
	metres := s.Metres()
	g := SlopeGround{Origin: s.Origin, Base: s.Base.Value * metres, Crack: s.TensionCrack, Kh: s.Kh}
	g.Surface = s.Surface.resolve(d, metres)
	g.Water = s.Water.resolve(d, metres, g.Surface)
	if s.Water.Given && !s.Water.None.Given && s.Ru.Given {
		d.Diagnostics.Errorf(s.Ru, "give a water line or ru, not both; the water line stands at %s", s.Water.Pos)
	}
	for i, layer := range s.Layers {
		stratum := Stratum{d.SoilNamed(layer.Soil), layer.Top.resolve(d, metres, g.Surface), layer.Drainage, layer.Ru}
		if !layer.Ru.Given {
			stratum.Ru = s.Ru
		}
		if i > 0 && layer.Given && !layer.Top.Given {
			d.Diagnostics.Errorf(layer, "each layer but the first needs its top, as in top: [[0, 10], [50, 12]]")
		}
		g.Strata = append(g.Strata, stratum)
	}
	if len(g.Surface) == 0 || !s.Base.Given {
		return g
	}
	byElevation := func(a, b [2]Quantity) int { return int(math.Copysign(1, a[1].Value-b[1].Value)) }
	low, high := slices.MinFunc(s.Surface.Points, byElevation)[1], slices.MaxFunc(s.Surface.Points, byElevation)[1]
	if s.Base.Value > low.Value || s.Base.Value >= high.Value {
		d.Diagnostics.Errorf(s.Base, "%s must be below the surface, which comes down to %s", s.Base.Text, low.Cite())
		return g
	}
	s.requireLayersInOrder(d, &g)
	for _, q := range s.Surcharges {
		from, to := min(q.From.Value, q.To.Value)*metres, max(q.From.Value, q.To.Value)*metres
		if q.From.Given && q.To.Given && min(to, g.Surface[len(g.Surface)-1][0]) <= max(from, g.Surface[0][0]) {
			d.Diagnostics.Errorf(q, "from %s to %s covers no part of the surface", q.From.Text, q.To.Text)
		}
		g.Surcharges = append(g.Surcharges, StripSurcharge{from, to, q.Pressure})
	}
	return g
}

// Trace returns the points in metres, from left to right.
func (p Polyline) Trace(metres float64) Trace {
	var trace Trace
	for _, point := range p.Points {
		trace = append(trace, [2]float64{point[0].Value * metres, point[1].Value * metres})
	}
	if len(trace) > 0 && trace[0][0] > trace[len(trace)-1][0] {
		slices.Reverse(trace)
	}
	return trace
}

// resolve returns the trace of a line that runs one way, or adds an error and returns nil.
func (p Polyline) resolve(d *Design, metres float64) Trace {
	points := p.Points
	if !p.Given || slices.ContainsFunc(points, func(q [2]Quantity) bool { return !q[0].Given || !q[1].Given }) {
		return nil
	}
	first := slices.IndexFunc(points, func(q [2]Quantity) bool { return q[0].Value != points[0][0].Value })
	if first < 0 {
		d.Diagnostics.Errorf(p, "a line needs two points or more, with different x")
		return nil
	}
	way := points[first][0].Value - points[0][0].Value
	for i := 1; i < len(points); i++ {
		x, before := points[i][0], points[i-1][0]
		folded := i > 1 && x.Value == points[i-2][0].Value &&
			(points[i][1].Value-points[i-1][1].Value)*(points[i-1][1].Value-points[i-2][1].Value) < 0
		if (x.Value-before.Value)*way < 0 || folded {
			d.Diagnostics.Errorf(Origin{Path: p.Path, Pos: x.Pos}, "the line doubles back, from [%s, %s] to [%s, %s]",
				before.Text, points[i-1][1].Text, x.Text, points[i][1].Text)
			return nil
		}
	}
	return p.Trace(metres)
}

func (l SectionLine) resolve(d *Design, metres float64, surface Trace) Trace {
	if l.Level.Given && len(surface) > 0 {
		return Trace{{surface[0][0], l.Level.Value * metres}, {surface[len(surface)-1][0], l.Level.Value * metres}}
	}
	if l.Level.Given || l.None.Given {
		return nil
	}
	return Polyline{l.Origin, l.Points}.resolve(d, metres)
}

// requireLayersInOrder refuses top lines that cross within the ground, and a gap above the first layer.
func (s *SlopeSection) requireLayersInOrder(d *Design, g *SlopeGround) {
	for i, stratum := range g.Strata {
		if len(stratum.Top) == 0 {
			continue
		}
		if i == 0 {
			if x, found := g.risesAbove(g.Surface, stratum.Top); found {
				d.Diagnostics.Errorf(s.Layers[0].Top, "the first layer must reach the surface, but its top is below it at x = %.6g; leave its top out", x/s.Metres())
			}
		} else if above := g.Strata[i-1].Top; len(above) > 0 {
			if x, found := g.risesAbove(stratum.Top, above); found {
				d.Diagnostics.Errorf(s.Layers[i].Top, "it crosses the top of the layer before (%s), and is above it at x = %.6g; layers go top down, and may touch but not cross",
					s.Layers[i-1].Top.Pos, x/s.Metres())
			}
		}
	}
}

// risesAbove returns an x at which one line is above another, between the surface and the base.
func (g *SlopeGround) risesAbove(lower, upper Trace) (float64, bool) {
	const inside = 1e-9 // keeps to one side of a vertical step
	var xs []float64
	for _, p := range slices.Concat(g.Surface, lower, upper) {
		xs = append(xs, min(max(p[0], g.Surface[0][0]), g.Surface[len(g.Surface)-1][0]))
	}
	slices.Sort(xs)
	xs = slices.Compact(xs)
	for i := 1; i < len(xs); i++ {
		a, b := xs[i-1]+inside, xs[i]-inside
		zero := func(atA, atB float64) float64 { return a + (b-a)*atA/(atA-atB) }
		outcrop := zero(lower.At(a)-g.Surface.At(a), lower.At(b)-g.Surface.At(b))
		for _, x := range [...]float64{a, b, outcrop, zero(upper.At(a)-g.Base, upper.At(b)-g.Base)} {
			if x >= a && x <= b && min(lower.At(x), g.Surface.At(x)) > max(upper.At(x), g.Base)+sectionRounding {
				return math.Round(x*1e4) / 1e4, true
			}
		}
	}
	return 0, false
}

func (s *Slope) resolveGivenSurface(d *Design) {
	o, metres := &s.Checks.SlopeStability, s.Section.Metres()
	o.Polyline.resolve(d, metres)
	if o.Circle.Given && o.Polyline.Given {
		d.Diagnostics.Errorf(o.Polyline, "give a circle or a polyline, not both; the circle stands at %s", o.Circle.Pos)
	}
	for _, field := range []Origin{o.Search.Origin, o.MinDepth.Origin} {
		if field.Given && (o.Circle.Given || o.Polyline.Given) {
			d.Diagnostics.Errorf(field, "there is no search when a circle or a polyline is given")
		}
	}
	centre, radius := o.Circle.Centre, o.Circle.Radius
	if !centre[0].Given || !centre[1].Given || !radius.Given || len(s.Ground.Surface) == 0 {
		return
	}
	nearest, farthest := s.Ground.Surface.distances(centre[0].Value*metres, centre[1].Value*metres)
	if r := radius.Value * metres; r <= nearest || r >= farthest {
		d.Diagnostics.Errorf(o.Circle, "the circle misses the slope: its radius is %s, and the surface lies between %.4g and %.4g from its centre",
			radius.Text, nearest/metres, farthest/metres)
	}
}

// distances returns the least and the greatest distance from a point to the trace.
func (t Trace) distances(x, y float64) (nearest, farthest float64) {
	nearest = math.Inf(1)
	for i, p := range t {
		farthest = max(farthest, math.Hypot(p[0]-x, p[1]-y))
		if q := t[max(i-1, 0)]; q != p {
			dx, dy := q[0]-p[0], q[1]-p[1]
			share := min(max(((x-p[0])*dx+(y-p[1])*dy)/(dx*dx+dy*dy), 0), 1)
			nearest = min(nearest, math.Hypot(p[0]+share*dx-x, p[1]+share*dy-y))
		}
	}
	return nearest, farthest
}

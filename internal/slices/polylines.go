package slices

import "math"

// Limits on the shape of a trial polyline. Beyond them a mass could not move
// as one, and the methods give low factors that mean nothing.
const (
	steepestHead = 80 * math.Pi / 180
	steepestToe  = 50 * math.Pi / 180
	sharpestSag  = 75 * math.Pi / 180
	sharpestHump = 20 * math.Pi / 180
)

// A trial polyline is one leg from head to toe or, with a guide, a leg down to
// the bottom of a layer, a run along it and a leg up. Following the line
// exactly is what finds a seam however thin. Its parameters are
//
//	head, toe, [dip of the first leg, rise of the last,] bends...
//
// Each bend is a position along its leg and a sag below it, as shares of the leg's length.

// firstBend returns where the bends start among the seed's parameters.
func (s *seed) firstBend() int {
	if s.guide == free {
		return 2
	}
	return 4
}

// trace sets the search's corners from parameters, and reports whether they make a valid shape.
func (s *seed) trace(at []float64) bool {
	a, b, ok := s.ends(at[0], at[1])
	if !ok {
		return false
	}
	bends := at[s.firstBend():]
	s.corners = append(s.corners[:0], a)
	if s.guide == free {
		return s.addLeg(b, bends)
	}
	floor := s.floors[s.guide]
	down, okDown := floor.meet(a, 1, at[2])
	up, okUp := floor.meet(b, -1, at[3])
	if !okDown || !okUp || down.X > up.X || !s.addLeg(down, bends[:len(bends)/2]) {
		return false
	}
	for _, p := range floor {
		if p.X > down.X+contact && p.X < up.X-contact {
			s.corners = append(s.corners, p)
		}
	}
	return s.addLeg(up, nil) && s.addLeg(b, bends[len(bends)/2:]) && plausible(s.corners)
}

// addLeg extends the corners to a point, by way of its bends.
func (h *search) addLeg(to Point, bends []float64) bool {
	start := len(h.corners) - 1
	from := h.corners[start]
	if from.distance(to) < 100*contact {
		return true
	}
	for i := 0; i < len(bends); i += 2 {
		p := from.towards(to, bends[i])
		h.corners = append(h.corners, Point{p.X + bends[i+1]*(to.Y-from.Y), p.Y - bends[i+1]*(to.X-from.X)})
	}
	h.corners = append(h.corners, to)
	return plausible(h.corners[start:]) && humps(h.corners[start:]) <= sharpestHump
}

func dip(p, q Point) float64 { return math.Atan2(p.Y-q.Y, q.X-p.X) }

func plausible(line Line) bool {
	before := math.Inf(-1)
	for i := 1; i < len(line); i++ {
		angle := dip(line[i-1], line[i])
		if angle > steepestHead || angle < -steepestToe || before-angle > sharpestSag {
			return false
		}
		before = angle
	}
	return true
}

// humps returns the sum of the angles through which a line turns downward.
func humps(line Line) float64 {
	total := 0.0
	for i := 2; i < len(line); i++ {
		if offset(line[i-2], line[i], line[i-1]) > 0 {
			total += dip(line[i-1], line[i]) - dip(line[i-2], line[i-1])
		}
	}
	return total
}

// meet returns where a ray from a point on or above the line first reaches it.
// The ray dips by an angle, to the right if direction is 1 and to the left if -1.
func (l Line) meet(from Point, direction, angle float64) (Point, bool) {
	if gap := from.Y - l.At(from.X+direction*contact/100); gap < 10*contact {
		return from, gap > -10*contact
	}
	ray := straight{from.X, from.Y, -direction * math.Tan(angle)}
	for k := 1; k < len(l); k++ {
		p, q := l[k-1], l[k]
		if direction < 0 {
			p, q = l[len(l)-k], l[len(l)-k-1]
		}
		if (q.X-from.X)*direction > 0 && ray.at(q.X) <= q.Y {
			if p.X == q.X {
				return Point{}, false
			}
			x := ray.crossing(through(p, q))
			return Point{x, ray.at(x)}, (x-from.X)*direction > 0
		}
	}
	return Point{}, false
}

func (s *seed) scorePolyline(at []float64, method Method) float64 {
	if !s.trace(at) || len(s.corners) < 2 {
		return math.Inf(1)
	}
	s.tracePolyline(s.corners)
	return s.score(method)
}

// scanBlocks tries a coarse grid of three-part wedges on the bottom of each layer, ranked by Janbu's method.
func (h *search) scanBlocks() []seed {
	var seeds []seed
	best, method := h.best, h.method
	h.count, h.best = DefaultSlices/5, 0 // these only rank the seeds
	at := make([]float64, 4)
	for guide := range h.floors {
		h.eachSpan(func(head, toe float64) {
			s := seed{search: h, guide: guide, factor: math.Inf(1)}
			for _, angles := range [...][2]float64{{45, 40}, {58, 28}, {45, 12}, {68, -10}} {
				at[0], at[1], at[2], at[3] = head, toe, radians(angles[0]), radians(angles[1])
				if factor := s.scorePolyline(at, Janbu); factor < s.factor {
					s.factor, s.at = factor, append(s.at[:0], at...)
				}
			}
			if s.at != nil {
				seeds = append(seeds, s)
			}
		})
	}
	h.best = best
	h.count = DefaultSlices
	seeds = shortlist(seeds, 150, 40, 0.1)
	for i := range seeds {
		seeds[i].factor = seeds[i].scorePolyline(seeds[i].at, method)
	}
	return seeds
}

// refinePolyline moves a seed downhill, starting with steps of a share of its size.
func (s *seed) refinePolyline(step float64, halvings int) {
	steps := make([]float64, len(s.at))
	for i := range steps {
		steps[i] = step
	}
	steps[0] *= s.at[1] - s.at[0]
	steps[1] = steps[0]
	for i := 2; i < s.firstBend(); i++ {
		steps[i] = 2 * step
	}
	s.factor = descend(func(at []float64) float64 { return s.scorePolyline(at, s.method) }, s.at, steps, halvings)
}

// subdivide adds a bend in the middle of each straight part of each leg.
func (s *seed) subdivide() {
	bends := s.at[s.firstBend():]
	legs := [][]float64{bends}
	if s.guide != free {
		legs = [][]float64{bends[:len(bends)/2], bends[len(bends)/2:]}
	}
	at := append([]float64(nil), s.at[:s.firstBend()]...)
	for _, leg := range legs {
		along, sag := 0.0, 0.0
		for i := 0; i < len(leg); i += 2 {
			at = append(at, (along+leg[i])/2, (sag+leg[i+1])/2, leg[i], leg[i+1])
			along, sag = leg[i], leg[i+1]
		}
		at = append(at, (along+1)/2, sag/2)
	}
	s.at = at
}

// inscribed returns a polyline of four sides within a circular seed. If that
// has no factor it is made flatter, since a circle's ends may be too steep.
func (s seed) inscribed() seed {
	f, rise, ok := s.arcOf(s.at)
	out := seed{search: s.search, guide: free, factor: math.Inf(1)}
	half := math.Atan2(f.half, rise)
	for tries := 0; ok && tries < 4 && math.IsInf(out.factor, 1); tries++ {
		out.at = []float64{s.at[0], s.at[1]}
		for _, angle := range [...]float64{-half / 2, 0, half / 2} {
			out.at = append(out.at, 0.5+math.Sin(angle)/(2*math.Sin(half)), (math.Cos(angle)-math.Cos(half))/(2*math.Sin(half)))
		}
		out.factor = out.scorePolyline(out.at, s.method)
		half *= 0.75
	}
	return out
}

// refinePolylines improves the best wedges and circles in rounds, each with fewer seeds and more bends.
func refinePolylines(circles, blocks []seed) {
	seeds := shortlist(blocks, 12, 3, 0.3)
	for i := range seeds {
		seeds[i].refinePolyline(0.06, 3)
	}
	seeds = shortlist(seeds, 4, 2, 0.1)
	for i := range seeds {
		seeds[i].subdivide()
	}
	for _, c := range shortlist(circles, 3, 3, 0.2) {
		if s := c.inscribed(); s.at != nil {
			seeds = append(seeds, s)
		}
	}
	for i := range seeds {
		seeds[i].refinePolyline(0.04, 4)
	}
	seeds = shortlist(seeds, 2, 2, 0.05)
	for i := range seeds {
		seeds[i].subdivide()
		seeds[i].refinePolyline(0.02, 5)
	}
}

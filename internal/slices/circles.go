package slices

import "math"

// A fan is the family of circles through two points. Each is known by its
// rise: the distance from the middle of the chord up to its centre.
type fan struct {
	a, b, middle, normal Point
	half                 float64
	deepest, flattest    float64 // the rises between which the arc stays in the soil
}

func (h *search) fanBetween(head, toe float64) (fan, bool) {
	a, b, ok := h.ends(head, toe)
	if !ok {
		return fan{}, false
	}
	f := fan{a: a, b: b, middle: a.towards(b, 0.5), half: a.distance(b) / 2}
	f.normal = Point{(a.Y - b.Y) / (2 * f.half), (b.X - a.X) / (2 * f.half)}
	// The higher end may be no steeper than nearly vertical.
	const steepest = 89.9 * math.Pi / 180
	widest := steepest - math.Asin(math.Abs(f.normal.X))
	f.deepest, f.flattest = max(f.half/math.Tan(widest), f.touching(h.firm)), 100*f.half
	for _, p := range h.Surface {
		if rise, ok := f.passing(p); ok {
			f.flattest = min(f.flattest, rise)
		}
	}
	return f, widest > 0 && f.deepest <= f.flattest
}

// passing returns the rise of the arc through p, if p lies under the chord.
func (f *fan) passing(p Point) (float64, bool) {
	dx, dy := p.X-f.middle.X, p.Y-f.middle.Y
	above := f.normal.X*dx + f.normal.Y*dy
	return (dx*dx + dy*dy - f.half*f.half) / (2 * above), p.X > f.a.X+contact && p.X < f.b.X-contact && above < -contact
}

// touching returns the rise of the deepest arc that does not cut a line from above.
func (f *fan) touching(line Line) float64 {
	rise := math.Inf(-1)
	for i := 1; i < len(line); i++ {
		p, q := line[i-1], line[i]
		if q.X < f.a.X || p.X > f.b.X {
			continue
		}
		if r, ok := f.passing(q); ok {
			rise = max(rise, r)
		}
		// The centre is a radius from the side: gap + r cos = √(half² + r²).
		length := p.distance(q)
		up := Point{(p.Y - q.Y) / length, (q.X - p.X) / length}
		gap, cos := offset(p, q, f.middle), up.X*f.normal.X+up.Y*f.normal.Y
		room := gap*gap - (1-cos*cos)*f.half*f.half
		if gap <= 0 || room < -contact {
			continue
		}
		r := (f.half*f.half - gap*gap) / (gap*cos + math.Sqrt(max(room, 0)))
		x := f.middle.X + r*f.normal.X - (gap+r*cos)*up.X
		if x >= max(p.X, f.a.X)-contact && x <= min(q.X, f.b.X)+contact {
			rise = max(rise, r)
		}
	}
	return rise
}

// rise returns that of the arc a share of the way, by angle, from the flattest to the deepest.
func (f *fan) rise(share float64) float64 {
	flat, deep := math.Atan2(f.half, f.flattest), math.Atan2(f.half, f.deepest)
	return f.half / math.Tan(flat+min(max(share, 0), 1)*(deep-flat))
}

// share is the inverse of rise.
func (f *fan) share(rise float64) float64 {
	flat, deep := math.Atan2(f.half, f.flattest), math.Atan2(f.half, f.deepest)
	return min(max((math.Atan2(f.half, rise)-flat)/max(deep-flat, contact), 0), 1)
}

func (f *fan) circle(rise float64) Circle {
	return Circle{Point{f.middle.X + rise*f.normal.X, f.middle.Y + rise*f.normal.Y}, math.Sqrt(f.half*f.half + rise*rise)}
}

func (h *search) scoreArc(f *fan, rise float64, method Method) float64 {
	h.traceArc(f.circle(rise), f.a, f.b)
	return h.score(method)
}

// scanCircles tries a coarse grid of circles. Besides evenly spaced depths it
// tries the circle that touches the bottom of each layer, where a weak one does most harm.
func (h *search) scanCircles() []seed {
	h.guides = append(h.guides, h.floors...)
	for _, depth := range distinct([]float64{h.bareDepth, h.loadedDepth, h.Crack.Depth}, contact) {
		if depth > 1000*contact && (len(h.Surcharges) > 0 || depth == h.bareDepth || depth == h.Crack.Depth) {
			var lowered Line
			for _, p := range h.Surface {
				lowered = append(lowered, Point{p.X, p.Y - 1.01*depth})
			}
			h.guides = append(h.guides, lowered)
		}
	}
	method := h.method
	if method >= Spencer {
		method = Bishop // ranks circles alike, at a fifth of the cost
	}
	var seeds []seed
	h.count = DefaultSlices / 3
	h.eachSpan(func(head, toe float64) {
		f, ok := h.fanBetween(head, toe)
		if !ok {
			return
		}
		best, bestShare := math.Inf(1), 0.0
		for _, share := range [...]float64{0, 0.25, 0.5, 0.75, 1} {
			if factor := h.scoreArc(&f, f.rise(share), method); factor < best {
				best, bestShare = factor, share
			}
		}
		if best < math.Inf(1) {
			seeds = append(seeds, seed{h, best, free, []float64{head, toe, bestShare}})
		}
		for i, guide := range h.guides {
			if rise := f.touching(guide); rise >= f.deepest && rise < f.flattest {
				if factor := h.scoreArc(&f, rise, method); factor < math.Inf(1) {
					seeds = append(seeds, seed{h, factor, i, []float64{head, toe}})
				}
			}
		}
	})
	h.count, h.best = DefaultSlices, math.Inf(1) // factors from so few slices only rank the seeds
	return seeds
}

// arcOf returns the circle that a seed's parameters stand for.
func (s *seed) arcOf(at []float64) (f fan, rise float64, ok bool) {
	if f, ok = s.fanBetween(at[0], at[1]); !ok {
		return f, 0, false
	}
	if s.guide == free {
		return f, f.rise(at[2]), true
	}
	return f, min(max(f.touching(s.guides[s.guide]), f.deepest), f.flattest), true
}

// refineCircle moves a seed downhill, starting with steps of a share of its size.
func (s *seed) refineCircle(method Method, step float64, halvings int) {
	span := s.at[1] - s.at[0]
	steps := []float64{step * span, step * span, step}[:len(s.at)]
	s.factor = descend(func(at []float64) float64 {
		f, rise, ok := s.arcOf(at)
		if !ok {
			return math.Inf(1)
		}
		return s.scoreArc(&f, rise, method)
	}, s.at, steps, halvings)
	s.at[0], s.at[1] = max(s.at[0], 0), min(s.at[1], s.along[len(s.along)-1])
	if s.guide == free {
		s.at[2] = min(max(s.at[2], 0), 1)
	}
}

// refineCircles improves many seeds roughly and the best of them closely, and returns those.
func refineCircles(seeds []seed) []seed {
	seeds = shortlist(seeds, 24, 5, 0.3)
	for i := range seeds {
		s := &seeds[i]
		rough := s.method
		if rough >= Spencer {
			rough = Bishop
		}
		s.refineCircle(rough, 0.08, 3)
	}
	seeds = shortlist(seeds, 6, 3, 0.05)
	for i := range seeds {
		s := &seeds[i]
		s.refineCircle(s.method, 0.04, 7)
		if f, rise, ok := s.arcOf(s.at); ok {
			s.guide, s.at = free, []float64{s.at[0], s.at[1], f.share(rise)}
		}
		if math.IsInf(s.factor, 1) {
			s.refineCircle(s.method, 0.4, 10) // look further for circles that converge
		}
		s.refineCircle(s.method, 0.01, 5)
	}
	return seeds
}

package slices

import (
	"errors"
	"math"
	"sort"
)

// ErrNoSurface is returned by a search in which nothing could slide.
var ErrNoSurface = errors.New("no slip surface in the section has a force to drive it")

// Options set a search.
type Options struct {
	Method      Method
	NonCircular bool // try polylines as well as circles
	// MinDepth leaves out shallower surfaces. If it is zero they may be very thin, except
	// under a surcharge, whose edge always fails a soil without cohesion; see [Slope.LoadedDepth].
	MinDepth float64
}

// A Critical is the outcome of a search.
type Critical struct {
	Solution
	Surfaces    int // for which equilibrium was tried
	Unconverged int // of those, without an answer
	// Hidden estimates the least factor among the unconverged surfaces. It is
	// zero unless it is clearly below Factor.
	Hidden float64
	AtEdge bool // the surface ends at a side of the section
	AtBase bool // the surface reaches the base
}

// LoadedDepth returns the least depth of a surface under a surcharge, unless
// Options.MinDepth is set: 0.5 m, or a quarter of the height of a lower slope.
func (s *Slope) LoadedDepth() float64 {
	if height := s.views[0].height; height > 0 {
		return min(0.5, height/4)
	}
	return 0.5
}

// Search finds the surface with the least safety factor, sliding either way.
// It needs no hints, and the same section always gives the same answer.
func (s *Slope) Search(o Options) (Critical, error) {
	if o.NonCircular && o.Method.NeedsCircle() {
		return Critical{}, ErrNeedsCircle
	}
	all := tally{best: math.Inf(1), failed: [2]float64{math.Inf(1), math.Inf(1)}}
	var searches [2]*search
	var circles, blocks []seed
	for i, v := range s.views {
		h := &search{mass: mass{view: v, count: DefaultSlices}, tally: &all, method: o.Method, bareDepth: o.MinDepth, loadedDepth: o.MinDepth}
		if o.MinDepth <= 0 {
			h.bareDepth, h.loadedDepth = 1000*contact, s.LoadedDepth()
		}
		h.placeStations()
		searches[i], circles = h, append(circles, h.scanCircles()...)
	}
	circles = refineCircles(circles)
	if o.NonCircular {
		for _, h := range searches {
			blocks = append(blocks, h.scanBlocks()...)
		}
		refinePolylines(circles, blocks)
	}
	return all.critical(o.Method)
}

// A tally is what the searches of both directions have found.
type tally struct {
	best                  float64
	winner                mass // holds its own copy of the path
	surfaces, unconverged int
	failed                [2]float64 // least estimate among unconverged circles, and polylines
}

func (t *tally) critical(method Method) (Critical, error) {
	if math.IsInf(t.best, 1) {
		if t.unconverged > 0 {
			return Critical{}, ErrNoConvergence
		}
		return Critical{}, ErrNoSurface
	}
	m := &t.winner
	if err := m.cut(); err != nil {
		return Critical{}, err
	}
	// Janbu's estimate runs low, so it is scaled by how it does on the critical surface.
	scale := 1.0
	if janbu, err := m.solve(Janbu); err == nil {
		scale = max(t.best/janbu.factor, 1)
	}
	e, err := m.solve(method)
	if err != nil {
		return Critical{}, err
	}
	c := Critical{Solution: m.solution(method, e), Surfaces: t.surfaces, Unconverged: t.unconverged}
	if hidden := min(t.failed[0]/0.98, t.failed[1]*scale/0.9); hidden < c.Factor {
		c.Hidden = min(t.failed[0], t.failed[1]*scale)
	}
	head, toe := m.base[0], m.base[len(m.base)-1]
	near := 0.005 * (toe.X - head.X)
	first, last := m.Surface[0], m.Surface[len(m.Surface)-1]
	c.AtEdge = head.X-first.X < near && first.Y > m.Base+near || last.X-toe.X < near && last.Y > m.Base+near
	low, _ := m.base.Range()
	c.AtBase = low-m.Base < near
	return c, nil
}

// A search tries surfaces that slide one way.
type search struct {
	mass
	*tally
	method                 Method
	bareDepth, loadedDepth float64
	stations               []float64 // distances along the surface at which trial surfaces end
	guides                 []Line    // lines that trial circles touch
	corners                Line      // buffer for a trial polyline
}

// score returns the traced surface's factor by a method, or infinity if it has none.
func (h *search) score(method Method) float64 {
	if h.cut() != nil || h.depth < h.bareDepth || h.loaded && h.depth < h.loadedDepth {
		return math.Inf(1)
	}
	e, err := h.solve(method)
	if err == ErrNotDriven {
		return math.Inf(1)
	}
	h.surfaces++
	if err != nil {
		h.unconverged++
		kind := 0
		if h.circle.Radius == 0 {
			kind = 1
		}
		h.failed[kind] = min(h.failed[kind], h.estimate())
		return math.Inf(1)
	}
	if method == h.method && e.factor < h.best {
		h.best = e.factor
		h.winner = mass{view: h.view, circle: h.circle, arm: h.arm, path: append(h.winner.path[:0], h.base...)}
	}
	return e.factor
}

// A seed is a surface from which to look for a local minimum.
type seed struct {
	*search
	factor float64
	guide  int       // index of the line that it touches or follows, or free
	at     []float64 // its parameters; the first two are the distances along the surface to its ends
}

const free = -1

// shortlist keeps the best seeds, at most count of them and perGuide for each
// guide and direction, leaving out those whose ends are close to a better one's.
func shortlist(seeds []seed, count, perGuide int, apart float64) []seed {
	sort.SliceStable(seeds, func(i, j int) bool { return seeds[i].factor < seeds[j].factor })
	var kept []seed
	for _, s := range seeds {
		if len(kept) == count || math.IsInf(s.factor, 1) {
			break
		}
		kin, repeated := 0, false
		for _, k := range kept {
			if k.search == s.search && k.guide == s.guide {
				kin++
				span := min(k.at[1]-k.at[0], s.at[1]-s.at[0])
				repeated = repeated || math.Abs(k.at[0]-s.at[0])+math.Abs(k.at[1]-s.at[1]) < apart*span
			}
		}
		if kin < perGuide && !repeated {
			kept = append(kept, s)
		}
	}
	return kept
}

// descend lowers a function by the pattern search of Hooke and Jeeves (1961),
// which copes with the kinks and gaps of a safety factor. It moves at in
// place, halving the steps the given number of times.
func descend(f func([]float64) float64, at, steps []float64, halvings int) float64 {
	value := f(at)
	probe := make([]float64, len(at))
	explore := func(best float64) float64 {
		for i, step := range steps {
			from := probe[i]
			for _, move := range [2]float64{step, -step} {
				probe[i] = from + move
				if v := f(probe); v < best {
					best, from, steps[i] = v, probe[i], move
					break
				}
			}
			probe[i] = from
		}
		return best
	}
	const gain = 1 - 1e-5
	for moves := 0; halvings >= 0 && moves < 200; moves++ {
		copy(probe, at)
		next := explore(value)
		if !(next < gain*value) {
			for i := range steps {
				steps[i] /= 2
			}
			halvings--
		}
		for ; next < gain*value && moves < 200; moves++ {
			for i := range at {
				at[i], probe[i] = probe[i], 2*probe[i]-at[i]
			}
			value, next = next, explore(f(probe))
		}
	}
	return value
}

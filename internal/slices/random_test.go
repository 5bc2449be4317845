package slices

import (
	"flag"
	"math"
	"math/rand/v2"
	"testing"
)

var sections = flag.Int("sections", 6, "number of random sections to compare with brute force")

// randomSection makes a cut or an embankment with benches, dipping layers, thin seams, water and loads.
func randomSection(seed uint64) Section {
	r := rand.New(rand.NewPCG(seed, 1))
	between := func(low, high float64) float64 { return low + (high-low)*r.Float64() }
	height := between(4, 25)
	s := Section{Base: -height * between(0.2, 1.5), WaterUnitWeight: 9.81, Surface: Line{{0, 0}}}
	x, y := height*between(1.5, 4), 0.0
	for faces := 1 + r.IntN(3); faces > 0; faces-- {
		s.Surface = append(s.Surface, Point{x, y})
		rise := (height - y) / float64(faces)
		x, y = x+rise*between(0.5, 3), y+rise
		s.Surface = append(s.Surface, Point{x, y})
		x += height * between(0.1, 0.6)
	}
	if r.IntN(3) == 0 {
		s.Surcharges = []Surcharge{{x - 0.1*height, x + height*between(0.1, 1), between(10, 60)}}
	}
	if r.IntN(3) == 0 {
		s.Surface = append(s.Surface, Point{x, y})
		x, y = x+height*between(1, 3), height*between(0, 0.3)
		s.Surface = append(s.Surface, Point{x, y})
	}
	width := x + height*between(1.5, 4)
	s.Surface = append(s.Surface, Point{width, y})

	level, tilt := height, between(-0.2, 0.4)*height*float64(r.IntN(2))
	seam := false
	for i := range 1 + r.IntN(5) {
		l := Layer{UnitWeight: between(15, 21), Cohesion: between(2, 30), Friction: between(18, 38)}
		if seam {
			level -= between(0.05, 0.6)
		} else {
			level -= height * between(0.15, 0.7) * float64(min(i, 1))
		}
		switch seam = i > 0 && !seam && r.IntN(2) == 0; {
		case seam:
			l.Cohesion, l.Friction = between(0, 5), between(8, 16)
		case r.IntN(3) == 0:
			l.Cohesion, l.Friction, l.Undrained = height*between(3, 8), 0, true
		}
		if i > 0 {
			l.Top = Line{{0, level - tilt}, {width, level + tilt}}
		}
		s.Layers = append(s.Layers, l)
	}
	if r.IntN(2) == 0 {
		pond, share := height*between(-0.2, 0.3), between(0.2, 0.8)
		for _, p := range s.Surface {
			s.Water = append(s.Water, Point{p.X, max(pond, share*p.Y-0.1*height)})
		}
	}
	if r.IntN(4) == 0 {
		s.Kh = between(0.05, 0.2)
	}
	if r.IntN(5) == 0 {
		s.Crack = Crack{height * between(0.05, 0.2), float64(r.IntN(2))}
	}
	return s
}

// anneal is a random search that shares nothing with the real one but the
// scoring: many blind draws, and then random steps from the best of each batch.
func anneal(r *rand.Rand, batches, draws, steps int, size float64, draw func() []float64, score func([]float64) float64) {
	for range batches {
		best, least := draw(), math.Inf(1)
		for range draws {
			at := draw()
			if f := score(at); f < least {
				best, least = at, f
			}
		}
		at := make([]float64, len(best))
		for i := 0; i < steps && least < math.Inf(1); i++ {
			scale := size * math.Pow(10, -0.5-2.5*r.Float64())
			for k := range at {
				at[k] = best[k] + scale*r.NormFloat64()*float64(r.IntN(2))
			}
			if f := score(at); f < least {
				least = f
				copy(best, at)
			}
		}
	}
}

// bruteForce returns the least factor found by anneal among circles, or among polylines of three sides.
func bruteForce(s *Slope, method Method, polylines bool) Critical {
	r := rand.New(rand.NewPCG(2, 3))
	all := tally{best: math.Inf(1)}
	for _, v := range s.views {
		h := &search{mass: mass{view: v, count: DefaultSlices}, tally: &all, method: method, bareDepth: 1000 * contact, loadedDepth: s.LoadedDepth()}
		length := v.along[len(v.along)-1]
		draw := func() []float64 {
			head := length * r.Float64()
			toe := head + (length-head)*r.Float64()*r.Float64()
			a, b := v.surfaceAt(head), v.surfaceAt(toe)
			if !polylines {
				return []float64{head, toe, 0.4 * a.distance(b) * r.Float64()}
			}
			p, q, floor := a.towards(b, r.Float64()/2), b.towards(a, r.Float64()/2), v.floors[r.IntN(len(v.floors))]
			return []float64{head, toe, p.X, floor.At(p.X) + 0.02, q.X, floor.At(q.X) + 0.02}
		}
		anneal(r, 8, 800, 1000, v.height, draw, func(at []float64) float64 {
			a, b := v.surfaceAt(at[0]), v.surfaceAt(at[1])
			if polylines {
				line := Line{a, {at[2], at[3]}, {at[4], at[5]}, b}
				if !plausible(line) || humps(line) > 0 {
					return math.Inf(1)
				}
				h.tracePolyline(line)
				return h.score(method)
			}
			half, sag := a.distance(b)/2, at[2]
			radius, middle := (half*half+sag*sag)/(2*sag), a.towards(b, 0.5)
			centre := Point{middle.X + (radius-sag)*(a.Y-b.Y)/(2*half), middle.Y + (radius-sag)*(b.X-a.X)/(2*half)}
			if b.X-a.X < 0.01 || sag < 1e-3 || centre.Y < max(a.Y, b.Y) {
				return math.Inf(1)
			}
			h.traceArc(Circle{centre, radius}, a, b)
			return h.score(method)
		})
	}
	c, _ := all.critical(method)
	return c
}

func TestSearchMatchesBruteForce(t *testing.T) {
	for _, c := range []struct {
		options   Options
		tolerance float64
	}{{Options{Method: Bishop}, 0.01}, {Options{Method: Spencer, NonCircular: true}, 0.03}} {
		worst := 0.0
		for seed := range uint64(*sections) {
			s := randomSection(seed)
			got, want := searched(t, s, c.options), bruteForce(prepared(t, s), c.options.Method, c.options.NonCircular)
			if want.Factor == 0 {
				t.Fatalf("section %d: brute force found nothing", seed)
			}
			worst = max(worst, got.Factor/want.Factor-1)
			if got.Factor > want.Factor*(1+c.tolerance) {
				t.Errorf("section %d, %v: the search finds %.3f and brute force %.3f", seed, c.options.Method, got.Factor, want.Factor)
			}
		}
		t.Logf("%v: at worst %.2f %% above brute force", c.options.Method, 100*worst)
	}
}

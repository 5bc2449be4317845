package mesh

import "math"

const (
	defaultGrowth = 0.3
	// areaPerTriangle is the mean area of a triangle over the square of the size asked for.
	areaPerTriangle = 0.40
)

// sizeField is the edge length wanted at each point.
type sizeField struct {
	largest, growth float64
	refinements     []Refinement
}

func (f sizeField) at(p Point) float64 { return min(f.largest, f.uncapped(p)) }

func (f sizeField) uncapped(p Point) float64 {
	size := math.Inf(1)
	for _, r := range f.refinements {
		size = min(size, r.Size+f.growth*distanceToSegment(p, r.From, r.To))
	}
	return size
}

// estimate integrates the density of triangles over the unrefined figure.
// Once past limit it only finishes roughly.
func (f sizeField) estimate(t *triangulation, limit int) int {
	total := 0.0
	var add func(a, b, c Point, depth int)
	add = func(a, b, c Point, depth int) {
		for distance(a, b) < max(distance(b, c), distance(c, a)) {
			a, b, c = b, c, a
		}
		size, change := f.uncapped(centroid(a, b, c)), f.growth*distance(a, b)
		if change < size/2 || size-change > f.largest || total > float64(limit) || depth == 60 {
			size = min(size, f.largest)
			total += area(a, b, c) / (areaPerTriangle * size * size)
			return
		}
		middle := between(a, b, 0.5)
		add(a, middle, c, depth+1)
		add(middle, b, c, depth+1)
	}
	for k := range t.triangles {
		if c := (corner{k, 0}); t.inside(c) {
			a, b, d := t.positions(c)
			add(a, b, d, 0)
		}
	}
	return int(min(math.Ceil(total), math.MaxInt32))
}

// divisions gives the shares of the way from a to b that cut it into edges of
// the wanted size, or false if there would be more than limit.
func (f sizeField) divisions(a, b Point, limit int) ([]float64, bool) {
	const samplesPerEdge = 8
	length := distance(a, b)
	samples := []float64{0}
	for s := 0.0; s < 1; {
		if len(samples) > samplesPerEdge*limit {
			return nil, false
		}
		s += f.at(between(a, b, s)) / (samplesPerEdge * length)
		samples = append(samples, s)
	}
	last := len(samples) - 1
	span := float64(last) - (samples[last]-1)/(samples[last]-samples[last-1])
	edges := math.Ceil(span/samplesPerEdge - 0.25)
	var shares []float64
	for i := 1.0; i < edges; i++ {
		whole, part := math.Modf(i * span / edges)
		shares = append(shares, samples[int(whole)]*(1-part)+samples[int(whole)+1]*part)
	}
	return shares, true
}

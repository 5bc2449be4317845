package slices

import (
	"math"
	"sort"
)

// features returns the distances along the surface to where a failure is likely
// to start or end: its corners, the outcrops of layers and water, and the edges of loads.
func (v *view) features() []float64 {
	const mostCorners = 14
	var out []float64
	for _, i := range v.mainCorners(mostCorners) {
		out = append(out, v.along[i])
	}
	for i := 1; i < len(v.columns); i++ {
		a, b := &v.columns[i-1], &v.columns[i]
		if a.surcharge != b.surcharge || a.exposed() != b.exposed() || a.wet() != b.wet() {
			out = append(out, v.distanceTo(b.left))
		}
	}
	for i := 1; i < len(v.Surface); i++ {
		p, q := v.Surface[i-1], v.Surface[i]
		if p.X != q.X {
			continue
		}
		for _, b := range v.columns[v.columnAt(p.X+math.Copysign(contact, q.Y-p.Y))].bands {
			if y := b.bottom.at(p.X); y > min(p.Y, q.Y) && y < max(p.Y, q.Y) {
				out = append(out, v.along[i-1]+math.Abs(y-p.Y))
			}
		}
	}
	return distinct(out, 1000*contact)
}

func (c *column) exposed() int {
	if len(c.bands) == 0 {
		return -1
	}
	return c.bands[0].index
}

func (c *column) wet() bool {
	x := (c.left + c.right) / 2
	return c.water.at(x) > c.ground.at(x)-contact
}

// distanceTo returns the distance along the surface to x.
func (v *view) distanceTo(x float64) float64 {
	i := max(sort.Search(len(v.Surface)-1, func(i int) bool { return v.Surface[i].X >= x }), 1)
	return v.along[i] - v.Surface[i].distance(Point{x, v.Surface.At(x - contact/100)})
}

// mainCorners returns the indices of the points that most shape the surface
// (Douglas and Peucker 1973), so that a dense survey costs little more than a sketch.
func (v *view) mainCorners(count int) []int {
	kept := []int{0, len(v.Surface) - 1}
	for len(kept) < min(count, len(v.Surface)) {
		farthest, gap := 0, -1.0
		for k := 1; k < len(kept); k++ {
			for i := kept[k-1] + 1; i < kept[k]; i++ {
				if d := math.Abs(offset(v.Surface[kept[k-1]], v.Surface[kept[k]], v.Surface[i])); d > gap {
					farthest, gap = i, d
				}
			}
		}
		kept = append(kept, farthest)
		sort.Ints(kept)
	}
	return kept
}

// placeStations sets the ends of the trial surfaces: the features, and between
// them points that start close and spread out, so a wide section hides no small slope.
func (h *search) placeStations() {
	features := h.features()
	size := h.height
	if size == 0 {
		size = h.Surface[0].Y - h.Base
	}
	h.stations = append(h.stations, features...)
	for i := 1; i < len(features); i++ {
		from, to := features[i-1], features[i]
		h.stations = append(h.stations, (from+to)/2)
		first := size / 4 * max(1, float64(len(features))/8)
		for d, step := first, first; d < (to-from)/2-step/3; d += step {
			if i > 1 || h.surfaceAt(from).Y != h.surfaceAt(to).Y {
				h.stations = append(h.stations, from+d)
			}
			h.stations = append(h.stations, to-d)
			step *= 1.5
		}
	}
	h.stations = distinct(h.stations, 1000*contact)
}

// eachSpan visits the pairs of ends to try: every two stations, and small spans
// within each side of the surface and around each feature.
func (h *search) eachSpan(visit func(head, toe float64)) {
	for i, head := range h.stations {
		for _, toe := range h.stations[i+1:] {
			visit(head, toe)
		}
	}
	features := h.features()
	for _, at := range features {
		for size := h.loadedDepth / 2; size < max(h.height/3, 5*h.loadedDepth); size *= 2 {
			for _, span := range [...][2]float64{{-1, 0}, {-1, 1}, {-1, 2.5}, {0, 1}} {
				visit(at+span[0]*size, at+span[1]*size)
			}
		}
	}
	if len(features) < len(h.along) {
		for i := 1; i < len(h.along); i++ {
			visit(h.along[i-1], h.along[i])
			visit(2*h.along[i-1]-h.along[i], h.along[i])
		}
	}
}

// ends returns the points at two distances along the surface, and whether a mass between them is worth trying.
func (h *search) ends(head, toe float64) (a, b Point, ok bool) {
	a, b = h.surfaceAt(head), h.surfaceAt(toe)
	return a, b, b.X-a.X > 1000*contact && b.Y-a.Y < 0.5*(b.X-a.X)
}

package pile

import (
	"cmp"
	"math"
	"slices"

	"github.com/geocue/geocue/eval/model"
)

type point = model.PlanPoint

// A plan is the centres of the piles, and how a rigid cap shares a load among them.
type plan struct {
	centres  []point
	centroid point
	// The sums of x², x y and y² about the centroid, with x across and y along.
	xx, xy, yy float64
	// The inverse of that matrix; for piles in one line, its inverse along the line.
	inverseXX, inverseXY, inverseYY float64
}

func newPlan(centres []point) plan {
	p, count := plan{centres: centres}, float64(len(centres))
	for _, at := range centres {
		p.centroid.Across += at.Across / count
		p.centroid.Along += at.Along / count
	}
	for _, at := range centres {
		x, y := at.Across-p.centroid.Across, at.Along-p.centroid.Along
		p.xx, p.xy, p.yy = p.xx+x*x, p.xy+x*y, p.yy+y*y
	}
	switch determinant, trace := p.xx*p.yy-p.xy*p.xy, p.xx+p.yy; {
	case determinant > 1e-9*trace*trace:
		p.inverseXX, p.inverseXY, p.inverseYY = p.yy/determinant, -p.xy/determinant, p.xx/determinant
	case trace > 0:
		p.inverseXX, p.inverseXY, p.inverseYY = p.xx/(trace*trace), p.xy/(trace*trace), p.yy/(trace*trace)
	}
	return p
}

// A share is the part of the cap's load that some of its piles take.
type share struct {
	piles                     float64 // how many
	vertical                  float64 // of a vertical force at the centre of the cap
	momentAcross, momentAlong float64 // the force from a unit moment
}

// shareOf returns a pile's share under a rigid cap: 1/n of the force, and M x / Σx² of a moment about a principal axis.
func (p *plan) shareOf(at point) share {
	x, y := at.Across-p.centroid.Across, at.Along-p.centroid.Along
	across, along := p.inverseXX*x+p.inverseXY*y, p.inverseXY*x+p.inverseYY*y
	return share{1, 1/float64(len(p.centres)) - across*p.centroid.Across - along*p.centroid.Along, across, along}
}

func (s share) plus(other share) share {
	return share{s.piles + other.piles, s.vertical + other.vertical, s.momentAcross + other.momentAcross, s.momentAlong + other.momentAlong}
}

// unbalanced returns the moment that axial forces cannot carry, because the piles stand in one line or there is only one.
func (p *plan) unbalanced(vertical, momentAcross, momentAlong float64) float64 {
	x, y := momentAcross-vertical*p.centroid.Across, momentAlong-vertical*p.centroid.Along
	across, along := p.inverseXX*x+p.inverseXY*y, p.inverseXY*x+p.inverseYY*y
	left := math.Hypot(x-p.xx*across-p.xy*along, y-p.xy*across-p.yy*along)
	if left <= 1e-6*(math.Abs(vertical)+math.Hypot(x, y)) {
		return 0
	}
	return left
}

// hull returns the corners of the convex hull of some points, in order around it (Andrew 1979).
func hull(points []point) []point {
	sorted := slices.Clone(points)
	slices.SortFunc(sorted, func(a, b point) int { return cmp.Or(cmp.Compare(a.Across, b.Across), cmp.Compare(a.Along, b.Along)) })
	if len(sorted) < 3 {
		return sorted
	}
	corners := make([]point, 0, 8)
	for range 2 {
		start := len(corners)
		for _, next := range sorted {
			for len(corners) >= start+2 && !turnsLeft(corners[len(corners)-2], corners[len(corners)-1], next) {
				corners = corners[:len(corners)-1]
			}
			corners = append(corners, next)
		}
		corners = corners[:len(corners)-1]
		slices.Reverse(sorted)
	}
	return corners
}

func turnsLeft(a, b, c point) bool {
	return (b.Across-a.Across)*(c.Along-a.Along) > (b.Along-a.Along)*(c.Across-a.Across)
}

func distance(a, b point) float64 { return math.Hypot(a.Across-b.Across, a.Along-b.Along) }

// girth returns the length around a hull.
func girth(corners []point) float64 {
	total := 0.0
	for i, corner := range corners {
		total += distance(corner, corners[(i+1)%len(corners)])
	}
	return total
}

// envelope returns the sides of the smallest rectangle around piles of a width, the shorter first.
func envelope(centres []point, width float64) (short, long float64) {
	corners := hull(centres)
	short, long = width, width
	for i, from := range corners {
		to := corners[(i+1)%len(corners)]
		edge := distance(from, to)
		if edge == 0 {
			continue
		}
		cos, sin := (to.Across-from.Across)/edge, (to.Along-from.Along)/edge
		a, b := extent(corners, cos, sin)+width, extent(corners, -sin, cos)+width
		if i == 0 || a*b < short*long {
			short, long = min(a, b), max(a, b)
		}
	}
	return short, long
}

// extent returns how far some points spread in a direction.
func extent(points []point, cos, sin float64) float64 {
	low, high := math.Inf(1), math.Inf(-1)
	for _, at := range points {
		along := at.Across*cos + at.Along*sin
		low, high = min(low, along), max(high, along)
	}
	return high - low
}

// rows groups the piles by one coordinate, in its order. Piles within half a width of a row's first belong to it.
func rows(centres []point, width float64, coordinate func(point) float64) [][]point {
	sorted := slices.Clone(centres)
	slices.SortFunc(sorted, func(a, b point) int { return cmp.Compare(coordinate(a), coordinate(b)) })
	var found [][]point
	first := 0
	for i := 1; i <= len(sorted); i++ {
		if i == len(sorted) || coordinate(sorted[i])-coordinate(sorted[first]) > width/2 {
			found, first = append(found, sorted[first:i:i]), i
		}
	}
	return found
}

package ground

import (
	"math"

	"gonum.org/v1/gonum/integrate/quad"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

// An Area is a uniformly loaded base, centred on the origin, with x across its width and y along its length.
type Area struct {
	Shape         string  // model.Rectangle, model.Strip or model.Circle
	Width, Length float64 // a circle's width is its diameter; only a rectangle has a length
}

// A Spread is a way in which a surface load spreads with depth. The zero value is Boussinesq's.
type Spread struct {
	Method        string
	Concentration float64 // of frohlich
	Nu            float64 // of westergaard
}

// SpreadOf records the distribution that a check's options choose.
func SpreadOf(c *checks.Calc, options model.StressOptions, fallback string) Spread {
	spread := Spread{Method: c.Choice(options.Stress, fallback)}
	switch spread.Method {
	case "frohlich":
		spread.Concentration = c.InputOr("concentration", options.Concentration, 2, "")
	case "westergaard":
		spread.Nu = c.InputOr("nuWestergaard", options.Nu, meanPoisson(c.Structure.Base().Profile), "the mean nu of the clay and silt")
	}
	if options.Concentration.Given && spread.Method != "frohlich" {
		c.Warnf(options.Concentration, "it has no effect unless stress is frohlich")
	}
	if options.Nu.Given && spread.Method != "westergaard" {
		c.Warnf(options.Nu, "it has no effect unless stress is westergaard")
	}
	return spread
}

// meanPoisson weights by thickness, over the layers that give a nu; with none it is 0. It stops short of 0.5, where nothing spreads.
func meanPoisson(p *model.Profile) float64 {
	weighted, total := 0.0, 0.0
	for _, part := range Cohesive(p, 0, p.Bottom()) {
		if part.Soil.Nu.Given {
			weighted, total = weighted+part.Soil.Nu.Value*part.Thickness(), total+part.Thickness()
		}
	}
	if total == 0 {
		return 0
	}
	return min(weighted/total, 0.49)
}

// Vertical returns the added vertical stress, for a unit pressure, at (x, y) and z below the area.
func (s Spread) Vertical(a Area, x, y, z float64) float64 {
	z = max(z, 1e-12)
	switch {
	case s.Method == "uniform":
		return a.covers(x, y)
	case s.Method == "2:1":
		wider := Area{a.Shape, a.Width + z, a.Length + z}
		return wider.covers(x, y) * a.Size() / wider.Size()
	case a.Shape == model.Circle:
		return a.aroundCircle(x, y, func(r, _ float64) float64 { return s.underDisc(r, z) })
	}
	return a.byCorners(x, y, func(x, y float64) float64 { return s.underCorner(x, y, z) })
}

// Size returns the area; for a strip, of one metre of it.
func (a Area) Size() float64 {
	switch a.Shape {
	case model.Circle:
		return math.Pi * a.Width * a.Width / 4
	case model.Strip:
		return a.Width
	}
	return a.Width * a.Length
}

func (a Area) covers(x, y float64) float64 {
	const edge = 0.5 + 1e-12
	inside := math.Abs(x) <= edge*a.Width && (a.Shape == model.Strip || math.Abs(y) <= edge*a.Length)
	if a.Shape == model.Circle {
		inside = math.Hypot(x, y) <= edge*a.Width
	}
	if inside {
		return 1
	}
	return 0
}

// underDisc is the stress on the axis of a disc of radius r.
func (s Spread) underDisc(r, z float64) float64 {
	switch s.Method {
	case "westergaard":
		return 1 - s.westergaard()*z/math.Hypot(r, s.westergaard()*z)
	case "frohlich":
		return 1 - math.Pow(z/math.Hypot(r, z), s.Concentration)
	}
	cosine := z / math.Hypot(r, z)
	return 1 - cosine*cosine*cosine
}

func (s Spread) westergaard() float64 { return math.Sqrt((1 - 2*s.Nu) / (2 - 2*s.Nu)) }

// underCorner is the stress under the corner of a rectangle x by y.
func (s Spread) underCorner(x, y, z float64) float64 {
	switch {
	case s.Method == "westergaard":
		kz := s.westergaard() * z
		return math.Atan2(x*y, kz*math.Sqrt(x*x+y*y+kz*kz)) / (2 * math.Pi)
	case s.Method == "frohlich" && s.Concentration == 2:
		a, b := math.Hypot(x, z), math.Hypot(y, z)
		return (x/a*math.Atan2(y, a) + y/b*math.Atan2(x, b)) / (2 * math.Pi)
	case s.Method == "frohlich":
		return s.underTriangle(x, y, z) + s.underTriangle(y, x, z)
	}
	diagonal := math.Sqrt(x*x + y*y + z*z)
	return (math.Atan2(x*y, z*diagonal) + x*y*z/diagonal*(1/(x*x+z*z)+1/(y*y+z*z))) / (2 * math.Pi)
}

// underTriangle sums thin sectors of discs over a right triangle, under the acute corner at the end of the side.
// With r = side cosh t, a long thin triangle needs no more points than a short one.
func (s Spread) underTriangle(side, opposite, z float64) float64 {
	return gauss(0, min(math.Asinh(opposite/side), 16), func(t float64) float64 {
		return s.underDisc(side*math.Cosh(t), z) / math.Cosh(t)
	}) / (2 * math.Pi)
}

// byCorners adds and subtracts the four rectangles that have a corner at (x, y).
func (a Area) byCorners(x, y float64, corner func(x, y float64) float64) float64 {
	halfWidth, halfLength := a.Width/2, a.Length/2
	if a.Shape == model.Strip {
		y, halfLength = 0, 1e6*max(a.Width, 1)
	}
	if x == 0 && y == 0 {
		return 4 * corner(halfWidth, halfLength)
	}
	total := 0.0
	for _, dx := range [2]float64{halfWidth - x, halfWidth + x} {
		for _, dy := range [2]float64{halfLength - y, halfLength + y} {
			if dx*dy != 0 {
				total += math.Copysign(1, dx*dy) * corner(math.Abs(dx), math.Abs(dy))
			}
		}
	}
	return total
}

// aroundCircle sums thin sectors from (x, y) to the rim. disc gives the effect of a whole disc of radius r,
// for a sector whose direction has the given squared cosine with the x axis.
func (a Area) aroundCircle(x, y float64, disc func(r, cos2 float64) float64) float64 {
	radius, offset, bearing := a.Width/2, math.Hypot(x, y), math.Atan2(y, x)
	if offset == 0 {
		return disc(radius, 0.5)
	}
	// The points crowd toward the nearest part of the rim, where the effect changes fastest.
	return gauss(0, 1, func(t float64) float64 {
		total := 0.0
		for _, turn := range [2]float64{math.Pi * t * t, -math.Pi * t * t} {
			sin, cos := math.Sincos(bearing + turn)
			dx, dy := radius*cos-x, radius*sin-y
			if r2 := dx*dx + dy*dy; r2 > 0 {
				total += disc(math.Sqrt(r2), dx*dx/r2) * radius * (dx*cos + dy*sin) / r2
			}
		}
		return total * t
	})
}

var gaussPoints, gaussWeights = func() (points, weights [48]float64) {
	quad.Legendre{}.FixedLocations(points[:], weights[:], 0, 1)
	return points, weights
}()

func gauss(from, to float64, f func(float64) float64) float64 {
	total := 0.0
	for i, point := range &gaussPoints {
		total += gaussWeights[i] * f(from+(to-from)*point)
	}
	return total * (to - from)
}

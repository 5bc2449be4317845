package ground

import (
	"math"
	"testing"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
)

// Martínez Hernández (2013), table 5.8: the centre of 35 by 180 m under 14.16 tf/m2, printed to two decimals.
func TestZumpangoStresses(t *testing.T) {
	area := Area{model.Rectangle, 35, 180}
	spreads := []Spread{{}, {Method: "westergaard", Nu: 0.35}, {Method: "frohlich", Concentration: 2}}
	for depth, published := range map[float64][3]float64{10: {13.36, 11.70, 12.28}, 30: {8.64, 7.81, 7.02}, 150: {1.46, 1.67, 1.02}} {
		for i, spread := range spreads {
			if got := 14.16 * spread.Vertical(area, 0, 0, depth); math.Abs(got-published[i]) > 0.0051 {
				t.Errorf("%+v at %g m gives %.3f, want %.2f", spread, depth, got, published[i])
			}
		}
	}
}

// overArea sums a point load's effect over an area by the midpoint rule, in polar cells for a circle.
func overArea(a Area, x, y float64, point func(dx, dy float64) float64) float64 {
	const cells = 500
	total := 0.0
	for i := range cells {
		for j := range cells {
			u, v := (float64(i)+0.5)/cells, (float64(j)+0.5)/cells
			px, py, weight := (u-0.5)*a.Width, (v-0.5)*a.Length, a.Size()
			if a.Shape == model.Circle {
				sin, cos := math.Sincos(2 * math.Pi * v)
				px, py, weight = u*a.Width/2*cos, u*a.Width/2*sin, 2*u*a.Size()
			}
			total += point(px-x, py-y) * weight / (cells * cells)
		}
	}
	return total
}

func TestEveryFormulaIsTheIntegralOfItsPointLoad(t *testing.T) {
	const z, nu, tolerance = 1.5, 0.3, 1e-3
	frohlich := func(n float64) func(dx, dy float64) float64 {
		return func(dx, dy float64) float64 {
			return n * math.Pow(z, n) / (2 * math.Pi * math.Pow(dx*dx+dy*dy+z*z, n/2+1))
		}
	}
	k2 := (1 - 2*nu) / (2 - 2*nu)
	westergaard := func(dx, dy float64) float64 {
		return math.Sqrt(k2) * z / (2 * math.Pi * math.Pow(dx*dx+dy*dy+k2*z*z, 1.5))
	}
	horizontal := func(dx, dy float64) float64 {
		r2 := dx*dx + dy*dy
		slant := math.Sqrt(r2 + z*z)
		return (3*dx*dx*z/math.Pow(slant, 5) - (1-2*nu)*((dx*dx-dy*dy)/(slant*r2*(slant+z))+dy*dy*z/(slant*slant*slant*r2))) / (2 * math.Pi)
	}
	sinking := func(depth float64) func(dx, dy float64) float64 {
		return func(dx, dy float64) float64 {
			slant := math.Sqrt(dx*dx + dy*dy + depth*depth)
			return (1 + nu) / (2 * math.Pi * slant) * (2*(1-nu) + depth*depth/(slant*slant))
		}
	}
	for _, area := range []Area{{model.Rectangle, 3, 5}, {Shape: model.Circle, Width: 4}} {
		for _, at := range [][2]float64{{0, 0}, {0.7, -1.1}, {2, 0}, {-4, 3}} {
			x, y := at[0], at[1]
			near := func(what string, got float64, point func(dx, dy float64) float64) {
				t.Helper()
				checktest.Near(t, area.Shape+" "+what, got, overArea(area, x, y, point), tolerance)
			}
			near("boussinesq", Spread{}.Vertical(area, x, y, z), frohlich(3))
			near("frohlich 2", Spread{Method: "frohlich", Concentration: 2}.Vertical(area, x, y, z), frohlich(2))
			near("frohlich 4", Spread{Method: "frohlich", Concentration: 4}.Vertical(area, x, y, z), frohlich(4))
			near("westergaard", Spread{Method: "westergaard", Nu: nu}.Vertical(area, x, y, z), westergaard)
			across, along := area.Horizontal(x, y, z, nu)
			near("across", across, horizontal)
			near("along", along, func(dx, dy float64) float64 { return horizontal(dy, dx) })
			near("compression", area.Compression(x, y, 2*z, nu)-area.Compression(x, y, z, nu),
				func(dx, dy float64) float64 { return sinking(z)(dx, dy) - sinking(2*z)(dx, dy) })
		}
	}
}

func TestClosedForms(t *testing.T) {
	strip, circle := Area{Shape: model.Strip, Width: 2}, Area{Shape: model.Circle, Width: 2}
	checktest.Near(t, "a strip, (α + sin α)/π", Spread{}.Vertical(strip, 0, 0, 1), (math.Pi/2+1)/math.Pi, 1e-6)
	checktest.Near(t, "a strip by Fröhlich 3", Spread{Method: "frohlich", Concentration: 3}.Vertical(strip, 0, 0, 1), (math.Pi/2+1)/math.Pi, 1e-5)
	checktest.Near(t, "2:1 under a rectangle", Spread{Method: "2:1"}.Vertical(Area{model.Rectangle, 2, 4}, 0, 0, 2), 8.0/24, 1e-12)
	checktest.Near(t, "2:1 under a strip", Spread{Method: "2:1"}.Vertical(strip, 0, 0, 2), 0.5, 1e-12)
	checktest.Near(t, "uniform", Spread{Method: "uniform"}.Vertical(circle, 0.5, 0, 30), 1, 0)
	checktest.Near(t, "the rim of a flexible circle, 4R/π", circle.HalfSpace(1, 0), 4/math.Pi, 1e-6)
	checktest.Near(t, "just under the rim", Spread{}.Vertical(circle, 1, 0, 0.002), 0.5, 0.005)
}

// Balbuena Ponce (2019), annex C, in tf and m: 18 by 22 m, q 4.526, Eu 718.75, ν 0.5.
func TestTexcocoElasticSettlements(t *testing.T) {
	area, scale := Area{model.Rectangle, 18, 22}, 4.526*0.75/718.75
	checktest.Near(t, "Schleicher's corner", scale*area.HalfSpace(9, 11), 0.0526, 0.001)
	checktest.Near(t, "Schleicher's centre", scale*area.HalfSpace(0, 0), 0.1051, 0.001)
	checktest.Near(t, "the shape factor of a 24.8 m layer", area.Compression(0, 0, 24.8, 0.5)/(0.75*18), 0.725, 0.001)
}

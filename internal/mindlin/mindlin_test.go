package mindlin_test

import (
	"fmt"
	"math"
	"testing"

	"gonum.org/v1/gonum/integrate/quad"

	"github.com/geocue/geocue/internal/checktest"
	"github.com/geocue/geocue/internal/mindlin"
)

const (
	sixFigures = 3e-6
	exact      = 1e-8
)

var ratios = []float64{0, 0.3, 0.5}

func integrate(from, to float64, f func(float64) float64) float64 {
	return quad.Fixed(f, from, to, 120, nil, 0)
}

func TestPointAtTheSurfaceIsBoussinesq(t *testing.T) {
	for _, nu := range ratios {
		for _, r := range []float64{0, 0.7, 4} {
			checktest.Near(t, "stress", mindlin.Point(0, r, 2, nu), 3*8/(2*math.Pi*math.Pow(r*r+4, 2.5)), exact)
		}
	}
}

func TestPointFarDownIsKelvin(t *testing.T) {
	for _, nu := range ratios {
		distance := math.Hypot(1, 2)
		want := ((1-2*nu)*2/math.Pow(distance, 3) + 3*8/math.Pow(distance, 5)) / (8 * math.Pi * (1 - nu))
		checktest.Near(t, "stress", mindlin.Point(1e6, 1, 1e6+2, nu), want, exact)
	}
}

func TestPointIsInEquilibrium(t *testing.T) {
	for _, nu := range ratios {
		for z, want := range map[float64]float64{0: 0, 2: 0, 8: 1} { // the surface, above the load, below it
			force := integrate(0, math.Pi/2, func(angle float64) float64 {
				r := 5 * math.Tan(angle)
				return mindlin.Point(5, r, z, nu) * 2 * math.Pi * r * 5 / math.Pow(math.Cos(angle), 2)
			})
			if math.Abs(force-want) > exact {
				t.Errorf("the plane at %g m carries %g, want %g", z, force, want)
			}
		}
	}
}

func TestLineGivesGeddesCoefficients(t *testing.T) {
	for _, row := range [][4]float64{{1.2, 0.1, 0.3, 0.792198}, {1.5, 0.5, 0.3, 0.193358}, {0.5, 0.3, 0.4, 0.329206}} {
		const length = 20
		checktest.Near(t, fmt.Sprint("Kz", row), length*mindlin.Line(0, length, row[1]*length, row[0]*length, row[2]), row[3], sixFigures)
	}
}

func TestLineIsTheIntegralOfPoint(t *testing.T) {
	for _, nu := range ratios {
		for _, at := range [][2]float64{{0, 11}, {0, 1}, {1e-7, 14}, {1, 6}, {3, 0.5}, {2, 10}, {40, 30}} {
			want := integrate(3, 10, func(c float64) float64 { return mindlin.Point(c, at[0], at[1], nu) })
			checktest.Near(t, fmt.Sprint("stress at ", at), mindlin.Line(3, 10, at[0], at[1], nu), want, exact)
		}
	}
}

func TestDiscIsTheIntegralOfPoint(t *testing.T) {
	for _, nu := range ratios {
		for _, at := range [][2]float64{{0, 5.5}, {0, 2}, {0, 20}, {0.5, 6}, {1, 5.5}, {3, 7}, {2, 4}} {
			want := quad.Fixed(func(radius float64) float64 {
				return 2 * radius * quad.Fixed(func(angle float64) float64 {
					return mindlin.Point(5, math.Hypot(radius*math.Cos(angle)-at[0], radius*math.Sin(angle)), at[1], nu)
				}, 0, math.Pi, 40, nil, 0)
			}, 0, 1, 40, nil, 0)
			checktest.Near(t, fmt.Sprint("stress at ", at), mindlin.Disc(5, 1, at[0], at[1], nu), want, 1e-5)
		}
	}
}

func TestStressJumpsByThePressureAcrossADisc(t *testing.T) {
	checktest.Near(t, "jump", mindlin.Disc(5, 1, 0, 5, 0.3)-mindlin.Disc(5, 1, 0, 5-1e-9, 0.3), 1, exact)
	checktest.Near(t, "at the surface", mindlin.Disc(0, 1, 0, 1, 0.3), 1-math.Pow(2, -1.5), exact)
}

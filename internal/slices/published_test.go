package slices

import (
	"math"
	"testing"
)

const (
	foot = 0.3048
	psf  = 0.04788026
	pcf  = 0.15708746

	publishedTolerance   = 0.01
	nonCircularTolerance = 0.03
)

func prepared(t testing.TB, s Section) *Slope {
	t.Helper()
	if s.WaterUnitWeight == 0 {
		s.WaterUnitWeight = 9.80665
	}
	slope, err := New(s)
	if err != nil {
		t.Fatal(err)
	}
	return slope
}

func searched(t testing.TB, s Section, o Options) Critical {
	t.Helper()
	c, err := prepared(t, s).Search(o)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func near(t *testing.T, name string, got, want, tolerance float64) {
	t.Helper()
	t.Logf("%s: %.4f, reference %.4f (%+.2f %%)", name, got, want, 100*(got/want-1))
	if !(math.Abs(got-want) <= tolerance*math.Abs(want)) {
		t.Errorf("%s is %.4f, want %.4f within %g %%", name, got, want, 100*tolerance)
	}
}

func acads1a() Section {
	return Section{
		Surface: Line{{20, 25}, {30, 25}, {50, 35}, {70, 35}}, Base: 20,
		Layers: []Layer{{UnitWeight: 20, Cohesion: 3, Friction: 19.6}},
	}
}

func acads3a() Section {
	soil := Layer{UnitWeight: 18.84, Cohesion: 28.5, Friction: 20}
	below := soil
	below.Top = Level(26.5)
	return Section{
		Surface: Line{{20, 27.75}, {43, 27.75}, {67.5, 40}, {84, 40}}, Base: 20, Water: Level(26.5),
		Layers: []Layer{soil, {Top: Level(27), UnitWeight: 18.84, Friction: 10}, below},
	}
}

func krahn() (Section, Circle) {
	return Section{
		Surface: Line{{0, 60 * foot}, {60 * foot, 60 * foot}, {140 * foot, 20 * foot}, {180 * foot, 20 * foot}},
		Layers:  []Layer{{UnitWeight: 120 * pcf, Cohesion: 600 * psf, Friction: 20}},
	}, Circle{Point{120 * foot, 90 * foot}, 80 * foot}
}

// Giam and Donald (1989), problems 1(a), 1(b) and 3(a).
func TestACADS(t *testing.T) {
	near(t, "1(a) Bishop", searched(t, acads1a(), Options{Method: Bishop}).Factor, 0.987, publishedTolerance)
	near(t, "1(a) Spencer", searched(t, acads1a(), Options{Method: Spencer}).Factor, 0.986, publishedTolerance)

	cracked := acads1a()
	cracked.Layers[0].Cohesion, cracked.Layers[0].Friction, cracked.Crack = 32, 10, Crack{Depth: 3.81, Filled: 1}
	near(t, "1(b) Bishop", searched(t, cracked, Options{Method: Bishop}).Factor, 1.596, publishedTolerance)
	near(t, "1(b) Spencer", searched(t, cracked, Options{Method: Spencer}).Factor, 1.592, publishedTolerance)

	near(t, "3(a) Spencer", searched(t, acads3a(), Options{Method: Spencer, NonCircular: true}).Factor, 1.26, nonCircularTolerance)
}

// Fredlund and Krahn (1977), on their given circle.
func TestFredlundKrahn(t *testing.T) {
	dry, circle := krahn()
	wet, _ := krahn()
	wet.Water = Line{{0, 40 * foot}, {140 * foot, 20 * foot}, {180 * foot, 20 * foot}}
	ru, _ := krahn()
	ru.Layers[0].Ru = 0.25
	for _, c := range []struct {
		name    string
		section Section
		want    map[Method]float64
	}{
		{"dry", dry, map[Method]float64{Fellenius: 1.928, Bishop: 2.080, Spencer: 2.073, MorgensternPrice: 2.076}},
		{"water line", wet, map[Method]float64{Fellenius: 1.693, Bishop: 1.834, Spencer: 1.830, MorgensternPrice: 1.832}},
		{"ru", ru, map[Method]float64{Bishop: 1.766, Spencer: 1.761, MorgensternPrice: 1.764}},
	} {
		for method, want := range c.want {
			got, err := prepared(t, c.section).OnCircle(method, circle)
			if err != nil {
				t.Fatal(err)
			}
			near(t, c.name+" "+method.String(), got.Factor, want, publishedTolerance)
		}
	}
}

// Example 1 of Griffiths and Lane (1999), for which Bishop and Morgenstern's charts give 1.380.
func TestGriffithsLane(t *testing.T) {
	s := Section{Surface: Line{{0, 10}, {12, 10}, {32, 0}}, Layers: []Layer{{UnitWeight: 20, Cohesion: 10, Friction: 20}}}
	near(t, "Bishop", searched(t, s, Options{Method: Bishop}).Factor, 1.38, publishedTolerance)
}

// Taylor's (1937) stability numbers γH/cu at failure.
func TestTaylor(t *testing.T) {
	for _, c := range []struct {
		name          string
		angle, number float64
	}{{"vertical", 90, 3.83}, {"60°", 60, 5.24}, {"30° on deep clay", 30, 5.52}} {
		run := math.Round(1e6*10/math.Tan(radians(c.angle))) / 1e6
		s := Section{
			Surface: Line{{-900, 10}, {0, 10}, {run, 0}, {900, 0}}, Base: -400,
			Layers: []Layer{{UnitWeight: 20, Cohesion: 50, Undrained: true}},
		}
		near(t, c.name, searched(t, s, Options{Method: Bishop}).Factor*20*10/50, c.number, publishedTolerance)
	}
}

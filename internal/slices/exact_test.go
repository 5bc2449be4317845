package slices

import (
	"errors"
	"math"
	"reflect"
	"strings"
	"testing"
)

var (
	everyMethod  = []Method{Fellenius, Bishop, Janbu, Spencer, MorgensternPrice}
	forceMethods = everyMethod[2:]
)

func tan(degrees float64) float64 { return math.Tan(radians(degrees)) }

// A rigid wedge on a plane, with a crack full of water, a surcharge and an earthquake (Hoek and Bray).
func TestPlanarWedge(t *testing.T) {
	s := Section{
		Surface: Line{{-30, 10}, {0, 10}, {5, 0}, {20, 0}}, Base: -5, WaterUnitWeight: 10, Kh: 0.1,
		Layers:     []Layer{{UnitWeight: 20, Cohesion: 25, Friction: 30}},
		Surcharges: []Surcharge{{-5, -1, 12}}, Crack: Crack{Depth: 2, Filled: 1},
	}
	// The plane falls 1 in 2 to the toe, so the crack is at x = -11.
	dip, soil := math.Atan(0.5), 20*(20*10/2-5*10/2-4*2/2.0)
	down, out := soil+12*4, 0.1*soil+10*2*2/2
	want := (25*math.Hypot(16, 8) + (down*math.Cos(dip)-out*math.Sin(dip))*tan(30)) / (down*math.Sin(dip) + out*math.Cos(dip))
	for _, method := range forceMethods {
		got, err := prepared(t, s).OnPolyline(method, Line{{7, -1}, {-19, 12}})
		if err != nil {
			t.Fatal(method, err)
		}
		near(t, method.String(), got.Factor, want, 1e-5)
	}
}

// A half circle under the edge of a strip load on clay: F = π B² cu / (q B² / 2), and at best 5.52 cu / q.
func TestStripLoad(t *testing.T) {
	s := Section{
		Surface: Line{{-50, 0}, {50, 0}}, Base: -20, Surcharges: []Surcharge{{-4, 0, 100}},
		Layers: []Layer{{UnitWeight: 18, Cohesion: 20, Undrained: true}},
	}
	got, err := prepared(t, s).OnCircle(Bishop, Circle{Point{0, 0}, 4})
	if err != nil {
		t.Fatal(err)
	}
	near(t, "half circle", got.Factor, 2*math.Pi*20/100, 1e-3)
	near(t, "search", searched(t, s, Options{Method: Bishop}).Factor, 5.52*20/100, 2e-3)

	// With cu = k z the arc resists 2 k B³.
	s.Layers[0].Cohesion, s.Layers[0].Gradient = 0, 5
	got, _ = prepared(t, s).OnCircle(Fellenius, Circle{Point{0, 0}, 4})
	near(t, "growing strength", got.Factor, 2*5*64/(100*16/2.0), 1e-3)
}

func TestInfiniteSlope(t *testing.T) {
	s := acads1a()
	s.Layers[0] = Layer{UnitWeight: 20, Friction: 35}
	for _, method := range everyMethod {
		near(t, method.String(), searched(t, s, Options{Method: method}).Factor, tan(35)/0.5, 2e-3)
	}
	s.Water, s.WaterUnitWeight = s.Surface, 10
	near(t, "seeping", searched(t, s, Options{Method: Bishop}).Factor, (1-0.5*1.25)*tan(35)/0.5, 5e-3)

	s.Water = nil
	s.Layers = append(s.Layers, Layer{Top: Line{{30, 24.9}, {50, 34.9}}, UnitWeight: 20, Cohesion: 80, Friction: 35})
	near(t, "a veneer of 0.1 m", searched(t, s, Options{Method: Bishop}).Factor, tan(35)/0.5, 2e-3)
	if deep := searched(t, s, Options{Method: Bishop, MinDepth: 1}); deep.Depth < 1 || deep.Factor < 3 {
		t.Errorf("below 1 m: depth %g, factor %g", deep.Depth, deep.Factor)
	}
}

// Under still water a slope acts as a dry one of buoyant weight.
func TestSubmergedSlope(t *testing.T) {
	for _, surface := range []Line{acads1a().Surface, {{20, 25}, {35, 25}, {35, 29}, {42, 30}, {42, 35}, {70, 35}}} {
		wet := Section{Surface: surface, Base: 15, Water: Level(45), WaterUnitWeight: 10, Layers: []Layer{{UnitWeight: 20, Cohesion: 10, Friction: 25}}}
		dry := Section{Surface: surface, Base: 15, Layers: []Layer{{UnitWeight: 10, Cohesion: 10, Friction: 25}}}
		near(t, "Bishop", searched(t, wet, Options{Method: Bishop}).Factor, searched(t, dry, Options{Method: Bishop}).Factor, 5e-3)
	}
}

func TestGivenPorePressure(t *testing.T) {
	s, circle := krahn()
	s.Water = Level(15 * foot)
	want, _ := prepared(t, s).OnCircle(Bishop, circle)
	s.PorePressure = func(y float64) float64 { return 9.80665 * max(15*foot-y, 0) }
	got, _ := prepared(t, s).OnCircle(Bishop, circle)
	near(t, "hydrostatic", got.Factor, want.Factor, 1e-9)
	s.PorePressure = func(y float64) float64 { return 30 * max(15*foot-y, 0) }
	if artesian, _ := prepared(t, s).OnCircle(Bishop, circle); artesian.Factor > 0.97*want.Factor {
		t.Errorf("artesian pressure gives %g, hydrostatic %g", artesian.Factor, want.Factor)
	}
}

func TestSeamOfOneMillimetre(t *testing.T) {
	s := acads3a()
	s.Layers[1].Top = Level(26.501)
	if got := searched(t, s, Options{Method: Spencer, NonCircular: true}); got.Factor > 1.35 {
		t.Errorf("factor %g: the seam was missed", got.Factor)
	}
}

func TestSearchProperties(t *testing.T) {
	o := Options{Method: Bishop}
	for seed := range uint64(15) {
		s := randomSection(seed)
		found := searched(t, s, o)
		if !reflect.DeepEqual(found, searched(t, s, o)) {
			t.Errorf("section %d: two searches differ", seed)
		}
		near(t, "mirrored", searched(t, s.mirrored(), o).Factor, found.Factor, 1e-3)
		if again, err := prepared(t, s).OnCircle(Bishop, found.Circle); err != nil || again.Factor > 1.005*found.Factor {
			t.Errorf("section %d: the critical circle gives %g (%v), not %g", seed, again.Factor, err, found.Factor)
		}
		for i := range s.Layers {
			s.Layers[i].Cohesion /= 2
			s.Layers[i].Friction = math.Atan(tan(s.Layers[i].Friction)/2) * 180 / math.Pi
		}
		near(t, "half the strength", searched(t, s, o).Factor, found.Factor/2, 2e-3)
	}
}

func TestEdgeAndBase(t *testing.T) {
	if c := searched(t, acads1a(), Options{Method: Bishop}); c.AtEdge || c.AtBase {
		t.Errorf("a toe circle is reported at the edge (%v) or base (%v)", c.AtEdge, c.AtBase)
	}
	s := Section{Surface: Line{{27, 25}, {30, 25}, {50, 35}, {52, 35}}, Base: 23, Layers: []Layer{{UnitWeight: 20, Cohesion: 30}}}
	if c := searched(t, s, Options{Method: Bishop}); !c.AtEdge || !c.AtBase {
		t.Errorf("a cramped section: edge %v, base %v", c.AtEdge, c.AtBase)
	}
}

func TestSurfacesWithoutAFactor(t *testing.T) {
	s := acads1a()
	s.Layers = append(s.Layers, Layer{Top: Level(23), UnitWeight: 24, Rigid: true})
	for want, circle := range map[error]Circle{
		ErrMisses: {Point{30, 60}, 5}, ErrRigid: {Point{35, 40}, 18}, ErrOpenEnd: {Point{45, 70}, 45}, ErrNotDriven: {Point{60, 38}, 5},
	} {
		if _, err := prepared(t, s).OnCircle(Bishop, circle); !errors.Is(err, want) {
			t.Errorf("circle %v: %v, want %v", circle, err, want)
		}
	}
	if _, err := prepared(t, s).OnPolyline(Bishop, Line{{30, 25}, {55, 35}}); !errors.Is(err, ErrNeedsCircle) {
		t.Errorf("Bishop on a polyline: %v", err)
	}
	if _, err := prepared(t, s).OnPolyline(Spencer, Line{{30, 25}, {55, 33}}); !errors.Is(err, ErrOpenEnd) {
		t.Errorf("a buried end: %v", err)
	}
	if _, err := prepared(t, s).OnPolyline(Janbu, Line{{30, 25}, {31, 25.2}, {32, 26.5}, {40, 22}, {55, 35}}); !errors.Is(err, ErrRigid) {
		t.Errorf("a sliver beside a mass that cuts rock: %v", err)
	}
	s.Surface = Line{{0, 25}, {50, 25}}
	if _, err := prepared(t, s).Search(Options{Method: Spencer, NonCircular: true}); !errors.Is(err, ErrNoSurface) {
		t.Errorf("level ground: %v", err)
	}
}

func TestBadSections(t *testing.T) {
	for want, spoil := range map[string]func(*Section){
		"doubles back": func(s *Section) { s.Surface[2].X = 29 },
		"crosses":      func(s *Section) { s.Layers[2].Top = Line{{20, 26}, {84, 28}} },
		"base":         func(s *Section) { s.Base = 30 },
		"out of range": func(s *Section) { s.Layers[0].Cohesion = math.NaN() },
		"no top line":  func(s *Section) { s.Layers[1].Top = nil },
	} {
		s := acads3a()
		s.WaterUnitWeight = 10
		spoil(&s)
		if _, err := New(s); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestNoAllocationPerCircle(t *testing.T) {
	h := &search{mass: mass{view: prepared(t, acads3a()).views[1], count: DefaultSlices}, tally: &tally{}}
	f, _ := h.fanBetween(8, 50)
	if n := testing.AllocsPerRun(10, func() { h.scoreArc(&f, f.rise(0.5), Bishop) }); n != 0 || h.surfaces == 0 {
		t.Errorf("%g allocations for each of %d circles", n, h.surfaces)
	}
}

// By hand: Ea = 15 (7 − 40/15)² / 2, S = 20 × 8, Ep = (3.57 × 20 + 15 × 2 / 2) × 2.
func TestSlidingBlock(t *testing.T) {
	s := Section{Surface: Line{{-20, 5}, {0, 5}, {8, 0}, {30, 0}}, Base: -2, Layers: []Layer{{UnitWeight: 15, Cohesion: 20, Undrained: true}}}
	for _, section := range []Section{s, s.mirrored()} {
		b, err := prepared(t, section).SlidingBlock(-2)
		if err != nil {
			t.Fatal(err)
		}
		near(t, "Ea", b.Active, 140.833, 1e-3)
		near(t, "factor", b.Factor, (160+172.8)/140.833, 1e-3)
		if least, _ := prepared(t, section).SlidingBlock(); least.Factor > b.Factor {
			t.Errorf("the least of all planes, %g, is above %g", least.Factor, b.Factor)
		}
	}
	s.Layers[0].Cohesion = 200
	if _, err := prepared(t, s).SlidingBlock(); !errors.Is(err, ErrNoThrust) {
		t.Errorf("stiff clay: %v", err)
	}
}

// With ru 0.7, W cos α − u l is negative wherever α is over 33°. The factor is a separate sum over 2,000 slices.
func TestFelleniusLetsTheNormalForceGoNegative(t *testing.T) {
	s, circle := krahn()
	s.Layers[0].Ru = 0.7
	got, err := prepared(t, s).OnCircle(Fellenius, circle)
	if err != nil {
		t.Fatal(err)
	}
	near(t, "the factor", got.Factor, 1.0275, 2e-3)
}

func TestDeeperPondedWaterDoesNotChangeFellenius(t *testing.T) {
	under := func(level float64) float64 {
		s, circle := krahn()
		s.Water = Level(level)
		got, err := prepared(t, s).OnCircle(Fellenius, circle)
		if err != nil {
			t.Fatal(err)
		}
		return got.Factor
	}
	near(t, "the factor under 30 m more water", under(60*foot+30), under(60*foot), 2e-3)
}

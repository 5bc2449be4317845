package mesh

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
)

func box(x0, y0, x1, y1 float64) Polygon { return Polygon{{x0, y0}, {x1, y0}, {x1, y1}, {x0, y1}} }

// survey is what the tests measure on a mesh.
type survey struct {
	regionArea              []float64
	area, perimeter         float64
	leastAngle, widestAngle float64
}

// generate meshes g and fails unless the mesh conforms and follows every line.
func generate(t *testing.T, g Geometry) (*Mesh, survey) {
	t.Helper()
	m, err := Generate(g)
	if err != nil {
		t.Fatalf("%v\n%+v", err, g)
	}
	s := survey{regionArea: make([]float64, len(g.Regions)), leastAngle: 180}
	edges := map[Edge]bool{}
	for k, v := range m.Triangles {
		p := [3]Point{m.Vertices[v[0]], m.Vertices[v[1]], m.Vertices[v[2]]}
		if orient(p[0], p[1], p[2]) <= 0 {
			t.Fatalf("triangle %v is inverted", p)
		}
		s.area += area(p[0], p[1], p[2])
		s.regionArea[m.Region[k]] += area(p[0], p[1], p[2])
		for i := range 3 {
			angle := math.Acos(cosineAt(p[i], p[(i+1)%3], p[(i+2)%3])) * 180 / math.Pi
			s.leastAngle, s.widestAngle = min(s.leastAngle, angle), max(s.widestAngle, angle)
			if edges[Edge{v[i], v[(i+1)%3]}] {
				t.Fatalf("triangles overlap at %v", p[i])
			}
			edges[Edge{v[i], v[(i+1)%3]}] = true
		}
	}
	for e := range edges {
		if !edges[Edge{e[1], e[0]}] {
			s.perimeter += distance(m.Vertices[e[0]], m.Vertices[e[1]])
		}
	}
	for _, line := range m.Lines {
		for _, e := range line {
			if !edges[e] && !edges[Edge{e[1], e[0]}] {
				t.Fatalf("edge %v of a line is not in the mesh", e)
			}
		}
	}
	return m, s
}

func near(t *testing.T, what string, got, want, within float64) {
	t.Helper()
	if !(math.Abs(got-want) <= within) {
		t.Errorf("%s = %.9g, want %.9g", what, got, want)
	}
}

func lineLength(m *Mesh, line int) (length float64) {
	for _, e := range m.Lines[line] {
		length += distance(m.Vertices[e[0]], m.Vertices[e[1]])
	}
	return length
}

func pit() Geometry {
	return Geometry{
		Regions:     []Polygon{box(0, -6, 80, 0), box(0, -40, 80, -6), box(0, -10, 12, 0)},
		Lines:       []Polyline{{{12, 2}, {12, -18}}, {{0, -4}, {12, -4}}},
		Points:      []Point{{12, -2.5}, {12, 2}},
		Size:        5,
		Refinements: []Refinement{{Point{12, 0}, Point{12, -18}, 0.5}},
	}
}

func TestMeshFollowsLayersAndWalls(t *testing.T) {
	m, s := generate(t, pit())
	for r, want := range []float64{68 * 6, 80*34 - 12*4, 120} {
		near(t, fmt.Sprint("area of region ", r), s.regionArea[r], want, 1e-8)
	}
	near(t, "perimeter", s.perimeter, 240, 1e-9)
	near(t, "wall in the ground", lineLength(m, 0), 18, 1e-9)
	if s.leastAngle < 25 {
		t.Errorf("least angle %.1f°", s.leastAngle)
	}
	for i, e := range m.Lines[0] {
		if drop := m.Vertices[e[0]].Y - m.Vertices[e[1]].Y; drop <= 0 || drop > 0.63 || i > 0 && m.Lines[0][i-1][1] != e[0] {
			t.Errorf("wall edge %d falls %.2f m or is out of order", i, drop)
		}
	}
	if m.Vertices[m.Points[0]] != (Point{12, -2.5}) || m.Points[1] != -1 {
		t.Errorf("points became %v", m.Points)
	}
}

func TestSameInputSameMesh(t *testing.T) {
	first, _ := generate(t, pit())
	if second, _ := generate(t, pit()); !reflect.DeepEqual(first, second) {
		t.Error("two runs differ")
	}
}

func TestThinAndPinchedLayersStayCheap(t *testing.T) {
	for name, lens := range map[string]Polygon{
		"1 mm seam":    box(0, -5.001, 100, -5),
		"tilted seam":  {{3, -9}, {97, -4}, {91, -4.31}, {7, -8.78}},
		"0.1° wedge":   {{0, -5}, {100, -5.17}, {100, -5}},
		"pinched lens": {{0, -5}, {30, -5}, {60, -5}, {100, -6}, {100, -5}, {60, -5}, {30, -5}, {0, -4}},
	} {
		t.Run(name, func(t *testing.T) {
			m, s := generate(t, Geometry{Regions: []Polygon{box(0, -20, 100, 0), lens}, Size: 4})
			near(t, "area of the lens", s.regionArea[1], lens.Area(), 1e-8)
			if len(m.Triangles) > 2000 || s.widestAngle > 150 {
				t.Errorf("%d triangles, widest angle %.0f°", len(m.Triangles), s.widestAngle)
			}
		})
	}
}

func TestRandomCrossingFigures(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for trial := range 300 {
		// Whole coordinates make overlaps and ties; the jitter makes near misses.
		jitter := []float64{0, 1e-12, 1e-7, 1e-4, 0.4}[trial%5]
		origin := []float64{0, 480000}[trial%2]
		point := func() Point {
			return Point{origin + float64(1+random.IntN(9)) + jitter*random.Float64(), float64(1+random.IntN(9)) + jitter*random.Float64()}
		}
		g := Geometry{Regions: []Polygon{box(origin, 0, origin+10, 10)}, Size: 2}
		for range 6 {
			g.Lines = append(g.Lines, Polyline{point(), point()})
			if patch := (Polygon{point(), point(), point()}); patch.Fault() == "" {
				g.Regions = append(g.Regions, patch)
			}
		}
		m, s := generate(t, g)
		near(t, "area", s.area, 100, 1e-6)
		near(t, "perimeter", s.perimeter, 40, 1e-6)
		last := len(g.Regions) - 1
		near(t, "area of the top region", s.regionArea[last], g.Regions[last].Area(), 1e-3)
		for i, line := range g.Lines {
			near(t, "line", lineLength(m, i), distance(line[0], line[1]), 1e-3)
		}
	}
}

func TestBadPolygonsAreNamed(t *testing.T) {
	for _, c := range []struct {
		polygon Polygon
		want    string
	}{
		{Polygon{{0, 0}, {2, 2}, {2, 0}, {0, 2}}, "crosses itself at (1, 1)"},
		{Polygon{{0, 0}, {1, 1}, {3, 3}, {3, -1}, {1, 1}, {0, 2}}, "crosses itself"},
		{Polygon{{0, 0}, {1, 1}, {2, 2}}, "encloses no area"},
		{Polygon{{1, 1}, {1, 1}, {1, 1}}, "encloses no area"},
		{Polygon{{0, 0}, {1, 1}}, "fewer than three"},
		{Polygon{{0, 0}, {1, math.NaN()}, {2, 0}}, "not a usable number"},
	} {
		_, err := Generate(Geometry{Regions: []Polygon{box(0, 0, 5, 5), c.polygon}, Size: 1})
		if bad, ok := errors.AsType[*PolygonError](err); !ok || bad.Region != 1 || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%v: got %v, want %q", c.polygon, err, c.want)
		}
	}
}

func TestHugeMeshIsRefusedBeforeItIsBuilt(t *testing.T) {
	fine, alongWall := pit(), pit()
	fine.Size = 1e-4
	alongWall.Refinements[0].Size = 1e-9
	for _, g := range []Geometry{fine, alongWall} {
		if _, ok := errors.AsType[*TooLargeError](Check(g)); !ok {
			t.Errorf("got %v", Check(g))
		}
	}
}

func TestEstimateIsCloseToTheCount(t *testing.T) {
	for _, size := range []float64{0.5, 2, 5} {
		g := pit()
		g.Size = size
		m, _ := generate(t, g)
		r, _, _ := prepare(g)
		near(t, "estimate over count", float64(r.size.estimate(r.triangulation, r.limit))/float64(len(m.Triangles)), 1, 0.25)
	}
}

func TestOrientIsExact(t *testing.T) {
	const ulp = 0x1p-53
	for i := range 16 {
		for j := range 16 {
			p := Point{0.5 + float64(i)*ulp, 0.5 + float64(j)*ulp}
			if got, want := orient(Point{12, 12}, Point{24, 24}, p), min(1, max(-1, j-i)); got != want {
				t.Fatalf("offsets %d, %d: got %d, want %d", i, j, got, want)
			}
		}
	}
}

func BenchmarkGenerate(b *testing.B) {
	g := pit()
	g.Size = 0.4
	for b.Loop() {
		m, err := Generate(g)
		if err != nil {
			b.Fatal(err)
		}
		b.ReportMetric(float64(len(m.Triangles)), "triangles")
	}
}

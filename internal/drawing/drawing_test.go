package drawing

import (
	"encoding/xml"
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/units"
)

// ramp is the field x + y over the unit square, in triangles that turn both ways.
func ramp() *checks.Field {
	const n = 7
	field := &checks.Field{Unit: model.Length}
	for i := range (n + 1) * (n + 1) {
		x, y := float64(i%(n+1))/n, float64(i/(n+1))/n
		field.Points, field.Values = append(field.Points, checks.Point{x, y}), append(field.Values, x+y)
		if x < 1 && y < 1 {
			field.Triangles = append(field.Triangles, [3]int{i, i + 1, i + n + 2}, [3]int{i, i + n + 1, i + n + 2})
		}
	}
	return field
}

func TestContoursEncloseTheExactArea(t *testing.T) {
	for level, want := range map[float64]float64{-1: 1, 0.4: 0.92, 1: 0.5, 1.5: 0.125, 3: 0} {
		area, loops := 0.0, above(ramp(), level)
		for _, loop := range loops {
			area += signedArea(loop)
		}
		if math.Abs(area-want) > 1e-12 || level == 0.4 && len(loops) != 1 {
			t.Errorf("above %g: %d outlines of area %g, want %g", level, len(loops), area, want)
		}
	}
}

func TestASquareIsDrawnSquare(t *testing.T) {
	length := checks.Axis{Label: "x", Unit: model.Length}
	for _, width := range []float64{4, 12, 60} {
		image, _ := Style{System: units.US, Room: Page}.Draw(checks.Figure{X: length, Y: length, ToScale: true, Shapes: []checks.Shape{
			{Role: checks.Soil, Points: checks.Box(0, 0, width, 10)}, {Role: checks.Solid, Points: checks.Box(0, 0, 4, 4)},
		}})
		corners := regexp.MustCompile(`M([\d.]+),([\d.]+)L[^L"]+L([\d.]+),([\d.]+)L[^"]+" style="fill:#B4B9BF`).FindStringSubmatch(image.SVG)
		var at [5]float64
		for i := range corners {
			at[i], _ = strconv.ParseFloat(corners[i], 64)
		}
		if across, up := at[3]-at[1], at[4]-at[2]; across < 10 || math.Abs(across-up) > 0.5 {
			t.Errorf("in ground %g m wide, it is %g by %g points", width, across, up)
		}
	}
}

func TestOddFiguresGiveSoundSVG(t *testing.T) {
	for name, points := range map[string][]checks.Point{
		"a point": {{0, 0}}, "a repeated point": {{5, 5}, {5, 5}}, "level": {{0, 2}, {9, 2}}, "vast": {{-1e30, 1e-30}, {1e30, 1}},
		"far away": {{1e9, 1e9}, {1e9 + 1, 1e9 + 1}}, "not finite": {{1, 1}, {math.NaN(), 2}, {3, math.Inf(1)}},
	} {
		figure := checks.Figure{}
		for _, role := range []checks.Role{checks.Soil, checks.Solid, checks.Member, checks.Water, checks.Load, checks.Curve, checks.Marker, checks.Pressure} {
			figure.Shapes = append(figure.Shapes, checks.Shape{Role: role, Label: "<&>", Points: points})
		}
		for variant := range 3 {
			figure.ToScale, figure.X.Log = variant == 1, variant == 2
			image, ok := Style{System: units.SI, Room: Half}.Draw(figure)
			if err := xml.Unmarshal([]byte(image.SVG), new(struct{})); ok && (err != nil || strings.Contains(image.SVG, "NaN")) {
				t.Errorf("%s, variant %d: %v\n%s", name, variant, err, image.SVG)
			}
		}
	}
	if _, ok := (Style{}).Draw(checks.Figure{Shapes: []checks.Shape{{Role: checks.Curve}}}); ok {
		t.Error("an empty figure was drawn")
	}
}

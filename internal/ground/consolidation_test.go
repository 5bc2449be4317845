package ground

import (
	"math"
	"testing"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
)

// Balbuena Ponce (2019), the three layers under the box, in tf and m.
func TestTexcocoLayers(t *testing.T) {
	checktest.Near(t, "layer 1", 1.23*IndexStrain(9.83, 0.66, 6, 2.1, 4.2, 6.59), 0.3728, 0.001)
	checktest.Near(t, "layer 2", 5.75*IndexStrain(5.03, 0.83, 6.35, 3.72, 6.2, 7.53), 0.4762, 0.001)
	checktest.Near(t, "layer 3", 9.12*IndexStrain(4.91, 0.698, 11.3, 4.45, 8.8, 6.45), 0.0834, 0.001)
}

func TestDegreeOfConsolidation(t *testing.T) {
	for timeFactor, degree := range map[float64]float64{0.197: 0.5, 0.848: 0.9, 0.05: 0.2523, 0.2: 0.5041, 1: 0.9313, 0.00785: 0.1} {
		checktest.Near(t, "U", Degree(timeFactor), degree, 0.001)
	}
}

// A normally consolidated clay from the surface has ∫ ln(1 + a/z) dz = H ln(1 + a/H) + a ln(1 + H/a).
func TestIntegrateMeetsATenthOfAPerCent(t *testing.T) {
	for _, a := range []float64{0.01, 1, 100} {
		got := Integrate(0, 10, func(z float64) float64 { return math.Log1p(a / z) })
		checktest.Near(t, "a singular end", got, 10*math.Log1p(a/10)+a*math.Log1p(10/a), 1e-4)
	}
	checktest.Near(t, "a thin top", Integrate(0, 200, func(z float64) float64 { return 1 / ((0.3 + z) * (0.3 + z)) }), 1/0.3-1/200.3, 1e-4)
	checktest.Near(t, "a kink", Integrate(0, 1, func(z float64) float64 { return max(0, 0.37-z) }), 0.37*0.37/2, 1e-3)
}

func TestTimeScaleRunsBetweenDrains(t *testing.T) {
	design := checktest.Source(t, `project: code: "asd"
soils: [_]: unitWeight: "18 kN/m3"
soils: {slow: {type: "clay", cv: "1 m2/s"}, fast: {type: "silt", cv: "4 m2/s"}, sand: type: "sand", rock: type: "rock"}
profiles: p: {water: "none", layers: [
	{soil: "slow", to: "5 m"}, {soil: "fast", to: "9 m"}, {soil: "sand", to: "10 m"}, {soil: "slow", to: "13 m"}, {soil: "rock", to: "20 m"}]}`)
	p := design.Profiles[0]
	for layer, want := range map[int]float64{0: 9, 1: 9, 3: 9} { // ((4/1 + 4/2) / 2)² above the sand, (3/1)² on the rock
		checktest.Near(t, "the time scale", TimeScale(p, 1, p.Layers[layer]), want, 1e-12)
	}
}

func TestProfileStresses(t *testing.T) {
	design := checktest.Source(t, `project: {code: "asd", waterUnitWeight: "10 kN/m3"}
soils: {a: {type: "clay", unitWeight: "15 kN/m3"}, b: {type: "sand", unitWeight: "20 kN/m3"}}
profiles: [_]: layers: [{soil: "a", to: "4 m"}, {soil: "b", to: "20 m"}]
profiles: pumped: water: {table: "2 m", piezometers: [{depth: "6 m", pressure: "40 kPa"}, {depth: "10 m", pressure: "20 kPa"}]}
profiles: river: water: table: "-3 m"`)
	profiles := map[string]*model.Profile{}
	for _, p := range design.Profiles {
		profiles[p.Name] = p
	}
	for _, c := range []struct {
		profile            string
		depth, total, pore float64
	}{
		{"pumped", 1, 15, 0}, {"pumped", 4, 60, 20}, {"pumped", 8, 140, 30}, {"pumped", 13, 240, 50}, {"river", 0, 30, 30}, {"river", 5, 110, 80},
	} {
		checktest.Near(t, c.profile+" total", profiles[c.profile].TotalStress(c.depth), c.total, 1e-12)
		checktest.Near(t, c.profile+" pore", profiles[c.profile].PorePressure(c.depth), c.pore, 1e-12)
	}
	if soil := profiles["river"].LayerAt(4).Soil.Name; soil != "b" {
		t.Errorf("a point on the boundary is in %s", soil)
	}
}

package oedometer

import (
	"math"
	"testing"
)

func within(t *testing.T, name string, got, want, relative float64) {
	t.Helper()
	if !(math.Abs(got-want) <= relative*math.Abs(want)) {
		t.Errorf("%s = %g, want %g within %g %%", name, got, want, 100*relative)
	}
}

// Sample M-7 of Balbuena Ponce (2019), annex B.
func TestTexcocoIndex(t *testing.T) {
	const kgfPerCm2 = 98.0665
	c := Curve{{0.5 * kgfPerCm2, 7.94}, {2 * kgfPerCm2, 4.40}, {4 * kgfPerCm2, 3.18}}
	virgin, err := c.Virgin()
	if err != nil {
		t.Fatal(err)
	}
	within(t, "Cc", virgin.Index(), 5.88, 0.001)
	wide, _ := c.Between(0.5*kgfPerCm2, 4*kgfPerCm2)
	within(t, "Cc to 4 kgf/cm2", wide.Index(), 5.27, 0.001)
	within(t, "mv", virgin.Mv()*kgfPerCm2, 3.54/8.94/1.5, 1e-12)
	if _, err := c.Casagrande(); err == nil {
		t.Error("a curve with no knee gave a preconsolidation stress")
	}
	if _, err := c.Swelling(); err == nil {
		t.Error("a curve with no unloading gave Cr")
	}
	if _, err := c.Between(10, 100); err == nil {
		t.Error("the curve was extrapolated")
	}
}

func bilinear(cc, cr, pc float64) Curve {
	c := Curve{{0, 9}}
	for s := 6.25; s <= 800; s *= 2 {
		c = append(c, Point{s, 9 - cr*math.Log10(min(s, pc)/5) - cc*math.Log10(max(s/pc, 1))})
	}
	top := c[len(c)-1]
	return append(c, Point{200, top.VoidRatio + cr*math.Log10(4)}, Point{50, top.VoidRatio + cr*math.Log10(16)}, Point{0, 8})
}

func TestBilinearCurve(t *testing.T) {
	for pc := 50.0; pc <= 100; pc += 5 {
		c := bilinear(4, 0.4, pc)
		got, err := c.Casagrande()
		if err != nil {
			t.Fatal(err)
		}
		// A corner on a load step is found exactly. One between steps is rounded off by the curve drawn
		// through them, and on a rounded curve the construction lands between the corner and the next step.
		if pc == 50 || pc == 100 {
			within(t, "preconsolidation", got.Preconsolidation, pc, 1e-6)
		} else if got.Preconsolidation < pc || got.Preconsolidation > 100 {
			t.Errorf("preconsolidation = %g for a corner at %g", got.Preconsolidation, pc)
		}
		within(t, "Cc", got.Virgin.Index(), 4, 1e-9)
		swelling, _ := c.Swelling()
		within(t, "Cr", swelling.Index(), 0.4, 1e-9)
		scaled, _ := bilinear(0.4, 0.04, pc).Casagrande()
		within(t, "preconsolidation of a stiffer clay", scaled.Preconsolidation, got.Preconsolidation, 1e-6)
	}
}

// For y = w ln(1 + exp(x/w)) the slope s is logistic and the curvature s(1−s)/(1+s²)^1.5 peaks at
// s = 0.3820, x = −0.4812 w. The bisector there has slope 0.1845 and meets y = x at x = 0.6990 w.
func TestCasagrandeOnSmoothCurve(t *testing.T) {
	const w, pc = 0.15, 100
	var c Curve
	for s := 3.0; s < 5000; s *= 1.25 {
		c = append(c, Point{s, 6 - 2*w*math.Log1p(math.Exp(math.Log10(s/pc)/w))})
	}
	got, err := c.Casagrande()
	if err != nil {
		t.Fatal(err)
	}
	within(t, "preconsolidation", got.Preconsolidation, pc*math.Pow(10, 0.699*w), 0.02)
}

// terzaghi gives the readings of an ideal specimen that drains over 10 mm, with a seating jump.
func terzaghi(cv, direction float64, minutes ...float64) []Reading {
	readings := []Reading{{0, 0.005}}
	for _, t := range minutes {
		u := 1.0
		for k := range 200 {
			m := math.Pi * (float64(k) + 0.5)
			u -= 2 / (m * m) * math.Exp(-m*m*cv*t*60/1e-4)
		}
		readings = append(readings, Reading{t * 60, 0.005 + direction*(0.0001+0.001*u)})
	}
	return readings
}

func TestCvFromTerzaghiCurve(t *testing.T) {
	usual := []float64{0.1, 0.25, 0.5, 1, 2, 4, 8, 15, 30, 60, 120, 240, 480, 1440}
	for name, construct := range map[string]func([]Reading) (Fit, error){"root time": RootTime, "log time": LogTime} {
		for _, cv := range []float64{1e-8, 3e-8, 1e-7, 3e-7} {
			for _, direction := range []float64{1, -1} {
				fit, err := construct(terzaghi(cv, direction, usual...))
				if err != nil {
					t.Fatal(name, cv, err)
				}
				// Taylor's 1.15 is itself 1.5 % off in time; the rest is the spacing of the readings.
				within(t, name, fit.Cv(0.01), cv, 0.05)
			}
		}
		for why, readings := range map[string][]Reading{
			"stopped early": terzaghi(1e-9, 1, usual[:9]...),
			"started late":  terzaghi(1e-5, 1, usual...),
			"still dial":    terzaghi(1e-8, 0, usual...),
			"two steps":     append(terzaghi(1e-8, 1, usual...), terzaghi(1e-8, 1, usual...)...),
			"none":          nil,
		} {
			if fit, err := construct(readings); err == nil {
				t.Errorf("%s, %s: got %+v, want an error", name, why, fit)
			}
		}
	}
}

func TestACornerBetweenStepsIsFoundOrFlagged(t *testing.T) {
	for pc := 50.0; pc <= 100; pc += 2.5 {
		c := bilinear(4, 0.4, pc)
		got, _ := c.Casagrande()
		corner, hidden := c.HiddenCorner(got)
		if hidden != (got.Preconsolidation > 1.05*pc) {
			t.Errorf("a corner at %g reads %g, and flagged is %v", pc, got.Preconsolidation, hidden)
		}
		if hidden {
			within(t, "corner", corner.Stress, pc, 1e-9)
			within(t, "step before", corner.Step.From.Stress, 50, 1e-9)
			within(t, "step after", corner.Step.To.Stress, 100, 1e-9)
		}
	}
}

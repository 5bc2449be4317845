package units

import (
	"errors"
	"math"
	"testing"
)

// The expected factors are those of NIST Special Publication 811, to seven figures.
func TestParseConverts(t *testing.T) {
	for _, c := range []struct {
		text, kind string
		want       float64
	}{
		{"2.5m", "Length", 2.5}, {"1 ft", "Length", 0.3048}, {"-5.2 m", "Length", -5.2},
		{"1 t/m²", "Stress", 9.80665}, {"1 kg/cm2", "Stress", 98.0665}, {"1 psi", "Stress", 6.894757},
		{"1 psf", "Stress", 0.04788026}, {"1 N/mm^2", "Stress", 1000}, {"1 kN m-2", "Stress", 1},
		{"1 ton/m3", "UnitWeight", 9.80665}, {"1 pcf", "UnitWeight", 0.1570875}, {"1 g/cm3", "UnitWeight", 9.80665},
		{"1 kN·m", "Moment", 1}, {"1 kip-ft", "Moment", 1.355818}, {"150 kN*m/m", "LineMoment", 150},
		{"35°", "Angle", 35}, {"1 rad", "Angle", 57.29578}, {"3.92e6 kN", "Force", 3.92e6},
		{"1 cm2/kgf", "Compressibility", 0.01019716}, {"2 1/MPa", "Compressibility", 0.002},
		{"1 m2/yr", "Diffusivity", 3.168809e-8}, {"356 %", "Percent", 3.56},
	} {
		got, err := Parse(c.text)
		kind, _ := KindNamed(c.kind)
		if err != nil || got.Dimension != kind.Dimension() || math.Abs(got.Value/c.want-1) > 1e-6 {
			t.Errorf("Parse(%q) = %+v, %v; want %s %g", c.text, got, err, kind.Noun, c.want)
		}
	}
}

func TestParseRefuses(t *testing.T) {
	for text, want := range map[string]error{
		"1,5 m": ErrComma, "1,500 kN": ErrComma, "m": ErrNoNumber, "NaN m": ErrNoNumber, "38": ErrNoUnit, "1e999 m": ErrTooLarge,
		"3 kpa": UnknownUnitError{"kpa"}, "1 000 kN": UnknownUnitError{"000 kN"}, "2 kN//m": UnknownUnitError{"kN//m"},
	} {
		if _, err := Parse(text); !errors.Is(err, want) {
			t.Errorf("Parse(%q) gives %v, want %v", text, err, want)
		}
	}
}

func TestOneDepthInTwoUnitsIsEqual(t *testing.T) {
	inCentimetres, _ := Parse("280 cm")
	if inCentimetres.Value != 2.8 {
		t.Errorf("280 cm is %v m", inCentimetres.Value)
	}
}

func TestEveryKindsUnitsShareItsDimension(t *testing.T) {
	for _, k := range Kinds {
		for _, symbol := range append([]string{k.Base, k.MKS, k.US}, k.Common...) {
			if unit, err := ParseUnit(symbol); symbol != "" && (err != nil || unit.Dimension != k.Dimension()) {
				t.Errorf("%s: %q is %+v, %v", k.Name, symbol, unit, err)
			}
		}
	}
}

func TestFormat(t *testing.T) {
	for _, c := range []struct {
		system     System
		value      float64
		base, want string
	}{
		{MKS, 98.0665, "kPa", "10 tf/m2"}, {SI, 0.31804, "m", "318 mm"}, {US, 3.048, "m", "10 ft"},
		{SI, 63115200, "s", "2 yr"}, {SI, 22804.4, "kN", "22804 kN"}, {US, 6.37701, "", "6.377"},
	} {
		if got := c.system.Format(c.value, c.base); got != c.want {
			t.Errorf("%v %s in %s is %q, want %q", c.value, c.base, c.system, got, c.want)
		}
	}
}

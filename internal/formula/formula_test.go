package formula

import (
	"math"
	"testing"
)

func TestEvaluate(t *testing.T) {
	symbols := map[string]float64{"a": 2, "phi": 30, "cu[soft clay]": 20, "e": 3, "m": 5}
	for text, want := range map[string]float64{
		"1 + 2 * 3 - 4 / 8":              6.5,
		"8 / 2 / 2 - 1 - 1":              0,
		"-a^2":                           -4,
		"a^3^2":                          512,
		"a^-1":                           0.5,
		"1.5e-3 * 1e3 + e":               4.5,
		"tan(45 + phi / 2)^2":            3,
		"atan(1) + asin(0.5)":            75,
		"min(3, a, 7) + max(-1, -2)":     1,
		"cu[soft clay] * (500 mm)":       10,
		"(1 ft) + (-2 m)":                -1.6952,
		"(2 * m) + (2 / m)":              10.4,
		"ln(exp(2)) * log10(1000) / pi":  6 / math.Pi,
		"sqrt(abs(-16)) * cos((60 deg))": 2,
	} {
		f, ok := Parse(text)
		if !ok {
			t.Errorf("%s does not parse", text)
			continue
		}
		got := f.Evaluate(func(token Token) float64 { return token.Value + symbols[token.Text] })
		if math.Abs(got-want) > 1e-12 {
			t.Errorf("%s = %g, want %g", text, got, want)
		}
	}
}

func TestWordsDoNotParse(t *testing.T) {
	for _, text := range []string{"", "the weight of the fill", "2 B", "a +", "(a", "a)", "sqrt(a, b)", "f(a)", "cu[clay", "1.2.3", "q, or more", "(1 furlong)", "é"} {
		if _, ok := Parse(text); ok {
			t.Errorf("%q parses", text)
		}
	}
}

func TestSubstituteKeepsTheMeaning(t *testing.T) {
	shown := map[string]Token{
		"B": {Kind: Quantity, Text: "2 m", Unit: "m"}, "n": {Kind: Number, Text: "-3"}, "gamma": {Kind: Quantity, Text: "18 kN/m3", Unit: "kN/m3"},
	}
	for text, want := range map[string]string{
		"B^2*gamma":       "(2 m)^2 * 18 kN/m3",
		"B / gamma":       "2 m / (18 kN/m3)",
		"n^2 - n":         "(-3)^2 - (-3)",
		"max(n, -B) + -1": "max(-3, -2 m) + -1",
	} {
		f, _ := Parse(text)
		if got := Text(f.Substitute(func(token Token) Token { return shown[token.Text] })); got != want {
			t.Errorf("%s gives %s, want %s", text, got, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("max(cu[a] * (1.2 m), -2e3)^pi")
	f.Fuzz(func(t *testing.T, text string) {
		if parsed, ok := Parse(text); ok {
			parsed.Evaluate(func(Token) float64 { return 1 })
			if len(parsed.Substitute(func(token Token) Token { return token })) < len(parsed.Tokens) {
				t.Errorf("%q loses tokens", text)
			}
		}
	})
}

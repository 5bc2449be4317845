package sweep

import (
	"strings"
	"testing"
)

func TestParseAxis(t *testing.T) {
	for text, want := range map[string]string{
		"a.b=1.5m..1.8m:0.1m":          "a.b: 1.5 m, 1.6 m, 1.7 m, 1.8 m",
		"a = 1 tf/m2 .. 2 tf/m2 : 0.5": "a: 1 tf/m2, 1.5 tf/m2, 2 tf/m2",
		"a=1..3:1 m":                   "a: 1 m, 2 m, 3 m",
		"a=150cm..2m:250mm":            "a: 150 cm, 175 cm, 200 cm",
		"a=0.1..0.35:0.1":              "a: 0.1, 0.2, 0.3",
		"a=0.3..-0.1:0.1":              "a: 0.3, 0.2, 0.1, 0, -0.1",
		"a=2..1:-1":                    "a: 2, 1",
		"a=5..5:1":                     "a: 5",
		"a=1e-8..2e-8:1e-8 m/s":        "a: 0.00000001 m/s, 0.00000002 m/s",
		`s."a=b:c..d"[0]=30°..35°:5°`:  `s."a=b:c..d"[0]: 30 °, 35 °`,
		"a":                            "write PATH=FROM..TO:STEP",
		"a=1..2":                       "write PATH=FROM..TO:STEP",
		"a=1...2:1":                    "write PATH=FROM..TO:STEP",
		"a=1..2:0":                     "cannot be zero",
		"a=1..2:-1":                    "leads away",
		"a=1,5m..2m:1m":                "comma",
		"a=1m..2kPa:1m":                "cannot be converted to m",
		"a=1mts..2:1":                  "unknown unit",
		"a=NaN..2:1":                   "does not start with a number",
		"a=1..1e999:1":                 "too large",
		"a=0..1:1e-300":                "over the limit",
	} {
		axis, err := ParseAxis(text)
		var values []string
		for i := range axis.Values {
			values = append(values, axis.Text(i))
		}
		if got := axis.Path + ": " + strings.Join(values, ", "); err == nil && got != want || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %s, %v; want %s", text, got, err, want)
		}
	}
}

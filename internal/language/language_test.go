package language

import (
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestText(t *testing.T) {
	words, err := New("es", []string{"sand", "north wall"})
	if err != nil {
		t.Fatal(err)
	}
	for english, want := range map[string]string{
		"the effective stress at 3.2 m":                      "el esfuerzo efectivo a 3.2 m",
		"the middle of sand":                                 "el centro de sand", // the design's name, not the word
		"the middle of north wall":                           "el centro de north wall",
		"soils.sand.nu is 0.5 (customary value)":             "suelos › sand › ν es 0.5 (valor usual)",
		"Zeevaert, as used by Meneses de Anda (2017), eq. 3": "Zeevaert, como lo usa Meneses de Anda (2017), ec. 3",
		"the ground is dry; the moon is full":                "el terreno está seco; the moon is full",
		"12.5 kN/m3":                                         "12.5 kN/m3",
	} {
		if got := words.Text(english); got != want {
			t.Errorf("%q gives %q, want %q", english, got, want)
		}
	}
	if missing := words.Missing(); !slices.Equal(missing, []string{"the moon is full"}) {
		t.Errorf("missing %q", missing)
	}
	if got := words.Fill("Profile {}", "{} clay"); got != "Perfil {} clay" {
		t.Errorf("a part was changed: %q", got)
	}
}

// A translation must keep every part and every figure of its phrase, and two quantities must not share a name.
func TestCatalogueLosesNothing(t *testing.T) {
	c := spanish()
	if len(c.repeated) > 0 {
		t.Errorf("translated twice: %q", c.repeated)
	}
	figures := regexp.MustCompile(`\d+(\.\d+)?`)
	sorted := func(text string) []string { return slices.Sorted(slices.Values(figures.FindAllString(text, -1))) }
	for english, translation := range c.phrases {
		if strings.Count(english, "{}") != strings.Count(translation, "{}") || !slices.Equal(sorted(english), sorted(translation)) {
			t.Errorf("%q is translated as %q", english, translation)
		}
	}
	first := map[string]string{}
	for english, symbol := range c.symbols {
		if other, taken := first[symbol]; taken && !strings.EqualFold(other, english) {
			t.Errorf("%s and %s are both %s", english, other, symbol)
		}
		first[symbol] = english
	}
}

package sounding

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"testing"
)

// FuzzRead reaches every reader, since the format is told from the content.
func FuzzRead(f *testing.F) {
	for _, content := range coneFiles(f) {
		f.Add([]byte(content), uint8(0))
	}
	for kind := range Kinds {
		f.Add([]byte(laboratoryAGS), uint8(kind+1))
	}
	f.Add([]byte("hole;from (m);to (m);N;LL;PL\nA;1;2;50/10;40;20\nB;2;3;>50;;\n"), uint8(0))
	f.Add([]byte("sample,stress (kPa),t (s),dial (mm)\nA,5,0,1\n,,1,2\n"), uint8(0))
	f.Fuzz(func(t *testing.T, content []byte, kind uint8) {
		d, err := Read(content, Options{Kind: append([]Kind{""}, Kinds...)[int(kind)%(len(Kinds)+1)], AllHoles: kind > 127})
		if e := (*Error)(nil); err != nil {
			if !errors.As(err, &e) {
				t.Fatalf("%T: %v", err, err)
			}
			return
		}
		d.Specimens()
		for _, c := range d.Columns {
			if count, least, most := c.Span(); len(c.Values) != len(d.Lines) || count > 0 && (math.IsInf(most-least, 0) || c.Field == Depth && least < 0) {
				t.Fatalf("%s has %d values for %d rows, from %g to %g", c.Field, len(c.Values), len(d.Lines), least, most)
			}
		}
	})
}

// FuzzNumber holds the readers of single cells to strconv, and the two decimal marks to each other.
func FuzzNumber(f *testing.F) {
	for _, text := range []string{"12.345", "-0.5", "1.234,5", "1 234.5", "-5.0E-03", "50/10", "0x10", "1_0", "."} {
		f.Add(text)
	}
	swap := strings.NewReplacer(".", ",", ",", ".")
	f.Fuzz(func(t *testing.T, text string) {
		got, ok := parseNumber(text, point)
		if want, err := strconv.ParseFloat(text, 64); ok && err == nil && got != want {
			t.Fatalf("%q is %g, want %g", text, got, want)
		}
		if mirrored, same := parseNumber(swap.Replace(plain(text)), comma); same != ok || ok && mirrored != got {
			t.Fatalf("%q is %g, %v with a point and %g, %v with a comma", text, got, ok, mirrored, same)
		}
		if n, _, ok := parseBlows(text); ok && !(n >= 0) {
			t.Fatalf("%q is %g blows", text, n)
		}
	})
}

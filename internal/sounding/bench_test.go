package sounding

import (
	"fmt"
	"strings"
	"testing"
)

func BenchmarkRead(b *testing.B) {
	text := func(head, row string) func(int) string {
		return func(n int) string {
			out := []byte(head)
			for i := range n {
				out = fmt.Appendf(out, row, float64(i)/2000, 1+float64(i%977)/100, float64(i%89)/1000, float64(i%313))
			}
			return string(out)
		}
	}
	for _, format := range []struct {
		name  string
		write func(int) string
	}{
		{"csv", text("depth (m),qc (MPa),fs (MPa),u2 (kPa)\n", "%.4f,%.3f,%.3f,%.1f\n")},
		{"gef", text(cleanGEF[:strings.Index(cleanGEF, "-5.0")], "%.4f %.3f %.3f %.1f\n")},
		{"ags", text(cleanAGS[:strings.Index(cleanAGS, `"DATA"`)], `"DATA","C1","1","%.4f","%.3f","%.3f","%.1f"`+"\n")},
		{"xlsx", func(n int) string {
			s := sheet{"CPT", [][]any{{"depth (m)", "qc (MPa)", "fs (kPa)", "u2 (kPa)"}}}
			for i := range n {
				s.rows = append(s.rows, []any{float64(i) / 2000, 1 + float64(i%977)/100, i % 89, i % 313})
			}
			return workbook(b, nil, s)
		}},
	} {
		for _, n := range []int{10_000, 100_000} {
			b.Run(fmt.Sprint(format.name, "/", n), func(b *testing.B) {
				content := []byte(format.write(n))
				b.ReportAllocs()
				for b.Loop() {
					if d, err := Read(content, Options{}); err != nil || len(d.Lines) != n {
						b.Fatal(err)
					}
				}
			})
		}
	}
}

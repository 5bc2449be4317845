package slices

import "testing"

// BenchmarkBishopCircles slices and solves circles of 50 slices on every core.
func BenchmarkBishopCircles(b *testing.B) {
	v := prepared(b, acads1a()).views[1]
	b.ReportAllocs()
	b.RunParallel(func(pb *testing.PB) {
		h := &search{mass: mass{view: v, count: DefaultSlices}, tally: &tally{}, method: Bishop}
		for i := 0; pb.Next(); i++ {
			f, ok := h.fanBetween(10+float64(i%13), 38+float64(i%7))
			if !ok || h.scoreArc(&f, f.rise(0.3+0.1*float64(i%5)), Bishop) > hopeless {
				b.Error("a circle has no factor")
				return
			}
		}
	})
	b.ReportMetric(float64(b.N)/b.Elapsed().Seconds(), "circles/s")
}

func BenchmarkSearch(b *testing.B) {
	for _, c := range []struct {
		name    string
		section Section
		options Options
	}{
		{"bishop", acads1a(), Options{Method: Bishop}},
		{"bishop-layered", acads3a(), Options{Method: Bishop}},
		{"spencer-non-circular", acads3a(), Options{Method: Spencer, NonCircular: true}},
	} {
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			var found Critical
			for b.Loop() {
				found = searched(b, c.section, c.options)
			}
			b.ReportMetric(float64(found.Surfaces), "surfaces")
		})
	}
}

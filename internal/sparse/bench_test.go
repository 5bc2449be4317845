//go:build unix

package sparse

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"testing"
	"time"

	"golang.org/x/sys/unix"
)

var matrices = flag.String("matrices", "", "folder to which BenchmarkFactor writes its matrices, for a peer")

func cpuTime() time.Duration {
	var now unix.Timespec
	if err := unix.ClockGettime(unix.CLOCK_PROCESS_CPUTIME_ID, &now); err != nil {
		panic(err)
	}
	return time.Duration(now.Nano())
}

// loop also reports CPU time, which a busy machine disturbs less.
func loop(b *testing.B, step func()) {
	step()
	b.ReportAllocs()
	start := cpuTime()
	for b.Loop() {
		step()
	}
	b.ReportMetric((cpuTime()-start).Seconds()*1e3/float64(b.N), "cpu-ms/op")
}

// eachSize benchmarks square blocks of about 3,000, 20,000 and 200,000 unknowns.
func eachSize(b *testing.B, bench func(*testing.B, *block, *Pattern)) {
	for _, cells := range []int{19, 50, 158} {
		mesh := newBlock(cells, cells, fixedBase)
		b.Run(fmt.Sprint(mesh.n), func(b *testing.B) { bench(b, mesh, mustAnalyse(b, mesh.n, mesh.elements)) })
	}
}

func BenchmarkAnalyse(b *testing.B) {
	eachSize(b, func(b *testing.B, mesh *block, p *Pattern) {
		loop(b, func() { mustAnalyse(b, mesh.n, mesh.elements) })
		entries, operations := p.Cost()
		b.ReportMetric(float64(entries), "entries")
		b.ReportMetric(operations/1e6, "Mflop")
	})
}

func BenchmarkAssemble(b *testing.B) {
	eachSize(b, func(b *testing.B, mesh *block, p *Pattern) {
		m, values := p.NewMatrix(Unsymmetric), mesh.stiffness(0, 1, 1)
		loop(b, func() {
			m.Zero()
			for e := range mesh.elements {
				m.AddElement(e, values)
			}
		})
	})
}

func BenchmarkFactor(b *testing.B)            { benchmarkFactor(b, PositiveDefinite) }
func BenchmarkUnsymmetricFactor(b *testing.B) { benchmarkFactor(b, Unsymmetric) }

func benchmarkFactor(b *testing.B, kind Kind) {
	eachSize(b, func(b *testing.B, mesh *block, p *Pattern) {
		m, f := mesh.elastic(p, kind), p.NewFactor(kind)
		if *matrices != "" && kind == PositiveDefinite {
			writeMatrixMarket(b, m)
		}
		loop(b, func() { mustFactorize(b, f, m) })
	})
}

func BenchmarkSolve(b *testing.B) {
	eachSize(b, func(b *testing.B, mesh *block, p *Pattern) {
		f, x := p.NewFactor(PositiveDefinite), make([]float64, mesh.n)
		mustFactorize(b, f, mesh.elastic(p, PositiveDefinite))
		loop(b, func() {
			for i := range x {
				x[i] = 1
			}
			f.Solve(x)
		})
	})
}

func writeMatrixMarket(b *testing.B, m *Matrix) {
	p := m.pattern
	text := fmt.Appendf(nil, "%%%%MatrixMarket matrix coordinate real symmetric\n%d %d %d\n", p.n, p.n, len(p.entryRow))
	for j, u := range p.unknown {
		for q := p.columnStart[j]; q < p.columnStart[j+1]; q++ {
			v := p.unknown[p.entryRow[q]]
			text = fmt.Appendln(text, max(u, v)+1, min(u, v)+1, m.values[0][q])
		}
	}
	if err := os.WriteFile(filepath.Join(*matrices, fmt.Sprintf("%06d.mtx", p.n)), text, 0o644); err != nil {
		b.Fatal(err)
	}
}

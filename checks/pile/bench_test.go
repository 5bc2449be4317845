package pile_test

import (
	"math/rand/v2"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/pile"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
)

func measure(b *testing.B, design *model.Design) {
	b.ReportAllocs()
	for b.Loop() {
		if out := checks.Run(b.Context(), design, pile.Checks, checks.Settings{}); out.Status == checks.Error {
			b.Fatal(checktest.List(out.Diagnostics))
		}
	}
}

func BenchmarkTexcoco(b *testing.B) {
	measure(b, checktest.Example(b, "texcoco", "design.cue", "piles.cue"))
}

func BenchmarkThousandPiles(b *testing.B) {
	design := changed(b, `width: "4 m", length: "4 m"`, `width: "52 m", length: "82 m"`, `vertical: "2000 kN"`, `pressure: "100 kPa"`,
		grid, `{across: {count: 25, spacing: "2 m"}, along: {count: 40, spacing: "2.03 m"}}`, more, `checks: settlement: method: "mindlin"`)
	b.Run("grid", func(b *testing.B) { measure(b, design) })

	layout, random := &design.Structures[0].(*model.PileGroup).Layout, rand.New(rand.NewPCG(1, 1))
	for _, at := range layout.Centres() {
		layout.Positions = append(layout.Positions, model.Plan{
			Across: model.Quantity{Value: at.Across + 1.4*(random.Float64()-0.5)}, Along: model.Quantity{Value: at.Along + 1.4*(random.Float64()-0.5)},
		})
	}
	b.Run("scattered", func(b *testing.B) { measure(b, design) })
}

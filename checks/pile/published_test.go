package pile_test

import (
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/pile"
	"github.com/geocue/geocue/internal/checktest"
)

// Balbuena Ponce (2019), tables 20 to 25.
func TestTexcoco(t *testing.T) {
	design := checktest.Example(t, "texcoco", "design.cue", "piles.cue")
	out := checktest.Run(t, design, pile.Checks)
	one := out.One("piled", "pile-capacity").Is(checks.Failed).Near("shaft", 32.15*tf, published).Noted(checks.Warning, "over 1")
	for i, resistance := range column(t, one, "shaft", 4) {
		checktest.Near(t, "a layer's shaft", resistance, []float64{0.73, 6.86, 15.23, 9.31}[i]*tf, 0.015)
	}
	checktest.Near(t, "the tip with the thesis's pv", one.Number("tip")-0.16*(one.Number("pvTip")-28.98*tf), 5.43*tf, published)

	block := out.One("piled", "pile-block").Is(checks.Failed)
	checktest.Near(t, "the block's friction with the thesis's mean cu", block.Number("shaft")*1.35*tf/block.Number("fMean"), 1392.48*tf, published)
	checktest.Near(t, "the demand with the thesis's pv and no piles' weight",
		block.Number("demand")-1.4*48*block.Number("Wp")+block.Number("relief")-1220.47*tf, 1792.23*tf, published)
	out.One("piled", "pile-subgroup").Is(checks.Failed, "rows 1 to 7")
	out.One("piled", "settlement").Is(checks.Passed).Near("consolidation", 0.051933, integral)
}

func TestRevisedTexcocoPasses(t *testing.T) {
	out := checktest.Run(t, checktest.Example(t, "texcoco-revised"), pile.Checks)
	if out.Status != checks.Passed || len(out.Results) != 6 {
		t.Errorf("%s with %d results\n%s", out.Status, len(out.Results), checktest.List(out.Diagnostics))
	}
}

package checks_test

import (
	"context"
	"encoding/json"
	"math"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
)

const design = `project: code: "asd"
soils: clay: {type: "clay", unitWeight: "18 kN/m3"}
profiles: p: {layers: [{soil: "clay", to: "9 m"}], water: "none"}
structures: [_]: {kind: "footing", width: "1 m", length: "1 m", depth: "1 m", loads: a: {action: "permanent", vertical: "1 kN"}}
structures: plain: {}
structures: waived: checks: bearing: waive: "tested"
structures: compared: checks: bearing: compare: ["ntc", "vesic"]
`

func bearingBy(work func(*checks.Calc)) []*checks.Check {
	return []*checks.Check{{ID: "bearing", Kinds: []string{"footing"}, Run: func(p *checks.Pass) {
		for _, method := range p.Methods("vesic") {
			p.Result(checks.Case{Method: method}, work)
		}
	}}}
}

func TestNothingDoubtfulPasses(t *testing.T) {
	loaded, nan := checktest.Source(t, design), math.NaN()
	worst := func(works ...func(*checks.Calc)) func(*checks.Calc) {
		return func(c *checks.Calc) { c.Worst(len(works), func(i int, c *checks.Calc) { works[i](c) }) }
	}
	passes, fails := func(c *checks.Calc) { c.Compare(1, 1, "") }, func(c *checks.Calc) { c.Safety(1.499, 1.5) }
	silent, inapplicable := func(*checks.Calc) {}, func(c *checks.Calc) { c.NotApplicable("out of range") }
	for name, c := range map[string]struct {
		work func(*checks.Calc)
		want checks.Status
	}{
		"at the limit":             {passes, checks.Passed},
		"just short":               {fails, checks.Failed},
		"nothing drives":           {func(c *checks.Calc) { c.Ratio(1, 0, 2, "") }, checks.Passed},
		"no capacity":              {func(c *checks.Calc) { c.Compare(1, 0, "") }, checks.Failed},
		"a negative capacity":      {func(c *checks.Calc) { c.Compare(-2, -1, "") }, checks.Failed},
		"a pass after a failure":   {func(c *checks.Calc) { c.Fail("lifts"); passes(c) }, checks.Failed},
		"a NaN demand":             {func(c *checks.Calc) { c.Compare(nan, 1, "") }, checks.Error},
		"an infinite capacity":     {func(c *checks.Calc) { c.Compare(1, math.Inf(1), "") }, checks.Error},
		"a NaN factor":             {func(c *checks.Calc) { c.Safety(nan, 1) }, checks.Error},
		"a NaN driving":            {func(c *checks.Calc) { c.Ratio(1, nan, 1, "") }, checks.Error},
		"a NaN on the way":         {func(c *checks.Calc) { c.Step("x", "", nan, ""); passes(c) }, checks.Error},
		"a missing input":          {func(c *checks.Calc) { c.Input("cu", c.Design.Soils[0].Cu); passes(c) }, checks.Error},
		"no verdict":               {silent, checks.Error},
		"a panic":                  {func(c *checks.Calc) { passes(c); panic("slip") }, checks.Error},
		"no method applies":        {inapplicable, checks.Error},
		"one alternative fails":    {worst(passes, fails, passes), checks.Failed},
		"one gives no verdict":     {worst(fails, silent), checks.Error},
		"one is beyond the method": {worst(passes, inapplicable), checks.Error},
	} {
		t.Run(name, func(t *testing.T) {
			out := checktest.Run(t, loaded, bearingBy(c.work))
			out.One("plain", "bearing").Is(c.want)
			if out.One("compared", "bearing", "vesic").Is(c.want); out.Status != c.want {
				t.Errorf("the design is a %s", out.Status)
			}
			if c.want == checks.Failed {
				out.One("waived", "bearing").Is(checks.Waived)
				out.One("compared", "bearing", "ntc").Is(checks.Info)
			} else {
				out.One("waived", "bearing").Is(c.want)
			}
			if _, err := json.Marshal(out.Results); err != nil {
				t.Error(err)
			}
		})
	}
}

func TestARunThatChecksNothingIsAnError(t *testing.T) {
	loaded, list := checktest.Source(t, design), bearingBy(func(c *checks.Calc) { c.Holds("") })
	for only, count := range map[string]int{"plain": 1, "bearing": 4, "waived/bearing": 1, "*/bearing": 4, "plain/*": 1, "plane": 0, "plain/tilt": 0} {
		out := checks.Run(t.Context(), loaded, list, checks.Settings{Only: []string{only}})
		if len(out.Results) != count || (out.Status == checks.Error) != (count == 0) {
			t.Errorf("only %s gives %d results and %s", only, len(out.Results), out.Status)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	list[0].Run = func(p *checks.Pass) { p.Result(checks.Case{}, func(c *checks.Calc) { c.Holds(""); cancel() }) }
	if out := checks.Run(ctx, loaded, list, checks.Settings{}); out.Status != checks.Error {
		t.Errorf("a cancelled run is a %s", out.Status)
	}
	checktest.Says(t, checktest.Run(t, checktest.Source(t, `project: code: "asd"`), list).Diagnostics, model.Error, 1, "nothing was checked")
}

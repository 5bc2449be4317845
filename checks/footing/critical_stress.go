package footing

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
)

var criticalStress = &checks.Check{
	ID:    "critical-stress",
	Kinds: kinds,
	Doc: "The least, over the clay and silt below the base, of the preconsolidation stress less the effective stress, " +
		"over the added stress, at the middle of each layer.",
	Source:  "Zeevaert, as used by Meneses de Anda (2017)",
	When:    checks.WhenNamed,
	WhenDoc: "when named",
	Run:     func(p *checks.Pass) { p.Result(checks.Case{}, checkCriticalStress) },
}

func checkCriticalStress(c *checks.Calc) {
	f := footingOf(c.Pass)
	parts := ground.Cohesive(f.Profile, f.Depth.Value, f.Profile.Bottom())
	if len(parts) == 0 {
		c.NotNeeded("there is no clay or silt below the base")
		return
	}
	netPressure(c, f)
	added := loadedGround(c, f, f.Loads).at(0, 0).stress(ground.SpreadOf(c, f.Checks.CriticalStress.StressOptions, "boussinesq"))
	table := checks.Table{Name: "layers", Columns: []checks.Column{
		{Name: "depth", Unit: model.Length}, {Name: "effectiveStress", Unit: model.Stress},
		{Name: "preconsolidation", Unit: model.Stress}, {Name: "addedStress", Unit: model.Stress},
	}}
	least, worst := math.Inf(1), 0
	for i, part := range parts {
		ground.RecordHistory(c, part.Soil)
		depth := part.Middle()
		effective := f.Profile.EffectiveStress(depth)
		critical := ground.Preconsolidation(part.Soil, effective)
		table.Add(part.Soil.Name, depth, effective, critical, added(depth))
		if ratio := (critical - effective) / added(depth); added(depth) > 0 && ratio < least {
			least, worst = ratio, i
		}
	}
	c.Table(table)
	row := table.Rows[worst].Values
	c.Found("depth", "the middle of "+parts[worst].Soil.Name, row[0], model.Length)
	c.Step("effective", "the effective stress there", row[1], model.Stress)
	c.Step("pc", "the preconsolidation stress there", row[2], model.Stress)
	margin := c.Step("resisting", "pc - effective", row[2]-row[1], model.Stress)
	c.Step("driving", "the added stress there", row[3], model.Stress)
	if !math.IsInf(least, 1) {
		c.Say("%s governs: %s is added, and %s is left below its preconsolidation stress", parts[worst].Soil.Name, c.Show(row[3], model.Stress), c.Show(margin, model.Stress))
	}
	c.Ratio(margin, row[3], c.Provision("FSrequired", c.Design.Code.Safety.CriticalStress, c.Options.SafetyFactor), model.Stress)
}

package pile_test

import (
	"math"
	"strings"
	"testing"

	"github.com/geocue/geocue/checks/pile"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
)

const (
	tf        = 9.80665
	exact     = 1e-9
	integral  = 1e-3
	published = 0.005 // three printed figures
)

// site has round stresses. At 5.5, 10, 12, 12.5 and 15 m the effective stress is 64, 100, 120, 125 and 150 kPa;
// at 15 m the total stress is 280 kPa.
const site = `package design
project: {code: "ntc-2017", zone: "II", group: "B", waterUnitWeight: "10 kN/m3"}
soils: clay: {type: "clay", unitWeight: "18 kN/m3", cu: "40 kPa", mv: "0.0005 m2/kN"}
soils: sand: {type: "sand", unitWeight: "20 kN/m3", phi: "35 deg", E: "50 MPa"}
soils: stiff: {type: "clay", unitWeight: "19 kN/m3", cu: "100 kPa", mv: "0.0001 m2/kN"}
profiles: site: layers: [{soil: "clay", to: "10 m"}, {soil: "sand", to: "20 m"}, {soil: "stiff", to: "40 m"}]
profiles: site: water: table: "2 m"
structures: g: {
	kind: "pileGroup", width: "4 m", length: "4 m", depth: "1 m"
	loads: dead: {action: "permanent", vertical: "2000 kN"}
	pile: {shape: "circle", diameter: "0.5 m", length: "14 m"}
	layout: {across: {count: 2, spacing: "2 m"}, along: {count: 2, spacing: "2 m"}}
	// more
}`

// The site's pile, by hand.
var (
	perimeter, area = math.Pi * 0.5, math.Pi * 0.0625
	weight          = 24 * area * 14
	inClay          = perimeter * 0.5 * math.Sqrt(64.0/40) * 40 * 9
	sandFriction    = (1.5 - 0.24*math.Sqrt(12.5)) * 125
	inSand          = perimeter * sandFriction * 5
	designTip       = (150*73*0.35 + 280) * area
)

const (
	more = "// more"
	grid = `{across: {count: 2, spacing: "2 m"}, along: {count: 2, spacing: "2 m"}}`
)

// changed loads the site with each old text replaced by the new one after it.
func changed(t testing.TB, pairs ...string) *model.Design {
	t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		if !strings.Contains(site, pairs[i]) {
			t.Fatalf("the site has no %q", pairs[i])
		}
	}
	return checktest.Source(t, strings.NewReplacer(pairs...).Replace(site))
}

func run(t testing.TB, pairs ...string) checktest.Outcome {
	t.Helper()
	return checktest.Run(t, changed(t, pairs...), pile.Checks)
}

func column(t *testing.T, r checktest.Result, table string, index int) []float64 {
	t.Helper()
	var values []float64
	for _, one := range r.Tables {
		for _, row := range one.Rows {
			if one.Name == table {
				values = append(values, row.Values[index])
			}
		}
	}
	if values == nil {
		t.Fatalf("no table %s", table)
	}
	return values
}

func tan(degrees float64) float64 { return math.Tan(model.Radians(degrees)) }

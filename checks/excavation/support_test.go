package excavation_test

import (
	"testing"

	"github.com/geocue/geocue/checks/excavation"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
)

// exact is the tolerance on a closed form.
const exact = 1e-4

const (
	dryClay = `layers: [{soil: "clay", to: "40 m"}], water: "none"`
	drySand = `layers: [{soil: "sand", to: "40 m"}], water: "none"`
	wetSand = `layers: [{soil: "sand", to: "40 m"}], water: table: "0 m"`

	// propped is 8 m deep, with struts at 1 m and 5 m and its toe at 12 m.
	propped = `wall: {type: "diaphragm", toe: "12 m", EI: "2e5 kN*m2/m", momentCapacity: "100 kN*m/m"}
		struts: {a: {depth: "1 m", spacing: "3 m"}, b: {depth: "5 m", spacing: "3 m"}}
		stages: [{name: "one", excavate: "2 m"}, {name: "two", install: "a", excavate: "5 m"}, {name: "end", install: "b", excavate: "8 m"}]
`
)

// design holds one excavation, x, of 10 by 20 m. Its own fields start on line 11.
func design(profile, fields string) string {
	return `package design
project: {name: "test", code: "asd", waterUnitWeight: "10 kN/m3"}
soils: clay: {type: "clay", unitWeight: "16 kN/m3", cu: "30 kPa", phi: "30 deg"}
soils: mud: {type: "clay", unitWeight: "16 kN/m3", cu: "15 kPa"}
soils: untested: {type: "clay", unitWeight: "16 kN/m3"}
soils: sand: {type: "sand", unitWeight: "20 kN/m3", phi: "30 deg"}
soils: seam: {type: "sand", unitWeight: "16 kN/m3"}
profiles: site: {` + profile + `}
structures: x: {
	kind: "excavation", width: "10 m", length: "20 m"
` + fields + "\n}\n"
}

func run(t *testing.T, profile, fields string) checktest.Outcome {
	t.Helper()
	return checktest.Run(t, checktest.Source(t, design(profile, fields)), excavation.Checks)
}

func pitOf(d *model.Design) *model.Excavation { return d.Structures[0].(*model.Excavation) }

func methods(names ...string) []model.Text {
	var list []model.Text
	for _, name := range names {
		list = append(list, model.Text{Origin: model.Origin{Given: true}, Value: name})
	}
	return list
}

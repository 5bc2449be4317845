package excavation_test

import (
	"testing"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
)

func TestBadInputIsRefusedOnceAtItsLine(t *testing.T) {
	const wall = `wall: {type: "precast", toe: "9 m"}, struts: s: {depth: "2 m", spacing: "3 m"}`
	const berm = wall + `, berms: b: {top: "1 m", width: "1 m", angle: "45 deg"}`
	for _, c := range []struct{ name, fields, second, want string }{
		{"floor below the toe", wall, `excavate: "9.5 m"`, "below the wall's toe, 9 m (design.cue:11)"},
		{"floor below the profile", "", `excavate: "40 m"`, "bottom of the profile"},
		{"digging upward", "", `excavate: "2 m"`, "digs upward"},
		{"unknown strut", wall, `install: "t"`, "unknown strut"},
		{"strut installed twice", wall, `install: ["s", "s"]`, "installed twice"},
		{"strut below the floor", wall + `, struts: t: {depth: "4 m", spacing: "3 m"}`, `install: "t", excavate: "5 m"`, "below the floor"},
		{"strut never installed", wall, `remove: "s"`, "not in place"},
		{"strut buried", wall, `install: "s", fill: {to: "1 m", soil: "sand"}`, "buries"},
		{"fill that digs", "", `fill: {to: "4 m", soil: "sand"}`, "must be above the floor"},
		{"fill of unknown soil", "", `fill: {to: "1 m", soil: "snad"}`, `did you mean "sand"`},
		{"fill and dig at once", "", `excavate: "4 m", fill: {to: "1 m", soil: "sand"}`, "not both"},
		{"berm already dug away", berm, `install: "b"`, "already dug away"},
		{"unknown surcharge", "", `load: "crane"`, "unknown surcharge"},
		{"wells in another soil", "", `dewater: {to: "4 m", soils: ["sand"]}`, "not in the profile"},
		{"depth that is no length", wall, `excavate: "4 kPa"}, {name: "c", install: "s"`, "length"},
	} {
		t.Run(c.name, func(t *testing.T) {
			d := checktest.Source(t, design(dryClay, c.fields+"\nstages: [{name: \"a\", excavate: \"3 m\"},\n{name: \"b\", "+c.second+"}]"))
			checktest.Says(t, d.Diagnostics, model.Error, 13, c.want)
			if len(d.Diagnostics) != 1 {
				t.Errorf("want one message, got:\n%s", checktest.List(d.Diagnostics))
			}
		})
	}
}

func TestContradictionsAreRefused(t *testing.T) {
	const dig = `, stages: [{name: "a", excavate: "3 m"}]`
	for fields, want := range map[string]string{
		`stages: [{name: "a", excavate: "3 m"}, {name: "a"}]`:                  "repeated",
		`stages: [{name: "a"}]`:                                                "no stage excavates",
		`wall: {type: "precast", toe: "140 ft"}` + dig:                         "at 140 ft, must be above the bottom of the profile",
		`wall: {type: "precast", toe: "9 m"}, angle: "45 deg"` + dig:           "for an open cut",
		`struts: s: {depth: "2 m", spacing: "3 m"}` + dig:                      "nothing to prop",
		`checks: "ground-movement": {deflection: "1 cm", analysis: "a"}` + dig: "not both",
	} {
		checktest.Says(t, checktest.Source(t, design(dryClay, fields)).Diagnostics, model.Error, 11, want)
	}
}

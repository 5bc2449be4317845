// Package criteria finds what results are judged by: safety factors, resistance and load factors, and limits.
package criteria

import (
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/units"
)

// A Criterion is the laxest value that any governing result takes for a field.
type Criterion struct {
	model.Input              // for a default, Pos is where it would go
	Given       bool         // by the design
	Usual       *model.Input // the strictest default, if there is one
}

// laxward says which way each field loosens a check.
var laxward = map[string]float64{
	"safetyFactor": -1, "resistanceFactor": +1, "limit": +1,
	"loadFactors.permanent": -1, "loadFactors.variable": -1, "loadFactors.accidental": -1, "loadFactors.favourable": +1,
}

func direction(path string) float64 {
	for name, sign := range laxward {
		if strings.HasSuffix(path, "."+name) {
			return sign
		}
	}
	return 0
}

// Laxer reports whether value asks less of a design than other does, in the field at path.
func Laxer(path string, value, other float64) bool { return direction(path)*(value-other) > 0 }

// Departs reports whether the design gives a value that is laxer than the default.
func (c Criterion) Departs() bool {
	return c.Given && c.Usual != nil && Laxer(c.Path, c.Value, c.Usual.Value)
}

// Show writes a criterion's value: as the design does, or else in its display units.
func Show(value model.Input, design *model.Design) string {
	if value.Text != "" {
		return value.Text
	}
	return units.System(design.Project.Units.Or("si")).Format(value.Value, string(value.Unit))
}

// Taken lists the values that the project and the governing results take for optional fields, unless the design gives its own.
func Taken(outcome checks.Outcome) []model.Input {
	structures := map[string]*model.Common{}
	for _, structure := range outcome.Design.Structures {
		structures[structure.Base().Name] = structure.Base()
	}
	taken := projectDefaults(outcome.Design)
	for _, r := range outcome.Results {
		if r.Compared {
			continue
		}
		own := slices.Clone(r.Defaults)
		structure := structures[r.Structure]
		options := structure.Options(r.Check)
		path := options.SafetyFactor.Path
		// A method may set its safety factor by a rule of its own.
		if r.RequiredSafetyFactor != nil && !slices.ContainsFunc(own, func(d model.Input) bool { return d.Path == path }) {
			own = append(own, model.Input{Path: path, Form: model.NumberInput, Value: *r.RequiredSafetyFactor})
		}
		for _, value := range own {
			for _, around := range []model.Origin{outcome.Design.Project.Origin, structure.Origin, options.Origin} {
				if strings.HasPrefix(value.Path, around.Path+".") {
					value.Pos = around.Pos
				}
			}
			if value.Path != "" {
				taken = append(taken, value)
			}
		}
	}
	return taken
}

// Of returns an outcome's criteria, in the order in which its results take them.
func Of(outcome checks.Outcome) []Criterion {
	var list []Criterion
	index := map[string]int{}
	for _, usual := range Taken(outcome) {
		i, known := index[usual.Path]
		switch {
		case direction(usual.Path) == 0:
		case !known:
			index[usual.Path] = len(list)
			list = append(list, Criterion{Input: usual, Usual: &usual})
		case Laxer(usual.Path, usual.Value, list[i].Value):
			list[i].Input = usual
		case Laxer(usual.Path, list[i].Usual.Value, usual.Value): // a design's one value replaces the strictest too
			list[i].Usual = &usual
		}
	}
	for _, input := range outcome.Design.Inputs {
		if i, known := index[input.Path]; known {
			list[i].Input, list[i].Given = input, true
		} else if direction(input.Path) != 0 {
			list = append(list, Criterion{Input: input, Given: true})
		}
	}
	return list
}

func projectDefaults(design *model.Design) []model.Input {
	project, loads := &design.Project, design.Code.Loads
	if design.Code.NTC() && project.GroupA() {
		loads.Permanent, loads.Variable = loads.PermanentGroupA, loads.VariableGroupA
	}
	number := func(field model.Quantity, value float64) model.Input {
		return model.Input{Path: field.Path, Form: model.NumberInput, Value: value, Unit: field.Unit, Pos: project.Pos}
	}
	return []model.Input{
		{Path: project.Group.Path, Form: model.TextInput, Text: "B", Pos: project.Pos},
		{Path: project.Units.Path, Form: model.TextInput, Text: "si", Pos: project.Pos},
		number(project.WaterUnitWeight, project.Water()),
		number(project.LoadFactors.Permanent, loads.Permanent.Value.Value),
		number(project.LoadFactors.Variable, loads.Variable.Value.Value),
		number(project.LoadFactors.Accidental, loads.Accidental.Value.Value),
		number(project.LoadFactors.Favourable, loads.Favourable.Value.Value),
	}
}

package model

import (
	"slices"
	"strings"
)

// A Design is a project, its ground and its structures, in the order in which they are written.
type Design struct {
	Project    Project
	Soils      []*Soil
	Profiles   []*Profile
	Soundings  []*Sounding
	Structures []Structure

	Path        string            `cue:"-"` // its folder, as the user named it
	Code        Code              `cue:"-"`
	Inputs      []Input           `cue:"-"`
	Sources     map[string][]byte `cue:"-"` // the text of each CUE, JSON and YAML file, by Pos.File
	Files       []string          `cue:"-"` // the absolute path of every file read or looked for
	Diagnostics Diagnostics       `cue:"-"`
}

// Valid reports whether the design can be checked. An invalid design may hold any part of its model.
func (d *Design) Valid() bool { return !d.Diagnostics.HasErrors() }

// SourceLine returns the line of text at a place, if it is known.
func (d *Design) SourceLine(at Pos) (string, bool) {
	number := 0
	for line := range strings.Lines(string(d.Sources[at.File])) {
		if number++; number == at.Line {
			return strings.TrimSuffix(line, "\n"), true
		}
	}
	return "", false
}

// Project holds the settings of a whole design.
type Project struct {
	Origin
	Name, Code, Zone, Group, Units Text
	LoadFactors                    struct{ Permanent, Variable, Accidental, Favourable Quantity }
	WaterUnitWeight                Quantity
}

// Water returns the unit weight of water.
func (p *Project) Water() float64 { return p.WaterUnitWeight.Or(9.80665) }

// GroupA reports whether the building is in the NTC's group of essential ones.
func (p *Project) GroupA() bool { return strings.HasPrefix(p.Group.Value, "A") }

// Resolve links names to what they name, and adds a diagnostic for each contradiction between fields.
// It runs on invalid designs too, in which a refused value counts as not given.
func (d *Design) Resolve() {
	for _, soil := range d.Soils {
		soil.resolve(d)
	}
	for _, profile := range d.Profiles {
		profile.resolve(d)
	}
	for _, structure := range d.Structures {
		requireDistinct(d, "stage name", structure.Base().StageNames)
		structure.resolve(d)
		for _, analysis := range structure.Base().Analyses {
			analysis.resolve(d)
		}
	}
}

// SoilNamed returns the soil that a text names, or adds an error and returns nil.
func (d *Design) SoilNamed(name Text) *Soil {
	return lookUp(d, "soil", name, d.Soils, func(s *Soil) string { return s.Name })
}

// lookUp returns the item that a text names, or adds an error and returns nil.
func lookUp[T any](d *Design, what string, name Text, items []*T, nameOf func(*T) string) *T {
	if i := slices.IndexFunc(items, func(item *T) bool { return nameOf(item) == name.Value }); i >= 0 {
		return items[i]
	}
	if name.Given {
		known := make([]string, len(items))
		for i, item := range items {
			known[i] = nameOf(item)
		}
		d.Diagnostics.Errorf(name, "unknown %s %q; %s", what, name.Value, Suggest(name.Value, known))
	}
	return nil
}

// requireDistinct adds an error for each name that repeats an earlier one.
func requireDistinct(d *Design, what string, names []Text) {
	first := map[string]Text{}
	for _, name := range names {
		if earlier, repeated := first[name.Value]; repeated {
			d.Diagnostics.Errorf(name, "the %s %q is repeated; it first stands at %s", what, name.Value, earlier.Pos)
		} else if name.Given {
			first[name.Value] = name
		}
	}
}

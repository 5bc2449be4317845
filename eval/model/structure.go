package model

import "slices"

// A Structure is a [*Footing] or another of the kinds.
type Structure interface {
	Located
	// Base returns what every kind has.
	Base() *Common
	resolve(*Design)
}

// NewStructure returns an empty structure of a kind, or nil if the kind is unknown.
func NewStructure(kind string) Structure {
	if create := kinds[kind]; create != nil {
		return create()
	}
	return nil
}

var kinds = map[string]func() Structure{
	"footing":        func() Structure { return new(Footing) },
	"pileGroup":      func() Structure { return new(PileGroup) },
	"aggregatePiers": func() Structure { return new(AggregatePiers) },
	"excavation":     func() Structure { return new(Excavation) },
	"slope":          func() Structure { return new(Slope) },
	"bridgePier":     func() Structure { return new(BridgePier) },
	"gradeBeam":      func() Structure { return new(GradeBeam) },
	"section":        func() Structure { return new(Section) },
}

// Common holds what every kind of structure has.
type Common struct {
	Origin
	Name        string
	Kind        Text
	ProfileName Text        `cue:"profile"`
	Analyses    []*Analysis `cue:"fem"`
	Seismic     *Seismic    // nil if the structure is not shaken

	Profile     *Profile        `cue:"-"` // nil for a kind that needs none
	NamedChecks []*CheckOptions `cue:"-"`
	StageNames  []Text          `cue:"-"` // in order
}

// Base returns c.
func (c *Common) Base() *Common { return c }

// Options returns what the design says under checks.ID, which is not Given if it does not name the check.
func (c *Common) Options(id string) *CheckOptions {
	if i := slices.IndexFunc(c.NamedChecks, func(o *CheckOptions) bool { return o.ID == id }); i >= 0 {
		return c.NamedChecks[i]
	}
	absent := func(field string) Origin { return Origin{Path: c.Path + ".checks." + id + field, Pos: c.Pos} }
	return &CheckOptions{
		Origin: absent(""), ID: id, Limit: Quantity{Origin: absent(".limit"), Unit: Length},
		SafetyFactor: Quantity{Origin: absent(".safetyFactor")}, ResistanceFactor: Quantity{Origin: absent(".resistanceFactor")},
	}
}

// resolveProfile finds the profile that the structure stands on, or adds an error.
func (c *Common) resolveProfile(d *Design) {
	switch {
	case c.ProfileName.Given:
		c.Profile = lookUp(d, "profile", c.ProfileName, d.Profiles, func(p *Profile) string { return p.Name })
	case len(d.Profiles) == 1:
		c.Profile = d.Profiles[0]
	case len(d.Profiles) == 0:
		d.Diagnostics.Errorf(c, "it needs ground to stand on: add one under profiles")
	default:
		d.Diagnostics.Errorf(c, "there are %d profiles: say which it stands on, as in profile: %q", len(d.Profiles), d.Profiles[0].Name)
	}
}

// CheckOptions holds what any entry under checks can say. A check's own options embed it.
type CheckOptions struct {
	Origin
	ID               string `cue:"-"`
	Method, Compare  []Text
	Limit            Quantity
	SafetyFactor     Quantity
	ResistanceFactor Quantity
	Waive            Text
}

// StressOptions says how a load spreads with depth.
type StressOptions struct {
	Stress            Text
	Concentration, Nu Quantity
}

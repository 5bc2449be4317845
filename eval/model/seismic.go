package model

import "slices"

// SeismicName is the name of the load and the combination that a [Seismic] adds.
const SeismicName = "seismic"

// A Seismic is the masses of a structure and the earthquake that shakes them.
type Seismic struct {
	Origin
	Q, Irregularity, Period Quantity
	Importance, Orthogonal  Quantity
	Levels                  []Level
	Spectrum                Spectrum

	Zone *ZoneSpectrum `cue:"-"` // the code's spectrum, if the design gives none
}

// A Level is a mass at a height above the base.
type Level struct {
	Origin
	Height, Weight Quantity
}

// A Spectrum gives the acceleration by period: through its points if it has any, else by its constants.
type Spectrum struct {
	Origin
	C, A0, Ta, Tb, R Quantity
	Points           []SpectrumPoint
}

// A SpectrumPoint is one ordinate of a spectrum, as a share of gravity.
type SpectrumPoint struct {
	Origin
	Period, Acceleration Quantity
}

// A ZoneSpectrum is a code's spectrum for the zone of that name.
type ZoneSpectrum struct {
	Name             string
	C, A0, R         Quantity
	Ta               Quantity `cue:"Ta"`
	Tb               Quantity `cue:"Tb"`
	Clause, Standing Text
}

// SeismicChecks holds the options of the checks of any structure that can be shaken.
type SeismicChecks struct {
	SeismicForces, SitePeriod CheckOptions
}

// RockingOptions holds the options of the check rocking.
type RockingOptions struct {
	SpreadOptions
	Strips, BaseStiffness, WallHeight, WallModulus Quantity
}

// resolve may be called on a structure with no earthquake. ownMass says that the structure can do without levels.
func (s *Seismic) resolve(d *Design, loads []*Load, ownMass bool) {
	if s == nil {
		return
	}
	valid := d.Valid() // otherwise a field that seems to be missing may only have been refused
	for _, load := range loads {
		if load.Name == SeismicName {
			d.Diagnostics.Errorf(load, "the name %q is taken by the forces of seismic (%s); remove one of the two, or rename this load", SeismicName, s.Pos)
		}
	}
	raised := slices.ContainsFunc(s.Levels, func(l Level) bool { return l.Height.Value > 0 })
	switch {
	case !valid:
	case len(s.Levels) == 0 && !ownMass:
		d.Diagnostics.Errorf(s, `it needs levels, as in levels: [{height: "3 m", weight: "2000 kN"}]`)
	case len(s.Levels) > 0 && !raised:
		d.Diagnostics.Errorf(s.Levels[0].Height, "at least one level must stand above the base")
	}
	switch {
	case len(s.Spectrum.Points) > 0:
		s.resolvePoints(d)
	case s.Spectrum.Given:
		s.Spectrum.resolveConstants(d, valid)
	case valid:
		s.resolveZone(d)
	}
}

func (s *Seismic) resolveZone(d *Design) {
	zone := d.Project.Zone
	i := slices.IndexFunc(d.Code.Spectra, func(z *ZoneSpectrum) bool { return z.Name == zone.Value })
	switch {
	case i >= 0:
		s.Zone = d.Code.Spectra[i]
	case len(d.Code.Spectra) == 0:
		d.Diagnostics.Errorf(s, "it needs a spectrum, since %s has none by zone: give its points, or c, a0, Ta, Tb and r", d.Code.Name)
	case zone.Given:
		d.Diagnostics.Errorf(zone, "the spectrum of %s (%s) needs one of IIIa, IIIb, IIIc and IIId in place of %s", s.Path, s.Pos, zone.Value)
	default:
		d.Diagnostics.Errorf(s, "it needs a spectrum, or project.zone to take the code's")
	}
}

func (s *Seismic) resolvePoints(d *Design) {
	spectrum, points := &s.Spectrum, s.Spectrum.Points
	for _, constant := range []Quantity{spectrum.C, spectrum.A0, spectrum.Tb, spectrum.R} {
		if constant.Given {
			d.Diagnostics.Errorf(constant, "it has no effect beside points (%s); give one or the other", points[0].Pos)
		}
	}
	for i := 1; i < len(points); i++ {
		if before, period := points[i-1].Period, points[i].Period; before.Given && period.Given && period.Value <= before.Value {
			d.Diagnostics.Errorf(period, "%s must be more than the period before it, %s", period.Text, before.Cite())
			return
		}
	}
	first, last := points[0].Period, points[len(points)-1].Period
	if s.Period.Given && first.Given && last.Given && (s.Period.Value < first.Value || s.Period.Value > last.Value) {
		d.Diagnostics.Errorf(s.Period, "%s is outside the spectrum, which runs from %s to %s", s.Period.Text, first.Cite(), last.Cite())
	}
}

func (s *Spectrum) resolveConstants(d *Design, valid bool) {
	for _, constant := range []Quantity{s.C, s.A0, s.Ta, s.Tb, s.R} {
		if !constant.Given && valid {
			d.Diagnostics.Errorf(constant, "it is missing: a spectrum needs points, or all of c, a0, Ta, Tb and r")
		}
	}
	requireNoMore(d, s.A0, "c", s.C)
	requireNoMore(d, s.Ta, "Tb", s.Tb)
}

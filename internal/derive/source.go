package derive

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/sounding"
)

// A source is a sounding with its file read. Its data is nil if that failed.
type source struct {
	*model.Sounding
	data *sounding.Data
}

// depth returns a depth of the file as a depth below the original ground.
func (s *source) depth(inFile float64) float64 { return inFile + s.Offset.Value }

func readSources(design *model.Design, faults *model.Diagnostics) []*source {
	var profiles []string
	for _, p := range design.Profiles {
		profiles = append(profiles, p.Name)
	}
	var sources []*source
	for _, s := range design.Soundings {
		one := &source{Sounding: s}
		sources = append(sources, one)
		options, ok := optionsOf(s, faults)
		if s.Profile.Given && !slices.Contains(profiles, s.Profile.Value) {
			faults.Errorf(s.Profile, "unknown profile %q; %s", s.Profile.Value, model.Suggest(s.Profile.Value, profiles))
		} else if ok && s.Content != nil {
			one.read(options, faults)
		}
	}
	return sources
}

func optionsOf(s *model.Sounding, faults *model.Diagnostics) (sounding.Options, bool) {
	o := sounding.Options{
		Kind: sounding.Kind(s.Kind.Value), Hole: s.Hole.Value, Sheet: s.Sheet.Value, Decimal: s.Decimal.Value,
		Columns: map[sounding.Field]string{}, Units: map[sounding.Field]string{}, Voids: map[sounding.Field]float64{},
	}
	ok := true
	each := func(settings []model.ColumnSetting, set func(sounding.Field, model.ColumnSetting)) {
		for _, setting := range settings {
			f, err := sounding.ParseField(setting.Name)
			if err != nil {
				faults.Errorf(setting, "%v", err)
			}
			if ok = ok && err == nil && setting.Given; ok {
				set(f, setting)
			}
		}
	}
	each(s.Columns, func(f sounding.Field, c model.ColumnSetting) { o.Columns[f] = c.Text.Value })
	each(s.Units, func(f sounding.Field, c model.ColumnSetting) { o.Units[f] = c.Text.Value })
	each(s.Void, func(f sounding.Field, c model.ColumnSetting) { o.Voids[f] = c.Number.Value })
	return o, ok
}

func (s *source) read(options sounding.Options, faults *model.Diagnostics) {
	data, err := sounding.Read(s.Content, options)
	if fault, ok := errors.AsType[*sounding.Error](err); ok {
		faults.Errorf(s.File, "%s: %s%s", model.Pos{File: s.File.Value, Line: fault.Line}, fault.Message, asField(fault.Fix))
		return
	}
	s.data = data
	for _, warning := range data.Warnings {
		faults.Warnf(s.File, "%s: %s", s.File.Value, warning)
	}
	if lost := data.Lost(); len(lost) > 0 {
		faults.Warnf(s.File, "%s: a row is left out, since %s (%d in all; geocue inspect lists them)",
			model.Pos{File: s.File.Value, Line: lost[0].Line}, lost[0].Reason, len(lost))
	}
	if data.Kind != sounding.Consolidation && (s.Height.Given || s.Drainage.Given) {
		faults.Errorf(s, "height and drainage are for time readings, and the file holds %s data", data.Kind)
	}
}

// asField spells an option as a design sets it.
func asField(fix sounding.Fix) string {
	value := strconv.Quote(fix.Value)
	switch {
	case fix.Option == "":
		return ""
	case fix.Option == "void":
		value = fix.Value
	}
	if fix.Field != "" {
		value = fmt.Sprintf("%s: %s", fix.Field, value)
	}
	return fmt.Sprintf("; settle it in the sounding, as with %s: %s", fix.Option, value)
}

package htmlreport

import (
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
)

// isNamed reports whether the designer names the entries under a field.
func isNamed(field string) bool {
	return slices.Contains([]string{"soils", "profiles", "soundings", "structures", "loads", "neighbours", "fem", "surcharges", "plates", "anchors", "regions"}, field)
}

// isFree reports whether the field at a path holds a name, or the designer's own words.
func isFree(path string) bool {
	field, _, _ := strings.Cut(path[strings.LastIndex(path, ".")+1:], "[")
	return slices.Contains([]string{"name", "waive", "file", "method", "compare", "sample", "hole", "sheet", "model"}, field) || strings.Contains(path, ".derive.")
}

// namesIn returns the words of an outcome that no language changes: the design's own names, and those of methods.
func namesIn(outcome checks.Outcome) (names []string) {
	for _, input := range outcome.Design.Inputs {
		if isFree(input.Path) {
			names = append(names, input.Text)
		}
		fields := strings.Split(input.Path, ".")
		for i := 1; i < len(fields); i++ {
			if isNamed(fields[i-1]) {
				names = append(names, strings.Trim(fields[i], `"`))
				i++
			}
		}
	}
	for _, soil := range outcome.Design.Soils {
		names = append(names, soil.Name)
	}
	for _, r := range outcome.Results {
		names = append(names, r.Structure, r.Stage, r.Method)
	}
	return names
}

// path writes the path of a field without a prefix. In a language other than English it is put into words.
func (w *writer) path(path, prefix string) string {
	path = strings.TrimPrefix(path, prefix)
	if w.words.English() || path == "" {
		return path
	}
	fields := strings.Split(path, ".")
	parent := ""
	for i, field := range fields {
		name, index, indexed := strings.Cut(field, "[")
		switch {
		case isNamed(parent):
			parent = ""
			continue
		case parent == "checks":
			fields[i] = w.words.Text(name)
		default:
			fields[i] = w.words.Field(name)
		}
		if parent = name; indexed {
			fields[i], parent = fields[i]+"["+index, ""
		}
	}
	return strings.Join(fields, " › ")
}

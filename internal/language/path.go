package language

import (
	"slices"
	"strings"
)

// Path puts the path of a field into words. In English it stays as the design file spells it.
func (t *Translator) Path(path string) string {
	if t.catalogue == nil || path == "" {
		return path
	}
	fields := strings.Split(path, ".")
	parent := ""
	for i, field := range fields {
		name, index, indexed := strings.Cut(field, "[")
		switch {
		case parent == "checks":
			fields[i] = t.Text(name)
		case t.NamesItem(parent, field):
			name = ""
		default:
			fields[i] = t.Field(name)
		}
		if parent = name; indexed {
			fields[i], parent = fields[i]+"["+index, ""
		}
	}
	return strings.Join(fields, " › ")
}

// NamesItem reports whether a field is the design's own name for one of its parent's items, as in loads.roof.
func (t *Translator) NamesItem(parent, field string) bool {
	return (strings.HasSuffix(parent, "s") || parent == "fem") && t.names[strings.Trim(field, `"`)]
}

func isPath(text string) bool {
	root, _, dotted := strings.Cut(text, ".")
	return dotted && !strings.ContainsAny(text, " :;,") && slices.Contains([]string{"project", "soils", "profiles", "soundings", "structures"}, root)
}

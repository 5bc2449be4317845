package htmlreport

import (
	"reflect"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
)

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
	}
	names = appendLabels(names, reflect.ValueOf(outcome.Design))
	for _, r := range outcome.Results {
		names = append(names, r.Structure, r.Stage, r.Method)
	}
	return names
}

// appendLabels adds the Name of every soil, load, strut and other item that a design file gives.
func appendLabels(names []string, item reflect.Value) []string {
	switch item.Kind() {
	case reflect.Pointer, reflect.Interface:
		return appendLabels(names, item.Elem())
	case reflect.Slice:
		for i := range item.Len() {
			names = appendLabels(names, item.Index(i))
		}
	case reflect.Struct:
		for i := range item.NumField() {
			switch field := item.Type().Field(i); {
			case field.Tag.Get("cue") == "-":
			case field.Name == "Name" && field.Type.Kind() == reflect.String:
				names = append(names, item.Field(i).String())
			default:
				names = appendLabels(names, item.Field(i))
			}
		}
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
		case w.words.Named(strings.Trim(field, `"`)) && (strings.HasSuffix(parent, "s") || parent == "fem") && parent != "checks":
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

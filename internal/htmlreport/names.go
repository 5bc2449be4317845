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

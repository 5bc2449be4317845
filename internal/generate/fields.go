package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/geocue/geocue/internal/shape"
)

// fieldsPage describes each definition that a design can reach, where it is first met.
func fieldsPage() []byte {
	w := fieldWriter{page: newPage("Fields", "the schema", "Every field of a design. **Bold** fields are required. "+
		"[The language](../language.md) explains how they fit together.")}
	w.definition(2, shape.Design())
	for _, kind := range shape.Definition("Kind").Words {
		w.definition(2, shape.Definition(strings.ToUpper(kind[:1])+kind[1:]))
	}
	w.definition(2, shape.Definition("Policy"))
	return w.Bytes()
}

type fieldWriter struct {
	*page
	met, waiting []*shape.Shape
}

func (w *fieldWriter) definition(level int, s *shape.Shape) {
	w.section(level, s.Name, s.Doc)
	w.table("Field", "Takes", "Meaning")
	w.fields("", s)
	inner := w.waiting
	w.waiting = nil
	for _, next := range inner {
		w.definition(3, next)
	}
}

func (w *fieldWriter) fields(prefix string, s *shape.Shape) {
	for _, field := range s.Fields {
		ofOneKind := s.Name == "Structure" && len(field.When) > 0
		if field.Doc == "" || ofOneKind || field.Name == "waive" && s.Name != "Check" { // a field with no doc only adds a bound
			continue
		}
		name := code(prefix + field.Name)
		if field.Required {
			name = "**" + name + "**"
		}
		w.row(name, w.takes(field.Shape), conditions(field.When)+field.Doc)
		w.nested(prefix+field.Name, field.Shape)
	}
}

// nested writes the fields of a struct that has no name of its own.
func (w *fieldWriter) nested(path string, s *shape.Shape) {
	for _, option := range s.Options() {
		switch {
		case option.Form == shape.Struct && option.Name == "":
			w.fields(path+".", option)
		case option.Form == shape.Map:
			w.nested(path+".NAME", option.Elem)
		case option.Form == shape.List && option.Elem != nil:
			w.nested(path+"[]", option.Elem)
		}
	}
}

func conditions(when []shape.Condition) string {
	text := ""
	for _, condition := range when {
		word, tested := "With", code(condition.Field)
		if condition.Negate {
			word = "Without"
		}
		if condition.Word != "" {
			tested = code(fmt.Sprintf("%s: %q", condition.Field, condition.Word))
		}
		text += word + " " + tested + ". "
	}
	return text
}

func (w *fieldWriter) takes(s *shape.Shape) string {
	switch {
	case s.Words != nil:
		return codes(s.Words)
	case s.Form == shape.Choice:
		var options []string
		for _, variant := range s.Variants {
			options = append(options, w.takes(variant))
		}
		if len(options) == 2 && options[1] == "a list of "+options[0] {
			options[1] = "a list of them"
		}
		return strings.Join(options, "; or ")
	case s.Form == shape.Map:
		return "by name, " + w.takes(s.Elem)
	case s.Form == shape.List && s.Elem != nil:
		return "a list of " + w.takes(s.Elem)
	case s.Form == shape.List:
		return fmt.Sprintf("a list of %d, each %s", len(s.Leading), w.takes(s.Leading[0]))
	case s.Form == shape.Struct && s.Name != "":
		if !slices.ContainsFunc(w.met, func(other *shape.Shape) bool { return other.Name == s.Name }) {
			w.met, w.waiting = append(w.met, s), append(w.waiting, s)
		}
		return fmt.Sprintf("[%s](#%s)", s.Name, strings.ToLower(s.Name))
	case s.Form == shape.Struct:
		return "fields"
	case s.Form == shape.Quantity:
		return strings.TrimSuffix(s.Kind.Noun+", "+s.Range(), ", ")
	}
	return strings.TrimSuffix(s.Expected()+", "+s.Range(), ", ")
}

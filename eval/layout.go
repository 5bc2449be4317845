package eval

import (
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/shape"
)

// A layout pairs the fields of a Go struct, those of embedded structs included, with the schema's.
type layout struct {
	fields          []layoutField
	origin, options []int // where it holds a model.Origin and a model.CheckOptions
}

type layoutField struct {
	name  string // as the schema spells it, or a tag such as ",text"
	index []int
	shape *shape.Shape
}

type layoutKey struct {
	goType reflect.Type
	shape  *shape.Shape
}

var (
	layouts  sync.Map // layoutKey to *layout
	anyShape = new(shape.Shape)
)

func layoutOf(goType reflect.Type, declared *shape.Shape) *layout {
	key := layoutKey{goType, declared}
	if known, ok := layouts.Load(key); ok {
		return known.(*layout)
	}
	made := new(layout)
	made.add(goType, declared, []int{})
	layouts.Store(key, made)
	return made
}

func (l *layout) add(goType reflect.Type, declared *shape.Shape, prefix []int) {
	if goType == reflect.TypeFor[model.CheckOptions]() {
		l.options = prefix
	}
	for i := range goType.NumField() {
		field, index := goType.Field(i), append(slices.Clip(prefix), i)
		switch tag := field.Tag.Get("cue"); {
		case tag == "-", !field.IsExported(), field.Name == "Name" && field.Type.Kind() == reflect.String:
		case field.Type == reflect.TypeFor[model.Origin]():
			l.origin = index
		case field.Anonymous && tag == "":
			l.add(field.Type, declared, index)
		case strings.HasPrefix(tag, ","):
			l.fields = append(l.fields, layoutField{tag, index, declared})
		default:
			name, found := match(field.Name, tag, variant(declared, shape.Struct))
			l.fields = append(l.fields, layoutField{name, index, found})
		}
	}
}

// match finds the schema's field for a Go field: by its tag, or else by its name whatever the case and hyphens.
func match(goName, tag string, declared *shape.Shape) (string, *shape.Shape) {
	for _, field := range declared.Fields {
		if field.Name == tag || tag == "" && strings.EqualFold(strings.ReplaceAll(field.Name, "-", ""), goName) {
			return field.Name, field.Shape
		}
	}
	if tag != "" {
		return tag, anyShape
	}
	return strings.ToLower(goName[:1]) + goName[1:], anyShape
}

// variant returns the variant of one of the given forms, or else the shape itself.
func variant(declared *shape.Shape, forms ...shape.Form) *shape.Shape {
	for _, option := range declared.Options() {
		if slices.Contains(forms, option.Form) {
			return option
		}
	}
	return declared
}

// itemShape returns the shape of a list's or map's items.
func itemShape(declared *shape.Shape, i int) *shape.Shape {
	switch list := variant(declared, shape.List, shape.Map); {
	case i < len(list.Leading):
		return list.Leading[i]
	case list.Elem != nil:
		return list.Elem
	case list.Name == "Derive": // its fields are all alike, and are named only so that editors can offer them
		return list.Fields[0].Shape
	}
	return declared
}

// kindShapes holds the shape of a structure of each kind.
var kindShapes = sync.OnceValue(func() map[string]*shape.Shape {
	shapes := map[string]*shape.Shape{}
	for _, kind := range shape.Definition("Kind").Words {
		shapes[kind] = &shape.Shape{Form: shape.Struct}
		for _, field := range shape.Definition("Structure").Fields {
			if len(field.When) == 0 || field.When[0].Word == kind {
				shapes[kind].Fields = append(shapes[kind].Fields, field)
			}
		}
	}
	return shapes
})

package eval

import (
	"reflect"
	"slices"
	"testing"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/shape"
)

// A field that the schema accepts and the model drops would be ignored in silence.
func TestTheModelHoldsEveryFieldOfTheSchema(t *testing.T) {
	requireHeld(t, "design", reflect.TypeFor[model.Design](), shape.Design())
	for kind, declared := range kindShapes() {
		if structure := model.NewStructure(kind); structure != nil {
			requireHeld(t, kind, reflect.TypeOf(structure), declared)
		}
	}
}

var leafTypes = map[shape.Form]reflect.Type{
	shape.Text: reflect.TypeFor[model.Text](), shape.Flag: reflect.TypeFor[model.Flag](), shape.Quantity: reflect.TypeFor[model.Quantity](),
	shape.Number: reflect.TypeFor[model.Quantity](), shape.Integer: reflect.TypeFor[model.Quantity](),
}

var tagsByForm = map[shape.Form]string{
	shape.Text: ",text", shape.Flag: ",flag", shape.Quantity: ",quantity", shape.Number: ",number", shape.Integer: ",number", shape.List: ",list",
}

func requireHeld(t *testing.T, path string, goType reflect.Type, declared *shape.Shape) {
	for goType.Kind() == reflect.Pointer {
		goType = goType.Elem()
	}
	for _, option := range declared.Options() {
		switch kind := goType.Kind(); {
		case kind == reflect.Interface, option.Form == shape.Any, leafTypes[option.Form] == goType:
		case kind == reflect.Slice || kind == reflect.Array:
			requireHeld(t, path+"[]", goType.Elem(), itemShape(option, 0))
		case kind != reflect.Struct:
			t.Errorf("%s: %s cannot be decoded", path, goType)
		case option.Form == shape.Struct:
			for _, field := range option.Fields {
				requireField(t, path, goType, declared, field.Name, field.Shape)
			}
		default:
			requireField(t, path, goType, declared, tagsByForm[option.Form], option)
		}
	}
}

func requireField(t *testing.T, path string, goType reflect.Type, declared *shape.Shape, name string, want *shape.Shape) {
	fields := layoutOf(goType, declared).fields
	i := slices.IndexFunc(fields, func(f layoutField) bool { return f.name == name })
	if i < 0 {
		t.Errorf("%s: %s has no place for %q", path, goType, name)
		return
	}
	requireHeld(t, path+"."+name, goType.FieldByIndex(fields[i].index).Type, want)
}

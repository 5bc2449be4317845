package eval

import (
	"fmt"
	"reflect"
	"strings"

	"github.com/geocue/geocue/eval/internal/cuetree"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/shape"
)

// A decoder copies a validated tree into the model, by reflection:
//
//   - A Go field takes the CUE field of its name, whatever the case and hyphens, or of its `cue:"name"` tag. `cue:"-"` takes none.
//   - A slice takes a list, a single value, or the fields of a struct in order; each item's `Name string` takes its label.
//   - An array takes a list of fixed length.
//   - Fields tagged ",text", ",quantity", ",number", ",flag" or ",list" take the struct's value when it has that form.
//   - An embedded [model.Origin] is set whether the value is given or not. A pointer stays nil if it is not.
type decoder struct {
	design *model.Design
	named  []*model.CheckOptions // of the structure being decoded
}

func decodeDesign(design *model.Design, response cuetree.Response) {
	(&decoder{design: design}).decode(reflect.ValueOf(design).Elem(), response.Root, shape.Design(), model.Origin{})
	design.Inputs = inputs(nil, response.Root, "")
	if response.Code != nil {
		(&decoder{design: new(model.Design)}).decode(reflect.ValueOf(&design.Code).Elem(), response.Code, anyShape, model.Origin{})
		design.Code.Name = design.Project.Code.Value
	}
}

// decode fills target from node, which may be nil. at holds its path and its parent's position.
func (d *decoder) decode(target reflect.Value, node *cuetree.Node, declared *shape.Shape, at model.Origin) {
	if node != nil {
		at.Pos = node.Pos
	}
	if at.Given = node != nil && node.Form != cuetree.Broken; !at.Given {
		node = &cuetree.Node{}
	}
	switch leaf := target.Addr().Interface().(type) {
	case *model.Quantity:
		*leaf = model.Quantity{Origin: at, Value: node.Number, Unit: node.Unit, Text: node.Text}
		if !at.Given {
			leaf.Unit = model.Unit(variant(declared, shape.Quantity).Kind.Base)
		}
	case *model.Text:
		*leaf = model.Text{Origin: at, Value: node.Text}
	case *model.Flag:
		*leaf = model.Flag{Origin: at, Value: node.Text == "true"}
	default:
		d.composite(target, node, declared, at)
	}
}

// inputs lists every value of a tree, whether or not the model keeps it.
func inputs(list []model.Input, node *cuetree.Node, path string) []model.Input {
	input := model.Input{Path: path, Text: node.Text, Pos: node.Pos}
	switch node.Form {
	case cuetree.Broken:
		return list
	case cuetree.Number, cuetree.Quantity:
		input.Form, input.Value, input.Unit = model.NumberInput, node.Number, node.Unit
	case cuetree.Flag:
		input.Form = model.FlagInput
	case cuetree.Struct:
		input.Form, input.Text = model.EmptyInput, "{}"
		for _, child := range node.Children {
			list = inputs(list, child, cuetree.Join(path, child.Name))
		}
	case cuetree.List:
		input.Form, input.Text = model.EmptyInput, "[]"
		for i, child := range node.Children {
			list = inputs(list, child, cuetree.Index(path, i))
		}
	}
	if len(node.Children) > 0 || path == "" {
		return list
	}
	return append(list, input)
}

func (d *decoder) composite(target reflect.Value, node *cuetree.Node, declared *shape.Shape, at model.Origin) {
	switch target.Kind() {
	case reflect.Struct:
		d.fields(target, node, declared, at)
	case reflect.Slice:
		if at.Given {
			d.slice(target, node, declared, at)
		}
	case reflect.Array:
		for i, item := range node.Children {
			d.decode(target.Index(i), item, itemShape(declared, i), model.Origin{Path: cuetree.Index(at.Path, i)})
		}
	case reflect.Pointer:
		if at.Given {
			target.Set(reflect.New(target.Type().Elem()))
			d.decode(target.Elem(), node, declared, at)
		}
	default:
		panic(fmt.Sprintf("the model's type for %s, %s, cannot be decoded", at.Path, target.Type()))
	}
}

func (d *decoder) slice(target reflect.Value, node *cuetree.Node, declared *shape.Shape, at model.Origin) {
	items := node.Children
	if node.Form != cuetree.List && node.Form != cuetree.Struct {
		items = []*cuetree.Node{node}
	}
	for i, item := range items {
		here := model.Origin{Path: at.Path, Pos: item.Pos, Given: true}
		switch node.Form {
		case cuetree.List:
			here.Path = cuetree.Index(at.Path, i)
		case cuetree.Struct:
			here.Path = cuetree.Join(at.Path, item.Name)
		}
		element := reflect.New(target.Type().Elem()).Elem()
		switch element.Kind() {
		case reflect.Interface:
			structure := d.structure(item, here)
			if structure == nil {
				continue
			}
			element.Set(reflect.ValueOf(structure))
		case reflect.Pointer: // never nil in a slice, even for a refused item
			element.Set(reflect.New(element.Type().Elem()))
			d.decode(element.Elem(), item, itemShape(declared, i), here)
		default:
			d.decode(element, item, itemShape(declared, i), here)
		}
		if holder := reflect.Indirect(element); holder.Kind() == reflect.Struct {
			if name := holder.FieldByName("Name"); name.Kind() == reflect.String {
				name.SetString(item.Name)
			}
		}
		target.Set(reflect.Append(target, element))
	}
}

func (d *decoder) structure(node *cuetree.Node, at model.Origin) model.Structure {
	kind := node.Field("kind")
	if kind == nil || kind.Form == cuetree.Broken {
		return nil
	}
	structure := model.NewStructure(kind.Text)
	if structure == nil {
		d.design.Diagnostics.Errorf(at, "this release cannot check the kind %q", kind.Text)
		return nil
	}
	d.named = nil
	d.decode(reflect.ValueOf(structure).Elem(), node, kindShapes()[kind.Text], at)
	base := structure.Base()
	base.Name, base.NamedChecks = node.Name, d.named
	if stages := node.Field("stages"); stages != nil {
		for i, stage := range stages.Children {
			if name := stage.Field("name"); name != nil && name.Form == cuetree.Text {
				path := cuetree.Index(at.Path+".stages", i) + ".name"
				base.StageNames = append(base.StageNames, model.Text{Origin: model.Origin{Path: path, Pos: name.Pos, Given: true}, Value: name.Text})
			}
		}
	}
	return structure
}

var variantTags = map[cuetree.Form]string{
	cuetree.Text: ",text", cuetree.Quantity: ",quantity", cuetree.Number: ",number", cuetree.Flag: ",flag", cuetree.List: ",list",
}

func (d *decoder) fields(target reflect.Value, node *cuetree.Node, declared *shape.Shape, at model.Origin) {
	layout := layoutOf(target.Type(), declared)
	if layout.origin != nil {
		*target.FieldByIndex(layout.origin).Addr().Interface().(*model.Origin) = at
	}
	for _, field := range layout.fields {
		child, here := node.Field(field.name), at
		if field.name == variantTags[node.Form] {
			child = node
		} else if !strings.HasPrefix(field.name, ",") {
			here.Path = cuetree.Join(at.Path, field.name)
		}
		d.decode(target.FieldByIndex(field.index), child, field.shape, here)
	}
	if layout.options != nil && at.Given {
		options := target.FieldByIndex(layout.options).Addr().Interface().(*model.CheckOptions)
		options.ID = node.Name
		d.named = append(d.named, options)
	}
}

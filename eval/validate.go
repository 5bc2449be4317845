package eval

import (
	"math"
	"regexp"
	"slices"
	"strconv"

	"github.com/geocue/geocue/eval/internal/cuetree"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/shape"
)

// A validator says in an engineer's words what the schema refuses, and reads each quantity.
// It marks what it refuses as broken.
type validator struct {
	faults    *model.Diagnostics
	refuseTon bool
}

func (v validator) refuse(node *cuetree.Node, path, format string, args ...any) {
	v.faults.Errorf(model.Origin{Path: path, Pos: node.Pos}, format, args...)
	node.Form, node.Children = cuetree.Broken, nil
}

func (v validator) validate(node *cuetree.Node, declared *shape.Shape, path string) {
	if node.Form == cuetree.Broken {
		return
	}
	want := variantFor(node, declared)
	if want == nil {
		v.refuseForm(node, declared, path)
		return
	}
	switch want.Form {
	case shape.Struct:
		v.fields(node, want, path)
	case shape.Map:
		for _, child := range node.Children {
			v.validate(child, want.Elem, cuetree.Join(path, child.Name))
		}
	case shape.List:
		v.items(node, want, path)
	case shape.Text:
		v.text(node, want, path)
	case shape.Number, shape.Integer:
		v.number(node, want, path)
	case shape.Quantity:
		v.quantity(node, want, path)
	}
}

var formsOf = map[cuetree.Form][]shape.Form{
	cuetree.Struct: {shape.Struct, shape.Map},
	cuetree.List:   {shape.List},
	cuetree.Text:   {shape.Text, shape.Quantity},
	cuetree.Number: {shape.Number, shape.Integer},
	cuetree.Flag:   {shape.Flag},
}

var startsWithNumber = regexp.MustCompile(`^\s*[-+.0-9]`)

// variantFor picks the variant that the user meant, or nil if none has the node's form.
func variantFor(node *cuetree.Node, declared *shape.Shape) *shape.Shape {
	var found *shape.Shape
	for _, variant := range declared.Options() {
		if variant.Form != shape.Any && !slices.Contains(formsOf[node.Form], variant.Form) {
			continue
		}
		if slices.Contains(variant.Words, node.Text) {
			return variant
		}
		if found == nil || (variant.Form == shape.Quantity) == startsWithNumber.MatchString(node.Text) {
			found = variant
		}
	}
	return found
}

func (v validator) refuseForm(node *cuetree.Node, want *shape.Shape, path string) {
	found := node.Text
	switch node.Form {
	case cuetree.Text:
		found = strconv.Quote(found)
	case cuetree.Struct:
		found = "fields in { }"
	case cuetree.List:
		found = "a list"
	}
	v.refuse(node, path, "expected %s, but found %s", want.Expected(), found)
}

func (v validator) text(node *cuetree.Node, want *shape.Shape, path string) {
	if want.Words != nil && !slices.Contains(want.Words, node.Text) {
		v.refuse(node, path, "unknown value %q; %s", node.Text, model.Suggest(node.Text, want.Words))
		return
	}
	for _, pattern := range want.Patterns {
		if matched, _ := regexp.MatchString(pattern, node.Text); matched {
			continue
		}
		if pattern == `\S` {
			v.refuse(node, path, "it cannot be blank")
		} else {
			v.refuse(node, path, "%q must match %s", node.Text, pattern)
		}
	}
}

func (v validator) number(node *cuetree.Node, want *shape.Shape, path string) {
	_, notWhole := strconv.Atoi(node.Text)
	switch {
	case want.Words != nil && !slices.Contains(want.Words, node.Text), want.Form == shape.Integer && notWhole != nil:
		v.refuseForm(node, want, path)
	case math.IsInf(node.Number, 0):
		v.refuse(node, path, "the number is too large")
	case !want.InRange(node.Number):
		v.refuse(node, path, "%s is outside the possible range, which is %s", node.Text, want.Range())
	}
}

func (v validator) items(node *cuetree.Node, want *shape.Shape, path string) {
	switch count := len(node.Children); {
	case want.Elem == nil && count != len(want.Leading):
		v.refuse(node, path, "expected a list of %d, but it holds %d", len(want.Leading), count)
	case count < len(want.Leading):
		v.refuse(node, path, "expected a list of at least %d, but it holds %d", len(want.Leading), count)
	}
	for i, item := range node.Children {
		if i < len(want.Leading) {
			v.validate(item, want.Leading[i], cuetree.Index(path, i))
		} else {
			v.validate(item, want.Elem, cuetree.Index(path, i))
		}
	}
}

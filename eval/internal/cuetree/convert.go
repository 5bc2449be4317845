package cuetree

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"cuelang.org/go/cue"
	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/token"

	"github.com/geocue/geocue/eval/model"
)

func needsQuotes(r rune) bool {
	return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' && r != '-'
}

// Join returns the path of a field, as in soils.clay.cu.
func Join(parent, name string) string {
	if name == "" || strings.ContainsFunc(name, needsQuotes) {
		name = strconv.Quote(name)
	}
	if parent == "" {
		return name
	}
	return parent + "." + name
}

// Index returns the path of a list's item, as in layers[2].
func Index(parent string, i int) string { return parent + "[" + strconv.Itoa(i) + "]" }

func position(pos token.Pos) model.Pos {
	if !pos.IsValid() {
		return model.Pos{}
	}
	return model.Pos{File: pos.Filename(), Line: pos.Line(), Column: pos.Column()}
}

// places holds where each path that the files spell out is first declared.
// CUE's own position for a struct may be that of any template that adds to it.
type places map[string]model.Pos

func indexPlaces(files []*ast.File) places {
	index := places{}
	for _, file := range files {
		index.add("", &ast.StructLit{Elts: file.Decls})
	}
	return index
}

func (p places) add(path string, expr ast.Expr) {
	switch x := expr.(type) {
	case *ast.BinaryExpr:
		if x.Op == token.AND {
			p.add(path, x.X)
			p.add(path, x.Y)
		}
	case *ast.ListLit:
		for i, item := range x.Elts {
			if _, generated := item.(*ast.Comprehension); generated {
				return
			}
			p.declare(Index(path, i), item.Pos(), item)
		}
	case *ast.StructLit:
		for _, decl := range x.Elts {
			if field, ok := decl.(*ast.Field); ok {
				if name, _, err := ast.LabelName(field.Label); err == nil {
					p.declare(Join(path, name), field.Pos(), field.Value)
				}
			}
		}
	}
}

func (p places) declare(path string, at token.Pos, value ast.Expr) {
	if _, known := p[path]; !known {
		p[path] = position(at)
	}
	p.add(path, value)
}

type converter struct {
	places places
	faults *model.Diagnostics
}

func (c converter) convert(value cue.Value, path string, parent model.Pos) *Node {
	value, _ = value.Default()
	node := scalar(value)
	node.Pos = position(value.Pos())
	node.LabelPos = cmp.Or(c.places[path], node.Pos, parent)
	if field, ok := value.Source().(*ast.Field); ok && field.Value.Pos().IsValid() {
		node.Pos = position(field.Value.Pos())
	}
	node.Pos = cmp.Or(node.Pos, node.LabelPos)
	if node.Form == Broken {
		c.container(value, node, path)
	}
	return node
}

// scalar converts a single value. Anything else stays Broken.
func scalar(value cue.Value) *Node {
	node := new(Node)
	switch kind := value.Kind(); kind {
	case cue.StringKind:
		node.Form = Text
		node.Text, _ = value.String()
	case cue.IntKind, cue.FloatKind:
		node.Form, node.Text = Number, fmt.Sprint(value)
		node.Number, _ = value.Float64()
	case cue.BoolKind:
		node.Form, node.Text = Flag, fmt.Sprint(value)
	case cue.NullKind, cue.BytesKind:
		node.Form, node.Text = Other, fmt.Sprint(value)
	}
	return node
}

// container fills in a struct or a list, whose other children are still there when one holds an error.
func (c converter) container(value cue.Value, node *Node, path string) {
	if items, err := value.List(); err == nil {
		node.Form, node.Pos = List, node.LabelPos
		for items.Next() {
			node.Children = append(node.Children, c.convert(items.Value(), Index(path, len(node.Children)), node.Pos))
		}
	} else if fields, err := value.Fields(cue.Concrete(true)); err == nil {
		node.Form, node.Pos = Struct, node.LabelPos
		for fields.Next() {
			name := fields.Selector().Unquoted()
			child := c.convert(fields.Value(), Join(path, name), node.Pos)
			child.Name = name
			node.Children = append(node.Children, child)
		}
	} else if value.Validate() == nil {
		c.unfinished(value, model.Origin{Path: path, Pos: node.Pos})
	}
}

// unfinished reports a value that holds no conflict and yet is not known.
func (c converter) unfinished(value cue.Value, at model.Origin) {
	if err := value.Err(); err != nil {
		c.faults.Errorf(at, "its value cannot be worked out: %s", message(err))
	} else {
		c.faults.Errorf(at, "it has no definite value; it is only %v", value)
	}
}

package starter

import (
	"fmt"
	"slices"
	"strings"

	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/literal"
	"cuelang.org/go/cue/token"

	"github.com/geocue/geocue/internal/shape"
)

// An outline is the fields that a design's files spell out.
type outline struct {
	name   string
	text   string // its value, if that is a plain text
	fields []*outline
}

func (o *outline) field(name string) *outline {
	if i := slices.IndexFunc(o.fields, func(f *outline) bool { return f.name == name }); i >= 0 {
		return o.fields[i]
	}
	o.fields = append(o.fields, &outline{name: name})
	return o.fields[len(o.fields)-1]
}

func (o *outline) add(expr ast.Expr) {
	switch x := expr.(type) {
	case *ast.BasicLit:
		o.text, _ = literal.Unquote(x.Value)
	case *ast.BinaryExpr:
		if x.Op == token.AND {
			o.add(x.X)
			o.add(x.Y)
		}
	case *ast.StructLit:
		for _, decl := range x.Elts {
			if field, ok := decl.(*ast.Field); ok {
				if name, plain, err := ast.LabelName(field.Label); err == nil && !(plain && strings.ContainsAny(name[:1], "_#")) {
					o.field(name).add(field.Value)
				}
			}
		}
	}
}

// hints declares the definition of each soil, structure, load and other entry that the files name.
// CUE's language server does not match names against a pattern such as [string]: #Soil, so without these it completes nothing in them.
func hints(files []*ast.File) string {
	var design outline
	for _, file := range files {
		design.add(&ast.StructLit{Elts: file.Decls})
	}
	var lines strings.Builder
	design.hint(&lines, "", shape.Design())
	return lines.String()
}

func (o *outline) hint(lines *strings.Builder, path string, declared *shape.Shape) {
	for _, option := range declared.Options() {
		for _, field := range o.fields {
			below := option.Field(field.name)
			here := path + literal.Label.Quote(field.name) + ": "
			if option.Form == shape.Map {
				if below = field.narrow(option.Elem); below.Name != "" {
					fmt.Fprintf(lines, "%sschema.#%s\n", here, below.Name)
				}
			}
			if below != nil {
				field.hint(lines, here, below)
			}
		}
	}
}

// narrow gives a structure the definition of its own kind, so that the fields of other kinds are not offered.
func (o *outline) narrow(declared *shape.Shape) *shape.Shape {
	if declared.Name != "Structure" {
		return declared
	}
	if kind := o.field("kind").text; slices.Contains(Kinds(), kind) {
		return shape.Definition(strings.ToUpper(kind[:1]) + kind[1:])
	}
	return declared
}

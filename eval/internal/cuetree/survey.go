package cuetree

import (
	"fmt"
	"strings"

	"cuelang.org/go/cue"
	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/literal"
	"cuelang.org/go/cue/token"

	"github.com/geocue/geocue/eval/model"
)

// A Survey says how a design's source bears on the paths of a [Variation].
type Survey struct {
	Yield    []model.Pos // the declarations that give their values
	Isolated bool        // nothing in the source reads or limits them, so setting them in the tree is the same as evaluating
	Fault    string      // why a helper cannot be varied
}

func survey(request Request) Survey {
	found := Survey{Isolated: true}
	design, _ := compile(request, asWritten, new(model.Diagnostics))
	labels := map[string]bool{}
	for _, path := range request.Variation.Paths {
		value := design.LookupPath(selectors(design, path))
		if !path.InTree() {
			found.Isolated = false
			if settled, _ := value.Default(); settled.Kind()&(cue.NumberKind|cue.StringKind) == 0 {
				found.Fault = fmt.Sprintf("the design has no helper %s that holds a number or a quantity", path)
			}
		}
		for _, step := range path {
			labels[step.Name] = true
		}
		found.Yield = append(found.Yield, declarations(value)...)
	}
	for _, imported := range append(request.Imports, Package{Files: request.Files}) {
		for _, file := range parsePackage(imported.Files, new(model.Diagnostics)) {
			if mayRead(file, labels) || yield(file, found.Yield) {
				found.Isolated = false
			}
		}
	}
	return found
}

// declarations returns the places of the user's fields and list items that are unified into a value.
func declarations(value cue.Value) []model.Pos {
	if !value.Exists() {
		return nil
	}
	parts := []cue.Value{value}
	if op, operands := value.Expr(); op == cue.AndOp {
		parts = append(parts, operands...)
	}
	var places []model.Pos
	for _, part := range parts {
		source := part.Source()
		if field, ok := source.(*ast.Field); ok {
			source = field.Value
		}
		if source != nil && source.Pos().IsValid() {
			places = append(places, position(source.Pos()))
		}
	}
	return places
}

// mayRead reports whether a file could read a field with one of the labels, or take a struct or list with one whole.
// A value can be reached only by such a reference, by an alias or a computed label, or by choosing among disjuncts.
func mayRead(file *ast.File, labels map[string]bool) (reads bool) {
	inner := map[ast.Node]bool{} // labels, and the parts of a reference before its last
	ast.Walk(file, func(node ast.Node) bool {
		switch x := node.(type) {
		case *ast.Package, *ast.ImportDecl:
			return false
		case *ast.Field:
			inner[x.Label] = true
			reads = reads || x.Alias != nil
		case *ast.Alias:
			reads = true
		case *ast.BinaryExpr:
			reads = reads || x.Op == token.OR
		case *ast.Ident:
			reads = reads || x.Name == "self" || !inner[x] && labels[x.Name]
		case *ast.SelectorExpr:
			name, _, _ := ast.LabelName(x.Sel)
			inner[x.Sel], inner[x.X] = true, inner[x] || !strings.HasPrefix(name, "#")
			reads = reads || !inner[x] && labels[name]
		case *ast.IndexExpr:
			key, plain := x.Index.(*ast.BasicLit)
			if reads = reads || !plain; plain {
				name, err := literal.Unquote(key.Value)
				inner[x.X] = inner[x] || err == nil
				reads = reads || err == nil && !inner[x] && labels[name]
			}
		}
		return !reads
	}, nil)
	return reads
}

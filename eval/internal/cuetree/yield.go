package cuetree

import (
	"slices"
	"strings"

	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/token"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/shape"
)

// yield makes a default of the value of each field and list item at one of the places.
// It keeps the limits that they put on the value, and reports whether there are any.
func yield(file *ast.File, places []model.Pos) (limited bool) {
	y, replaced := yielder{places: places}, map[ast.Node]ast.Node{}
	ast.Walk(file, nil, func(node ast.Node) {
		switch x := node.(type) {
		case *ast.Field:
			if loosened := y.loosen(x.Value, false); loosened != x.Value {
				replaced[x.Value], x.Value = loosened, loosened
			}
		case *ast.ListLit:
			for i, item := range x.Elts {
				x.Elts[i] = y.loosen(item, false)
			}
		}
	})
	// The parser ties each reference to the value that it names.
	ast.Walk(file, nil, func(node ast.Node) {
		if reference, ok := node.(*ast.Ident); ok && replaced[reference.Node] != nil {
			reference.Node = replaced[reference.Node]
		}
	})
	return y.limited
}

type yielder struct {
	places  []model.Pos
	limited bool
}

func (y *yielder) loosen(expr ast.Expr, chosen bool) ast.Expr {
	chosen = chosen || slices.Contains(y.places, position(expr.Pos()))
	switch x, binary := expr.(*ast.BinaryExpr); {
	case binary && x.Op == token.AND:
		x.X, x.Y = y.loosen(x.X, chosen), y.loosen(x.Y, chosen)
	case !chosen, isContainer(expr):
	case isLimit(expr):
		y.limited = true
	default:
		preferred := &ast.UnaryExpr{OpPos: expr.Pos(), Op: token.MUL, X: &ast.ParenExpr{X: expr}}
		return &ast.BinaryExpr{X: preferred, Op: token.OR, Y: ast.NewIdent("_")}
	}
	return expr
}

func isContainer(expr ast.Expr) bool {
	switch expr.(type) {
	case *ast.ListLit, *ast.Comprehension, *ast.Ellipsis, *ast.Alias:
		return true
	}
	return false
}

// isLimit tells a type, a bound or a choice, which a varied value must meet, from a value, which it replaces.
func isLimit(expr ast.Expr) bool {
	switch x := expr.(type) {
	case *ast.Ident:
		return slices.Contains([]string{"_", "string", "number", "int", "float"}, x.Name) || strings.HasPrefix(x.Name, "#") && shape.Definition(x.Name[1:]) != nil
	case *ast.UnaryExpr:
		return x.Op != token.SUB && x.Op != token.ADD
	case *ast.BinaryExpr:
		return x.Op == token.OR
	case *ast.StructLit: // {_, #m: <=3}
		return slices.ContainsFunc(x.Elts, func(decl ast.Decl) bool { _, field := decl.(*ast.Field); return field })
	}
	return false
}

package cuetree

import (
	"slices"
	"strings"

	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/token"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/shape"
)

func labelOf(field *ast.Field) string {
	name, _, _ := ast.LabelName(field.Label)
	return name
}

// A labelChecker refuses the names and units in a policy that no design could hold: a misspelt rule would bind nothing.
type labelChecker struct {
	faults     *model.Diagnostics
	constrains bool
	conditions int // around the field being checked
}

// checkLabels reports whether a policy file says anything beside its rules.
func checkLabels(file *ast.File, faults *model.Diagnostics) bool {
	checker := labelChecker{faults: faults}
	checker.check(&ast.StructLit{Elts: file.Decls}, shape.DesignScope(), "")
	return checker.constrains
}

func (l *labelChecker) check(node ast.Node, scope shape.Scope, path string) {
	switch x := node.(type) {
	case *ast.StructLit:
		for _, decl := range x.Elts {
			l.check(decl, scope, path)
		}
	case *ast.Field:
		l.field(x, scope, path)
	case *ast.Comprehension:
		l.conditions++
		l.check(x.Value, scope, path)
		l.conditions--
	case *ast.EmbedDecl:
		l.constrains = true
		l.check(x.Expr, scope, path)
	case *ast.Alias:
		l.check(x.Expr, scope, path)
	case *ast.ParenExpr:
		l.check(x.X, scope, path)
	case *ast.UnaryExpr:
		if x.Op != token.MAT && x.Op != token.NMAT {
			l.check(x.X, scope, path)
		}
	case *ast.BinaryExpr:
		if x.Op == token.AND || x.Op == token.OR {
			l.check(x.X, scope, path)
			l.check(x.Y, scope, path)
		}
	case *ast.ListLit:
		for _, item := range x.Elts {
			l.check(item, scope.Enter("", ""), path+"[_]")
		}
	case *ast.Ellipsis:
		l.check(x.Type, scope, path)
	case *ast.BasicLit:
		l.literal(x, scope, model.Origin{Path: path, Pos: position(x.Pos())})
	}
}

func (l *labelChecker) field(field *ast.Field, scope shape.Scope, path string) {
	name := labelOf(field)
	_, plain := field.Label.(*ast.Ident)
	if path == "" && name == RulesField && l.conditions > 0 {
		l.faults.Errorf(model.Origin{Pos: position(field.Pos())}, "the rules under %s hold for every design; put a condition on plain constraints only", RulesField)
	}
	if plain && (strings.HasPrefix(name, "_") || strings.HasPrefix(name, "#")) || path == "" && name == RulesField {
		return
	}
	l.constrains = true
	inner, at := scope.Enter(name, ""), model.Origin{Path: path, Pos: position(field.Pos())}
	switch {
	case len(inner) > 0 && name == "":
		l.check(field.Value, inner, path+"[_]")
	case len(inner) > 0:
		l.check(field.Value, inner, Join(path, name))
	case path == "" && shape.Definition("Policy").Field(name) != nil:
		l.faults.Errorf(at, "the rule %q belongs under %s, as in %[2]s: %[1]s: ...", name, RulesField)
	case path == "":
		l.faults.Errorf(at, "unknown field %q; %s", name, model.Suggest(name, append(scope.Names(), RulesField)))
	default:
		l.faults.Errorf(at, "unknown field %q; %s", name, model.Suggest(name, scope.Names()))
	}
}

func (l *labelChecker) literal(literal *ast.BasicLit, scope shape.Scope, at model.Origin) {
	text, _, err := ast.LabelName(literal)
	if err != nil || !strings.HasPrefix(literal.Value, `"`) {
		return
	}
	quantity, isQuantity := quantityOf(literal)
	for _, declared := range scope {
		for _, option := range declared.Options() {
			switch {
			case option.Form == shape.Quantity && isQuantity && option.Kind.Dimension() == quantity.Dimension,
				option.Form == shape.Text && (option.Words == nil || slices.Contains(option.Words, text)):
				return
			}
		}
	}
	if words := scope.Words(); words != nil {
		l.faults.Errorf(at, "unknown value %q; %s", text, model.Suggest(text, words))
	} else if len(scope) > 0 {
		l.faults.Errorf(at, "expected %s, but found %q", scope[0].Expected(), text)
	}
}

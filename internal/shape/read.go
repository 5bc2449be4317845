package shape

import (
	"io/fs"
	"slices"
	"strconv"
	"strings"
	"sync"

	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/parser"
	"cuelang.org/go/cue/token"

	"github.com/geocue/geocue/internal/units"
	"github.com/geocue/geocue/schema"
)

// Parse returns a fresh syntax tree of each schema file. It panics if the embedded schema is malformed.
func Parse(options ...parser.Option) []*ast.File {
	names, _ := fs.Glob(schema.Files, "*.cue")
	files := make([]*ast.File, len(names))
	for i, name := range names {
		source, _ := schema.Files.ReadFile(name)
		file, err := parser.ParseFile(name, source, options...)
		if err != nil {
			panic(err)
		}
		files[i] = file
	}
	return files
}

// Design returns the shape of a whole design.
func Design() *Shape { return Definition("Design") }

// Definition returns the shape of the schema's #name, or nil.
func Definition(name string) *Shape { return definitions()["#"+name] }

var definitions = sync.OnceValue(func() map[string]*Shape {
	r := reader{declared: map[string]*ast.Field{}, shapes: map[string]*Shape{}}
	for _, file := range Parse(parser.ParseComments) {
		for _, decl := range file.Decls {
			if field, ok := decl.(*ast.Field); ok {
				if name, _, _ := ast.LabelName(field.Label); strings.HasPrefix(name, "#") {
					r.declared[name] = field
				}
			}
		}
	}
	for name := range r.declared {
		r.definition(name)
	}
	return r.shapes
})

type reader struct {
	declared map[string]*ast.Field
	shapes   map[string]*Shape
}

func (r reader) definition(name string) *Shape {
	if known, ok := r.shapes[name]; ok {
		return known
	}
	found := Shape{}
	r.shapes[name] = &found
	if kind, ok := units.KindNamed(name[1:]); ok {
		found = Shape{Form: Quantity, Kind: kind}
	} else if field := r.declared[name]; field != nil {
		found = *r.read(field.Value)
		found.Name, found.File, found.Doc = name[1:], field.Pos().Filename(), Doc(field)
	}
	return &found
}

// Doc returns the comment above a declaration, on one line.
func Doc(node ast.Node) string {
	for _, group := range ast.Comments(node) {
		if group.Doc {
			return strings.Join(strings.Fields(group.Text()), " ")
		}
	}
	return ""
}

var basicForms = map[string]Form{"string": Text, "bool": Flag, "number": Number, "float": Number, "int": Integer}

func (r reader) read(expr ast.Expr) *Shape {
	switch x := expr.(type) {
	case *ast.Ident:
		if strings.HasPrefix(x.Name, "#") {
			return r.definition(x.Name)
		}
		return &Shape{Form: basicForms[x.Name]}
	case *ast.BasicLit:
		return literal(x)
	case *ast.ParenExpr:
		return r.read(x.X)
	case *ast.UnaryExpr:
		return r.unary(x)
	case *ast.BinaryExpr:
		if x.Op == token.OR {
			return either(r.read(x.X), r.read(x.Y))
		}
		if x.Op == token.AND {
			return both(r.read(x.X), r.read(x.Y))
		}
	case *ast.StructLit:
		return r.structure(x.Elts)
	case *ast.ListLit:
		return r.list(x)
	}
	return &Shape{}
}

func literal(x *ast.BasicLit) *Shape {
	if word, ok := text(x); ok {
		return &Shape{Form: Text, Words: []string{word}}
	}
	if _, ok := number(x); ok {
		return &Shape{Form: Integer, Words: []string{x.Value}}
	}
	if x.Kind == token.TRUE || x.Kind == token.FALSE {
		return &Shape{Form: Flag}
	}
	return &Shape{}
}

func (r reader) unary(x *ast.UnaryExpr) *Shape {
	switch x.Op {
	case token.MUL:
		return r.read(x.X)
	case token.MAT:
		if pattern, ok := text(x.X); ok {
			return &Shape{Form: Text, Patterns: []string{pattern}}
		}
	case token.LSS, token.LEQ, token.GTR, token.GEQ:
		if limit, ok := number(x.X); ok {
			return &Shape{Bounds: []Bound{{Op: x.Op.String(), Limit: limit}}}
		}
		operand := x.X
		if accessor, ok := operand.(*ast.SelectorExpr); ok {
			operand = accessor.X
		}
		if sibling, ok := operand.(*ast.Ident); ok {
			return &Shape{Bounds: []Bound{{Op: x.Op.String(), Sibling: sibling.Name}}}
		}
	}
	return &Shape{}
}

func (r reader) list(x *ast.ListLit) *Shape {
	list := &Shape{Form: List}
	for _, item := range x.Elts {
		if rest, ok := item.(*ast.Ellipsis); ok {
			list.Elem = r.read(rest.Type)
		} else {
			list.Leading = append(list.Leading, r.read(item))
		}
	}
	return list
}

func (r reader) structure(decls []ast.Decl) *Shape {
	whole := &Shape{Form: Struct}
	for _, decl := range decls {
		switch x := decl.(type) {
		case *ast.EmbedDecl:
			embedded := r.read(x.Expr)
			if embedded.Form == Any {
				whole.Form = Any // {_, #m: >0} bounds a quantity
			}
			whole.Fields = append(whole.Fields, embedded.Fields...)
		case *ast.Comprehension:
			whole.Fields = append(whole.Fields, r.conditional(x)...)
		case *ast.Field:
			if _, pattern := x.Label.(*ast.ListLit); pattern {
				return &Shape{Form: Map, Elem: r.read(x.Value)}
			}
			name, _, _ := ast.LabelName(x.Label)
			if strings.HasPrefix(name, "#") {
				whole.Bounds = append(whole.Bounds, r.read(x.Value).Bounds...)
			} else if !strings.HasPrefix(name, "_") {
				whole.Fields = append(whole.Fields, Field{
					Name: name, Doc: Doc(x), Required: x.Constraint == token.NOT, Default: defaultWord(x.Value), Shape: r.read(x.Value),
				})
			}
		}
	}
	return whole
}

func (r reader) conditional(x *ast.Comprehension) []Field {
	var when []Condition
	for _, clause := range x.Clauses {
		condition, ok := condition(clause)
		if !ok {
			return nil
		}
		when = append(when, condition)
	}
	fields := slices.Clone(r.read(x.Value).Fields)
	for i := range fields {
		fields[i].When = slices.Concat(when, fields[i].When)
	}
	return fields
}

func condition(clause ast.Clause) (Condition, bool) {
	guard, ok := clause.(*ast.IfClause)
	if !ok {
		return Condition{}, false
	}
	test, ok := guard.Condition.(*ast.BinaryExpr)
	if !ok || (test.Op != token.EQL && test.Op != token.NEQ) {
		return Condition{}, false
	}
	field, ok := test.X.(*ast.Ident)
	if !ok {
		return Condition{}, false
	}
	if _, absence := test.Y.(*ast.BottomLit); absence {
		return Condition{Field: field.Name, Negate: test.Op == token.EQL}, true
	}
	word, ok := text(test.Y)
	return Condition{Field: field.Name, Word: word, Negate: test.Op == token.NEQ}, ok
}

func defaultWord(expr ast.Expr) string {
	switch x := expr.(type) {
	case *ast.BinaryExpr:
		return defaultWord(x.X)
	case *ast.UnaryExpr:
		if word, ok := text(x.X); ok && x.Op == token.MUL {
			return word
		}
	}
	return ""
}

func text(expr ast.Expr) (string, bool) {
	if x, ok := expr.(*ast.BasicLit); ok && x.Kind == token.STRING {
		word, err := strconv.Unquote(x.Value)
		return word, err == nil
	}
	return "", false
}

func number(expr ast.Expr) (float64, bool) {
	if x, ok := expr.(*ast.UnaryExpr); ok && x.Op == token.SUB {
		value, ok := number(x.X)
		return -value, ok
	}
	if x, ok := expr.(*ast.BasicLit); ok && (x.Kind == token.INT || x.Kind == token.FLOAT) {
		value, err := strconv.ParseFloat(x.Value, 64)
		return value, err == nil
	}
	return 0, false
}

// both returns the shape of a & b.
func both(a, b *Shape) *Shape {
	if a.Form == Any {
		a, b = b, a
	}
	joined := *a
	joined.Bounds = slices.Concat(a.Bounds, b.Bounds)
	joined.Patterns = slices.Concat(a.Patterns, b.Patterns)
	if len(b.Fields) > 0 {
		joined.Name, joined.Fields = "", slices.Concat(a.Fields, b.Fields)
	}
	return &joined
}

// either returns the shape of a | b, with the literals of one form gathered into one variant.
func either(a, b *Shape) *Shape {
	var variants []*Shape
	for _, next := range slices.Concat(a.Options(), b.Options()) {
		i := slices.IndexFunc(variants, func(v *Shape) bool { return v.Form == next.Form && v.Words != nil && next.Words != nil })
		if i < 0 {
			variants = append(variants, next)
		} else {
			variants[i] = &Shape{Form: next.Form, Words: slices.Concat(variants[i].Words, next.Words)}
		}
	}
	if len(variants) == 1 {
		return variants[0]
	}
	return &Shape{Form: Choice, Variants: variants}
}

// Options returns the variants of a choice, or else the shape itself.
func (s *Shape) Options() []*Shape {
	if s.Form == Choice {
		return s.Variants
	}
	return []*Shape{s}
}

package cuetree

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/ast/astutil"
	"cuelang.org/go/cue/parser"
	"cuelang.org/go/cue/token"
	"cuelang.org/go/encoding/json"
	"cuelang.org/go/encoding/yaml"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/shape"
	"github.com/geocue/geocue/internal/units"
	"github.com/geocue/geocue/schema"
)

// parsePackage parses files into one package. A file with no package clause joins it:
// to leave one out, as stock CUE does, could drop a load.
func parsePackage(sources []File, faults *model.Diagnostics) []*ast.File {
	var files []*ast.File
	var first *ast.File
	for _, source := range sources {
		file, err := parse(source)
		if err != nil {
			*faults = append(*faults, syntaxFaults(source.Name, err)...)
			continue
		}
		refuseExternal(file, faults)
		files = append(files, file)
		if name := file.PackageName(); name != "" && first == nil {
			first = file
		} else if name != "" && name != first.PackageName() {
			faults.Errorf(model.Origin{Pos: position(file.Preamble()[0].Pos())},
				"the files of a design share one package, but this is %q and %s is %q", name, first.Filename, first.PackageName())
		}
	}
	name := "design"
	if first != nil {
		name = first.PackageName()
	}
	for _, file := range files {
		if file.PackageName() == "" {
			file.Decls = slices.Insert(file.Decls, 0, ast.Decl(&ast.Package{Name: ast.NewIdent(name)}))
		}
	}
	return files
}

func parse(source File) (*ast.File, error) {
	switch strings.ToLower(path.Ext(source.Name)) {
	case ".json":
		value, err := json.Extract(source.Name, source.Text)
		if err != nil {
			return nil, err
		}
		if fields, ok := value.(*ast.StructLit); ok {
			return hideHelpers(&ast.File{Filename: source.Name, Decls: fields.Elts}), nil
		}
		return nil, errors.New("a JSON file of a design holds one object")
	case ".yaml", ".yml":
		file, err := yaml.Extract(source.Name, source.Text)
		if err != nil {
			return nil, err
		}
		return hideHelpers(file), nil
	}
	return parser.ParseFile(source.Name, source.Text)
}

// hideHelpers makes a helper of each top-level key like _columns, which JSON and YAML have no other way to write.
func hideHelpers(file *ast.File) *ast.File {
	for _, decl := range file.Decls {
		if field, ok := decl.(*ast.Field); ok {
			if name, _, _ := ast.LabelName(field.Label); len(name) > 1 && name[0] == '_' && ast.IsValidIdent(name) {
				field.Label = &ast.Ident{NamePos: field.Label.Pos(), Name: name}
			}
		}
	}
	return file
}

// refuseExternal refuses @extern, by which CUE reads other files and runs other code.
func refuseExternal(file *ast.File, faults *model.Diagnostics) {
	for _, decl := range file.Decls {
		if attribute, ok := decl.(*ast.Attribute); ok && attribute.Name() == "extern" {
			faults.Errorf(model.Origin{Pos: position(attribute.Pos())}, "a design cannot use @extern; name a JSON or YAML file on the command line instead")
		}
	}
}

// binding joins the schema to the package: #Design if strict, and each definition that the files use
// without declaring it. Thus a user's own #Soil stays apart from the schema's.
func binding(files []*ast.File, strict bool) *ast.File {
	var body strings.Builder
	if strict {
		body.WriteString("geocueSchema.#Design\n")
	}
	declared := map[string]bool{}
	for _, file := range files {
		for _, decl := range file.Decls {
			if field, ok := decl.(*ast.Field); ok {
				name, _, _ := ast.LabelName(field.Label)
				declared[name] = true
			}
		}
	}
	for _, file := range files {
		for _, used := range file.Unresolved {
			if name, ok := strings.CutPrefix(used.Name, "#"); ok && !declared[used.Name] && shape.Definition(name) != nil {
				declared[used.Name] = true
				fmt.Fprintf(&body, "#%s: geocueSchema.#%[1]s\n", name)
			}
		}
	}
	source := "package " + files[0].PackageName() + "\n"
	if body.Len() > 0 {
		source += fmt.Sprintf("import geocueSchema %q\n%s", schema.ImportPath, &body)
	}
	file, err := parser.ParseFile("binding.cue", source)
	if err != nil {
		panic(err)
	}
	erasePositions(file)
	return file
}

// loosenAccessors rewrites x.#kPa as (schema.#Stress & x).#kPa, which needs no schema on x.
func loosenAccessors(file *ast.File) {
	imported := ast.NewImport(ast.NewIdent("geocueSchema"), schema.ImportPath)
	rewritten := false
	ast.Walk(file, nil, func(node ast.Node) {
		selector, ok := node.(*ast.SelectorExpr)
		if !ok {
			return
		}
		name, _, _ := ast.LabelName(selector.Sel)
		if i := slices.IndexFunc(units.Kinds, func(k units.Kind) bool { return "#"+k.Accessor == name }); i >= 0 {
			kind := ast.NewSel(&ast.Ident{Name: "geocueSchema", Node: imported}, "#"+units.Kinds[i].Name)
			selector.X, rewritten = &ast.ParenExpr{X: &ast.BinaryExpr{X: kind, Op: token.AND, Y: selector.X}}, true
		}
	})
	if rewritten {
		_ = astutil.SanitizeFiles([]*ast.File{file}) // adds the import; a fault of the file shows when it compiles
	}
}

package starter

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"

	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/format"
	"cuelang.org/go/cue/parser"

	"github.com/geocue/geocue/eval"
	"github.com/geocue/geocue/internal/shape"
	"github.com/geocue/geocue/internal/textfile"
	"github.com/geocue/geocue/schema"
)

// A cuePackage is the files of an existing design.
type cuePackage struct {
	name    string
	files   []*ast.File
	unnamed []string // the files with no package clause
	binding string   // the path of the generated file, if there is one
}

func readPackage(paths []string) (found cuePackage, err error) {
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			return found, err
		}
		if text, err = textfile.Decode(text); err != nil {
			return found, fmt.Errorf("%s: %w", path, err)
		}
		if bytes.HasPrefix(text, []byte(eval.BindingHeader)) {
			found.binding = path
			continue
		}
		file, err := parser.ParseFile(path, text)
		if err != nil {
			return found, fmt.Errorf("%s: %w; \"geocue vet\" shows where", path, err)
		}
		if file.PackageName() == "" {
			found.unnamed = append(found.unnamed, path)
		}
		found.name, found.files = cmp.Or(found.name, file.PackageName()), append(found.files, file)
	}
	found.name = cmp.Or(found.name, packageName)
	return found, nil
}

// binding writes out what loading does unseen: it joins #Design to the package, and each definition that the files borrow.
func binding(name string, files []*ast.File) []byte {
	var fields []string // embedding #Design does not close the top of a package of several files
	for _, field := range shape.Design().Fields {
		fields = append(fields, field.Name)
	}
	text := fmt.Sprintf(`%s
// It lets "cue vet -c" and "cue lsp" check this folder; geocue itself does not read it.
// Run "geocue init --refresh" after an upgrade, and to have new soils, structures and loads completed.

package %s

import %q

schema.#Design

[!~"^(%s)$"]: error("field not allowed")
`, eval.BindingHeader, name, schema.ImportPath, strings.Join(fields, "|"))
	for _, definition := range borrowed(files) {
		text += fmt.Sprintf("%s: schema.%[1]s\n", definition)
	}
	text += "\n// Never evaluated: this tells an editor what each name stands for.\nif false {\n" + hints(files) + "}\n"
	formatted, err := format.Source([]byte(text))
	if err != nil {
		panic(err)
	}
	return formatted
}

// borrowed lists the schema's definitions that files use without declaring them.
func borrowed(files []*ast.File) []string {
	used := map[string]bool{}
	for _, file := range files {
		for _, ident := range file.Unresolved {
			if name, ok := strings.CutPrefix(ident.Name, "#"); ok && shape.Definition(name) != nil {
				used[ident.Name] = true
			}
		}
	}
	for _, file := range files {
		for _, decl := range file.Decls {
			if field, ok := decl.(*ast.Field); ok {
				name, _, _ := ast.LabelName(field.Label)
				delete(used, name)
			}
		}
	}
	return slices.Sorted(maps.Keys(used))
}

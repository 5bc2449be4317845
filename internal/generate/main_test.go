package main

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/geocue/geocue/checks/all"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
	"github.com/geocue/geocue/internal/shape"
)

func TestGeneratedFilesAreCurrent(t *testing.T) {
	files, err := generated()
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range files {
		if got, err := os.ReadFile(filepath.Join(checktest.Root(t), name)); err != nil || !bytes.Equal(got, want) {
			t.Errorf("%s is out of date: run go generate ./schema", name)
		}
	}
}

func TestEveryFieldHasADocComment(t *testing.T) {
	seen := map[*shape.Shape]bool{}
	var visit func(path string, s *shape.Shape)
	visit = func(path string, s *shape.Shape) {
		if s == nil || seen[s] {
			return
		}
		seen[s] = true
		for _, field := range s.Fields {
			if !slices.ContainsFunc(s.Fields, func(f shape.Field) bool { return f.Name == field.Name && f.Doc != "" }) {
				t.Errorf("%s.%s has no doc comment", path, field.Name)
			}
			visit(path+"."+field.Name, field.Shape)
		}
		for _, inner := range slices.Concat(s.Variants, s.Leading, []*shape.Shape{s.Elem}) {
			visit(path, inner)
		}
	}
	visit("design", shape.Design())
}

// A check that the schema accepts and nothing runs would be a silent pass.
func TestTheSchemaAndTheRegistryAgree(t *testing.T) {
	for _, kind := range shape.Definition("Kind").Words {
		if model.NewStructure(kind) == nil {
			t.Fatalf("the kind %s has no model", kind)
		}
		declared := shape.Definition(strings.ToUpper(kind[:1]) + kind[1:]).Field("checks")
		var registered []string
		for _, check := range all.Checks() {
			if !slices.Contains(check.Kinds, kind) {
				continue
			}
			registered = append(registered, check.ID)
			options := declared.Field(check.ID)
			if options == nil {
				t.Errorf("%s: the schema has no check %s", kind, check.ID)
				continue
			}
			var listed, accepted []string
			for _, method := range check.Methods {
				listed = append(listed, method.Name)
			}
			if method := options.Field("method"); method != nil {
				accepted = method.Options()[0].Words
			}
			if accepted != nil && !slices.Equal(slices.Sorted(slices.Values(listed)), slices.Sorted(slices.Values(accepted))) {
				t.Errorf("%s/%s lists the methods %v, and the schema accepts %v", kind, check.ID, listed, accepted)
			}
		}
		for _, field := range declared.Fields {
			if !slices.Contains(registered, field.Name) {
				t.Errorf("%s: nothing runs the check %s", kind, field.Name)
			}
		}
	}
}

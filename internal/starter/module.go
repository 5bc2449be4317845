package starter

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"

	"cuelang.org/go/cue/parser"

	"github.com/geocue/geocue/eval"
	"github.com/geocue/geocue/internal/textfile"
	"github.com/geocue/geocue/schema"
)

const manifest = `module: "cue.example"
language: version: "v0.17.0"
`

// moduleRoot returns the nearest folder, from dir upward, that holds cue.mod; or dir and false.
func moduleRoot(dir string) (string, bool) {
	whole, err := filepath.Abs(dir)
	for at := dir; err == nil; at, whole = filepath.Join(at, ".."), filepath.Dir(whole) {
		if _, err := os.Lstat(filepath.Join(whole, "cue.mod")); err == nil {
			return at, true
		}
		if whole == filepath.Dir(whole) {
			break
		}
	}
	return dir, false
}

// packagesAbove lists the packages from dir's parent up to the root of its module.
// Stock CUE joins a folder's files to those of the same package there.
func packagesAbove(dir string) (names []string) {
	root, _ := moduleRoot(dir)
	for at := dir; at != root; {
		at = filepath.Join(at, "..")
		paths, _ := sources(at)
		for _, path := range paths {
			if file, err := parser.ParseFile(path, nil, parser.PackageClauseOnly); err == nil {
				names = append(names, file.PackageName())
			}
		}
	}
	return names
}

// oldLanguage matches a module whose language lacks the builtin error, which came with v0.14.
var oldLanguage = regexp.MustCompile(`version:\s*"v0\.(?:[0-9]|1[0-3])\.`)

// layModule makes the schema importable from dir: in the CUE module that holds it, or else in a new one.
func layModule(w *writer, dir string, renew bool) error {
	root, _ := moduleRoot(dir)
	manifestPath := filepath.Join(root, "cue.mod", "module.cue")
	declared, err := os.ReadFile(manifestPath)
	switch {
	case errors.Is(err, os.ErrNotExist):
		err = w.create(manifestPath, []byte(manifest))
	case bytes.Contains(declared, []byte(`"`+path.Dir(schema.ImportPath)+"@")):
		w.note("%s already provides the schema, so it is not copied", manifestPath)
		return nil
	case oldLanguage.Match(declared):
		w.note("%s is too old a language for the schema; for stock CUE, run \"cue mod edit --language-version v0.17.0\"", manifestPath)
	}
	if err != nil {
		return err
	}
	folder := filepath.Join(root, "cue.mod", "pkg", filepath.FromSlash(schema.ImportPath))
	wanted := schemaFiles()
	switch present, err := readFolder(folder); {
	case errors.Is(err, os.ErrNotExist):
		return w.placeFolder(folder, wanted, false)
	case err != nil:
		return err
	case maps.EqualFunc(present, wanted, bytes.Equal):
		return nil
	case !renew:
		w.note("%s is not this release's schema; \"geocue init --refresh\" renews it", folder)
		return nil
	default:
		for _, name := range slices.Sorted(maps.Keys(present)) {
			if !bytes.HasPrefix(present[name], []byte(eval.BindingHeader)) {
				return fmt.Errorf("geocue did not write %s, so it will not replace it; move it away first", filepath.Join(folder, name))
			}
		}
		return w.placeFolder(folder, wanted, true)
	}
}

// schemaFiles returns the embedded schema, each file marked as generated.
func schemaFiles() map[string][]byte {
	files := map[string][]byte{}
	names, _ := fs.Glob(schema.Files, "*.cue")
	for _, name := range names {
		text, _ := schema.Files.ReadFile(name)
		files[name] = slices.Concat([]byte(eval.BindingHeader+"\n\n"), text)
	}
	return files
}

// readFolder undoes the line ends that a checkout may have changed. What it cannot read as text is empty.
func readFolder(folder string) (map[string][]byte, error) {
	entries, err := os.ReadDir(folder)
	files := map[string][]byte{}
	for _, entry := range entries {
		if entry.Name() == ".DS_Store" {
			continue
		}
		text, _ := os.ReadFile(filepath.Join(folder, entry.Name()))
		files[entry.Name()], _ = textfile.Decode(text)
	}
	return files, err
}

package eval

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// A Target names the files of one design.
type Target struct {
	Dir    string   // the design's folder; positions are relative to it
	Folder bool     // every CUE file in Dir belongs to the design
	Files  []string // further CUE, JSON and YAML files
	Except []string // files in Dir that are no part of the design
}

// Find turns command-line arguments into designs. Each folder is a design, and DIR/... is every
// design at or under DIR. Files named together are one design, and join a folder named with them.
// No argument means the current folder.
func Find(args ...string) ([]Target, error) {
	if len(args) == 0 {
		args = []string{"."}
	}
	var dirs, files []string
	for _, arg := range args {
		if root, ok := Tree(arg); ok {
			found, err := designsUnder(root)
			if err != nil {
				return nil, err
			}
			dirs = append(dirs, found...)
			continue
		}
		switch info, err := os.Stat(arg); {
		case err != nil:
			return nil, fmt.Errorf("%s: %w", arg, errors.Unwrap(err))
		case info.IsDir():
			dirs = append(dirs, filepath.Clean(arg))
		case slices.Contains([]string{".cue", ".json", ".yaml", ".yml"}, strings.ToLower(filepath.Ext(arg))):
			files = append(files, filepath.Clean(arg))
		default:
			return nil, fmt.Errorf("%s: a design is made of .cue, .json and .yaml files", arg)
		}
	}
	return targets(dirs, files)
}

// Tree returns the folder of an argument of the form DIR/....
func Tree(arg string) (root string, ok bool) {
	if filepath.Base(arg) != "..." {
		return "", false
	}
	return filepath.Dir(arg), true
}

func targets(dirs, files []string) ([]Target, error) {
	switch {
	case len(dirs) == 0:
		return []Target{{Dir: filepath.Dir(files[0]), Files: files}}, nil
	case len(dirs) > 1 && len(files) > 0:
		return nil, fmt.Errorf("%s could join any of %d folders; name one folder with it", files[0], len(dirs))
	}
	var found []Target
	for i, dir := range dirs {
		if slices.Index(dirs, dir) == i {
			found = append(found, Target{Dir: dir, Folder: true, Files: files})
		}
	}
	return found, nil
}

// Skipped reports whether DIR/... passes over a folder of this name.
func Skipped(folder string) bool {
	return hidden(folder) || folder == "cue.mod" || folder == "node_modules"
}

// hidden follows CUE, which leaves out names that start with a dot or an underscore.
func hidden(name string) bool { return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "_") }

func designsUnder(root string) ([]string, error) {
	var dirs []string
	start := root + string(filepath.Separator) // follows root if it is a link
	err := filepath.WalkDir(start, func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || !entry.IsDir():
			return err
		case path != start && Skipped(entry.Name()):
			return filepath.SkipDir
		case holdsDesign(path):
			dirs = append(dirs, filepath.Clean(path))
		}
		return nil
	})
	if err == nil && len(dirs) == 0 {
		err = fmt.Errorf("there is no design at or under %s", root)
	}
	return dirs, err
}

var designField = regexp.MustCompile(`(?m)^(?:[^/\n]*[\s,{])?"?(?:project|structures)"?\s*:`)

// holdsDesign tells a design from a library of soils or a policy, which declare no project or structures.
// A file that cannot be read counts as a design, so that its fault is reported.
func holdsDesign(dir string) bool {
	names, _ := cueFiles(dir)
	return declareDesign(dir, names)
}

func declareDesign(dir string, names []string) bool {
	box := newSandbox(dir)
	return slices.ContainsFunc(names, func(name string) bool {
		text, err := box.readText(name)
		return err != nil || designField.Match(text)
	})
}

// cueFiles lists the files of the CUE package in a folder.
func cueFiles(dir string) ([]string, error) {
	entries, err := os.ReadDir(dir)
	var names []string
	for _, entry := range entries {
		if name := entry.Name(); strings.EqualFold(filepath.Ext(name), ".cue") && !entry.IsDir() && !hidden(name) && !strings.HasSuffix(name, "_tool.cue") {
			names = append(names, filepath.Join(dir, name))
		}
	}
	return names, err
}

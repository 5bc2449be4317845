package eval

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/geocue/geocue/internal/textfile"
)

const sourceLimitMB = 10

// A sandbox reads the files of a design, which may come from anyone's pull request.
// It keeps to the design's git repository, else its CUE module, else its folder.
type sandbox struct {
	root string
	seen []string // every path asked for, absolute
}

func newSandbox(dir string) *sandbox {
	dir = absolute(dir)
	root, ok := ancestorHolding(dir, ".git")
	if !ok {
		root, _ = ancestorHolding(dir, "cue.mod")
	}
	if resolved, err := filepath.EvalSymlinks(root); err == nil {
		root = resolved
	}
	return &sandbox{root: root}
}

func absolute(path string) string {
	if whole, err := filepath.Abs(path); err == nil {
		return whole
	}
	return path
}

// ancestorHolding returns the nearest folder, from dir upward, that holds name; or dir and false.
func ancestorHolding(dir, name string) (string, bool) {
	for at := dir; ; at = filepath.Dir(at) {
		if _, err := os.Lstat(filepath.Join(at, name)); err == nil {
			return at, true
		}
		if at == filepath.Dir(at) {
			return dir, false
		}
	}
}

// read returns a file's bytes. Its errors do not name the file.
func (s *sandbox) read(path string, limitMB int64) ([]byte, error) {
	path = absolute(path)
	s.seen = append(s.seen, path)
	resolved, err := filepath.EvalSymlinks(path)
	if err != nil {
		return nil, withoutPath(err)
	}
	inside, err := filepath.Rel(s.root, resolved)
	isGit := func(part string) bool { return strings.EqualFold(part, ".git") }
	if err != nil || !filepath.IsLocal(inside) || slices.ContainsFunc(strings.Split(inside, string(filepath.Separator)), isGit) {
		return nil, errors.New("a design can read nothing outside its own repository or folder")
	}
	if resolved != path {
		s.seen = append(s.seen, resolved)
	}
	if info, err := os.Stat(resolved); err != nil || !info.Mode().IsRegular() {
		return nil, errors.New("this is not a regular file")
	}
	file, err := os.OpenInRoot(s.root, inside)
	if err != nil {
		return nil, withoutPath(err)
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, limitMB<<20+1))
	if int64(len(data)) > limitMB<<20 {
		return nil, fmt.Errorf("the file is over the limit of %d MB", limitMB)
	}
	return data, withoutPath(err)
}

// readText returns a source file as UTF-8.
func (s *sandbox) readText(path string) ([]byte, error) {
	data, err := s.read(path, sourceLimitMB)
	if err != nil {
		return nil, err
	}
	return textfile.Decode(data)
}

func withoutPath(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err
	}
	return err
}

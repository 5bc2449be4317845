package revision

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// A Snapshot is a folder that holds those files of a commit that have been asked for.
//
// It never holds a link. One that stays within the commit is followed there, and its target is copied in its place.
type Snapshot struct {
	Commit string
	// Dangling holds the copies, left empty, of links that lead nowhere or out of the repository.
	Dangling []string

	top     string // of the working tree
	root    *os.Root
	entries map[string]entry
	folders map[string][]string // the names in each
	copied  map[string]bool

	reader  *exec.Cmd
	asks    io.WriteCloser
	answers *bufio.Reader
}

type entry struct {
	object string
	link   bool
}

func newSnapshot(ctx context.Context, top, commit, listing string) (*Snapshot, error) {
	s := &Snapshot{Commit: commit, top: top, entries: map[string]entry{}, folders: map[string][]string{}, copied: map[string]bool{}}
	for line := range strings.SplitSeq(listing, "\x00") {
		head, name, _ := strings.Cut(line, "\t")
		if fields := strings.Fields(head); len(fields) == 3 && fields[1] == "blob" && filepath.IsLocal(name) {
			s.entries[name] = entry{object: fields[2], link: fields[0] == "120000"}
			for known := false; !known && name != "."; name = path.Dir(name) {
				_, known = s.folders[path.Dir(name)]
				s.folders[path.Dir(name)] = append(s.folders[path.Dir(name)], path.Base(name))
			}
		}
	}
	dir, err := os.MkdirTemp("", "geocue-base-")
	if err != nil {
		return nil, err
	}
	dir, _ = existing(dir)
	if s.root, err = os.OpenRoot(dir); err != nil {
		return nil, errors.Join(err, os.Remove(dir))
	}
	// A design may read what its repository holds, and this marks where that ends.
	if err = errors.Join(s.root.Mkdir(".git", 0o700), s.startReader(ctx)); err != nil {
		return nil, errors.Join(err, s.Close())
	}
	return s, nil
}

func (s *Snapshot) startReader(ctx context.Context) (err error) {
	s.reader = git(ctx, s.top, "cat-file", "--batch")
	if s.asks, err = s.reader.StdinPipe(); err != nil {
		return err
	}
	answers, err := s.reader.StdoutPipe()
	if err != nil {
		return err
	}
	s.answers = bufio.NewReader(answers)
	return s.reader.Start()
}

// Close removes the copies.
func (s *Snapshot) Close() error {
	if s.reader.Process != nil {
		_ = s.asks.Close()
		_, _ = io.Copy(io.Discard, s.answers)
		_ = s.reader.Wait()
	}
	return errors.Join(s.root.Close(), os.RemoveAll(s.root.Name()))
}

// Path returns where the snapshot has, or would have, a file or folder of the working tree.
func (s *Snapshot) Path(working string) (string, error) {
	found, rest := existing(working)
	if info, err := os.Stat(working); err == nil && !info.IsDir() { // a linked file keeps its own name
		found, _ = existing(filepath.Dir(working))
		rest = filepath.Base(working)
	}
	inside, err := filepath.Rel(s.top, filepath.Join(found, rest))
	if err != nil || !filepath.IsLocal(inside) {
		return "", fmt.Errorf("%s is outside the repository %s", working, s.top)
	}
	return filepath.Join(s.root.Name(), inside), nil
}

// Root is the folder that stands for the top of the repository.
func (s *Snapshot) Root() string { return s.root.Name() }

// Copy copies the file at a path within the snapshot. The commit may lack it.
func (s *Snapshot) Copy(file string) error {
	name, ok := s.name(file)
	if !ok || s.copied[name] {
		return nil
	}
	target, linked, err := s.resolve(name)
	source, exists := s.entries[target]
	if err != nil || !exists && (!linked || s.folders[target] != nil) {
		return err
	}
	if err := s.root.MkdirAll(path.Dir(name), 0o700); err != nil {
		return err
	}
	out, err := s.root.Create(name)
	if err != nil {
		return err
	}
	if s.copied[name] = true; exists {
		err = s.read(source.object, out)
	} else {
		s.Dangling = append(s.Dangling, file)
	}
	return errors.Join(err, out.Close())
}

// CopyCUE copies the CUE files in a folder of the snapshot, or at any depth under it.
func (s *Snapshot) CopyCUE(dir string, deep bool) error {
	name, ok := s.name(dir)
	if !ok {
		return nil
	}
	target, _, err := s.resolve(name)
	for _, child := range s.folders[target] {
		switch own := path.Join(target, child); {
		case err != nil:
		case s.folders[own] == nil && strings.EqualFold(path.Ext(child), ".cue"):
			err = s.Copy(filepath.Join(dir, child))
		case s.folders[own] != nil && deep:
			err = s.CopyCUE(filepath.Join(dir, child), deep)
		}
	}
	return err
}

func (s *Snapshot) name(file string) (string, bool) {
	inside, err := filepath.Rel(s.root.Name(), file)
	name := filepath.ToSlash(inside)
	isGit := func(part string) bool { return strings.EqualFold(part, ".git") }
	return name, err == nil && filepath.IsLocal(inside) && !slices.ContainsFunc(strings.Split(name, "/"), isGit)
}

// resolve follows the links in a name, within the commit, and reports whether the name itself is one.
// The target is empty if they leave the commit or loop.
func (s *Snapshot) resolve(name string) (target string, linked bool, err error) {
	const mostLinks = 40
	target, rest := ".", strings.Split(name, "/")
	for links := 0; len(rest) > 0; {
		next := path.Join(target, rest[0])
		if rest = rest[1:]; !filepath.IsLocal(next) {
			return "", linked, nil
		}
		if !s.entries[next].link {
			target = next
			continue
		}
		var text strings.Builder
		err = s.read(s.entries[next].object, &text)
		if linked, links = linked || len(rest) == 0, links+1; err != nil || links > mostLinks || path.IsAbs(text.String()) {
			return "", linked, err
		}
		rest = append(strings.Split(text.String(), "/"), rest...)
	}
	return target, linked, nil
}

func (s *Snapshot) read(object string, out io.Writer) error {
	fmt.Fprintln(s.asks, object)
	head, err := s.answers.ReadString('\n')
	var size int64
	if _, unread := fmt.Sscanf(head, object+" blob %d", &size); err != nil || unread != nil {
		return fmt.Errorf("git cannot read the object %s of %s", object, s.Commit)
	}
	if _, err = io.CopyN(out, s.answers, size); err == nil {
		_, err = s.answers.Discard(1)
	}
	return err
}

// Package watch tells when the files of designs change.
package watch

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/fsnotify/fsnotify"

	"github.com/geocue/geocue/eval"
)

// quiet is how long the events of one save may lie apart: an editor truncates, writes and renames in a burst.
const quiet = 25 * time.Millisecond

// A Watcher follows folders, not files, since an editor's save replaces the file.
type Watcher struct {
	events *fsnotify.Watcher
	trees  []string // the roots of DIR/...

	mutex sync.Mutex
	paths map[string]bool // what designs read or look for, and every folder above
	dirs  map[string]bool // the folders in which a new CUE file counts
}

// New starts to watch what the arguments of [eval.Find] name, whether it exists yet or not.
func New(args ...string) (*Watcher, error) {
	events, err := fsnotify.NewWatcher()
	if err != nil {
		return nil, err
	}
	w := &Watcher{events: events, paths: map[string]bool{}, dirs: map[string]bool{}}
	if len(args) == 0 {
		args = []string{"."}
	}
	for _, arg := range args {
		root, tree := eval.Tree(arg)
		if tree {
			arg = root
		}
		path, failure := filepath.Abs(arg)
		if err = errors.Join(err, failure); tree {
			w.trees = append(w.trees, path)
		}
		w.dirs[path] = true
		w.remember(path)
	}
	if _, failure := w.arm(); err != nil || failure != nil {
		return nil, errors.Join(err, failure, events.Close())
	}
	return w, nil
}

// Close stops watching.
func (w *Watcher) Close() error { return w.events.Close() }

func (w *Watcher) remember(path string) {
	for ; !w.paths[path]; path = filepath.Dir(path) {
		w.paths[path] = true
	}
}

// Follow adds the files that a design read, by absolute path. It reports whether it had to watch
// a new folder, in which case a change since the reading may have gone unseen.
func (w *Watcher) Follow(files []string) (widened bool, err error) {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	for _, file := range files {
		w.remember(file)
		if isCUE(file) {
			w.dirs[filepath.Dir(file)] = true
		}
	}
	return w.arm()
}

// arm watches each folder that matters and exists now. Those above the designs show a folder being replaced.
func (w *Watcher) arm() (widened bool, err error) {
	for _, root := range w.trees {
		_ = filepath.WalkDir(root+string(filepath.Separator), func(path string, entry fs.DirEntry, err error) error {
			if path = filepath.Clean(path); err == nil && entry.IsDir() {
				if path != root && eval.Skipped(entry.Name()) {
					return filepath.SkipDir
				}
				w.dirs[path], w.paths[path] = true, true
			}
			return nil
		})
	}
	watched := w.events.WatchList()
	slices.Sort(watched)
	for path := range w.paths {
		if _, already := slices.BinarySearch(watched, path); already {
			continue
		}
		if info, absent := os.Stat(path); absent != nil || !info.IsDir() {
			continue
		}
		switch failure := w.events.Add(path); {
		case failure == nil:
			widened = widened || slices.Contains(w.events.WatchList(), path) // not so for a second name of one folder
		case w.dirs[path] && !errors.Is(failure, fs.ErrNotExist):
			err = errors.Join(err, &fs.PathError{Op: "watch", Path: path, Err: failure})
		}
	}
	return widened, err
}

func isCUE(path string) bool {
	return strings.EqualFold(filepath.Ext(path), ".cue") && !strings.HasPrefix(filepath.Base(path), ".")
}

func (w *Watcher) matters(event fsnotify.Event) bool {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	if w.paths[event.Name] {
		return event.Op != fsnotify.Chmod || !w.dirs[event.Name] && isCUE(event.Name)
	}
	if !w.dirs[filepath.Dir(event.Name)] {
		return false
	}
	info, err := os.Stat(event.Name)
	newFolder := err == nil && info.IsDir() && len(w.trees) > 0 && !eval.Skipped(info.Name())
	return newFolder || isCUE(event.Name)
}

// Wait blocks until something changes, calls noticed at once, and returns the changed paths when the burst has ended.
// A nil list means that events were lost, and anything may have changed.
func (w *Watcher) Wait(ctx context.Context, noticed func()) ([]string, error) {
	var changed []string
	var settled <-chan time.Time
	lost := false
	for {
		select {
		case <-ctx.Done():
			return nil, ctx.Err()
		case err := <-w.events.Errors:
			if !errors.Is(err, fsnotify.ErrEventOverflow) {
				return nil, errors.Join(errors.New("the watcher stopped"), err)
			}
			lost = true
		case event := <-w.events.Events:
			if !w.matters(event) {
				continue
			}
			changed = append(changed, event.Name)
		case <-settled:
			if lost {
				changed = nil
			}
			_, err := w.Follow(nil)
			return changed, err
		}
		noticed()
		settled = time.After(quiet)
	}
}

package starter

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
)

// A writer makes files and folders, and can take back all that it made.
type writer struct {
	report  Report
	undo    []func()
	cleanUp []string // scratch folders, which may hold what was replaced
}

// transact keeps what work wrote only if it succeeds.
func transact(work func(*writer) error) (Report, error) {
	var w writer
	if err := work(&w); err != nil {
		for _, undo := range slices.Backward(w.undo) {
			undo()
		}
		return Report{}, err
	}
	for _, scratch := range w.cleanUp {
		_ = os.RemoveAll(scratch)
	}
	return w.report, nil
}

func (w *writer) note(format string, args ...any) {
	w.report.Notes = append(w.report.Notes, fmt.Sprintf(format, args...))
}

func (w *writer) makeFolders(dir string) error {
	if _, err := os.Stat(dir); !errors.Is(err, os.ErrNotExist) || dir == filepath.Dir(dir) {
		return err
	}
	if err := w.makeFolders(filepath.Dir(dir)); err != nil {
		return err
	}
	if err := os.Mkdir(dir, 0o777); err != nil {
		return err
	}
	w.undo = append(w.undo, func() { _ = os.Remove(dir) })
	return nil
}

// create writes a file that must not exist, even as a broken link.
func (w *writer) create(path string, content []byte) error {
	if err := w.makeFolders(filepath.Dir(path)); err != nil {
		return err
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	w.undo, w.report.Written = append(w.undo, func() { _ = os.Remove(path) }), append(w.report.Written, path)
	_, err = file.Write(content)
	return errors.Join(err, file.Close())
}

// placeFolder writes files beside folder and then renames them into place, so that it is never seen in part.
func (w *writer) placeFolder(folder string, files map[string][]byte, replace bool) error {
	if err := w.makeFolders(filepath.Dir(folder)); err != nil {
		return err
	}
	scratch, err := os.MkdirTemp(filepath.Dir(folder), ".geocue-")
	if err != nil {
		return err
	}
	fresh, old := filepath.Join(scratch, "new"), filepath.Join(scratch, "old")
	w.cleanUp = append(w.cleanUp, scratch)
	w.undo = append(w.undo, func() { _, _ = os.RemoveAll(fresh), os.Remove(scratch) })
	err = os.Mkdir(fresh, 0o777)
	for name, content := range files {
		if err == nil {
			err = os.WriteFile(filepath.Join(fresh, name), content, 0o666)
		}
	}
	if err == nil && replace {
		err = w.rename(folder, old)
	}
	if err != nil {
		return err
	}
	w.report.Written = append(w.report.Written, folder+string(filepath.Separator))
	return w.rename(fresh, folder)
}

func (w *writer) rename(from, to string) error {
	if err := os.Rename(from, to); err != nil {
		return err
	}
	w.undo = append(w.undo, func() { _ = os.Rename(to, from) })
	return nil
}

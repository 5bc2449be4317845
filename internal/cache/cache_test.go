package cache

import (
	"bytes"
	"os"
	"path/filepath"
	"sync"
	"testing"
	"time"
)

func storeOf(dir, build string) *Store {
	return &Store{dir: dir, build: func() ([]byte, error) { return []byte(build), nil }}
}

func TestAnEntryBelongsToItsKeyAndBuild(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "new")
	storeOf(dir, "one").Put([]byte("model"), []byte("outcome"))
	if got, ok := storeOf(dir, "one").Get([]byte("model")); !ok || string(got) != "outcome" {
		t.Errorf("the same build reads %q, %v", got, ok)
	}
	if _, ok := storeOf(dir, "one").Get([]byte("other")); ok {
		t.Error("another key finds the entry")
	}
	if _, ok := storeOf(dir, "two").Get([]byte("model")); ok {
		t.Error("another build finds the entry")
	}
}

func TestADamagedEntryIsAMiss(t *testing.T) {
	store := storeOf(t.TempDir(), "one")
	store.Put([]byte("other"), []byte("outcome"))
	other, _ := store.name([]byte("other"))
	misplaced, _ := os.ReadFile(filepath.Join(store.dir, other))
	name, _ := store.name([]byte("model"))
	for what, damage := range map[string]func([]byte) []byte{
		"emptied":   func([]byte) []byte { return nil },
		"cut":       func(b []byte) []byte { return b[:len(b)-1] },
		"flipped":   func(b []byte) []byte { b[len(b)-1] ^= 1; return b },
		"misplaced": func([]byte) []byte { return misplaced },
	} {
		store.Put([]byte("model"), []byte("outcome"))
		entry, _ := os.ReadFile(filepath.Join(store.dir, name))
		if err := os.WriteFile(filepath.Join(store.dir, name), damage(entry), 0o644); err != nil {
			t.Fatal(err)
		}
		if got, ok := store.Get([]byte("model")); ok {
			t.Errorf("an entry that is %s reads %q", what, got)
		}
	}
}

func TestRunsShareAStore(t *testing.T) {
	dir, value := t.TempDir(), bytes.Repeat([]byte("outcome"), 10_000)
	var runs sync.WaitGroup
	for range 4 {
		runs.Go(func() {
			store := storeOf(dir, "one")
			for range 5 {
				store.Put([]byte("model"), value)
				if got, ok := store.Get([]byte("model")); !ok || !bytes.Equal(got, value) {
					t.Errorf("a shared entry reads %d bytes, %v", len(got), ok)
				}
			}
		})
	}
	runs.Wait()
}

func TestTrimRemovesOnlyItsOwnOldEntries(t *testing.T) {
	dir := t.TempDir()
	storeOf(dir, "one").Put([]byte("old"), []byte("outcome"))
	if err := os.WriteFile(filepath.Join(dir, "notes.txt"), nil, 0o644); err != nil {
		t.Fatal(err)
	}
	files, _ := filepath.Glob(filepath.Join(dir, "*"))
	for _, file := range files {
		if err := os.Chtimes(file, time.Time{}, time.Now().Add(-2*unusedLimit)); err != nil {
			t.Fatal(err)
		}
	}
	later := storeOf(dir, "one")
	later.Put([]byte("new"), []byte("outcome"))
	_, kept := later.Get([]byte("old"))
	if _, err := os.Stat(filepath.Join(dir, "notes.txt")); err != nil || kept {
		t.Errorf("the other file: %v; the old entry is kept: %v", err, kept)
	}
}

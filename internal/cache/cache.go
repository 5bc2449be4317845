// Package cache keeps the outcomes of slow analyses on disk. Any fault in it costs only a recomputation.
package cache

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"sync"
	"time"

	"github.com/geocue/geocue/internal/textfile"
)

const (
	unusedLimit = 30 * 24 * time.Hour
	sizeLimit   = 2 << 30
)

// A Store is a folder of entries, which several runs can share. An entry is named by the hash of the program
// and the key, and starts with the hash of its name and content.
type Store struct {
	dir     string
	build   func() ([]byte, error)
	trimmed sync.Once
}

// Open returns the store under GEOCUE_CACHE or the user's cache folder, or false if there is neither.
func Open() (*Store, bool) {
	dir := os.Getenv("GEOCUE_CACHE")
	if dir == "" {
		base, err := os.UserCacheDir()
		if err != nil {
			return nil, false
		}
		dir = filepath.Join(base, "geocue")
	}
	return &Store{dir: dir, build: sync.OnceValues(hashProgram)}, true
}

func hashProgram() ([]byte, error) {
	program, err := os.Open("/proc/self/exe") // the running image, even if its file has been replaced
	if err != nil {
		var path string
		if path, err = os.Executable(); err == nil {
			program, err = os.Open(path)
		}
	}
	if err != nil {
		return nil, err
	}
	defer program.Close()
	hash := sha256.New()
	_, err = io.Copy(hash, program)
	return hash.Sum(nil), err
}

func digest(parts ...[]byte) []byte {
	hash := sha256.New()
	for _, part := range parts {
		hash.Write(part)
	}
	return hash.Sum(nil)
}

func (s *Store) name(key []byte) (string, bool) {
	build, err := s.build()
	return hex.EncodeToString(digest(build, key)) + ".entry", err == nil
}

// Get returns the value of a key, if its entry is there and whole.
func (s *Store) Get(key []byte) ([]byte, bool) {
	name, ok := s.name(key)
	if !ok {
		return nil, false
	}
	path := filepath.Join(s.dir, name)
	entry, err := os.ReadFile(path)
	if err != nil || len(entry) < sha256.Size || !bytes.Equal(entry[:sha256.Size], digest([]byte(name), entry[sha256.Size:])) {
		return nil, false
	}
	_ = os.Chtimes(path, time.Time{}, time.Now())
	return entry[sha256.Size:], true
}

// Put stores a value, if it can.
func (s *Store) Put(key, value []byte) {
	if name, ok := s.name(key); ok && os.MkdirAll(s.dir, 0o755) == nil {
		s.trimmed.Do(s.trim)
		_ = textfile.WriteAtomic(filepath.Join(s.dir, name), slices.Concat(digest([]byte(name), value), value))
	}
}

// trim removes the entries that have long gone unused, and the oldest beyond the size limit. It touches no other file.
func (s *Store) trim() {
	entryName := regexp.MustCompile(`^[0-9a-f]{64}\.entry$`)
	listed, _ := os.ReadDir(s.dir)
	var entries []os.FileInfo
	for _, file := range listed {
		if info, err := file.Info(); err == nil && entryName.MatchString(file.Name()) {
			entries = append(entries, info)
		}
	}
	slices.SortFunc(entries, func(a, b os.FileInfo) int { return b.ModTime().Compare(a.ModTime()) })
	var size int64
	for _, entry := range entries {
		if size += entry.Size(); size > sizeLimit || time.Since(entry.ModTime()) > unusedLimit {
			_ = os.Remove(filepath.Join(s.dir, entry.Name()))
		}
	}
}

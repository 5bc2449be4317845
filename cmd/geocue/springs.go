package main

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/internal/textfile"
)

// springFiles gathers the rafts' spring constants, and writes them once the run shows how many there are.
type springFiles struct {
	path  string
	mu    sync.Mutex
	files map[string][]byte
}

func (s *springFiles) addTo(cmd *cobra.Command) {
	cmd.Flags().StringVar(&s.path, "springs", "", "write each raft's spring constants to `FILE_OR_DIR`: a file if it ends in .csv, else a folder")
}

func (s *springFiles) collect(settings checks.Settings) checks.Settings {
	if s.path == "" {
		return settings
	}
	others := settings.Export
	s.files = map[string][]byte{}
	settings.Export = func(name string, content []byte) error {
		if !strings.HasSuffix(name, "-springs.csv") {
			if others == nil {
				return nil
			}
			return others(name, content)
		}
		s.mu.Lock()
		defer s.mu.Unlock()
		if _, taken := s.files[name]; taken {
			return fmt.Errorf("another raft's file is also named %s", name)
		}
		s.files[name] = content
		return nil
	}
	return settings
}

func (s *springFiles) write() error {
	names, oneFile := slices.Sorted(maps.Keys(s.files)), strings.EqualFold(filepath.Ext(s.path), ".csv")
	switch {
	case s.path == "":
		return nil
	case len(names) == 0:
		return errors.New("--springs: no springs were found; they come from a footing whose interaction is solved")
	case oneFile && len(names) > 1:
		return fmt.Errorf("--springs: %d rafts cannot share %s; name a folder, or pick one with --only", len(names), s.path)
	case oneFile:
		return textfile.WriteAtomic(s.path, s.files[names[0]])
	}
	err := os.MkdirAll(s.path, 0o755)
	for i := 0; i < len(names) && err == nil; i++ {
		err = textfile.WriteAtomic(filepath.Join(s.path, names[i]), s.files[names[i]])
	}
	return err
}

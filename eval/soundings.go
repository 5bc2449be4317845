package eval

import (
	"path/filepath"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/sounding"
)

// readSoundings loads each sounding's file through the sandbox, which also lists it for watching.
func readSoundings(design *model.Design, box *sandbox) {
	const totalMB = 8 * sounding.MaxFileSize >> 20
	byPath, total := map[string][]byte{}, 0
	for _, s := range design.Soundings {
		if !s.File.Given {
			continue
		}
		name := filepath.FromSlash(s.File.Value)
		if filepath.IsAbs(name) {
			design.Diagnostics.Errorf(s.File, "give the path from the design's folder, so that it holds on any computer")
			continue
		}
		path := filepath.Join(filepath.FromSlash(design.Path), name)
		if byPath[path] == nil {
			content, err := box.read(path, sounding.MaxFileSize>>20)
			if err != nil {
				design.Diagnostics.Errorf(s.File, "cannot read %q: %v", s.File.Value, err)
				continue
			}
			if total += len(content); total > totalMB<<20 {
				design.Diagnostics.Errorf(s.File, "the design's data files are together over the limit of %d MB", totalMB)
				return
			}
			byPath[path] = content
		}
		s.Content = byPath[path]
	}
}

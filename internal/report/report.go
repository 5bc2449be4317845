// Package report shows outcomes, one file to a format. It computes nothing.
package report

import (
	"cmp"
	"io"
	"path"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/units"
)

// A Format writes the outcomes of a run.
type Format interface {
	Write(w io.Writer, outcomes []checks.Outcome) error
}

// ExitStatus is 0 if everything passes or is waived, 1 if a check fails, and 2 on any error.
func ExitStatus(outcomes []checks.Outcome) int {
	switch checks.Overall(outcomes) {
	case checks.Passed:
		return 0
	case checks.Failed:
		return 1
	}
	return 2
}

// System returns the display units: those chosen, or else the design's.
func System(chosen string, design *model.Design) units.System {
	return units.System(cmp.Or(chosen, design.Project.Units.Or("si")))
}

// FilePath returns the path of a design's file from the working folder.
func FilePath(design *model.Design, at model.Pos) string {
	if path.IsAbs(at.File) {
		return at.File
	}
	return path.Join(design.Path, at.File)
}

package report

import (
	"cmp"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

// An annotation is a message that a CI service pins to a line.
type annotation struct {
	severity    model.Severity
	title, text string
	at          model.Pos      // File is from the repository's root
	result      *checks.Result // nil for a diagnostic
}

// annotations returns a design's errors, then its failures and waivers, then its warnings and notes.
// A result that is an error stands among the diagnostics.
func annotations(outcome checks.Outcome, chosenUnits string) []annotation {
	var first, last []annotation
	for _, d := range outcome.Diagnostics {
		one := annotation{severity: d.Severity, title: "geocue " + string(d.Severity), text: d.Message, at: Locate(outcome.Design, d.Pos)}
		if d.Severity == model.Error {
			first = append(first, one)
		} else {
			last = append(last, one)
		}
	}
	severities := map[checks.Status]model.Severity{checks.Failed: model.Error, checks.Waived: model.Warning}
	for _, r := range outcome.Results {
		if severity, shown := severities[r.Status]; shown {
			text := ResultName(r) + " " + verdictInWords(r, chosenUnits, outcome.Design)
			first = append(first, annotation{severity, r.Structure + "/" + r.Check, text, Locate(outcome.Design, r.Source), &r})
		}
	}
	return append(first, last...)
}

// ResultName names a result, as in "basement/toe (covitur, dig-13)".
func ResultName(r checks.Result) string {
	name := r.Structure + "/" + r.Check
	if label := CaseLabel(r.Case); label != "" {
		name += " (" + label + ")"
	}
	return name
}

// verdictInWords gives a result's status with its numbers, as in "fails: demand FS 1.50, capacity FS 0.59, utilization 2.51".
func verdictInWords(r checks.Result, chosenUnits string, design *model.Design) string {
	system := System(chosenUnits, design)
	demand, capacity := Sides(r, system)
	labels := [...]string{"demand ", "capacity ", "utilization ", "", "waived: "}
	if r.RequiredSafetyFactor != nil {
		labels[0], labels[1] = "required ", "found "
	}
	var parts []string
	for i, part := range [...]string{demand, capacity, Utilization(r), Finding(r, system), r.Waiver} {
		if part != "" {
			parts = append(parts, labels[i]+part)
		}
	}
	verbs := map[checks.Status]string{checks.Passed: "passes", checks.Info: "is only shown", checks.Error: "could not run"}
	return strings.TrimSuffix(cmp.Or(verbs[r.Status], "fails")+": "+strings.Join(parts, ", "), ": ")
}

// Locate gives a place as CI services want it: from the root of the working folder's repository, or else
// from the working folder, with its column in characters.
// A place with no file becomes the top of the design's first file, if it has one.
func Locate(design *model.Design, at model.Pos) model.Pos {
	if at.File == "" {
		for name := range design.Sources {
			if at.File == "" || name < at.File {
				at.File = name
			}
		}
	}
	if at.File == "" {
		return model.Pos{}
	}
	if line, ok := design.SourceLine(at); ok && at.Column > 0 {
		at.Column = 1 + utf8.RuneCountInString(line[:min(len(line), at.Column-1)])
	}
	at.File, at.Line = FilePath(design, at), max(1, at.Line)
	if whole, err := filepath.Abs(filepath.FromSlash(at.File)); err == nil {
		if inside, err := filepath.Rel(checkoutRoot(), whole); err == nil && filepath.IsLocal(inside) {
			at.File = filepath.ToSlash(inside)
		}
	}
	return at
}

func checkoutRoot() string {
	working, _ := os.Getwd()
	for dir := working; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Lstat(filepath.Join(dir, ".git")); err == nil {
			return dir
		}
	}
	return working
}

// Verdict is the status of a run in capitals, as every format ends or starts with it.
func Verdict(outcomes []checks.Outcome) string {
	return strings.ToUpper(string(checks.Overall(outcomes)))
}

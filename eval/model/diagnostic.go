package model

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// A Severity says how much a diagnostic matters.
type Severity string

// The severities. An error makes a design invalid.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
	Note    Severity = "note"
)

// A Diagnostic is a message about a place in a design.
type Diagnostic struct {
	Severity Severity `json:"severity"`
	Message  string   `json:"message"`
	Pos
}

// Diagnostics gathers messages.
type Diagnostics []Diagnostic

// Errorf adds an error at a field; the message follows the field's path.
func (d *Diagnostics) Errorf(at Located, format string, args ...any) {
	d.add(Error, at.Where(), fmt.Sprintf(format, args...))
}

// Warnf adds a warning at a field; the message follows the field's path.
func (d *Diagnostics) Warnf(at Located, format string, args ...any) {
	d.add(Warning, at.Where(), fmt.Sprintf(format, args...))
}

func (d *Diagnostics) add(severity Severity, at Origin, message string) {
	if at.Path != "" {
		message = at.Path + ": " + message
	}
	*d = append(*d, Diagnostic{severity, message, at.Pos})
}

// HasErrors reports whether any diagnostic is an error.
func (d Diagnostics) HasErrors() bool {
	return slices.ContainsFunc(d, func(one Diagnostic) bool { return one.Severity == Error })
}

// Sorted returns the diagnostics in source order, each once.
func (d Diagnostics) Sorted() Diagnostics {
	return slices.Compact(slices.SortedFunc(slices.Values(d), func(a, b Diagnostic) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column),
			cmp.Compare(a.Severity, b.Severity), cmp.Compare(a.Message, b.Message))
	}))
}

// Suggest ends a message about an unknown name: with the nearest known one, or else with all of them.
func Suggest(name string, known []string) string {
	if nearest := Nearest(name, known); nearest != "" {
		return fmt.Sprintf("did you mean %q?", nearest)
	}
	return Listing(known)
}

// Nearest returns the known name that name is likely a slip for, if any.
func Nearest(name string, known []string) string {
	nearest, least := "", min(max(2, len(name)/3)+1, len(name))
	for _, candidate := range known {
		if distance := editDistance(strings.ToLower(name), strings.ToLower(candidate)); distance < least {
			nearest, least = candidate, distance
		}
	}
	return nearest
}

// Listing names the known names for a message, up to a couple of lines of them.
func Listing(known []string) string {
	const most = 20
	var names []string
	for _, name := range known {
		if len(names) == most {
			return "the names known here include " + strings.Join(names, ", ")
		}
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	if len(names) == 0 {
		return "there are none"
	}
	return "the names known here are " + strings.Join(names, ", ")
}

func editDistance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0] = i + 1
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}

package cuetree

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cuelang.org/go/cue/errors"

	"github.com/geocue/geocue/eval/model"
)

// explain turns CUE's errors into diagnostics at the user's own lines.
func (p places) explain(err error) model.Diagnostics {
	var faults model.Diagnostics
	for _, one := range errors.Errors(err) {
		at := model.Origin{Path: pathOf(one.Path())}
		var others []string
		for _, pos := range errors.Positions(one) {
			if here := position(pos); at.Pos.Line == 0 {
				at.Pos = here
			} else if here.String() != at.Pos.String() && !slices.Contains(others, here.String()) {
				others = append(others, here.String())
			}
		}
		for path := one.Path(); len(path) > 0; path = path[:len(path)-1] {
			at.Pos = cmp.Or(at.Pos, p[pathOf(path)])
		}
		text := message(one)
		if strings.HasSuffix(text, "in empty disjunction:") {
			continue // the errors that it counts follow
		}
		if len(others) > 0 && strings.HasPrefix(text, "conflicting values") {
			text += "; see also " + strings.Join(others[:min(len(others), 3)], ", ")
		}
		faults.Errorf(at, "%s", text)
	}
	return faults
}

func pathOf(selectors []string) string {
	path := ""
	for _, selector := range selectors {
		if i, err := strconv.Atoi(selector); err == nil {
			path = Index(path, i)
		} else if name, err := strconv.Unquote(selector); err == nil {
			path = Join(path, name)
		} else if !strings.HasPrefix(selector, "#") {
			path = Join(path, selector)
		}
	}
	return path
}

// message returns an error's words without its path, cut short where CUE prints a whole struct.
func message(err error) string {
	if _, fromCUE := err.(errors.Error); !fromCUE {
		return err.Error()
	}
	first := errors.Errors(err)[0]
	format, args := first.Msg()
	text := fmt.Sprintf(format, args...)
	if cause := errors.Unwrap(first); cause != nil {
		text = strings.TrimPrefix(text+": "+message(cause), ": ")
	}
	const longest = 240
	if runes := []rune(text); len(runes) > longest {
		return string(runes[:longest]) + "…"
	}
	return text
}

func syntaxFaults(file string, err error) model.Diagnostics {
	faults := places{}.explain(err)
	for i := range faults {
		faults[i].Pos = cmp.Or(faults[i].Pos, model.Pos{File: file, Line: 1, Column: 1})
		faults[i].Message = "syntax: " + faults[i].Message
	}
	return faults
}

package htmlreport

import (
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/internal/explain"
)

// A waiver is a check whose failure the design accepts.
type waiver struct {
	Check, Reason, Place string
	Results              results // those that it covers
}

// waivers lists every waiver, also one that covers no failure today and would hide one tomorrow.
func (w *writer) waivers() []waiver {
	var list []waiver
	for _, structure := range w.Design.Structures {
		base := structure.Base()
		for _, options := range base.NamedChecks {
			if _, ran := w.anchors[[2]string{base.Name, options.ID}]; !ran || !options.Waive.Given {
				continue
			}
			covered := slices.DeleteFunc(slices.Clone(w.Results), func(r checks.Result) bool {
				return r.Structure != base.Name || r.Check != options.ID || r.Status != checks.Waived
			})
			list = append(list, waiver{base.Name + ": " + w.words.Text(options.ID), options.Waive.Value, options.Waive.Pos.String(), w.results(covered, false)})
		}
	}
	return list
}

// An assumption is a note, and the checks that rest on it.
type assumption struct {
	note
	Checks []link
}

type link struct{ Anchor, Text string }

type note struct {
	Kind       checks.NoteKind
	Word, Text string
}

func (w *writer) note(n checks.Note) note {
	return note{n.Kind, w.words.Text(string(n.Kind)), w.words.Text(n.Text)}
}

// assumptions gathers the notes of all results, since most results are not worked in full.
func (w *writer) assumptions() []assumption {
	var notes []checks.Note
	users := map[checks.Note][]link{}
	for _, r := range w.Results {
		user := link{w.anchors[[2]string{r.Structure, r.Check}], w.words.Text(r.Check)}
		if len(w.Design.Structures) > 1 {
			user.Text = r.Structure + "/" + user.Text
		}
		for _, n := range r.Notes {
			if n.Kind == checks.Remark || n.Kind == checks.Warning || slices.Contains(users[n], user) {
				continue
			}
			if users[n] = append(users[n], user); len(users[n]) == 1 {
				notes = append(notes, n)
			}
		}
	}
	var list []assumption
	for _, n := range explain.Ordered(notes) {
		list = append(list, assumption{w.note(n), users[n]})
	}
	return list
}

package explain

import (
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

// Ordered returns notes by kind, those that most need a checker's eye first.
func Ordered(notes []checks.Note) []checks.Note {
	order := []checks.NoteKind{checks.Warning, checks.Departure, checks.Unconfirmed, checks.Derived, checks.Default, checks.Remark}
	return slices.SortedStableFunc(slices.Values(notes), func(a, b checks.Note) int {
		return slices.Index(order, a.Kind) - slices.Index(order, b.Kind)
	})
}

// Notes returns a result's notes in order. A warning such as "it is not given" gets its field, where the diagnostics tell which that is.
func Notes(r checks.Result, diagnostics model.Diagnostics) []checks.Note {
	notes := Ordered(r.Notes)
	for i, note := range notes {
		if note.Kind != checks.Warning {
			break
		}
		var messages []string
		for _, d := range diagnostics {
			if strings.HasSuffix(d.Message, ": "+note.Text) {
				messages = append(messages, d.Message)
			}
		}
		for _, name := range []string{r.Structure, r.Check, r.Part} {
			if len(messages) > 1 && slices.ContainsFunc(messages, func(m string) bool { return strings.Contains(m, "."+name+".") }) {
				messages = slices.DeleteFunc(messages, func(m string) bool { return !strings.Contains(m, "."+name+".") })
			}
		}
		if len(messages) == 1 {
			notes[i].Text = messages[0]
		}
	}
	return notes
}

package explain

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/report"
)

// Topics returns the kinds of structure and the checks that [List] can describe.
func Topics(list []*checks.Check) (kinds, ids []string) {
	for _, check := range list {
		for _, kind := range check.Kinds {
			if !slices.Contains(kinds, kind) {
				kinds = append(kinds, kind)
			}
		}
		if !slices.Contains(ids, check.ID) {
			ids = append(ids, check.ID)
		}
	}
	return kinds, ids
}

// List writes a table of the checks and methods of each kind of structure.
// Given kinds, checks or KIND/CHECK, it describes those in full.
func List(w io.Writer, list []*checks.Check, topics []string) error {
	page := &report.Page{Colour: report.ColourFor(w)}
	kinds, ids := Topics(list)
	for _, topic := range topics {
		before := page.Len()
		for _, check := range list {
			if check.ID == topic || slices.ContainsFunc(check.Kinds, func(kind string) bool { return topic == kind || topic == kind+"/"+check.ID }) {
				describeCheck(page, check)
			}
		}
		if page.Len() == before {
			return fmt.Errorf("there is no kind or check %q; %s", topic, model.Suggest(topic, slices.Concat(kinds, ids)))
		}
	}
	if len(topics) == 0 {
		for _, kind := range kinds {
			if err := tabulateKind(page, list, kind); err != nil {
				return err
			}
		}
		page.Line("", "Name a kind or a check to see what it compares, and each method's formula and source.")
		page.Gap()
	}
	_, err := io.WriteString(w, strings.TrimSuffix(page.String(), "\n"))
	return err
}

func tabulateKind(page *report.Page, list []*checks.Check, kind string) error {
	grid := report.Grid{Header: []string{kind, "Methods", "Runs"}, Colour: page.Colour}
	for _, check := range list {
		if slices.Contains(check.Kinds, kind) {
			var names []string
			for _, method := range check.Methods {
				names = append(names, method.Name)
			}
			grid.Add("", check.ID, strings.Join(names, ", "), runs(check))
		}
	}
	defer page.Gap()
	return grid.Write(page)
}

func runs(check *checks.Check) string {
	switch {
	case check.WhenDoc != "":
		return check.WhenDoc
	case check.When != nil:
		return "when named"
	}
	return "always"
}

func describeCheck(page *report.Page, check *checks.Check) {
	page.Heading("", check.ID+" ("+strings.Join(check.Kinds, ", ")+")")
	page.Line("  ", check.Doc)
	page.Line("  Runs: ", runs(check))
	if check.Source != "" {
		page.Line("  Source: ", check.Source)
	}
	width := 0
	for _, method := range check.Methods {
		width = max(width, len(method.Name))
	}
	for _, method := range check.Methods {
		page.Line(fmt.Sprintf("    %-*s  ", width, method.Name), method.Doc+" ["+method.Source+"]")
	}
	page.Gap()
}

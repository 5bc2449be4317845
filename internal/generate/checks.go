package main

import (
	"cmp"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks/all"
)

// checksPage describes the checks, under the kinds that they share.
func checksPage() []byte {
	p := newPage("Checks", "the registry of checks", "Every check and method. [Checks](../checks.md) explains how to choose, compare and waive them, "+
		"and [Fields](fields.md) lists their options.")
	var heading []string
	for _, check := range all.Checks() {
		if !slices.Equal(heading, check.Kinds) {
			heading = check.Kinds
			p.section(2, "Of "+strings.Join(heading, ", "), "")
		}
		text := check.Doc + "\n\nRuns " + cmp.Or(check.WhenDoc, "always") + "."
		if check.Source != "" {
			text += " Source: " + strings.TrimSuffix(check.Source, ".") + "."
		}
		p.section(3, code(check.ID), text)
		if len(check.Methods) > 0 {
			p.table("Method", "Does", "Source")
		}
		for _, method := range check.Methods {
			p.row(code(method.Name), method.Doc, method.Source)
		}
	}
	return p.Bytes()
}

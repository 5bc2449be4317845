package main

import (
	"bytes"
	"fmt"
	"strings"
)

// A page is a Markdown file being written.
type page struct{ bytes.Buffer }

func newPage(title, source, opening string) *page {
	p := new(page)
	fmt.Fprintf(p, "<!-- Generated from %s by `go generate ./schema`. Do not edit. -->\n\n# %s\n\n%s\n", source, title, opening)
	return p
}

func (p *page) section(level int, title, text string) {
	fmt.Fprintf(p, "\n%s %s\n", strings.Repeat("#", level), title)
	if text != "" {
		fmt.Fprintf(p, "\n%s\n", text)
	}
}

func (p *page) table(headings ...string) {
	p.WriteString("\n")
	p.row(headings...)
	p.WriteString(strings.Repeat("|---", len(headings)) + "|\n")
}

func (p *page) row(cells ...string) {
	for _, cell := range cells {
		p.WriteString("| " + strings.ReplaceAll(cell, "|", `\|`) + " ")
	}
	p.WriteString("|\n")
}

func code(text string) string { return "`" + text + "`" }

func codes(words []string) string {
	if len(words) == 0 {
		return ""
	}
	return code(strings.Join(words, "`, `"))
}

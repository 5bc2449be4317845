// Package htmlreport writes the calculation report: one HTML file with no scripts, which loads nothing and prints well.
package htmlreport

import (
	"bytes"
	"cmp"
	_ "embed"
	"fmt"
	"html/template"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/internal/language"
)

// Options says how to write a report.
type Options struct {
	Language string   // en or es; empty for en
	Units    string   // empty for the design's
	Version  string   // of the program
	Only     []string // what the run kept to, which the report declares
	All      bool     // work every result in full, not only those that govern
}

var (
	//go:embed report.html
	layout string
	//go:embed report.css
	styles string
)

// Render returns the report on outcomes, which hold drawings if they were run with Figures.
// An invalid design or an unfinished run gives a report that says so.
func Render(outcomes []checks.Outcome, options Options) ([]byte, error) {
	page, _, err := render(outcomes, options)
	return page, err
}

// A page is the whole report.
type page struct {
	Language, Title string
	Styles          template.CSS
	Verdict         *verdict // over several designs
	Designs         []design
}

// render also returns the phrases that it left in English.
func render(outcomes []checks.Outcome, options Options) (html []byte, untranslated []string, err error) {
	words, err := language.New(options.Language, nil)
	if err != nil {
		return nil, nil, err
	}
	whole := page{Language: cmp.Or(options.Language, "en"), Title: words.Text("Calculation report"), Styles: template.CSS(styles)}
	for i, outcome := range outcomes {
		w := newWriter(outcome, options, fmt.Sprint("d", i+1))
		whole.Designs = append(whole.Designs, w.design())
		untranslated = append(untranslated, w.words.Missing()...)
	}
	if len(outcomes) == 1 {
		whole.Title = whole.Designs[0].Name + ": " + strings.ToLower(whole.Title)
	} else {
		whole.Verdict = new(newVerdict(words, outcomes))
	}
	tree, err := template.New("report").Funcs(template.FuncMap{"t": words.Text, "svg": trusted}).Parse(layout)
	if err != nil {
		return nil, nil, err
	}
	var out bytes.Buffer
	if err := tree.Execute(&out, whole); err != nil {
		return nil, nil, err
	}
	return out.Bytes(), slices.Concat(untranslated, words.Missing()), nil
}

// trusted admits the SVG of the drawing package, which escapes its own text.
func trusted(svg string) template.HTML { return template.HTML(svg) }

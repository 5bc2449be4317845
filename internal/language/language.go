// Package language translates the words of a report.
//
// Checks speak English. A catalogue pairs each of their phrases with its translation, with {} for the parts that vary.
// Such a part is translated in its turn, unless it is a name from the design, a number or a formula.
package language

import (
	"cmp"
	"embed"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"
)

// Known lists the languages, English first.
func Known() []string { return []string{"en", "es"} }

//go:embed es
var files embed.FS

// authors holds the names in citations, which methods also take.
//
//go:embed authors.txt
var authors string

// A catalogue holds the translations of one language.
type catalogue struct {
	phrases  map[string]string
	patterns []pattern // the most particular first
	symbols  map[string]string
	fields   map[string]string
	authors  map[string]bool
	repeated []string // phrases that stand twice, for the test to name
}

// A pattern is a phrase with parts that vary.
type pattern struct {
	fixed       []string // the text before, between and after them
	translation string   // with a {} for each part, in the same order
}

var spanish = sync.OnceValue(func() *catalogue { return load("es") })

// load reads a language's files. A phrase stands on one line and its translation on the next, after a tab.
// Those in symbols.txt are the names of quantities, and those in fields.txt the words of a design file.
func load(code string) *catalogue {
	c := &catalogue{phrases: map[string]string{}, symbols: map[string]string{}, fields: map[string]string{}, authors: map[string]bool{}}
	for author := range strings.FieldsSeq(authors) {
		c.authors[author], c.authors[strings.ToLower(author)] = true, true
	}
	names, _ := fs.Glob(files, code+"/*.txt")
	for _, name := range names {
		text, _ := files.ReadFile(name)
		entries, phrase := c.phrases, ""
		switch path.Base(name) {
		case "symbols.txt":
			entries = c.symbols
		case "fields.txt":
			entries = c.fields
		}
		for line := range strings.Lines(string(text)) {
			translation, indented := strings.CutPrefix(strings.TrimRight(line, "\r\n"), "\t")
			if !indented {
				phrase = translation
				continue
			}
			if entries[phrase] != "" {
				c.repeated = append(c.repeated, phrase)
			}
			entries[phrase] = translation
			if fixed := strings.Split(phrase, "{}"); len(fixed) > 1 {
				c.patterns = append(c.patterns, pattern{fixed, translation})
			}
		}
	}
	weight := func(p pattern) (letters int) {
		for _, text := range p.fixed {
			letters += len(text)
		}
		return letters
	}
	slices.SortStableFunc(c.patterns, func(a, b pattern) int { return cmp.Compare(weight(b), weight(a)) })
	return c
}

// A Translator puts the phrases about one design into one language. It leaves in English those that it does not know.
type Translator struct {
	catalogue *catalogue // nil for English
	names     map[string]bool
	spaced    []string // the names of several words
	tried     map[string]attempt
	missing   map[string]bool
}

type attempt struct {
	text string
	ok   bool
}

// New returns a translator that leaves the design's own names as they are.
func New(code string, names []string) (*Translator, error) {
	t := &Translator{names: map[string]bool{}, tried: map[string]attempt{}, missing: map[string]bool{}}
	for _, name := range names {
		if !t.names[name] && strings.Contains(name, " ") {
			t.spaced = append(t.spaced, name)
		}
		t.names[name] = true
	}
	var err error
	switch code {
	case "", "en":
	case "es":
		t.catalogue = spanish()
	default:
		err = fmt.Errorf("there is no language %q; choose from %s", code, strings.Join(Known(), ", "))
	}
	return t, err
}

// Text translates a phrase.
func (t *Translator) Text(english string) string {
	if t.catalogue == nil {
		return english
	}
	if text, ok := t.phrase(english); ok {
		return text
	}
	if text, ok := t.part(english); ok {
		return text
	}
	if first, rest, joined := strings.Cut(english, "; "); joined {
		return t.Text(first) + "; " + t.Text(rest)
	}
	t.missing[english] = true
	return english
}

// Fill translates a phrase, and puts the parts, as they are, in place of each {}.
func (t *Translator) Fill(english string, parts ...string) string {
	if t.catalogue != nil {
		if translation := t.catalogue.phrases[english]; translation != "" {
			return fill(translation, parts)
		}
		t.missing[english] = true
	}
	return fill(english, parts)
}

// Label translates the label of a shape, a row or a part, which may be a name from the design or a symbol.
func (t *Translator) Label(english string) string {
	if t.catalogue == nil || t.names[english] {
		return english
	}
	if symbol := t.catalogue.symbols[english]; symbol != "" && t.catalogue.phrases[english] == "" {
		return symbol
	}
	return t.Text(english)
}

// Symbol translates the name of a quantity. One such as Nc is the same in every language.
func (t *Translator) Symbol(english string) string {
	if t.catalogue == nil {
		return english
	}
	return t.word(t.catalogue.symbols, "symbol", english)
}

// Field translates a field of a design file, or a word that one takes as its value.
func (t *Translator) Field(english string) string {
	if t.catalogue == nil {
		return english
	}
	if name := t.catalogue.phrases[english]; name != "" && t.catalogue.fields[english] == "" {
		return name // of a check
	}
	return t.word(t.catalogue.fields, "field", english)
}

// Heading translates the name of a table or of a column, which may be a field, a phrase or a symbol.
func (t *Translator) Heading(english string) string {
	if t.catalogue != nil && t.catalogue.fields[english] != "" {
		return t.catalogue.fields[english]
	}
	return t.Label(english)
}

func (t *Translator) word(glossary map[string]string, sort, english string) string {
	word, known := glossary[english]
	if !known && longestWord(english) > 2 && !t.names[english] {
		t.missing[sort+" "+english] = true
	}
	return cmp.Or(word, english)
}

// Named reports whether a word is one of the design's own names.
func (t *Translator) Named(word string) bool { return t.names[word] }

// Missing returns what was left in English.
func (t *Translator) Missing() []string { return slices.Sorted(maps.Keys(t.missing)) }

func fill(translation string, parts []string) string {
	var text strings.Builder
	for i, fixed := range strings.Split(translation, "{}") {
		if i > 0 && i <= len(parts) {
			text.WriteString(parts[i-1])
		}
		text.WriteString(fixed)
	}
	return text.String()
}

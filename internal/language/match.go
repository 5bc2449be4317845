package language

import (
	"cmp"
	"strings"

	"github.com/geocue/geocue/internal/formula"
	"github.com/geocue/geocue/internal/units"
)

// phrase translates text that the catalogue holds whole, that fits a pattern, or that joins such phrases.
func (t *Translator) phrase(english string) (string, bool) {
	if translation := t.catalogue.phrases[english]; translation != "" {
		return translation, true
	}
	result, done := t.tried[english]
	if !done {
		t.tried[english] = attempt{english, false} // ends a pattern that would fit its own part
		if result.text, result.ok = t.compose(english); !result.ok {
			result.text = english
		}
		t.tried[english] = result
	}
	return result.text, result.ok
}

func (t *Translator) compose(english string) (string, bool) {
	const longest = 2000 // beyond any phrase of ours, and keeps the search short
	if len(english) > longest {
		return "", false
	}
	for _, p := range t.catalogue.patterns {
		if rest, ok := strings.CutPrefix(english, p.fixed[0]); ok && strings.HasSuffix(rest, p.fixed[len(p.fixed)-1]) {
			if parts, ok := t.parts(rest, p.fixed[1:]); ok {
				return fill(p.translation, parts), true
			}
		}
	}
	return "", false
}

// parts splits text at each of the fixed pieces, of which the last ends it, such that every part can be translated.
func (t *Translator) parts(text string, fixed []string) ([]string, bool) {
	if len(fixed) == 1 {
		rest, ends := strings.CutSuffix(text, fixed[0])
		if !ends {
			return nil, false
		}
		part, ok := t.part(rest)
		return []string{part}, ok
	}
	for at := 0; at <= len(text); at++ {
		skip := strings.Index(text[at:], fixed[0])
		if skip < 0 {
			break
		}
		at += skip
		if part, ok := t.part(text[:at]); ok {
			if later, ok := t.parts(text[at+len(fixed[0]):], fixed[1:]); ok {
				return append([]string{part}, later...), true
			}
		}
	}
	return nil, false
}

func (t *Translator) part(english string) (string, bool) {
	if t.names[english] {
		return english, true
	}
	if text, ok := t.phrase(english); ok {
		return text, true
	}
	if isPath(english) {
		return t.Path(english), true
	}
	if word := cmp.Or(t.catalogue.fields[english], t.catalogue.symbols[english]); word != "" {
		return word, true
	}
	if f, ok := formula.Parse(english); ok && len(f.Tokens) > 2 && strings.ContainsAny(english, "*/+(") {
		for i, token := range f.Tokens {
			f.Tokens[i].Text = cmp.Or(t.catalogue.symbols[token.Text], token.Text)
		}
		return formula.Text(f.Tokens), true
	}
	// A list of defaults has items such as "tension 0 kPa".
	if name, value, _ := strings.Cut(english, " "); t.catalogue.fields[name] != "" && strings.IndexAny(value, "0123456789") == 0 && t.isData(value) {
		return t.catalogue.fields[name] + " " + value, true
	}
	return english, t.isData(english)
}

// isData reports whether text holds no English: only names, paths, numbers, units, short symbols and citations.
func (t *Translator) isData(text string) bool {
	if _, err := units.Parse(text); err == nil || t.names[text] {
		return true
	}
	for _, name := range t.spaced {
		text = strings.ReplaceAll(text, name, "0")
	}
	for word := range strings.FieldsSeq(text) {
		if word = strings.Trim(word, `()[],;:."`); !t.names[word] && t.catalogue.isEnglish(word) {
			return false
		}
	}
	return true
}

func (c *catalogue) isEnglish(word string) bool {
	if _, err := units.ParseUnit(word); word == "" || err == nil && word != "in" || strings.ContainsAny(word, ".[-0123456789") || c.authors[word] {
		return false
	}
	return longestWord(word) > 2 || strings.Contains(" an as at be by if in is it no of on or so to up The ", " "+word+" ")
}

// longestWord returns the length of the longest run of small letters.
func longestWord(text string) (longest int) {
	run := 0
	for _, r := range text {
		if run++; r < 'a' || r > 'z' {
			run = 0
		}
		longest = max(longest, run)
	}
	return longest
}

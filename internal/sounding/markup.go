package sounding

import (
	"errors"
	"html"
	"strings"
)

// A markup walks the XML of a workbook's part, and stops at the first fault in its nesting.
// It stands in for encoding/xml, which takes ten times as long over a sheet.
type markup struct {
	rest  string
	open  []string
	empty bool // the innermost element closed itself
	err   error
}

// An element is a start tag. Its name has no namespace.
type element struct{ name, attributes string }

var (
	errCutShort = errors.New("is cut short")
	errGarbled  = errors.New("is garbled")
)

func (m *markup) stop(err error) {
	if m.err == nil {
		m.rest, m.err = "", err
	}
}

// child enters the next element within the current one. At the current one's end, it leaves it and returns false.
// The caller reads each child to its end, by child, text or skip.
func (m *markup) child() (element, bool) {
	text, e, found := m.next()
	if text != "" && strings.TrimSpace(text) != "" {
		m.stop(errGarbled)
	}
	return e, found && m.err == nil
}

// text leaves the current element, and returns what it holds.
func (m *markup) text() string {
	text, _, found := m.next()
	if found {
		m.stop(errGarbled)
	}
	return text
}

// skip leaves the current element.
func (m *markup) skip() {
	for depth := len(m.open); m.err == nil && len(m.open) >= depth; {
		m.next()
	}
}

// next passes one start or end tag, and returns the text before it.
func (m *markup) next() (text string, e element, started bool) {
	if m.empty {
		m.open, m.empty = m.open[:len(m.open)-1], false
		return "", e, false
	}
	if text = m.characters(); m.err != nil {
		return "", e, false
	}
	tag := m.tag()
	if m.err != nil {
		return "", e, false
	}
	if name, closes := strings.CutPrefix(tag, "/"); closes {
		if last := len(m.open) - 1; last >= 0 && (m.open[last] == name || m.open[last] == strings.TrimSpace(name)) {
			m.open = m.open[:last]
		} else {
			m.stop(errGarbled)
		}
		return text, e, false
	}
	tag, m.empty = strings.CutSuffix(tag, "/")
	start, end := 0, 0
	for ; end < len(tag) && tag[end] > ' '; end++ {
		if tag[end] == ':' {
			start = end + 1
		}
	}
	const deepest = 100
	if m.open = append(m.open, tag[:end]); len(m.open) > deepest {
		m.stop(errGarbled)
	}
	return text, element{tag[start:end], tag[end:]}, true
}

// characters returns the text up to the next tag, without comments and instructions.
func (m *markup) characters() string {
	var joined []byte
	for m.err == nil {
		at := strings.IndexByte(m.rest, '<')
		if at < 0 || at+1 == len(m.rest) {
			m.stop(errCutShort)
			break
		}
		text := m.rest[:at]
		if m.rest = m.rest[at:]; at > 0 {
			text = html.UnescapeString(text)
		}
		if m.rest[1] != '!' && m.rest[1] != '?' {
			if joined == nil {
				return text
			}
			return string(joined) + text
		}
		joined = append(append(joined, text...), m.aside()...)
	}
	return ""
}

// aside passes a comment, an instruction or a CDATA section, and returns the text of the last.
func (m *markup) aside() string {
	for _, ends := range [][2]string{{"<![CDATA[", "]]>"}, {"<!--", "-->"}, {"<?", "?>"}} {
		if rest, is := strings.CutPrefix(m.rest, ends[0]); is {
			var inside string
			if inside, m.rest, _ = strings.Cut(rest, ends[1]); ends[1] == "]]>" {
				return inside
			}
			return ""
		}
	}
	m.stop(errGarbled)
	return ""
}

// tag passes a tag, and returns what stands between its brackets.
func (m *markup) tag() string {
	rest, quote := m.rest, byte(0)
	for i := 1; i < len(rest); i++ {
		switch c := rest[i]; {
		case c > '>':
		case c == '<':
			m.stop(errGarbled)
			return ""
		case c == quote:
			quote = 0
		case quote != 0:
		case c == '"' || c == '\'':
			quote = c
		case c == '>':
			m.rest = rest[i+1:]
			return rest[1:i]
		}
	}
	m.stop(errCutShort)
	return ""
}

// each gives the name and the value, still escaped, of each attribute.
func (e element) each(yield func(name, value string) bool) {
	for rest := e.attributes; ; {
		at := 0
		for at < len(rest) && rest[at] != '"' && rest[at] != '\'' {
			at++
		}
		if at == len(rest) {
			return
		}
		first, last := 0, at
		for first < last && rest[first] <= ' ' {
			first++
		}
		for first < last && (rest[last-1] <= ' ' || rest[last-1] == '=') {
			last--
		}
		end := at + 1
		for end < len(rest) && rest[end] != rest[at] {
			end++
		}
		if end == len(rest) || !yield(rest[first:last], rest[at+1:end]) {
			return
		}
		rest = rest[end+1:]
	}
}

// attribute returns an attribute's value, in whatever namespace.
func (e element) attribute(wanted string) string {
	for name, value := range e.each {
		if name[strings.IndexByte(name, ':')+1:] == wanted {
			return html.UnescapeString(value)
		}
	}
	return ""
}

package shape

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/geocue/geocue/internal/units"
)

// Expected says in words what the shape takes, as in `a stress, such as "38 kPa"`.
func (s *Shape) Expected() string {
	if s.Words != nil {
		words := make([]string, len(s.Words))
		for i, word := range s.Words {
			if words[i] = word; s.Form == Text {
				words[i] = strconv.Quote(word)
			}
		}
		return Or(words)
	}
	switch s.Form {
	case Text:
		return "a text in quotes"
	case Flag:
		return "true or false"
	case Number:
		return "a plain number"
	case Integer:
		return "a whole number"
	case Quantity:
		return fmt.Sprintf("%s, such as %q", s.Kind.Noun, s.Kind.Example)
	case Struct, Map:
		return "fields in { }"
	case List:
		return "a list in [ ]"
	case Choice:
		options := make([]string, len(s.Variants))
		for i, variant := range s.Variants {
			options[i] = variant.Expected()
		}
		return strings.Join(options, ", or ")
	}
	return "a value"
}

// Or joins words as in "a, b or c".
func Or(words []string) string {
	if len(words) < 2 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:len(words)-1], ", ") + " or " + words[len(words)-1]
}

// Relation says the bound's operator in words.
func (b Bound) Relation() string {
	return map[string]string{"<": "under", "<=": "at most", ">": "over", ">=": "at least"}[b.Op]
}

// Range says the shape's fixed bounds in words, as in "over 0 m and at most 2000 m".
func (s *Shape) Range() string {
	var parts []string
	for _, bound := range s.Bounds {
		if bound.Sibling != "" {
			continue
		}
		limit := units.Display{Symbol: s.Kind.Base, Factor: 1}.Format(bound.Limit)
		if s.Kind.Name == "Percent" {
			limit = units.Number(100*bound.Limit) + " %"
		}
		if part := bound.Relation() + " " + limit; bound.Op[0] == '>' {
			parts = append([]string{part}, parts...)
		} else {
			parts = append(parts, part)
		}
	}
	return strings.Join(parts, " and ")
}

// InRange reports whether a value in base units meets the shape's fixed bounds.
func (s *Shape) InRange(value float64) bool {
	for _, bound := range s.Bounds {
		if bound.Sibling == "" && !bound.Admits(value, bound.Limit) {
			return false
		}
	}
	return true
}

// Field returns the shape of a struct's field, or nil.
func (s *Shape) Field(name string) *Shape {
	for _, field := range s.Fields {
		if field.Name == name {
			return field.Shape
		}
	}
	return nil
}

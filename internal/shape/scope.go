package shape

import "slices"

// A Scope is the shapes that a field of a design may have, whatever the fields beside it hold.
type Scope []*Shape

// DesignScope is the top of a design.
func DesignScope() Scope { return Scope{Design()} }

// Enter returns the scope of a field, an entry or an item, which is empty if the schema has no such thing.
// An empty label stands for any. A kind, unless it is empty, leaves out the fields of the other kinds of structure.
func (s Scope) Enter(label, kind string) Scope {
	var inner Scope
	for _, declared := range s {
		for _, option := range declared.Options() {
			inner = append(inner, option.Leading...)
			if option.Elem != nil {
				inner = append(inner, option.Elem)
			}
			for _, field := range option.Fields {
				ofOtherKind := kind != "" && option.Name == "Structure" && len(field.When) > 0 && field.When[0].Word != kind
				if (label == "" || field.Name == label) && !ofOtherKind && !slices.Contains(inner, field.Shape) {
					inner = append(inner, field.Shape)
				}
			}
		}
	}
	return inner
}

// Names returns the names of the scope's fields.
func (s Scope) Names() []string {
	var names []string
	for _, declared := range s {
		for _, option := range declared.Options() {
			for _, field := range option.Fields {
				names = append(names, field.Name)
			}
		}
	}
	return names
}

// Words returns the texts that the scope takes, or nil if it takes others too.
func (s Scope) Words() []string {
	var words []string
	for _, declared := range s {
		for _, option := range declared.Options() {
			if option.Form == Text && option.Words == nil {
				return nil
			}
			words = append(words, option.Words...)
		}
	}
	return words
}

// ChecksOf is what stands under `checks` in a kind of structure, or in any if the kind is empty.
func ChecksOf(kind string) Scope {
	return DesignScope().Enter("structures", "").Enter("", "").Enter("checks", kind)
}

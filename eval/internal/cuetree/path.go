package cuetree

import (
	"slices"
	"strconv"
)

// A Step is one part of a path.
type Step struct {
	Name   string
	Index  int
	Item   bool // it is Index in a list, not Name in a struct
	Helper bool // Name is a hidden field or a definition, which no tree holds
}

// A Path leads from the top of a design to a value.
type Path []Step

func (p Path) String() string {
	text := ""
	for _, step := range p {
		if step.Item {
			text = Index(text, step.Index)
		} else {
			text = Join(text, step.Name)
		}
	}
	return text
}

// InTree reports whether the path stays among the fields that a tree holds.
func (p Path) InTree() bool { return !slices.ContainsFunc(p, func(s Step) bool { return s.Helper }) }

// Child returns the node one step down, or nil. The receiver may be nil.
func (n *Node) Child(step Step) *Node {
	if !step.Item {
		return n.Field(step.Name)
	}
	if n != nil && n.Form == List && step.Index < len(n.Children) {
		return n.Children[step.Index]
	}
	return nil
}

// Clone returns a copy that shares nothing with the node.
func (n *Node) Clone() *Node {
	clone := *n
	clone.Children = make([]*Node, len(n.Children))
	for i, child := range n.Children {
		clone.Children[i] = child.Clone()
	}
	return &clone
}

// A Setting gives the field at a path a plain number, or else a text such as "2.5 m".
type Setting struct {
	Path  Path
	Value string
}

// Set carries out settings, and adds the fields that lead to them. The lists on their paths must be there.
func (n *Node) Set(settings []Setting) {
	for _, setting := range settings {
		if !setting.Path.InTree() {
			continue
		}
		at := n
		for _, step := range setting.Path {
			child := at.Child(step)
			if child == nil {
				child = &Node{Form: Struct, Name: step.Name, Pos: at.Pos, LabelPos: at.Pos}
				at.Children = append(at.Children, child)
			}
			at = child
		}
		at.Form, at.Text, at.Number = Text, setting.Value, 0
		if number, err := strconv.ParseFloat(setting.Value, 64); err == nil {
			at.Form, at.Number = Number, number
		}
	}
}

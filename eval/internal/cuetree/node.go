// Package cuetree evaluates CUE source into a plain tree of values with their positions.
//
// CUE's evaluator cannot be interrupted, so it runs in a child process, which limits of time
// and memory, or a newer save, can end.
package cuetree

import "github.com/geocue/geocue/eval/model"

// A Form is the sort of a node.
type Form int

// The forms.
const (
	Broken Form = iota // an error stands for it among the diagnostics
	Struct
	List
	Text
	Number
	Flag
	Other    // null or bytes
	Quantity // a Text, once its reader has set Number and Unit
)

// A Node is one evaluated value.
type Node struct {
	Form     Form
	Name     string // its label in a struct
	Text     string // a text, or a number or flag as CUE prints it
	Number   float64
	Unit     model.Unit
	Children []*Node
	Pos      model.Pos
	LabelPos model.Pos
}

// Field returns a struct's child, or nil. The receiver may be nil.
func (n *Node) Field(name string) *Node {
	if n != nil && n.Form == Struct {
		for _, child := range n.Children {
			if child.Name == name {
				return child
			}
		}
	}
	return nil
}

// A File is CUE, JSON or YAML source, by the ending of its name.
type File struct {
	Name string
	Text []byte
}

// A Package is the files of one folder.
type Package struct {
	ImportPath string
	Files      []File
}

// A Request is a design's source.
type Request struct {
	Files   []File
	Imports []Package      // each after those that it imports
	Policy  *PolicyRequest // nil for a design

	Variation *Variation // nil for the design as written
	settings  []Setting  // of the point being evaluated
}

// A Response is what a request evaluates to.
type Response struct {
	Root *Node // nil if the source does not compile
	Code *Node // the table of project.code

	Policy *PolicyResponse // instead, for a policy

	// Diagnostics holds the faults of the source itself: syntax, references, conflicts.
	Diagnostics model.Diagnostics
	// Refusals holds the schema's objections in CUE's words, for when no plainer ones are found.
	Refusals model.Diagnostics

	Survey Survey  // for a Variation with no points
	Points []Point // for a Variation with some, in place of all else
}

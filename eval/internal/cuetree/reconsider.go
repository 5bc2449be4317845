package cuetree

import (
	"bytes"
	"slices"

	"cuelang.org/go/cue"
	"cuelang.org/go/cue/cuecontext"
	"cuelang.org/go/encoding/json"

	"github.com/geocue/geocue/eval/model"
)

// Under the schema, CUE v0.17 may read a quantity's number before the schema has supplied it. It then refuses an `if`,
// or drops a default: the design is left open, or silently takes another choice. Without the schema it does neither.

const accessor = ".#"

// holds reports whether any of the design's source holds some text.
func (r Request) holds(text string) bool {
	files := slices.Clone(r.Files)
	for _, imported := range r.Imports {
		files = append(files, imported.Files...)
	}
	return slices.ContainsFunc(files, func(file File) bool { return bytes.Contains(file.Text, []byte(text)) })
}

// dropsDefault reports whether the schema has changed a value of the design.
func dropsDefault(request Request, strict cue.Value) bool {
	if !request.holds(accessor) || !request.holds("|") {
		return false
	}
	quiet := converter{faults: new(model.Diagnostics)}
	values, _ := compile(request, loose, quiet.faults)
	return values.Exists() && !quiet.convert(values, "", model.Pos{}).within(quiet.convert(strict, "", model.Pos{}))
}

// within reports whether another tree has each definite value of this one.
func (n *Node) within(other *Node) bool {
	if n.Form == Broken {
		return true
	}
	if other == nil || n.Form != other.Form || n.Text != other.Text {
		return false
	}
	for i, child := range n.Children {
		if !child.within(other.Child(Step{Name: child.Name, Index: i, Item: n.Form == List})) {
			return false
		}
	}
	return true
}

// reconsider puts a design to the schema again, with the values that it has without the schema.
// The user's own files take part, so that their constraints still hold.
func reconsider(request Request, values cue.Value, response *Response) {
	data, err := values.MarshalJSON()
	if err != nil {
		return
	}
	known, err := json.Extract("", data)
	if err != nil {
		return
	}
	erasePositions(known)
	if again, places := compile(request, guided, new(model.Diagnostics)); again.Exists() {
		response.Refusals = refusals(places, again.Unify(cuecontext.New().BuildExpr(known)).Validate(cue.Concrete(true)))
	}
}

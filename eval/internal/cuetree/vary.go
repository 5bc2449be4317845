package cuetree

import (
	"slices"
	"strconv"

	"cuelang.org/go/cue"
	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/cuecontext"
	"cuelang.org/go/cue/parser"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/units"
)

// A Variation asks for a design with some of its values replaced.
//
// CUE cannot overwrite a value, so each declaration that gives one becomes a default, and the new value
// is unified at its path. Whatever refers to the field follows it, and whatever only shares a template with it does not.
type Variation struct {
	Paths  []Path
	Yield  []model.Pos // the declarations that become defaults, from a [Survey]
	Points [][]string  // a value for each path; with none, the response holds a Survey
	Strict bool        // evaluate every point against the schema
}

// Settings pairs a point's values with the paths.
func (v *Variation) Settings(values []string) []Setting {
	settings := make([]Setting, len(v.Paths))
	for i, path := range v.Paths {
		settings[i] = Setting{path, values[i]}
	}
	return settings
}

// A Point is one variant of a design. Evaluating the schema costs ten times what the design alone does,
// so a variant that differs only in numbers is given as those numbers, for the reader to validate.
type Point struct {
	Follow []Setting // the other values that change
	Whole  *Response // instead, if more than numbers change
}

// respond serves any request.
func respond(request Request) Response {
	switch variation := request.Variation; {
	case variation == nil:
		return evaluate(request)
	case len(variation.Points) > 0:
		return Response{Points: vary(request)}
	}
	response := evaluate(request)
	if response.Root != nil {
		response.Survey = survey(request)
	}
	return response
}

func vary(request Request) []Point {
	var faults model.Diagnostics
	design, _ := compile(request, loose, &faults)
	points := make([]Point, len(request.Variation.Points))
	if !design.Exists() {
		return slices.Repeat([]Point{{Whole: &Response{Diagnostics: faults}}}, len(points))
	}
	quick := !request.Variation.Strict && design.Validate(cue.Concrete(true)) == nil
	var base *Node
	if quick {
		base = converter{faults: &faults}.convert(design, "", model.Pos{})
	}
	for i, values := range request.Variation.Points {
		settings := request.Variation.Settings(values)
		value := pin(design, settings)
		if quick && value.Validate(cue.Concrete(true)) == nil {
			expected := base.Clone()
			if expected.Set(settings); follow(value, expected, nil, &points[i].Follow) {
				continue
			}
		}
		one := request
		one.settings = settings
		whole := evaluate(one)
		points[i] = Point{Whole: &whole}
	}
	return points
}

// pin unifies a design with settings.
func pin(design cue.Value, settings []Setting) cue.Value {
	if len(settings) == 0 {
		return design
	}
	overlay := cuecontext.New().BuildExpr(ast.NewIdent("_"))
	for _, setting := range settings {
		var literal ast.Expr = ast.NewString(setting.Value)
		if _, err := strconv.ParseFloat(setting.Value, 64); err == nil {
			literal, _ = parser.ParseExpr("", setting.Value)
			erasePositions(literal)
		}
		overlay = overlay.FillPath(selectors(design, setting.Path), literal)
	}
	return design.Unify(overlay)
}

// selectors takes a helper's selector from the design, since it holds the name of the package.
func selectors(design cue.Value, path Path) cue.Path {
	var found []cue.Selector
	for _, step := range path {
		selector := cue.Str(step.Name)
		if step.Item {
			selector = cue.Index(step.Index)
		} else if step.Helper {
			fields, err := design.LookupPath(cue.MakePath(found...)).Fields(cue.Hidden(true))
			for err == nil && fields.Next() {
				if fields.Selector().String() == step.Name {
					selector = fields.Selector()
				}
			}
		}
		found = append(found, selector)
	}
	return cue.MakePath(found...)
}

// follow gathers the numbers and quantities in which a value differs from a node, and reports whether nothing else does.
func follow(value cue.Value, node *Node, path Path, changes *[]Setting) bool {
	value, _ = value.Default()
	if node.Form == Struct || node.Form == List {
		return followChildren(value, node, path, changes)
	}
	now := scalar(value)
	if now.Form != node.Form || now.Text == node.Text {
		return now.Form == node.Form
	}
	*changes = append(*changes, Setting{slices.Clone(path), now.Text})
	_, err := units.Parse(now.Text)
	return now.Form == Number || err == nil
}

func followChildren(value cue.Value, node *Node, path Path, changes *[]Setting) bool {
	count := 0
	if node.Form == List {
		items, err := value.List()
		for ; err == nil && items.Next(); count++ {
			if count == len(node.Children) || !follow(items.Value(), node.Children[count], append(path, Step{Item: true, Index: count}), changes) {
				return false
			}
		}
		return err == nil && count == len(node.Children)
	}
	fields, err := value.Fields(cue.Concrete(true))
	for ; err == nil && fields.Next(); count++ {
		child := node.Field(fields.Selector().Unquoted())
		if child == nil || !follow(fields.Value(), child, append(path, Step{Name: child.Name}), changes) {
			return false
		}
	}
	return err == nil && count == len(node.Children)
}

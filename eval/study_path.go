package eval

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/geocue/geocue/eval/internal/cuetree"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/shape"
)

const quotedLabel = `"(?:[^"\\]|\\.)*"`

// pathStep matches .name, ."name", ["name"] or [2].
var pathStep = regexp.MustCompile(`^(?:\.([^.\["\]]+)|\.(` + quotedLabel + `)|\[(` + quotedLabel + `)\]|\[([0-9]{1,9})\])`)

func parsePath(text string) (cuetree.Path, error) {
	var path cuetree.Path
	for rest := "." + strings.TrimSpace(text); rest != ""; {
		match := pathStep.FindStringSubmatch(rest)
		if match == nil {
			return nil, errors.New(`write a path such as soils.clay.cu, profiles.site.layers[0].to or structures."north pit".width`)
		}
		step := cuetree.Step{Name: match[1], Helper: strings.HasPrefix(match[1], "_") || strings.HasPrefix(match[1], "#")}
		if quoted := match[2] + match[3]; quoted != "" {
			step.Name, _ = strconv.Unquote(quoted)
		} else if match[4] != "" {
			step.Item = true
			step.Index, _ = strconv.Atoi(match[4])
		}
		path, rest = append(path, step), rest[len(match[0]):]
	}
	return path, nil
}

// findPath reads a path, and requires that it leads to a number or a quantity that the design has or could have.
func findPath(text string, root *cuetree.Node) (cuetree.Path, error) {
	path, err := parsePath(text)
	if err != nil {
		return nil, err
	}
	node, declared := root, shape.Design()
	for i := range path {
		if path[i].Helper {
			return path, nil // only CUE knows the helpers
		}
		if declared, err = stepDown(node, declared, &path[i]); err != nil {
			return nil, fmt.Errorf("%s %w", describe(path[:i]), err)
		}
		node = node.Child(path[i])
	}
	if node != nil && (node.Form == cuetree.Struct || node.Form == cuetree.List) {
		return nil, fmt.Errorf("it holds more than one value; name one of them, as in %s", firstWithin(path, node))
	}
	if form := variant(declared, shape.Quantity, shape.Number, shape.Integer).Form; form != shape.Quantity && form != shape.Number && form != shape.Integer {
		return nil, fmt.Errorf("only a number or a quantity can be varied, and it takes %s", declared.Expected())
	}
	return path, nil
}

func describe(path cuetree.Path) string {
	if len(path) == 0 {
		return "the design"
	}
	return path.String()
}

func firstWithin(path cuetree.Path, node *cuetree.Node) string {
	if node.Form == cuetree.List || len(node.Children) == 0 {
		return cuetree.Index(path.String(), 0)
	}
	numeric := slices.IndexFunc(node.Children, func(child *cuetree.Node) bool { return startsWithNumber.MatchString(child.Text) })
	return cuetree.Join(path.String(), node.Children[max(0, numeric)].Name)
}

// stepDown returns the shape one step below a node, which is nil if the design leaves it out.
func stepDown(node *cuetree.Node, declared *shape.Shape, step *cuetree.Step) (*shape.Shape, error) {
	if node == nil {
		node = &cuetree.Node{Form: cuetree.Struct}
		if variantFor(node, declared) == nil {
			return nil, errors.New("is not in the design")
		}
	}
	switch declared = variantFor(node, declared); {
	case node.Form == cuetree.List:
		err := findItem(node, step)
		return itemShape(declared, step.Index), err
	case node.Form != cuetree.Struct:
		return nil, fmt.Errorf("is the single value %q", node.Text)
	case step.Item:
		return nil, errors.New("is not a list")
	}
	var known []string
	if declared.Form == shape.Map {
		if node.Field(step.Name) != nil {
			return declared.Elem, nil
		}
		for _, child := range node.Children {
			known = append(known, child.Name)
		}
	}
	for _, field := range declared.Fields {
		if applies, _ := holds(field.When, node, declared); applies && field.Name == step.Name {
			return field.Shape, nil
		} else if applies {
			known = append(known, field.Name)
		}
	}
	if meant := synonyms[step.Name]; slices.Contains(known, meant) {
		return nil, fmt.Errorf("has no %q; did you mean %q?", step.Name, meant)
	}
	return nil, fmt.Errorf("has no %q; %s", step.Name, model.Suggest(step.Name, known))
}

// findItem requires a step to be within a list. It turns the name of an item, such as a stage, into its index.
func findItem(list *cuetree.Node, step *cuetree.Step) error {
	var names []string
	for i, item := range list.Children {
		if name := item.Field("name"); name != nil {
			if names = append(names, name.Text); !step.Item && name.Text == step.Name {
				*step = cuetree.Step{Item: true, Index: i}
			}
		}
	}
	switch {
	case !step.Item && len(names) > 0:
		return fmt.Errorf("has no %q; %s", step.Name, model.Suggest(step.Name, names))
	case !step.Item, step.Index >= len(list.Children):
		return fmt.Errorf("is a list of %d, whose first item is [0]", len(list.Children))
	}
	return nil
}

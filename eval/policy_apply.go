package eval

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/geocue/geocue/eval/internal/cuetree"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/shape"
	"github.com/geocue/geocue/internal/units"
)

// A Breach is a constraint of a policy that a design does not meet.
type Breach struct {
	Path   []string      // labels, and list indices in digits
	Field  model.Origin  // or where it would go
	Values []model.Input // the field's, given or taken by default
	Rule   model.Pos     // in the policy's Source

	Missing bool   // the design neither gives the field nor takes a default for it
	Reason  string // why the constraint could not be decided, if it could not
}

// Breaches holds a design to the policy's constraints on its fields.
//
// taken lists the values that the checks took for fields. One for a field that the design gives is passed over, and
// several for one field must each meet the policy. A check's methods are the exception: they replace the design's,
// and since all must pass, it is enough that one of them meets it, or all as a list.
func (p *Policy) Breaches(ctx context.Context, design *model.Design, taken []model.Input) ([]Breach, error) {
	if !p.constrains {
		return nil, nil
	}
	root, readings := newSubject(design, taken)
	subjects := make([]string, readings)
	for i := range subjects {
		var text strings.Builder
		root.write(&text, i, i == readings-1)
		subjects[i] = text.String()
	}
	response, err := p.evaluate(ctx, subjects)
	if err != nil {
		return nil, err
	}
	var breaches []Breach
	for _, objection := range response.Policy.Objections {
		breach, applies := root.breach(objection)
		if !applies || breach.Field.Given && isMethod(breach.Path) && !inEvery(response.Policy.Objections, breach.Path, readings) {
			continue
		}
		if i := slices.IndexFunc(breaches, func(b Breach) bool { return slices.Equal(b.Path, breach.Path) }); i >= 0 {
			breaches[i].Rule = cmp.Or(breaches[i].Rule, breach.Rule)
		} else {
			breaches = append(breaches, breach)
		}
	}
	// CUE heads the faults within a disjunction with one that has no place.
	if slices.ContainsFunc(breaches, func(b Breach) bool { return b.Rule.Line > 0 && !b.Missing }) {
		breaches = slices.DeleteFunc(breaches, func(b Breach) bool { return b.Rule.Line == 0 && !b.Field.Given && !b.Missing })
	}
	return breaches, nil
}

func isMethod(path []string) bool {
	return len(path) >= 5 && path[2] == "checks" && path[4] == "method"
}

// inEvery reports whether each reading meets an objection at a check's method.
func inEvery(objections []cuetree.Objection, method []string, readings int) bool {
	refused := map[int]bool{}
	for _, objection := range objections {
		if isMethod(objection.Path) && slices.Equal(objection.Path[:5], method[:5]) {
			refused[objection.Subject] = true
		}
	}
	return len(refused) == readings
}

// A subject is a design as data, its defaults included.
type subject struct {
	label    string
	pos      model.Pos
	list     bool
	methods  bool
	given    bool
	values   []model.Input
	children []*subject
}

// newSubject also returns how many readings it takes to show each value of each field, and last the methods as a list.
func newSubject(design *model.Design, taken []model.Input) (*subject, int) {
	root, readings := &subject{pos: design.Project.Pos}, 1
	for _, input := range design.Inputs {
		node := root.place(input)
		node.values, node.given = []model.Input{input}, true
	}
	for _, input := range taken {
		node := root.place(input)
		if strings.HasSuffix(input.Path, ".method") && !node.methods {
			node.methods, node.given, node.list, node.values, node.children = true, false, false, nil, nil
		}
		same := func(other model.Input) bool { return other.Text == input.Text && other.Value == input.Value }
		if !node.given && !slices.ContainsFunc(node.values, same) {
			node.values = append(node.values, input)
			readings = max(readings, len(node.values))
		}
	}
	return root, readings + 1
}

// place returns the node of an input's path, which it adds if need be.
func (s *subject) place(input model.Input) *subject {
	for rest := input.Path; rest != ""; {
		rest = strings.TrimPrefix(rest, ".")
		var label string
		if quoted, err := strconv.QuotedPrefix(rest); err == nil {
			label, _ = strconv.Unquote(quoted)
			rest = rest[len(quoted):]
		} else if item, ok := strings.CutPrefix(rest, "["); ok {
			label, rest, _ = strings.Cut(item, "]")
			s.list = true
		} else {
			end := strings.IndexAny(rest+".", ".[")
			label, rest = rest[:end], rest[end:]
		}
		child := s.child(label)
		if child == nil {
			child = &subject{label: label, pos: cmp.Or(input.Pos, s.pos)}
			s.children = append(s.children, child)
		}
		s = child
	}
	return s
}

func (s *subject) child(label string) *subject {
	for _, child := range slices.Backward(s.children) {
		if child.label == label {
			return child
		}
	}
	return nil
}

func (s *subject) write(out *strings.Builder, reading int, last bool) {
	switch {
	case s.methods && last:
		names := make([]string, len(s.values))
		for i, value := range s.values {
			names[i] = literalOf(value)
		}
		out.WriteString("[" + strings.Join(names, ",") + "]")
	case len(s.children) == 0 && len(s.values) > 0:
		out.WriteString(literalOf(s.values[min(reading, len(s.values)-1)]))
	case s.list:
		out.WriteString("[")
		for _, child := range s.children {
			child.write(out, reading, last)
			out.WriteString(",")
		}
		out.WriteString("]")
	default:
		out.WriteString("{")
		for _, child := range s.children {
			out.WriteString(cuetree.TextLiteral(child.label) + ":")
			child.write(out, reading, last)
			out.WriteString(",")
		}
		out.WriteString("}")
	}
}

// literalOf writes an input in CUE. A quantity is its number in base units, with its usual accessor.
func literalOf(input model.Input) string {
	switch input.Form {
	case model.TextInput:
		return cuetree.TextLiteral(input.Text)
	case model.NumberInput:
		number := cuetree.NumberLiteral(input.Value)
		text := "{" + number
		for _, kind := range units.Kinds {
			if kind.Base == string(input.Unit) {
				text += fmt.Sprintf(",#%s:%s", kind.Accessor, number)
			}
		}
		return text + "}"
	}
	return input.Text
}

// breach places an objection in the design. A field that only other kinds of structure or other checks have is not missed.
func (s *subject) breach(objection cuetree.Objection) (breach Breach, applies bool) {
	breach = Breach{Path: objection.Path, Rule: objection.Rule, Missing: objection.Missing, Reason: objection.Reason}
	breach.Field.Pos = s.pos
	own, ofAnyKind, kind := shape.DesignScope(), shape.DesignScope(), ""
	for i, label := range objection.Path {
		own, ofAnyKind = own.Enter(label, kind), ofAnyKind.Enter(label, "")
		if i == 3 && objection.Path[2] == "checks" && len(ofAnyKind) > 0 { // as for checks: [_]: safetyFactor
			ofAnyKind = shape.ChecksOf("").Enter("", "")
		}
		if index, err := strconv.Atoi(label); err == nil && s != nil && s.list {
			breach.Field.Path = cuetree.Index(breach.Field.Path, index)
		} else if !strings.HasPrefix(label, "#") {
			breach.Field.Path = cuetree.Join(breach.Field.Path, label)
		}
		if s != nil {
			s = s.child(label)
		}
		if s == nil {
			continue
		}
		breach.Field.Pos, breach.Field.Given, breach.Values = s.pos, len(s.values) > 0, s.values
		if word := s.child("kind"); i == 1 && word != nil && objection.Path[0] == "structures" {
			kind = word.values[0].Text
		}
	}
	if objection.Missing {
		breach.Field.Given, breach.Values = false, nil
	}
	if objection.Missing && len(ofAnyKind) == 0 {
		breach.Missing, breach.Reason = false, "no design has such a field"
	}
	return breach, !breach.Missing || len(own) > 0
}

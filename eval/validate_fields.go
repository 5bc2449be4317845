package eval

import (
	"slices"

	"github.com/geocue/geocue/eval/internal/cuetree"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/shape"
)

// fields validates a struct. The schema declares a field before any that depends on it.
func (v validator) fields(node *cuetree.Node, want *shape.Shape, path string) {
	var known []string
	var active []shape.Field
	undecided := false
	for _, field := range want.Fields {
		applies, decided := holds(field.When, node, want)
		undecided = undecided || !decided
		if !applies {
			continue
		}
		active = append(active, field)
		child := node.Field(field.Name)
		if child != nil && !slices.Contains(known, field.Name) {
			v.validate(child, field.Shape, cuetree.Join(path, field.Name))
		}
		known = append(known, field.Name)
	}
	misspelt := v.refuseUnknown(node, want, known, undecided, path)
	for _, field := range active {
		if child := node.Field(field.Name); child != nil {
			v.againstSiblings(node, child, field.Shape, path)
		} else if field.Required && !slices.Contains(misspelt, field.Name) {
			v.faults.Errorf(model.Origin{Path: path, Pos: node.Pos}, "%s is missing: give %s", field.Name, want.Field(field.Name).Expected())
		}
	}
}

// holds tests a field's conditions. One is undecided if it rests on a word that is refused or missing.
func holds(conditions []shape.Condition, node *cuetree.Node, want *shape.Shape) (applies, decided bool) {
	for _, condition := range conditions {
		subject := node.Field(condition.Field)
		met := subject != nil
		if condition.Word != "" {
			word := want.Fields[slices.IndexFunc(want.Fields, func(f shape.Field) bool { return f.Name == condition.Field })].Default
			if subject != nil {
				word = subject.Text
			}
			if word == "" || (subject != nil && subject.Form == cuetree.Broken) {
				return false, false
			}
			met = word == condition.Word
		}
		if met == condition.Negate {
			return false, true
		}
	}
	return true, true
}

// synonyms maps the usual other names of a field to the schema's.
var synonyms = map[string]string{
	"cohesion": "c", "su": "cu", "undrainedStrength": "cu", "friction": "phi", "frictionAngle": "phi", "dilatancy": "psi",
	"gamma": "unitWeight", "density": "unitWeight", "poisson": "nu", "voidRatio": "e0", "waterContent": "w", "permeability": "k",
	"liquidLimit": "LL", "plasticLimit": "PL", "plasticityIndex": "PI", "Cs": "Cr", "diameter": "width", "bottom": "to", "waiver": "waive",
}

// refuseUnknown drops the fields that the schema lacks, and returns those that they were likely meant to be.
func (v validator) refuseUnknown(node *cuetree.Node, want *shape.Shape, known []string, undecided bool, path string) (misspelt []string) {
	node.Children = slices.DeleteFunc(node.Children, func(child *cuetree.Node) bool {
		if slices.Contains(known, child.Name) {
			return false
		}
		if undecided {
			return true
		}
		at := model.Origin{Path: path, Pos: child.LabelPos}
		meant := model.Nearest(child.Name, known)
		if slices.Contains(known, synonyms[child.Name]) {
			meant = synonyms[child.Name]
		}
		switch {
		case meant != "" && want.Field(child.Name) == nil:
			v.faults.Errorf(at, "unknown field %q; did you mean %q?", child.Name, meant)
			misspelt = append(misspelt, meant)
		case path == "":
			v.faults.Errorf(at, "unknown field %q; a helper of your own needs a name like _%s", child.Name, child.Name)
		case want.Field(child.Name) != nil:
			v.faults.Errorf(at, "the field %q does not apply here; %s", child.Name, model.Listing(known))
		default:
			v.faults.Errorf(at, "unknown field %q; %s", child.Name, model.Listing(known))
		}
		return true
	})
	return misspelt
}

// againstSiblings applies the bounds that one field puts on another.
func (v validator) againstSiblings(parent, node *cuetree.Node, want *shape.Shape, path string) {
	numeric := func(n *cuetree.Node) bool {
		return n != nil && (n.Form == cuetree.Number || n.Form == cuetree.Quantity)
	}
	for _, bound := range want.Bounds {
		if other := parent.Field(bound.Sibling); numeric(node) && numeric(other) && !bound.Admits(node.Number, other.Number) {
			v.refuse(node, cuetree.Join(path, node.Name), "%s must be %s %s, which is %s (%s)", node.Text, bound.Relation(), other.Name, other.Text, other.Pos)
		}
	}
}

package eval

import (
	"errors"
	"fmt"
	"slices"

	"github.com/geocue/geocue/eval/internal/cuetree"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/shape"
	"github.com/geocue/geocue/internal/units"
)

func (v validator) quantity(node *cuetree.Node, want *shape.Shape, path string) {
	quantity, err := units.Parse(node.Text)
	unknown, isUnknown := errors.AsType[units.UnknownUnitError](err)
	switch {
	case errors.Is(err, units.ErrComma):
		v.refuse(node, path, "%q holds a comma, which could mark decimals or thousands; write decimals with a point, and thousands with nothing", node.Text)
	case isUnknown:
		v.refuse(node, path, "%v in %q; expected %s%s", err, node.Text, want.Expected(), nearestUnit(unknown.Unit, want.Kind))
	case err != nil:
		v.refuse(node, path, "expected %s, but found %q: %v", want.Expected(), node.Text, err)
	case quantity.Dimension != want.Kind.Dimension():
		v.refuse(node, path, "expected %s, but found %q%s", want.Expected(), node.Text, whichIs(quantity.Dimension))
	case quantity.HasTon && v.refuseTon:
		v.refuse(node, path, `"ton" is ambiguous in a design with US units: write tf for a tonne-force, or kip, ksf or tsf`)
	case !want.InRange(quantity.Value):
		v.refuse(node, path, "%q is outside the possible range, which is %s%s", node.Text, want.Range(), likelyUnit(quantity.Number, want))
	default:
		node.Form, node.Number, node.Unit = cuetree.Quantity, quantity.Value, model.Unit(want.Kind.Base)
	}
}

func usualUnits(kind units.Kind) []string {
	return append([]string{kind.Base, kind.MKS, kind.US}, kind.Common...)
}

func nearestUnit(unit string, kind units.Kind) string {
	if nearest := model.Nearest(unit, usualUnits(kind)); nearest != "" {
		return fmt.Sprintf("; did you mean %s?", nearest)
	}
	return ""
}

func whichIs(dimension units.Dimension) string {
	if i := slices.IndexFunc(units.Kinds, func(k units.Kind) bool { return k.Dimension() == dimension }); i >= 0 {
		return ", which is " + units.Kinds[i].Noun
	}
	return ""
}

// likelyUnit suggests the first usual unit in which the same number would be in range.
func likelyUnit(number float64, want *shape.Shape) string {
	for _, symbol := range usualUnits(want.Kind) {
		if unit, err := units.ParseUnit(symbol); err == nil && want.InRange(number*unit.Factor) {
			return fmt.Sprintf("; did you mean %s?", symbol)
		}
	}
	return ""
}

package bridge

import (
	"math"

	"github.com/geocue/geocue/eval/model"
)

// A section is the shaft in plan. Each inertia resists sway in the direction that it is named for.
type section struct {
	area, inertiaAcross, inertiaAlong float64
	areaFormula                       string
}

// sectionOf returns a rectangle with two noses: none, half circles, or right-angled wedges.
func sectionOf(shaft *model.PierShaft) section {
	a, length := shaft.Width.Value, shaft.Length.Value
	if shaft.Nose.Value == "square" {
		return section{shaft.Area(), length * a * a * a / 12, a * length * length * length / 12, "a * Ls"}
	}
	// The two noses together are a disc or a square on its corner; moment is their first moment about their flat sides.
	area, inertia, moment, formula := math.Pi*a*a/4, math.Pi*math.Pow(a, 4)/64, a*a*a/6, "a * (Ls - a) + pi * a^2 / 4"
	if shaft.Nose.Value == "wedge" {
		area, inertia, moment, formula = a*a/2, math.Pow(a, 4)/48, a*a*a/12, "a * (Ls - a) + a^2 / 2"
	}
	body := length - a
	return section{
		area:          shaft.Area(),
		inertiaAcross: body*a*a*a/12 + inertia,
		inertiaAlong:  a*body*body*body/12 + inertia + body*moment + area*body*body/4,
		areaFormula:   formula,
	}
}

// A cantilever is the pier in one vertical plane: a rigid footing on two springs, a shaft that bends and shears,
// and a rigid deck. Heights run up from the base.
type cantilever struct {
	slide, rock       float64
	bending, shearing float64 // the shaft's EI and G As
	foot, top         float64 // the ends of the shaft
}

// newCantilever takes the concrete's Poisson's ratio as 0.2, and five sixths of the area in shear.
func newCantilever(pier *model.BridgePier, inertia, slide, rock float64) cantilever {
	e, foot := pier.Shaft.E.Value, pier.Footing.Depth.Value
	return cantilever{slide, rock, e * inertia, e / 2.4 * sectionOf(&pier.Shaft).area * 5 / 6, foot, foot + pier.Shaft.Height.Value}
}

// flexure returns the sway at one height from a unit force at another, due to the shaft alone.
func (k cantilever) flexure(at, from float64) float64 {
	length := max(0, min(at, from, k.top)-k.foot)
	a, b := at-k.foot, from-k.foot
	return length*(a*b-(a+b)*length/2+length*length/3)/k.bending + length/k.shearing
}

func (k cantilever) flexibility(at, from float64) float64 {
	return 1/k.slide + at*from/k.rock + k.flexure(at, from)
}

// A lump is a weight at a height.
type lump struct{ height, weight float64 }

// lumps puts the footing and each third of the shaft at their two Gauss points, which keeps their rotary inertia about the base.
func (k cantilever) lumps(w weights, deckHeight float64) []lump {
	all := []lump{{deckHeight, w.deck}}
	spread := func(bottom, height, weight float64) {
		middle, offset := bottom+height/2, height/math.Sqrt(12)
		all = append(all, lump{middle - offset, weight / 2}, lump{middle + offset, weight / 2})
	}
	spread(0, k.foot, w.footing)
	third := (k.top - k.foot) / 3
	for i := range 3 {
		spread(k.foot+float64(i)*third, third, w.shaft/3)
	}
	return all
}

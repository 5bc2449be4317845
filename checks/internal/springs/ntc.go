package springs

import (
	"math"

	"github.com/geocue/geocue/eval/model"
)

// ntc gives the springs of discs of the base's area or inertia, embedded D in a layer Hs thick over firm ground
// (NTC Seismic Design 2004, after Elsabee and Morray 1977). They hold for R/Hs < 0.5 and D/R < 1.
func (f formulas) ntc() (Set, bool) {
	base := f.base
	if base.Profile.Firm() <= base.Depth {
		f.NotApplicable("its formulas need soil between the base and firm ground")
		return Set{}, false
	}
	if !base.Profile.FirmDepth.Given {
		f.Assumed("firm ground is at %s, the top of rock or else the bottom of the profile", f.Show(base.Profile.Firm(), model.Length))
	}
	n := layer{formulas: f, sanchez: f.Choice(f.options.Embedment, "elsabee-morray") == "sanchez"}
	n.thickness = f.Step("Hs", "from the ground that is left down to firm ground", base.Profile.Firm()-base.Depth+base.Embedment, model.Length)
	area := term{"sqrt(width * length / pi)", math.Sqrt(base.Across * base.Along / math.Pi)}
	across := term{"(length * width^3 / (3 * pi))^0.25", math.Pow(base.Along*math.Pow(base.Across, 3)/(3*math.Pi), 0.25)}
	along := term{"(width * length^3 / (3 * pi))^0.25", math.Pow(base.Across*math.Pow(base.Along, 3)/(3*math.Pi), 0.25)}
	if base.Circle {
		area = term{"width / 2", base.Across / 2}
		across, along = area, area
	}
	var set Set
	radius := n.radius(area)
	set.Vertical, set.SlideAcross = n.vertical(radius), n.slide(radius)
	set.SlideAlong = f.Step("slideAlong", "slideAcross", set.SlideAcross, model.LineLoad)
	set.RockAcross = n.rock("rockAcross", n.radius(across))
	set.RockAlong = n.rock("rockAlong", n.radius(along))
	if set.Vertical <= 0 {
		f.NotApplicable("the footing is so deep for its size that the vertical spring is not positive")
	}
	return set, set.Vertical > 0
}

// A layer gives the springs of one disc at a time, whose radius is recorded as R.
type layer struct {
	formulas
	thickness float64
	sanchez   bool // take the embedment factors of Sánchez (1997)
}

func (n layer) radius(of term) float64 {
	if of.value >= n.thickness/2 {
		n.Warnf(n.options, "ntc is used outside its range: it holds for an equivalent radius under half the depth to firm ground")
	}
	if !n.sanchez && n.base.Embedment >= of.value {
		n.Warnf(n.options, "ntc is used outside its range: it holds for an embedment under the equivalent radius")
	}
	return n.Step("R", of.text, of.value, model.Length)
}

func (n layer) vertical(r float64) float64 {
	d, h := n.base.Embedment, n.thickness
	factor := term{"(1 + 0.5 * D / R) * (1 + (0.85 - 0.28 * D / R) * D / (Hs - D))", (1 + 0.5*d/r) * (1 + (0.85-0.28*d/r)*d/(h-d))}
	if n.sanchez {
		factor = term{"1 + 0.6 * (1 - nu) * D / R", 1 + 0.6*(1-n.nu)*d/r}
	}
	return n.spring("vertical", model.LineLoad, term{"4 * G * R / (1 - nu) * (1 + 1.28 * R / Hs)", 4 * n.g * r / (1 - n.nu) * (1 + 1.28*r/h)}, factor)
}

func (n layer) slide(r float64) float64 {
	d, h := n.base.Embedment, n.thickness
	factor := term{"(1 + 2 * D / (3 * R)) * (1 + 5 * D / (4 * Hs))", (1 + 2*d/(3*r)) * (1 + 5*d/(4*h))}
	if n.sanchez {
		factor = term{"1 + 0.55 * (2 - nu) * D / R", 1 + 0.55*(2-n.nu)*d/r}
	}
	return n.spring("slideAcross", model.LineLoad, term{"8 * G * R / (2 - nu) * (1 + R / (2 * Hs))", 8 * n.g * r / (2 - n.nu) * (1 + r/(2*h))}, factor)
}

func (n layer) rock(name string, r float64) float64 {
	d, h := n.base.Embedment, n.thickness
	factor := term{"(1 + 2 * D / R) * (1 + 0.71 * D / Hs)", (1 + 2*d/r) * (1 + 0.71*d/h)}
	if n.sanchez {
		factor = term{"1 + 1.2 * (1 - nu) * D / R + 0.2 * (2 - nu) * (D / R)^3", 1 + 1.2*(1-n.nu)*d/r + 0.2*(2-n.nu)*math.Pow(d/r, 3)}
	}
	surface := term{"8 * G * R^3 / (3 * (1 - nu)) * (1 + R / (6 * Hs))", 8 * n.g * r * r * r / (3 * (1 - n.nu)) * (1 + r/(6*h))}
	return n.spring(name, model.Moment, surface, factor)
}

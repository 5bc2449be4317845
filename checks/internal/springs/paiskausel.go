package springs

import (
	"math"

	"github.com/geocue/geocue/eval/model"
)

// paisKausel gives the springs of a rectangle 2B by 2L, L ≥ B, embedded D in a half-space (Pais and Kausel 1988).
func (f formulas) paisKausel() Set {
	b, l := f.halfSides()
	r := f.Step("r", "L / B", l/b, model.Dimensionless)
	d := f.Step("d", "D / B", f.base.Embedment/b, model.Dimensionless)
	pow := math.Pow
	slide, rock := f.g*b/(2-f.nu), f.g*b*b*b/(1-f.nu)
	sides := term{"1 + (0.33 + 1.34 / (1 + r)) * d^0.8", 1 + (0.33+1.34/(1+r))*pow(d, 0.8)}
	return f.orient(rectangle{
		vertical: mode{
			term{"G * B / (1 - nu) * (3.1 * r^0.75 + 1.6)", f.g * b / (1 - f.nu) * (3.1*pow(r, 0.75) + 1.6)},
			term{"1 + (0.25 + 0.25 / r) * d^0.8", 1 + (0.25+0.25/r)*pow(d, 0.8)},
		},
		slideShort: mode{term{"G * B / (2 - nu) * (6.8 * r^0.65 + 0.8 * r + 1.6)", slide * (6.8*pow(r, 0.65) + 0.8*r + 1.6)}, sides},
		slideLong:  mode{term{"G * B / (2 - nu) * (6.8 * r^0.65 + 2.4)", slide * (6.8*pow(r, 0.65) + 2.4)}, sides},
		rockShort: mode{
			term{"G * B^3 / (1 - nu) * (3.2 * r + 0.8)", rock * (3.2*r + 0.8)},
			term{"1 + d + 1.6 * d^2 / (0.35 + r)", 1 + d + 1.6*d*d/(0.35+r)},
		},
		rockLong: mode{
			term{"G * B^3 / (1 - nu) * (3.73 * r^2.4 + 0.27)", rock * (3.73*pow(r, 2.4) + 0.27)},
			term{"1 + d + 1.6 * d^2 / (0.35 + r^4)", 1 + d + 1.6*d*d/(0.35+pow(r, 4))},
		},
		torsion: mode{
			term{"G * B^3 * (4.25 * r^2.45 + 4.06)", f.g * b * b * b * (4.25*pow(r, 2.45) + 4.06)},
			term{"1 + (1.3 + 1.32 / r) * d^0.9", 1 + (1.3+1.32/r)*pow(d, 0.9)},
		},
	})
}

// paisKauselCylinder gives the exact springs of a disc of radius R on a half-space, with the same authors' factors for embedment.
func (f formulas) paisKauselCylinder() Set {
	r := f.Step("R", "width / 2", f.base.Across/2, model.Length)
	d := f.Step("d", "D / R", f.base.Embedment/r, model.Dimensionless)
	slide := mode{term{"8 * G * R / (2 - nu)", 8 * f.g * r / (2 - f.nu)}, term{"1 + d", 1 + d}}
	rock := mode{
		term{"8 * G * R^3 / (3 * (1 - nu))", 8 * f.g * r * r * r / (3 * (1 - f.nu))},
		term{"1 + 2.3 * d + 0.58 * d^3", 1 + 2.3*d + 0.58*d*d*d},
	}
	return f.orient(rectangle{
		vertical:   mode{term{"4 * G * R / (1 - nu)", 4 * f.g * r / (1 - f.nu)}, term{"1 + 0.5 * d", 1 + 0.5*d}},
		slideShort: slide, slideLong: slide, rockShort: rock, rockLong: rock,
		torsion: mode{term{"16 * G * R^3 / 3", 16 * f.g * r * r * r / 3}, term{"1 + 2.67 * d", 1 + 2.67*d}},
	})
}

package springs

import (
	"math"

	"github.com/geocue/geocue/eval/model"
)

// gazetas gives the springs of a rectangle 2B by 2L, L ≥ B, in a half-space, with its walls in contact
// over the whole embedment D (Gazetas 1991, Mylonakis 2006).
func (f formulas) gazetas() Set {
	b, l := f.halfSides()
	depth, pow := f.base.Embedment, math.Pow
	s := f.Step("s", "B / L", b/l, model.Dimensionless)
	d := f.Step("d", "D / B", depth/b, model.Dimensionless)
	walls := f.Step("Aw", "4 * (B + L) * D", 4*(b+l)*depth, model.Area)
	ix := f.Step("Ix", "4 * L * B^3 / 3", 4*l*b*b*b/3, "m4")
	iy := f.Step("Iy", "4 * B * L^3 / 3", 4*b*l*l*l/3, "m4")
	slide := term{"2 * G * L / (2 - nu) * (2 + 2.5 * s^0.85)", 2 * f.g * l / (2 - f.nu) * (2 + 2.5*pow(s, 0.85))}
	sides := term{
		"(1 + 0.15 * sqrt(d)) * (1 + 0.52 * (D / 2 * Aw / (B * L^2))^0.4)",
		(1 + 0.15*math.Sqrt(d)) * (1 + 0.52*pow(depth/2*walls/(b*l*l), 0.4)),
	}
	return f.orient(rectangle{
		vertical: mode{
			term{"2 * G * L / (1 - nu) * (0.73 + 1.54 * s^0.75)", 2 * f.g * l / (1 - f.nu) * (0.73 + 1.54*pow(s, 0.75))},
			term{"(1 + d / 21 * (1 + 1.3 * s)) * (1 + 0.2 * (Aw / (4 * B * L))^(2 / 3))", (1 + d/21*(1+1.3*s)) * (1 + 0.2*pow(walls/(4*b*l), 2.0/3))},
		},
		slideShort: mode{slide, sides},
		slideLong:  mode{term{slide.text + " - 0.2 / (0.75 - nu) * G * L * (1 - s)", slide.value - 0.2/(0.75-f.nu)*f.g*l*(1-s)}, sides},
		rockShort: mode{
			term{"G / (1 - nu) * Ix^0.75 / s^0.25 * (2.4 + 0.5 * s)", f.g / (1 - f.nu) * pow(ix, 0.75) / pow(s, 0.25) * (2.4 + 0.5*s)},
			term{"1 + 1.26 * d * (1 + d * sqrt(s))", 1 + 1.26*d*(1+d*math.Sqrt(s))},
		},
		rockLong: mode{
			term{"G / (1 - nu) * Iy^0.75 * 3 / s^0.15", f.g / (1 - f.nu) * pow(iy, 0.75) * 3 / pow(s, 0.15)},
			term{"1 + 0.92 * d^0.6 * (1.5 + 1 / s^0.6)", 1 + 0.92*pow(d, 0.6)*(1.5+1/pow(s, 0.6))},
		},
		torsion: mode{
			term{"G * (Ix + Iy)^0.75 * (4 + 11 * (1 - s)^10)", f.g * pow(ix+iy, 0.75) * (4 + 11*pow(1-s, 10))},
			term{"1 + 1.4 * (1 + s) * d^0.9", 1 + 1.4*(1+s)*pow(d, 0.9)},
		},
	})
}

// Package units holds the one table of units, reads quantities as people type them,
// and converts base units (m, kN, s, deg) for display.
package units

import "math"

// A Dimension packs the exponents of length, force, time, angle and per cent into one integer,
// so that multiplying units adds their dimensions. The CUE schema does the same arithmetic.
type Dimension int

const (
	length  Dimension = 1
	force   Dimension = 100
	time    Dimension = 100 * force
	angle   Dimension = 100 * time
	percent Dimension = 100 * angle
	stress            = force - 2*length
)

// Gravity is the standard acceleration, in m/s2, behind kgf, tf and lbf.
const Gravity = 9.80665

const (
	foot  = 0.3048
	inch  = 0.0254
	pound = 0.45359237 * Gravity / 1000
	day   = 86400
	year  = 365.25 * day
)

// An Atom is a unit with no operator or exponent, under all its spellings.
type Atom struct {
	Names     []string
	Dimension Dimension
	Factor    float64 // base units in one of these
}

// Atoms lists every unit. Masses stand for their weights, as in kg/cm2 and t/m3.
var Atoms = []Atom{
	{[]string{"m"}, length, 1},
	{[]string{"cm"}, length, 0.01},
	{[]string{"mm"}, length, 0.001},
	{[]string{"km"}, length, 1000},
	{[]string{"ft"}, length, foot},
	{[]string{"in"}, length, inch},
	{[]string{"yd"}, length, 3 * foot},
	{[]string{"mi"}, length, 5280 * foot},
	{[]string{"ha"}, 2 * length, 1e4},
	{[]string{"acre"}, 2 * length, 43560 * foot * foot},
	{[]string{"L", "l"}, 3 * length, 0.001},
	{[]string{"N"}, force, 0.001},
	{[]string{"kN"}, force, 1},
	{[]string{"MN"}, force, 1000},
	{[]string{"GN"}, force, 1e6},
	{[]string{"gf", "g"}, force, Gravity / 1e6},
	{[]string{"kgf", "kg"}, force, Gravity / 1000},
	{[]string{"tf", "t", "ton", "tonne", "Mg"}, force, Gravity},
	{[]string{"lbf", "lb"}, force, pound},
	{[]string{"kip", "kips"}, force, 1000 * pound},
	{[]string{"kNm"}, force + length, 1},
	{[]string{"plf"}, force - length, pound / foot},
	{[]string{"klf"}, force - length, 1000 * pound / foot},
	{[]string{"Pa"}, stress, 0.001},
	{[]string{"kPa"}, stress, 1},
	{[]string{"MPa"}, stress, 1000},
	{[]string{"GPa"}, stress, 1e6},
	{[]string{"bar"}, stress, 100},
	{[]string{"atm"}, stress, 101.325},
	{[]string{"psf"}, stress, pound / (foot * foot)},
	{[]string{"ksf"}, stress, 1000 * pound / (foot * foot)},
	{[]string{"tsf"}, stress, 2000 * pound / (foot * foot)},
	{[]string{"psi"}, stress, pound / (inch * inch)},
	{[]string{"ksi"}, stress, 1000 * pound / (inch * inch)},
	{[]string{"pcf"}, force - 3*length, pound / (foot * foot * foot)},
	{[]string{"kcf"}, force - 3*length, 1000 * pound / (foot * foot * foot)},
	{[]string{"pci"}, force - 3*length, pound / (inch * inch * inch)},
	{[]string{"s", "sec"}, time, 1},
	{[]string{"min"}, time, 60},
	{[]string{"h", "hr", "hour", "hours"}, time, 3600},
	{[]string{"d", "day", "days"}, time, day},
	{[]string{"week", "weeks"}, time, 7 * day},
	{[]string{"month", "months"}, time, year / 12},
	{[]string{"yr", "y", "year", "years"}, time, year},
	{[]string{"mph"}, length - time, 5280 * foot / 3600},
	{[]string{"cfs"}, 3*length - time, foot * foot * foot},
	{[]string{"deg", "°", "º"}, angle, 1},
	{[]string{"rad"}, angle, 180 / math.Pi},
	{[]string{"%"}, percent, 0.01},
}

// A Kind is a sort of quantity that a field of a design can hold.
type Kind struct {
	Name     string // the CUE definition, without #
	Noun     string // with its article, for messages
	Base     string // the unit of the model and of JSON
	Accessor string // the CUE definition, without #, that holds the number in base units
	Example  string
	MKS, US  string   // display units
	Common   []string // other usual spellings: the schema looks these up instead of parsing them
}

// Kinds lists every sort of quantity.
var Kinds = []Kind{
	{"Length", "a length", "m", "m", "2.5 m", "m", "ft", []string{"cm", "mm", "in"}},
	{"Area", "an area", "m2", "m2", "5 cm2", "m2", "ft2", []string{"cm2", "km2", "in2"}},
	{"Volume", "a volume", "m3", "m3", "12 m3", "m3", "ft3", nil},
	{"Inertia", "a second moment of area", "m4", "m4", "0.09 m4", "m4", "ft4", nil},
	{"Force", "a force", "kN", "kN", "800 kN", "tf", "kip", []string{"MN", "t", "ton"}},
	{"LineLoad", "a force per length", "kN/m", "kN_m", "120 kN/m", "tf/m", "kip/ft", []string{"t/m"}},
	{"Stress", "a stress", "kPa", "kPa", "38 kPa", "tf/m2", "ksf", []string{"MPa", "GPa", "kgf/cm2", "kg/cm2", "t/m2", "psf", "psi"}},
	{"UnitWeight", "a unit weight", "kN/m3", "kN_m3", "18 kN/m3", "tf/m3", "pcf", []string{"t/m3", "kgf/m3"}},
	{"StressPerLength", "a stress per length", "kPa/m", "kPa_m", "2 kPa/m", "tf/m3", "ksf/ft", []string{"MPa/m", "kN/m3", "MN/m3", "pci"}},
	{"Moment", "a moment", "kN*m", "kNm", "150 kN*m", "tf*m", "kip*ft", nil},
	{"LineMoment", "a moment per length", "kN*m/m", "kNm_m", "150 kN*m/m", "tf*m/m", "kip*ft/ft", nil},
	{"Rigidity", "a bending stiffness", "kN*m2", "kNm2", "54000 kN*m2", "tf*m2", "kip*ft2", nil},
	{"LineRigidity", "a bending stiffness per length", "kN*m2/m", "kNm2_m", "54000 kN*m2/m", "tf*m2/m", "kip*ft2/ft", nil},
	{"Compressibility", "a compressibility", "m2/kN", "m2_kN", "0.5 m2/MN", "cm2/kgf", "ft2/kip", []string{"m2/MN", "1/kPa", "1/MPa"}},
	{"Angle", "an angle", "deg", "deg", "30 deg", "deg", "deg", []string{"°", "rad"}},
	{"Time", "a time", "s", "s", "2 yr", "s", "s", []string{"day", "month", "yr"}},
	{"Velocity", "a length per time", "m/s", "m_s", "3 m/s", "m/s", "ft/s", []string{"cm/s", "m/day", "cm/yr", "mm/h"}},
	{"Diffusivity", "an area per time", "m2/s", "m2_s", "2 m2/yr", "cm2/s", "ft2/day", []string{"m2/yr"}},
	{"Discharge", "a volume per time", "m3/s", "m3_s", "850 m3/s", "m3/s", "cfs", nil},
	{"Percent", "a percentage", "", "fraction", "45 %", "", "", []string{"%"}},
}

// Dimension returns the dimension of the kind's quantities.
func (k Kind) Dimension() Dimension {
	example, _ := Parse(k.Example)
	return example.Dimension
}

// KindNamed returns the kind whose CUE definition is #name.
func KindNamed(name string) (Kind, bool) {
	for _, k := range Kinds {
		if k.Name == name {
			return k, true
		}
	}
	return Kind{}, false
}

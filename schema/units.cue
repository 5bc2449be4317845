// Code generated from internal/units. DO NOT EDIT.

package schema

import (
	"list"
	"math"
	"regexp"
	"strconv"
	"strings"
)

// _#Read parses any quantity. It is slow, so each kind looks its usual spellings up first.
// A unit of the wrong dimension must be a hard error: an incomplete one would pass inside a definition.
_#Read: {
	text:      string
	dimension: int
	expected:  string
	let parts = regexp.FindSubmatch("^\\s*([-+]?(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+]?[0-9]+)?)[\\s\\x{a0}]*(.*?)\\s*$", text)
	let terms = [for term in regexp.FindAllSubmatch("(/?)\\s*([A-Za-z°º%]+)\\^?(-?[1-4]|[²³⁴])?", parts[2], -1) {
		atom: _atoms[term[2]]
		power: _exponents[term[3]] * {"": 1, "/": -1}[term[1]]
	}]
	let number = strconv.ParseFloat(parts[1], 64) * list.Product([for term in terms {math.Pow(term.atom.factor, term.power)}])
	let found = list.Sum([for term in terms {term.atom.dimension * term.power}])
	if text =~ "" {
		value: [
			if parts != _|_ if parts[2] =~ "^(?:1?\\s*/\\s*)?[A-Za-z°º%]+(?:\\^?(?:-?[1-4]|[²³⁴]))?(?:(?:\\s*[*/·⋅×]\\s*|[-. ])[A-Za-z°º%]+(?:\\^?(?:-?[1-4]|[²³⁴]))?)*$" if found != _|_ if found == dimension {number},
			error("expected \(expected)"),
		][0] // waits until there is a text
	}
}

// A length, such as "2.5 m". #m is its number.
#Length: X={
	string
	#m: {
		if X =~ "^-?[0-9]+(\\.[0-9]+)? (cm|ft|in|m|mm)$" {strconv.ParseFloat(strings.Split(X, " ")[0], 64) * _usualLength[strings.Split(X, " ")[1]]}
		if X !~ "^-?[0-9]+(\\.[0-9]+)? (cm|ft|in|m|mm)$" {(_#Read & {text: X, dimension: 1, expected: "a length, such as 2.5 m"}).value}
	}
}
_usualLength: {"cm": 0.01, "ft": 0.3048, "in": 0.0254, "m": 1, "mm": 0.001}

// An area, such as "5 cm2". #m2 is its number.
#Area: X={
	string
	#m2: {
		if X =~ "^-?[0-9]+(\\.[0-9]+)? (cm2|ft2|in2|km2|m2)$" {strconv.ParseFloat(strings.Split(X, " ")[0], 64) * _usualArea[strings.Split(X, " ")[1]]}
		if X !~ "^-?[0-9]+(\\.[0-9]+)? (cm2|ft2|in2|km2|m2)$" {(_#Read & {text: X, dimension: 2, expected: "an area, such as 5 cm2"}).value}
	}
}
_usualArea: {"cm2": 0.0001, "ft2": 0.09290304, "in2": 0.00064516, "km2": 1000000, "m2": 1}

// A volume, such as "12 m3". #m3 is its number.
#Volume: X={
	string
	#m3: {
		if X =~ "^-?[0-9]+(\\.[0-9]+)? (ft3|m3)$" {strconv.ParseFloat(strings.Split(X, " ")[0], 64) * _usualVolume[strings.Split(X, " ")[1]]}
		if X !~ "^-?[0-9]+(\\.[0-9]+)? (ft3|m3)$" {(_#Read & {text: X, dimension: 3, expected: "a volume, such as 12 m3"}).value}
	}
}
_usualVolume: {"ft3": 0.028316846592, "m3": 1}

// A second moment of area, such as "0.09 m4". #m4 is its number.
#Inertia: X={
	string
	#m4: {
		if X =~ "^-?[0-9]+(\\.[0-9]+)? (ft4|m4)$" {strconv.ParseFloat(strings.Split(X, " ")[0], 64) * _usualInertia[strings.Split(X, " ")[1]]}
		if X !~ "^-?[0-9]+(\\.[0-9]+)? (ft4|m4)$" {(_#Read & {text: X, dimension: 4, expected: "a second moment of area, such as 0.09 m4"}).value}
	}
}
_usualInertia: {"ft4": 0.0086309748412416, "m4": 1}

// A force, such as "800 kN". #kN is its number.
#Force: X={
	string
	#kN: {
		if X =~ "^-?[0-9]+(\\.[0-9]+)? (MN|kN|kip|t|tf|ton)$" {strconv.ParseFloat(strings.Split(X, " ")[0], 64) * _usualForce[strings.Split(X, " ")[1]]}
		if X !~ "^-?[0-9]+(\\.[0-9]+)? (MN|kN|kip|t|tf|ton)$" {(_#Read & {text: X, dimension: 100, expected: "a force, such as 800 kN"}).value}
	}
}
_usualForce: {"MN": 1000, "kN": 1, "kip": 4.4482216152605, "t": 9.80665, "tf": 9.80665, "ton": 9.80665}

// A force per length, such as "120 kN/m". #kN_m is its number.
#LineLoad: X={
	string
	#kN_m: {
		if X =~ "^-?[0-9]+(\\.[0-9]+)? (kN/m|kip/ft|t/m|tf/m)$" {strconv.ParseFloat(strings.Split(X, " ")[0], 64) * _usualLineLoad[strings.Split(X, " ")[1]]}
		if X !~ "^-?[0-9]+(\\.[0-9]+)? (kN/m|kip/ft|t/m|tf/m)$" {(_#Read & {text: X, dimension: 99, expected: "a force per length, such as 120 kN/m"}).value}
	}
}
_usualLineLoad: {"kN/m": 1, "kip/ft": 14.5939029372064, "t/m": 9.80665, "tf/m": 9.80665}

// A stress, such as "38 kPa". #kPa is its number.
#Stress: X={
	string
	#kPa: {
		if X =~ "^-?[0-9]+(\\.[0-9]+)? (GPa|MPa|kPa|kg/cm2|kgf/cm2|ksf|psf|psi|t/m2|tf/m2)$" {strconv.ParseFloat(strings.Split(X, " ")[0], 64) * _usualStress[strings.Split(X, " ")[1]]}
		if X !~ "^-?[0-9]+(\\.[0-9]+)? (GPa|MPa|kPa|kg/cm2|kgf/cm2|ksf|psf|psi|t/m2|tf/m2)$" {(_#Read & {text: X, dimension: 98, expected: "a stress, such as 38 kPa"}).value}
	}
}
_usualStress: {"GPa": 1000000, "MPa": 1000, "kPa": 1, "kg/cm2": 98.0665, "kgf/cm2": 98.0665, "ksf": 47.8802589803358, "psf": 0.0478802589803358, "psi": 6.89475729316836, "t/m2": 9.80665, "tf/m2": 9.80665}

// A unit weight, such as "18 kN/m3". #kN_m3 is its number.
#UnitWeight: X={
	string
	#kN_m3: {
		if X =~ "^-?[0-9]+(\\.[0-9]+)? (kN/m3|kgf/m3|pcf|t/m3|tf/m3)$" {strconv.ParseFloat(strings.Split(X, " ")[0], 64) * _usualUnitWeight[strings.Split(X, " ")[1]]}
		if X !~ "^-?[0-9]+(\\.[0-9]+)? (kN/m3|kgf/m3|pcf|t/m3|tf/m3)$" {(_#Read & {text: X, dimension: 97, expected: "a unit weight, such as 18 kN/m3"}).value}
	}
}
_usualUnitWeight: {"kN/m3": 1, "kgf/m3": 0.00980665, "pcf": 0.157087463846246, "t/m3": 9.80665, "tf/m3": 9.80665}

// A stress per length, such as "2 kPa/m". #kPa_m is its number.
#StressPerLength: X={
	string
	#kPa_m: {
		if X =~ "^-?[0-9]+(\\.[0-9]+)? (MN/m3|MPa/m|kN/m3|kPa/m|ksf/ft|pci|tf/m3)$" {strconv.ParseFloat(strings.Split(X, " ")[0], 64) * _usualStressPerLength[strings.Split(X, " ")[1]]}
		if X !~ "^-?[0-9]+(\\.[0-9]+)? (MN/m3|MPa/m|kN/m3|kPa/m|ksf/ft|pci|tf/m3)$" {(_#Read & {text: X, dimension: 97, expected: "a stress per length, such as 2 kPa/m"}).value}
	}
}
_usualStressPerLength: {"MN/m3": 1000, "MPa/m": 1000, "kN/m3": 1, "kPa/m": 1, "ksf/ft": 157.087463846246, "pci": 271.447137526313, "tf/m3": 9.80665}

// A moment, such as "150 kN*m". #kNm is its number.
#Moment: X={
	string
	#kNm: {
		if X =~ "^-?[0-9]+(\\.[0-9]+)? (kN\\*m|kip\\*ft|tf\\*m)$" {strconv.ParseFloat(strings.Split(X, " ")[0], 64) * _usualMoment[strings.Split(X, " ")[1]]}
		if X !~ "^-?[0-9]+(\\.[0-9]+)? (kN\\*m|kip\\*ft|tf\\*m)$" {(_#Read & {text: X, dimension: 101, expected: "a moment, such as 150 kN*m"}).value}
	}
}
_usualMoment: {"kN*m": 1, "kip*ft": 1.3558179483314, "tf*m": 9.80665}

// A moment per length, such as "150 kN*m/m". #kNm_m is its number.
#LineMoment: X={
	string
	#kNm_m: {
		if X =~ "^-?[0-9]+(\\.[0-9]+)? (kN\\*m/m|kip\\*ft/ft|tf\\*m/m)$" {strconv.ParseFloat(strings.Split(X, " ")[0], 64) * _usualLineMoment[strings.Split(X, " ")[1]]}
		if X !~ "^-?[0-9]+(\\.[0-9]+)? (kN\\*m/m|kip\\*ft/ft|tf\\*m/m)$" {(_#Read & {text: X, dimension: 100, expected: "a moment per length, such as 150 kN*m/m"}).value}
	}
}
_usualLineMoment: {"kN*m/m": 1, "kip*ft/ft": 4.4482216152605, "tf*m/m": 9.80665}

// A bending stiffness, such as "54000 kN*m2". #kNm2 is its number.
#Rigidity: X={
	string
	#kNm2: {
		if X =~ "^-?[0-9]+(\\.[0-9]+)? (kN\\*m2|kip\\*ft2|tf\\*m2)$" {strconv.ParseFloat(strings.Split(X, " ")[0], 64) * _usualRigidity[strings.Split(X, " ")[1]]}
		if X !~ "^-?[0-9]+(\\.[0-9]+)? (kN\\*m2|kip\\*ft2|tf\\*m2)$" {(_#Read & {text: X, dimension: 102, expected: "a bending stiffness, such as 54000 kN*m2"}).value}
	}
}
_usualRigidity: {"kN*m2": 1, "kip*ft2": 0.413253310651411, "tf*m2": 9.80665}

// A bending stiffness per length, such as "54000 kN*m2/m". #kNm2_m is its number.
#LineRigidity: X={
	string
	#kNm2_m: {
		if X =~ "^-?[0-9]+(\\.[0-9]+)? (kN\\*m2/m|kip\\*ft2/ft|tf\\*m2/m)$" {strconv.ParseFloat(strings.Split(X, " ")[0], 64) * _usualLineRigidity[strings.Split(X, " ")[1]]}
		if X !~ "^-?[0-9]+(\\.[0-9]+)? (kN\\*m2/m|kip\\*ft2/ft|tf\\*m2/m)$" {(_#Read & {text: X, dimension: 101, expected: "a bending stiffness per length, such as 54000 kN*m2/m"}).value}
	}
}
_usualLineRigidity: {"kN*m2/m": 1, "kip*ft2/ft": 1.3558179483314, "tf*m2/m": 9.80665}

// A compressibility, such as "0.5 m2/MN". #m2_kN is its number.
#Compressibility: X={
	string
	#m2_kN: {
		if X =~ "^-?[0-9]+(\\.[0-9]+)? (1/MPa|1/kPa|cm2/kgf|ft2/kip|m2/MN|m2/kN)$" {strconv.ParseFloat(strings.Split(X, " ")[0], 64) * _usualCompressibility[strings.Split(X, " ")[1]]}
		if X !~ "^-?[0-9]+(\\.[0-9]+)? (1/MPa|1/kPa|cm2/kgf|ft2/kip|m2/MN|m2/kN)$" {(_#Read & {text: X, dimension: -98, expected: "a compressibility, such as 0.5 m2/MN"}).value}
	}
}
_usualCompressibility: {"1/MPa": 0.001, "1/kPa": 1, "cm2/kgf": 0.0101971621297793, "ft2/kip": 0.0208854342331501, "m2/MN": 0.001, "m2/kN": 1}

// An angle, such as "30 deg". #deg is its number.
#Angle: X={
	string
	#deg: {
		if X =~ "^-?[0-9]+(\\.[0-9]+)? (deg|rad|°)$" {strconv.ParseFloat(strings.Split(X, " ")[0], 64) * _usualAngle[strings.Split(X, " ")[1]]}
		if X !~ "^-?[0-9]+(\\.[0-9]+)? (deg|rad|°)$" {(_#Read & {text: X, dimension: 1000000, expected: "an angle, such as 30 deg"}).value}
	}
}
_usualAngle: {"deg": 1, "rad": 57.2957795130823, "°": 1}

// A time, such as "2 yr". #s is its number.
#Time: X={
	string
	#s: {
		if X =~ "^-?[0-9]+(\\.[0-9]+)? (day|month|s|yr)$" {strconv.ParseFloat(strings.Split(X, " ")[0], 64) * _usualTime[strings.Split(X, " ")[1]]}
		if X !~ "^-?[0-9]+(\\.[0-9]+)? (day|month|s|yr)$" {(_#Read & {text: X, dimension: 10000, expected: "a time, such as 2 yr"}).value}
	}
}
_usualTime: {"day": 86400, "month": 2629800, "s": 1, "yr": 31557600}

// A length per time, such as "3 m/s". #m_s is its number.
#Velocity: X={
	string
	#m_s: {
		if X =~ "^-?[0-9]+(\\.[0-9]+)? (cm/s|cm/yr|ft/s|m/day|m/s|mm/h)$" {strconv.ParseFloat(strings.Split(X, " ")[0], 64) * _usualVelocity[strings.Split(X, " ")[1]]}
		if X !~ "^-?[0-9]+(\\.[0-9]+)? (cm/s|cm/yr|ft/s|m/day|m/s|mm/h)$" {(_#Read & {text: X, dimension: -9999, expected: "a length per time, such as 3 m/s"}).value}
	}
}
_usualVelocity: {"cm/s": 0.01, "cm/yr": 3.16880878140289e-10, "ft/s": 0.3048, "m/day": 1.15740740740741e-05, "m/s": 1, "mm/h": 2.77777777777778e-07}

// An area per time, such as "2 m2/yr". #m2_s is its number.
#Diffusivity: X={
	string
	#m2_s: {
		if X =~ "^-?[0-9]+(\\.[0-9]+)? (cm2/s|ft2/day|m2/s|m2/yr)$" {strconv.ParseFloat(strings.Split(X, " ")[0], 64) * _usualDiffusivity[strings.Split(X, " ")[1]]}
		if X !~ "^-?[0-9]+(\\.[0-9]+)? (cm2/s|ft2/day|m2/s|m2/yr)$" {(_#Read & {text: X, dimension: -9998, expected: "an area per time, such as 2 m2/yr"}).value}
	}
}
_usualDiffusivity: {"cm2/s": 0.0001, "ft2/day": 1.07526666666667e-06, "m2/s": 1, "m2/yr": 3.16880878140289e-08}

// A volume per time, such as "850 m3/s". #m3_s is its number.
#Discharge: X={
	string
	#m3_s: {
		if X =~ "^-?[0-9]+(\\.[0-9]+)? (cfs|m3/s)$" {strconv.ParseFloat(strings.Split(X, " ")[0], 64) * _usualDischarge[strings.Split(X, " ")[1]]}
		if X !~ "^-?[0-9]+(\\.[0-9]+)? (cfs|m3/s)$" {(_#Read & {text: X, dimension: -9997, expected: "a volume per time, such as 850 m3/s"}).value}
	}
}
_usualDischarge: {"cfs": 0.028316846592, "m3/s": 1}

// A percentage, such as "45 %". #fraction is its number.
#Percent: X={
	string
	#fraction: {
		if X =~ "^-?[0-9]+(\\.[0-9]+)? (%)$" {strconv.ParseFloat(strings.Split(X, " ")[0], 64) * _usualPercent[strings.Split(X, " ")[1]]}
		if X !~ "^-?[0-9]+(\\.[0-9]+)? (%)$" {(_#Read & {text: X, dimension: 100000000, expected: "a percentage, such as 45 %"}).value}
	}
}
_usualPercent: {"%": 0.01}

_atoms: {
	"m": {dimension: 1, factor: 1}
	"cm": {dimension: 1, factor: 0.01}
	"mm": {dimension: 1, factor: 0.001}
	"km": {dimension: 1, factor: 1000}
	"ft": {dimension: 1, factor: 0.3048}
	"in": {dimension: 1, factor: 0.0254}
	"yd": {dimension: 1, factor: 0.9144}
	"mi": {dimension: 1, factor: 1609.344}
	"ha": {dimension: 2, factor: 10000}
	"acre": {dimension: 2, factor: 4046.8564224}
	"L": {dimension: 3, factor: 0.001}
	"l": {dimension: 3, factor: 0.001}
	"N": {dimension: 100, factor: 0.001}
	"kN": {dimension: 100, factor: 1}
	"MN": {dimension: 100, factor: 1000}
	"GN": {dimension: 100, factor: 1000000}
	"gf": {dimension: 100, factor: 9.80665e-06}
	"g": {dimension: 100, factor: 9.80665e-06}
	"kgf": {dimension: 100, factor: 0.00980665}
	"kg": {dimension: 100, factor: 0.00980665}
	"tf": {dimension: 100, factor: 9.80665}
	"t": {dimension: 100, factor: 9.80665}
	"ton": {dimension: 100, factor: 9.80665}
	"tonne": {dimension: 100, factor: 9.80665}
	"Mg": {dimension: 100, factor: 9.80665}
	"lbf": {dimension: 100, factor: 0.0044482216152605}
	"lb": {dimension: 100, factor: 0.0044482216152605}
	"kip": {dimension: 100, factor: 4.4482216152605}
	"kips": {dimension: 100, factor: 4.4482216152605}
	"kNm": {dimension: 101, factor: 1}
	"plf": {dimension: 99, factor: 0.0145939029372064}
	"klf": {dimension: 99, factor: 14.5939029372064}
	"Pa": {dimension: 98, factor: 0.001}
	"kPa": {dimension: 98, factor: 1}
	"MPa": {dimension: 98, factor: 1000}
	"GPa": {dimension: 98, factor: 1000000}
	"bar": {dimension: 98, factor: 100}
	"atm": {dimension: 98, factor: 101.325}
	"psf": {dimension: 98, factor: 0.0478802589803358}
	"ksf": {dimension: 98, factor: 47.8802589803358}
	"tsf": {dimension: 98, factor: 95.7605179606717}
	"psi": {dimension: 98, factor: 6.89475729316836}
	"ksi": {dimension: 98, factor: 6894.75729316836}
	"pcf": {dimension: 97, factor: 0.157087463846246}
	"kcf": {dimension: 97, factor: 157.087463846246}
	"pci": {dimension: 97, factor: 271.447137526313}
	"s": {dimension: 10000, factor: 1}
	"sec": {dimension: 10000, factor: 1}
	"min": {dimension: 10000, factor: 60}
	"h": {dimension: 10000, factor: 3600}
	"hr": {dimension: 10000, factor: 3600}
	"hour": {dimension: 10000, factor: 3600}
	"hours": {dimension: 10000, factor: 3600}
	"d": {dimension: 10000, factor: 86400}
	"day": {dimension: 10000, factor: 86400}
	"days": {dimension: 10000, factor: 86400}
	"week": {dimension: 10000, factor: 604800}
	"weeks": {dimension: 10000, factor: 604800}
	"month": {dimension: 10000, factor: 2629800}
	"months": {dimension: 10000, factor: 2629800}
	"yr": {dimension: 10000, factor: 31557600}
	"y": {dimension: 10000, factor: 31557600}
	"year": {dimension: 10000, factor: 31557600}
	"years": {dimension: 10000, factor: 31557600}
	"mph": {dimension: -9999, factor: 0.44704}
	"cfs": {dimension: -9997, factor: 0.028316846592}
	"deg": {dimension: 1000000, factor: 1}
	"°": {dimension: 1000000, factor: 1}
	"º": {dimension: 1000000, factor: 1}
	"rad": {dimension: 1000000, factor: 57.2957795130823}
	"%": {dimension: 100000000, factor: 0.01}
}

_exponents: {
	"":   1
	"-1": -1
	"-2": -2
	"-3": -3
	"-4": -4
	"1":  1
	"2":  2
	"3":  3
	"4":  4
	"²":  2
	"³":  3
	"⁴":  4
}

package model

import (
	"math"
	"slices"
)

// A Slope is a natural slope, a cut or an embankment, given as a section or as a height and angle on a profile.
type Slope struct {
	Common
	Drainage Text
	Section  SlopeSection

	Height, Angle, Surcharge, Kh Quantity
	TensionCrack                 TensionCrack

	Checks struct {
		FemChecks
		SlopeStability SlopeStabilityOptions
		Translation    TranslationOptions
	}

	Ground SlopeGround `cue:"-"` // either form, resolved
}

// A SlopeSection is a cross-section as written, in its own unit.
type SlopeSection struct {
	Origin
	Unit       Text
	Surface    Polyline
	Base       Quantity
	Layers     []SlopeLayer
	Water      SectionLine
	Ru, Kh     Quantity
	Surcharges []struct {
		Origin
		From, To, Pressure Quantity
	}
	TensionCrack TensionCrack
}

// Metres returns the length of the section's unit; with no section, 1.
func (s *SlopeSection) Metres() float64 {
	switch s.Unit.Value {
	case "ft":
		return 0.3048
	case "cm":
		return 0.01
	}
	return 1
}

// A SlopeLayer is a layer of a section as written.
type SlopeLayer struct {
	Origin
	Soil, Drainage Text
	Top            SectionLine
	Ru             Quantity
}

// A Polyline is a list of [x, elevation] as written.
type Polyline struct {
	Origin
	Points [][2]Quantity `cue:",list"`
}

// A SectionLine is a polyline, or one elevation.
type SectionLine struct {
	Origin
	Points [][2]Quantity `cue:",list"`
	Level  Quantity      `cue:",number"`
	None   Text          `cue:",text"` // given in place of a water line
}

// A TensionCrack is a vertical crack at the head of a slip surface.
type TensionCrack struct {
	Origin
	Depth Quantity
	Water struct {
		Origin
		Full  Flag     `cue:",flag"`
		Share Quantity `cue:",number"`
	}
}

// Filled returns the share of the crack's depth that holds water; all of it unless the design says otherwise.
func (t *TensionCrack) Filled() float64 {
	if !t.Given || !t.Water.Full.Or(true) {
		return 0
	}
	return t.Water.Share.Or(1)
}

// SlopeSearchOptions holds the options of the check slope-stability wherever it searches.
type SlopeSearchOptions struct {
	CheckOptions
	Search   Text
	MinDepth Quantity
}

// SlopeStabilityOptions adds a given surface, in the section's unit.
type SlopeStabilityOptions struct {
	SlopeSearchOptions
	Circle struct {
		Origin
		Centre [2]Quantity
		Radius Quantity
	}
	Polyline Polyline
}

// TranslationOptions holds the options of the check translation.
type TranslationOptions struct {
	CheckOptions
	Elevation, Depth Quantity
}

// A SlopeGround is a cross-section in metres, with its lines running from left to right.
type SlopeGround struct {
	Origin  // the field to blame for its extent
	Surface Trace
	Base    float64
	Strata  []Stratum // top down
	// Drainage is what the design says for clay and silt; see [SlopeGround.Drained].
	Drainage Text

	Water Trace // empty in dry ground; above the surface it is ponded
	// Profile is set for a cut. It gives the pore pressure, at the depth -elevation.
	Profile *Profile

	Surcharges []StripSurcharge
	Crack      TensionCrack
	Kh         Quantity
}

// A Stratum is one soil of a [SlopeGround], from its top down to the next one's.
type Stratum struct {
	Soil     *Soil
	Top      Trace // cut off by the surface; it may be empty for the first
	Drainage Text
	Ru       Quantity
}

// A StripSurcharge is a vertical pressure on the ground between two values of x, the lesser first.
type StripSurcharge struct {
	From, To float64
	Pressure Quantity
}

// Drained reports whether a stratum's strength is in effective stress.
func (g *SlopeGround) Drained(s Stratum) bool {
	if s.Drainage.Given {
		return s.Drainage.Value == "drained"
	}
	return !s.Soil.Cohesive() || g.Drainage.Value == "drained"
}

// Cut returns the section of a plain cut, at an angle in degrees. Its crest is at (0, 0) and it falls to the right.
// It reaches down to firm ground, and far enough each way for the deepest slip. The cut is
// taken as pumped dry, so the water table follows its face; open water above the ground stays.
func (p *Profile) Cut(height, angle float64) SlopeGround {
	depth := p.Firm()
	if depth < height {
		depth = p.Bottom()
	}
	run := math.Round(height/math.Tan(Radians(angle))*1e6) / 1e6
	margin := 2 * (depth + height)
	g := SlopeGround{
		Origin: p.Origin, Profile: p, Base: -max(depth, height),
		Surface: Trace{{-margin, 0}, {0, 0}, {run, -height}, {run + margin, -height}},
	}
	for _, part := range p.Between(0, depth) {
		g.Strata = append(g.Strata, Stratum{Soil: part.Soil, Top: Trace{{-margin, -part.Top}, {run + margin, -part.Top}}})
	}
	if table := p.Water.Table.Value; p.Water.Table.Given {
		g.Water = Trace{{-margin, -table}, {run + margin, -table}}
		if table >= 0 && table < height {
			g.Water = Trace{{-margin, -table}, {run * table / height, -table}, g.Surface[2], g.Surface[3]}
		}
	}
	return g
}

// A Trace is a line of [x, elevation] in metres, from left to right. It goes on level beyond its ends.
type Trace [][2]float64

// At returns the elevation at x; on a vertical step, that to its right.
func (t Trace) At(x float64) float64 {
	switch i := slices.IndexFunc(t, func(p [2]float64) bool { return p[0] > x }); i {
	case 0:
		return t[0][1]
	case -1:
		return t[len(t)-1][1]
	default:
		return t[i-1][1] + (t[i][1]-t[i-1][1])*(x-t[i-1][0])/(t[i][0]-t[i-1][0])
	}
}

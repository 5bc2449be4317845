// Package slices finds the safety factor of a slope by limit equilibrium.
//
// Describe a [Section], prepare it with [New], and then solve a given surface
// ([Slope.OnCircle], [Slope.OnPolyline]) or look for the critical one
// ([Slope.Search]). Units are m, kN, kPa and degrees, for a metre of slope.
package slices

import (
	"errors"
	"fmt"
	"math"
)

// A Section is a cross-section of the ground. It may face either way, or both.
type Section struct {
	Surface Line
	Base    float64 // elevation below which nothing slides
	Layers  []Layer // top down

	// Water is the piezometric line. Where it is above the surface, water is ponded.
	Water           Line
	WaterUnitWeight float64
	// PorePressure, if set, gives the pore pressure at an elevation in place of
	// the head below Water. Where Water dips below its highest level, as in a cut,
	// the pressure is held to the local head plus any artesian excess.
	PorePressure func(elevation float64) float64

	Surcharges []Surcharge
	Crack      Crack
	Kh         float64 // horizontal seismic coefficient, on the soil's weight
}

// A Layer is the soil from its top line down to the next layer's.
type Layer struct {
	// Top is cut off by the surface. The first layer reaches up to the surface
	// whatever its Top, which is optional and only sets where Gradient starts.
	Top        Line
	UnitWeight float64
	Cohesion   float64 // c', or cu at the top line
	Gradient   float64 // gain of cohesion for each metre below the top line
	Friction   float64
	Ru         float64 // pore pressure over the weight of soil above; the greater of this and the water's acts
	Undrained  bool    // strength is in total stress, so pore pressure does not lower it
	Confined   bool    // keeps Section.PorePressure in full under a cut
	Granular   bool    // sand or gravel, in which the search for a sliding block does not look
	Rigid      bool    // no slip surface passes through it
}

// A Surcharge is a vertical pressure on the surface between two values of x.
type Surcharge struct{ From, To, Pressure float64 }

// A Crack ends a slip surface where it first lies Depth below the ground.
// Water stands in it to the piezometric line, or higher if Filled says so.
type Crack struct {
	Depth  float64
	Filled float64 // share of the depth that holds water, 0 to 1
}

func (s Section) validate() error {
	if len(s.Surface) < 2 || !(s.Surface[len(s.Surface)-1].X-s.Surface[0].X > 1000*contact) {
		return errors.New("the surface needs two points or more, from left to right")
	}
	if len(s.Layers) == 0 {
		return errors.New("the section has no layers")
	}
	errs := []error{s.Surface.validate("the surface"), s.Water.validate("the water line")}
	if low, high := s.Surface.Range(); !finite(s.Base) || s.Base > low+contact || s.Base >= high {
		errs = append(errs, errors.New("the base must lie below the surface"))
	}
	if !nonNegative(s.Kh, s.Crack.Depth, s.Crack.Filled, 1-s.Crack.Filled, s.WaterUnitWeight) {
		errs = append(errs, errors.New("the seismic coefficient, the crack or the weight of water is out of range"))
	}
	if s.WaterUnitWeight == 0 && (len(s.Water) > 0 || s.Crack.Filled > 0) {
		errs = append(errs, errors.New("the unit weight of water is missing"))
	}
	for i, q := range s.Surcharges {
		if !nonNegative(q.Pressure, q.To-q.From) {
			errs = append(errs, fmt.Errorf("surcharge %d must press down, and run from left to right", i+1))
		}
	}
	for i, l := range s.Layers {
		errs = append(errs, l.Top.validate(fmt.Sprintf("the top of layer %d", i+1)))
		if i > 0 && len(l.Top) == 0 {
			errs = append(errs, fmt.Errorf("layer %d has no top line", i+1))
		}
		if !nonNegative(l.UnitWeight, l.Cohesion, l.Gradient, l.Friction, 89-l.Friction, l.Ru, 1-l.Ru) {
			errs = append(errs, fmt.Errorf("a parameter of layer %d is out of range", i+1))
		}
	}
	return errors.Join(errs...)
}

func (l Line) validate(name string) error {
	for i, p := range l {
		if !finite(p.X) || !finite(p.Y) {
			return fmt.Errorf("point %d of %s is not a number", i+1, name)
		}
		if i > 0 && p.X < l[i-1].X || i > 1 && p.X == l[i-2].X && (p.Y-l[i-1].Y)*(l[i-1].Y-l[i-2].Y) < 0 {
			return fmt.Errorf("%s doubles back at point %d", name, i+1)
		}
	}
	return nil
}

func finite(v float64) bool { return !math.IsNaN(v) && !math.IsInf(v, 0) }

func nonNegative(values ...float64) bool {
	for _, v := range values {
		if !finite(v) || v < 0 {
			return false
		}
	}
	return true
}

// mirrored reflects the section about x = 0.
func (s Section) mirrored() Section {
	out := s
	out.Surface, out.Water = s.Surface.mirrored(), s.Water.mirrored()
	out.Layers, out.Surcharges = nil, nil
	for _, l := range s.Layers {
		l.Top = l.Top.mirrored()
		out.Layers = append(out.Layers, l)
	}
	for _, q := range s.Surcharges {
		out.Surcharges = append(out.Surcharges, Surcharge{-q.To, -q.From, q.Pressure})
	}
	return out
}

// A Slope is a section ready for analysis. It is safe for concurrent use.
type Slope struct {
	// views hold the section as given and mirrored, so that every formula can
	// take the mass to slide to the right.
	views [2]*view
}

// New validates a section and prepares it for analysis.
func New(s Section) (*Slope, error) {
	if err := s.validate(); err != nil {
		return nil, err
	}
	right := newView(s, false)
	if err := right.checkLayerOrder(); err != nil {
		return nil, err
	}
	return &Slope{[2]*view{right, newView(s.mirrored(), true)}}, nil
}

// Layered reports whether the section holds more than one layer.
func (s *Slope) Layered() bool { return len(s.views[0].floors) > 1 }

// Outline returns the top and bottom of a layer as the surface and the base cut them.
func (s *Slope) Outline(layer int) (top, bottom Line) {
	return s.views[0].boundary(layer), s.views[0].boundary(layer + 1)
}

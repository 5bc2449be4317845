package raft

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/floats"
)

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	t.Logf("%s: %.6g against %.6g, %+.2f %%", what, got, want, 100*(got/want-1))
	if !(math.Abs(got-want) <= tolerance*math.Abs(want)) {
		t.Errorf("%s is %.6g, want %.6g within %g %%", what, got, want, 100*tolerance)
	}
}

// halfSpace is Schleicher's corner settlement for E/(1 − ν²) = 1.
func halfSpace(x, y float64) float64 { return (y*math.Asinh(x/y) + x*math.Asinh(y/x)) / math.Pi }

func solve(t *testing.T, ground Flexibility, beams []Beam, loads Loads) (Solution, []Diagram) {
	t.Helper()
	var grillage *Grillage
	var err error
	if beams != nil {
		if grillage, err = NewGrillage(t.Context(), ground.grid, beams); err != nil {
			t.Fatal(err)
		}
	}
	contact, err := NewContact(ground, grillage)
	if err != nil {
		t.Fatal(err)
	}
	s, err := contact.Solve(t.Context(), loads, nil)
	if err != nil {
		t.Fatal(err)
	}
	if grillage == nil {
		return s, nil
	}
	return s, grillage.Diagrams(loads, s.Reactions)
}

func TestRigidCircleOnAHalfSpace(t *testing.T) {
	const radius = 5.0
	grid := Circle(2*radius, 31, 31)
	ground, middle := Layered(grid, halfSpace), len(grid.Cells)/2
	near(t, "flexible centre", ground.Settle(grid.Uniform(1))[middle], 2*radius, 0.001)
	s, _ := solve(t, ground, nil, Loads{Cells: grid.Uniform(1)})
	near(t, "rigid settlement", s.Settlements[0], math.Pi/4*2*radius, 0.02)
	near(t, "centre pressure", s.Reactions[middle]/grid.CellArea(), 0.5, 0.02)
}

// Hetényi (1946): a free beam of length l on springs, with a load at its middle.
func TestHetenyisBeam(t *testing.T) {
	const length, modulus, rigidity, load = 12.0, 2e4, 3e6, 500.0
	for _, cells := range []int{40, 41} { // the load between two cells, and on one
		grid := Rectangle(1, length, 2, cells)
		s, diagrams := solve(t, Winkler(grid, modulus), []Beam{{true, 0, rigidity, 1e6}}, Loads{grid.Uniform(0), []Point{{0, 0, load}}})
		lambda := math.Pow(modulus/(4*rigidity), 0.25)
		x := lambda * length
		sagging, _, shear := diagrams[0].Extremes()
		near(t, "settlement", floats.Max(s.Settlements), load*lambda/(2*modulus)*(math.Cosh(x)+math.Cos(x)+2)/(math.Sinh(x)+math.Sin(x)), 0.002)
		near(t, "moment", sagging, load/(4*lambda)*(math.Cosh(x)-math.Cos(x))/(math.Sinh(x)+math.Sin(x)), 0.002)
		near(t, "shear", shear, load/2, 1e-6)
	}
}

// Without tension, a long weightless beam bears on a length π/λ, and its moment is P coth(π/2) / 4λ.
func TestLongBeamLiftsAtItsEnds(t *testing.T) {
	const modulus, rigidity, load = 2e4, 5e4, 500.0
	grid, lambda := Rectangle(14, 1, 100, 2), math.Pow(modulus/(4*rigidity), 0.25)
	s, diagrams := solve(t, Winkler(grid, modulus), []Beam{{false, 0, rigidity, 1e6}}, Loads{grid.Uniform(0), []Point{{0, 0, load}}})
	sagging, _, _ := diagrams[0].Extremes()
	near(t, "contact", float64(len(grid.Cells)-s.Lifted)*grid.CellArea(), math.Pi/lambda, 0.02)
	near(t, "moment", sagging, load/(4*lambda)/math.Tanh(math.Pi/2), 0.002)
}

func TestEccentricLoadGivesAWedge(t *testing.T) {
	const width, length, load, offset = 6.0, 8.0, 900.0, 2.0
	grid := Rectangle(width, length, 60, 2)
	s, _ := solve(t, Winkler(grid, 1e4), nil, Loads{grid.Uniform(0), []Point{{offset, 0, load}}})
	contact := 3 * (width/2 - offset)
	near(t, "contact", float64(len(grid.Cells)-s.Lifted)*grid.CellArea(), contact*length, 1e-9)
	near(t, "outer cell", floats.Max(s.Reactions)/grid.CellArea(), 2*load/(contact*length)*(1-grid.DX/2/contact), 0.002)
}

func TestNoContactHoldsALoadOutsideTheBase(t *testing.T) {
	grid := Rectangle(6, 8, 6, 8)
	contact, _ := NewContact(Winkler(grid, 1e4), nil)
	for _, point := range []Point{{3, 0, 100}, {0, -9, 100}, {0, 0, -100}, {0, 0, 0}} {
		if _, err := contact.Solve(t.Context(), Loads{grid.Uniform(0), []Point{point}}, nil); !errors.Is(err, ErrOverturns) {
			t.Errorf("%v gives %v", point, err)
		}
	}
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := contact.Solve(cancelled, Loads{Cells: grid.Uniform(1)}, nil); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled solution gives %v", err)
	}
}

func TestStiffGrillageIsARigidBase(t *testing.T) {
	grid := Rectangle(8, 12, 8, 12)
	ground, loads := Layered(grid, halfSpace), Loads{grid.Uniform(10), []Point{{1, 2, 300}}}
	rigid, _ := solve(t, ground, nil, loads)
	stiff, _ := solve(t, ground, []Beam{{true, -4, 1e9, 1e9}, {true, 3, 1e9, 1e9}, {false, -5, 1e9, 1e9}, {false, 5.99, 1e9, 1e9}}, loads)
	if !floats.EqualApprox(rigid.Reactions, stiff.Reactions, 1e-4) {
		t.Errorf("the reactions differ by %g", floats.Distance(rigid.Reactions, stiff.Reactions, math.Inf(1)))
	}
}

// A stiff frame on springs presses evenly. With a column at each corner, each beam spans between two and carries a triangle of the pressure.
func TestFrameTakesItsTributaryAreas(t *testing.T) {
	const side, pressure = 6.0, 10.0
	grid, column := Rectangle(side, side, 20, 20), pressure*side*side/4
	beams := []Beam{{true, -3, 1e9, 1e3}, {true, 3, 1e9, 1e3}, {false, -3, 1e9, 1e3}, {false, 3, 1e9, 1e3}}
	_, diagrams := solve(t, Winkler(grid, 100), beams, Loads{grid.Uniform(0), []Point{{3, 3, column}, {-3, 3, column}, {3, -3, column}, {-3, -3, column}}})
	for _, diagram := range diagrams[1:3] {
		_, hogging, shear := diagram.Extremes()
		near(t, "moment", hogging, pressure*side*side*side/24, 0.01)
		near(t, "shear", shear, column/2, 0.001)
	}
}

func TestAnyGrillageBalances(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	within := func(side float64) float64 { return side * (random.Float64() - 0.5) }
	for trial := range 60 {
		grid := Rectangle(9, 14, 3+random.IntN(8), 3+random.IntN(10))
		beam := func(along bool, at float64) Beam {
			rigidity := math.Pow(10, 1+3*random.Float64())
			return Beam{along, at, rigidity, rigidity / 20}
		}
		beams := []Beam{beam(true, -4+within(1)), beam(true, 3+within(3)), beam(false, within(4)), beam(false, 7), beam(true, within(2))}[trial%3:]
		loads := Loads{grid.Uniform(random.Float64()), []Point{{within(6), within(9), 500}, {beams[len(beams)-1].At, 0.3, 200}}}
		s, diagrams := solve(t, Layered(grid, halfSpace), beams, loads)
		force, across := floats.Sum(loads.Cells)+700, 500*loads.Points[0].X+200*loads.Points[1].X
		for i, cell := range grid.Cells {
			force, across = force-s.Reactions[i], across-s.Reactions[i]*cell.X
		}
		if math.Abs(force)+math.Abs(across) > 1e-3 || floats.Min(s.Reactions) < 0 {
			t.Errorf("trial %d: %g and %g are left over, and the least reaction is %g", trial, force, across, floats.Min(s.Reactions))
		}
		for i, diagram := range diagrams {
			if end := diagram.Sections[len(diagram.Sections)-1]; math.Abs(end.Shear)+math.Abs(end.Moment) > 1e-2 {
				t.Errorf("trial %d: beam %d ends with %+v", trial, i, end)
			}
		}
	}
}

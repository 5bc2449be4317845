package fem

import (
	"context"
	"errors"
	"math"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/geocue/geocue/internal/material"
	"github.com/geocue/geocue/internal/mesh"
)

func coarsePrandtl(t *testing.T) *Problem {
	f := prandtl(6)
	f.edge = 0.1
	return f.problem(t)
}

func TestStageStandsJustUnderCapacityAndFallsJustOver(t *testing.T) {
	p := coarsePrandtl(t)
	capacity := 100 * factorOf(t, run(t, p).Stages[0].Collapse)
	p.Stages = []Stage{{Add: Parts{Rigids: []int{0}, Loads: []int{0}}}, {}}
	for _, share := range []float64{0.98, 1.005, 1.05, 3, 1000} {
		p.Loads[0].Traction.Y = -share * capacity
		r := run(t, p)
		if share < 1 {
			standing(t, r, 1)
			continue
		}
		if s := r.Stages[0]; s.Outcome != Collapsed || s.State != nil || s.Mechanism == nil || r.Stages[1].Outcome != NotRun {
			t.Fatalf("%g of the capacity: %s, then %s", share, s.Outcome, r.Stages[1].Outcome)
		}
		near(t, "share reached", r.Stages[0].Reached, 1/share, 0.005)
	}
}

// A small footing fails while a load ten thousand times its own is carried elsewhere.
func TestSmallCollapseIsNotLostInALargeStage(t *testing.T) {
	p := oneSoil(t, mesh.Geometry{
		Regions: []mesh.Polygon{box(0, -30, 200, 0)}, Size: 15, Refinements: []mesh.Refinement{around(0.01, 0, 0.002)}, Growth: 0.6,
		Lines: []mesh.Polyline{segment(0, 0, 0.01, 0), segment(50, 0, 200, 0)},
	}, Soil{Model: tresca(1e4, 0.3, 10)})
	p.Loads, p.Stages = []Load{{Traction: pt(0, -60)}, {Line: 1, Traction: pt(0, -10)}}, []Stage{loading(0, 1)}
	s := run(t, p).Stages[0]
	if s.Outcome != Collapsed {
		t.Fatalf("%s at %.3f", s.Outcome, s.Reached)
	}
	near(t, "share reached", s.Reached, 51.4/60, 0.05)
}

func TestUnsupportedCutInSandCollapses(t *testing.T) {
	g := mesh.Geometry{Regions: []mesh.Polygon{box(0, -6, 12, 0), box(0, -2, 4, 0)}, Size: 0.7}
	p := oneSoil(t, g, Soil{Model: coulomb(2e4, 0.3, 0, 32, 0), UnitWeight: 18, K0: 0.47})
	p.Stages = []Stage{{Remove: Parts{Regions: []int{1}}}}
	if s := run(t, p).Stages[0]; s.Outcome != Collapsed {
		t.Errorf("%s at %.3f", s.Outcome, s.Reached)
	}
}

func TestSlopeTooWeakForItsWeightCollapses(t *testing.T) {
	r := run(t, griffithsLane(t, 1.5, coulomb(1e5, 0.3, 5, 14, 0)))
	if r.Initial.Outcome != Collapsed || r.Stages[0].Outcome != NotRun {
		t.Errorf("%s at %.3f", r.Initial.Outcome, r.Initial.Reached)
	}
}

// brittle fails to integrate beyond a stress, as a faulty model might.
type brittle struct{ material.Elastic }

func (b brittle) Update(from *material.State, strain material.Vector, next *material.State, tangent *material.Matrix) bool {
	return b.Elastic.Update(from, strain, next, tangent) && next.Stress[material.YY] > -50
}

func TestFailureToConvergeIsNotCollapse(t *testing.T) {
	s := run(t, column(t, 1, 1, 100, Soil{Model: brittle{material.NewElastic(1000, 0.3)}})).Stages[0]
	if s.Outcome != NotConverged || s.State != nil {
		t.Errorf("%s at %.3f", s.Outcome, s.Reached)
	}
}

func TestSearchesLeaveTheNextStageAlone(t *testing.T) {
	p := coarsePrandtl(t)
	p.Loads = append(p.Loads, Load{Traction: pt(0, -300)})
	p.Stages = []Stage{loading(0), loading(1)}
	plain := standing(t, run(t, p), 1)
	p.Stages[0].Safety, p.Stages[0].Collapse = true, []int{0}
	r := run(t, p)
	if !reflect.DeepEqual(plain, standing(t, r, 1)) {
		t.Error("the next stage differs")
	}
	near(t, "safety factor against load factor", factorOf(t, r.Stages[0].Safety), factorOf(t, r.Stages[0].Collapse), 0.005)
}

func TestResultsDoNotDependOnThreads(t *testing.T) {
	p := griffithsLane(t, 1.1, coulomb(1e5, 0.3, 10, 20, 0))
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	one := run(t, p)
	runtime.GOMAXPROCS(4)
	if !reflect.DeepEqual(one, run(t, p)) {
		t.Error("the results differ")
	}
}

func TestCancellationStopsAtOnce(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	var late int
	_, err := Run(ctx, coarsePrandtl(t), Options{Progress: func(p Progress) {
		if ctx.Err() != nil {
			late++
		}
		if p.Phase == PhaseCollapse {
			cancel()
		}
	}})
	if !errors.Is(err, context.Canceled) || late > 0 {
		t.Errorf("error %v after %d more steps", err, late)
	}
}

func TestFaultsAreRefusedWithTheirPart(t *testing.T) {
	for _, c := range []struct {
		spoil func(*Problem)
		kind  PartKind
		stage int
		says  string
	}{
		{func(p *Problem) { p.Stages[0].Remove.Regions = []int{1} }, KindRegion, 0, "floats"},
		{func(p *Problem) { p.Unboxed = true }, KindRegion, -1, "floats"},
		{func(p *Problem) { p.Stages[0] = Stage{Add: Parts{Plates: []int{0}}, Remove: Parts{Regions: []int{2}}} }, KindPlate, 0, "floats"},
		{func(p *Problem) { p.Stages[0].Remove.Regions = []int{2} }, KindLoad, 0, "no soil"},
		{func(p *Problem) { p.Soils[0].Model = nil }, KindSoil, -1, "no stiffness"},
		{func(p *Problem) { p.Soils[0].UnitWeight = math.NaN() }, KindSoil, -1, "unit weight"},
		{func(p *Problem) { p.Soils[0].Drainage, p.Stages[0].Duration = Undrained, 1 }, KindSoil, 0, "permeability"},
		{func(p *Problem) { p.Plates[0].EI = 0 }, KindPlate, -1, "positive"},
		{func(p *Problem) { p.Loads[0].Line = 9 }, KindLoad, -1, "outside"},
		{func(p *Problem) { p.Stages[0].Add.Anchors = []int{0} }, KindStage, 0, "does not exist"},
	} {
		p := oneSoil(t, mesh.Geometry{
			Regions: []mesh.Polygon{box(0, 0, 3, 1), box(1, 1, 2, 2), box(1, 2, 2, 3)}, Size: 1, Lines: []mesh.Polyline{segment(1, 3, 2, 3)},
		}, elasticSoil(1000, 0.3))
		p.Plates, p.Loads, p.Stages = []Plate{{EA: 1, EI: 1}}, []Load{{Traction: pt(0, -1)}}, []Stage{loading(0)}
		c.spoil(p)
		var fault *InputError
		if err := Validate(p); !errors.As(err, &fault) || fault.Kind != c.kind || fault.Stage != c.stage || !strings.Contains(fault.Message, c.says) {
			t.Errorf("%+v, want a %s that says %q", fault, c.kind, c.says)
		}
	}
}

func TestBodyOnAHingeIsRefused(t *testing.T) {
	p := oneSoil(t, mesh.Geometry{Regions: []mesh.Polygon{box(0, 0, 4, 1), {pt(2, 1), pt(3, 2), pt(1, 2)}}, Size: 1}, elasticSoil(1000, 0.3))
	var fault *InputError
	if _, err := Run(context.Background(), p, Options{}); !errors.As(err, &fault) || fault.Index != 1 {
		t.Errorf("error %v", err)
	}
}

func TestOversizedProblemIsRefused(t *testing.T) {
	if _, err := Run(context.Background(), coarsePrandtl(t), Options{MaxUnknowns: 100}); err == nil || !strings.Contains(err.Error(), "over the limit") {
		t.Errorf("error %v", err)
	}
}

func TestVTKCountsAgreeWithItsRows(t *testing.T) {
	p := column(t, 1, 2, 10, elasticSoil(1000, 0))
	p.Plates, p.Initial.Present.Plates = []Plate{{EA: 1, EI: 1}}, []int{0}
	var text strings.Builder
	if err := WriteVTK(&text, "two\nlines", standing(t, run(t, p), 0)); err != nil {
		t.Fatal(err)
	}
	lines := strings.Split(text.String(), "\n")
	at := 0
	// Two triangles have nine nodes, and the plate three in two pieces.
	for _, want := range []struct {
		after int
		line  string
	}{
		{1, "two lines"}, {3, "POINTS 12 double"}, {13, "CELLS 4 20"}, {5, "CELL_TYPES 4"}, {5, "POINT_DATA 12"},
		{14, "FIELD beams 3"}, {40, "CELL_DATA 4"}, {12, "effectiveStressYY 1 4 double"}, {1, "-10"},
	} {
		if at += want.after; lines[at] != want.line {
			t.Fatalf("line %d is %q; %q is at %d", at, lines[at], want.line, slices.Index(lines, want.line))
		}
	}
}

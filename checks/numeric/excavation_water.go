package numeric

import (
	"slices"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/fem"
)

// pitWater is the ground's pressure less a drawdown: one inside the pit, and one behind
// its side, which dies out over a reach. The two agree below the toe.
type pitWater struct {
	far, inside, behind curve
	regions             []int // inside the pit, above the toe
	floor               float64
	foot                fem.Point // of the pit's side, from which it rises at a batter
	batter, reach       float64
}

func (w pitWater) at(region int, p fem.Point) float64 {
	depth := -p.Y
	beyond := p.X - w.foot.X - w.batter*max(0, p.Y-w.foot.Y)
	switch {
	case !slices.Contains(w.regions, region) && beyond > -1e-6:
		return max(0, w.far.pressure(depth)-w.behind.pressure(depth)*max(0, 1-beyond/w.reach))
	case depth < w.floor:
		return 0
	}
	return max(0, w.far.pressure(depth)-w.inside.pressure(depth))
}

// A run is neighbouring layers that are all permeable, or all not.
type run struct {
	top, bottom float64
	permeable   bool
	soils       []*model.Soil
}

func runsOf(profile *model.Profile) (runs []run) {
	for _, s := range profile.Between(0, profile.Bottom()) {
		if len(runs) == 0 || runs[len(runs)-1].permeable != s.Soil.Granular() {
			runs = append(runs, run{top: s.Top, permeable: s.Soil.Granular()})
		}
		last := &runs[len(runs)-1]
		last.bottom, last.soils = s.Bottom, append(last.soils, s.Soil)
	}
	return runs
}

// seepage returns the steady water around a pit that is pumped dry. A permeable layer that the
// wall cuts off is drained to the floor; one under a seal keeps its pressure unless wells reach it;
// and in the layers that hold the toe, the head is lost evenly along the path around the wall.
func (p *pit) seepage(state *model.ExcavationState) water {
	floor, toe := state.Dug, state.Dug
	if p.Wall.Continuous() {
		toe = p.toe
	}
	w := pitWater{far: p.far, floor: floor, foot: point(p.half, -p.deepest), batter: p.batter, reach: max(toe, 1)}
	for _, c := range p.cells {
		w.regions = append(w.regions, c.region)
	}
	w.inside = curve{{floor, p.far.pressure(floor)}}
	fed := 0.0 // the depth from which water flows down behind the wall
	for _, r := range runsOf(p.profile) {
		if r.top <= toe && toe < r.bottom {
			fed = min(toe, max(r.top, p.profile.Water.Table.Value))
		}
		if r.bottom > floor {
			w.inside = append(w.inside, p.drawdownIn(r, state, toe, fed, w.inside[len(w.inside)-1][1])...)
		}
	}
	w.behind = curve{{fed, 0}, {toe, w.inside.pressure(toe)}}
	if toe == floor { // a bare face holds no water
		w.behind = slices.DeleteFunc(slices.Clone(p.far), func(knot [2]float64) bool { return knot[0] >= floor })
	}
	w.behind = append(w.behind, slices.DeleteFunc(slices.Clone(w.inside), func(knot [2]float64) bool { return knot[0] < toe })...)
	if w.far.pressure(floor) > 0 || state.Wells.Given {
		p.Assumed("the pit is pumped dry: a permeable layer that the wall cuts off is drained to the floor, and the head is lost evenly along the path around the toe")
	}
	return w
}

// drawdownIn returns the knots of the drawdown inside the pit through a run of layers, given that just above it.
func (p *pit) drawdownIn(r run, state *model.ExcavationState, toe, fed, above float64) curve {
	floor := state.Dug
	top, exposed := max(r.top, floor), r.top <= floor
	var knots curve
	switch holdsToe := r.top <= toe && toe < r.bottom; {
	case r.permeable && r.bottom <= toe:
		knots = p.drainedTo(floor, top, r.bottom)
	case holdsToe && (exposed || !r.permeable):
		behind, inside := toe-fed, toe-top
		share := 1.0
		if inside > 0 {
			share = behind / (behind + inside)
		}
		knots = curve{{top, above}, {toe, share * above}, {min(r.bottom, toe+max(behind+inside, floor)), 0}}
	case r.permeable:
		knots = curve{{top, 0}, {r.bottom, 0}}
	}
	for _, soil := range r.soils {
		if level, pumped := state.PumpedLevel(soil); pumped && r.permeable {
			knots = combine(knots, p.drainedTo(level, top, r.bottom), func(a, b float64) float64 { return max(a, b) })
		}
	}
	return knots
}

// drainedTo returns the drawdown between two depths that leaves the water hydrostatic below a level.
func (p *pit) drainedTo(level, top, bottom float64) (knots curve) {
	depths := append(p.profile.Breaks(top, bottom), min(max(level, top), bottom))
	slices.Sort(depths)
	for _, depth := range slices.Compact(depths) {
		knots = append(knots, [2]float64{depth, max(0, p.far.pressure(depth)-p.problem.WaterUnitWeight*max(0, depth-level))})
	}
	return knots
}

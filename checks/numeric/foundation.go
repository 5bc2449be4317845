package numeric

import (
	"math"
	"slices"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/fem"
	"github.com/geocue/geocue/internal/loading"
)

// A foundation is a base that takes loads in stages.
type foundation struct {
	*model.Common
	base      loading.Base
	loads     []*model.Load
	stages    []model.FootingStage
	depth     float64
	adjoining bool

	// share is the model's pressure over the real mean pressure.
	share float64
	// shapeFactor turns the model's ultimate pressure, above the overburden, into the real base's.
	shapeFactor float64
	bare        bool // it stands near the surface of cohesionless soil
	// A single pile has a head of pileArea, and is one of so many piles, which share the loads less a relief.
	pileArea, piles, relief float64
	confined                bool // it is a unit cell
	// plate is the base, where it is one of the plates.
	plate *int
}

// found starts the model of a foundation.
func (b *builder) found(f *foundation) levelGround {
	f.share, f.shapeFactor = 1, 1
	b.foundation = f
	if len(loading.Lasting(f.loads)) < len(f.loads) {
		b.Notef("the analysis takes the permanent and variable loads, unfactored, and leaves out the accidental ones")
	}
	return b.onProfile(f.Profile, waits(f.stages))
}

func waits(stages []model.FootingStage) (total float64) {
	for _, stage := range stages {
		total += stage.Wait.Value
	}
	return total
}

// service records and returns the sum of the unfactored lasting loads.
func (b *builder) service() loading.Resultant {
	f := b.foundation
	_, _, area := loading.Units(f.base.Strip)
	b.Step("A", "the area of the base", f.base.Area, area)
	return loading.Sum(b.Calc, f.base, loading.Lasting(f.loads), loading.Service.Of)
}

// central reports whether every lasting load is vertical and at the centre.
func (f *foundation) central() bool {
	return !slices.ContainsFunc(loading.Lasting(f.loads), func(l *model.Load) bool {
		return l.Horizontal.Across.Value != 0 || l.Horizontal.Along.Value != 0 || l.Moment.Across.Value != 0 || l.Moment.Along.Value != 0
	})
}

// press puts a load's mean pressure on a line.
func (b *builder) press(line int, l *model.Load) []int {
	f := b.foundation
	pressure := f.share * loading.Weight(f.base, l) / f.base.Area
	index := add(&b.problem.Loads, fem.Load{Name: l.Name, Line: line, Traction: point(0, -pressure)})
	b.pressures[index], b.blame[part{fem.KindLoad, index}] = pressure, l
	return []int{index}
}

// lean returns how to put a load on a rigid plate of a width, with its horizontal force and its moment.
// In the plane, the horizontal force along the length joins that across it.
func (b *builder) lean(line int, width float64) func(*model.Load) []int {
	f := b.foundation
	return func(l *model.Load) []int {
		loads := b.press(line, l)
		perArea := f.share / f.base.Area
		across := l.Horizontal.Across.Value
		shear := perArea * math.Copysign(math.Hypot(across, l.Horizontal.Along.Value), across)
		edge := perArea * 6 * l.Moment.Across.Value / width
		load := &b.problem.Loads[loads[0]]
		load.End = new(point(shear, load.Traction.Y-edge))
		load.Traction = point(shear, load.Traction.Y+edge)
		return loads
	}
}

// allowForLength raises the pressure for a moment along the length, which a section cannot show,
// as if the base were shorter by twice the eccentricity (Meyerhof 1953).
func (b *builder) allowForLength(sum loading.Resultant, length float64) {
	if sum.Along != 0 {
		b.Assumed("the horizontal load along the length is added to that across it, as a vector")
	}
	if sum.MomentAlong == 0 {
		return
	}
	left := 1 - 2*math.Abs(sum.MomentAlong/sum.Vertical)/length
	if sum.Vertical <= 0 || left <= 0 {
		b.Errorf(b.options, "the resultant lies outside the base along its length, which a section cannot model")
		return
	}
	b.foundation.share = 1 / left
	b.Assumed("the moment along the length is allowed for by raising the loads %.3g times", 1/left)
}

// loadInStages adds the foundation's stages. The first also makes the changes of start.
func (b *builder) loadInStages(start fem.Stage, place func(*model.Load) []int) {
	f := b.foundation
	stages := f.stages
	if len(stages) == 0 {
		stages = []model.FootingStage{{Origin: b.options.Origin}}
		if len(b.phases) > 0 || b.options.Wait.Given {
			stages[0].Name.Value = "load"
		}
	}
	startOf := func(l *model.Load) int {
		return max(0, slices.IndexFunc(stages, func(s model.FootingStage) bool {
			return slices.ContainsFunc(s.Load, func(name model.Text) bool { return name.Value == l.Name })
		}))
	}
	for i, stage := range stages {
		if slices.ContainsFunc(b.phases, func(p phase) bool { return p.name == stage.Name.Value }) {
			b.Errorf(stage.Name, "%s has a stage of its own named %q; choose another name", b.options.Path, stage.Name.Value)
		}
		for _, l := range loading.Lasting(f.loads) {
			if startOf(l) == i {
				start.Add.Loads = append(start.Add.Loads, place(l)...)
			}
		}
		if i > 0 && len(start.Add.Loads) == 0 && stage.Wait.Given {
			b.phase(stage.Name.Value, stage, stage.Wait)
		} else {
			b.phase(stage.Name.Value, stage, stage.Wait, start)
		}
		start = fem.Stage{}
	}
	b.lastWait()
}

// pressureAfter returns the pressure on the model's loaded line at the end of a stage.
func (p *plan) pressureAfter(stage int) (pressure float64) {
	for _, load := range p.loadsAfter(stage) {
		pressure += p.pressures[load]
	}
	return pressure
}

// keepDry keeps water out of a foundation's pit and off its base, whose loads are gross.
func (b *builder) keepDry(pit []int, halfWidth float64) {
	b.wet = func() water { return dried{b.far, pit, -halfWidth, halfWidth} }
}

// stiffPlate adds a weightless plate that is all but rigid over a span, on the ground under it.
func (g levelGround) stiffPlate(line int, span, contact float64) int {
	const rigidity = 1000
	modulus := 10e3 // kPa; the least, which is about that of concrete a third of the span thick
	for _, s := range g.profile.Between(0, g.foundation.depth+span) {
		if soil := g.problem.Soils[g.soilOf(s.Layer)]; soil.Model != nil {
			state := soil.Model.Initial([4]float64{-100, -100, -100}, soil.Past)
			modulus = max(modulus, 3*soil.Model.Elasticity(&state).Shear)
		}
	}
	plate := fem.Plate{Line: line, EA: rigidity * modulus * span, EI: rigidity * modulus * span * span * span / 100}
	plate.Contact = &fem.Contact{Factor: contact}
	return add(&g.problem.Plates, plate)
}

// sidePlates adds the smooth sides of a rigid base that is free to slide and turn.
func (g levelGround) sidePlates(halfWidth, depth float64) []int {
	if depth == 0 {
		return nil
	}
	g.Assumed("the sides of the base are smooth, and bear on the soil")
	var plates []int
	for _, x := range []float64{-halfWidth, halfWidth} {
		plates = append(plates, g.stiffPlate(g.line(point(x, 0), point(x, -depth)), 2*halfWidth, smoothContact))
	}
	return plates
}

// smoothContact leaves a joint next to no strength.
const smoothContact = 0.01

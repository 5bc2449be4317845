package numeric

import (
	"math"
	"slices"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/fem"
	"github.com/geocue/geocue/internal/mesh"
)

// pit builds half of an excavation's cross-section, with its axis at x = 0.
type pit struct {
	levelGround
	*model.Excavation
	half, deepest, toe float64
	batter             float64 // of an open cut's side: run over rise
	cells              []cell
	anchors            map[*model.Support]int
	strips             map[*model.EdgeSurcharge]int
}

// A cell is a region of the pit that every stage treats as one.
type cell struct {
	region   int
	x, depth float64      // of its middle
	layer    *model.Layer // what is there now; nil if it is dug out
}

func (b *builder) excavation(x *model.Excavation) {
	waits, deepest := 0.0, 0.0
	for _, stage := range x.Stages {
		waits, deepest = waits+stage.Wait.Value, max(deepest, stage.After.Dug)
	}
	if b.drainage = x.Drainage.Value; b.drainage != "drained" {
		b.drainage = ""
	}
	p := &pit{
		levelGround: b.onProfile(x.Profile, waits), Excavation: x, half: b.Input("W", x.Width) / 2, deepest: deepest,
		toe: x.Wall.Toe.Or(deepest), anchors: map[*model.Support]int{}, strips: map[*model.EdgeSurcharge]int{},
	}
	if x.Angle.Given {
		p.batter = math.Round(1e9/math.Tan(model.Radians(b.Input("angle", x.Angle)))) / 1e9
	}
	b.Assumed("the model is half the section across the width, in plane strain, with no support from the corners")
	right := p.crest() + p.margin(p.reach())
	p.spread(0, right, 0)
	p.divide()
	p.grade()
	b.surface = []int{b.line(point(p.crest(), 0), point(right, 0))}
	var before fem.Stage
	if x.Wall.Given {
		before.Add = p.wall()
	}
	if x.Surcharge.Value > 0 {
		before.Add.Loads = b.pressOnPlan([]fem.Point{point(p.crest(), 0), point(right, 0)}, b.Input("q", x.Surcharge), x.Surcharge)
	}
	p.stages(before, right)
	for _, s := range x.Profile.Between(deepest, x.Profile.Bottom()) {
		if s.Soil.Granular() && s.Bottom > p.toe && x.Profile.PorePressure(s.Top) > 0 && b.problem.Soils[p.soilOf(s.Layer)].Drainage != fem.Drained {
			b.Warnf(b.options.Drainage, "sand or gravel below the floor is undrained, so the analysis cannot show its water lifting the floor; see the check uplift")
		}
	}
}

// crest returns the x at which the ground is left standing.
func (p *pit) crest() float64 { return p.face(0) }

func (p *pit) face(depth float64) float64 { return p.half + p.batter*max(0, p.deepest-depth) }

// reach is a margin wide enough for the settlement trough, and for every load beside the pit.
func (p *pit) reach() float64 {
	reach := max(5*p.deepest, min(3*p.profile.Bottom(), 10*p.toe))
	for _, stage := range p.Stages {
		for _, strip := range stage.After.Strips {
			reach = max(reach, min(strip.Distance.Value+strip.Width.Value+2*p.deepest, 3*reach))
		}
	}
	return reach
}

// divide cuts the pit into cells along every floor, layer and face of a berm.
func (p *pit) divide() {
	depths := []float64{0, p.toe}
	for _, stage := range p.Stages {
		depths = append(depths, stage.After.Floor)
	}
	sides := []func(depth float64) float64{func(float64) float64 { return 0 }, p.face}
	for i, berm := range p.Berms {
		depths = append(depths, berm.Top.Value)
		sides = append(sides, func(depth float64) float64 { return max(0, p.half-berm.Foot(min(depth, p.deepest))) })
		for _, other := range p.Berms[:i] {
			top := max(berm.Top.Value, other.Top.Value)
			if above, below := berm.Foot(top)-other.Foot(top), berm.Foot(p.deepest)-other.Foot(p.deepest); above*below < 0 {
				depths = append(depths, mix(top, p.deepest, above/(above-below)))
			}
		}
	}
	slices.Sort(depths)
	for i := 1; i < len(depths); i++ {
		for _, band := range p.profile.Between(depths[i-1], depths[i]) {
			slices.SortStableFunc(sides, func(a, b func(float64) float64) int { return int(math.Copysign(1, a(band.Middle())-b(band.Middle()))) })
			for k := 1; k < len(sides); k++ {
				p.addCell(band, sides[k-1], sides[k])
			}
		}
	}
}

func (p *pit) addCell(band model.Slice, left, right func(float64) float64) {
	outline := slices.Compact(mesh.Polygon{
		point(left(band.Bottom), -band.Bottom), point(right(band.Bottom), -band.Bottom), point(right(band.Top), -band.Top), point(left(band.Top), -band.Top),
	})
	if middle := band.Middle(); outline.Fault() == "" {
		p.cells = append(p.cells, cell{p.region(outline, p.soilOf(band.Layer)), (left(middle) + right(middle)) / 2, middle, band.Layer})
	}
}

// grade makes the mesh fine along the wall or the face, and finest at its foot.
func (p *pit) grade() {
	size := p.toe / 22
	p.geometry.Size = max(p.profile.Bottom(), p.half) / 5
	foot := point(p.half, -p.toe)
	p.refine(point(p.crest(), 0), foot, size)
	p.refine(foot, foot, size/3)
	p.refine(point(p.half, -p.deepest), point(max(0, p.half-p.toe), -p.deepest), 2*size)
}

// layerIn returns what a state of the pit has in a cell.
func (p *pit) layerIn(c cell, state *model.ExcavationState) *model.Layer {
	for _, fill := range state.Fills {
		if c.depth > fill.Top && c.depth < fill.To.Value {
			return fill
		}
	}
	if berm := state.Berm; c.depth > state.Floor || berm != nil && c.depth > berm.Top.Value && p.half-c.x < berm.Foot(c.depth) {
		return p.profile.LayerAt(c.depth)
	}
	return nil
}

// earthwork returns the digging and filling that lead to a state.
func (p *pit) earthwork(state *model.ExcavationState) (stage fem.Stage) {
	for i := range p.cells {
		c := &p.cells[i]
		switch next := p.layerIn(*c, state); {
		case next == nil && c.layer != nil:
			stage.Remove.Regions, c.layer = append(stage.Remove.Regions, c.region), nil
		case next != nil && c.layer == nil:
			stage.Add.Regions, c.layer = append(stage.Add.Regions, c.region), next
			stage.Replace = append(stage.Replace, fem.Replacement{Region: c.region, Soil: p.soilOf(next)})
		}
	}
	return stage
}

// stages follows the design's stages. The wall and the loads that stand from the start come
// first, and movements count from then.
func (p *pit) stages(before fem.Stage, right float64) {
	was := &model.ExcavationState{}
	for _, strip := range p.Stages[0].After.Strips {
		if !names(p.Stages[0].Load, strip.Name) {
			was.Strips = append(was.Strips, strip)
			before.Add.Loads = append(before.Add.Loads, p.stripLoad(strip, right)...)
		}
	}
	p.Assumed("the wall and the surcharge are in place before the first stage, and movements count from then")
	for i, stage := range p.Stages {
		now := &stage.After
		changes := p.changes(was, now, right)
		if i == 0 {
			changes[0].ResetDisplacements = true
			changes = slices.Insert(changes, 0, before)
		}
		wet, dug := p.wet(), p.dugOut()
		p.wet = func() water { return dried{p.seepage(now), dug, -1, p.crest()} }
		p.phase(stage.Name.Value, stage, stage.Wait, changes...)
		for k := range len(changes) - 1 {
			p.waters[p.phases[i].first+1+k] = wet
		}
		was = now
	}
	p.lastWait()
}

// changes returns the engine's stages from one state to the next. The last one digs or fills.
func (p *pit) changes(was, now *model.ExcavationState, right float64) []fem.Stage {
	var props fem.Stage
	apart := false
	for _, support := range now.Supports {
		if !slices.Contains(was.Supports, support) {
			props.Add.Anchors, apart = append(props.Add.Anchors, p.anchor(support)), apart || support.Preload.Value > 0
		}
	}
	work := p.earthwork(now)
	var removed []int
	for _, support := range was.Supports {
		if !slices.Contains(now.Supports, support) {
			removed = append(removed, p.anchor(support))
		}
	}
	for _, strip := range now.Strips {
		if !slices.Contains(was.Strips, strip) {
			work.Add.Loads = append(work.Add.Loads, p.stripLoad(strip, right)...)
		}
	}
	for _, strip := range was.Strips {
		if !slices.Contains(now.Strips, strip) {
			work.Remove.Loads = append(work.Remove.Loads, p.stripLoad(strip, right)...)
		}
	}
	var stages []fem.Stage
	if apart { // a preload is locked off before the next change
		stages, props = append(stages, props), fem.Stage{}
	}
	if len(removed) > 0 && len(work.Add.Regions) > 0 { // the fill does not yet help
		props.Remove.Anchors = removed
		return append(stages, props, work)
	}
	work.Add.Anchors, work.Remove.Anchors = props.Add.Anchors, removed
	return append(stages, work)
}

func (p *pit) dugOut() (regions []int) {
	for _, c := range p.cells {
		if c.layer == nil {
			regions = append(regions, c.region)
		}
	}
	return regions
}

// stripLoad returns the load of a strip beside the pit, or none if it lies beyond the model.
func (p *pit) stripLoad(strip *model.EdgeSurcharge, right float64) []int {
	if _, made := p.strips[strip]; !made {
		from := p.crest() + strip.Distance.Value
		if from >= right {
			p.Warnf(strip, "it lies beyond the side of the finite element model, and is left out")
			return nil
		}
		ends := []fem.Point{point(from, 0), point(min(from+strip.Width.Value, right), 0)}
		p.refine(ends[0], ends[1], max(strip.Width.Value/6, p.toe/22))
		p.strips[strip] = p.pressOnPlan(ends, p.Input(of("q", strip.Name), strip.Pressure), strip)[0]
	}
	return []int{p.strips[strip]}
}

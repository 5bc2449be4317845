package pile

import (
	"cmp"
	"math"
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/internal/axial"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
	"github.com/geocue/geocue/internal/loading"
	"github.com/geocue/geocue/internal/mindlin"
)

const (
	byRaft    = "equivalent-raft"
	byMindlin = "mindlin"
)

var settlement = &checks.Check{
	ID:    "settlement",
	Kinds: kinds,
	Doc:   "The compression of the ground under the group, from the service loads less the overburden on the cap, against the limit.",
	Methods: []checks.Method{
		{Name: byRaft, Doc: "a raft of the envelope's size, two thirds of the way down the piles, spread 2:1", Source: "Tamez (2001), as given by Balbuena Ponce (2019)"},
		{Name: byMindlin, Doc: "the ground below the central pile, under the shaft and the tip of every pile", Source: "Mindlin (1936), Geddes (1966)"},
	},
	Run: func(p *checks.Pass) {
		g := groupOf(p)
		for _, method := range p.Methods(byRaft) {
			p.Result(checks.Case{Method: method}, func(c *checks.Calc) {
				spread := g.raftStress
				if method == byMindlin {
					spread = g.mindlinStress
				}
				top, added := spread(c, g.netLoad(c))
				g.settle(c, top, added)
			})
		}
	},
}

// netLoad records and returns the service load less the overburden on the cap. A variable load that lifts is left out.
func (g *group) netLoad(c *checks.Calc) float64 {
	g.recordCap(c)
	if len(g.Stages) > 0 {
		c.Notef("this is the final settlement of the finished structure; only finite elements follow the stages")
	}
	service := action{group: g, sense: compression, unfavourable: loading.Service, favourable: 1}
	load := loading.Vertical(c, "V", g.base(), loading.Lasting(g.Loads), func(l *model.Load) float64 { return service.factor(share{vertical: 1}, l) })
	overburden := ground.Total(c, g.Profile, "pv", g.Depth.Value)
	return c.Step("netLoad", "V - pv * A", load-overburden*g.Area(), model.Force)
}

// raftStress returns the depth of the equivalent raft and the stress that it adds below, by depth.
func (g *group) raftStress(c *checks.Calc, load float64) (float64, func(float64) float64) {
	const farApart = 8 // widths
	axial.Section(c, g.PileGroup)
	top := g.Depth.Value + 2*g.Pile.Length.Value/3
	if given := g.Checks.Settlement.RaftDepth; given.Given {
		top = c.Input("zRaft", given)
	} else {
		c.Step("zRaft", "D + 2 * Lp / 3", top, model.Length)
		if !g.Profile.LayerAt(g.Tip()).Soil.Cohesive() {
			c.Notef("the raft stands where it does for friction piles; if the tips carry the load, set raftDepth to their depth")
		}
	}
	size := g.Pile.Width.Value
	width, length := envelope(g.centres, size)
	c.Step("Braft", "the shorter side of the envelope of the piles", width, model.Length)
	c.Step("Lraft", "its longer side", length, model.Length)
	c.Step("qRaft", "netLoad / (Braft * Lraft)", load/(width*length), model.Stress)
	if width*length/float64(len(g.centres)) > math.Pow(farApart*size, 2) {
		c.Warnf(g.Layout, "the piles stand over %d widths apart, and may not act as one raft; compare with the method mindlin", farApart)
	}
	return top, func(depth float64) float64 { return load / ((width + depth - top) * (length + depth - top)) }
}

// mindlinStress returns the depth of the tips and the stress that all the piles add below the central one, by depth.
// Each pile takes an equal load, and sheds it to its shaft and its tip in proportion to their resistance.
func (g *group) mindlinStress(c *checks.Calc, load float64) (float64, func(float64) float64) {
	const near = 6 // radii, within which a tip is a disc and not a point
	resistance := axial.Ultimate(c, g.PileGroup)
	nu := c.InputOr("nu", g.Checks.Settlement.Nu, 0.5, "")
	total := c.Step("Qu", "the friction on the shaft, plus QpNet", resistance.ShaftTotal()+resistance.NetTip, model.Force)
	used := c.Step("used", "netLoad / (n * Qu)", load/(float64(len(g.centres))*total), model.Dimensionless)
	c.Found("tipShare", "QpNet / Qu", resistance.NetTip/total, model.Dimensionless)
	area, tip, rings := g.Pile.Area(), g.Tip(), g.ringsAround(g.centralPile())
	radius := math.Sqrt(area / math.Pi)
	return tip, func(depth float64) float64 {
		stress := 0.0
		for _, ring := range rings {
			var one float64
			if ring.distance < near*radius {
				one = resistance.NetTip / area * mindlin.Disc(tip, radius, ring.distance, depth, nu)
			} else {
				one = resistance.NetTip * mindlin.Point(tip, ring.distance, depth, nu)
			}
			for _, segment := range resistance.Shaft {
				// The pile's own friction acts on its surface, one radius from its axis.
				one += segment.Friction * mindlin.Line(segment.Top, segment.Bottom, max(ring.distance, radius), depth, nu)
			}
			stress += ring.piles * one
		}
		return used * stress
	}
}

// centralPile returns the pile that the others crowd most: in a grid, the one nearest the centre.
func (g *group) centralPile() point {
	crowding := func(at point) float64 { return -distance(at, g.centroid) }
	if len(g.Layout.Positions) > 0 {
		reach := g.Pile.Length.Value / 4
		crowding = func(at point) float64 {
			total := 0.0
			for _, other := range g.centres {
				x, y := at.Across-other.Across, at.Along-other.Along
				total += 1 / (x*x + y*y + reach*reach)
			}
			return total
		}
	}
	central, most := g.centres[0], math.Inf(-1)
	for _, at := range g.centres {
		if crowded := crowding(at); crowded > most {
			central, most = at, crowded
		}
	}
	return central
}

// A ring is the piles at one distance from another.
type ring struct{ distance, piles float64 }

func (g *group) ringsAround(centre point) []ring {
	all := make([]ring, len(g.centres))
	for i, at := range g.centres {
		all[i] = ring{distance(at, centre), 1}
	}
	slices.SortFunc(all, func(a, b ring) int { return cmp.Compare(a.distance, b.distance) })
	rings := all[:1]
	for _, next := range all[1:] {
		if last := &rings[len(rings)-1]; next.distance-last.distance < 1e-9 {
			last.piles++
		} else {
			rings = append(rings, next)
		}
	}
	return rings
}

// settle compresses the ground from a depth to the bottom of the profile, and gives the verdict.
func (g *group) settle(c *checks.Calc, top float64, added func(float64) float64) {
	profile, sublayers := g.Profile, 0
	if given := g.Checks.Settlement.Sublayers; given.Given {
		sublayers = int(c.Input("sublayers", given))
	}
	sands := slices.DeleteFunc(profile.Between(top, profile.Bottom()), func(part model.Slice) bool { return !part.Soil.Granular() })
	consolidation := ground.Consolidate(c, profile, "consolidation", ground.Cohesive(profile, top, profile.Bottom()), added, sublayers)
	immediate := ground.Consolidate(c, profile, "immediate", sands, added, sublayers)
	c.Value("consolidation", consolidation, model.Length)
	c.Value("immediate", immediate, model.Length)
	c.Notef("immediate is the compression of sand and gravel; the piles' own shortening and the undrained distortion of clay are left out")
	total := c.Found("settlement", "consolidation + immediate", consolidation+immediate, model.Length)
	limit := loading.SettlementLimit(c, g.Adjoining.Value)
	if c.Stopped() {
		return
	}
	if total < 0 {
		c.Say("the group rises: its load is less than the overburden")
	}
	ground.WarnIfShallow(c, profile, added(profile.Bottom()))
	c.Compare(math.Abs(total), limit, model.Length)
	c.Draw(func() checks.Figure { return stressChart(top, profile.Bottom(), added) })
}

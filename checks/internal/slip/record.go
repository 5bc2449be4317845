package slip

import (
	"math"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/slices"
)

// record writes out the calculation of one slip surface.
func (s section) record(c *checks.Calc, method slices.Method, found slices.Solution) {
	if circle := found.Circle; circle.Radius > 0 {
		c.Found("centreX", "x of the circle's centre", circle.Centre.X, model.Length)
		c.Found("centreY", "elevation of the circle's centre", circle.Centre.Y, model.Length)
		c.Found("radius", "radius of the circle", circle.Radius, model.Length)
	}
	head, toe := found.Surface[0], found.Surface[len(found.Surface)-1]
	c.Value("entryX", head.X, model.Length)
	c.Value("entryY", head.Y, model.Length)
	c.Value("exitX", toe.X, model.Length)
	c.Value("exitY", toe.Y, model.Length)
	c.Found("depth", "greatest depth of the surface below the ground", found.Depth, model.Length)
	c.Found("weight", "sum of the slices' W", found.Weight, model.LineLoad)
	if found.CrackThrust > 0 {
		c.Step("Pw", "thrust of the water in the crack, part of H", found.CrackThrust, model.LineLoad)
	}
	recordSums(c, method, found)
	s.warnOfSurface(c, found)
	if found.Circle.Radius == 0 {
		corners := checks.Table{Name: "Slip surface", Columns: []checks.Column{{Name: "x", Unit: model.Length}, {Name: "elevation", Unit: model.Length}}}
		for _, p := range found.Surface {
			corners.Add("", p.X, p.Y)
		}
		c.Table(corners)
	}
	c.Table(s.sliceTable(found))
	c.Draw(func() checks.Figure { return s.slipFigure("Slip surface", found) })
}

func recordSums(c *checks.Calc, method slices.Method, found slices.Solution) {
	driving, resisting := "sum of (W x + H y) / R, with x and y the arms about the centre", ""
	switch method {
	case slices.Fellenius:
		resisting = "sum of [c l + (W cos α − H sin α − u l) tan φ], with any ponded water's pressure taken off W, H and u"
	case slices.Bishop:
		resisting = "sum of [(c b + (W − u b) tan φ) / mα], with mα = cos α + sin α tan φ / FS"
	case slices.Janbu:
		driving, resisting = "sum of (W tan α + H)", "sum of [(c b + (W − u b) tan φ) / (mα cos α)], with mα = cos α + sin α tan φ / F0"
	default:
		c.Found("lambda", "shear over thrust between slices, at its greatest", found.Lambda, model.Dimensionless)
		c.Step("FS", "the factor at which, with lambda, both forces and moments balance", found.Factor, model.Dimensionless)
		return
	}
	plain := found.Factor / found.Correction
	c.Step("resisting", resisting, plain*found.Driving, model.LineLoad)
	c.Step("driving", driving, found.Driving, model.LineLoad)
	if method != slices.Janbu {
		c.Step("FS", "resisting / driving", found.Factor, model.Dimensionless)
		return
	}
	c.Found("F0", "resisting / driving", plain, model.Dimensionless)
	c.Found("f0", "the correction 1 + b1 (d/L − 1.4 (d/L)²), with d the depth below the chord L", found.Correction, model.Dimensionless)
	c.Unconfirmed("f0 is a fit to Janbu's chart, with b1 0.69 without friction, 0.31 without cohesion, and otherwise 0.5")
	c.Step("FS", "f0 * F0", found.Factor, model.Dimensionless)
}

func (s section) warnOfSurface(c *checks.Calc, found slices.Solution) {
	if found.MAlpha < slices.LeastMAlpha {
		c.Warnf(c.Options, "the surface rises so steeply at its toe that mα falls to %.2f, and the safety factor may be too high; compare with fellenius", found.MAlpha)
	}
	switch crack := s.ground.Crack; {
	case crack.Given && found.CrackDepth == 0:
		c.Warnf(crack, "the slip surface is shallower than the crack, so the crack has no effect on it")
	case !crack.Given && found.CrackDepth > 0:
		c.Notef("the surface starts at a vertical crack %s deep", c.Show(found.CrackDepth, model.Length))
	}
	if _, high := line(s.ground.Surface).Range(); found.Depth < 0.01*(high-s.ground.Base) {
		c.Notef("the surface is a thin skin on the face; set minDepth to see deeper ones")
	}
	for _, slice := range found.Slices {
		if slice.PorePressure*slice.Width > slice.Weight*(1-1e-9) {
			c.Warnf(s.ground, "the pore pressure lifts the soil at elevation %s, where the effective stress is taken as zero", c.Show(slice.Y, model.Length))
			break
		}
	}
}

func (s section) sliceTable(found slices.Solution) checks.Table {
	table := checks.Table{Name: "Slices", Columns: []checks.Column{
		{Name: "x", Unit: model.Length}, {Name: "elevation", Unit: model.Length}, {Name: "b", Unit: model.Length},
		{Name: "α", Unit: model.Angle}, {Name: "W", Unit: model.LineLoad}, {Name: "H", Unit: model.LineLoad},
		{Name: "u", Unit: model.Stress}, {Name: "c", Unit: model.Stress}, {Name: "φ", Unit: model.Angle},
	}}
	for _, v := range found.Slices {
		table.Add(s.ground.Strata[v.Layer].Soil.Name, v.X, v.Y, v.Width, model.Degrees(math.Atan2(v.Sin, v.Cos)),
			v.Weight, v.Push, v.PorePressure, v.Cohesion, model.Degrees(math.Atan(v.TanPhi)))
	}
	return table
}

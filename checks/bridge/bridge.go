// Package bridge checks a river pier: how deep the flood scours, and how the pier stands at each stage of scour.
package bridge

import (
	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

// Checks lists the checks of a bridge pier. A footing can ask for springs too.
var Checks = []*checks.Check{
	flow, generalScour, contractionScour, localScour,
	springsCheck, streamForce, period, drift, overturning, sliding, bearing, bearingBelow, embedment, criticalScour,
}

var piers = []string{"bridgePier"}

// tolerance lets lengths in different units meet, as 400 cm of scour meets a base at 4 m.
const tolerance = 1e-9

func pierOf(p *checks.Pass) *model.BridgePier { return p.Structure.(*model.BridgePier) }

func warnIfDrowned(c *checks.Calc, pier *model.BridgePier) {
	if pier.River.Depth.Value > pier.Shaft.Height.Value+tolerance {
		c.Warnf(pier.River.Depth, "the formulas hold for a flow below the deck, at most %s deep; the push, lift and scour of a drowned deck are not counted", pier.Shaft.Height.Text)
	}
}

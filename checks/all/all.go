// Package all is the registry of checks.
package all

import (
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/aggregate"
	"github.com/geocue/geocue/checks/bridge"
	"github.com/geocue/geocue/checks/concrete"
	"github.com/geocue/geocue/checks/excavation"
	"github.com/geocue/geocue/checks/footing"
	"github.com/geocue/geocue/checks/interaction"
	"github.com/geocue/geocue/checks/numeric"
	"github.com/geocue/geocue/checks/pile"
	"github.com/geocue/geocue/checks/seismic"
	"github.com/geocue/geocue/checks/slope"
)

// Checks returns every check, in the order in which they run and are shown. Slow ones come last.
func Checks() []*checks.Check {
	return slices.Concat(
		footing.Checks,
		pile.Checks,
		aggregate.Checks,
		excavation.Checks,
		slope.Checks,
		bridge.Checks,
		interaction.Checks,
		seismic.Checks,
		concrete.Checks,
		numeric.Checks,
	)
}

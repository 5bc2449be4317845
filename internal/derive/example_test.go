package derive_test

import (
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/all"
	"github.com/geocue/geocue/internal/checktest"
)

// The lower clay's 50 cone readings have 0.755 MPa as their third lowest, which is their 5 % fractile.
func TestConeExample(t *testing.T) {
	design := checktest.Example(t, "cone")
	outcome := checktest.Run(t, design, all.Checks())
	outcome.One("column", "bearing").Is(checks.Passed).Noted(checks.Derived, "soils.upperClay.cu", "qc / Nk", "5 % fractile", "cpt-1.csv")
	outcome.One("column", "settlement").Is(checks.Passed).Noted(checks.Derived, "soils.lowerClay.preconsolidation", "Casagrande")
	checktest.Near(t, "cu of the lower clay", design.Soils[2].Cu.Value, 755.0/15, 1e-9)
}

package loading

import (
	"github.com/geocue/geocue/checks"
)

// InZoneI reports whether an NTC design is in the hills. Without a zone, the result is an error.
func InZoneI(c *checks.Calc) bool {
	zone := c.Design.Project.Zone
	if !zone.Given {
		c.Errorf(zone, "it is missing, and the check %s needs it under %s", c.Options.ID, c.Design.Code.Name)
	}
	return zone.Value == "I"
}

// SettlementLimit records and returns the largest settlement or heave allowed: the check's own, or the NTC's.
// The other codes have none, so there the design must give one.
func SettlementLimit(c *checks.Calc, adjoining bool) float64 {
	limits := &c.Design.Code.Limits
	if !c.Design.Code.NTC() || (c.Options.Limit.Given && !c.Design.Project.Zone.Given) {
		return c.Input("limit", c.Options.Limit)
	}
	provision := limits.SettlementLake
	switch hills := InZoneI(c); {
	case hills && adjoining:
		provision = limits.SettlementZoneIAdjoining
	case hills:
		provision = limits.SettlementZoneI
	case adjoining:
		provision = limits.SettlementLakeAdjoining
	}
	return c.Provision("limit", provision, c.Options.Limit)
}

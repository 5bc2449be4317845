package model

// Rules holds what a policy file says under `policy`.
type Rules struct {
	Origin
	Code                []Text
	Departures, Waivers Flag
	Utilization         Quantity
	Checks              []*CheckRule
}

// A CheckRule is a policy's rules for one check.
type CheckRule struct {
	Origin
	Name     string // the check's ID
	Required struct {
		Always Flag   `cue:",flag"`
		Kinds  []Text `cue:",list"`
	}
	SafetyFactor, ResistanceFactor, Limit Quantity
	Method                                []Text
	Waivers                               Flag
}

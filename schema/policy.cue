// A firm's rules, for `--policy`.
package schema

// What a policy file can say under `policy`. A policy changes no result: it refuses a design that breaks it.
#Policy: {
	// The code that every design must use, or the codes to choose from.
	code?: #CodeName | [#CodeName, ...#CodeName]
	// Whether a design may take a factor, a limit or a method laxer than its code's or the default.
	// Default: false if `code` is given, else true.
	departures?: bool
	// Whether a design may waive a check. Default true.
	waivers?: bool
	// The greatest utilization of any check.
	utilization?: number & >0 & <=1
	// Rules by check, for every structure of a kind that has the check.
	checks?: [string]: #CheckRule
}

// A policy's rules for one check. Each number replaces the code's as the laxest that a design may take.
#CheckRule: {
	// The check must run and have a limit to meet: on every structure of a kind that has it, or on these kinds.
	required?: bool | [#Kind, ...#Kind]
	// The least safety factor.
	safetyFactor?: #SafetyFactor
	// The greatest resistance factor.
	resistanceFactor?: #ResistanceFactor
	// The greatest limit on a movement, or as a plain number on a tilt or a distortion.
	limit?: #Size | number & >0 & <=0.1
	// The methods that must be among those that have to pass. One under `compare` does not count.
	method?: #Name | [#Name, ...#Name]
	// Whether a design may waive this check. Default: the policy's `waivers`.
	waivers?: bool
}

package policy

import (
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/criteria"
	"github.com/geocue/geocue/internal/shape"
	"github.com/geocue/geocue/internal/units"
)

// rules applies what stands under `policy`.
func (a *audit) rules() {
	rules, code := &a.policy.Rules, a.outcome.Design.Project.Code
	if len(rules.Code) > 0 && !slices.Contains(words(rules.Code), code.Value) {
		a.breach(code, rules.Code[0].Pos, "it is %s and not %s", code.Value, shape.Or(words(rules.Code)))
	}
	list := criteria.Of(a.outcome)
	unruled := map[string]criteria.Criterion{}
	for _, criterion := range list {
		unruled[criterion.Path] = criterion
	}
	for _, s := range a.subjects {
		rule := new(model.CheckRule)
		if i := slices.IndexFunc(rules.Checks, func(r *model.CheckRule) bool { return r.Name == s.check.ID }); i >= 0 {
			rule = rules.Checks[i]
		}
		a.waiver(s, rule)
		a.utilization(s)
		a.required(s, rule)
		a.method(s, rule)
		a.bound(s, s.options.SafetyFactor, rule.SafetyFactor, unruled)
		a.bound(s, s.options.ResistanceFactor, rule.ResistanceFactor, unruled)
		a.bound(s, s.options.Limit, rule.Limit, unruled)
	}
	if ban, banned := a.departuresBanned(); banned {
		for _, c := range list {
			if _, open := unruled[c.Path]; open && c.Departs() {
				a.breach(originOf(c.Input), ban, "%s departs from the stricter %s", c.Text, criteria.Show(*c.Usual, a.outcome.Design))
			}
		}
	}
}

func originOf(input model.Input) model.Origin { return model.Origin{Path: input.Path, Pos: input.Pos} }

func words(texts []model.Text) []string {
	list := make([]string, len(texts))
	for i, text := range texts {
		list[i] = text.Value
	}
	return list
}

// departuresBanned also returns the rule that bans them.
func (a *audit) departuresBanned() (model.Pos, bool) {
	rules := &a.policy.Rules
	if rules.Departures.Given || len(rules.Code) == 0 {
		return rules.Departures.Pos, !rules.Departures.Or(true)
	}
	return rules.Code[0].Pos, true
}

func (a *audit) waiver(s subject, rule *model.CheckRule) {
	allowed := a.policy.Rules.Waivers
	if rule.Waivers.Given {
		allowed = rule.Waivers
	}
	if s.options.Waive.Given && !allowed.Or(true) {
		a.breach(s.options.Waive, allowed.Pos, "the check is waived")
	}
}

// utilization passes over failures, which stay failures, and waivers, which have a rule of their own.
func (a *audit) utilization(s subject) {
	greatest := a.policy.Rules.Utilization
	var worst *checks.Result
	for _, r := range s.governing {
		if r.Status == checks.Passed && r.Utilization != nil && *r.Utilization > greatest.Or(1) && (worst == nil || r.Worse(*worst)) {
			worst = &r
		}
	}
	if worst != nil && greatest.Given {
		a.breach(model.Origin{Path: s.options.Path, Pos: worst.Source}, greatest.Pos, "its utilization is %s, over %s", units.Number(*worst.Utilization), greatest.Text)
	}
}

func (a *audit) required(s subject, rule *model.CheckRule) {
	at := rule.Required.Always.Pos
	if i := slices.Index(words(rule.Required.Kinds), s.structure.Kind.Value); i >= 0 {
		at = rule.Required.Kinds[i].Pos
	} else if !rule.Required.Always.Value {
		return
	}
	unlimited := slices.IndexFunc(s.governing, func(r checks.Result) bool { return r.Status == checks.Info && r.Demand != nil && r.Capacity == nil })
	switch {
	case s.unsettled:
	case !s.ran():
		a.breach(s.options, at, "the check does not run until it is named or given its input")
	case unlimited >= 0:
		a.breach(model.Origin{Path: s.options.Path, Pos: s.governing[unlimited].Source}, at, "the check has no limit or capacity to meet and is only shown")
	}
}

// method holds a check to the policy's methods, or else, where departures are banned, to the code's own.
func (a *audit) method(s subject, rule *model.CheckRule) {
	wanted := rule.Method
	if ban, banned := a.departuresBanned(); banned && len(wanted) == 0 {
		wanted = []model.Text{{Origin: model.Origin{Pos: ban}, Value: codeMethod(&a.outcome.Design.Code, s.check.ID)}}
	}
	used := s.methods()
	for _, method := range wanted {
		offered := slices.Contains(s.option("method").Words(), method.Value)
		if offered && len(used) > 0 && !s.unsettled && !slices.Contains(used, method.Value) {
			a.breach(s.methodField(), method.Pos, "the check is judged by %s and not by %s", strings.Join(used, " and "), method.Value)
		}
	}
}

// codeMethod returns the method that a code prescribes for a check, if any.
func codeMethod(code *model.Code, check string) string {
	switch {
	case code.NTC() && (check == "bearing" || check == "basal-heave"):
		return "ntc"
	case code.Name == "aashto" && check == "bearing":
		return "aashto"
	}
	return ""
}

// bound holds a field of a check to the laxest value that the policy allows, and takes it off the unruled ones.
// A check that is judged some other way breaks the rule too, or a design could slip by it with its choice of method.
func (a *audit) bound(s subject, field, laxest model.Quantity, unruled map[string]criteria.Criterion) {
	if !laxest.Given {
		return
	}
	criterion, taken := unruled[field.Path]
	delete(unruled, field.Path)
	name := field.Path[strings.LastIndex(field.Path, ".")+1:]
	byFactors := func(r checks.Result) bool { return r.RequiredSafetyFactor == nil }
	settled := len(s.governing) > 0 && !s.unsettled
	switch {
	case settled && taken && name == "resistanceFactor" && !slices.ContainsFunc(s.governing, byFactors):
		a.breach(originOf(criterion.Input), laxest.Pos, "the check passes it over for a safety factor")
	case taken && criteria.Laxer(field.Path, criterion.Value, laxest.Value):
		shown := criteria.Show(criterion.Input, a.outcome.Design)
		if !criterion.Given {
			shown = "its default, " + shown + ","
		}
		a.breach(originOf(criterion.Input), laxest.Pos, "%s is laxer than %s", shown, laxest.Text)
	case settled && !taken && len(s.option(name)) > 0:
		a.breach(field, laxest.Pos, notTaken)
	}
}

const notTaken = "the design does not give it and takes no default for it"

package eval

import (
	"context"
	"os"
	"path/filepath"
	"reflect"
	"slices"

	"github.com/geocue/geocue/eval/internal/cuetree"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/shape"
)

// A Policy is a firm's rules, and its constraints on the fields of a design.
type Policy struct {
	// Source holds the policy's folder, text and diagnostics, and no model. A policy whose Source is not valid cannot be applied.
	Source *model.Design
	Rules  model.Rules

	request    cuetree.Request
	constrains bool
}

// LoadPolicy reads one or more files as one policy, under the limits of a design.
func LoadPolicy(ctx context.Context, files ...string) *Policy {
	dir := filepath.Dir(files[0])
	source := &model.Design{Path: filepath.ToSlash(dir), Sources: map[string][]byte{}}
	policy := &Policy{Source: source}
	sources := gatherer{design: source, box: newSandbox(dir)}
	if sources.gather(Target{Dir: dir, Files: files}); source.Valid() {
		policy.request = sources.request
		policy.read(ctx)
	}
	source.Files, source.Diagnostics = sources.box.seen, source.Diagnostics.Sorted()
	return policy
}

func (p *Policy) read(ctx context.Context) {
	faults, top := &p.Source.Diagnostics, model.Origin{Pos: model.Pos{File: p.request.Files[0].Name}}
	response, err := p.evaluate(ctx, nil)
	if *faults = response.Diagnostics; err != nil {
		faults.Errorf(top, "%v", err)
		return
	}
	p.constrains = response.Policy.Constrains
	rules, declared := response.Policy.Rules, shape.Definition("Policy")
	if rules != nil {
		validator{faults: faults}.validate(rules, declared, cuetree.RulesField)
		(&decoder{design: new(model.Design)}).decode(reflect.ValueOf(&p.Rules).Elem(), rules, declared, model.Origin{Path: cuetree.RulesField})
	}
	for _, rule := range p.Rules.Checks {
		validateRule(rule, faults)
	}
	if !faults.HasErrors() && !p.constrains && (rules == nil || len(rules.Children) == 0) {
		faults.Errorf(top, `this policy holds no rule; write one such as policy: code: "ntc-2017"`)
	}
}

func (p *Policy) evaluate(ctx context.Context, subjects []string) (cuetree.Response, error) {
	request := p.request
	request.Policy = &cuetree.PolicyRequest{Subjects: subjects}
	response, err := cuetree.Evaluate(ctx, request)
	if response.Policy == nil {
		response.Policy = new(cuetree.PolicyResponse)
	}
	return response, err
}

// validateRule refuses a rule that could bind no check.
func validateRule(rule *model.CheckRule, faults *model.Diagnostics) {
	options := shape.ChecksOf("").Enter(rule.Name, "")
	if len(options) == 0 {
		faults.Errorf(rule, "unknown check %q; %s", rule.Name, model.Suggest(rule.Name, shape.ChecksOf("").Names()))
		return
	}
	for name, number := range map[string]model.Quantity{"safetyFactor": rule.SafetyFactor, "resistanceFactor": rule.ResistanceFactor, "limit": rule.Limit} {
		declared := options.Enter(name, "")
		takesUnit := func(s *shape.Shape) bool { return variant(s, shape.Quantity).Kind.Base == string(number.Unit) }
		if number.Given && len(declared) == 0 {
			faults.Errorf(number, "the check %s has no %s", rule.Name, name)
		} else if number.Given && !slices.ContainsFunc(declared, takesUnit) {
			faults.Errorf(number, "expected %s, but found %s", declared[0].Expected(), number.Text)
		}
	}
	methods := options.Enter("method", "").Words()
	for _, method := range rule.Method {
		if method.Given && !slices.Contains(methods, method.Value) {
			faults.Errorf(method, "the check %s has no method %q; %s", rule.Name, method.Value, model.Suggest(method.Value, methods))
		}
	}
	for _, kind := range rule.Required.Kinds {
		if kind.Given && len(shape.ChecksOf(kind.Value).Enter(rule.Name, "")) == 0 {
			faults.Errorf(kind, "the kind %s has no check %s", kind.Value, rule.Name)
		}
	}
}

// Apart returns the targets without some files, such as a policy's, and drops each that then holds no design.
func Apart(targets []Target, files ...string) []Target {
	var kept []Target
	for _, target := range targets {
		target.Except = files
		named, within := len(target.Files), target.folderFiles()
		target.Files = without(target.Files, files)
		all, _ := cueFiles(target.Dir)
		switch {
		case !target.Folder && len(target.Files) == 0:
			continue
		case !target.Folder && len(target.Files) < named:
			target.Dir = filepath.Dir(target.Files[0])
		case target.Folder && len(within) < len(all) && len(target.Files) == 0 && !declareDesign(target.Dir, within):
			continue
		}
		kept = append(kept, target)
	}
	return kept
}

func (t Target) folderFiles() []string {
	names, _ := cueFiles(t.Dir)
	return without(names, t.Except)
}

// without drops the paths that lead to one of the unwanted files.
func without(paths, unwanted []string) []string {
	for _, name := range unwanted {
		if info, err := os.Stat(name); err == nil {
			paths = slices.DeleteFunc(slices.Clone(paths), func(path string) bool {
				other, err := os.Stat(path)
				return err == nil && os.SameFile(info, other)
			})
		}
	}
	return paths
}

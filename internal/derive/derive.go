// Package derive fills in the soil parameters that a design takes from its soundings or from other parameters.
package derive

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/correlation"
)

// Apply reads the design's soundings and carries out each soil's derive block. It runs before
// [model.Design.Resolve], so that a derived value meets every rule that a typed one does.
// Faults go to the design's diagnostics.
func Apply(design *model.Design) {
	sources := readSources(design, &design.Diagnostics)
	for _, soil := range design.Soils {
		if len(soil.Derive) == 0 {
			continue
		}
		d := deriver{design: design, sources: sources, soil: soil, started: map[*model.Derivation]bool{}}
		for _, rule := range soil.Derive {
			if typed := parameterOf(soil, correlation.Quantity(rule.Name)).value; typed.Given {
				design.Diagnostics.Errorf(rule, "%s is both derived and typed, as %s; keep one", rule.Name, typed.Cite())
				d.started[rule] = true
			}
		}
		for _, rule := range soil.Derive {
			d.derive(rule)
		}
		d.checkSiblings()
	}
}

// A deriver works through the rules of one soil, each after those that it needs.
type deriver struct {
	design  *model.Design
	sources []*source
	soil    *model.Soil
	started map[*model.Derivation]bool
	waiting []string // the parameters being derived, outermost first
}

// errReported ends a derivation whose cause already has a diagnostic.
var errReported = errors.New("reported elsewhere")

// A job is one rule being carried out.
type job struct {
	*deriver
	rule     *model.Derivation
	gives    correlation.Quantity
	method   string
	from     []*source
	account  []string // the method and its inputs, for whoever reads the result
	warnings []string
}

func (j *job) tell(format string, args ...any) {
	j.account = append(j.account, fmt.Sprintf(format, args...))
}

func (j *job) warn(format string, args ...any) {
	j.warnings = append(j.warnings, fmt.Sprintf(format, args...))
}

func (d *deriver) derive(rule *model.Derivation) {
	if d.started[rule] || !rule.Given {
		return
	}
	d.started[rule] = true
	d.waiting = append(d.waiting, rule.Name)
	defer func() { d.waiting = d.waiting[:len(d.waiting)-1] }()

	j := &job{deriver: d, rule: rule, gives: correlation.Quantity(rule.Name), method: cmp.Or(rule.Short.Value, rule.Method.Value)}
	value, err := j.compute()
	if err == nil {
		err = j.store(value)
	}
	for _, warning := range j.warnings {
		d.design.Diagnostics.Warnf(rule, "%s", warning)
	}
	if err != nil && !errors.Is(err, errReported) {
		d.design.Diagnostics.Errorf(rule, "%v", err)
	}
}

// parameter returns one of the soil's parameters, deriving it first if need be.
func (d *deriver) parameter(q correlation.Quantity) (float64, error) {
	p := parameterOf(d.soil, q)
	if p.value == nil {
		return 0, fmt.Errorf("%s comes only from a sounding; name one that has it", q)
	}
	i := slices.IndexFunc(d.soil.Derive, func(rule *model.Derivation) bool { return rule.Name == string(q) })
	if i >= 0 {
		if at := slices.Index(d.waiting, string(q)); at >= 0 {
			return 0, fmt.Errorf("the derivation goes in a circle: %s needs %s", strings.Join(d.waiting[at:], " needs "), q)
		}
		d.derive(d.soil.Derive[i])
	}
	switch {
	case p.value.Given:
		return p.value.Value * scaleOf(q), nil
	case i >= 0:
		return 0, errReported
	}
	return 0, fmt.Errorf("the method needs %s, which the soil neither gives nor derives", q)
}

func (j *job) compute() (float64, error) {
	if err := j.findSources(); err != nil {
		return 0, err
	}
	if j.method == "" && j.from == nil {
		return 0, fmt.Errorf("give a sounding, or a method: %s", strings.Join(Methods(j.gives), ", "))
	}
	if j.method == "" {
		j.method = defaultMethod(j.gives, j.from[0].data.Kind)
	}
	rule, isCorrelation := correlation.Find(j.gives, j.method)
	build, isConstruction := findConstruction(j.gives, j.method)
	if !slices.Contains(Methods(j.gives), j.method) {
		if !j.rule.Method.Given && !j.rule.Short.Given {
			return 0, j.needsMethod(j.from[0])
		}
		return 0, fmt.Errorf("unknown method %q for %s; %s", j.method, j.gives, model.Suggest(j.method, Methods(j.gives)))
	}
	if err := j.refuseIdleOptions(rule, build); err != nil {
		return 0, err
	}
	switch {
	case isCorrelation:
		return j.correlate(rule)
	case j.from == nil:
		return 0, fmt.Errorf("the method %q needs a sounding", j.method)
	case isConstruction:
		return j.construct(build)
	}
	return j.measure()
}

func (j *job) needsMethod(s *source) error {
	others := slices.DeleteFunc(Methods(j.gives), func(name string) bool { return name == measured })
	if len(others) == 0 {
		return fmt.Errorf("the sounding %q has no column of %s", s.Name, j.gives)
	}
	return fmt.Errorf("the sounding %q has no column of %s; name a method: %s", s.Name, j.gives, strings.Join(others, ", "))
}

func (j *job) findSources() error {
	var names []string
	for _, s := range j.sources {
		names = append(names, s.Name)
	}
	for _, name := range j.rule.Sounding {
		i := slices.Index(names, name.Value)
		switch {
		case !name.Given || i >= 0 && j.sources[i].data == nil:
			return errReported
		case i < 0:
			return fmt.Errorf("unknown sounding %q; %s", name.Value, model.Suggest(name.Value, names))
		case slices.Contains(j.from, j.sources[i]):
			return fmt.Errorf("the sounding %q is named twice", name.Value)
		}
		j.from = append(j.from, j.sources[i])
	}
	return nil
}

// refuseIdleOptions refuses an option that would have no effect, since its author believes that it has one.
func (j *job) refuseIdleOptions(c correlation.Correlation, build construction) error {
	r := j.rule
	for _, o := range j.options() {
		if o.value.Given && !slices.ContainsFunc(c.Options, func(used correlation.Option) bool { return used.Quantity == o.name }) {
			return fmt.Errorf("the method %q has no option %s", j.method, o.name)
		}
	}
	switch {
	case r.Stresses.Given && !build.takesStresses:
		return fmt.Errorf("the method %q has no option stresses for %s", j.method, j.gives)
	case j.from == nil && (r.Fractile.Given || r.Sample.Given || r.Depths.Given && !needsDepth(c)):
		return errors.New("fractile, depths and sample choose among the readings of a sounding, and none is named")
	case r.Sample.Given && r.Depths.Given:
		return errors.New("give sample or depths, not both")
	case r.Depths.Given && !(r.Depths.From.Given && r.Depths.To.Given), r.Stresses.Given && !(r.Stresses.From.Given && r.Stresses.To.Given):
		return errReported
	}
	return nil
}

type option struct {
	name  correlation.Quantity
	value model.Quantity
}

func (j *job) options() []option {
	r := j.rule
	return []option{{correlation.Nk, r.Nk}, {correlation.Nkh, r.Nkh}, {correlation.K, r.K}}
}

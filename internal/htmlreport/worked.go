package htmlreport

import (
	"cmp"
	"html/template"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/internal/explain"
	"github.com/geocue/geocue/internal/report"
)

// A structure is the checks of one structure.
type structure struct {
	Name, Kind string
	Matrix     *matrix
	Stages     []figure
	Checks     []check
}

// A check is all the results of one check of a structure.
type check struct {
	Anchor, ID, Title, Doc, Source string
	Verdict                        row
	Methods                        []checks.Method
	Results                        results
	Figures                        []figure
	Worked                         []worked
}

// A worked is one result in full.
type worked struct {
	Case, Place string
	Verdict     row
	Safety      bool // its two sides are safety factors
	Waiver      string
	Inputs      []input
	Steps       []step
	Tables      []grid
	Notes       []note
}

type input struct {
	Symbol, Value  template.HTML
	Field, Written string
	Place          string
}

type step struct {
	Symbol, Formula, Numbers, Value template.HTML
	Words                           string
}

func (w *writer) structures() []structure {
	var list []structure
	for _, s := range w.Design.Structures {
		base := s.Base()
		own := slices.DeleteFunc(slices.Clone(w.Results), func(r checks.Result) bool { return r.Structure != base.Name })
		if len(own) == 0 {
			continue
		}
		var stages []string
		for _, name := range base.StageNames {
			stages = append(stages, name.Value)
		}
		groups := explain.ByCheck(own)
		w.drawn = nil
		one := structure{Name: base.Name, Kind: w.words.Field(base.Kind.Value), Matrix: w.matrix(stages, groups)}
		for _, group := range groups {
			one.Checks = append(one.Checks, w.check(group))
		}
		one.Stages = w.stageFigures(stages, own)
		list = append(list, one)
	}
	return list
}

func (w *writer) check(group []checks.Result) check {
	first, governing := group[0], explain.Governing(group)
	registered, _ := explain.Lookup(w.registry, w.Design, first)
	c := check{
		Anchor: w.anchors[[2]string{first.Structure, first.Check}], ID: first.Check, Title: w.words.Text(first.Check),
		Doc: w.words.Text(registered.Doc), Source: w.words.Text(registered.Source), Verdict: w.row(report.Governing(group)[0]),
	}
	for _, r := range explain.ByMethod(group) {
		if _, method := explain.Lookup(w.registry, w.Design, r); method.Doc != "" {
			c.Methods = append(c.Methods, checks.Method{Name: method.Name, Doc: w.words.Text(method.Doc), Source: w.words.Text(method.Source)})
		}
	}
	if len(group) > 1 {
		c.Results = w.results(group, false)
	}
	c.Figures = w.figures(w.exhibits(group, governing))
	if w.All {
		governing = group
	}
	for _, r := range governing {
		c.Worked = append(c.Worked, w.work(r))
	}
	return c
}

func (w *writer) work(r checks.Result) worked {
	one := worked{Case: w.caseLabel(r.Case), Place: r.Source.String(), Verdict: w.row(r), Safety: r.RequiredSafetyFactor != nil, Waiver: r.Waiver}
	if r.Message == "" {
		one.Verdict.Finding = "" // the values stand among the steps
	}
	inputs, calculation := explain.Split(explain.Work(r, w.system))
	for _, line := range inputs {
		in := input{Symbol: w.symbol(line.Symbol), Value: quantity(line.Shown), Field: w.words.Path(strings.TrimPrefix(line.Input, "structures."+r.Structure+".")), Place: line.Source.String()}
		if text := w.written[line.Input]; line.Converts(text) {
			in.Written = text
		}
		one.Inputs = append(one.Inputs, in)
	}
	for _, line := range calculation {
		one.Steps = append(one.Steps, step{
			Symbol: w.symbol(line.Symbol), Formula: w.formula(line.Formula), Numbers: w.formula(line.Numbers),
			Value: quantity(line.Shown), Words: cmp.Or(w.words.Text(line.Words), w.words.Path(line.Input)),
		})
	}
	for _, table := range r.Tables {
		one.Tables = append(one.Tables, w.grid(table))
	}
	for _, n := range explain.Notes(r, w.Diagnostics) {
		one.Notes = append(one.Notes, w.note(n))
	}
	return one
}

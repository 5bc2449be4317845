package main

import (
	"fmt"
	"slices"
	"strings"

	"cuelang.org/go/cue"
	"cuelang.org/go/cue/cuecontext"

	"github.com/geocue/geocue/internal/shape"
	"github.com/geocue/geocue/internal/units"
	"github.com/geocue/geocue/schema"
)

func unitsPage() []byte {
	p := newPage("Units", "the table of units", "A quantity is a number and a unit in quotes. Units compose with `*`, `·`, `/` and exponents, from left to right. "+
		"A mass stands for its weight.")
	p.table("Quantity", "Example", "Its number in CUE", "`si` and JSON", "`mks`", "`us`")
	for _, kind := range units.Kinds {
		p.row(code("#"+kind.Name), code(`"`+kind.Example+`"`), code(".#"+kind.Accessor), kind.Base, kind.MKS, kind.US)
	}
	p.section(2, "Spellings", "")
	p.table("Unit", "In m, kN, kPa, s and deg")
	for _, atom := range units.Atoms {
		p.row(codes(atom.Names), fmt.Sprintf("%.7g", atom.Factor))
	}
	return p.Bytes()
}

func codesPage() ([]byte, error) {
	source, err := schema.Files.ReadFile("codes.cue")
	if err != nil {
		return nil, err
	}
	tables := cuecontext.New().CompileBytes(source).LookupPath(cue.ParsePath("#Codes"))
	p := newPage("Codes", "the code tables", "The factors and limits of each code, in m and kPa. A value marked † is *unconfirmed*: it was not read in the code's own text. "+
		"One marked ‡ comes from secondary sources. Check both against your copy of the code; a design can replace them.")
	names := shape.Definition("Project").Field("code").Words
	p.table(slices.Concat([]string{"Provision"}, names, []string{"Clause"})...)
	var paths []string
	for _, name := range names {
		tables.LookupPath(cue.MakePath(cue.Str(name))).Walk(func(value cue.Value) bool {
			if path := cue.MakePath(value.Path().Selectors()[2:]...).String(); value.LookupPath(cue.ParsePath("clause")).Exists() && !slices.Contains(paths, path) {
				paths = append(paths, path)
			}
			return true
		}, nil)
	}
	for _, path := range paths {
		cells, clauses := []string{code(path)}, []string{}
		for _, name := range names {
			var provision struct {
				Value            float64
				Clause, Standing string
			}
			if tables.LookupPath(cue.MakePath(cue.Str(name))).LookupPath(cue.ParsePath(path)).Decode(&provision) != nil {
				cells = append(cells, "")
				continue
			}
			cells = append(cells, fmt.Sprint(provision.Value)+map[string]string{"unconfirmed": " †", "secondary": " ‡"}[provision.Standing])
			if !slices.Contains(clauses, provision.Clause) {
				clauses = append(clauses, provision.Clause)
			}
		}
		p.row(append(cells, strings.Join(clauses, "; "))...)
	}
	return p.Bytes(), tables.Err()
}

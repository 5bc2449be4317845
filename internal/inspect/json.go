package inspect

import (
	"encoding/json"
	"io"

	"github.com/geocue/geocue/internal/correlation"
	"github.com/geocue/geocue/internal/sounding"
)

type columnJSON struct {
	Name     sounding.Field `json:"name"`
	Heading  string         `json:"heading"`
	FileUnit string         `json:"fileUnit"`
	Unit     string         `json:"unit"`
	Count    int            `json:"count"`
	Min      *float64       `json:"min,omitempty"`
	Max      *float64       `json:"max,omitempty"`
}

type omissionJSON struct {
	Line   int    `json:"line"`
	Reason string `json:"reason"`
}

type outcomeJSON struct {
	Specimen  string               `json:"specimen"`
	Parameter correlation.Quantity `json:"parameter"`
	Method    string               `json:"method"`
	Value     float64              `json:"value,omitempty"`
	Unit      string               `json:"unit,omitempty"`
	Basis     string               `json:"basis,omitempty"`
	Error     string               `json:"error,omitempty"`
}

type dataJSON struct {
	Kind       sounding.Kind  `json:"kind"`
	Format     string         `json:"format"`
	Hole       string         `json:"hole,omitempty"`
	Sheet      string         `json:"sheet,omitempty"`
	Rows       int            `json:"rows"`
	Columns    []columnJSON   `json:"columns"`
	Unused     []string       `json:"unused,omitempty"`
	Parameters []outcomeJSON  `json:"parameters,omitempty"`
	Notes      []string       `json:"notes,omitempty"`
	Warnings   []string       `json:"warnings,omitempty"`
	LeftOut    []omissionJSON `json:"leftOut,omitempty"`
}

// JSON writes what [Text] does, for programs.
func JSON(w io.Writer, d *sounding.Data, specimens []Specimen) error {
	out := dataJSON{Kind: d.Kind, Format: d.Format, Hole: d.Hole, Sheet: d.Sheet, Rows: len(d.Lines), Unused: d.Unused, Notes: d.Notes, Warnings: d.Warnings}
	for _, c := range d.Columns {
		count, least, most := c.Span()
		column := columnJSON{Name: c.Field, Heading: c.Heading, FileUnit: c.Unit, Unit: c.Field.Unit(), Count: count}
		if count > 0 {
			column.Min, column.Max = &least, &most
		}
		out.Columns = append(out.Columns, column)
	}
	for _, s := range specimens {
		for _, o := range s.Outcomes {
			one := outcomeJSON{Specimen: s.Name(), Parameter: o.Parameter, Method: o.Method}
			if o.Err != nil {
				one.Error = o.Err.Error()
			} else {
				one.Value, one.Unit, one.Basis = o.Value, o.Parameter.Unit(), o.Basis
			}
			out.Parameters = append(out.Parameters, one)
		}
	}
	for _, o := range d.LeftOut {
		out.LeftOut = append(out.LeftOut, omissionJSON{o.Line, o.Reason})
	}
	return encode(w, out)
}

type pairJSON struct {
	Sample     string  `json:"sample"`
	Measured   float64 `json:"measured"`
	Estimated  float64 `json:"estimated"`
	OutOfRange bool    `json:"outOfRange,omitempty"`
}

type scoreJSON struct {
	Parameter correlation.Quantity `json:"parameter"`
	Method    string               `json:"method"`
	Formula   string               `json:"formula"`
	Unit      string               `json:"unit"`
	MeanError float64              `json:"meanError"`
	MeanRatio float64              `json:"meanRatio"`
	Samples   []pairJSON           `json:"samples"`
}

// RankingJSON writes each score with its samples, best first within a parameter.
func RankingJSON(w io.Writer, rankings [][]correlation.Score) error {
	var out struct {
		Correlations []scoreJSON `json:"correlations"`
	}
	for _, scores := range rankings {
		for _, s := range scores {
			c := s.Correlation
			one := scoreJSON{c.Gives, c.Name, c.Formula, c.Gives.Unit(), s.MeanError, s.MeanRatio, nil}
			for _, p := range s.Pairs {
				one.Samples = append(one.Samples, pairJSON(p))
			}
			out.Correlations = append(out.Correlations, one)
		}
	}
	return encode(w, out)
}

func encode[T any](w io.Writer, document T) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(document)
}

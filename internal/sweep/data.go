package sweep

import (
	"encoding/csv"
	"encoding/json"
	"io"
	"math"
	"strconv"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/textfile"
	"github.com/geocue/geocue/internal/units"
)

// WriteCSV writes a row for each point: its inputs, its verdict, and the figure of every check.
func (v *View) WriteCSV(w io.Writer) error {
	var header []string
	for _, axis := range v.Axes {
		header = append(header, textfile.Cell(withUnit(axis.Path, axis.Unit)))
	}
	header = append(header, "status", "utilization", "governs")
	for _, one := range v.series {
		name := one.fullName
		if v.figure != Utilization {
			name += " " + v.figure
		}
		header = append(header, textfile.Cell(withUnit(name, one.unit)))
	}
	rows := [][]string{append(header, "error")}
	for i, point := range v.Points {
		var row []string
		for j, axis := range v.Axes {
			row = append(row, axis.Number(point.At[j]))
		}
		row = append(row, string(point.Status), number(point.utilization()), textfile.Cell(point.governingName()))
		for _, one := range v.series {
			row = append(row, number(one.values[i]))
		}
		rows = append(rows, append(row, textfile.Cell(point.Fault())))
	}
	return csv.NewWriter(w).WriteAll(rows)
}

func number(value float64) string {
	if math.IsNaN(value) {
		return ""
	}
	return strconv.FormatFloat(value, 'g', 10, 64)
}

// utilization returns that of the governing result, or NaN.
func (p Point) utilization() float64 {
	if result := p.Governing(); result != nil && result.Utilization != nil && p.Status != checks.Error {
		return *result.Utilization
	}
	return math.NaN()
}

func (p Point) governingName() string {
	if result := p.Governing(); result != nil {
		return result.Structure + "/" + result.Check
	}
	return ""
}

type document struct {
	SchemaVersion int               `json:"schemaVersion"`
	Path          string            `json:"path"`
	Vary          []string          `json:"vary"`
	Only          []string          `json:"only,omitempty"`
	Stage         string            `json:"stage,omitempty"`
	Diagnostics   model.Diagnostics `json:"diagnostics,omitempty"`
	Passing       []spanDocument    `json:"passing"`
	Points        []pointDocument   `json:"points"`
}

type spanDocument struct {
	From []checks.Measure `json:"from"`
	To   []checks.Measure `json:"to"`
}

type pointDocument struct {
	Inputs      []checks.Measure  `json:"inputs"`
	Status      checks.Status     `json:"status"`
	Utilization *float64          `json:"utilization,omitempty"`
	Governs     string            `json:"governs,omitempty"`
	Diagnostics model.Diagnostics `json:"diagnostics,omitempty"`
	Results     []checks.Result   `json:"results,omitempty"`
}

// WriteJSON writes the passing spans and every point, in base units. An invalid design gives only its diagnostics.
func (s *Sweep) WriteJSON(w io.Writer) error {
	doc := document{
		SchemaVersion: 1, Path: s.Design.Path, Only: s.Settings.Only, Stage: s.Stage, Diagnostics: s.Design.Diagnostics,
		Passing: []spanDocument{}, Points: []pointDocument{},
	}
	for _, axis := range s.Axes {
		doc.Vary = append(doc.Vary, axis.Path)
	}
	for _, line := range s.Lines() {
		for _, span := range line.Passing() {
			doc.Passing = append(doc.Passing, spanDocument{s.measures(line[span.First]), s.measures(line[span.Last])})
		}
	}
	for _, point := range s.Points {
		one := pointDocument{s.measures(point), point.Status, nil, point.governingName(), point.Diagnostics, point.Results}
		if utilization := point.utilization(); !math.IsNaN(utilization) {
			one.Utilization = &utilization
		}
		doc.Points = append(doc.Points, one)
	}
	return json.NewEncoder(w).Encode(doc)
}

func (s *Sweep) measures(p Point) []checks.Measure {
	measures := make([]checks.Measure, len(s.Axes))
	for i, axis := range s.Axes {
		measures[i] = checks.Measure{Value: axis.Values[p.At[i]], Unit: model.Unit(axis.Unit)}
		quantity, err := units.Parse(axis.Text(p.At[i]))
		for _, kind := range units.Kinds {
			if err == nil && kind.Dimension() == quantity.Dimension {
				measures[i] = checks.Measure{Value: quantity.Value, Unit: model.Unit(kind.Base)}
				break
			}
		}
	}
	return measures
}

package diff

import (
	"encoding/json"
	"io"
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

type jsonReport struct {
	SchemaVersion int           `json:"schemaVersion"`
	Status        checks.Status `json:"status"`
	Base          string        `json:"base"`
	Commit        string        `json:"commit"`
	Designs       []jsonDesign  `json:"designs"`
}

type jsonDesign struct {
	Path            string            `json:"path"`
	State           State             `json:"state"`
	Status          checks.Status     `json:"status,omitempty"`
	Diagnostics     model.Diagnostics `json:"diagnostics,omitempty"`
	BaseDiagnostics model.Diagnostics `json:"baseDiagnostics,omitempty"`
	Results         []jsonResult      `json:"results"`
	Loosened        []Loosening       `json:"loosened"`
	Inputs          []jsonInput       `json:"inputs"`
}

type jsonResult struct {
	Structure string `json:"structure"`
	Check     string `json:"check"`
	checks.Case
	NewFailure bool      `json:"newFailure,omitempty"`
	Before     *jsonSide `json:"before,omitempty"`
	After      *jsonSide `json:"after,omitempty"`
}

type jsonSide struct {
	Status       checks.Status   `json:"status"`
	Demand       *checks.Measure `json:"demand,omitempty"`
	Capacity     *checks.Measure `json:"capacity,omitempty"`
	SafetyFactor *float64        `json:"safetyFactor,omitempty"`
	Utilization  *float64        `json:"utilization,omitempty"`
	Values       checks.Values   `json:"values,omitempty"`
	Source       model.Pos       `json:"source"`
}

type jsonInput struct {
	Path   string    `json:"path"`
	Before *string   `json:"before,omitempty"`
	After  *string   `json:"after,omitempty"`
	Source model.Pos `json:"source,omitzero"`
}

// WriteJSON writes every case and input that changed, new failures first.
func WriteJSON(w io.Writer, r Report) error {
	document := jsonReport{SchemaVersion: 1, Status: checks.Overall(r.Outcomes), Base: r.Base, Commit: r.Commit, Designs: []jsonDesign{}}
	for _, d := range r.Designs {
		document.Designs = append(document.Designs, designAsJSON(d))
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", " ")
	return encoder.Encode(document)
}

func designAsJSON(d Design) jsonDesign {
	out := jsonDesign{Path: d.Path, State: d.State, Results: []jsonResult{}, Loosened: append([]Loosening{}, d.Loosened...), Inputs: []jsonInput{}}
	if d.After != nil {
		out.Status, out.Diagnostics = d.After.Status, d.After.Diagnostics
	}
	if d.State == InvalidBase {
		out.BaseDiagnostics = d.Before.Diagnostics
	}
	failures := 0
	for _, pair := range d.Results {
		r := pair.either()
		one := jsonResult{r.Structure, r.Check, r.Case, pair.NewFailure(), sideAsJSON(pair.Before), sideAsJSON(pair.After)}
		if one.NewFailure {
			out.Results = slices.Insert(out.Results, failures, one)
			failures++
		} else if pair.Changed() {
			out.Results = append(out.Results, one)
		}
	}
	for _, change := range d.Inputs {
		input := jsonInput{Path: change.either().Path}
		if change.Before != nil {
			input.Before = &change.Before.Text
		}
		if change.After != nil {
			input.After, input.Source = &change.After.Text, change.After.Pos
		}
		out.Inputs = append(out.Inputs, input)
	}
	return out
}

func sideAsJSON(r *checks.Result) *jsonSide {
	if r == nil {
		return nil
	}
	return &jsonSide{r.Status, r.Demand, r.Capacity, r.SafetyFactor, r.Utilization, r.Values, r.Source}
}

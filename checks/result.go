package checks

import (
	"bytes"
	"encoding/json"
	"math"
	"slices"

	"github.com/geocue/geocue/eval/model"
)

// A Status is the verdict on a result, a design or a run.
type Status string

// The statuses. A design or a run is only ever passed, failed or in error.
const (
	Info   Status = "info"
	Passed Status = "pass"
	Waived Status = "waived"
	Failed Status = "fail"
	Error  Status = "error"
)

// Gravity orders statuses, from Info up to Error.
func (s Status) Gravity() int { return slices.Index([]Status{Info, Passed, Waived, Failed, Error}, s) }

// A Case says which of a check's results one is. Fields that do not apply are empty.
type Case struct {
	Method      string `json:"method,omitempty"`
	Stage       string `json:"stage,omitempty"`
	Combination string `json:"combination,omitempty"`
	Part        string `json:"part,omitempty"`
}

// A Result is one check of one structure in one case. All its numbers are finite and in base units.
type Result struct {
	Structure string `json:"structure"`
	Check     string `json:"check"`
	Case
	Status   Status `json:"status"`
	Compared bool   `json:"compared,omitempty"` // its method is only shown beside those that must pass

	Demand               *Measure `json:"demand,omitempty"`
	Capacity             *Measure `json:"capacity,omitempty"`
	SafetyFactor         *float64 `json:"safetyFactor,omitempty"`
	RequiredSafetyFactor *float64 `json:"requiredSafetyFactor,omitempty"`
	Utilization          *float64 `json:"utilization,omitempty"`

	Message string   `json:"message,omitempty"` // why it fails or cannot run, or what it found
	Waiver  string   `json:"waiver,omitempty"`
	Values  Values   `json:"values,omitempty"`
	Notes   []Note   `json:"notes,omitempty"`
	Steps   []Step   `json:"steps,omitempty"`
	Tables  []Table  `json:"tables,omitempty"`
	Figures []Figure `json:"-"`
	// Defaults holds the value that each optional field has when the design leaves it out, whether or not it does.
	Defaults []model.Input `json:"-"`
	Source   model.Pos     `json:"source"`
}

// Worse reports whether r governs over other: by status, then by utilization.
func (r Result) Worse(other Result) bool {
	if r.Status != other.Status {
		return r.Status.Gravity() > other.Status.Gravity()
	}
	return r.rank() > other.rank()
}

func (r Result) rank() float64 {
	switch {
	case r.Utilization != nil:
		return *r.Utilization
	case r.Status == Failed || r.Status == Waived:
		return math.Inf(1)
	case r.Demand != nil:
		return r.Demand.Value
	}
	return math.Inf(-1)
}

// A Measure is a number in a base unit.
type Measure struct {
	Value float64    `json:"value"`
	Unit  model.Unit `json:"unit"`
}

// A Value is a named finding of a result.
type Value struct {
	Name string
	Measure
}

// Values is a result's findings, in order. In JSON it is an object.
type Values []Value

// Get returns the value of a name.
func (v Values) Get(name string) (float64, bool) {
	if i := slices.IndexFunc(v, func(one Value) bool { return one.Name == name }); i >= 0 {
		return v[i].Value, true
	}
	return 0, false
}

// MarshalJSON keeps the order of the values.
func (v Values) MarshalJSON() ([]byte, error) {
	members := make([][]byte, len(v))
	for i, value := range v {
		name, _ := json.Marshal(value.Name)
		measure, err := json.Marshal(value.Measure)
		if err != nil {
			return nil, err
		}
		members[i] = slices.Concat(name, []byte(":"), measure)
	}
	return slices.Concat([]byte("{"), bytes.Join(members, []byte(",")), []byte("}")), nil
}

// A Step is one line of a calculation: an input, a default or a formula.
type Step struct {
	Symbol string `json:"symbol"`
	// Expression is a formula in the symbols of earlier steps, or words where there is none.
	Expression string `json:"expression,omitempty"`
	Measure
	Input  string    `json:"input,omitempty"` // the field of the design that gives it
	Source model.Pos `json:"source,omitzero"`
}

// A NoteKind says why a note stands beside a result.
type NoteKind string

// The kinds of note.
const (
	Remark      NoteKind = "note"
	Default     NoteKind = "default"
	Derived     NoteKind = "derived"
	Departure   NoteKind = "departure" // the design replaces a value of the code
	Unconfirmed NoteKind = "unconfirmed"
	Warning     NoteKind = "warning"
)

// A Note is something that a result rests on.
type Note struct {
	Kind NoteKind `json:"kind"`
	Text string   `json:"text"`
}

// A Table is a list within a result, such as the shaft resistance of each layer.
type Table struct {
	Name    string   `json:"name"`
	Columns []Column `json:"columns"`
	Rows    []Row    `json:"rows"`
}

// A Column heads one number of each row.
type Column struct {
	Name string     `json:"name"`
	Unit model.Unit `json:"unit"`
}

// A Row is a label and one number for each column.
type Row struct {
	Label  string    `json:"label,omitempty"`
	Values []float64 `json:"values"`
}

// Add appends a row.
func (t *Table) Add(label string, values ...float64) { t.Rows = append(t.Rows, Row{label, values}) }

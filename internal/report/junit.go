package report

import (
	"encoding/xml"
	"io"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

// JUnit writes a test suite for each design and a test case for each result.
// A result that is waived or only shown is skipped, so that it does not count as a pass.
type JUnit struct {
	Units string // empty for the design's
}

type junitReport struct {
	XMLName xml.Name `xml:"testsuites"`
	junitTally
	Suites []junitSuite `xml:"testsuite"`
}

type junitTally struct {
	Name     string `xml:"name,attr"`
	Tests    int    `xml:"tests,attr"`
	Failures int    `xml:"failures,attr"`
	Errors   int    `xml:"errors,attr"`
}

type junitSuite struct {
	junitTally
	Skipped int         `xml:"skipped,attr"`
	Cases   []junitCase `xml:"testcase"`
	Remarks string      `xml:"system-err,omitempty"`
}

type junitCase struct {
	Name    string     `xml:"name,attr"`
	Class   string     `xml:"classname,attr"`
	File    string     `xml:"file,attr,omitempty"`
	Line    int        `xml:"line,attr,omitempty"`
	Skipped *junitNote `xml:"skipped"`
	Error   *junitNote `xml:"error"`
	Failure *junitNote `xml:"failure"`
	Output  string     `xml:"system-out,omitempty"`
}

type junitNote struct {
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// Write implements [Format].
func (j JUnit) Write(w io.Writer, outcomes []checks.Outcome) error {
	all := junitReport{junitTally: junitTally{Name: "geocue"}}
	for _, outcome := range outcomes {
		suite := j.suite(outcome)
		all.Tests, all.Failures, all.Errors = all.Tests+suite.Tests, all.Failures+suite.Failures, all.Errors+suite.Errors
		all.Suites = append(all.Suites, suite)
	}
	text, err := xml.MarshalIndent(all, "", "  ")
	if err == nil {
		_, err = io.WriteString(w, xml.Header+string(text)+"\n")
	}
	return err
}

func (j JUnit) suite(outcome checks.Outcome) junitSuite {
	design := outcome.Design
	suite := junitSuite{junitTally: junitTally{Name: design.Path}}
	for _, d := range outcome.Diagnostics {
		at := Locate(design, d.Pos)
		stopsResult := func(r checks.Result) bool { return r.Status == checks.Error && strings.Contains(r.Message, d.Message) }
		switch {
		case d.Severity != model.Error:
			suite.Remarks += at.String() + ": " + string(d.Severity) + ": " + d.Message + "\n"
		case !slices.ContainsFunc(outcome.Results, stopsResult):
			suite.add(checks.Error, d.Message, at, d.Message)
		}
	}
	for _, r := range outcome.Results {
		suite.add(r.Status, ResultName(r), Locate(design, r.Source), verdictInWords(r, j.Units, design))
	}
	return suite
}

func (s *junitSuite) add(status checks.Status, name string, at model.Pos, message string) {
	test := junitCase{Name: name, Class: s.Name, File: at.File, Line: at.Line}
	note := &junitNote{message, strings.TrimPrefix(at.String()+": ", ": ") + message}
	switch s.Tests++; status {
	case checks.Passed:
		test.Output = note.Text
	case checks.Failed:
		test.Failure = note
		s.Failures++
	case checks.Waived, checks.Info:
		test.Skipped = note
		s.Skipped++
	default:
		test.Error = note
		s.Errors++
	}
	s.Cases = append(s.Cases, test)
}

package report_test

import (
	"encoding/xml"
	"regexp"
	"strings"
	"testing"

	"github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/report"
)

const awkward = "=a|<b>&\"]]>,%0A [x](y) {0} @z\n::error::c\x01"

// awkwardOutcomes holds a result of each status and an invalid design, all with awkward names.
func awkwardOutcomes() []checks.Outcome {
	at := model.Pos{File: "é #1,:.cue", Line: 7}
	design := &model.Design{Path: "site"}
	design.Project.Name = model.Text{Origin: model.Origin{Given: true}, Value: awkward}
	outcome := checks.Outcome{Design: design, Status: checks.Error}
	for _, status := range []checks.Status{checks.Passed, checks.Failed, checks.Waived, checks.Info, checks.Error} {
		result := checks.Result{Structure: awkward, Check: "is-" + string(status), Case: checks.Case{Stage: awkward}, Status: status, Source: at, Message: "why"}
		if status == checks.Waived {
			result.Waiver = awkward
		}
		outcome.Results = append(outcome.Results, result)
	}
	outcome.Diagnostics.Errorf(model.Origin{Pos: at}, "why")
	invalid := checks.Outcome{Design: &model.Design{Path: "other"}, Status: checks.Error}
	invalid.Diagnostics.Errorf(model.Origin{}, "%s", awkward)
	return []checks.Outcome{outcome, invalid}
}

func written(t *testing.T, format report.Format) string {
	t.Chdir(t.TempDir())
	var out strings.Builder
	if err := format.Write(&out, awkwardOutcomes()); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestSARIFMeetsItsSchema(t *testing.T) {
	log, err := sarif.FromString(written(t, report.SARIF{Version: "v1"}), sarif.WithStrictValidation())
	if err == nil {
		err = log.Validate()
	}
	if err != nil {
		t.Fatal(err)
	}
	run := log.Runs[0]
	var got []string
	for _, r := range run.Results {
		got = append(got, *run.Tool.Driver.Rules[r.RuleIndex].ID+" "+r.Level)
	}
	if want := "design error, is-fail error, is-waived warning, design error"; strings.Join(got, ", ") != want {
		t.Fatalf("results %q, want %q", got, want)
	}
	place := run.Results[1].Locations[0].PhysicalLocation
	if uri := *place.ArtifactLocation.URI; uri != "site/%C3%A9%20%231,:.cue" || *place.Region.StartLine != 7 {
		t.Errorf("the failure stands at %s:%d", uri, *place.Region.StartLine)
	}
	if *run.Invocations[0].ExecutionSuccessful || *run.Results[2].Suppressions[0].Justification != awkward {
		t.Error("the log must show the error and the waiver")
	}
}

func TestJUnitCountsWhatItHolds(t *testing.T) {
	var got struct {
		Tests    int `xml:"tests,attr"`
		Failures int `xml:"failures,attr"`
		Errors   int `xml:"errors,attr"`
		Cases    []struct {
			Name     string                       `xml:"name,attr"`
			Children []struct{ XMLName xml.Name } `xml:",any"`
		} `xml:"testsuite>testcase"`
	}
	if err := xml.Unmarshal([]byte(written(t, report.JUnit{})), &got); err != nil {
		t.Fatal(err)
	}
	var marks []string
	for _, test := range got.Cases {
		marks = append(marks, test.Children[0].XMLName.Local)
		if !strings.HasPrefix(test.Name, strings.TrimSuffix(awkward, "\x01")) {
			t.Errorf("the name became %q", test.Name)
		}
	}
	if strings.Join(marks, " ") != "system-out failure skipped skipped error error" || got.Tests != 6 || got.Failures != 1 || got.Errors != 2 {
		t.Errorf("cases %v, counted as %d with %d failures and %d errors", marks, got.Tests, got.Failures, got.Errors)
	}
}

func TestGitHubKeepsTextInsideItsCommand(t *testing.T) {
	lines := strings.Split(strings.TrimSpace(written(t, report.GitHub{})), "\n")
	command := regexp.MustCompile(`^::(error|warning) (file=site/é #1%2C%3A.cue,line=7,)?title=[^:,]+::.+$`)
	if len(lines) != 5 || !strings.HasPrefix(lines[4], "ERROR ") {
		t.Fatalf("lines %q", lines)
	}
	for _, line := range lines[:4] {
		if !command.MatchString(line) {
			t.Errorf("not a command: %q", line)
		}
	}
	if !strings.Contains(lines[3], "%250A") || !strings.Contains(lines[3], "z%0A::error") {
		t.Errorf("a percent sign and a line end must be escaped: %q", lines[3])
	}
}

func TestMarkdownKeepsTextAsText(t *testing.T) {
	text := written(t, report.Markdown{})
	if markup := regexp.MustCompile(`<b>|[^\\]\[x|@z|\n::|\x01`).FindString(text); markup != "" || !strings.HasPrefix(text, "## geocue: ERROR\n") {
		t.Errorf("markup %q in:\n%s", markup, text)
	}
	for line := range strings.Lines(text) {
		if bars := strings.Count(line, "|") - strings.Count(line, `\|`); line[0] == '|' && bars != 9 {
			t.Errorf("a row has %d bars: %s", bars, line)
		}
	}
}

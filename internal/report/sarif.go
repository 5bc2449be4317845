package report

import (
	"io"
	"net/url"
	"path/filepath"
	"strings"

	"github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif"

	"github.com/geocue/geocue/checks"
)

// SARIF writes failures, waivers and diagnostics as SARIF 2.1.0. A waiver is a suppression.
// An error is a result too, since viewers show a log with no results as clean.
type SARIF struct {
	Units   string          // empty for the design's
	Version string          // of the program
	Checks  []*checks.Check // to describe the rules
}

// diagnosticRule is the rule of whatever is no result of a check.
const diagnosticRule = "design"

// Write implements [Format].
func (s SARIF) Write(w io.Writer, outcomes []checks.Outcome) error {
	run := sarif.NewRunWithInformationURI("geocue", "https://github.com/geocue/geocue").WithColumnKind("unicodeCodePoints")
	run.Tool.Driver.WithVersion(s.Version)
	run.AddInvocation(sarif.NewInvocation().WithExecutionSuccessful(checks.Overall(outcomes) != checks.Error).WithExitCode(ExitStatus(outcomes)))
	for _, outcome := range outcomes {
		for _, a := range annotations(outcome, s.Units) {
			rule := diagnosticRule
			if a.result != nil {
				rule = a.result.Check
			}
			run.AddRule(rule).WithDescription(s.describe(rule))
			result := sarif.NewRuleResult(rule).WithRuleIndex(run.GetRuleIndex(rule)).
				WithLevel(string(a.severity)).WithMessage(sarif.NewTextMessage(sarifText.Replace(a.text)))
			if a.at.File != "" {
				result.AddLocation(sarifLocation(a))
			}
			if a.result != nil && a.result.Status == checks.Waived {
				result.AddSuppression(sarif.NewSuppression().WithKind("inSource").WithJustification(a.result.Waiver))
			}
			run.Results = append(run.Results, result)
		}
	}
	if err := sarif.NewReport().AddRun(run).PrettyWrite(w); err != nil {
		return err
	}
	_, err := io.WriteString(w, "\n")
	return err
}

// sarifText keeps a message from holding a placeholder or a link (SARIF 2.1.0, 3.11.5 and 3.11.6).
var sarifText = strings.NewReplacer("{", "{{", "}", "}}", "](", "] (")

func (s SARIF) describe(rule string) string {
	for _, check := range s.Checks {
		if check.ID == rule {
			return check.Doc
		}
	}
	return "The design must be valid and complete, and keep to the policy."
}

func sarifLocation(a annotation) *sarif.Location {
	address := url.URL{Path: a.at.File}
	if filepath.IsAbs(a.at.File) {
		address = url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(a.at.File, "/")}
	}
	region := sarif.NewRegion().WithStartLine(a.at.Line)
	if a.at.Column > 0 {
		region.WithStartColumn(a.at.Column)
	}
	return sarif.NewLocationWithPhysicalLocation(sarif.NewPhysicalLocation().
		WithArtifactLocation(sarif.NewSimpleArtifactLocation(address.String())).WithRegion(region))
}

package main

import (
	"context"
	"slices"

	"github.com/spf13/cobra"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/numeric"
	"github.com/geocue/geocue/internal/pipeline"
	"github.com/geocue/geocue/internal/report"
)

func vetCommand() *cobra.Command {
	format := "table"
	cmd := &cobra.Command{
		Use:   "vet [DIR | DIR/... | FILE...]",
		Short: "Validate designs without computing",
		Long:  "Report every mistake in the designs. A valid design prints nothing but its warnings." + pathsHelp,
		RunE: func(cmd *cobra.Command, args []string) error {
			outcomes := vet(cmd.Context(), args)
			if format == "json" {
				if err := (report.JSON{}).Write(cmd.OutOrStdout(), outcomes); err != nil {
					return err
				}
			} else {
				for _, outcome := range outcomes {
					report.WriteDiagnostics(cmd.ErrOrStderr(), outcome.Design)
				}
			}
			return exitWith(report.ExitStatus(outcomes))
		},
	}
	choiceFlag(cmd, &format, "format", "how to print the diagnostics", "table", "json")
	policyFlag(cmd)
	return cmd
}

// vet runs no check, unless a policy needs the hand checks to learn a design's defaults.
func vet(ctx context.Context, args []string) []checks.Outcome {
	checker, outcomes := pipeline.NewChecker(ctx)
	for _, design := range pipeline.Find(ctx, args) {
		design.Diagnostics = slices.Concat(numeric.Vet(ctx, design), checker.Breaches(ctx, design)).Sorted()
		if err := ctx.Err(); err != nil {
			design.Diagnostics.Errorf(design.Project, "%v", err)
		}
		outcome := checks.Outcome{Design: design, Status: checks.Passed, Diagnostics: design.Diagnostics}
		if !design.Valid() {
			outcome.Status = checks.Error
		}
		outcomes = append(outcomes, outcome)
	}
	return outcomes
}

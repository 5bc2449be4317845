package main

import (
	"github.com/spf13/cobra"

	registry "github.com/geocue/geocue/checks/all"
	"github.com/geocue/geocue/internal/pipeline"
	"github.com/geocue/geocue/internal/report"
)

const pathsHelp = `

A folder is one design, DIR/... is every design under DIR, and files named together are one design.
JSON and YAML files join the design that they are named with. The default is the current folder.`

func checkCommand() *cobra.Command {
	var run runFlags
	var springs springFiles
	var all bool
	var part shard
	format := "table"
	cmd := &cobra.Command{
		Use:   "check [DIR | DIR/... | FILE...]",
		Short: "Run the checks and print pass or fail",
		Long:  "Run every check that applies, and print each one's governing case." + pathsHelp,
		RunE: func(cmd *cobra.Command, args []string) error {
			outcomes := pipeline.Run(cmd.Context(), part.load(cmd.Context(), args), springs.collect(run.settings(cmd)))
			out := cmd.OutOrStdout()
			formats := map[string]report.Format{
				"table":    report.Table{All: all, Units: run.units, Colour: report.ColourFor(out), Errors: cmd.ErrOrStderr()},
				"json":     report.JSON{},
				"markdown": report.Markdown{All: all, Units: run.units},
				"junit":    report.JUnit{Units: run.units},
				"sarif":    report.SARIF{Units: run.units, Version: version(), Checks: registry.Checks()},
				"github":   report.GitHub{Units: run.units},
			}
			if err := formats[format].Write(out, outcomes); err != nil {
				return err
			}
			if err := springs.write(); err != nil {
				return err
			}
			return exitWith(report.ExitStatus(outcomes))
		},
	}
	run.addTo(cmd)
	springs.addTo(cmd)
	cmd.Flags().BoolVar(&all, "all", false, "show every stage, combination, compared method and note")
	choiceFlag(cmd, &format, "format", "how to print the results", "table", "json", "markdown", "junit", "sarif", "github")
	cmd.Flags().Var(&part, "shard", "check only part K of N of the designs, for a CI matrix")
	return cmd
}

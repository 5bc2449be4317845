package main

import (
	"slices"

	"github.com/spf13/cobra"

	"github.com/geocue/geocue/checks/all"
	"github.com/geocue/geocue/internal/explain"
	"github.com/geocue/geocue/internal/pipeline"
	"github.com/geocue/geocue/internal/report"
)

func explainCommand() *cobra.Command {
	var run runFlags
	var text explain.Text
	cmd := &cobra.Command{
		Use:   "explain [DIR | DIR/... | FILE...]",
		Short: "Print the worked calculation of a result",
		Long: `Print how results were found: the method and its source, each input with its file and line,
each formula with its numbers, and the defaults, derived values and unconfirmed rules behind them.

It shows the governing case of each method that must pass. Given a stage, method, combination
or part, it shows every result that matches.` + pathsHelp,
		Example: "  geocue explain examples/sevilla --only basement/basal-heave --stage dig-10",
		RunE: func(cmd *cobra.Command, args []string) error {
			outcomes := pipeline.Run(cmd.Context(), pipeline.Find(cmd.Context(), args), run.settings(cmd))
			text.Checks, text.Units, text.Colour = all.Checks(), run.units, report.ColourFor(cmd.OutOrStdout())
			err := text.Write(cmd.OutOrStdout(), outcomes)
			for _, outcome := range outcomes {
				for _, d := range outcome.Diagnostics {
					report.WriteDiagnostic(cmd.ErrOrStderr(), outcome.Design, d, report.ColourFor(cmd.ErrOrStderr()))
				}
			}
			if err != nil {
				return err
			}
			return exitWith(report.ExitStatus(outcomes))
		},
	}
	run.addTo(cmd)
	cmd.Flags().StringVar(&text.Case.Stage, "stage", "", "keep to the stage of this `NAME`")
	cmd.Flags().StringVar(&text.Case.Method, "method", "", "keep to the method of this `NAME`")
	cmd.Flags().StringVar(&text.Case.Combination, "combination", "", "keep to the load combination of this `NAME`")
	cmd.Flags().StringVar(&text.Case.Part, "part", "", "keep to the strut, layer or other part of this `NAME`")
	cmd.Flags().BoolVar(&text.All, "all", false, "show every result, not only those that govern")
	return cmd
}

func checksCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "checks [KIND | CHECK | KIND/CHECK]...",
		Short:   "List the checks and their methods",
		Example: "  geocue checks\n  geocue checks basal-heave",
		ValidArgsFunction: func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
			return slices.Concat(explain.Topics(all.Checks())), cobra.ShellCompDirectiveNoFileComp
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			return explain.List(cmd.OutOrStdout(), all.Checks(), args)
		},
	}
}

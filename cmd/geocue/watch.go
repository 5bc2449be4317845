package main

import (
	"github.com/spf13/cobra"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/internal/live"
	"github.com/geocue/geocue/internal/pipeline"
	"github.com/geocue/geocue/internal/report"
)

func watchCommand() *cobra.Command {
	var run runFlags
	var all bool
	cmd := &cobra.Command{
		Use:   "watch [DIR | DIR/... | FILE...]",
		Short: "Check again on every save",
		Long:  "Check now and after every save, and mark the rows that changed. Hand checks show at once, analyses as they finish. Ctrl-C stops." + pathsHelp,
		RunE: func(cmd *cobra.Command, args []string) error {
			out := cmd.OutOrStdout()
			screen := &live.Screen{Out: out, Terminal: report.IsTerminal(out), Table: report.Table{All: all, Units: run.units, Colour: report.ColourFor(out)}}
			watch := live.Watch{Args: args, Check: pipeline.Run, Settings: run.settings(cmd)}
			watch.Show = func(outcomes []checks.Outcome, phase live.Phase) error { return screen.Show(outcomes, phase) }
			return watch.Run(cmd.Context())
		},
	}
	run.addTo(cmd)
	cmd.Flags().BoolVar(&all, "all", false, "show every stage, combination, compared method and note")
	return cmd
}

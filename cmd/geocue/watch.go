package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/internal/htmlreport"
	"github.com/geocue/geocue/internal/language"
	"github.com/geocue/geocue/internal/live"
	"github.com/geocue/geocue/internal/pipeline"
	"github.com/geocue/geocue/internal/report"
	"github.com/geocue/geocue/internal/textfile"
)

func watchCommand() *cobra.Command {
	var run runFlags
	var all bool
	var output string
	page := htmlreport.Options{Language: "en", Version: version()}
	cmd := &cobra.Command{
		Use:   "watch [DIR | DIR/... | FILE...]",
		Short: "Check again on every save",
		Long:  "Check now and after every save, and mark the rows that changed. Hand checks show at once, analyses as they finish. Ctrl-C stops." + pathsHelp,
		RunE: func(cmd *cobra.Command, args []string) error {
			out := cmd.OutOrStdout()
			screen := &live.Screen{Out: out, Terminal: report.IsTerminal(out), Table: report.Table{All: all, Units: run.units, Colour: report.ColourFor(out)}}
			watch := live.Watch{Args: args, Check: pipeline.Run, Settings: run.settings(cmd), Show: screen.Show}
			if output != "" {
				if err := requireHTML(output); err != nil {
					return err
				}
				watch.Settings.Figures, page.Only, page.Units, page.All = true, run.only, run.units, all
				watch.Show = func(outcomes []checks.Outcome, phase live.Phase) error {
					return errors.Join(screen.Show(outcomes, phase), keepReport(output, outcomes, phase, page))
				}
			}
			return watch.Run(cmd.Context())
		},
	}
	run.addTo(cmd)
	cmd.Flags().BoolVar(&all, "all", false, "show every stage, combination, compared method and note")
	cmd.Flags().StringVarP(&output, "output", "o", "", "keep the report in this `FILE.html` current")
	choiceFlag(cmd, &page.Language, "lang", "the report's language", language.Known()...)
	return cmd
}

// keepReport writes an invalid or unfinished run too, so that the file never shows an earlier save's pass.
func keepReport(output string, outcomes []checks.Outcome, phase live.Phase, options htmlreport.Options) error {
	if phase == live.Partial {
		return nil
	}
	page, err := htmlreport.Render(outcomes, options)
	if err != nil {
		return err
	}
	return textfile.WriteAtomic(output, page)
}

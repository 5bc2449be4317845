package main

import (
	"github.com/spf13/cobra"

	"github.com/geocue/geocue/internal/diff"
	"github.com/geocue/geocue/internal/report"
)

func diffCommand() *cobra.Command {
	var run runFlags
	var options diff.Options
	format, base := "table", "HEAD"
	cmd := &cobra.Command{
		Use:   "diff [DIR | DIR/... | FILE...] --base REV",
		Short: "Show what changed in the results since a git revision",
		Long: `Compare the results at a git revision with those of the working tree: new failures, then whatever
was removed, loosened or waived, then other results and the inputs. The checkout is left as it is.
The exit status is that of check on the working tree.` + pathsHelp,
		Example: "  geocue diff --base HEAD\n  geocue diff ./... --base origin/main --format markdown",
		RunE: func(cmd *cobra.Command, args []string) error {
			changes, err := diff.Run(cmd.Context(), args, base, run.settings(cmd))
			options.Units = run.units
			switch {
			case err != nil:
			case format == "json":
				err = diff.WriteJSON(cmd.OutOrStdout(), changes)
			case format == "markdown":
				err = options.WriteMarkdown(cmd.OutOrStdout(), changes)
			default:
				err = options.WriteTable(cmd.OutOrStdout(), cmd.ErrOrStderr(), changes)
			}
			if err != nil {
				return err
			}
			return exitWith(report.ExitStatus(changes.Outcomes))
		},
	}
	run.addTo(cmd)
	cmd.Flags().StringVar(&base, "base", base, "the git `REV` to compare with: a branch, a tag or a commit")
	cmd.Flags().BoolVar(&options.All, "all", false, "show every case and input that changed")
	choiceFlag(cmd, &format, "format", "how to print the changes", "table", "markdown", "json")
	return cmd
}

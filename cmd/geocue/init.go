package main

import (
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/geocue/geocue/internal/starter"
)

func initCommand() *cobra.Command {
	kind, refresh := "footing", false
	cmd := &cobra.Command{
		Use:   "init [DIR]",
		Short: "Start a new design",
		Long: `Write a commented design that passes into DIR, by default the current folder. Nothing is overwritten.

A copy of the schema goes under cue.mod, so that "cue vet -c" and editors with "cue lsp" check the design
and complete its fields. Inside a CUE module, the copy goes to that module, and its designs share it.`,
		Example: `  geocue init basement --kind excavation
  geocue init basement --refresh`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			dir := filepath.Clean(append(args, ".")[0])
			var done starter.Report
			if refresh {
				done, err = starter.Refresh(dir)
			} else {
				done, err = starter.Init(dir, kind)
			}
			if err != nil {
				return err
			}
			for _, note := range done.Notes {
				fmt.Fprintln(cmd.ErrOrStderr(), "note:", note)
			}
			for _, path := range done.Written {
				fmt.Fprintln(cmd.OutOrStdout(), "wrote", path)
			}
			if !refresh {
				fmt.Fprintln(cmd.OutOrStdout(), "Now run: geocue check", dir)
			} else if len(done.Written) == 0 {
				fmt.Fprintln(cmd.OutOrStdout(), "The schema is up to date.")
			}
			return nil
		},
	}
	choiceFlag(cmd, &kind, "kind", "the kind of structure", starter.Kinds()...)
	cmd.Flags().BoolVar(&refresh, "refresh", false, "write no design; add or renew the copy of the schema, as after an upgrade")
	cmd.MarkFlagsMutuallyExclusive("kind", "refresh")
	return cmd
}

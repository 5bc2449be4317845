package main

import (
	"errors"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/geocue/geocue/internal/correlation"
	"github.com/geocue/geocue/internal/derive"
	"github.com/geocue/geocue/internal/inspect"
	"github.com/geocue/geocue/internal/pipeline"
	"github.com/geocue/geocue/internal/report"
)

func correlateCommand() *cobra.Command {
	var flags soundingFlags
	format, list := "table", false
	cmd := &cobra.Command{
		Use:   "correlate [PATH]",
		Short: "Rank the correlations against a site's laboratory values",
		Long: `Try each correlation on the samples in which both its inputs and its result were measured, and rank
them, closest first. PATH is a design, whose soundings are joined by sample and depth, or one data file.`,
		Example: "  geocue correlate examples/cone\n  geocue correlate laboratory.xlsx --format csv\n  geocue correlate --list",
		RunE: func(cmd *cobra.Command, args []string) error {
			if list {
				return inspect.Catalogue(cmd.OutOrStdout(), correlation.All())
			}
			samples, err := siteSamples(cmd, args, &flags)
			if err != nil {
				return err
			}
			rankings := correlation.RankAll(samples)
			switch {
			case len(rankings) == 0:
				return errors.New("nothing to compare: no sample has both a measured parameter, such as Cc, and the inputs of a correlation for it, such as w")
			case format == "csv":
				return inspect.RankingCSV(cmd.OutOrStdout(), rankings)
			case format == "json":
				return inspect.RankingJSON(cmd.OutOrStdout(), rankings)
			}
			return inspect.Ranking(cmd.OutOrStdout(), rankings)
		},
	}
	flags.addTo(cmd)
	choiceFlag(cmd, &format, "format", "what to print", "table", "csv", "json")
	cmd.Flags().BoolVar(&list, "list", false, "describe every correlation instead")
	return cmd
}

func isDataFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir() && !slices.Contains([]string{".cue", ".json", ".yaml", ".yml"}, filepath.Ext(path))
}

func siteSamples(cmd *cobra.Command, args []string, flags *soundingFlags) ([]correlation.Sample, error) {
	if len(args) == 1 && isDataFile(args[0]) {
		data, err := flags.read(args[0], true)
		if err != nil {
			return nil, err
		}
		return derive.FileSamples(data), inspect.Remarks(cmd.ErrOrStderr(), data)
	}
	if slices.ContainsFunc([]string{"kind", "decimal", "hole", "sheet", "columns", "units", "void"}, cmd.Flags().Changed) {
		return nil, errors.New("the flags that say how to read a file are for one data file; a design sets them in its soundings")
	}
	designs := pipeline.Find(cmd.Context(), args)
	if len(designs) != 1 {
		return nil, errors.New("name one design or one data file")
	}
	report.WriteDiagnostics(cmd.ErrOrStderr(), designs[0])
	if !designs[0].Valid() {
		return nil, exitStatus(2)
	}
	return derive.Samples(designs[0]), nil
}

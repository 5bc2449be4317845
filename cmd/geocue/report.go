package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/htmlreport"
	"github.com/geocue/geocue/internal/language"
	"github.com/geocue/geocue/internal/pipeline"
	"github.com/geocue/geocue/internal/report"
	"github.com/geocue/geocue/internal/textfile"
)

func reportCommand() *cobra.Command {
	var run runFlags
	var output string
	options := htmlreport.Options{Language: "en", Version: version()}
	cmd := &cobra.Command{
		Use:   "report [DIR | DIR/... | FILE...] -o FILE.html",
		Short: "Write the calculation report, with drawings",
		Long: `Write one self-contained HTML file: the verdict, the inputs, the worked checks and the waivers.
The exit status is that of check. If a design is invalid, any earlier report is left as it was.` + pathsHelp,
		Example: "  geocue report examples/sevilla -o sevilla.html --lang es",
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := requireHTML(output); err != nil {
				return err
			}
			settings := run.settings(cmd)
			settings.Figures, options.Only, options.Units = true, run.only, run.units
			outcomes := pipeline.Run(cmd.Context(), pipeline.Find(cmd.Context(), args), settings)
			return writeReport(cmd, output, outcomes, options)
		},
	}
	run.addTo(cmd)
	cmd.Flags().StringVarP(&output, "output", "o", "", "write the report to this `FILE.html`")
	cmd.Flags().BoolVar(&options.All, "all", false, "work every result in full, not only those that govern")
	choiceFlag(cmd, &options.Language, "lang", "the report's language", language.Known()...)
	return cmd
}

// requireHTML keeps a slip of the hand from writing a report over a design file.
func requireHTML(name string) error {
	if name == "" {
		return errors.New("say where the report goes, as in -o report.html")
	}
	if ending := strings.ToLower(filepath.Ext(name)); ending != ".html" && ending != ".htm" {
		return fmt.Errorf("the report is HTML, so %q must end in .html; for a PDF, print it from a browser", name)
	}
	return nil
}

func writeReport(cmd *cobra.Command, output string, outcomes []checks.Outcome, options htmlreport.Options) error {
	for _, outcome := range outcomes {
		for _, d := range outcome.Diagnostics {
			if d.Severity == model.Error {
				report.WriteDiagnostic(cmd.ErrOrStderr(), outcome.Design, d, report.ColourFor(cmd.ErrOrStderr()))
			}
		}
	}
	if cmd.Context().Err() != nil || slices.ContainsFunc(outcomes, func(o checks.Outcome) bool { return !o.Design.Valid() }) ||
		!slices.ContainsFunc(outcomes, func(o checks.Outcome) bool { return len(o.Results) > 0 }) {
		return fmt.Errorf("%s was not written", output)
	}
	page, err := htmlreport.Render(outcomes, options)
	if err == nil {
		err = textfile.WriteAtomic(output, page)
	}
	if err != nil {
		return err
	}
	fmt.Fprintf(cmd.OutOrStdout(), "%s  %s; wrote %s\n", strings.ToUpper(string(checks.Overall(outcomes))), report.Count(outcomes), output)
	return exitWith(report.ExitStatus(outcomes))
}

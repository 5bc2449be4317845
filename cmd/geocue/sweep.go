package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/geocue/geocue/internal/pipeline"
	"github.com/geocue/geocue/internal/report"
	"github.com/geocue/geocue/internal/sweep"
	"github.com/geocue/geocue/internal/textfile"
)

var sweepFormats = []string{"table", "csv", "json", "svg"}

type sweepFlags struct {
	runFlags
	vary                        []string
	stage, show, format, output string
}

func sweepCommand() *cobra.Command {
	f := sweepFlags{format: "table"}
	cmd := &cobra.Command{
		Use:   "sweep [DIR | FILE...] --vary PATH=FROM..TO:STEP",
		Short: "Check a design over a range of inputs, and find where it passes",
		Long: `Check one design at every value of one or more inputs, and say where it passes.

A varied value replaces the design's own, and every field computed from it follows. No file is changed.
With several inputs every combination is checked; the last runs fastest, and is the x axis of a plot.

Exit status: 2 a point is invalid or could not be checked; 1 points fail and none passes; otherwise 0.`,
		Example: `  geocue sweep --vary structures.warehouse.pier.spacing=1.5m..2.5m:0.1m
  geocue sweep --vary 'soils.clay.cu=20 kPa..40 kPa:10 kPa' --vary 'profiles.site.layers[0].to=2..6:0.5 m' -o study.svg`,
		RunE: f.run,
	}
	f.addTo(cmd)
	flags := cmd.Flags()
	flags.StringArrayVar(&f.vary, "vary", nil, "an input and its values, as `PATH=FROM..TO:STEP`; repeatable")
	flags.StringVar(&f.stage, "stage", "", "leave out the results of the stages after `NAME`")
	flags.StringVar(&f.show, "show", sweep.Utilization, "the `FIGURE` to show: "+strings.Join(sweep.Figures, ", ")+", or the name of a value")
	flags.StringVarP(&f.output, "output", "o", "", "write to `FILE`, in the format of its ending")
	choiceFlag(cmd, &f.format, "format", "how to write the points", sweepFormats...)
	_, _ = cmd.MarkFlagRequired("vary"), flags.MarkHidden("vtk")
	return cmd
}

func (f *sweepFlags) run(cmd *cobra.Command, args []string) error {
	if err := f.chooseFormat(cmd); err != nil {
		return err
	}
	plan, err := f.plan(cmd)
	if err != nil {
		return err
	}
	targets, err := pipeline.Targets(cmd.Context(), args)
	if err != nil {
		return err
	}
	if len(targets) > 1 {
		return fmt.Errorf("a sweep takes one design, but that names %d", len(targets))
	}
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(400) // each point leaves much garbage and little else
	}
	found, err := sweep.Run(cmd.Context(), targets[0], plan)
	if err != nil {
		return err
	}
	if !found.Design.Valid() {
		report.WriteDiagnostics(cmd.ErrOrStderr(), found.Design)
	}
	found.WriteDiagnostics(cmd.ErrOrStderr())
	// Where nothing was checked, as with a unit of the wrong kind, the errors say all there is, and an old file is kept.
	checked := slices.ContainsFunc(found.Points, func(p sweep.Point) bool { return len(p.Results) > 0 })
	if checked || f.format == "json" && f.output == "" {
		if err := f.write(cmd, found); err != nil {
			return err
		}
	}
	return exitWith(found.ExitStatus())
}

func (f *sweepFlags) chooseFormat(cmd *cobra.Command) error {
	switch ending := strings.ToLower(strings.TrimPrefix(filepath.Ext(f.output), ".")); {
	case ending == "cue":
		return fmt.Errorf("-o %s: a sweep does not write design files", f.output)
	case f.output == "", cmd.Flags().Changed("format"), ending == "", ending == "txt":
	case slices.Contains(sweepFormats, ending):
		f.format = ending
	default:
		return fmt.Errorf("-o %s: end the name with .csv, .json, .svg or .txt, or give --format", f.output)
	}
	return nil
}

func (f *sweepFlags) plan(cmd *cobra.Command) (sweep.Plan, error) {
	plan := sweep.Plan{Settings: f.settings(cmd), Stage: f.stage}
	plan.Settings.Progress = nil
	if plan.Settings.Export != nil {
		return plan, errors.New("--vtk: the points of a sweep would write over each other; export one with check")
	}
	for _, text := range f.vary {
		axis, err := sweep.ParseAxis(text)
		if err != nil {
			return plan, fmt.Errorf("--vary %s: %w", text, err)
		}
		plan.Axes = append(plan.Axes, axis)
	}
	if log := cmd.ErrOrStderr(); report.IsTerminal(log) {
		plan.Progress = func(done, total int) {
			if fmt.Fprint(log, "\r\x1b[K"); done < total {
				fmt.Fprintf(log, "%d of %d points\r", done, total)
			}
		}
	}
	return plan, nil
}

func (f *sweepFlags) write(cmd *cobra.Command, found *sweep.Sweep) error {
	view, err := found.View(f.show)
	if err != nil {
		return fmt.Errorf("--show: %w", err)
	}
	colour := f.output == "" && bool(report.ColourFor(cmd.OutOrStdout()))
	var content bytes.Buffer
	writers := map[string]func(io.Writer) error{
		"table": func(w io.Writer) error { return view.WriteTable(w, report.Colour(colour)) },
		"csv":   view.WriteCSV, "json": view.WriteJSON, "svg": view.WriteSVG,
	}
	if err := writers[f.format](&content); err != nil {
		return err
	}
	summary := cmd.ErrOrStderr()
	if f.output != "" {
		summary, err = cmd.OutOrStdout(), textfile.WriteAtomic(f.output, content.Bytes())
	} else {
		_, err = content.WriteTo(cmd.OutOrStdout())
	}
	if err != nil || len(found.Points) == 0 || f.format == "table" && f.output == "" {
		return err
	}
	return found.WriteSummary(summary)
}

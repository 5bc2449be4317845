package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/internal/cache"
	"github.com/geocue/geocue/internal/report"
	"github.com/geocue/geocue/internal/textfile"
)

// A choice is a flag that takes one of a few words.
type choice struct {
	value *string
	words []string
}

func (c choice) String() string { return *c.value }
func (c choice) Type() string   { return "word" }

func (c choice) Set(word string) error {
	if !slices.Contains(c.words, word) {
		return fmt.Errorf("choose from %s", strings.Join(c.words, ", "))
	}
	*c.value = word
	return nil
}

// choiceFlag adds a flag whose default is what value holds.
func choiceFlag(cmd *cobra.Command, value *string, name, usage string, words ...string) {
	cmd.Flags().Var(choice{value, words}, name, usage+": "+strings.Join(words, ", "))
	_ = cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp))
}

// runFlags holds the flags of every command that runs checks.
type runFlags struct {
	only    []string
	units   string
	noCache bool
	vtk     string
}

func (f *runFlags) addTo(cmd *cobra.Command) {
	cmd.Flags().StringSliceVar(&f.only, "only", nil, "keep to a `STRUCTURE`, a STRUCTURE/CHECK or a CHECK; repeatable")
	choiceFlag(cmd, &f.units, "units", "show results in these units, not the design's", "si", "mks", "us")
	cmd.Flags().BoolVar(&f.noCache, "no-cache", false, "run every finite element analysis afresh, and keep none")
	cmd.Flags().StringVar(&f.vtk, "vtk", "", "write each finite element stage into `DIR`, for ParaView")
	policyFlag(cmd)
}

func (f *runFlags) settings(cmd *cobra.Command) checks.Settings {
	settings := checks.Settings{Only: f.only, Units: f.units, Progress: report.NewProgress(cmd.ErrOrStderr()).Update}
	if store, ok := cache.Open(); ok && !f.noCache {
		settings.Cache = store
	}
	exportTo(&settings, ".vtk", f.vtk)
	return settings
}

// exportTo has the checks' files with one ending written into a folder, if one is named.
func exportTo(settings *checks.Settings, ending, dir string) {
	if dir == "" {
		return
	}
	others := settings.Export
	settings.Export = func(name string, content []byte) error {
		switch {
		case filepath.Ext(name) == ending:
			return errors.Join(os.MkdirAll(dir, 0o755), textfile.WriteAtomic(filepath.Join(dir, name), content))
		case others != nil:
			return others(name, content)
		}
		return nil
	}
}

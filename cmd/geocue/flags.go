package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/geocue/geocue/checks"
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
	only  []string
	units string
}

func (f *runFlags) addTo(cmd *cobra.Command) {
	cmd.Flags().StringSliceVar(&f.only, "only", nil, "keep to a `STRUCTURE`, a STRUCTURE/CHECK or a CHECK; repeatable")
	choiceFlag(cmd, &f.units, "units", "show results in these units, not the design's", "si", "mks", "us")
}

func (f *runFlags) settings(*cobra.Command) checks.Settings {
	return checks.Settings{Only: f.only, Units: f.units}
}

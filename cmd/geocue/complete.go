package main

import (
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/geocue/geocue/checks/all"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/pipeline"
	"github.com/geocue/geocue/internal/sweep"
	"github.com/geocue/geocue/internal/textfile"
)

// addCompletions teaches the shell the arguments of each command, by its usage line, and the flags that commands share.
func addCompletions(root *cobra.Command) {
	flags := map[string]cobra.CompletionFunc{
		"only":   fromDesigns(selectors, 0),
		"vary":   fromDesigns(variables, cobra.ShellCompDirectiveNoSpace),
		"stage":  fromDesigns(stageNames, 0),
		"soil":   fromDesigns(soilNames, 0),
		"show":   cobra.FixedCompletions(sweep.Figures, cobra.ShellCompDirectiveNoFileComp),
		"policy": cobra.FixedCompletions([]string{"cue"}, cobra.ShellCompDirectiveFilterFileExt),
	}
	for _, cmd := range root.Commands() {
		for name, complete := range flags {
			_ = cmd.RegisterFlagCompletionFunc(name, complete) // refused where there is no such flag, or it has its own
		}
		switch {
		case cmd.ValidArgsFunction != nil || cmd.ValidArgs != nil:
		case strings.Contains(cmd.Use, "[DIR]"):
			cmd.ValidArgsFunction = cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs)
		case strings.Contains(cmd.Use, "[DIR"), strings.Contains(cmd.Use, "[PATH"):
			cmd.ValidArgsFunction = cobra.FixedCompletions([]string{"cue", "json", "yaml", "yml"}, cobra.ShellCompDirectiveFilterFileExt)
		case cmd.Use == cmd.Name():
			cmd.ValidArgsFunction = cobra.NoFileCompletions
		}
	}
}

// fromDesigns completes from the designs named so far, valid or not.
func fromDesigns(words func(*model.Design) []string, directive cobra.ShellCompDirective) cobra.CompletionFunc {
	return func(cmd *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
		var offered []string
		for _, design := range pipeline.Find(cmd.Context(), args) {
			for _, word := range words(design) {
				name, _, _ := strings.Cut(word, "\t")
				if strings.HasPrefix(name, typed) && !shellSyntax.MatchString(name) && name == textfile.OneLine(name) {
					offered = append(offered, word)
				}
			}
		}
		slices.Sort(offered)
		return slices.Compact(offered), directive | cobra.ShellCompDirectiveNoFileComp
	}
}

// shellSyntax matches what a name from a design must not carry onto a command line.
var shellSyntax = regexp.MustCompile("[$`;&|<>()\\\\]")

// selectors lists what --only takes. With no structure to go by, that is every check.
func selectors(design *model.Design) (words []string) {
	for _, check := range all.Checks() {
		if len(design.Structures) == 0 {
			words = append(words, check.ID)
		}
		for _, structure := range design.Structures {
			if base := structure.Base(); slices.Contains(check.Kinds, base.Kind.Value) {
				words = append(words, base.Name, base.Name+"/"+check.ID, check.ID)
			}
		}
	}
	return words
}

var startsWithNumber = regexp.MustCompile(`^\s*[-+.0-9]`)

// variables lists the numbers and quantities of a design, each described by its value.
func variables(design *model.Design) (words []string) {
	for _, input := range design.Inputs {
		if startsWithNumber.MatchString(input.Text) && !strings.HasSuffix(input.Path, ".name") {
			words = append(words, cobra.CompletionWithDesc(input.Path+"=", textfile.OneLine(input.Text)))
		}
	}
	return words
}

func stageNames(design *model.Design) (words []string) {
	for _, structure := range design.Structures {
		for _, name := range structure.Base().StageNames {
			words = append(words, name.Value)
		}
	}
	return words
}

func soilNames(design *model.Design) (words []string) {
	for _, soil := range design.Soils {
		words = append(words, soil.Name)
	}
	return words
}

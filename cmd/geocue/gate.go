package main

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/geocue/geocue/eval"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/pipeline"
)

// policyFlag adds --policy, which puts its files in force under the command's context.
func policyFlag(cmd *cobra.Command) {
	cmd.Flags().Func("policy", "hold every design to the rules in a CUE `FILE`; repeatable", func(file string) error {
		if file == "" { // as from a variable that CI has not set
			return errors.New("name a file")
		}
		cmd.SetContext(pipeline.WithPolicy(cmd.Context(), append(pipeline.PolicyFiles(cmd.Context()), file)))
		return nil
	})
	_ = cmd.MarkFlagFilename("policy", "cue")
}

// A shard is one of several parts of a list of designs, counted from 1. The zero value is the whole.
type shard struct{ part, parts int }

func (s *shard) Type() string { return "K/N" }

func (s *shard) String() string {
	if s.parts == 0 {
		return ""
	}
	return fmt.Sprint(s.part, "/", s.parts)
}

func (s *shard) Set(text string) error {
	k, n, _ := strings.Cut(text, "/")
	part, errK := strconv.Atoi(k)
	parts, errN := strconv.Atoi(n)
	if errK != nil || errN != nil || part < 1 || part > parts {
		return errors.New("give K/N with K from 1 to N, as in 2/4")
	}
	*s = shard{part, parts}
	return nil
}

// load deals the designs out in turn, so that neighbours, which tend to cost alike, go to different shards.
func (s *shard) load(ctx context.Context, args []string) []*model.Design {
	targets, err := pipeline.Targets(ctx, args)
	if err != nil {
		return pipeline.Unfound(err)
	}
	var own []eval.Target
	for i, target := range targets {
		if s.parts == 0 || i%s.parts == s.part-1 {
			own = append(own, target)
		}
	}
	if len(own) == 0 {
		return pipeline.Unfound(fmt.Errorf("nothing was checked: shard %s is empty, so use no more shards than there are designs, %d", s, len(targets)))
	}
	return pipeline.Load(ctx, own)
}

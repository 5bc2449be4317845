// Geocue checks geotechnical designs written in CUE, and prints pass or fail.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	_ "github.com/geocue/geocue/internal/lazygc" // for a quick start
	"github.com/geocue/geocue/internal/report"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second Ctrl-C ends the process at once
	err := rootCommand().ExecuteContext(ctx)
	if status, ok := errors.AsType[exitStatus](err); ok {
		os.Exit(int(status))
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "geocue:", err)
		os.Exit(2)
	}
}

// An exitStatus ends a command that has already said what is wrong.
type exitStatus int

func (s exitStatus) Error() string { return fmt.Sprint("exit status ", int(s)) }

func exitWith(status int) error {
	if status == 0 {
		return nil
	}
	return exitStatus(status)
}

func rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "geocue",
		Short: "Geotechnical design as code",
		Long: `geocue checks geotechnical designs written in CUE, and prints pass or fail.

Exit status: 0 everything passes or is waived; 1 a check fails;
2 a design is invalid, a check could not run, or nothing was checked.`,
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
		// With no command nothing is checked, which must not look like a pass.
		RunE: func(cmd *cobra.Command, _ []string) error { return errors.Join(cmd.Help(), exitStatus(2)) },
	}
	if os.Getenv("GITHUB_ACTIONS") == "true" {
		root.SetOut(&report.Inert{Raw: os.Stdout})
		root.SetErr(&report.Inert{Raw: os.Stderr})
	}
	root.AddCommand(
		checkCommand(), vetCommand(), watchCommand(), diffCommand(), explainCommand(), reportCommand(), sweepCommand(),
		inspectCommand(), correlateCommand(), soiltestCommand(), checksCommand(), initCommand(), versionCommand(),
	)
	addCompletions(root)
	return root
}

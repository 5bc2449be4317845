// Package revision copies files of a git commit into a temporary folder.
//
// It only reads objects, so it leaves the checkout and the index alone, and no hook, filter or textconv runs.
package revision

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

func git(ctx context.Context, dir string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, "git", append([]string{"--no-optional-locks", "-c", "core.fsmonitor=false"}, args...)...)
	cmd.Dir = dir
	// Inside a hook these name the hook's repository, from another folder.
	cmd.Env = slices.DeleteFunc(cmd.Environ(), func(variable string) bool {
		return strings.HasPrefix(variable, "GIT_DIR=") || strings.HasPrefix(variable, "GIT_WORK_TREE=")
	})
	return cmd
}

// ask returns what git prints, or an error in git's own words.
func ask(ctx context.Context, dir string, args ...string) (string, error) {
	out, err := git(ctx, dir, args...).Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		reason, _, _ := bytes.Cut(exit.Stderr, []byte("\n"))
		err = cmp.Or(ctx.Err(), errors.New(strings.TrimPrefix(string(reason), "fatal: ")))
	}
	return strings.TrimSuffix(string(out), "\n"), err
}

// Open finds a revision in the repository that holds a path, which need not exist. Close the snapshot after use.
func Open(ctx context.Context, path, revision string) (*Snapshot, error) {
	dir, _ := existing(path)
	if info, err := os.Stat(dir); err == nil && !info.IsDir() {
		dir = filepath.Dir(dir)
	}
	top, err := ask(ctx, dir, "rev-parse", "--show-toplevel")
	if errors.Is(err, exec.ErrNotFound) {
		return nil, errors.New("git is not installed, and a diff needs it")
	} else if err != nil {
		return nil, fmt.Errorf("%s is not in a git repository, so it has no revision to compare with (git: %w)", path, err)
	}
	unknown := fmt.Errorf("unknown revision %q in %s; a shallow clone must fetch it first", revision, top)
	if revision == "" || strings.HasPrefix(revision, "-") || strings.HasPrefix(revision, "^") {
		return nil, unknown
	}
	commit, err := ask(ctx, dir, "rev-parse", "--verify", "--quiet", "--end-of-options", revision+"^{commit}")
	if err != nil {
		return nil, cmp.Or(ctx.Err(), unknown)
	}
	listing, err := ask(ctx, dir, "ls-tree", "-r", "-z", "--full-tree", commit)
	if err != nil {
		return nil, fmt.Errorf("git cannot list %s: %w", revision, err)
	}
	top, _ = existing(filepath.FromSlash(top))
	return newSnapshot(ctx, top, commit, listing)
}

// existing splits a path into its longest part that exists, absolute and free of links, and the rest.
func existing(path string) (found, rest string) {
	found, _ = filepath.Abs(path)
	for {
		if resolved, err := filepath.EvalSymlinks(found); err == nil {
			return resolved, rest
		}
		if found == filepath.Dir(found) {
			return found, rest
		}
		found, rest = filepath.Dir(found), filepath.Join(filepath.Base(found), rest)
	}
}

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/geocue/geocue/internal/checktest"
)

// editFile is the script command `edit FILE OLD NEW`, which replaces a text that must be there.
func editFile(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) != 3 {
		ts.Fatalf("usage: edit FILE OLD NEW")
	}
	before, after, found := strings.Cut(ts.ReadFile(args[0]), args[1])
	if !found {
		ts.Fatalf("%s does not hold %q", args[0], args[1])
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(before+args[2]+after), 0o644))
}

// BenchmarkDiff sets a diff of Sevilla beside its check.
func BenchmarkDiff(b *testing.B) {
	dir := b.TempDir()
	if err := os.CopyFS(dir, os.DirFS(filepath.Join(checktest.Root(b), "examples", "sevilla"))); err != nil {
		b.Fatal(err)
	}
	for _, args := range []string{"init", "add .", "-c user.name=test -c user.email=test@example.com commit -m base"} {
		git := exec.Command("git", strings.Fields(args)...)
		git.Dir = dir
		if output, err := git.CombinedOutput(); err != nil {
			b.Fatalf("git %s: %v: %s", args, err, output)
		}
	}
	b.Run("check", func(b *testing.B) { benchmarkProcess(b, "check", dir) })
	b.Run("diff", func(b *testing.B) { benchmarkProcess(b, "diff", dir, "--base", "HEAD") })
}

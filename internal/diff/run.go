// Package diff compares the results at a git revision with those of the working tree.
package diff

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/pipeline"
	"github.com/geocue/geocue/internal/revision"
)

// A Report is what changed in some designs.
type Report struct {
	Base, Commit string
	Designs      []Design
	Outcomes     []checks.Outcome // of the working tree, as check gives them
}

// Run checks the designs that the arguments name, at a revision and as they are now. A policy binds only the latter.
func Run(ctx context.Context, args []string, base string, settings checks.Settings) (report Report, err error) {
	if len(args) == 0 {
		args = []string{"."}
	}
	first, _ := folderOf(args[0])
	snapshot, err := revision.Open(ctx, first, base)
	if err != nil {
		return Report{}, err
	}
	defer func() { err = errors.Join(err, snapshot.Close()) }()
	old := past{Snapshot: snapshot}
	targets, err := old.targets(ctx, args)
	if err != nil {
		return Report{}, err
	}
	designs := pipeline.Find(ctx, args)
	earlier, err := old.load(ctx, targets, designs)
	if err != nil {
		return Report{}, err
	}
	report = Report{Base: base, Commit: snapshot.Commit, Outcomes: pipeline.Run(ctx, designs, settings)}
	settings.Export = nil
	report.pair(&old, designs, pipeline.Run(pipeline.WithPolicy(ctx, nil), earlier, settings))
	return report, ctx.Err()
}

// pair compares each design with the one in the same folder at the base.
func (r *Report) pair(old *past, designs []*model.Design, before []checks.Outcome) {
	take := func(design *model.Design) *checks.Outcome {
		dir, _ := old.Path(design.Path)
		i := slices.IndexFunc(before, func(o checks.Outcome) bool { return o.Design.Path == filepath.ToSlash(dir) || old.filesOnly })
		if i < 0 {
			return nil
		}
		found := before[i]
		before = slices.Delete(before, i, i+1)
		return &found
	}
	if len(r.Outcomes) == 1 && !slices.Contains(designs, r.Outcomes[0].Design) { // the policy is invalid
		r.Designs = []Design{compare(r.Outcomes[0].Design.Path, nil, &r.Outcomes[0])}
		return
	}
	for _, design := range designs {
		was := take(design)
		if i := slices.IndexFunc(r.Outcomes, func(o checks.Outcome) bool { return o.Design == design }); i >= 0 {
			r.Designs = append(r.Designs, compare(design.Path, was, &r.Outcomes[i]))
		} else if was != nil && len(was.Results) > 0 { // --only matched it then, and not now
			r.Designs = append(r.Designs, compare(design.Path, was, &checks.Outcome{Design: design, Status: checks.Passed}))
		}
	}
	for _, was := range before {
		r.Designs = append(r.Designs, compare(old.working(was.Design.Path), &was, nil))
	}
}

func folderOf(arg string) (path string, deep bool) {
	if root, ok := eval.Tree(arg); ok {
		return root, true
	}
	return arg, false
}

// A past reads designs from a snapshot.
type past struct {
	*revision.Snapshot
	filesOnly bool // the arguments name one design by its files, wherever the first of them lies
}

// working returns a path of the snapshot as the user would name it.
func (p *past) working(path string) string {
	here, err := p.Path(".")
	if err != nil {
		here = p.Root()
	}
	name, _ := filepath.Rel(here, filepath.FromSlash(path))
	return filepath.ToSlash(name)
}

// targets returns what the arguments name at the base, where some or all of it may not yet exist.
func (p *past) targets(ctx context.Context, args []string) ([]eval.Target, error) {
	var named, policy []string
	p.filesOnly = true
	for _, arg := range args {
		working, deep := folderOf(arg)
		path, err := p.Path(working)
		if err == nil {
			err = p.CopyCUE(path, deep)
		}
		if err == nil && !deep {
			err = p.Copy(path)
		}
		if err != nil {
			return nil, err
		}
		if info, err := os.Stat(working); err != nil || info.IsDir() {
			p.filesOnly = false
		}
		if deep {
			path += string(filepath.Separator) + "..."
		}
		if _, err := eval.Find(path); err == nil {
			named = append(named, path)
		}
	}
	if len(named) == 0 {
		return nil, nil
	}
	for _, file := range pipeline.PolicyFiles(ctx) {
		if path, err := p.Path(file); err == nil {
			policy = append(policy, path)
		}
	}
	targets, _ := eval.Find(named...) // a fault of the arguments shows on the new side
	return eval.Apart(targets, policy...), nil
}

// load first copies the files that the designs read now. If one needed others then, it copies those and tries again.
func (p *past) load(ctx context.Context, targets []eval.Target, now []*model.Design) ([]*model.Design, error) {
	var wanted []string
	for _, design := range now {
		for _, file := range design.Files {
			if path, err := p.Path(file); err == nil {
				wanted = append(wanted, path)
			}
		}
	}
	if err := p.copyAll(wanted); err != nil {
		return nil, err
	}
	designs := pipeline.Load(ctx, targets)
	for i, target := range targets {
		for !designs[i].Valid() && ctx.Err() == nil {
			if err := errors.Join(p.CopyCUE(p.Root(), true), p.copyAll(designs[i].Files)); err != nil {
				return nil, err
			}
			read := designs[i].Files
			if designs[i] = eval.Load(ctx, target); slices.Equal(read, designs[i].Files) {
				break
			}
		}
		p.finish(designs[i])
	}
	return designs, nil
}

// copyAll copies files, and with a CUE file the rest of its package.
func (p *past) copyAll(files []string) (err error) {
	for _, file := range files {
		if err = p.Copy(file); err == nil && strings.EqualFold(filepath.Ext(file), ".cue") {
			err = p.CopyCUE(filepath.Dir(file), false)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// finish refuses a design that reads a link which leads out of the commit, and keeps the snapshot's path out of messages.
func (p *past) finish(design *model.Design) {
	for _, file := range design.Files {
		if slices.Contains(p.Dangling, file) {
			design.Diagnostics = nil
			design.Diagnostics.Errorf(model.Origin{}, "%s is a link that leads to no file of the repository", p.working(file))
		}
	}
	for i, d := range design.Diagnostics {
		design.Diagnostics[i].Message = strings.ReplaceAll(d.Message, p.Root()+string(filepath.Separator), "")
	}
}

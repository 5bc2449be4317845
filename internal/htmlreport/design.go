package htmlreport

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/all"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/explain"
	"github.com/geocue/geocue/internal/language"
	"github.com/geocue/geocue/internal/report"
	"github.com/geocue/geocue/internal/units"
)

// A design is the part of the report about one design.
type design struct {
	ID, Name, Code, Units, Version, Hash string

	Verdict     verdict
	Partial     string
	Stories     []string
	Summary     results
	Diagnostics []diagnostic
	Inputs      *inputs // nil for an invalid design
	Structures  []structure
	Waivers     []waiver
	Assumptions []assumption
	Files       []file
}

type diagnostic struct {
	Severity                  model.Severity
	Word, Place, Text, Source string
}

type file struct{ Name, Hash string }

// A writer turns one outcome into what the layout shows.
type writer struct {
	checks.Outcome
	Options
	id       string
	system   units.System
	words    *language.Translator
	registry []*checks.Check
	written  map[string]string
	anchors  map[[2]string]string // of each structure's check
	drawn    []checks.Figure      // for the structure in hand
}

func newWriter(outcome checks.Outcome, options Options, id string) *writer {
	words, _ := language.New(options.Language, namesIn(outcome))
	w := &writer{
		Outcome: outcome, Options: options, id: id, words: words, registry: all.Checks(),
		system: report.System(options.Units, outcome.Design), written: explain.Written(outcome.Design), anchors: map[[2]string]string{},
	}
	for i, group := range explain.ByCheck(outcome.Results) {
		w.anchors[[2]string{group[0].Structure, group[0].Check}] = fmt.Sprint(id, "-c", i+1)
	}
	return w
}

func (w *writer) design() design {
	folder, _ := filepath.Abs(w.Design.Path)
	d := design{
		ID: w.id, Name: w.Design.Project.Name.Or(filepath.Base(folder)), Code: w.Design.Project.Code.Value,
		Units: strings.ToUpper(string(w.system)), Version: w.Version,
		Verdict: newVerdict(w.words, []checks.Outcome{w.Outcome}), Diagnostics: w.diagnostics(),
		Summary: w.results(report.Governing(w.Results), true), Waivers: w.waivers(), Assumptions: w.assumptions(),
	}
	d.Files, d.Hash = hashes(w.Design)
	if len(w.Only) > 0 {
		d.Partial = w.words.Fill("This report is partial: it covers only {}.", strings.Join(w.Only, ", "))
	}
	for _, story := range report.StageStories(w.Outcome) {
		d.Stories = append(d.Stories, w.words.Text(story))
	}
	if w.Design.Valid() {
		d.Inputs, d.Structures = w.inputs(), w.structures()
	}
	return d
}

func (w *writer) diagnostics() []diagnostic {
	var list []diagnostic
	for _, severity := range []model.Severity{model.Error, model.Warning, model.Note} {
		for _, d := range w.Diagnostics {
			if d.Severity != severity {
				continue
			}
			one := diagnostic{Severity: severity, Word: w.words.Text(string(severity)), Place: d.Pos.String(), Text: w.words.Text(d.Message)}
			if line, ok := w.Design.SourceLine(d.Pos); ok && severity == model.Error {
				one.Source = fmt.Sprintf("%.200s", strings.TrimSpace(line))
			}
			list = append(list, one)
		}
	}
	return list
}

// hashes returns the SHA-256 of each file that a design reads, and that of their list as sha256sum prints it.
func hashes(d *model.Design) (files []file, whole string) {
	contents := maps.Collect(maps.All(d.Sources))
	for _, sounding := range d.Soundings {
		if sounding.Content != nil {
			contents[path.Clean(sounding.File.Value)] = sounding.Content
		}
	}
	list := sha256.New()
	for _, name := range slices.Sorted(maps.Keys(contents)) {
		hash := fmt.Sprintf("%x", sha256.Sum256(contents[name]))
		fmt.Fprintf(list, "%s  %s\n", hash, name)
		files = append(files, file{name, hash})
	}
	return files, fmt.Sprintf("%x", list.Sum(nil))
}

// A verdict is the banner that opens a report.
type verdict struct {
	Class       string
	Word, Count string
}

func statusWord(words *language.Translator, status checks.Status) string {
	return words.Text(string(status))
}

func newVerdict(words *language.Translator, outcomes []checks.Outcome) verdict {
	tally, total, pending := map[checks.Status]int{}, 0, 0
	for _, outcome := range outcomes {
		pending += outcome.Pending
		for _, r := range report.Governing(outcome.Results) {
			tally[r.Status]++
			total++
		}
	}
	var parts []string
	for _, status := range []checks.Status{checks.Passed, checks.Failed, checks.Error, checks.Waived, checks.Info} {
		if tally[status] > 0 {
			parts = append(parts, fmt.Sprint(statusWord(words, status), " ", tally[status]))
		}
	}
	if pending > 0 {
		parts = append(parts, words.Fill("still to run {}", fmt.Sprint(pending)))
	}
	status := checks.Overall(outcomes)
	v := verdict{string(status), statusWord(words, status), words.Fill("Checks: {}", cmp.Or(strings.Join(parts, " · "), "0"))}
	switch {
	case status == checks.Passed && pending > 0:
		v.Class, v.Word = string(checks.Waived), words.Text("incomplete")
	case status == checks.Passed && tally[checks.Waived] > 0:
		v.Class, v.Word = string(checks.Waived), words.Text("pass, with waivers")
	}
	return v
}

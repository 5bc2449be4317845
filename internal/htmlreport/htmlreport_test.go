package htmlreport

import (
	"crypto/sha256"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/checks/all"
	"github.com/geocue/geocue/internal/checktest"
	"github.com/geocue/geocue/internal/language"
)

func mustRender(t testing.TB, options Options, outcomes ...checks.Outcome) string {
	t.Helper()
	page, err := Render(outcomes, options)
	if err != nil {
		t.Fatal(err)
	}
	return string(page)
}

func example(t testing.TB, name string) checks.Outcome {
	return checktest.Run(t, checktest.Example(t, name), all.Checks()).Outcome
}

// inOrder requires each piece of text to follow the one before.
func inOrder(t *testing.T, page string, pieces ...string) {
	t.Helper()
	_, page, _ = strings.Cut(page, "<body>")
	for _, piece := range pieces {
		var found bool
		if _, page, found = strings.Cut(page, piece); !found {
			t.Fatalf("%q is missing, or out of order", piece)
		}
	}
}

func TestExamples(t *testing.T) {
	outcomes := checktest.RunExamples(t, all.Checks())
	t.Run("Spanish", func(t *testing.T) {
		_, untranslated, err := render(outcomes, Options{Language: "es", All: true})
		if slices.Sort(untranslated); err != nil || len(untranslated) > 0 {
			t.Errorf("%v; add these to internal/language/es:\n%s", err, strings.Join(slices.Compact(untranslated), "\n"))
		}
	})
	t.Run("Browser", func(t *testing.T) { inspectInBrowser(t, mustRender(t, Options{Language: "es"}, outcomes...)) })
}

func TestEveryCheckIsDescribedInSpanish(t *testing.T) {
	words, err := language.New("es", nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, check := range all.Checks() {
		if words.Text(check.ID) == check.ID {
			t.Errorf("%s has no Spanish name", check.ID)
		}
		words.Text(check.Doc)
		words.Text(check.Source)
		for _, method := range check.Methods {
			words.Text(method.Doc)
			words.Text(method.Source)
		}
	}
	if missing := words.Missing(); len(missing) > 0 {
		t.Errorf("add these to internal/language/es:\n%s", strings.Join(missing, "\n"))
	}
}

func TestVerdictComesFirst(t *testing.T) {
	sevilla := example(t, "sevilla")
	page := mustRender(t, Options{Version: "v1.2.3"}, sevilla)
	listed := fmt.Sprintf("%x  design.cue\n", sha256.Sum256(sevilla.Design.Sources["design.cue"]))
	inOrder(t, page, `"verdict fail"`, "first fails at dig-13", "geocue v1.2.3", fmt.Sprintf("%x", sha256.Sum256([]byte(listed))),
		"1 Inputs</h2>", "The layers and their stresses", "2 Checks</h2>", "<b>dig-1</b>", "<b>dig-13</b>",
		"Worked calculation: ntc, dig-13", "soils.fas2.cu", "design.cue:14", "0.7 × 266.3\u00a0kPa", "3 Waivers</h2>", "FSreq is 1.5")
	if page != mustRender(t, Options{Version: "v1.2.3"}, sevilla) {
		t.Error("the same outcome gave two reports")
	}
	if worked := strings.Count(mustRender(t, Options{All: true}, sevilla), `class="worked"`); worked != len(sevilla.Results) {
		t.Errorf("%d of %d results are worked", worked, len(sevilla.Results))
	}
	inOrder(t, mustRender(t, Options{Language: "es", Units: "mks"}, sevilla), "no cumple", "Falla de fondo por cortante", "17.15 tf/m²")
}

func TestNothingLessThanAPassLooksLikeOne(t *testing.T) {
	passing := example(t, "sevilla-mended")
	inOrder(t, mustRender(t, Options{}, passing), `"verdict pass"`)
	inOrder(t, mustRender(t, Options{Only: []string{"toe"}}, passing), "partial: it covers only toe")
	invalid := checks.Run(t.Context(), checktest.Source(t, `soils: clay: {type: "clay", unitWeight: "3 m"}`), all.Checks(), checks.Settings{})
	inOrder(t, mustRender(t, Options{}, passing, invalid), `"verdict error"`, `"verdict pass"`, `"verdict error"`, "design.cue:1", "<pre>soils: clay")
	inOrder(t, mustRender(t, Options{}), `"verdict error"`)
	passing.Pending = 1
	inOrder(t, mustRender(t, Options{}, passing), "<strong>incomplete", "still to run 1")
	if _, err := Render(nil, Options{Language: "fr"}); err == nil {
		t.Error("French was accepted")
	}
}

const hostile = `
let x = "<script>alert(1)</script>|::{}\n=&\""
project: {name: x, code: "asd"}
soils: (x): {type: "clay", unitWeight: "18 kN/m3", cu: "20 kPa"}
profiles: (x): {layers: [{soil: x, to: "30 m"}], water: "none"}
structures: (x): {
	kind: "excavation", width: "10 m", wall: {type: "sheetPile", toe: "9 m", EI: "50000 kN*m2/m"}
	struts: (x): {depth: "1 m", spacing: "3 m", EA: "1e6 kN"}
	stages: [{name: "a" + x, excavate: "1.5 m"}, {name: x, install: x, excavate: "8 m"}]
	checks: {"basal-heave": waive: x, toe: waive: x}
}`

func TestUsersTextStaysText(t *testing.T) {
	outcome := checktest.Run(t, checktest.Source(t, hostile), all.Checks()).Outcome
	for _, language := range []string{"en", "es"} {
		page := mustRender(t, Options{Language: language, All: true}, outcome)
		if found := regexp.MustCompile(`.{0,80}<script.{0,20}`).FindString(page); found != "" {
			t.Errorf("%s: markup got through: %s", language, found)
		}
		inOrder(t, page, `"verdict waived"`, "<svg", "&lt;script&gt;", "</svg>", "<blockquote>&lt;script&gt;alert(1)&lt;/script&gt;|::{}\n=&amp;")
	}
}

// BenchmarkRender measures what a report adds to the checks.
func BenchmarkRender(b *testing.B) {
	for _, name := range []string{"sevilla", "jaltepec", "portales", "collapse"} {
		outcome := example(b, name)
		for _, language := range []string{"en", "es"} {
			b.Run(name+"/"+language, func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					mustRender(b, Options{Language: language}, outcome)
				}
			})
		}
	}
}

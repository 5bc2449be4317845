package eval_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/geocue/geocue/eval"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/checktest"
)

func TestAQuantitysNumberCanBeReadAnywhere(t *testing.T) {
	const pad = `structures: pad: {kind: "footing", depth: "1 m", loads: _pad.loads, %s}` + "\n"
	for name, text := range map[string]string{
		"default":   fmt.Sprintf(pad, `width: "2 m", length: *"\(2*width.#m) m" | string`),
		"template":  `_long: {width: string, length: *"\(2*width.#m) m" | string}` + "\n" + fmt.Sprintf(pad, `_long, width: "2 m"`),
		"condition": fmt.Sprintf(pad, `width: "2 m", if width.#m > 1 {length: "4 m"}`),
		"choice":    `_side: "2 m"` + "\n" + fmt.Sprintf(pad, `width: _side, length: *"\(2*_side.#m) m" | "3 m"`),
		"helper":    `_side: "200 cm"` + "\n" + fmt.Sprintf(pad, `width: _side, length: "\(2*_side.#m) m"`),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			design := checktest.Source(t, clean+text)
			if !design.Valid() {
				t.Fatal(messages(design))
			}
			if f := design.Structures[0].(*model.Footing); f.Length.Value != 4 || f.Shape.Value != model.Rectangle {
				t.Errorf("got a %s %g m long", f.Shape.Value, f.Length.Value)
			}
			design = checktest.Source(t, clean+text+`structures: pad: length: {_, #m: <=3.5}`)
			if said := messages(design); design.Valid() || !strings.Contains(said, "3.5") {
				t.Errorf("the user's own bound is lost: %s", said)
			}
		})
	}
}

func TestADefaultThatReadsANumberIsNotDropped(t *testing.T) {
	for _, other := range []string{"string", `"90 MPa"`} {
		design := checktest.Source(t, clean+`_clay: {cu: string, Eu: *"\(300*cu.#kPa) kPa" | `+other+`}
soils: clay: _clay & {cu: "50 kPa"}`)
		if got := design.Soils[0].Eu.Value; !design.Valid() || got != 15000 {
			t.Errorf("beside %s, Eu is %g kPa: %s", other, got, messages(design))
		}
	}
}

func TestDataFilesHoldHelpers(t *testing.T) {
	dir := t.TempDir()
	target := eval.Target{Dir: dir}
	for name, text := range map[string]string{
		"design.cue":   clean + `for c in _columns {structures: (c.id): _pad & {depth: _depth}}`,
		"columns.json": `{"_columns": [{"id": "A1"}, {"id": "A2"}]}`,
		"depth.yaml":   "_depth: 1.5 m\n",
	} {
		target.Files = append(target.Files, filepath.Join(dir, name))
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	design := eval.Load(t.Context(), target)
	if !design.Valid() || len(design.Structures) != 2 || design.Structures[1].(*model.Footing).Depth.Value != 1.5 {
		t.Errorf("got %d structures, and %v", len(design.Structures), messages(design))
	}
}

func messages(design *model.Design) string {
	var all []string
	for _, diagnostic := range design.Diagnostics {
		all = append(all, diagnostic.Message)
	}
	return strings.Join(all, "\n")
}

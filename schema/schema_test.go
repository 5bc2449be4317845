package schema_test

import (
	"fmt"
	"math"
	"testing"

	"cuelang.org/go/cue"
	"cuelang.org/go/cue/build"
	"cuelang.org/go/cue/cuecontext"

	"github.com/geocue/geocue/internal/shape"
	"github.com/geocue/geocue/internal/units"
)

// stock evaluates text beside the schema with CUE alone, as `cue vet` does.
func stock(t *testing.T, text string) cue.Value {
	instance := build.NewContext().NewInstance("", nil)
	for _, file := range shape.Parse() {
		if err := instance.AddSyntax(file); err != nil {
			t.Fatal(err)
		}
	}
	context := cuecontext.New()
	return context.CompileString(text, cue.Scope(context.BuildInstance(instance)))
}

func TestCUEConvertsEveryUnitAsGoDoes(t *testing.T) {
	text, want := "", map[string]float64{}
	add := func(kind units.Kind, written string) {
		if quantity, err := units.Parse(written); err == nil && quantity.Dimension == kind.Dimension() {
			label := kind.Name + " " + written
			text += fmt.Sprintf("%q: (#%s & %q).#%s\n", label, kind.Name, written, kind.Accessor)
			want[label] = quantity.Value
		}
	}
	for _, kind := range units.Kinds {
		for _, written := range []string{kind.Example, "2 " + kind.MKS, "-3e2" + kind.US, " .5 t/m² ", "4 kN·m", "2 1/MPa", "7 kip-ft", "1 kN m^-2"} {
			add(kind, written)
		}
		for _, atom := range units.Atoms {
			for _, name := range atom.Names {
				add(kind, "1.5 "+name)
			}
		}
	}
	values := stock(t, text)
	for label, value := range want {
		if got, err := values.LookupPath(cue.MakePath(cue.Str(label))).Float64(); err != nil || math.Abs(got/value-1) > 1e-12 {
			t.Errorf("%s is %g (%v), want %g", label, got, err, value)
		}
	}
}

func TestCUEAloneRefusesMistakes(t *testing.T) {
	const clay, pad = `type: "clay", unitWeight: "18 kN/m3", `, `kind: "footing", depth: "1 m", loads: {}, `
	for text, valid := range map[string]bool{
		`#Soil & {` + clay + `cu: "0.4 kg/cm²"}`:                                               true,
		`#Soil & {` + clay + `cu: "38 m"}`:                                                     false,
		`#Soil & {` + clay + `cu: "38 foo"}`:                                                   false,
		`#Soil & {` + clay + `cu: "3,8 kPa"}`:                                                  false,
		`#Soil & {` + clay + `cu: 38}`:                                                         false,
		`#Soil & {` + clay + `cohesion: "3 kPa"}`:                                              false,
		`#Soil & {` + clay + `Cc: 0.5, Cr: 0.7}`:                                               false,
		`#Soil & {type: "clay", unitWeight: "1.4 kN/m3"}`:                                      false,
		`#Structure & {` + pad + `width: "2 m", length: "7 ft"}`:                               true,
		`#Structure & {` + pad + `width: "2 m", length: "6 ft"}`:                               false,
		`#Profile & {water: "none", layers: [{soil: "a", to: "5 m"}, {soil: "a", to: "3 m"}]}`: false,
	} {
		if err := stock(t, text).Validate(cue.Concrete(true)); (err == nil) != valid {
			t.Errorf("%s gives %v", text, err)
		}
	}
}

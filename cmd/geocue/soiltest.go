package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/pipeline"
	"github.com/geocue/geocue/internal/report"
	"github.com/geocue/geocue/internal/soilmodel"
	"github.com/geocue/geocue/internal/soiltest"
	"github.com/geocue/geocue/internal/textfile"
)

// readingsPerLeg keeps the readings close enough to interpolate between.
const readingsPerLeg = 400

type soiltestFlags struct {
	soil, model, test, drainage    string
	confining, format, lab, output string
	strains                        []float64
}

func soiltestCommand() *cobra.Command {
	f := soiltestFlags{format: "csv"}
	cmd := &cobra.Command{
		Use:   "soiltest [DIR | FILE...] --soil NAME --model MODEL --test TEST",
		Short: "Run a laboratory test on a soil's finite element model",
		Long: `Run a triaxial or oedometer test on one soil, with the material code of the finite element engine.

The readings go to standard output: strains as fractions, stresses in kPa, compression positive.
The parameters that were used, derived or assumed go to standard error.`,
		Example: `  geocue soiltest --soil clay --model hs-small --test triaxial-undrained --confining "70 kPa"
  geocue soiltest --soil clay --model soft-soil --test oedometer --strain 0.2,0.18 --format svg --lab m12.csv -o m12.svg`,
		RunE: f.run,
	}
	flags := cmd.Flags()
	flags.StringVar(&f.soil, "soil", "", "the `NAME` of the soil")
	choiceFlag(cmd, &f.model, "model", "the soil model", wordsOf(soilmodel.Models())...)
	choiceFlag(cmd, &f.test, "test", "the test", wordsOf(soiltest.Kinds())...)
	choiceFlag(cmd, &f.drainage, "drainage", "which parameters an undrained test takes", wordsOf(soilmodel.Drainages())...)
	flags.StringVar(&f.confining, "confining", "100 kPa", "the effective cell pressure, or an oedometer's first vertical `STRESS`")
	flags.Float64SliceVar(&f.strains, "strain", nil, "the final axial `STRAIN`, or a list to unload and reload; negative for extension (default 0.2)")
	choiceFlag(cmd, &f.format, "format", "what to write", "csv", "svg")
	flags.StringVar(&f.lab, "lab", "", "a CSV `FILE` of laboratory readings, to draw under the plot")
	flags.StringVarP(&f.output, "output", "o", "", "write to `FILE`, not to standard output")
	for _, name := range []string{"soil", "model", "test"} {
		_ = cmd.MarkFlagRequired(name)
	}
	return cmd
}

func wordsOf[Word ~string](words []Word) (plain []string) {
	for _, word := range words {
		plain = append(plain, string(word))
	}
	return plain
}

func (f *soiltestFlags) run(cmd *cobra.Command, args []string) error {
	if !cmd.Flags().Changed("format") && strings.HasSuffix(strings.ToLower(f.output), ".svg") {
		f.format = "svg"
	}
	test, err := f.loading()
	if err != nil {
		return err
	}
	soil, err := f.loadSoil(cmd, args)
	if err != nil {
		return err
	}
	test.Material, test.Past, test.TotalStress = soil.At(0), soil.Past, soil.Drainage == soilmodel.UndrainedC
	parameters := soil.Parameters
	if test.Kind == soiltest.Oedometer {
		k0 := soil.DefaultK0(test.Confining)
		test.K0, parameters = k0.Value, append(parameters, k0)
	}
	title := fmt.Sprintf("%s: %s (%s), %s from %s", f.soil, f.model, soil.Drainage, f.test, f.confining)
	writeParameters(cmd.ErrOrStderr(), title, parameters)
	readings, err := test.Run()
	if err != nil {
		return err
	}
	content := soiltest.CSV(readings)
	if f.format == "svg" {
		if content, err = f.plot(cmd, test, title, readings); err != nil {
			return err
		}
	}
	if f.output != "" {
		return textfile.WriteAtomic(f.output, content)
	}
	_, err = cmd.OutOrStdout().Write(content)
	return err
}

// loading returns the test without its specimen.
func (f *soiltestFlags) loading() (test soiltest.Test, err error) {
	test.Kind = soiltest.Kind(f.test)
	if test.Confining, err = soiltest.ParseStress(f.confining); err != nil {
		return test, fmt.Errorf("--confining %q: %w; write a stress such as \"100 kPa\"", f.confining, err)
	}
	switch {
	case test.Confining < 0 || test.Confining > 1e5:
		return test, fmt.Errorf("--confining %q must be from 0 to 100 MPa", f.confining)
	case f.lab != "" && f.format != "svg":
		return test, errors.New("--lab needs --format svg")
	case f.drainage != "" && (f.drainage == string(soilmodel.Drained)) == (test.Kind == soiltest.TriaxialUndrained):
		return test, fmt.Errorf("--drainage %s does not go with --test %s", f.drainage, f.test)
	case len(f.strains) == 0:
		f.strains = []float64{0.2}
	}
	for _, strain := range f.strains {
		if !(math.Abs(strain) < 1) {
			return test, fmt.Errorf("--strain %g must be a fraction under 1, as in 0.2 for 20 %%", strain)
		}
	}
	test.Strains = soiltest.Strains(readingsPerLeg, f.strains...)
	return test, nil
}

func (f *soiltestFlags) loadSoil(cmd *cobra.Command, args []string) (*soilmodel.Soil, error) {
	designs := pipeline.Find(cmd.Context(), args)
	if len(designs) != 1 {
		return nil, fmt.Errorf("soiltest takes one design, and these paths hold %d", len(designs))
	}
	design := designs[0]
	var soil *soilmodel.Soil
	if design.Valid() {
		design.Diagnostics = nil // warnings about its structures are of no concern here
		if source := design.SoilNamed(model.Text{Origin: model.Origin{Path: "--soil", Given: true}, Value: f.soil}); source != nil {
			soil, design.Diagnostics = soilmodel.New(source, f.choice(source))
		}
	}
	report.WriteDiagnostics(cmd.ErrOrStderr(), design)
	if soil == nil {
		return nil, exitStatus(2)
	}
	return soil, nil
}

// choice runs an undrained test in effective stress, unless the soil is known only in total stress.
func (f *soiltestFlags) choice(soil *model.Soil) soilmodel.Choice {
	choice := soilmodel.Choice{Model: soilmodel.Model(f.model), Drainage: soilmodel.Drained, Explicit: true}
	if soiltest.Kind(f.test) != soiltest.TriaxialUndrained {
		return choice
	}
	if choice.Drainage = soilmodel.UndrainedC; soil.Phi.Given || !soil.Cu.Given || choice.Validate() != nil {
		choice.Drainage = soilmodel.UndrainedA
	}
	choice.Drainage = cmp.Or(soilmodel.Drainage(f.drainage), choice.Drainage)
	return choice
}

func (f *soiltestFlags) plot(cmd *cobra.Command, test soiltest.Test, title string, readings []soiltest.Reading) ([]byte, error) {
	if f.lab == "" {
		return test.SVG(title, readings, nil)
	}
	file, err := os.Open(f.lab)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	content, err := io.ReadAll(io.LimitReader(file, soiltest.MaxLaboratorySize+1))
	if err != nil {
		return nil, err
	}
	lab, err := soiltest.ReadLaboratory(content)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.lab, err)
	}
	if len(lab.Unused) > 0 {
		fmt.Fprintf(cmd.ErrOrStderr(), "%s: warning: these columns are not used: %.40q\n", f.lab, lab.Unused)
	}
	return test.SVG(title, readings, lab)
}

func writeParameters(w io.Writer, title string, parameters []soilmodel.Parameter) {
	fmt.Fprintln(w, textfile.OneLine(title))
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for _, p := range parameters {
		source := cmp.Or(p.Derived, p.Pos.String())
		if p.Default {
			source = strings.TrimSuffix("default: "+p.Derived, ": ")
		}
		fmt.Fprintf(table, "  %s\t%s\t%s\n", p.Symbol, p.Show(), textfile.OneLine(source))
	}
	_ = table.Flush()
}

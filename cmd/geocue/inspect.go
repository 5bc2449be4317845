package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/derive"
	"github.com/geocue/geocue/internal/inspect"
	"github.com/geocue/geocue/internal/sounding"
	"github.com/geocue/geocue/internal/units"
)

func inspectCommand() *cobra.Command {
	var flags soundingFlags
	format, height, drainage := "table", "", "double"
	cmd := &cobra.Command{
		Use:   "inspect FILE",
		Short: "Show a site data file as it is read",
		Long: `Show what geocue reads from a GEF, AGS4, CSV or xlsx file: the columns, their units and counts,
and every row left out with its reason. Oedometer tests also show the parameters that they give.

--format csv prints the rows in m, kN, kPa and s, with depth positive downward and a void as an empty cell.`,
		Example: "  geocue inspect cpt-1.gef\n  geocue inspect site.ags --kind cone --hole CPT2 --format csv\n  geocue inspect log.csv --units depth=m,qc=kgf/cm2",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			conditions := derive.Conditions{OneFace: drainage == "single"}
			if height != "" {
				length, _ := units.KindNamed("Length")
				q, err := units.Parse(height)
				if conditions.Height = q.Value; err != nil || q.Dimension != length.Dimension() || q.Value <= 0 {
					return fmt.Errorf("--height takes a length, such as 20mm, not %q", height)
				}
			}
			data, err := flags.read(args[0], false)
			if err != nil {
				return err
			}
			var specimens []inspect.Specimen
			for _, s := range data.Specimens() {
				specimens = append(specimens, inspect.Specimen{Specimen: s, Outcomes: derive.Interpret(data.Kind, s, conditions)})
			}
			switch format {
			case "csv":
				return errors.Join(inspect.CSV(cmd.OutOrStdout(), data), inspect.Remarks(cmd.ErrOrStderr(), data))
			case "json":
				return inspect.JSON(cmd.OutOrStdout(), data, specimens)
			}
			return inspect.Text(cmd.OutOrStdout(), data, specimens)
		},
	}
	flags.addTo(cmd)
	choiceFlag(cmd, &format, "format", "what to print", "table", "csv", "json")
	cmd.Flags().StringVar(&height, "height", "", "the specimen's `LENGTH` in time readings that give none")
	choiceFlag(cmd, &drainage, "drainage", "at how many faces that specimen drains", "double", "single")
	return cmd
}

// soundingFlags holds the flags that settle what a data file leaves open.
type soundingFlags struct {
	kind, hole, sheet, decimal string
	columns, units, voids      []string
}

func (f *soundingFlags) addTo(cmd *cobra.Command) {
	choiceFlag(cmd, &f.kind, "kind", "the test to read, if the file has several", "cone", "spt", "index", "oedometer", "consolidation")
	choiceFlag(cmd, &f.decimal, "decimal", "the decimal mark, if the numbers leave it open", "point", "comma")
	cmd.Flags().StringVar(&f.hole, "hole", "", "the `NAME` of the hole to read")
	cmd.Flags().StringVar(&f.sheet, "sheet", "", "the `NAME` of the sheet to read")
	cmd.Flags().StringArrayVar(&f.columns, "columns", nil, "`COLUMN=HEADING` for a heading that is not recognised; repeatable")
	cmd.Flags().StringSliceVar(&f.units, "units", nil, "`COLUMN=UNIT` for a column that states none; repeatable")
	cmd.Flags().StringSliceVar(&f.voids, "void", nil, "`COLUMN=NUMBER` that stands for no value; repeatable")
}

// byColumn reads the COLUMN=VALUE settings of one flag.
func byColumn[T any](flag string, settings []string, parse func(string) (T, error)) (map[sounding.Field]T, error) {
	out := map[sounding.Field]T{}
	for _, setting := range settings {
		name, text, _ := strings.Cut(setting, "=")
		if text == "" {
			return nil, fmt.Errorf("--%s takes COLUMN=VALUE, not %q", flag, setting)
		}
		field, err := sounding.ParseField(strings.TrimSpace(name))
		if err != nil {
			return nil, fmt.Errorf("--%s: %w", flag, err)
		}
		if out[field], err = parse(text); err != nil {
			return nil, fmt.Errorf("--%s: %q is not a number", flag, text)
		}
	}
	return out, nil
}

func (f *soundingFlags) read(path string, allHoles bool) (*sounding.Data, error) {
	asIs := func(text string) (string, error) { return text, nil }
	o := sounding.Options{Kind: sounding.Kind(f.kind), Hole: f.hole, AllHoles: allHoles, Sheet: f.sheet, Decimal: f.decimal}
	var errs [3]error
	o.Columns, errs[0] = byColumn("columns", f.columns, asIs)
	o.Units, errs[1] = byColumn("units", f.units, asIs)
	o.Voids, errs[2] = byColumn("void", f.voids, func(text string) (float64, error) { return strconv.ParseFloat(text, 64) })
	if err := cmp.Or(errs[:]...); err != nil {
		return nil, err
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, errors.Unwrap(err))
	}
	defer file.Close()
	content, err := io.ReadAll(io.LimitReader(file, sounding.MaxFileSize+1))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, errors.Unwrap(err))
	}
	data, err := sounding.Read(content, o)
	if fault, ok := errors.AsType[*sounding.Error](err); ok {
		return nil, fmt.Errorf("%s: %s%s", model.Pos{File: path, Line: fault.Line}, fault.Message, asFlag(fault.Fix))
	}
	return data, err
}

// asFlag spells an option as the command line sets it.
func asFlag(fix sounding.Fix) string {
	if fix.Option == "" {
		return ""
	}
	value := fix.Value
	if strings.ContainsAny(value, " ()[]") {
		value = strconv.Quote(value)
	}
	if fix.Field != "" {
		value = string(fix.Field) + "=" + value
	}
	return fmt.Sprintf("; settle it with --%s, as in --%[1]s %s", fix.Option, value)
}

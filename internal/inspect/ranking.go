package inspect

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/geocue/geocue/internal/correlation"
	"github.com/geocue/geocue/internal/textfile"
)

// Ranking writes a table for each parameter, with its correlations best first.
func Ranking(w io.Writer, rankings [][]correlation.Score) error {
	var p page
	for _, scores := range rankings {
		p.line("%s", scores[0].Correlation.Gives)
		rows := [][]string{{"#", "Method", "Samples", "Factor", "Error", "Ratio", "Outside", "Formula"}}
		for i, s := range scores {
			rows = append(rows, []string{
				strconv.Itoa(i + 1), s.Correlation.Name, strconv.Itoa(len(s.Pairs)), strings.Replace(fmt.Sprintf("%.2f", s.Factor), "+Inf", "-", 1), fmt.Sprintf("%.0f %%", 100*s.MeanError),
				fmt.Sprintf("%.2f", s.MeanRatio), strconv.Itoa(s.OutOfRange), s.Correlation.Formula,
			})
		}
		p.table(rows, 0, 2, 3, 4, 5, 6)
		p.line("")
	}
	p.line("Factor: by how much the estimates typically miss, high or low. Error: mean relative error.")
	p.line("Ratio: mean of estimated over measured. Outside: samples outside the method's range.")
	p.line("Each method takes its defaults, and the samples that have its inputs; --format csv lists them.")
	return p.writeTo(w)
}

// RankingCSV writes each estimate beside its measurement.
func RankingCSV(w io.Writer, rankings [][]correlation.Score) error {
	out := csv.NewWriter(w)
	out.Write([]string{"parameter", "rank", "method", "sample", "measured", "estimated", "unit", "inRange"})
	for _, scores := range rankings {
		for i, s := range scores {
			c := s.Correlation
			for _, p := range s.Pairs {
				out.Write([]string{
					string(c.Gives), strconv.Itoa(i + 1), c.Name, textfile.Cell(textfile.OneLine(p.Sample)),
					exact(p.Measured), exact(p.Estimated), c.Gives.Unit(), strconv.FormatBool(!p.OutOfRange),
				})
			}
		}
	}
	out.Flush()
	return out.Error()
}

// Catalogue describes each correlation: its formula, units, soils, range and source.
func Catalogue(w io.Writer, all []correlation.Correlation) error {
	var p page
	for _, c := range all {
		var terms, ranges []string
		for _, q := range append([]correlation.Quantity{c.Gives}, c.Inputs...) {
			if q.Unit() != "" {
				terms = append(terms, fmt.Sprintf("%s in %s", q, q.Unit()))
			}
		}
		for _, o := range c.Options {
			if o.Default != 0 {
				terms = append(terms, fmt.Sprintf("%s = %s by default", o.Quantity, o.Quantity.Format(o.Default)))
			}
		}
		for _, r := range c.Ranges {
			ranges = append(ranges, r.String())
		}
		p.line("%s: %q", c.Gives, c.Name)
		p.line("  Formula    %s", strings.Join(append([]string{c.Formula}, terms...), "; "))
		p.line("  Fitted to  %s", c.FittedTo)
		p.line("  Range      %s", cmp.Or(strings.Join(ranges, ", "), "none set"))
		p.line("  Source     %s", c.Source)
		p.line("")
	}
	return p.writeTo(w)
}

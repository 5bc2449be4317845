package htmlreport

import (
	"fmt"
	"html/template"
	"slices"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/internal/explain"
	"github.com/geocue/geocue/internal/report"
	"github.com/geocue/geocue/internal/units"
)

// results is a table of results.
type results struct {
	Heads  []string // of the columns that name a result
	Rows   []row
	Values []template.HTML // the heads of the columns of values, where the results only inform
	Rated  bool            // some row has a demand or a utilization
}

// A row is one result in a line.
type row struct {
	Names                               []link
	Status                              checks.Status
	Word, Demand, Capacity, Utilization string
	Bar                                 string // the utilization as a percentage, at most 100
	Finding                             template.HTML
	Values                              []string
}

// results tabulates results: the summary names their checks, and any other table their cases.
func (w *writer) results(list []checks.Result, summary bool) results {
	table := results{Heads: []string{"Method", "Stage", "Combination", "Part"}}
	if summary {
		table.Heads = []string{"Structure", "Check", "Governing case"}
	}
	for _, r := range list {
		line := w.row(r)
		line.Names = []link{{Text: r.Method}, {Text: r.Stage}, {Text: w.words.Label(r.Combination)}, {Text: w.words.Label(r.Part)}}
		if summary {
			line.Names = []link{{Text: r.Structure}, {w.anchors[[2]string{r.Structure, r.Check}], w.words.Text(r.Check)}, {Text: w.caseLabel(r.Case)}}
		}
		table.Rows, table.Rated = append(table.Rows, line), table.Rated || line.Demand != ""
	}
	if !summary {
		w.addValues(&table, list)
	}
	for column := len(table.Heads) - 1; column >= 0; column-- {
		table.Heads[column] = w.words.Text(table.Heads[column])
		if !slices.ContainsFunc(table.Rows, func(r row) bool { return r.Names[column].Text != "" }) {
			table.Heads = slices.Delete(table.Heads, column, column+1)
			for i := range table.Rows {
				table.Rows[i].Names = slices.Delete(table.Rows[i].Names, column, column+1)
			}
		}
	}
	return table
}

// addValues gives each of their first values a column, if the results have nothing else to show.
func (w *writer) addValues(table *results, list []checks.Result) {
	if len(list) == 0 || slices.ContainsFunc(list, func(r checks.Result) bool { return r.Message != "" || report.Finding(r, w.system) == "" }) {
		return
	}
	fullest := slices.MaxFunc(list, func(a, b checks.Result) int { return len(a.Values) - len(b.Values) })
	for _, column := range fullest.Values[:min(len(fullest.Values), mostValues)] {
		display, head := w.system.Display(string(column.Unit), column.Value), w.symbol(column.Name)
		if display.Symbol != "" {
			head += " (" + quantity(display.Symbol) + ")"
		}
		table.Values = append(table.Values, head)
		for i, r := range list {
			cell := ""
			if value, found := r.Values.Get(column.Name); found {
				cell = units.Number(value / display.Factor)
			}
			table.Rows[i].Values = append(table.Rows[i].Values, cell)
		}
	}
}

// mostValues is how many of a result's values fit a row.
const mostValues = 6

func (w *writer) caseLabel(at checks.Case) string {
	if at.Part = w.words.Label(at.Part); at.Combination != "static" {
		at.Combination = w.words.Label(at.Combination)
	}
	return report.CaseLabel(at)
}

func (w *writer) row(r checks.Result) row {
	demand, capacity := report.Sides(r, w.system)
	line := row{
		Status: r.Status, Word: statusWord(w.words, r.Status), Utilization: report.Utilization(r),
		Demand: units.Typeset(demand), Capacity: units.Typeset(w.words.Text(capacity)), Finding: escape(w.words.Text(r.Message)),
	}
	if r.Compared && r.Status == checks.Info {
		line.Word = w.words.Text("compared")
	}
	if r.Utilization != nil {
		line.Bar = fmt.Sprintf("%.0f", 100*min(1, *r.Utilization))
	}
	if r.Message == "" && report.Finding(r, w.system) != "" {
		for i, value := range r.Values[:min(len(r.Values), mostValues)] {
			if i > 0 {
				line.Finding += ", "
			}
			line.Finding += w.symbol(value.Name) + " " + quantity(w.system.Format(value.Value, string(value.Unit)))
		}
	}
	return line
}

// A matrix shows the governing utilization of each check at each stage.
type matrix struct {
	Checks []link
	Stages []matrixRow
}

type matrixRow struct {
	Name  string
	Cells []row
}

// matrix returns nil for a structure with under two stages.
func (w *writer) matrix(stages []string, groups [][]checks.Result) *matrix {
	if len(stages) < 2 {
		return nil
	}
	table := &matrix{Stages: make([]matrixRow, len(stages))}
	for _, group := range groups {
		if !slices.ContainsFunc(group, func(r checks.Result) bool { return r.Stage != "" && (r.Status != checks.Info || r.Demand != nil) }) {
			continue
		}
		table.Checks = append(table.Checks, link{w.anchors[[2]string{group[0].Structure, group[0].Check}], w.words.Text(group[0].Check)})
		for i, stage := range stages {
			var cell row
			if worst := report.Governing(atStage(group, stage)); len(worst) > 0 {
				cell = w.row(worst[0])
			}
			table.Stages[i] = matrixRow{stage, append(table.Stages[i].Cells, cell)}
		}
	}
	if len(table.Checks) == 0 {
		return nil
	}
	return table
}

func atStage(list []checks.Result, stage string) []checks.Result {
	return slices.DeleteFunc(slices.Clone(list), func(r checks.Result) bool { return r.Stage != stage })
}

// A grid is a table of numbers within a result or a profile.
type grid struct {
	Caption string
	Heads   []string
	Rows    [][]string // each starts with its label
}

func (w *writer) grid(table checks.Table) grid {
	g := grid{Caption: w.words.Heading(table.Name), Rows: make([][]string, len(table.Rows))}
	for i, row := range table.Rows {
		g.Rows[i] = []string{w.words.Label(row.Label)}
	}
	for j, column := range table.Columns {
		display, head := explain.ColumnDisplay(table, j, w.system), w.words.Heading(column.Name)
		if display.Symbol != "" {
			head += " (" + units.Typeset(display.Symbol) + ")"
		}
		g.Heads = append(g.Heads, head)
		for i, row := range table.Rows {
			g.Rows[i] = append(g.Rows[i], units.Number(row.Values[j]/display.Factor))
		}
	}
	return g
}

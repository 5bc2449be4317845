package report

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"

	"github.com/geocue/geocue/checks"
)

const schemaVersion = 1

// JSON writes every result, in base units, one diagnostic or result to a line.
type JSON struct{}

// Write implements [Format].
func (JSON) Write(w io.Writer, outcomes []checks.Outcome) error {
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, `{"schemaVersion": %d, "status": %q, "designs": [`, schemaVersion, checks.Overall(outcomes))
	for i, outcome := range outcomes {
		if i > 0 {
			out.WriteString(",")
		}
		path, _ := json.Marshal(outcome.Design.Path)
		fmt.Fprintf(out, "\n"+`{"path": %s, "status": %q,`, path, outcome.Status)
		if err := writeArray(out, "diagnostics", outcome.Diagnostics); err != nil {
			return err
		}
		out.WriteString(",")
		if err := writeArray(out, "results", outcome.Results); err != nil {
			return err
		}
		out.WriteString("}")
	}
	out.WriteString("]}\n")
	return out.Flush()
}

func writeArray[T any](out *bufio.Writer, name string, items []T) error {
	fmt.Fprintf(out, "\n %q: [", name)
	for i, item := range items {
		text, err := json.Marshal(item)
		if err != nil {
			return err
		}
		if i > 0 {
			out.WriteString(",")
		}
		out.WriteString("\n  ")
		out.Write(text)
	}
	out.WriteString("]")
	return nil
}

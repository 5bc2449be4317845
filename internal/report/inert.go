package report

import (
	"bytes"
	"io"
)

// Inert keeps a name that a table wraps to the start of a line from being a GitHub workflow command:
// it puts an apostrophe before a leading "::".
type Inert struct {
	Raw     io.Writer
	midLine bool
}

func (w *Inert) Write(text []byte) (int, error) {
	var safe bytes.Buffer
	for line := range bytes.Lines(text) {
		words := bytes.TrimSpace(line)
		// A write may end between the two colons.
		if !w.midLine && (bytes.HasPrefix(words, []byte("::")) || string(words) == ":") {
			safe.WriteByte('\'')
		}
		safe.Write(line)
		w.midLine = line[len(line)-1] != '\n' && (w.midLine || len(words) > 0)
	}
	if _, err := safe.WriteTo(w.Raw); err != nil {
		return 0, err
	}
	return len(text), nil
}

package report

import (
	"fmt"
	"io"
	"strings"
	"sync"
	"time"

	"github.com/geocue/geocue/internal/textfile"
)

// A Progress keeps one line of a terminal up to date with the slow analyses. It writes nothing elsewhere.
type Progress struct {
	out io.Writer

	mutex sync.Mutex
	drawn time.Time
}

// NewProgress returns a progress line on w.
func NewProgress(w io.Writer) *Progress {
	if !IsTerminal(w) {
		w = io.Discard
	}
	return &Progress{out: w}
}

const eraseLine = "\r\x1b[K"

// Update redraws the line, ten times a second at most. Without any work, it takes the line away.
func (p *Progress) Update(structure, work string, share float64) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if work == "" && !p.drawn.IsZero() {
		fmt.Fprint(p.out, eraseLine)
		p.drawn = time.Time{}
	}
	if work == "" || time.Since(p.drawn) < 100*time.Millisecond {
		return
	}
	const cells, room = 20, 50
	filled := min(cells, max(0, int(share*cells)))
	label, _, _ := strings.Cut(wrap(textfile.OneLine(structure+": "+work), room, ""), "\n")
	fmt.Fprintf(p.out, "%s[%s%s] %s", eraseLine, strings.Repeat("#", filled), strings.Repeat(" ", cells-filled), label)
	p.drawn = time.Now()
}

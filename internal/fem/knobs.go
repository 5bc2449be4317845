package fem

import (
	"fmt"
	"os"
	"strconv"
)

func knob(name string, value float64) float64 {
	if v, err := strconv.ParseFloat(os.Getenv("FEM_"+name), 64); err == nil {
		return v
	}
	return value
}

var verbose = knob("V", 0)

func trace(level float64, format string, args ...any) {
	if verbose >= level {
		fmt.Fprintf(os.Stderr, format+"\n", args...)
	}
}

func (c *corrector) debug(n int, share float64, at, next iterate, goal aim) {
	if verbose < 2 || n < 8 {
		return
	}
	w := 0
	for d, i := range c.equation {
		if i >= 0 && (c.equation[w] < 0 || next.residual[i]*next.residual[i] > next.residual[c.equation[w]]*next.residual[c.equation[w]]) {
			w = d
		}
	}
	trace(2, "      n %d blend %.1e share %.3f misfit %.3g -> %.3g worst %.3g at %.3f slot %d", n, c.blend, share, at.misfit/goal.tolerance, next.misfit/goal.tolerance, next.residual[c.equation[w]]/goal.tolerance, c.positions[w/3], w%3)
}

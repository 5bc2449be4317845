package fem

import (
	"fmt"
	"os"
	"strconv"

	"github.com/geocue/geocue/internal/sparse"
)

var kind = sparse.Unsymmetric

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

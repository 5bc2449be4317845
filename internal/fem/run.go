package fem

import (
	"context"
	"errors"
)

// Run analyses the stages in turn, and stops at the first that does not reach
// equilibrium. Its error is an *InputError or that of the context.
func Run(ctx context.Context, p *Problem, options Options) (*Result, error) {
	return nil, errors.New("the finite element engine is not in this build")
}

//go:build !amd64 || purego

package sparse

// vectorised is false where there is no assembly.
var vectorised = false

var (
	scaleRows       = scaleRowsGo
	subtractProduct = subtractProductGo
	extendAdd       = extendAddGo
	forwardPanel    = forwardPanelGo
	backwardPanel   = backwardPanelGo
)

// divideColumns is a function, not a variable, so that m stays on the caller's stack.
func divideColumns(a []float64, stride, rows, columns int, m *tileMatrix) {
	divideColumnsGo(a, stride, rows, columns, m)
}

//go:build !purego

package sparse

import "golang.org/x/sys/cpu"

// vectorised says whether the kernels use assembly. Assembly checks no bounds, so each wrapper
// first indexes the last value that it will touch.
var vectorised = cpu.X86.HasAVX2 && cpu.X86.HasFMA

func scaleRows(packed, a []float64, stride int, pivots []float64) {
	if !vectorised {
		scaleRowsGo(packed, a, stride, pivots)
		return
	}
	depth := len(pivots)
	_, _ = packed[tile*depth-1], a[(depth-1)*stride+tile-1]
	scaleRowsAVX2(&packed[0], &a[0], stride, &pivots[0], depth)
}

func subtractProduct(c []float64, cStride, rows, columns int, a []float64, aStride int, packed []float64, fresh bool) {
	if !vectorised {
		subtractProductGo(c, cStride, rows, columns, a, aStride, packed, fresh)
		return
	}
	depth := len(packed) / tile
	_, _ = c[(columns-1)*cStride+rows-1], a[(depth-1)*aStride+rows-1]
	subtractProductAVX2(&c[0], cStride, rows, columns, &a[0], aStride, &packed[0], depth, fresh)
}

func divideColumns(a []float64, stride, rows, columns int, m *tileMatrix) {
	if !vectorised {
		divideColumnsGo(a, stride, rows, columns, m)
		return
	}
	_ = a[(columns-1)*stride+rows-1]
	divideColumnsAVX2(&a[0], stride, rows, columns, m)
}

func extendAdd(target []float64, stride, origin int, source []float64, sourceStride int, places []int32, columns int) {
	if !vectorised {
		extendAddGo(target, stride, origin, source, sourceStride, places, columns)
		return
	}
	rows := len(places)
	_ = target[(int(places[columns-1])-origin)*stride+int(places[rows-1])-origin]
	_ = source[(columns-1)*sourceStride+rows-1]
	extendAddAVX2(&target[0], stride, origin, &source[0], sourceStride, &places[0], rows, columns)
}

func forwardPanel(panel []float64, columns int, x []float64) {
	if !vectorised {
		forwardPanelGo(panel, columns, x)
		return
	}
	_ = panel[columns*len(x)-1]
	forwardPanelAVX2(&panel[0], columns, &x[0], len(x))
}

func backwardPanel(panel []float64, columns int, x []float64) {
	if !vectorised {
		backwardPanelGo(panel, columns, x)
		return
	}
	_ = panel[columns*len(x)-1]
	backwardPanelAVX2(&panel[0], columns, &x[0], len(x))
}

//go:noescape
func scaleRowsAVX2(packed, a *float64, stride int, pivots *float64, depth int)

//go:noescape
func subtractProductAVX2(c *float64, cStride, rows, columns int, a *float64, aStride int, packed *float64, depth int, fresh bool)

//go:noescape
func divideColumnsAVX2(a *float64, stride, rows, columns int, m *tileMatrix)

//go:noescape
func extendAddAVX2(target *float64, stride, origin int, source *float64, sourceStride int, places *int32, rows, columns int)

//go:noescape
func forwardPanelAVX2(panel *float64, columns int, x *float64, rows int)

//go:noescape
func backwardPanelAVX2(panel *float64, columns int, x *float64, rows int)

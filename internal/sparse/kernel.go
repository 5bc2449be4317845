package sparse

// The dense kernels, in portable Go. Matrices are stored by columns, a stride apart. Counts of
// rows are whole tiles, except in extendAdd; counts of columns are at most one tile, except there
// and in the two solves.

// tileMatrix is a square tile, by columns.
type tileMatrix [tile][tile]float64

// scaleRowsGo packs the first tile of rows of a, with each column times its pivot.
func scaleRowsGo(packed, a []float64, stride int, pivots []float64) {
	for k, d := range pivots {
		from, to := a[k*stride:][:tile], packed[k*tile:][:tile]
		to[0], to[1], to[2], to[3] = d*from[0], d*from[1], d*from[2], d*from[3]
	}
}

// subtractProductGo subtracts a·packedᵀ from c, which counts as zero if fresh.
func subtractProductGo(c []float64, cStride, rows, columns int, a []float64, aStride int, packed []float64, fresh bool) {
	for i := 0; i < rows; i += 2 {
		var s00, s01, s10, s11, s20, s21, s30, s31 float64
		for b, at := packed, i; len(b) >= tile; b, at = b[tile:], at+aStride {
			a0, a1 := a[at], a[at+1]
			s00, s01 = s00+a0*b[0], s01+a1*b[0]
			s10, s11 = s10+a0*b[1], s11+a1*b[1]
			s20, s21 = s20+a0*b[2], s21+a1*b[2]
			s30, s31 = s30+a0*b[3], s31+a1*b[3]
		}
		sums := [tile][2]float64{{s00, s01}, {s10, s11}, {s20, s21}, {s30, s31}}
		for j, sum := range sums[:columns] {
			if pair := c[j*cStride+i:][:2]; fresh {
				pair[0], pair[1] = -sum[0], -sum[1]
			} else {
				pair[0], pair[1] = pair[0]-sum[0], pair[1]-sum[1]
			}
		}
	}
}

// divideColumnsGo divides a on the right by the upper triangle m, whose diagonal is inverted.
func divideColumnsGo(a []float64, stride, rows, columns int, m *tileMatrix) {
	for j := range columns {
		column := a[j*stride:][:rows]
		for e, multiplier := range m[j][:j] {
			for i, v := range a[e*stride:][:rows] {
				column[i] -= v * multiplier
			}
		}
		inverse := m[j][j]
		for i := range column {
			column[i] *= inverse
		}
	}
}

// extendAddGo adds the lower trapezoid of the first columns of source to target. Row or column i
// goes to places[i] − origin; places ascend. Other versions may spoil the target's upper triangle.
func extendAddGo(target []float64, stride, origin int, source []float64, sourceStride int, places []int32, columns int) {
	for j := range columns {
		base := (int(places[j])-origin)*stride - origin
		rows := places[j:]
		for i, v := range source[j*sourceStride+j:][:len(rows)] {
			target[base+int(rows[i])] += v
		}
	}
}

// forwardPanelGo substitutes forward with a unit lower trapezoid that has len(x) rows.
func forwardPanelGo(panel []float64, columns int, x []float64) {
	for j := range columns {
		known, below := x[j], x[j+1:]
		for i, v := range panel[j*len(x)+j+1:][:len(below)] {
			below[i] -= v * known
		}
	}
}

// backwardPanelGo substitutes backward with the transpose of such a trapezoid.
func backwardPanelGo(panel []float64, columns int, x []float64) {
	for j := columns - 1; j >= 0; j-- {
		sum, below := 0.0, x[j+1:]
		for i, v := range panel[j*len(x)+j+1:][:len(below)] {
			sum += v * below[i]
		}
		x[j] -= sum
	}
}

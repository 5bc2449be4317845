package sparse

import "testing"

func TestBadPatternIsRefused(t *testing.T) {
	if _, err := NewPattern(2, [][]int32{{0, 2}}); err == nil {
		t.Error("accepted an unknown out of range")
	}
	if _, err := NewPattern(-1, nil); err == nil {
		t.Error("accepted a negative size")
	}
	if _, err := NewPattern(1, [][]int32{make([]int32, 70000)}); err == nil {
		t.Error("accepted more entries than can be indexed")
	}
}

// CHOLMOD's approximate minimum degree gives this matrix 1,154,724 entries and 1.49e8 operations.
// Ours count the zeros of merged fronts too.
func TestFillIsNearMinimumDegree(t *testing.T) {
	mesh := newBlock(50, 50, fixedBase)
	entries, operations := mustAnalyse(t, mesh.n, mesh.elements).Cost()
	if float64(entries) > 1.1*1154724 || operations > 1.1*1.49e8 {
		t.Errorf("%d entries, %g operations", entries, operations)
	}
}

// Eliminating the hub of a star first would fill the whole matrix. Merging fronts adds a bounded
// number of zeros to each column.
func TestStarStaysSparse(t *testing.T) {
	const n = 2000
	var spokes [][]int32
	for i := range int32(n - 1) {
		spokes = append(spokes, []int32{0, i + 1})
	}
	if entries, _ := mustAnalyse(t, n, spokes).Cost(); entries > (frontInZeros+2)*n {
		t.Errorf("%d entries", entries)
	}
}

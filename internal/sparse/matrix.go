package sparse

// Kind says what a matrix is, and so how it is factorised. No kind exchanges rows.
type Kind int

const (
	// PositiveDefinite is symmetric, and every pivot must be positive.
	PositiveDefinite Kind = iota
	// QuasiDefinite is symmetric with pivots of either sign, as in Biot's consolidation.
	QuasiDefinite
	// Unsymmetric has a symmetric pattern and pivots of either sign.
	Unsymmetric
)

// triangles is how many triangles of values the kind stores: the lower, then the transposed upper.
func (k Kind) triangles() int {
	if k == Unsymmetric {
		return 2
	}
	return 1
}

// Matrix holds values on a Pattern.
type Matrix struct {
	pattern *Pattern
	kind    Kind
	// The lower triangle and the transposed upper one, which are one slice if the matrix is
	// symmetric. Only the lower's diagonal counts.
	values [2][]float64
}

// NewMatrix returns a matrix of zeros.
func (p *Pattern) NewMatrix(kind Kind) *Matrix {
	return &Matrix{p, kind, newTriangles(kind, len(p.entryRow))}
}

func newTriangles(kind Kind, size int) [2][]float64 {
	lower := make([]float64, size)
	if kind == Unsymmetric {
		return [2][]float64{lower, make([]float64, size)}
	}
	return [2][]float64{lower, lower}
}

// Zero clears the matrix for another assembly.
func (m *Matrix) Zero() {
	for t := range m.kind.triangles() {
		clear(m.values[t])
	}
}

// CopyFrom takes the values of a matrix on the same pattern, which must be symmetric if m is.
func (m *Matrix) CopyFrom(source *Matrix) {
	if source.pattern != m.pattern || source.kind.triangles() > m.kind.triangles() {
		panic("sparse: copy from a matrix of another pattern or symmetry")
	}
	for t := range m.kind.triangles() {
		copy(m.values[t], source.values[t])
	}
}

// AddElement adds the matrix of element e: whole, by rows, with its fixed rows and columns.
// A symmetric kind reads only one entry of each mirrored pair, which may be either.
// Calls may run at once for elements that share no unknown.
func (m *Matrix) AddElement(e int, values []float64) {
	el := &m.pattern.elements[e]
	size := int(el.size)
	if len(values) != size*size {
		panic("sparse: element matrix of the wrong size")
	}
	lower, upper, slots := m.values[0], m.values[1], el.slots
	for b, j := range el.local {
		rows := el.local[b:]
		column, across := slots[:len(rows)], values[int(j)*size:][:size]
		slots = slots[len(rows):]
		if m.kind == Unsymmetric {
			for a, i := range rows {
				lower[column[a]] += values[int(i)*size+int(j)]
				upper[column[a]] += across[i]
			}
		} else {
			for a, i := range rows {
				lower[column[a]] += across[i]
			}
		}
		// Both entries between two rows of one unknown belong on the diagonal.
		for a := 1; el.repeats && a < len(rows) && column[a] == column[0]; a++ {
			lower[column[0]] += across[rows[a]]
		}
	}
}

// AddDiagonal adds to the diagonal entry of an unknown.
func (m *Matrix) AddDiagonal(unknown int, value float64) { *m.diagonal(unknown) += value }

// Diagonal returns the diagonal entry of an unknown.
func (m *Matrix) Diagonal(unknown int) float64 { return *m.diagonal(unknown) }

func (m *Matrix) diagonal(unknown int) *float64 {
	return &m.values[0][m.pattern.columnStart[m.pattern.position[unknown]]]
}

// MulVec sets y to the product of the matrix and x. They must not overlap.
func (m *Matrix) MulVec(y, x []float64) {
	p := m.pattern
	if len(x) != p.n || len(y) != p.n {
		panic("sparse: vector of the wrong length")
	}
	clear(y)
	for j, u := range p.unknown {
		from, to := p.columnStart[j], p.columnStart[j+1]
		rows := p.entryRow[from+1 : to]
		lower, upper := m.values[0][from+1:][:len(rows)], m.values[1][from+1:][:len(rows)]
		xu := x[u]
		sum := m.values[0][from] * xu
		for q, i := range rows {
			v := p.unknown[i]
			y[v] += lower[q] * xu
			sum += upper[q] * x[v]
		}
		y[u] += sum
	}
}

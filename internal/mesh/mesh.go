// Package mesh divides a plane figure into well-shaped triangles.
//
// It builds a constrained Delaunay triangulation with exact predicates and
// refines it as Ruppert (1995) and Shewchuk (2002) describe. The same input
// always gives the same mesh.
package mesh

import "fmt"

// DefaultMaxTriangles is the limit on a mesh when Geometry sets none.
const DefaultMaxTriangles = 100_000

// Point is a position in the plane; Y points up.
type Point struct{ X, Y float64 }

// Polygon is a closed outline in either direction. The first point is not repeated.
type Polygon []Point

// Polyline is an open chain of two or more points.
type Polyline []Point

// Refinement asks for edges of about Size along the segment From-To, or
// around a point when the two are equal. It adds no vertex or edge of its own.
type Refinement struct {
	From, To Point
	Size     float64
}

// Geometry is what to mesh. Regions and lines may touch, overlap and cross;
// they are split where they do. Features closer than a millionth of the
// figure's extent are merged.
type Geometry struct {
	Regions []Polygon  // their union is meshed, and no triangle crosses an outline
	Lines   []Polyline // edges follow them; parts outside every region are dropped
	Points  []Point    // each becomes a vertex

	Size         float64      // edge length far from any refinement
	Refinements  []Refinement // where edges are shorter
	Growth       float64      // gain in edge length a unit of distance from a refinement; 0 means 0.3
	MaxTriangles int          // 0 means DefaultMaxTriangles
}

// Edge is a pair of vertices.
type Edge [2]int

// Mesh is a conforming triangulation.
type Mesh struct {
	Vertices  []Point
	Triangles [][3]int // anticlockwise
	Region    []int    // for each triangle, the last of Geometry.Regions that holds it
	Lines     [][]Edge // for each of Geometry.Lines, its edges in order, each pointing along it
	Points    []int    // for each of Geometry.Points, its vertex, or -1 outside the mesh
}

// PolygonError reports a region that encloses nothing or crosses itself.
type PolygonError struct {
	Region int
	Reason string
}

func (e *PolygonError) Error() string { return "the polygon " + e.Reason }

// TooLargeError reports a mesh refused for its number of triangles.
type TooLargeError struct{ Triangles, Limit int }

func (e *TooLargeError) Error() string {
	return fmt.Sprintf("the mesh would have about %d elements, over the limit of %d", e.Triangles, e.Limit)
}

package mesh

import "errors"

// Generate meshes g. The error is a *PolygonError, a *TooLargeError or a plain one.
func Generate(g Geometry) (*Mesh, error) {
	return nil, errors.New("the mesher is not available")
}

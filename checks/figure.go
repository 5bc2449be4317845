package checks

import "github.com/geocue/geocue/eval/model"

// A Figure is the data of a drawing, in base units. Reports decide how it looks.
type Figure struct {
	Title   string
	X, Y    Axis
	ToScale bool // a section, with one scale on both axes; otherwise a chart
	Shapes  []Shape
	Field   *Field
}

// An Axis is one direction of a figure.
type Axis struct {
	Label    string
	Unit     model.Unit
	Reversed bool // it grows downward, as depth does
	Log      bool
}

// A Point is x and y.
type Point [2]float64

// A Role says what a shape stands for.
type Role string

// The roles. Soil, Solid and Pressure are closed polygons; Load is an arrow from its first point
// to its second; Marker is separate dots; the rest are lines.
const (
	Curve    Role = "curve"
	Limit    Role = "limit"
	Marker   Role = "marker"
	Soil     Role = "soil" // labelled with the soil's name
	Solid    Role = "solid"
	Member   Role = "member" // a wall, strut, pile or beam
	Water    Role = "water"
	Slip     Role = "slip"
	Pressure Role = "pressure"
	Load     Role = "load"
)

// A Shape is one item of a figure. Later shapes cover earlier ones.
type Shape struct {
	Role   Role
	Label  string
	Points []Point
}

// A Field is a value that varies linearly over triangles, for contours.
type Field struct {
	Label     string
	Unit      model.Unit
	Points    []Point
	Values    []float64 // one for each point
	Triangles [][3]int
}

// Box returns the corners of a rectangle.
func Box(x0, y0, x1, y1 float64) []Point { return []Point{{x0, y0}, {x1, y0}, {x1, y1}, {x0, y1}} }

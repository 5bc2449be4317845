package fem

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"unicode"
)

// Cell types of VTK. Its Lagrange triangle numbers nodes as FieldElement does.
const (
	vtkLine              = 3
	vtkQuadraticTriangle = 22
	vtkLagrangeTriangle  = 69
)

// WriteVTK writes a state as a legacy .vtk file for ParaView: the soil as
// triangles, and plates and piles as lines with region −1.
func WriteVTK(w io.Writer, title string, state *State) error {
	v := vtkWriter{Writer: bufio.NewWriter(w), field: state.Field}
	for _, points := range state.Plates {
		v.addBeam(points)
	}
	for _, pile := range state.Piles {
		v.addBeam(pile.Points)
	}
	oneLine := strings.Join(strings.FieldsFunc(title, unicode.IsControl), " ")
	fmt.Fprintf(v, "# vtk DataFile Version 3.0\n%.60s\nASCII\nDATASET UNSTRUCTURED_GRID\n", oneLine)
	v.geometry()
	v.pointData()
	v.cellData()
	return v.Flush()
}

type vtkWriter struct {
	*bufio.Writer
	field    *Field
	beams    []BeamPoint
	segments []int // each runs from this one of beams to the next
}

func (v *vtkWriter) addBeam(points []BeamPoint) {
	for k := 1; k < len(points); k++ {
		// The ends of elements come twice, so a piece with no length parts two elements.
		if points[k].At != points[k-1].At {
			v.segments = append(v.segments, len(v.beams)+k-1)
		}
	}
	v.beams = append(v.beams, points...)
}

func (v *vtkWriter) vectors(soil []Point, ofBeam func(BeamPoint) Point) {
	for _, p := range soil {
		fmt.Fprintf(v, "%.9g %.9g 0\n", p.X+0, p.Y+0) // adding 0 drops the sign of a zero, which the cache does not keep
	}
	for _, b := range v.beams {
		fmt.Fprintf(v, "%.9g %.9g 0\n", ofBeam(b).X+0, ofBeam(b).Y+0)
	}
}

func (v *vtkWriter) geometry() {
	f := v.field
	fmt.Fprintf(v, "POINTS %d double\n", len(f.Nodes)+len(v.beams))
	v.vectors(f.Nodes, func(b BeamPoint) Point { return b.At })
	cells, size := len(f.Elements)+len(v.segments), 3*len(v.segments)
	for _, e := range f.Elements {
		size += 1 + len(e.Nodes)
	}
	fmt.Fprintf(v, "CELLS %d %d\n", cells, size)
	for _, e := range f.Elements {
		fmt.Fprint(v, len(e.Nodes))
		for _, node := range e.Nodes {
			fmt.Fprint(v, " ", node)
		}
		fmt.Fprintln(v)
	}
	for _, k := range v.segments {
		fmt.Fprintln(v, 2, len(f.Nodes)+k, len(f.Nodes)+k+1)
	}
	fmt.Fprintf(v, "CELL_TYPES %d\n", cells)
	for _, e := range f.Elements {
		if len(e.Nodes) == maxNodes {
			fmt.Fprintln(v, vtkLagrangeTriangle)
		} else {
			fmt.Fprintln(v, vtkQuadraticTriangle)
		}
	}
	v.repeat(len(v.segments), vtkLine)
}

func (v *vtkWriter) repeat(times, value int) {
	for range times {
		fmt.Fprintln(v, value)
	}
}

func (v *vtkWriter) pointData() {
	points := len(v.field.Nodes) + len(v.beams)
	fmt.Fprintf(v, "POINT_DATA %d\nVECTORS displacement double\n", points)
	v.vectors(v.field.Displacement, func(b BeamPoint) Point { return b.Displacement })
	if len(v.beams) == 0 {
		return
	}
	fmt.Fprintln(v, "FIELD beams 3")
	for i, name := range []string{"axialForce", "shearForce", "moment"} {
		fmt.Fprintf(v, "%s 1 %d double\n", name, points)
		v.repeat(len(v.field.Nodes), 0)
		for _, b := range v.beams {
			fmt.Fprintf(v, "%.7g\n", [...]float64{b.Axial, b.Shear, b.Moment}[i])
		}
	}
}

func (v *vtkWriter) cellData() {
	names := []string{
		"region", "effectiveStressXX", "effectiveStressYY", "effectiveStressZZ", "stressXY",
		"steadyPorePressure", "excessPorePressure", "plastic",
	}
	cells := len(v.field.Elements) + len(v.segments)
	fmt.Fprintf(v, "CELL_DATA %d\nFIELD soil %d\n", cells, len(names))
	for i, name := range names {
		fmt.Fprintf(v, "%s 1 %d double\n", name, cells)
		for _, e := range v.field.Elements {
			s := e.Stress
			fmt.Fprintf(v, "%.7g\n", [...]float64{float64(e.Region), s[0], s[1], s[2], s[3], e.Steady, e.Excess, e.Plastic}[i])
		}
		if i == 0 {
			v.repeat(len(v.segments), -1)
		} else {
			v.repeat(len(v.segments), 0)
		}
	}
}

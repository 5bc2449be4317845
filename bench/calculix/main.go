//go:build unix

// Command calculix loads Prandtl's footing to collapse in CalculiX and in geocue's
// engine, and prints the CPU time of each on one thread. It needs ccx on the path.
//
//	go run ./bench/calculix
package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/geocue/geocue/internal/fem"
	"github.com/geocue/geocue/internal/material"
	"github.com/geocue/geocue/internal/mesh"
)

// Half of a smooth rigid strip 2 m wide, on a weightless square of clay.
const (
	side               = 10.0
	young, poisson, cu = 100e3, 0.495, 100.0
	settlement         = 0.1 // to which CalculiX pushes the footing
)

func main() {
	runtime.GOMAXPROCS(1)
	coarse, fine := ground(0.02, 0.3), ground(0.02, 0.095)
	for _, solver := range []struct {
		name  string
		mesh  *mesh.Mesh
		solve func(*mesh.Mesh) (float64, time.Duration, error)
	}{{"geocue", coarse, geocue}, {"geocue", fine, geocue}, {"CalculiX", coarse, calculix}, {"CalculiX", fine, calculix}} {
		nc, spent, err := solver.solve(solver.mesh)
		if err != nil {
			log.Fatalf("%s: %v", solver.name, err)
		}
		fmt.Printf("%-9s %5d elements  Nc %.3f (%+.1f %%)  %6.2f s\n",
			solver.name, len(solver.mesh.Triangles), nc, 100*(nc/(2+math.Pi)-1), spent.Seconds())
	}
}

func ground(edge, growth float64) *mesh.Mesh {
	corner := mesh.Point{X: 1}
	m, err := mesh.Generate(mesh.Geometry{
		Regions: []mesh.Polygon{{{}, {Y: -side}, {X: side, Y: -side}, {X: side}}}, Lines: []mesh.Polyline{{{}, corner}},
		Size: side / 3, Growth: growth, Refinements: []mesh.Refinement{{From: corner, To: corner, Size: edge}},
	})
	if err != nil {
		log.Fatal(err)
	}
	return m
}

func ownTime() time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		log.Fatal(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

func geocue(m *mesh.Mesh) (float64, time.Duration, error) {
	clay := material.NewMohrCoulomb(material.NewElastic(young, poisson), material.Strength{Cohesion: cu, Tensile: math.Inf(1)})
	start := ownTime()
	result, err := fem.Run(context.Background(), &fem.Problem{
		Mesh: m, Soils: []fem.Soil{{Model: clay}}, SoilOf: []int{0},
		Rigids: []fem.Rigid{{}}, Loads: []fem.Load{{Traction: fem.Point{Y: -cu}}},
		Stages: []fem.Stage{{Add: fem.Parts{Rigids: []int{0}}, Collapse: []int{0}}},
	}, fem.Options{})
	if err != nil {
		return 0, 0, err
	}
	limit := result.Stages[0].Collapse
	if limit == nil || limit.Outcome != fem.Collapsed {
		return 0, 0, errors.New("no collapse was found")
	}
	return limit.Factor, ownTime() - start, nil
}

func calculix(m *mesh.Mesh) (float64, time.Duration, error) {
	folder, err := os.MkdirTemp("", "prandtl")
	if err != nil {
		return 0, 0, err
	}
	defer os.RemoveAll(folder)
	if err := os.WriteFile(filepath.Join(folder, "job.inp"), []byte(deck(m)), 0o644); err != nil {
		return 0, 0, err
	}
	ccx := exec.Command("ccx", "job")
	ccx.Dir, ccx.Env = folder, append(os.Environ(), "OMP_NUM_THREADS=1", "OPENBLAS_NUM_THREADS=1")
	if output, err := ccx.CombinedOutput(); err != nil {
		return 0, 0, fmt.Errorf("%w\n%s", err, output[max(0, len(output)-600):])
	}
	forces, err := os.ReadFile(filepath.Join(folder, "job.dat"))
	words := strings.Fields(string(forces))
	if err != nil || len(words) < 3 {
		return 0, 0, errors.Join(err, errors.New("it wrote no reaction"))
	}
	reaction, err := strconv.ParseFloat(words[len(words)-2], 64)
	return -reaction / cu, ccx.ProcessState.UserTime() + ccx.ProcessState.SystemTime(), err
}

// deck uses von Mises at √3 cu, which is Tresca at cu in plane strain.
func deck(m *mesh.Mesh) string {
	nodes, middles := append([]mesh.Point(nil), m.Vertices...), map[mesh.Edge]int{}
	var text, elements, supports, footing strings.Builder
	for i, t := range m.Triangles {
		fmt.Fprintf(&elements, "%d,%d,%d,%d", i+1, t[0]+1, t[1]+1, t[2]+1)
		for k, a := range t {
			b := t[(k+1)%3]
			edge := mesh.Edge{min(a, b), max(a, b)}
			if middles[edge] == 0 {
				nodes = append(nodes, mesh.Point{X: (nodes[a].X + nodes[b].X) / 2, Y: (nodes[a].Y + nodes[b].Y) / 2})
				middles[edge] = len(nodes)
			}
			fmt.Fprintf(&elements, ",%d", middles[edge])
		}
		elements.WriteString("\n")
	}
	text.WriteString("*NODE\n")
	for i, p := range nodes {
		fmt.Fprintf(&text, "%d,%.10f,%.10f\n", i+1, p.X, p.Y)
		if p.Y == -side {
			fmt.Fprintf(&supports, "%d,1,2\n", i+1)
		} else if p.X == 0 || p.X == side {
			fmt.Fprintf(&supports, "%d,1,1\n", i+1)
		}
		if p.Y == 0 && p.X <= 1 {
			fmt.Fprintf(&footing, "%d,\n", i+1)
		}
	}
	fmt.Fprintf(&text, `*ELEMENT,TYPE=CPE6,ELSET=SOIL
%s*NSET,NSET=FOOTING
%s*MATERIAL,NAME=CLAY
*ELASTIC
%g,%g
*PLASTIC
%.6f,0
*SOLID SECTION,ELSET=SOIL,MATERIAL=CLAY
1
*BOUNDARY
%s*STEP,INC=500
*STATIC
0.02,1,1e-6,0.1
*BOUNDARY
FOOTING,2,2,%g
*NODE PRINT,NSET=FOOTING,TOTALS=ONLY
RF
*END STEP
`, &elements, &footing, young, poisson, math.Sqrt(3)*cu, &supports, -settlement)
	return text.String()
}

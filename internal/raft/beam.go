package raft

import (
	"math"
	"slices"
	"sort"
)

// A Beam runs from edge to edge of a rectangle, across or along, with its axis At from the centre.
type Beam struct {
	Along      bool
	At, EI, GJ float64
}

// A line is a beam cut into elements, with cubic deflection and linear twist.
type line struct {
	Beam
	index     int     // among the beams as given
	cells     int     // the number along it
	step      float64 // their size along it
	stations  []float64
	unknowns  []int32 // for each station its deflection, slope and twist; negative if fixed
	crossings []int   // the stations at which other beams cross
}

// The unknowns of a station, and their number.
const (
	deflection = iota
	slope
	twist
	perStation
)

func (l *line) half() float64 { return l.step * float64(l.cells) / 2 }

// cut places stations at the crossings, which are in order, and between them about two cells apart.
func (l *line) cut(crossings []float64) {
	keys := slices.Clone(crossings)
	// An overhang too short for an element of its own follows the last one.
	if sliver := l.step / 20; len(keys) == 0 {
		keys = []float64{-l.half(), l.half()}
	} else {
		if keys[0]+l.half() > sliver {
			keys = slices.Insert(keys, 0, -l.half())
		}
		if l.half()-keys[len(keys)-1] > sliver {
			keys = append(keys, l.half())
		}
	}
	for k, from := range keys {
		if slices.Contains(crossings, from) {
			l.crossings = append(l.crossings, len(l.stations))
		}
		l.stations = append(l.stations, from)
		if k+1 < len(keys) {
			span := keys[k+1] - from
			parts := math.Ceil(span / (2 * l.step))
			for part := 1.0; part < parts; part++ {
				l.stations = append(l.stations, from+span*part/parts)
			}
		}
	}
}

// stiffness returns the matrix of the element that starts at a station, row by row.
func (l *line) stiffness(element int) []float64 {
	h := l.stations[element+1] - l.stations[element]
	a, b, c, t := 12*l.EI/(h*h*h), 6*l.EI/(h*h), 2*l.EI/h, l.GJ/h
	return []float64{
		a, b, 0, -a, b, 0,
		b, 2 * c, 0, -b, c, 0,
		0, 0, t, 0, 0, -t,
		-a, -b, 0, a, -b, 0,
		b, c, 0, -b, 2 * c, 0,
		0, 0, -t, 0, 0, t,
	}
}

// elementAt returns the element that holds a place, or the nearest one.
func (l *line) elementAt(s float64) int {
	return min(max(sort.SearchFloat64s(l.stations, s)-1, 0), len(l.stations)-2)
}

// A share is the part of a load on the slab that one beam takes, spread over a length about s, at an arm from its axis.
type share struct {
	line                   *line
	weight, s, length, arm float64
}

// each gives the work of the share on each of its beam's unknowns, by their places in line.unknowns.
func (p share) each(emit func(local int, work float64)) {
	l := p.line
	at := func(element int, s, weight float64) {
		h := l.stations[element+1] - l.stations[element]
		t := (s - l.stations[element]) / h
		u := 1 - t
		for k, shape := range [...]float64{u * u * (1 + 2*t), h * t * u * u, p.arm * u, t * t * (1 + 2*u), -h * t * t * u, p.arm * t} {
			if shape != 0 {
				emit(perStation*element+k, weight*shape)
			}
		}
	}
	if p.length == 0 {
		at(l.elementAt(p.s), p.s, p.weight)
		return
	}
	from, end := p.s-p.length/2, p.s+p.length/2
	for element, last := l.elementAt(from), l.elementAt(end); element <= last; element++ {
		to := end
		if element < last {
			to = l.stations[element+1]
		}
		for _, gauss := range [...]float64{-1, 1} {
			at(element, (from+to)/2+gauss*(to-from)/math.Sqrt(12), p.weight*(to-from)/(2*p.length))
		}
		from = to
	}
}

package sounding

import (
	"cmp"
	"math"
	"slices"
	"strings"
)

// chooseHole keeps the rows of one hole. A blank name stands for the one above, as under a merged cell.
func (b *builder) chooseHole() error {
	wanted := b.options.Hole
	s := b.source(Hole)
	if s == nil {
		if wanted != "" && !strings.EqualFold(wanted, b.hole) {
			return fail(0, "the hole %q is not in the file, which names %s", wanted, cmp.Or(clip(b.hole), "no holes"))
		}
		return nil
	}
	names, holeOf := b.holeNames(s.index)
	chosen := slices.Index(names, wanted)
	if chosen < 0 {
		chosen = slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, wanted) })
	}
	switch {
	case len(names) == 0 && wanted == "":
		return nil
	case wanted != "" && chosen < 0:
		return fail(0, "the hole %q is not in the file, which has %s", wanted, cmp.Or(list(names), "no holes"))
	case len(names) == 1:
		b.data.Hole = names[0]
		return nil
	case wanted == "" && !b.options.AllHoles:
		return fail(0, "the file has %d holes (%s) and none is chosen", len(names), list(names)).with("hole", "", names[0])
	case wanted == "":
		for i, r := range b.records {
			if r.width() > 0 && s.index < len(r.cells) {
				r.cells[s.index] = holeOf[i]
			}
		}
		return nil
	}
	b.data.Hole = names[chosen]
	kept := b.records[:0]
	for i, r := range b.records {
		if holeOf[i] == b.data.Hole || holeOf[i] == "" {
			kept = append(kept, r)
		}
	}
	b.note("the other holes (%s) take %s, not read", list(slices.Delete(names, chosen, chosen+1)), rows(len(b.records)-len(kept)))
	b.records = kept
	return nil
}

// holeNames returns the holes in the order they appear, and the hole of each record.
func (b *builder) holeNames(index int) (names, holeOf []string) {
	seen := map[string]bool{"": true}
	holeOf = make([]string, len(b.records))
	current := ""
	for i, r := range b.records {
		if name := r.cell(index); name != "" && name != current {
			// A footnote or a repeated header names no hole.
			if !b.hasNumber(r) && !b.headsRows(i, index) {
				continue
			}
			current = name
		}
		if !seen[current] {
			seen[current], names = true, append(names, current)
		}
		holeOf[i] = current
	}
	return names, holeOf
}

// headsRows reports whether record i names, on a row of its own, the hole of the rows under it.
func (b *builder) headsRows(i, index int) bool {
	return i+1 < len(b.records) && b.records[i+1].cell(index) == "" && b.hasNumber(b.records[i+1])
}

func (b *builder) hasNumber(r record) bool {
	return slices.ContainsFunc(b.columns, func(c *column) bool {
		text := strings.TrimLeft(r.cell(c.index), "+-.,")
		return text != "" && isDigits(text[:1])
	})
}

// finishDepths makes depth one column, positive downward and, for field tests, in order.
func (b *builder) finishDepths() error {
	d := b.data
	if top := d.Values(Top); top != nil {
		if bottom := d.Values(Bottom); bottom != nil {
			for i := range top {
				if !math.IsNaN(bottom[i]) {
					top[i] = tidy((top[i] + bottom[i]) / 2)
				}
			}
			d.Columns[0].Heading += " / " + d.Columns[1].Heading
			d.Columns = slices.Delete(d.Columns, 1, 2)
			b.note("depth is the middle of each interval")
		}
		d.Columns[0].Field = Depth
	}
	depths := d.Values(Depth)
	negative := slices.IndexFunc(depths, func(z float64) bool { return z < 0 })
	if positive := slices.IndexFunc(depths, func(z float64) bool { return z > 0 }); negative >= 0 && positive >= 0 {
		return fail(d.Lines[max(negative, positive)], "the depths change sign, as elevations do; give depths below the ground")
	}
	if negative >= 0 {
		for i := range depths {
			depths[i] = math.Abs(depths[i])
		}
		b.note("depths are written as negative, and are taken as positive downward")
	}
	if !d.Kind.isLaboratory() && d.Holes == nil && !slices.IsSorted(depths) {
		b.sortByDepth(depths)
	}
	return nil
}

func (b *builder) sortByDepth(depths []float64) {
	d := b.data
	back := 1
	for depths[back] >= depths[back-1] {
		back++
	}
	if d.Kind == Index || slices.IsSortedFunc(depths, func(a, b float64) int { return cmp.Compare(b, a) }) {
		b.note("the rows are put in order of depth")
	} else {
		b.warn("the depth goes back on line %d, from %g to %g m; the rows are taken as one sounding, in order of depth", d.Lines[back], depths[back-1], depths[back])
	}
	order := make([]int, len(depths))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(i, j int) int { return cmp.Or(cmp.Compare(depths[i], depths[j]), i-j) })
	for i := range d.Columns {
		d.Columns[i].Values = permute(d.Columns[i].Values, order)
	}
	d.Lines, d.Samples, d.Refusal = permute(d.Lines, order), permute(d.Samples, order), permute(d.Refusal, order)
}

func permute[T any](values []T, order []int) []T {
	out := slices.Clone(values)
	for i := range values {
		out[i] = values[order[i]]
	}
	return out
}

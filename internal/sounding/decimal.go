package sounding

import (
	"math"
	"strings"
)

// chooseMark settles numbers such as "1,234" by the other numbers in the file.
func (b *builder) chooseMark() error {
	if b.options.Decimal != "" {
		b.mark = map[string]mark{"point": point, "comma": comma}[b.options.Decimal]
		return nil
	}
	commas := b.evidence(comma, true)
	points := b.evidence(point, commas.proven)
	switch {
	case commas.proven && !points.proven:
		b.mark = comma
		b.note("numbers have a decimal comma")
	case points.proven && !commas.proven:
		b.mark = point
	default:
		open := commas
		if open.text == "" && (!b.pointLikely || commas.proven) {
			open = points
		}
		if open.text != "" {
			return fail(open.line, "in %q the mark could be a decimal mark or part thousands", open.text).with("decimal", "", "point")
		}
		b.mark = point
	}
	return nil
}

// An evidence is what the numbers of a file say for one decimal mark.
type evidence struct {
	proven bool
	line   int    // of the first number that could go either way
	text   string // that number
}

// evidence stops at the first proof, unless the other mark is in use too and an open number would matter.
func (b *builder) evidence(m mark, contested bool) (e evidence) {
	for _, r := range b.records {
		for _, c := range b.columns {
			if c.index >= len(r.cells) || strings.IndexByte(r.cells[c.index], byte(m)) < 0 {
				continue
			}
			text := plain(r.cell(c.index))
			found, sure := markOf(text)
			if found != m || sure && e.proven {
				continue
			}
			v, ok := parseNumber(text, m)
			switch asThousands := math.Round(1000 * v); {
			case !ok:
			case sure, math.Abs(asThousands)*c.factor > c.spec.most && !isNines(asThousands):
				e.proven = true
			case e.text == "":
				e.line, e.text = r.line, text
			}
			if e.proven && (e.text != "" || !contested) {
				return e
			}
		}
	}
	return e
}
